package mitten

import (
	"math/bits"
	"slices"

	"speedshop/solver/internal/shop"
)

// MostCounted is the most unpinned jobs whose orders are counted.
const MostCounted = 16

// Orders is all the shortest orders of a shop with no middle machine. The path
// through a job depends only on the set of jobs before it, so they are counted
// over sets, in O(2ⁿ·n). A set has a bit for each unpinned job.
type Orders struct {
	pinned, free []int     // indices into the instance's jobs
	idle         []bool    // by such an index: the job has no times at all
	through      []float64 // by bit: the path through a job that is first, or 0 if none turns there
	gain         []float64 // by set: what its jobs add to the path of one that follows them
	ways         []int64   // by set: in how many ways the other jobs can follow it
	makespan     float64
}

// Orders counts the shortest orders, or reports false if there are too many jobs.
// Jobs with no times at all are left out.
func (s *Shop) Orders(speeds shop.Speeds) (*Orders, bool) {
	if s.Choices() > MostCounted {
		return nil, false
	}
	const asShort = 1 + 1e-12 // as 0.1 + 0.2 is to 0.3
	order := s.Order(speeds)
	o := &Orders{pinned: []int{}, idle: make([]bool, len(s.jobs)), makespan: s.longestPath(order, speeds).Length * asShort}
	shared := s.after(order[:s.pinned], speeds)[machineA]
	var choices []*Job
	var gains []float64
	for i := range s.jobs {
		switch job := &s.jobs[i]; {
		case s.idle(job):
			o.idle[job.Index] = true
		case i < s.pinned:
			o.pinned = append(o.pinned, int(job.Index))
		default:
			onA, onB := job.Times(speeds)
			shared, gains = shared+onB, append(gains, onA-onB)
			o.free, choices = append(o.free, int(job.Index)), append(choices, job)
		}
	}
	o.through = make([]float64, len(choices))
	for bit, job := range choices {
		if job.links() {
			onA, _ := job.Times(speeds)
			o.through[bit] = shared + onA + job.lag
		}
	}
	all := 1<<len(choices) - 1
	o.gain, o.ways = make([]float64, all+1), make([]int64, all+1)
	for set := 1; set <= all; set++ {
		o.gain[set] = o.gain[set&(set-1)] + gains[bits.TrailingZeros(uint(set))]
	}
	o.ways[all] = 1
	for set := all - 1; set >= 0; set-- {
		for rest := uint(all &^ set); rest != 0; rest &= rest - 1 {
			o.ways[set] += o.waysWith(set, bits.TrailingZeros(rest))
		}
	}
	return o, true
}

// waysWith returns in how many ways a set can be followed with one job next.
func (o *Orders) waysWith(set, bit int) int64 {
	if set>>bit&1 != 0 || o.through[bit] != 0 && o.through[bit]+o.gain[set] > o.makespan {
		return 0
	}
	return o.ways[set|1<<bit]
}

// Count returns how many orders there are.
func (o *Orders) Count() int64 { return o.ways[0] }

// At returns the order of a rank, or nil if there is none.
func (o *Orders) At(rank int64) []int {
	if rank < 0 || rank >= o.Count() {
		return nil
	}
	order, set := slices.Clone(o.pinned), 0
	for range o.free {
		bit := 0
		for ; rank >= o.waysWith(set, bit); bit++ {
			rank -= o.waysWith(set, bit)
		}
		order, set = append(order, o.free[bit]), set|1<<bit
	}
	return order
}

// Rank is the inverse of At, and reports false for any other list. It passes over idle jobs.
func (o *Orders) Rank(order []int) (rank int64, ok bool) {
	order = slices.DeleteFunc(slices.Clone(order), func(job int) bool { return job >= 0 && job < len(o.idle) && o.idle[job] })
	if len(order) != len(o.pinned)+len(o.free) || !slices.Equal(order[:len(o.pinned)], o.pinned) {
		return 0, false
	}
	set := 0
	for _, job := range order[len(o.pinned):] {
		bit := slices.Index(o.free, job)
		if bit < 0 || o.waysWith(set, bit) == 0 {
			return 0, false
		}
		for earlier := range bit {
			rank += o.waysWith(set, earlier)
		}
		set |= 1 << bit
	}
	return rank, true
}
