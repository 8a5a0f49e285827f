package grid

import (
	"cmp"
	"encoding/json"
	"errors"
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"speedshop/solver/internal/cell"
)

// One rule reads numbers in brackets: the lists that stand side by side are the
// rows of a table, the word before each is its name, and keys are the header.

const (
	maxDepth  = 8  // of lists in lists
	maxTables = 20 // in one text
)

// Sheet is a table by name, which is cut into cells on demand.
type Sheet struct {
	Name string
	Read func(Progress) (cells *Grid, remarks []string, err error)
}

// HasLists reports whether most numbers at the start of text stand in brackets.
func HasLists(text string) bool {
	if hasPlainHeader(text) {
		return false
	}
	inside, outside := 0, 0
	start := strings.TrimLeft(text, " \t\r\n")
	start = start[:min(len(start), sampleBytes)]
	for it := range (item{text: start}).members() {
		numbers := 0
		for value := range it.values(0) {
			if cell.KindOf(value.text) == cell.Numeric {
				numbers++
			}
		}
		switch {
		case it.bracket == 0 && it.key == "":
			outside += numbers
		case it.open && !it.assigned && (len(it.text)+1 < len(start) || strings.TrimLeftFunc(it.text, unicode.IsLetter) != it.text):
			// A stray bracket in a name, or a list that the sample cuts short.
			return inside > 2*outside && len(it.text) < len(start)/2
		case it.bracket != 0 && numbers > 1:
			inside += numbers
		}
	}
	return inside > 2*outside
}

// Lists returns the tables that the lists in text make up.
func Lists(text string, limits Limits) ([]Sheet, error) {
	f := tableFinder{limits: limits}
	err := f.search(item{text: text}, 0)
	return f.tables, err
}

type tableFinder struct {
	limits Limits
	tables []Sheet
}

func (f *tableFinder) add(name string, rows iter.Seq[item]) {
	if len(f.tables) < maxTables {
		f.tables = append(f.tables, Sheet{cmp.Or(name, "list "+strconv.Itoa(len(f.tables)+1)), func(p Progress) (*Grid, []string, error) {
			cells, err := tabulate(rows, Limits{Rows: f.limits.Rows, Progress: p})
			return cells, nil, err
		}})
	}
}

