package format

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/grid"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/format/internal/table"
	"speedshop/solver/internal/cell"
)

// Cells splits text copied from a spreadsheet into rows of cells: tabs between
// cells, any line ending, quotes around a cell that holds either. Cells not in
// quotes are trimmed. Rows may differ in length, and empty ones are kept.
func Cells(text string, limits Limits) ([][]string, error) {
	bounds := limit.Limits(limits).OrDefault()
	if len(text) > bounds.Bytes {
		return nil, bounds.TooLarge("the pasted text")
	}
	block, err := grid.Block(strings.TrimPrefix(text, "\uFEFF"), grid.Limits{Bytes: bounds.Bytes, Rows: bounds.Jobs})
	if err != nil {
		return nil, bounds.TooManyJobs()
	}
	return block, nil
}

// PastedCells splits text that is pasted into a cell of a job table with the
// columns name, A, B and route. The block starts in the given column, counted
// from 0. Unlike [Cells], it treats the block as [Read] would: a header and
// rows of totals are left out, a blank or a dash for work becomes "0", and a
// line break in a name becomes a space. The remarks say what was left out. A
// cell that is not valid is returned as it is, for the user to mend.
func PastedCells(text string, column int, limits Limits) (block [][]string, remarks []string, err error) {
	if block, err = Cells(text, limits); err != nil {
		return nil, nil, err
	}
	if column == pastedName && !strings.Contains(text, "\t") {
		if lists := grid.NamedLists(text, gridLimits(limit.Limits(limits).OrDefault(), nil)); lists != nil {
			block = lists
		}
	}
	p := paste{rows: block, first: column, skip: map[int]bool{}}
	for _, row := range block {
		p.width = max(p.width, len(row))
		for i, text := range row {
			row[i] = cell.OneLine(text)
		}
	}
	p.findHeader()
	p.findTotals()
	block = nil
	var empty account.Tally
	for i, row := range p.rows {
		switch {
		case p.skip[i]:
		case p.covers(pastedA) && p.covers(pastedB) && p.cell(i, pastedA)+p.cell(i, pastedB) == "" && len(p.rows) > 1:
			empty.Add(i, 0) // in a single column, a blank must keep its place
		default:
			block = append(block, p.withZeros(row))
		}
	}
	p.remark(empty, "Skipped %s, with nothing for A or B.")
	return block, p.remarks, nil
}

// The columns of the job table.
const (
	pastedName = iota
	pastedA
	pastedB
	pastedRoute
)

type paste struct {
	rows         [][]string
	first, width int // of the block's columns in the job table
	skip         map[int]bool
	remarks      []string
}

func (p *paste) covers(column int) bool { return column >= p.first && column < p.first+p.width }

func (p *paste) cell(row, column int) string {
	if i := column - p.first; i >= 0 && i < len(p.rows[row]) {
		return p.rows[row][i]
	}
	return ""
}

func (p *paste) remark(t account.Tally, format string) {
	if t.Count > 0 {
		name := fmt.Sprintf("row %d", t.Row+1)
		if first := p.rows[t.Row][0]; first != "" {
			name += " (" + cell.Quote(first) + ")"
		}
		p.remarks = append(p.remarks, fmt.Sprintf(format, name+account.AndMore(t.Count)))
	}
}

// findHeader skips the rows at the top that have words where the rows below have work.
func (p *paste) findHeader() {
	holds := func(row int, kind cell.Kind) bool {
		return cell.KindOf(p.cell(row, pastedA)) == kind || cell.KindOf(p.cell(row, pastedB)) == kind
	}
	const maxHeader = 4 // rows, with a title
	end := 0
	for end < min(len(p.rows), maxHeader+1) && !holds(end, cell.Numeric) && !holds(end, cell.Missing) {
		end++
	}
	if end == len(p.rows) || end > maxHeader {
		end = 0
	}
	for end > 0 && !holds(end-1, cell.Text) {
		end--
	}
	if len(p.rows) > 1 && !p.covers(pastedA) && !p.covers(pastedB) {
		label := cell.ParseLabel(p.rows[0][0])
		headsNames := label.Identifies() && label.Unknown == 0 && label.Index < 0
		if headsNames || label.Topic == cell.Route {
			end = 1
		}
	}
	for row := range end {
		p.skip[row] = true
	}
	p.remark(account.Tally{Count: end}, "Skipped the header in %s.")
}

// findTotals skips the totals. A row that only equals the sums is kept, since
// the user sees it in the table and can delete it.
func (p *paste) findTotals() {
	var skipped, kept account.Tally
	work := func(text string) float64 {
		amount, err := cell.ScanAmount(text)
		if err != nil && text != "" && !cell.IsDash(text) {
			return math.NaN()
		}
		return amount.Value
	}
	jobs := make([]solver.Job, len(p.rows))
	for row := range jobs {
		jobs[row].A, jobs[row].B = work(p.cell(row, pastedA)), work(p.cell(row, pastedB))
	}
	label := func(row int) (string, bool) {
		return p.cell(row, pastedName), p.cell(row, pastedRoute) == "" && !p.skip[row]
	}
	for _, row := range table.FindTotals(jobs, label, 0) {
		p.skip[row.Index] = row.Skip && row.Reason != table.OnlySums && row.Reason != table.AfterSums
		if p.skip[row.Index] {
			skipped.Add(row.Index, 0)
		} else if p.covers(pastedA) && p.covers(pastedB) {
			kept.Add(row.Index, 0)
		}
	}
	p.remark(skipped, "Skipped the totals in %s.")
	p.remark(kept, "Kept %s, which may be a total. Delete it if it is.")
}

// withZeros writes 0 for the blanks and dashes in a row's work.
func (p *paste) withZeros(row []string) []string {
	for column := pastedA; column <= pastedB; column++ {
		if i := column - p.first; p.covers(column) {
			row = slices.Grow(row, i+1)[:max(len(row), i+1)]
			if row[i] == "" || cell.IsDash(row[i]) {
				row[i] = "0"
			}
		}
	}
	return row
}
