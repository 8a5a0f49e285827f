package typed

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"speedshop/solver/clock"
	"speedshop/solver/internal/cell"
)

// Lengths of time in seconds.
const (
	minute = 60
	hour   = 60 * minute
	day    = clock.SecondsPerDay
)

// ParseWork returns a number or a duration in the unit.
func ParseWork(text string, unit cell.Unit) (float64, error) {
	x, err := cell.ParseNumber(text)
	if err == nil {
		return x, nil
	}
	if length, ok := parseLength(tidy(text)); ok {
		return inUnit(length.Seconds(), unit)
	}
	return 0, err
}

func inUnit(seconds float64, unit cell.Unit) (float64, error) {
	switch {
	case unit == 0:
		return 0, missingError{ErrNeedsUnit, "a duration needs a time unit: set one, or write a plain number"}
	case math.IsInf(seconds, 0):
		return 0, errors.New("too large a number")
	}
	// Fifteen digits drop the rounding error by which 1.1 h would not be 66 min.
	seconds, err := strconv.ParseFloat(strconv.FormatFloat(seconds, 'e', 14, 64), 64)
	return seconds / float64(unit), err
}

// parseLength reads numbers with units, such as 1.5h, 1h30 or 1d 6h, and h:mm or
// h:mm:ss with any number of hours. Of those with colons, only seconds may have decimals.
func parseLength(text string) (length cell.Amount, ok bool) {
	length, _ = cell.ScanAmount(text)
	unclear := length.Ambiguous && length.Mark == ',' || length.Colons == 1 && strings.ContainsAny(text, ".,")
	return length, length.Unit != 0 && !unclear && !strings.Contains(text, "-")
}

// ParseTimeOfDay returns a typed time of day as "22:00".
func ParseTimeOfDay(text string) (string, error) {
	seconds, ok := parseTimeOfDay(strings.Join(timeWords(tidy(text)), " "))
	if !ok || seconds != math.Trunc(seconds) {
		return "", errors.New("write a time of day, such as 06:00 or 10pm")
	}
	return spellTimeOfDay(math.Mod(seconds, day)), nil
}

// MayBeTimeOfDay reports whether a plain number, such as 0600 or 6.00, is also a time of day.
func MayBeTimeOfDay(text string) (clock string, ok bool) {
	text = strings.Replace(tidy(text), ",", ".", 1)
	if len(text) < len("0600") || !cell.IsDigits(strings.Replace(text, ".", "", 1)) {
		return "", false
	}
	clock, err := ParseTimeOfDay(text)
	return clock, err == nil
}

func spellTimeOfDay(seconds float64) string {
	s := int(seconds)
	return strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", s/hour, s/minute%60, s%60), ":00")
}

// parseTimeOfDay returns the seconds from midnight, up to those of 24:00.
func parseTimeOfDay(word string) (seconds float64, ok bool) {
	switch word {
	case "noon", "midday":
		return 12 * hour, true
	case "midnight":
		return day, true
	}
	figures, half := cutBefore(word, func(r rune) bool { return r == 'a' || r == 'p' })
	if !strings.Contains(figures, ":") {
		figures = strings.TrimSuffix(figures, "h")
		switch n := len(figures); {
		case !cell.IsDigits(figures):
			figures = strings.NewReplacer(".", ":", "h", ":").Replace(figures)
		case n <= 2:
			figures += ":00"
		case n <= 4:
			figures = figures[:n-2] + ":" + figures[n-2:]
		}
	}
	length, ok := parseLength(figures)
	seconds, ok = length.Seconds(), ok && length.Colons > 0
	half = strings.ReplaceAll(half, ".", "")
	switch half {
	case "":
		return seconds, ok && seconds <= day
	case "am":
		return math.Mod(seconds, 12*hour), ok && seconds < 13*hour
	}
	return math.Mod(seconds, 12*hour) + 12*hour, ok && seconds < 13*hour && half == "pm"
}

// tidy gives typed text one letter case, one kind of dash, plain digits and single spaces.
func tidy(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		if r == '–' || r == '—' || r == '‑' {
			return '-'
		}
		return unicode.ToLower(cell.Narrow(r))
	}, text)), " ")
}

// cutBefore splits text before its first character that is an end.
func cutBefore(text string, isEnd func(rune) bool) (before, rest string) {
	if i := strings.IndexFunc(text, isEnd); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}
