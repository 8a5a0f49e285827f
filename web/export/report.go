package export

import (
	"bufio"
	"cmp"
	"io"
	"runtime"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/timetable"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Report returns a solution as text for a terminal: the answer and its proof, the
// main figures, and for each machine all its jobs in order. Its tables of the
// times by job and of the envelope stop after 200 rows.
func Report(in solver.Instance, s solver.Solution) string {
	var report strings.Builder
	WriteReport(&report, in, s) // writing to a Builder cannot fail
	return report.String()
}

// WriteReport writes the [Report] as it goes, without holding it in memory.
func WriteReport(w io.Writer, in solver.Instance, s solver.Solution) error {
	return Options{}.files(in, s).WriteReport(w)
}

// WriteReport is the function [WriteReport] for the plan of these files.
func (f Files) WriteReport(w io.Writer) error {
	r := report{bufio.NewWriterSize(w, 64<<10), f.plan()}
	r.heading()
	r.sentences()
	if len(r.in.Jobs) >= manyJobs {
		// The sentences took further solves. A collector that last ran during one
		// lets the tables pile up their garbage on top of its schedule.
		runtime.GC()
	}
	r.figures()
	for _, m := range model.Machines(r.in) {
		r.machine(m)
	}
	r.jobs()
	if !model.AtNormalSpeed(r.in) && len(r.shown.Envelope) > 0 {
		r.envelope()
	}
	return r.out.Flush()
}

// manyJobs is from how many the memory of a report matters.
const manyJobs = 100_000

type report struct {
	out *bufio.Writer // it keeps its first error for Flush
	*plan
}

// lines writes the texts that are not empty.
func (r report) lines(texts ...string) {
	for _, text := range texts {
		if text != "" {
			r.out.WriteString(text + "\n")
		}
	}
}

func (r report) gap() { r.out.WriteByte('\n') }

func (r report) heading() {
	r.lines(words.Printable(r.in.Title))
	for line := range strings.Lines(r.in.Note) {
		r.lines(strings.TrimSpace(words.Printable(line)))
	}
	r.lines(words.Terms(r.in))
	r.gap()
}

func (r report) sentences() {
	in, s := r.in, r.shown
	if r.isTrial() {
		r.lines(r.caption())
		r.lines(r.caveats()...)
		r.lines(words.Proof(in, s))
		return
	}
	variants := r.related().Variants(in, r.optimum())
	if model.KeepsDueTimes(in) { // whether they hold comes first
		r.lines(append(r.caveats(), words.Headline(in, s))...)
	} else {
		r.lines(words.Headline(in, s))
		r.lines(r.caveats()...)
	}
	if len(r.times().LateJobs) > 0 && analysis.CouldKeepDueTimes(in) {
		r.lines(strings.TrimSpace(analysis.IfDueTimesWereKept(in, s) + " Add --on-time to keep the due times."))
	}
	r.lines(words.Proof(in, s), analysis.Remarks(in, s),
		variants.WaitingSentence(in, s.Setting), variants.PinsSentence(in, s.Setting), variants.OrderSentence(in, s.Setting))
	const mostJobs = 10_000 // for which several more solves go unnoticed
	if model.HasUnit(in) && len(in.Jobs) <= mostJobs {
		r.gap()
		r.lines(analysis.Sensitivity(in, s)...)
	}
}

// figures gives the main figures. Those with no unit or currency are there to be
// checked, and so have more digits than a sentence gives.
func (r report) figures() {
	in, s := r.in, r.shown
	speed, money, duration := words.Speed, words.Money, words.Duration
	precise := func(goal float64) func(solver.Instance, float64) string {
		return func(_ solver.Instance, x float64) string { return words.Precise(x, goal) }
	}
	if !model.HasUnit(in) {
		speed, duration = precise(0), precise(in.Deadline)
	}
	if words.Currency(in) == "" {
		money = precise(in.Budget)
	}
	machines := [][]string{{"Machine", "Speed", "Cost", "Utilisation", "Idle"}}
	for _, m := range model.Machines(in) {
		figures := [...][2]string{{speed(in, s.SpeedA), money(in, s.Cost.A)}, {speed(in, s.SpeedB), money(in, s.Cost.B)}, {analysis.None, analysis.None}}[m]
		machines = append(machines, []string{words.Machine(in, m), figures[0], figures[1], r.times().Utilisation(m), r.times().Idle(m)})
	}
	totals := [][]string{{"Makespan", duration(in, s.Makespan)}}
	if model.HasClock(in) {
		totals = append(totals, []string{"Finish", words.Moment(in, s.Makespan)})
	}
	switch {
	case model.TimeCosts(in):
		totals = append(totals, []string{"Cost of time", money(in, s.Cost.Time)}, []string{"Total cost", money(in, s.Cost.Total())})
	case !model.AtNormalSpeed(in):
		totals = append(totals, []string{"Running cost", money(in, s.Cost.Running())})
	default:
		for i, row := range machines {
			machines[i] = append(row[:2], row[3:]...)
		}
	}
	for _, table := range [][][]string{machines, totals} {
		r.gap()
		writeTable(r.out, table[0], len(table)-1, oneByOne(func(i int) []string { return table[1+i] }))
	}
}

// machine lists all the work of a machine, as the floor needs it.
func (r report) machine(m solver.Machine) {
	r.gap()
	in, times := &r.in, r.times()
	name, rows := words.Printable(in.MachineName(m)), times.Rows(m)
	switch {
	case rows == 0:
		r.lines(name + " has no work.")
		return
	case m == solver.MachineMiddle:
		r.lines("Order on " + name + ":")
	default:
		r.lines("Order on " + name + ", " + words.AtSpeed(r.in, model.Speed(r.shown.Setting, m)) + ":")
	}
	columns := times.ColumnsOn(m, timetable.Start, timetable.End, timetable.Length, timetable.Setup, timetable.Idle)
	head, hasBreaks := headings([]string{"No.", "Job"}, columns), model.HasBreaks(*in)
	if hasBreaks {
		head = append(head, "Break")
	}
	lane := analysis.Lanes(r.shown.Schedule)[m]
	writeTable(r.out, head, rows, func(piece *tablePiece, from, to int) {
		cells, end := make([]string, 0, len(head)), ""
		for i, name := range jobNames(in, lane[from:to]) {
			row, start := times.Row(m, from+i), end // most operations start as the last one ends
			if i == 0 || hasBreaks || lane[from+i].Start != lane[from+i-1].End {
				start = times.Cell(columns[0], row)
			}
			end = times.Cell(columns[1], row)
			cells = append(cells[:0], strconv.Itoa(from+i+1), words.Printable(name), start, end)
			for _, c := range columns[2:] {
				cells = append(cells, times.Cell(c, row))
			}
			if hasBreaks {
				cells = append(cells, cmp.Or(times.Cut(row.Job, m, ""), analysis.None))
			}
			piece.add(cells...)
		}
	})
}

func headings(first []string, columns []timetable.Column) []string {
	for _, c := range columns {
		first = append(first, c.Heading)
	}
	return first
}

// jobNames returns the names of the operations' jobs. These lie all over memory, and
// short loops let the processor fetch many at once, where a row's work would wait for each.
func jobNames(in *solver.Instance, operations []solver.Operation) []string {
	names := make([]string, len(operations))
	for i := range operations {
		names[i] = in.Jobs[operations[i].Job].Name
	}
	together := strings.Join(names, "")
	for i, name := range names {
		names[i], together = together[:len(name)], together[len(name):]
		if name == "" {
			names[i] = in.JobName(operations[i].Job)
		}
	}
	return names
}

// jobs lists the times by job.
func (r report) jobs() {
	r.gap()
	in, times := r.in, r.times()
	head, hasRoutes := []string{"Job"}, in.NameMiddle == "" // all jobs take the one route through three machines
	if hasRoutes {
		head = append(head, "Route")
	}
	columns := times.Columns(timetable.Start, timetable.End, timetable.Wait, timetable.Due, timetable.Late)
	writeExcerpt(r.out, headings(head, columns), len(times.Order), "job", func(i int) []string {
		row := times.JobRow(int(times.Order[i]))
		job, cells := in.Jobs[row.Job], []string{words.Job(in, row.Job)}
		if job.Pinned {
			cells[0] += " (pinned)"
		}
		if hasRoutes && model.HasNames(in) {
			cells = append(cells, words.Route(in, job.Route))
		} else if hasRoutes {
			cells = append(cells, job.Route.String())
		}
		for _, c := range columns {
			cells = append(cells, cmp.Or(times.Cell(c, row), analysis.None))
		}
		return cells
	})
}

func (r report) envelope() {
	r.gap()
	e := r.shown.Envelope
	writeExcerpt(r.out, []string{"γ from", "T(γ)", "Bound"}, len(e), "piece", func(i int) []string {
		return []string{words.Precise(e[i].From, 0), words.Line(e[i].Slope, e[i].Intercept), words.Bound(r.in, e[i].Bound)}
	})
}
