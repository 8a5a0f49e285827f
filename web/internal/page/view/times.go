package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/solver/timetable"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/words"
)

// The table of times shows all its rows up to wholeTimes. A longer one scrolls, and
// shows as many at once as the style sheet has room for.
const wholeTimes, timesInView = 40, 12

// columnsOnPhone is how many columns of plain numbers fit beside the job on a phone.
const columnsOnPhone = 4

// timesTable lists the plan's times, by job or for one machine.
func timesTable(plan *charting.Plan, viewpoint charting.Viewpoint, pointed int) g.Node {
	in, times := plan.Instance, &plan.Times
	listing, printButton := viewpoint.Listing, button("Print", exporting.Print{}, h.ID("print-plan"), h.Class("toggle"))
	columns, rows, rowAt := timeColumns(nil), len(times.Order), func(i int) timetable.Row { return times.JobRow(int(times.Order[i])) }
	if m := solver.Machine(listing - charting.OnMachineA); listing != charting.ByJob && slices.Contains(model.Machines(in), m) {
		columns, rows, rowAt = columnsOnMachine(plan, m), times.Rows(m), func(i int) timetable.Row { return times.Row(m, i) }
		printButton = button("Print this list", exporting.PrintMachine{Machine: m}, h.ID("print-plan"), h.Class("toggle"))
	} else {
		listing, columns = charting.ByJob, columnsByJob(plan)
	}
	inView := rows
	if rows > wholeTimes {
		inView = timesInView
	}
	choose := func(l charting.Listing, id string, label g.Node) g.Node {
		return button("", charting.ListTimes{Listing: l}, h.ID(id), ariaIs("pressed", listing == l), label)
	}
	return g.Group{
		box("bar", heading("Start and end times"),
			h.Div(h.Class("segments"), h.Role("group"), aria("label", "List the times"), choose(charting.ByJob, "times-by-job", g.Text("By job")),
				g.Map(model.Machines(in), func(m solver.Machine) g.Node {
					return choose(charting.OnMachineA+charting.Listing(m), "times-on-"+strings.ToLower(m.String()), withName("On ", words.Machine(in, m), ""))
				})),
			printButton),
		g.Iff(listing == charting.ByJob, func() g.Node { return orders(plan) }),
		g.If(len(columns) > columnsOnPhone, h.P(h.ID("more-columns"), g.Text("Swipe the table for more columns →"))),
		// Keyed by the listing, so that another one starts at the top.
		h.Div(h.ID("times"), g.Attr("data-key", strconv.Itoa(int(listing))), classes("scroller", when(rows > inView, "long"), when(in.Date != "", "dated")),
			on("scroll", charting.ScrollTimes{}), h.TabIndex("0"), h.Role("group"), aria("label", "Start and end times"),
			h.Table(aria("rowcount", strconv.Itoa(rows+1)), h.THead(h.Tr(columnHeads("Job"), columns.heads(in))),
				h.TBody(visibleRows(rows, viewpoint.TimesTop, inView, -1, 1+len(columns), func(i int) g.Node {
					row := rowAt(i)
					return h.Tr(jobRow(i, row.Job, row.Job == pointed), g.Attr("data-whole"), jobHead(plan, row.Job, words.Job(in, row.Job)), columns.cells(times, row, ""))
				})))),
		g.If(rows > inView, h.P(h.ID("more-rows"), g.Text("The list has "+phrase.Count(rows, "job")+": scroll it for more."))),
	}
}

func jobHead(plan *charting.Plan, job int, name string, more ...g.Node) g.Node {
	return h.Th(ofRow, g.If(plan.Times.LateBy(job) > 0, h.Class("late")),
		box("named", swatch(plan.Colours.Class(job), plan.Instance.Jobs[job].Route), h.Span(untranslated, g.Text(name))), g.Group(more))
}

// orders gives each machine's order, unless it is the order of the table's rows, or
// the headline has said it all.
func orders(plan *charting.Plan) g.Node {
	in, lanes := plan.Instance, analysis.Lanes(plan.Solution.Schedule)
	alike := slices.EqualFunc(lanes[0], lanes[1], func(x, y solver.Operation) bool { return x.Job == y.Job })
	if alike || model.AtNormalSpeed(in) && words.FitsHeadline(in, lanes[0]) && words.FitsHeadline(in, lanes[1]) {
		return nil
	}
	a, b := words.Machines(in)
	return g.Group{sequence(in, a, lanes[0]), sequence(in, b, lanes[1])}
}

