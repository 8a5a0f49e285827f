package workbook

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"speedshop/solver/clock"
	"speedshop/solver/internal/cell"
)

// style is how a number is shown. A cell that shows 1:30 stores 0.0625 days,
// and one that shows a date stores a count of days: neither is plain work.
type style struct {
	kind kind
	unit string // that is shown after a plain number
	// pattern is a format of zeros and text, such as "WO-"0000 or 0.00, with \x00 for each zero.
	// Where it has no zeros, but # or General, one stands for the whole number.
	pattern string
}

type kind uint8

const (
	plain kind = iota
	date
	dateAndTime
	dateOrTime     // depending on the language of the spreadsheet
	clockMinutes   // h:mm
	clockSeconds   // h:mm:ss or mm:ss
	elapsedMinutes // [m]
	elapsedSeconds // [s]
)

// builtIn lists the formats that a workbook names only by number (ECMA-376,
// 18.8.30). Those from 27 to 36 and 50 to 58 are East Asian, and the later ones Thai.
var builtIn = map[kind][]int{
	date:         {14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81},
	dateAndTime:  {22, 77},
	dateOrTime:   {34, 35, 52, 53, 55, 56},
	clockMinutes: {18, 20, 32, 75},
	clockSeconds: {19, 21, 33, 45, 46, 47, 76, 78, 79, 80},
}

func (w *workbook) readStyles(part string) error {
	formats := map[string]style{}
	for kind, ids := range builtIn {
		for _, id := range ids {
			formats[strconv.Itoa(id)] = style{kind: kind}
		}
	}
	formats["2"] = styleOf("0.00")
	inCells := false
	return w.walk(part, nil, func(t tag) error {
		switch {
		case t.opens("numFmt"):
			formats[t.attribute("numFmtId")] = styleOf(t.attribute("formatCode"))
		case t.name == "cellXfs":
			inCells = !t.end
		case t.opens("xf") && inCells:
			w.styles = append(w.styles, formats[t.attribute("numFmtId")])
		}
		return nil
	})
}

// styleOf reads the first section of a format code, which is for positive numbers.
func styleOf(code string) style {
	var letters, literal, pattern []byte
	for i := 0; i < len(code) && code[i] != ';'; i++ {
		switch c, rest := code[i], code[i+1:]; c {
		case '\\':
			escaped := rest[:min(1, len(rest))]
			literal, pattern = append(literal, escaped...), append(pattern, escaped...)
			i++
		case '_', '*': // padding
			i++
		case '"':
			quoted, _, _ := strings.Cut(rest, `"`)
			literal, pattern, i = append(literal, quoted...), append(pattern, quoted...), i+len(quoted)+1
		case '[': // elapsed time, or else a colour, a condition or a language
			inside, _, _ := strings.Cut(rest, "]")
			i += len(inside) + 1
			if strings.Trim(inside, "hHmMsS") == "" {
				letters = append(append(letters, '['), inside...)
			}
		case '0':
			letters, pattern = append(letters, c), append(pattern, 0)
		case 'G', 'g':
			if strings.HasPrefix(strings.ToLower(rest), "eneral") {
				c, i = '#', i+len("eneral")
			}
			fallthrough
		default:
			letters, pattern = append(letters, c), append(pattern, c)
		}
	}
	code = strings.ToLower(string(letters))
	switch has := func(set string) bool { return strings.ContainsAny(code, set) }; {
	case has("yd") && has("h"):
		return style{kind: dateAndTime}
	case has("yd"):
		return style{kind: date}
	case has("s") && has("hm"):
		return style{kind: clockSeconds}
	case has("s"):
		return style{kind: elapsedSeconds}
	case has("h"):
		return style{kind: clockMinutes}
	case strings.Contains(code, "[m"):
		return style{kind: elapsedMinutes}
	case has("m") && !has("0#"): // a month
		return style{kind: date}
	case cell.ParseUnit(string(literal)) != 0:
		return style{unit: strings.TrimSpace(string(literal))}
	case len(literal) > 0 && strings.Trim(code, "#-/ ") == "" && has("#"):
		before, after, _ := strings.Cut(string(pattern), strings.Repeat("#", strings.Count(code, "#")))
		return style{pattern: before + "\x00" + after}
	case has("0") && strings.Trim(code, "0.-/ ") == "":
		return style{pattern: string(pattern)}
	}
	return style{}
}

// show returns a stored number as text that cannot be taken for another value.
func (w *workbook) show(stored string, s style) value {
	x, err := strconv.ParseFloat(stored, 64)
	mayBeDays := x >= 0 && (x < 1e5 || x < 1e7 && s.kind <= dateOrTime)
	switch {
	case err != nil || s.kind != plain && !mayBeDays:
		return value{text: stored}
	case s.kind != plain:
		return w.showDays(x, s.kind)
	case len(stored) > 15 && x >= 1e-9 && x < 1e21: // 1.1 is stored as 1.1000000000000001
		stored = decimal(x)
	}
	v := value{text: unambiguous(stored), shown: stored, unit: s.unit}
	if s.pattern != "" && x >= 0 && x < 1e15 {
		v.shown = fill(s.pattern, x)
	}
	return v.asID()
}

