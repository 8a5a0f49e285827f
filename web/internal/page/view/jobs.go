package view

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// jobTable is the editable table of jobs.
type jobTable struct {
	draft draft.Draft
	editing.Table
	colours plot.Colours
	pointed int
	inView  int // rows
}

func (t jobTable) node() g.Node {
	d, count, columns := t.draft, len(t.draft.Jobs), t.draft.TableColumns()
	kept := t.Active
	if t.Grabbed >= 0 {
		kept = t.Grabbed // its handle holds the pointer
	}
	shared := jobLine{machines: [3]string{d.NameA, d.NameB, d.NameMiddle}, canPin: count > 1 && d.CanPin()}
	copy(shared.columns[:], columns)
	extended := d.Has(draft.Setups | draft.Waits | draft.Middle | draft.Dues)
	class := classes("scroller", when(t.Grabbed >= 0, "dragging"), when(extended, "columns-"+strconv.Itoa(len(columns))+" extended"))
	return g.Group{
		problemOf(d, draft.MachineName.Of(solver.MachineA)), problemOf(d, draft.MiddleName), problemOf(d, draft.MachineName.Of(solver.MachineB)),
		h.Div(h.ID("table-frame"),
			iconButton(plusIcon, "Add or remove columns: setups, waits, a middle machine, due times", editing.ToggleColumnMenu{}, h.ID("columns"), ariaIs("expanded", t.MenuOpen)),
			g.Iff(t.MenuOpen, func() g.Node { return columnMenu(d) }),
			// Keyed by the draft, so that other work starts at the top.
			h.Div(h.ID("jobs"), g.Attr("data-key", d.ID), class, on("scroll", editing.ScrollJobs{}),
				g.If(count > t.inView, h.Style("--rows:"+strconv.Itoa(t.inView))),
				h.Table(aria("label", "Jobs. Arrow keys move between cells, Alt with an arrow moves a job, Alt with P pins it, Escape leaves the table."), aria("rowcount", strconv.Itoa(count+1)),
					h.THead(h.Tr(g.Map(columns, func(column draft.Name) g.Node { return jobColumnHead(d, column) }), h.Th(ofColumn, span("unseen", "Actions")))),
					h.TBody(visibleRows(count, t.Top, t.inView, kept, len(columns)+1, func(row int) g.Node { return t.cachedLine(shared, row) }))))),
	}
}

// mostColumns is how many the table has with all its optional ones.
const mostColumns = 8

// jobLine is all that one row of the table shows.
type jobLine struct {
	row            int
	columns        [mostColumns]draft.Name // the unused ones are empty
	entries        [mostColumns]draft.Entry
	route          solver.Route
	colour         string
	machines       [3]string
	pointed        bool
	pinned, canPin bool
}

var jobLines [64]cache[jobLine]

func (t jobTable) cachedLine(line jobLine, row int) g.Node {
	job := t.draft.Jobs[row]
	line.row, line.route, line.pinned, line.colour, line.pointed = row, job.Route, job.Pinned, t.colours.Class(row), row == t.pointed
	for i, name := range line.columns {
		if name != "" {
			line.entries[i] = t.draft.Entry(draft.Field{Row: row, Name: name})
		}
		if name == draft.Due && row == t.Active {
			line.entries[i].Remark = t.draft.DueMeaning(row)
		}
	}
	return jobLines[row%len(jobLines)].render(line, line.node)
}

func (l jobLine) node() g.Node {
	var cells g.Group
	for i, name := range l.columns {
		if name != "" {
			cells = append(cells, h.Td(g.Attr("data-key", string(name)), l.cell(draft.Field{Row: l.row, Name: name}, l.entries[i])))
		}
	}
	return h.Tr(jobRow(l.row, l.row, l.pointed), on("focusin", editing.EnterRow{Row: l.row}), cells,
		h.Td(g.Attr("data-key", "actions"), iconButton(copyIcon, l.about("Duplicate"), editing.DuplicateJob{Row: l.row}, l.button(editing.DuplicateButton)),
			iconButton(crossIcon, l.about("Delete"), editing.DeleteJob{Row: l.row}, l.button(editing.DeleteButton))))
}

func (l jobLine) about(label string) string { return label + ", job " + strconv.Itoa(l.row+1) }

func (l jobLine) keys(name draft.Name) g.Node {
	return on("keydown", editing.CellKey{Row: l.row, Stop: editing.Stop(name)})
}

// button returns what the buttons that the arrow keys visit share.
func (l jobLine) button(name draft.Name) g.Node {
	return g.Group{h.ID(draft.Field{Row: l.row, Name: name}.ID()), l.keys(name), h.TabIndex("-1")}
}

