package plot

import (
	"cmp"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// costCurve is the best objective at each speed ratio.
type costCurve struct {
	*panel
	in       solver.Instance
	envelope solver.Envelope
	best     sample
	pairs    []analysis.Pair
	// The curve within the limits, and for comparison the one without them.
	allowed, unlimited []sample
	searched           []analysis.Sample // what the curve is made of, if there is no envelope
}

// sample is a point of a curve. Its value is +Inf where nothing is allowed.
type sample struct{ ratio, value float64 }

func (c *costCurve) sampleOf(s analysis.Sample) sample {
	if s.Makespan == 0 {
		return sample{s.Ratio, math.Inf(1)}
	}
	return sample{s.Ratio, c.in.Objective(s.Setting)}
}

// newCostCurve also sets the panel's range of values. Without an envelope each point
// takes a search, so the curve is made of the samples that are given.
func newCostCurve(in solver.Instance, s solver.Solution, pairs []analysis.Pair, searched []analysis.Sample, p *panel) *costCurve {
	c := &costCurve{panel: p, in: in, envelope: s.Envelope, pairs: pairs, searched: searched}
	c.best = sample{analysis.Ratio(s.Setting), in.Objective(s.Setting)}
	for _, found := range searched {
		c.allowed = append(c.allowed, c.sampleOf(found))
	}
	if len(s.Envelope) > 0 {
		c.takeSamples()
	}
	p.y.Range = c.valueRange()
	return c
}

func (c *costCurve) takeSamples() {
	// The curve has corners at breakpoints and ends at limits; samples go there too.
	const samples = 120
	ratios := []float64{c.best.ratio}
	for i := range samples + 1 {
		ratios = append(ratios, c.x.At(float64(i)/samples))
	}
	if pieces := visible(c.envelope, c.x); len(pieces) < samples {
		for _, piece := range pieces {
			ratios = append(ratios, piece.From)
		}
	}
	for _, gap := range analysis.Excluded(c.in) {
		ratios = append(ratios, gap.From, gap.To)
	}
	slices.Sort(ratios)
	ratios = slices.DeleteFunc(slices.Compact(ratios), func(ratio float64) bool { return !c.x.Holds(ratio) })
	if c.pairs == nil {
		c.allowed = c.samples(analysis.Stepless(c.in), ratios...)
	}
	if analysis.Limited(analysis.Stepless(c.in)) {
		c.unlimited = c.samples(analysis.Unlimited(c.in), ratios...)
	}
}

// samples returns the best objective at some ratios, within the limits of an instance.
func (c *costCurve) samples(limits solver.Instance, ratios ...float64) []sample {
	curve := make([]sample, len(ratios))
	for i, ratio := range ratios {
		curve[i] = c.sampleOf(analysis.BestAt(limits, c.envelope, ratio))
	}
	return curve
}

func (c *costCurve) stroke(curve []sample, style string) g.Node {
	var line path
	for i, s := range curve {
		switch x, y := c.x.pixel(s.ratio), c.y.pixel(s.value); {
		case math.IsInf(s.value, 1):
		case i == 0 || math.IsInf(curve[i-1].value, 1):
			line.move(x, y)
		default:
			c.avoid(line.end.x, max(line.end.y, c.y.end-9), x, max(y, c.y.end-9))
			line.line(x, y)
		}
	}
	return line.node(style)
}

// plot draws the panel with its curves and pairs, over something that lies behind them.
func (c *costCurve) plot(title string, behind g.Node) g.Group {
	return g.Group{c.grid(title), shadeExcluded(c.panel, c.in), behind, c.clip(c.stroke(c.unlimited, "unlimited"), c.stroke(c.allowed, "curve")), c.drawPairs()}
}

// mark draws a point that is in view, with the first of some labels that finds room.
func (c *costCurve) mark(s sample, dotStyle, textStyle string, labels ...string) g.Node {
	if !c.holds(s.ratio, s.value) {
		return nil
	}
	x, y := c.x.pixel(s.ratio), c.y.pixel(s.value)
	var label g.Node
	for i := 0; i < len(labels) && label == nil; i++ {
		label = c.label(textStyle, labels[i], point{x, y})
	}
	return g.Group{dot(dotStyle, x, y, 4.5), label}
}

// draw draws the curve with its optimum and its other local minima.
func (c *costCurve) draw() g.Node {
	goal, titled := words.Capital(words.Goal(c.in)), withCurrency
	if c.in.Budget != 0 {
		titled = withUnit
	}
	title := firstFitting((c.x.end+rightMargin)/bold, titled(c.in, goal+" at the best speeds for each ratio"), titled(c.in, goal+" for each ratio"))
	nodes, best := c.plot(title, shadeUnproved(c.panel, c.searched)), c.best
	const mostMarked = 6
	var others []sample
	for _, i := range localMinima(c.allowed) {
		apart := math.Abs(c.x.pixel(c.allowed[i].ratio)-c.x.pixel(best.ratio)) >= 12
		// A few searches do not find a local minimum exactly, so they give it no figure.
		if c.searched == nil && apart && c.depth(i) >= 3 && len(others) < mostMarked {
			others = append(others, c.refine(i))
		}
	}
	// The optimum gets the digits that set it apart from the best other local minimum.
	least := words.Objective(c.in, best.value)
	if len(others) > 0 {
		least = words.ObjectiveChange(c.in, best.value, slices.MinFunc(others, byValue).value).From
	}
	nodes = append(nodes, c.mark(best, "optimum", "strong", "optimum "+least, least))
	for _, other := range others {
		value := words.ObjectiveChange(c.in, best.value, other.value).To
		nodes = append(nodes, c.mark(other, "corner", "", "local minimum "+value, value))
	}
	return nodes
}

// withCurrency adds the instance's currency to the title of an axis.
func withCurrency(in solver.Instance, title string) string {
	if currency := words.Currency(in); currency != "" {
		return title + ", in " + currency
	}
	return title
}

// keys returns the legend of what is in view.
func (c *costCurve) keys() keyList {
	keys, pairs := keyList{dotKey("optimum", "Optimum")}, c.pairs
	keys.addIf(pairs == nil && model.HasSteps(c.in), lineKey("curve", "If speeds had no steps"))
	for i, s := range c.unlimited {
		hidden := c.allowed != nil && c.allowed[i].value-s.value < (c.y.To-c.y.From)/100
		if c.y.Holds(s.value) && !hidden {
			keys = append(keys, lineKey("unlimited", "No limits"))
			break
		}
	}
	inView := func(gap analysis.Interval) bool { return gap.From < c.x.To && gap.To > c.x.From }
	keys.addIf(slices.ContainsFunc(analysis.Excluded(c.in), inView), boxKey("excluded", "Ruled out"))
	keys.addIf(pairs != nil, dotKey("pair", "Speed pair"))
	keys.addIf(slices.ContainsFunc(pairs, func(p analysis.Pair) bool { return !p.Meets }), dotKey("missed", "Misses goal"))
	return keys
}

// localMinima returns the positions of a curve's local minima.
func localMinima(curve []sample) (minima []int) {
	for i := 1; i+1 < len(curve); i++ {
		if v := curve[i].value; v < curve[i-1].value*(1-1e-12) && v <= curve[i+1].value {
			minima = append(minima, i)
		}
	}
	return minima
}

// depth returns how many pixels the curve rises on both sides of a local minimum.
func (c *costCurve) depth(i int) float64 {
	rim := math.Inf(1)
	for _, step := range [...]int{-1, 1} {
		k := i
		for k+step >= 0 && k+step < len(c.allowed) && c.allowed[k+step].value >= c.allowed[k].value {
			k += step
		}
		rim = min(rim, c.allowed[k].value)
	}
	return c.y.pixel(c.allowed[i].value) - c.y.pixel(rim)
}

// refine closes in on the local minimum at a position.
func (c *costCurve) refine(i int) sample {
	best, step := c.allowed[i], c.allowed[i+1].ratio-c.allowed[i-1].ratio
	for range 16 {
		step /= 2
		beside := c.samples(analysis.Stepless(c.in), best.ratio-step, best.ratio+step)
		best = slices.MinFunc([]sample{best, beside[0], beside[1]}, byValue)
	}
	return best
}

// valueRange frames the local minima and the ridges between them, and lets the steep
// sides leave the picture: beside them the minima would look flat.
func (c *costCurve) valueRange() Range {
	var values []float64
	for _, s := range c.allowed {
		values = append(values, s.value)
	}
	for _, pair := range c.pairs {
		if pair.Meets && c.x.Holds(analysis.Ratio(pair.Setting)) {
			values = append(values, c.in.Objective(pair.Setting))
		}
	}
	values = slices.DeleteFunc(values, func(v float64) bool { return math.IsInf(v, 1) })
	if len(values) == 0 {
		values = []float64{c.best.value}
	}
	slices.Sort(values)
	low, high := values[0], values[(len(values)*3)/4]
	if c.x.Holds(c.best.ratio) {
		high = max(high, c.best.value) // on steps it lies above the curve
	}
	if c.pairs != nil || low == high {
		high = max(high, 1.1*low) // a lone point needs no magnifying
	}
	if minima := localMinima(c.allowed); len(minima) > 1 {
		ridge := slices.MaxFunc(c.allowed[minima[0]:minima[len(minima)-1]], byValue).value
		if !math.IsInf(ridge, 1) {
			high = max(ridge+0.8*(ridge-low), low+(high-low)/20)
		}
	}
	if len(c.unlimited) > 0 { // it gives context, unless it is so far below that the rest would look flat
		if free := slices.MinFunc(c.unlimited, byValue).value; free > low-5*(high-low) {
			low = min(low, free)
		}
	}
	return Range{From: low, To: max(high, low*(1+1e-6))}.padded(0.3, 0.18)
}

func byValue(s, t sample) int { return cmp.Compare(s.value, t.value) }

// drawPairs marks each level pair on the axis and, where it is in view, at its
// objective. Of pairs that share a few pixels, one is drawn.
func (c *costCurve) drawPairs() g.Node {
	var rug path
	var nodes g.Group
	drawn := map[[2]int]bool{}
	for _, pair := range c.pairs {
		ratio, value := analysis.Ratio(pair.Setting), c.in.Objective(pair.Setting)
		x, y := c.x.pixel(ratio), c.y.pixel(value)
		if spot := [2]int{int(x), -1}; c.x.Holds(ratio) && !drawn[spot] {
			drawn[spot] = true
			rug.move(x, c.y.start).line(x, c.y.start-6)
		}
		if spot := [2]int{int(x / 8), int(y / 8)}; c.holds(ratio, value) && !drawn[spot] {
			drawn[spot] = true
			c.taken = append(c.taken, box{x - 3, y - 3, x + 3, y + 3})
			style := "missed"
			if pair.Meets {
				style = "pair"
			}
			nodes = append(nodes, dot(style, x, y, 3).tooltip(settingText(c.in, pair.Setting)))
		}
	}
	return append(nodes, rug.node("axis"))
}

func settingText(in solver.Instance, s solver.Setting) string {
	a, b := words.Machines(in)
	return a + " at " + words.Speed(in, s.SpeedA) + ", " + b + " at " + words.Speed(in, s.SpeedB) + ": ends " + words.At(in, s.Makespan) +
		", running cost " + words.Money(in, s.Cost.Running())
}
