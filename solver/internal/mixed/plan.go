package mixed

import (
	"slices"

	"speedshop/solver/internal/johnson"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// Plan returns the order of a shortest schedule, in linear time. Of equal bounds
// it takes the simplest as the proof.
func (s Shop) Plan(speeds shop.Speeds) shop.Plan {
	if len(s.Reverse.Jobs) > 0 {
		return s.jackson(speeds)
	}
	flow, path := orderForward(s.Flow, speeds)
	plan := shop.Plan{Speeds: speeds, Forward: flow, Backward: s.Open.Jobs, Proof: s.simpleProof(speeds).Or(path)}

	// While A has flow jobs for as long as B has open ones, the open jobs simply
	// go to B first.
	flowOnA, _ := s.Flow.Load.Times(speeds)
	if _, openOnB := s.Open.Load.Times(speeds); flowOnA < openOnB {
		plan.Forward, plan.Backward = openShop(flow, s.Flow.Load, s.Open.Jobs, speeds)
	}
	return plan
}

// simpleProof returns the largest of the two loads and the open jobs' lengths.
func (s Shop) simpleProof(speeds shop.Speeds) shop.Proof {
	proof := shop.LoadProof(s.load(), speeds)
	for _, job := range s.Open.Jobs {
		onA, onB := job.Times(speeds)
		proof = proof.Or(shop.Proof{Bound: piecewise.Bound{Kind: piecewise.OpenJob, Job: job.Index}, Length: onA + onB})
	}
	return proof
}

// pivotOf returns the first of some jobs whose shorter operation is the longest,
// and that operation's time. With no jobs the time is negative.
func pivotOf(jobs []shop.Job, speeds shop.Speeds) (pivot shop.Job, shorter float64) {
	shorter = -1
	for _, job := range jobs {
		if onA, onB := job.Times(speeds); min(onA, onB) > shorter {
			pivot, shorter = job, min(onA, onB)
		}
	}
	return pivot, shorter
}

// jackson gives each open job a route, and then orders the jobs by the rule of
// J. R. Jackson (1956): those that go each way in their own Johnson's order.
//
// The pivot is the job whose shorter operation is the longest. Only the jobs that
// go the pivot's way can take longer than both loads, so every other open job
// goes the other way. An open pivot goes whichever way is then shorter.
func (s Shop) jackson(speeds shop.Speeds) shop.Plan {
	_, flowShorter := pivotOf(s.Flow.Jobs, speeds)
	_, reverseShorter := pivotOf(s.Reverse.Jobs, speeds)
	pivot, openShorter := pivotOf(s.Open.Jobs, speeds)

	var forward, backward []shop.Job
	var path shop.Proof
	open := s.Open.Jobs
	switch {
	case openShorter > max(flowShorter, reverseShorter):
		open = slices.DeleteFunc(slices.Clone(open), func(job shop.Job) bool { return job == pivot })
		var backwardPath shop.Proof
		forward, path = orderForward(s.Flow.With(pivot), speeds)
		if backward, backwardPath = orderBackward(s.Reverse.With(pivot), speeds); backwardPath.Length < path.Length {
			path = backwardPath
		}
		path.Bound = piecewise.Bound{Kind: piecewise.EitherWay, Job: pivot.Index}
	case flowShorter >= reverseShorter:
		forward, path = orderForward(s.Flow, speeds)
	default:
		backward, path = orderBackward(s.Reverse, speeds)
	}
	if path.Backward {
		forward = johnson.Order(slices.Concat(s.Flow.Jobs, open), speeds)
	} else {
		backward = swapMachines(johnson.Order(swapMachines(slices.Concat(s.Reverse.Jobs, open)), speeds.Swapped()))
	}
	return shop.Plan{Speeds: speeds, Forward: forward, Backward: backward, Proof: s.simpleProof(speeds).Or(path)}
}

// orderForward returns Johnson's order from A to B, and its longest path.
func orderForward(group shop.Group, speeds shop.Speeds) ([]shop.Job, shop.Proof) {
	order := johnson.Order(group.Jobs, speeds)
	return order, johnson.LongestPath(order, group.Load, speeds, piecewise.FlowJob)
}

// orderBackward returns Johnson's order from B to A, and its longest path.
func orderBackward(group shop.Group, speeds shop.Speeds) ([]shop.Job, shop.Proof) {
	swapped := shop.Group{Jobs: swapMachines(slices.Clone(group.Jobs)), Load: group.Load.Swapped()}
	order, path := orderForward(swapped, speeds.Swapped())
	path.Bound.Kind, path.Backward = piecewise.ReverseJob, true
	return swapMachines(order), path
}

// swapMachines swaps the two machines of every job, in place.
func swapMachines(jobs []shop.Job) []shop.Job {
	for i, job := range jobs {
		jobs[i] = job.Swapped()
	}
	return jobs
}