func (l jobLine) cell(f draft.Field, entry draft.Entry) g.Node {
	in := solver.Instance{NameA: l.machines[0], NameB: l.machines[1], NameMiddle: l.machines[2]}
	shared := g.Group{l.keys(f.Name), on("paste", editing.PasteBlock{Corner: f}), invalid(f, entry), aria("label", l.about(columnLabel(in, f.Name)))}
	input := func(more ...g.Node) g.Node {
		return g.Group{textBox(f.ID(), editing.Type{Field: f}, entry.Text, shared, g.Group(more)), problem(f, entry)}
	}
	switch f.Name {
	case draft.JobName:
		return box("named",
			h.Button(l.button(editing.Handle), h.Type("button"), h.Class("quiet handle"), on("drag", editing.DragJob{Row: l.row}),
				aria("label", l.about("Move with the up and down arrows")), h.Title("Drag to move, or press Alt with ↑ or ↓"), icon(gripIcon), swatch(l.colour, l.route)),
			box("name", input(h.Placeholder("J"+strconv.Itoa(l.row+1)), untranslated), abridged(entry.Text)), l.pin())
	case draft.Route:
		options := routeOptions(in)
		if _, err := format.ParseRoute(entry.Text); err != nil {
			options = append(options, option{entry.Text, entry.Text})
		}
		return g.Group{choice(f.ID(), editing.Type{Field: f}, entry.Text, options, shared), problem(f, entry)}
	case draft.Due:
		return input()
	case draft.WorkOnA, draft.WorkOnB:
		return input(numeric)
	}
	return input(numeric, h.Placeholder("–"))
}

// pin shows while its job is pinned, and otherwise only under the pointer or beside the focus.
func (l jobLine) pin() g.Node {
	if !l.pinned && !l.canPin {
		return nil
	}
	return h.Button(h.ID(draft.Field{Row: l.row, Name: editing.PinButton}.ID()), h.Type("button"), h.Class("quiet pin"), h.TabIndex("-1"),
		on("click", editing.TogglePin{Row: l.row}), l.keys(draft.JobName), ariaIs("pressed", l.pinned),
		aria("label", l.about("Pin to go first")), h.Title("Pinned jobs go first, as they are listed (Alt+P)"), icon(pinIcon))
}

// routeOptions names the routes briefly: two real names do not fit the column.
func routeOptions(in solver.Instance) []option {
	flow, reverse := words.Route(in, solver.Flow), words.Route(in, solver.Reverse)
	if in.NameA != "" || in.NameB != "" {
		a, b := words.Machines(in)
		flow, reverse = a+" first", b+" first"
	}
	return []option{{solver.Flow.String(), flow}, {solver.Reverse.String(), reverse}, {solver.Open.String(), words.Route(in, solver.Open)}}
}

// longName is the most characters that the name column shows at its narrowest on a wide screen.
const longName = 13

// abridged lies over a name's box while that is not being edited. Where the name
// does not fit, it loses its middle, since names often differ only in their ends.
func abridged(name string) g.Node {
	letters := []rune(name)
	if len(letters) <= longName/2 {
		return nil
	}
	const longestEnd = 6
	end := max(len(letters)-longestEnd, utf8.RuneCountInString(name[:max(strings.LastIndexAny(name, " -_/"), 0)]))
	return h.Span(h.Class("abridged"), aria("hidden", "true"), untranslated, span("", string(letters[:end])), span("", string(letters[end:])))
}

// hasLongNames reports whether the panel should be wider. Only the first rows are
// asked, so that a large table costs nothing.
func hasLongNames(d draft.Draft) bool {
	const asked = 50
	return slices.ContainsFunc(d.Jobs[:min(len(d.Jobs), asked)], func(job solver.Job) bool { return utf8.RuneCountInString(job.Name) > longName })
}

// hasLongMachineNames reports whether the columns of work should be wider.
func hasLongMachineNames(d draft.Draft) bool {
	const fit = 9 // characters
	return max(utf8.RuneCountInString(d.NameA), utf8.RuneCountInString(d.NameB), utf8.RuneCountInString(d.NameMiddle)) > fit
}

// columnMachines has the machine of each column of times. A wait is work where there is a middle machine.
var columnMachines = map[draft.Name]solver.Machine{
	draft.SetupOnA: solver.MachineA, draft.WorkOnA: solver.MachineA, draft.Wait: solver.MachineMiddle, draft.SetupOnB: solver.MachineB, draft.WorkOnB: solver.MachineB,
}

func isSetup(column draft.Name) bool { return column == draft.SetupOnA || column == draft.SetupOnB }

func columnLabel(in solver.Instance, column draft.Name) string {
	switch m, isTime := columnMachines[column]; {
	case isSetup(column):
		return "Setup on " + words.Machine(in, m)
	case isTime && (column != draft.Wait || in.NameMiddle != ""):
		return "Work on " + words.Machine(in, m)
	}
	return map[draft.Name]string{draft.JobName: "Name", draft.Route: "Route", draft.Wait: "Wait", draft.Due: "Due time"}[column]
}

