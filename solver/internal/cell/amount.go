package cell

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"speedshop/solver/clock"
)

var (
	errNotNumber = errors.New("not a number")
	errNotFinite = errors.New("not a finite number")
	errTooLarge  = errors.New("too large a number")
	errTooSmall  = errors.New("too small a number")
	errFormula   = errors.New("a formula that was never calculated, so open the file in a spreadsheet and save it again")
	errFailed    = errors.New("a formula has failed, so mend it in the spreadsheet")
)

// Amount is a number as a cell spells it.
type Amount struct {
	Value float64 // if Ambiguous, with Mark read as the decimal mark
	Mark  byte    // the decimal mark that the spelling shows or implies, or 0
	// Ambiguous is set for 1,234 and 1.234, where Mark may group thousands.
	Ambiguous bool
	Thousands float64 // the value if it does
	Unit      Unit    // of Value, if the cell is a duration
	Days      float64 // how many days are part of such a duration
	Colons    int     // 1 for 1:30, and 2 for 1:30:00
	// Clock is set for a duration that may be something else: 8:30 and 8h30 are
	// also times of day, and 5 m is also a length.
	Clock bool
}

// ParseNumber reads a number with no table around it to settle what 1,234 is.
func ParseNumber(text string) (float64, error) {
	if Trim(text) == "" {
		return 0, errors.New("enter a number")
	}
	amount, err := ScanAmount(text)
	switch {
	case err != nil:
		return 0, err
	case amount.Unit != 0:
		return 0, errors.New("a duration: write a plain number, such as 90 for 1:30")
	case amount.Ambiguous && amount.Mark == ',':
		return 0, errors.New("ambiguous: write " + amount.Spellings())
	}
	return amount.Value, nil
}

// Seconds returns the length of a duration.
func (a Amount) Seconds() float64 { return a.Value * float64(a.Unit) }

// Spellings returns both readings of an ambiguous amount.
func (a Amount) Spellings() string {
	return fmt.Sprintf("%.0f or %.3f", a.Thousands, a.Value)
}

// ScanAmount reads a number, with or without a unit of time, or a duration.
func ScanAmount(text string) (Amount, error) {
	if amount, ok := scanPlain(text); ok {
		return amount, nil
	}
	text = strings.Map(Narrow, Trim(text))
	unsigned := strings.TrimLeft(text, "+-")
	if unsigned == "" || !isDigit(unsigned[0]) && unsigned[0] != '.' && unsigned[0] != ',' {
		switch {
		case isOneOf(unsigned, "nan", "inf", "infinity", "∞"):
			return Amount{}, errNotFinite
		case len(text) > 1 && text[0] == '=' && text[1] != '=':
			return Amount{}, errFormula
		case isErrorValue(text):
			return Amount{}, errFailed
		case len(text) > len("PT") && strings.HasPrefix(text, "PT"): // ISO 8601
			return scanParts(strings.ToLower(text[2:]))
		}
		return Amount{}, errNotNumber
	}
	if strings.Contains(text, ":") {
		return scanClock(text)
	}
	number := strings.TrimRightFunc(strings.TrimSuffix(text, "."), unicode.IsLetter)
	word := text[len(number):]
	if word == "." {
		number, word = text, ""
	}
	amount, err := scanDecimal(strings.TrimRight(number, " "))
	switch {
	case err == errNotNumber:
		return scanParts(text)
	case word != "":
		amount.Unit, amount.Clock = ParseUnit(word), word == "m"
		if amount.Unit == 0 {
			return Amount{}, errNotNumber
		} else if amount.Unit == Day {
			amount.Days = amount.Value
		}
	}
	return amount, err
}

// isErrorValue recognises #REF!, #N/A and their translations, and the #### of a
// column that was too narrow.
func isErrorValue(text string) bool {
	hashed := len(text) > 2 && text[0] == '#' && !isDigit(text[1]) && text == strings.ToUpper(text)
	return hashed && (strings.ContainsAny(text, "/!?") || text == "#NV" || strings.Trim(text, "#") == "") || strings.HasPrefix(text, "Err:5")
}

