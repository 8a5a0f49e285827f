package view

import (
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
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/words"
)

// status says why the result is missing, out of date, or not what was asked for.
func status(editor *editing.State, result *solving.State) g.Node {
	note := func(class, text string, more ...g.Node) g.Node {
		return h.Div(h.ID("status"), h.Class(class), span("", text), g.Group(more))
	}
	work := editor.Draft()
	switch r, failure := result.Result(), result.Failure(); {
	case result.Busy() && result.Algorithm() == solver.Sweep:
		return note("busy", "Solving "+phrase.Count(len(work.Jobs), "job")+"…")
	case result.Busy():
		return note("busy", "Solving "+phrase.Count(len(work.Jobs), "job")+" by "+result.Algorithm().String()+
			". Its time grows with the square of the jobs, so this may be long; the sweep’s does not.",
			progressBar("Solving", result.Progress()), button("Use the sweep", solving.UseSweep{}, h.ID("use-sweep")))
	case len(editor.Problems()) > 0:
		return note("flag", "This result is out of date: mend the marked field.")
	case failure.Text != "":
		return note("warning", failure.Text, remedies(editor, failure))
	case r == nil:
		return note("empty", "There is no work to schedule yet. Type some work into the table, paste a table from a spreadsheet, or pick an example.")
	case !r.Met() && !editor.MidTyping():
		goal, instead := "deadline", "the nearest plan that can be had"
		if work.Question == draft.OnBudget {
			goal = "budget"
		}
		if work.KeepOrder {
			instead = "the nearest plan in the table’s order at the allowed speeds"
		}
		if r.Infeasible.Goal == 0 {
			instead = "the plan of least total cost instead"
		}
		if r.Infeasible.Unproved {
			return note("warning", "No plan was found that meets the "+goal+". This is the nearest one found.", g.If(!model.Unproved(r.Solution), searchControls(editor, result)))
		}
		return note("warning", "The "+goal+" cannot be met. This is "+instead+".")
	}
	return nil
}

// remedies offers what mends a combination of rules that cannot be solved.
func remedies(editor *editing.State, failure engine.Failure) g.Node {
	if failure.Field == "" {
		return nil
	}
	work, goTo := editor.Draft(), "Go to the field"
	if failure.Job >= 0 {
		goTo = "Go to the job"
	}
	_, _, blamed := editor.Refused()
	ofRules := !strings.HasPrefix(failure.Field, "cost.")
	machine, needsTop := map[string]solver.Machine{"speeds.a.max": solver.MachineA, "speeds.b.max": solver.MachineB}[failure.Field]
	if needsTop && work.OnTime {
		return g.Group{button("Set a top speed", editing.LimitSpeed{Machine: editing.Machine(machine)}, h.ID("set-top-speed")),
			button("Only check the due times", editing.ToggleOnTime{}, h.ID("only-check"))}
	}
	return g.Group{
		g.If(blamed, button(goTo, editing.GoToRefused{}, h.ID("go-to-job"))),
		g.If(ofRules && work.NoWait, button("Allow waiting", editing.ToggleNoWait{}, h.ID("allow-waiting"))),
		g.If(failure.Field == "route" && work.KeepOrder, button("Find the best order", editing.ToggleKeepOrder{}, h.ID("free-order"))),
	}
}

// announcement is the answer for screen readers, once it has stopped changing.
func announcement(editor *editing.State, result *solving.State, plan *charting.Plan) string {
	switch r := result.Result(); {
	case !result.Settled() || result.Busy() || len(editor.Problems()) > 0:
		return ""
	case result.Failure().Text != "":
		return result.Failure().Text
	case r == nil:
		return ""
	case !r.Met():
		return words.Sentence(r.Infeasible.Reason)
	default:
		return strings.TrimSpace(plan.Times.Answer(r.Headline) + " " + analysis.UnprovedNote(r.Instance, r.Solution))
	}
}
