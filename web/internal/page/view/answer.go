package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/words"
)

// answer is the plan on display in words and figures.
type answer struct {
	result                      *engine.Result
	plan                        *charting.Plan // nil if there is no result
	comparison                  *analysis.Comparison
	status, search              g.Node // search is the [searchControls]
	stale, printing, presenting bool
}

func (a answer) node() g.Node {
	if a.plan == nil {
		return answerSection(a.status)
	}
	keep := "Keep to compare"
	if a.comparison != nil {
		keep = "Keep this instead"
	}
	return answerSection(g.If(a.stale, h.Class("stale")),
		g.Iff(a.printing, func() g.Node { return sheetTitle(a.plan.Instance) }),
		h.Div(h.ID("verdict"), a.status, h.Div(h.ID("result"),
			h.P(h.ID("sentence"), g.Text(a.plan.Headline)),
			h.Div(h.ID("figure-row"), figures(a.plan),
				button(keep, comparing.KeepPlan{}, h.ID("keep-plan"), h.Title("Keep this plan, change anything, and see what changed"), unavailable(a.stale))),
			a.caveats(), a.reasons())),
		g.Iff(a.comparison != nil, func() g.Node { return comparison(a.comparison, machineNames(a.plan.Instance)) }))
}

func answerSection(children ...g.Node) g.Node {
	return h.Section(h.ID("answer"), aria("label", "Answer"), g.Group(children))
}

// reasons says why the optimum is best. While another plan is tried, a note that
// says so lies over them, so that the charts do not move under the pointer.
func (a answer) reasons() g.Node {
	r := a.result
	in, best := r.Instance, r.Solution.Setting
	waiting, pins := r.Variants.WaitingSentence(in, best), r.Variants.PinsSentence(in, best)
	unpin := "Unpin all"
	if pins != "" && model.LastInProgress(in) >= 0 {
		unpin = "Unpin them"
	}
	// A planner finds the proof under its own heading, and with a short answer the remarks too.
	withProof, withRemarks := a.presenting || !model.HasUnit(in), a.presenting || !words.ShortAnswer(in)
	return h.Div(h.ID("reasons"), g.If(a.plan.Trial != "", h.Class("tried")),
		h.P(g.If(withProof, g.Group{h.ID("proof"), g.Text(r.Proof + " ")}), h.Span(g.If(withRemarks, g.Group{h.ID("remarks"), g.Text(r.Remarks)}))),
		g.If(pins != "", h.P(h.ID("price-of-pins"), span("", pins+" "), link("unpin-all", unpin, editing.UnpinAll{}))),
		g.If(waiting != "", h.P(h.ID("price-of-not-waiting"), g.Text(waiting))),
		g.If(!orderStandsWithProof(in) || a.presenting, tableOrder(r)),
		g.If(a.plan.Trial != "", trialNote(a.plan)))
}

// trialLead says what kind of trial a plan is.
func trialLead(plan *charting.Plan) string {
	if plan.Rule != "" {
		return "A trial of another order. "
	}
	return "A trial, not the optimum. "
}

func trialNote(plan *charting.Plan) g.Node {
	back := button("Back to the optimum", charting.ResetMarker{}, h.ID("reset-marker"))
	if plan.Rule != "" {
		back = button("Back to the plan", charting.ShowOrder{}, h.ID("reset-marker"))
	}
	return h.Div(h.ID("trial"), h.Span(h.Strong(g.Text(trialLead(plan))), g.Text(plan.Trial)), back)
}

// orderStandsWithProof reports whether the word on the table's order is folded away with the proof.
// A planner's saving is reckoned against that order already.
func orderStandsWithProof(in solver.Instance) bool {
	return (words.ShortAnswer(in) || model.HasUnit(in) && !analysis.Fixed(in)) && !in.KeepOrder
}

// tableOrder compares the table's own order with the best, and offers the other one.
func tableOrder(r *engine.Result) g.Node {
	sentence, other := r.Variants.OrderSentence(r.Instance, r.Solution.Setting), "Show the table’s order"
	if r.Instance.KeepOrder {
		other = "Show the best order"
	}
	return g.If(sentence != "", h.P(h.ID("own-order"), span("", sentence+" "),
		link("other-order", other, editing.ToggleKeepOrder{})))
}

