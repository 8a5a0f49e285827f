package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

func (t *Times) findLateJobs() {
	t.due, t.unreadDue = t.DueTimes()
	for job := range t.due {
		if t.LateBy(job) > 0 {
			t.LateJobs = append(t.LateJobs, job)
		}
	}
	slices.SortStableFunc(t.LateJobs, func(i, j int) int { return cmp.Compare(t.due[i], t.due[j]) })
}

// Late writes by how much working time a job ends after it is due. It is empty for a job that is not late.
func (t *Times) Late(job int) string {
	if t.LateBy(job) == 0 {
		return ""
	}
	return t.text.Span(t.due[job], t.End(job))
}

// Due writes when a job is due, if it is. A date without a time gets none.
func (t *Times) Due(job int) string {
	const tooFar = 1e9 // seconds
	wall, wholeDay, onClock := t.DueOnClock(job)
	switch {
	case onClock && wholeDay && t.in.Date != "":
		return words.DayName(t.clock, wall-clock.SecondsPerDay)
	case onClock && math.Abs(wall) < tooFar:
		return words.WallTime(t.clock, wall, math.Mod(math.Round(wall), 60) != 0).String()
	case t.clock == nil && t.due != nil && t.due[job] > 0 && !math.IsInf(t.due[job], 1):
		return t.text.End(t.due[job]).String()
	}
	return words.Printable(t.in.DetailsOf(job).Due)
}

func countLate(in solver.Instance, s solver.Solution) int {
	if !model.HasDueTimes(in) { // which spares indexing the schedule
		return 0
	}
	return len(NewTimes(in, s).LateJobs)
}

func wouldBeLate(jobs int) string {
	if jobs == 0 {
		return "no job would be late"
	}
	return phrase.Count(jobs, "job") + " would be late"
}

// someJobs names a few jobs, and counts more.
func someJobs(in solver.Instance, jobs []int) string {
	const named = 3
	if len(jobs) > named {
		return phrase.Count(len(jobs), "job")
	}
	var names []string
	for _, job := range jobs {
		names = append(names, words.JobInSentence(in, job))
	}
	return phrase.List(names)
}

// verdict says whether the due times hold, without a full stop. It is empty if that is not known.
func (t *Times) verdict() string {
	switch {
	case len(t.LateJobs) > 0:
		return words.Are(len(t.LateJobs), "job") + " late"
	case t.due == nil || t.unreadDue != nil:
		return ""
	}
	return "No job is late"
}

// Answer puts whether the due times hold before a headline. A [words.ShortAnswer] takes its place.
func (t *Times) Answer(headline string) string {
	switch verdict, ends := t.verdict(), "work ends "+words.At(t.in, t.plan.Makespan)+"."; {
	case !words.ShortAnswer(t.in) && verdict == "":
		return headline
	case !words.ShortAnswer(t.in):
		return verdict + ". " + headline
	case verdict == "":
		return "The " + ends
	default:
		return verdict + ", and the " + ends
	}
}

// Promised returns the late jobs that are given a new date by name: the first few, if due times are kept.
func (t *Times) Promised() []int {
	const named = 6
	if !t.in.OnTime {
		return nil
	}
	return t.LateJobs[:min(len(t.LateJobs), named)]
}

// Promise writes when a job ends.
func (t *Times) Promise(job int) string { return t.text.End(t.End(job)).String() }

// Lateness counts the late jobs, and names the first few with their new date or with how late they are.
func (t *Times) Lateness() string {
	const named = 3
	var all []string
	switch late := len(t.LateJobs); {
	case t.verdict() == "":
		return ""
	case late == 0:
		return t.verdict() + "."
	case t.in.OnTime:
		verb := " can be promised for "
		for _, job := range t.Promised() {
			all, verb = append(all, words.JobInSentence(t.in, job)+verb+t.Promise(job)), " for "
		}
		if late > len(all) {
			all = append(all, fmt.Sprintf("%d more as listed", late-len(all)))
		}
		return t.verdict() + ": " + phrase.List(all) + "."
	}
	which := ""
	if len(t.LateJobs) <= named {
		for _, job := range t.LateJobs {
			all = append(all, words.JobInSentence(t.in, job)+" by "+t.Late(job))
		}
		which = ": " + phrase.List(all)
	} else {
		worst := slices.MaxFunc(t.LateJobs, func(i, j int) int { return cmp.Compare(t.LateBy(i), t.LateBy(j)) })
		which = ", " + words.JobInSentence(t.in, worst) + " the most, by " + t.Late(worst)
	}
	if model.HasBreaks(t.in) {
		which += " (in working time)"
	}
	return t.verdict() + which + "."
}

// WhyLate says why a plan that keeps the due times has late jobs, as far as that is proved.
func (t *Times) WhyLate() string {
	in, search := t.in, t.plan.Search
	if search == nil || search.Late == 0 {
		return ""
	}
	var limits []string
	if in.KeepOrder {
		limits = append(limits, " in the table’s order")
	} else if model.PinnedJobs(in) > 0 {
		limits = append(limits, " after the pinned jobs")
	}
	if !Fixed(in) {
		limits = append(limits, " at top speeds")
	}
	within, overload := strings.Join(limits, " and"), search.Overload
	switch last := slices.Index(t.due, overload.Due); {
	case overload.Jobs > 0 && overload.Due <= 0:
		return "Some work was due before the plan starts."
	case overload.Jobs == 1 && last >= 0:
		return fmt.Sprintf("The job due by %s cannot end before %s, even alone%s.", t.Due(last), words.Moment(in, overload.End), within)
	case overload.Jobs > 1 && last >= 0:
		return fmt.Sprintf("The %d jobs due by %s cannot all end before %s, even alone%s.", overload.Jobs, t.Due(last), words.Moment(in, overload.End), within)
	case search.LateAtLeast < search.Late || len(FirmJobs(in)) > 0:
		return ""
	case in.Deadline != 0:
		return "No plan that meets the deadline has fewer late jobs" + within + "."
	}
	return "No plan has fewer late jobs" + within + "."
}

// FirmJobs returns the jobs whose due times are insisted on.
func FirmJobs(in solver.Instance) (jobs []int) {
	for job := 0; job < len(in.Jobs) && in.OnTime; job++ {
		if in.Jobs[job].Firm && in.DetailsOf(job).Due != "" {
			jobs = append(jobs, job)
		}
	}
	return jobs
}

func (t *Times) insisted() string {
	if firm := FirmJobs(t.in); len(firm) > 0 {
		return "This plan insists on " + someJobs(t.in, firm) + ", even if more others are late."
	}
	return ""
}

func (t *Times) uncheckedDue() string {
	if t.unreadDue == nil {
		return ""
	}
	why := words.Printable(t.unreadDue.Error())
	if fault, ok := errors.AsType[*solver.InputError](t.unreadDue); ok && t.DueNeeds() != nil {
		why = words.JobInSentence(t.in, fault.Job) + " is due “" + phrase.Shorten(t.Due(fault.Job), 40) + "”, which " + t.DueNeeds().Error()
	}
	return "Not every due time could be checked: " + why + "."
}

// DueNeeds returns what the first unchecked due time needs of the plan's terms,
// such as [format.ErrNeedsDate], or nil.
func (t *Times) DueNeeds() error {
	for _, need := range [...]error{format.ErrNeedsDate, format.ErrNeedsStart, format.ErrNeedsUnit} {
		if errors.Is(t.unreadDue, need) {
			return need
		}
	}
	return nil
}
