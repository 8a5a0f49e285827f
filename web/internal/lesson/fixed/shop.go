package fixed

import (
	"cmp"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
)

const machineA, machineB, middle = solver.MachineA, solver.MachineB, solver.MachineMiddle

// Shop is the jobs at given speeds, and the solver's schedule for them.
type Shop struct {
	*script.Writer
	solution     solver.Solution
	machines     []solver.Machine // as a flow job visits them
	times        times            // with the setups
	byRoute      [3][]int         // the jobs that take any time
	pinned, free []int            // the same jobs, by whether their place is given
	actual       *Shop            // nil unless the times are Mitten's two columns of sums, and no machine's own
}

// At returns the shop of a writer's instance at a solution's speeds.
func At(w *script.Writer, solution solver.Solution) *Shop {
	s := &Shop{Writer: w, solution: solution, machines: []solver.Machine{machineA, machineB}, times: make(times, len(w.In.Jobs))}
	if model.HasMiddleWork(w.In) {
		s.machines = model.Machines(w.In)
	}
	speeds := [...]float64{machineA: solution.SpeedA, machineB: solution.SpeedB, middle: 1}
	for i, job := range w.In.Jobs {
		for _, m := range s.machines {
			s.times[i][m] = model.Setup(job, m)
			if work := model.Work(job, m); work > 0 {
				s.times[i][m] += work / speeds[m]
			}
		}
		if s.times[i] == [3]float64{} {
			continue
		}
		s.byRoute[job.Route] = append(s.byRoute[job.Route], i)
		if job.Pinned || w.In.KeepOrder {
			s.pinned = append(s.pinned, i)
		} else {
			s.free = append(s.free, i)
		}
	}
	return s
}

func (s *Shop) hasMiddle() bool { return len(s.machines) > 2 }

// jobs returns the jobs that have any work, as they are listed.
func (s *Shop) jobs() []int { return slices.Sorted(slices.Values(slices.Concat(s.byRoute[:]...))) }

// FlowOrder returns the flow jobs as the solution orders them.
func (s *Shop) FlowOrder() []int { return s.scheduled(machineA, s.byRoute[solver.Flow]) }

func (s *Shop) showSolution(caption string) {
	s.Show(caption, func() solver.Solution { return s.solution })
}

// showGroups pictures jobs that are given by their first machine.
func (s *Shop) showGroups(caption string, groups [2][]int) {
	s.Show(caption, func() solver.Solution { return s.LayOut(groups) })
}

// timed returns the chip of a job or the block, with its two times.
func (s *Shop) timed(job, position int) script.Chip {
	if job == s.block() {
		return script.Chip{Job: script.NoJob, Position: position, Name: "The block", Detail: s.bothTimes(job)}
	}
	return s.Chip(job, position, s.bothTimes(job))
}

// bothTimes writes a job's two times. Machines' names would make every chip too long.
func (s *Shop) bothTimes(job int) string {
	format := "A %v, B %v"
	if model.HasNames(s.In) || s.actual != nil {
		format = "%v | %v"
	}
	return s.Text(format, s.times[job][machineA], s.times[job][machineB])
}

// order adds a row of jobs in an order, with all their times and the critical position or -1.
func (s *Shop) order(label string, jobs []int, critical int) {
	between := slices.ContainsFunc(jobs, func(job int) bool { return s.In.Jobs[job].Wait > 0 })
	s.Chips(label, len(jobs), func(i int) script.Chip {
		job := jobs[i]
		chip := s.timed(job, i+1)
		if between {
			chip.Detail = s.Text("%v | %v | %v", s.times[job][machineA], s.In.Jobs[job].Wait, s.times[job][machineB])
		}
		chip.Critical = i == critical
		return chip
	}, critical)
}

// routeFrom holds the placeholder of the route that starts on each machine.
var routeFrom = [...]string{"{flow}", "{reverse}"}

func other(m solver.Machine) solver.Machine { return machineB - m }

// times holds how long each job takes on each machine.
type times [][3]float64

// on returns the times of some jobs on one machine.
func (t times) on(m solver.Machine, jobs []int) []float64 {
	times := make([]float64, len(jobs))
	for i, job := range jobs {
		times[i] = t[job][m]
	}
	return times
}

// shorter returns the lesser of a job's two times.
func (t times) shorter(job int) float64 { return min(t[job][machineA], t[job][machineB]) }