// scanPlain is the fast way through nearly every cell: digits, with at most one point
// between them. Up to 15 of them, both operands of its division are exact, so the
// result is rounded as by strconv.
func scanPlain(text string) (amount Amount, ok bool) {
	digits, scale := int64(0), int64(0)
	for i := range len(text) {
		switch c := text[i]; {
		case isDigit(c):
			digits, scale = digits*10+int64(c-'0'), scale*10
		case c == '.' && scale == 0 && i > 0 && i < len(text)-1:
			scale = 1
		default:
			return amount, false
		}
	}
	amount.Value = float64(digits)
	if scale != 0 {
		amount.Value, amount.Mark = amount.Value/float64(scale), '.'
	}
	if len(text) > 15 {
		amount.Value, _ = strconv.ParseFloat(text, 64)
	} else if scale == 1000 && len(text) <= len("999.999") && text[0] != '0' {
		amount.Ambiguous, amount.Thousands = true, float64(digits)
	}
	return amount, text != "" && len(text) <= 30
}

// isPlain reports whether text is digits, with at most one point between them.
func isPlain(text string) bool {
	n := leadingDigits(text)
	return n > 0 && (n == len(text) || text[n] == '.' && IsDigits(text[n+1:]))
}

func scanDecimal(text string) (amount Amount, err error) {
	sign, exponent := "", ""
	if strings.HasPrefix(text, "+") || strings.HasPrefix(text, "-") {
		sign, text = text[:1], text[1:]
	}
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		text, exponent = text[:i], text[i:]
	}
	whole, fraction := text, ""
	if i := strings.LastIndexAny(text, ".,"); i >= 0 {
		amount.Mark = text[i]
		if strings.IndexByte(text, amount.Mark) == i {
			whole, fraction = text[:i], text[i+1:]
		} else {
			amount.Mark = OtherMark(amount.Mark) // 1,234,567
		}
	}
	digits, ok := ungroup(whole)
	if !ok || fraction != "" && !IsDigits(fraction) || strings.Contains(exponent, "_") {
		return Amount{}, errNotNumber
	}
	amount.Value, err = strconv.ParseFloat(sign+digits+"."+fraction+exponent, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return Amount{}, errNotNumber
	case err != nil:
		return Amount{}, errTooLarge
	case amount.Value == 0 && strings.ContainsAny(text, "123456789"):
		return Amount{}, errTooSmall
	case amount.Value == 0:
		amount.Value = 0 // not −0
	case len(fraction) == 3 && exponent == "" && isLeadingGroup(whole):
		amount.Ambiguous = true
		amount.Thousands, err = strconv.ParseFloat(sign+whole+fraction, 64)
	}
	return amount, err
}

// OtherMark returns the point for the comma and the comma for the point.
func OtherMark(mark byte) byte { return '.' + ',' - mark }

// ungroup removes one kind of separator from between groups of three digits.
func ungroup(whole string) (digits string, ok bool) {
	i := strings.IndexAny(whole, ".,' ")
	if i < 0 {
		return whole, whole == "" || IsDigits(whole)
	}
	if !isLeadingGroup(whole[:i]) {
		return "", false
	}
	for rest := whole[i:]; rest != ""; rest = rest[4:] {
		if len(rest) < 4 || rest[0] != whole[i] || !IsDigits(rest[1:4]) {
			return "", false
		}
	}
	return strings.ReplaceAll(whole, whole[i:i+1], ""), true
}

func isLeadingGroup(text string) bool { return len(text) <= 3 && IsDigits(text) && text[0] != '0' }

// Unit is a unit of time, as its length in seconds. 0 is no unit.
type Unit float64

