package draft

import (
	"cmp"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/terms"
)

// Question is what the user wants to know. It decides which terms are in use.
type Question string

const (
	Shortest   Question = "shortest" // at normal speed
	LeastCost  Question = "cost"
	ByDeadline Question = "deadline"
	OnBudget   Question = "budget"
)

// Questions lists them all, the simplest first.
var Questions = []Question{Shortest, LeastCost, ByDeadline, OnBudget}

func (q Question) Valid() bool { return slices.Contains(Questions, q) }

func questionOf(in solver.Instance) Question {
	switch {
	case in.Deadline != 0:
		return ByDeadline
	case in.Budget != 0:
		return OnBudget
	case model.AtNormalSpeed(in):
		return Shortest
	}
	return LeastCost
}

// Asking changes the question. The limits and the goal that it does not use are
// set aside. A deadline or budget that has never been set starts at the suggestion.
func (d Draft) Asking(q Question, suggestion float64) Draft {
	if q == d.Question {
		return d
	}
	state := d.editor
	state.Deadline, state.Budget = cmp.Or(d.Deadline, state.Deadline), cmp.Or(d.Budget, state.Budget)
	switch {
	case q == Shortest:
		normal := solver.Speeds{Min: 1, Max: 1}
		state.SpeedsA, state.SpeedsB = d.SpeedsA, d.SpeedsB
		d = d.withSpeeds(solver.MachineA, normal).withSpeeds(solver.MachineB, normal)
		d = d.withoutText(d.CostFields()...)
	case d.Question == Shortest:
		d = d.withSpeeds(solver.MachineA, state.SpeedsA).withSpeeds(solver.MachineB, state.SpeedsB)
		state.SpeedsA, state.SpeedsB = solver.Speeds{}, solver.Speeds{}
	}
	d = d.withoutText(Deadline, Budget, C0, Q1, HourOfTime)
	d.Question, d.editor, d.Deadline, d.Budget = q, state, 0, 0
	switch q {
	case ByDeadline:
		d.Deadline, d.editor.Deadline = clampAmount(cmp.Or(state.Deadline, suggestion)), 0
	case OnBudget:
		d.Budget, d.editor.Budget = clampAmount(cmp.Or(state.Budget, suggestion)), 0
	}
	return d
}

// WithHourlyCosts asks for costs by the hour if work has a unit and no cost has been set.
func (d Draft) WithHourlyCosts() Draft {
	if d.Unit != "" && d.Cost == solver.DefaultCost() && d.editor.Cost == (solver.Cost{}) {
		return d.WithCostPerWork(true)
	}
	return d
}

// WithGoal sets the deadline or the budget, whichever the question has.
func (d Draft) WithGoal(goal float64) Draft {
	d, goal = d.withoutText(Deadline, Budget), clampAmount(goal)
	switch d.Question {
	case ByDeadline:
		d.Deadline = goal
	case OnBudget:
		d.Budget = goal
	}
	return d
}

// clampAmount returns the nearest value that a cost, a deadline or a budget can have.
func clampAmount(x float64) float64 { return min(max(x, 1e-12), 1e18) }

// WithCostPerWork changes between the two cost models. Each keeps its own constants.
func (d Draft) WithCostPerWork(perWork bool) Draft {
	if perWork == d.Cost.PerWork {
		return d
	}
	d = d.withoutText(d.CostFields()...)
	d.Cost, d.editor.Cost = d.editor.Cost, d.Cost
	if d.Cost == (solver.Cost{}) {
		d.Cost = solver.DefaultCost()
		if perWork {
			d.Cost = hourlyDefault(d.Unit)
		}
	}
	d.Loaded = d.Cost
	return d
}

// hourlyDefault is the costs per unit of work before any is set: 1 an hour.
func hourlyDefault(unit solver.TimeUnit) solver.Cost {
	const cubeLaw = 2
	one := 1 / terms.UnitsPerHour(unit)
	return solver.Cost{C0: one, C1: one, C2: one, Q1: 1, Q2: cubeLaw, PerWork: true}
}

// CostFields returns the costs that the question and the cost model use, and any
// other whose text is to be mended.
func (d Draft) CostFields() (names []Name) {
	timed, priced, perWork := d.Question == LeastCost, d.Question != Shortest, d.Cost.PerWork
	hourlyTime := perWork && d.Loaded.Q1 == 1 // only then is there a cost of an hour
	busy := priced && (perWork || d.Cost.BusyA+d.Cost.BusyB+d.Loaded.BusyA+d.Loaded.BusyB > 0)
	for _, field := range [...]struct {
		name Name
		used bool
	}{
		{C0, timed && !hourlyTime}, {HourOfTime, timed && hourlyTime},
		{HourBusy.Of(solver.MachineA), busy}, {HourBusy.Of(solver.MachineB), busy},
		{C1, priced && !perWork}, {HourOfWork.Of(solver.MachineA), priced && perWork},
		{C2, priced && !perWork}, {HourOfWork.Of(solver.MachineB), priced && perWork},
		{Q1, timed && !hourlyTime},
		{Q2, priced && !perWork}, {Power, priced && perWork},
	} {
		if field.used || d.typed[Term(field.name)].Problem != "" {
			names = append(names, field.name)
		}
	}
	return names
}
