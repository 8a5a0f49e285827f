package terms

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format"
	"speedshop/web/internal/words"
)

const day = clock.SecondsPerDay

var timeTerms = []Term{
	timeTerm("deadline", "deadline", func(in instance) *float64 { return &in.Deadline }, parseDeadline),
	timeTerm("a.ready", "ready-a", func(in instance) *float64 { return &in.ReadyA }, parseReady),
	timeTerm("b.ready", "ready-b", func(in instance) *float64 { return &in.ReadyB }, parseReady),
	{Name: "shared.wait", Show: showSharedWait, Read: readSharedWait, Flag: Flag{
		Name: "wait", Stage: AmountStage, Remove: func(in instance) { shareWait(in, 0, SkipsA) },
		Prepare: noteOwnWaits, Read: readWaitFlag, Warn: warnOfWaitFromStart,
	}},
}

// timeTerm is a time that may be a number, a duration or a time on the clock.
func timeTerm(name, flag string, value func(instance) *float64, parse func(instance, string) (float64, error)) Term {
	show := func(in instance) string {
		t := *value(in)
		for _, text := range spellings(in, t) {
			text = strings.ReplaceAll(text, "\u00a0", " ")
			if back, err := parse(new(*in), text); err == nil && math.Abs(back/t-1) < 1e-13 {
				return text
			}
		}
		return ExactOrBlank(t)
	}
	read := func(in instance, text string) (err error) {
		*value(in), err = parse(in, text)
		return err
	}
	return Term{Name: name, Show: show, Read: read, Remark: BareTimeRemark, Flag: Flag{
		Name: flag, Stage: AmountStage,
		Remove: func(in instance) { *value(in) = 0 },
		Warn:   func(in instance, text string) string { return howTaken(in, text, *value(in)) },
	}}
}

// spellings returns the ways to write a working time other than its number, the plainest first.
func spellings(in instance, t float64) []string {
	if t == 0 || in.Unit == "" {
		return nil
	}
	c, hasClock := in.Clock()
	if !hasClock {
		return []string{words.Duration(*in, t)}
	}
	texts := []string{words.Moment(*in, t), ExactTime(c, c.End(t)), words.Duration(*in, t)}
	if in.Date == "" {
		texts = slices.Insert(texts, 0, TimeOfDay(c.End(t)))
	}
	return texts
}

// ExactTime writes a wall time so that it has one reading, whatever the start.
func ExactTime(c *clock.Clock, wall float64) string {
	days := math.Floor(math.Round(wall) / day)
	if date, ok := c.Date(days * day); ok {
		return date.Format(time.DateOnly) + " " + TimeOfDay(wall)
	}
	return fmt.Sprintf("%s %+.0fd", TimeOfDay(wall), days)
}

// TimeOfDay writes a wall time as "06:00", with its seconds if it has any.
func TimeOfDay(wall float64) string {
	seconds := math.Mod(math.Mod(math.Round(wall), day)+day, day)
	text, _ := words.TimeOfDay(seconds, math.Mod(seconds, 60) != 0)
	return text
}

// BareTimeRemark says how a number such as 0600 was taken, which looks like a time of day.
func BareTimeRemark(in *solver.Instance, text string) string {
	meant, ambiguous := format.MayBeTimeOfDay(text)
	number, err := format.ParseNumber(text)
	if !ambiguous || err != nil || in.Start == "" {
		return ""
	}
	return "Taken as " + words.Exact(number) + " " + string(in.Unit) + " from the start. For the time of day, write " + meant + "."
}

// howTaken says which form a time had, since 8:00 can be a duration or a clock time.
func howTaken(in instance, text string, t float64) string {
	length := fmt.Sprintf("%.7g %s", t, in.Unit)
	if c, ok := in.Clock(); ok && c.HasBreaks() {
		length += " of working time"
	}
	switch _, form, _ := format.ParseDeadline(text, *in); form {
	case format.Duration:
		return "Taken as a duration of " + length + "."
	case format.ClockTime:
		return "Taken as a clock time, " + length + " after the start at " + in.Start + "."
	}
	return ""
}

// parseDeadline also takes away the budget, as there is one goal.
func parseDeadline(in instance, text string) (float64, error) {
	in.Budget = 0
	deadline, _, err := format.ParseDeadline(text, *in)
	return deadline, err
}

