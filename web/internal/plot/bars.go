package plot

import (
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// bars collects the marks of the lanes.
type bars struct {
	in       solver.Instance
	times    *words.Timetable
	colours  Colours
	time     scale
	height   float64
	makespan float64
	schedule []solver.Operation

	wide, labels     g.Group
	named            []namedBar
	thin             [len(jobColours)]path
	merged, critical path
	patterns         patterns
}

func newBars(c Gantt, time scale) *bars {
	b := &bars{in: c.Instance, times: words.NewTimetable(c.Instance, c.Solution), colours: c.Colours, time: time, makespan: c.Solution.Makespan, schedule: c.Solution.Schedule}
	if b.colours == nil {
		b.colours = JobColours(len(c.Instance.Jobs), c.Solution.Schedule)
	}
	return b
}

func (b *bars) addLane(m solver.Machine, lane []solver.Operation, top float64) {
	bottom := top + b.height
	merged := run{into: &b.merged, top: top, bottom: bottom}
	critical := run{into: &b.critical, top: bottom + 1.5, bottom: bottom + 1.5 + criticalHeight}
	perTime, free := (b.time.end-b.time.start)/(b.time.To-b.time.From), b.time.From
	if ready := model.ReadyTime(b.in, m); ready > free {
		left, right := b.time.within(0, ready)
		b.addNotReady(m, box{left, top, right, bottom})
		if b.waitsFor(m) {
			critical.add(left, right)
		}
		free = ready
	}
	// Narrower bars share one path for each colour. In a crowd, labels on their sides
	// would be hard to read and slow to draw.
	ownNode := 4.0
	if len(lane) > 60 {
		ownNode = 24
	}
	for i := range lane {
		op := &lane[i]
		left, right := b.time.start+(op.Start-b.time.From)*perTime, b.time.start+(op.End-b.time.From)*perTime
		if left < b.time.start || right > b.time.end {
			left, right = max(left, b.time.start), min(right, b.time.end)
		}
		if (op.Start-free)*perTime >= idleLabelWidth {
			b.addIdle(free, op.Start, top, i > 0 || b.time.From == 0)
		}
		free = op.End
		if op.Critical {
			critical.add(left, right)
		}
		if right-left < 1 {
			merged.add(left, right)
			continue
		}
		job := &b.in.Jobs[op.Job]
		working := min(max(b.time.start+(op.Start+model.Setup(*job, m)-b.time.From)*perTime, left), right)
		switch width := right - left; {
		case width < 4:
			b.thin[b.colours.of(op.Job)].box(left, top, right, bottom)
			continue
		case width < ownNode:
			b.thin[b.colours.of(op.Job)].box(left+0.5, top+0.5, right-0.5, bottom-0.5)
		default:
			b.addBar(op, box{left, top, right, bottom}, working)
		}
		b.patterns.route(job.Route, box{left + 1, top + 1, right - 1, bottom - 1})
		if working-left >= 1 {
			b.patterns.setup(box{left + 0.5, top + 0.5, working, bottom - 0.5})
		}
		if job.Pinned && right-left >= pinWidth {
			b.patterns.pin(box{left, top + 1, right - 1, bottom})
		}
	}
	if (b.time.To-free)*perTime >= idleLabelWidth {
		b.addIdle(free, b.time.To, top, b.time.To >= b.makespan && (len(lane) > 0 || b.time.From == 0))
	}
	merged.flush()
	critical.flush()
}

// idleLabelWidth is the least width of a gap that is labelled.
const idleLabelWidth = 30

// addIdle labels a gap, with its length if the whole of it is in view.
func (b *bars) addIdle(from, to, top float64, whole bool) {
	left, right := b.time.pixel(from), b.time.pixel(to)
	lines := []string{"idle"}
	switch length := b.times.Span(from, to); {
	case !whole:
	case textWidth("idle "+length)+4 <= right-left:
		lines[0] += " " + length
	case textWidth(length)+4 <= right-left && b.height >= 2*lineHeight:
		lines = append(lines, length)
	}
	b.labels = append(b.labels, centred("middle", box{left, top, right, top + b.height}, lines...))
}

// waitsFor reports whether the critical path begins with the wait for a machine to be ready.
func (b *bars) waitsFor(m solver.Machine) bool {
	i := slices.IndexFunc(b.schedule, func(op solver.Operation) bool { return op.Critical }) // A's come first
	return i >= 0 && b.schedule[i].Machine == m && b.schedule[i].Start == model.ReadyTime(b.in, m)
}

func (b *bars) addNotReady(m solver.Machine, place box) {
	b.wide = append(b.wide, rect("bar merged", place.left, place.top, place.right-place.left, b.height).tooltip(words.Machine(b.in, m)+" is ready "+words.At(b.in, model.ReadyTime(b.in, m))))
	b.patterns.notReady(box{place.left + 0.5, place.top + 0.5, place.right - 0.5, place.bottom - 0.5})
}

// addBar adds a bar whose setup ends, and whose work begins, at a pixel.
func (b *bars) addBar(op *solver.Operation, place box, working float64) {
	name := words.Printable(b.in.JobName(op.Job))
	tip := name + " on " + words.Machine(b.in, op.Machine) + ": " + b.times.Start(op.Start).String() + " to " + b.times.End(op.End).String()
	if setup := model.Setup(b.in.Jobs[op.Job], op.Machine); setup > 0 {
		tip += ", with a setup of " + words.Duration(b.in, setup)
	}
	b.wide = append(b.wide, rect("bar "+b.colours.Class(op.Job), place.left, place.top, place.right-place.left, b.height).tooltip(tip))
	// A name is easier to read clear of the setup's hatching.
	if working > place.left && wrapInto(name, (place.right-working-2)/smallText, b.height) != nil {
		place.left = working
	}
	if b.in.Jobs[op.Job].Pinned && textWidth(name) > place.right-place.left-2 { // wrapped or turned, it would reach the pin
		place.top += pinHeight
	}
	b.named = append(b.named, namedBar{name, place})
}

// nodes returns the bars, with some marks over them.
func (b *bars) nodes(marks g.Node) g.Node {
	nodes := g.Group{b.merged.node("merged"), b.wide}
	for colour := range b.thin {
		nodes = append(nodes, b.thin[colour].node(JobClass(colour)))
	}
	return g.El("g", g.Attr("data-whole", ""), nodes, b.patterns.node(), b.critical.node("critical"), marks, b.labels, barLabels(b.in, b.named)) // XML wants a value
}

// run is a stretch of pixels that grows while the next stretch touches it.
type run struct {
	into        *path
	top, bottom float64
	left, right float64
}

func (r *run) add(left, right float64) {
	if left > r.right+0.5 {
		r.flush()
		r.left = left
	}
	r.right = right
}

func (r *run) flush() {
	if r.right > r.left {
		r.into.box(r.left, r.top, max(r.right, r.left+0.5), r.bottom)
	}
}
