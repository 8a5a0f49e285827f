package analysis

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Variants says how the same jobs fare under other rules, which takes further solves.
// It holds only numbers and envelopes, so that a worker can send it.
type Variants struct {
	Envelopes
	Waiting Variant // under NoWait: the same shop if jobs could wait
	Order   Variant // the table's own order or, under KeepOrder, the best one
	Pins    Variant // the same shop with its jobs free to move
}

// Envelopes belong to shops that are akin to the instance's. They depend on its
// work, routes and rules alone. Each is nil where it does not apply, and all are
// with fixed times.
type Envelopes struct {
	// Flow and Reverse are of the jobs of that route alone, where other jobs may
	// hide them in the instance's own. Their bounds do not index the instance's jobs.
	Flow, Reverse solver.Envelope
	WithWaiting   solver.Envelope // for Variants.Waiting
	OtherOrder    solver.Envelope // for Variants.Order
	WithoutPins   solver.Envelope // for Variants.Pins
}

// Variant is how the same jobs fare under one other rule.
type Variant struct {
	Makespan float64        // at the speeds of the result; 0 if there is no such variant
	Best     solver.Setting // at its own best speeds; zero if none meet the goal
	// Late is how many jobs are late in its best plan, and MoreLate how many more than
	// in the result. Both are 0 if they were not counted.
	Late, MoreLate int
}

// NewVariants finds the variants of an instance whose best plan is given.
func NewVariants(in solver.Instance, s solver.Solution) Variants {
	return NewEnvelopes(in).WithRoutes(in.Jobs).Variants(in, s)
}

// NewEnvelopes finds the envelopes that [Envelopes.Variants] needs.
func NewEnvelopes(in solver.Instance) Envelopes {
	return Envelopes{WithWaiting: envelopeOf(withWaiting(in)), OtherOrder: envelopeOf(inOtherOrder(in)), WithoutPins: envelopeOf(withoutPins(in))}
}

// WithRoutes adds those of each route alone, which only a chart shows.
func (e Envelopes) WithRoutes(jobs []solver.Job) Envelopes {
	e.Flow, e.Reverse = routeAlone(jobs, solver.Flow), routeAlone(jobs, solver.Reverse)
	return e
}

// These three return a variant shop, which has no jobs if there is no such variant.

func withWaiting(in solver.Instance) solver.Instance {
	if !in.NoWait {
		return solver.Instance{}
	}
	in.NoWait = false
	return in
}

func inOtherOrder(in solver.Instance) solver.Instance {
	if len(in.Jobs) < 2 || !in.AllFlow() {
		return solver.Instance{}
	}
	in.KeepOrder = !in.KeepOrder
	return in
}

func withoutPins(in solver.Instance) solver.Instance {
	first := model.LastInProgress(in) + 1
	if in.KeepOrder || !slices.ContainsFunc(in.Jobs[first:], func(job solver.Job) bool { return job.Pinned }) {
		return solver.Instance{}
	}
	in.Jobs = slices.Clone(in.Jobs)
	for i := first; i < len(in.Jobs); i++ {
		in.Jobs[i].Pinned = false
	}
	return in
}

// Variants is [NewVariants] for an instance with the same work, routes and rules as
// the one that gave the envelopes. Only with fixed times or due times does it solve anything.
func (e Envelopes) Variants(in solver.Instance, s solver.Solution) Variants {
	best := s.Setting
	switch {
	case model.Unproved(s):
		return Variants{}
	case !hasEnvelope(in), countsLate(in) && !in.NoWait && in.AllFlow():
		return Variants{Envelopes: e, Order: solvedVariant(in, s, inOtherOrder(in)), Pins: solvedVariant(in, s, withoutPins(in))}
	}
	variant := func(other solver.Envelope) (r Variant) {
		if len(other) == 0 {
			return r
		}
		r.Makespan = best.Makespan
		if HasRatio(other) {
			r.Makespan = makespanAt(in, other, best.SpeedA, best.SpeedB)
		}
		r.Best, _ = other.Best(in) // zero if the goal is out of reach
		return r
	}
	return Variants{e, variant(e.WithWaiting), variant(e.OtherOrder), variant(e.WithoutPins)}
}

