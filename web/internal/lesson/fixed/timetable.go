package fixed

import (
	"slices"

	"speedshop/solver"
	"speedshop/solver/timetable"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// sequences returns the jobs of each machine in the solver's schedule, and if
// both take them in one order, that order.
func (s *Shop) sequences() (byMachine [2][]int, common []int) {
	byMachine = [2][]int{model.JobsOn(s.solution.Schedule, machineA), model.JobsOn(s.solution.Schedule, machineB)}
	switch {
	case s.In.NoWait && !s.In.KeepOrder:
		common = s.tour().Order
	case len(s.byRoute[solver.Open])+len(s.byRoute[solver.Reverse]) == 0:
		common = slices.Concat(s.pinned, s.scheduled(machineA, s.free))
	case slices.Equal(byMachine[machineA], byMachine[machineB]):
		common = byMachine[machineA]
	}
	return byMachine, common
}

// manyJobs is the most whose order, times and idle times fit one step.
const manyJobs = 8

// timetable gives every start and end, and reports whether that took two steps.
func (s *Shop) timetable() (long bool) {
	byMachine, common := s.sequences()
	long = len(s.In.Jobs) > manyJobs || common == nil && len(s.In.Jobs) > manyJobs/2+1 // two orders take twice the room
	if long {
		s.Step("The order on the machines")
	} else {
		s.Step("The table of times")
	}
	if common != nil {
		s.order("The order, with each job’s times", common, -1)
	} else {
		for m, jobs := range byMachine {
			s.Chips("The order and the times on "+s.Machine(solver.Machine(m)), len(jobs), func(i int) script.Chip {
				return s.Chip(jobs[i], i+1, words.Number(s.times[jobs[i]][m]))
			})
		}
	}
	s.Say("%v Its end is its start plus its time.", s.startRule())
	s.Define(script.Idle)
	byRule := analysis.Fixed(s.In) || WhyNoFormula(s.In) != nil
	if NeedsMitten(s.In) || byRule && !s.In.KeepOrder && !s.In.NoWait { // otherwise the lesson has found it already
		s.Add(script.Question{Prompt: "What is the makespan?", AsksMakespan: true,
			Fields: []script.Field{{Name: "makespan", Value: s.solution.Makespan, Hint: "Go through the jobs in order. " + s.startRule()}}})
	}
	if long {
		s.showSolution("The schedule")
		s.Step("The table of times")
	}
	order := common
	if order == nil {
		for _, job := range analysis.NewTimes(s.In, s.solution).Order {
			order = append(order, int(job))
		}
	}
	s.startsAndEnds(s.solution, order)
	s.showSolution("The schedule")
	return long
}

// startRule says when a job starts on each machine.
func (s *Shop) startRule() string {
	switch {
	case s.In.NoWait:
		return s.Text("A job starts on {A} as early as possible, but so that {B} is free when the job leaves {A}.")
	case slices.ContainsFunc(s.jobs(), func(job int) bool { return s.waitBefore(job, machineB) > 0 }):
		return s.Text("A job starts on {A} as soon as {A} is free. It starts on {B} when {B} is free and its transport time is over.")
	}
	return "A job starts on a machine as soon as that machine is free and the job has left the one before."
}

// idleTimes adds each machine's whole idle time to the step.
func (s *Shop) idleTimes() {
	s.Define(script.Load)
	s.Say("A machine’s idle time is the makespan minus its load.")
	for _, m := range s.machines {
		busy := formula.Number(s.Total("Load of "+s.Machine(m), s.times.on(m, s.jobs())))
		if ready := model.ReadyTime(s.In, m); ready > 0 && busy.Value() > 0 {
			s.Say("%v does not count as idle before it is ready, at %v.", s.Machine(m), ready)
			busy = formula.Sum(busy, formula.Number(ready))
		}
		s.Compute("Total idle time of "+s.Machine(m), formula.Difference(formula.Number(s.solution.Makespan), busy))
	}
	s.showSolution("The schedule")
}

// startsAndEnds adds the table of a plan's times, with a row for each job of an order, and its makespan.
func (s *Shop) startsAndEnds(plan solver.Solution, order []int) {
	planned, free := timetable.New(s.In, plan.Schedule), make([][3]float64, len(s.In.Jobs))
	freeFrom, ends := [3]float64{s.In.ReadyA, s.In.ReadyB}, make([]float64, len(s.machines))
	for _, op := range plan.Schedule {
		free[op.Job][op.Machine] = freeFrom[op.Machine]
		freeFrom[op.Machine], ends[slices.Index(s.machines, op.Machine)] = op.End, op.End
	}
	table, from := script.Table{Heads: []string{"Job"}, Caption: "“Idle” is how long the machine waits before the job"}, 0
	due, _ := s.In.DueTimes()
	if s.hasMiddle() || model.KeepsDueTimes(s.In) { // there is no room for the idle times
		table.Caption, from = "", 1
	}
	for _, m := range s.machines {
		table.Heads = append(table.Heads, []string{s.Machine(m) + " idle", s.Machine(m) + " start", s.Machine(m) + " end"}[from:]...)
	}
	if model.KeepsDueTimes(s.In) {
		table.Heads = append(table.Heads, "Late by")
	}
	for _, job := range order {
		row := []script.Cell{s.JobCell(job)}
		for _, m := range s.machines {
			cells := []script.Cell{{Text: "–"}, {Text: "–"}, {Text: "–"}}
			if op, ok := planned.Visit(job, m); ok {
				idle, start := formula.Difference(op.Start, free[job][m]), s.start(op, free[job][m], planned)
				if s.In.NoWait {
					start = s.startWithoutWaiting(order, op, planned)
				}
				cells = []script.Cell{script.Worked(idle.Value(), idle), script.Worked(op.Start, start), script.Worked(op.End, formula.Sum(op.Start, s.times[job][m]))}
			}
			row = append(row, cells[from:]...)
		}
		if model.KeepsDueTimes(s.In) {
			late := script.Cell{Text: "–"}
			if by := planned.LateBy(job); by > 0 {
				late = script.Worked(by, formula.Difference(planned.End(job), due[job]))
			}
			row = append(row, late)
		}
		table.Rows = append(table.Rows, script.Row{Cells: row})
	}
	s.Add(table)
	s.Formula("Makespan", formula.Max(ends...), plan.Makespan)
}

// start returns the arithmetic of an operation's start, from when its machine is free and its job's other operations.
func (s *Shop) start(op solver.Operation, free float64, planned *timetable.Table) formula.Expr {
	var left float64
	for _, m := range s.machines {
		if before, _ := planned.Visit(op.Job, m); before.Start < op.Start {
			left = max(left, before.End)
		}
	}
	if wait := s.waitBefore(op.Job, op.Machine); wait > 0 {
		return formula.Max(formula.Number(free), formula.Sum(left, wait))
	}
	if left > 0 {
		return formula.Max(free, left)
	}
	return formula.Number(free)
}

// startWithoutWaiting returns the arithmetic of an operation's start, from the
// moment at which the job before it passed from A to B.
func (s *Shop) startWithoutWaiting(order []int, op solver.Operation, planned *timetable.Table) formula.Expr {
	a, place := s.times[op.Job][machineA], slices.Index(order, op.Job)
	work := formula.Number(a)
	if place > 0 {
		before := order[place-1]
		onA, _ := planned.Visit(before, machineA)
		onB, _ := planned.Visit(before, machineB)
		work = formula.Sum(formula.Number(max(onA.End, onB.Start)), formula.Max(a, s.times[before][machineB]))
	}
	if op.Machine == machineA {
		work = formula.Difference(work, formula.Number(a))
	}
	return work
}

// givenOrder times the jobs as they are listed, one step a job.
func (s *Shop) givenOrder() {
	order := s.byRoute[solver.Flow]
	var free [2]float64
	for i, job := range order {
		s.Step("Start and end of %v (%v of %v)", s.Job(job), i+1, len(order))
		s.Chips("The table’s order", len(order), func(u int) script.Chip {
			chip := s.timed(order[u], u+1)
			if u == i {
				chip.Change = "now"
			}
			return chip
		}, i)
		s.Say("{A} is free at %v, and {B} at %v.", free[machineA], free[machineB])
		free = s.timeNext(job, free)
		s.showGroups("The jobs so far", [2][]int{order[:i+1]})
	}
}

// timeNext times the next job, and returns when the machines are free after it.
func (s *Shop) timeNext(job int, free [2]float64) [2]float64 {
	a, b := s.times[job][machineA], s.times[job][machineB]
	if m := other(s.times.quickerOn(job)); s.times.shorter(job) == 0 && !s.In.NoWait {
		s.Say("%v skips %v, so it starts as soon as %v is free.", script.Job(job), s.Machine(other(m)), s.Machine(m))
		free[m] = s.Compute("End on "+s.Machine(m), formula.Sum(free[m], a+b))
		return free
	}
	leavesA := free[machineA] + a
	start := max(leavesA, free[machineB])
	s.Say("%v", s.startRule())
	s.Ask(s.Text("When does %v end on {B}?", script.Job(job)), script.Field{Name: "end", Value: start + b,
		Hint: s.Text("Find the earliest time at which it can leave {A}. Take the later of that and %v, and add its time on {B}.", free[machineB]),
		Mistakes: []script.Mistake{
			{Value: leavesA + b, Why: s.Text("{B} is still busy until %v, so the job cannot start there sooner.", free[machineB])},
			{Value: free[machineB] + b, Why: s.Text("{B} is free sooner, but the job only leaves {A} at %v.", leavesA)},
		}})
	if s.In.NoWait {
		s.Formula(s.Text("End on {A} and start on {B}"), formula.Max(formula.Sum(free[machineA], a), formula.Number(free[machineB])), start)
		s.Formula(s.Text("Start on {A}"), formula.Difference(start, a), max(free[machineA], start-a))
		leavesA = start
	} else {
		s.Formula(s.Text("End on {A}"), formula.Sum(free[machineA], a), leavesA)
		s.Formula(s.Text("Start on {B}"), formula.Max(leavesA, free[machineB]), start)
	}
	return [2]float64{leavesA, s.Compute(s.Text("End on {B}"), formula.Sum(start, b))}
}
