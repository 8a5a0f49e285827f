package article

import (
	"slices"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Strusevich builds the envelope and searches it in O(n²), as in V. A.
// Strusevich, "An improved algorithm for choosing machine speeds in a two-stage
// mixed system" (in Russian, received 1988).
//
// Johnson's order is sorted once, and then changes by one job at each ratio
// b/a. Within an interval the critical position only advances (Property 2), and
// a move sets it back by at most one (Property 1). So only the paths between
// the critical positions u′ and u″ at an interval's two ends can matter, and
// there are O(n) of those in all.
func (r *Run) Strusevich(observer Observer) piecewise.Pieces {
	from := r.split()
	observer.Split(from)
	if from > 0 {
		r.settle(r.openLines(), 0, from, observer)
	}
	if from == piecewise.Endless {
		return r.envelope
	}
	order := slices.Clone(r.Jobs.Flow.Jobs)
	movers := r.movers(from)
	moves := len(movers)
	r.sortByJohnson(order, from)
	critical := r.advance(order, 0, from)
	observer.Sorted(order, from, critical)

	var lines []piecewise.Line
	for {
		to := piecewise.Endless
		if len(movers) > 0 {
			to = leaves(movers[0])
		}
		// Jobs that share a ratio move one by one, with no interval between.
		if to > from*(1+piecewise.Sliver) {
			last := r.advance(order, critical, to)
			observer.Advanced(from, to, critical, last)
			lines = r.pathLines(order, from, critical, last, lines)
			r.settle(lines, from, to, observer)
			from, critical = to, last
		}
		r.report(len(movers), moves)
		if len(movers) == 0 {
			return r.envelope
		}
		left, entered := r.move(order, movers[0], movers[1:])
		movers = movers[1:]
		// At its ratio the job is as long on A as on B, so the move leaves every
		// other job's path as it was. If the job itself was critical, so is the
		// one that takes its place.
		before := critical
		if left < critical && critical <= entered {
			critical--
		}
		observer.Moved(order, to, left, entered, before, critical)
	}
}

// advance returns the first position, from the given one on, whose path is the
// longest at a ratio. It compares paths by their difference, which keeps its
// precision where the paths themselves would not.
func (r *Run) advance(order []shop.Job, critical int, ratio float64) int {
	r.Operations += len(order) - critical
	var gainedA, lostB float64
	for u := critical + 1; u < len(order); u++ {
		gainedA, lostB = gainedA+order[u].A, lostB+order[u-1].B
		if ratio*gainedA > lostB*(1+piecewise.Sliver) {
			critical, gainedA, lostB = u, 0, 0
		}
	}
	return critical
}

// move takes a job from the front part of the order to its place in the back
// part in O(n), and returns its old and new positions.
func (r *Run) move(order []shop.Job, mover shop.Job, waiting []shop.Job) (left, entered int) {
	for order[left].Index != mover.Index {
		left++
	}
	// The front part holds the mover, those yet to move and those that never do.
	front := 1 + len(waiting)
	for _, job := range order {
		if job.A != 0 {
			break
		}
		front++
	}
	entered = front - 1
	for entered+1 < len(order) && compareBack(order[entered+1], mover) < 0 {
		entered++
	}
	copy(order[left:entered], order[left+1:entered+1])
	order[entered] = mover
	r.Operations += entered + 1 + (entered - front + 1) // the jobs passed, and those compared
	return left, entered
}

// settle finds T on one interval, and the best speeds with a ratio in it.
func (r *Run) settle(lines []piecewise.Line, from, to float64, observer Observer) {
	pieces := r.cover(lines, from, to)
	observer.Covered(lines, pieces, r.envelope)
	local := r.Search.Fresh()
	var probes []int
	if local.Unlimited() {
		// T is convex here, and so the cost has one local minimum: bisect for its piece.
		first, last := 0, len(pieces)-1
		for first < last {
			middle := (first + last) / 2
			probes = append(probes, middle)
			if p := pieces[middle]; local.IdealRatio(p) > p.To {
				first = middle + 1
			} else {
				last = middle
			}
		}
		pieces = pieces[first : first+1]
	}
	// Speed limits are beyond the article: with them, every piece is searched.
	local.Scan(pieces)
	r.Search.Offer(local.Best())
	observer.Searched(probes, local.Best(), r.Search.Best())
}

// Observer is told each step of Strusevich's algorithm. It must copy any order,
// lines or envelope that it wants to keep. Positions count in the order, and
// before and after are the critical position around a step.
type Observer interface {
	Split(ratio float64)
	Sorted(order []shop.Job, ratio float64, critical int)
	Advanced(from, to float64, before, after int)
	Covered(candidates []piecewise.Line, kept, envelope piecewise.Pieces)
	Searched(probes []int, local, best speeds.Setting)
	Moved(order []shop.Job, ratio float64, left, entered, before, after int)
}

// Unobserved is the observer that does nothing.
type Unobserved struct{}

func (Unobserved) Split(float64)                                                {}
func (Unobserved) Sorted([]shop.Job, float64, int)                              {}
func (Unobserved) Advanced(float64, float64, int, int)                          {}
func (Unobserved) Covered([]piecewise.Line, piecewise.Pieces, piecewise.Pieces) {}
func (Unobserved) Searched([]int, speeds.Setting, speeds.Setting)               {}
func (Unobserved) Moved([]shop.Job, float64, int, int, int, int)                {}