// sequence names a machine's first jobs in their order, in a line or two.
func sequence(in solver.Instance, machine string, lane []solver.Operation) g.Node {
	const longest = 220 // characters
	var names []string
	for i, length := 0, 0; i < len(lane); i++ {
		if length > longest && len(lane)-i > 1 {
			names = append(names, phrase.Count(len(lane)-i, "more job"))
			break
		}
		names = append(names, words.Job(in, lane[i].Job))
		length += len(names[i]) + len(" → ")
	}
	return g.If(len(lane) > 0, h.P(h.Class("sequence"), h.Span(h.Class("muted"), withName("Order on ", machine, ": ")), h.Span(untranslated, g.Text(strings.Join(names, " → ")))))
}

// timeColumn is a column of the timetable as the page shows it.
type timeColumn struct {
	timetable.Column
	first     bool // of a group, and so ruled off on its left
	byWeekday bool // a date earlier in the row stands for its own
}

// timeColumnClasses has "moment" for a start or an end, "minor" for what matters
// less, and "own" for what the user wrote.
var timeColumnClasses = [...]string{
	timetable.Start: "moment", timetable.End: "moment", timetable.Length: "length", timetable.Work: "minor", timetable.Setup: "minor",
	timetable.Idle: "minor", timetable.Wait: "minor", timetable.Due: "own", timetable.Late: "late", timetable.Own: "own",
}

func (c timeColumn) class() g.Node { return classes(timeColumnClasses[c.Kind], when(c.first, "first")) }

// text writes a cell. Day is the one that a heading above has named, if any.
func (c timeColumn) text(times *analysis.Times, row timetable.Row, day string) string {
	if c.Kind != timetable.Start && c.Kind != timetable.End {
		return times.Cell(c.Column, row)
	}
	moment, end, visits := times.Stay(row.Job, c.Machine)
	switch {
	case !visits:
		return analysis.None
	case c.Kind == timetable.End && day == "":
		moment = end.After(moment)
	case c.Kind == timetable.End:
		moment = end
	}
	moment = moment.Within(day)
	if c.byWeekday {
		moment = moment.ByWeekday()
	}
	return moment.String()
}

type timeColumns []timeColumn

func (all timeColumns) heads(in solver.Instance) g.Node {
	return g.Map(all, func(c timeColumn) g.Node {
		head := g.Text(words.Printable(c.Heading))
		if c.Kind != timetable.Own && c.Heading != c.Kind.String() {
			head = ownNames{words.Machine(in, c.Machine)}.label(c.Heading)
		}
		return h.Th(ofColumn, c.class(), head)
	})
}

func (all timeColumns) cells(times *analysis.Times, row timetable.Row, day string) g.Node {
	return g.Map(all, func(c timeColumn) g.Node { return h.Td(c.class(), g.Text(c.text(times, row, day))) })
}

// grouped makes a group of each machine's columns.
func grouped(columns []timetable.Column) (all timeColumns) {
	for i, c := range columns {
		all = append(all, timeColumn{Column: c, first: i == 0 || c.Machine != columns[i-1].Machine})
	}
	return all
}

func lateColumn(times *analysis.Times) timeColumns {
	if len(times.LateJobs) == 0 {
		return nil
	}
	return timeColumns{{Column: times.Columns(timetable.Late)[0]}}
}

// columnsByJob returns the columns for all machines side by side. A student reads
// each machine's work beside its times. A planner wants the times first.
func columnsByJob(plan *charting.Plan) timeColumns {
	in, times := plan.Instance, &plan.Times
	lead, rest := times.Columns(timetable.Work, timetable.Setup, timetable.Start, timetable.End, timetable.Idle, timetable.Wait), []timetable.Column(nil)
	if model.HasUnit(in) {
		lead, rest = times.Columns(timetable.Start, timetable.End), times.Columns(timetable.Work, timetable.Setup, timetable.Idle, timetable.Wait)
	}
	all := slices.Concat(lateColumn(times), grouped(lead), grouped(times.Columns(timetable.Due, timetable.Own)), grouped(rest))
	withinAWeek := times.WithinAWeek()
	for i, c := range all {
		if model.HasNames(in) && !c.first && c.Kind != timetable.Start && c.Kind != timetable.Own { // names in every head would not fit
			all[i].Heading = c.Kind.String()
		}
		all[i].byWeekday = withinAWeek && (c.Kind != timetable.Start || c.Machine != solver.MachineA)
	}
	return all
}

// columnsOnMachine returns the columns of one machine's list of work.
func columnsOnMachine(plan *charting.Plan, m solver.Machine) timeColumns {
	times := &plan.Times
	stay := grouped(times.ColumnsOn(m, timetable.Start, timetable.End, timetable.Length, timetable.Setup, timetable.Idle))
	stay[1].byWeekday = times.WithinAWeek()
	return slices.Concat(stay, grouped(times.ColumnsOn(m, timetable.Due, timetable.Own)), lateColumn(times))
}
