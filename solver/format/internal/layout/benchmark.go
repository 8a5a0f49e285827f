package layout

import (
	"fmt"
	"strings"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// matrix is a run of rows that hold only numbers, all of one width.
type matrix struct{ top, rows, width int }

// findBenchmark recognises a matrix of numbers behind a line of counts.
func (f *finder) findBenchmark() (bool, error) {
	// With both of these options, counts that do not fit are passed over.
	overruled := f.Options.Header == account.WithHeader
	if overruled && (f.Options.JobsIn == 0 || f.Options.JobsIn == account.InOperations || f.grid.Listed) {
		return false, nil
	}
	if f.grid.Listed {
		return f.findPairs(0), nil
	}
	row := 0
	for row < f.grid.Len() && !f.mayBeCounts(row) {
		if f.shapeOf(row, allColumns).numbers.len() >= 2 && !f.grid.Spaced && !f.grid.Comment(row) && f.grid.Width(row) == f.grid.Width(row+1) {
			return false, nil // an ordinary table comes first
		}
		row++
	}
	if row == f.grid.Len() {
		return false, nil
	}
	c, ok := f.countsAt(row)
	m := f.matrixAfter(c.end)
	mayBe := ok && m.rows > 0 && !f.isFirstJob(c, m)
	if overruled {
		mayBe = mayBe && f.mustBeCounts(c, m)
		if mayBe {
			f.viewUncounted(c, m)
		}
		return mayBe, nil
	}
	if mayBe {
		// In a job shop, a job need not visit every machine.
		short, ragged := f.raggedAfter(m.top)
		end, fits := m.top+c.x, ragged && short.rows == c.x && short.width <= 2*c.y && f.viewPairs(matrix{m.top, c.x, 2 * c.y})
		if !fits {
			end, fits = f.viewMatrix(c, m)
		}
		if !fits {
			end, fits = f.viewRecords(c, m)
		}
		if fits {
			rows := f.rowText(c.row) + account.AndMore(c.end-c.row)
			f.Remark("Took %s for the size of the table: %s on %s.", rows, phrase.Count(f.Rows, "job"), phrase.Count(len(f.Columns), "machine"))
			f.remarkSkipped(0, c.row, "above the counts")
			f.remarkRest(end)
			return true, nil
		}
		if f.mustBeCounts(c, m) {
			return false, f.misfit(c, m)
		}
	}
	return f.findPairs(row), nil
}

// findPairs recognises pairs of machine and time, which give themselves away even without counts.
func (f *finder) findPairs(row int) bool {
	m := f.matrixAfter(row)
	if short, ragged := f.raggedAfter(m.top); ragged && m.rows > 0 && m.width > 2 && short.rows > 2 && short.top+short.rows == f.grid.Len() {
		m = short
	}
	tooFew := m.rows < 2 || m.rows == 2 && !f.grid.Listed
	goesOn := f.shapeOf(m.top+m.rows, allColumns).numbers != 0
	headed := f.isHeading(row-1, allColumns) || f.grid.Listed && f.isHeading(m.top-1, allColumns)
	if tooFew || goesOn || headed || !f.viewPairs(m) {
		return false
	}
	f.remarkSkipped(0, row, "above the table")
	f.remarkRest(m.top + m.rows)
	return true
}

func (f *finder) isNumbers(row int) bool {
	for c := range f.grid.Width(row) {
		if kind := cell.KindOf(f.grid.Cell(row, c)); kind != cell.Numeric && (kind != cell.Missing || c < 2) {
			return false
		}
	}
	return f.grid.Width(row) > 0 && !f.grid.Comment(row)
}

// matrixAfter returns the matrix that starts at row or behind a few captions.
func (f *finder) matrixAfter(row int) matrix {
	const maxCaptions = 3
	m := matrix{top: row}
	for m.top < f.grid.Len() && !f.isNumbers(m.top) {
		if m.top == row+maxCaptions || !f.grid.Comment(m.top) && f.shapeOf(m.top, allColumns).numbers.len() > 1 {
			return matrix{}
		}
		m.top++
	}
	m.width = f.grid.Width(m.top)
	for f.grid.Width(m.top+m.rows) == m.width && f.isNumbers(m.top+m.rows) {
		m.rows++
	}
	return m
}

// isFirstJob reports whether what may be counts belongs to an ordinary table:
// it stands above a header or next to a damaged job, or is as wide as the rest
// and under a header.
func (f *finder) isFirstJob(c counts, m matrix) bool {
	damaged := func(row int) bool {
		return c.width == m.width && !c.taillard && f.grid.Width(row) == m.width && !f.grid.Comment(row) && f.shapeOf(row, allColumns).numbers != 0
	}
	// Split at its spaces, a title such as "instance 1" would look like one.
	if m.top > c.end && damaged(c.end) || c.row > 0 && !f.grid.Spaced && damaged(c.row-1) {
		return true
	}
	if m.top > c.end {
		labels := evidenceOf(f.grid.Width(m.top-1), func(i int) string { return f.grid.Cell(m.top-1, i) })
		// Split at its spaces, a caption may have as many words by chance.
		header := !f.grid.Spaced || labels.indexed >= 2 || m.rows == c.x && m.width == c.y+1
		return header && labels.all == m.width && f.isHeading(m.top-1, allColumns)
	}
	if c.width != m.width {
		return false
	}
	if m.width == 3 || f.Options.Header == account.WithoutHeader {
		return true // small tables of three columns would fit by chance too often
	}
	above := c.row - 1
	if f.grid.Width(above) != m.width || f.grid.Comment(above) || !f.isHeading(above, allColumns) {
		return false
	}
	for i := range 2 {
		text, other := f.grid.Cell(above, i), cell.ParseLabel(f.grid.Cell(above, 1-i))
		if strings.EqualFold(text, "n") && other.Words == 0 || cell.ParseLabel(text).Topic == cell.Job && other.Topic == cell.Machine && other.Index < 0 {
			return false // "n m", "jobs machines"
		}
	}
	return true
}

// canEndAfter reports whether m can end after the given number of rows.
func (f *finder) canEndAfter(m matrix, rows int) bool {
	if rows >= m.rows {
		return rows == m.rows
	}
	next := m.top + rows
	x, y := f.integer(next, 0), f.integer(next, 1)
	rest := m.rows - rows - 1
	setApart := f.grid.AfterGap(next) && !f.grid.AfterGap(next-1)
	countFits := x == rest || x < rest && f.grid.Cell(next+x+1, 1) == "2"
	nextInstance := m.width == 2 && y == 2 && x > 1 && countFits
	return setApart || nextInstance
}

// remarkRest says what follows the instance that was read.
func (f *finder) remarkRest(end int) {
	for row := end; row < f.grid.Len(); row++ {
		if !f.mayBeCounts(row) {
			continue
		}
		if c, ok := f.countsAt(row); ok && c.y > 0 && f.matrixAfter(c.end).rows > 1 {
			f.Remark("The file holds more than one instance: took the first, and skipped everything from row %d on.", f.grid.Line(end))
			return
		}
		if row > end+10 {
			break
		}
	}
	f.remarkSkipped(end, f.grid.Len()-end, "below the table")
}

// counts is the line, or the two lines, that announce the size of a matrix.
type counts struct {
	row, end int // the first row, and one past the last
	width    int // how many numbers the first row has
	x, y     int // in the order written; y is 0 for a lone count
	// taillard is set if a seed and bounds follow the counts, which then are
	// jobs and machines in that order.
	taillard bool
}

const maxCounts = 6 // two counts, two seeds and two bounds

// integer returns the whole number in a cell, or 0.
func (f *finder) integer(row, column int) int {
	n, _ := cell.Integer(f.grid.Cell(row, column))
	return n
}

// mayBeCounts accepts a row of numbers, or "20 5 name" above one.
func (f *finder) mayBeCounts(row int) bool {
	isInteger := func(column int) bool { _, ok := cell.Integer(f.grid.Cell(row, column)); return ok }
	return f.isNumbers(row) || f.grid.Spaced && isInteger(0) && isInteger(1) && !isInteger(2) && f.isNumbers(row+1) && !f.grid.Comment(row)
}

func (f *finder) countsAt(row int) (c counts, ok bool) {
	width := f.grid.Width(row)
	if !f.isNumbers(row) {
		width = 2
	}
	c = counts{row: row, end: row + 1, width: width, x: f.integer(row, 0), y: f.integer(row, 1), taillard: width > 3}
	// Lone numbers may follow: the second count, then a seed, a bound or the like.
	if lone := f.matrixAfter(c.end); lone.width == 1 && lone.rows < maxCounts && width <= 2 {
		c.end = lone.top + lone.rows
		if width == 1 {
			c.y = f.integer(lone.top, 0)
		}
	}
	return c, c.x > 0 && width <= maxCounts && (c.y > 1 || width == 1 && c.end == row+1)
}

// mustBeCounts reports whether counts that do not fit can be nothing else.
func (f *finder) mustBeCounts(c counts, m matrix) bool {
	headed := f.isHeading(c.row-1, allColumns) && !f.grid.Spaced && f.grid.Width(c.row-1) >= m.width
	unlikeJob := c.end > c.row+1 || c.width == 2 && m.width > 2 || c.taillard && m.top > c.end
	return c.y > 0 && f.Options.Header != account.WithoutHeader && !headed && unlikeJob
}

// misfit explains why m is not the matrix that the counts announce.
func (f *finder) misfit(c counts, m matrix) error {
	next := m.top + m.rows
	if s := f.shapeOf(next, allColumns); f.grid.Width(next) == m.width && s.numbers != 0 && s.text|s.missing != 0 {
		column := (s.text | s.missing).first()
		return fmt.Errorf("row %d, column %d holds %s: not a number", f.grid.Line(next), column+1, cell.Quote(f.grid.Cell(next, column)))
	}
	f.Ask("Mend the counts or the table, or have the counts skipped.", account.FirstIf(m.width > m.rows, 1,
		account.Choice("Skip them: each row is a job", "jobs-in", "rows").With("header", "yes"),
		account.Choice("Skip them: each column is a job", "jobs-in", "columns").With("header", "yes"))...)
	return fmt.Errorf("%s announces %d by %d numbers, but the table from row %d on has %s of %d",
		f.rowText(c.row), c.x, c.y, f.grid.Line(m.top), phrase.Count(m.rows, "row"), m.width)
}
