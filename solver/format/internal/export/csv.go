package export

import (
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format/internal/output"
	"speedshop/solver/internal/cell"
	"speedshop/solver/timetable"
)

// JobsCSV writes one job a row.
func JobsCSV(to io.Writer, in solver.Instance) error {
	w := newCSV(to, nil)
	if in.Title != "" {
		w.quoted(in.Title)
		w.endRow()
	}
	// Names and unit cannot go into the header, where scripts look for a and b.
	further := slices.Concat(fixedColumns(&in), dueColumns(&in), ownColumns(&in))
	columns := append([]column{nameColumn(&in)}, workColumns(&in)...)
	if in.NameA != "" || in.NameB != "" || in.Unit != "" || len(further) > 0 {
		columns = slices.Concat(columns, wordColumns(&in), further)
	}
	return w.table(columns, len(in.Jobs), inOrder)
}

// ScheduleCSV writes one operation a row.
func ScheduleCSV(to io.Writer, in solver.Instance, schedule []solver.Operation) error {
	columns := []column{
		{"job", func(i int) entry { return textEntry(in.JobName(schedule[i].Job)) }},
		{"machine", func(i int) entry { return wordEntry(schedule[i].Machine.String()) }},
		{"start", func(i int) entry { return numberEntry(schedule[i].Start) }},
		{"end", func(i int) entry { return numberEntry(schedule[i].End) }},
	}
	add := func(heading string, of func(solver.Operation) entry) {
		columns = append(columns, column{heading, func(i int) entry { return of(schedule[i]) }})
	}
	if in.NameA != "" || in.NameB != "" || in.NameMiddle != "" {
		add("machine_name", func(op solver.Operation) entry { return textEntry(in.MachineName(op.Machine)) })
	}
	if in.Unit != "" {
		columns = append(columns, sameInAll("unit", string(in.Unit)))
	}
	c, hasClock := in.Clock()
	if hasClock {
		add("start_clock", func(op solver.Operation) entry { return wallEntry(c.Start(op.Start)) })
		add("end_clock", func(op solver.Operation) entry { return wallEntry(c.End(op.End)) })
	}
	if hasClock && in.Date != "" {
		add("start_date", func(op solver.Operation) entry { return entry{kind: dateKind, number: c.Start(op.Start)} })
		add("end_date", func(op solver.Operation) entry { return entry{kind: dateKind, number: c.End(op.End)} })
	}
	if anyJob(&in, func(job *solver.Job) bool { return job.SetupA != 0 || job.SetupB != 0 }) {
		add("setup", func(op solver.Operation) entry {
			return numberEntry([...]float64{in.Jobs[op.Job].SetupA, in.Jobs[op.Job].SetupB, 0}[op.Machine])
		})
	}
	ofJob := slices.DeleteFunc(fixedColumns(&in), func(c column) bool { return c.heading != "wait" && c.heading != "pinned" })
	if due := dueColumns(&in); due != nil {
		t := Plan{Instance: in, Schedule: schedule}.table()
		ofJob = append(ofJob, due[0], t.byJob("late", timetable.Column{Kind: timetable.Late}))
	}
	for _, c := range append(ofJob, ownColumns(&in)...) {
		add(c.heading, func(op solver.Operation) entry { return c.entry(op.Job) })
	}
	return newCSV(to, c).table(columns, len(schedule), inOrder)
}

// EnvelopeCSV writes one piece a row.
func EnvelopeCSV(to io.Writer, in solver.Instance, envelope solver.Envelope) error {
	return newCSV(to, nil).table([]column{
		{"from", func(i int) entry { return numberEntry(envelope[i].From) }},
		{"to", func(i int) entry { return numberEntry(envelope[i].To) }},
		{"slope", func(i int) entry { return numberEntry(envelope[i].Slope) }},
		{"intercept", func(i int) entry { return numberEntry(envelope[i].Intercept) }},
		{"bound", func(i int) entry { return wordEntry(envelope[i].Bound.Kind.String()) }},
		{"job", func(i int) (e entry) {
			if job := envelope[i].Bound.Job; job >= 0 {
				e.text = in.JobName(job)
			}
			return e
		}},
	}, len(envelope), inOrder)
}

func inOrder(row int) int { return row }

// csvWriter follows every cell with the separator, the last of which endRow replaces.
type csvWriter struct {
	*output.Buffer
	separator byte
	clock     *clock.Clock // for dates
}

