package engine

import (
	"errors"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Result is all that the page shows about an instance.
type Result struct {
	// Instance is what was solved. If its goal could not be met, Infeasible says why,
	// and Instance has the goal that is offered instead, or none.
	Instance   solver.Instance
	Infeasible analysis.Infeasibility

	// Failure says why there is no solution; the rest is then empty.
	Failure Failure
	NoWork  bool

	Solution solver.Solution
	Variants analysis.Variants
	Frontier []solver.Setting

	Headline, Proof, Remarks string
	Sensitivity              []string // see [analysis.Sensitivity]

	// What keeping the due times costs, what it would do, and what insisting on a late job would.
	PriceOfDueTimes, IfKept string
	IfInsisted              []analysis.Insistence

	// Partial marks the result of [Engine.Sketch], if Solve would add to it.
	Partial bool
}

// Failure is why an instance has no solution.
type Failure struct {
	Text  string
	Field string // the one to blame, if any, as a [solver.InputError] names it
	Job   int    // the one to blame, or -1; set only with a Field
}

func (r *Result) fail(err error) {
	r.Failure.Text, r.NoWork = words.Sentence(err.Error()), errors.Is(err, solver.ErrNoWork)
	input, blamed := errors.AsType[*solver.InputError](err)
	switch {
	case !r.Met(): // the error is of the goal that was tried instead
		r.Failure.Text = words.Sentence(r.Infeasible.Reason)
	case blamed:
		r.Failure.Field, r.Failure.Job = input.Field, input.Job
		r.Failure.Text = words.Sentence(analysis.ExplainInput(r.Instance, input))
	}
}

// complete adds what [Engine.Sketch] leaves out.
func (r *Result) complete() {
	if !r.Partial {
		return
	}
	in, s := r.Instance, r.Solution
	if len(s.Envelope) == 0 {
		r.Frontier = analysis.Frontier(in, s)
	}
	// These take further searches of the orders, which the first plan must not wait for.
	if r.Met() && s.Search != nil {
		r.Remarks = analysis.Remarks(in, s)
	}
	if r.Unproved() {
		r.PriceOfDueTimes = analysis.PriceOfDueTimes(in, s)
	}
	r.IfKept, r.IfInsisted = analysis.IfDueTimesWereKept(in, s), analysis.IfInsisted(in, s)
	r.Sensitivity, r.Partial = analysis.Sensitivity(in, s), false
}

// PlanID tells the results of one solve from those of any other.
type PlanID struct{ schedule *solver.Operation }

// PlanID is for a result that has a solution. It stays the same when the result is completed.
func (r *Result) PlanID() PlanID { return PlanID{&r.Solution.Schedule[0]} }

// Met reports whether the result meets the goal that was asked for.
func (r *Result) Met() bool { return r.Infeasible.Reason == "" }

// Unproved reports whether a longer search of the orders might give another result.
func (r *Result) Unproved() bool { return model.Unproved(r.Solution) || r.Infeasible.Unproved }

// describe puts the solution into words, which takes as long as a pass over the jobs.
func (r *Result) describe() {
	in, s := r.Instance, r.Solution
	r.Headline, r.Proof = r.Describe(s), words.Proof(in, s)
	if r.Met() && s.Search == nil {
		r.Remarks = analysis.Remarks(in, s)
	}
	if !r.Unproved() {
		r.PriceOfDueTimes = analysis.PriceOfDueTimes(in, s)
	}
}

// Describe answers the instance's question with a solution, and does not call a missed goal met.
func (r *Result) Describe(s solver.Solution) string {
	in := r.Instance
	if r.Met() || r.Infeasible.Goal == 0 {
		return words.Headline(in, s)
	}
	return words.Speeds(in, s.Setting) + " The work ends " + words.At(in, s.Makespan) + ", for a running cost of " + words.Money(in, s.Cost.Running()) + "."
}

// BestOrder returns the rows of a table whose jobs all go from A to B, in an
// order that is as good as the best schedule. Jobs without work come last.
func (r *Result) BestOrder() ([]int, error) {
	in, s := r.Instance, r.Solution
	if in.KeepOrder {
		best := r.Variants.Order.Best
		if best.Makespan == 0 {
			best = s.Setting
		}
		in.KeepOrder = false
		reordered, err := solver.Schedule(analysis.Briefly(in), best.SpeedA, best.SpeedB)
		if analysis.RefusedAsUnproved(err) || model.Unproved(reordered) {
			return nil, errors.New("finding another order takes a longer search: stop keeping the table’s order first")
		}
		if err != nil {
			return nil, err
		}
		s = reordered
	}
	return analysis.Sequence(in, s), nil
}
