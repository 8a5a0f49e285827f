package terms

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// On the page a date or hours bring a start with them. Their flags need --start.
var weekTerms = []Term{
	{Name: "unit", Show: func(in instance) string { return string(in.Unit) }, Read: readUnit,
		Flag: Flag{Name: "unit", Stage: UnitStage, Remove: removeUnit, Prepare: convertToUnit}},
	{Name: "start", Show: func(in instance) string { return in.Start }, Read: readStart, Echo: true,
		Flag: Flag{Name: "start", Remove: removeStart, Read: readStartFlag}},
	{Name: "date", Show: func(in instance) string { return in.Date }, Read: readDate,
		Flag: Flag{Name: "date", NeedsFile: true, Remove: removeDate, Read: readDateFlag, Warn: warnOfWeekend}},
	{Name: "hours", Show: func(in instance) string { return words.WorkingHours(*in) }, Read: readHours, Echo: true,
		Flag: Flag{Name: "hours", Stage: HoursStage, Remove: func(in instance) { in.Hours, in.HoursOn = nil, nil }, Read: readHoursFlag, Warn: warnOfSplitNight}},
	{Name: "days", Show: func(in instance) string { return words.Days(in.Days) }, Read: readDays, Echo: true,
		Flag: Flag{Name: "days", Stage: WeekStage, Remove: func(in instance) { in.Days = nil }}},
	{Name: "closed", Show: func(in instance) string { return strings.Join(in.Closed, ", ") }, Read: readClosed, Echo: true,
		Flag: Flag{Name: "closed", Stage: WeekStage, Remove: func(in instance) { in.Closed = nil }}},
}

// Each of these also removes what rests on the term.

func removeUnit(in instance) {
	in.Unit = ""
	removeStart(in)
}

func removeStart(in instance) {
	in.Start, in.Hours = "", nil
	removeDate(in)
}

func removeDate(in instance) { in.Date, in.Days, in.Closed, in.HoursOn = "", nil, nil, nil }

func readUnit(in instance, text string) error {
	in.Unit = solver.TimeUnit(text)
	if text == "" {
		removeUnit(in)
	} else if in.Unit.Seconds() == 0 {
		return errors.New("choose s, min, h or d")
	}
	return nil
}

// convertToUnit converts the numbers of a file that names another unit than the flag. The
// page only renames the unit, but to take 90 minutes for 90 hours would misread the file.
func convertToUnit(in instance, text string, isDocument bool) (remark string) {
	own, unit := in.Unit, solver.TimeUnit(text)
	if own == "" || unit.Seconds() == 0 || own == unit {
		return ""
	}
	convert := func(time float64) float64 { return time * own.Seconds() / unit.Seconds() }
	for i := range in.Jobs {
		for _, time := range Times(&in.Jobs[i]) {
			*time = convert(*time)
		}
	}
	for i, details := range in.Details { // a due time in any other form names its own unit
		if due, err := format.ParseNumber(details.Due); err == nil {
			in.Details[i].Due = strconv.FormatFloat(convert(due), 'f', -1, 64)
		}
	}
	if !isDocument { // a table says nothing of costs, so they count in the new unit
		return fmt.Sprintf("The table counts in %s: converted its work to %s.", own, unit)
	}
	// The same plan must come out at the same cost.
	perOwn := unit.Seconds() / own.Seconds()
	in.Deadline, in.ReadyA, in.ReadyB = convert(in.Deadline), convert(in.ReadyA), convert(in.ReadyB)
	in.Cost.BusyA, in.Cost.BusyB = in.Cost.BusyA*perOwn, in.Cost.BusyB*perOwn
	in.Cost.C0 *= math.Pow(perOwn, in.Cost.Q1)
	if in.Cost.PerWork {
		in.Cost.C1, in.Cost.C2 = in.Cost.C1*perOwn, in.Cost.C2*perOwn
	}
	return fmt.Sprintf("The file counts in %s: converted its work, its other times and its costs to %s.", own, unit)
}

func readStart(in instance, text string) (err error) {
	in.Start, err = unlessBlank(text, format.ParseTimeOfDay)
	if err == nil && in.Start == "" && (in.Date != "" || len(in.Hours) > 0) {
		err = errors.New("the date and the working hours need a start")
	}
	return err
}

// readStartFlag keeps the spelling, if a document can hold it.
func readStartFlag(in instance, text string) error {
	if _, ok := clock.TimeOfDay(text); ok {
		in.Start = text
		return nil
	}
	return readStart(in, text)
}

func isWeekend(date string) bool {
	t, _ := time.Parse(time.DateOnly, date)
	return t.Weekday() == time.Saturday || t.Weekday() == time.Sunday
}

// readDate takes a first date near today, and if it is a weekday, to mean a week from Monday to Friday.
func readDate(in instance, text string) error {
	const usualStart = "08:00"
	if isBlank(text) {
		removeDate(in)
		return nil
	}
	first := in.Date == ""
	if first {
		in.Date = time.Now().Format(time.DateOnly)
	}
	err := readDateFlag(in, text)
	if in.Start == "" {
		in.Start = usualStart
	}
	if first && !isWeekend(in.Date) {
		in.Days = slices.Clone(model.Weekdays[:5])
	}
	return err
}

