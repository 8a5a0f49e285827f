// Package replan turns a plan that is under way into the work that is left of it.
package replan

import (
	"cmp"
	"slices"
	"sort"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
)

// Stage is how far a job has come. Its first machine is the one that the plan sends it to first.
type Stage uint8

const (
	NotBegun Stage = iota
	OnFirst
	Between // it has left its first machine, and waits or is on the middle one
	OnSecond
	Done
)

func (s Stage) Valid() bool { return s <= Done }

// UnderWay reports whether a job has begun and is not done.
func (s Stage) UnderWay() bool { return s != NotBegun && s != Done }

// Progress is where a job stands.
type Progress struct {
	Stage Stage
	Left  float64 // the time that its stage still takes, at the plan's speed
	setup float64 // how much of Left the plan has for the setup
}

// Floor is a plan with the progress of each job.
type Floor struct {
	analysis.Plan
	Times *analysis.Times
	Now   float64 // in the plan's working time
	Jobs  []Progress
}

// At returns where the jobs stand at some time, if all has gone to plan.
func At(plan analysis.Plan, times *analysis.Times, now float64) Floor {
	f := Floor{plan, times, now, make([]Progress, len(plan.Instance.Jobs))}
	for _, job := range times.Order {
		f.Jobs[job] = f.planned(int(job))
	}
	// A job with work on B alone stands in B's queue once a job behind it there has begun.
	queue, begun := analysis.Lanes(plan.Solution.Schedule)[solver.MachineB], false
	for _, op := range slices.Backward(queue) {
		p := &f.Jobs[op.Job]
		begun = begun || p.Stage.UnderWay()
		if begun && p.Stage == NotBegun && f.Whole(op.Job, OnFirst).Left == 0 {
			p.Stage = Between
		}
	}
	return f
}

// reached reports whether a time of the plan has come, but for rounding.
func (f Floor) reached(t float64) bool { return t <= f.Now+1e-9*f.Solution.Makespan }

func (f Floor) planned(job int) Progress {
	if f.reached(f.Times.End(job)) {
		return Progress{Stage: Done}
	}
	for _, stage := range [...]Stage{OnFirst, OnSecond} {
		op, visits := f.Times.Visit(job, f.Machine(job, stage))
		if visits && !f.reached(op.End) && op.Start < f.Now-1e-9*f.Solution.Makespan {
			setup := model.Setup(f.Instance.Jobs[job], op.Machine)
			return Progress{stage, op.End - f.Now, max(op.Start+setup-f.Now, 0)}
		}
	}
	first, visits := f.Times.Visit(job, f.Machine(job, OnFirst))
	j := &f.Instance.Jobs[job]
	if visits && !f.reached(first.End) || !visits && j.Wait == 0 {
		return Progress{}
	}
	left := first.End + j.Wait - f.Now
	if middle, ok := f.Times.Visit(job, solver.MachineMiddle); ok {
		left = min(middle.End-f.Now, j.Wait)
	}
	return Progress{Stage: Between, Left: max(left, 0)}
}

// Machine returns the machine of the stage OnFirst or OnSecond.
func (f Floor) Machine(job int, stage Stage) solver.Machine {
	reversed := f.Instance.Jobs[job].Route == solver.Reverse
	if f.Instance.Jobs[job].Route == solver.Open {
		a, onA := f.Times.Visit(job, solver.MachineA)
		b, onB := f.Times.Visit(job, solver.MachineB)
		reversed = onA && onB && b.Start < a.Start
	}
	if reversed == (stage == OnFirst) {
		return solver.MachineB
	}
	return solver.MachineA
}

// Stages returns those that a job can be in.
func (f Floor) Stages(job int) []Stage {
	first, second := f.Whole(job, OnFirst).Left > 0, f.Whole(job, OnSecond).Left > 0
	waits := f.Instance.Jobs[job].Wait > 0
	between := second && !(first && f.Instance.NoWait) || waits && (second || f.Instance.NameMiddle != "")
	return slices.DeleteFunc([]Stage{NotBegun, OnFirst, Between, OnSecond, Done}, func(s Stage) bool {
		return s == OnFirst && !first || s == Between && !between || s == OnSecond && !second
	})
}

