package plot

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Ratios is the envelope with the cost curve under it, on one γ axis. Where there
// is no envelope, the makespan at one speed of B takes its place.
type Ratios struct {
	Instance solver.Instance
	Solution solver.Solution    // the optimum
	Related  analysis.Envelopes // drawn faintly behind; may be zero
	// Curves stands in for an empty envelope. If it is nil, Draw takes the samples
	// of [Ratios.Sampling] itself, which takes as long as some dozens of solves.
	Curves *analysis.Curves
	// Trial is another plan, to be marked in the drawing itself; zero for none. A
	// marker that moves is an overlay instead: see [RatioFigure.Marker].
	Trial   solver.Setting
	Width   float64
	Height  float64 // to fill, as far as the panels can; 0 for the usual height
	Frame   Range   // zero to frame the breakpoints and the optimum
	Magnify bool    // show T less the larger of the two loads
}

// RatioFigure is drawn Ratios, which a marker can be put on.
type RatioFigure struct {
	Figure
	Frame Range
	Pairs []analysis.Pair

	envelope solver.Envelope // or the chords that stand in for it
	top      *envelopePanel
	bottom   *panel
}

const titleHeight, panelGap = 20, 8

// Draw draws the chart.
func (c Ratios) Draw() RatioFigure {
	in, e, best := c.Instance, c.Solution.Envelope, c.Solution.Setting
	f := RatioFigure{Figure: Figure{Width: c.Width}, envelope: e, top: &envelopePanel{in: in, sampled: c.sampled()}}
	if c.sampled() {
		if c.Curves == nil {
			c.Curves = new(c.Sampling(cmp.Or(c.Trial.SpeedB, best.SpeedB)).Take(in))
		}
		f.envelope = chords(c.Curves.Makespans)
	} else {
		c.Curves = &analysis.Curves{Pairs: analysis.Pairs(in, e)}
	}
	f.Pairs, f.Frame = c.Curves.Pairs, c.frame(c.Curves.Pairs)
	ratio, withCost := analysis.Ratio(best), analysis.BothWork(in) && !model.AtNormalSpeed(in)
	keys := c.envelopeKeys(f.top, f.envelope)
	var curve *costCurve
	if withCost { // its legend depends on the curve, and the heights on the legend
		curve = newCostCurve(in, c.Solution, f.Pairs, c.Curves.Best, newPanel(f.Frame, Range{}, c.Width, 0, 0))
		if value := in.Objective(c.Trial); c.Trial.Makespan > 0 && !curve.y.Holds(value) {
			curve.y.Range = Range{From: min(curve.y.From, value), To: max(curve.y.To, value)}.padded(0.1, 0.1)
		}
		keys = append(keys, curve.keys()...)
	}
	envelopeHeight, costHeight := c.heights(withCost, keys)
	f.top.panel = newPanel(f.Frame, Range{}, c.Width, titleHeight, envelopeHeight)
	nodes := c.drawTop(f.top, f.envelope)
	var description, bound string
	if c.sampled() {
		description = "There is no envelope, so this is the makespan at each speed ratio with " + words.Machine(in, solver.MachineB) + " at " + words.Speed(in, c.Curves.SpeedB) + "."
	} else {
		description, bound = "The envelope has "+phrase.Count(len(e), "linear piece")+".", ", where the bound is "+words.Bound(in, e[e.Find(ratio)].Bound)
	}

	last := f.top.panel
	if withCost {
		f.bottom = newPanel(f.Frame, curve.y.Range, c.Width, f.top.y.start+titleHeight+panelGap, costHeight)
		curve.panel = f.bottom
		c.avoidMarkers(f.bottom)
		nodes, last = append(nodes, curve.draw()), f.bottom
		description += fmt.Sprintf(" The %s is least, %s, at speed ratio %s%s.", words.Goal(in), words.Objective(in, in.Objective(best)), words.Number(ratio), bound)
	}
	if analysis.BothWork(in) && f.Frame.Holds(ratio) {
		// The makespan at another speed of B does not pass through the optimum.
		x, y, found := f.pointAt(ratio)
		found = found && (!c.sampled() || c.Curves.SpeedB == best.SpeedB)
		nodes = append(nodes, g.If(found, segment("guide", x, y, x, f.top.y.start)), g.If(withCost, segment("guide", x, last.y.end, x, last.y.start)), g.If(found, dot("optimum", x, y, 5)))
	}
	nodes = append(nodes, xAxis(last.x, last.y.start, ratioAxisTitle(in, last.x)))
	if trial := analysis.Ratio(c.Trial); trial > 0 {
		nodes = append(nodes, f.marker(trial, in.Objective(c.Trial), "this plan: γ = "+words.Number(trial)))
		description += " " + words.PlanName(in, c.Trial) + "."
	}
	key, height := legend(c.Width, last.y.start+axisHeight, keys...)
	f.Figure = newFigure(c.Width, height, description, append(nodes, key))
	return f
}

