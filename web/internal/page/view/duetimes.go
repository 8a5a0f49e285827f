package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/words"
)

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
		rows = append(rows, h.Li(
			h.Span(h.Strong(untranslated, g.Text(name)), g.Text(" can be promised for "), h.Strong(g.Text(times.Promise(job))), g.Text(", not "+times.Due(job)+". ")),
			g.If(!in.Jobs[job].Firm && !in.KeepOrder, h.Span(h.Class("remedy"), g.If(!forecast.Futile, insist), g.If(forecast.Text != "", g.Text(" ("+forecast.Text+")"))))))
	}
	if more := len(times.LateJobs) - len(rows); more > 0 {
		rows = append(rows, h.Li(g.Text("The list of times has the dates of "+phrase.Count(more, "more late job")+".")))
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
