// Package mitten is the flow shop with times that do not change with speed:
// setups, waits between the machines and ready times. It also has pinned jobs and
// a middle machine. At fixed speeds the order is that of L. G. Mitten, "Sequencing
// n jobs on two machines with arbitrary time lags", Management Science 5 (1959).
package mitten

import (
	"speedshop/solver/internal/johnson"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// Job is a job that goes from A to B.
type Job struct {
	A, B           float64 // the work on each machine
	SetupA, SetupB float64
	Wait           float64
	Index          int32 // into the instance's jobs

	lag float64 // the wait, where it holds up B
}

// Times returns how long the job holds each machine.
func (j *Job) Times(s shop.Speeds) (onA, onB float64) {
	return j.SetupA + shop.Duration(j.A, s.A), j.SetupB + shop.Duration(j.B, s.B)
}

func (j *Job) usesA() bool { return j.A != 0 || j.SetupA != 0 }
func (j *Job) usesB() bool { return j.B != 0 || j.SetupB != 0 }

// links reports whether a path can turn from A to B at the job.
func (j *Job) links() bool { return j.usesA() && (j.usesB() || j.lag != 0) }

// released reports whether the job skips A, and waits from time 0.
func (j *Job) released() bool { return !j.usesA() && j.lag != 0 }

// Shop is some jobs, of which none overtakes another.
type Shop struct {
	jobs           []Job // the pinned ones first
	pinned         int
	readyA, readyB float64
	middle         bool // each wait is work on a machine that takes one job at a time
}

// New returns the shop of some jobs, which it keeps. The first so many are pinned,
// and only those may both skip A and wait.
func New(jobs []Job, pinned int, readyA, readyB float64, middle bool) *Shop {
	s := &Shop{jobs: jobs, pinned: pinned, middle: middle}
	// Middle work holds up B even if its own job skips B, as long as every job
	// that B waits for must queue behind it.
	allQueue := middle
	for i := range jobs {
		// A machine that no job needs holds nothing up.
		if jobs[i].usesA() {
			s.readyA = readyA
		}
		if jobs[i].usesB() {
			s.readyB, allQueue = readyB, allQueue && jobs[i].Wait != 0
		}
	}
	for i := range jobs {
		if job := &jobs[i]; job.usesB() || allQueue {
			job.lag = job.Wait
		}
	}
	return s
}

// Order returns the positions of the jobs in Mitten's order, which is Johnson's
// with each job's wait added to both its times.
func (s *Shop) Order(speeds shop.Speeds) []int32 {
	order := make([]int32, s.pinned, len(s.jobs))
	for i := range order {
		order[i] = int32(i)
	}
	summed := make([]shop.Job, 0, len(s.jobs)-s.pinned)
	for i := s.pinned; i < len(s.jobs); i++ {
		job := &s.jobs[i]
		onA, onB := job.Times(speeds)
		summed = append(summed, shop.Job{A: onA + job.lag, B: onB + job.lag, Index: int32(i)})
	}
	for _, job := range johnson.Order(summed, shop.Speeds{A: 1, B: 1}) {
		order = append(order, job.Index)
	}
	return order
}

// longestPath returns the makespan of an order, if no job queues for a middle
// machine. Of paths that tie it takes a load, and otherwise the first.
func (s *Shop) longestPath(order []int32, speeds shop.Speeds) shop.Proof {
	var loadA, loadB piecewise.Sum
	for i := range s.jobs {
		onA, onB := s.jobs[i].Times(speeds)
		loadA, loadB = loadA.Add(onA), loadB.Add(onB)
	}
	longest := loadProof(s.readyA, loadA, piecewise.LoadA, piecewise.ReadyA).Or(loadProof(s.readyB, loadB, piecewise.LoadB, piecewise.ReadyB))
	left, toCome := piecewise.SumOf(s.readyA), loadB
	for u, i := range order {
		job := &s.jobs[i]
		onA, onB := job.Times(speeds)
		left = left.Add(onA)
		length, kind := job.lag+toCome.Value(), piecewise.MittenJob
		toCome = toCome.Add(-onB)
		switch {
		case job.released():
			kind = piecewise.ReleasedJob
		case !job.links():
			continue
		case u < s.pinned:
			length, kind = length+left.Value(), piecewise.PinnedJob
		default:
			length += left.Value()
		}
		longest = longest.Or(shop.Proof{Bound: piecewise.Bound{Kind: kind, Job: job.Index}, Length: length, Turn: u})
	}
	return longest
}

func loadProof(ready float64, load piecewise.Sum, kind, ifLate piecewise.Kind) shop.Proof {
	if ready != 0 {
		kind = ifLate
	}
	return shop.Proof{Bound: piecewise.Bound{Kind: kind, Job: piecewise.NoJob}, Length: ready + load.Value()}
}

// Choices returns how many jobs have an open place in the order. A job with no
// times at all has no place.
func (s *Shop) Choices() (count int) {
	for i := s.pinned; i < len(s.jobs); i++ {
		if !s.idle(&s.jobs[i]) {
			count++
		}
	}
	return count
}

// Jobs returns the shop's own jobs, of which the first so many are pinned.
func (s *Shop) Jobs() (jobs []Job, pinned int) { return s.jobs, s.pinned }

// Ready returns when A and B can start.
func (s *Shop) Ready() (a, b float64) { return s.readyA, s.readyB }

// HasMiddle reports whether the waits are work on a middle machine.
func (s *Shop) HasMiddle() bool { return s.middle }

func (s *Shop) idle(job *Job) bool { return !job.usesA() && !job.usesB() && !s.queues(job) }

// queues reports whether a job has work on a middle machine.
func (s *Shop) queues(job *Job) bool { return s.middle && job.Wait != 0 }
