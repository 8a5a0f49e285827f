package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/words"
)

// Writer puts a lesson together, step by step and block by block.
type Writer struct {
	In solver.Instance

	steps   []Step
	details []Step // for the next main step
	chapter string
	row     int // which is being worked out, or 0
	defined map[string]bool
	names   *strings.Replacer
}

// NewWriter starts a lesson about an instance.
func NewWriter(in solver.Instance) *Writer {
	w := &Writer{In: in, defined: map[string]bool{}}
	pairs := []string{
		"{A}", w.Machine(solver.MachineA), "{B}", w.Machine(solver.MachineB), "{M}", w.Machine(solver.MachineMiddle),
		"{flow}", "“" + w.Route(solver.Flow) + "”", "{open}", "“" + w.Route(solver.Open) + "”", "{reverse}", "“" + w.Route(solver.Reverse) + "”",
	}
	for i, text := range pairs {
		pairs[i] = strings.ReplaceAll(text, "%", "%%") // a name becomes part of a format
	}
	w.names = strings.NewReplacer(pairs...)
	return w
}

// Finish returns the lesson.
func (w *Writer) Finish(method string, solution solver.Solution) *Script {
	if i := slices.IndexFunc(w.steps, Step.hasApproximation); i >= 0 {
		w.steps[i].Blocks = append(w.steps[i].Blocks, Approximately)
	}
	return &Script{Method: method, Instance: w.In, Solution: solution, Steps: w.steps}
}

// Machine returns a machine's name.
func (w *Writer) Machine(m solver.Machine) string { return words.Machine(w.In, m) }

// Route returns a route as the job table words it.
func (w *Writer) Route(route solver.Route) string { return words.Route(w.In, route) }

// Job returns a job's name as a sentence has it: "J1", but "job 1".
func (w *Writer) Job(job int) string { return words.JobInSentence(w.In, job) }

// Job is a value for [Writer.Prose] that stands for the job with this index.
type Job int

// Prose fills in a format. Each %v takes a value, with a float64 rounded as everywhere
// on the page; a [Job] or a [Prose] keeps its link to the job. {A}, {M} and {B} name
// the machines, and {flow}, {open} and {reverse} the routes.
func (w *Writer) Prose(format string, values ...any) (p Prose) {
	const mark = "\x00" // around the index of such a value; no name holds it
	shown := slices.Clone(values)
	for i, value := range values {
		switch value := value.(type) {
		case float64:
			shown[i] = words.Number(value)
		case Job, Prose:
			shown[i] = mark + strconv.Itoa(i) + mark
		}
	}
	if strings.Contains(format, "{") {
		format = w.names.Replace(format)
	}
	parts := strings.Split(fmt.Sprintf(format, shown...), mark)
	for k := 1; k < len(parts); k += 2 {
		p = append(p, Span{parts[k-1], NoJob})
		i, _ := strconv.Atoi(parts[k])
		switch value := values[i].(type) {
		case Job:
			p = append(p, Span{w.Job(int(value)), int(value)})
		case Prose:
			p = append(p, value...)
		}
	}
	return append(p, Span{parts[len(parts)-1], NoJob})
}

// Sentence is [Writer.Prose] for whole sentences, which may start with "Job 1".
func (w *Writer) Sentence(format string, values ...any) Prose {
	p, starts := w.Prose(format, values...), true
	for i, span := range p {
		if starts && span.Job != NoJob && span.Text != words.Job(w.In, span.Job) {
			p[i].Text = words.Capital(span.Text)
		}
		starts = starts && span.Text == "" || strings.HasSuffix(span.Text, ". ")
	}
	return p
}

// Text is [Writer.Sentence] as plain text.
func (w *Writer) Text(format string, values ...any) string {
	return w.Sentence(format, values...).String()
}

// Chapter names the chapter of the steps that follow.
func (w *Writer) Chapter(name string) { w.chapter = name }

// Step begins the next step.
func (w *Writer) Step(title string, values ...any) {
	step := Step{Position: w.next(), Chapter: w.chapter, Title: w.Text(title, values...), Row: w.row}
	if w.row > 0 {
		w.details = append(w.details, step)
		return
	}
	step.Details, w.details = w.details, nil
	w.steps = append(w.steps, step)
}

func (w *Writer) next() Position {
	if w.row > 0 {
		return Position{len(w.steps), len(w.details) + 1}
	}
	return Position{Index: len(w.steps)}
}

// WorkRows works out the rows of the table that the next step is to have, and returns
// where the steps of each start. Those of the example are main steps; the others are its Details.
func (w *Writer) WorkRows(count, example int, work func(row int)) []Position {
	starts := make([]Position, count)
	starts[example] = w.next()
	work(example)
	for row := range count {
		if row != example {
			w.row = row + 1
			starts[row] = w.next()
			work(row)
		}
	}
	w.row = 0
	return starts
}

