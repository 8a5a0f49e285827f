package replan

import (
	"math"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/words"
)

// digits is how exactly what is left of a job is written into the table.
const digits = 6

// takeOff leaves of a job what is still to do, going by its row in the plan.
func (f Floor) takeOff(job *solver.Job, row int) {
	p := f.Jobs[row]
	if !p.Stage.UnderWay() {
		return
	}
	set := func(stage Stage, setup, time float64) {
		m := f.Machine(row, stage)
		if setup, work := roundWork(setup), roundWork(time*model.Speed(f.Solution.Setting, m)); m == solver.MachineA {
			job.SetupA, job.A = setup, work
		} else {
			job.SetupB, job.B = setup, work
		}
	}
	if p.Stage != OnFirst {
		set(OnFirst, 0, 0)
		job.Wait, job.Route = 0, solver.Flow // with one machine to go, all routes are the same
	} else if f.Machine(row, OnFirst) == solver.MachineB {
		job.Route = solver.Reverse
	} else {
		job.Route = solver.Flow
	}
	if p.Stage == Between {
		job.Wait = roundWork(p.Left)
		return
	}
	// Less time than planned means that the setup has gone quickly, and more that the work is slow.
	whole := f.Whole(row, p.Stage)
	work := whole.Left - whole.setup
	setup := min(p.setup, max(p.Left-work, 0))
	if work < 1e-9*whole.Left { // the job has only a setup here
		setup = p.Left
	}
	set(p.Stage, setup, p.Left-setup)
}

func roundWork(amount float64) float64 { return draft.ClampTime(words.Round(amount, digits)) }

// Rest returns the work that is left, and for each of its rows the job's row in the plan.
// The draft is the plan's, with its start moved to now. So many jobs as have begun come
// first, and are held there if the shop allows it.
func (f Floor) Rest(d draft.Draft) (rest draft.Draft, rows []int, begun int) {
	rows = f.underWay()
	// Pins go first, so a job that queues for B needs one only ahead of a job that must hold its place.
	// The others are left to go by their due times.
	onlyQueues := func(row int) bool { return f.Jobs[row].Stage == Between && roundWork(f.Jobs[row].Left) == 0 }
	for d.OnTime && !d.KeepOrder && len(rows) > 0 && onlyQueues(rows[len(rows)-1]) {
		rows = rows[:len(rows)-1]
	}
	begun, place, ahead := len(rows), draft.Inverse(rows, len(f.Jobs)), draft.Rows(len(f.Jobs))
	if f.Instance.NoWait { // only a kept order can hold the jobs under way
		ahead = analysis.Sequence(f.Instance, f.Solution)
	}
	rows = append(rows, slices.DeleteFunc(ahead, func(row int) bool { return place[row] != draft.NoRow || f.Jobs[row].Stage == Done })...)
	d = d.Reorder(rows)
	for i, row := range rows {
		f.takeOff(&d.Jobs[i], row)
	}
	var running []int
	pinnable := d.AllFlow() && !d.NoWait
	for i, row := range rows[:begun] {
		d.Jobs[i].Pinned = pinnable
		if f.Jobs[row].Stage != Between {
			running = append(running, i)
		}
	}
	d.KeepOrder = d.KeepOrder || d.NoWait && begun > 0
	return d.WithRunning(running), rows, begun
}

// ShortenQueue unpins the end of B's queue, if fewer jobs are then late. Pins keep the queue ahead
// of the job that is on A, so that B does not wait for it, but they also keep it ahead of a rush order.
func ShortenQueue(d draft.Draft) draft.Draft {
	const mostJobs = 100 // the searches are made in the page
	queue := d.Queueing()
	if !d.OnTime || d.KeepOrder || len(queue) == 0 || len(d.Jobs) > mostJobs {
		return d
	}
	late := func(d draft.Draft) int {
		if s, err := solver.Solve(analysis.Briefly(d.Instance)); err == nil && s.Search != nil {
			return s.Search.Late
		}
		return len(d.Jobs)
	}
	best, fewest := d, late(d)
	for ; len(queue) > 0 && fewest > 0; queue = queue[:len(queue)/2] {
		for _, row := range queue[len(queue)/2:] {
			d = d.TogglePin(row)
		}
		if count := late(d); count < fewest {
			best, fewest = d, count
		}
	}
	return best
}

// Old returns the part of the plan that lies ahead, with the jobs of the rest and its
// times counted from now, so that a new plan can be compared with it like for like.
// It reports false if nothing lies ahead. The progress must be as planned.
func (f Floor) Old(d draft.Draft) (analysis.Plan, bool) {
	rest, rows, _ := f.Rest(d)
	rowOf := draft.Inverse(rows, len(f.Jobs))
	// The running cost does not depend on the order, so any plan at these speeds gives it.
	priced := rest.Instance
	priced.NameMiddle, priced.OnTime = "", false
	s, err := solver.Schedule(priced, f.Solution.SpeedA, f.Solution.SpeedB)
	if err != nil {
		return analysis.Plan{}, false
	}
	s.Schedule, s.Makespan = nil, f.Solution.Makespan-f.Now
	s.Cost.Time = rest.Cost.C0 * math.Pow(s.Makespan, rest.Cost.Q1)
	for _, op := range f.Solution.Schedule {
		if !f.reached(op.End) {
			op.Job, op.Start, op.End = rowOf[op.Job], max(op.Start-f.Now, 0), op.End-f.Now
			s.Schedule = append(s.Schedule, op)
		}
	}
	return analysis.Plan{Instance: rest.Instance, Solution: s}, true
}
