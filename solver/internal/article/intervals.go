// Package article has the two quadratic algorithms of Strusevich's article: his
// own, and the earlier one of Ishii, Masuda and Nishida that he improves on.
// They cover flow and open jobs only.
//
// Both split the γ axis at γ0 = b(O)/a(F), and go through the part above it
// interval by interval. Between neighbouring ratios b/a Johnson's order is
// fixed, and so T is convex. Both search for the best speeds as they go.
package article

import (
	"cmp"
	"math"
	"slices"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Run is one run of either algorithm.
type Run struct {
	Jobs   shop.Routes   // with no reverse jobs
	Search speeds.Search // is offered the best speeds of every interval
	// Progress, unless it is nil, is told the fraction of the work that is done.
	Progress func(done float64)
	// Examine, unless it is nil, is shown the candidate lines of each interval,
	// with the paths in Johnson's order.
	Examine func(lines []piecewise.Line, from, to float64)
	// Operations counts the comparisons, and the visits to a job or a line, that
	// went into the envelope.
	Operations int

	envelope piecewise.Pieces // T from 0 as far as it is known
}

// report tells how many of the movers are still to move. Every move, with the
// interval after it, takes about as long as any other.
func (r *Run) report(waiting, all int) {
	if r.Progress != nil {
		r.Progress(float64(all+1-waiting) / float64(all+1))
	}
}

// split returns γ0. Below it, A ends the flow jobs before B ends the open ones
// and Johnson's order never binds. Above it, no single open job does.
func (r *Run) split() float64 {
	if r.Jobs.Flow.Load.A.Value() == 0 {
		return piecewise.Endless
	}
	return r.Jobs.Open.Load.B.Value() / r.Jobs.Flow.Load.A.Value()
}

// openLines returns the lines that matter below γ0.
func (r *Run) openLines() []piecewise.Line {
	loadA, loadB := r.Jobs.Load().Lines()
	lines := []piecewise.Line{loadA, loadB}
	for _, job := range r.Jobs.Open.Jobs {
		lines = append(lines, job.OpenLine())
	}
	r.Operations += len(lines)
	return lines
}

// leaves returns the ratio at which a job leaves the front part of Johnson's
// order. One with no work on A never does.
func leaves(job shop.Job) float64 {
	if job.A == 0 {
		return piecewise.Endless
	}
	return math.Abs(job.B / job.A)
}

// movers returns the flow jobs that leave the front part above a ratio, in the
// order in which they do.
func (r *Run) movers(above float64) []shop.Job {
	movers := slices.DeleteFunc(slices.Clone(r.Jobs.Flow.Jobs), func(job shop.Job) bool { return leaves(job) <= above || job.A == 0 })
	slices.SortStableFunc(movers, func(x, y shop.Job) int {
		r.Operations++
		return cmp.Compare(leaves(x), leaves(y))
	})
	return movers
}

// sortByJohnson puts flow in Johnson's order for the ratios just above one. Ties
// are broken as they are in the schedule.
func (r *Run) sortByJohnson(flow []shop.Job, ratio float64) {
	slices.SortFunc(flow, func(x, y shop.Job) int {
		r.Operations++
		switch frontX, frontY := leaves(x) > ratio, leaves(y) > ratio; {
		case frontX && frontY:
			return compareFront(x, y)
		case frontX:
			return -1
		case frontY:
			return 1
		}
		return compareBack(x, y)
	})
}

func compareFront(x, y shop.Job) int {
	return cmp.Or(cmp.Compare(x.A, y.A), cmp.Compare(y.B, x.B), cmp.Compare(x.Index, y.Index))
}

func compareBack(x, y shop.Job) int {
	return cmp.Or(cmp.Compare(y.B, x.B), cmp.Compare(x.A, y.A), cmp.Compare(x.Index, y.Index))
}

// pathLines returns the two loads and, for each position from first to last,
// the path that runs along A up to that job and along B from it on. The order is
// Johnson's just above the given ratio. It reuses the memory of lines.
func (r *Run) pathLines(order []shop.Job, ratio float64, first, last int, lines []piecewise.Line) []piecewise.Line {
	loadA, loadB := r.Jobs.Load().Lines()
	lines = append(lines[:0], loadB)
	slope, intercept := piecewise.Sum{}, r.Jobs.Flow.Load.B
	for u, job := range order[:last+1] {
		if slope = slope.Add(job.A); u >= first {
			bound := piecewise.Bound{Kind: piecewise.FlowJob, Job: job.Index, InFront: leaves(job) > ratio}
			lines = append(lines, piecewise.Line{Slope: slope, Intercept: intercept, Bound: bound})
		}
		intercept = intercept.Add(-job.B)
	}
	r.Operations += last + 1
	return append(lines, loadA)
}

// cover adds the upper envelope of lines on [from, to] to T, and returns it.
func (r *Run) cover(lines []piecewise.Line, from, to float64) piecewise.Pieces {
	if r.Examine != nil {
		r.Examine(lines, from, to)
	}
	top, comparisons := piecewise.Hull(lines, from, to)
	r.Operations += comparisons
	pieces := make(piecewise.Pieces, len(top))
	for i := range top {
		pieces[i] = top[i].Piece(top[i].From, min(top.End(i), to))
		r.envelope = r.envelope.Extend(pieces[i])
	}
	return pieces
}
