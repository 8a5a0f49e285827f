// Package replanning is the dialog that makes a new plan from the middle of an old one.
package replanning

import (
	"cmp"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/replan"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// State is what the dialog holds. It outlasts an accidental closing, but not a change of plan.
type State struct {
	screen    *screen.State
	editing   *editing.State
	charting  *charting.State
	comparing *comparing.State
	save      func(draft.Draft)

	Form
}

// Form is what the user has said, and what follows from it.
type Form struct {
	Now   draft.Entry
	Floor *replan.Floor // nil until the time is valid
	// How long each machine has stood still, and until when it will, by [solver.Machine].
	DownFor, DownUntil [3]draft.Entry
	Rush               []RushOrder   // never empty; those that are blank do not count
	Update             *draft.Update // a newer table to merge into what is left, or nil

	plan  *charting.Plan
	ahead *charting.Plan      // what is left of it if all has gone to plan, or nil
	moved draft.Draft         // the plan's, starting now
	left  map[int]draft.Entry // the times that were typed, by job
	spent float64             // of the running cost, by now
	ready [2]float64          // when A and B work again, from now
}

// New returns the state with an empty form. save puts a draft under Recent.
func New(frame *screen.State, editor *editing.State, charts *charting.State, comparer *comparing.State, save func(draft.Draft)) *State {
	return &State{screen: frame, editing: editor, charting: charts, comparing: comparer, save: save}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{ShowReplan{}, TypeNow{}, AtStart{}, SetStage{}, TypeTimeLeft{}, TypeDownFor{}, TypeDownUntil{},
	AddRush{}, RemoveRush{}, TypeRush{}, PinRush{}, Replan{}}

// Plan returns the plan that the form is about, or nil if that is no longer on display.
func (s *State) Plan() *charting.Plan {
	// The same plan is drawn anew when figures such as the boss's arrive.
	shown := s.charting.Plan()
	if s.plan == nil || shown == nil || s.editing.Stale() || shown.Source != s.plan.Source || shown.Rule != s.plan.Rule || shown.Solution.Setting != s.plan.Solution.Setting {
		return nil
	}
	return s.plan
}

func (s *State) hasJob(job int) bool { return s.Floor != nil && job >= 0 && job < len(s.Floor.Jobs) }

// TimeLeft returns what the field of a job under way shows.
func (s *State) TimeLeft(job int) draft.Entry {
	if entry, typed := s.left[job]; typed {
		return entry
	}
	return draft.Entry{Text: words.Exact(words.Round(s.Floor.Jobs[job].Left, 4))}
}

// ShowReplan opens the dialog.
type ShowReplan struct{}

func (ShowReplan) Apply(s *State, _ *action.Event) { s.Show(nil) }

// Show opens the dialog, with a newer table if there is one. It reports whether there is a plan to start from.
func (s *State) Show(update *draft.Update) bool {
	if s.Plan() == nil || update != s.Update {
		s.Form = Form{plan: s.charting.Plan(), Rush: []RushOrder{newRushOrder()}, Update: update}
	}
	if s.Plan() != nil {
		s.screen.ShowDialog(screen.ReplanDialog)
	}
	return s.Plan() != nil
}

// TypeNow gives the time.
type TypeNow struct{ Value string }

func (a TypeNow) Apply(s *State, _ *action.Event) {
	s.Now.Text = a.Value
	s.propose()
}

// AtStart says that no time has passed, as for a corrected table.
type AtStart struct{}

func (AtStart) Apply(s *State, e *action.Event) {
	TypeNow{"0"}.Apply(s, e)
	s.screen.Focus("replan")
}

// Machine is any of the three machines, as the argument of an action.
type Machine solver.Machine

func (m Machine) Valid() bool { return solver.Machine(m) <= solver.MachineMiddle }

// TypeDownFor says how long a machine has stood still.
type TypeDownFor struct {
	Machine Machine
	Value   string
}

func (a TypeDownFor) Apply(s *State, _ *action.Event) {
	s.DownFor[a.Machine].Text = a.Value
	s.propose()
}

// TypeDownUntil says when a machine that stands still will work again.
type TypeDownUntil struct {
	Machine Machine
	Value   string
}

func (a TypeDownUntil) Apply(s *State, _ *action.Event) {
	if s.Floor != nil && s.CanStayDown(solver.Machine(a.Machine)) {
		s.DownUntil[a.Machine].Text = a.Value
		s.readDownUntil()
	}
}

// CanStayDown reports whether the new plan can wait for a machine.
func (s *State) CanStayDown(m solver.Machine) bool {
	return m != solver.MachineMiddle && !s.moved.NoWait && s.moved.AllFlow()
}

// propose works out afresh where each job stands, from the time and the breakdowns.
func (s *State) propose() {
	s.Now, s.Floor, s.left = draft.Entry{Text: s.Now.Text}, nil, map[int]draft.Entry{}
	if s.Plan() == nil || strings.TrimSpace(s.Now.Text) == "" {
		return
	}
	moved, now, err := s.editing.Draft().AdvanceTo(s.Now.Text)
	if err != nil {
		s.Now.Problem = words.Sentence(err.Error())
		return
	}
	floor := replan.At(s.plan.Plan, &s.plan.Times, now)
	s.Floor, s.moved, s.ahead = &floor, moved, nil
	old, liesAhead := floor.Old(moved)
	if liesAhead {
		s.ahead = &charting.Plan{Plan: old}
	}
	if down := s.readDownFor(now); down != (replan.Downtime{}) {
		delayed := replan.Delayed(s.plan.Plan, now, down)
		times := analysis.NewTimes(delayed.Instance, delayed.Solution)
		floor = replan.At(delayed, &times, now)
		old, _ = floor.Old(moved)
	}
	s.spent = s.plan.Solution.Cost.Running() - old.Solution.Cost.Running()
	s.readDownUntil()
	s.Now.Remark = words.WorkingTime(floor.Instance, now) + " into the plan."
	if model.HasClock(moved.Instance) {
		s.Now.Remark = "Taken as " + words.StartMoment(floor.Instance, now) + ", " + s.Now.Remark
	}
}

func (s *State) readDownFor(now float64) (down replan.Downtime) {
	in := s.plan.Instance
	for _, m := range model.Machines(in) {
		entry := draft.Entry{Text: s.DownFor[m].Text}
		switch lost, err := terms.ParseOptionalWork(&in, entry.Text); {
		case err != nil:
			entry.Problem = words.Sentence(err.Error())
		case lost < 0:
			entry.Problem = "It must not be below 0."
		case model.Compare(lost, now) > 0:
			entry.Problem = "The plan has run for only " + words.WorkingTime(in, now) + "."
		case lost > 0:
			down[m] = lost
			entry.Remark = s.machineOf(m) + " is taken to have stood still for the last " + words.WorkingTime(in, lost) + "."
		}
		s.DownFor[m] = entry
	}
	return down
}

func (s *State) readDownUntil() {
	s.ready = [2]float64{s.moved.ReadyA, s.moved.ReadyB}
	for _, m := range draft.Machines {
		field, entry := draft.Term(draft.Ready.Of(m)), draft.Entry{Text: s.DownUntil[m].Text}
		if strings.TrimSpace(entry.Text) == "" {
			s.DownUntil[m] = entry
			continue
		}
		typed := s.moved.Type(draft.Typed{Field: field, Text: entry.Text})
		switch problem, ready := typed.Entry(field).Problem, model.ReadyTime(typed.Instance, m); {
		case problem != "":
			entry.Problem = words.Sentence(problem)
		case ready > 0:
			entry.Remark = s.machineOf(m) + " works again " + words.Preposition(typed.Instance, ready) + " " + words.StartMoment(typed.Instance, ready) + ". " + typed.Entry(field).Remark
		default:
			entry.Remark = s.machineOf(m) + " works again at once."
		}
		s.DownUntil[m], s.ready[m] = entry, model.ReadyTime(typed.Instance, m)
	}
}

// SetStage corrects where a job stands.
type SetStage struct {
	Job   int
	Value replan.Stage
}

func (a SetStage) Apply(s *State, _ *action.Event) {
	if s.hasJob(a.Job) && slices.Contains(s.Floor.Stages(a.Job), a.Value) {
		s.Floor.Jobs[a.Job] = s.Floor.Whole(a.Job, a.Value)
		delete(s.left, a.Job)
	}
}

// TypeTimeLeft corrects how long a job still needs where it is.
type TypeTimeLeft struct {
	Job   int
	Value string
}

func (a TypeTimeLeft) Apply(s *State, _ *action.Event) {
	if !s.hasJob(a.Job) {
		return
	}
	entry, progress := draft.Entry{Text: a.Value}, &s.Floor.Jobs[a.Job]
	switch left, err := format.ParseWork(a.Value, s.moved.Unit); {
	case err != nil:
		entry.Problem = words.Sentence(err.Error())
	case left < 0 || left == 0 && progress.Stage != replan.Between:
		entry.Problem = "It must be above 0. If the job has left the machine, choose where it is."
	default:
		progress.Left = left
	}
	s.left[a.Job] = entry
}

// Replan opens the new work, and keeps the old plan.
type Replan struct{}

func (Replan) Apply(s *State, _ *action.Event) {
	next := s.Next()
	if next.Problem != "" {
		return
	}
	s.comparing.Keep(cmp.Or(s.ahead, s.plan))
	s.save(s.editing.Draft())
	work := draft.Restore(next.WithDueRule().Instance, next.Pending())
	s.editing.Open(replan.ShortenQueue(work), editing.Imported)
	s.screen.Tell("This is the new plan. The old one is under Recent.")
	s.Form = Form{}
}

// machineOf names a machine of the plan.
func (s *State) machineOf(m solver.Machine) string { return words.Machine(s.moved.Instance, m) }