const (
	Second Unit = 1
	Minute Unit = 60
	Hour   Unit = 60 * 60
	Day    Unit = clock.SecondsPerDay
)

const millisecond = Second / 1000 // which no instance has

var (
	unitSymbols = map[Unit]string{Second: "s", Minute: "min", Hour: "h", Day: "d"}
	unitNames   = map[Unit]string{millisecond: "milliseconds", Second: "seconds", Minute: "minutes", Hour: "hours", Day: "days"}
)

// Symbol returns the unit as an instance writes it, and Name as a sentence does.
func (u Unit) Symbol() string { return unitSymbols[u] }
func (u Unit) Name() string   { return unitNames[u] }

// unitOf returns the shortest unit among some classes, in which the units follow each other.
func unitOf(classes Class) Unit {
	for i, unit := range [...]Unit{millisecond, Second, Minute, Hour, Day} {
		if classes&(milliseconds<<i) != 0 {
			return unit
		}
	}
	return 0
}

// In converts a value from the unit u to another. It multiplies or divides by a
// whole number, so that 90 seconds are exactly 1.5 minutes.
func (u Unit) In(target Unit, value float64) float64 {
	if u < target {
		return value / float64(target/u)
	}
	return value * float64(u/target)
}

// ParseUnit reads a unit of time that stands alone, perhaps in brackets. It
// returns 0 for any other text, such as the capital letters of 3M and 2D.
func ParseUnit(text string) Unit {
	text = strings.Trim(text, "()[]. ")
	switch {
	case text == "M" || text == "D" || len(text) > 24:
		return 0
	case text == "時間" || text == "시간" || text == "час": // hours after a number, and "time" in a label
		return Hour
	}
	return unitOf(vocabulary().exact[Fold(text)].any())
}

// scanClock reads 1:30 as 90 minutes and 0:01:30.5 as 90.5 seconds.
func scanClock(text string) (Amount, error) {
	parts := strings.SplitN(text, ":", 4)
	if len(parts) > 3 {
		return Amount{}, errNotNumber
	}
	amount := Amount{Unit: [...]Unit{2: Minute, 3: Second}[len(parts)], Colons: len(parts) - 1, Clock: true}
	for i, part := range parts {
		x, ok := scanPlain(strings.Replace(part, ",", ".", 1))
		isSixtieths := leadingDigits(part) == 2 && x.Value < 60
		if !ok || x.Mark != 0 && i < len(parts)-1 || i > 0 && !isSixtieths {
			return Amount{}, errNotNumber
		}
		amount.Value = amount.Value*60 + x.Value
	}
	return amount, nil
}

// nextShorter is the unit of a last number that has none, as in 1h30.
var nextShorter = map[Unit]Unit{Day: Hour, Hour: Minute, Minute: Second}

// scanParts reads numbers with ever shorter units, such as "1h30", "1d 6h" or
// "2m30s", in the unit of the last part.
func scanParts(text string) (sum Amount, err error) {
	for text != "" {
		rest := strings.TrimLeft(text, "0123456789., ")
		after := strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsLetter(r) || r == '.' })
		unit, implied := ParseUnit(rest[:len(rest)-len(after)]), rest == ""
		if implied {
			unit = nextShorter[sum.Unit]
		}
		if unit == 0 || sum.Unit != 0 && unit >= sum.Unit {
			return Amount{}, errNotNumber
		}
		number, err := scanDecimal(strings.TrimSpace(text[:len(text)-len(rest)]))
		overflows := implied && number.Value >= sum.Unit.In(unit, 1)
		if err != nil || overflows || number.Ambiguous && number.Mark == ',' {
			return Amount{}, errNotNumber
		}
		if unit == Day {
			sum.Days = number.Value
		}
		sum.Value, sum.Unit, sum.Clock, text = sum.Unit.In(unit, sum.Value)+number.Value, unit, implied, after
	}
	return sum, nil
}
