package draft

import (
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/terms"
)

// withJobs puts jobs at the end. Those without a name get the next free one.
func (d Draft) withJobs(jobs ...solver.Job) Draft {
	first, number := len(d.Jobs), d.highestNumber()
	d.Jobs = slices.Concat(d.Jobs, jobs)
	for i := first; i < len(d.Jobs); i++ {
		if d.Jobs[i].Name == "" {
			number++
			if number != i+1 {
				d.Jobs[i].Name = "J" + strconv.Itoa(number)
			}
		}
	}
	if len(d.Details) > 0 {
		d.Details = d.allDetails()
	}
	return d
}

// Adding puts empty jobs at the end. If all jobs have the same wait, so have these.
func (d Draft) Adding(count int) Draft {
	var job solver.Job
	if d.NameMiddle == "" {
		job.Wait, _ = terms.SharedWait(d.Jobs)
	}
	return d.withJobs(slices.Repeat([]solver.Job{job}, count)...)
}

// allDetails returns a copy of the details that has an entry for each job.
func (d Draft) allDetails() []solver.Details {
	all := make([]solver.Details, len(d.Jobs))
	copy(all, d.Details)
	return all
}

// Duplicate puts a copy of a job under it.
func (d Draft) Duplicate(row int) Draft {
	job := d.Jobs[row]
	if job.Name != "" && nameNumber(job.Name) == 0 {
		job.Name = phrase.Shorten(job.Name, 195) + " copy"
	} else {
		job.Name = ""
	}
	last := len(d.Jobs)
	d = d.withJobs(job)
	if len(d.Details) > 0 {
		d.Details[last] = d.Details[row]
	}
	return d.Move(last, row+1)
}

// Rows returns the rows of so many jobs, in order.
func Rows(count int) []int {
	rows := make([]int, count)
	for i := range rows {
		rows[i] = i
	}
	return rows
}

// Inverse returns for each row below count where it stands in a list, or NoRow.
func Inverse(rows []int, count int) []int {
	places := slices.Repeat([]int{NoRow}, count)
	for place, row := range rows {
		if row != NoRow {
			places[row] = place
		}
	}
	return places
}

// Delete takes a job out.
func (d Draft) Delete(row int) Draft { return d.Reorder(slices.Delete(Rows(len(d.Jobs)), row, row+1)) }

// Move puts a job into another row.
func (d Draft) Move(from, to int) Draft {
	return d.Reorder(slices.Insert(slices.Delete(Rows(len(d.Jobs)), from, from+1), to, from))
}

// Reorder puts the job of row order[i] into row i, and drops those that order leaves
// out. Jobs keep their names, also those that had only their row's.
func (d Draft) Reorder(order []int) Draft {
	old, rowOf := d, Inverse(order, len(d.Jobs))
	d.Jobs, d.Details = make([]solver.Job, len(order)), make([]solver.Details, 0, len(d.Details))
	for row, was := range order {
		d.Jobs[row] = old.Jobs[was]
		if row != was {
			d.Jobs[row].Name = old.JobName(was)
		}
		if len(old.Details) > 0 {
			d.Details = append(d.Details, old.Details[was])
		}
	}
	d.Details = nilIfEmpty(d.Details)
	d.typed = make(map[Field]Entry, len(old.typed))
	for f, entry := range old.typed {
		if f.Row == NoRow {
			d.typed[f] = entry
		} else if row := rowOf[f.Row]; row != NoRow {
			d.typed[Field{row, f.Name}] = entry
		}
	}
	return d
}

func (d Draft) highestNumber() (highest int) {
	for i := range d.Jobs {
		if name := d.Jobs[i].Name; name == "" {
			highest = max(highest, i+1)
		} else {
			highest = max(highest, nameNumber(name))
		}
	}
	return highest
}

// nameNumber returns 7 for "J7", and 0 for a name of any other form.
func nameNumber(name string) int {
	if digits, ok := strings.CutPrefix(name, "J"); ok {
		if number, err := strconv.ParseUint(digits, 10, 30); err == nil {
			return int(number)
		}
	}
	return 0
}

// WithCells gives a job its text in the table's other columns. It fails if one is too long.
func (d Draft) WithCells(row int, cells []string) (Draft, error) {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	alone := solver.Instance{Jobs: d.Jobs[row : row+1], Columns: d.Columns, Details: []solver.Details{{Cells: cells}}, Cost: d.Cost}
	if err := alone.Validate(); err != nil || len(cells) == 0 {
		return d, err
	}
	d.Details = d.allDetails()
	d.Details[row].Cells = slices.Clone(cells)
	return d, nil
}

// DuplicateNames returns two rows whose jobs have the same name. In a long table it
// looks only for that of one row, which may be -1.
func (d Draft) DuplicateNames(row int) (first, second int, found bool) {
	const longTable = 1000
	if len(d.Jobs) <= longTable {
		rows := make(map[string]int, len(d.Jobs))
		for i := range d.Jobs {
			name := strings.TrimSpace(d.JobName(i))
			if other, taken := rows[name]; taken {
				return other, i, true
			}
			rows[name] = i
		}
	} else if row >= 0 && row < len(d.Jobs) {
		name := d.JobName(row)
		unnamed := nameNumber(name) - 1 // the row whose job has this name if it has none
		for i := range d.Jobs {
			other := d.Jobs[i].Name
			sameName := other == name || other == "" && i == unnamed && name == "J"+strconv.Itoa(i+1)
			if sameName && i != row {
				return min(i, row), max(i, row), true
			}
		}
	}
	return 0, 0, false
}
