package analysis

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Briefly limits a search of the orders to a moment, in which most weeks are proved. The
// page's first plan takes one such search, and so does each figure that is derived from a plan.
// Such a figure must be proved, whatever the plan's own search was allowed, so it turns BestFound off.
func Briefly(in solver.Instance) solver.Instance {
	const effort = 0.03
	in.Effort, in.BestFound = min(model.Effort(in), effort), false
	return in
}

// Comparable reports whether a plan's objective says how good it is, so that others can
// be set beside it. A search must have proved it, and must not have had lateness to trade.
func Comparable(s solver.Solution) bool {
	return s.Search == nil || s.Search.Proved && s.Search.Late == 0
}

var errIncomparable = errors.New("no plan was proved best with every job on time")

// solveBriefly is [solver.Solve] for a derived figure. It returns only what is proved.
func solveBriefly(in solver.Instance) (solver.Solution, error) {
	in = Briefly(in)
	in.BestFound = true // cheaper than the refusal, which makes a plan of its own
	s, err := solver.Solve(in)
	unmet, infeasible := errors.AsType[*solver.InfeasibleError](err)
	if infeasible && unmet.Unproved || model.Unproved(s) {
		return solver.Solution{}, errIncomparable
	}
	return s, err
}

// bestSetting is [solver.Envelope.Best] for a derived figure. It returns only what is [Comparable].
func bestSetting(in solver.Instance, e solver.Envelope) (solver.Setting, error) {
	if len(e) > 0 || !model.Searched(in) {
		return e.Best(in)
	}
	s, err := solveBriefly(in)
	if !Comparable(s) {
		return solver.Setting{}, errIncomparable
	}
	return s.Setting, err
}

// UnprovedNote says that a plan is not proved, and how far off it may be. It is empty for any other.
func UnprovedNote(in solver.Instance, s solver.Solution) string {
	if !model.Unproved(s) {
		return ""
	}
	var gains []string
	if fewer := s.Search.Late - s.Search.LateAtLeast; fewer > 0 {
		gains = append(gains, "have up to "+phrase.Count(fewer, "late job")+" fewer")
	} else if s.Search.Late > 0 {
		gains = append(gains, "be less late")
	}
	least := s.Search.ObjectiveAtLeast
	if Fixed(in) && in.Deadline+in.Budget == 0 { // the order changes only the cost of time
		least = math.Pow(max(least-s.Cost.Running(), 0)/in.Cost.C0, 1/in.Cost.Q1)
	}
	if in.Budget != 0 || Fixed(in) && in.Deadline == 0 {
		if gap := words.DurationChange(in, s.Makespan, least); gap.Sign < 0 {
			gains = append(gains, "be up to "+gap.Amount()+" shorter")
		}
	} else if gap := words.MoneyChange(in, in.Objective(s.Setting), least); gap.Sign < 0 {
		gains = append(gains, "cost up to "+gap.Amount()+" less")
	}
	if gains == nil {
		gains = []string{"be slightly better"}
	}
	return "This plan is not proved: another may " + strings.Join(gains, ", or ") + "."
}

// extraCost writes what one setting takes more than another, in time or in money, or nothing.
func extraCost(in solver.Instance, from, to solver.Setting) (amount string, inTime bool) {
	change, inTime := words.MoneyChange(in, in.Objective(from), in.Objective(to)), Fixed(in) || in.Budget != 0
	if inTime {
		change = words.DurationChange(in, from.Makespan, to.Makespan)
	}
	if change.Sign <= 0 {
		return "", inTime
	}
	return change.By, inTime
}

// PriceOfDueTimes says what keeping the due times costs and, where some job is late
// all the same, at which speeds none would be. It is empty unless they are kept.
func PriceOfDueTimes(in solver.Instance, s solver.Solution) string {
	if !model.KeepsDueTimes(in) || s.Search == nil {
		return ""
	}
	var sentences []string
	unkept, subject := in, "Keeping the due times"
	unkept.OnTime = false
	if s.Search.Late > 0 {
		sentences, subject = append(sentences, speedUp(in)), "Keeping the others"
	}
	hasChoice := !in.KeepOrder || !Fixed(in)
	if free, err := solveBriefly(unkept); err == nil && s.Search.Proved && hasChoice && s.Search.Late < len(in.Jobs) {
		switch amount, inTime := extraCost(in, free.Setting, s.Setting); {
		case amount == "" && s.Search.Late > 0: // the late jobs are the news
		case amount == "" && inTime:
			sentences = append(sentences, subject+" takes no longer.")
		case inTime:
			sentences = append(sentences, subject+" takes "+amount+" longer.")
		default:
			sentences = append(sentences, subject+" costs "+cmp.Or(amount, "nothing")+".")
		}
	}
	return strings.Join(nonEmpty(sentences), " ")
}

