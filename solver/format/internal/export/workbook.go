package export

import (
	"archive/zip"
	"compress/flate"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format/internal/output"
	"speedshop/solver/internal/cell"
)

// WriteWorkbook writes the plan as an xlsx file, a piece at a time.
func (p Plan) WriteWorkbook(to io.Writer) error {
	t := p.table()
	t.round = p.Round
	sheets := t.sheets()
	archive := zip.NewWriter(to)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	styles := newCellStyles(t)
	for _, part := range workbookParts(sheets, styles) {
		if err := addPart(archive, part.name, func(w *output.Buffer) { w.Data = append(w.Data, part.content...) }); err != nil {
			return err
		}
	}
	for i, s := range sheets {
		if err := addPart(archive, "xl/"+sheetPart(i), func(w *output.Buffer) { s.write(w, styles) }); err != nil {
			return err
		}
	}
	return archive.Close()
}

func addPart(archive *zip.Writer, name string, write func(*output.Buffer)) error {
	// The same plan gives the same bytes, so every part has zip's first date, 1 January 1980.
	part, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		return err
	}
	w := output.Buffer{To: part, Data: []byte(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n")}
	write(&w)
	return w.Flush()
}

const (
	schemas       = "http://schemas.openxmlformats.org/"
	mainSchema    = ` xmlns="` + schemas + `spreadsheetml/2006/main"`
	relationTypes = schemas + "officeDocument/2006/relationships"
)

func sheetPart(i int) string { return "worksheets/sheet" + strconv.Itoa(i+1) + ".xml" }

var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;")

type workbookPart struct{ name, content string }

// workbookParts returns all that a workbook holds but its sheets.
func workbookParts(sheets []sheet, styles cellStyles) []workbookPart {
	contentType := func(part, kind string) string {
		return fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml"/>`, part, kind)
	}
	relation := func(id int, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, id, relationTypes, kind, target)
	}
	relations := func(all string) string {
		return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + all + `</Relationships>`
	}
	types := contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles")
	var related, listed, printTitles string
	for i, s := range sheets {
		name := xmlEscaper.Replace(s.name)
		types += contentType(sheetPart(i), "worksheet")
		related += relation(i+1, "worksheet", sheetPart(i))
		listed += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, name, i+1)
		printTitles += fmt.Sprintf(`<definedName name="_xlnm.Print_Titles" localSheetId="%d">'%s'!$1:$1</definedName>`, i, name) // the headings on every page
	}
	return []workbookPart{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` + types + `</Types>`},
		{"_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml"))},
		{"xl/workbook.xml", `<workbook` + mainSchema + ` xmlns:r="` + relationTypes + `"><bookViews><workbookView/></bookViews>` +
			`<sheets>` + listed + `</sheets><definedNames>` + printTitles + `</definedNames></workbook>`},
		{"xl/_rels/workbook.xml.rels", relations(related + relation(len(sheets)+1, "styles", "styles.xml"))},
		{"xl/styles.xml", styles.part()},
	}
}

// sheet is one table of a workbook.
type sheet struct {
	name    string
	columns []column
	rows    int
	index   func(row int) int // which entries a row shows
	isProse bool              // its text is sentences, to be wrapped
}

func (s sheet) write(o *output.Buffer, styles cellStyles) {
	w := sheetWriter{Buffer: o, styles: styles}
	area := "A1:" + columnLetters(len(s.columns)-1) + strconv.Itoa(s.rows+1)
	w.raw(`<worksheet` + mainSchema + `><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="` + area + `"/><sheetViews><sheetView workbookViewId="0">`)
	if s.isProse {
		w.raw(`</sheetView></sheetViews><cols>`)
	} else { // the headings and the names stay in sight, and the text keeps clear of the rules
		w.raw(`<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>`)
		w.raw(`</sheetView></sheetViews><sheetFormatPr defaultRowHeight="18" customHeight="1"/><cols>`)
	}
	var letters []string
	for i, c := range s.columns {
		letters = append(letters, columnLetters(i))
		w.Data = fmt.Appendf(w.Data, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, s.width(c, styles))
	}
	w.raw(`</cols><sheetData>`)
	w.Rows(1+s.rows, func(piece *output.Buffer) func(first, end int) {
		w := &sheetWriter{Buffer: piece, styles: styles}
		return func(first, end int) {
			for row := first; row < end; row++ {
				s.writeRow(w, row, letters)
			}
		}
	})
	// On paper a sheet is ruled and one page wide, under its name.
	w.raw(`</sheetData><printOptions gridLines="1"/><pageSetup orientation="landscape" fitToHeight="0"/>`)
	w.raw(`<headerFooter><oddHeader>&amp;A</oddHeader><oddFooter>&amp;P / &amp;N</oddFooter></headerFooter>`)
	w.raw(`<ignoredErrors><ignoredError sqref="` + area + `" numberStoredAsText="1"/></ignoredErrors></worksheet>`)
}

// writeRow counts the headings as row 0.
func (s sheet) writeRow(w *sheetWriter, row int, letters []string) {
	w.row = strconv.Itoa(row + 1)
	w.raw(`<row r="`).raw(w.row)
	if row == 0 && !s.isProse { // three lines, since not every spreadsheet fits a row to wrapped headings
		w.raw(`" ht="45" customHeight="1`)
	}
	w.raw(`">`)
	for i, c := range s.columns {
		switch w.column = letters[i]; {
		case row == 0:
			w.text(c.heading, s.headingStyle(c, w.styles))
		case s.isProse:
			w.text(c.entry(s.index(row-1)).text, proseStyle)
		default:
			w.entry(c.entry(s.index(row - 1)))
		}
	}
	w.raw(`</row>`)
}

