package plot

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

const secondsPerHour = 60 * 60

// roundSteps are the round lengths of time between a second and a day, in seconds.
var roundSteps = [...]float64{1, 2, 5, 10, 15, 30, 60, 2 * 60, 5 * 60, 10 * 60, 15 * 60, 30 * 60,
	secondsPerHour, 2 * secondsPerHour, 3 * secondsPerHour, 4 * secondsPerHour, 6 * secondsPerHour, 12 * secondsPerHour}

// timeAxis draws an axis of moments: times of day if the instance has a clock,
// durations if it has a unit, and otherwise plain numbers.
func timeAxis(in solver.Instance, x scale, y float64, title string) g.Node {
	if !inHoursAndMinutes(in, x) {
		return xAxis(x, y, withUnit(in, title))
	}
	if w := newWeek(in, x); w.Clock != nil {
		return w.axis(y, title)
	}
	var ticks []tick
	unit, spacing := in.Unit.Seconds(), min(max((x.end-x.start)/13, 40), 64)
	for step := roundStep(in, (x.To-x.From)*unit*spacing/(x.end-x.start)); ; step = roundStep(in, step*1.01) {
		wider := timeTicks(in, x, step)
		if len(wider) < 2 && ticks != nil {
			break
		}
		ticks = wider
		if len(ticks) < 2 || widest(ticks)+12 <= x.pixel(ticks[1].value)-x.pixel(ticks[0].value) {
			break
		}
	}
	if start, ok := in.StartSeconds(); ok {
		if _, days := words.TimeOfDay(start+x.From*unit, false); days > 0 {
			title += " (from " + words.Day(days) + ")"
		}
	}
	return drawAxis(x, y, title, ticks)
}

// inHoursAndMinutes reports whether an axis has a unit, and is neither too long nor too short for them.
func inHoursAndMinutes(in solver.Instance, x scale) bool {
	unit := in.Unit.Seconds()
	return !x.Log && x.To*unit < 1e9 && (x.To-x.From)*unit >= max(1e-3, 1e-8*x.To*unit)
}

// withUnit adds the instance's unit of time to the title of an axis.
func withUnit(in solver.Instance, title string) string {
	if !model.HasUnit(in) {
		return title
	}
	return title + ", in " + words.UnitName(in)
}

// roundStep returns the first round length of time from so many seconds on.
func roundStep(in solver.Instance, least float64) float64 {
	if least < 1 {
		return decimalStep(least)
	}
	for _, step := range roundSteps {
		if step >= least {
			return step
		}
	}
	if in.Unit == "d" || model.HasClock(in) {
		return clock.SecondsPerDay * decimalStep(max(least/clock.SecondsPerDay, 1))
	}
	return secondsPerHour * decimalStep(least/secondsPerHour)
}

func timeTicks(in solver.Instance, x scale, step float64) (ticks []tick) {
	unit := in.Unit.Seconds()
	start, hasClock := in.StartSeconds()
	for i := math.Ceil((start+x.From*unit)/step - onTick); i <= (start+x.To*unit)/step+onTick; i++ {
		label := words.Spell(i*step, in.Unit)
		if hasClock {
			var days int
			label, days = words.TimeOfDay(i*step, step < 60)
			atMidnight := days > 0 && math.Mod(i*step, clock.SecondsPerDay) == 0
			if atMidnight || step >= clock.SecondsPerDay {
				label = words.Day(days)
			}
		}
		ticks = append(ticks, tick{(i*step - start) / unit, label})
	}
	return ticks
}

// week is an axis of working time that reads as the clock on the wall. Breaks,
// nights and days off have no width: each is one line.
type week struct {
	*clock.Clock
	in solver.Instance
	x  scale
	// What is in view, or nil where there is too much of it to draw.
	days     []clock.Day
	breaks   []clock.Break
	dayWidth float64 // of the widest day in view, in pixels
}

// The least width of a day, in pixels, at which an axis shows these.
const dayLinesFrom, dayNamesFrom, hoursFrom = 12, 46, 100

