package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/state/stepping"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// steps is the lesson: one step at a time on the screen, and all of it on paper.
type steps struct {
	*stepping.State
	jobs, pointed   int
	status          g.Node
	stale, printing bool
}

func (s steps) node() g.Node {
	written := s.Script()
	switch {
	case s.jobs > lesson.MaxJobs:
		return h.P(h.ID("no-steps"), h.Class("empty"), g.Text("A lesson takes up to "+phrase.Count(lesson.MaxJobs, "job")+
			", and this instance has "+phrase.Count(s.jobs, "job")+". Delete some, or pick an example."))
	case written == nil:
		return s.status
	case s.printing:
		return workedSolution(written, s.status)
	}
	step, layout := s.Current(), s.Layout()
	isLast := step.Index == len(written.Steps)-1
	id := "step-" + strconv.Itoa(step.Index+1) + when(step.Detail > 0, "-"+strconv.Itoa(step.Detail))
	closeUp := button("Close up", stepping.CloseUp{}, h.ID("close-up"), h.Class("toggle"), ariaIs("pressed", s.IsCloseUp()))
	return h.Div(h.ID("steps"), g.If(s.stale, h.Class("stale")), s.status, s.player(len(written.Steps)),
		h.Div(h.ID("step"), g.If(layout.Beside, h.Class("beside")), g.If(layout.Pinned, h.Class("pinned")), chapters(written, step),
			h.Div(h.ID("narration"), h.Class("worked"), g.If(!s.Playing(), aria("live", "polite")),
				// Each step is an element of its own, so that it starts scrolled to its top.
				h.Div(h.ID(id), h.Class("step-text"), g.If(s.Presenting(), g.Attr("data-fit")), h.TabIndex("0"), h.Role("group"), aria("label", "This step"),
					stepContext(written, step), heading(step.Title),
					g.Iff(s.Trying() && isLast, func() g.Node { return tally(s.Tally()) }), s.body(written, step), earlierTerms(written, step.Index))),
			h.Div(h.ID("step-figures"), stepFigures(s.Figures(), s.pointed, closeUp), g.If(!isLast, button("Next step", stepping.StepOn{}, h.ID("step-on"))))))
}

// chapters links to the first step of each chapter, if the lesson has any.
func chapters(written *script.Script, open script.Step) g.Node {
	var links g.Group
	for i, step := range written.Steps {
		if i == 0 || step.Chapter != written.Steps[i-1].Chapter {
			links = append(links, button(step.Chapter, stepping.OpenStep{Index: i}, g.If(step.Chapter == open.Chapter, aria("current", "step"))))
		}
	}
	return g.If(len(links) > 1, h.Nav(h.ID("chapters"), aria("label", "Chapters"), links))
}

// stepContext names the method or, above a row that is worked out, leads back to its table.
func stepContext(written *script.Script, step script.Step) g.Node {
	if step.Row == 0 {
		return paragraph("method", written.Method)
	}
	return h.P(h.Class("in-row"), g.Text("Row "+strconv.Itoa(step.Row)+" of "),
		link("back-to-table", written.Steps[step.Index].Title, stepping.OpenStep{Index: step.Index}))
}

func (s steps) player(count int) g.Node {
	index, play := s.Index(), "Play"
	if s.Playing() {
		play = "Pause"
	}
	return h.Div(h.ID("player"),
		button("Previous", stepping.Step{By: -1}, h.ID("previous"), unavailable(index == 0)),
		button("Next", stepping.Step{By: 1}, h.ID("next"), h.Class("primary"), unavailable(index == count-1)),
		button(play, stepping.Play{}, h.ID("play"), unavailable(s.Trying())),
		slider("scrubber", stepping.Scrub{}, "Step", 1, float64(count), 1, float64(index+1)),
		h.Span(h.ID("step-count"), h.Class("muted"), g.Text(fmt.Sprintf("Step %d of %d", index+1, count))),
		box("tools", checkbox("try-it", "Try it yourself", stepping.TryIt{}, s.Trying()),
			button("Copy", stepping.CopyLesson{}, h.ID("copy-lesson"), h.Title("Copy the whole worked solution as text"), aria("label", "Copy the whole worked solution as text")),
			button("Print", stepping.PrintLesson{}, h.ID("print-lesson"), h.Title("Print the whole worked solution"), aria("label", "Print the whole worked solution"))))
}

