// Package exercises makes a set of exercises for a class: sheets that all differ,
// each with small whole times, and their key. The same request always gives the same set.
package exercises

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sort"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/script"
)

// The limits of a request. More jobs are not done by hand.
const (
	FewestJobs, MostJobs = 2, 12
	MostSheets           = 200
)

// Request says which set to make.
type Request struct {
	Kind         string // the ID of a [Kind]
	Jobs, Sheets int
	Seed         uint64
	Ties         bool // on every sheet the rule meets a tie; otherwise on none
}

// Set is the sheets of a request. Asking for more sheets leaves the first ones as they were.
type Set struct {
	Request
	kind   Kind
	Sheets []Sheet
}

// Make returns the set of a request, or says why there is none.
func Make(request Request) (Set, error) {
	var ids []string
	for _, kind := range Kinds() {
		ids = append(ids, kind.ID)
	}
	k := slices.Index(ids, request.Kind)
	switch {
	case k < 0:
		return Set{}, fmt.Errorf("there are no exercises of the kind %.40q: choose one of %s", request.Kind, strings.Join(ids, ", "))
	case request.Kind == Speeds && (request.Jobs < FewestJobs || request.Jobs > MostJobsForSpeeds):
		return Set{}, fmt.Errorf("a sheet on speeds takes %d to %d jobs, not %d", FewestJobs, MostJobsForSpeeds, request.Jobs)
	case request.Jobs < FewestJobs || request.Jobs > MostJobs:
		return Set{}, fmt.Errorf("a sheet takes %d to %d jobs, not %d", FewestJobs, MostJobs, request.Jobs)
	case request.Sheets < 1 || request.Sheets > MostSheets:
		return Set{}, fmt.Errorf("a set has 1 to %d sheets, not %d", MostSheets, request.Sheets)
	}
	set, r, used := Set{Request: request, kind: Kinds()[k]}, rand.New(rand.NewPCG(request.Seed, 0)), map[jobSet]bool{}
	tried := map[jobSet]bool{} // as listed: with few jobs, most draws have been seen before
	const patience = 3000      // draws for one sheet
	for draws := 0; len(set.Sheets) < request.Sheets; draws++ {
		if draws == patience {
			return Set{}, set.shortfall()
		}
		in := set.kind.draw(r, request.Jobs, request.Ties)
		var listed jobSet
		copy(listed[:], in.Jobs)
		if tried[listed] {
			continue
		}
		tried[listed] = true
		in.Title = fmt.Sprintf("Exercise %d", len(set.Sheets)+1)
		if jobs := setOf(in.Jobs); !used[jobs] {
			if sheet, ok := set.try(r, in); ok {
				set.Sheets, used[jobs], draws = append(set.Sheets, sheet), true, -1
			}
		}
	}
	return set, nil
}

func (s Set) shortfall() error {
	wanted := "in which the best order is shorter than the listed one"
	if s.Kind == Speeds {
		wanted = "in which the best speeds are whole numbers"
	}
	if s.Ties {
		wanted += " and there is a tie"
	}
	if len(s.Sheets) == 0 {
		return fmt.Errorf("found no such sheet of %s %s: ask for more jobs", phrase.Count(s.Jobs, "job"), wanted)
	}
	return fmt.Errorf("found only %s of %s %s: ask for more jobs or fewer sheets", phrase.Count(len(s.Sheets), "different sheet"), phrase.Count(s.Jobs, "job"), wanted)
}

// jobSet is the same for the same jobs in any order, since those have the same answer.
type jobSet [MostJobs]solver.Job

func setOf(jobs []solver.Job) (set jobSet) {
	copy(set[:], jobs)
	sort.Slice(set[:len(jobs)], func(i, j int) bool {
		x, y := set[i], set[j]
		return slices.Compare([]float64{x.A, x.B, x.SetupA, x.SetupB, x.Wait, float64(x.Route)}, []float64{y.A, y.B, y.SetupA, y.SetupB, y.Wait, float64(y.Route)}) < 0
	})
	return set
}

// try makes a sheet of an instance, if it is a good exercise.
func (s Set) try(r *rand.Rand, in solver.Instance) (sheet Sheet, ok bool) {
	if s.Kind == Speeds {
		return trySpeeds(r, in, s.Ties)
	}
	best, err := solver.Solve(in)
	if err != nil {
		return sheet, false
	}
	listed := fixed.At(script.NewWriter(in), best).Listed().Makespan
	if listed <= best.Makespan {
		return sheet, false
	}
	worked, err := lesson.New(in, best)
	if err != nil || meetsTie(worked) != s.Ties {
		return sheet, false
	}
	return Sheet{Instance: in, best: best, listed: listed, rule: s.kind.rule}, true
}

// meetsTie reports whether a lesson comes to a choice that its rule leaves open because of equal numbers.
func meetsTie(worked *script.Script) bool {
	return slices.ContainsFunc(worked.Steps, func(step script.Step) bool { return slices.ContainsFunc(step.Questions(), script.Question.Tied) })
}
