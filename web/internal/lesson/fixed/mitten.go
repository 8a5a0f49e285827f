package fixed

import (
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
)

// NeedsMitten reports whether an instance has fixed times, pins that matter or due times to keep.
// Mitten's rule (1959) orders such a shop, and for three machines that is Johnson's.
func NeedsMitten(in solver.Instance) bool {
	return in.HasFixedTimes() || model.PinnedJobs(in) > 0 || model.KeepsDueTimes(in)
}

// lag returns a job's wait, if that can hold up B. Middle work does so even if its own
// job skips B, as long as all others queue behind it.
func (s *Shop) lag(job int) float64 {
	skipsQueue := func(t [3]float64) bool { return t[middle] == 0 && t[machineB] > 0 }
	if s.times[job][machineB] > 0 || s.hasMiddle() && !slices.ContainsFunc(s.times, skipsQueue) {
		return s.In.Jobs[job].Wait
	}
	return 0
}

func (s *Shop) hasLag(job int) bool { return s.lag(job) > 0 }

// mittensRule returns the name of the rule, and what writes its steps.
func (s *Shop) mittensRule() (name string, write func()) {
	switch {
	case len(s.free) < 2:
		return "the times of a given order", func() {}
	case s.hasMiddle():
		name = "Johnson’s rule for three machines"
	case slices.ContainsFunc(s.free, s.hasLag):
		name = "Mitten’s rule"
	default:
		name = "Johnson’s rule"
	}
	if model.KeepsDueTimes(s.In) {
		name += ", and then the due times"
	}
	return name, s.orderByRule
}

// checkCondition checks whether the middle machine is so quick that no queue there can matter.
func (s *Shop) checkCondition() {
	s.Step("Check Johnson’s condition")
	s.Say("With three machines there is no quick rule in general. Johnson found one for a middle machine that is never the bottleneck. " +
		"His condition: the longest time on {M} is at most the shortest time on {A}, or at most the shortest time on {B}.")
	longest := s.Compute(s.Text("Longest on {M}"), formula.Max(s.times.on(middle, s.jobs())...))
	leastA := s.Compute(s.Text("Shortest on {A}"), formula.Min(s.times.on(machineA, s.jobs())...))
	leastB := s.Compute(s.Text("Shortest on {B}"), formula.Min(s.times.on(machineB, s.jobs())...))
	byA, byB := formula.Gap(leastA, longest) >= 0, formula.Gap(leastB, longest) >= 0
	taken, verdict := 0, s.Text("%v is at most %v, the shortest time on {A}", longest, leastA)
	switch {
	case !byA && byB:
		verdict = s.Text("%v is more than %v, but at most %v, the shortest time on {B}", longest, leastA, leastB)
	case !byA:
		taken, verdict = 1, s.Text("%v is more than both %v and %v", longest, leastA, leastB)
	}
	s.Choose("Does the condition hold?", 2, taken, func(i int) script.Option {
		return script.Option{Label: [...]string{"Yes", "No"}[i], Why: s.Text("Compare %v with %v and with %v. It is enough if it is at most one of them.", longest, leastA, leastB)}
	})
	switch {
	case taken == 1:
		s.Say("%v, so the condition fails. His rule still gives an order worth trying, but that order has to be checked afterwards.", verdict)
	case slices.ContainsFunc(s.jobs(), func(job int) bool { return slices.Contains(s.times[job][:], 0) }):
		s.Say("%v, so the condition holds. But Johnson assumes that every job visits all three machines, and here some skip one. So his order has to be checked afterwards.", verdict)
	default:
		s.Say("%v, so the condition holds. A queue at {M} then never delays the end, and his rule gives a shortest order.", verdict)
	}
	s.showListed()
}

// orderByRule places the free jobs by Johnson's rule, on their times with the waits added.
func (s *Shop) orderByRule() {
	if s.hasMiddle() {
		s.checkCondition()
	}
	ranked := s
	if slices.ContainsFunc(s.free, s.hasLag) {
		ranked = s.formColumns()
	}
	s.Step("The rule")
	if len(s.pinned) > 0 {
		s.Say("The pinned jobs go first, as they are listed: %v. The rule orders the others, and positions are counted among those.", s.Names(s.pinned))
	}
	if s.In.ReadyA > 0 || s.In.ReadyB > 0 {
		s.Say("A machine that is ready late delays the work, but the same rule still gives the order.")
	}
	ranked.stateJohnson(machineA)
	s.showListed()
	order := s.scheduled(machineA, s.free)
	if s.solution.Search != nil { // the plan then only settles the rule's ties
		slices.SortStableFunc(order, ranked.times.compareJohnson(machineA))
	}
	ranked.place(machineA, order, "Place")
	order = slices.Concat(s.pinned, order)
	byRule, kind := s.LayOut([2][]int{order}), s.solution.Proof.Kind
	if s.solution.Search != nil && !s.isSolution(byRule) || kind == solver.SearchedOrder || kind == solver.UnprovedOrder {
		s.search(order, byRule)
	} else if model.KeepsDueTimes(s.In) {
		s.Say("Here the plan that puts the due times first has this same order.")
	}
}

