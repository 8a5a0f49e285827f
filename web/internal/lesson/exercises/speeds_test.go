package exercises_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/lesson/exercises"
)

func flowMakespan(jobs []solver.Job, vA, vB float64) (onB float64) {
	onA := 0.0
	for _, job := range jobs {
		onA += job.A / vA
		onB = max(onA, onB) + job.B/vB
	}
	return onB
}

// shortest tries every order of the jobs from a position on.
func shortest(jobs []solver.Job, from int, vA, vB float64) float64 {
	least := flowMakespan(jobs, vA, vB)
	for i := from; i < len(jobs); i++ {
		order := slices.Clone(jobs)
		order[from], order[i] = order[i], order[from]
		least = min(least, shortest(order, from+1, vA, vB))
	}
	return least
}

func quotient(text string) float64 {
	above, below := 0.0, 1.0
	fmt.Sscanf(text, "%g/%g", &above, &below)
	return above / below
}

func near(x, y float64) bool { return math.Abs(x-y) <= 1e-9*y }

// The key is read as it is printed, and the jobs from its link.
func TestTheKeyOnSpeedsIsExact(t *testing.T) {
	for jobs := 2; jobs <= 4; jobs++ {
		for _, ties := range []bool{false, true} {
			set, err := exercises.Make(exercises.Request{Kind: "speeds", Jobs: jobs, Sheets: 30, Seed: 5, Ties: ties})
			if err != nil {
				t.Fatal(jobs, ties, err)
			}
			for i, row := range set.Key().Rows {
				link, _, _ := strings.Cut(set.Sheets[i].Link(""), "&")
				in, _, err := format.ReadLink(link, format.Limits{})
				if err != nil {
					t.Fatal(err)
				}
				ratios := strings.Split(row.Cells[1].Text, ", ")
				for _, job := range in.Jobs {
					listed := slices.ContainsFunc(ratios, func(ratio string) bool { return near(quotient(ratio)*job.A, job.B) })
					if !listed || len(ratios) < jobs != ties {
						t.Errorf("the ratios of %v are given as %q", in.Jobs, ratios)
					}
				}
				wantEnvelope(t, in, row.Cells[2].Text)
				wantOptimum(t, in, row.Cells[3].Text, row.Cells[4].Text)
				_, cost, _ := strings.Cut(set.Sheets[i].Rules, "The total cost is ")
				terms := strings.Split(cost, " + ")
				for k, want := range []float64{in.Cost.C0, in.Cost.C1, in.Cost.C2} {
					if max(quotient(terms[k]), 1) != want || in.Cost.Q1 != 1 || in.Cost.Q2 != 1 {
						t.Errorf("the sheet has %s for %+v", cost, in.Cost)
					}
				}
			}
		}
	}
}

func wantEnvelope(t *testing.T, in solver.Instance, key string) {
	from := 0.001
	for piece := range strings.SplitSeq(key, ", then ") {
		line, end, ends := strings.Cut(piece, " up to ")
		slope, intercept, _ := strings.Cut(line, "γ + ")
		to := 1000.0
		if ends {
			to = quotient(end)
		}
		for _, ratio := range []float64{from, (from + to) / 2, to} {
			if want := shortest(in.Jobs, 0, 1/ratio, 1); !near(max(quotient(slope), 1)*ratio+quotient(intercept), want) {
				t.Errorf("%v take %g at γ = %g, and the key has %s", in.Jobs, want, ratio, key)
			}
		}
		from = to
	}
}

func wantOptimum(t *testing.T, in solver.Instance, speeds, plan string) {
	var vA, vB int
	fmt.Sscanf(speeds, "vA = %d, vB = %d", &vA, &vB)
	parts, order := strings.Split(plan, "; "), []solver.Job{}
	for name := range strings.SplitSeq(parts[0], ", ") {
		order = append(order, in.Jobs[name[1]-'1'])
	}
	makespan, cost := quotient(parts[1]), quotient(parts[2])
	best, err := solver.SolveWith(in, solver.Ishii)
	if err != nil || !near(best.SpeedA, float64(vA)) || !near(best.SpeedB, float64(vB)) || !near(best.Cost.Total(), cost) {
		t.Errorf("the key has %s and %s, and the solver %+v: %v", speeds, plan, best.Setting, err)
	}
	if len(order) != len(in.Jobs) || makespan != math.Round(makespan) || !near(flowMakespan(order, float64(vA), float64(vB)), makespan) {
		t.Errorf("%v do not give %s at %s", in.Jobs, plan, speeds)
	}
}
