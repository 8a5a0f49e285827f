package draft

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format"
	"speedshop/web/internal/model"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// typeClock changes the unit, the start or the working week. Text that was refused
// gets another try, since it may have lacked just that.
func (d *Draft) typeClock(t Typed) {
	before := d.Instance
	d.typeWeek(t)
	if d.typed[t.Field].Problem != "" {
		return
	}
	for _, name := range ClockTerms {
		follows := slices.Index(ClockTerms, name) > slices.Index(ClockTerms, t.Name)
		needsTyped := follows && (t.Name == Unit || name == Days || name == Closed)
		switch entry := d.typed[Term(name)]; {
		case name == t.Name || entry.Problem == "":
		case t.Text == "" && needsTyped:
			delete(d.typed, Term(name)) // it has gone with what it needs
		default:
			d.typeWeek(Typed{Term(name), entry.Text})
		}
	}
	// Valid text such as "8h" may now read otherwise, so those fields show their values again.
	maps.DeleteFunc(d.typed, func(f Field, entry Entry) bool { return entry.Problem == "" && f != t.Field })
	d.convertTerms(before)
	if remark := d.typed[Term(Deadline)].Remark; remark != "" { // the deadline's field may be out of sight
		d.typed[t.Field] = Entry{Text: t.Text, Remark: strings.TrimSpace(d.typed[t.Field].Remark + " " + remark)}
	}
	var again []Typed
	for _, f := range d.Problems() {
		if !slices.Contains(ClockTerms, f.Name) {
			again = append(again, Typed{f, d.typed[f].Text})
		}
	}
	*d = d.Type(again...)
}

// typeWeek types one of the [ClockTerms], and lets a start that nobody has typed follow the hours.
func (d *Draft) typeWeek(t Typed) {
	start := d.Start
	d.startAssumed = t.Name != Start && (d.startAssumed || start == "")
	if t.Name == Hours && d.startAssumed && strings.TrimSpace(t.Text) != "" {
		d.Start = ""
	}
	d.typeTerm(t)
	if d.typed[t.Field].Problem != "" {
		d.Start = start
	}
}

// convertTerms keeps what the terms meant under the clock that the draft had before: moments
// stay on the clock, and hourly costs hourly. The jobs' times keep their numbers, since
// the unit says what those numbers mean.
func (d *Draft) convertTerms(before solver.Instance) {
	c := newClockChange(before, d.Instance)
	var remark string
	d.Deadline, remark = c.deadline(d.Deadline)
	if remark != "" && d.typed[Term(Deadline)].Problem == "" {
		d.typed[Term(Deadline)] = Entry{Text: termNamed[Deadline].Show(&d.Instance), Remark: remark}
	}
	d.editor.Deadline, _ = c.deadline(d.editor.Deadline)
	d.ReadyA, d.ReadyB = c.ready(d.ReadyA), c.ready(d.ReadyB)
	if c.old != nil {
		*d = d.mapDues(c.dueOnClock)
	}
	// Without a unit, a cost is asked for per unit of time, and then becomes that of an hour.
	ratio := terms.UnitsPerHour(d.Unit) / terms.UnitsPerHour(before.Unit)
	d.Cost, d.editor.Cost = convertRates(d.Cost, ratio), convertRates(d.editor.Cost, ratio)
}

// convertRates converts the costs of a unit of time to a unit that is so many times shorter.
func convertRates(cost solver.Cost, ratio float64) solver.Cost {
	rates := []*float64{&cost.BusyA, &cost.BusyB}
	if cost.PerWork {
		rates = append(rates, &cost.C1, &cost.C2)
		if cost.Q1 == 1 {
			rates = append(rates, &cost.C0)
		}
	}
	for _, rate := range rates {
		if *rate != 0 {
			*rate = clampAmount(*rate / ratio)
		}
	}
	return cost
}

const hour, day = 60 * 60, clock.SecondsPerDay

// clockChange carries times from one unit, start and working week to another. With a
// start on both sides a time is a moment on the clock, and otherwise a length. It
// goes by the two instances alone, so that it does the same after a reload.
type clockChange struct {
	from, to solver.Instance
	old, new *clock.Clock // both nil unless moments are to be kept
	offset   float64      // the seconds from the new start's midnight to the old one's
}

func newClockChange(from, to solver.Instance) clockChange {
	c := clockChange{from: from, to: to}
	old, hadClock := from.Clock()
	next, hasClock := to.Clock()
	if !hadClock || !hasClock || sameCalendar(from, to) {
		return c
	}
	c.old, c.new = old, next
	// Without dates the new start is on the same day, unless it is a short way across midnight.
	was, _ := from.StartSeconds()
	now, _ := to.StartSeconds()
	switch midnight, _ := old.Date(0); {
	case from.Date != "" && to.Date != "":
		c.offset = next.Wall(midnight)
	case now-was <= -12*hour:
		c.offset = -day
	case now-was >= 18*hour:
		c.offset = day
	}
	return c
}

