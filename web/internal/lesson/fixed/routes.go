package fixed

import (
	"slices"

	"speedshop/solver"
	"speedshop/solver/timetable"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
)

// jackson is Jackson's rule (1956), for jobs that go from A to B and jobs that
// go from B to A.
func (s *Shop) jackson(forward, backward []int) {
	s.Step("Two groups")
	s.Say("Jackson’s rule splits the jobs by their first machine. Each machine does the jobs that start on it, and then those that come from the other machine. " +
		"So both machines start at once, and each builds up a queue for the other.")
	groups := [2][]int{forward, backward}
	for first, group := range groups {
		s.Chips(s.Text(routeFrom[first]), len(group), func(i int) script.Chip { return s.timed(group[i], 0) })
	}
	s.Say("Each group is ordered by itself, by Johnson’s rule. Find the smallest time among its jobs that are left. " +
		"If that is on the group’s first machine, the job takes the first free place, and otherwise the last. For the {reverse} jobs, the first machine is {B}.")
	s.Define(script.JohnsonsOrder)
	s.showGroups("The two groups, not yet in order", groups)
	for first, group := range groups {
		s.place(solver.Machine(first), s.scheduled(solver.Machine(first), group), s.Route([...]solver.Route{solver.Flow, solver.Reverse}[first])+": place")
	}
}

// threeRoutes gives each open job a route, and goes on with Jackson's rule.
func (s *Shop) threeRoutes() {
	jobs := s.jobs()
	if s.nothingClashes(jobs) {
		return
	}
	pivot, first := s.takenRoutes()
	s.findPivot(jobs, pivot, "Once every {open} job has been given a route, Jackson’s rule finds the best order. The routes depend on a single job.")
	if s.In.Jobs[pivot].Route == solver.Open {
		s.tryBothWays(pivot, first)
	}

	groups := s.groupsAround(pivot, first)
	s.Step("Give the other jobs their routes")
	s.Define(script.Load)
	s.Say("The pivot, %v, goes to %v first. Only the jobs with the pivot’s route can take longer than both loads, so as few jobs as possible should have that route.", script.Job(pivot), s.Machine(first))
	if others := without(s.byRoute[solver.Open], pivot); len(others) == 0 {
		s.Say("No other job has a choice.")
	} else {
		s.Choose(s.Text("Where does %v go first?", script.Job(others[0])), 2, int(other(first)), func(m int) script.Option {
			return script.Option{Label: "To " + s.Machine(solver.Machine(m)), Why: "That is the pivot’s route. The jobs that have a choice take the other one."}
		})
		s.Say("So the other {open} jobs take the other route, to %v first: %v.", s.Machine(other(first)), s.Names(others))
	}
	s.showGroups("The jobs on these routes, not yet in order", groups)
	s.jackson(groups[machineA], groups[machineB])
}

// tryBothWays compares the two routes of an open pivot, of which the solver took one.
func (s *Shop) tryBothWays(pivot int, taken solver.Machine) {
	s.Step("Try both routes for the pivot")
	s.Define(script.JohnsonsOrder, script.Path, script.Critical)
	s.Say("%v may take either route. Add it to the jobs of each fixed route in turn, put them in Johnson’s order, and compare the longest paths.", script.Job(pivot))
	orders, lengths := s.bothWays(pivot)
	s.Choose(s.Text("Where does %v go first?", script.Job(pivot)), 2, int(taken), func(m int) script.Option {
		return script.Option{Label: "To " + s.Machine(solver.Machine(m)), Right: formula.Tie(lengths[machineA], lengths[machineB]),
			Why: s.Text("On that route its group takes %v, which is the longer of the two.", lengths[m])}
	})
	s.Say("%v is not more than %v, so %v goes to %v first.", lengths[taken], lengths[other(taken)], script.Job(pivot), s.Machine(taken))
	orders[other(taken)] = nil
	s.showGroups("The pivot and the jobs with its route", orders)
}

// bothWays shows how long each fixed route's jobs take in Johnson's order when an
// open job joins them, and returns those orders and their lengths.
func (s *Shop) bothWays(job int) (orders [2][]int, lengths [2]float64) {
	for _, first := range [...]solver.Machine{machineA, machineB} {
		order, critical := s.groupsAround(job, first)[first], 0
		slices.SortStableFunc(order, s.times.compareJohnson(first))
		var lead, bestLead float64 // of a path over the first one
		for u := 1; u < len(order); u++ {
			lead += s.times[order[u]][first] - s.times[order[u-1]][other(first)]
			if lead > bestLead {
				critical, bestLead = u, lead
			}
		}
		s.order(s.Text(routeFrom[first]+", in Johnson’s order"), order, critical)
		path := slices.Concat(s.times.on(first, order[:critical+1]), s.times.on(other(first), order[critical:]))
		orders[first], lengths[first] = order, s.Total("Path through "+s.Job(order[critical]), path)
	}
	return orders, lengths
}