func readDateFlag(in instance, text string) (err error) {
	in.Date, err = format.ParseDate(text, in.Date)
	return err
}

func warnOfWeekend(in instance, _ string) string {
	if len(in.Days) > 0 || isWeekend(in.Date) {
		return ""
	}
	return "Saturdays and Sundays are worked too. For a week as on the page, add --days mon-fri."
}

// readDays drops the hours of a day that is no longer worked.
func readDays(in instance, text string) (err error) {
	in.Days, err = format.ParseDays(text)
	if len(in.Days) > 0 && len(in.HoursOn) > 0 {
		in.HoursOn = maps.Clone(in.HoursOn)
		maps.DeleteFunc(in.HoursOn, func(day string, _ []string) bool { return !slices.Contains(in.Days, day) })
	}
	return err
}

func readClosed(in instance, text string) (err error) {
	if in.Date == "" && !isBlank(text) {
		return format.ErrNeedsDate
	}
	in.Closed, err = format.ParseClosed(text, in.Date)
	return err
}

// readHours keeps a night shift whole, and lets the work start with the first period if there is no start yet.
func readHours(in instance, text string) error {
	err := setHours(in, text, model.WholeNights)
	hours := in.Hours
	date, _ := time.Parse(time.DateOnly, in.Date)
	if own, differs := in.HoursOn[clock.DayName(date.Weekday())]; differs {
		hours = own
	}
	if len(hours) > 0 && in.Start == "" {
		in.Start, _, _ = strings.Cut(hours[0], "-")
	}
	return err
}

// readHoursFlag gives each period without "+1d" to the day on which it begins.
func readHoursFlag(in instance, text string) error { return setHours(in, text, slices.Clone) }

func warnOfSplitNight(in instance, _ string) string {
	period, found := model.SplitNight(*in)
	if !found {
		return ""
	}
	return period + " is worked on the morning of each working day. For the morning after it, as on the page, write " + period + " +1d."
}

// setHours reads "8-16", or hours by day such as "Mon-Thu 7-12, 12:30-15:30; Fri 7-13", whose
// days become the working days. In "8-16; Fri 8-12" the other working days stay as they are.
func setHours(in instance, text string, interpret func([]string) []string) error {
	parts := splitAtDays(text)
	if last := len(parts) - 1; last > 0 && parts[last] == "" && parts[0] != "" { // as in "8-16 Mon-Thu; 8-12 Fri"
		parts = append([]string{""}, parts[:last]...)
		for i := 1; i < len(parts); i += 2 {
			parts[i], parts[i+1] = parts[i+1], parts[i]
		}
	}
	usual, err := format.ParseHours(parts[0])
	if err != nil {
		return err
	}
	byDay := map[string][]string{}
	for pair := range slices.Chunk(parts[1:], 2) {
		days, daysErr := format.ParseDays(pair[0])
		hours, hoursErr := format.ParseHours(pair[1])
		if err := cmp.Or(daysErr, hoursErr); err != nil {
			return err
		}
		if len(hours) == 0 {
			return errors.New("write days and their hours, such as Mon-Thu 7-16; Fri 7-13")
		}
		for _, day := range days {
			byDay[day] = interpret(hours)
		}
	}
	in.Hours, in.HoursOn = interpret(usual), nil
	if len(byDay) == 0 {
		return nil
	}
	if in.Date == "" {
		return fmt.Errorf("naming days %w", format.ErrNeedsDate)
	}
	setHoursByDay(in, byDay)
	return nil
}

// setHoursByDay takes the commonest hours for the usual ones, unless the instance has some.
func setHoursByDay(in instance, byDay map[string][]string) {
	var days []string
	hasUsual, counts := len(in.Hours) > 0, map[string]int{}
	count := func(hours []string) int { return counts[strings.Join(hours, ",")] }
	for _, day := range model.Weekdays {
		hours, named := byDay[day]
		if named || hasUsual && (len(in.Days) == 0 || slices.Contains(in.Days, day)) {
			days = append(days, day)
		}
		if named && !hasUsual {
			counts[strings.Join(hours, ",")]++
		}
		if count(hours) > count(in.Hours) {
			in.Hours = hours
		}
	}
	in.Days = days
	maps.DeleteFunc(byDay, func(_ string, hours []string) bool { return slices.Equal(hours, in.Hours) })
	if len(byDay) > 0 {
		in.HoursOn = byDay
	}
}

// splitAtDays cuts a text into hours and days by turns. It begins and ends with hours, which may be empty.
func splitAtDays(text string) (parts []string) {
	hours := func(text string) string { return strings.Trim(text, " .,:;\n") }
	done, next := 0, 0 // how far the parts go, and where the search for a word goes on
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		begin := next + strings.Index(text[next:], word)
		next = begin + len(word)
		if days, _ := format.ParseDays(word); len(days) == 0 {
			continue
		}
		if between := text[done:begin]; len(parts) > 0 && !strings.ContainsFunc(between, unicode.IsDigit) {
			parts[len(parts)-1] += between + word
		} else {
			parts = append(parts, hours(between), word)
		}
		done = next
	}
	return append(parts, hours(text[done:]))
}
