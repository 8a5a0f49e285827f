package export

import (
	"math"
	"strings"
	"sync"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// plan is the solution that is exported, and how it stands to the optimum.
type plan struct {
	in      solver.Instance
	shown   solver.Solution
	best    solver.Setting
	trial   solver.Setting // the shown setting if it is not the best, and otherwise zero
	options Options

	// These take long for many jobs, so each is found once, and only if a file needs it.
	times   func() *analysis.Times
	related func() analysis.Envelopes
	price   func() string // of the due times
}

func newPlan(in solver.Instance, s solver.Solution, options Options) *plan {
	// The algorithms agree on the optimum to far more digits than this.
	same := func(x, y float64) bool { return math.Abs(x-y) <= 1e-7*y }
	best := s.Setting
	if options.Trial == "" && !model.Unproved(s) {
		found := options.Best
		if found.Makespan == 0 {
			found, _ = s.Envelope.Best(in) // zero after an error
		}
		if found.Makespan != 0 && !(same(s.SpeedA, found.SpeedA) && same(s.SpeedB, found.SpeedB)) {
			best = found
		}
	}
	p := planBeside(in, s, best)
	p.options = options
	return p
}

func planBeside(in solver.Instance, s solver.Solution, best solver.Setting) *plan {
	p := &plan{in: in, shown: s, best: best}
	if best != s.Setting {
		p.trial = s.Setting
	}
	p.times = sync.OnceValue(func() *analysis.Times { return new(analysis.NewTimes(in, s)) })
	p.related = sync.OnceValue(func() analysis.Envelopes { return analysis.NewEnvelopes(in) })
	p.price = sync.OnceValue(func() string { return analysis.PriceOfDueTimes(in, s) })
	return p
}

// optimum returns the shown solution with the best setting, which is all that a trial knows of it.
func (p *plan) optimum() solver.Solution {
	s := p.shown
	s.Setting = p.best
	return s
}

// caveats returns what the plan leaves out or assumes.
func (p *plan) caveats() (sentences []string) {
	for _, caveat := range p.times().Caveats() {
		sentences = append(sentences, caveat.Text)
		if caveat.Topic == analysis.Lateness && !p.isTrial() && p.price() != "" {
			sentences = append(sentences, p.price())
		}
	}
	return sentences
}

// table returns the plan with one row a job. Its times hold only at the plan's
// speeds, so it says what those are unless they are the normal ones.
func (p *plan) table() format.Plan {
	var notes []string
	if p.isTrial() || !model.AtNormalSpeed(p.in) {
		notes = append(notes, p.caption())
	}
	if p.in.Note != "" {
		notes = append(notes, p.in.Note)
	}
	return format.Plan{Instance: p.in, Schedule: p.shown.Schedule, Order: p.order(), Notes: append(notes, p.caveats()...), Round: p.times().Round}
}

// order returns all the jobs in the order of work. Where the machines share none,
// that is by their first start, and those with no work come last.
func (p *plan) order() []int {
	if p.in.AllFlow() {
		return analysis.Sequence(p.in, p.shown)
	}
	times, order := p.times(), make([]int, 0, len(p.in.Jobs))
	for _, job := range times.Order {
		order = append(order, int(job))
	}
	for job := range p.in.Jobs {
		if times.End(job) == 0 {
			order = append(order, job)
		}
	}
	return order
}

func (p *plan) isTrial() bool { return p.trial != solver.Setting{} || p.options.Trial != "" }

// nameSuffix returns what a file's name says of the plan, such as "-trial-ratio-0.9".
func (p *plan) nameSuffix() string {
	switch ratio := analysis.Ratio(p.trial); {
	case !p.isTrial():
		return ""
	case ratio > 0 && !math.IsInf(ratio, 1):
		return "-trial-ratio-" + strings.ReplaceAll(words.Number(ratio), ",", "")
	}
	return "-trial"
}

// caption says which plan this is, and what it comes to.
func (p *plan) caption() string {
	if p.options.Trial != "" {
		return p.options.Trial
	}
	if p.isTrial() {
		return words.PlanName(p.in, p.trial) + ". " + words.Answer(p.in, p.trial) + " " + p.shortfall()
	}
	if model.Unproved(p.shown) {
		return words.Answer(p.in, p.best)
	}
	return "The best plan. " + words.Answer(p.in, p.best)
}

// shortfall compares a trial with the optimum.
func (p *plan) shortfall() string {
	if model.AtNormalSpeed(p.in) {
		return "At normal speed the makespan is " + words.Duration(p.in, p.best.Makespan) + "."
	}
	return "Its " + words.Goal(p.in) + " is " + words.Difference(p.in, p.trial, p.best) + "."
}

func (p *plan) chart(kind string) []byte {
	const width = 900
	var figure plot.Figure
	var name string
	switch e := p.shown.Envelope; kind {
	case "envelope.svg":
		var related analysis.Envelopes
		if len(e) > 0 {
			related = p.related().WithRoutes(p.in.Jobs)
		}
		name, figure = "Envelope and cost", plot.Ratios{Instance: p.in, Solution: solver.Solution{Setting: p.best, Envelope: e},
			Related: related, Trial: p.trial, Width: width}.Draw().Figure
		if model.AtNormalSpeed(p.in) {
			name = "Envelope"
		}
		if len(e) == 0 {
			name = "Speed ratios, for a shop without an envelope"
		}
	case "schedule.svg":
		name, figure = "Schedule", plot.Gantt{Instance: p.in, Solution: p.shown, Times: p.times(), Width: width}.Draw().Figure
	default:
		name, figure = "Trade-off", plot.Frontier{Instance: p.in, Settings: analysis.Frontier(p.in, p.optimum()), Chosen: p.best, Trial: p.trial, Width: width}.Draw().Figure
	}
	if p.options.Bare {
		return figure.File("")
	}
	if p.in.Title != "" {
		name = p.in.Title + ": " + name
	}
	return figure.File(name, strings.Join(append([]string{p.caption()}, p.caveats()...), " "))
}
