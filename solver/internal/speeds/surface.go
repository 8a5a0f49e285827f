package speeds

import (
	"math"

	"speedshop/solver/internal/planar"
	"speedshop/solver/internal/shop"
)

// Between these speeds all the geometry fits a float64.
const slowest, fastest = 1e-140, 1e140

// Plain reports whether a [Search] of an envelope covers the terms. It has closed
// formulas, which know no costs while busy, no steps and no speed that is free.
func (t *Terms) Plain() bool {
	return t.BusyA == 0 && t.BusyB == 0 && t.LimitsA.Step == 0 && t.LimitsB.Step == 0 &&
		(t.C1 != 0 || t.WorkA == 0) && (t.C2 != 0 || t.WorkB == 0)
}

// Fixed reports whether the best speeds do not depend on the makespan.
func (t *Terms) Fixed() bool {
	a, b := t.Machines()
	return a.candidates().single() && b.candidates().single()
}

// Unlimited is the error for a machine whose speed costs nothing and has no limit.
type Unlimited struct{ B bool }

func (*Unlimited) Error() string { return "nothing holds a speed back" }

func (t *Terms) regions(surface Surface) *regions {
	a, b := t.Machines()
	return &regions{Terms: *t, a: a, b: b, surface: surface}
}

// AnyRatio leaves the ratio of the speeds free.
const AnyRatio = 0

// Best returns the globally optimal setting on a surface, of those with a ratio vB/vA. The
// error is an [*Unlimited], a [*Shortfall], an [*Unproved], [ErrRatio] or [ErrOverflow].
func (t *Terms) Best(surface Surface, ratio float64) (Setting, error) {
	if wedges, ok := surface.(Wedges); ok && t.Plain() {
		search := NewSearch(*t)
		return search.whole(wedges.Envelope, ratio)
	}
	if ratio == AnyRatio {
		return t.regions(surface).best()
	}
	return t.regions(surface).bestAt(ratio)
}

func (r *regions) best() (Setting, error) {
	a, b := r.a.candidates(), r.b.candidates()
	if math.IsInf(max(a.low, b.low), 1) {
		return Setting{}, &Unlimited{B: !math.IsInf(a.low, 1)}
	}
	if shortfall := r.shortfall(); shortfall != nil {
		return Setting{}, shortfall
	}
	best, err := r.search(r.box(r.a.standIn(a), r.b.standIn(b)))
	if err != nil {
		return Setting{}, err
	}
	if !r.inside(best) {
		return Setting{}, ErrOverflow
	}
	if r.a.work == 0 {
		best.SpeedA = a.low
	}
	if r.b.work == 0 {
		best.SpeedB = b.low
	}
	return r.fitting(best)
}

func (r *regions) bestAt(ratio float64) (Setting, error) {
	if !(ratio > 0 && ratio < math.MaxFloat64) || !r.alignSteps(ratio) {
		return Setting{}, ErrRatio
	}
	a, b := r.a.searched(r.a.extent()), r.b.searched(r.b.extent())
	low, high := max(a.low, b.low/ratio), min(a.high, b.high/ratio)
	if low > high*(1+Slack) {
		return Setting{}, ErrRatio
	}
	ray := planar.Polygon{{X: 1 / low, Y: 1 / (low * ratio)}}
	if low < high {
		ray = append(ray, planar.Point{X: 1 / high, Y: 1 / (high * ratio)})
	}
	best, err := r.search(ray)
	switch {
	case err != nil:
		return Setting{}, err
	case !best.found():
		return Setting{}, ErrRatio
	case r.C1 == 0 && r.C2 == 0 && math.IsInf(min(r.a.extent().high, r.b.extent().high), 1):
		return Setting{}, &Unlimited{B: r.WorkA == 0}
	case !r.inside(best):
		return Setting{}, ErrOverflow
	}
	return r.fitting(best)
}

func (t *Terms) fitting(s Setting) (Setting, error) {
	if s = t.Setting(s.SpeedA, s.SpeedB, s.Makespan); !s.Fits() {
		return Setting{}, ErrOverflow
	}
	return s, nil
}

// alignSteps widens A's step to that of the speeds which, times a ratio, are on B's
// steps too. It reports false if they are more than a million steps apart.
func (r *regions) alignSteps(ratio float64) bool {
	if r.a.limits.Step == 0 || r.b.limits.Step == 0 {
		return true
	}
	// The denominators of a continued fraction are the only ones to try.
	perStep := ratio * r.a.limits.Step / r.b.limits.Step
	rest := perStep
	for before, steps := 0.0, 1.0; steps <= 1e6; before, steps = steps, before+steps*math.Floor(rest) {
		if onB := steps * perStep; math.Abs(onB-math.Round(onB)) <= onB*onStep/4 {
			r.a.limits.Step *= steps
			return !r.a.limits.Empty()
		}
		rest = 1 / (rest - math.Floor(rest))
	}
	return false
}

func (r *regions) box(a, b span) planar.Polygon {
	a, b = r.a.searched(a), r.b.searched(b)
	return planar.Box(planar.Point{X: 1 / a.high, Y: 1 / b.high}, planar.Point{X: 1 / a.low, Y: 1 / b.low})
}

// inside reports whether a setting was found, clear of the speeds at which the
// search ends for want of range.
func (r *regions) inside(s Setting) bool {
	clear := func(m *Machine, speed float64) bool {
		all := m.searched(span{0, math.Inf(1)})
		return speed > 2*all.low && speed < all.high/2
	}
	return clear(&r.a, s.SpeedA) && clear(&r.b, s.SpeedB)
}

// shortfall returns how near the speeds can come to a goal that they cannot meet,
// or nil if they can.
func (r *regions) shortfall() *Shortfall {
	var s Shortfall
	switch {
	case r.Deadline != 0:
		a, b := r.a.extent().high, r.b.extent().high
		top := planar.Point{X: 1 / min(a, fastest), Y: 1 / min(b, fastest)}
		path := r.surface.Probe(top, planar.Polygon{top}).Path
		s = Shortfall{Least: path.At(planar.Point{X: 1 / a, Y: 1 / b}), LimitedA: path.X/a > 0, LimitedB: path.Y/b > 0}
		if s.Least < r.Deadline*(1-Slack) {
			return nil
		}
		// An unlimited machine adds some time at any speed, unless other times hide its work.
		pace := func(m *Machine, high float64) float64 {
			if math.IsInf(high, 1) {
				return 1e-6 * s.Least / max(m.work, slowest)
			}
			return 1 / high
		}
		s.Reached = r.makespanAt(planar.Point{X: pace(&r.a, a), Y: pace(&r.b, b)}) <= s.Least*(1+shop.Tie)
	case r.Budget != 0:
		a, b := r.a.cheapest(), r.b.cheapest()
		s = Shortfall{Least: r.a.cost(a) + r.b.cost(b), Reached: (a > 0 || r.a.work == 0) && (b > 0 || r.b.work == 0)}
		if s.Least < r.Budget*(1-Slack) || s.Least > math.MaxFloat64 {
			return nil
		}
	default:
		return nil
	}
	if s.Reached && s.Least <= (r.Deadline+r.Budget)*(1+overGoal) {
		return nil
	}
	return &s
}
