package workbook

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"speedshop/solver/clock"
	"speedshop/solver/format/internal/grid"
	"speedshop/solver/internal/cell"
)

const (
	odsContent = "/content.xml"
	maxRepeats = 2_000_000 // equal rows are jobs and not their operations, and there are no more jobs than this
)

// odsReader follows the tags of an OpenDocument spreadsheet, which has all its
// sheets in one part. It writes equal rows and cells once, with their number.
type odsReader struct {
	*sheet
	sheets       []grid.Sheet
	hiddenStyles map[string]bool
	styleName    string
	inBody       bool // of a spreadsheet
	ignored      int  // depth inside an annex
	folded       int  // depth inside a folded group of rows or columns
	name         string
	hidden       bool  // the sheet
	failure      error // of the sheet
	repeats      int   // rows of all sheets that only repeat another

	columns             int // described so far
	rowTag              tag
	cellTag             tag
	text                []byte
	hadParagraph        bool // the cell
	inCell, inParagraph bool
	row                 []odsCell
}

// odsCell is a run of equal cells that are not empty.
type odsCell struct {
	value
	column, count int
}

func (w *workbook) readODS() ([]grid.Sheet, error) {
	r := odsReader{sheet: w.newSheet(), hiddenStyles: map[string]bool{}}
	err := w.walk(odsContent, w.limits.Progress, r.visit)
	if err == nil && r.sheets == nil {
		err = errNoWorkbook
	}
	return r.sheets, err
}

// count reads an attribute such as number-rows-repeated.
func (t tag) count(name string) int {
	n, _ := cell.Integer(t.attribute(name))
	return min(max(n, 1), 1<<24)
}

// hides reports whether a row or a column is not shown.
func (r *odsReader) hides(t tag) bool {
	return r.folded > 0 || t.attribute("visibility") != "" && t.attribute("visibility") != "visible"
}

// isAnnex recognises what is attached to a sheet or a text and is no part of it, such as a
// drawing, a comment or the reading above a Japanese name. A cell's own text is in its paragraphs.
func (r *odsReader) isAnnex(t tag) bool {
	if r.inCell && !r.inParagraph {
		return t.name != "p" && t.name != "h"
	}
	return t.prefix == "draw" || slices.Contains([]string{"annotation", "ruby-text", "note", "shapes", "dde-links", "tracked-changes"}, t.name)
}

func (r *odsReader) visit(t tag) error {
	switch {
	case r.ignored > 0 && t.end:
		r.ignored--
	case r.ignored > 0:
		r.ignored++
	case !t.end && r.isAnnex(t):
		r.ignored++
		if r.inParagraph {
			r.text = append(r.text, t.text...)
		}
	case t.opens("style"):
		r.styleName = t.attribute("name")
	case t.opens("table-properties"):
		r.hiddenStyles[r.styleName] = t.attribute("display") == "false"
	case t.name == "spreadsheet":
		r.inBody = !t.end
	case !r.inBody:
	case t.opens("table"):
		r.sheet, r.columns, r.failure = r.newSheet(), 0, nil
		r.name, r.hidden = t.attribute("name"), r.hiddenStyles[t.attribute("style-name")]
	case r.hidden:
	case t.closes("table"):
		r.addSheet()
	case t.opens("table-row-group"), t.opens("table-column-group"):
		if r.folded > 0 || t.attribute("display") == "false" {
			r.folded++
		}
	case t.closes("table-row-group"), t.closes("table-column-group"):
		r.folded = max(r.folded-1, 0)
	case t.opens("table-column"):
		end := min(r.columns+t.count("number-columns-repeated"), maxColumns)
		for ; r.columns < min(end, 1024) && r.hides(t); r.columns++ { // those further right get no role
			r.grid.Hidden[r.columns] = true
		}
		r.columns = end
	case t.opens("table-row"):
		r.rowTag, r.row, r.column = t, r.row[:0], 0
	case t.closes("table-row"):
		if r.failure == nil {
			r.failure = r.endRow()
		}
	case t.name == "table-cell" || t.name == "covered-table-cell":
		r.inCell, r.inParagraph = !t.end, false
		if t.end {
			r.endCell()
		} else {
			r.cellTag, r.text, r.hadParagraph = t, r.text[:0], false
		}
	default:
		r.addText(t)
	}
	return nil
}

