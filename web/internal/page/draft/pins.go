package draft

import (
	"slices"

	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// CanPin reports whether the shop is one in which a pin means something.
func (d Draft) CanPin() bool { return !d.NoWait && !d.KeepOrder && d.AllFlow() }

// TogglePin pins a job where it stands in the table, or frees it.
func (d Draft) TogglePin(row int) Draft {
	if d.Jobs[row].Pinned {
		return d.unpinRows(row, row+1)
	}
	d.Jobs = slices.Clone(d.Jobs)
	d.Jobs[row].Pinned = true
	return d
}

// Unpinned frees the jobs after the last one that is in progress.
func (d Draft) Unpinned() Draft { return d.unpinRows(model.LastInProgress(d.Instance)+1, len(d.Jobs)) }

// unpinRows takes the pins off a range of rows.
func (d Draft) unpinRows(from, to int) Draft {
	var running []int
	d.Jobs = slices.Clone(d.Jobs)
	for row := from; row < to; row++ {
		if d.Jobs[row].Pinned && d.isRunning(row) {
			running = append(running, row)
		}
		d.Jobs[row].Pinned = false
	}
	return d.withPreemptionCaveat(running)
}

// Queueing returns the rows of the pinned jobs that only wait for their turn on B.
func (d Draft) Queueing() (rows []int) {
	for row, job := range d.Jobs {
		if job.Pinned && job.SetupA+job.A+job.Wait == 0 && !d.isRunning(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// WithRunning records the jobs that are on a machine, so that the plan can warn if they are freed.
// It warns at once if their routes allow no pins.
func (d Draft) WithRunning(rows []int) Draft {
	d.editor.Running = nil
	for _, row := range rows {
		d.editor.Running = append(d.editor.Running, d.JobName(row))
	}
	if !d.AllFlow() {
		return d.withPreemptionCaveat(rows)
	}
	return d
}

func (d Draft) isRunning(row int) bool { return slices.Contains(d.editor.Running, d.JobName(row)) }

// withPreemptionCaveat has the plan say that nothing holds these jobs on their machines.
func (d Draft) withPreemptionCaveat(rows []int) Draft {
	if len(rows) == 0 {
		return d
	}
	var names []string
	for _, row := range rows {
		names = append(names, words.Job(d.Instance, row))
	}
	return d.leavingOut("that the work on " + phrase.List(names) + " has begun and should not be broken off")
}
