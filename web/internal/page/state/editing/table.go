package editing

import (
	"math"
	"slices"

	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/words"
)

// RowHeight is the height of a table row in pixels, as in the style sheet.
const RowHeight = 32

// The buttons of a row. The keyboard visits them as it does the row's fields.
const (
	DuplicateButton draft.Name = "duplicate"
	DeleteButton    draft.Name = "delete"
)

// PinButton lies over the end of the name. It has a key of its own, and is no stop.
const PinButton draft.Name = "pin"

// Table is where the user is in the job table.
type Table struct {
	Top    int // the first visible row
	Active int // the row that last had the focus, which stays rendered; or -1
	// The row in which a drag began, and where its job is now; or -1.
	Grabbed, Dragged int
	MenuOpen         bool // that of the columns
}

func newTable() Table { return Table{Active: -1, Grabbed: -1, Dragged: -1} }

func (s *State) Table() Table { return s.table }

// RowAt returns the first row that shows at a scroll position.
func RowAt(scroll float64) int { return max(int(scroll/RowHeight), 0) }

func (s *State) hasRow(row int) bool { return row >= 0 && row < len(s.draft.Jobs) }

// HasRoomFor reports whether the page takes so many jobs, and warns if it does not.
func (s *State) HasRoomFor(jobs int) bool {
	if jobs > draft.MaxJobs {
		s.screen.Warn("The page takes at most " + phrase.Count(draft.MaxJobs, "job") + ". The command takes ten times as many.")
	}
	return jobs <= draft.MaxJobs
}

type ScrollJobs struct{}

func (ScrollJobs) Apply(s *State, e *action.Event) {
	if RowAt(e.Scroll) == s.table.Top {
		e.Ignore()
	}
	s.table.Top = RowAt(e.Scroll)
}

// EnterRow says that the focus has moved into a row.
type EnterRow struct{ Row int }

func (a EnterRow) Apply(s *State, _ *action.Event) {
	s.table.Active, s.table.MenuOpen = a.Row, false
	if s.table.Grabbed < 0 {
		s.history.EndRun()
	}
}

type AddJob struct{}

func (AddJob) Apply(s *State, _ *action.Event) {
	if row := len(s.draft.Jobs); s.HasRoomFor(row + 1) {
		s.Edit(s.draft.Adding(1), "")
		s.GoTo(draft.Field{Row: row, Name: draft.JobName})
	}
}

type DuplicateJob struct{ Row int }

func (a DuplicateJob) Apply(s *State, _ *action.Event) {
	if s.hasRow(a.Row) && s.HasRoomFor(len(s.draft.Jobs)+1) {
		s.Edit(s.draft.Duplicate(a.Row), "")
		s.GoTo(draft.Field{Row: a.Row + 1, Name: DuplicateButton})
	}
}

type DeleteJob struct{ Row int }

func (a DeleteJob) Apply(s *State, _ *action.Event) {
	if !s.hasRow(a.Row) {
		return
	}
	s.Edit(s.draft.Delete(a.Row), "")
	s.screen.Focus("add-job")
	if len(s.draft.Jobs) > 0 {
		s.GoTo(draft.Field{Row: min(a.Row, len(s.draft.Jobs)-1), Name: DeleteButton})
	}
}

// DragJob follows the pointer that holds the handle of a row. The handle stays in
// its row while the jobs move past it, so the pointer is measured from there.
type DragJob struct{ Row int }

func (a DragJob) Apply(s *State, e *action.Event) {
	table := &s.table
	switch {
	case e.Type == "pointerdown" && s.hasRow(a.Row):
		s.history.EndRun()
		table.Grabbed, table.Dragged = a.Row, a.Row
		s.GoTo(draft.Field{Row: a.Row, Name: Handle}) // where Escape is heard
	case e.Type == "pointermove" && s.hasRow(table.Dragged):
		to := min(max(table.Grabbed+int(math.Floor(e.Y/RowHeight)), 0), len(s.draft.Jobs)-1)
		if to == table.Dragged {
			e.Ignore()
			return
		}
		s.Edit(s.draft.Move(table.Dragged, to), dragRun)
		table.Dragged = to
		s.GoTo(draft.Field{Row: to, Name: Handle})
	default:
		table.Grabbed, table.Dragged = -1, -1
	}
}

const dragRun = "drag"

// cancelDrag puts the job back where it was grabbed.
func (s *State) cancelDrag() {
	row := s.table.Grabbed
	s.table.Grabbed, s.table.Dragged = -1, -1
	s.show(s.history.Abandon(s.draft, dragRun), Edited)
	s.GoTo(draft.Field{Row: row, Name: Handle})
}

// Handle is the button by which a row is dragged.
const Handle draft.Name = "move"

// CanSort reports whether one order of the table's rows can stand for a schedule.
func (s *State) CanSort() bool {
	return len(s.draft.Jobs) > 1 && s.draft.AllFlow()
}

// OrderName names the order that SortJobs gives.
func (s *State) OrderName() string {
	if r := s.solving.Result(); r != nil && r.Unproved() {
		return "the plan’s order"
	}
	return "the best order"
}

// SortJobs rewrites the table in the best order.
type SortJobs struct{}

func (SortJobs) Apply(s *State, _ *action.Event) {
	r := s.solving.Result()
	if r == nil || s.Stale() || !s.CanSort() {
		return
	}
	order, err := r.BestOrder()
	switch {
	case err != nil:
		s.screen.Warn(words.Sentence(err.Error()))
	case slices.IsSorted(order):
		s.screen.Tell("The table is in " + s.OrderName() + " already.")
	default:
		s.Edit(s.draft.Reorder(order), "")
		s.screen.Tell("Sorted into " + s.OrderName() + ". Undo brings yours back.")
	}
}

// ToggleColumnMenu opens or closes the list of the table's optional columns.
type ToggleColumnMenu struct{}

func (ToggleColumnMenu) Apply(s *State, _ *action.Event) {
	s.table.MenuOpen = !s.table.MenuOpen
	if s.table.MenuOpen {
		s.screen.Focus("column-setups")
	}
}

// ColumnMenuKey lets Escape close the list.
type ColumnMenuKey struct{}

func (ColumnMenuKey) Apply(s *State, e *action.Event) {
	if e.Key != "Escape" {
		e.Ignore()
		return
	}
	s.table.MenuOpen = false
	s.screen.Focus("columns")
}

// ToggleExtra adds a part to the table and goes to its first field, or removes it.
type ToggleExtra struct{ Extra draft.Extra }

func (a ToggleExtra) Apply(s *State, _ *action.Event) {
	s.screen.Focus("columns")
	if s.draft.Has(a.Extra) {
		s.Edit(s.draft.Without(a.Extra), "")
		s.screen.Tell("Removed from the table. Undo brings it back.")
		return
	}
	s.Edit(s.draft.With(a.Extra), "")
	column := map[draft.Extra]draft.Name{draft.Setups: draft.SetupOnA, draft.Waits: draft.Wait, draft.Dues: draft.Due}[a.Extra]
	switch {
	case a.Extra == draft.SharedWait:
		s.GoTo(draft.Term(draft.WaitForAll))
	case a.Extra == draft.Middle:
		s.GoTo(draft.Term(draft.MiddleName))
	case column != "" && s.hasRow(0):
		s.GoTo(draft.Field{Row: 0, Name: column})
	}
}
