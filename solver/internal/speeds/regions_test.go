package speeds

import (
	"errors"
	"math"
	"testing"

	"speedshop/solver/internal/planar"
)

// elusive lies a tenth above the only plane that it ever offers.
type elusive struct{}

func (elusive) Effort() int { return math.MaxInt32 }

func (elusive) Probe(planar.Point, planar.Polygon) Probe {
	probe := Exact(planar.Plane{C: 10})
	probe.Path.C = 11
	return probe
}

func TestTheGuardRefusesWithTheGapThatRemains(t *testing.T) {
	one := Limits{Min: 1, Max: 1}
	terms := Terms{C0: 1, C1: 1, C2: 1, Q1: 1, Q2: 2, WorkA: 1, WorkB: 2, LimitsA: one, LimitsB: one}
	_, err := terms.Best(elusive{}, AnyRatio)
	if e, ok := errors.AsType[*Unproved](err); !ok || math.Abs(e.Gap-0.1) > 1e-12 {
		t.Errorf("got %v, want a gap of a tenth", err)
	}
}

func TestAnEdgeWithTwoValleysGivesTheDeeper(t *testing.T) {
	from, to, makespan := planar.Point{X: 1, Y: 1e-6}, planar.Point{X: 30, Y: 1}, planar.Plane{Y: 1}
	for _, c1 := range []float64{0.3, 3} { // the deeper one is the first, and then the second
		terms := Terms{C0: 1, C1: c1, C2: 1e-12, Q1: 0.3, Q2: 1}
		c := cell{region: planar.Polygon{from, to}, under: makespan}
		terms.regions(nil).settle(&c)
		for share := 1e-9; share < 1; share *= 1.05 {
			x, y := from.X+share*(to.X-from.X), from.Y+share*(to.Y-from.Y)
			if total := terms.Objective(terms.Setting(1/x, 1/y, y)); total < terms.Objective(c.floor)*(1-1e-12) {
				t.Fatalf("with c1 = %v the cost is %v at %v, below %+v", c1, total, x, c.floor)
			}
		}
	}
}
