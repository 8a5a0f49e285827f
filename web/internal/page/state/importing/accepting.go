package importing

import (
	"cmp"
	"slices"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/words"
)

// Kept lists the present terms that a table would come under.
func (s *State) Kept() []string {
	if s.Document {
		return nil
	}
	return s.editing.Draft().Kept(s.Instance)
}

// KeepTerms says whether a table is to come under the present terms.
type KeepTerms struct{ Value bool }

func (a KeepTerms) Apply(s *State, _ *action.Event) { s.DropTerms = !a.Value }

// accept notes that the table has been taken into some work.
func (s *State) accept(workID string) {
	s.Text, s.inDays, s.inDaysWorkID = "", Import{}, workID
	if s.Update.DayLength != 0 {
		s.inDays = Import{Source: s.Source, IsTable: true, Options: s.Options, data: s.data, title: s.title, recounting: true}
	}
	s.remember()
}

// ImportReplace opens what was read, in place of the present work.
type ImportReplace struct{}

func (ImportReplace) Apply(s *State, _ *action.Event) {
	if !s.Ready() {
		return
	}
	in := s.Instance
	next := draft.New(in)
	if !s.Document {
		in.Title = cmp.Or(in.Title, s.title)
		next = draft.Fresh(in)
		if !s.DropTerms {
			next = s.editing.Draft().Replacing(in)
		}
		next = next.WithSource(s.Instance).WithDayLength(s.Update.DayLength)
	}
	next.ID = draft.NewID()
	s.accept(next.ID)
	s.editing.Open(next, editing.Imported)
	s.screen.Tell("Read " + phrase.Count(len(in.Jobs), "job") + ". Undo brings back what was here.")
}

// ImportAppend adds the jobs that were read to the present ones.
type ImportAppend struct{}

func (ImportAppend) Apply(s *State, _ *action.Event) {
	work, jobs := s.editing.Draft(), len(s.Instance.Jobs)
	if !s.Ready() {
		return
	}
	s.screen.CloseDialog()
	if !s.editing.HasRoomFor(len(work.Jobs) + jobs) {
		return
	}
	next, err := work.Appending(s.Instance)
	if err != nil {
		s.screen.Warn(words.Sentence("The jobs cannot be added: " + err.Error()))
		return
	}
	if s.Update.DayLength != 0 {
		next = next.WithDayLength(s.Update.DayLength)
	}
	s.accept("") // the table is only a part of the work, and cannot be read again in its place
	s.editing.Edit(next, "")
	s.screen.Tell("Added " + phrase.Count(jobs, "job") + ".")
}

// updated returns the present work with the table merged in, as if no time had passed.
func (s *State) updated() (draft.Draft, draft.Changes, error) {
	work := s.editing.Draft()
	return work.Updating(*s.Update, work, draft.Rows(len(work.Jobs)))
}

// compare finds the Changes. Jobs that are known only by their row cannot be matched.
func (s *State) compare() {
	s.Changes = draft.Changes{}
	named := slices.ContainsFunc(s.Instance.Jobs, func(job solver.Job) bool { return job.Name != "" })
	small := max(len(s.Instance.Jobs), len(s.editing.Draft().Jobs)) <= draft.MaxUpdateJobs
	if s.Ready() && !s.Document && named && small {
		_, s.Changes, _ = s.updated() // [ImportUpdate] reports an error
	}
}

// AsksForTime reports whether an update goes on to ask how far the work has come.
func (s *State) AsksForTime() bool {
	return s.editing.Draft().Unit != "" && !s.editing.Stale() && !s.recounting
}

// ImportUpdate brings the present work up to date with the table.
type ImportUpdate struct{}

func (ImportUpdate) Apply(s *State, _ *action.Event) {
	if !s.Ready() || s.Changes.Matched == 0 {
		return
	}
	next, changes, err := s.updated()
	if err != nil {
		s.screen.CloseDialog()
		s.screen.Warn(words.Sentence(err.Error()))
		return
	}
	s.accept(next.ID)
	if s.AsksForTime() && s.Replan(s.Update) {
		return
	}
	s.screen.CloseDialog()
	s.editing.Edit(next, "")
	s.screen.Tell("Updated: " + changes.Counts() + ". Undo takes that back.")
}

// PlanFinished sets [draft.Update.PlanFinished].
type PlanFinished struct{ Value bool }

func (a PlanFinished) Apply(s *State, _ *action.Event) { s.Update.PlanFinished = a.Value }

// KeepAdded sets the opposite of [draft.Update.DropAdded].
type KeepAdded struct{ Value bool }

func (a KeepAdded) Apply(s *State, _ *action.Event) { s.Update.DropAdded = !a.Value }

// TableIsNet sets [draft.Update.TableIsNet].
type TableIsNet struct{ Value bool }

func (a TableIsNet) Apply(s *State, _ *action.Event) { s.Update.TableIsNet = a.Value }

// CountWorkingDays reads the work's table again, with each of its days as a working day.
type CountWorkingDays struct{}

func (CountWorkingDays) Apply(s *State, _ *action.Event) {
	work := s.editing.Draft()
	s.screen.ShowDialog(screen.OpenDialog)
	if !s.inDays.IsTable || s.inDaysWorkID != work.ID {
		s.Import = Import{Source: "The table with the days", Preview: engine.Preview{Problem: "Open it once more, so that its days can be counted as working days."}}
		return
	}
	s.Import = s.inDays
	_, s.Options.DayLength, _ = work.DayInDoubt()
	s.read(s.Options)
}

// finishRecount keeps the edits since the import, unless the table can no longer be matched with the work.
func (s *State) finishRecount() {
	if unit := s.Instance.Unit; s.Changes.Matched > 0 && (unit == "" || unit == s.editing.Draft().Unit) {
		ImportUpdate{}.Apply(s, nil)
	} else {
		ImportReplace{}.Apply(s, nil)
	}
}

// KeepDayLength says that the table's days have been counted rightly.
type KeepDayLength struct{}

func (KeepDayLength) Apply(s *State, _ *action.Event) {
	s.editing.Edit(s.editing.Draft().WithDayLength(0), "")
}

// CancelImport closes the dialog and discards its text.
type CancelImport struct{}

func (CancelImport) Apply(s *State, _ *action.Event) {
	s.Text = ""
	s.screen.CloseDialog()
}
