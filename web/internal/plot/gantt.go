package plot

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Gantt is a schedule as bars, on a lane for each machine.
type Gantt struct {
	Instance solver.Instance
	Solution solver.Solution
	Colours  Colours         // the schedule's [JobColours]; if nil, Draw finds them
	Times    *analysis.Times // the schedule's, to mark the late jobs; nil for a sketch
	Width    float64
	Height   float64 // to fill, as far as the lanes can; 0 for the usual height
	Window   Range   // as fractions of the makespan; zero for all of it
}

// GanttFigure is a drawn Gantt, in which a job can be highlighted.
type GanttFigure struct {
	Figure
	time       scale
	lanes      [3][]solver.Operation // the operations in view, by machine
	tops       [3]float64
	laneHeight float64
}

const (
	laneTop         = 20
	usualLaneHeight = 36
	criticalHeight  = 3.5
)

// Draw draws the chart.
func (c Gantt) Draw() GanttFigure {
	in, makespan, machines := c.Instance, c.Solution.Makespan, model.Machines(c.Instance)
	window := cmp.Or(c.Window, Range{From: 0, To: 1})
	f := GanttFigure{time: scale{Range{From: window.From * makespan, To: window.To * makespan}, leftMargin, c.Width - rightMargin}}
	// A name stands above its lane, where it has room. A letter stands beside it.
	named, gap := model.HasNames(in), 14.0
	if named {
		f.time.start, gap = 18, 30
	} else if c.Width < narrow {
		f.time.start = 22
	}
	for m, lane := range analysis.Lanes(c.Solution.Schedule) {
		lane = endingAfter(lane, f.time.From)
		f.lanes[m] = lane[:sort.Search(len(lane), func(i int) bool { return lane[i].Start >= f.time.To })]
	}
	b := newBars(c, f.time)
	fixedTimes, late, week := in.HasFixedTimes(), c.lateMarks(f), newWeek(in, f.time)
	var waits waitStrip
	if fixedTimes && model.HasWaits(in) {
		waits = b.waits()
	}
	keys := append(c.keys(f, fixedTimes, waits, late), week.keys()...)

	// place sets the lanes' tops, and returns where the axis runs.
	place := func() float64 {
		y := laneTop - gap
		for _, m := range machines {
			f.tops[m] = y + gap
			y += gap + f.laneHeight + late[m].height()
			if m == solver.MachineA {
				y += waits.height()
			}
		}
		return y + 8
	}
	switch {
	case c.Height > 0:
		_, rest := legend(c.Width, place()+axisHeight, keys...)
		f.laneHeight = min(max((c.Height-rest)/float64(len(machines)), 20), 160)
	case c.Width < narrow && slices.ContainsFunc(in.Jobs, longName):
		f.laneHeight = 54
	default:
		f.laneHeight = usualLaneHeight
	}
	axis := place()

	var nodes, marks g.Group
	ending := ""
	if window.To == 1 {
		ending = "ends " + words.At(in, makespan)
		nodes = append(nodes, segment("guide", f.time.end, laneTop-4, f.time.end, axis), text("end strong", f.time.end, laneTop-7, ending))
	}
	b.height = f.laneHeight
	for _, m := range machines {
		top := f.tops[m]
		if named {
			nodes = append(nodes, text("strong", f.time.start, top-7, c.laneName(m, (f.time.end-f.time.start)/bold-textWidth(ending)-10)))
			ending = "" // it shares only the first name's line
		} else {
			nodes = append(nodes, text("end heading", f.time.start-8, top+f.laneHeight/2+5, m.String()))
		}
		nodes = append(nodes, rect("idle", f.time.start, top+0.5, f.time.end-f.time.start, f.laneHeight-1))
		b.addLane(m, f.lanes[m], top)
		marks = append(marks, week.notches(top, top+f.laneHeight, b.tallLabels), late[m].node(top, top+f.laneHeight))
	}
	marks = append(marks, waits.node(b, f.tops[solver.MachineA]+f.laneHeight+late[solver.MachineA].height()))
	title := "Time"
	if week.Clock != nil && len(week.days) != 1 {
		title = "Working days"
	} else if model.HasClock(in) {
		title = "Time of day"
	}
	key, height := legend(c.Width, axis+axisHeight, keys...)
	nodes = append(nodes, b.nodes(marks), segment("axis", f.time.start, axis, f.time.end, axis), timeAxis(in, f.time, axis, title), key)
	f.Figure = newFigure(c.Width, height, c.description(), nodes)
	return f
}

func (c Gantt) description() string {
	in := c.Instance
	var names []string
	for _, m := range model.Machines(in) {
		names = append(names, words.Machine(in, m))
	}
	return fmt.Sprintf("Gantt chart of %s on machines %s, ending %s. The critical operations follow %s.",
		phrase.Count(len(c.Solution.Schedule), "operation"), phrase.List(names), words.At(in, c.Solution.Makespan), words.Bound(in, c.Solution.Proof))
}

