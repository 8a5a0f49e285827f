// Package editing holds the draft and its undo history, and handles every change
// that the user makes to it in the left panel.
package editing

import (
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
)

// Change is the way in which one draft has followed another.
type Change uint8

const (
	Edited    Change = iota // the same work has changed
	Opened                  // the user has opened other work
	Imported                // the same, and it is the user's own, to be saved
	Followed                // the address has led to other work
	Revisited               // Undo or Redo has led to other work
)

// State is the draft, and where the user is in it.
type State struct {
	// ReadTable, if set, previews a pasted block that may have been meant as a whole table.
	ReadTable func(text string)

	screen  *screen.State
	solving *solving.State
	changed func(Change)

	draft       draft.Draft
	problems    []draft.Field
	history     draft.History
	table       Table
	detailsOpen bool
	typed       bool   // the last change was a keystroke
	pasted      string // the block that the notice offers to read in another way
}

// New returns the state without a draft. It keeps the solver's result in step with
// the draft, and calls changed after each change.
func New(frame *screen.State, solver *solving.State, changed func(Change)) *State {
	return &State{screen: frame, solving: solver, changed: changed, table: newTable()}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	Undo{}, Redo{}, Type{}, LeaveField{}, Slide{}, GoTo{}, GoToRefused{},
	Ask{}, UseNearestGoal{}, SetMode{}, LimitSpeed{}, SetCostModel{}, ToggleNoWait{}, ToggleKeepOrder{}, ToggleDetails{},
	AddJob{}, DuplicateJob{}, DeleteJob{}, DragJob{}, SortJobs{}, ScrollJobs{}, EnterRow{}, CellKey{}, PasteBlock{}, RereadBlock{},
	ToggleColumnMenu{}, ColumnMenuKey{}, ToggleExtra{}, TogglePin{}, UnpinAll{}, DismissLeftOut{}, StartToday{},
	ToggleOnTime{}, SearchLonger{}, StopSearch{},
}

// Draft returns the work that is shown. Its ID is empty until some has been opened.
func (s *State) Draft() draft.Draft { return s.draft }

// Problems returns the fields whose text is not valid, in reading order.
func (s *State) Problems() []draft.Field { return s.problems }

// Stale reports whether the solver's result is for anything but what the draft shows.
func (s *State) Stale() bool {
	return s.solving.Busy() || s.solving.Failure().Text != "" || len(s.problems) > 0
}

// MidTyping reports whether a value may be only half typed. What is wrong with
// the "4" of "480" is not worth saying.
func (s *State) MidTyping() bool { return len(s.problems) > 0 || s.typed && !s.solving.Settled() }

func (s *State) CanUndo() bool { return s.history.CanUndo() }
func (s *State) CanRedo() bool { return s.history.CanRedo() }

// Edit makes a change that can be undone. See [draft.History.Record] for run.
func (s *State) Edit(next draft.Draft, run string) {
	s.history.Record(s.draft, run)
	s.show(next.WithDueRuleAfter(s.draft), Edited)
}

// Open replaces the draft by other work. Undo brings the one before it back.
func (s *State) Open(next draft.Draft, how Change) {
	next = next.WithDueRule()
	if next.ID == "" {
		next.ID = draft.NewID()
	}
	if s.draft.ID != "" {
		s.history.Record(s.draft, "")
	}
	s.screen.CloseDialog()
	s.screen.Dismiss()
	s.show(next, how)
}

// Undo takes back the last change.
func (s *State) Undo() {
	if s.CanUndo() {
		s.revisit(s.history.Undo(s.draft))
	}
}

// Redo makes the change that was last undone again.
func (s *State) Redo() {
	if s.CanRedo() {
		s.revisit(s.history.Redo(s.draft))
	}
}

func (s *State) revisit(next draft.Draft) {
	if next.ID == s.draft.ID {
		s.show(next, Edited)
	} else {
		s.show(next, Revisited)
	}
}

func (s *State) show(next draft.Draft, how Change) {
	s.draft, s.problems, s.typed, s.table.MenuOpen = next, next.Problems(), false, false
	if s.pasted != "" { // the offer holds only while the paste is the last change
		s.pasted = ""
		s.screen.Dismiss()
	}
	if how != Edited {
		s.table, s.detailsOpen = newTable(), false
		s.solving.Forget()
	}
	// With a bad cell the last result stays; a draft that arrives with one has none yet.
	if how != Edited || len(s.problems) == 0 {
		s.solving.Solve(next.Instance)
	}
	s.screen.StopChanging()
	if how == Edited && s.solving.Result() != nil {
		s.screen.KeepChanging()
	}
	s.changed(how)
}

type Undo struct{}

func (Undo) Apply(s *State, _ *action.Event) { s.Undo() }

type Redo struct{}

func (Redo) Apply(s *State, _ *action.Event) { s.Redo() }

// Type puts text into a field.
type Type struct {
	Field draft.Field
	Value string
}

func (a Type) Apply(s *State, _ *action.Event) {
	from, run := s.draft, a.Field.ID()
	if a.Field.Row == draft.NoRow && a.Field.Name.ChangesOthers() {
		from = s.history.BeforeRun(s.draft, run)
	}
	s.Edit(from.Type(draft.Typed{Field: a.Field, Text: a.Value}), run)
	s.typed = true
}

// LeaveField says that an entry is complete, so that more typing there is another edit.
type LeaveField struct{}

func (LeaveField) Apply(s *State, e *action.Event) {
	e.Ignore()
	s.history.EndRun()
}

// RestoreEditorState gives the draft what a link holds beside its instance; see [draft.Draft.EditorState].
func (s *State) RestoreEditorState(text string) {
	if text != "" && s.draft.EditorState() == "" {
		s.draft = s.draft.WithEditorState(text)
	}
}

type GoTo struct{ Field draft.Field }

func (a GoTo) Apply(s *State, _ *action.Event) { s.GoTo(a.Field) }

// GoTo puts the focus into a field, wherever it is.
func (s *State) GoTo(f draft.Field) {
	s.detailsOpen = s.detailsOpen || isDetail(f)
	s.draft, s.table.Active = s.draft.WithColumnOf(f), f.Row
	s.screen.Focus(f.ID())
}

// Refused returns the field that the solver blames for having no plan, if there is one.
func (s *State) Refused() (f draft.Field, reason string, ok bool) {
	failure := s.solving.Failure()
	if failure.Field == "" || len(s.problems) > 0 || s.solving.Busy() {
		return f, "", false
	}
	f, ok = s.draft.FieldAtFault(failure.Field, failure.Job)
	return f, failure.Text, ok
}

// GoToRefused puts the focus into the field that the solver blames.
type GoToRefused struct{}

func (GoToRefused) Apply(s *State, _ *action.Event) {
	if f, _, ok := s.Refused(); ok {
		s.GoTo(f)
	}
}
