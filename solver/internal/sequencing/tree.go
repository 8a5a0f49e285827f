package sequencing

import "slices"

// tree is a branch and bound for an order in which each job keeps a deadline. It
// builds the order from both ends, and goes on at the end that leaves fewer choices.
type tree struct {
	*search
	deadlines []float64
	// listed holds the jobs by their deadlines, and order the same jobs as they are placed.
	listed, order []int32
	placed        []bool
	// inListedOrder makes the first order found the first in the order of listed, as in a dictionary.
	inListedOrder bool
	// frontBias is how many times as many choices the front may have as the back, and still be taken.
	frontBias int

	// failures maps the hash of a set of jobs to its last entry in failed.
	failures map[uint64]int32
	failed   []failure

	// Space that every node uses afresh.
	stays         [machines][]stay
	without       []float64
	fronts, backs []child
}

// failure says that no order of some jobs fits between a front and a back.
type failure struct {
	front, back clocks
	previous    int32 // for the same jobs, counted from 1
}

// child is a job placed at one end, with that end's clocks and the least room that the bounds leave.
type child struct {
	clocks clocks
	room   float64
	job    int32
}

// These limits keep the memory bounded, whatever the effort.
const mostJobsInTree, mostFailures = 3000, 500_000

// arrange looks for an order of some jobs, which are sorted by their deadlines. The
// pairs must have these deadlines. If there is one, it is in t.order.
func (t *tree) arrange(jobs []int32, deadlines []float64) answer {
	if len(jobs) > mostJobsInTree {
		return unknown
	}
	if t.failures == nil {
		t.placed, t.without, t.failures = make([]bool, len(t.jobs)), make([]float64, len(t.jobs)), map[uint64]int32{}
	}
	clear(t.failures)
	t.deadlines, t.listed, t.failed, t.order = deadlines, jobs, t.failed[:0], append(t.order[:0], jobs...)
	for i := range t.placed {
		t.placed[i] = true
	}
	for _, i := range jobs {
		t.placed[i] = false
	}
	// Choices at an end that does not matter multiply the work at the end that does, and
	// which that is shows only by trying. What has failed stays known.
	found := unknown
	for work := int64(100 * len(jobs) * len(jobs)); found == unknown && !t.exhausted(); work *= 2 {
		for _, t.frontBias = range [...]int{1, len(jobs), 0} {
			restore := t.limitWork(work)
			found = t.fill(t.order, t.front, openEnd, 0)
			restore()
			if found != unknown {
				break
			}
		}
	}
	return found
}

// fill puts the jobs that are not placed into a gap of the order.
func (t *tree) fill(gap []int32, front, back clocks, hash uint64) answer {
	if t.exhausted() {
		return unknown
	}
	if t.hasFailed(hash, &front, &back) {
		return no
	}
	if t.tryPlainOrders(gap, front, &back) {
		return yes
	}
	jobs, atFront := t.children(gap, &front, &back)
	for _, i := range jobs {
		var found answer
		t.placed[i] = true
		if next := front; atFront {
			next.pass(&t.jobs[i])
			gap[0] = i
			found = t.fill(gap[1:], next, back, hash^mix(uint64(i)))
		} else {
			next = back
			next.passBack(&t.jobs[i], t.deadlines[i])
			gap[len(gap)-1] = i
			found = t.fill(gap[:len(gap)-1], front, next, hash^mix(uint64(i)))
		}
		t.placed[i] = false
		if found != no {
			return found
		}
	}
	if len(t.failed) < mostFailures {
		t.failed = append(t.failed, failure{front, back, t.failures[hash]})
		t.failures[hash] = int32(len(t.failed))
	}
	return no
}

// mix is the finaliser of SplitMix64, which spreads small numbers over all 64 bits.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// hasFailed reports whether the same jobs have failed in a gap that was no narrower.
func (t *tree) hasFailed(hash uint64, front, back *clocks) bool {
	t.spend(30)
	// The same times, added in another order, differ in their last bits.
	noise := -1e-14 * max(front[machineA], front[machineB])
	for at := t.failures[hash]; at != 0; at = t.failed[at-1].previous {
		f := &t.failed[at-1]
		narrower := f.front.room(front) >= noise
		for m := range back {
			narrower = narrower && back[m]+noise <= f.back[m]
		}
		if narrower {
			return true
		}
		t.spend(5)
	}
	return false
}

