package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/replan"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/words"
)

// replanForm asks for the time, and then where each job stands.
func replanForm(s *replanning.State) g.Node {
	plan := s.Plan()
	if plan == nil {
		return paragraph("muted", "The plan has changed. Close this, and open it again.")
	}
	in, makespan := plan.Instance, plan.Solution.Makespan
	label, extent := "Time since the start", "The plan takes "+words.Duration(in, makespan)+"."
	if model.HasClock(in) {
		label, extent = "The time now", "The plan runs from "+words.StartMoment(in, 0)+" to "+words.Moment(in, makespan)+"."
	}
	meaning := s.Now.Remark
	if s.Now.Problem != "" || s.Floor == nil {
		meaning = joined(" ", s.Now.Problem, extent)
	}
	now := box("row", labelled(label, textBox("replan-now", replanning.TypeNow{}, s.Now.Text, g.Attr("autofocus"), aria("describedby", "replan-meaning"), invalidIf(s.Now.Problem))),
		h.Div(h.ID("replan-meaning"), h.Role("status"), paragraph("hint", meaning)))
	if s.Floor == nil {
		return g.Group{now, g.If(s.Update != nil, box("row", link("replan-at-start", "Nothing has been done yet", replanning.AtStart{})))}
	}
	next := s.Next()
	return g.Group{now,
		g.Iff(s.Update != nil, func() g.Node { return updateSummary(s.Update, next.Changes) }),
		breakdowns(s),
		paragraph("", "The jobs should then stand as follows. Correct what has gone otherwise."),
		progressTable(s),
		g.If(s.Update == nil, rushOrders(s, next)),
		h.Div(h.ID("replan-notes"), g.Map(next.Notes, func(note string) g.Node { return paragraph("hint", note) })),
		h.Div(h.ID("replan-footer"), h.Class("row"),
			button("Make the new plan", replanning.Replan{}, h.ID("replan"), h.Class("primary"), unavailable(next.Problem != "")),
			h.P(h.ID("replan-problem"), h.Role("status"), g.Text(next.Problem))),
	}
}

func invalidIf(problem string) g.Node { return g.If(problem != "", aria("invalid", "true")) }

// progressTable lists the jobs in the order of the plan. Of a long plan it shows those around now.
func progressTable(s *replanning.State) g.Node {
	const before, shown = 50, 150
	floor := s.Floor
	order := floor.Times.Order
	first := slices.IndexFunc(order, func(job int32) bool { return floor.Times.End(int(job)) > floor.Now })
	if first < 0 {
		first = len(order)
	}
	from := max(min(first-before, len(order)-shown), 0)
	to := min(from+shown, len(order))
	hidden := func(count int, noun string) g.Node {
		return g.If(count > 0, h.Tr(h.Td(h.ColSpan("3"), h.Class("muted"), g.Text(phrase.Count(count, noun)+", as planned"))))
	}
	rows := g.Group{hidden(from, "earlier job"), g.Map(order[from:to], func(job int32) g.Node { return progressRow(s, int(job)) }), hidden(len(order)-to, "later job")}
	return h.Div(h.ID("replan-jobs"), h.Table(h.THead(h.Tr(columnHeads("Job", "Where it is", "Time left there ("+string(floor.Instance.Unit)+")"))), h.TBody(rows)))
}

func progressRow(s *replanning.State, job int) g.Node {
	floor, id := s.Floor, "replan-"+strconv.Itoa(job)
	name, stage := words.Job(floor.Instance, job), floor.Jobs[job].Stage
	var stages []option
	for _, possible := range floor.Stages(job) {
		stages = append(stages, numbered(possible, stageLabel(floor, job, possible)))
	}
	var left g.Node
	if entry := s.TimeLeft(job); stage.UnderWay() && floor.Whole(job, stage).Left > 0 {
		left = textBox(id+"-left", replanning.TypeTimeLeft{Job: job}, entry.Text, aria("label", "Time left of "+name), invalidIf(entry.Problem))
	}
	return h.Tr(g.Attr("data-key", id), g.If(stage == replan.Done, h.Class("done")), g.If(stage.UnderWay(), h.Class("under-way")),
		h.Th(ofRow, untranslated, g.Text(name)),
		h.Td(choice(id+"-stage", replanning.SetStage{Job: job}, strconv.Itoa(int(stage)), stages, aria("label", "Where "+name+" is"))),
		h.Td(left))
}

