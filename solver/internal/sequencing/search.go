// Package sequencing searches the orders of a flow shop for which no rule gives the
// best: one that must keep due times, or that has a queue at a middle machine.
//
// All of it rests on one question, at fixed speeds: is there an order with at most so
// many late jobs, none later than so much, that ends by such a time? More time or more
// speed never turns a yes into a no, so asking again finds the least of each, and the
// best speeds. The question is NP-hard. Effort is therefore limited, by a count of work
// and never by the clock, and a result says what is proved. docs/mathematics.md has the bounds.
package sequencing

import (
	"math"
	"slices"

	"speedshop/solver/internal/mitten"
	"speedshop/solver/internal/shop"
)

// Problem is a shop with what its order must keep to.
type Problem struct {
	Shop *mitten.Shop
	// Due and Firm are nil, or follow the shop's jobs. A job with no due time has +Inf.
	// Firm jobs are kept on time before all others.
	Due  []float64
	Firm []bool
	// Effort is how much work the search may do, as a multiple of the usual.
	Effort float64
	// Progress, if not nil, is told now and then which fraction of that is done.
	Progress func(done float64)
}

// usualWork takes a second or two. A unit is roughly one step of a loop over jobs.
const usualWork = 1e9

// search holds the best order so far, and the work that is left to find a better one.
type search struct {
	*line
	firm  []bool
	byDue []int32 // the open jobs

	best      []int32
	bestScore score // at the line's speeds

	work, stop, allWork int64 // done, allowed for the present task, and allowed in all
	nextReport          int64
	progress            func(float64)
	draws               uint64

	question question
	tree     tree
	times    []float64
}

func newSearch(p Problem, speeds shop.Speeds) *search {
	s := &search{line: newLine(p.Shop, p.Due, speeds), allWork: int64(p.Effort * usualWork), progress: p.Progress}
	s.stop, s.firm, s.tree.search = s.allWork, make([]bool, len(s.jobs)), s
	s.question = question{search: s, refuted: map[uint64]refutation{}, deadlines: make([]float64, len(s.jobs)), latest: make([]float64, len(s.jobs))}
	s.byDue = s.byDeadline(s.due)
	return s
}

func (s *search) spend(work int) { s.work += int64(work) }

// exhausted reports whether the present task must stop.
func (s *search) exhausted() bool {
	if s.progress != nil && s.work >= s.nextReport {
		s.nextReport = s.work + s.allWork/200
		s.progress(min(1, float64(s.work)/float64(s.allWork)))
	}
	return s.work >= s.stop
}

// limitWork allows at most so much more work, until the function that it returns is called.
func (s *search) limitWork(work int64) (restore func()) {
	stop := s.stop
	s.stop = min(stop, s.work+work)
	return func() { s.stop = stop }
}

// workLeft returns how much the present task may still do.
func (s *search) workLeft() int64 { return s.stop - s.work }

// firstTry returns the work that a question gets at first: enough to build a few orders.
func (s *search) firstTry() int64 {
	n := int64(len(s.open)) + 20
	return max(1, min(300*n*n, s.workLeft()/4))
}

func (s *search) score(order []int32) (result score) {
	s.ends(order, func(i int32, end float64) {
		result.makespan = later(result.makespan, end)
		if end > shop.Graced(s.due[i]) {
			result.late++
			result.worst = later(result.worst, end-s.due[i])
			if s.firm[i] {
				result.lateFirm++
			}
		}
	})
	s.spend(50 + 6*(len(s.pinned)+len(order)))
	return result
}

// consider takes an order as the best if it is better, and ends by a deadline.
func (s *search) consider(order []int32, deadline float64) (taken bool) {
	score := s.score(order)
	if score.makespan > deadline || !score.beats(s.bestScore) {
		return false
	}
	s.best, s.bestScore = order, score
	return true
}

// take makes an order the best.
func (s *search) take(order []int32) { s.best, s.bestScore = order, s.score(order) }

// mittensOrder returns the open jobs in Mitten's order at some speeds, with its rule for ties.
func (s *search) mittensOrder(speeds shop.Speeds) []int32 {
	return slices.DeleteFunc(s.shop.Order(speeds)[len(s.pinned):], func(i int32) bool { return s.jobs[i] == job{} })
}

// plainOrders returns the orders that need no search, and that no plan may be worse than.
func (s *search) plainOrders() [][]int32 {
	byDue := slices.Clone(s.open)
	slices.SortStableFunc(byDue, func(i, j int32) int { return compare(s.due[i], s.due[j]) })
	return [][]int32{s.mittensOrder(s.speeds), s.byDue, byDue, s.open, s.mooresOrder()}
}

// goal is a figure of the best order that is to be made as small as can be.
type goal struct {
	// better returns the highest figure that would be an improvement.
	better func() float64
	// allow returns the allowance that holds the figure to a limit.
	allow  func(limit float64) allowance
	whole  bool    // the figure is a count
	enough float64 // the search ends once nothing under this is asked for
}

// minimise improves the best order, given a lower bound on the figure. It returns the
// bound that it has proved, and whether that meets the order's figure.
//
// It asks by turns for any improvement, which may end the search, and for half of what
// the bound leaves. When the first stays open, it goes on with more work for each.
func (s *search) minimise(g goal, bound float64) (atLeast float64, proved bool) {
	going := func() bool { return bound <= g.better() && g.better() >= g.enough && !s.exhausted() }
	// settles asks about a limit, and reports whether that raised the bound or improved the order.
	settles := func(limit float64, work int64) bool {
		above := math.Nextafter(limit, never)
		if g.whole {
			limit = math.Floor(limit)
			above = limit + 1
		}
		found, order := s.ask(g.allow(limit), s.best, work)
		if found == no {
			bound = above
		}
		return found == no || order != nil && s.consider(order, never)
	}
	restore := s.limitWork(s.workLeft() * 9 / 10)
	for work, tooHard := s.firstTry(), bound; going(); {
		open := !settles(g.better(), work)
		if half := (max(bound, min(tooHard, g.better())) + g.better()) / 2; going() && !settles(half, work/4) {
			tooHard = half
		}
		if open {
			work = min(3*work, s.allWork)
		}
	}
	restore()
	// With no proof in sight, the rest of the work goes into the bound.
	for ceiling, tries := g.better(), 0; tries < 10 && going(); tries++ {
		if half := (bound + min(ceiling, g.better())) / 2; !settles(half, s.workLeft()/3) {
			ceiling = max(half, bound)
		}
	}
	return bound, bound > g.better()
}

// asGood returns the allowance of the orders whose lateness is no worse than the best's.
func (s *search) asGood(makespan float64) allowance {
	return allowance{s.bestScore.late, s.bestScore.worst + s.bestScore.margin()/10, makespan}
}

// shorten minimises the makespan, with no worse lateness, until it is short enough.
func (s *search) shorten(enough float64) (atLeast float64, proved bool) {
	better := func() float64 { return s.bestScore.makespan * (1 - tie) }
	atLeast, proved = s.minimise(goal{better: better, allow: s.asGood, enough: enough * (1 - tie)}, s.shortestPossible())
	if proved {
		return s.bestScore.makespan, true
	}
	return atLeast, false
}