// search finds the tables in a list, or in the whole text.
func (f *tableFinder) search(list item, depth int) error {
	var lists, nested, unnamed, width int
	for it := range list.members() {
		if it.open {
			return errors.New("a bracket is not closed: the text may be cut short")
		}
		if low, high, isRange := strings.Cut(it.text, ".."); it.bracket == 0 && isRange { // array2d(1..4, 1..2, […])
			first, _ := strconv.Atoi(low)
			last, _ := strconv.Atoi(high)
			width = max(0, last-first+1)
		}
		if it.bracket != 0 {
			lists++
		}
		if it.isNested() {
			nested++
			if it.key == "" {
				unnamed++
			}
		}
	}
	// Many nested lists are jobs with their operations, and a few are tables.
	records := depth > 0 && (unnamed > 1 || nested > 2 && nested == lists)
	isRow := func(it item) bool { return it.bracket != 0 && (records || !it.isNested() && !it.hasRows()) }
	if lists > 1 && (records || lists > nested) {
		f.add(list.key, func(yield func(item) bool) {
			for it := range list.members() {
				if isRow(it) && !yield(it) {
					return
				}
			}
		})
	}
	for it := range list.members() {
		if it.bracket == 0 || lists > 1 && isRow(it) {
			continue
		}
		if name := cmp.Or(it.key, list.key); !it.isNested() {
			f.add(name, it.rows(width))
		} else if depth < maxDepth {
			it.key = name
			if err := f.search(it, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (list item) isNested() bool {
	return list.bracket != 0 && strings.ContainsAny(list.text, "([{") && list.has(func(it item) bool { return it.bracket != 0 })
}

// hasRows recognises [7 4; 5 9], but not the single column [7; 5].
func (list item) hasRows() bool {
	if list.bracket == '(' || !strings.ContainsAny(list.text, ";|") {
		return false
	}
	values, rows := 0, 0
	for it := range list.members() {
		values++
		if it.newRow || values == 1 {
			rows++
		}
	}
	return rows > 1 && values > rows
}

func (list item) has(test func(item) bool) bool {
	for it := range list.members() {
		if test(it) {
			return true
		}
	}
	return false
}

// rows cuts a matrix that is written as one list: after every width values, or
// else at its ";" and "|", or else at its lines.
func (list item) rows(width int) iter.Seq[item] {
	marked := strings.ContainsAny(list.text, ";|") && list.has(func(it item) bool { return it.newRow })
	return func(yield func(item) bool) {
		var row []byte
		count := 0
		for it := range list.members() {
			startsRow := marked && it.newRow || !marked && it.newLine && list.bracket != '{'
			if count > 0 && (count == width || width == 0 && startsRow) {
				if !yield(item{bracket: '[', text: string(row)}) {
					return
				}
				row, count = row[:0], 0
			}
			count++
			if it.key != "" {
				row = append(strconv.AppendQuote(row, it.key), '=')
			}
			row = append(strconv.AppendQuote(row, it.text), ',')
		}
		yield(item{bracket: '[', text: string(row), key: list.key})
	}
}

// values returns the values in an item at any depth. One without a key of its
// own takes that of an inner list, as in {"times": [5, 2]}.
func (it item) values(depth int) iter.Seq[item] {
	return func(yield func(item) bool) {
		if it.bracket == 0 || depth == maxDepth {
			yield(it)
			return
		}
		place := 0
		for member := range it.members() {
			place++
			if member.key == "" && it.key != "" && depth > 0 {
				member.key = it.key + " " + strconv.Itoa(place)
			}
			for value := range member.values(depth + 1) {
				if !yield(value) {
					return
				}
			}
		}
	}
}

// item is one member of a list in brackets, in the syntax of nearly any language.
type item struct {
	key      string // what stands before its ":", its "=" or its bracket
	text     string // a value, or all that is between the brackets of a list
	bracket  byte   // that opens it, if it is a list
	open     bool   // the bracket is never closed
	newRow   bool   // it follows ";" or "|"
	newLine  bool
	assigned bool // it follows ":" or "="
}

var endsWord = setOf(" \t\r\n,;|:=()[]{}")

// members returns the members of a list. Nothing is kept, so that memory does
// not grow with the text, and each level of nesting costs one more pass.
func (list item) members() iter.Seq[item] {
	return func(yield func(item) bool) {
		next, inProse := item{}, false
		for text := list.text; text != ""; {
			switch c := text[0]; {
			case c == '%' || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "# "):
				line, _ := cutLine(text)
				text = text[len(line):]
				continue
			case strings.IndexByte("([{", c) >= 0:
				end := closingBracket(text)
				next.bracket, next.text, next.open, text = c, text[1:end], end == len(text), text[min(end+1, len(text)):]
			case endsWord[c]:
				next.newRow, next.newLine, text = next.newRow || c == ';' || c == '|', next.newLine || isBreak(c), text[1:]
				continue
			default:
				next.text, text = cutWord(text, list.bracket)
				after := strings.TrimLeft(text, " \t")
				if number, rest := cutWord(after, '{'); list.bracket == 0 && cell.IsDigits(number) && startsWithAny(strings.TrimLeft(rest, " "), ":=([") {
					next.text, text, after = next.text+" "+number, rest, strings.TrimLeft(rest, " ") // Job 1 (5, 2)
				}
				if rest, arrow := strings.CutPrefix(after, "<-"); arrow || startsWithAny(after, ":=") {
					next.key, next.assigned, text, inProse = next.text, true, strings.TrimPrefix(rest, "=>"), list.bracket == 0 && startsWithAny(after, ":")
					continue
				}
				if startsWithAny(after, "([{") {
					if first, _ := utf8.DecodeRuneInString(next.text); next.key == "" || inProse && unicode.IsUpper(first) { // otherwise it is a function, as in a = array(…)
						next.key = next.text
					}
					continue
				}
			}
			if !yield(next) {
				return
			}
			next = item{}
		}
	}
}

func startsWithAny(text, set string) bool { return text != "" && strings.IndexByte(set, text[0]) >= 0 }

// cutWord cuts a bare word or a string off text. Outside braces, 1:30 is one word.
func cutWord(text string, bracket byte) (word, rest string) {
	if end := stringEnd(text); end > 0 {
		return unescape(text[1:end]), text[end+1:]
	}
	betweenDigits := func(i int) bool { return i > 0 && i+1 < len(text) && cell.IsDigits(text[i-1:i]+text[i+1:i+2]) }
	i := 0
	for i < len(text) && (!endsWord[text[i]] || text[i] == ':' && bracket != '{' && betweenDigits(i)) {
		i++
	}
	return text[:i], text[i:]
}

// asJSON respells the escapes of Python and JavaScript that JSON lacks.
var asJSON = strings.NewReplacer(`\\`, `\\`, `\"`, `\"`, `"`, `\"`, `\'`, `'`, `\x`, `\u00`)

// unescape returns what the text between two quotes stands for. Text with a
// backslash that begins no escape, such as a path, stays as it is.
func unescape(text string) string {
	var plain string
	if strings.Contains(text, `\`) && json.Unmarshal([]byte(`"`+asJSON.Replace(text)+`"`), &plain) == nil {
		return plain
	}
	return text
}

// stringEnd returns the place of the quote that closes the string at the start
// of text, or 0 if no string of a reasonable length starts there.
func stringEnd(text string) int {
	const longest = 2000
	for i := 1; startsWithAny(text, `"'`) && i < min(len(text), longest) && !isBreak(text[i]); i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] == text[0] {
			return i
		}
	}
	return 0
}

// closingBracket returns the place of the bracket that closes the one at the
// start of text, or the length of text.
func closingBracket(text string) int {
	for i, depth := 0, 0; i < len(text); i++ {
		switch text[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			if depth == 0 {
				return i
			}
		case '"', '\'':
			if endsWord[text[i-1]] {
				i += stringEnd(text[i:])
			}
		}
	}
	return len(text)
}
