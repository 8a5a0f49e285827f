package format

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/charset"
	"speedshop/solver/format/internal/document"
	"speedshop/solver/format/internal/grid"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/format/internal/table"
	"speedshop/solver/format/internal/workbook"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// input is one call of the reader. It tells documents, links, workbooks and texts
// apart, and chooses among the sheets of a file.
type input struct {
	options  ReadOptions
	checked  account.Options
	limits   limit.Limits
	progress grid.Progress
	stopped  error
}

func (in *input) read(data []byte) (Reading, error) {
	if len(data) > in.limits.Bytes {
		return unread, in.limits.TooLarge("the input")
	}
	if workbook.Is(data) {
		sheets, err := workbook.Open(data, gridLimits(in.limits, in.progress.Part(0, 0.2)))
		if err != nil {
			return unread, err
		}
		return in.readSheets(sheets, "sheet", in.progress.Part(0.2, 1))
	}
	if err := CheckJobCount(data, in.options); err != nil {
		return unread, err
	}
	text, guesses, err := charset.Decode(data, in.checked.Charset)
	if err != nil {
		return unread, err
	}
	reading, err := in.readText(text)
	reading.Encoding = in.options.Encoding
	if guesses != nil {
		reading.Encoding = guesses[0].Label
		reading.Remarks = append(reading.Remarks, "The text is not UTF-8: read it as "+guesses[0].Name+". If names look wrong, choose the encoding or save the file as UTF-8.")
	}
	var answers []account.Answer
	for _, guess := range guesses {
		answers = append(answers, account.Choice(guess.Name+": "+guess.Preview, "encoding", guess.Label))
	}
	in.askFirst(&reading, "The text is not UTF-8, and its bytes do not show which encoding it has.", answers)
	return reading, err
}

// askFirst puts a doubt before all others, if there is a choice.
func (in *input) askFirst(reading *Reading, sentence string, answers []account.Answer) {
	var a account.Account
	a.Ask(sentence, answers...)
	reading.Doubts = append(newDoubts(a.Doubts, in.options), reading.Doubts...)
}

func (in *input) readText(text string) (reading Reading, err error) {
	reading = unread
	start := cell.Trim(text)
	braces := strings.HasPrefix(start, "{")
	if start == "" {
		return unread, errors.New("the input is empty")
	}
	const longestAddress = 4096
	if document.IsLink(start[:min(len(start), longestAddress)]) {
		// Several lines may be a link that mail has wrapped, or a table under an odd title.
		if instance, _, err := document.ReadLink(start, in.limits); err == nil || !strings.Contains(start, "\n") {
			reading.Instance, reading.Document = instance, true
			return reading, err
		}
	}
	if !(braces && isDocument(start)) && grid.HasLists(text) {
		lists, err := grid.Lists(text, gridLimits(in.limits, nil))
		if err != nil {
			return unread, err
		}
		reading, err = in.readSheets(lists, "list", in.progress)
		if len(lists) < 2 {
			reading.Sheets, reading.Sheet = nil, ""
		}
		return reading, err
	}
	if braces {
		reading.Document = true
		reading.Instance, err = document.Read([]byte(text), in.limits)
		return reading, err
	}
	if in.options.Sheet != "" {
		return reading, fmt.Errorf("there is no sheet %s to choose: the input is not a workbook", cell.Quote(in.options.Sheet))
	}
	s := in.readSheet(grid.Sheet{Read: func(p grid.Progress) (*grid.Grid, []string, error) {
		cells, err := grid.Split(text, gridLimits(in.limits, p))
		return cells, nil, err
	}}, in.progress)
	return s.Reading, s.err
}

// isDocument tells an instance document, even a faulty one, from a table in
// JSON. A table is never read in place of a document, whose other fields it
// would ignore.
func isDocument(text string) bool {
	has := func(field string) bool { return strings.Contains(text, `"`+field+`"`) }
	_, jobs, found := strings.Cut(text, `"jobs"`)
	jobs, isList := strings.CutPrefix(strings.TrimLeft(jobs, ": \t\r\n"), "[")
	jobs = strings.TrimLeft(jobs, " \t\r\n")
	if isList && (strings.HasPrefix(jobs, "{") || strings.HasPrefix(jobs, "]")) {
		return true
	}
	hasTerms := slices.ContainsFunc([]string{"cost", "deadline", "budget", "no_wait", "keep_order"}, has)
	return has("version") || has("speeds") || hasTerms && (found || has("a"))
}

// gridLimits allows more rows than jobs: a job may have a row for each of its
// operations, and a file may go on after its first table.
func gridLimits(l limit.Limits, progress grid.Progress) grid.Limits {
	const rowsPerJob, otherRows = 10, 1 << 16
	return grid.Limits{Bytes: l.Bytes, Rows: rowsPerJob*min(l.Jobs, l.Bytes) + otherRows, Progress: progress}
}

