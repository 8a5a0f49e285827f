package solver_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"speedshop/solver"
	"speedshop/solver/generate"
)

func TestReferenceCasesWithFixedTimes(t *testing.T) {
	for _, c := range referenceCases(t, "testdata/fixed-times.json", 141) {
		t.Run(c.Name, func(t *testing.T) {
			in := document(t, string(c.Instance))
			s := wantNoWorseThan(t, in, c.Objective*(1+1e-7))
			wantNear(t, "objective", in.Objective(s.Setting), c.Objective, 1e-7)
			if (len(s.Envelope) == 0) != in.HasFixedTimes() {
				t.Errorf("the envelope has %d pieces", len(s.Envelope))
			}
			best, err := s.Envelope.Best(in)
			if err != nil {
				t.Fatal(err)
			}
			wantNear(t, "Best", in.Objective(best), c.Objective, 1e-7)
		})
	}
}

func TestMittensRuleAndTheSearchOfOrdersMatchAllOrders(t *testing.T) {
	kinds := map[solver.BoundKind]bool{}
	seeded(t, 1500, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(6))
		in.NameMiddle = oneOf(r, "", "Kiln")
		a, b := oneOf(r, 1, 1, 0.7), oneOf(r, 1, 1, 1.5)
		s, err := solver.Schedule(in, a, b)
		if err != nil {
			t.Fatalf("%v\n%+v", err, in)
		}
		verifyPath(t, in, s)
		wantNear(t, "makespan", s.Makespan, shortestOf(&in, allOrders(&in), a, b), 1e-12)
		kinds[s.Proof.Kind] = true
	})
	for kind := solver.ReadyA; kind <= solver.SearchedOrder; kind++ {
		if !kinds[kind] {
			t.Errorf("no proof was of the kind %v", kind)
		}
	}
}

// leastOfAllOrders searches the speeds for each order, which has a single valley.
func leastOfAllOrders(in solver.Instance) float64 {
	reference := math.Inf(1)
	for _, order := range allOrders(&in) {
		reference = min(reference, leastObjective(in, 1, 44, func(a, b float64) float64 { return lengthOf(&in, order, a, b) }))
	}
	return reference
}

func TestSpeedsWithFixedTimesMatchAllOrders(t *testing.T) {
	seeded(t, 400, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(4))
		if r.IntN(8) == 0 {
			in.NameMiddle, in.KeepOrder = "Kiln", true
		}
		in = withTerms(r, in)
		wantNoWorseThan(t, in, leastOfAllOrders(in))
	})
}

func TestSpeedsWithFixedTimesMatchADenseSearch(t *testing.T) {
	seeded(t, 100, func(t fataler, r *rand.Rand) {
		in := withTerms(r, withFixedTimes(r, 6+r.IntN(30)))
		wantNoWorseThan(t, in, leastObjective(in, 30, 25, func(a, b float64) float64 { return byMitten(&in, a, b) }))
	})
}

func TestCostsWhileBusyAndStepsMatchADenseSearchInEveryShop(t *testing.T) {
	flow, open, reverse := solver.Flow, solver.Open, solver.Reverse
	shops := []func(*rand.Rand, solver.Instance) solver.Instance{
		reshaped(false, false, flow), reshaped(false, false, flow, open), reshaped(false, false, flow, open, reverse),
		reshaped(true, false, flow), reshaped(false, true, flow), reshaped(true, true, flow),
	}
	seeded(t, 300, func(t fataler, r *rand.Rand) {
		in := oneOf(r, shops...)(r, randomInstance(r, 12))
		if r.IntN(6) == 0 {
			in.Jobs, in.NoWait, in.KeepOrder = generate.Staircase(30, r.Uint64()), false, false
		}
		envelope := solved(t, in, solver.Sweep).Envelope
		in = withTerms(r, in)
		s := wantNoWorseThan(t, in, leastObjective(in, 30, 25, func(a, b float64) float64 { return envelope.At(b/a) / b }))
		for _, algorithm := range covering(in)[1:] {
			other, _ := solver.SolveWith(in, algorithm)
			wantNear(t, algorithm.String(), in.Objective(other.Setting), in.Objective(s.Setting), 1e-9)
		}
	})
}