// asID makes text of a number that is shown padded with zeros behind a prefix, as WO-0015 is.
func (v value) asID() value {
	number := strings.TrimLeftFunc(v.shown, func(r rune) bool { return r < '0' || r > '9' })
	if prefix := v.shown[:len(v.shown)-len(number)]; len(number) > 2 && cell.IsDigits(number) && strings.ContainsFunc(prefix, unicode.IsLetter) && !strings.HasSuffix(prefix, " ") {
		v.text = v.shown
	}
	return v
}

// fill puts the digits of x in the places of a pattern's zeros, from the right.
func fill(pattern string, x float64) string {
	decimals := 0
	if _, fraction, found := strings.Cut(pattern, ".\x00"); found && strings.Contains(pattern, "\x00.") {
		decimals = 1 + strings.Count(fraction, "\x00")
	}
	digits := fmt.Sprintf("%0*.0f", strings.Count(pattern, "\x00"), math.Round(x*math.Pow10(decimals)))
	parts := strings.Split(pattern, "\x00")
	for i := len(parts) - 1; i > 1; i-- {
		parts[i], digits = digits[len(digits)-1:]+parts[i], digits[:len(digits)-1]
	}
	return parts[0] + digits + strings.Join(parts[1:], "")
}

// showDays writes a date or a time that is stored as a count of days.
func (w *workbook) showDays(days float64, k kind) value {
	// A count of days is not exact in binary. Rounding it to a microsecond keeps
	// every fraction that was typed.
	const second, minute, hour = 1e6, 60e6, 3600e6
	n := math.Round(days * clock.SecondsPerDay * second)
	twoDigits := func(x float64) string { return "0"[:1-min(1, int(x)/10)] + unambiguous(decimal(x)) }
	switch moment := time.Unix(w.epoch.Unix()+int64(math.Round(days*clock.SecondsPerDay)), 0).UTC(); {
	case k == dateAndTime:
		return value{text: strings.TrimSuffix(moment.Format(time.DateTime), ":00")}
	case k == date || k == dateOrTime && days >= 1:
		return value{text: moment.Format(time.DateOnly)}
	case k == elapsedMinutes:
		return value{text: unambiguous(decimal(n/minute)) + " min"}
	case k == elapsedSeconds:
		return value{text: unambiguous(decimal(n/second)) + " s"}
	case k == clockSeconds:
		return value{text: fmt.Sprintf("%.0f:%02d:%s", math.Floor(n/hour), int(math.Mod(n, hour)/minute), twoDigits(math.Mod(n, minute)/second))}
	}
	hours, minutes := math.Floor(n/hour), math.Mod(n, hour)/minute
	// As work, 1:30 could be minutes and seconds.
	return value{text: fmt.Sprintf("%.0fh%s", hours, twoDigits(minutes)), shown: fmt.Sprintf("%02.0f:%02d", hours, int(minutes))}
}

// showISO shows a date, a time or a duration that is stored as in ISO 8601.
// Without a format for such values, it shows all that the value holds.
func (w *workbook) showISO(stored string, k kind) value {
	days, dated, ok := w.daysOf(strings.TrimSuffix(stored, "Z"))
	seconds := math.Round(days * clock.SecondsPerDay)
	switch {
	case !ok || !(days >= 0 && days < 1e7):
		return value{text: stored}
	case k != plain:
	case dated && math.Mod(seconds, clock.SecondsPerDay) == 0:
		k = date
	case dated:
		k = dateAndTime
	case math.Mod(seconds, 60) == 0:
		k = clockMinutes
	default:
		k = clockSeconds
	}
	return w.showDays(days, k)
}

func (w *workbook) daysOf(iso string) (days float64, dated, ok bool) {
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly} {
		if t, err := time.Parse(layout, iso); err == nil {
			days = (float64(t.Unix()-w.epoch.Unix()) + float64(t.Nanosecond())/1e9) / clock.SecondsPerDay
			return days, days >= 1, true
		}
	}
	if period, rest, found := strings.Cut(iso, "D"); found { // P1DT6H. Years and months have no fixed length, unless there are none.
		period = strings.NewReplacer("P0Y0M", "", "P0Y", "", "P0M", "", "P", "").Replace(period)
		var err error
		if days, err = strconv.ParseFloat(period, 64); err != nil {
			return 0, false, false
		}
		iso = "P" + cmp.Or(rest, "T0S")
	}
	amount, err := cell.ScanAmount(strings.TrimPrefix(iso, "T"))
	return days + amount.Value*float64(amount.Unit)/clock.SecondsPerDay, false, err == nil && amount.Unit != 0
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// unambiguous writes 1.234 as 1.2340, which has no thousands.
func unambiguous(number string) string {
	if amount, _ := cell.ScanAmount(number); amount.Ambiguous {
		return number + "0"
	}
	return number
}