// groupsAround returns the jobs by their first machine, when the pivot starts on
// one machine and all other open jobs on the other.
func (s *Shop) groupsAround(pivot int, first solver.Machine) (groups [2][]int) {
	for _, job := range s.jobs() {
		m := other(first)
		switch route := s.In.Jobs[job].Route; {
		case route == solver.Flow:
			m = machineA
		case route == solver.Reverse:
			m = machineB
		case job == pivot:
			m = first
		}
		groups[m] = append(groups[m], job)
	}
	return groups
}

// takenRoutes returns the solver's pivot and the machine on which it starts. Of
// tied pivots, it is one whose routes give the solver's schedule.
func (s *Shop) takenRoutes() (pivot int, first solver.Machine) {
	pivots := s.times.pivots(s.jobs())
	// Like the solver, prefer a pivot whose route is fixed.
	rank := [...]int{solver.Flow: 0, solver.Reverse: 1, solver.Open: 2}
	slices.SortStableFunc(pivots, func(x, y int) int { return rank[s.In.Jobs[x].Route] - rank[s.In.Jobs[y].Route] })
	planned := timetable.New(s.In, s.solution.Schedule)
	for _, pivot = range pivots {
		onA, _ := planned.Visit(pivot, machineA)
		onB, _ := planned.Visit(pivot, machineB)
		if first = machineA; onB.Start < onA.Start {
			first = machineB
		}
		if groups := s.groupsAround(pivot, first); s.follows(groups[machineA], groups[machineB]) {
			break
		}
	}
	return pivot, first
}

// block is the index that the flow jobs have in times, once they are glued into one job.
func (s *Shop) block() int { return len(s.In.Jobs) }

// name names a job or the block.
func (s *Shop) name(job int) script.Prose {
	if job == s.block() {
		return script.Plain("the block")
	}
	return s.Prose("%v", script.Job(job))
}

// unglued returns jobs with the flow jobs in place of the block.
func (s *Shop) unglued(jobs []int) []int {
	if i := slices.Index(jobs, s.block()); i >= 0 {
		return slices.Concat(jobs[:i], s.FlowOrder(), jobs[i+1:])
	}
	return jobs
}

// mixedShop is the rule of Masuda, Ishii and Nishida (1985), for flow jobs beside open ones.
func (s *Shop) mixedShop() {
	s.Step("First the jobs with a fixed route")
	s.Say("Ignore the {open} jobs for now, and put the {flow} jobs in their best order.")
	s.stateJohnson(machineA)
	s.showListed()
	s.place(machineA, s.FlowOrder(), "Place")
	s.FitIn()
}

// FitIn fits any open jobs around the flow jobs, if there are any, in Johnson's order.
func (s *Shop) FitIn() {
	flow, open := s.byRoute[solver.Flow], s.byRoute[solver.Open]
	if len(open) == 0 {
		return
	}
	if len(flow) == 0 {
		s.gonzalezSahni(open)
		return
	}
	s.Step("Fit in the {open} jobs")
	s.Say("The simplest plan starts {A} on the {flow} jobs and {B} on the {open} jobs, and then each machine does the other group. Compare how long the two first groups take.")
	flowOnA := s.Total(s.Text("{flow} jobs on {A}"), s.times.on(machineA, flow))
	openOnB := s.Total(s.Text("{open} jobs on {B}"), s.times.on(machineB, open))
	s.showGroups("The simplest plan", [2][]int{s.FlowOrder(), open})
	if formula.Gap(flowOnA, openOnB) >= 0 && s.follows(flow, open) {
		s.Say("%v is at least %v, so every {open} job has left {B} before {A} is ready for it. None of them waits for the other machine, and the simplest plan is the best.", flowOnA, openOnB)
		s.order(s.Text("First on {B} and last on {A}, in any order"), open, -1)
		return
	}
	s.Say("%v is not more than %v, so {A} might have to wait for an {open} job that is still on {B}. "+
		"To avoid that, treat all {flow} jobs, in Johnson’s order, as one big job: the block.", flowOnA, openOnB)
	flowOnB := s.Total(s.Text("The block on {B}"), s.times.on(machineB, flow))
	s.times = append(s.times, [3]float64{flowOnA, flowOnB})
	s.gonzalezSahni(append(slices.Clone(open), s.block()))
}

// gonzalezSahni is the rule for the open shop (1976). The jobs may include the block.
func (s *Shop) gonzalezSahni(jobs []int) {
	if s.nothingClashes(jobs) {
		return
	}
	pivot, first := s.takenPivot(jobs)
	s.findPivot(jobs, pivot, "Gonzalez and Sahni’s rule gives one job one route, and all the others the opposite route.")

	others := s.scheduledWithBlock(other(first), without(jobs, pivot))
	s.Step("Order the others")
	reason := "Both choices of route are equally good."
	if slices.Contains(jobs, s.block()) {
		reason = "The block has to go from {A} to {B}, which decides the routes."
	}
	s.Say(reason+" Here %v goes to %v first, and every other job to %v first.", s.name(pivot), s.Machine(first), s.Machine(other(first)))
	s.Say("Among the others, the jobs that are shorter on %v, their first machine, come first, because they keep %v supplied with work. The rest follow. "+
		"Within these two sets the order does not matter, and a job with equal times may be in either.", s.Machine(other(first)), s.Machine(first))
	s.askFirst(other(first), others)
	s.Chips("The others, in order", len(others), func(i int) script.Chip { return s.timed(others[i], i+1) })
	s.Say("So the order on %v is %v and then the others. On %v it is the others and then %[2]v.", s.Machine(first), s.name(pivot), s.Machine(other(first)))
	s.showSolution("The pivot has one route, and the others the opposite one")
}

