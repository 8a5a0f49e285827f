package speeds

import (
	"math"
	"testing"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shoptest"
)

// oneJob is the envelope of a single flow job with work 16 on each machine.
var oneJob = piecewise.Pieces{{To: piecewise.Endless, Slope: 16, Intercept: 16}}

func TestEachGoalAndLimitOnOnePiece(t *testing.T) {
	for name, c := range map[string]struct {
		terms          Terms
		speedA, speedB float64
	}{
		"least total cost":           {Terms{}, 2, 2},
		"deadline":                   {Terms{Deadline: 8}, 4, 4},
		"budget":                     {Terms{Budget: 18}, 3, 3},
		"deadline with A at its top": {Terms{Deadline: 8, LimitsA: Limits{Max: 3}}, 3, 6},
		"budget with levels":         {Terms{Budget: 25, LimitsB: Limits{Levels: []float64{1, 4, 5}}}, 3, 4},
	} {
		c.terms.C0, c.terms.C1, c.terms.C2, c.terms.Q1, c.terms.Q2 = 1, 1, 1, 1, 2
		c.terms.WorkA, c.terms.WorkB = 16, 16
		search := NewSearch(c.terms)
		search.Scan(oneJob)
		shoptest.WantNear(t, name+": vA", search.Best().SpeedA, c.speedA)
		shoptest.WantNear(t, name+": vB", search.Best().SpeedB, c.speedB)
	}
}

func TestBranchAndBoundFindsTheDeepestOfManyValleys(t *testing.T) {
	r := shoptest.Random()
	for range 50 {
		// T is flat and steep by turns.
		pieces := piecewise.Pieces{{To: 0.2, Intercept: 100}}
		for i := range 200 {
			last := pieces[i]
			height := last.At(last.To)
			slope := float64(1-i%2) * r.Float64() * height / last.To
			pieces = append(pieces, piecewise.Piece{From: last.To, To: last.To * (1 + r.Float64()/20), Slope: slope, Intercept: height - slope*last.To})
		}
		all := NewSearch(Terms{C0: 1, C1: math.Exp(r.NormFloat64()), C2: 1, Q1: 1, Q2: 2, WorkA: 1, WorkB: 100})
		oneByOne := all.Fresh()
		all.Scan(pieces)
		for i := range pieces {
			oneByOne.Scan(pieces[i : i+1])
		}
		if got, want := all.Best(), oneByOne.Best(); !got.Fits() || all.terms.Prefers(want, got) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}

func TestAShortfallNamesTheLimitsThatCauseIt(t *testing.T) {
	search := NewSearch(Terms{C0: 1, C1: 1, C2: 1, Q1: 1, Q2: 2, Deadline: 3, LimitsA: Limits{Max: 4}, WorkA: 16, WorkB: 16})
	search.Scan(oneJob)
	if got, ok := search.shortfall(oneJob); !ok || got != (Shortfall{Least: 4, LimitedA: true}) {
		t.Errorf("got %+v, %v", got, ok)
	}
}