// parseReady reads until when a machine is busy. A blank, the start itself, and a clock
// time that has passed are all 0.
func parseReady(in *solver.Instance, text string) (float64, error) {
	if isBlank(text) || NamesTheStart(in, text) {
		return 0, nil
	}
	ready, err := format.ParseDue(text, *in)
	if _, notNumber := format.ParseNumber(text); ready < 0 && notNumber == nil {
		return 0, errNegative
	}
	return max(ready, 0), err
}

// NamesTheStart reports whether a text such as "06:00" or "Fri 06:00" fits the start, or the
// moment at which work then begins. As a deadline it would mean the next such time.
func NamesTheStart(in *solver.Instance, text string) bool {
	c, hasClock := in.Clock()
	if _, err := format.ParseNumber(text); err == nil || !hasClock {
		return false
	}
	wall, err := format.ParseMoment(text, *in)
	if _, form, _ := format.ParseDeadline(text, *in); err != nil || form != format.ClockTime {
		return false
	}
	start, _ := in.StartSeconds()
	weekday, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
	period := float64(day)
	if days, _ := format.ParseDays(weekday); len(days) == 1 {
		text, period = rest, 7*day
	}
	_, err = format.ParseTimeOfDay(text)
	return err == nil && (math.Mod(wall-start, period) == 0 || wall-c.Start(0) == period)
}

// ParseOptionalWork reads a length of time, and takes a blank or a dash for none.
func ParseOptionalWork(in *solver.Instance, text string) (float64, error) {
	if strings.Trim(text, " -–—") == "" {
		return 0, nil
	}
	return format.ParseWork(text, in.Unit)
}

// Times points to a job's lengths of time, in the order in which it spends them.
func Times(job *solver.Job) [5]*float64 {
	return [...]*float64{&job.SetupA, &job.A, &job.Wait, &job.SetupB, &job.B}
}

// SkipsA reports whether a job has work on B alone, and so nothing to wait for.
func SkipsA(job *solver.Job) bool { return job.A+job.SetupA == 0 && job.B+job.SetupB > 0 }

// SharedWait returns the wait of all the jobs that go through A, if they have the same.
func SharedWait(jobs []solver.Job) (wait float64, shared bool) {
	first := true
	for i := range jobs {
		switch job := &jobs[i]; {
		case SkipsA(job) && job.Wait == 0:
		case SkipsA(job) || !first && job.Wait != wait:
			return 0, false
		default:
			wait, first = job.Wait, false
		}
	}
	return wait, true
}

func showSharedWait(in instance) string {
	wait, _ := SharedWait(in.Jobs)
	return ExactOrBlank(wait)
}

// shareWait gives a wait to all jobs but the exempt, which get none. It changes the jobs in place.
func shareWait(in instance, wait float64, exempt func(*solver.Job) bool) {
	for i := range in.Jobs {
		job := &in.Jobs[i]
		job.Wait = wait
		if exempt(job) {
			job.Wait = 0
		}
	}
}

func readSharedWait(in instance, text string) error {
	wait, err := ParseOptionalWork(in, text)
	if err != nil {
		return err
	}
	if (solver.Instance{Jobs: []solver.Job{{A: 1, Wait: wait}}, Cost: solver.DefaultCost()}).Validate() != nil {
		return errors.New("must be 0 or from 1e-9 to 1e15")
	}
	shareWait(in, wait, SkipsA)
	return nil
}

// readWaitFlag lets a job that skips A wait too, from time 0, if its place in the order is fixed.
func readWaitFlag(in instance, text string) error {
	wait, err := ParseOptionalWork(in, text)
	if wait < 0 {
		return errNegative
	}
	shareWait(in, wait, func(job *solver.Job) bool { return SkipsA(job) && !job.Pinned && !in.KeepOrder })
	return err
}

func warnOfWaitFromStart(in instance, _ string) string {
	if _, shared := SharedWait(in.Jobs); shared {
		return ""
	}
	return "A job that skips A and has a fixed place waits too, from the start. On the page it does not."
}

func noteOwnWaits(in instance, text string, _ bool) string {
	wait, _ := format.ParseWork(text, "s")
	if wait != 0 && slices.ContainsFunc(in.Jobs, func(job solver.Job) bool { return job.Wait != 0 }) {
		return "--wait replaces the jobs' own times between the machines."
	}
	return ""
}