// newCSV starts with the byte-order mark without which Excel assumes a code page.
func newCSV(to io.Writer, c *clock.Clock) *csvWriter {
	return &csvWriter{&output.Buffer{To: to, Data: []byte("\uFEFF")}, ',', c}
}

// table writes the headings and the rows, and ends the file. Index says which entries a row shows.
func (w *csvWriter) table(columns []column, rows int, index func(row int) int) error {
	for _, c := range columns {
		w.text(c.heading)
	}
	w.endRow()
	w.Rows(rows, func(piece *output.Buffer) func(first, end int) {
		w, entries := &csvWriter{piece, w.separator, w.clock}, make([]entry, min(rows, output.PieceRows)*len(columns))
		return func(first, end int) {
			entries := entries[:(end-first)*len(columns)]
			gather(entries, columns, first, index)
			for row := range slices.Chunk(entries, len(columns)) {
				w.row(row)
			}
		}
	})
	return w.Flush()
}

// gather fills entries with the rows from first on, and marks the texts that need no quotes.
// A plan's jobs and their names lie all over memory. Short loops let the processor
// fetch many at once, where writing row by row would wait for each.
func gather(entries []entry, columns []column, first int, index func(row int) int) {
	for i, c := range columns {
		for row := range len(entries) / len(columns) {
			entries[row*len(columns)+i] = c.entry(index(first + row))
		}
	}
	for i := range entries {
		if e := &entries[i]; e.kind == textKind && isWord(e.text) {
			e.kind = wordKind
		}
	}
}

func (w *csvWriter) row(entries []entry) {
	for _, e := range entries {
		switch e.kind {
		case textKind:
			w.text(e.text)
		case wordKind:
			w.plain(e.text)
		case numberKind:
			if math.Abs(e.number) < math.MaxFloat64 { // not NaN, nor the open end of an envelope
				w.AppendNumber(e.number, 1e21)
			}
			w.plain("")
		case wallKind, dateKind:
			w.Data = w.appendMoment(e)
			w.plain("")
		}
	}
	w.endRow()
}

func (w *csvWriter) endRow() { w.Data = append(w.Data[:len(w.Data)-1], "\r\n"...) }

func (w *csvWriter) plain(text string) { w.Data = append(append(w.Data, text...), w.separator) }

// text quotes more than commas require: a spreadsheet may split at semicolons,
// and readers trim and guess at what is not quoted. Pasted text needs fewer quotes,
// and some programs would show them.
func (w *csvWriter) text(text string) {
	switch {
	case isWord(text):
		w.plain(text)
	case w.separator == '\t' && !strings.ContainsAny(text, "\t\r\n\"") && text == cell.Trim(text):
		w.plain(cell.Guard(strings.ToValidUTF8(text, "\uFFFD")))
	default:
		w.quoted(text)
	}
}

func isWord(text string) bool {
	for _, r := range text {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' {
			return false
		}
	}
	return true
}

func (w *csvWriter) quoted(text string) {
	text = cell.Guard(strings.ToValidUTF8(text, "\uFFFD"))
	w.Data = append(append(w.Data, '"'), strings.ReplaceAll(text, `"`, `""`)...)
	w.plain(`"`)
}

// appendMoment writes a date as 2027-01-11 14:05:30, which spreadsheets read in any language.
func (w *csvWriter) appendMoment(e entry) []byte {
	if e.kind == dateKind {
		if date, ok := w.clock.Date(math.Round(e.number)); ok {
			return date.AppendFormat(w.Data, time.DateTime)
		}
	}
	return appendWall(w.Data, e.number)
}

// appendWall writes a wall time as 14:05:30, and on the next day as 02:05:30 +1d.
// It writes nothing for a time too late to tell to the second.
func appendWall(data []byte, seconds float64) []byte {
	if seconds = math.Round(seconds); !(math.Abs(seconds) < 1<<53) {
		return data
	}
	days := math.Floor(seconds / day)
	data = time.Unix(int64(seconds-days*day), 0).UTC().AppendFormat(data, time.TimeOnly)
	if days == 0 {
		return data
	}
	if data = append(data, ' '); days > 0 {
		data = append(data, '+')
	}
	return append(strconv.AppendInt(data, int64(days), 10), 'd')
}
