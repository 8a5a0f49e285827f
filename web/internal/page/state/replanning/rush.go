package replanning

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// RushOrder is what has been typed for a job that the plan does not have.
type RushOrder struct {
	Fields map[draft.Name]string // by the job's own columns, and by [OtherColumn]
	pin    *bool                 // nil until the user has chosen
}

func newRushOrder() RushOrder { return RushOrder{Fields: map[draft.Name]string{}} }

// OtherColumn names a rush order's field for one of the table's other columns.
func OtherColumn(index int) draft.Name { return draft.Name("cell-" + strconv.Itoa(index)) }

// IsBlank reports whether nothing has been typed.
func (r RushOrder) IsBlank() bool {
	return strings.TrimSpace(strings.Join(slices.Collect(maps.Values(r.Fields)), "")) == ""
}

// RushRow is what becomes of a rush order. It means nothing for a blank one.
type RushRow struct {
	Row      int
	GoesNext bool
}

// RushID returns the id of a part of the nth rush order, counted from 0: "rush-a", "rush-2-a" and so on.
func RushID(n int, part string) string {
	if n > 0 {
		return "rush-" + strconv.Itoa(n+1) + "-" + part
	}
	return "rush-" + part
}

// RushColumns returns the cells that a rush order has.
func (s *State) RushColumns() []draft.Name {
	return slices.DeleteFunc(s.moved.TableColumns(), func(column draft.Name) bool { return column == draft.Route })
}

// CanGoNext reports whether a job can be made the next to begin, by a pin or by the table's order.
func CanGoNext(d draft.Draft) bool { return d.CanPin() || d.KeepOrder }

func (s *State) hasRush(n int) bool { return n >= 0 && n < len(s.Rush) }

// AddRush gives the form room for another rush order.
type AddRush struct{}

func (AddRush) Apply(s *State, _ *action.Event) {
	s.screen.Focus(RushID(len(s.Rush), string(draft.JobName)))
	s.Rush = append(s.Rush, newRushOrder())
}

// RemoveRush takes a rush order away, or empties the only one.
type RemoveRush struct{ Order int }

func (a RemoveRush) Apply(s *State, _ *action.Event) {
	if !s.hasRush(a.Order) {
		return
	}
	s.Rush = slices.Delete(s.Rush, a.Order, a.Order+1)
	if len(s.Rush) == 0 {
		s.Rush = append(s.Rush, newRushOrder())
	}
	s.screen.Focus(RushID(min(a.Order, len(s.Rush)-1), string(draft.JobName)))
}

// TypeRush puts text into a field of a rush order.
type TypeRush struct {
	Order  int
	Column draft.Name
	Value  string
}

func (a TypeRush) Apply(s *State, _ *action.Event) {
	if s.hasRush(a.Order) {
		s.Rush[a.Order].Fields[a.Column] = a.Value
	}
}

// PinRush says whether a rush order goes next.
type PinRush struct {
	Order int
	Value bool
}

func (a PinRush) Apply(s *State, _ *action.Event) {
	if s.hasRush(a.Order) {
		s.Rush[a.Order].pin = &a.Value
	}
}

// addRushOrders puts those that go next after the jobs under way, and the others at the end.
func (s *State) addRushOrders(next *Next, begun int) {
	next.Rush = make([]RushRow, len(s.Rush))
	for n, order := range s.Rush {
		if order.IsBlank() {
			continue
		}
		row := len(next.Jobs)
		d, problem := s.withRushOrder(next.Draft, order)
		next.Problem = cmp.Or(next.Problem, problem)
		// A due time says how urgent the order is, but cannot move it in a kept order.
		goesNext := d.DetailsOf(row).Due == "" || d.KeepOrder
		if order.pin != nil {
			goesNext = *order.pin
		}
		goesNext = goesNext && CanGoNext(d)
		if goesNext {
			d.Jobs[row].Pinned = d.CanPin()
			d, row = d.Move(row, begun), begun
			for i := range next.Rush[:n] {
				if earlier := &next.Rush[i]; !earlier.GoesNext {
					earlier.Row++
				}
			}
			begun++
		}
		next.Draft, next.Rush[n] = d, RushRow{row, goesNext}
	}
}

// withRushOrder adds a rush order as the last row, and says what keeps it from being planned.
func (s *State) withRushOrder(d draft.Draft, order RushOrder) (_ draft.Draft, problem string) {
	row, name := len(d.Jobs), freeName(slices.Concat(s.moved.Jobs, d.Jobs))
	d = d.Adding(1)
	d.Jobs[row].Name = name
	if s.moved.Has(draft.SharedWait) { // the rest may have no job that still shows it
		d.Jobs[row].Wait, _ = terms.SharedWait(s.moved.Jobs)
	}
	var typed []draft.Typed
	for _, column := range s.RushColumns() {
		if text := order.Fields[column]; strings.TrimSpace(text) != "" {
			typed = append(typed, draft.Typed{Field: draft.Field{Row: row, Name: column}, Text: text})
		}
	}
	cells := make([]string, len(d.Columns))
	for i := range cells {
		cells[i] = strings.TrimSpace(order.Fields[OtherColumn(i)])
	}
	d, err := d.Type(typed...).WithCells(row, cells)
	job := &d.Jobs[row]
	if job.A+job.SetupA == 0 {
		job.Wait = 0
	}
	_, unplaced := format.ParseDue(cmp.Or(d.DetailsOf(row).Due, "0"), d.Instance)
	switch {
	case err != nil:
		problem = words.Sentence(err.Error())
	case len(d.Problems()) > 0 || unplaced != nil:
		problem = "A value of " + words.Job(d.Instance, row) + " is not valid."
	case job.A+job.SetupA+job.B+job.SetupB == 0:
		problem = "Give the work of " + words.Job(d.Instance, row) + "."
	}
	return d, problem
}

// freeName returns a name for a rush order that none of the jobs has.
func freeName(jobs []solver.Job) string {
	name := "Rush order"
	for n := 2; slices.ContainsFunc(jobs, func(job solver.Job) bool { return job.Name == name }); n++ {
		name = "Rush order " + strconv.Itoa(n)
	}
	return name
}