// drawTop draws the upper panel: the envelope, or the chords that stand in for it.
func (c Ratios) drawTop(p *envelopePanel, pieces solver.Envelope) g.Group {
	background := c.behindMakespans
	if !c.sampled() {
		background, pieces = c.behindEnvelope, visible(pieces, p.x)
	}
	title, behind := background(p, pieces)
	c.avoidMarkers(p.panel)
	return g.Group{p.grid(title), shadeExcluded(p.panel, c.Instance), shadeUnproved(p.panel, c.Curves.Makespans), p.clip(behind), p.pieces(pieces), p.captions(pieces)}
}

// frame returns the range of γ that shows.
func (c Ratios) frame(pairs []analysis.Pair) Range {
	switch {
	case c.Frame != Range{}:
		return c.Frame
	case c.sampled():
		return c.sampledFrame()
	}
	ratios := append(someBreakpoints(c.Solution.Envelope), analysis.Ratio(c.Solution.Setting), analysis.Ratio(c.Trial))
	for _, pair := range pairs {
		ratios = append(ratios, analysis.Ratio(pair.Setting))
	}
	return frameAround(ratios)
}

// heights shares the chart's height between its panels.
func (c Ratios) heights(withCost bool, keys []key) (envelope, cost float64) {
	const usualEnvelope, usualCost = 204, 108
	if c.Height == 0 {
		return usualEnvelope, usualCost
	}
	_, rest := legend(c.Width, titleHeight+axisHeight, keys...)
	if !withCost {
		return max(c.Height-rest, 90), 0
	}
	both := max(c.Height-rest-titleHeight-panelGap, 150)
	cost = max(both*usualCost/(usualEnvelope+usualCost), 60)
	return both - cost, cost
}

func (c Ratios) envelopeKeys(p *envelopePanel, e solver.Envelope) keyList {
	keys := append(p.keys(e), lineKey("bound axis", "Lower bound"))
	if c.sampled() {
		someUnproved := slices.ContainsFunc(c.Curves.Makespans, isUnproved) || slices.ContainsFunc(c.Curves.Best, isUnproved)
		keys.addIf(someUnproved, key{unprovedSample, "No plan is proved best"})
		return keys
	}
	keys.addIf(c.Related.WithWaiting != nil, lineKey("variant", "If jobs could wait"))
	aboveLoads := func(p solver.Piece) bool { return p.Bound.Kind != solver.LoadA && p.Bound.Kind != solver.LoadB }
	keys.addIf(slices.ContainsFunc(e, aboveLoads), boxKey("waiting", "Forced idling"))
	return keys
}

// avoidMarkers keeps a panel's labels off the optimum, where the marker usually
// stands, and off the trial.
func (c Ratios) avoidMarkers(p *panel) {
	for _, s := range [...]solver.Setting{c.Solution.Setting, c.Trial} {
		if ratio := analysis.Ratio(s); p.x.Holds(ratio) {
			p.avoid(p.x.pixel(ratio), p.y.end, p.x.pixel(ratio), p.y.start)
		}
	}
}

func ratioAxisTitle(in solver.Instance, x scale) string {
	a, b := words.Machines(in)
	room := x.end + rightMargin
	if x.Log {
		room -= textWidth(" (log scale)")
	}
	return firstFitting(room, "Speed ratio γ = speed of "+b+" ÷ speed of "+a, "γ = speed of "+b+" ÷ speed of "+a, "Speed ratio γ = "+b+" ÷ "+a, "Speed ratio γ")
}

