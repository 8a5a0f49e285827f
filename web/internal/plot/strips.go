package plot

import (
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/words"
)

// tracks stacks spans that overlap. It holds where each track is free from.
type tracks []float64

// place returns the first track with room for a span, or false if there is none
// among so many.
func (t *tracks) place(left, right float64, most int) (track int, ok bool) {
	track = slices.IndexFunc(*t, func(free float64) bool { return free <= left+0.01 })
	switch {
	case track >= 0:
		(*t)[track] = right
		return track, true
	case len(*t) == most:
		return most - 1, false
	}
	*t = append(*t, right)
	return len(*t) - 1, true
}

// waitStrip is the waits between A and B. A wait holds no machine, so it is a
// measured line and not a bar. Jobs that wait at once lie one under another.
type waitStrip struct {
	waits  []wait
	tracks int
	pitch  float64 // from one track to the next
}

type wait struct {
	job         int
	track       int
	left, right float64
	critical    bool
}

const (
	namedWaits  = 60 // up to so many waits in view carry their jobs' names
	namedTracks = 6  // if they fit on so many tracks
	mostTracks  = 14
)

// waits returns the waits in view.
func (b *bars) waits() (strip waitStrip) {
	in, lanes := b.Instance, analysis.Lanes(b.Solution.Schedule)
	leavesA := make([]float64, len(in.Jobs)) // a job that skips A waits from time 0
	for _, op := range lanes[solver.MachineA] {
		leavesA[op.Job] = op.End
	}
	var taken tracks
	onPath := b.waitsFor(solver.MachineB) // the critical path has reached B
	for _, op := range lanes[solver.MachineB] {
		from := leavesA[op.Job]
		to := from + in.Jobs[op.Job].Wait
		critical := op.Critical && !onPath && op.Start-to <= 1e-9*b.Solution.Makespan
		onPath = onPath || op.Critical
		if left, right := b.time.within(from, to); right-left >= 1 {
			// Where the tracks are full, the strip is dense enough without one more.
			if track, ok := taken.place(left, right, mostTracks); ok || critical {
				strip.waits = append(strip.waits, wait{op.Job, track, left, right, critical})
			}
		}
	}
	strip.tracks, strip.pitch = len(taken), 15
	if !strip.named() {
		strip.pitch = 5
	}
	return strip
}

func (s waitStrip) named() bool { return len(s.waits) <= namedWaits && s.tracks <= namedTracks }

func (s waitStrip) height() float64 {
	if s.tracks == 0 {
		return 0
	}
	return 4 + float64(s.tracks)*s.pitch
}

// node draws the strip under a lane that ends at top.
func (s waitStrip) node(b *bars, top float64) g.Node {
	var colours [len(jobColours)]path
	var ends, critical path
	var names g.Group
	for _, w := range s.waits {
		y := top + 8 + (float64(w.track)+0.5)*s.pitch
		colours[b.Colours.of(w.job)].box(w.left, y-1.5, w.right, y+1.5)
		if w.critical {
			critical.box(w.left, y-criticalHeight/2, w.right, y+criticalHeight/2)
		}
		if !s.named() {
			continue
		}
		ends.move(w.left, y-4).line(w.left, y+4).move(w.right, y-4).line(w.right, y+4)
		if name := words.Printable(b.Instance.JobName(w.job)); smallText*textWidth(name)+16 < w.right-w.left {
			middle, half := (w.left+w.right)/2, smallText*textWidth(name)/2+2
			names = append(names, rect("paper", middle-half, y-3, 2*half, 6), text("middle small", middle, y+3.5, name))
		}
	}
	var nodes g.Group
	for colour := range colours {
		nodes = append(nodes, colours[colour].node("wait "+JobClass(colour)))
	}
	return append(nodes, critical.node("critical"), ends.node("axis"), names)
}

func waitSample(x, y float64) g.Node {
	var ends path
	ends.move(x, y-4).line(x, y+4).move(x+18, y-4).line(x+18, y+4)
	return g.Group{rect(JobClass(0), x, y-1.5, 18, 3), ends.node("axis")}
}

// lateStrip marks the late jobs that end on one lane: each has a frame, and under
// it a flag that says how late it is.
type lateStrip struct {
	marks  []lateMark
	tracks int
}

type lateMark struct {
	left, right float64 // of the job's last operation
	label       string  // empty if there is no room for it
	track       int
}

func (m lateMark) labelStart() float64 { return m.right - flagWidth - textWidth(m.label) - 4 }

const (
	latePitch    = 14
	lateTracks   = 3
	flagWidth    = 10
	labelledLate = 12 // more labels than these on a lane could not be told apart
)

// lateMarks returns the marks of the late jobs in view, by the machine that they end on.
func (c Gantt) lateMarks(f GanttFigure) (strips [3]lateStrip) {
	if c.Times == nil || len(c.Times.LateJobs) == 0 {
		return strips
	}
	for m, lane := range f.lanes {
		var taken tracks
		strip := &strips[m]
		for _, op := range lane {
			left, right := f.time.within(op.Start, op.End)
			crowded := len(strip.marks) > 0 && right-strip.marks[len(strip.marks)-1].right < 3
			if crowded || op.End != c.Times.End(op.Job) {
				continue
			}
			if amount := c.Times.Late(op.Job); amount != "" {
				label := amount + " late"
				if c.Width < narrow {
					label = "+" + amount
				}
				strip.marks = append(strip.marks, lateMark{left, right, label, 0})
			}
		}
		for i := range strip.marks {
			mark := &strip.marks[i]
			if len(strip.marks) > labelledLate {
				mark.label = ""
				continue
			}
			// A label stands left of its flag, unless the picture ends there.
			from, to := mark.labelStart(), mark.right
			if from < 0 {
				from, to = mark.right-flagWidth, mark.right+textWidth(mark.label)+4
			}
			track, fits := taken.place(from, to, lateTracks)
			mark.track = track
			if !fits {
				mark.label = ""
			}
		}
		strip.tracks = max(len(taken), min(len(strip.marks), 1))
	}
	return strips
}

func (s lateStrip) height() float64 { return float64(s.tracks) * latePitch }

// node draws the marks of a lane.
func (s lateStrip) node(top, bottom float64) g.Node {
	var frames, flags path
	var labels g.Group
	for _, mark := range s.marks {
		y := bottom + 12 + float64(mark.track)*latePitch
		if mark.right-mark.left >= flagWidth {
			frames.box(mark.left+1, top+1, mark.right-1, bottom-1)
		}
		flags.flag(mark.right-1, y)
		switch {
		case mark.label == "":
		case mark.labelStart() < 0:
			labels = append(labels, text("halo late", mark.right+3, y+4, mark.label))
		default:
			labels = append(labels, text("end halo late", mark.right-flagWidth-1, y+4, mark.label))
		}
	}
	return g.Group{frames.node("late-frame overlay"), flags.node("late"), labels}
}

// flag adds a triangle whose upright side is at x.
func (p *path) flag(x, y float64) { p.move(x+0.75, y-5).line(x+0.75, y+4).line(x-flagWidth+2, y+4) }

func lateSample(x, y float64) g.Node {
	var flag path
	flag.flag(x+16, y)
	return flag.node("late")
}