// newWeek returns no clock, and nothing to mark, for an instance whose times of day
// need no more than a start.
func newWeek(in solver.Instance, x scale) week {
	c, ok := in.Clock()
	if !ok || !c.HasBreaks() && in.Date == "" || !inHoursAndMinutes(in, x) {
		return week{}
	}
	w := week{Clock: c, in: in, x: x}
	for day := range c.Days(x.From, x.To) {
		if len(w.days) > int(x.end-x.start)/dayLinesFrom {
			w.days, w.dayWidth = nil, 0
			break
		}
		left, right := x.within(day.From, day.To)
		w.days, w.dayWidth = append(w.days, day), max(w.dayWidth, right-left)
	}
	if w.dayWidth >= hoursFrom {
		w.breaks = slices.Collect(c.Breaks(x.From, x.To))
	}
	return w
}

// notches marks the breaks and the changes of day on both edges of a lane. A line
// right across it would strike out the names, and it keeps out of the boxes that labels fill.
func (w week) notches(top, bottom float64, filled []box) g.Node {
	var breaks, days path
	notch := func(into *path, time float64) {
		x, depth := w.x.pixel(time), (bottom-top)/4
		if slices.ContainsFunc(filled, box{x, top, x, bottom}.overlaps) {
			depth = 0
		}
		into.move(x, top-4).line(x, top+depth).move(x, bottom-depth).line(x, bottom+8)
	}
	for _, b := range w.breaks {
		if !b.NewDay {
			notch(&breaks, b.At)
		}
	}
	for _, day := range w.days[min(1, len(w.days)):] {
		notch(&days, day.From)
	}
	return g.Group{breaks.node("break overlay"), days.node("new-day overlay")}
}

func (w week) keys() (keys keyList) {
	upright := func(style, label string) key {
		return key{func(x, y float64) g.Node { return segment(style, x+14, y-7, x+14, y+7) }, label}
	}
	keys.addIf(slices.ContainsFunc(w.breaks, func(b clock.Break) bool { return !b.NewDay }), upright("break", "Break"))
	keys.addIf(len(w.days) > 1, upright("new-day", "New day"))
	return keys
}

// axis draws times of day over the names of the days or, where days are narrow, dates.
func (w week) axis(y float64, title string) g.Node {
	_, dated := w.Date(0)
	switch {
	case w.dayWidth < dayNamesFrom:
		return drawAxis(w.x, y, title, w.dateTicks())
	case w.dayWidth < hoursFrom:
		return g.Group{w.dayNames("middle", y, y+16), drawAxis(w.x, y, title, nil)}
	case len(w.days) == 1 && !dated && w.days[0].Midnight == 0:
		return g.Group{w.timesOfDay(y), drawAxis(w.x, y, title, nil)}
	}
	return g.Group{w.timesOfDay(y), w.dayNames("middle strong", y, y+axisHeight-6)}
}

// dayName names the day of a wall time, by a layout for its date if it has one.
func (w week) dayName(wall float64, layout string) string {
	if date, ok := w.Date(wall); ok {
		return date.Format(layout)
	}
	return words.Day(int(math.Floor(wall / clock.SecondsPerDay)))
}

// dayNames writes each day's name under its stretch of the axis at y.
func (w week) dayNames(style string, y, baseline float64) (nodes g.Group) {
	var dividers path
	month := ""
	for i, day := range w.days {
		left, right := w.x.within(day.From, day.To)
		if i > 0 {
			dividers.move(left, y).line(left, baseline+3)
		}
		layouts := []string{"Mon 2 Jan", "Mon 2", "Mon"}
		if w.dayName(day.Midnight, "Jan") != month { // a month is named at least once
			layouts = []string{"Mon 2 Jan", "2 Jan", "Mon"}
		}
		for _, layout := range layouts {
			if name := w.dayName(day.Midnight, layout); 2*halfWidth(style, name) <= right-left {
				nodes = append(nodes, text(style, (left+right)/2, baseline, name))
				if layout != "Mon" {
					month = w.dayName(day.Midnight, "Jan")
				}
				break
			}
		}
	}
	return append(nodes, dividers.node("axis"))
}