func sameCalendar(a, b solver.Instance) bool {
	return a.Start == b.Start && a.Date == b.Date && model.SameWeek(a, b)
}

func (c clockChange) length(t float64) float64 {
	if c.from.Unit == c.to.Unit {
		return t
	}
	return words.Round(t*model.UnitRatio(c.from.Unit, c.to.Unit), 15)
}

// toMicroseconds takes away the error that converting a working time adds.
func toMicroseconds(wall float64) float64 { return math.Round(wall*1e6) / 1e6 }

// ClampTime returns the nearest length of time that an instance can hold, which for less than the least is 0.
func ClampTime(t float64) float64 {
	if t < 1e-9 {
		return 0
	}
	return min(t, 1e15)
}

// ready carries the time until which a machine is busy. One that has passed is 0.
func (c clockChange) ready(t float64) float64 {
	if c.old == nil || t == 0 {
		return ClampTime(c.length(t))
	}
	return ClampTime(c.new.Working(toMicroseconds(c.old.End(t)) + c.offset))
}

// deadline carries a deadline, and says so if it could not stay where it was. One
// that the start has passed goes to the next day on which it lies ahead.
func (c clockChange) deadline(t float64) (carried float64, remark string) {
	if t == 0 {
		return 0, ""
	}
	if c.old == nil {
		return clampAmount(c.length(t)), ""
	}
	was := toMicroseconds(c.old.End(t))
	wall, first := was+c.offset, c.new.Start(0)
	passed := wall <= first
	// Without dates, a deadline within a day is the next such time, as when it is typed.
	oldStart, _ := c.from.StartSeconds()
	undated := c.from.Date == "" && c.to.Date == ""
	followsStart := undated && was-oldStart <= day && c.from.Start != c.to.Start
	if passed || followsStart {
		wall += (math.Floor((first-wall)/day) + 1) * day
	}
	carried = clampAmount(c.new.Working(wall))
	switch before, now := words.Moment(c.from, t), words.Moment(c.to, carried); {
	case passed:
		remark = "The start has moved past the deadline, which is now the next such time: " + now + "."
	case math.Abs(c.new.End(carried)-wall) > 1:
		remark = before + " is now outside the working hours, so the work must end by " + now + "."
	}
	return carried, remark
}

// due rewrites a due time whose text would now name another moment.
func (c clockChange) due(text string) string {
	was, err := format.ParseMoment(text, c.from)
	if err != nil {
		return text
	}
	if now, err := format.ParseMoment(text, c.to); err == nil && math.Abs(now-was-c.offset) < 1e-3 {
		return text
	}
	if exact := terms.ExactTime(c.new, was+c.offset); format.CheckDue(exact) == nil {
		return exact
	}
	return text
}

// dueOnClock is due, but lets numbers and durations move with the start that they count from.
func (c clockChange) dueOnClock(text string) string {
	if _, _, err := format.ParseDeadline(text, solver.Instance{Unit: c.from.Unit}); err == nil && !strings.Contains(text, ":") {
		return text
	}
	return c.due(text)
}

// AdvanceTo moves the start to a later moment, which is typed as a deadline is, and
// returns the working time that has passed by then. The deadline, the ready times and
// all due times stay where they are. A deadline that has passed is dropped.
func (d Draft) AdvanceTo(text string) (moved Draft, passed float64, err error) {
	before := d.Instance
	if terms.NamesTheStart(&before, text) {
		text = "0"
	}
	passed, err = format.ParseDue(text, before)
	if err != nil {
		return d, 0, err
	}
	if passed < 0 {
		return d, 0, errors.New("that is before the plan starts")
	}
	d.startAssumed = false
	d = d.withoutText(Start, Date, Deadline, Ready.Of(solver.MachineA), Ready.Of(solver.MachineB))
	for _, t := range [...]*float64{&d.Deadline, &d.editor.Deadline, &d.ReadyA, &d.ReadyB} {
		*t = words.Round(*t-passed, 12)
		if *t < 1e-9 {
			*t = 0
		}
	}
	if old, ok := before.Clock(); ok {
		wall, _ := format.ParseMoment(text, before)
		midnight := math.Floor(math.Round(wall)/day) * day
		if date, dated := old.Date(midnight); dated {
			d.Date = date.Format(time.DateOnly)
		}
		d.Start = terms.TimeOfDay(wall)
		if err := d.Validate(); err != nil {
			return d, 0, err
		}
		c := clockChange{from: before, to: d.Instance, old: old, offset: -midnight}
		c.new, _ = d.Clock()
		d = d.mapDues(c.due)
	} else {
		d = d.mapDues(func(text string) string {
			if due, err := format.ParseDue(text, before); err == nil {
				return terms.Scaled(due-passed, 1)
			}
			return text
		})
	}
	if before.Deadline != 0 && d.Deadline == 0 {
		d = d.Asking(Shortest, 0)
	}
	return d, passed, nil
}
