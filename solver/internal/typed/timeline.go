// Package typed reads single values as a person types them: dates, times, lengths
// of time, the lists of a working week, speeds and money. An error is a short
// phrase to show beside the field. Package format documents the accepted forms.
package typed

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"speedshop/solver/clock"
	"speedshop/solver/internal/cell"
)

// A time that is well written, but cannot be placed without more of the instance,
// gives an error that [errors.Is] one of these.
var (
	ErrNeedsUnit  = errors.New("needs a time unit")
	ErrNeedsStart = errors.New("needs a start time")
	ErrNeedsDate  = errors.New("needs the date of the start")
)

// missingError is one of those errors, in words that suit its case.
type missingError struct {
	kind   error
	phrase string
}

func (e missingError) Error() string { return e.phrase }
func (e missingError) Unwrap() error { return e.kind }

// Timeline places typed times in one instance.
type Timeline struct {
	Unit  cell.Unit    // 0 for plain numbers
	Clock *clock.Clock // nil without a start
}

// Deadline is [Timeline.Working] for a time that must lie after the start.
func (l Timeline) Deadline(text string) (float64, Form, error) {
	deadline, form, err := l.Working(text)
	switch {
	case err != nil || deadline > 0:
		return deadline, form, err
	case form != ClockTime:
		return 0, form, errNotPositive
	case l.Clock.HasBreaks():
		return 0, form, errors.New("must be after the start, and leave some working time")
	}
	return 0, form, errors.New("must be after the start")
}

// Working returns a typed time as working time from the start.
func (l Timeline) Working(text string) (t float64, form Form, err error) {
	w, err := parseWhen(text, EitherFirst)
	switch {
	case err != nil || w.form == PlainNumber:
		return w.amount, w.form, err
	case w.form == Duration || w.mayBeDuration && l.Clock == nil:
		t, err = inUnit(w.amount, l.Unit)
		return t, Duration, err
	}
	wall, err := l.wall(w)
	if err != nil {
		return 0, ClockTime, err
	}
	return l.Clock.Working(wall), ClockTime, nil
}

// Moment returns a typed time as a wall time. One outside the working hours stays where it is.
func (l Timeline) Moment(text string) (wall float64, err error) {
	w, err := parseWhen(text, EitherFirst)
	switch {
	case err != nil:
		return 0, err
	case w.form == ClockTime || l.Clock == nil:
		return l.wall(w)
	}
	t, _, err := l.Working(text)
	return l.Clock.End(t), err
}

func (l Timeline) wall(w when) (float64, error) {
	var startDate time.Time
	hasDate := false
	if l.Clock != nil {
		startDate, hasDate = l.Clock.Date(0)
	}
	switch {
	case w.date != nil && !hasDate && l.Clock != nil:
		return 0, missingError{ErrNeedsDate, "a day or a date needs the date of the start: set it"}
	case w.date != nil && !hasDate:
		return 0, missingError{ErrNeedsDate, "a day or a date needs the date of the start: set it, with a time unit and a start time"}
	case l.Clock == nil && l.Unit == 0:
		return 0, missingError{ErrNeedsStart, "a clock time needs a time unit and a start time"}
	case l.Clock == nil:
		return 0, missingError{ErrNeedsStart, "a clock time needs a start time: set one, or write a duration such as 8h"}
	case w.amount > day:
		return 0, errors.New("not a time of day: write a duration such as 30h, or a later day as 06:00 +1d")
	case w.namesDay:
		return w.amount + w.daysLater*day, nil
	case w.date == nil:
		return l.next(w.amount, day), nil
	case w.date.month == 0:
		return l.next(float64(w.date.weekday-startDate.Weekday())*day+w.amount, 7*day), nil
	}
	date, err := w.date.near(startDate)
	return l.Clock.Wall(date) + w.amount, err
}

// next returns the first time after work begins, of a wall time that comes round again.
func (l Timeline) next(wall, every float64) float64 {
	return wall + every*(math.Floor((l.Clock.Start(0)-wall)/every)+1)
}

// Form says how a time was written.
type Form uint8

const (
	PlainNumber Form = iota // 480, in the instance's own unit
	Duration                // 8h or 1h30; also 8:00 if the instance has no start
	ClockTime               // 14:00, 2pm, 06:00 +1d, Fri 16:00 or 2027-01-11
)

// CheckTime reports whether a text has the form of a deadline or a due time,
// whatever an instance may lack to place it.
func CheckTime(text string) error {
	_, err := parseWhen(text, EitherFirst)
	return err
}

// TableDate returns a date in a table's cell as an instance holds it: "2027-01-11
// 14:00", or "11 Jan" if it has no year. It returns nothing for any other text.
func TableDate(text string, order DateOrder) string {
	if digits, _, _ := strings.Cut(text, " "); len(digits) == len("20270111") && strings.HasPrefix(digits, "20") && cell.IsDigits(digits) {
		text = text[:4] + "-" + text[4:6] + "-" + text[6:]
	}
	w, err := parseWhen(withoutTrimmings(text), order)
	switch {
	case err != nil || w.date == nil || w.date.month == 0:
		return ""
	case w.amount == 0 || w.amount == day: // planning systems write midnight for a date with no time
		return w.date.String()
	}
	return w.date.String() + " " + spellTimeOfDay(w.amount)
}

