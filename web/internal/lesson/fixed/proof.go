package fixed

import (
	"cmp"
	"slices"
	"sort"

	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
)

// answer sums a lesson up.
func (s *Shop) answer() {
	s.Step("The answer")
	if byMachine, common := s.sequences(); common != nil {
		s.Say("The jobs go in the order %v. The makespan is %v.", s.Names(common), s.solution.Makespan)
	} else {
		s.Say("{A} takes its jobs in the order %v, and {B} in the order %v. The makespan is %v.",
			cmp.Or(s.Names(byMachine[machineA]), "(none)"), cmp.Or(s.Names(byMachine[machineB]), "(none)"), s.solution.Makespan)
	}
	s.Prove()
	if model.PinnedJobs(s.In) > 0 {
		s.Say("The pinned jobs had to go first. Without the pins the work might end sooner.")
	}
	if model.WaitsDiffer(s.In) {
		s.Say("The transport times differ. Plans in which one job overtakes another were not considered.")
	}
	if model.Unproved(s.solution) {
		s.Say("This is the plan that the search had found when it reached its limit. A better plan may exist.")
	}
}

// Prove says why no schedule is shorter, where that is known, and adds up the times that make the makespan.
func (s *Shop) Prove() {
	const underlined = " The times that the chart underlines follow each other with no gap, and add up to the makespan."
	proof, label := s.solution.Proof, "Underlined times"
	s.Define(script.Bound)
	s.showSolution("The schedule that the Playground shows")
	critical := slices.DeleteFunc(slices.Clone(s.solution.Schedule), func(op solver.Operation) bool { return !op.Critical })
	sort.SliceStable(critical, func(i, j int) bool { return critical[i].Start < critical[j].Start })
	switch kind := proof.Kind; {
	case kind == solver.LoadA || kind == solver.LoadB || kind == solver.ReadyA || kind == solver.ReadyB:
		s.Define(script.Load)
		s.Say("%v is never idle once it is ready, so it cannot finish its load any sooner. That is a lower bound, and the makespan equals it, so no schedule is shorter.", s.Machine(critical[0].Machine))
		label = "Times on " + s.Machine(critical[0].Machine)
	case kind == solver.OpenJob:
		s.Say("%v cannot be on both machines at once, so the sum of its two times is a lower bound. The makespan equals it, so no schedule is shorter.", script.Job(proof.Job))
		label = "Length of " + s.Job(proof.Job)
	case kind == solver.MiddleQueue || kind == solver.NoWaitOrder && s.In.KeepOrder:
		s.Say("No other order is allowed." + underlined)
	case kind == solver.NoWaitOrder:
		s.Say("Gilmore and Gomory proved that their order is the best when no job may wait." + underlined)
	case kind == solver.UnprovedOrder:
		s.Say("It is not proved that no order is shorter." + underlined)
	case kind == solver.SearchedOrder && model.KeepsDueTimes(s.In):
		s.Say("The search proved that every shorter order is worse for the due times." + underlined)
	case kind == solver.SearchedOrder:
		s.Say("The search proved that no order is shorter." + underlined)
	case kind == solver.EitherWay:
		s.proveEitherWay(proof.Job)
		return
	default:
		s.provePath(proof)
		label = "Path through " + s.Job(proof.Job)
	}
	s.Formula(label, formula.Sum(s.timesAlong(critical)...), s.solution.Makespan)
}

// timesAlong returns the lengths of a chain of operations, with the ready time or wait that stands before one.
func (s *Shop) timesAlong(chain []solver.Operation) (times []float64) {
	var end float64
	for _, op := range chain {
		switch ready, wait := model.ReadyTime(s.In, op.Machine), s.In.Jobs[op.Job].Wait; {
		case formula.Tie(op.Start, end):
		case end == 0 && formula.Tie(op.Start, ready):
			times = append(times, ready)
		case wait > 0:
			times = append(times, wait)
		}
		times, end = append(times, s.times[op.Job][op.Machine]), op.End
	}
	return times
}

func (s *Shop) provePath(proof solver.Bound) {
	job, author := script.Job(proof.Job), "Johnson"
	_, order := s.sequences()
	label := "The order"
	if proof.Kind == solver.FlowJob || proof.Kind == solver.ReverseJob {
		first := machineA
		if proof.Kind == solver.ReverseJob {
			first = machineB
		}
		order, label = s.scheduled(first, s.byRoute[s.In.Jobs[job].Route]), s.Text("The "+routeFrom[first]+" jobs")
		s.Define(script.JohnsonsOrder)
	}
	s.Define(script.Path, script.Critical)
	switch {
	case proof.Kind == solver.ReleasedJob:
		s.Say("%v skips {A}, so its path starts at time 0, with the time that it needs before {B}.", job)
	case s.hasMiddle():
		s.Say("Here the first machine is {A} and the second is {B}, and the path also includes the critical job’s time on {M}.")
	case slices.ContainsFunc(order, func(job int) bool { return s.In.Jobs[job].Wait > 0 }):
		author = "Mitten"
		s.Say("Here the path also includes the critical job’s transport time.")
	}
	s.order(label, order, slices.Index(order, proof.Job))
	if proof.Kind == solver.GivenOrder || proof.Kind == solver.PinnedJob || proof.Kind == solver.ReleasedJob {
		s.Say("The position of %v is given, so its path is a lower bound. The makespan equals it.", job)
		return
	}
	s.Say("%v proved that no order can make the longest path shorter than this. So the path through %v is a lower bound. The makespan equals it, so no schedule is shorter.", author, job)
}

func (s *Shop) proveEitherWay(job int) {
	s.Define(script.JohnsonsOrder, script.Path, script.Critical)
	s.Say("%v must take one of the two routes, and so joins the {flow} jobs or the {reverse} jobs. "+
		"Even alone and in Johnson’s order, that group takes as long as its longest path.", script.Job(job))
	_, lengths := s.bothWays(job)
	s.Formula("The better route", formula.Min(lengths[machineA], lengths[machineB]), s.solution.Makespan)
	s.Say("That is a lower bound, and the makespan equals it, so no schedule is shorter.")
}
