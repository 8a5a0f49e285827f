package typed

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
	"unicode"

	"speedshop/solver/clock"
	"speedshop/solver/internal/cell"
)

// These functions read the lists of a working week as people type them, and return
// them as an instance spells them. Empty text is an empty list.

// rangeMarks gives every way to write a range one mark, and every list one separator.
var rangeMarks = strings.NewReplacer(" - ", "~", "..", "~", " to ", "~", " until ", "~", " through ", "~", "〜", "~", " ~ ", "~",
	";", ",", " and ", ",", "&", ",", "、", ",")

func listItems(text string) (items []string) {
	for item := range strings.SplitSeq(rangeMarks.Replace(tidy(strings.ReplaceAll(text, "\n", ","))), ",") {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// dashedItems is for lists whose members hold no dash or space, so that a dash
// marks a range, and a space may separate as a comma does.
func dashedItems(text string) (items []string) {
	text = strings.NewReplacer("-", "~", "/", " ").Replace(strings.Join(listItems(text), " "))
	text = strings.Join(timeWords(strings.ReplaceAll(text, "~", " ~ ")), " ")
	return strings.Fields(strings.ReplaceAll(text, " ~ ", "~"))
}

// ParseHours reads the periods of a working day.
func ParseHours(text string) (hours []string, err error) {
	previousEnd := 0.0
	for _, item := range dashedItems(strings.ReplaceAll(withoutBrackets.Replace(text), "+", " +")) {
		if item == "+1d" && len(hours) > 0 {
			hours[len(hours)-1] += " +1d"
			continue
		}
		first, last, _ := strings.Cut(item, "~")
		from, fromOK := parseTimeOfDay(first)
		to, toOK := parseTimeOfDay(last)
		if !fromOK || !toOK {
			return nil, errors.New("write periods such as 08:00-12:00, 12:30-16:00")
		}
		if mayBeAfternoon(first, from) && strings.HasSuffix(last, "pm") && from+12*hour < to { // 1-5pm
			from += 12 * hour
		}
		switch {
		case mayBeAfternoon(first, from) && from < previousEnd && previousEnd <= from+12*hour && mayBeAfternoon(last, to):
			return nil, fmt.Errorf("ambiguous: write %s or %s", spellPeriod(from+12*hour, to+12*hour), spellPeriod(from, to))
		case mayBeAfternoon(last, to) && to <= from && from < to+12*hour && from < 13*hour:
			return nil, fmt.Errorf("ambiguous: write %s or %s", spellPeriod(from, to+12*hour), spellPeriod(from, to))
		}
		hours, previousEnd = append(hours, spellPeriod(from, to)), to
	}
	_, err = clock.New(1, 0, clock.Week{Hours: hours})
	if fault, ok := errors.AsType[*clock.Error](err); ok {
		err = errors.New(fault.Reason)
	}
	return hours, err
}

// mayBeAfternoon reports whether a time could be on the twelve-hour clock, as 5 and 4:30 could and 05:00 could not.
func mayBeAfternoon(word string, seconds float64) bool {
	return seconds < 12*hour && word[0] != '0' && !strings.ContainsFunc(word, unicode.IsLetter)
}

func spellPeriod(from, to float64) string {
	return spellTimeOfDay(math.Mod(from, day)) + "-" + spellTimeOfDay(to)
}

var namedDays = strings.NewReplacer("weekdays", "mon-fri", "weekends", "sat-sun", "weekend", "sat-sun", "every day", "mon-sun", "daily", "mon-sun", "all", "mon-sun")

// ParseDays returns the working days from Monday on.
func ParseDays(text string) (days []string, err error) {
	var worked [7]bool
	for _, item := range dashedItems(namedDays.Replace(tidy(text))) {
		first, last, isRange := strings.Cut(strings.ReplaceAll(item, ".", ""), "~")
		if !isRange {
			last = first
		}
		from, fromOK := parseWeekday(first)
		to, toOK := parseWeekday(last)
		if !fromOK || !toOK {
			return nil, errors.New("write days such as mon-fri, or mon, wed, sat")
		}
		for worked[to] = true; from != to; from = (from + 1) % 7 {
			worked[from] = true
		}
	}
	for d := time.Monday; d < time.Monday+7; d++ {
		if worked[d%7] {
			days = append(days, clock.DayName(d%7))
		}
	}
	return days, nil
}

// ParseClosed returns the dates without work in order. Those with no year lie near the start.
func ParseClosed(text, startDate string) (dates []string, err error) {
	start, _ := time.Parse(time.DateOnly, startDate)
	for _, item := range dateItems(text) {
		from, to, err := readDates(item, start)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", cell.Quote(strings.Replace(item, "~", " to ", 1)), err)
		}
		for ; !from.After(to); from = from.AddDate(0, 0, 1) {
			if dates = append(dates, from.Format(time.DateOnly)); len(dates) > clock.MaxClosed {
				return nil, errors.New("must number at most 1,000 dates")
			}
		}
	}
	slices.Sort(dates)
	return slices.Compact(dates), nil
}

// dateItems keeps the commas of "Mon, Jan 11, 2027" inside its item, and lets spaces
// separate dates that are all figures.
func dateItems(text string) (items []string) {
	afterWeekday := false
	for _, item := range listItems(text) {
		_, isWeekday := parseWeekday(item)
		isYear := len(item) >= 4 && cell.IsDigits(item[:4]) && (len(item) == 4 || item[4] == '~')
		switch _, err := parseDate(item, EitherFirst); {
		case len(items) > 0 && (afterWeekday || isYear):
			items[len(items)-1] += " " + item
		case err != nil && !strings.ContainsFunc(item, unicode.IsLetter):
			items = append(items, strings.Fields(strings.NewReplacer(" ~", "~", "~ ", "~").Replace(item))...)
		default:
			items = append(items, item)
		}
		afterWeekday = isWeekday
	}
	return items
}

// readDates reads one date, or a range such as "24 dec~2 jan" or "24-26 dec".
func readDates(item string, start time.Time) (from, to time.Time, err error) {
	first, last, isRange := strings.Cut(item, "~")
	if !isRange {
		if from, err = readDate(item, start); err == nil || strings.Count(item, "-") != 1 {
			return from, from, err
		}
		first, last, _ = strings.Cut(item, "-")
	}
	if _, month, _ := strings.Cut(last, " "); cell.IsDigits(first) {
		first += " " + month
	}
	if from, err = readDate(first, start); err != nil {
		return from, to, err
	}
	if to, err = readDate(last, from); err == nil && to.Before(from) {
		err = errors.New("ends before it begins")
	}
	return from, to, err
}