// With many jobs the makespan hardly depends on one of the speeds, so rounding
// blurs the speed at which it meets the deadline.
func TestStepsThatJustMeetTheDeadlineAreNotMissed(t *testing.T) {
	steps := solver.Speeds{Min: 0.5, Max: 2, Step: 0.01}
	for seed := range uint64(8) {
		for _, jobs := range [][]solver.Job{generate.Uniform(3000, seed), generate.Setups(3000, seed)} {
			in := solver.Instance{Jobs: jobs, Cost: solver.DefaultCost(), SpeedsA: steps, SpeedsB: steps}
			normal, err := solver.Schedule(in, 1, 1)
			if err != nil {
				t.Fatal(err)
			}
			in.Deadline = normal.Makespan
			if s, err := solver.Solve(in); err != nil || s.Cost.Running() > normal.Cost.Running() {
				t.Errorf("seed %d: got %+v, %v, but normal speed meets the deadline", seed, s.Setting, err)
			}
		}
	}
}

func TestPinsAloneGiveATrueEnvelope(t *testing.T) {
	seeded(t, 1000, func(t fataler, r *rand.Rand) {
		in := reshaped(false, false, solver.Flow)(r, randomInstance(r, 12))
		for range 1 + r.IntN(3) {
			in.Jobs[r.IntN(len(in.Jobs))].Pinned = true
		}
		for _, p := range solved(t, in, solver.Sweep).Envelope {
			wantNear(t, "T", p.At(inside(p)), byMitten(&in, 1/inside(p), 1), 1e-11)
		}
	})
}

func TestBestAtOneRatioWithFixedTimes(t *testing.T) {
	seeded(t, 500, func(t fataler, r *rand.Rand) {
		in := withTerms(r, withFixedTimes(r, 1+r.IntN(10)))
		in.SpeedsB = solver.Speeds{Step: in.SpeedsA.Step}
		if !in.HasFixedTimes() || in.Cost.C1+in.Cost.C2 == 0 {
			return
		}
		ratio, score := oneOf(r, 1, 0.5, 1.25), scorer(in)
		reference := leastOver(in.SpeedsA, 100, 40, func(a float64) float64 {
			if steps := ratio * a / in.SpeedsB.Step; math.Abs(steps-math.Round(steps)) > 1e-9 {
				return missed
			}
			return score(a, ratio*a, byMitten(&in, a, ratio*a))
		})
		s, err := solver.Envelope{}.BestAt(in, ratio)
		if err != nil && reference >= missed {
			return
		}
		if err != nil || score(s.SpeedA, s.SpeedB, s.Makespan) > reference*(1+1e-9) {
			t.Fatalf("got %+v, %v, but the reference gives %v\n%+v", s, err, reference, in)
		}
		wantAllowed(t, in, solver.Solution{Setting: s})
		wantNear(t, "ratio", s.SpeedB/s.SpeedA, ratio, 1e-12)
		wantNear(t, "makespan", s.Makespan, byMitten(&in, s.SpeedA, s.SpeedB), 1e-12)
	})
}

func TestBestOrdersMatchAllPermutations(t *testing.T) {
	seeded(t, 600, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(6))
		in.Jobs = slices.DeleteFunc(in.Jobs, func(j solver.Job) bool { return j.A+j.B+j.SetupA+j.SetupB == 0 })
		a, all := oneOf(r, 1, 0.3), allOrders(&in)
		orders, err := solver.BestOrders(in, a, 1)
		if err != nil {
			t.Fatalf("%v", err)
		}
		var count int64
		shortest := shortestOf(&in, all, a, 1)
		for _, order := range all {
			best := near(lengthOf(&in, order, a, 1), shortest, 1e-9)
			if rank, ok := orders.Rank(order); ok != best || best && (rank != count || !reflect.DeepEqual(orders.At(rank), order)) {
				t.Fatalf("%v has the rank %d, %v, after %d best orders\n%+v", order, rank, ok, count, in)
			}
			if best {
				count++
			}
		}
		if orders.Count() != count || orders.At(count) != nil {
			t.Fatalf("counted %d, want %d\n%+v", orders.Count(), count, in)
		}
	})
}