func hasEnvelope(in solver.Instance) bool { return !in.HasFixedTimes() && !model.KeepsDueTimes(in) }

func countsLate(in solver.Instance) bool {
	return model.HasDueTimes(in) && (in.OnTime || len(in.Jobs) <= mostForecast)
}

// solvedVariant solves another shop than that of a plan. There is no variant if that is not proved.
func solvedVariant(in solver.Instance, s solver.Solution, other solver.Instance) Variant {
	if len(other.Jobs) == 0 {
		return Variant{}
	}
	same, err := solver.Schedule(Briefly(other), s.SpeedA, s.SpeedB)
	if err != nil || model.Unproved(same) {
		return Variant{}
	}
	own, err := solveBriefly(other)
	if _, infeasible := errors.AsType[*solver.InfeasibleError](err); err != nil && !infeasible {
		return Variant{}
	}
	v := Variant{Makespan: same.Makespan, Best: own.Setting}
	if err == nil && countsLate(in) {
		v.Late = countLate(other, own)
		v.MoreLate = v.Late - countLate(in, s)
	}
	if model.KeepsDueTimes(in) && !Fixed(in) { // at the same speeds other jobs may be late
		v.Makespan = s.Makespan
	}
	return v
}

// withLateness adds to a variant's sentence what would become of the due times. Where
// those are kept they count first, so that their change is all there is to say.
func (r Variant) withLateness(in solver.Instance, lead, sentence string) string {
	switch {
	case in.OnTime && r.MoreLate != 0:
		return lead + " " + wouldBeLate(r.Late) + "."
	case in.OnTime && r.Late > 0:
		return lead + " as many jobs would be late."
	case r.MoreLate != 0:
		return sentence + " " + lead + " " + wouldBeLate(r.Late) + "."
	}
	return sentence
}

// envelopeOf returns the envelope of an instance's jobs and rules, or nil if it
// has none or no work, or is too large for its kind of shop.
func envelopeOf(in solver.Instance) solver.Envelope {
	if len(in.Jobs) == 0 || !hasEnvelope(in) {
		return nil
	}
	s, _ := solver.Solve(solver.Instance{Jobs: in.Jobs, NoWait: in.NoWait, KeepOrder: in.KeepOrder, Cost: solver.DefaultCost()})
	return s.Envelope
}

func routeAlone(jobs []solver.Job, route solver.Route) solver.Envelope {
	count := 0
	for i := range jobs {
		if jobs[i].Route == route {
			count++
		}
	}
	if count == 0 || count == len(jobs) {
		return nil
	}
	return envelopeOf(solver.Instance{Jobs: slices.DeleteFunc(slices.Clone(jobs), func(job solver.Job) bool { return job.Route != route })})
}

// WaitingSentence gives the price of not waiting. It is empty for a shop in
// which jobs may wait.
func (x Variants) WaitingSentence(in solver.Instance, best solver.Setting) string {
	if x.Waiting.Makespan == 0 {
		return ""
	}
	if outcome := x.Waiting.against(in, best); outcome != "" {
		return "Not waiting has a price: if jobs could wait between the machines, " + outcome + "."
	}
	return "Not waiting has no price here: letting jobs wait between the machines would gain nothing."
}

// OrderSentence says how the table's own order compares with the best one. It is
// empty unless there are several jobs and all go from A to B.
func (x Variants) OrderSentence(in solver.Instance, best solver.Setting) string {
	switch {
	case x.Order.Makespan == 0:
		return ""
	case in.KeepOrder:
		return x.Order.withLateness(in, "In the best order", x.orderOutcome(in, best))
	}
	return x.Order.withLateness(in, "In the table’s own order", x.orderOutcome(in, best))
}