// body shows a step's blocks. While trying, it stops at the first question that is not settled.
func (s steps) body(written *script.Script, step script.Step) (nodes g.Group) {
	draw, attempt, questions, asked := newBlocks(written), s.Attempt(), s.Questions(), 0
	for _, block := range step.Blocks {
		_, isQuestion := block.(script.Question)
		switch {
		case !isQuestion:
			nodes = append(nodes, draw.node(block))
		case !s.Trying():
		case asked == len(attempt.Verdicts):
			return append(nodes, openQuestion(questions[asked], attempt, draw.names))
		default:
			asked++
			nodes = append(nodes, settledQuestion(questions[asked-1], attempt.Verdicts[asked-1], asked == len(attempt.Verdicts)))
		}
	}
	return nodes
}

func stepFigures(f *stepping.Figures, pointed int, closeUp g.Node) g.Node {
	return g.Group{
		g.If(f.GraphCaption != "", h.Section(h.ID("step-envelope"), box("bar", h.H3(g.Text(f.GraphCaption)), g.If(f.HasRange, closeUp)), box("figure", f.Graph.Node(f.Graph.Highlight(pointed))))),
		g.If(f.Withheld, h.Section(h.ID("step-withheld"), paragraph("muted", "The chart would show what you are about to work out."))),
		g.If(f.GanttCaption != "", h.Section(h.ID("step-schedule"), box("bar", h.H3(g.Text(f.GanttCaption))), box("figure", f.Gantt.Node(f.Gantt.Highlight(pointed))))),
	}
}

// earlierTerms lets whoever arrives in the middle of a lesson look its words up.
func earlierTerms(written *script.Script, index int) g.Node {
	if index == 0 {
		return nil
	}
	return h.Details(h.Class("earlier"), h.Summary(g.Text("Words from earlier steps")), g.Map(written.TermsUpTo(index-1), definition))
}

// workedSolution is the whole lesson on paper, with the charts of its last step.
func workedSolution(written *script.Script, status g.Node) g.Node {
	const paperWidth = 700
	draw, nodes := newBlocks(written), g.Group{}
	for _, step := range written.All() {
		nodes = append(nodes, h.Section(h.H3(g.Text(step.Number()+". "+step.Title)), g.Map(step.Blocks, draw.node)))
	}
	figures := stepping.Draw(written, written.Steps[len(written.Steps)-1], stepping.Layout{Width: paperWidth}, false)
	return h.Div(h.ID("worked-solution"), h.Class("worked"), h.H2(h.Class("display"), g.Text(written.Heading())), status,
		h.Div(h.Class("columns"), g.Attr("data-whole"), nodes), stepFigures(&figures, script.NoJob, nil))
}

// openQuestion asks, and says what is wrong with the last answer.
func openQuestion(q script.Question, attempt *stepping.Attempt, names ownNames) g.Node {
	var controls g.Group
	for i, option := range q.Options {
		controls = append(controls, button("", stepping.PickAnswer{Option: i}, h.ID("answer-"+strconv.Itoa(i)),
			g.If(slices.Contains(attempt.Refused, i), h.Class("refused")), h.Span(names.label(option.Label))))
	}
	for i, field := range q.Fields {
		controls = append(controls, textBox("answer-"+strconv.Itoa(i), stepping.TypeAnswer{Field: i}, attempt.Typed[i], aria("label", words.Capital(field.Name)), h.Placeholder(field.Name)),
			g.If(field.After != "", span("", field.After)))
	}
	return h.Form(h.ID("asked-"+strconv.Itoa(len(attempt.Verdicts))), h.Class("asked"), on("submit", stepping.CheckAnswer{}), aria("labelledby", "prompt"),
		h.P(h.ID("prompt"), typeset(q.Prompt)),
		box("answers", controls, g.If(len(q.Fields) > 0, h.Button(h.ID("check-answer"), h.Class("primary"), g.Text("Check"))),
			link("show-answer", "Show me", stepping.ShowAnswer{})),
		g.If(attempt.Why != "", h.P(h.ID("why-wrong"), h.Strong(g.Text("Not yet. ")), typeset(attempt.Why))))
}

