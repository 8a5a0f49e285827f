package plot

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/words"
)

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
