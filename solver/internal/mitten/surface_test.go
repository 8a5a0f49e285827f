package mitten

import (
	"math/rand/v2"
	"testing"

	"speedshop/solver/internal/planar"
	"speedshop/solver/internal/speeds"
)

// counting counts the runs of Mitten's rule.
type counting struct {
	*Shop
	runs int
}

func (c *counting) Probe(at planar.Point, region planar.Polygon) speeds.Probe {
	c.runs++
	return c.Shop.Probe(at, region)
}

func termsOf(jobs []Job, limitsA, limitsB speeds.Limits) speeds.Terms {
	t := speeds.Terms{C0: 1, C1: 1, C2: 1, Q1: 1, Q2: 2, LimitsA: limitsA, LimitsB: limitsB}
	for _, j := range jobs {
		t.WorkA, t.WorkB, t.SetupA, t.SetupB = t.WorkA+j.A, t.WorkB+j.B, t.SetupA+j.SetupA, t.SetupB+j.SetupB
	}
	return t
}

// Each deadline puts the optimum at or near normal speed, where the kinks are.
func TestJobsWithEqualTimesDoNotStallTheSearch(t *testing.T) {
	for name, job := range map[string]func(x, y, z float64) Job{
		"one kink":       func(x, y, _ float64) Job { return Job{A: x, B: x, SetupA: y, SetupB: y} },
		"parallel kinks": func(x, y, z float64) Job { return Job{A: x, B: x, SetupA: y, SetupB: z} },
		"a fan of kinks": func(x, y, z float64) Job { return Job{A: x, B: y, SetupA: y, SetupB: x, Wait: z} },
	} {
		for _, limits := range []speeds.Limits{{}, {Min: 1, Max: 1}, {Max: 1}} {
			r := rand.New(rand.NewPCG(1, 2))
			jobs := make([]Job, 500)
			for i := range jobs {
				jobs[i] = job(float64(1+r.IntN(99)), float64(r.IntN(99)), float64(r.IntN(99)))
			}
			terms := termsOf(jobs, limits, speeds.Limits{})
			surface, normal := &counting{Shop: New(jobs, 0, 0, 0, false)}, planar.Point{X: 1, Y: 1}
			terms.Deadline = surface.Probe(normal, nil).Path.At(normal)
			if _, err := terms.Best(surface, speeds.AnyRatio); err != nil || surface.runs > 60 {
				t.Errorf("%s within %+v: %d runs, %v", name, limits, surface.runs, err)
			}
		}
	}
}

// wantFewRuns finds the least total cost for 10,000 jobs, and again with the machines
// swapped. It gives the jobs their numbers, from 1.
func wantFewRuns(t *testing.T, most int, limits speeds.Limits, job func(r *rand.Rand, k, n float64) Job) {
	t.Helper()
	r, jobs, swapped := rand.New(rand.NewPCG(1, 2)), make([]Job, 10_000), []Job{}
	for i := range jobs {
		j := job(r, float64(i+1), float64(len(jobs)))
		jobs[i], swapped = j, append(swapped, Job{A: j.B, B: j.A, SetupA: j.SetupB, SetupB: j.SetupA, Wait: j.Wait})
	}
	for _, jobs := range [][]Job{jobs, swapped} {
		terms, surface := termsOf(jobs, limits, limits), &counting{Shop: New(jobs, 0, 0, 0, false)}
		if _, err := terms.Best(surface, speeds.AnyRatio); err != nil || surface.runs > most {
			t.Errorf("within %+v: %d runs, want at most %d; %v", limits, surface.runs, most, err)
		}
	}
}

// One machine's load decides, so the other's speed hardly changes the cost.
func TestKinksThatTheMakespanLacksDoNotSlowTheSearch(t *testing.T) {
	for _, limits := range []speeds.Limits{{}, {Min: 0.8, Max: 1.25}} {
		wantFewRuns(t, 20, limits, func(r *rand.Rand, _, _ float64) Job {
			work, setup := 1+98*r.Float64(), 30*r.Float64()
			return Job{A: work, B: setup, SetupA: setup, SetupB: work, Wait: 60 * r.Float64()}
		})
	}
}

// On a staircase the critical job changes all along a valley that is nearly level.
func TestTheSearchDoesNotCreepAlongAValley(t *testing.T) {
	for _, limits := range []speeds.Limits{{Min: 0.6, Max: 1.5}, {Min: 0.5, Max: 2, Step: 0.01}} {
		wantFewRuns(t, 35, limits, func(r *rand.Rand, k, n float64) Job {
			return Job{A: n * k, B: (k + 1) * (n + k), SetupA: 30 * r.Float64(), SetupB: 30 * r.Float64()}
		})
	}
}
