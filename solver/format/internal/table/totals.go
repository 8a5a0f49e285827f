package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
)

// TotalRow is a row that is no job, or may be none. It is a total if it holds the sums of the
// rows above it and its label, or its lack of one, says so. With only one of the two it is in doubt.
type TotalRow struct {
	Index  int
	Reason Reason
	Skip   bool
}

// Reason is the evidence that a row is no job.
type Reason uint8

const (
	Total      Reason = iota // the sums and the label agree
	AfterTotal               // it follows the grand total
	OnlySums                 // in doubt
	OnlyLabel                // in doubt
	AfterSums                // in doubt: it follows what may be the grand total
)

// FindTotals returns the rows that are no jobs or are in doubt, in order. The choice
// decides which of those in doubt are skipped, or else the likelier reading does.
// Work that cannot be read is NaN. The label says whether a row may be a total at all.
func FindTotals(rows []solver.Job, label func(row int) (text string, possible bool), choice account.Totals) []TotalRow {
	s := totalSearch{rows: rows, label: label, choice: choice, bounds: []sums{{}}, grand: -1, low: [2]float64{math.Inf(1), math.Inf(1)}}
	s.findLeading()
	if s.found != nil {
		return s.found
	}
	for row := range rows {
		s.visit(row)
	}
	if s.grand >= 0 {
		s.noteRest()
	}
	return s.found
}

// noteRest records the rows after the grand total, but for those that are totals themselves.
func (s *totalSearch) noteRest() {
	later := slices.DeleteFunc(slices.Clone(s.found), func(r TotalRow) bool { return r.Index <= s.grand })
	first := len(s.found) - len(later)
	s.found = s.found[:first]
	// More rows than a summary has may be a second batch of jobs.
	if len(s.rows)-s.grand-1 > max(2*summaryRows, s.bounds[len(s.bounds)-1].jobs) {
		s.after = AfterSums
	}
	for row := s.grand + 1; row < len(s.rows); row++ {
		s.note(row, s.after, false)
	}
	for _, known := range later {
		if rest := &s.found[first+known.Index-s.grand-1]; known.Reason == Total || known.Skip && !rest.Skip {
			*rest = known
		}
	}
}

const summaryRows = 5 // such as capacity and load, below a total

type totalSearch struct {
	rows       []solver.Job
	label      func(row int) (text string, possible bool)
	choice     account.Totals
	found      []TotalRow
	all        sums
	bounds     []sums // all, at the start and at each total
	low, high  [2]float64
	unreadable bool   // a job above cannot be read, so no sums are known
	previous   string // the label of the last job
	grand      int    // the row that is the grand total so far, or -1
	after      Reason // of the rows that follow it
	doubted    sums   // of the rows that were skipped for their sums alone
}

func (s *totalSearch) work(row int) [2]float64 { return [2]float64{s.rows[row].A, s.rows[row].B} }

// note records a row, and reports whether it is skipped.
func (s *totalSearch) note(row int, reason Reason, likely bool) (skip bool) {
	switch {
	case reason <= AfterTotal || s.choice == account.SkipTotals:
		skip = true
	case s.choice == 0:
		skip = likely
	case reason == OnlySums:
		skip = s.choice == account.SkipSums
	default:
		skip = s.choice == account.SkipLabelled
	}
	s.found = append(s.found, TotalRow{row, reason, skip})
	return skip
}

func (s *totalSearch) visit(row int) {
	work := s.work(row)
	text, possible := s.label(row)
	if possible && s.all.jobs > 0 && s.isTotal(row, text, work) {
		s.bounds = append(s.bounds, s.all)
		return
	}
	if math.IsNaN(work[0] + work[1]) {
		s.unreadable = true
	} else if work != [2]float64{} {
		for k, x := range work {
			s.all.work[k], s.low[k], s.high[k] = s.all.work[k]+x, min(s.low[k], x), max(s.high[k], x)
		}
		s.all.jobs, s.previous = s.all.jobs+1, text
	}
}

// confirm records a total. If it sums all jobs, it is the grand total until another total follows.
func (s *totalSearch) confirm(row, run int, after Reason) {
	s.note(row, Total, true)
	if s.grand >= 0 && s.bounds[len(s.bounds)-1] == s.all && run == s.all.jobs {
		return // the grand total once more
	}
	s.grand = -1
	if run == s.all.jobs {
		s.grand, s.after = row, after
	}
}

