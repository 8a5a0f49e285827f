package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"speedshop/solver/internal/sequencing"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Search tells what a search of the orders has proved.
type Search struct {
	// Proved says that no plan is better: none has fewer late jobs, a lower worst
	// lateness with as many, or a better objective with those. With speeds in a range,
	// an objective within 0.01% of its bound counts as proved.
	Proved bool
	// The best plan has at least this [Instance.Objective], and this many late jobs.
	// From [Schedule], the objective is the makespan.
	ObjectiveAtLeast float64
	LateAtLeast      int
	// Late is how many jobs are late in this plan. It is 0 unless the instance has OnTime.
	Late int
	// Overload is the first reason why some job must be late, or zero if there is no simple one.
	Overload Overload
}

// Overload says that the unpinned jobs that are due by some time cannot all end
// before a later one, even by themselves and at top speeds, after the pinned jobs.
type Overload struct {
	Jobs     int // how many they are
	Due, End float64
}

// MiddleError says that the queue at the middle machine lengthens Mitten's plan, and
// that the search of the orders ended without a proof. [Instance.BestFound] gives
// the search's plan instead, and [Instance.Effort] lets it go on for longer.
//
// Mitten's plan can be had all the same: list the jobs in its Order, set KeepOrder, and
// fix both speeds. Drop a deadline that it misses. With KeepOrder alone, Solve
// finds the best speeds for that order.
type MiddleError struct {
	// Bound is the makespan if no job had to queue. At these speeds no plan is shorter.
	Bound float64
	// Plan holds the speeds, the length and the costs of Mitten's plan.
	Plan Setting
	// Order holds all indices into Instance.Jobs, as that plan takes them.
	Order []int

	name string
}

func (e *MiddleError) Error() string {
	return fmt.Sprintf("jobs queue at the middle machine %.40q, and no plan could be proved best: "+
		"at speeds %.6g and %.6g no plan is shorter than %.6g, and Mitten's order takes %.6g; ask for the best plan found, or search for longer",
		e.name, e.Plan.SpeedA, e.Plan.SpeedB, roundedDown(e.Bound), e.Plan.Makespan)
}

// MittensPlan returns the textbook's plan for a shop with a middle machine: Mitten's
// order, at the speeds that would be best if no job had to queue. It is for a caller who
// wants that plan although [Solve] may find a better one.
//
// It returns nil where that would gain nothing: if the instance has no such plan or keeps
// due times, if the queue does not lengthen the plan, or if there are at most 10 unpinned
// jobs and their best order at those speeds is the best plan.
func MittensPlan(in Instance) *MiddleError {
	p, err := in.withoutEnvelope()
	if err != nil || in.NameMiddle == "" || in.keepsDueTimes() {
		return nil
	}
	relaxed, err := p.terms.Best(p.mitten, speeds.AnyRatio)
	if err != nil {
		return nil
	}
	at := relaxed.Speeds()
	offer, rounding := p.refusal(at), 1+p.mitten.Noise()
	if offer.Plan.Makespan <= offer.Bound*rounding {
		return nil
	}
	if p.mitten.Choices() <= sequencing.FewJobs {
		shortest, err := p.searchAt(at)
		if err == nil && (p.terms.Fixed() || shortest.Makespan <= max(relaxed.Makespan, in.Deadline)*rounding) {
			return nil
		}
	}
	return offer
}

// keepsDueTimes reports whether due times can change the plan.
func (in Instance) keepsDueTimes() bool {
	return in.OnTime && slices.ContainsFunc(in.Details, func(d Details) bool { return d.Due != "" })
}

// searched reports whether no rule gives the best order.
func (p *problem) searched() bool {
	return p.in.NameMiddle != "" && p.in.HasFixedTimes() || p.in.keepsDueTimes()
}

// orders returns the problem as the search of the orders takes it.
func (p *problem) orders() (sequencing.Problem, error) {
	orders := sequencing.Problem{Shop: p.mitten, Effort: cmp.Or(p.in.Effort, 1), Progress: p.progress}
	if !p.in.keepsDueTimes() {
		return orders, nil
	}
	due, err := p.in.DueTimes()
	if err != nil {
		return orders, err
	}
	jobs, _ := p.mitten.Jobs()
	orders.Due, orders.Firm = make([]float64, len(jobs)), make([]bool, len(jobs))
	for u, job := range jobs {
		orders.Due[u], orders.Firm[u] = due[job.Index], p.in.Jobs[job.Index].Firm && !math.IsInf(due[job.Index], 1)
	}
	return orders, nil
}

// search returns the best plan. Its speeds have the ratio, unless that is [speeds.AnyRatio].
func (p *problem) search(ratio float64) (Solution, error) {
	orders, err := p.orders()
	if err != nil {
		return Solution{}, err
	}
	result, err := orders.Best(p.terms, ratio)
	if err != nil {
		return Solution{}, p.in.explained(err, p.terms, p.mitten)
	}
	if !result.Proved && !p.acceptsUnproved() {
		relaxed, err := p.terms.Best(p.mitten, ratio)
		if err != nil {
			return Solution{}, err
		}
		return Solution{}, p.refusal(relaxed.Speeds())
	}
	return p.searchedPlan(result)
}

// searchAt returns the best plan at some speeds.
func (p *problem) searchAt(at shop.Speeds) (Solution, error) {
	orders, err := p.orders()
	if err != nil {
		return Solution{}, err
	}
	result := orders.At(at)
	if !result.Proved && !p.acceptsUnproved() {
		return Solution{}, p.refusal(at)
	}
	return p.searchedPlan(result)
}

func (p *problem) acceptsUnproved() bool { return p.in.OnTime || p.in.BestFound }

func (p *problem) refusal(at shop.Speeds) *MiddleError {
	order, bound, length := p.mitten.Mitten(at)
	return &MiddleError{bound, settingOf(p.terms.Setting(at.A, at.B, length)), order, p.in.NameMiddle}
}

func (p *problem) searchedPlan(result sequencing.Result) (Solution, error) {
	solution, err := p.withFixedTimes(p.mitten.Plan(result.Order, result.Speeds), result.Speeds)
	if err != nil {
		return Solution{}, err
	}
	if solution.Proof.Kind == SearchedOrder && !result.Shortest {
		solution.Proof.Kind = UnprovedOrder
	}
	solution.Search = &Search{result.Proved, result.ObjectiveAtLeast, result.LateAtLeast, result.Late, Overload(result.Overload)}
	return solution, nil
}

// SpeedUpToKeepDueTimes returns the least factor by which both top speeds must grow
// for every job to be on time, and to keep the deadline if there is one. It ignores
// costs, steps and a budget. Unless the factor is proved, a lower one may also do.
// It is 0 if no factor up to 1,000 was found.
func SpeedUpToKeepDueTimes(in Instance) (factor float64, proved bool, err error) {
	in.OnTime = true
	p, err := in.prepare()
	if err != nil {
		return 0, false, err
	}
	p.useMitten()
	orders, err := p.orders()
	if err != nil {
		return 0, false, err
	}
	factor, proved = orders.SpeedUp(p.terms)
	return factor, proved, nil
}
