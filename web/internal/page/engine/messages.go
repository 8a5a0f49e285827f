package engine

import (
	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/analysis"
)

type task uint8

const (
	solveTask task = iota
	sketchTask
	completeTask
	curvesTask
	linkTask
	unpackTask
	previewTask
	lapTask
)

// request is a message to a worker: a task, and those of the arguments that it needs.
type request struct {
	Task      task
	Algorithm solver.Algorithm
	Sketch    *Result
	Sampling  analysis.Sampling
	Lap       Lap
	Options   format.ReadOptions
	Instance  solver.Instance
	Data      []byte // a file or a link
}

// Serve answers one message.
func (e *Engine) Serve(message []byte) []byte {
	switch asked := decode[request](message); asked.Task {
	case solveTask:
		return encodeResult(*e.Solve(asked.Instance, asked.Algorithm))
	case sketchTask:
		return encodeResult(*e.Sketch(asked.Instance, asked.Algorithm))
	case completeTask:
		asked.Sketch.complete()
		return encodeResult(*asked.Sketch)
	case curvesTask:
		return encode(asked.Sampling.Take(asked.Instance))
	case linkTask:
		return []byte(format.CheckedLink(asked.Instance))
	case unpackTask:
		return encode(Unpack(string(asked.Data), asked.Options.Limits))
	case previewTask:
		return encode(e.Preview(asked.Data, asked.Options))
	default:
		return encode(e.race(asked.Lap))
	}
}

// SolveMessage asks for [Engine.Solve].
func SolveMessage(in solver.Instance, algorithm solver.Algorithm) []byte {
	return encode(request{Task: solveTask, Instance: in, Algorithm: algorithm})
}

// SketchMessage asks for [Engine.Sketch].
func SketchMessage(in solver.Instance, algorithm solver.Algorithm) []byte {
	return encode(request{Task: sketchTask, Instance: in, Algorithm: algorithm})
}

// CompleteMessage asks for what a sketch leaves out.
func CompleteMessage(sketch *Result) []byte {
	if sketch.Solution.Search == nil { // solving again is quicker than sending a large plan
		return SolveMessage(sketch.Instance, solver.Sweep)
	}
	return encode(request{Task: completeTask, Sketch: sketch})
}

// encodeResult leaves out the instance, which the page has, but for its goal.
func encodeResult(r Result) []byte {
	r.Instance = solver.Instance{Deadline: r.Instance.Deadline, Budget: r.Instance.Budget}
	return encode(r)
}

// ReadResult reads the reply to any of those three messages for an instance.
func ReadResult(in solver.Instance, reply []byte) *Result {
	r := decode[Result](reply)
	in.Deadline, in.Budget = r.Instance.Deadline, r.Instance.Budget
	r.Instance = in
	return &r
}

// CurvesMessage asks for [analysis.Sampling.Take].
func CurvesMessage(in solver.Instance, sampling analysis.Sampling) []byte {
	return encode(request{Task: curvesTask, Instance: in, Sampling: sampling})
}

// ReadCurves reads the reply to a CurvesMessage.
func ReadCurves(reply []byte) analysis.Curves { return decode[analysis.Curves](reply) }

// LinkMessage asks for [format.CheckedLink]. The reply is its text.
func LinkMessage(in solver.Instance) []byte { return encode(request{Task: linkTask, Instance: in}) }

// UnpackMessage asks for [Unpack].
func UnpackMessage(link string, limits format.Limits) []byte {
	return encode(request{Task: unpackTask, Data: []byte(link), Options: format.ReadOptions{Limits: limits}})
}

// ReadUnpacked reads the reply to an UnpackMessage.
func ReadUnpacked(reply []byte) Unpacked { return decode[Unpacked](reply) }

// PreviewMessage asks for [Engine.Preview].
func PreviewMessage(data []byte, options format.ReadOptions) []byte {
	return encode(request{Task: previewTask, Data: data, Options: options})
}

// ReadPreview reads the reply to a PreviewMessage.
func ReadPreview(reply []byte) Preview { return decode[Preview](reply) }

// Message asks for the lap to be run.
func (l Lap) Message() []byte { return encode(request{Task: lapTask, Lap: l}) }

// ReadLap returns a lap with its measurements.
func ReadLap(reply []byte) Lap { return decode[Lap](reply) }