// speedUp names the least speeds, in the proportion of the top ones, at which no job would be late.
func speedUp(in solver.Instance) string {
	factor, proved, err := solver.SpeedUpToKeepDueTimes(Briefly(in))
	switch {
	case err != nil, factor == 0 && !proved:
		return ""
	case factor == 0:
		return "No speed would keep all the due times."
	}
	var speeds, named []string
	for m, limits := range [...]solver.Speeds{in.SpeedsA, in.SpeedsB} {
		if top := extent(limits).To; !math.IsInf(top, 1) {
			const precision = 1e-6 // of the factor
			speed := words.Speed(in, words.RoundUp(top*factor*(1-precision), 3))
			speeds, named = append(speeds, speed), append(named, words.Machine(in, solver.Machine(m))+" at "+speed)
		}
	}
	switch {
	case len(speeds) == 0:
		return ""
	case len(speeds) == 2 && speeds[0] == speeds[1] && in.NameMiddle == "":
		return "None would be late with both machines at " + speeds[0] + "."
	}
	return "None would be late with " + phrase.List(named) + "."
}

// mostForecast is up to how many jobs a change is tried out, to say what it would do to the due times.
const mostForecast = 1000

// CouldKeepDueTimes reports whether the due times are only checked, and keeping them could change the plan.
func CouldKeepDueTimes(in solver.Instance) bool {
	return !in.OnTime && model.CanKeepDueTimes(in) && !(in.KeepOrder && Fixed(in))
}

// IfDueTimesWereKept says what OnTime would do to a plan that has late jobs without it, if that can be told.
func IfDueTimesWereKept(in solver.Instance, s solver.Solution) string {
	if len(in.Jobs) > mostForecast || !CouldKeepDueTimes(in) || countLate(in, s) == 0 {
		return ""
	}
	in.OnTime = true
	kept, err := solver.Solve(Briefly(in))
	if err != nil {
		return ""
	}
	text := wouldBeLate(kept.Search.Late)
	switch amount, inTime := extraCost(in, s.Setting, kept.Setting); {
	case !kept.Search.Proved && kept.Search.Late > 0:
		text = "at most " + text
	case !kept.Search.Proved:
	case amount != "" && inTime:
		text += ", and the work would take " + amount + " longer"
	case amount != "":
		text += ", for " + amount + " more"
	}
	return "With the due times kept, " + text + "."
}

// Insistence is what would come of insisting on a late job.
type Insistence struct {
	Text   string // a phrase; empty if that is not known, or if it is futile
	Futile bool
}

// IfInsisted tries out insisting on each of the [Times.Promised] jobs of a plan.
func IfInsisted(in solver.Instance, s solver.Solution) (all []Insistence) {
	if !model.KeepsDueTimes(in) || len(in.Jobs) > mostForecast {
		return nil
	}
	now := NewTimes(in, s)
	for _, job := range now.Promised() {
		firm := in
		firm.Jobs = slices.Clone(in.Jobs)
		firm.Jobs[job].Firm = true
		tried, err := solveBriefly(firm)
		if err != nil {
			all = append(all, Insistence{})
			continue
		}
		then := NewTimes(firm, tried)
		instead := slices.DeleteFunc(slices.Clone(then.LateJobs), func(other int) bool { return now.LateBy(other) > 0 })
		switch {
		case then.LateBy(job) > 0:
			all = append(all, Insistence{Futile: true})
		case len(instead) == 0:
			all = append(all, Insistence{Text: "the others would be later"})
		default:
			all = append(all, Insistence{Text: someJobs(in, instead) + " would be late instead"})
		}
	}
	return all
}
