package plot

import (
	"maps"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

// frameAround returns the range of γ that shows the given ratios best: little
// else, and on a log scale only if some lie far beyond the rest.
func frameAround(ratios []float64) Range {
	ratios = slices.DeleteFunc(ratios, func(r float64) bool { return !(r > 0 && r < math.MaxFloat64) })
	if len(ratios) == 0 {
		return Range{From: 0, To: 2}
	}
	slices.Sort(ratios)
	low, middle, high := ratios[0], ratios[(len(ratios)-1)/2], ratios[len(ratios)-1]
	if high < 1.1*low {
		return Range{From: low / 1.08, To: high * 1.08}.padded(0.1, 0.1)
	}
	return Range{low, high, high > 5*middle && high > 12*low}.padded(0.13, 0.13)
}

// someBreakpoints returns the first, the last and a sample of those between.
func someBreakpoints(e solver.Envelope) (ratios []float64) {
	for i := 1; i < len(e); i += 1 + len(e)/50 {
		ratios = append(ratios, e[i].From)
	}
	return append(ratios, e[len(e)-1].From)
}

// loadLines returns the lines of the two loads, which T's two ends show.
func loadLines(e solver.Envelope) (a, b solver.Piece) {
	return solver.Piece{Slope: e[len(e)-1].Slope, Bound: solver.Bound{Kind: solver.LoadA}},
		solver.Piece{Intercept: e[0].Intercept, Bound: solver.Bound{Kind: solver.LoadB}}
}

// envelopePanel draws T and the lines that make it.
type envelopePanel struct {
	*panel
	in solver.Instance
	// sampled pieces are chords: their ends are no breakpoints, and their lines no formulas.
	sampled bool
	// base is taken off every value, to magnify what T adds to it. Nil for T itself.
	base func(ratio float64) float64
	kink float64 // the ratio at which base has a corner
	// byJob gives a job's line the job's colour. If nil, each kind of bound has its own.
	byJob *Colours
}

// loadClass leaves the loads without colour, where the colours are the jobs'.
const loadClass = "of-machine"

// hue returns the class that colours a bound's line and its label.
func (p *envelopePanel) hue(b solver.Bound) string {
	switch {
	case p.byJob == nil || b.Kind == solver.NoWaitOrder:
		return hueClass(b.Kind)
	case b.Kind == solver.LoadA || b.Kind == solver.LoadB:
		return loadClass
	}
	return "of-" + p.byJob.Class(b.Job)
}

func (p *envelopePanel) height(ratio, t float64) float64 {
	if p.base == nil {
		return t
	}
	return t - p.base(ratio)
}

func (p *envelopePanel) point(piece solver.Piece, ratio float64) (x, y float64) {
	return p.x.pixel(ratio), p.y.pixel(p.height(ratio, piece.At(ratio)))
}

// across returns lines as pieces that span the panel.
func (p *envelopePanel) across(lines ...solver.Piece) (pieces []solver.Piece) {
	for _, line := range lines {
		line.From, line.To = p.x.From, p.x.To
		pieces = append(pieces, line)
	}
	return pieces
}

// straight reports whether a piece is drawn so. It bends on a log scale or when magnified.
func (p *envelopePanel) straight() bool { return !p.x.Log && p.base == nil }

// trace adds the stretch of a piece between two ratios to a path.
func (p *envelopePanel) trace(into *path, piece solver.Piece, from, to float64) {
	if from < p.kink && p.kink < to {
		p.trace(into, piece, from, p.kink)
		from = p.kink
	}
	into.move(p.point(piece, from))
	for x, right := into.end.x+6, p.x.pixel(to); x < right && !p.straight(); x += 6 {
		_, y := p.point(piece, p.x.value(x))
		into.line(x, y)
	}
	into.line(p.point(piece, to))
}

// lines draws pieces that lie within the frame.
func (p *envelopePanel) lines(style string, pieces ...solver.Piece) g.Node {
	var strokes path
	for _, piece := range pieces {
		p.trace(&strokes, piece, piece.From, piece.To)
	}
	return strokes.node(style)
}

// avoidLines keeps labels off some pieces.
func (p *envelopePanel) avoidLines(pieces ...solver.Piece) {
	for _, piece := range pieces {
		x, y := p.point(piece, piece.From)
		left, length, parts := x, p.x.pixel(piece.To)-x, 1.0
		if !p.straight() {
			parts = min(math.Ceil(length/16), 100)
		}
		for i := 1.0; i <= parts; i++ {
			nextX, nextY := p.point(piece, p.x.value(left+length*i/parts))
			p.avoid(x, y, nextX, nextY)
			x, y = nextX, nextY
		}
	}
}

// faint draws lines that lie behind T, and keeps labels off them.
func (p *envelopePanel) faint(style string, pieces ...solver.Piece) g.Node {
	p.avoidLines(pieces...)
	return p.lines(style, pieces...)
}

// bounds draws whole lines faintly, each in the colour of its bound.
func (p *envelopePanel) bounds(lines ...solver.Piece) (nodes g.Group) {
	for _, line := range p.across(lines...) {
		nodes = append(nodes, p.faint("bound "+p.hue(line.Bound), line))
	}
	return nodes
}

// visible returns the pieces in a frame, cut to it. Those under a pixel wide are
// merged: one of them stands for the rest.
func visible(e solver.Envelope, x scale) (pieces []solver.Piece) {
	if len(e) == 0 {
		return nil
	}
	end := min(x.To, e[len(e)-1].To)
	for i, from := e.Find(x.From), x.From; from < end; {
		piece := e[i]
		i = max(i+1, e.Find(x.value(x.pixel(from)+1)))
		piece.From, piece.To = from, min(e[i-1].To, end)
		pieces, from = append(pieces, piece), piece.To
	}
	return pieces
}

// pieces draws T in the colours of its bounds, with a dot on each breakpoint
// unless there are too many to tell apart.
func (p *envelopePanel) pieces(pieces []solver.Piece) g.Node {
	p.avoidLines(pieces...)
	strokes := map[string]*path{}
	var nodes, corners g.Group
	for i, piece := range pieces {
		hue := p.hue(piece.Bound)
		if strokes[hue] == nil {
			strokes[hue] = new(path)
		}
		p.trace(strokes[hue], piece, piece.From, piece.To)
		if i > 0 && !p.sampled && float64(len(pieces)) < (p.x.end-p.x.start)/9 {
			x, y := p.point(piece, piece.From)
			p.taken = append(p.taken, box{x - 3, y - 3, x + 3, y + 3})
			corners = append(corners, dot("corner", x, y, 3).tooltip("Breakpoint at γ = "+words.Number(piece.From)))
		}
	}
	for _, hue := range slices.Sorted(maps.Keys(strokes)) {
		nodes = append(nodes, strokes[hue].node("piece "+hue))
	}
	return g.Group{p.clip(nodes), corners}
}

// behindEnvelope frames the upper panel on the pieces of T, and draws the bounds that T is made of.
func (c Ratios) behindEnvelope(p *envelopePanel, pieces solver.Envelope) (title string, behind g.Node) {
	e := c.Solution.Envelope
	loadA, loadB := loadLines(e)
	loads := func(ratio float64) float64 { return max(loadA.At(ratio), loadB.At(ratio)) }

	const name = "Envelope T(γ)"
	title = name + " = makespan × speed of " + words.Machine(c.Instance, solver.MachineB)
	title = firstFitting(c.Width/bold, withUnit(c.Instance, title), title, withUnit(c.Instance, name))
	low, high := e.At(p.x.From), e.At(p.x.To)
	if floor := loads(p.x.From); low-floor < (high-low)/2 { // the loads give context, if that flattens little
		low = floor
	} else if waiting := c.Related.WithWaiting; waiting != nil {
		low = waiting.At(p.x.From)
	}
	p.y.Range = Range{low, high, p.x.Log}.padded(0.14, 0.04)
	if c.Magnify {
		title, p.base = withUnit(c.Instance, "T(γ) above the larger load"), loads
		balance := min(max(loadB.Intercept/loadA.Slope, p.x.From), p.x.To)
		p.kink = balance
		highest := max(p.height(balance, e.At(balance)), 1e-9*e.At(balance))
		for _, piece := range pieces {
			highest = max(highest, p.height(piece.From, piece.At(piece.From)), p.height(piece.To, piece.At(piece.To)))
		}
		p.y.Range = Range{From: -0.08 * highest, To: 1.15 * highest}
	}

	// Between T and the loads, even the busier machine has to wait.
	var idling path
	for x := p.x.start; x <= p.x.end; x += 3 {
		ratio := p.x.value(x)
		idling.line(p.point(e[e.Find(ratio)], ratio))
	}
	for x := p.x.end; x >= p.x.start; x -= 3 {
		ratio := p.x.value(x)
		idling.line(x, p.y.pixel(p.height(ratio, loads(ratio))))
	}
	return title, g.Group{
		idling.node("waiting"),
		p.bounds(append(longestOpenJob(c.Instance, loadA.Slope, loadB.Intercept), loadA, loadB)...),
		p.faint("bound "+hueClass(solver.FlowJob), visible(c.Related.Flow, p.x)...),
		p.faint("bound "+hueClass(solver.ReverseJob), visible(c.Related.Reverse, p.x)...),
		p.faint("variant", visible(c.Related.WithWaiting, p.x)...),
	}
}

// longestOpenJob returns the line of the one open job, if any, that can rise
// above the loads: the one with the largest share of them.
func longestOpenJob(in solver.Instance, loadA, loadB float64) (line []solver.Piece) {
	longest := 0.0
	for i := range in.Jobs {
		if job := &in.Jobs[i]; job.Route == solver.Open && job.A*loadB+job.B*loadA > longest {
			longest = job.A*loadB + job.B*loadA
			line = append(line[:0], solver.Piece{Slope: job.A, Intercept: job.B, Bound: solver.Bound{Kind: solver.OpenJob, Job: i}})
		}
	}
	return line
}
