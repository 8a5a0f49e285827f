package editing

import (
	"math"
	"slices"
	"time"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/words"
)

// Slide moves the slider of a cost. Those of the constants move in powers of ten.
type Slide struct {
	Field       draft.Field
	PowersOfTen bool
	Value       float64
}

func (a Slide) Apply(s *State, e *action.Event) {
	if a.PowersOfTen {
		a.Value = math.Pow(10, a.Value)
	}
	Type{a.Field, words.Exact(words.Round(a.Value, 3))}.Apply(s, e)
}

// Ask changes the question.
type Ask struct{ Question draft.Question }

func (a Ask) Apply(s *State, e *action.Event) {
	if a.Question == s.draft.Question {
		e.Ignore()
		return
	}
	next := s.draft
	if next.Question == draft.Shortest {
		next = next.WithHourlyCosts()
	}
	if a.Question != draft.ByDeadline && a.Question != draft.OnBudget {
		s.Edit(next.Asking(a.Question, 0), "")
		return
	}
	s.Edit(next.Asking(a.Question, s.suggestedGoal(a.Question, next.Instance)), "")
	s.GoTo(draft.Term(draft.Name(a.Question))) // the goal's field has the question's name
}

// suggestedGoal returns a round deadline or budget that the present plan meets. Where
// there is a normal speed to go by, or no present plan, it is one that normal speed meets.
func (s *State) suggestedGoal(q draft.Question, in solver.Instance) float64 {
	var setting solver.Setting
	r := s.solving.Result()
	isCurrent := r != nil && !s.Stale() && r.Instance.Cost == in.Cost
	if isCurrent && (in.Unit == "" || analysis.Limited(in)) {
		setting = r.Solution.Setting
	} else {
		normal := solver.Speeds{Min: 1, Max: 1}
		in.SpeedsA, in.SpeedsB, in.Deadline, in.Budget = normal, normal, 0, 0
		in = analysis.Briefly(in)
		in.BestFound = true
		plan, err := solver.Schedule(in, 1, 1)
		if err != nil {
			return 1
		}
		setting = plan.Setting
	}
	if q == draft.OnBudget {
		return words.RoundUp(setting.Cost.Running(), 2)
	}
	return words.DeadlineFor(in, setting.Makespan, 2)
}

// PickDeadline asks for the cheapest plan by a deadline.
func (s *State) PickDeadline(deadline float64) {
	s.Edit(s.draft.Asking(draft.ByDeadline, deadline).WithGoal(deadline), "pick")
}

// UseNearestGoal takes the goal that is offered in place of one that cannot be met.
type UseNearestGoal struct{}

func (UseNearestGoal) Apply(s *State, _ *action.Event) {
	if r := s.solving.Result(); r != nil && r.Infeasible.Goal != 0 {
		s.Edit(s.draft.WithGoal(r.Infeasible.Goal), "")
		s.screen.Focus("question-" + string(s.draft.Question))
	}
}

// SetMode changes how a machine's speeds are given.
type SetMode struct {
	Machine Machine
	Value   draft.Mode
}

// Machine is a machine as the argument of an action.
type Machine solver.Machine

func (m Machine) Valid() bool { return solver.Machine(m) <= solver.MachineB }

func (a SetMode) Apply(s *State, _ *action.Event) {
	s.Edit(s.draft.WithMode(solver.Machine(a.Machine), a.Value), "")
}

// LimitSpeed gives a machine a range of speeds, and goes to its upper end.
type LimitSpeed struct{ Machine Machine }

func (a LimitSpeed) Apply(s *State, _ *action.Event) {
	m := solver.Machine(a.Machine)
	if s.draft.Modes[m] == draft.Free {
		s.Edit(s.draft.WithMode(m, draft.Range), "")
	}
	s.GoTo(draft.Term(draft.MaxSpeed.Of(m)))
}

// CostModel is what the machines' costs are charged for.
type CostModel string

const (
	BySpeed CostModel = "speed"
	PerWork CostModel = "work"
)

func (m CostModel) Valid() bool { return m == BySpeed || m == PerWork }

type SetCostModel struct{ Value CostModel }

func (a SetCostModel) Apply(s *State, _ *action.Event) {
	s.Edit(s.draft.WithCostPerWork(a.Value == PerWork), "")
}

type ToggleNoWait struct{}

func (ToggleNoWait) Apply(s *State, _ *action.Event) {
	next := s.draft
	next.NoWait = !next.NoWait
	s.Edit(next, "")
}

type ToggleKeepOrder struct{}

func (ToggleKeepOrder) Apply(s *State, _ *action.Event) {
	next := s.draft
	next.KeepOrder = !next.KeepOrder
	s.Edit(next, "")
}

// StartToday sets the date of the start to today's.
type StartToday struct{}

func (StartToday) Apply(s *State, _ *action.Event) {
	s.Edit(s.draft.Type(draft.Typed{Field: draft.Term(draft.Date), Text: time.Now().Format(time.DateOnly)}), "")
	s.GoTo(draft.Term(draft.Date))
}

// isDetail reports whether a field is in the section that starts closed.
func isDetail(f draft.Field) bool {
	return f.Row == draft.NoRow && (slices.Contains(draft.ClockTerms, f.Name) ||
		slices.Contains([]draft.Name{draft.Currency, draft.Note, draft.Ready.Of(solver.MachineA), draft.Ready.Of(solver.MachineB)}, f.Name))
}

// DetailsOpen reports whether the section of units, clock and rules is open. It
// stays open while one of its fields is to be mended.
func (s *State) DetailsOpen() bool { return s.detailsOpen || slices.ContainsFunc(s.problems, isDetail) }

type ToggleDetails struct{}

func (ToggleDetails) Apply(s *State, _ *action.Event) { s.detailsOpen = !s.detailsOpen }

// DismissLeftOut drops the list of what an import left out.
type DismissLeftOut struct{}

func (DismissLeftOut) Apply(s *State, _ *action.Event) {
	next := s.draft
	next.LeftOut = nil
	s.Edit(next, "")
}

// ToggleOnTime has the due times kept, or only checked.
type ToggleOnTime struct{}

func (ToggleOnTime) Apply(s *State, _ *action.Event) {
	s.Edit(s.draft.KeepingDueTimes(!s.draft.OnTime), "")
}

// SearchLonger gives the search of the orders its usual effort, or ten times what it had.
type SearchLonger struct{}

func (SearchLonger) Apply(s *State, _ *action.Event) {
	if next, ok := s.draft.SearchingLonger(); ok {
		s.Edit(next, "")
		s.screen.Focus("stop-search")
	}
}

// StopSearch keeps the plan on display. Its effort becomes the work's, so that the link gives that plan.
type StopSearch struct{}

func (StopSearch) Apply(s *State, _ *action.Event) {
	if next := s.draft; s.solving.Searching() && len(s.problems) == 0 {
		next.Effort = s.solving.EffortSpent()
		s.Edit(next, "")
		s.screen.Focus("search-longer")
	}
}
