// Package workbook reads the sheets of a workbook as they are shown: Excel's xlsx
// (ECMA-376, part 1) and OpenDocument's ods (ISO/IEC 26300).
package workbook

import (
	"bytes"
	"errors"
	"path"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"

	"speedshop/solver/format/internal/grid"
)

// workbook holds what the sheets of a file share.
type workbook struct {
	*archive
	limits       grid.Limits
	gapBudget    int // empty cells that may still be stored
	copyBudget   int // bytes of text that may still be copied from shared strings and merged cells
	strings      []string
	styles       []style
	epoch        time.Time // from which dates count their days
	recalculates bool      // the stored results of formulas are not to be trusted
}

var errNoWorkbook = errors.New("this zip archive is not an xlsx workbook or an ods spreadsheet: unpack it, or save the table as xlsx or CSV")

// Is reports whether data starts like a zip archive, as every workbook does.
func Is(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// Open returns the sheets that are not hidden, in the order of their tabs. If
// the archive unpacks to more than limits.Bytes, it returns [grid.ErrTooLarge]
// without unpacking it.
func Open(data []byte, limits grid.Limits) ([]grid.Sheet, error) {
	parts, err := openArchive(data, uint64(limits.Bytes))
	if err != nil {
		return nil, err
	}
	w := &workbook{archive: parts, limits: limits, gapBudget: 1 << 20, copyBudget: limits.Bytes}
	w.epoch = time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if w.parts[odsContent] != nil {
		return w.readODS()
	}
	links, err := w.relationships("/")
	if err != nil {
		return nil, err
	}
	main := target(links, "officeDocument", "/xl/workbook.xml")
	if links, err = w.relationships(main); err != nil {
		return nil, err
	}
	var sheets []grid.Sheet
	if path.Ext(main) != ".bin" {
		sheets, err = w.readSheetList(main, links)
	}
	if err == nil && sheets == nil {
		err = errNoWorkbook
	}
	if err == nil {
		err = w.readStrings(target(links, "sharedStrings", "/xl/sharedstrings.xml"))
	}
	if err == nil {
		err = w.readStyles(target(links, "styles", "/xl/styles.xml"))
	}
	return sheets, err
}

func (w *workbook) readSheetList(main string, links map[string]relationship) (sheets []grid.Sheet, err error) {
	err = w.walk(main, nil, func(t tag) error {
		switch {
		case t.opens("workbookPr") && t.isSet("date1904"):
			w.epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
		case t.opens("calcPr"):
			w.recalculates = t.isSet("fullCalcOnLoad")
		case t.opens("sheet") && !strings.HasSuffix(strings.ToLower(t.attribute("state")), "hidden"):
			name, link := unescape(t.attribute("name")), links[t.attribute("id")]
			if w.parts[link.target] == nil {
				return damaged(errors.New("the sheet " + name + " is missing"))
			}
			if link.kind != "chartsheet" {
				sheets = append(sheets, grid.Sheet{Name: name, Read: func(p grid.Progress) (*grid.Grid, []string, error) {
					return w.readSheet(link.target, p)
				}})
			}
		}
		return nil
	})
	return sheets, err
}

func (w *workbook) readStrings(part string) error {
	var text richText
	return w.walk(part, w.limits.Progress, func(t tag) error {
		text.add(t)
		if t.closes("si") {
			w.strings = append(w.strings, text.take())
		}
		return nil
	})
}

// richText gathers the runs of a string, without their phonetic guides.
type richText struct {
	text     []byte
	phonetic bool
}

func (r *richText) add(t tag) {
	if t.name == "rPh" {
		r.phonetic = !t.end
	} else if t.closes("t") && !r.phonetic {
		r.text = append(r.text, t.text...)
	}
}

// take returns the string, and starts anew.
func (r *richText) take() string {
	text := unescape(string(r.text))
	r.text = r.text[:0]
	return text
}

// unescape decodes _x000D_, the way to write a UTF-16 code that XML cannot hold.
func unescape(text string) string {
	const size = len("_x000D_")
	if !strings.Contains(text, "_x") {
		return text
	}
	var codes []uint16
	for text != "" {
		if len(text) >= size && strings.HasPrefix(text, "_x") && text[size-1] == '_' {
			if code, err := strconv.ParseUint(text[2:size-1], 16, 16); err == nil {
				codes, text = append(codes, uint16(code)), text[size:]
				continue
			}
		}
		r, n := utf8.DecodeRuneInString(text)
		codes, text = utf16.AppendRune(codes, r), text[n:]
	}
	return string(utf16.Decode(codes))
}