// isTotal weighs the label and the sums of a row, and reports whether it is skipped.
func (s *totalSearch) isTotal(row int, text string, work [2]float64) bool {
	if cell.MentionsSummary(text) {
		if label := cell.ParseLabel(text); label.Has(cell.Total|cell.Subtotal) || label.Has(cell.Statistic) && namesNothingElse(label) {
			return s.isLabelledTotal(row, text, label, work)
		} else if cell.Is(text, cell.Extreme) && s.all.jobs > 1 && (work == s.low || work == s.high) {
			return s.note(row, Total, true)
		}
	}
	unnamed := text == "" && s.previous != ""
	run := s.matchingRun(work, 1e-9)
	switch {
	case run > 1 && unnamed, run == 1 && unnamed && len(s.bounds) > 1:
		s.confirm(row, run, AfterSums)
		return true
	case run > 1:
		label, previous := cell.ParseLabel(text), cell.ParseLabel(s.previous)
		if label.Index >= 0 && label.Stem == previous.Stem && label.Index == previous.Index+1 {
			return false // it continues the numbering of the jobs
		}
		differs := previous.Index >= 0 && label.Index < 0 || len(s.bounds) > 1
		if s.grand >= 0 && s.after == AfterSums {
			s.grand = -1
		}
		if run == s.all.jobs && row+summaryRows >= len(s.rows) && s.choice != account.SkipLabelled {
			s.grand, s.after = row, AfterSums
		}
		skip := s.note(row, OnlySums, differs || run > 2 && (row == len(s.rows)-1 || text != ""))
		if skip {
			s.doubted = s.doubted.plus(sums{work, 1})
		}
		return skip
	case unnamed && row == len(s.rows)-1 && work[0] > s.high[0] && work[1] > s.high[1]:
		return s.note(row, OnlyLabel, false)
	}
	return false
}

// namesNothingElse recognises a label such as "Total" or "Total hours" that names nothing else.
func namesNothingElse(label cell.Label) bool { return label.Unknown == 0 && label.Index < 0 }

func (s *totalSearch) isLabelledTotal(row int, text string, label cell.Label, work [2]float64) bool {
	const rounding = 0.005 // a total may sum figures that are shown rounded
	plain := namesNothingElse(label)
	if with := s.all.plus(s.doubted); plain && s.choice == 0 && s.matchingRun(work, rounding) == 0 && near(work, with.work, rounding) {
		s.all, s.doubted = with, sums{} // the total counts those rows, so they are jobs
	}
	if plain && s.choice == 0 && s.doubted.jobs == 0 && near(work, s.all.work, rounding) {
		s.found = slices.DeleteFunc(s.found, func(r TotalRow) bool { return r.Reason == OnlySums })
	}
	if run := s.matchingRun(work, rounding); run > 0 {
		switch {
		case label.Has(cell.Subtotal):
			s.confirm(row, 0, Total)
		case plain || len(s.bounds) > 1:
			s.confirm(row, run, AfterTotal)
		default:
			s.confirm(row, run, AfterSums)
		}
		return true
	}
	if s.grand >= 0 {
		if grand, _ := s.label(s.grand); grand == text {
			s.grand = -1 // each group has such a row
		}
	}
	mean := [2]float64{s.all.work[0] / float64(s.all.jobs), s.all.work[1] / float64(s.all.jobs)}
	const roundedMean = 0.1
	if s.unreadable || plain && (math.IsNaN(work[0]+work[1]) || label.Has(cell.Statistic) && near(work, mean, roundedMean)) {
		return s.note(row, Total, true)
	}
	oneSum := work[0] == s.all.work[0] || work[1] == s.all.work[1]
	followsTotal := s.bounds[len(s.bounds)-1] == s.all
	inSummary := row >= len(s.rows)-summaryRows && (work[0] == 0 || work[1] == 0 || followsTotal)
	return s.note(row, OnlyLabel, plain && !label.Has(cell.Machine|cell.Job) || oneSum || inSummary)
}

// sums are those of the jobs up to some row.
type sums struct {
	work [2]float64
	jobs int
}

func (s sums) plus(t sums) sums {
	return sums{[2]float64{s.work[0] + t.work[0], s.work[1] + t.work[1]}, s.jobs + t.jobs}
}

// matchingRun returns how many of the jobs above sum to work: all of them, or
// those since some total. It returns 0 if none do.
func (s *totalSearch) matchingRun(work [2]float64, tolerance float64) int {
	const recent = 16 // totals: enough for groups of groups, and it keeps the search linear
	if near(work, s.all.work, tolerance) {
		return s.all.jobs
	}
	for _, bound := range s.bounds[max(1, len(s.bounds)-recent):] {
		if near(work, [2]float64{s.all.work[0] - bound.work[0], s.all.work[1] - bound.work[1]}, tolerance) {
			return s.all.jobs - bound.jobs
		}
	}
	return 0
}

func near(x, y [2]float64, tolerance float64) bool {
	return math.Abs(x[0]-y[0]) <= tolerance*y[0] && math.Abs(x[1]-y[1]) <= tolerance*y[1]
}

