// Package cell reads the text of one table cell: a number, a duration or a
// column label.
package cell

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"speedshop/solver/phrase"
)

// Kind is what a cell looks like before its column is known.
type Kind uint8

const (
	Blank   Kind = iota
	Numeric      // a number, a duration or a formula, usable or not
	Missing      // what stands in for a number: a dash, n/a, NaN
	Text
)

// KindOf classifies a cell.
func KindOf(text string) Kind {
	const maxNumber = 400 // 1e308 written out, with room to spare
	if len(text) > maxNumber {
		return Text
	}
	if isPlain(text) {
		return Numeric
	}
	text = Trim(text)
	if text == "" {
		return Blank
	}
	if _, err := ScanAmount(text); err != errNotNumber && err != errNotFinite && !strings.HasSuffix(text, ",") {
		return Numeric
	}
	if IsDash(text) || isOneOf(text, "?", "=", "n/a", "na", "nan", "null", "none", "inf", "infinity") {
		return Missing
	}
	return Text
}

// IsDash reports whether text is the dash that people write for no work.
func IsDash(text string) bool { return isOneOf(text, "-", "--", "–", "—", "−", "－", "ー") }

// IsDigits reports whether text is one or more ASCII digits.
func IsDigits(text string) bool { return text != "" && leadingDigits(text) == len(text) }

func leadingDigits(text string) (n int) {
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

// Integer returns the value of a whole number from 0 up, however it is
// written: 12, 12.0 or 1.2e+01.
func Integer(text string) (int, bool) {
	amount, err := ScanAmount(text)
	if x := amount.Value; err != nil || amount.Unit != 0 || x < 0 || x > min(1e15, math.MaxInt) || x != math.Floor(x) {
		return 0, false
	}
	return int(amount.Value), true
}

// Trim removes spaces of every kind and the invisible marks that exports leave.
func Trim(text string) string {
	if n := len(text); n == 0 || isVisible(text[0]) && isVisible(text[n-1]) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == 0 || r == 0x1A || r == '\uFEFF' || r >= '\u200B' && r <= '\u200F'
	})
}

// Quote returns the start of text in quotes, with control characters escaped
// so that it is safe on a terminal.
func Quote(text string) string { return strconv.Quote(phrase.Shorten(text, 40)) }

// Bare is [Quote] without the quotes.
func Bare(text string) string {
	quoted := Quote(text)
	return strings.ReplaceAll(quoted[1:len(quoted)-1], `\"`, `"`)
}

// OneLine turns each line break or tab in text, with the spaces around it, into one space.
func OneLine(text string) string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' || r == '\t' })
	for i, line := range lines {
		lines[i] = Trim(line)
	}
	return strings.Join(lines, " ")
}

// Guard puts an apostrophe before text that a spreadsheet would run as a
// formula. Text that already looks guarded gets one more, so that [Unguard]
// restores any text.
func Guard(text string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "' "))
	if strings.ContainsRune("=+-@\t\r\n＝＋－＠", first) {
		return "'" + text
	}
	return text
}

// Unguard undoes [Guard].
func Unguard(text string) string {
	if rest, ok := strings.CutPrefix(text, "'"); ok && Guard(rest) == text {
		return rest
	}
	return text
}

// Narrow maps full-width forms to ASCII, and every space to a plain one.
func Narrow(r rune) rune {
	switch {
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r == '−':
		return '-'
	case r == '’':
		return '\''
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

func isDigit(c byte) bool   { return c >= '0' && c <= '9' }
func isVisible(c byte) bool { return c > ' ' && c < 0x7F }

func isOneOf(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return len(text) == len(word) && strings.EqualFold(text, word) })
}
