// Package speeds chooses the two machines' speeds, for any costs, limits and
// goal. It sees only an envelope or a surface, never a job, and so serves every
// kind of shop. [Terms.Best] uses the closed formulas of a [Search] for the pieces of
// an envelope where it can, and otherwise searches regions of the surface.
package speeds

import (
	"errors"
	"math"
	"sort"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// Envelope is a run of neighbouring pieces of T, of which there is at least one.
// It is an interface so that a million pieces need no copy to be searched.
type Envelope interface {
	Len() int
	Piece(i int) piecewise.Piece
}

// find returns the index of the piece that holds a ratio, or of the nearest.
func find(e Envelope, ratio float64) int {
	return sort.Search(e.Len()-1, func(i int) bool { return ratio < e.Piece(i).To })
}

// Search keeps the best setting among the pieces that it has been shown.
type Search struct {
	terms          Terms
	spansA, spansB []span
	best           Setting
}

// NewSearch starts a search.
func NewSearch(terms Terms) Search {
	return Search{terms: terms, spansA: terms.LimitsA.spans(), spansB: terms.LimitsB.spans()}
}

// Fresh returns a search with the same terms that has seen nothing.
func (s *Search) Fresh() Search {
	fresh := *s
	fresh.best = Setting{}
	return fresh
}

// Unlimited reports whether both machines may run at any speed, on plain terms.
func (s *Search) Unlimited() bool {
	return s.terms.Plain() && s.terms.LimitsA.free() && s.terms.LimitsB.free()
}

// Best returns the best setting so far, or the zero setting.
func (s *Search) Best() Setting { return s.best }

// Offer keeps a setting if it is the best so far.
func (s *Search) Offer(candidate Setting) {
	if s.terms.Prefers(candidate, s.best) {
		s.best = candidate
	}
}

func (s *Search) eachBox(visit func(Box)) {
	for _, a := range s.spansA {
		for _, b := range s.spansB {
			visit(Box{a, b})
		}
	}
}

// Scan searches some pieces.
func (s *Search) Scan(e Envelope) {
	if !s.terms.Plain() {
		s.scanWedges(e)
		return
	}
	if s.terms.WorkA == 0 || s.terms.WorkB == 0 {
		s.eachBox(s.oneMachine)
		return
	}
	s.eachBox(func(allowed Box) {
		from, to := allowed.ratios()
		s.branch(e, indexRange{find(e, from), find(e, to) + 1}, allowed)
	})
}

// ErrRatio is the error for a ratio that cannot be had.
var ErrRatio = errors.New("no allowed speeds have this ratio and meet the goal")

// whole is [Terms.Best] for plain terms. The search must have seen nothing yet.
func (s *Search) whole(e Envelope, ratio float64) (Setting, error) {
	if ratio == AnyRatio {
		s.Scan(e)
	} else {
		s.scanRay(e.Piece(find(e, ratio)), ratio)
	}
	switch {
	case s.best.Fits():
		return s.best, nil
	case ratio == AnyRatio:
		if shortfall, ok := s.shortfall(e); ok {
			return Setting{}, &shortfall
		}
	case !s.best.found():
		return Setting{}, ErrRatio
	}
	return Setting{}, ErrOverflow
}

// scanRay searches one ratio of a piece.
func (s *Search) scanRay(piece piecewise.Piece, ratio float64) {
	s.eachBox(func(allowed Box) {
		if from, to := allowed.ratios(); ratio >= from*(1-Slack) && ratio <= to*(1+Slack) {
			candidate, _ := s.onRay(piece, allowed, ratio)
			s.Offer(candidate)
		}
	})
}

// oneMachine searches a shop where the other machine has no work.
func (s *Search) oneMachine(allowed Box) {
	c, whole := &s.terms, piecewise.Piece{Slope: s.terms.WorkA, Intercept: s.terms.WorkB}
	a, b := allowed.a.low, allowed.b.low
	if s.terms.WorkA > 0 {
		a = allowed.a.clamp(s.partner(0, term(c.C2, b, c.Q2), c.WorkA, c.C1))
	} else {
		b = allowed.b.clamp(s.partner(0, term(c.C1, a, c.Q2), c.WorkB, c.C2))
	}
	s.Offer(s.evaluate(whole, a, b))
}

// indexRange is the pieces from start up to, but not including, end.
type indexRange struct{ start, end int }

// branch searches pieces by branch and bound. The cost can have many local minima,
// so a run of pieces is passed over only if its lower bound rules it out.
func (s *Search) branch(e Envelope, pieces indexRange, allowed Box) {
	const few = 8 // bounding fewer pieces costs more than it saves
	if pieces.end-pieces.start <= few {
		for i := pieces.start; i < pieces.end; i++ {
			s.Offer(s.onPiece(e.Piece(i), allowed))
		}
		return
	}
	middle := (pieces.start + pieces.end) / 2
	halves := [2]indexRange{{pieces.start, middle}, {middle, pieces.end}}
	floors := [2]float64{s.floor(e, halves[0], allowed), s.floor(e, halves[1], allowed)}
	if floors[1] < floors[0] {
		halves[0], halves[1], floors[0], floors[1] = halves[1], halves[0], floors[1], floors[0]
	}
	const margin = 1 + 1e-9 // keeps ties, and anything that rounding could hide
	for i, half := range halves {
		if floors[i] <= piecewise.Endless && (!s.best.found() || floors[i] <= margin*s.terms.Objective(s.best)) {
			s.branch(e, half, allowed)
		}
	}
}

// floor returns a lower bound on the objective over a run of pieces, or +Inf if
// nothing there is allowed. T never falls, so it is at least its first value.
func (s *Search) floor(e Envelope, pieces indexRange, allowed Box) float64 {
	first, last := e.Piece(pieces.start), e.Piece(pieces.end-1)
	if last.To == piecewise.Endless {
		return 0
	}
	if best := s.onPiece(piecewise.Piece{From: first.From, To: last.To, Intercept: first.At(first.From)}, allowed); best.found() {
		return s.terms.Objective(best)
	}
	return math.Inf(1)
}

// Shortfall says how near the allowed speeds can come to a deadline or a budget
// that they cannot meet.
type Shortfall struct {
	Least   float64 // the earliest finish, or the least running cost
	Reached bool    // false if speeds can only come ever closer to Least
	// Under a deadline: which machines' upper limits hold the finish back.
	LimitedA, LimitedB bool
}

func (*Shortfall) Error() string { return "no allowed speeds meet the goal" }

// shortfall explains why a search of the whole envelope found no setting that
// fits. It reports false if the goal is not the reason.
func (s *Search) shortfall(e Envelope) (Shortfall, bool) {
	t, a, b := &s.terms, s.terms.LimitsA.extent(), s.terms.LimitsB.extent()
	cappedA, cappedB := a.high <= piecewise.Endless, b.high <= piecewise.Endless
	switch {
	case t.Deadline != 0 && !s.best.found() && (cappedA || cappedB):
		// An unlimited machine adds no time in the limit, but some at any speed,
		// unless the other's load hides its work.
		p := e.Piece(find(e, b.high/a.high))
		earliest := shop.Duration(p.Slope, a.high) + shop.Duration(p.Intercept, b.high)
		reached := (cappedA || p.Slope == 0) && (cappedB || p.Intercept == 0)
		return Shortfall{earliest, reached, cappedA && p.Slope > 0, cappedB && p.Intercept > 0}, earliest >= t.Deadline*(1-Slack)
	case t.Budget != 0:
		least := term(t.C1, a.low, t.Q2) + term(t.C2, b.low, t.Q2)
		reached := (a.low > 0 || t.WorkA == 0) && (b.low > 0 || t.WorkB == 0)
		return Shortfall{Least: least, Reached: reached}, least >= t.Budget*(1-Slack) && least <= piecewise.Endless
	}
	return Shortfall{}, false
}
