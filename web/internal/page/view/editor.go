package view

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

const purpose = "Speedshop finds how fast to run two machines, and in what order to work. Change any number, or paste your table."

// editor is the left panel: the question, the jobs, and the terms that the question uses.
type editor struct {
	editing      *editing.State
	charting     *charting.State // for the colours of the jobs, and the one pointed at
	saving       *saving.State
	result       *engine.Result
	windowHeight float64
}

func (e editor) node() g.Node {
	d := e.editing.Draft()
	if f, reason, refused := e.editing.Refused(); refused {
		d = d.WithProblem(f, reason)
	}
	var colours plot.Colours
	if plan := e.charting.Plan(); plan != nil {
		colours = plan.Colours
	}
	current := e.result != nil && !e.editing.MidTyping() && !e.editing.Stale()
	unmet := g.Iff(current && !e.result.Met(), func() g.Node { return unmetGoal(e.result.Infeasible) })
	inView := e.rowsInView()
	count := phrase.Count(len(d.Jobs), "job") + when(len(d.Jobs) > inView, ", "+strconv.Itoa(inView)+" in view")
	priced := d.Question != draft.Shortest
	return h.Section(h.ID("editor"), aria("label", "Question and jobs"),
		h.Div(h.ID("title-row"),
			field(d, draft.Term(draft.Title), aria("label", "Title"), h.Placeholder("Untitled")),
			button("New", opening.Blank{}, h.ID("new"), h.Class("toggle"), h.Title("Start an empty table")),
			iconButton(undoIcon, "Undo", editing.Undo{}, h.ID("undo"), unavailable(!e.editing.CanUndo())),
			iconButton(redoIcon, "Redo", editing.Redo{}, h.ID("redo"), unavailable(!e.editing.CanRedo()))),
		problemOf(d, draft.Title),
		h.P(h.ID("about"), g.Text(cmp.Or(d.Note, purpose))),
		question(d, unmet),
		jobTable{d, e.editing.Table(), colours, e.charting.Pointed(), inView}.node(),
		h.Div(h.ID("table-foot"), button("Add job", editing.AddJob{}, h.ID("add-job")),
			g.If(e.editing.CanSort(), button("Sort into "+e.editing.OrderName(), editing.SortJobs{}, h.ID("sort-jobs"), unavailable(e.editing.Stale() || e.result == nil))),
			span("muted", count), h.Span(h.ID("saved"), h.Class("muted"), g.Text(savedText[e.saving.Status()]))),
		tableProblems(d, e.editing.Problems()),
		sharedWait(d),
		tableHints(d, e.editing.Table().Active),
		savingWarning(e.saving.Status(), e.saving.Failing()),
		g.Iff(priced, func() g.Node { return g.Group{costs(d), speeds(d)} }),
		details(d, e.editing.DetailsOpen()),
	)
}

// rowsInView returns how many whole rows the window has room for beside the rest
// of the panel. A dozen always show, even if the panel must then scroll.
func (e editor) rowsInView() int {
	const dozen, aroundTable, terms = 12, 350, 330 // rows, and heights in pixels
	room := e.windowHeight - aroundTable
	if e.editing.Draft().Question != draft.Shortest {
		room -= terms
	}
	return max(int(room)/editing.RowHeight, dozen)
}

var savedText = map[saving.Status]string{saving.Waiting: "Saving…", saving.Saved: "Saved in this browser"}

func savingWarning(status saving.Status, notSaving bool) g.Node {
	var text string
	switch {
	case notSaving:
		text = "Not saving: this browser’s storage is full or blocked. Copy the link or export a file to keep your work."
	case status == saving.Deleted:
		text = "Not saved: another tab has deleted this work from Recent. Any change here saves it again."
	case status == saving.Overtaken:
		text = "Another tab has saved a newer version of this work, which is under Recent. A change here is saved as a copy."
	default:
		return nil
	}
	return h.P(h.ID("not-saving"), h.Class("warning"), g.Text(text))
}

var questionLabels = map[draft.Question]string{
	draft.Shortest:   "Shortest schedule at normal speed",
	draft.LeastCost:  "Least total cost",
	draft.ByDeadline: "Cheapest by a deadline",
	draft.OnBudget:   "Earliest within a budget",
}

var questionCache cache[draft.Question]

// question is the choice of what to find, with its deadline or budget, and with
// the reason why that cannot be met if one is given.
func question(d draft.Draft, unmet g.Node) g.Node {
	var goal g.Node
	switch d.Question {
	case draft.ByDeadline:
		goal = deadline(d)
	case draft.OnBudget:
		goal = termRow(d, draft.Budget, "Budget", field(d, draft.Term(draft.Budget), numeric), span("meaning", joined(" ", words.Currency(d.Instance), "for running both machines")))
	}
	choices := questionCache.render(d.Question, func() g.Node {
		return h.Div(h.ID("questions"), h.Role("group"), aria("label", "What to find"), g.Map(draft.Questions, func(q draft.Question) g.Node {
			return button(questionLabels[q], editing.Ask{Question: q}, h.ID("question-"+string(q)), ariaIs("pressed", q == d.Question))
		}))
	})
	onTime := g.If(d.CanKeepDueTimes(), checkbox("on-time", "Keep the due times", editing.ToggleOnTime{}, d.OnTime))
	return h.Div(h.ID("question"), choices, goal, onTime, unmet)
}

func deadline(d draft.Draft) g.Node {
	f := draft.Term(draft.Deadline)
	var meaning string
	var missing g.Node
	switch in, entry := d.Instance, d.Entry(f); {
	case entry.Needs != "":
		missing = setClock("set-clock", in)
	case entry.Problem != "":
	case in.Date != "" || model.HasClock(in) && len(in.Hours) > 0:
		moment := words.Moment(in, in.Deadline)
		typedInFull := in.Date != "" && strings.ReplaceAll(moment, "\u00a0", " ") == entry.Text
		meaning = when(!typedInFull, "by "+moment+", after ") + words.Duration(in, in.Deadline) + " of working time"
	case model.HasClock(in):
		meaning = "by " + words.Moment(in, in.Deadline) + ", which is " + words.Duration(in, in.Deadline) + " from " + words.Moment(in, 0)
	case model.HasUnit(in):
		meaning, missing = words.Duration(in, in.Deadline)+" from the start", setClock("set-clock", in)
	default:
		meaning = "in the same unit as the work"
	}
	return termRow(d, draft.Deadline, "Deadline", field(d, f, g.If(d.Date != "", h.Class("dated"))), h.Span(h.ID("deadline-meaning"), h.Class("meaning"), g.Text(meaning)), missing)
}

func unmetGoal(offer analysis.Infeasibility) g.Node {
	return h.Div(h.ID("unmet"), h.Class("warning"), span("", words.Sentence(offer.Reason)),
		g.If(offer.Goal != 0, button(offer.Label, editing.UseNearestGoal{}, h.ID("nearest-goal"))))
}
