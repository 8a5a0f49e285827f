package layout

import (
	"cmp"
	"math/bits"
	"strings"

	"speedshop/solver/format/internal/route"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

// columnSet holds one bit for each of the first 64 columns, which are enough
// to tell what kind of row a row is.
type columnSet uint64

const allColumns = ^columnSet(0)

func (s columnSet) len() int                { return bits.OnesCount64(uint64(s)) }
func (s columnSet) first() int              { return bits.TrailingZeros64(uint64(s)) }
func (s columnSet) has(c int) bool          { return s>>c&1 == 1 }
func (s columnSet) within(t columnSet) bool { return s&^t == 0 }

// shape says which cells of a row hold what.
type shape struct{ numbers, missing, text columnSet }

func (f *finder) shapeOf(row int, columns columnSet) (s shape) {
	for c := range min(f.grid.Width(row), 64) {
		if !columns.has(c) {
			continue
		}
		switch cell.KindOf(f.grid.Cell(row, c)) {
		case cell.Numeric:
			s.numbers |= 1 << c
		case cell.Missing:
			s.missing |= 1 << c
		case cell.Text:
			s.text |= 1 << c
		}
	}
	return s
}

func (s shape) filled() columnSet { return s.numbers | s.missing | s.text }

// isRouteRow recognises the routes of a table whose jobs are columns.
func (f *finder) isRouteRow(row int, columns columnSet) bool {
	if row > 2*maxColumns { // too far down for a table whose jobs are columns
		return false
	}
	routes := 0
	for c := range min(f.grid.Width(row), 64) {
		if text := f.grid.Cell(row, c); columns.has(c) && f.mayBeRoute(text, row) {
			routes++
		} else if columns.has(c) && text != "" && c > 0 {
			return false
		}
	}
	return routes >= 2 || routes == 1 && cell.ParseLabel(f.grid.Cell(row, 0)).Topic == cell.Route
}

// isDateRow recognises the dates of a table whose jobs are columns.
func (f *finder) isDateRow(row int, work columnSet) bool {
	isDate := func(column int) bool { return typed.IsDate(f.grid.Cell(row, column)) }
	texts := f.shapeOf(row, work).text
	return row <= 2*maxColumns && texts.len() > 2 && isDate(texts.first()) && isDate((texts & (texts - 1)).first())
}

// mayBeRoute accepts a route, a yes or a no, and text that names a row of numbers just above.
func (f *finder) mayBeRoute(text string, row int) bool {
	if cell.KindOf(text) != cell.Text {
		return false
	}
	for above := row - 2; above < row; above++ {
		if f.grid.AfterGap(row) || f.grid.Width(row) != f.grid.Width(above) || f.shapeOf(above, allColumns).numbers.len() < 2 {
			continue
		}
		label := cell.ParseLabel(f.grid.Cell(above, 0))
		name := cmp.Or(label.Name, f.grid.Cell(above, 0))
		if len(name) > 1 && label.Topic != cell.Job && strings.Contains(text, name) || len(text) > 1 && cell.Is(text, cell.Yes|cell.No) {
			return true
		}
	}
	return route.Is(text)
}

// Series describes a run of cells that may be numbering and not work.
type Series struct {
	Count, Start int
	Low, High    int
	Distinct     bool
	Consecutive  bool // each is one more than the last
	Ascending    bool
	Shuffled     bool // 0 to Count−1 or 1 to Count, in any order
}

// SeriesOf looks at the numbers among n cells. If one is not whole, there is no series.
func SeriesOf(n int, text func(int) string) Series {
	s := Series{Consecutive: true, Ascending: true}
	seen := map[int]bool{}
	last := 0
	for i := range min(n, SampleSize) {
		if cell.KindOf(text(i)) != cell.Numeric {
			continue
		}
		value, ok := cell.Integer(cell.Trim(text(i)))
		if !ok {
			return Series{}
		}
		s.Count++
		if s.Count == 1 {
			s.Start, s.Low = value, value
		} else {
			s.Consecutive = s.Consecutive && value == last+1
			s.Ascending = s.Ascending && value > last
		}
		last, s.Low, s.High, seen[value] = value, min(s.Low, value), max(s.High, value), true
	}
	if s.Count == 0 {
		return Series{}
	}
	s.Distinct = len(seen) == s.Count
	s.Shuffled = s.Distinct && (s.Low <= 1 && s.High-s.Low == s.Count-1 || s.Count == SampleSize && s.High <= n)
	return s
}

// seriesDown looks at the first cells of some rows.
func (f *finder) seriesDown(top, rows int) Series {
	return SeriesOf(rows, func(i int) string { return f.grid.Cell(top+i, 0) })
}

// Counts reports whether the series is 0, 1, 2… or 1, 2, 3…
func (s Series) Counts() bool { return s.Consecutive && s.Start <= 1 }
