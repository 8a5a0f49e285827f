package plot

import (
	"fmt"
	"math"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Frontier is the trade-off of running cost against makespan.
type Frontier struct {
	Instance solver.Instance
	Settings []solver.Setting // efficient, by rising makespan; at least one
	Chosen   solver.Setting   // the optimum
	Trial    solver.Setting   // another plan to mark; zero for none
	Width    float64
}

// FrontierFigure is a drawn Frontier, from which a point can be picked.
type FrontierFigure struct {
	Figure
	settings []solver.Setting
	discrete bool
	time     scale
}

// Draw draws the chart.
func (c Frontier) Draw() FrontierFigure {
	in, first, last := c.Instance, c.Settings[0], c.Settings[len(c.Settings)-1]
	cheapest, dearest := last.Cost.Running(), first.Cost.Running()
	p := c.panel()
	title := withCurrency(in, "Running cost")
	if p.y.Log {
		title += " (log scale)"
	}
	// Where the orders are searched, a makespan between two samples may have no proved plan.
	discrete := analysis.Discrete(in) || model.Searched(in)
	var curve path
	var dots g.Group
	for i, s := range c.Settings {
		x, y, before := p.x.pixel(s.Makespan), p.y.pixel(s.Cost.Running()), curve.end
		if discrete && i > 0 { // between two pairs, the earlier one has to do
			p.extend(&curve, x, before.y)
		}
		if discrete && (i == 0 || x-before.x > 2 || y-before.y > 2) {
			dots = append(dots, dot("corner", x, y, 3.5).tooltip(settingText(in, s)))
		}
		p.extend(&curve, x, y)
	}
	chosen := "present choice"
	if c.Trial.Makespan > 0 {
		chosen = "optimum"
	}
	keys := []key{lineKey("curve", "Efficient frontier"), dotKey("optimum", words.Capital(chosen))}
	if model.Searched(in) && len(c.Settings) > 1 {
		keys[0] = dotKey("corner", "Proved best for its makespan")
	}
	nodes := g.Group{p.grid(title)}
	switch {
	case in.Deadline != 0:
		nodes, keys = append(nodes, p.band("excluded", in.Deadline, math.Inf(1))), append(keys, boxKey("excluded", "Past the deadline"))
	case in.Budget != 0:
		if in.Budget < p.y.To {
			nodes = append(nodes, rect("excluded", p.x.start, p.y.end, p.x.end-p.x.start, p.y.pixel(max(in.Budget, p.y.From))-p.y.end))
		}
		keys = append(keys, boxKey("excluded", "Over the budget"))
	}
	nodes = append(nodes, g.If(!model.Searched(in), curve.node("curve")), dots)
	description := fmt.Sprintf("The least running cost falls from %s at makespan %s to %s at %s. The %s is %s.", words.Money(in, dearest), words.Duration(in, first.Makespan),
		words.Money(in, cheapest), words.Duration(in, last.Makespan), chosen, settingText(in, c.Chosen))
	for _, s := range [...]solver.Setting{c.Chosen, c.Trial} {
		if x, y := p.x.pixel(s.Makespan), p.y.pixel(s.Cost.Running()); s.Makespan > 0 {
			p.taken = append(p.taken, box{x - 5, y - 5, x + 5, y + 5})
		}
	}
	if c.Trial.Makespan > 0 {
		nodes = append(nodes, c.mark(p, c.Trial, "corner", "this plan "), c.mark(p, c.Chosen, "optimum", "optimum "))
		keys = append(keys, dotKey("corner", words.PlanName(in, c.Trial)))
		description += " " + words.PlanName(in, c.Trial) + ": " + settingText(in, c.Trial) + "."
	} else {
		nodes = append(nodes, c.mark(p, c.Chosen, "optimum", ""))
	}
	axisTitle := "Makespan"
	if model.HasClock(in) && !p.x.Log {
		axisTitle = "When the work ends"
	}
	key, height := legend(c.Width, p.y.start+axisHeight, keys...)
	return FrontierFigure{newFigure(c.Width, height, description, append(nodes, timeAxis(in, p.x, p.y.start, axisTitle), key)), c.Settings, discrete, p.x}
}

// panel frames the frontier and the plans that are marked.
func (c Frontier) panel() *panel {
	times, costs := Range{From: math.Inf(1)}, Range{From: math.Inf(1)}
	for _, s := range append([]solver.Setting{c.Chosen, c.Trial}, c.Settings...) {
		if s.Makespan > 0 {
			times.From, times.To = min(times.From, s.Makespan), max(times.To, s.Makespan)
			costs.From, costs.To = min(costs.From, s.Cost.Running()), max(costs.To, s.Cost.Running())
		}
	}
	times.Log, costs.Log = times.To > 30*times.From, costs.From > 0 && costs.To > 200*costs.From
	return newPanel(times.padded(0.05, 0.05), costs.padded(0.1, 0.1), c.Width, titleHeight, 190)
}

func (c Frontier) mark(p *panel, s solver.Setting, style, name string) g.Node {
	x, y := p.x.pixel(s.Makespan), p.y.pixel(s.Cost.Running())
	label := name + "ends " + words.At(c.Instance, s.Makespan) + " for " + words.Money(c.Instance, s.Cost.Running())
	return g.Group{p.label("strong", label, point{x, y}), dot(style, x, y, 6).tooltip(settingText(c.Instance, s))}
}

// MakespanAt returns the makespan of the frontier's point nearest to a pixel.
func (f FrontierFigure) MakespanAt(x float64) float64 {
	wanted, nearest := f.time.value(x), f.settings[0].Makespan
	if !f.discrete {
		return min(max(wanted, nearest), f.settings[len(f.settings)-1].Makespan)
	}
	for _, s := range f.settings {
		if math.Abs(s.Makespan-wanted) < math.Abs(nearest-wanted) {
			nearest = s.Makespan
		}
	}
	return nearest
}