// Whole returns the progress of a job that has just entered a stage.
func (f Floor) Whole(job int, stage Stage) Progress {
	p := Progress{Stage: stage}
	switch stage {
	case Between:
		p.Left = f.Instance.Jobs[job].Wait
	case OnFirst, OnSecond:
		if op, visits := f.Times.Visit(job, f.Machine(job, stage)); visits {
			p.Left, p.setup = op.End-op.Start, model.Setup(f.Instance.Jobs[job], op.Machine)
		}
	}
	return p
}

// Running returns the jobs that are on a machine. More than one cannot be.
func (f Floor) Running(m solver.Machine) (jobs []int) {
	for job, p := range f.Jobs {
		if (p.Stage == OnFirst || p.Stage == OnSecond) && f.Machine(job, p.Stage) == m {
			jobs = append(jobs, job)
		}
	}
	return jobs
}

// underWay returns the jobs that must go on first, the furthest first. A job that
// waits for A has no place to hold, and nor has one that was given a wait from the start
// behind a pinned job that has not begun.
func (f Floor) underWay() (jobs []int) {
	pinAhead := false
	for job, p := range f.Jobs {
		pinAhead = pinAhead || p.Stage == NotBegun && f.Times.End(job) > 0 && (f.Instance.Jobs[job].Pinned || f.Instance.KeepOrder)
		free := p.Stage == Between && (f.Machine(job, OnSecond) == solver.MachineA || pinAhead && f.Whole(job, OnFirst).Left == 0)
		if p.Stage.UnderWay() && !free {
			jobs = append(jobs, job)
		}
	}
	turn := func(job int) float64 {
		if middle, ok := f.Times.Visit(job, solver.MachineMiddle); ok && f.Whole(job, OnSecond).Left == 0 {
			return middle.End
		}
		op, _ := f.Times.Visit(job, f.Machine(job, OnSecond))
		return op.Start
	}
	slices.SortStableFunc(jobs, func(i, k int) int {
		return cmp.Or(cmp.Compare(f.Jobs[k].Stage, f.Jobs[i].Stage), cmp.Compare(turn(i), turn(k)))
	})
	return jobs
}

// Downtime is how much working time each machine has lost, by [solver.Machine].
type Downtime [3]float64

// Delayed returns a plan as it has run if some machines stood still for the last stretch before
// now. Each machine keeps its order, and works on as long as it is supplied. Only the part up to now is meant to be read.
func Delayed(plan analysis.Plan, now float64, down Downtime) analysis.Plan {
	in := &plan.Instance
	if in.NoWait { // A cannot finish a job that B could not take
		down[solver.MachineA] = max(down[solver.MachineA], down[solver.MachineB])
	}
	schedule := slices.Clone(plan.Solution.Schedule)
	byStart := make([]*solver.Operation, len(schedule))
	for i := range schedule {
		byStart[i] = &schedule[i]
	}
	sort.SliceStable(byStart, func(i, j int) bool { return byStart[i].Start < byStart[j].Start })
	var machineFree [len(down)]float64
	jobFree, rounding := make([]float64, len(in.Jobs)), 1e-9*plan.Solution.Makespan
	for _, op := range byStart {
		start, length := max(op.Start, machineFree[op.Machine], jobFree[op.Job]), op.End-op.Start
		if lost := down[op.Machine]; lost > 0 && start+length > now-lost+rounding {
			start = max(start, min(start+lost, now))
		}
		op.Start, op.End = start, start+length
		machineFree[op.Machine], jobFree[op.Job] = op.End, op.End
		if in.NameMiddle == "" {
			jobFree[op.Job] += in.Jobs[op.Job].Wait
		}
		plan.Solution.Makespan = max(plan.Solution.Makespan, op.End)
	}
	plan.Solution.Schedule = schedule
	return plan
}
