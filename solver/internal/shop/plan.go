package shop

import (
	"iter"

	"speedshop/solver/internal/piecewise"
)

// Plan is a schedule without its times: which way each job goes, and in what
// order. Each machine first does the jobs that start on it, and then those that
// come from the other machine.
type Plan struct {
	Speeds   Speeds
	Forward  []Job // from A to B
	Backward []Job // from B to A
	NoWait   bool  // all jobs are Forward, and each starts on B the moment it leaves A
	Proof    Proof
}

// Proof is the lower bound that a plan meets.
type Proof struct {
	Bound  piecewise.Bound
	Length float64
	// A bound that is a path runs along one machine up to a job, and along the
	// other from that job on. Turn is that job's position in the plan's Forward
	// jobs or, if Backward is set, in its Backward jobs.
	Turn     int
	Backward bool
}

// LoadProof returns the larger of the two machines' loads as a proof.
func LoadProof(load Load, s Speeds) Proof {
	onA, onB := load.Times(s)
	a, b := load.Lines()
	return Proof{Bound: a.Bound, Length: onA}.Or(Proof{Bound: b.Bound, Length: onB})
}

// Or returns the longer of two proofs, and the first if they tie.
func (p Proof) Or(other Proof) Proof {
	if other.Length > p.Length*(1+Tie) {
		return other
	}
	return p
}

// Stay is the time that one job spends on one machine.
type Stay struct {
	Start, End float64
	Job        int32
	Critical   bool // part of the chain of stays that fills the makespan
}

// Stays yields the stays on machine A, or on B, in the order of time. Each
// starts as early as it can. A job with no work on the machine has no stay.
func (p *Plan) Stays(onB bool) iter.Seq[Stay] {
	return func(yield func(Stay) bool) {
		if p.NoWait {
			p.staysWithoutWaiting(onB, yield)
		} else {
			p.staysWithWaiting(onB, yield)
		}
	}
}

func (p *Plan) staysWithWaiting(onB bool, yield func(Stay) bool) {
	starting, arriving, load := p.Forward, p.Backward, piecewise.LoadA
	if onB {
		starting, arriving, load = arriving, starting, piecewise.LoadB
	}
	// The critical stays are those of one open job, or else the starting jobs up
	// to one position and the arriving jobs from another.
	openJob, lastStarting, firstArriving := int32(piecewise.NoJob), -1, len(arriving)
	switch kind := p.Proof.Bound.Kind; {
	case kind == load:
		lastStarting, firstArriving = len(starting), 0
	case kind == piecewise.LoadA || kind == piecewise.LoadB:
	case kind == piecewise.OpenJob:
		openJob = p.Proof.Bound.Job
	case p.Proof.Backward == onB:
		lastStarting = p.Proof.Turn
	default:
		firstArriving = p.Proof.Turn
	}
	speeds := p.Speeds
	times := func(job Job) (here, there float64) {
		a, b := job.Times(speeds)
		if onB {
			return b, a
		}
		return a, b
	}
	var free, left float64 // when this machine is free, and a job has left the other
	for u, job := range starting {
		here, _ := times(job)
		if here != 0 && !yield(Stay{free, free + here, job.Index, u <= lastStarting || job.Index == openJob}) {
			return
		}
		free += here
	}
	for u, job := range arriving {
		here, there := times(job)
		if left += there; here == 0 {
			continue
		}
		// A job that skips the other machine need not wait its turn there.
		if there != 0 && left > free {
			free = left
		}
		if !yield(Stay{free, free + here, job.Index, u >= firstArriving || job.Index == openJob}) {
			return
		}
		free += here
	}
}

// staysWithoutWaiting holds each job back until it can leave A just as B is free.
// A job with no work on a machine still takes its turn there. Between the moments
// at which two jobs pass from A to B, the first is on B and the second on A, and
// the longer of those two stays is critical.
func (p *Plan) staysWithoutWaiting(onB bool, yield func(Stay) bool) {
	var passed, lastOnB float64 // when the last job passed to B, and its time there
	lastJob := int32(piecewise.NoJob)
	for _, job := range p.Forward {
		timeA, timeB := job.Times(p.Speeds)
		passes := passed + max(timeA, lastOnB)
		stay, length := Stay{passed, passed + lastOnB, lastJob, lastOnB > timeA}, lastOnB
		if !onB {
			stay, length = Stay{passed, passes, job.Index, timeA >= lastOnB}, timeA
			if !stay.Critical {
				stay.Start = max(passed, passes-timeA)
			}
		}
		if length != 0 && !yield(stay) {
			return
		}
		passed, lastOnB, lastJob = passes, timeB, job.Index
	}
	if onB && lastOnB != 0 {
		yield(Stay{passed, passed + lastOnB, lastJob, true})
	}
}
