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
	solution solver.Solution
	pairs    []analysis.Pair
	// The curve within the limits, and for comparison the one without them.
	allowed, unlimited []sample
	searched           []analysis.Sample // what the curve is made of, if there is no envelope
}

// sample is a point of a curve. Its value is +Inf where nothing is allowed.
type sample struct{ ratio, value float64 }

func sampleOf(in solver.Instance, s analysis.Sample) sample {
	if s.Makespan == 0 {
		return sample{s.Ratio, math.Inf(1)}
	}
	return sample{s.Ratio, in.Objective(s.Setting)}
}

func objectiveAt(in solver.Instance, e solver.Envelope, ratio float64) sample {
	return sampleOf(in, analysis.BestAt(analysis.Stepless(in), e, ratio))
}

// searchedCostCurve is the curve of a shop without an envelope, where each point takes a search.
func searchedCostCurve(in solver.Instance, s solver.Solution, curves *analysis.Curves, p *panel) costCurve {
	c := costCurve{panel: p, in: in, solution: s, pairs: curves.Pairs, searched: curves.Best}
	for _, found := range c.searched {
		c.allowed = append(c.allowed, sampleOf(in, found))
	}
	p.y.Range = c.valueRange()
	return c
}

func newCostCurve(in solver.Instance, s solver.Solution, pairs []analysis.Pair, p *panel) costCurve {
	c := costCurve{panel: p, in: in, solution: s, pairs: pairs}
	// The curve has corners at breakpoints and ends at limits; samples go there too.
	const samples = 120
	ratios := []float64{analysis.Ratio(s.Setting)}
	for i := range samples + 1 {
		ratios = append(ratios, p.x.At(float64(i)/samples))
	}
	if pieces := visible(s.Envelope, p.x); len(pieces) < samples {
		for _, piece := range pieces {
			ratios = append(ratios, piece.From)
		}
	}
	for _, gap := range analysis.Excluded(in) {
		ratios = append(ratios, gap.From, gap.To)
	}
	slices.Sort(ratios)
	for _, ratio := range slices.Compact(ratios) {
		if !p.x.Holds(ratio) {
			continue
		}
		if c.pairs == nil {
			c.allowed = append(c.allowed, objectiveAt(in, s.Envelope, ratio))
		}
		if analysis.Limited(analysis.Stepless(in)) {
			c.unlimited = append(c.unlimited, objectiveAt(analysis.Unlimited(in), s.Envelope, ratio))
		}
	}
	p.y.Range = c.valueRange()
	return c
}

func (c costCurve) stroke(curve []sample, style string) g.Node {
	var p path
	var lastX, lastY float64
	joined := false
	for _, s := range curve {
		x, y := c.x.pixel(s.ratio), c.y.pixel(s.value)
		switch finite := !math.IsInf(s.value, 1); {
		case finite && joined:
			p.line(x, y)
			c.avoid(lastX, max(lastY, c.y.end-9), x, max(y, c.y.end-9))
		case finite:
			p.move(x, y)
		}
		lastX, lastY, joined = x, y, !math.IsInf(s.value, 1)
	}
	return p.node(style)
}

func (c costCurve) draw() g.Node {
	goal, titled := words.Capital(words.Goal(c.in)), withCurrency
	if c.in.Budget != 0 {
		titled = withUnit
	}
	title := firstFitting((c.x.end+rightMargin)/bold, titled(c.in, goal+" at the best speeds for each ratio"), titled(c.in, goal+" for each ratio"))
	nodes := g.Group{c.grid(title), shadeExcluded(c.panel, c.in), shadeUnproved(c.panel, c.searched),
		c.clip(c.stroke(c.unlimited, "unlimited"), c.stroke(c.allowed, "curve")), c.drawPairs()}
	best := sample{analysis.Ratio(c.solution.Setting), c.in.Objective(c.solution.Setting)}
	mark := func(s sample, dotStyle, textStyle, name, value string) {
		if !c.holds(s.ratio, s.value) {
			return
		}
		x, y := c.x.pixel(s.ratio), c.y.pixel(s.value)
		label := c.label(textStyle, x, y, name+" "+value)
		if label == nil {
			label = c.label(textStyle, x, y, value)
		}
		nodes = append(nodes, dot(dotStyle, x, y, 4.5), label)
	}
	minima := slices.DeleteFunc(localMinima(c.allowed), func(i int) bool {
		// A few searches do not find a local minimum exactly, so they give it no figure.
		return c.searched != nil || c.depth(i) < 3 || math.Abs(c.x.pixel(c.allowed[i].ratio)-c.x.pixel(best.ratio)) < 12
	})
	// The optimum gets the digits that set it apart from the best other local minimum.
	var others []sample
	for _, i := range minima[:min(len(minima), 6)] {
		others = append(others, c.refine(i))
	}
	least := words.Objective(c.in, best.value)
	if len(others) > 0 {
		least = words.ObjectiveChange(c.in, best.value, slices.MinFunc(others, byValue).value).From
	}
	mark(best, "optimum", "strong", "optimum", least)
	for _, other := range others {
		mark(other, "corner", "", "local minimum", words.ObjectiveChange(c.in, best.value, other.value).To)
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
func (c costCurve) keys() keyList {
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
func (c costCurve) depth(i int) float64 {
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
func (c costCurve) refine(i int) sample {
	best, step := c.allowed[i], c.allowed[i+1].ratio-c.allowed[i-1].ratio
	for range 16 {
		step /= 2
		e := c.solution.Envelope
		best = slices.MinFunc([]sample{best, objectiveAt(c.in, e, best.ratio-step), objectiveAt(c.in, e, best.ratio+step)}, byValue)
	}
	return best
}

// valueRange frames the local minima and the ridges between them, and lets the steep
// sides leave the picture: beside them the minima would look flat.
func (c costCurve) valueRange() Range {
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
		values = []float64{c.in.Objective(c.solution.Setting)}
	}
	slices.Sort(values)
	low, high := values[0], values[(len(values)*3)/4]
	if best := c.in.Objective(c.solution.Setting); c.x.Holds(analysis.Ratio(c.solution.Setting)) {
		high = max(high, best) // on steps it lies above the curve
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
func (c costCurve) drawPairs() g.Node {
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
			nodes = append(nodes, dot(pairStyle(pair.Meets), x, y, 3).tooltip(settingText(c.in, pair.Setting)))
		}
	}
	return append(nodes, rug.node("axis"))
}

func pairStyle(meets bool) string {
	if meets {
		return "pair"
	}
	return "missed"
}

func settingText(in solver.Instance, s solver.Setting) string {
	a, b := words.Machines(in)
	return a + " at " + words.Speed(in, s.SpeedA) + ", " + b + " at " + words.Speed(in, s.SpeedB) + ": ends " + words.At(in, s.Makespan) +
		", running cost " + words.Money(in, s.Cost.Running())
}
