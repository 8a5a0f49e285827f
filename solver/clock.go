package solver

import (
	"math"
	"slices"

	"speedshop/solver/clock"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

// TimeUnit is the unit in which an instance counts work and time: "s", "min",
// "h" or "d". The empty unit stands for plain numbers.
type TimeUnit string

// Seconds returns the length of the unit, or 0 if it is empty or unknown.
func (u TimeUnit) Seconds() float64 {
	switch u {
	case "s":
		return 1
	case "min":
		return 60
	case "h":
		return 60 * 60
	case "d":
		return clock.SecondsPerDay
	}
	return 0
}

// StartSeconds returns how many seconds after midnight the work starts. It
// reports false unless the instance has a Unit, and a Start such as "6:00",
// "06:00" or "06:00:30".
func (in Instance) StartSeconds() (seconds float64, ok bool) {
	if in.Start == "" || in.Unit.Seconds() == 0 {
		return 0, false
	}
	return clock.TimeOfDay(in.Start)
}

// Clock returns the map between the instance's working time and the clock on the
// wall. It reports false unless the instance has a start and a valid working week.
// Making it reads all the closed dates, so keep it for the length of a loop.
func (in Instance) Clock() (c *clock.Clock, ok bool) {
	start, ok := in.StartSeconds()
	if !ok {
		return nil, false
	}
	c, err := clock.New(in.Unit.Seconds(), start, in.week())
	return c, err == nil
}

func (in Instance) week() clock.Week {
	return clock.Week{Date: in.Date, Hours: in.Hours, Days: in.Days, Closed: in.Closed, HoursOn: in.HoursOn}
}

// DueTimes returns each job's due time in working time, or nil if no job has one.
// A job is late if it ends after that time, which may lie at or before the start.
// A date or a weekday without a time of day means that day's end.
//
// A job with no due time gets +Inf. So does one whose due time cannot be read, or
// cannot be placed for want of a unit, a start or a date. The first such job is
// named in an [*InputError] with the Field "due", which is joined with its cause.
func (in Instance) DueTimes() ([]float64, error) {
	details := in.Details[:min(len(in.Details), len(in.Jobs))]
	if !slices.ContainsFunc(details, func(d Details) bool { return d.Due != "" }) {
		return nil, nil
	}
	c, _ := in.Clock()
	timeline := typed.Timeline{Unit: cell.Unit(in.Unit.Seconds()), Clock: c}
	due := slices.Repeat([]float64{math.Inf(1)}, len(in.Jobs))
	known := map[string]float64{"": math.Inf(1)} // many jobs share a due time
	var firstErr error
	for i, d := range details {
		if t, found := known[d.Due]; found {
			due[i] = t
			continue
		}
		t, _, err := timeline.Working(d.Due)
		if err == nil {
			due[i] = t
		} else if firstErr == nil {
			firstErr = dueError{in.inJob(i, invalid("due", "is %.40q, but %v", d.Due, err)), err}
		}
		if len(known) < 1<<12 {
			known[d.Due] = due[i]
		}
	}
	return due, firstErr
}

type dueError struct {
	*InputError
	cause error
}

func (e dueError) Unwrap() []error { return []error{e.InputError, e.cause} }
