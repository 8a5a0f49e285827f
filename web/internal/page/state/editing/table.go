package editing

import (
	"math"
	"slices"
	"strings"

	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/words"
)

// RowHeight is the height of a table row in pixels, as in the style sheet.
const RowHeight = 32

// The buttons of a row. The keyboard visits them as it does the row's fields.
const (
	Handle          draft.Name = "move" // by which it is dragged
	DuplicateButton draft.Name = "duplicate"
	DeleteButton    draft.Name = "delete"
	PinButton       draft.Name = "pin" // has a key of its own instead
)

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
	if f, ok := firstFields[a.Extra]; ok && f.Row < len(s.draft.Jobs) {
		s.GoTo(f)
	}
}

var firstFields = map[draft.Extra]draft.Field{
	draft.Setups: {Name: draft.SetupOnA}, draft.Waits: {Name: draft.Wait}, draft.Dues: {Name: draft.Due},
	draft.SharedWait: draft.Term(draft.WaitForAll), draft.Middle: draft.Term(draft.MiddleName),
}

// TogglePin makes a job go first, or frees it.
type TogglePin struct{ Row int }

func (a TogglePin) Apply(s *State, _ *action.Event) {
	switch {
	case !s.hasRow(a.Row):
	case s.draft.Jobs[a.Row].Pinned || s.draft.CanPin():
		s.Edit(s.draft.TogglePin(a.Row), "")
	case s.draft.KeepOrder:
		s.screen.Tell("The table’s order is kept, so move the job up instead.")
	default:
		s.screen.Tell("A job can be pinned only if all jobs take the same way through the machines, and may wait between them.")
	}
}

// UnpinAll frees all the jobs but those in progress.
type UnpinAll struct{}

func (UnpinAll) Apply(s *State, _ *action.Event) { s.Edit(s.draft.Unpinned(), "") }

// stops returns the places that the arrow keys visit in a row.
func (s *State) stops() []draft.Name {
	return slices.Concat([]draft.Name{Handle}, s.draft.TableColumns(), []draft.Name{DuplicateButton, DeleteButton})
}

// Stop is a field or a button of a row.
type Stop draft.Name

func (s Stop) Valid() bool {
	return draft.Name(s).IsColumn() || slices.Contains([]draft.Name{Handle, DuplicateButton, DeleteButton}, draft.Name(s))
}

// CellKey moves about the table as in a spreadsheet. With Alt, or on the handle,
// the up and down arrows move the job instead. Alt with P pins it.
type CellKey struct {
	Row  int
	Stop Stop
}

func (a CellKey) Apply(s *State, e *action.Event) {
	const page = 8
	stops := s.stops()
	row, stop := a.Row, slices.Index(stops, draft.Name(a.Stop))
	lastRow, columns := len(s.draft.Jobs)-1, len(stops)-3 // all but the handle and the two buttons
	direction := 1
	if e.Shift {
		direction = -1
	}
	vertical := map[string]int{"ArrowDown": 1, "ArrowUp": -1, "PageDown": page, "PageUp": -page}[e.Key]
	switch plain := !e.Shift && !e.Command; {
	case e.Key == "Escape" && s.table.Grabbed >= 0:
		e.Claim()
		s.cancelDrag()
		return
	case e.Alt && plain && strings.EqualFold(e.Key, "p"):
		e.Claim()
		TogglePin{row}.Apply(s, e)
		return
	case !s.hasRow(row) || stop < 0 || e.Alt && vertical == 0:
		e.Ignore()
		return
	case e.Key == "Escape": // the way out of a long table
		s.screen.Focus("add-job")
		return
	case e.Key == "Tab" && !e.Command: // visits only the fields, which are stops 1 to columns
		next := row*columns + min(stop, columns) - 1 + direction
		if next < 0 || next/columns > lastRow {
			e.Ignore()
			return
		}
		row, stop = next/columns, next%columns+1
	case e.Key == "Enter" && stop >= 1 && stop <= columns:
		row += direction
	case (vertical == 1 || vertical == -1) && e.Command:
		row += vertical * lastRow
	case vertical != 0 && plain:
		row += vertical
	case e.Key == "ArrowLeft" && plain && (e.AtStart || !e.InField):
		stop--
	case e.Key == "ArrowRight" && plain && (e.AtEnd || !e.InField):
		stop++
	default:
		e.Ignore()
		return
	}
	e.Claim()
	row = min(max(row, 0), lastRow)
	if vertical != 0 && row != a.Row && (e.Alt || a.Stop == Stop(Handle)) {
		s.Edit(s.draft.Move(a.Row, row), "")
	}
	s.GoTo(draft.Field{Row: row, Name: stops[min(max(stop, 0), len(stops)-1)]})
}