// headingStyle aligns a heading with its first cell.
func (s sheet) headingStyle(c column, styles cellStyles) int {
	if s.rows > 0 {
		if _, _, isValue := styles.valueOf(c.entry(s.index(0))); isValue {
			return rightHeadingStyle
		}
	}
	return headingStyle
}

// width returns how many digits wide a column must be for its heading and its first rows.
func (s sheet) width(c column, styles cellStyles) int {
	const sampled, margin, widest, prose = 1000, 2, 40, 100
	if s.isProse {
		return prose
	}
	ofText := func(text string) int { return (utf8.RuneCountInString(text) + len(text)) / 2 } // East Asian letters count twice
	width := ofText(c.heading) / 2                                                            // it wraps
	for word := range strings.FieldsSeq(c.heading) {
		width = max(width, ofText(word))
	}
	for row := range min(s.rows, sampled) {
		switch e := c.entry(s.index(row)); e.kind {
		case textKind, wordKind:
			width = max(width, ofText(e.text))
		case userKind:
			width = max(width, ofText(e.text)+len("Wed"))
		case numberKind: // a spreadsheet drops the decimals that do not fit
			width = max(width, len(strconv.FormatFloat(e.number, 'g', 6, 64)))
		case wallKind:
			width = max(width, len(styles.time+" +10d"))
		case dateKind:
			width = max(width, len("Wed 2027-01-13 "+styles.time))
		}
	}
	return min(width, widest) + margin
}

// columnLetters returns A for 0, and AA for 26.
func columnLetters(i int) string {
	if i < 26 {
		return string(rune('A' + i))
	}
	return columnLetters(i/26-1) + columnLetters(i%26)
}

type sheetWriter struct {
	*output.Buffer
	styles      cellStyles
	column, row string // of the cell to write
}

func (w *sheetWriter) raw(text string) *sheetWriter {
	w.Data = append(w.Data, text...)
	return w
}

func (w *sheetWriter) open(style int) *sheetWriter {
	if w.raw(`<c r="`).raw(w.column).raw(w.row); style != plainStyle {
		w.Data = strconv.AppendInt(w.raw(`" s="`).Data, int64(style), 10)
	}
	return w
}

func (w *sheetWriter) entry(e entry) {
	switch x, style, isValue := w.styles.valueOf(e); {
	case isValue && !math.IsNaN(x):
		w.open(style).raw(`"><v>`).AppendNumber(x, 1e21)
		w.raw(`</v></c>`)
	case e.kind == wallKind || e.kind == dateKind:
		w.text(string(appendWall(nil, e.number)), plainStyle)
	default:
		w.text(e.text, plainStyle)
	}
}

// text writes as _x0007_ what XML cannot hold, and guards text that looks like such a code.
func (w *sheetWriter) text(text string, style int) {
	if text == "" {
		return
	}
	if cell.Unguard(text) != text { // the reader would take its apostrophe for a guard
		text = cell.Guard(text)
	}
	if w.open(style).raw(`" t="inlineStr"><is><t`); text != cell.Trim(text) || strings.Contains(text, "\n") {
		w.raw(` xml:space="preserve"`)
	}
	w.raw(">")
	for i, r := range text {
		switch {
		case r == '&' || r == '<' || r == '>' || r == '\r':
			w.Data = fmt.Appendf(w.Data, "&#%d;", r)
		case r < ' ' && r != '\t' && r != '\n', r == 0xFFFE, r == 0xFFFF, r == '_' && looksLikeCode(text[i:]):
			w.Data = fmt.Appendf(w.Data, "_x%04X_", r)
		default:
			w.Data = utf8.AppendRune(w.Data, r)
		}
	}
	w.raw(`</t></is></c>`)
}

func looksLikeCode(text string) bool {
	return len(text) >= len("_x0007_") && text[1] == 'x' && text[6] == '_' && strings.Trim(text[2:6], "0123456789abcdefABCDEF") == ""
}

// The styles of a workbook's cells, in the order in which cellStyles.part lists them.
const (
	plainStyle = iota
	headingStyle
	rightHeadingStyle // over numbers and dates
	proseStyle
	dayStyle // for the user's dates, as are the next two
	minuteStyle
	secondStyle
	wholeStyle // and one for each number of decimals
	dateStyle  = iota + mostDecimals
	elapsedStyle
	firstDayStyle // and one for each later day
)

