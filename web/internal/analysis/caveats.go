package analysis

import (
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Topic is what a caveat is about.
type Topic string

const (
	LeftOut       Topic = "left-out"
	Lateness      Topic = "lateness"
	Insisted      Topic = "insisted"
	NotProved     Topic = "not-proved"
	UncheckedDue  Topic = "unchecked-due"
	RoundTheClock Topic = "round-the-clock"
	NightShift    Topic = "night-shift"
	Breaks        Topic = "breaks"
)

// Caveat is something that a plan leaves out or assumes.
type Caveat struct {
	Topic Topic
	Text  string
}

// Caveats returns what must stand beside the plan, wherever it is shown.
func (t *Times) Caveats() []Caveat {
	lateness := strings.TrimSpace(t.Lateness() + " " + t.WhyLate())
	all := []Caveat{{LeftOut, t.leftOut()}, {Lateness, lateness}, {Insisted, t.insisted()}, {NotProved, UnprovedNote(t.in, t.plan)},
		{UncheckedDue, t.uncheckedDue()}, {RoundTheClock, t.roundTheClock()}, {NightShift, t.splitNight()}, {Breaks, t.breaks()}}
	return slices.DeleteFunc(all, func(c Caveat) bool { return c.Text == "" })
}

func (t *Times) leftOut() string {
	if len(t.in.LeftOut) == 0 {
		return ""
	}
	sentence := "This plan leaves out " + words.Printable(phrase.List(t.in.LeftOut)) + "."
	if LeavesOutUnasked(t.in) {
		sentence += " If that counts, the work may take longer or need another order."
	}
	return sentence
}

// LeavesOutUnasked reports whether something was left out without the user's choosing. Links
// hold only its phrase, which for the rows that the user skipped begins as in "2 rows with Done".
func LeavesOutUnasked(in solver.Instance) bool {
	return slices.ContainsFunc(in.LeftOut, func(what string) bool {
		rest := strings.TrimLeft(what, "0123456789,")
		return !strings.HasPrefix(rest, " row with ") && !strings.HasPrefix(rest, " rows with ")
	})
}

// splitNight warns of a night shift with a break, whose last part a planner would count to the evening before.
func (t *Times) splitNight() string {
	period, found := model.SplitNight(t.in)
	if !found || len(t.in.Days)+len(t.in.Closed)+len(t.in.HoursOn) == 0 {
		return ""
	}
	return "This plan works " + strings.Replace(period, "-", "–", 1) + " on the morning of each working day, and not on the morning after it. For that, write " + period + " +1d."
}

func (t *Times) roundTheClock() string {
	const shift = 8 * 60 * 60 // seconds
	switch in := t.in; {
	case !model.HasClock(in) || len(in.Hours) > 0 || t.plan.Makespan*in.Unit.Seconds() <= shift*(1+1e-9):
		return ""
	case len(in.HoursOn) > 0:
		return "This plan assumes work round the clock on the days that have no hours of their own."
	case model.HasBreaks(in):
		return "This plan assumes work round the clock on every working day."
	}
	return "This plan assumes work round the clock, with no breaks."
}
