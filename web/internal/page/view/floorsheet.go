package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// mostPrintedRows bounds a machine's list at some two hundred pages. A browser
// that is asked to lay out many more stops responding.
const mostPrintedRows = 10_000

// sheetTitle heads the printed page.
func sheetTitle(in solver.Instance) g.Node {
	return h.Div(h.ID("print-title"), paragraph("display", in.Title), paragraph("note", in.Note), paragraph("muted", words.Terms(in)))
}

// floorSheet is the plan on paper: the schedule, and for each machine its jobs in
// order, day by day. In a shop with a unit of time each list starts a page, to be
// handed to its machine. If some machines are given, it is only their lists.
func floorSheet(plan *charting.Plan, gantt *plot.GanttFigure, only []solver.Machine) g.Node {
	alone, planner := len(only) > 0, model.HasUnit(plan.Instance)
	about := g.If(alone || planner, aboutPlan(plan))
	list := func(m solver.Machine) g.Node { return machineList(plan, m, about) }
	if alone {
		return h.Div(h.ID("floor-sheet"), h.Class("alone"), g.Map(only, list))
	}
	return h.Div(h.ID("floor-sheet"), g.If(planner, h.Class("planner")),
		h.Div(h.ID("gantt"), h.Class("figure"), gantt.Node()), g.Map(model.Machines(plan.Instance), list))
}

// aboutPlan says which plan a list on a page of its own belongs to, and what that leaves out.
func aboutPlan(plan *charting.Plan) g.Node {
	in := plan.Instance
	sentences := []string{
		when(in.Title != "", words.Sentence(in.Title)),
		when(model.HasClock(in), "The plan starts "+words.Preposition(in, 0)+" "+words.StartMoment(in, 0)+"."),
		when(plan.Trial != "", trialLead(plan)+plan.Trial),
	}
	for _, caveat := range plan.Times.Caveats() {
		sentences = append(sentences, caveat.Text)
	}
	return paragraph("about", joined(" ", sentences...))
}

func machineList(plan *charting.Plan, m solver.Machine, about g.Node) g.Node {
	in, times, columns := plan.Instance, &plan.Times, columnsOnMachine(plan, m)
	count := times.Rows(m)
	if count == 0 {
		return h.P(withName("", words.Machine(in, m), " has no work."))
	}
	var rows g.Group
	lastJob, lastDay := -1, ""
	for i := range min(count, mostPrintedRows) {
		row := times.Row(m, i)
		day := times.DayOf(row.Job, m)
		if day != lastDay {
			rows = append(rows, dayHeadings(plan, m, lastJob, day, 2+len(columns)))
		}
		lastJob, lastDay = row.Job, day
		rows = append(rows, h.Tr(cells(strconv.Itoa(i+1)),
			jobHead(plan, row.Job, words.Printable(in.JobName(row.Job)), paragraph("cut", times.Cut(row.Job, m, day))), columns.cells(times, row, day)))
	}
	rows = append(rows, dayHeadings(plan, m, lastJob, "", 2+len(columns)))
	name, speed := words.Printable(in.MachineName(m)), ""
	if m != solver.MachineMiddle {
		speed = ", " + words.AtSpeed(in, model.Speed(plan.Solution.Setting, m))
	}
	const usual, roomFor = 4, 13 // columns; a list with more is set more tightly
	return h.Section(classes("machine-list", when(len(columns) > usual, "wide"), when(len(columns) > roomFor, "crowded")),
		h.H2(withName("", name, speed)), about,
		// The head repeats on each page, and says whose list it is.
		h.Table(g.Attr("data-whole"), h.THead(h.Tr(columnHeads("No."), h.Th(ofColumn, withName("Job on ", name, "")), columns.heads(in))), h.TBody(rows)),
		g.If(count > mostPrintedRows, paragraph("muted", "… and "+phrase.Count(count-mostPrintedRows, "more job")+". The schedule’s CSV file holds them all.")))
}

// dayHeadings begins the days of a machine's list that follow a job (-1 for none):
// the one on which it is finished, if that is a later one, and the next job's, if any.
func dayHeadings(plan *charting.Plan, m solver.Machine, job int, next string, columns int) (rows g.Group) {
	begin := func(day string, more ...g.Node) {
		rows = append(rows, h.Tr(h.Class("day"), h.Th(g.Attr("scope", "rowgroup"), h.ColSpan(strconv.Itoa(columns)), g.Text(words.Capital(day)), g.Group(more))))
	}
	var started, finished string
	if job >= 0 {
		started, finished = plan.Times.DayOf(job, m), plan.Times.EndsOn(job, m)
	}
	if finished != started {
		_, end, _ := plan.Times.Stay(job, m)
		begin(finished, h.Span(h.Class("left-over"), withName(" First finish ", words.Job(plan.Instance, job), ", until "+end.Within(finished).String()+".")))
	}
	if next != "" && next != finished {
		begin(next)
	}
	return rows
}
