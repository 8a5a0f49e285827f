// Package fixed writes the lessons for fixed speeds: the textbook rule of each
// shop. A lesson reads the solver's choices off its schedule, so that among
// equally good ones it follows the one that the page shows.
package fixed

import (
	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Write writes the lesson that ends on the solution, and returns its method's name.
func (s *Shop) Write() string {
	s.introduce()
	method, rule := s.method()
	rule()
	long := s.timetable()
	if long || s.hasMiddle() {
		s.Step("The idle times")
	}
	s.idleTimes()
	s.answer()
	return words.Capital(method)
}

// method returns the name of the shop's rule, and what writes its steps.
func (s *Shop) method() (name string, write func()) {
	flow, open, reverse := len(s.byRoute[solver.Flow]) > 0, len(s.byRoute[solver.Open]) > 0, len(s.byRoute[solver.Reverse]) > 0
	switch {
	case NeedsMitten(s.In):
		return s.mittensRule()
	case s.In.KeepOrder:
		return "the table’s own order", s.givenOrder
	case s.In.NoWait:
		return "Gilmore and Gomory’s method", s.gilmoreGomory
	case open && model.HasRoute(s.In, solver.Reverse): // even one without work
		return "Jackson’s rule with a choice of routes", s.threeRoutes
	case reverse && flow:
		return "Jackson’s rule", func() { s.jackson(s.byRoute[solver.Flow], s.byRoute[solver.Reverse]) }
	case reverse:
		return "Johnson’s rule", func() { s.johnsonAlone(machineB, s.byRoute[solver.Reverse]) }
	case flow && open:
		return "Johnson’s rule with the other jobs fitted in", s.mixedShop
	case open:
		return "Gonzalez and Sahni’s rule", s.FitIn
	}
	return "Johnson’s rule", func() { s.johnsonAlone(machineA, s.byRoute[solver.Flow]) }
}

// WriteSchedule writes the steps that lay out the schedule at speeds that
// another lesson has chosen.
func (s *Shop) WriteSchedule() {
	s.workToTime()
	s.explainChips()
	if method, _ := s.method(); !s.In.KeepOrder {
		s.Say("With these times, the order comes from %v. To see that step by step, fix both speeds at these values.", method)
	}
	s.showSolution("The schedule at these speeds")
	s.timetable()
}

// WhyNoFormula returns the reasons why the formulas for the best speeds do not
// hold for an instance. If there are any, its speeds come from a search.
func WhyNoFormula(in solver.Instance) (reasons []string) {
	add := func(holds bool, reason string) {
		if holds {
			reasons = append(reasons, reason)
		}
	}
	add(in.HasFixedTimes(), "Some times stay the same however fast the machines run, so the best order depends on both speeds, and not only on how they compare.")
	add(model.KeepsDueTimes(in), "The due times must be kept, and which jobs are late depends on both speeds.")
	add(model.PinnedJobs(in) > 0 && !in.HasFixedTimes(), "Pinned jobs go first, whatever the speeds.")
	add(model.HasWages(in), "A machine costs money while it is busy, for example in wages, so running it slower is not always cheaper.")
	add(model.HasSteps(in), "A speed can only be set in steps.")
	add(in.Cost.C1 == 0 || in.Cost.C2 == 0, "One machine’s speed costs nothing, so there are not two costs to balance.")
	return reasons
}

func (s *Shop) introduce() {
	s.Step("The jobs")
	s.Jobs()
	switch {
	case !analysis.Fixed(s.In):
		s.showListed()
		s.explainSearch()
	case s.solution.SpeedA != 1 || s.solution.SpeedB != 1:
		s.Say("The speeds are fixed: {A} runs at %v and {B} at %v.", s.solution.SpeedA, s.solution.SpeedB)
		s.nextStepOfTimes()
	case model.HasSetups(s.In):
		s.Say("{A} and {B} run at speed 1.")
		s.nextStepOfTimes()
	case s.hasMiddle():
		s.Say("The machines run at speed 1, so a job’s work is also its time.")
	default:
		s.Say("Both machines run at speed 1, so a job’s work is also its time.")
	}
	s.explainChips()
	s.Define(script.Makespan, script.Idle)
	if s.In.KeepOrder {
		s.Say("Nothing is left to choose. The task is to find the makespan.")
		return
	}
	if model.KeepsDueTimes(s.In) {
		s.Say("This lesson first teaches the rule for the shortest makespan, which ignores due times. The plan in the Playground puts the due times first, so its order can be different. The last steps show that plan.")
	} else {
		s.Say("The task is to find the order with the shortest makespan.")
	}
	s.showListed()
}

func (s *Shop) explainSearch() {
	s.Step("Where the speeds come from")
	s.Say("Speedshop’s formulas for the best speeds do not hold for this shop.")
	for _, reason := range WhyNoFormula(s.In) {
		s.Say(reason)
	}
	s.Say("So the speeds come from a search, which is work for a computer. This lesson takes its result as given.")
	s.Say("The search gives speed %v for {A} and %v for {B}.", s.solution.SpeedA, s.solution.SpeedB)
	s.Say("At these speeds, the rest can be done by hand.")
	s.nextStepOfTimes()
}

func (s *Shop) nextStepOfTimes() {
	if !s.In.KeepOrder {
		s.showListed()
	}
	s.Step("From work to time")
	s.workToTime()
}

// workToTime turns work into time.
func (s *Shop) workToTime() {
	table := script.Table{Caption: "Time = work ÷ speed", Heads: []string{"Job", s.Text("Time on {A}"), s.Text("Time on {B}")}}
	if model.HasSetups(s.In) {
		table.Caption = "Time = setup + work ÷ speed"
	}
	for i, job := range s.In.Jobs {
		cell := func(m solver.Machine, setup, work, speed float64) script.Cell {
			switch {
			case work == 0:
				return script.Given(setup)
			case setup == 0:
				return script.Worked(s.times[i][m], formula.Quotient(work, speed))
			}
			return script.Worked(s.times[i][m], formula.Sum(formula.Number(setup), formula.Quotient(work, speed)))
		}
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{s.JobCell(i),
			cell(machineA, job.SetupA, job.A, s.solution.SpeedA), cell(machineB, job.SetupB, job.B, s.solution.SpeedB)}})
	}
	s.Add(table)
}

func (s *Shop) explainChips() {
	if model.HasNames(s.In) && !NeedsMitten(s.In) {
		s.Say("From here on, the two numbers beside a job are its time on {A} and its time on {B}.")
	}
}