// laneName names a machine, with its speed if it has one and there is room for both.
func (c Gantt) laneName(m solver.Machine, room float64) string {
	name, speed := words.Machine(c.Instance, m), model.Speed(c.Solution.Setting, m)
	if model.HasUnit(c.Instance) && !model.AtNormalSpeed(c.Instance) && speed > 0 {
		name = firstFitting(room, name+" at "+words.Speed(c.Instance, speed), name)
	}
	return shortenTo(name, room)
}

// FractionAt returns how far through the window a pixel lies.
func (f GanttFigure) FractionAt(x float64) float64 { return f.time.fractionAt(x) }

// JobAt returns the job whose bar holds a pixel, or -1.
func (f GanttFigure) JobAt(x, y float64) int {
	time := f.time.value(x)
	for m, lane := range f.lanes {
		top, rest := f.tops[m], endingAfter(lane, time)
		if y >= top && y <= top+f.laneHeight && f.time.Holds(time) && len(rest) > 0 && rest[0].Start <= time {
			return rest[0].Job
		}
	}
	return -1
}

func endingAfter(lane []solver.Operation, time float64) []solver.Operation {
	return lane[sort.Search(len(lane), func(i int) bool { return lane[i].End > time }):]
}

// Highlight outlines a job's operations, or none for -1.
func (f GanttFigure) Highlight(job int) (nodes g.Group) {
	if job < 0 {
		return nil
	}
	for m, lane := range f.lanes {
		if i := slices.IndexFunc(lane, func(op solver.Operation) bool { return op.Job == job }); i >= 0 {
			left, right := f.time.within(lane[i].Start, lane[i].End)
			nodes = append(nodes, rect("highlight", left, f.tops[m]-1, max(right-left, 1), f.laneHeight+2).at("rx", 2))
		}
	}
	return nodes
}

// longName reports whether a name needs a taller lane to stand on its side.
func longName(job solver.Job) bool { return textWidth(job.Name) > usualLaneHeight }

// keys returns the legend of what is in view.
func (c Gantt) keys(f GanttFigure, fixedTimes bool, waits waitStrip, late [3]lateStrip) (keys keyList) {
	in := c.Instance
	perPixel := (f.time.To - f.time.From) / (f.time.end - f.time.start)
	var routes [solver.Reverse + 1]bool
	var setup, pinned, notReady, idle, critical, short bool
	for _, m := range model.Machines(in) {
		free := max(model.ReadyTime(in, m), f.time.From)
		notReady = notReady || free > f.time.From
		for i := range f.lanes[m] {
			op := &f.lanes[m][i]
			if op.End-op.Start >= perPixel {
				job := &in.Jobs[op.Job]
				setup = setup || op.Start+model.Setup(*job, m)-max(op.Start, f.time.From) >= perPixel
				pinned = pinned || job.Pinned && op.End-op.Start >= pinWidth*perPixel
			} else {
				short = true
			}
			critical = critical || op.Critical // a lesson's sketch may have none
			idle, free = idle || op.Start-free > 1e-9*f.time.To, op.End
		}
		idle = idle || f.time.To-free > 1e-9*f.time.To
		for i := range f.lanes[m] { // a loop this short fetches many jobs from memory at once
			routes[in.Jobs[f.lanes[m][i].Job].Route] = true
		}
	}
	if fixedTimes { // all jobs then take the one route
		keys.addIf(routes[solver.Flow], key{routeSample(solver.Flow), "Work"})
	} else {
		for _, route := range [...]solver.Route{solver.Flow, solver.Reverse, solver.Open} {
			keys.addIf(routes[route], key{routeSample(route), words.Route(in, route)})
		}
	}
	keys.addIf(setup, key{patternSample(JobClass(0), (*patterns).setup), "Setup"})
	keys.addIf(waits.tracks > 0, key{waitSample, "Must wait"})
	keys.addIf(notReady, key{patternSample("merged", (*patterns).notReady), "Not ready yet"})
	keys.addIf(pinned, key{patternSample(JobClass(0), (*patterns).pin), "Pinned"})
	keys.addIf(idle, boxKey("idle", "Idle"))
	keys.addIf(critical, key{criticalSample, "Critical: sets the makespan"})
	keys.addIf(slices.ContainsFunc(late[:], func(s lateStrip) bool { return len(s.marks) > 0 }), key{lateSample, "Late"})
	keys.addIf(short, boxKey("merged", "Many short jobs: zoom in"))
	return keys
}

func criticalSample(x, y float64) g.Node { return rect("critical", x, y-2, 18, criticalHeight) }
