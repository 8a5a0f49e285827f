package charting

import (
	"cmp"
	"math"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/memo"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// Plan is the speeds and the schedule on display: the optimum, those at the
// marker, or another order. The screen, the printed page and the exports all show this one plan.
type Plan struct {
	analysis.Plan
	Source   engine.PlanID  // of the result, which a trial shares with the optimum
	Best     solver.Setting // of the result
	Headline string
	Times    analysis.Times
	Colours  plot.Colours
	Ratio    float64
	// Trial says how the plan compares with the optimum. It is empty for the optimum itself.
	Trial string
	// Refusal says why there is no plan at the marker, so that this is the optimum.
	Refusal string
	// Rule names the order if it is not the planned one. Trial then names it too, and compares the two.
	Rule string
}

// drawings caches what is made from the result.
type drawings struct {
	plan      memo.Last[planKey, Plan]
	reordered memo.Last[orderKey, *Plan]
	ratios    memo.Last[ratiosKey, plot.RatioFigure]
	gantt     memo.Last[ganttKey, plot.GanttFigure]
	frontier  memo.Last[ganttKey, plot.FrontierFigure]
}

type planKey struct {
	result *engine.Result
	marker float64
	found  *samples // if the plan is taken from them
}

type orderKey struct {
	planned *Plan
	rule    analysis.Rule
	own     string
}

// HasMarker reports whether there is a speed ratio to try: both machines have
// work, and the question is not for normal speed.
func (s *State) HasMarker() bool {
	r := s.solving.Result()
	return r != nil && !model.AtNormalSpeed(r.Instance) && analysis.BothWork(r.Instance) && analysis.HasCurves(r.Instance, r.Solution)
}

// Plan returns the plan on display, or nil if there is no result.
func (s *State) Plan() *Plan {
	planned, rule := s.Planned(), s.viewpoint.Rule
	if planned == nil || rule == analysis.Planned || !analysis.Fixed(planned.Instance) {
		return planned
	}
	return *s.reordered.Get(orderKey{planned, rule, s.viewpoint.OwnOrder}, func() *Plan {
		o, ok := rule.Apply(planned.Plan, s.viewpoint.OwnOrder)
		if !ok || slices.Equal(o.Order, analysis.Sequence(planned.Instance, planned.Solution)) {
			return planned
		}
		return &Plan{Plan: o.Plan, Source: planned.Source, Headline: o.Times.Answer(words.Headline(o.Instance, o.Solution)), Times: o.Times,
			Colours: plot.JobColours(len(o.Order), o.Solution.Schedule), Ratio: planned.Ratio, Rule: o.Name,
			Trial: o.Name + ". " + o.Against(planned.Plan)}
	})
}

// Planned is [State.Plan] as it is before another order is put on display.
func (s *State) Planned() *Plan {
	r, marker := s.solving.Result(), s.viewpoint.Marker
	if r == nil {
		return nil
	}
	key := planKey{r, marker, nil}
	if marker != 0 && s.searchesInWorker() && !s.RatiosLag() {
		key.found = s.sampler.found
	}
	return s.plan.Get(key, func() Plan {
		in, best := r.Instance, r.Solution
		p := Plan{Plan: analysis.Plan{Instance: in, Solution: best}, Source: r.PlanID(), Best: best.Setting, Headline: r.Headline, Ratio: analysis.Ratio(best.Setting)}
		var tried solver.Solution
		switch {
		case marker == 0 || !s.HasMarker():
		case !s.searchesInWorker():
			p.Ratio = marker
			tried, p.Refusal = tryRatio(r, marker)
		case key.found != nil:
			p.Ratio = marker
			tried, p.Refusal = trySample(r, key.found, marker)
		}
		if tried.Makespan > 0 {
			p.Solution, p.Headline, p.Trial = tried, r.Describe(tried), words.Trial(in, tried.Setting, best.Setting)
		}
		p.Times, p.Colours = analysis.NewTimes(in, p.Solution), plot.JobColours(len(in.Jobs), p.Solution.Schedule)
		p.Headline = p.Times.Answer(p.Headline)
		return p
	})
}

// tryRatio returns the best plan with a speed ratio, or says why there is none.
// Where the limits allow none, it leaves them aside.
func tryRatio(r *engine.Result, ratio float64) (plan solver.Solution, refusal string) {
	in, envelope := r.Instance, r.Solution.Envelope
	tried := analysis.BestAt(analysis.Stepless(in), envelope, ratio)
	if tried.Makespan > 0 {
		tried.Setting = analysis.OnSteps(in, envelope, tried.Setting)
	} else if !tried.Unproved {
		tried = analysis.BestAt(analysis.Unlimited(in), envelope, ratio)
	}
	return schedule(r, tried)
}

// trySample is tryRatio without a search: it takes the nearest of the worker's
// samples, which after a pause is at that very ratio.
func trySample(r *engine.Result, found *samples, ratio float64) (plan solver.Solution, refusal string) {
	all := slices.Clone(found.Best)
	for _, pair := range found.Pairs {
		all = append(all, analysis.Sample{Ratio: analysis.Ratio(pair.Setting), Setting: pair.Setting})
	}
	if len(all) == 0 {
		return schedule(r, analysis.Sample{Ratio: ratio})
	}
	return schedule(r, slices.MinFunc(all, func(x, y analysis.Sample) int { return cmp.Compare(math.Abs(x.Ratio-ratio), math.Abs(y.Ratio-ratio)) }))
}

func schedule(r *engine.Result, tried analysis.Sample) (plan solver.Solution, refusal string) {
	plan, err := solver.Schedule(analysis.Briefly(r.Instance), tried.SpeedA, tried.SpeedB) // it refuses the zeros of no setting
	plan.Envelope = r.Solution.Envelope
	if err == nil {
		return plan, ""
	}
	reason := "no speeds keep to the limits and the goal"
	if tried.Unproved || analysis.RefusedAsUnproved(err) {
		reason = "no plan is proved best, since jobs would queue at " + words.Machine(r.Instance, solver.MachineMiddle)
	}
	return plan, "At γ = " + words.Number(tried.Ratio) + " " + reason + ". This is the optimum instead."
}