func settledQuestion(q script.Question, verdict stepping.Verdict, latest bool) g.Node {
	outcome := g.Group{g.Text("The answer follows.")}
	if verdict.Right {
		outcome = g.Group{h.Strong(g.Text("Right: ")), g.Text(verdict.Answer + ".")}
	}
	return h.P(classes("settled", when(verdict.Right, "right")), g.If(latest, g.Group{h.ID("verdict"), h.TabIndex("-1")}),
		h.Span(h.Class("muted"), typeset(q.Prompt)), g.Text(" "), outcome,
		g.If(verdict.Tied, g.Text(" This is a tie.")),
		g.If(verdict.Instead != "", g.Text(" To end on the Playground’s schedule, the lesson will take another choice: "+verdict.Instead+".")))
}

// tally sums up the student's answers.
func tally(t stepping.Tally) g.Node {
	if t.Questions() == 0 {
		return nil
	}
	part := func(count int, how string) string { return when(count > 0, strconv.Itoa(count)+" "+how) }
	rest := joined(", ", part(t.Corrected, "right after a wrong answer"), part(t.Shown, "shown to you"), part(t.Skipped, "not answered"))
	return h.P(h.ID("tally"), h.Class("settled right"),
		h.Strong(g.Text(strconv.Itoa(t.AtOnce)+" of "+phrase.Count(t.Questions(), "question")+" right at the first try.")),
		g.If(rest != "", g.Text(" The rest: "+rest+".")))
}

// blocks draws the blocks of a lesson.
type blocks struct {
	jobs    []solver.Job
	colours plot.Colours
	names   ownNames
}

func newBlocks(written *script.Script) blocks {
	in := written.Instance
	names := machineNames(in)
	for i, job := range in.Jobs {
		if strings.ContainsFunc(job.Name, unicode.IsLetter) {
			names = append(names, words.Job(in, i))
		}
	}
	return blocks{in.Jobs, stepping.Colours(written), names}
}

// unbroken keeps a short equation or a position's number on one line.
var unbroken = strings.NewReplacer(" = ", "\u00a0=\u00a0", "γ + ", "γ\u00a0+\u00a0", "position ", "position\u00a0")

// node draws any block but a question.
func (b blocks) node(block script.Block) g.Node {
	switch block := block.(type) {
	case script.Prose:
		return h.P(g.Map(block, b.span))
	case script.Term:
		return definition(block)
	case script.Formula:
		return arithmetic(block, b.names)
	case script.Table:
		return b.foldedTable(block)
	case script.Chips:
		return box("chips", g.If(block.Label != "", h.P(h.Class("muted"), b.names.label(block.Label))),
			g.If(len(block.Chips) > 0, h.Ol(g.Map(block.Chips, b.chip))), g.If(len(block.Chips) == 0, paragraph("none", "none")))
	}
	return nil
}

// pointable makes an element light its job in the charts while it is pointed at.
func pointable(job int) g.Node { return g.Attr("data-hover", strconv.Itoa(job)) }

func (b blocks) swatch(job int) g.Node { return swatch(b.colours.Class(job), b.jobs[job].Route) }

func (b blocks) span(s script.Span) g.Node {
	if s.Job == script.NoJob {
		return typeset(unbroken.Replace(s.Text))
	}
	return h.Span(h.Class("mention"), pointable(s.Job), b.swatch(s.Job), b.names.label(s.Text))
}

func (b blocks) chip(chip script.Chip) g.Node {
	isJob := chip.Job != script.NoJob
	return h.Li(classes("chip", when(!isJob, "blank"), when(chip.Critical, "critical"), when(chip.Change != "", "moved")),
		g.If(chip.Position > 0, span("muted", strconv.Itoa(chip.Position))),
		g.Iff(isJob, func() g.Node { return g.Group{pointable(chip.Job), b.swatch(chip.Job)} }),
		h.Span(h.Class("job"), g.If(isJob, untranslated), g.Text(chip.Name)),
		g.If(chip.Detail != "", span("muted", chip.Detail)), g.Map(chip.Notes(), func(note string) g.Node { return span("note", note) }))
}

