package importing

import (
	"slices"
	"strings"

	"speedshop/solver/format"
	"speedshop/web/internal/page/action"
)

// AnswerDoubt takes one of the alternatives of the first doubt.
type AnswerDoubt struct{ Alternative int }

func (a AnswerDoubt) Apply(s *State, _ *action.Event) {
	offered := len(s.Doubts) > 0 && a.Alternative >= 0 && a.Alternative < len(s.Doubts[0].Alternatives)
	if offered && !s.Busy {
		s.read(s.Doubts[0].Alternatives[a.Alternative].Options)
		s.screen.Focus("import-source") // the button is about to go
	}
}

// ChooseByHand shows the menus, for a reading that no alternative offers.
type ChooseByHand struct{}

func (ChooseByHand) Apply(s *State, _ *action.Event) {
	s.ByHand, s.AllMenus = true, true
	s.screen.Focus("import-a")
}

// ChooseSheet reads another sheet of a workbook, to which earlier answers do not apply.
type ChooseSheet struct{ Value string }

func (a ChooseSheet) Apply(s *State, _ *action.Event) { s.readAfresh(a.Value, "") }

type ChooseOrientation struct{ Value format.Orientation }

func (a ChooseOrientation) Apply(s *State, _ *action.Event) {
	s.Options.JobsIn, s.Options.Columns, s.Options.Machines, s.Options.Middle = a.Value, format.Columns{}, [2]int{}, 0
	s.Options.Operations = format.ReadOptions{}.Operations
	s.read(s.Options)
}

type ChooseHeader struct{ Value format.Header }

func (a ChooseHeader) Apply(s *State, _ *action.Event) {
	s.Options.Header = a.Value
	s.read(s.Options)
}

type ChooseDecimal struct{ Value rune }

func (a ChooseDecimal) Apply(s *State, _ *action.Event) {
	s.Options.Decimal = a.Value
	s.read(s.Options)
}

// ChooseEncoding reads the bytes in another way. Earlier answers may not apply to that text.
type ChooseEncoding struct{ Value string }

func (a ChooseEncoding) Apply(s *State, _ *action.Event) { s.readAfresh("", a.Value) }

// ChooseRates says which machines' columns hold pieces in a unit of time.
type ChooseRates struct{ Value format.Rates }

func (a ChooseRates) Apply(s *State, _ *action.Event) {
	s.Options.Columns = s.Chosen
	s.Options.Columns.Rates = a.Value
	s.read(s.Options)
}

// TypePer says for how many pieces the times are. Blank goes by the headings.
type TypePer struct{ Value string }

func (a TypePer) Apply(s *State, _ *action.Event) {
	s.Per = a.Value
	per, err := format.ParseNumber(a.Value)
	if strings.TrimSpace(a.Value) != "" && (err != nil || per <= 0) {
		s.worker.Stop()
		s.Busy, s.Problem = false, "The number of pieces must be above 0, such as 1000."
		return
	}
	s.Options.Columns = s.Chosen
	s.Options.Columns.Per = per
	s.read(s.Options)
}

// CarryOtherColumns says whether the columns without a role travel with the jobs.
type CarryOtherColumns struct{ Value bool }

func (a CarryOtherColumns) Apply(s *State, _ *action.Event) {
	s.Options.NoOtherColumns = !a.Value
	s.read(s.Options)
}

// Filters reports whether the user has said which of a column's values are planned, or is about to.
func (im *Import) Filters(column string) bool {
	skips := slices.ContainsFunc(im.Values, func(v format.ColumnValue) bool { return v.Column == column && v.Skipped })
	return skips || column == im.FilterBy || strings.Contains("\n"+im.Options.SkipRows, "\n"+column+"=")
}

func (im *Import) filterValues() []format.ColumnValue {
	return slices.DeleteFunc(slices.Clone(im.Values), func(v format.ColumnValue) bool { return !im.Filters(v.Column) })
}

// FilterBy shows the values of a column, so that rows can be left out by them.
type FilterBy struct{ Value string }

func (a FilterBy) Apply(s *State, _ *action.Event) { s.FilterBy = a.Value }

// SkipValue leaves out the rows with one of the reading's Values, or takes them in again.
type SkipValue struct{ Index int }

func (a SkipValue) Apply(s *State, _ *action.Event) {
	if a.Index >= 0 && a.Index < len(s.Values) && !s.Busy {
		s.Options.SkipRows, s.NewValues = s.Values[a.Index].Toggle, nil
		s.read(s.Options)
	}
}

// ShowAllMenus adds the menus that few tables need.
type ShowAllMenus struct{}

func (ShowAllMenus) Apply(s *State, _ *action.Event) {
	s.AllMenus = true
	s.screen.Focus("import-" + string(Quantity)) // the button is about to go
}

// Role is what a column stands for.
type Role string

const (
	Names    Role = "name"
	WorkOnA  Role = "a"
	WorkOnB  Role = "b"
	Routes   Role = "route"
	Quantity Role = "quantity"
	SetupOnA Role = "setup-a"
	SetupOnB Role = "setup-b"
	Waits    Role = "wait"
	Middle   Role = "middle"
	Dues     Role = "due"
)

func (r Role) Valid() bool { return r.Slots(new(format.Columns)) != nil }

// Slots points to the columns of a role. Work has several, which are added up.
func (r Role) Slots(c *format.Columns) []*int { return slotsByRole(c)[r] }

func slotsByRole(c *format.Columns) map[Role][]*int {
	slots := map[Role][]*int{Names: {&c.Name}, WorkOnA: {&c.A}, WorkOnB: {&c.B}, Routes: {&c.Route}, Quantity: {&c.Quantity},
		SetupOnA: {&c.SetupA}, SetupOnB: {&c.SetupB}, Waits: {&c.Wait}, Middle: {&c.Middle}, Dues: {&c.Due}}
	for i := range c.PlusA {
		slots[WorkOnA], slots[WorkOnB] = append(slots[WorkOnA], &c.PlusA[i]), append(slots[WorkOnB], &c.PlusB[i])
	}
	return slots
}

// ChooseColumn gives a column, counted from 1, to one slot of a role. Below 1 is no column.
type ChooseColumn struct {
	Role  Role
	Slot  int
	Value int
}

func (a ChooseColumn) Apply(s *State, _ *action.Event) {
	chosen := s.Chosen
	slots := a.Role.Slots(&chosen)
	if a.Slot < 0 || a.Slot >= len(slots) {
		return
	}
	// A column has one role. A machine that loses its first column takes over the freed one.
	changed := slots[a.Slot]
	for _, others := range slotsByRole(&chosen) {
		for _, slot := range others {
			if a.Value > 0 && slot != changed && *slot == a.Value {
				*slot = -1
				if slot == &chosen.A || slot == &chosen.B {
					*slot = *changed
				}
			}
		}
	}
	*changed = a.Value
	chosen.A, chosen.B = max(chosen.A, 0), max(chosen.B, 0)
	switch { // a job has one time between the machines
	case a.Role == Waits && a.Value > 0:
		chosen.Middle = -1
	case a.Role == Middle && a.Value > 0:
		chosen.Wait = -1
	}
	if chosen.Quantity <= 0 {
		chosen.Per, chosen.Rates, s.Per = 0, format.DetectRates, ""
	}
	for _, more := range [...][]int{chosen.PlusA[:], chosen.PlusB[:]} {
		clear(more[len(slices.DeleteFunc(more, func(column int) bool { return column <= 0 })):])
	}
	s.Options.Columns, s.Options.Middle = chosen, 0
	s.read(s.Options)
}
