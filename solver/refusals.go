package solver

import (
	"fmt"
	"slices"
)

// checkFixedTimes refuses, by name and with the way out, the setups, waits, ready
// times, pins, middle machine and rule of due times that the instance's shop cannot have.
func (in Instance) checkFixedTimes(allFlow bool) error {
	if allFlow && !in.NoWait {
		return in.checkReleases()
	}
	obstacle, lifted := "with no waiting", "allow waiting"
	if !allFlow {
		i := slices.IndexFunc(in.Jobs, func(job Job) bool { return job.Route != Flow })
		obstacle = fmt.Sprintf("while %s has the route %v", in.describe(i), in.Jobs[i].Route)
		lifted = "send every job from A to B"
	}
	refuse := func(field, wayOut string) *InputError {
		return invalid(field, "cannot be planned %s: %s, or %s", obstacle, wayOut, lifted)
	}
	switch {
	case in.OnTime:
		return refuse("on_time", "have the due times only checked")
	case in.NameMiddle != "":
		return refuse("machines.middle", "remove the middle machine")
	case in.ReadyA != 0:
		return refuse("ready.a", "start when both machines are ready")
	case in.ReadyB != 0:
		return refuse("ready.b", "start when both machines are ready")
	}
	for i := range in.Jobs {
		switch job := &in.Jobs[i]; {
		case job.SetupA != 0:
			return in.inJob(i, refuse("setup_a", "count the setups as work"))
		case job.SetupB != 0:
			return in.inJob(i, refuse("setup_b", "count the setups as work"))
		case job.Wait != 0:
			return in.inJob(i, refuse("wait", "remove the waits"))
		case job.Pinned:
			return in.inJob(i, refuse("pinned", "unpin the jobs"))
		}
	}
	return nil
}

// checkReleases refuses a wait that counts from time 0 unless its job is pinned.
// Ordering jobs with such release dates is NP-hard.
func (in Instance) checkReleases() error {
	for i := range in.Jobs {
		job := &in.Jobs[i]
		released := job.Wait != 0 && job.A == 0 && job.SetupA == 0 && (job.B != 0 || job.SetupB != 0 || in.NameMiddle != "")
		if released && !job.Pinned && !in.KeepOrder {
			reason := "counts from time 0, since the job skips A, and only a pinned job can have such a wait: pin the job, or set its wait to 0"
			if in.NameMiddle != "" {
				reason = "is work on the middle machine, and only a pinned job can begin there: pin the job, or give it some work on A, however little"
			}
			return in.inJob(i, invalid("wait", "%s", reason))
		}
	}
	return nil
}

// rules puts the instance's rules into words, and how to lift them. Both are
// empty if it has none.
func (in Instance) rules() (inForce, lifted string) {
	switch {
	case in.NoWait && in.KeepOrder:
		return "no waiting and a given order", "allow waiting and any order"
	case in.NoWait:
		return "no waiting", "allow waiting"
	case in.KeepOrder:
		return "a given order", "allow any order"
	}
	return "", ""
}

// routeAgainstRules names the first job that is not a flow job. There must be one.
func (in Instance) routeAgainstRules() error {
	i := slices.IndexFunc(in.Jobs, func(job Job) bool { return job.Route != Flow })
	inForce, lifted := in.rules()
	return in.inJob(i, invalid("route", "is %v, but with %s every job must go from A to B: change the route, or %s", in.Jobs[i].Route, inForce, lifted))
}

// checkAlgorithm returns an error unless the algorithm covers the instance.
func (p *problem) checkAlgorithm(algorithm Algorithm) error {
	in := &p.in
	var uncovered string
	switch inForce, _ := in.rules(); {
	case algorithm > Ishii:
		return unknownAlgorithm(algorithm.String())
	case algorithm == Sweep:
		return nil
	case inForce != "":
		uncovered = "a shop with " + inForce
	case in.HasFixedTimes():
		uncovered = "setups, waits, ready times or a middle machine"
	case in.keepsDueTimes():
		uncovered = "keeping the due times"
	case p.mitten != nil:
		uncovered = "pinned jobs"
	case len(p.routes.Reverse.Jobs) > 0:
		uncovered = in.describe(int(p.routes.Reverse.Jobs[0].Index)) + ", which goes from B to A"
	default:
		return nil
	}
	return invalid("algorithm", "%v does not cover %s: choose sweep", algorithm, uncovered)
}