func (x Variants) orderOutcome(in solver.Instance, best solver.Setting) string {
	outcome := x.Order.against(in, best)
	if outcome == "" {
		return "The table’s own order is as good as the best."
	}
	switch overrides := overridesPins(in); {
	case overrides && in.KeepOrder:
		return "The table’s own order ignores the pins: with the pinned jobs first " + outcome + "."
	case overrides:
		return "In the table’s own order, which ignores the pins, " + outcome + "."
	case in.KeepOrder:
		return "The table’s own order is not the best: in the best order " + outcome + "."
	default:
		return "In the table’s own order " + outcome + "."
	}
}

// overridesPins reports whether the table lists a pinned job after one that is not.
func overridesPins(in solver.Instance) bool {
	for i := 1; i < len(in.Jobs); i++ {
		if in.Jobs[i].Pinned && !in.Jobs[i-1].Pinned {
			return true
		}
	}
	return false
}

// PinsSentence gives the price of the pins. It is empty unless freeing the jobs
// would gain enough to act on: fewer late jobs, or a hundredth of the time or the cost.
func (x Variants) PinsSentence(in solver.Instance, best solver.Setting) string {
	const trifle = 0.01
	free := x.Pins
	if free.Best == (solver.Setting{}) {
		return ""
	}
	pins := "pins"
	if last := model.LastInProgress(in); last >= 0 {
		pins += " after " + words.Job(in, last)
	}
	outcome, gain := free.against(in, best), 1-free.Best.Makespan/best.Makespan
	if !Fixed(in) && in.Budget == 0 { // the speeds would be chosen anew, so only the cost counts
		outcome, gain = free.costChange(in, best), 1-in.Objective(free.Best)/in.Objective(best)
	}
	lateCountsFirst := in.OnTime && (free.Late > 0 || free.MoreLate != 0)
	switch {
	case gain >= trifle && !lateCountsFirst:
		return free.withLateness(in, "Without the "+pins, "The "+pins+" have a price: without them "+outcome+".")
	case free.MoreLate < 0:
		return "Without the " + pins + " " + wouldBeLate(free.Late) + "."
	}
	return ""
}

// costChange says how the objective would change with the variant's own speeds, if at all.
func (r Variant) costChange(in solver.Instance, best solver.Setting) string {
	cost := words.ObjectiveChange(in, in.Objective(best), in.Objective(r.Best))
	if cost.Sign == 0 {
		return ""
	}
	return fmt.Sprintf("the %s would %s by %s to %s", words.Goal(in), cost.Pick("fall", "rise"), cost.Amount(), cost.To)
}

// against says what would be different under the variant's rule, if anything.
func (r Variant) against(in solver.Instance, best solver.Setting) string {
	ending := func(makespan float64, condition string) string {
		time := words.MomentChange(in, best.Makespan, makespan)
		if time.Sign == 0 {
			return ""
		}
		return fmt.Sprintf("the work would end %s %s%s, %s %s", time.Amount(), time.Pick("earlier", "later"), condition, words.Preposition(in, makespan), time.To)
	}
	missed := r.Best == solver.Setting{}
	switch {
	case Fixed(in) && missed && in.Deadline != 0:
		return ending(r.Makespan, "") + ", and so miss the deadline"
	case Fixed(in):
		return ending(r.Makespan, "")
	case in.Budget != 0 && !missed: // the finish is then all that counts
		return ending(r.Best.Makespan, " on the same budget")
	}
	var clauses []string
	if clause := ending(r.Makespan, " at these speeds"); clause != "" {
		clauses = append(clauses, clause)
	}
	const anew = "with speeds chosen anew "
	switch cost := r.costChange(in, best); {
	case missed && in.Deadline != 0:
		clauses = append(clauses, "no allowed speeds would meet the deadline")
	case !missed && cost != "":
		clauses = append(clauses, anew+cost)
	case !missed && clauses != nil:
		clauses = append(clauses, anew+"the "+words.Goal(in)+" would be the same")
	}
	return strings.Join(clauses, "; ")
}
