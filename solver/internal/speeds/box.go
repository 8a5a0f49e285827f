package speeds

import (
	"math"

	"speedshop/solver/internal/shop"
)

// Top returns the highest speeds that can be the best. One with no limit is +Inf.
func (t *Terms) Top() shop.Speeds {
	a, b := t.Machines()
	return shop.Speeds{A: a.candidates().high, B: b.candidates().high}
}

// Continuous reports whether some speed may be chosen from a range without steps.
func (t *Terms) Continuous() bool {
	a, b := t.Machines()
	return a.continuous() || b.continuous()
}

func (m *Machine) continuous() bool {
	return m.limits.Step == 0 && len(m.limits.Levels) == 0 && !m.candidates().single()
}

// AtLeast returns the lowest allowed speed from a given one up, for a machine with no top.
func (m *Machine) AtLeast(speed float64) float64 {
	_, above := m.limits.around(max(speed, m.extent().low))
	return above
}

// Meets reports whether a setting keeps to the deadline or the budget.
func (t *Terms) Meets(s Setting) bool {
	inTime := t.Deadline == 0 || s.Makespan <= t.Deadline*(1+Slack)
	return inTime && (t.Budget == 0 || s.CostA+s.CostB <= t.Budget*(1+Slack))
}

// Boxes cuts up the speeds that some terms allow. It serves a search that knows nothing
// of the makespan but that more speed never lengthens it.
type Boxes struct {
	*Terms
	a, b     Machine
	cheapest shop.Speeds
	Ratio    float64
}

// Boxes returns the boxes of all allowed speeds or, unless the ratio vB/vA is [AnyRatio], of
// those that have it.
func (t *Terms) Boxes(ratio float64) *Boxes {
	a, b := t.Machines()
	return &Boxes{t, a, b, shop.Speeds{A: a.cheapest(), B: b.cheapest()}, ratio}
}

// Around returns the box of all speeds that could reach an objective, if there are any.
func (x *Boxes) Around(objective float64) []Box {
	longest, dearest := x.longest(0, objective), objective
	if x.Budget != 0 {
		dearest = x.Budget
	}
	useful := func(m *Machine, cheapest float64) span {
		all := m.extent()
		if x.Ratio == AnyRatio {
			if all = m.candidates(); all.single() {
				return all
			}
			all.low = max(all.low, cheapest)
		}
		const margin = 1 + 1e-9 // for the rounding of the power
		affordable := math.Pow(dearest/m.c, 1/m.q) * margin
		return m.searched(span{max(all.low, steady(m.work/longest/margin)), min(all.high, steady(affordable))})
	}
	return x.trimmed(Box{useful(&x.a, x.cheapest.A), useful(&x.b, x.cheapest.B)})
}

// steady drops the last bits of a number. Powers and logarithms may differ in
// those between processors, and must not lead a search different ways.
func steady(x float64) float64 { return math.Float64frombits(math.Float64bits(x) &^ 0x7ff) }

// Steady returns a setting's speeds, slower by less than a trillionth, and the same
// on every processor.
func (s Setting) Steady() shop.Speeds { return shop.Speeds{A: steady(s.SpeedA), B: steady(s.SpeedB)} }

// trimmed shrinks a box to allowed speeds. It returns none if there are none.
func (x *Boxes) trimmed(b Box) []Box {
	if x.Ratio != AnyRatio {
		b.a = span{max(b.a.low, b.b.low/x.Ratio), min(b.a.high, b.b.high/x.Ratio)}
		b.b = span{max(b.b.low, b.a.low*x.Ratio), min(b.b.high, b.a.high*x.Ratio)}
	}
	var hasA, hasB bool
	b.a, hasA = x.a.allowed(b.a)
	b.b, hasB = x.b.allowed(b.b)
	if !hasA || !hasB || b.Single() && !x.OnRatio(b.Fastest()) {
		return nil
	}
	return []Box{b}
}

// OnRatio reports whether two speeds have the ratio, if one is asked for.
func (x *Boxes) OnRatio(s shop.Speeds) bool {
	return x.Ratio == AnyRatio || math.Abs(s.B-s.A*x.Ratio) <= s.B*Slack
}

// allowed shrinks a span to the machine's steps or levels, and reports whether any are in it.
func (m *Machine) allowed(s span) (span, bool) {
	if s.low > s.high*(1+Slack) {
		return s, false
	}
	_, low := m.limits.around(min(s.low, s.high))
	high, _ := m.limits.around(s.high)
	return span{low, high}, low <= high
}

// Split halves a box, for the machine whose cost varies more in it.
func (x *Boxes) Split(b Box) []Box {
	varies := func(m *Machine, s span) float32 {
		if s.single() {
			return -1
		}
		return float32(math.Abs(m.workCost(s.high)-m.workCost(s.low)) / x.running(b.Fastest()))
	}
	lower, upper := b, b
	if !b.a.single() && !(varies(&x.a, b.a) < varies(&x.b, b.b)) {
		lower.a, upper.a = x.a.halves(b.a)
	} else {
		lower.b, upper.b = x.b.halves(b.b)
	}
	return append(x.trimmed(lower), x.trimmed(upper)...)
}

func (m *Machine) halves(s span) (lower, upper span) {
	if s.high < s.low*(1+Slack) {
		return span{s.low, s.low}, span{s.high, s.high}
	}
	middle := math.Sqrt(s.low) * math.Sqrt(s.high)
	below, above := m.limits.around(middle)
	if below == above && !m.continuous() {
		_, above = m.limits.around(below * (1 + 3*onStep))
	}
	return span{s.low, below}, span{min(above, s.high), s.high}
}

func (x *Boxes) running(s shop.Speeds) float64 { return x.a.cost(s.A) + x.b.cost(s.B) }

func (x *Boxes) thriftiest(b Box) shop.Speeds {
	return shop.Speeds{A: b.a.clamp(x.cheapest.A), B: b.b.clamp(x.cheapest.B)}
}

// Floor returns a lower bound on the objective in a box, given one on its makespan.
// It is +Inf if no speeds in the box are within the budget.
func (x *Boxes) Floor(b Box, makespan float64) float64 {
	at := x.thriftiest(b)
	s := x.Setting(at.A, at.B, makespan)
	if !x.Meets(s) {
		return math.Inf(1)
	}
	return x.Objective(s)
}

// Longest returns the longest makespan with which a box could reach an objective.
func (x *Boxes) Longest(b Box, objective float64) float64 {
	return x.longest(x.running(x.thriftiest(b)), objective)
}

func (x *Boxes) longest(running, objective float64) float64 {
	switch {
	case x.Deadline != 0:
		return x.Deadline * (1 + Slack)
	case x.Budget != 0:
		return steady(objective)
	}
	return steady(math.Pow(max(objective-running, 0)/x.C0, 1/x.Q1))
}