func shadeExcluded(p *panel, in solver.Instance) (nodes g.Group) {
	if model.AtNormalSpeed(in) {
		return nil
	}
	for _, gap := range analysis.Excluded(in) {
		nodes = append(nodes, p.band("excluded", gap.From, gap.To))
	}
	return nodes
}

// FractionAt returns how far through the frame a pixel lies.
func (f RatioFigure) FractionAt(x float64) float64 { return f.top.x.fractionAt(x) }

// pointAt returns the pixel of the upper curve at a ratio. In a gap it finds only x.
func (f RatioFigure) pointAt(ratio float64) (x, y float64, found bool) {
	if len(f.envelope) == 0 {
		return f.top.x.pixel(ratio), 0, false
	}
	piece := f.envelope[f.envelope.Find(ratio)]
	x, y = f.top.point(piece, ratio)
	return x, y, piece.From <= ratio && ratio <= piece.To
}

// Marker draws the γ marker, for the best setting at its ratio.
func (f RatioFigure) Marker(ratio, objective float64) g.Node {
	return f.marker(ratio, objective, "◂ γ = "+words.Resolved(ratio, min(ratio/1000, (f.Frame.To-f.Frame.From)/200))+" ▸")
}

func (f RatioFigure) marker(ratio, objective float64, label string) g.Node {
	if f.bottom == nil || !f.Frame.Holds(ratio) {
		return nil
	}
	x, y, found := f.pointAt(ratio)
	half, axis := textWidth(label)*bold/2+4, f.bottom.y.start
	centre := min(max(x, half), f.Width-half)
	ticks := xTicks(f.bottom.x)
	shown, left, right := len(ticks), centre-half, centre+half // of what hides the tick labels that the handle would cut
	for _, t := range ticks {
		if at, reach := f.bottom.x.pixel(t.value), textWidth(t.label)/2; math.Abs(at-centre) < half+reach+2 {
			shown, left, right = shown-1, min(left, at-reach), max(right, at+reach)
		}
	}
	top := axis + 2
	if shown < 2 { // that would leave no scale to read, so it covers the axis's title instead
		top, left, right = axis+19, 0, f.Width
	}
	return g.Group{
		segment("marker", x, f.top.y.end, x, f.top.y.start), segment("marker", x, f.bottom.y.end, x, axis+2), g.If(found, dot("optimum", x, y, 4)),
		g.If(f.bottom.y.Holds(objective), dot("optimum", x, f.bottom.y.pixel(objective), 4)),
		rect("paper", left, top+3, right-left, 17), rect("handle", centre-half, top, 2*half, 19).at("rx", 9.5), text("middle on-handle", centre, top+14, label),
	}
}

// sampled reports whether the shop has no envelope, so that the chart is drawn from samples.
func (c Ratios) sampled() bool { return len(c.Solution.Envelope) == 0 }

// sampledFrame shows the ratios that the speed limits allow, or some on each side of the optimum.
func (c Ratios) sampledFrame() Range {
	const reach = 1.8
	best := analysis.Ratio(c.Solution.Setting)
	low, high := best/reach, best*reach
	if !analysis.Fixed(c.Instance) {
		for _, gap := range analysis.Excluded(c.Instance) {
			if gap.From == 0 && (gap.To > low || analysis.Discrete(c.Instance)) {
				low = gap.To
			} else if math.IsInf(gap.To, 1) && (gap.From < high || analysis.Discrete(c.Instance)) {
				high = gap.From
			}
		}
	}
	return frameAround([]float64{low, best, high, analysis.Ratio(c.Trial)})
}

