// Package nowait is the shop in which every job starts on B the moment it leaves
// A. A job with no work on one machine still takes its turn there, and a job with
// no work at all is left out. An order then takes
//
//	γ·a(first) + Σ max(b of a job, γ·a of the next) + b(last)
//
// P. C. Gilmore and R. E. Gomory, "Sequencing a one state-variable machine: a
// solvable case of the traveling salesman problem", Operations Research 12
// (1964), find the shortest order as a tour through the jobs and one empty job,
// which stands for the start and the end:
//
//  1. Sort the a and the b separately, and let the job with the i-th a follow the
//     job with the i-th b. Nothing is shorter, but this may form several cycles.
//  2. Exchange i swaps the successors of the jobs with the b of ranks i and i+1.
//     If those lie in two cycles, it joins them.
//  3. Make the exchanges of a least spanning tree over the cycles.
//
// Only the costs of the exchanges depend on γ. So the envelope is the length of
// step 1 plus the weight of a tree that changes with γ.
package nowait

import (
	"speedshop/solver/internal/parallel"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/radix"
	"speedshop/solver/internal/shop"
)

var bound = piecewise.Bound{Kind: piecewise.NoWaitOrder, Job: piecewise.NoJob}

// Shop is a [shop.Shop] with no waiting and a free order. It holds the result of
// step 1. Where nothing else is said, a job goes by the rank of its b.
type Shop struct {
	jobs       []shop.Job // by rising b, the empty job first
	a, b       []float64  // each sorted on its own
	successors []int32    // for each rank, the job whose a has that rank
	cycles     graph      // a vertex for each cycle, and the exchanges that join two
	stepLimit  int        // for the search of the envelope
}

// New takes step 1 for some flow jobs, in linear time. Jobs that tie keep their
// order.
func New(group shop.Group) *Shop {
	jobs := appendWorking(append(make([]shop.Job, 0, 1+len(group.Jobs)), shop.Job{Index: piecewise.NoJob}), group.Jobs)
	n := len(jobs)
	a, b := make([]float64, n), make([]float64, n)
	for i, job := range jobs {
		a[i], b[i] = job.A, job.B
	}
	var byA, byB []int32
	parallel.Both(n, func() { byA = radix.Order(a) }, func() { byB = radix.Order(b) })
	s := &Shop{jobs: make([]shop.Job, n), a: a, b: b, successors: byA, stepLimit: stepsPerJob * n}
	ranks := make([]int32, n)
	for rank, i := range byB {
		s.jobs[rank], ranks[i] = jobs[i], int32(rank)
	}
	for rank, i := range byA {
		a[rank], b[rank], s.successors[rank] = jobs[i].A, s.jobs[rank].B, ranks[i]
	}
	s.cycles = cycleGraph(s.successors)
	return s
}

// appendWorking appends the jobs that have some work.
func appendWorking(to, jobs []shop.Job) []shop.Job {
	for _, job := range jobs {
		if job.A != 0 || job.B != 0 {
			to = append(to, job)
		}
	}
	return to
}

// cycleGraph returns the graph of the exchanges between the cycles of a permutation.
func cycleGraph(successors []int32) (g graph) {
	vertexOf := make([]int32, len(successors))
	for _, cycle := range cyclesOf(successors) {
		for _, job := range cycle {
			vertexOf[job] = int32(g.vertices)
		}
		g.vertices++
	}
	g.edges = make([]edge, 0, len(vertexOf))
	for rank := range len(vertexOf) - 1 {
		if u, v := vertexOf[rank], vertexOf[rank+1]; u != v {
			g.edges = append(g.edges, edge{int32(rank), u, v})
		}
	}
	return g
}

// Plan returns the order of Gilmore and Gomory, in linear time.
func (s *Shop) Plan(speeds shop.Speeds) shop.Plan {
	tree := s.tree(speeds)
	return planOf(s.tour(s.inOrderOfMaking(tree, speeds)), speeds)
}

func planOf(order []shop.Job, speeds shop.Speeds) shop.Plan {
	var length piecewise.Sum
	var lastOnB float64
	for _, job := range order {
		onA, onB := job.Times(speeds)
		length, lastOnB = length.Add(max(onA, lastOnB)), onB
	}
	return shop.Plan{Speeds: speeds, Forward: order, NoWait: true, Proof: shop.Proof{Bound: bound, Length: length.Add(lastOnB).Value()}}
}

// Listed is a [shop.Shop] with no waiting, whose jobs run as they are listed.
type Listed shop.Group

func (s Listed) order() []shop.Job { return appendWorking(make([]shop.Job, 0, len(s.Jobs)), s.Jobs) }

// Envelope returns the order's formula, which is convex, in linear time.
func (s Listed) Envelope() (piecewise.Max, error) {
	total := newChanges(len(s.Jobs))
	var lastB float64
	for _, job := range s.order() {
		total.addLarger(job.A, lastB)
		lastB = job.B
	}
	total.addLarger(0, lastB)
	return piecewise.Max{total.polyline()}, nil
}

// Plan returns the listed order.
func (s Listed) Plan(speeds shop.Speeds) shop.Plan { return planOf(s.order(), speeds) }
