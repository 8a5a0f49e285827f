package speeds

import (
	"math"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// onPiece returns the best setting in a box with its ratio on a piece, if any.
//
// There the makespan is Slope/vA + Intercept/vB, and the problem is convex in
// (log vA, log vB). So if the optimum for free speeds lies outside the box, the
// optimum lies on the border: at an end of the piece, or with one machine at a
// limit. Each of those is a problem in one variable.
func (s *Search) onPiece(p piecewise.Piece, allowed Box) Setting {
	from, to := allowed.ratios()
	from, to = max(from, p.From), min(to, p.To)
	if from > to {
		return Setting{}
	}
	best, free := s.onRay(p, allowed, min(max(s.IdealRatio(p), from), to))
	if free && from == p.From && to == p.To || allowed.Single() {
		return best
	}
	try := func(candidate Setting) {
		if s.terms.Prefers(candidate, best) {
			best = candidate
		}
	}
	for _, end := range [...]float64{from, to} {
		candidate, _ := s.onRay(p, allowed, end)
		try(candidate)
	}
	c := &s.terms
	for _, a := range allowed.a.ends() {
		if low, high := max(allowed.b.low, a*p.From), min(allowed.b.high, a*p.To); low <= high {
			b := s.partner(p.Slope/a, term(c.C1, a, c.Q2), p.Intercept, c.C2)
			try(s.evaluate(p, a, allowed.b.clamp(min(max(b, low), high))))
		}
	}
	for _, b := range allowed.b.ends() {
		if low, high := max(allowed.a.low, b/p.To), min(allowed.a.high, b/p.From); low <= high {
			a := s.partner(p.Intercept/b, term(c.C2, b, c.Q2), p.Slope, c.C1)
			try(s.evaluate(p, allowed.a.clamp(min(max(a, low), high)), b))
		}
	}
	return best
}

// IdealRatio returns the best ratio for free speeds on the piece's whole line.
// It is the same for every goal.
func (s *Search) IdealRatio(p piecewise.Piece) float64 {
	c := &s.terms
	return math.Pow(c.C1*p.Intercept/(c.C2*p.Slope), 1/(c.Q2+1))
}

// onRay returns the best setting at one ratio, and whether it is the best for
// free speeds too.
func (s *Search) onRay(p piecewise.Piece, allowed Box, ratio float64) (best Setting, free bool) {
	if ratio == 0 || ratio >= piecewise.Endless {
		return Setting{}, false
	}
	// The running cost is K·vB^q2. Logarithms keep the powers within float64.
	c := &s.terms
	logA, logB := math.Log(c.C1)-c.Q2*math.Log(ratio), math.Log(c.C2)
	logK := max(logA, logB) + math.Log1p(math.Exp(-math.Abs(logA-logB)))
	var ideal float64
	switch {
	case c.Deadline != 0:
		ideal = p.At(ratio) / c.Deadline
	case c.Budget != 0:
		ideal = math.Exp((math.Log(c.Budget) - logK) / c.Q2)
	default:
		ideal = math.Exp((math.Log(c.Q1*c.C0/c.Q2) + c.Q1*math.Log(p.At(ratio)) - logK) / (c.Q1 + c.Q2))
	}
	b := allowed.b.clamp(min(max(ideal, ratio*allowed.a.low), ratio*allowed.a.high))
	return s.evaluate(p, allowed.a.clamp(b/ratio), b), b == ideal
}

// partner returns the best unlimited speed for a machine with the given work
// and cost constant, when the other adds a fixed time and a fixed cost.
func (s *Search) partner(fixedTime, fixedCost, work, constant float64) float64 {
	c := &s.terms
	switch {
	case work == 0:
		return 0
	case c.Deadline != 0:
		return work / max(c.Deadline-fixedTime, 0)
	case c.Budget != 0:
		return math.Pow(max(c.Budget-fixedCost, 0)/constant, 1/c.Q2)
	}
	// The total is least where, in y = log v,
	//
	//	(q2+1)·y − (q1−1)·log(fixedTime + work/v) = log(q1·c0·work / (q2·constant))
	//
	// The left side has a slope of at least 0.2 and bends only one way, so
	// Newton's method converges from any start.
	logWork, logFixed := math.Log(work), math.Log(fixedTime)
	target := math.Log(c.Q1*c.C0/(c.Q2*constant)) + logWork
	y := (target + (c.Q1-1)*logWork) / (c.Q1 + c.Q2)
	for range 64 {
		logOwn := logWork - y
		logMakespan := max(logOwn, logFixed) + math.Log1p(math.Exp(-math.Abs(logOwn-logFixed)))
		step := ((c.Q2+1)*y - (c.Q1-1)*logMakespan - target) / (c.Q2 + 1 + (c.Q1-1)*math.Exp(logOwn-logMakespan))
		// Convergence is quadratic: after so small a step only rounding is left.
		if y -= step; math.Abs(step) < 1e-9 {
			break
		}
	}
	return math.Exp(y)
}

// evaluate returns the setting for two speeds on a piece, or the zero setting
// if it misses the goal.
func (s *Search) evaluate(p piecewise.Piece, speedA, speedB float64) Setting {
	if !(speedA+speedB <= piecewise.Endless) {
		return Setting{}
	}
	makespan := shop.Duration(p.Slope, speedA) + shop.Duration(p.Intercept, speedB)
	if s.terms.Deadline != 0 && makespan > s.terms.Deadline*(1+Slack) {
		return Setting{}
	}
	setting := s.terms.Setting(speedA, speedB, makespan)
	if s.terms.Budget != 0 && setting.CostA+setting.CostB > s.terms.Budget*(1+Slack) {
		return Setting{}
	}
	return setting
}
