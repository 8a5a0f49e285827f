package sequencing

import (
	"container/heap"
	"slices"

	"speedshop/solver/internal/mitten"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// rangeGap is the fraction above its bound at which a plan with speeds in a range counts as proved.
const rangeGap = 1e-4

// speedSearch is a best-first search of boxes of speeds. To beat the best plan, a box
// needs an order that is short enough at its top speeds, even at its least running
// cost. A box without one is dropped, and any other is halved. Each order that turns up
// gets its own best speeds, which is a convex problem.
type speedSearch struct {
	*search
	*speeds.Boxes
	top     shop.Speeds
	allowed allowance // of lateness
	worst   float64   // as allowed, but with no margin for rounding

	order   []int32
	setting speeds.Setting
	boxes   boxes
	made    int
}

// box is some speeds, with a lower bound on their objective and an order that suits faster ones.
type box struct {
	speeds.Box
	floor  float64
	order  []int32
	number int
	open   int // how many of the boxes around it left their question open
}

// newSpeedSearch allows the lateness that the best order has at the line's speeds, which are the highest.
func (s *search) newSpeedSearch(terms *speeds.Terms, ratio float64) *speedSearch {
	return &speedSearch{search: s, Boxes: terms.Boxes(ratio), top: s.speeds, allowed: s.asGood(never), worst: s.bestScore.worst}
}

// offer finds the best speeds for an order, if it is within the allowance at the
// line's speeds. The jobs that are late there may stay late.
func (v *speedSearch) offer(order []int32) {
	score := v.score(order)
	if !v.allowed.admits(score) {
		return
	}
	limits := make([]float64, len(v.jobs))
	v.ends(order, func(i int32, end float64) {
		limits[i] = v.due[i]
		if end > shop.Graced(v.due[i]) {
			limits[i] += v.worst
		}
		limits[i] = max(limits[i], end)
	})
	surface := mitten.Listed{Shop: v.shop, Order: slices.Concat(v.pinned, order), Limits: limits}
	if best, err := v.Best(surface, v.Ratio); err == nil {
		v.keep(order, best)
	}
	// The number of probes may differ between processors, so the charge is for a usual one.
	v.spend(100_000 + 1500*len(v.jobs))
}

// offerAtTop offers each of some orders once, at top speeds.
func (v *speedSearch) offerAtTop(orders [][]int32) {
	v.setSpeeds(v.top)
	for u, order := range orders {
		if !slices.ContainsFunc(orders[:u], func(other []int32) bool { return slices.Equal(order, other) }) {
			v.offer(order)
		}
	}
}

// keep takes an order and its setting as the plan, if they are better.
func (v *speedSearch) keep(order []int32, setting speeds.Setting) {
	if setting.Fits() && v.Meets(setting) && v.Prefers(setting, v.setting) {
		v.order, v.setting = order, setting
	}
}

// keepAt is keep for an order at some speeds, if it is within the allowance there.
func (v *speedSearch) keepAt(at shop.Speeds, order []int32) {
	v.setSpeeds(at)
	if score := v.score(order); v.allowed.admits(score) {
		v.keep(order, v.Setting(at.A, at.B, score.makespan))
	}
}

// getWithinBudget finds a first plan by lowering the running cost. That search does not
// depend on the budget, so the cost that a shortfall names can be had.
func (v *speedSearch) getWithinBudget(starts [][]int32) *Shortfall {
	const horizon = 1e60 // stands for no deadline
	terms := *v.Terms
	terms.C0, terms.Budget, terms.Deadline = 0, 0, horizon
	cheapest := *v
	cheapest.Boxes = terms.Boxes(v.Ratio)
	cheapest.offerAtTop(starts)
	defer v.limitWork(v.workLeft() / 2)()
	_, proved := cheapest.run(0, v.Budget*(1+speeds.Slack))
	switch found := cheapest.setting; {
	case cheapest.order == nil:
	case v.Meets(found):
		v.setSpeeds(found.Speeds())
		v.keep(cheapest.order, v.Setting(found.SpeedA, found.SpeedB, found.Makespan))
		v.offer(cheapest.order)
	default:
		return &Shortfall{speeds.Shortfall{Least: terms.Objective(found), Reached: found.Makespan < horizon/2}, proved}
	}
	return nil
}

// target returns the objective that a plan must reach to be an improvement.
func (v *speedSearch) target() float64 {
	switch {
	case v.order == nil:
		return never
	case v.Continuous():
		return v.Objective(v.setting) / (1 + 0.99*rangeGap)
	}
	return v.Objective(v.setting) * (1 - tie)
}

// run improves the plan until it is proved or its objective is low enough, given a
// lower bound. It returns the bound that it has proved.
func (v *speedSearch) run(bound, enough float64) (atLeast float64, proved bool) {
	for _, all := range v.Around(v.target()) {
		v.push(box{Box: all, floor: bound, order: v.best})
	}
	const mostBoxes = 200_000 // keeps the memory bounded
	going := func() bool {
		done := v.order != nil && v.Objective(v.setting) <= enough
		return len(v.boxes) > 0 && len(v.boxes) < mostBoxes && !done && !v.exhausted()
	}
	for work := v.firstTry(); going(); work = min(4*work, v.allWork) {
		var open []box
		for going() {
			if b := heap.Pop(&v.boxes).(box); !v.examine(&b, work) {
				b.open = 0
				open = append(open, b)
			}
		}
		for _, b := range open {
			heap.Push(&v.boxes, b)
		}
	}
	atLeast = v.target()
	for _, b := range v.boxes {
		atLeast = min(atLeast, b.floor)
	}
	if proved = atLeast == v.target(); proved && v.order != nil && !v.Continuous() {
		return v.Objective(v.setting), true
	}
	return max(atLeast, bound), proved
}

// examine drops a box or halves it. It reports false if that needs more work.
func (v *speedSearch) examine(b *box, work int64) bool {
	if b.floor > v.target() {
		return true
	}
	v.setSpeeds(b.Fastest())
	v.spend(1500 + 50*len(v.jobs)*len(v.pairs))
	shortest := v.shortestPossible() * (1 - tie/10)
	b.floor = max(b.floor, v.Floor(b.Box, shortest))
	if b.floor > v.target() || b.floor == never {
		return true
	}
	allowed := v.allowed
	allowed.makespan = v.Longest(b.Box, v.target())
	if !allowed.admits(v.score(b.order)) && v.order != nil {
		b.order = v.order
	}
	found, order := v.ask(allowed, b.order, work)
	if found == no {
		return true
	}
	if order == nil {
		if b.open++; b.Single() || b.open > 2 {
			return false
		}
	} else {
		if !slices.Equal(order, b.order) {
			v.offer(order)
		}
		if v.OnRatio(v.speeds) {
			v.keep(order, v.Setting(v.speeds.A, v.speeds.B, v.score(order).makespan))
		}
		b.order, b.open = order, 0
	}
	if b.Single() {
		v.push(*b) // to ask for still less
		return true
	}
	for _, half := range v.Split(b.Box) {
		v.push(box{Box: half, floor: max(b.floor, v.Floor(half, shortest)), order: b.order, open: b.open})
	}
	return true
}

func (v *speedSearch) push(b box) {
	if b.floor <= v.target() && b.floor != never {
		v.made++
		b.number = v.made
		heap.Push(&v.boxes, b)
	}
}

// polish makes the plan a shortest one at its speeds, which may in turn allow better
// speeds. It leaves the plan as the line's speeds and best order, and reports whether
// no order is shorter there.
func (v *speedSearch) polish() (shortest bool) {
	for settled := false; !settled; {
		at := v.setting.Speeds()
		v.setSpeeds(v.setting.Steady())
		v.take(v.order)
		_, shortest = v.shorten(0)
		settled = slices.Equal(v.best, v.order)
		if !settled {
			v.setSpeeds(at)
			v.order, v.setting = v.best, v.Setting(at.A, at.B, v.score(v.best).makespan)
			v.offer(v.best)
			settled = v.setting.Speeds() == at
		}
	}
	v.setSpeeds(v.setting.Speeds())
	v.take(v.order)
	return shortest
}

// boxes is a heap. Floors count as equal unless they differ by much more than
// rounding, which may differ between processors.
type boxes []box

func (h boxes) Len() int      { return len(h) }
func (h boxes) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *boxes) Push(b any)   { *h = append(*h, b.(box)) }

func (h boxes) Less(i, j int) bool {
	if x, y := float32(h[i].floor), float32(h[j].floor); x != y {
		return x < y
	}
	return h[i].number > h[j].number
}

func (h *boxes) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