// findLeading recognises the layout of a pivot table, where each group's total
// stands above its jobs and a grand total may end the table.
func (s *totalSearch) findLeading() {
	var heads []int
	var all [2]float64
	row := 0
	for end := s.groupEnd(row); end > 0; end = s.groupEnd(row) {
		work := s.work(row)
		heads, all, row = append(heads, row), [2]float64{all[0] + work[0], all[1] + work[1]}, end
	}
	grand := row == len(s.rows)-1 && near(s.work(row), all, 1e-9)
	if row < len(s.rows) && !grand || row < 2*len(heads)+1 {
		return
	}
	for _, head := range heads {
		if text, _ := s.label(head); cell.MentionsSummary(text) {
			s.note(head, Total, true)
		} else {
			s.note(head, OnlySums, len(heads) > 1)
		}
	}
	if grand {
		s.note(row, Total, true)
	}
}

// groupEnd returns the row after those that sum to the row head, or 0.
func (s *totalSearch) groupEnd(head int) int {
	if head >= len(s.rows) {
		return 0
	}
	if _, possible := s.label(head); !possible {
		return 0
	}
	var sum [2]float64
	total := s.work(head)
	for row := head + 1; row < len(s.rows) && sum[0] <= total[0] && sum[1] <= total[1]; row++ {
		work := s.work(row)
		sum = [2]float64{sum[0] + work[0], sum[1] + work[1]}
		if near(sum, total, 1e-9) {
			return row + 1
		}
	}
	return 0
}

// skipTotals returns the rows to skip as totals, in order, and gives the account of them.
func (r *reader) skipTotals(rows []solver.Job) (skipped []int) {
	if r.table.OnlyJobs {
		return nil
	}
	found := FindTotals(rows, func(i int) (string, bool) {
		// No row of totals has a route or a position, so an exported job is never taken for one.
		if mark := r.table.Cell(i, cmp.Or(r.position, r.Chosen.Route)); mark != "" && !cell.IsDash(mark) {
			return rows[i].Name, false
		}
		return r.rowLabel(i, rows[i].Name), true
	}, r.Options.Totals)
	var sums, after account.Tally
	for _, row := range found {
		if !row.Skip {
			continue
		}
		skipped = append(skipped, row.Index)
		if row.Reason == AfterTotal || row.Reason == AfterSums {
			after.Add(row.Index, 0)
		} else {
			sums.Add(row.Index, 0)
		}
	}
	r.remarkRows(sums, "Skipped the totals in %s.")
	r.remarkRows(after, "Skipped %s, after the grand total.")
	r.askTotals(found)
	return skipped
}

// rowLabel returns the name of a row, or a word for totals that stands before it.
func (r *reader) rowLabel(row int, name string) string {
	for column := 1; column < min(r.Chosen.A, r.Chosen.B) && (column == 1 || name == ""); column++ {
		if column != r.Chosen.Name && (name == "" || cell.IsDigits(name) || r.Chosen.Name > r.Chosen.A) {
			if text := r.table.Cell(row, column); cell.MentionsSummary(text) {
				return text
			}
		}
	}
	return name
}

var totalDoubts = [...]string{
	OnlySums:  "The work in %s equals the sums of other rows, but no label says that it is a total.",
	OnlyLabel: "The label of %s suggests a total, but its work is not the sums of the rows above.",
	AfterSums: "What may be the grand total is followed by %s.",
}

func (r *reader) askTotals(found []TotalRow) {
	var rows [len(totalDoubts)]account.Tally
	var skips [len(totalDoubts)]bool
	for _, row := range found {
		rows[row.Reason].Add(row.Index, 0)
		skips[row.Reason] = skips[row.Reason] || row.Skip
	}
	var sentences []string
	for reason, doubt := range totalDoubts {
		if doubt != "" && rows[reason].Count > 0 {
			sentences = append(sentences, fmt.Sprintf(doubt, r.rowsName(rows[reason])))
		}
	}
	if sentences == nil || r.Options.Totals != 0 {
		return
	}
	answers := []account.Answer{account.Choice("Keep as jobs", "totals", "keep"), account.Choice("Skip as totals", "totals", "skip")}
	skipsSums, skipsLabelled := skips[OnlySums], skips[OnlyLabel] || skips[AfterSums]
	likeliest := 1
	if rows[OnlySums].Count > 0 && len(sentences) > 1 {
		answers = append(answers, account.Choice("Skip only those with the sums", "totals", "skip-sums"), account.Choice("Keep only those with the sums", "totals", "skip-labelled"))
		if !skipsLabelled {
			likeliest = 2
		} else if !skipsSums {
			likeliest = 3
		}
	}
	r.Ask(strings.Join(sentences, " "), account.FirstIf(skipsSums || skipsLabelled, likeliest, answers...)...)
}

// rowsName names the first of some rows, and counts the others.
func (r *reader) rowsName(t account.Tally) string {
	place := r.table.JobPlace(t.Row)
	if name := r.rowLabel(t.Row, r.table.Cell(t.Row, r.Chosen.Name)); name != "" {
		place += " (" + cell.Quote(name) + ")"
	}
	return place + account.AndMore(t.Count)
}

func (r *reader) remarkRows(t account.Tally, format string) {
	if t.Count > 0 {
		r.Remark(format, r.rowsName(t))
	}
}