func definition(term script.Term) g.Node {
	before, after, _ := strings.Cut(term.Meaning, term.Name)
	return h.P(h.Class("definition"), typeset(before), h.Dfn(g.Text(term.Name)), typeset(unbroken.Replace(after)))
}

// arithmetic sets a formula. A chain breaks before an equals sign, and within a plain sum.
func arithmetic(f script.Formula, names ownNames) g.Node {
	nodes, sides := g.Group{g.If(f.Label != "", h.Span(names.label(f.Label)))}, f.Sides()
	for i, side := range sides {
		text := strings.TrimLeft(side.Sign+"\u00a0"+side.String(), "\u00a0")
		content := g.Text(text)
		if !side.IsFlat() { // a selection takes the plain text, and a screen reader the MathML
			content = g.Group{h.Span(h.Class("unseen"), aria("hidden", "true"), content), g.If(side.Sign != "", span("sign", side.Sign+"\u00a0")),
				g.El("math", g.Attr("displaystyle", "true"), g.Attr("data-whole"), side.MathML())}
		}
		isResult := i == len(sides)-1 && side.Sign != "" && !f.Result.IsZero()
		nodes = append(nodes, g.Text(" "), h.Span(untranslated, g.If(isResult, h.Class("result")), content))
	}
	return h.P(h.Class("arithmetic"), nodes)
}

// foldedTable sets the halves of a long, narrow table side by side.
func (b blocks) foldedTable(t script.Table) g.Node {
	const long, narrow = 10, 4
	isPlain := !slices.ContainsFunc(t.Rows, func(row script.Row) bool { return len(row.Cells) < len(t.Heads) || row.Opens != nil })
	if len(t.Rows) < long || len(t.Heads) > narrow || !isPlain {
		return b.table(t)
	}
	half := (len(t.Rows) + 1) / 2
	return box("halves", paragraph("muted", t.Caption),
		b.table(script.Table{Heads: t.Heads, Rows: t.Rows[:half]}), b.table(script.Table{Heads: t.Heads, Rows: t.Rows[half:]}))
}

func (b blocks) table(t script.Table) g.Node {
	opens := slices.ContainsFunc(t.Rows, func(row script.Row) bool { return row.Opens != nil })
	return h.Table(g.If(t.Caption != "", h.Caption(g.Text(t.Caption))), g.If(opens, h.Caption(h.Class("row-hint"), g.Text("Open a row to see its steps"))),
		h.THead(h.Tr(g.Map(t.Heads, func(head string) g.Node { return h.Th(ofColumn, b.names.label(head)) }))),
		h.TBody(g.Map(t.Rows, func(row script.Row) g.Node { return b.row(row, len(t.Heads)) })))
}

func (b blocks) row(row script.Row, columns int) g.Node {
	nodes := g.Group{g.If(row.Chosen, h.Class("chosen")), g.If(row.Cells[0].HasJob, pointable(row.Cells[0].Job))}
	for i, cell := range row.Cells {
		content := g.Group{b.names.label(cell.String())}
		if cell.HasJob && b.jobs != nil {
			content = g.Group{g.If(i > 0, pointable(cell.Job)), b.swatch(cell.Job), content}
		}
		if work := cell.Work.String(); work != "" && work != cell.Text {
			content = append(content, h.Title(cell.Formula().String()))
		}
		if i == len(row.Cells)-1 && i < columns-1 {
			content = append(content, h.ColSpan(strconv.Itoa(columns-i)), h.Class("muted"))
		}
		if i > 0 {
			nodes = append(nodes, h.Td(content))
			continue
		}
		if row.Opens != nil {
			content = g.Group{button("", stepping.OpenStep(*row.Opens), h.Class("link open-row"), content)}
		}
		nodes = append(nodes, h.Th(ofRow, content, g.If(row.Chosen, span("unseen", " (marked)"))))
	}
	return h.Tr(nodes)
}
