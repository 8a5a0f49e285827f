package mitten

import (
	"slices"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// The machines, numbered as in package solver.
const (
	machineA = iota
	machineB
	machineMiddle
	machines
)

// Plan is an order with its times.
type Plan struct {
	Stays    [machines][]shop.Stay // on A, B and the middle machine, in the order of time
	Makespan float64
	Proof    piecewise.Bound
}

// Plan returns the plan of an order that starts with the pinned jobs. Its proof is
// Mitten's bound if the order's own path shows that, and otherwise says only that
// the order was searched for.
func (s *Shop) Plan(order []int32, speeds shop.Speeds) Plan {
	mittens := s.Order(speeds)
	path := s.longestPath(mittens, speeds)
	samePath := path.Bound.Job == piecewise.NoJob || slices.Equal(order, mittens)
	if samePath && s.after(order, speeds).last() <= path.Length*(1+s.Noise()) {
		return s.timed(order, speeds, path)
	}
	kind := piecewise.SearchedOrder
	if s.middle && s.Choices() <= 1 {
		kind = piecewise.MiddleQueue
	}
	plan := s.timed(order, speeds, shop.Proof{Bound: piecewise.Bound{Kind: kind, Job: piecewise.NoJob}})
	s.markChain(&plan)
	return plan
}

// MittensPlan returns the plan of Mitten's order, which without a middle machine is a shortest one.
func (s *Shop) MittensPlan(speeds shop.Speeds) Plan {
	order := s.Order(speeds)
	return s.timed(order, speeds, s.longestPath(order, speeds))
}

// Mitten returns the jobs in Mitten's order, and the length of that plan without
// and with the queue at the middle machine.
func (s *Shop) Mitten(speeds shop.Speeds) (order []int, bound, length float64) {
	positions := s.Order(speeds)
	order = make([]int, len(positions))
	for u, i := range positions {
		order[u] = int(s.jobs[i].Index)
	}
	return order, s.longestPath(positions, speeds).Length, s.after(positions, speeds).last()
}

// Noise returns the fraction by which rounding can move the end of a plan.
func (s *Shop) Noise() float64 { return 2*shop.Tie + float64(len(s.jobs))*piecewise.InputNoise }

// clocks holds a time for each machine.
type clocks [machines]float64

func (c clocks) last() float64 { return max(c[machineA], c[machineB], c[machineMiddle]) }

// pass sends a job through the machines that it uses as early as it can go. It
// moves on the times at which they are free, and returns those at which it starts.
func (s *Shop) pass(job *Job, speeds shop.Speeds, free *clocks) (starts clocks) {
	onA, onB := job.Times(speeds)
	var arrives float64
	if job.usesA() {
		starts[machineA] = free[machineA]
		free[machineA] += onA
		arrives = free[machineA]
	}
	if s.queues(job) {
		arrives = max(arrives, free[machineMiddle])
		starts[machineMiddle], free[machineMiddle] = arrives, arrives+job.Wait
	}
	if job.usesB() {
		starts[machineB] = max(arrives+job.Wait, free[machineB])
		free[machineB] = starts[machineB] + onB
	}
	return starts
}

// after returns when the machines are free after some first jobs.
func (s *Shop) after(order []int32, speeds shop.Speeds) clocks {
	free := clocks{machineA: s.readyA, machineB: s.readyB}
	for _, i := range order {
		s.pass(&s.jobs[i], speeds, &free)
	}
	return free
}

// timed gives an order its times, and marks the stays on a path.
func (s *Shop) timed(order []int32, speeds shop.Speeds, path shop.Proof) Plan {
	plan := Plan{Proof: path.Bound}
	plan.Stays[machineA], plan.Stays[machineB] = make([]shop.Stay, 0, len(order)), make([]shop.Stay, 0, len(order))
	lastOnA, turn, firstOnB := -1, -1, len(order)
	switch path.Bound.Kind {
	case piecewise.LoadA, piecewise.ReadyA:
		lastOnA = len(order)
	case piecewise.LoadB, piecewise.ReadyB:
		firstOnB = 0
	case piecewise.ReleasedJob:
		turn, firstOnB = path.Turn, path.Turn
	case piecewise.MittenJob, piecewise.PinnedJob:
		lastOnA, turn, firstOnB = path.Turn, path.Turn, path.Turn
	}
	free := s.after(nil, speeds)
	for u, i := range order {
		job := &s.jobs[i]
		starts := s.pass(job, speeds, &free)
		critical := [machines]bool{u <= lastOnA, u >= firstOnB, u == turn}
		for m, uses := range [machines]bool{job.usesA(), job.usesB(), s.queues(job)} {
			if uses {
				plan.Stays[m] = append(plan.Stays[m], shop.Stay{Start: starts[m], End: free[m], Job: job.Index, Critical: critical[m]})
			}
		}
	}
	plan.Makespan = free.last()
	return plan
}

// markChain marks the stays that lead back to back to the makespan, but for one
// job's wait. They cross each machine in one run.
func (s *Shop) markChain(p *Plan) {
	end, job := p.Makespan, int32(piecewise.NoJob)
	for _, m := range [...]int{machineB, machineMiddle, machineA} {
		stays := p.Stays[m]
		u := len(stays) - 1
		for job != piecewise.NoJob && u >= 0 && stays[u].Job != job {
			u--
		}
		if m == machineA && job != piecewise.NoJob && u >= 0 && !s.middle {
			wait := s.jobs[slices.IndexFunc(s.jobs, func(j Job) bool { return j.Index == job })].Wait
			if stays[u].End+wait == end {
				end = stays[u].End
			}
		}
		for ; u >= 0 && stays[u].End == end; u-- {
			stays[u].Critical, end, job = true, stays[u].Start, stays[u].Job
		}
	}
}