// jobColumnHead is a column's name, which for a machine can be typed, over its unit or its machine.
func jobColumnHead(d draft.Draft, column draft.Name) g.Node {
	head := func(class string, children ...g.Node) g.Node {
		return h.Th(ofColumn, g.Attr("data-key", string(column)), classes(class), g.Group(children))
	}
	m, label := columnMachines[column], columnLabel(d.Instance, column)
	spoken, unit := h.Span(h.Class("unseen"), machineNames(d.Instance).label(label)), g.If(d.Unit != "", span("unit", string(d.Unit)))
	fixed := func(text string, under g.Node) g.Node {
		return head("fixed", h.Title(label), spoken, h.Span(h.Class("label"), aria("hidden", "true"), g.Text(text)), under)
	}
	switch {
	case column == draft.JobName:
		return head("", g.Text("Job"))
	case column == draft.Due:
		return head("due", g.Text("Due"))
	case column == draft.Route:
		return head("route", g.Text("Route"))
	case column == draft.Wait && !d.Has(draft.Middle):
		return fixed("Wait", unit)
	case isSetup(column):
		return fixed("Setup", h.Span(h.Class("unit"), aria("hidden", "true"), untranslated, g.Text(words.Machine(d.Instance, m))))
	}
	name, letter := draft.Term(draft.MachineName.Of(m)), m.String()
	return head("work", spoken, field(d, name, h.Placeholder("Work on "+letter), aria("label", "Name of machine "+letter), h.Title("Type a name for machine "+letter)), unit)
}

// columnMenu lists the optional parts of the table.
func columnMenu(d draft.Draft) g.Node {
	item := func(id string, extra draft.Extra, label, meaning string) g.Node {
		return checkbox("column-"+id, label+" ", editing.ToggleExtra{Extra: extra}, d.Has(extra), span("meaning", meaning))
	}
	return h.Div(h.ID("column-menu"), h.Role("group"), aria("label", "Columns"), on("keydown", editing.ColumnMenuKey{}),
		item("setups", draft.Setups, "Setups", "as long at any speed"),
		item("shared-wait", draft.SharedWait, "One wait for all jobs", "as for drying"),
		item("waits", draft.Waits, "A wait for each job", ""),
		item("middle", draft.Middle, "A middle machine", "one job at a time"),
		item("due", draft.Dues, "Due times", "to keep or to check"),
		g.If(d.Has(draft.OtherColumns), item("other", draft.OtherColumns, "Other columns", phrase.Shorten(strings.Join(d.Columns, ", "), 60))))
}

// sharedWait is the one wait of all jobs, if the table has that.
func sharedWait(d draft.Draft) g.Node {
	if !d.Has(draft.SharedWait) {
		return nil
	}
	return termRow(d, draft.WaitForAll, "Every job waits", field(d, draft.Term(draft.WaitForAll), numeric, h.Placeholder("0")),
		span("meaning", joined(" ", string(d.Unit), "between the machines")))
}

// tableProblems lists the first bad cells, which may be scrolled out of view. Each leads to its cell.
func tableProblems(d draft.Draft, problems []draft.Field) g.Node {
	const listed = 3
	for len(problems) > 0 && problems[0].Row == draft.NoRow {
		problems = problems[1:]
	}
	var items g.Group
	for _, f := range problems[:min(len(problems), listed)] {
		label := columnLabel(d.Instance, f.Name) + " of " + words.Job(d.Instance, f.Row)
		items = append(items, button(label+": "+d.Entry(f).Problem, editing.GoTo{Field: f}))
	}
	if more := len(problems) - listed; more > 0 {
		items = append(items, paragraph("", "… and "+phrase.Count(more, "more cell")))
	}
	return h.Div(h.ID("problems"), aria("live", "polite"), items)
}

// tableHints points out what is valid, but hardly what the user wants.
func tableHints(d draft.Draft, activeRow int) (hints g.Group) {
	if due, _, found := d.UnplacedDue(); found {
		hints = append(hints, h.P(h.ID("dues-need"), h.Class("aside"),
			g.Text("A due time such as “"+phrase.Shorten(due, 30)+"” cannot be checked yet. "), setClock("set-for-dues", d.Instance)))
	}
	if first, second, found := d.DuplicateNames(activeRow); found {
		hints = append(hints, h.P(h.ID("namesakes"), h.Class("hint"),
			g.Text("Rows "+strconv.Itoa(first+1)+" and "+strconv.Itoa(second+1)+" are both named "), h.Span(untranslated, g.Text(words.Job(d.Instance, first))),
			g.Text(", so the plan cannot tell them apart. "), button("Rename one", editing.GoTo{Field: draft.Field{Row: second, Name: draft.JobName}}, h.Class("link"))))
	}
	return hints
}