// tryPlainOrders tries the jobs left in Mitten's order, and by their deadlines. If
// neither fits, the gap holds them in the second.
func (t *tree) tryPlainOrders(gap []int32, front clocks, back *clocks) bool {
	fits := func() bool {
		free := front
		for _, i := range gap {
			if free.pass(&t.jobs[i]) > t.deadlines[i] {
				return false
			}
		}
		return free.room(back) >= 0
	}
	for p := range t.pairs {
		t.stays[p] = t.stays[p][:0]
		for u := range t.pairs[p].stays {
			if s := &t.pairs[p].stays[u]; !t.placed[s.job] {
				t.stays[p] = append(t.stays[p], *s)
			}
		}
	}
	t.spend((4 + 2*len(t.pairs)) * len(t.open))
	for u := range gap {
		gap[u] = t.stays[0][u].job
	}
	if !t.inListedOrder && fits() {
		return true
	}
	gap = gap[:0]
	for _, i := range t.listed {
		if !t.placed[i] {
			gap = append(gap, i)
		}
	}
	return fits()
}

// children returns the jobs that the bounds allow at one end, the roomiest first.
// The jobs left come by their deadlines.
func (t *tree) children(left []int32, front, back *clocks) (jobs []int32, atFront bool) {
	t.fronts, t.backs = t.fronts[:0], t.backs[:0]
	for u, i := range left {
		j := &t.jobs[i]
		if u > 0 && t.deadlines[i] == t.deadlines[left[u-1]] && *j == t.jobs[left[u-1]] {
			continue // equal jobs can swap places
		}
		next := *front
		if next.pass(j) <= t.deadlines[i] && next.room(back) >= 0 {
			t.fronts = append(t.fronts, child{next, never, i})
		}
		next = *back
		next.passBack(j, t.deadlines[i])
		if front.room(&next) >= 0 {
			t.backs = append(t.backs, child{next, never, i})
		}
	}
	t.spend(10 * len(left))
	for p := range t.pairs {
		if len(left) == 0 || t.starves(&t.pairs[p], left, front, back) {
			return nil, true
		}
	}
	if !t.shop.HasMiddle() {
		t.dropDominated(left, front, back)
	}
	// The last deadline rules out most jobs at the back, and the first ones most at the front.
	last := t.deadlines[left[len(left)-1]]
	t.narrow(last, front, back)
	for u := 1; u < len(left) && len(t.fronts) > 0 && len(t.backs) > 0; u++ {
		if due := t.deadlines[left[u-1]]; due != t.deadlines[left[u]] {
			t.narrow(due, front, back)
		}
	}
	chosen := t.fronts
	if len(t.backs) == 0 {
		return nil, false
	}
	atFront = t.inListedOrder || len(t.fronts) <= 1 || len(t.backs) > 1 && len(t.fronts) <= t.frontBias*len(t.backs)
	if !atFront {
		chosen = t.backs
		slices.Reverse(chosen)
	}
	if !t.inListedOrder {
		slices.SortStableFunc(chosen, func(x, y child) int { return compare(y.room, x.room) })
	}
	jobs = make([]int32, len(chosen))
	for u := range chosen {
		jobs[u] = chosen[u].job
	}
	return jobs, atFront
}

// narrow drops the children that leave no room for the jobs that are due by a time.
func (t *tree) narrow(due float64, front, back *clocks) {
	for p := range t.pairs {
		pair := &t.pairs[p]
		all := loadBy(t.stays[p], due, t.without)
		keep := func(children []child, atFront bool) []child {
			kept := 0
			for u := range children {
				c, rest := &children[u], all
				if t.deadlines[c.job] <= due {
					j := &t.jobs[c.job]
					rest.first, rest.second, rest.path = all.first-j.on[pair.first], all.second-j.on[pair.second], t.without[c.job]
				}
				if atFront {
					c.room = earlier(c.room, pair.room(&rest, &c.clocks, back, due))
				} else {
					c.room = earlier(c.room, pair.room(&rest, front, &c.clocks, due))
				}
				if c.room >= 0 {
					children[kept] = *c
					kept++
				}
			}
			return children[:kept]
		}
		t.spend(3*len(t.stays[p]) + 8*(len(t.fronts)+len(t.backs)))
		t.fronts, t.backs = keep(t.fronts, true), keep(t.backs, false)
	}
}
