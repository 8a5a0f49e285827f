package table

import (
	"cmp"
	"math"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// readJobs reads the work of every row, finds the totals among them, and then
// completes the other rows as jobs. Only a job's cells can be errors.
func (r *reader) readJobs() error {
	rows, progress, limits := r.table.Rows, r.progress, r.Options.Limits.OrDefault()
	if rows > 3*limits.Jobs+layout.SampleSize { // with a subtotal and a caption for each
		return limits.TooManyJobs()
	}
	saysFirstStep := r.a.Has(cell.First) && r.a.Has(cell.Step|cell.Time) && !r.a.Has(cell.Machine)
	j := jobReader{amountReader: r.newAmountReader(), inRouteOrder: saysFirstStep && r.a.Name+r.b.Name == ""}
	defer j.remarkMark()
	jobs := make([]solver.Job, rows)
	for i := range jobs {
		if err := progress.At(i, i, 2*rows); err != nil {
			return err
		}
		a, errA := j.work(i, account.WorkA)
		b, errB := j.work(i, account.WorkB)
		if errA != nil || errB != nil {
			a = math.NaN()
		}
		jobs[i] = solver.Job{Name: r.table.Shown(i, r.Chosen.Name), A: a, B: b}
	}
	skipped, kept := r.skipTotals(jobs), jobs[:0]
	var keptRows []int32
	hasDetails := len(r.others) > 0 || r.Chosen.Due > 0
	for i := range jobs {
		job := &jobs[i]
		if len(skipped) > 0 && skipped[0] == i {
			skipped = skipped[1:]
			continue
		}
		if r.table.Skips(i) || (job.A == 0 || job.B == 0) && j.isEmpty(i) {
			continue
		}
		if err := cmp.Or(j.complete(i, job), progress.At(i, rows+i, 2*rows)); err != nil {
			return err
		}
		kept = append(kept, *job)
		if hasDetails {
			keptRows = append(keptRows, int32(i))
		}
	}
	if len(kept) > limits.Jobs {
		return limits.TooManyJobs()
	} else if len(kept) == 0 {
		return layout.ErrNoTable
	}
	r.Instance.Jobs = kept
	j.finish()
	if hasDetails {
		j.readDetails(keptRows)
	}
	return nil
}

// jobReader completes jobs, and counts what deserves a remark.
type jobReader struct {
	*amountReader
	inRouteOrder                   bool // the columns are a job's first and second operation, not machines
	empty, blank, noRoute, swapped account.Tally
	forward, reversed              int           // jobs that the layout sends to A first, and to B first
	alone, sequences               account.Tally // routes that name one machine of a job with two, and routes that name both
}

// isEmpty reports whether a row has nothing for A or B, and counts its blanks.
func (j *jobReader) isEmpty(row int) bool {
	blank := j.workColumns.where(func(p *profile) bool { return p.cell(row) == "" })
	if len(blank) == len(j.workColumns) && j.table.Cell(row, j.Chosen.Middle) == "" {
		j.empty.Add(row, 0)
		return true
	}
	for _, p := range blank {
		j.blank.Add(row, p.column)
	}
	return false
}

func (j *jobReader) complete(row int, job *solver.Job) (err error) {
	if math.IsNaN(job.A) {
		_, errA := j.work(row, account.WorkA)
		_, errB := j.work(row, account.WorkB)
		return cmp.Or(errA, errB)
	}
	c := &j.Chosen
	for part := account.SetupA; part < account.Parts; part++ {
		if j.terms[part] == nil {
			continue
		}
		if *timesOf(job)[part], err = j.work(row, part); err != nil {
			return err
		}
	}
	if shared := c.SetupA == c.SetupB; shared && job.A == 0 { // it holds only the machines that the job visits
		job.SetupA = 0
	} else if shared && job.B == 0 {
		job.SetupB = 0
	}
	job.Pinned = j.pins > 0 && cell.Is(j.table.Cell(row, j.pins), cell.Yes)
	if c.Wait > 0 && !j.exported && job.A+job.SetupA == 0 {
		job.Wait = 0 // it does not come from A
	}
	if c.Quantity > 0 {
		if err := j.applyQuantity(row, job); err != nil {
			return err
		}
	}
	job.Name = cell.Unguard(job.Name)
	if isTooLong(job.Name) {
		return j.errorAt(row, c.Name, "a name has at most 200 characters")
	}
	return j.setRoute(row, job)
}

func (j *jobReader) finish() {
	c, jobs := j.Chosen, j.Instance.Jobs
	switch {
	case j.reversed == 0:
	case j.forward == 0 && c.A > c.B: // choosing a pair backwards asks for that order
		for i := range jobs {
			jobs[i].Route = solver.Flow
		}
	case j.table.StepsGuessed && j.Options.JobsIn == 0:
		j.Ask("No column numbers the operations, and their scattered rows put "+j.b.String()+" first for "+phrase.Count(j.reversed, "job")+".",
			account.Choice("The rows give the order", "jobs-in", "operations"), j.noRoutesAnswer())
	default:
		j.Remark("Took the routes from the order of the operations: %s first for %s.", j.b, phrase.Count(j.reversed, "job"))
	}
	if t := j.alone; t.Count > 0 && j.sequences.Count > 0 && j.Options.Roles.Route == 0 {
		j.Ask("The route in "+j.table.Place(t.Row, t.Column)+account.AndMore(t.Count)+" names one machine, but the job has work on both.",
			j.answer("It names the first machine", roles{Route: c.Route}), j.noRoutesAnswer())
	}
	j.remarkRows(j.empty, "Skipped %s, with nothing for A or B.")
	j.remarkRows(j.swapped, "The first operation is on B in %s.")
	j.remarkRows(j.noRoute, "Read the empty route as flow in %s.")
	if j.JobsIn == account.InOperations {
		j.remarkCells(j.blank, "Read the missing operation as 0 for the job of %s.")
	} else {
		j.remarkCells(j.blank, "Read the empty cell as 0 in %s.")
	}
	j.remarkUnit()
}
