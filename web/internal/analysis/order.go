package analysis

import (
	"slices"
	"sort"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// orderChange says which jobs came and went between two plans, and which of the
// others changed places.
func orderChange(kept, now Plan, match []int) string {
	var added, removed []int
	stays := make([]bool, len(kept.Instance.Jobs))
	for job, old := range match {
		if old < 0 {
			added = append(added, job)
		} else {
			stays[old] = true
		}
	}
	for old := range stays {
		if !stays[old] {
			removed = append(removed, old)
		}
	}
	var moved []int
	keptLanes := Lanes(kept.Solution.Schedule)
	for m, lane := range Lanes(now.Solution.Schedule) {
		moved = append(moved, displaced(keptLanes[m], lane, match, len(stays))...)
	}
	slices.Sort(moved)
	moved = slices.Compact(moved)

	var clauses []string
	say := func(in solver.Instance, jobs []int, one, several string) {
		switch {
		case len(jobs) == 1:
			clauses = append(clauses, words.Job(in, jobs[0])+one)
		case len(jobs) == 2:
			clauses = append(clauses, words.Job(in, jobs[0])+" and "+words.Job(in, jobs[1])+several)
		case len(jobs) > 2:
			clauses = append(clauses, phrase.Count(len(jobs), "job")+several)
		}
	}
	say(now.Instance, added, " is new", " are new")
	say(kept.Instance, removed, " is gone", " are gone")
	say(now.Instance, moved, " has moved in the order", " have moved in the order")
	switch {
	case len(clauses) == 0:
		return "The order is the same."
	case len(moved) == 0 && len(match)-len(added) > 1:
		clauses = append(clauses, "the others keep their order")
	}
	return strings.Join(clauses, "; ") + "."
}

// matchJobs returns, for each present job, the index of the kept job that it is,
// or -1. Jobs carry no identity, so it goes by the best evidence that is left.
func matchJobs(kept, now solver.Instance) []int {
	type evidence struct {
		name string
		a, b float64
		row  int
	}
	match, taken, left := slices.Repeat([]int{-1}, len(now.Jobs)), make([]bool, len(kept.Jobs)), len(now.Jobs)
	for i := range min(len(kept.Jobs), len(now.Jobs)) {
		if kept.Jobs[i] == now.Jobs[i] {
			match[i], taken[i], left = i, true, left-1
		}
	}
	const digits = 7 // that survive a change of unit
	work := func(job solver.Job, scale float64) evidence {
		return evidence{a: words.Round(job.A*scale, digits), b: words.Round(job.B*scale, digits)}
	}
	for _, key := range []func(job solver.Job, row int, scale float64) (evidence, bool){
		func(job solver.Job, _ int, scale float64) (evidence, bool) { // moved
			e := work(job, scale)
			e.name = job.Name
			return e, true
		},
		func(job solver.Job, _ int, _ float64) (evidence, bool) {
			return evidence{name: job.Name}, job.Name != ""
		}, // given other work
		func(job solver.Job, _ int, scale float64) (evidence, bool) { return work(job, scale), true },           // renamed
		func(job solver.Job, row int, _ float64) (evidence, bool) { return evidence{row: row}, job.Name == "" }, // known by its row alone
	} {
		if left == 0 {
			break
		}
		waiting, scale := map[evidence][]int{}, words.UnitRatio(kept.Unit, now.Unit)
		for old, job := range kept.Jobs {
			if taken[old] {
				continue
			}
			if e, ok := key(job, old, scale); ok {
				waiting[e] = append(waiting[e], old)
			}
		}
		for i, job := range now.Jobs {
			if match[i] >= 0 {
				continue
			}
			if e, ok := key(job, i, 1); ok && len(waiting[e]) > 0 {
				match[i], waiting[e], left = waiting[e][0], waiting[e][1:], left-1
				taken[match[i]] = true
			}
		}
	}
	return match
}

// displaced returns the fewest jobs of a lane without which the rest are in the
// order of the kept lane: those outside a longest rising run of kept positions.
func displaced(kept, now []solver.Operation, match []int, keptJobs int) (moved []int) {
	position := make([]int, keptJobs) // from 1; 0 for a job that was not in the lane
	for i := range kept {
		position[kept[i].Job] = i + 1
	}
	var jobs, lengths []int // the common jobs, and the longest run that ends with each
	var ends []int          // the least position at which a run of each length ends
	for i := range now {
		old := match[now[i].Job]
		if old < 0 || position[old] == 0 {
			continue
		}
		length := sort.SearchInts(ends, position[old])
		if length == len(ends) {
			ends = append(ends, 0)
		}
		ends[length] = position[old]
		jobs, lengths = append(jobs, now[i].Job), append(lengths, length+1)
	}
	wanted := len(ends)
	for i, job := range slices.Backward(jobs) {
		if lengths[i] == wanted {
			wanted--
		} else {
			moved = append(moved, job)
		}
	}
	return moved
}