// mostDecimals is how many a number such as 12.50 can keep by its style.
const mostDecimals = 4

// mostDays is how many days get a style of their own. Excel holds about 200 formats.
const mostDays = 100

// cellStyles says how a workbook shows its clock times.
type cellStyles struct {
	clock *clock.Clock
	time  string // the format of a time of day
	days  int    // a plan with no date shows "09:40 +1d", which takes a format for each day
}

// newCellStyles shows seconds if any time has them, since a spreadsheet would cut them off and not round.
func newCellStyles(t *planTable) cellStyles {
	s := cellStyles{clock: t.clock, time: "hh:mm"}
	if t.clock == nil {
		return s
	}
	hasSeconds := func(wall, moment float64) bool { return math.Mod(math.Round(wall+t.shift(moment)), 60) != 0 }
	if slices.ContainsFunc(t.Schedule, func(op solver.Operation) bool {
		return hasSeconds(t.clock.Start(op.Start), op.Start) || hasSeconds(t.clock.End(op.End), op.End)
	}) {
		s.time += ":ss"
	}
	if t.Instance.Date == "" {
		end := 0.0
		for i := range t.Schedule {
			end = max(end, t.Schedule[i].End)
		}
		s.days = int(min(t.clock.End(end)/day+8, mostDays)) // due times may lie after the end
	}
	return s
}

// valueOf returns an entry as a number with its style, if a spreadsheet can show it as one.
// That counts wall times in days.
func (s cellStyles) valueOf(e entry) (x float64, style int, ok bool) {
	switch e.kind {
	case userKind:
		return spelledValue(e.text)
	case dateKind:
		date, dated := s.clock.Date(math.Round(e.number))
		days, ok := serialOf(date)
		return days, dateStyle, dated && ok
	case wallKind:
		days := math.Round(e.number) / day
		if days >= 0 && days < float64(s.days) {
			return days, firstDayStyle + int(days), true
		}
		return days, elapsedStyle, days >= 0 && days < 1e6
	}
	return e.number, plainStyle, e.kind == numberKind
}

func serialOf(date time.Time) (days float64, ok bool) {
	const unixEpoch, march1900 = 25569, 61 // before March, Excel counts a leap day that never was
	days = float64(date.Unix())/day + unixEpoch
	return days, days >= march1900
}

// spelledValue returns the number or the date that a text spells, if some style shows it
// so that it reads back as that text. So 12.50 is a number, and 007 is not.
func spelledValue(text string) (x float64, style int, ok bool) {
	const mostDigits = 15 // that a spreadsheet keeps
	if x, ok := output.AsNumber(text); ok {
		_, decimals, _ := strings.Cut(text, ".")
		if len(decimals) <= mostDecimals && x >= 0 {
			return x, wholeStyle + len(decimals), len(text) <= mostDigits && text == strconv.FormatFloat(math.Abs(x), 'f', len(decimals), 64)
		}
		return x, plainStyle, len(text) <= mostDigits && text == strconv.FormatFloat(x, 'f', -1, 64)
	}
	for i, layout := range [...]string{time.DateOnly, "2006-01-02 15:04", time.DateTime} {
		if len(text) == len(layout) && text[4] == '-' {
			date, err := time.Parse(layout, text)
			days, ok := serialOf(date)
			return days, dayStyle + i, ok && err == nil
		}
	}
	return 0, 0, false
}

func (s cellStyles) part() string {
	const firstOwnFormat = 164
	const date = `ddd\ yyyy\-mm\-dd`
	codes := []string{date, date + `\ hh:mm`, date + `\ hh:mm:ss`, "0"}
	for decimals := range mostDecimals {
		codes = append(codes, "0.0"+strings.Repeat("0", decimals))
	}
	codes = append(codes, date+`\ `+s.time, "[h]"+strings.TrimPrefix(s.time, "hh"), s.time)
	for later := 1; later < s.days; later++ {
		codes = append(codes, fmt.Sprintf(`%s&quot; +%dd&quot;`, s.time, later))
	}
	formats := ""
	cells := `<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
		`<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1"><alignment wrapText="1"/></xf>` +
		`<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1"><alignment horizontal="right" wrapText="1"/></xf>` +
		`<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`
	for i, code := range codes {
		formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, firstOwnFormat+i, code)
		cells += fmt.Sprintf(`<xf numFmtId="%d" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`, firstOwnFormat+i)
	}
	const font = `<sz val="11"/><name val="Calibri"/></font>`
	return fmt.Sprintf(`<styleSheet`+mainSchema+`><numFmts count="%d">%s</numFmts>`+
		`<fonts count="2"><font>`+font+`<font><b/>`+font+`</fonts>`+
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>`+
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>`+
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`+
		`<cellXfs count="%d">%s</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
		len(codes), formats, dayStyle+len(codes), cells)
}