// addSheet keeps a sheet's failure for when it is read, as another may hold the jobs.
func (r *odsReader) addSheet() {
	s, failure := r.sheet, r.failure
	r.sheets = append(r.sheets, grid.Sheet{Name: r.name, Read: func(grid.Progress) (*grid.Grid, []string, error) {
		if failure != nil {
			return nil, nil, failure
		}
		return s.asShown()
	}})
}

func (r *odsReader) addText(t tag) {
	if t.opens("p") || t.opens("h") {
		if r.hadParagraph {
			r.text = append(r.text, '\n')
		}
		r.inParagraph, r.hadParagraph = true, true
		return
	}
	r.text = append(r.text, t.text...)
	switch {
	case t.closes("p"), t.closes("h"):
		r.inParagraph = false
	case t.opens("s"):
		r.text = append(r.text, strings.Repeat(" ", min(t.count("c"), 8))...)
	case t.opens("line-break"), t.opens("tab"):
		r.text = append(r.text, '\n')
	}
}

func (r *odsReader) endCell() {
	t, count := r.cellTag, r.cellTag.count("number-columns-repeated")
	if v := r.valueOf(t, cell.Trim(string(r.text))); v.text != "" && t.name == "table-cell" && r.column < maxColumns {
		r.row = append(r.row, odsCell{v, r.column, min(count, maxColumns-r.column)})
		if wide, tall := t.count("number-columns-spanned"), t.count("number-rows-spanned"); wide > 1 || tall > 1 {
			r.merged = append(r.merged, area{top: r.line + 1, bottom: r.line + tall, left: r.column, right: min(r.column+wide, maxColumns) - 1})
		}
	}
	r.column = min(r.column+count, maxColumns)
}

// valueOf needs no styles, since a cell holds its text as shown beside its value.
func (r *odsReader) valueOf(t tag, shown string) value {
	amount, _ := cell.ScanAmount(shown)
	switch kind := t.attribute("value-type"); {
	case strings.HasPrefix(shown, "#") || strings.HasPrefix(shown, "Err:"):
	case kind == "float" || kind == "percentage" || kind == "currency":
		v := r.show(t.attribute("value"), style{})
		v.shown = cmp.Or(shown, v.shown)
		if amount.Colons == 0 {
			v.unit = amount.Unit.Symbol()
		}
		return v.asID()
	case kind == "date":
		return r.showISO(t.attribute("date-value"), plain)
	case kind == "time":
		// 01:30 has seconds if it is not 90 minutes.
		days, _, _ := r.daysOf(t.attribute("time-value"))
		if amount.Colons == 2 || amount.Colons == 1 && amount.Value > 0 && math.Abs(days*clock.SecondsPerDay-amount.Value) < 1 {
			return r.showISO(t.attribute("time-value"), clockSeconds)
		}
		return r.showISO(t.attribute("time-value"), plain)
	case kind == "boolean":
		return value{text: t.attribute("boolean-value")}
	case shown == "" && kind == "" && t.attribute("formula") != "":
		return value{text: "=" + t.attribute("formula")[strings.Index(t.attribute("formula"), "=")+1:]}
	}
	return value{text: cmp.Or(shown, t.attribute("string-value"))}
}

// endRow stores a row as often as it is repeated. An empty one costs nothing.
func (r *odsReader) endRow() error {
	count, hidden := r.rowTag.count("number-rows-repeated"), r.hides(r.rowTag)
	if len(r.row) == 0 {
		r.line = min(r.line+count, 1<<30)
		return nil
	}
	// What a few bytes would repeat is paid for before any of it is stored.
	r.repeats += count - 1
	if r.repeats > min(maxRepeats, r.limits.Rows) {
		return grid.ErrTooManyRows
	}
	for _, c := range r.row {
		const cellSize = 4 // bytes, besides its text
		size := c.count * (cellSize + len(c.text) + len(c.shown))
		if size > r.copyBudget/count {
			return grid.ErrTooLarge
		}
		r.copyBudget -= size * count
	}
	for range count {
		r.line, r.stored = r.line+1, 0
		if hidden {
			r.hiddenRows = append(r.hiddenRows, r.line)
		}
		for _, c := range r.row {
			for r.column = c.column; r.column < c.column+c.count; r.column++ {
				if err := r.put(c.value); err != nil {
					return err
				}
			}
		}
		if err := r.grid.EndRow(r.line); err != nil {
			return err
		}
	}
	return nil
}
