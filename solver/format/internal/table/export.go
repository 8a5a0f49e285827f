package table

import (
	"cmp"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
)

// export is what the headings of one of the program's own files say.
type export struct {
	exported bool
	spent    []int // the columns of results and of the shop's words
	// A plan's sheet has a column of positions. The headings of its times hold the
	// machines' names, which may look like anything, so labels stand in for them.
	position int
	standIns map[int]string
}

// recogniseExport gives the columns of an exported table their roles, where the
// user has not, and takes the shop's words from it.
func (r *reader) recogniseExport() {
	var has roles
	if a := layout.ExportedRun(r.table.Columns); a > 0 && r.table.Rows > 0 {
		has = r.csvRoles(a)
	} else if sheet, found := layout.PlanSheetOf(r.table.Columns); found && r.table.Rows > 0 {
		has, r.PlanSheet = r.sheetRoles(sheet), true
	} else {
		return
	}
	r.exported, r.Options.WorkingDay = true, 0 // its days are those of an instance
	in, want := &r.Instance, &r.Options.Roles
	give := func(role *int, column int) { *role = cmp.Or(*role, column, none) }
	if r.Options.Machines == [2]int{} && want.A+want.B == 0 {
		want.A, want.B = has.A, has.B
	}
	give(&want.Name, max(has.Name, 1))
	give(&want.Route, has.Route)
	give(&want.SetupA, has.SetupA)
	give(&want.SetupB, has.SetupB)
	give(&want.Due, has.Due)
	if in.NameMiddle != "" && want.Wait <= 0 {
		give(&want.Middle, has.Wait)
	} else if want.Middle <= 0 {
		give(&want.Wait, has.Wait)
	}
	if want.Middle <= 0 && has.Wait != 0 {
		in.NameMiddle = ""
	}
}

// csvRoles reads the headings of a CSV file or of an earlier release's workbook, whose work on A is in a column.
func (r *reader) csvRoles(a int) roles {
	t, in := r.table, &r.Instance
	r.spent = []int{a + 3, a + 4, a + 5}
	// A plan has its results between the position and the work.
	var results []int
	for column := a - 1; column > 1; column-- {
		results = append(results, column)
		if strings.EqualFold(t.Columns[column-1].Heading, "position") {
			r.spent = append(r.spent, results...)
			break
		}
	}
	keys, next := map[string]int{}, a+6
	for _, key := range []string{"setup_a", "setup_b", "wait", "middle_name", "pinned", "due"} {
		if next <= len(t.Columns) && strings.EqualFold(t.Columns[next-1].Heading, key) {
			keys[key], r.spent, next = next, append(r.spent, next), next+1
		}
	}
	word := func(column int) string { return cell.Unguard(t.Shown(0, column)) }
	in.NameA, in.NameB, in.NameMiddle, in.Unit = word(a+3), word(a+4), word(keys["middle_name"]), solver.TimeUnit(word(a+5))
	r.pins = keys["pinned"]
	return roles{A: a, B: a + 1, Route: a + 2, SetupA: keys["setup_a"], SetupB: keys["setup_b"], Wait: keys["wait"], Due: keys["due"]}
}

// sheetRoles is csvRoles for the first sheet of a workbook.
func (r *reader) sheetRoles(sheet layout.PlanSheet) roles {
	in, has := &r.Instance, sheet.Roles
	in.Unit, r.pins, r.position = solver.TimeUnit(sheet.Unit), sheet.Pinned, sheet.Position
	if name := sheet.Machines[0]; name != solver.MachineA.String() {
		in.NameA = name
	}
	if name := sheet.Machines[len(sheet.Machines)-1]; name != solver.MachineB.String() {
		in.NameB = name
	}
	if len(sheet.Machines) == 3 {
		in.NameMiddle = sheet.Machines[1]
	}
	// The work is not spent: another choice of machines counts its columns.
	r.spent = slices.DeleteFunc(sheet.Known, func(column int) bool { return column == has.A || column == has.B })
	r.standIns = map[int]string{has.A: "a", has.B: "b", has.SetupA: "setup_a", has.SetupB: "setup_b", has.Wait: "wait", has.Due: "due"}
	return has
}