// timesOfDay labels the axis at y. On the left of a break stands when work stops,
// and on its right when it goes on. Round times fill the room between.
func (w week) timesOfDay(y float64) (nodes g.Group) {
	perSecond := (w.x.end - w.x.start) / (w.x.To - w.x.From) / w.in.Unit.Seconds()
	step := roundStep(w.in, 50/perSecond)
	if step < 60 { // its labels are wider
		step = roundStep(w.in, 90/perSecond)
	}
	var taken []box
	var marks path
	// put writes a time so many half widths to the right of a pixel, if there is room.
	put := func(wall, x, side float64) bool {
		label, _ := words.TimeOfDay(wall, step < 60)
		half := textWidth(label) / 2
		centre := w.x.inside(x+side*(half+3), label)
		place := box{centre - half - 2.9, 0, centre + half + 2.9, 1}
		if slices.ContainsFunc(taken, place.overlaps) {
			return false
		}
		taken, nodes = append(taken, place), append(nodes, text("middle", centre, y+16, label))
		return true
	}
	if w.x.From == 0 && put(w.Start(0), w.x.start, 0) {
		marks.move(w.x.start, y).line(w.x.start, y+4)
	}
	for _, day := range w.days[1:] {
		put(w.Start(day.From), w.x.pixel(day.From), 1)
	}
	for _, b := range w.breaks {
		const roomForBoth = 300 // the width of a day at which a break's times crowd out few round ones
		if x := w.x.pixel(b.At); b.NewDay || put(b.To, x, 1) {
			if w.dayWidth >= roomForBoth {
				put(b.From, x, -1)
			}
			marks.move(x, y).line(x, y+18)
		}
	}
	from := w.x.From
	for _, b := range append(slices.Clip(w.breaks), clock.Break{At: w.x.To}) {
		for i := math.Ceil(w.Start(from)/step - onTick); i <= w.End(b.At)/step+onTick; i++ {
			// The moment of a break has two times, so a tick cannot stand for one.
			x := w.x.pixel(w.Working(i * step))
			onBreak := slices.ContainsFunc(w.breaks, func(b clock.Break) bool { return math.Abs(w.x.pixel(b.At)-x) < 0.01 })
			if !onBreak && put(i*step, x, 0) {
				marks.move(x, y).line(x, y+4)
			}
		}
		from = b.At
	}
	return append(nodes, marks.node("axis"))
}

// dateTicks marks the first working day of every so many weeks or, without a date, days.
func (w week) dateTicks() (ticks []tick) {
	first, last := w.Start(w.x.From)/clock.SecondsPerDay, w.End(w.x.To)/clock.SecondsPerDay
	const spacing = 56 // pixels
	stride, origin, layout := (last-first)*spacing/(w.x.end-w.x.start), 0.0, "2 Jan"
	date, dated := w.Date(0)
	if dated {
		origin = float64(1 - date.Weekday()) // a Monday
	}
	switch {
	case !dated:
		stride = decimalStep(max(stride, 1))
	case stride > 3:
		stride = 7 * math.Ceil(stride/7)
	default:
		stride = math.Ceil(stride)
	}
	if last-first > 300 {
		stride, layout = 7*math.Ceil(1.5*stride/7), "2 Jan 2006"
	}
	apart := func(s, t tick) bool {
		return w.x.inside(w.x.pixel(t.value), t.label)-w.x.inside(w.x.pixel(s.value), s.label) >= (textWidth(s.label)+textWidth(t.label))/2+8
	}
	for i := math.Floor((first - origin) / stride); origin+i*stride <= last; i++ {
		// The moment of a midnight may lie in the shift of the day before.
		for day := range w.Days(max(w.Working((origin+i*stride)*clock.SecondsPerDay), w.x.From), w.x.To) {
			if day.Midnight < (origin+i*stride)*clock.SecondsPerDay {
				continue
			}
			t := tick{max(day.From, w.x.From), w.dayName(day.Midnight, layout)}
			if len(ticks) == 0 || apart(ticks[len(ticks)-1], t) {
				ticks = append(ticks, t)
			}
			break
		}
	}
	return ticks
}
