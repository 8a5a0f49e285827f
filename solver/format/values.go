package format

import (
	"speedshop/solver"
	"speedshop/solver/format/internal/route"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

// ParseNumber reads one typed number, with a decimal point or comma and with or
// without thousands separators: 1.5, 1,5, 1e3, 1 234,5 or a half-typed "1,".
// It refuses 1,234, which has two readings, and durations. It checks no range
// but that of a float64.
func ParseNumber(text string) (float64, error) { return cell.ParseNumber(text) }

// ParseRoute reads a route as people write it: flow, F, AB, A→B, A->B or
// nothing; reverse, BA or B→A; open, O, any or either.
func ParseRoute(text string) (solver.Route, error) { return route.Parse(text) }

// ParseWork reads a typed length of time, such as work, a setup or a wait: a plain
// number of the unit, or a duration such as 1.5h, 1h30 or 1:30. It checks no range.
func ParseWork(text string, unit solver.TimeUnit) (float64, error) {
	return typed.ParseWork(text, cell.Unit(unit.Seconds()))
}

// ParseSpeed reads one typed speed, as a number such as 0.8 or as a percentage
// of normal speed such as 80%. The result is above 0.
func ParseSpeed(text string) (float64, error) { return typed.ParseSpeed(text) }

// ParseLevels reads a machine's gears, such as "0.8; 1; 1.15", "80%, 100%" or
// "80/100/115%", where the last sign serves for all. A comma between two digits is a
// decimal mark if something else separates the gears and none has a point.
func ParseLevels(text string) (levels []float64, err error) { return typed.ParseLevels(text) }

// Money is a typed cost or budget.
type Money struct {
	Amount   float64
	Currency string          // as it was typed, if it was
	Per      solver.TimeUnit // of a rate such as 38/h, and otherwise empty
}

// ParseMoney reads a number with what people type beside a cost: 38, €38, 38 EUR/h
// or $0.50 per minute. It checks no range.
func ParseMoney(text string) (Money, error) {
	amount, currency, per, err := typed.ParseMoney(text)
	return Money{amount, currency, solver.TimeUnit(per.Symbol())}, err
}

// ParseDate reads a typed date, such as 2027-01-11, 11.1.2027, 11 Jan 2027 or
// Mon 11 Jan, and returns it as "2027-01-11". It refuses 1/2/2027, which has two
// readings. A date with no year is taken from three months before to nine months
// after near, which is a date as returned, or empty if there is none.
func ParseDate(text, near string) (string, error) { return typed.ParseDate(text, near) }

// ParseTimeOfDay reads a typed time of day, such as 22:00, 10pm, 6, 6.00, 0600 or
// 6h30, and returns it as an instance's Start is spelt: "22:00".
func ParseTimeOfDay(text string) (string, error) { return typed.ParseTimeOfDay(text) }

// MayBeTimeOfDay reports whether a plain number, such as 0600, 6.00 or 6,00, is also a
// usual way to write a time of day, and returns that as "06:00".
func MayBeTimeOfDay(text string) (clock string, ok bool) { return typed.MayBeTimeOfDay(text) }

// ParseHours reads the periods of a working day, such as "8-12, 12:30-16" or
// "10pm to 6am", each of which "+1d" may follow. It refuses "9-5", which could end at
// 05:00 as well as at 17:00.
func ParseHours(text string) (hours []string, err error) { return typed.ParseHours(text) }

// ParseDays reads the working days, such as "mon-fri" or "Sun to Thu, Sat". It
// returns them from Monday on.
func ParseDays(text string) (days []string, err error) { return typed.ParseDays(text) }

// ParseClosed reads dates without work, such as "2027-01-11, 24 Dec to 2 Jan", each
// as [ParseDate] does near the date of the start. It returns them in order.
func ParseClosed(text, startDate string) (dates []string, err error) {
	return typed.ParseClosed(text, startDate)
}

// DeadlineForm says how [ParseDeadline] understood a text.
type DeadlineForm uint8

const (
	PlainNumber = DeadlineForm(typed.PlainNumber) // 480, in the instance's own unit
	Duration    = DeadlineForm(typed.Duration)    // 8h or 1h30; also 8:00 if the instance has no start
	ClockTime   = DeadlineForm(typed.ClockTime)   // 14:00, 2pm, 06:00 +1d, Fri 16:00 or 2027-01-11
)

// A time that is well written, but cannot be placed without more of the instance,
// gives an error that [errors.Is] one of these.
var (
	ErrNeedsUnit  = typed.ErrNeedsUnit
	ErrNeedsStart = typed.ErrNeedsStart
	ErrNeedsDate  = typed.ErrNeedsDate
)

// ParseDeadline reads a typed deadline, and returns it as working time in the
// instance's unit. Of the instance it reads only the unit, the start and the week.
//
// A duration needs a unit, and a clock time a start as well. With a start, h:mm
// is a clock time, the next such after work begins, and "+1d" after it names the
// day after the start's. Without a start, h:mm is a duration. A weekday or a date
// needs the date of the start, and with no time of day it means that day's end.
//
// The result is above 0.
func ParseDeadline(text string, in solver.Instance) (float64, DeadlineForm, error) {
	deadline, form, err := timelineOf(in).Deadline(text)
	return deadline, DeadlineForm(form), err
}

// ParseDue reads a due time as [ParseDeadline] reads a deadline, but it may lie at
// or before the start. A job is late if it ends after the result, and by the
// working time between the two.
func ParseDue(text string, in solver.Instance) (float64, error) {
	due, _, err := timelineOf(in).Working(text)
	return due, err
}

// ParseMoment reads what [ParseDue] does, and returns it as a wall time of the
// instance's Clock. A time outside the working hours stays where it is.
func ParseMoment(text string, in solver.Instance) (wall float64, err error) {
	return timelineOf(in).Moment(text)
}

// CheckDue reports whether a text has the form of a due time, whatever the instance
// still lacks to place it. A document holds no other text as a due time.
func CheckDue(text string) error { return typed.CheckTime(text) }

// DueTimes is [solver.Instance.DueTimes].
func DueTimes(in solver.Instance) ([]float64, error) { return in.DueTimes() }

func timelineOf(in solver.Instance) typed.Timeline {
	c, _ := in.Clock()
	return typed.Timeline{Unit: cell.Unit(in.Unit.Seconds()), Clock: c}
}