func stageLabel(floor *replan.Floor, job int, stage replan.Stage) string {
	in := floor.Instance
	switch {
	case stage == replan.NotBegun:
		return "Not begun"
	case stage == replan.Done:
		return "Done"
	case stage != replan.Between:
		return "On " + words.Machine(in, floor.Machine(job, stage))
	case in.NameMiddle != "":
		return "At or past " + words.Machine(in, solver.MachineMiddle)
	}
	return "Waiting for " + words.Machine(in, floor.Machine(job, replan.OnSecond))
}

// breakdowns has a line for each machine, which reads as a sentence.
func breakdowns(s *replanning.State) g.Node {
	in := s.Floor.Instance
	var rows, notes g.Group
	ask := func(label, id string, a action.For[*replanning.State], entry draft.Entry, example string) g.Node {
		notes = append(notes, paragraph("warning", entry.Problem), paragraph("hint", entry.Remark))
		return h.Label(span("", label), textBox(id, a, entry.Text, h.Placeholder("such as "+example), invalidIf(entry.Problem)))
	}
	until := "2h"
	if model.HasClock(in) {
		until = "14:00"
	}
	for _, m := range model.Machines(in) {
		id, name, machine := "down-"+strings.ToLower(m.String()), words.Machine(in, m), replanning.Machine(m)
		rows = append(rows, h.Div(h.Role("group"), aria("label", name), h.B(untranslated, g.Text(name)),
			ask("was down for", id+"-for", replanning.TypeDownFor{Machine: machine}, s.DownFor[m], "90 min"),
			g.If(s.CanStayDown(m), ask("is down until", id+"-until", replanning.TypeDownUntil{Machine: machine}, s.DownUntil[m], until))))
	}
	return h.Div(h.ID("breakdowns"), rows, h.Div(h.ID("breakdown-notes"), h.Role("status"), notes))
}

func rushOrders(s *replanning.State, next replanning.Next) g.Node {
	var orders g.Group
	for n := range s.Rush {
		orders = append(orders, rushOrder(s, next, n))
	}
	return h.Div(h.ID("rush"), orders,
		g.If(!s.Rush[len(s.Rush)-1].IsBlank(), link("add-rush", "Add another rush order", replanning.AddRush{})))
}

// rushOrder shows only the job's own fields until one of them has been typed into.
func rushOrder(s *replanning.State, next replanning.Next, n int) g.Node {
	order, row := s.Rush[n], next.Rush[n].Row
	blank := order.IsBlank()
	var fields, more g.Group
	for _, column := range s.RushColumns() {
		var entry draft.Entry
		if !blank {
			entry = next.Entry(draft.Field{Row: row, Name: column})
		}
		label := columnLabel(next.Instance, column)
		if entry.Problem != "" {
			more = append(more, paragraph("warning", words.Sentence(label+": "+entry.Problem)))
		}
		fields = append(fields, h.Label(h.Class("labelled"), h.Span(machineNames(next.Instance).label(label)),
			textBox(replanning.RushID(n, string(column)), replanning.TypeRush{Order: n, Column: column}, order.Fields[column], h.Placeholder(entry.Text), invalidIf(entry.Problem))))
	}
	if !blank {
		for i, heading := range next.Columns {
			column := replanning.OtherColumn(i)
			fields = append(fields, h.Label(h.Class("labelled"), h.Span(untranslated, g.Text(heading)),
				textBox(replanning.RushID(n, string(column)), replanning.TypeRush{Order: n, Column: column}, order.Fields[column])))
		}
		more = append(more, paragraph("hint", next.DueMeaning(row)), g.If(replanning.CanGoNext(next.Draft),
			checkbox(replanning.RushID(n, "pin"), "Pin it, so that it is the next to begin", replanning.PinRush{Order: n}, next.Rush[n].GoesNext)))
	}
	title := "Rush order"
	if blank && n == 0 {
		title = "A rush order, if there is one"
	}
	return h.Div(h.ID(replanning.RushID(n, "order")), h.Role("group"), aria("label", "Rush order "+strconv.Itoa(n+1)),
		box("bar", h.H3(g.Text(title)), g.If(!blank || len(s.Rush) > 1, link(replanning.RushID(n, "remove"), "Remove", replanning.RemoveRush{Order: n}))),
		box("fields", fields), more)
}