// search times the rule's order, and says why the orders were searched and with what result.
func (s *Shop) search(order []int, byRule solver.Solution) {
	show := func() solver.Solution { return byRule }
	s.Step("The times of that order")
	s.order("The rule’s order, with each job’s times", order, -1)
	s.Say("%v", s.startRule())
	s.startsAndEnds(byRule, order)
	s.Show("The rule’s order", show)

	s.Step("Is that order good enough?")
	s.Define(script.Bound)
	if model.KeepsDueTimes(s.In) {
		s.Say("The rule ignores due times. The plan must first have as few late jobs as possible. Next, its largest lateness must be as small as possible. Only then does the makespan count.")
	} else {
		s.Say("The rule assumes that no job queues at {M}. When jobs do, another order may be shorter.")
	}
	s.Say("No quick rule is known for this problem, so Speedshop searches the orders. It builds them job by job, and gives up a partial order as soon as a lower bound shows that it cannot lead to a better result. This method is called branch and bound.")
	switch {
	case s.isSolution(byRule):
		s.Say("The search found no better order, so the plan uses the rule’s order.")
	case formula.Gap(byRule.Makespan, s.solution.Makespan) > 0:
		s.Say("The search found a shorter order. The plan uses that one, and the next steps show it.")
	default:
		s.Say("The search chose another order, which is not shorter. The plan uses that one, and the next steps show it.")
	}
	s.Show("The rule’s order", show)
}

// formColumns adds each job's wait to both of its times, and returns the shop that has those sums as times.
func (s *Shop) formColumns() *Shop {
	sums := make(times, len(s.times))
	for job, times := range s.times {
		sums[job] = [3]float64{times[machineA] + s.lag(job), times[machineB] + s.lag(job)}
	}
	s.Step("Form two columns")
	between, heads := "transport time", []string{"Job", s.Text("{A}"), "Transport", s.Text("{B}"), "First column", "Second column"}
	if s.hasMiddle() {
		between, heads[2] = s.Text("time on {M}"), s.Machine(middle)
		s.Say("Johnson turns the three machines into two imaginary ones. The first column adds each job’s times on {A} and {M}, and the second its times on {M} and {B}.")
	} else {
		s.Say("A transport time delays a job’s start on {B}, like its time on {A}. It also delays the job’s end, like its time on {B}. " +
			"So Mitten’s rule adds it to both times, and orders the two columns as if they were two machines.")
	}
	if slices.ContainsFunc(s.free, func(job int) bool { return s.lag(job) != s.In.Jobs[job].Wait }) {
		s.Say("A job that skips {B} cannot delay it, so its %v counts as 0.", between)
	}
	asked := s.free[slices.IndexFunc(s.free, s.hasLag)]
	s.Ask(s.Text("%v takes %v on {A} and %v on {B}, and its %v is %v. What are its two sums?", script.Job(asked), s.times[asked][machineA], s.times[asked][machineB], between, s.lag(asked)),
		script.Field{Name: "first sum", After: " and", Value: sums[asked][machineA], Hint: s.Text("Add its %v to its time on {A}.", between)},
		script.Field{Name: "second sum", Value: sums[asked][machineB], Hint: s.Text("Add its %v to its time on {B}.", between)})
	table := script.Table{Heads: heads}
	for _, job := range s.free {
		onA, lag, onB := s.times[job][machineA], s.lag(job), s.times[job][machineB]
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{s.JobCell(job), script.Given(onA), script.Given(lag), script.Given(onB),
			script.Worked(sums[job][machineA], formula.Sum(onA, lag)), script.Worked(sums[job][machineB], formula.Sum(lag, onB))}})
	}
	s.Add(table)
	s.Say("The columns only decide the order. They are not the times of the schedule.")
	s.showListed()
	return &Shop{Writer: s.Writer, times: sums, pinned: s.pinned, actual: s}
}