func (w *Writer) current() *Step {
	if w.row > 0 {
		return &w.details[len(w.details)-1]
	}
	return &w.steps[len(w.steps)-1]
}

// Add adds a block to the step.
func (w *Writer) Add(block Block) { w.current().Blocks = append(w.current().Blocks, block) }

// Say adds a paragraph.
func (w *Writer) Say(format string, values ...any) { w.Add(w.Sentence(format, values...)) }

// Define adds those of the terms that the lesson has not defined yet.
func (w *Writer) Define(terms ...Term) {
	for _, term := range terms {
		if !w.defined[term.Name] {
			w.defined[term.Name] = w.row == 0 // a reader may pass over a detail
			w.Add(Term{term.Name, w.Text(term.Meaning)})
		}
	}
}

// Formula adds label = work = value.
func (w *Writer) Formula(label string, work formula.Expr, value float64) {
	w.Add(Formula{Label: label, Work: work, Result: formula.Number(value)})
}

// Derive adds variable = rule = the rule with its numbers = the variable's value.
func (w *Writer) Derive(variable, rule formula.Expr) {
	w.Add(Formula{Name: variable, Rule: rule, Work: rule.WithNumbers(), Result: variable.WithNumbers()})
}

// Compute adds label = work = its value, and returns that value.
func (w *Writer) Compute(label string, work formula.Expr) float64 {
	w.Formula(label, work, work.Value())
	return work.Value()
}

// Total computes the sum of some terms.
func (w *Writer) Total(label string, terms []float64) float64 {
	return w.Compute(label, formula.Sum(terms...))
}

// Show gives the step a Gantt chart.
func (w *Writer) Show(caption string, schedule func() solver.Solution) {
	w.current().Picture = &Picture{Caption: caption, Schedule: schedule}
}

// Withhold keeps the step's Gantt chart, which answers a later question, out of practice.
func (w *Writer) Withhold() { w.current().Picture.Spoiler = true }

// Plot gives the step a chart over γ.
func (w *Writer) Plot(graph Graph) { w.current().Graph = &graph }

// Names lists jobs as "Q, S, R" or "2, 4, 3", and only the ends of a long list.
func (w *Writer) Names(jobs []int) string {
	names := make([]string, len(jobs))
	for i, job := range jobs {
		names[i] = words.Job(w.In, job)
	}
	if len(names) > maxChips {
		names = slices.Concat(names[:4], []string{"…"}, names[len(names)-3:])
	}
	return strings.Join(names, ", ")
}

// A row of chips or a table that is longer than this shows only its two ends and
// the places where something happens.
const maxChips, maxRows = 24, 10

// excerpt goes through the count places of a list. If there are more than most,
// it passes over those that are far from both ends and from every focus.
func excerpt(count, most int, focus []int, show func(i int), skip func(count int)) {
	shown := func(i int) bool {
		return count <= most || i < 2 || i >= count-2 || slices.ContainsFunc(focus, func(f int) bool { return f >= 0 && i >= f-1 && i <= f+1 })
	}
	for i := 0; i < count; i++ {
		if shown(i) || shown(i+1) { // one place is as short as the note of its absence
			show(i)
			continue
		}
		from := i
		for !shown(i + 1) {
			i++
		}
		skip(i + 1 - from)
	}
}

// Chips adds a row of count chips, of which those in focus are never left out.
func (w *Writer) Chips(label string, count int, chip func(i int) Chip, focus ...int) {
	row := Chips{Label: label}
	excerpt(count, maxChips, focus,
		func(i int) { row.Chips = append(row.Chips, chip(i)) },
		func(count int) {
			row.Chips = append(row.Chips, Chip{Job: NoJob, Name: "… " + phrase.Count(count, "place") + " …"})
		})
	w.Add(row)
}

// Chip returns a job's chip at a position, which is 0 where it has none.
func (w *Writer) Chip(job, position int, detail string) Chip {
	return Chip{Job: job, Position: position, Name: w.Job(job), Detail: detail}
}

// Excerpt adds a table of count rows, of which those in focus are never left out.
func (w *Writer) Excerpt(caption string, heads []string, count int, row func(i int) Row, focus ...int) {
	table := Table{Caption: caption, Heads: heads}
	excerpt(count, maxRows, focus,
		func(i int) { table.Rows = append(table.Rows, row(i)) },
		func(count int) {
			table.Rows = append(table.Rows, Row{Cells: []Cell{{Text: "… " + phrase.Count(count, "row") + " …"}}})
		})
	w.Add(table)
}

// JobCell returns the cell that names a job.
func (w *Writer) JobCell(job int) Cell {
	return Cell{Text: words.Job(w.In, job), HasJob: true, Job: job}
}

// Given returns the cell of a number that has been shown before.
func Given(value float64) Cell { return Cell{Text: words.Number(value)} }

// Worked returns the cell of a number with its arithmetic.
func Worked(value float64, work formula.Expr) Cell {
	return Cell{Text: words.Number(value), Work: work.WithNumbers(), Value: value}
}
