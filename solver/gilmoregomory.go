package solver

import (
	"speedshop/solver/internal/nowait"
	"speedshop/solver/internal/shop"
)

// NoWaitSteps is how the method of Gilmore and Gomory (1964) finds the shortest
// order with no waiting. Jobs are indices into Instance.Jobs. Jobs with no work
// are left out, and one empty job with the index -1 stands for the start and the
// end. Times are at the given speeds.
type NoWaitSteps struct {
	// The jobs by rising time on A, and on B. The empty job is the first of both,
	// and other jobs that tie keep their order. At first, ByA[i] follows ByB[i].
	ByA, ByB []int
	// Cycles holds the cycles that this forms, each job followed by its successor.
	// The first starts with the empty job.
	Cycles [][]int
	// Matched is the length of those cycles: the sum over i of the longer of the
	// times of ByA[i] on A and of ByB[i] on B. No order is shorter.
	Matched float64
	// Exchange i swaps the successors of ByB[i] and ByB[i+1], and so joins their
	// cycles if those differ. Costs[i] is the time that it adds.
	Costs []float64
	// Tree holds the exchanges that join all cycles at the least cost, cheapest
	// first. The makespan is Matched plus their costs.
	Tree []int
	// Made holds the same exchanges in the order in which they are made: each i
	// for which ByA[i] is at least as long on A as ByB[i] is on B, from the highest
	// down, and then the others from the lowest up.
	Made []int
	// Order is the tour that results, without the empty job.
	Order []int
}

// GilmoreGomory returns the choices by which [Schedule] orders an instance's jobs
// under NoWait, for a caller that wants to show them. It takes NoWait as set and
// KeepOrder as not set, whatever the instance says.
func GilmoreGomory(in Instance, speedA, speedB float64) (NoWaitSteps, error) {
	in.NoWait, in.KeepOrder = true, false
	at := shop.Speeds{A: speedA, B: speedB}
	p, err := in.prepareAt(at)
	if err != nil {
		return NoWaitSteps{}, err
	}
	// Where the schedule fits a float64, so do all the times on the way to it.
	if _, err := p.schedule(at, in.emptySchedule); err != nil {
		return NoWaitSteps{}, err
	}
	return NoWaitSteps(p.shop.(*nowait.Shop).Steps(at)), nil
}
