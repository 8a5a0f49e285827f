package mitten

import (
	"speedshop/solver/internal/givenorder"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/sweep"
)

// Envelope returns T for a shop that has pins and no fixed times, in O(n log n).
// It is the largest of the two loads, the paths through the pinned jobs, and the
// pinned jobs' time on A followed by Johnson's makespan of the jobs that use both machines.
func (s *Shop) Envelope() piecewise.Max {
	all := make([]shop.Job, len(s.jobs))
	var linking []shop.Job
	for i := range s.jobs {
		job := &s.jobs[i]
		if all[i] = (shop.Job{A: job.A, B: job.B, Index: job.Index}); i >= s.pinned && job.links() {
			linking = append(linking, all[i])
		}
	}
	bounds, _ := givenorder.Shop{Jobs: all[:s.pinned], Load: shop.NewGroup(all).Load}.Envelope() // it has no limit
	for i := range bounds[0] {
		if bound := &bounds[0][i].Bound; bound.Kind == piecewise.GivenOrder {
			bound.Kind = piecewise.PinnedJob
		}
	}
	pinnedOnA, others := shop.NewGroup(all[:s.pinned]).Load.A, shop.NewGroup(linking)
	for _, johnson := range sweep.Makespan(others, others.Load, piecewise.MittenJob) {
		for i := range johnson {
			johnson[i].Slope = johnson[i].Slope.Plus(pinnedOnA)
		}
		bounds = append(bounds, johnson)
	}
	return bounds
}
