package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"speedshop/solver/internal/shop"
)

// Check returns an error unless the solution's schedule is feasible for the
// instance's jobs, routes, fixed times, pins and rules at the solution's speeds,
// and ends at its makespan. It does not judge whether the schedule is the shortest. It shares no
// logic with the code that builds schedules, and takes operations in any order.
//
// Under OnTime no more jobs may be late than the solution's Search says. If it has
// none and some job is late, Check solves the instance to learn how many must be.
func Check(in Instance, s Solution) error {
	c := checker{in, s, make([][3]*Operation, len(in.Jobs))}
	for _, check := range [...]func() error{c.operations, c.durations, c.routes, c.waits, c.machines, c.order, c.overtaking, c.dueTimes} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

// checkTolerance is the fraction by which times may be off, so that they can pass
// through text.
const checkTolerance = 1e-12

func notBefore(time, other float64) bool { return time >= other*(1-checkTolerance) }

var allMachines = [...]Machine{MachineA, MachineMiddle, MachineB}

type checker struct {
	in     Instance
	s      Solution
	visits [][3]*Operation // by job and machine; nil where there is none
}

// operations fills in the visits, and checks the makespan.
func (c *checker) operations() error {
	var last float64
	for i := range c.s.Schedule {
		op := &c.s.Schedule[i]
		switch {
		case op.Job < 0 || op.Job >= len(c.visits) || op.Machine > MachineMiddle || op.Machine == MachineMiddle && c.in.NameMiddle == "":
			return fmt.Errorf("operation %d names a job or machine that does not exist", i)
		case c.visits[op.Job][op.Machine] != nil:
			return fmt.Errorf("%s visits %v twice", c.in.describe(op.Job), op.Machine)
		case !(op.Start >= 0 && op.End >= op.Start) || math.IsInf(op.End, 0):
			return fmt.Errorf("%s runs on %v from %g to %g", c.in.describe(op.Job), op.Machine, op.Start, op.End)
		}
		if ready := [...]float64{c.in.ReadyA, c.in.ReadyB, 0}[op.Machine]; !notBefore(op.Start, ready) {
			return fmt.Errorf("%s starts on %v at %g, before it is ready at %g", c.in.describe(op.Job), op.Machine, op.Start, ready)
		}
		c.visits[op.Job][op.Machine], last = op, max(last, op.End)
	}
	if !(math.Abs(last-c.s.Makespan) <= checkTolerance*last) {
		return fmt.Errorf("the schedule ends at %g, not at the makespan %g", last, c.s.Makespan)
	}
	return nil
}

func (c *checker) durations() error {
	speeds := [2]float64{c.s.SpeedA, c.s.SpeedB}
	for j := range c.in.Jobs {
		job := &c.in.Jobs[j]
		fixed := [3]float64{job.SetupA, job.SetupB}
		if c.in.NameMiddle != "" {
			fixed[MachineMiddle] = job.Wait
		}
		for machine, work := range [3]float64{job.A, job.B} {
			needed, uses := fixed[machine], work != 0 || fixed[machine] != 0
			if work != 0 {
				needed += work / speeds[machine]
			}
			switch op := c.visits[j][machine]; {
			case op == nil && uses:
				return fmt.Errorf("%s never visits %v", c.in.describe(j), Machine(machine))
			case op != nil && !uses:
				return fmt.Errorf("%s visits %v, where it has no work", c.in.describe(j), op.Machine)
			case op != nil && !(math.Abs(op.End-op.Start-needed) <= checkTolerance*op.End):
				return fmt.Errorf("%s gets %g on %v but needs %g", c.in.describe(j), op.End-op.Start, op.Machine, needed)
			}
		}
	}
	return nil
}

func (c *checker) routes() error {
	for j := range c.in.Jobs {
		switch job, a, b := &c.in.Jobs[j], c.visits[j][MachineA], c.visits[j][MachineB]; {
		case job.Route != Flow && (c.in.NoWait || c.in.KeepOrder):
			return c.in.routeAgainstRules()
		case a == nil || b == nil:
		case job.Route == Flow && !notBefore(b.Start, a.End):
			return fmt.Errorf("%s starts on B before it has left A", c.in.describe(j))
		case job.Route == Reverse && !notBefore(a.Start, b.End):
			return fmt.Errorf("%s starts on A before it has left B", c.in.describe(j))
		case !notBefore(b.Start, a.End) && !notBefore(a.Start, b.End):
			return fmt.Errorf("%s is on both machines at once", c.in.describe(j))
		case c.in.NoWait && !notBefore(a.End, b.Start):
			return fmt.Errorf("%s waits from %g to %g between A and B", c.in.describe(j), a.End, b.Start)
		}
	}
	return nil
}

// waits checks each job's way from A to B. If it skips A, its wait counts from time 0.
func (c *checker) waits() error {
	for j, visits := range c.visits {
		var left float64
		if a := visits[MachineA]; a != nil {
			left = a.End
		}
		wait := c.in.Jobs[j].Wait
		if middle := visits[MachineMiddle]; middle != nil {
			if !notBefore(middle.Start, left) {
				return fmt.Errorf("%s starts on the middle machine before it has left A", c.in.describe(j))
			}
			left = middle.Start
		}
		if b := visits[MachineB]; b != nil && wait != 0 && !notBefore(b.Start, left+wait) {
			return fmt.Errorf("%s starts on B at %g, before its wait ends at %g", c.in.describe(j), b.Start, left+wait)
		}
	}
	return nil
}

// turn returns a job's operation on a machine, if it has one. With no waiting, a
// job that has work on only one machine still takes its turn on the other, as an
// operation of no length.
func (c *checker) turn(job int, machine Machine) (Operation, bool) {
	if here := c.visits[job][machine]; here != nil {
		return *here, true
	}
	switch there := cmp.Or(c.visits[job][MachineA], c.visits[job][MachineB]); {
	case there == nil || !c.in.NoWait || machine == MachineMiddle:
		return Operation{}, false
	case machine == MachineA:
		return Operation{Job: job, Machine: machine, Start: there.Start, End: there.Start}, true
	default:
		return Operation{Job: job, Machine: machine, Start: there.End, End: there.End}, true
	}
}

// turns returns the turns on a machine, in the order of the jobs.
func (c *checker) turns(machine Machine) []Operation {
	turns := make([]Operation, 0, len(c.visits))
	for job := range c.visits {
		if op, ok := c.turn(job, machine); ok {
			turns = append(turns, op)
		}
	}
	return turns
}

func (c *checker) turnsByTime(machine Machine) []Operation {
	turns := c.turns(machine)
	slices.SortFunc(turns, func(x, y Operation) int {
		return cmp.Or(cmp.Compare(x.Start, y.Start), cmp.Compare(x.End, y.End))
	})
	return turns
}

// machines checks that each machine does one job at a time.
func (c *checker) machines() error {
	for _, machine := range allMachines {
		var last Operation // of those so far, the one that ends last
		for _, op := range c.turnsByTime(machine) {
			// Rounding may sort a turn of no length just after one that it precedes.
			if !notBefore(op.Start, last.End) && !notBefore(last.Start, op.End) {
				return fmt.Errorf("%s and %s overlap on %v", c.in.describe(last.Job), c.in.describe(op.Job), machine)
			}
			if op.End > last.End {
				last = op
			}
		}
	}
	return nil
}

// order checks that each machine takes the pinned jobs first, as they are listed.
func (c *checker) order() error {
	rule := "the pins"
	if c.in.KeepOrder {
		rule = "the given order"
	} else if !slices.ContainsFunc(c.in.Jobs, func(job Job) bool { return job.Pinned }) {
		return nil
	}
	for _, machine := range allMachines {
		var last Operation // of the pinned jobs so far
		turns := c.turns(machine)
		for _, pinned := range [...]bool{true, false} {
			for _, op := range turns {
				if pinned != (c.in.KeepOrder || c.in.Jobs[op.Job].Pinned) {
					continue
				}
				if !notBefore(op.Start, last.End) {
					return fmt.Errorf("%s comes before %s on %v, against %s", c.in.describe(op.Job), c.in.describe(last.Job), machine, rule)
				}
				if pinned {
					last = op
				}
			}
		}
	}
	return nil
}

// overtaking checks that with fixed times any two machines take the jobs that they
// share in one order.
func (c *checker) overtaking() error {
	if !c.in.HasFixedTimes() && !c.in.keepsDueTimes() {
		return nil
	}
	for i, earlier := range allMachines[:2] {
		turns := c.turnsByTime(earlier)
		for _, later := range allMachines[i+1:] {
			var last *Operation // on the later machine
			for _, op := range turns {
				next := c.visits[op.Job][later]
				if next == nil {
					continue
				}
				// Stays too short for the clock to tell apart have no order.
				if last != nil && !notBefore(next.Start, last.End) && !notBefore(c.visits[last.Job][earlier].Start, op.End) {
					return fmt.Errorf("%s overtakes %s between %v and %v", c.in.describe(op.Job), c.in.describe(last.Job), earlier, later)
				}
				last = next
			}
		}
	}
	return nil
}

// dueTimes checks that no more jobs are late than must be.
func (c *checker) dueTimes() error {
	if !c.in.OnTime {
		return nil
	}
	due, err := c.in.DueTimes()
	if err != nil {
		return err
	}
	var late []int
	for j := range due {
		isLate := func(op *Operation) bool { return op != nil && op.End > shop.Graced(due[j]) }
		if slices.ContainsFunc(c.visits[j][:], isLate) {
			late = append(late, j)
		}
	}
	search := c.s.Search
	if len(late) > 0 && search == nil {
		best, err := Solve(c.in)
		if err != nil {
			return err
		}
		search = best.Search
	}
	if len(late) > 0 && len(late) > search.Late {
		return fmt.Errorf("%s is late, as are %d more, where only %d in all need be", c.in.describe(late[0]), len(late)-1, search.Late)
	}
	return nil
}