// askFirst asks which of the others, in the solver's order, may come first.
func (s *Shop) askFirst(first solver.Machine, others []int) {
	if len(others) < 2 {
		return
	}
	quicker := func(job int) bool { return s.times[job][first] < s.times[job][other(first)] }
	listed := slices.Sorted(slices.Values(others))
	q := s.Choice("Which of the others may come first?", len(listed), slices.Index(listed, others[0]), func(i int) script.Option {
		early, late := s.times[listed[i]][first], s.times[listed[i]][other(first)]
		return script.Option{Label: s.Text("%v (%v)", s.name(listed[i]), s.bothTimes(listed[i])), Right: early <= late || !slices.ContainsFunc(others, quicker),
			Why: s.Text("It takes %v on %v and only %v on %v, so it belongs to the rest.", early, s.Machine(first), late, s.Machine(other(first)))}
	})
	q.SeveralRight = true
	s.Add(q)
}

// takenPivot returns the solver's pivot and the machine on which it starts.
func (s *Shop) takenPivot(jobs []int) (pivot int, first solver.Machine) {
	pivots := s.times.pivots(jobs)
	for _, pivot := range pivots {
		for _, first := range [...]solver.Machine{machineB, machineA} {
			var groups [2][]int
			groups[first], groups[other(first)] = []int{pivot}, without(jobs, pivot)
			if !slices.Contains(groups[machineB], s.block()) && s.follows(s.unglued(groups[machineA]), groups[machineB]) &&
				s.quickerFirst(other(first), s.scheduledWithBlock(other(first), groups[other(first)])) {
				return pivot, first
			}
		}
	}
	return pivots[0], machineB
}

// quickerFirst reports whether no job that is quicker on its first machine comes after one that is slower there.
func (s *Shop) quickerFirst(first solver.Machine, order []int) bool {
	lead := func(job int) float64 { return formula.Gap(s.times[job][other(first)], s.times[job][first]) }
	slower := slices.IndexFunc(order, func(job int) bool { return lead(job) < 0 })
	return slower < 0 || !slices.ContainsFunc(order[slower:], func(job int) bool { return lead(job) > 0 })
}

// scheduledWithBlock is scheduled, with the block standing where its first job does.
func (s *Shop) scheduledWithBlock(first solver.Machine, jobs []int) (order []int) {
	for _, job := range s.scheduled(first, s.unglued(jobs)) {
		if s.In.Jobs[job].Route == solver.Flow {
			job = s.block()
		}
		if !slices.Contains(order, job) {
			order = append(order, job)
		}
	}
	return order
}

// pivots returns those of the jobs whose shorter time is the longest.
func (t times) pivots(jobs []int) []int {
	var longest float64
	for _, job := range jobs {
		longest = max(longest, t.shorter(job))
	}
	return slices.DeleteFunc(slices.Clone(jobs), func(job int) bool { return !formula.Tie(t.shorter(job), longest) })
}

// findPivot says why the pivot matters, and asks and tells which of some jobs it is.
func (s *Shop) findPivot(jobs []int, pivot int, why string) {
	s.Step("Find the job that is hardest to fit")
	s.Say(why)
	s.Define(script.Pivot)
	s.Chips("The jobs", len(jobs), func(i int) script.Chip { return s.timed(jobs[i], 0) }, slices.Index(jobs, pivot))
	pivots := s.times.pivots(jobs)
	s.Choose("Which job is the pivot?", len(jobs), slices.Index(jobs, pivot), func(i int) script.Option {
		return script.Option{Label: s.name(jobs[i]).String(), Right: slices.Contains(pivots, jobs[i]),
			Why: s.Text("The shorter time of %v is %v, and another job’s shorter time is longer.", s.name(jobs[i]), s.times.shorter(jobs[i]))}
	})
	s.Formula(s.Text("Shorter time of %v", s.name(pivot)), formula.Min(s.times[pivot][machineA], s.times[pivot][machineB]), s.times.shorter(pivot))
	s.Say("No other is longer, so the pivot is %v.", s.name(pivot))
	s.showListed()
}

// nothingClashes reports whether there is no pivot to find, and then writes the step that says so.
func (s *Shop) nothingClashes(jobs []int) bool {
	if slices.ContainsFunc(jobs, func(job int) bool { return s.times.shorter(job) > 0 }) {
		return false
	}
	s.Step("No job needs both machines")
	s.Say("So neither machine ever waits for the other, and all orders are equally good.")
	s.showSolution("One such schedule")
	return true
}