// Sampling returns the samples that a chart without an envelope needs, for B at a
// speed. The more jobs there are, the fewer it asks for.
func (c Ratios) Sampling(speedB float64) analysis.Sampling {
	frame, makespans, searches := c.frame(nil), 120, 40
	if jobs := len(c.Instance.Jobs); jobs > 20_000 {
		makespans, searches = 16, 6
	} else if jobs > 1_000 {
		makespans, searches = 40, 14
	}
	spread := func(count int, more ...float64) (ratios []float64) {
		for i := range count + 1 {
			ratios = append(ratios, frame.At(float64(i)/float64(count)))
		}
		ratios = slices.DeleteFunc(append(ratios, more...), func(ratio float64) bool { return !(ratio > 0 && frame.Holds(ratio)) })
		slices.Sort(ratios)
		return slices.Compact(ratios)
	}
	marked := []float64{analysis.Ratio(c.Solution.Setting), analysis.Ratio(c.Trial)}
	s := analysis.Sampling{SpeedB: speedB, Makespans: spread(makespans, marked...), Pairs: analysis.Discrete(c.Instance)}
	if gaps := analysis.Excluded(c.Instance); !s.Pairs {
		for _, gap := range gaps[:min(len(gaps), searches)] { // the curve ends at the limits
			marked = append(marked, gap.From, gap.To)
		}
		s.Best = spread(searches, marked...)
	}
	return s
}

// chords joins neighbouring samples by straight pieces, and leaves gaps where there is no plan.
func chords(samples []analysis.Sample) (pieces solver.Envelope) {
	for i := 1; i < len(samples); i++ {
		if from, to := samples[i-1], samples[i]; from.Makespan > 0 && to.Makespan > 0 {
			slope := (to.Makespan - from.Makespan) / (to.Ratio - from.Ratio)
			pieces = append(pieces, solver.Piece{From: from.Ratio, To: to.Ratio, Slope: slope, Intercept: from.Makespan - slope*from.Ratio, Bound: from.Bound})
		}
	}
	return pieces
}

// behindMakespans is behindEnvelope for a shop without an envelope, whose upper panel
// shows the makespan while B keeps one speed, over the two loads.
func (c Ratios) behindMakespans(p *envelopePanel, pieces solver.Envelope) (title string, behind g.Node) {
	in, speedB := c.Instance, c.Curves.SpeedB
	loadA := solver.Piece{Intercept: in.ReadyA, Bound: solver.Bound{Kind: solver.LoadA}}
	loadB := solver.Piece{Intercept: in.ReadyB, Bound: solver.Bound{Kind: solver.LoadB}}
	for i := range in.Jobs {
		job := &in.Jobs[i]
		loadA.Slope, loadA.Intercept, loadB.Intercept = loadA.Slope+job.A/speedB, loadA.Intercept+job.SetupA, loadB.Intercept+job.SetupB+job.B/speedB
	}
	low, high := c.Solution.Makespan, c.Solution.Makespan
	if len(pieces) > 0 {
		last := pieces[len(pieces)-1]
		low, high = pieces[0].At(pieces[0].From), last.At(last.To)
	}
	if floor := max(loadA.At(p.x.From), loadB.Intercept); low-floor < high-low { // the loads give context, if that flattens little
		low = min(low, floor)
	}
	p.y.Range = Range{low, high, p.x.Log}.padded(0.14, 0.06)

	b, speed := words.Machine(in, solver.MachineB), words.Speed(in, speedB)
	brief := "Makespan with " + b + " at " + speed
	title = firstFitting(c.Width/bold-leftMargin, withUnit(in, "Makespan with "+b+" held at its present speed of "+speed), withUnit(in, brief))
	return firstFitting(c.Width/bold, title, brief), p.bounds(loadA, loadB)
}

func isUnproved(s analysis.Sample) bool { return s.Unproved }

// shadeUnproved hatches the ratios at which no plan is proved to be the best.
func shadeUnproved(p *panel, samples []analysis.Sample) g.Node {
	var lines path
	for i := 0; i < len(samples); i++ {
		if first := i; samples[i].Unproved {
			for i < len(samples)-1 && samples[i].Unproved {
				i++
			}
			left, right := p.x.within(samples[max(first-1, 0)].Ratio, samples[i].Ratio)
			lines.hatch(box{left, p.y.end, right, p.y.start}, 9, p.y.start, p.y.end)
		}
	}
	return lines.node("unproved")
}

func unprovedSample(x, y float64) g.Node {
	var lines path
	lines.hatch(box{x, y - 6, x + 18, y + 6}, 5, y+6, y-6)
	return lines.node("unproved")
}