// withoutTrimmings drops the offset of 2027-02-15T14:00:00+01:00, whose time is the local one
// already, and a weekday in another language before a whole date, as in "Di, 16.02.2027".
func withoutTrimmings(text string) string {
	if n := len("2027-02-15T14:00:00"); len(text) == n+len("+01:00") && text[10] == 'T' && strings.Contains("+-", text[n:n+1]) {
		return text[:n]
	}
	word, rest := cutBefore(text, func(r rune) bool { return !unicode.IsLetter(r) })
	rest = strings.TrimLeft(rest, "., ")
	date, _, _ := strings.Cut(rest, " ")
	isWhole := len(date) == len("16.02.2027") && strings.Trim(date, "0123456789./-") == ""
	if _, english := parseWeekday(strings.ToLower(word)); isWhole && !english && word != "" && text[len(word):] != rest {
		return rest
	}
	return text
}

// IsDate reports whether a table's cell holds a date in any order. Codes such as 45-10-12 are none.
func IsDate(text string) bool {
	return TableDate(text, DayFirst) != "" || TableDate(text, MonthFirst) != "" || IsRecent(TableDate(text, YearFirst))
}

// IsRecent reports whether a result of [TableDate] lies in the years in which a doubtful date is believed.
func IsRecent(date string) bool { return strings.Contains(date, "-") && date > "2023" && date < "2037" }

// when is a deadline or a due time as it is written, before any instance places it.
type when struct {
	form          Form
	amount        float64 // a plain number, the seconds of a duration, or those since midnight
	mayBeDuration bool    // h:mm and nothing more
	namesDay      bool    // by daysLater, which counts from the day of the start
	daysLater     float64
	date          *partialDate
}

var withoutBrackets = strings.NewReplacer("(", " ", ")", " ")

var errNotDeadline = errors.New("write a number, a duration such as 8h, or a clock time such as 14:00, Fri 16:00 or 2027-01-11")

func parseWhen(text string, order DateOrder) (w when, err error) {
	number, numberErr := cell.ParseNumber(text)
	if numberErr == nil {
		return when{amount: number}, nil
	}
	text = tidy(text)
	if length, ok := parseLength(text); ok && length.Colons == 0 {
		return when{form: Duration, amount: length.Seconds()}, nil
	} else if ok {
		return when{form: ClockTime, amount: length.Seconds(), mayBeDuration: true}, nil
	}
	w.form = ClockTime
	rest, err := w.cutDaysLater(withoutBrackets.Replace(text))
	if err == nil {
		err = w.readDateAndTime(rest, order)
	}
	meantAsNumber := strings.Trim(text, "0123456789.,' +-") == "" && !strings.Contains(strings.TrimLeft(text, "-"), "-")
	if err == errNotDate && meantAsNumber {
		return when{}, numberErr
	} else if err == errNotDate {
		err = errNotDeadline
	}
	return w, err
}

// cutDaysLater reads "+1d", or "day 2", which is the same day. "-1d" is the day
// before the start's.
func (w *when) cutDaysLater(text string) (rest string, err error) {
	rest, later, plus := strings.Cut(text, "+")
	sign := 1.0
	if i := strings.LastIndexByte(text, '-'); !plus && i > 0 && text[i-1] == ' ' && strings.HasSuffix(text, "d") {
		rest, later, plus, sign = text[:i], text[i+1:], true, -1
	}
	count, word := cutBefore(later, unicode.IsLetter)
	first := uint64(0)
	if !plus {
		before, after, _ := strings.Cut(" "+text, " day ")
		count, after, _ = strings.Cut(after, " ")
		if count == "" {
			return text, nil
		}
		rest, first = before+" "+after, 1
	}
	days, err := strconv.ParseUint(strings.Trim(count, " ,"), 10, 32)
	if err != nil || days < first || word != "" && cell.ParseUnit(word) != cell.Day {
		return "", errors.New("write a later day as 06:00 +1d")
	}
	w.namesDay, w.daysLater = true, sign*float64(days-first)
	return rest, nil
}

// readDateAndTime reads a date, a time of day, or both in either order.
func (w *when) readDateAndTime(text string, order DateOrder) error {
	words := timeWords(text)
	w.amount = day // a day with no time means its end
	if len(words) == 0 && w.namesDay {
		return nil
	}
	date, err := parseDate(strings.Join(words, " "), order)
	for _, i := range [...]int{len(words) - 1, 0} {
		if (err != nil || w.namesDay) && len(words) > 0 && isClearlyTime(words[i], len(words) > 1 || w.namesDay) {
			w.amount, _ = parseTimeOfDay(words[i])
			if len(words) == 1 {
				return nil
			}
			date, err = parseDate(strings.Join(slices.Delete(words, i, i+1), " "), order)
			break
		}
	}
	if err != nil || w.namesDay {
		return cmp.Or(err, errNotDate)
	}
	w.date = &date
	return nil
}

// timeWords splits text so that a time of day is one word, and drops words such as "at".
func timeWords(text string) (words []string) {
	if len(text) > len("2027-01-11t") && text[10] == 't' && cell.IsDigits(text[9:10]+text[11:12]) {
		text = text[:10] + " " + text[11:]
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.ReplaceAll(text, ",", " "), "日", "日 ")) {
		switch half := strings.ReplaceAll(word, ".", ""); {
		case (half == "am" || half == "pm") && len(words) > 0:
			words[len(words)-1] += half
		case word != "at" && word != "on" && word != "by" && word != "uhr":
			words = append(words, word)
		}
	}
	return words
}

// isClearlyTime reports whether a word is a time of day and nothing else. Beside
// a day, 16.00 and 1600 are, but 16 could be the day of the month.
func isClearlyTime(word string, besideDay bool) bool {
	_, ok := parseTimeOfDay(word)
	return ok && (strings.ContainsAny(word, ":mn") || besideDay && len(word) > 2)
}