// quickerOn returns the machine of a job's shorter time.
func (t times) quickerOn(job int) solver.Machine {
	if t[job][machineB] < t[job][machineA] {
		return machineB
	}
	return machineA
}

// LayOut schedules the jobs that start on A and those that start on B, each group in its
// order. A machine first does those that start on it, and everything starts as early as it can.
func (s *Shop) LayOut(groups [2][]int) solver.Solution {
	var lanes [3][]solver.Operation
	free, left := [3]float64{s.In.ReadyA, s.In.ReadyB}, make([]float64, len(s.times))
	for _, stage := range s.machines {
		for first, group := range groups {
			m := stage
			if solver.Machine(first) == machineB {
				m = other(stage)
			}
			for i, job := range group {
				start := max(free[m], left[job]+s.waitBefore(job, m))
				if s.In.NoWait && m == machineA && i > 0 { // B must be free when the job leaves A
					before := group[i-1]
					start = left[before] + max(s.times[before][machineB]-s.times[job][m], 0)
					left[job] = start
				}
				if time := s.times[job][m]; time > 0 {
					free[m], left[job] = start+time, start+time
					lanes[m] = append(lanes[m], solver.Operation{Job: job, Machine: m, Start: start, End: start + time})
				}
			}
		}
	}
	plan := solver.Solution{Schedule: slices.Concat(lanes[:]...)}
	plan.SpeedA, plan.SpeedB, plan.Makespan = s.solution.SpeedA, s.solution.SpeedB, slices.Max(append(left, 0))
	return plan
}

// waitBefore returns the transport time that must pass before a job starts on a machine.
func (s *Shop) waitBefore(job int, m solver.Machine) float64 {
	if m != machineB || s.hasMiddle() {
		return 0
	}
	return s.In.Jobs[job].Wait
}

// scheduled returns jobs that all start on one machine, in the order in which
// the solver's schedule takes them. A job that skips a machine is in one lane only.
func (s *Shop) scheduled(first solver.Machine, jobs []int) (order []int) {
	isOther := func(job int) bool { return !slices.Contains(jobs, job) }
	early, late := slices.DeleteFunc(model.JobsOn(s.solution.Schedule, first), isOther), slices.DeleteFunc(model.JobsOn(s.solution.Schedule, other(first)), isOther)
	for len(early) > 0 {
		if len(late) > 0 && s.times[late[0]][first] == 0 {
			order, late = append(order, late[0]), late[1:]
			continue
		}
		job := early[0]
		order, early, late = append(order, job), early[1:], slices.DeleteFunc(late, func(j int) bool { return j == job })
	}
	return append(order, late...)
}

// follows reports whether the solver's schedule is the one that sends these jobs
// from A to B and those from B to A.
func (s *Shop) follows(forward, backward []int) bool {
	return s.isSolution(s.LayOut([2][]int{s.scheduled(machineA, forward), s.scheduled(machineB, backward)}))
}

func (s *Shop) isSolution(plan solver.Solution) bool {
	return slices.EqualFunc(plan.Schedule, s.solution.Schedule, func(x, y solver.Operation) bool {
		return x.Job == y.Job && formula.Tie(x.End, y.End)
	})
}

func without(jobs []int, job int) []int {
	return slices.DeleteFunc(slices.Clone(jobs), func(j int) bool { return j == job })
}

// compareJohnson compares two jobs that start on a machine by Johnson's order.
func (t times) compareJohnson(first solver.Machine) func(x, y int) int {
	return func(x, y int) int {
		second := other(first)
		switch frontX, frontY := t[x][first] <= t[x][second], t[y][first] <= t[y][second]; {
		case frontX && frontY:
			return cmp.Compare(t[x][first], t[y][first])
		case frontX:
			return -1
		case frontY:
			return 1
		}
		return cmp.Compare(t[y][second], t[x][second])
	}
}

// Listed returns the schedule that takes the jobs as they are listed, but for pins.
// Open jobs go from A to B, and a machine first does the jobs that start on it.
func (s *Shop) Listed() solver.Solution {
	forward := slices.DeleteFunc(slices.Concat(s.pinned, s.free), func(job int) bool { return s.In.Jobs[job].Route == solver.Reverse })
	return s.LayOut([2][]int{forward, s.byRoute[solver.Reverse]})
}

// showListed pictures the jobs as they are listed, as the schedule to beat.
func (s *Shop) showListed() { s.Show("For comparison: the jobs in the table’s order", s.Listed) }
