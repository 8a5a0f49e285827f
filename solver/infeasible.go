package solver

import (
	"fmt"
	"math"
	"strconv"

	"speedshop/solver/internal/sequencing"
	"speedshop/solver/internal/speeds"
)

// InfeasibleError says that no allowed speeds meet the deadline or the budget,
// and how near they can come.
type InfeasibleError struct {
	// Least is the earliest possible finish, or the least possible running cost.
	Least float64
	// Reached says that Least can be had: the instance is solved with Least as its
	// goal, and also with the rounded figure that the message gives. It is false
	// if speeds can come as close to Least as one likes but never get there, or if
	// OutOfRange is set.
	Reached bool
	// OutOfRange says that speeds do get to Least, but that it is no valid goal:
	// it is above 1e18, or its result does not fit a float64.
	OutOfRange bool
	// ForDueTimes says that Least is the running cost of a plan with as little lateness
	// as the top speeds allow. Without [Instance.OnTime] less may do.
	ForDueTimes bool
	// Unproved says that a search of the orders ended without a proof. Least is then that
	// of the best plan found: another may come nearer, or even meet the goal.
	Unproved bool

	message string
}

func (e *InfeasibleError) Error() string { return e.message }

// explained puts an error from the search for speeds or orders into the instance's terms.
func (in Instance) explained(err error, terms speeds.Terms, surface speeds.Surface) error {
	blame := func(b bool, fieldA, fieldB, reason string) error {
		if b {
			return invalid(fieldB, reason, in.MachineName(MachineB))
		}
		return invalid(fieldA, reason, in.MachineName(MachineA))
	}
	switch e := err.(type) {
	case *speeds.Unlimited:
		return blame(e.B, "cost.c1", "cost.c2", "is 0, so nothing holds back the speed of %.40q: give it a top speed, or a cost above 0")
	case *sequencing.NoTop:
		return blame(e.B, "speeds.a.max", "speeds.b.max", "is needed: some job is late however fast %.40q runs, so give it a top speed")
	case *sequencing.Shortfall:
		return in.unmetInSearch(e)
	case *speeds.Shortfall:
		return in.unmetGoal(*e, func(goal float64) bool {
			if in.Deadline != 0 {
				terms.Deadline = goal
			} else {
				terms.Budget = goal
			}
			_, err := terms.Best(surface, speeds.AnyRatio)
			return err == nil
		})
	}
	return err
}

// unmetGoal returns the error for a shortfall. It offers a goal only after it has
// tried it with solves.
func (in Instance) unmetGoal(s speeds.Shortfall, solves func(goal float64) bool) *InfeasibleError {
	meets := func(goal float64) bool { return goal >= minAmount && goal <= maxAmount && solves(goal) }
	if valid := min(max(s.Least, minAmount), maxAmount); valid != s.Least && meets(valid) {
		s.Least = valid // only rounding put it outside
	}
	err := &InfeasibleError{Least: s.Least}
	if s.Reached {
		err.Reached = meets(s.Least) && meets(roundedUp(s.Least))
		err.OutOfRange = !err.Reached
	}
	name, goal, why := "budget", in.Budget, err.whyNotBudget(in.Cost.BusyA != 0 || in.Cost.BusyB != 0)
	if in.Deadline != 0 {
		name, goal, why = "deadline", in.Deadline, err.whyNotDeadline(s.LimitedA, s.LimitedB)
	}
	switch {
	case s.Least > maxAmount:
		why += fmt.Sprintf("; a %s may be at most 1e18, so none can be met", name)
	case err.OutOfRange:
		why += fmt.Sprintf("; for a %s that tight the result does not fit a float64", name)
	}
	err.message = fmt.Sprintf("the %s of %g cannot be met: %s", name, goal, why)
	return err
}

// unmetInSearch is unmetGoal for a search of the orders, which has a plan for the goal that it names.
func (in Instance) unmetInSearch(s *sequencing.Shortfall) error {
	err := in.unmetGoal(s.Shortfall, func(goal float64) bool { return goal >= s.Least*(1-speeds.Slack) })
	err.Unproved, err.ForDueTimes = !s.Proved, in.Budget != 0
	switch {
	case err.Unproved && err.ForDueTimes:
		err.message = fmt.Sprintf("no plan was found that keeps the due times within the budget of %g: the cheapest found costs %.6g", in.Budget, roundedUp(err.Least))
	case err.Unproved:
		err.message = fmt.Sprintf("no plan was found that meets the deadline of %g: the shortest found takes %.6g", in.Deadline, roundedUp(err.Least))
	case err.ForDueTimes:
		err.message = fmt.Sprintf("the budget of %g cannot be met: keeping the due times as well as they can be kept costs %.6g", in.Budget, roundedUp(err.Least))
	}
	return err
}

func (e *InfeasibleError) whyNotDeadline(limitedA, limitedB bool) string {
	limits, other := "both machines at their limits", ""
	switch {
	case !limitedA && !limitedB:
		limits, other = "the setups, waits and ready times as they are", "each machine"
	case !limitedB:
		limits, other = "A at its limit", "B"
	case !limitedA:
		limits, other = "B at its limit", "A"
	}
	switch {
	case e.Reached:
		return fmt.Sprintf("the earliest possible finish is %.6g, with %s", roundedUp(e.Least), limits)
	case e.OutOfRange:
		return fmt.Sprintf("with %s the work takes at least %.6g", limits, roundedDown(e.Least))
	}
	return fmt.Sprintf("with %s the work takes longer than %.6g, however fast %s runs", limits, roundedDown(e.Least), other)
}

func (e *InfeasibleError) whyNotBudget(busy bool) string {
	cheapest := "lowest"
	if busy {
		cheapest = "thriftiest"
	}
	switch {
	case e.Reached:
		return fmt.Sprintf("the least possible running cost is %.6g, with both machines at their %s speeds", roundedUp(e.Least), cheapest)
	case e.OutOfRange:
		return fmt.Sprintf("at their %s speeds the machines cost at least %.6g", cheapest, roundedDown(e.Least))
	case busy:
		return fmt.Sprintf("with the costs while busy the running cost is above %.6g at any speeds", roundedDown(e.Least))
	}
	return fmt.Sprintf("one machine costs %.6g at its lowest speed, which leaves nothing to run the other", e.Least)
}

// roundedUp rounds to six digits, upwards unless x is above them only by rounding.
func roundedUp(x float64) float64 { return toSixDigits(x*(1-speeds.Slack/2), math.Ceil) }

// roundedDown rounds to six digits, downwards unless x is below them only by rounding.
func roundedDown(x float64) float64 { return toSixDigits(x*(1+speeds.Slack/2), math.Floor) }

// toSixDigits returns the very number that its six digits are read back as.
func toSixDigits(x float64, round func(float64) float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x))-5)
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(round(x/unit)*unit, 'g', 6, 64), 64)
	return rounded
}
