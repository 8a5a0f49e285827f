package plot

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// bars collects the marks of the lanes.
type bars struct {
	Gantt
	times  *words.Timetable
	time   scale
	height float64

	wide, labels     g.Group
	named            []namedBar
	short            abbreviator // made when the first name is too long
	tallLabels       []box       // the bars and gaps whose labels may take more than one line
	thin             [len(jobColours)]path
	merged, critical path
	patterns         patterns
}

func newBars(c Gantt, time scale) *bars {
	if c.Colours == nil {
		c.Colours = JobColours(len(c.Instance.Jobs), c.Solution.Schedule)
	}
	return &bars{Gantt: c, times: words.NewTimetable(c.Instance, c.Solution), time: time}
}

func (b *bars) addLane(m solver.Machine, lane []solver.Operation, top float64) {
	bottom := top + b.height
	merged := run{into: &b.merged, top: top, bottom: bottom}
	critical := run{into: &b.critical, top: bottom + 1.5, bottom: bottom + 1.5 + criticalHeight}
	perTime, free := (b.time.end-b.time.start)/(b.time.To-b.time.From), b.time.From
	if ready := model.ReadyTime(b.Instance, m); ready > free {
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
		job := &b.Instance.Jobs[op.Job]
		working := min(max(b.time.start+(op.Start+model.Setup(*job, m)-b.time.From)*perTime, left), right)
		switch width := right - left; {
		case width < 4:
			b.thin[b.Colours.of(op.Job)].box(left, top, right, bottom)
			continue
		case width < ownNode:
			b.thin[b.Colours.of(op.Job)].box(left+0.5, top+0.5, right-0.5, bottom-0.5)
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
		b.addIdle(free, b.time.To, top, b.time.To >= b.Solution.Makespan && (len(lane) > 0 || b.time.From == 0))
	}
	merged.flush()
	critical.flush()
}

// idleLabelWidth is the least width of a gap that is labelled.
const idleLabelWidth = 30

// addIdle labels a gap, with its length if the whole of it is in view.
func (b *bars) addIdle(from, to, top float64, whole bool) {
	left, right := b.time.pixel(from), b.time.pixel(to)
	lines, place := []string{"idle"}, box{left, top, right, top + b.height}
	switch length := b.times.Span(from, to); {
	case !whole:
	case textWidth("idle "+length)+4 <= right-left:
		lines[0] += " " + length
	case textWidth(length)+4 <= right-left && b.height >= 2*lineHeight:
		lines, b.tallLabels = append(lines, length), append(b.tallLabels, place)
	}
	b.labels = append(b.labels, centred("middle", place, lines...))
}

// waitsFor reports whether the critical path begins with the wait for a machine to be ready.
func (b *bars) waitsFor(m solver.Machine) bool {
	schedule := b.Solution.Schedule
	i := slices.IndexFunc(schedule, func(op solver.Operation) bool { return op.Critical }) // A's come first
	return i >= 0 && schedule[i].Machine == m && schedule[i].Start == model.ReadyTime(b.Instance, m)
}

func (b *bars) addNotReady(m solver.Machine, place box) {
	b.wide = append(b.wide, rect("bar merged", place.left, place.top, place.right-place.left, b.height).tooltip(words.Machine(b.Instance, m)+" is ready "+words.At(b.Instance, model.ReadyTime(b.Instance, m))))
	b.patterns.notReady(box{place.left + 0.5, place.top + 0.5, place.right - 0.5, place.bottom - 0.5})
}

// addBar adds a bar whose setup ends, and whose work begins, at a pixel.
func (b *bars) addBar(op *solver.Operation, place box, working float64) {
	name := words.Printable(b.Instance.JobName(op.Job))
	tip := name + " on " + words.Machine(b.Instance, op.Machine) + ": " + b.times.Start(op.Start).String() + " to " + b.times.End(op.End).String()
	if setup := model.Setup(b.Instance.Jobs[op.Job], op.Machine); setup > 0 {
		tip += ", with a setup of " + words.Duration(b.Instance, setup)
	}
	b.wide = append(b.wide, rect("bar "+b.Colours.Class(op.Job), place.left, place.top, place.right-place.left, b.height).tooltip(tip))
	// A name is easier to read clear of the setup's hatching.
	if working > place.left && wrapInto(name, (place.right-working-2)/smallText, b.height) != nil {
		place.left = working
	}
	if textWidth(name) > place.right-place.left-2 { // it is wrapped or turned
		b.tallLabels = append(b.tallLabels, place)
		if b.Instance.Jobs[op.Job].Pinned {
			place.top += pinHeight
		}
	}
	b.named = append(b.named, namedBar{name, place})
}

// nodes returns the bars, with some marks over them.
func (b *bars) nodes(marks g.Node) g.Node {
	nodes := g.Group{b.merged.node("merged"), b.wide}
	for colour := range b.thin {
		nodes = append(nodes, b.thin[colour].node(JobClass(colour)))
	}
	return g.El("g", g.Attr("data-whole", ""), nodes, b.patterns.node(), b.critical.node("critical"), marks, b.labels, g.Map(b.named, b.label)) // XML wants a value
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

// patterns tell bars apart without colour. A job that may go either way is
// hatched, one that goes from B to A is dotted, a setup is pale and finely
// hatched, and a machine that is not ready is crossed out.
type patterns struct{ hatches, dots, veils, fine, pins path }

// The room that a pin takes. A narrower bar shows none.
const pinWidth, pinHeight = 10, 11

func (p *patterns) route(route solver.Route, b box) {
	switch route {
	case solver.Open:
		p.hatches.hatch(b, 8, b.bottom, b.top)
	case solver.Reverse:
		// The style draws each row as dots this far apart. They are centred in the box.
		const spacing = 7
		margin := func(length float64) float64 { return 1.5 + math.Mod(max(length-3, 0), spacing)/2 }
		for y := b.top + margin(b.bottom-b.top); y < b.bottom; y += spacing {
			p.dots.move(b.left+margin(b.right-b.left), y).line(b.right-1, y)
		}
	}
}

func (p *patterns) setup(b box) {
	p.veils.box(b.left, b.top, b.right, b.bottom)
	p.fine.hatch(b, 5, b.top, b.bottom)
	p.fine.move(b.right, b.top).line(b.right, b.bottom)
}

func (p *patterns) notReady(b box) {
	p.veils.box(b.left, b.top, b.right, b.bottom)
	p.fine.hatch(b, 10, b.top, b.bottom)
	p.fine.hatch(b, 10, b.bottom, b.top)
}

// pin puts a drawing pin in the top right corner of a box.
func (p *patterns) pin(b box) {
	x, y := b.right-5, b.top+1.5
	p.pins.move(x-2.5, y).line(x+2.5, y).line(x+1.7, y+3).line(x+3.5, y+5.3).line(x+0.6, y+5.3).
		line(x, y+9.5).line(x-0.6, y+5.3).line(x-3.5, y+5.3).line(x-1.7, y+3)
}

// hatch crosses a box with lines at 45°, which run rightwards from one of its
// horizontal edges to the other.
func (p *path) hatch(b box, spacing, fromY, toY float64) {
	height, slope := b.bottom-b.top, math.Copysign(1, toY-fromY)
	for x := b.left - height + spacing/2; x < b.right; x += spacing {
		from, to := max(x, b.left), min(x+height, b.right)
		p.move(from, fromY+slope*(from-x)).line(to, fromY+slope*(to-x))
	}
}

func (p *patterns) node() g.Node {
	return g.Group{p.veils.node("veil overlay"), p.fine.node("fine overlay"), p.hatches.node("hatch overlay"), p.dots.node("dots overlay"), p.pins.node("pin overlay")}
}

func patternSample(style string, fill func(*patterns, box)) func(x, y float64) g.Node {
	return func(x, y float64) g.Node {
		var p patterns
		fill(&p, box{x, y - 6, x + 18, y + 6})
		return g.Group{rect(style, x, y-6, 18, 12), p.node()}
	}
}

func routeSample(route solver.Route) func(x, y float64) g.Node {
	return patternSample(JobClass(0), func(p *patterns, b box) { p.route(route, b) })
}