// caveats says what the plan leaves out or assumes, each with what mends it.
func (a answer) caveats() g.Node {
	plan, all := a.plan, a.plan.Times.Caveats()
	return g.If(len(all) > 0, h.Div(h.ID("caveats"), g.Map(all, func(c analysis.Caveat) g.Node {
		var remedy g.Node
		switch {
		case c.Topic == analysis.Lateness:
			return a.dueTimes(c.Text)
		case c.Topic == analysis.Insisted:
			remedy = a.takeBack()
		case c.Topic == analysis.NotProved:
			remedy = a.search
		case c.Topic == analysis.LeftOut:
			remedy = link("dismiss-left-out", "Dismiss", editing.DismissLeftOut{})
		case c.Topic == analysis.RoundTheClock:
			remedy = link("set-hours", "Set working hours", editing.GoTo{Field: draft.Term(draft.Hours)})
		case c.Topic == analysis.UncheckedDue && plan.Times.DueNeeds() != nil:
			remedy = setClock("set-for-caveat", plan.Instance)
		}
		serious := c.Topic == analysis.UncheckedDue || c.Topic == analysis.LeftOut && analysis.LeavesOutUnasked(plan.Instance)
		return h.P(h.ID("caveat-"+string(c.Topic)), g.If(serious, h.Class("serious")), span("", c.Text+" "), remedy)
	})))
}

// proof is the reasons that a planner finds under their own heading.
func proof(r *engine.Result) g.Node {
	return g.Group{h.P(h.ID("proof"), g.Text(r.Proof)), g.If(words.ShortAnswer(r.Instance), h.P(h.ID("remarks"), g.Text(r.Remarks))),
		g.If(orderStandsWithProof(r.Instance), tableOrder(r))}
}

// sensitivity lists the bottleneck of the best plan, and what some changes would come to.
func sensitivity(r *engine.Result, trial bool) g.Node {
	if len(r.Sensitivity) == 0 {
		return nil
	}
	return g.Group{box("bar", heading("What a boss asks"+when(trial, " of the optimum"))),
		h.Ul(h.ID("boss-answers"), ariaIs("busy", r.Partial), g.Map(r.Sensitivity, func(answer string) g.Node { return h.Li(g.Text(answer)) }))}
}

func comparison(c *analysis.Comparison, names ownNames) g.Node {
	return h.Div(h.ID("comparison"),
		h.Div(box("bar", heading("Against the plan you kept"), link("stop-comparing", "Stop comparing", comparing.StopComparing{})),
			h.P(h.ID("comparison-sentence"), g.Text(c.Sentence))),
		h.Table(h.THead(h.Tr(h.Td(), columnHeads("Kept", "Now", "Change"))),
			h.TBody(g.Map(c.Figures, func(f analysis.Figure) g.Node {
				return h.Tr(g.If(f.Changed, h.Class("changed")), h.Th(ofRow, names.label(f.Label)), cells(f.Kept, f.Now, f.Change))
			}))))
}

// exactValue gives a figure the id by which scripts find it, and its full precision.
func exactValue(id string, value float64) g.Node {
	return g.Group{h.ID(id), g.Attr("data-value", strconv.FormatFloat(value, 'g', -1, 64))}
}

// figures shows the numbers that the question asks for. Scripts can read the
// speeds, the makespan and the total cost under any question, so those that are
// not shown are still there, empty.
func figures(plan *charting.Plan) g.Node {
	in, s, times := plan.Instance, plan.Solution, &plan.Times
	figure := func(label, attributes g.Node, text, detail string) g.Node {
		return h.Div(h.Dt(label), h.Dd(attributes, g.Text(text)), h.Dd(h.Class("detail"), machineNames(in).label(detail)))
	}
	unshown := func(id string, value float64) g.Node { return h.Span(exactValue(id, value), g.Attr("hidden")) }
	idle := func(m solver.Machine) string {
		switch ready := model.ReadyTime(in, m); {
		case words.ShortAnswer(in): // how busy it is says enough
			return ""
		case model.Compare(ready+times.Busy[m], s.Makespan) < 0:
			return strings.ReplaceAll("idle "+times.Idle(m), " ", "\u00a0")
		case ready > 0:
			return "never\u00a0idle once\u00a0ready"
		}
		return "never\u00a0idle"
	}
	dated := when(in.Date != "", "dated")

	makespan := figure(g.Text("Makespan"), exactValue("makespan", s.Makespan), words.Duration(in, s.Makespan), "when the last job ends")
	if model.HasClock(in) {
		length := words.Duration(in, s.Makespan) + when(model.HasBreaks(in), " of work")
		makespan = figure(g.Text("Work ends"), exactValue("makespan", s.Makespan), words.Moment(in, s.Makespan), length+" from "+words.StartMoment(in, 0))
	}
	if model.AtNormalSpeed(in) {
		return g.Group{
			h.Dl(h.ID("figures"), classes("shortest", dated), makespan, g.Map(model.Machines(in), func(m solver.Machine) g.Node {
				return figure(withName("", words.Machine(in, m), " is busy"), nil, times.Utilisation(m), idle(m))
			})),
			unshown("speed-a", s.SpeedA), unshown("speed-b", s.SpeedB), unshown("total-cost", s.Cost.Total()),
		}
	}
	speed := func(id string, m solver.Machine, value float64) g.Node {
		busy := "busy " + times.Utilisation(m)
		if idle := idle(m); idle != "" {
			busy += ", " + idle
		}
		return figure(withName("Speed of ", words.Machine(in, m), ""), exactValue(id, value), words.Speed(in, value), busy)
	}
	cost := figure(g.Text("Running cost"), exactValue("running-cost", s.Cost.Running()), words.Money(in, s.Cost.Running()), words.CostParts(in, s.Cost))
	if model.TimeCosts(in) {
		cost = figure(g.Text("Total cost"), exactValue("total-cost", s.Cost.Total()), words.Money(in, s.Cost.Total()), words.CostParts(in, s.Cost))
	}
	return g.Group{
		h.Dl(h.ID("figures"), classes(dated), speed("speed-a", solver.MachineA, s.SpeedA), speed("speed-b", solver.MachineB, s.SpeedB), makespan, cost),
		g.If(!model.TimeCosts(in), unshown("total-cost", s.Cost.Total())),
	}
}

