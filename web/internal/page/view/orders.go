package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/words"
)

// mostFlowTimes bounds the table of flow times, which is drawn whole.
const mostFlowTimes = 200

func groupedDigits(n int64) string { return phrase.Grouped(strconv.FormatInt(n, 10)) }

// otherOrders gives what textbooks ask at fixed speeds. Closed, it is one line.
func otherOrders(s *comparing.State, plan *charting.Plan) g.Node {
	others := s.Others()
	if others == nil {
		return nil
	}
	mean := plan.Times.MeanFlowTime()
	var count g.Node
	if others.Best != nil {
		n := others.Best.Count()
		count = g.Group{g.Text(", "), h.Span(exactValue("best-orders", float64(n)), g.Text(groupedDigits(n))), g.Text(" best order" + when(n != 1, "s"))}
	}
	return g.Group{
		disclosure("toggle-orders", "Flow times and other orders", comparing.ToggleOrders{}, s.OrdersOpen(),
			h.Span(h.Class("meaning"), g.Text("mean flow time "), h.Span(exactValue("mean-flow-time", mean), g.Text(words.Duration(plan.Instance, mean))), count)),
		g.Iff(s.OrdersOpen(), func() g.Node {
			return h.Div(h.ID("textbook"), h.Div(h.ID("compared-orders"), rules(slices.Concat(others.Rules, others.Own), s.Shown()), ownOrder(s, others)),
				h.Div(flowTimes(plan)), h.Div(idleTimes(plan), h.H3(g.Text("Best orders")), bestOrders(plan.Instance, others)))
		}),
	}
}

func flowTimes(plan *charting.Plan) g.Node {
	in, times := plan.Instance, &plan.Times
	shown := times.Order[:min(len(times.Order), mostFlowTimes)]
	return g.Group{
		h.H3(g.Text("Flow times")),
		paragraph("hint", "A job’s flow time is the time from the start until the job ends. The job waits whenever it is not on a machine."),
		h.Table(h.ID("flow-times"), h.THead(h.Tr(columnHeads("Job", "Flow time", "On machines", "Waiting"))),
			h.TBody(g.Map(shown, func(job int32) g.Node {
				flow, onMachines, waiting := times.Flow(int(job))
				return h.Tr(jobHead(plan, int(job), words.Job(in, int(job))), cells(flow, onMachines, waiting))
			}))),
		g.If(len(shown) < len(times.Order), paragraph("hint", "… and "+phrase.Count(len(times.Order)-len(shown), "more job")+". The mean includes all jobs.")),
	}
}

func idleTimes(plan *charting.Plan) g.Node {
	in, begins := plan.Instance, "at the start"
	if in.ReadyA+in.ReadyB > 0 {
		begins = "when it is ready"
	}
	return g.Group{
		h.H3(g.Text("Idle times")), paragraph("hint", "A machine is idle when it has no job. The count begins "+begins+". Textbooks end it in two ways."),
		h.Table(h.ID("idle-times"), h.THead(h.Tr(columnHeads("Machine", "Until all work ends", "Until its own work ends"))),
			h.TBody(g.Map(model.Machines(in), func(m solver.Machine) g.Node {
				return h.Tr(h.Th(ofRow, untranslated, g.Text(words.Machine(in, m))), cells(plan.Times.Idle(m), plan.Times.IdleWithin(m)))
			}))),
	}
}

func bestOrders(in solver.Instance, others *comparing.Others) g.Node {
	switch {
	case others.NotCounted != "":
		return paragraph("hint", others.NotCounted)
	case others.Best == nil:
		return paragraph("hint", "Counting…")
	case others.Best.Count() == 1:
		return paragraph("hint", "Only one order has the shortest makespan.")
	}
	count := groupedDigits(others.Best.Count())
	const allNames = 1 << 12 // bytes
	return g.Group{paragraph("hint", count+" orders have the shortest makespan."),
		h.Div(h.ID("browse-orders"),
			iconButton(leftIcon, "Previous best order", comparing.BrowseOrders{By: -1}, h.ID("previous-order")),
			iconButton(rightIcon, "Next best order", comparing.BrowseOrders{By: 1}, h.ID("next-order")),
			h.P(h.Role("status"), span("muted", groupedDigits(others.Rank+1)+" of "+count+": "),
				h.Span(h.ID("shown-order"), untranslated, g.Text(words.Sequence(in, others.Best.At(others.Rank), allNames)))))}
}

func ownOrder(s *comparing.State, others *comparing.Others) g.Node {
	return g.If(others.CanType, h.Div(h.ID("try-order"),
		labelled("Try your own order: type the jobs’ names or row numbers", textBox("typed-order", comparing.TypeOrder{}, s.OwnOrder(), untranslated)),
		h.P(h.ID("order-verdict"), h.Role("status"), g.Text(others.Verdict))))
}

// rules compares the orders that textbooks compare. Any of them can be put on display.
func rules(all []analysis.Outcome, shown analysis.Rule) g.Node {
	if len(all) == 0 {
		return nil
	}
	if !slices.ContainsFunc(all, func(o analysis.Outcome) bool { return o.Rule == shown }) {
		shown = analysis.Planned
	}
	const names = 60 // bytes
	in, heads := all[0].Instance, []string{"Order", "Makespan", "Mean flow time"}
	hint := "Choose an order to see its chart and its times." + when(model.PinnedJobs(in) > 0, " Under each rule, the pinned jobs go first.")
	due, _ := all[0].Times.DueTimes()
	hasDue := due != nil
	if hasDue {
		heads = append(heads, "Tardy jobs", "Mean tardiness")
		hint += " A job is tardy (late) if it ends after its due time. Its tardiness is the difference, and 0 if it is on time. The mean is over all jobs."
	}
	return g.Group{h.H3(g.Text("Sequencing rules compared")), paragraph("hint", hint),
		h.Table(h.ID("rules"), h.THead(h.Tr(columnHeads(heads...))), h.TBody(g.Map(all, func(o analysis.Outcome) g.Node {
			return h.Tr(g.If(o.Rule == shown, h.Class("pointed")),
				h.Th(ofRow, link("show-order-"+strconv.Itoa(int(o.Rule)), o.Name, charting.ShowOrder{Rule: o.Rule}, ariaIs("pressed", o.Rule == shown)),
					h.P(h.Class("hint"), untranslated, g.Text(words.Sequence(in, o.Order, names)))),
				cells(words.Duration(in, o.Solution.Makespan), words.Duration(in, o.Times.MeanFlowTime())),
				g.If(hasDue, cells(strconv.Itoa(len(o.Times.LateJobs)), words.Duration(in, o.Times.MeanTardiness()))))
		})))}
}
