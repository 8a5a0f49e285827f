package analysis

import (
	"fmt"
	"math"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// Refusal explains, in the shop's own words, the error of a middle machine whose
// queue lengthens Mitten's plan. It is a phrase like an error's.
func Refusal(in solver.Instance, queue *solver.MiddleError) string {
	gap, speeds := words.DurationChange(in, queue.Bound, queue.Plan.Makespan), ""
	if !Fixed(in) {
		a, b := words.Machines(in)
		speeds = fmt.Sprintf("with %s at %s and %s at %s ", a, words.Speed(in, queue.Plan.SpeedA), b, words.Speed(in, queue.Plan.SpeedB))
	}
	text := fmt.Sprintf("jobs queue at %s, and the best plan can then be found only at fixed speeds for up to 10 jobs. %s",
		words.Machine(in, solver.MachineMiddle), words.Capital(speeds+"no plan is shorter than "+gap.From+", and Mitten’s plan takes "+gap.To))
	if faults := faultsOf(in, queue.Plan); len(faults) > 0 {
		text += ", which would " + phrase.List(faults)
	}
	if least := words.DurationChange(in, queue.Bound, throughMiddle(in, queue.Plan)); least.Sign > 0 {
		text += ". Counting all the work on " + words.Machine(in, solver.MachineMiddle) + " raises the lower bound to " + least.To
	}
	return text
}

// MittenNote says how far the plan that a refusal offers may be from the best, by the higher of its two bounds.
func MittenNote(in solver.Instance, queue *solver.MiddleError) string {
	const lead, unproved = "This is Mitten's order with its speeds fixed", ", and is not proved the best: "
	switch gap := 1 - max(queue.Bound, throughMiddle(in, queue.Plan))/queue.Plan.Makespan; {
	case gap > 1e-9:
		return fmt.Sprintf(lead+unproved+"at these speeds another order may be up to %.3g%% shorter.", 100*gap)
	case Fixed(in):
		return lead + ". No order is shorter."
	}
	return lead + unproved + "no order is shorter at these speeds, but other speeds may do better."
}

// throughMiddle is a second bound on the makespan at a setting's speeds: the middle
// machine's load, the least that can come before it, and the least that can follow.
func throughMiddle(in solver.Instance, s solver.Setting) float64 {
	before, load, after := math.Inf(1), 0.0, math.Inf(1)
	lasts := func(setup, work, speed float64) float64 {
		if work == 0 { // the speed may then be 0 too
			return setup
		}
		return setup + work/speed
	}
	for _, job := range in.Jobs {
		if job.Wait > 0 {
			before, load, after = min(before, lasts(job.SetupA, job.A, s.SpeedA)), load+job.Wait, min(after, lasts(job.SetupB, job.B, s.SpeedB))
		}
	}
	return before + load + after
}

// Blame puts the error of a term that cannot be planned into a planner's words,
// which do not include the names of a document's fields.
func Blame(in solver.Instance, fault *solver.InputError) string {
	a, b := words.Machines(in)
	subject, known := map[string]string{
		"setup_a": "setup on " + a, "setup_b": "setup on " + b, "wait": "wait", "pinned": "pin",
		"ready.a": "ready time of " + a, "ready.b": "ready time of " + b, "machines.middle": "middle machine",
		"cost.c1": "cost of running " + a + " faster", "cost.c2": "cost of running " + b + " faster",
	}[fault.Field]
	if !known {
		return fault.Error()
	}
	if fault.Field == "wait" && in.NameMiddle != "" {
		subject = "work on " + words.Machine(in, solver.MachineMiddle)
	}
	if fault.Job >= 0 {
		subject += " for " + words.Job(in, fault.Job)
	}
	return "the " + subject + " " + fault.Reason
}
