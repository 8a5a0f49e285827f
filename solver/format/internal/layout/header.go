package layout

import (
	"slices"
	"strings"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// header is the row of labels, and the rows around it that fill its blanks.
type header struct {
	row         int // or none
	top, bottom int
	grouped     bool
	shift       int // 1 if the row has no cell for the first column
}

const (
	maxHeaderRows = 3 // groups, labels and units
	maxGroup      = 8 // columns under one name
)

// findHeader finds the header and the title above the first row of numbers,
// and returns the row at which the body starts.
func (f *finder) findHeader(b *block, first int) int {
	numbered := f.Options.Header != account.WithoutHeader && !f.grid.Listed && f.isNumberedHeader(b, first)
	if !numbered {
		first = f.bodyStart(b, first)
	}
	h := header{row: none, top: first, bottom: first - 1}
	if !numbered && f.Options.Header != account.WithoutHeader {
		h = f.textHeader(b, first)
		for ; h.row != none && h.bottom > h.row && f.isNamed(h.bottom, b.work); first-- {
			h.bottom--
		}
	}
	if h.row == none && (numbered || f.Options.Header == account.WithHeader) {
		h = header{row: first, top: first, bottom: first}
		first++
		if numbered {
			f.Remark("Took %s for a header, though it holds numbers.", f.rowText(h.row))
		}
	}
	if h.row != none && first < f.grid.Len() && f.lacksCorner(h.row, first) {
		h.shift = 1
	}
	h.grouped = f.isGrouped(h, b.work)
	b.header = h
	above := 0
	if h.top > 0 && f.isTitle(0) {
		f.Title = phrase.Shorten(cell.Unguard(f.grid.Text(0)), 200)
		f.Remark("Took %s for the title.", f.rowText(0))
		above++
	}
	f.remarkSkipped(above, h.top-above, "above the table")
	if h.bottom > h.top {
		f.Remark("Took rows %d to %d for the header.", f.grid.Line(h.top), f.grid.Line(h.bottom))
	}
	return first
}

// isNamed tells a job with words for its work from a second row of the header.
func (f *finder) isNamed(row int, work columnSet) bool {
	s := f.shapeOf(row, allColumns)
	name := cell.ParseLabel(f.grid.Cell(row, s.filled().first()))
	hasName := s.filled().first() < work.first() && (name.Topic == 0 && !name.Timed || name.Index >= 0)
	wordsForWork := (s.text&work).len() >= 2 && cell.ParseUnit(f.grid.Cell(row, (s.text&work).first())) == 0
	return hasName && wordsForWork && !f.isGrouped(header{top: row, bottom: row}, work)
}

func (f *finder) isTitle(row int) bool {
	s := f.shapeOf(row, allColumns)
	return f.grid.Width(row) == 1 || s.filled().len() == 1 || f.grid.Spaced && s.text != 0
}

// bodyStart moves up from the first row of numbers over jobs that are damaged
// or partly empty, which must not pass for a header.
func (f *finder) bodyStart(b *block, first int) int {
	top := first
	for top > 0 && f.mayBeJob(b, top-1, first) {
		top--
	}
	if f.isHeading(top-1, b.work) {
		return top
	}
	// With no header above, a row may as well be a count or an export's date.
	for ; first > top; first-- {
		row := first - 1
		s := f.shapeOf(row, allColumns)
		alone := f.grid.Width(row) == 1 && row == top
		if !f.isRouteRow(row, b.work) && (f.grid.AfterGap(first) || alone || s.numbers.len() > 1 || (s.text&b.work).len() > 1) {
			break
		}
	}
	return first
}

func (f *finder) mayBeJob(b *block, row, first int) bool {
	s := f.shapeOf(row, b.work)
	prose := f.grid.Spaced && f.grid.Width(row) != f.grid.Width(first) && f.shapeOf(row, allColumns).text != 0
	hasWork := s.numbers != 0 || s.missing != 0 && s.text == 0 && f.hasName(row, b.work)
	return !f.grid.Comment(row) && (!prose && hasWork || f.isRouteRow(row, b.work) || f.isDateRow(row, b.work))
}

// hasName reports whether row has more than dashes or units outside the work,
// which tells a job with missing numbers from a row of units.
func (f *finder) hasName(row int, work columnSet) bool {
	s := f.shapeOf(row, ^work)
	name := f.grid.Cell(row, s.text.first())
	return s.numbers != 0 || s.text != 0 && cell.ParseUnit(name) == 0 || strings.Trim(f.grid.Text(row), "-–— ") != "" && s.filled() == 0
}

// textHeader picks, among the rows just above the body, the one that says most.
func (f *finder) textHeader(b *block, first int) header {
	h := header{row: none, top: first, bottom: first - 1}
	best := 0
	for row := first - 1; row >= max(0, first-maxHeaderRows); row-- {
		s := f.shapeOf(row, allColumns)
		if group := cell.ParseLabel(f.grid.Text(row)); h.row != none && s.filled().len() == 1 && s.text.within(b.work) && group.Timed && group.Name == "" {
			h.top = row // "Time (min)" over the machines
			break
		}
		// Prose has no cells, so only its width shows that it is a header.
		fits := f.grid.Width(row) == f.grid.Width(first) || f.lacksCorner(row, first)
		hasLabels := s.filled().len() >= 2 && s.text != 0 && (s.numbers&b.work).len() <= 1
		prose := f.grid.Spaced && !fits || f.grid.Comment(row) && (!fits || best > 0)
		if !hasLabels || prose {
			if h.row == none && !f.grid.Spaced && row > 0 && f.isHeading(row-1, b.work) && !f.grid.AfterGap(row) {
				continue // the caption of a first section
			}
			break
		}
		if score := f.headerScore(row, b.work); score > best {
			h.row, best = row, score
		}
		h.top = row
		if f.grid.AfterGap(row) {
			break
		}
	}
	if h.row == none {
		h.top = first
	}
	return h
}

func (f *finder) headerScore(row int, work columnSet) int {
	score, seen := 1, map[string]bool{"": true}
	for c := range min(f.grid.Width(row), 64) {
		text := f.grid.Cell(row, c)
		if seen[text] || cell.ParseUnit(text) != 0 {
			continue
		}
		seen[text] = true
		if label := cell.ParseLabel(text); work.has(c) && (label.Topic == cell.Machine || label.Index >= 0) {
			score += 4
		} else if work.has(c) {
			score += 3
		} else {
			score++
		}
	}
	return score
}

// lacksCorner recognises a header with no cell over the names, as R writes it
// and as any table of spaces has it when the corner is blank.
func (f *finder) lacksCorner(row, first int) bool {
	width := f.grid.Width(row)
	if f.grid.Cell(row, width-1) == ":=" { // AMPL
		width--
	}
	if width != f.grid.Width(first)-1 || f.grid.Cell(row, 0) == "" {
		return false
	}
	corner := cell.ParseLabel(f.grid.Cell(row, 0))
	names := cell.KindOf(f.grid.Cell(first, 0)) == cell.Text ||
		f.seriesDown(first, min(f.grid.Len()-first, 3)).Consecutive
	return names && (f.grid.Spaced || corner.Index >= 0)
}

// label returns the heading of a column of the grid. The other rows of the
// header add a unit or, where the headings have groups, all their text.
func (f *finder) label(b *block, c int) string {
	h := b.header
	if h.row == none {
		return ""
	}
	main := cell.OneLine(f.grid.Cell(h.row, c-h.shift))
	var parts []string
	for row := h.top; row <= h.bottom; row++ {
		text := cell.OneLine(f.grid.Cell(row, c-h.shift))
		// A group's name stands over the first of its columns.
		for left := c - 1; text == "" && row < h.bottom && left >= max(b.work.first(), c-maxGroup) && b.work.has(c); left-- {
			text = cell.OneLine(f.grid.Cell(row, left-h.shift))
		}
		switch label := cell.ParseLabel(text); {
		case !isFilled(text) || slices.Contains(parts, text):
		case row != h.row && cell.ParseUnit(text) != 0:
			parts = append(parts, "("+strings.Trim(text, "()[]")+")")
		case row == h.row, main == "", b.work.has(c) && (h.grouped || label.Timed && label.Name == ""):
			parts = append(parts, text)
		case row > h.row && b.work.has(c) && f.isUnitRow(row, b.work):
			parts = append(parts, "("+strings.Trim(text, "()[]")+")")
		}
	}
	return strings.Join(parts, " ")
}

// isUnitRow recognises a row of the header by a known unit or by brackets, so
// that its unknown words are taken for units too.
func (f *finder) isUnitRow(row int, work columnSet) bool {
	for c := range min(f.grid.Width(row), 64) {
		if text := f.grid.Cell(row, c); work.has(c) && (cell.ParseUnit(text) != 0 || strings.IndexAny(text, "([") == 0) {
			return true
		}
	}
	return false
}

// isGrouped reports whether a row of the header repeats a label over the work,
// as in Setup, Run, Setup, Run.
func (f *finder) isGrouped(h header, work columnSet) bool {
	for row := h.top; row <= h.bottom; row++ {
		seen := map[string]bool{}
		for c := range min(f.grid.Width(row), 64) {
			if text := f.grid.Cell(row, c); work.has(c) && text != "" && cell.ParseUnit(text) == 0 {
				if seen[text] {
					return true
				}
				seen[text] = true
			}
		}
	}
	return false
}

// isNumberedHeader recognises "Job,1,2,3" and the ",0,1" of a data frame.
func (f *finder) isNumberedHeader(b *block, row int) bool {
	here, below := f.shapeOf(row, allColumns), f.shapeOf(row+1, allColumns)
	aboveFits := here.numbers.within(f.shapeOf(row-1, allColumns).filled()) && (!f.grid.Spaced || f.grid.Width(row-1) == f.grid.Width(row))
	if row+1 == f.grid.Len() || aboveFits && f.isHeading(row-1, b.work) && f.isLabelled(row-1, here.numbers) {
		return false
	}
	s := SeriesOf(f.grid.Width(row), func(c int) string { return f.grid.Cell(row, c) })
	start := here.numbers.first()
	if start == 0 {
		short := f.grid.Width(row) == f.grid.Width(row+1)-1 && f.grid.Spaced
		numbering := f.seriesDown(row, f.grid.Len()-row)
		numbersRows := numbering.Consecutive && numbering.Count > 2
		return !f.grid.Named && s.Counts() && (short || (s.Start == 0 || s.Count >= 4) && !numbersRows)
	}
	corner := cell.ParseLabel(f.grid.Cell(row, start-1))
	next := cell.ParseLabel(f.grid.Cell(row+1, start-1))
	sibling := corner.Index >= 0 && corner.Stem == next.Stem
	named := corner.Index < 0 && corner.Topic&(cell.Machine|cell.Job|cell.ID|cell.Name) != 0
	unlike := !here.text.has(start-1) && below.filled().has(start-1) || here.text.has(start-1) && below.numbers.has(start-1)
	afterCorner := named && (s.Ascending || s.Shuffled) && f.grid.Cell(row, start-1) != f.grid.Cell(row+1, start-1)
	noChance := s.Count >= 4 && !sibling || s.Count == 3 && corner.Index < 0 && next.Index >= 0
	return afterCorner || s.Counts() && (unlike || noChance)
}

// isLabelled reports whether row gives the columns labels that differ, as
// opposed to a group's name written over each.
func (f *finder) isLabelled(row int, work columnSet) bool {
	c := work.first()
	return f.grid.Cell(row, c) != f.grid.Cell(row, (work&^(1<<c)).first())
}