// dueTimes says, under the sentence that tells whether they hold, what they cost or which do not.
func (a answer) dueTimes(lateness string) g.Node {
	in, times := a.plan.Instance, &a.plan.Times
	price := g.If(in.OnTime && a.result.PriceOfDueTimes != "", h.Span(h.ID("price-of-due-times"), g.Text(a.result.PriceOfDueTimes)))
	switch {
	case len(times.LateJobs) == 0:
		return g.If(price != nil, h.P(price))
	case !in.OnTime:
		return h.P(h.ID("caveat-lateness"), h.Class("serious"), span("", lateness+" "), g.Iff(a.plan.Trial == "", a.offerOnTime))
	}
	var rows g.Group
	for i, job := range times.Promised() {
		var forecast analysis.Insistence
		if i < len(a.result.IfInsisted) {
			forecast = a.result.IfInsisted[i]
		}
		name := words.Job(in, job)
		if inSentence := words.JobInSentence(in, job); inSentence != name {
			name = words.Capital(inSentence)
		}
		insist := link("insist-"+strconv.Itoa(job), "Insist on it", comparing.Insist{Row: job}, aria("label", "Insist on it: "+name), unavailable(a.stale))
		remedy := g.Group{insist, g.If(forecast.Text != "", g.Text(" ("+forecast.Text+")"))}
		if forecast.Futile {
			remedy = g.Group{g.Text("Insisting would not help.")}
		}
		rows = append(rows, h.Li(
			h.Span(h.Strong(untranslated, g.Text(name)), g.Text(" can be promised for "), h.Strong(g.Text(times.Promise(job))), g.Text(", not "+times.Due(job)+". ")),
			g.If(!in.Jobs[job].Firm && !in.KeepOrder, h.Span(h.Class("remedy"), remedy))))
	}
	if more := len(times.LateJobs) - len(rows); more > 0 {
		rows = append(rows, h.Li(g.Text("The list of times has "+phrase.Count(more, "more late job")+".")))
	}
	return h.Div(h.ID("caveat-lateness"), h.Class("serious"), h.Ul(rows), span("", times.WhyLate()+" "), price)
}

// offerOnTime offers to keep the due times, or says why they cannot be kept.
func (a answer) offerOnTime() g.Node {
	_, unchecked := a.plan.Times.DueTimes()
	switch in := a.plan.Instance; {
	case in.NoWait || !in.AllFlow():
		return span("remedy", "Due times can be kept only where all jobs take the same way and may wait.")
	case in.KeepOrder && analysis.Fixed(in):
		return span("remedy", "The table’s order is kept: move a job up to have it sooner.")
	case unchecked != nil: // the next caveat says what is needed
		return nil
	}
	return h.Span(h.Class("remedy"), h.Span(h.ID("if-kept"), g.Text(a.result.IfKept+" ")),
		link("offer-on-time", "Keep the due times", editing.ToggleOnTime{}, unavailable(a.stale)))
}

// takeBack offers to stop insisting on each job.
func (a answer) takeBack() g.Node {
	const most = 6
	in, firm := a.plan.Instance, analysis.FirmJobs(a.plan.Instance)
	return g.Map(firm[:min(len(firm), most)], func(job int) g.Node {
		label := "Take that back"
		if len(firm) > 1 {
			label = "Let " + words.JobInSentence(in, job) + " go"
		}
		return g.Group{link("relent-"+strconv.Itoa(job), label, comparing.Insist{Row: job}, unavailable(a.stale)), g.Text(" ")}
	})
}

// searchControls stops a search for a better plan, or starts a longer one.
func searchControls(editor *editing.State, search *solving.State) g.Node {
	if search.Searching() {
		return h.Span(h.ID("searching"), h.Class("remedy"), g.Text("Searching on… "), progressBar("Searching", search.Progress()),
			link("stop-search", "Stop", editing.StopSearch{}, unavailable(editor.Stale())))
	}
	_, can := editor.Draft().SearchingLonger()
	return g.If(can, link("search-longer", "Search longer", editing.SearchLonger{}, unavailable(editor.Stale())))
}