// readSheets reads the chosen sheet, or else the first with a table of jobs,
// and asks if others have one too. The noun says what a sheet is to the user.
func (in *input) readSheets(sheets []grid.Sheet, noun string, progress grid.Progress) (Reading, error) {
	var names []string
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	refused := Reading{Chosen: unread.Chosen, Sheets: names}
	if want := in.options.Sheet; want != "" {
		i := slices.Index(names, want)
		if i < 0 {
			i = slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, want) })
		}
		if i < 0 {
			return refused, fmt.Errorf("there is no %s %s to choose, only %s", noun, cell.Quote(want), quotedList(names))
		}
		sheets = sheets[i : i+1]
	}
	best := sheetReading{Reading: unread, err: layout.ErrNoTable}
	var tables []string
	routes, times := map[int]string{}, map[int]string{} // the sheets that hold them, by their number of jobs
	for i := 0; i < len(sheets) && len(tables) < account.MaxAnswers && in.stopped == nil; i++ {
		if best.isPlan && !strings.HasPrefix(sheets[i].Name, "Plan ") { // the machines' lists repeat its jobs
			continue
		}
		n := float64(len(sheets))
		s := in.readSheet(sheets[i], progress.Part(float64(i)/n, float64(i+1)/n))
		if s.routed > 0 {
			routes[s.routed] = s.Sheet
		} else if s.Instance.AllFlow() {
			times[len(s.Instance.Jobs)] = s.Sheet
		}
		if s.err != nil && len(names) > 1 {
			s.err = fmt.Errorf("%s %s: %w", noun, cell.Quote(s.Sheet), s.err)
		}
		// A table without two columns of work, such as a list of settings, counts only if there is no other.
		weak := errors.Is(s.err, layout.ErrNoTable) || errors.Is(s.err, table.ErrNoMachines)
		switch {
		case tables == nil && !weak:
			best, tables = s, []string{s.Sheet}
		case tables == nil && (i == 0 || errors.Is(best.err, layout.ErrNoTable) && errors.Is(s.err, table.ErrNoMachines)):
			best = s
		case !weak && s.Columns != nil && (s.err != nil || !slices.Equal(s.Instance.Jobs, best.Instance.Jobs)):
			tables = append(tables, s.Sheet)
		}
	}
	for _, jobs := range slices.Sorted(maps.Keys(routes)) {
		if name, found := times[jobs]; found {
			return refused, fmt.Errorf("the %s %s seems to hold the routes and %s the times, and two %[1]ss are not read together: put the machine beside each time in one table, or choose %[3]s to do without the routes",
				noun, cell.Quote(routes[jobs]), cell.Quote(name))
		}
	}
	best.Sheets = names
	if len(names) > 1 && best.err == nil {
		best.Remarks = slices.Insert(best.Remarks, 0, fmt.Sprintf("Read the %s %s, one of %d.", noun, cell.Quote(best.Sheet), len(names)))
	}
	var answers []account.Answer
	for _, name := range tables {
		answers = append(answers, account.Choice(cell.Bare(name), "sheet", name))
	}
	in.askFirst(&best.Reading, "Each of the "+noun+"s "+quotedList(tables)+" holds a table that may be the jobs.", answers)
	return best.Reading, best.err
}

func quotedList(names []string) string {
	var quoted []string
	for _, name := range names {
		quoted = append(quoted, cell.Quote(name))
	}
	return phrase.List(quoted)
}

// sheetReading is the outcome of one sheet, with what bears on the choice among them.
type sheetReading struct {
	Reading
	err    error
	isPlan bool // it is the first sheet of an exported workbook
	routed int  // rows, if it lists only routes
}

func (in *input) readSheet(sheet grid.Sheet, progress grid.Progress) sheetReading {
	cells, remarks, err := sheet.Read(progress.Part(0, 0.6))
	if err != nil {
		return sheetReading{Reading: Reading{Chosen: unread.Chosen, Sheet: sheet.Name}, err: err}
	}
	routed := layout.ListsRoutes(cells)
	found, err := table.Read(cells, in.checked, progress.Part(0.6, 1))
	reading := Reading{
		Remarks: append(remarks, found.Remarks...), Doubts: newDoubts(found.Doubts, in.options), JobsIn: Orientation(found.JobsIn), Chosen: Columns(found.Chosen),
		OtherColumns: found.OtherColumns, Sheet: sheet.Name, Headed: found.Headed, DayLength: time.Duration(found.DayLength) * time.Second,
	}
	for _, value := range found.Values {
		reading.Values = append(reading.Values, ColumnValue(value))
	}
	for _, column := range found.Columns {
		reading.Columns = append(reading.Columns, Column(column))
	}
	if err == nil {
		reading.Instance = found.Instance
	}
	return sheetReading{reading, err, found.PlanSheet, routed}
}
