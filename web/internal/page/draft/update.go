package draft

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/words"
)

// MaxUpdateJobs bounds the tables of an update. They are merged as the time is typed, and stored with every edit.
const MaxUpdateJobs = 5000

// WithSource records the table that the jobs were imported from.
func (d Draft) WithSource(table solver.Instance) Draft {
	d.Source = ""
	if len(table.Jobs) <= MaxUpdateJobs {
		d.Source = format.CheckedLink(table)
	}
	return d
}

// WithDayLength records what a day in that table was counted as. Zero says that it needs no second thought.
func (d Draft) WithDayLength(length time.Duration) Draft {
	d.editor.DayLength = length
	return d
}

// DayInDoubt reports whether the table had days that were not counted as the working days that are now set.
func (d Draft) DayInDoubt() (counted, working time.Duration, inDoubt bool) {
	var plan format.ReadOptions
	if d.editor.DayLength != 0 {
		plan.ForPlan(d.Instance)
	}
	return d.editor.DayLength, plan.WorkingDay, plan.WorkingDay != 0 && plan.WorkingDay != d.editor.DayLength
}

// Update is a newer export of the work's table, with the choices that it leaves to the user.
type Update struct {
	Table        solver.Instance
	DayLength    time.Duration // see [Draft.WithDayLength]
	PlanFinished bool          // plan the jobs again that are finished here and that the table still lists
	DropAdded    bool          // drop the jobs that were added here and that the table lacks
	TableIsNet   bool          // a begun job's new times are what is left of it, and not the whole
}

// Changes names the jobs that an [Update] concerns.
type Changes struct {
	New, Changed, Gone []string

	Reordered []string // those of New that have the name of a finished job
	Withdrawn []string // those of Gone that were not finished
	Resized   []string // those of Changed that have begun, and whose times have changed
	Finished  []string // finished or deleted here, and still in the table
	Added     []string // added here, and not in the table
	Matched   int      // how many of the table's jobs were known
}

// Counts says how many jobs are new, changed and gone.
func (c Changes) Counts() string {
	return fmt.Sprintf("%s new, %d changed and %d gone", words.Are(len(c.New), "job"), len(c.Changed), len(c.Gone))
}

// order is one job's name, times and details.
type order struct {
	solver.Job
	solver.Details
	dueAt float64
}

func ordersOf(in solver.Instance) []order {
	due, _ := in.DueTimes() // one that cannot be read is +Inf
	orders := make([]order, len(in.Jobs))
	for i := range orders {
		orders[i] = order{Job: in.Jobs[i], Details: in.DetailsOf(i)}
		orders[i].Name = in.JobName(i)
		if due != nil {
			orders[i].dueAt = due[i]
		}
	}
	return orders
}

func (o order) times() [5]float64 { return [...]float64{o.SetupA, o.A, o.Wait, o.SetupB, o.B} }

func (o order) hasWork() bool { return o.times() != [5]float64{} }

// Updating merges a newer table into what is left of the draft's work. Row i of rest is the
// draft's row rows[i], and the rows that it lacks are finished.
//
// It is a three-way merge by name, with the draft's Source as the base. That tells a job which
// was finished days ago from a new one, and a rush order from one that has been cancelled. What the
// table has not changed stays as it is here. Without a Source, the table decides.
func (d Draft) Updating(u Update, rest Draft, rows []int) (Draft, Changes, error) {
	source, _, _ := format.ReadLink(d.Source, Limits) // without a Source it is empty
	base, _, _ := d.converting(source)
	table, widened, err := d.converting(u.Table)
	if err != nil {
		return rest, Changes{}, fmt.Errorf("the jobs cannot be updated: %w", err)
	}
	jobs, changes := u.merge(base, ordersOf(d.Instance), table, ordersOf(rest.Instance), Inverse(rows, len(d.Jobs)))

	next := rest.Reorder(nil).WithSource(u.Table).WithDayLength(u.DayLength)
	next.Columns, next.NameMiddle, next.extras = widened.Columns, widened.NameMiddle, widened.extras
	replaced := func(phrase string) bool {
		return slices.Contains(source.LeftOut, phrase) || slices.Contains(u.Table.LeftOut, phrase)
	}
	next.LeftOut = append(slices.DeleteFunc(slices.Clone(rest.LeftOut), replaced), u.Table.LeftOut...)
	for _, job := range jobs {
		next.Jobs, next.Details = append(next.Jobs, job.Job), append(next.Details, job.Details)
	}
	next.Details = nilIfEmpty(next.Details)
	if err := next.Validate(); err != nil {
		return rest, changes, fmt.Errorf("the jobs cannot be updated: %w", err)
	}
	return next, changes, nil
}

// converting returns a table's jobs in the draft's unit and columns, and the draft that has them appended.
func (d Draft) converting(table solver.Instance) ([]order, Draft, error) {
	widened, err := d.Appending(table)
	orders := ordersOf(widened.Instance)[len(d.Jobs):]
	for i := range orders {
		orders[i].Name = table.JobName(i)
	}
	return orders, widened, err
}

// merge returns the jobs of rest that stay, in their order, and then those that the table adds.
func (u Update) merge(base, mine, table, rest []order, restOfMine []int) (jobs []order, c Changes) {
	// A job that the source lacks is its own base.
	imported, baseOfMine := len(base), match(mine, base)
	for m, job := range mine {
		if baseOfMine[m] == NoRow {
			baseOfMine[m], base = len(base), append(base, job)
		}
	}
	baseOfTable := match(table, base)
	tableOfBase, mineOfBase := Inverse(baseOfTable, len(base)), Inverse(baseOfMine, len(base))

	var added []order
	stays := make([]bool, len(rest))
	for t, theirs := range table {
		b, row, left := baseOfTable[t], NoRow, order{}
		if b == NoRow {
			c.New, added = append(c.New, theirs.Name), append(added, theirs)
			continue
		}
		if m := mineOfBase[b]; m != NoRow && restOfMine[m] != NoRow {
			row, left = restOfMine[m], rest[restOfMine[m]]
		}
		was := base[b]
		if row == NoRow && theirs.reorders(was) {
			c.New, c.Reordered, added = append(c.New, theirs.Name), append(c.Reordered, theirs.Name), append(added, theirs)
			continue
		}
		if b >= imported && was.mayBeRestOf(theirs) {
			was = theirs
		}
		c.Matched++
		resized := theirs.times() != was.times()
		if resized || theirs.Due != was.Due || theirs.Route != was.Route {
			c.Changed = append(c.Changed, theirs.Name)
		}
		if resized && row != NoRow && left.hasBegun(was) {
			c.Resized = append(c.Resized, theirs.Name)
		}
		switch job := mergeJob(was, left, theirs, u.TableIsNet); {
		case !job.hasWork() && theirs.hasWork():
			c.Finished = append(c.Finished, theirs.Name)
			if u.PlanFinished {
				added = append(added, theirs)
			}
		case row == NoRow: // more pieces of a finished job
			job.Due = theirs.Due
			added = append(added, job)
		default:
			rest[row], stays[row] = job, true
		}
	}
	for m, b := range baseOfMine {
		name, row, addedHere := mine[m].Name, restOfMine[m], imported > 0 && b >= imported
		switch {
		case tableOfBase[b] != NoRow || addedHere && row == NoRow:
		case addedHere:
			c.Added, stays[row] = append(c.Added, name), !u.DropAdded
		case row != NoRow:
			c.Gone, c.Withdrawn = append(c.Gone, name), append(c.Withdrawn, name)
		default:
			c.Gone = append(c.Gone, name)
		}
	}
	for row, job := range rest {
		if stays[row] {
			jobs = append(jobs, job)
		}
	}
	return append(jobs, added...), c
}

// hasBegun reports whether less is left of a job than the whole.
func (o order) hasBegun(whole order) bool {
	return o.SetupA+o.A < whole.SetupA+whole.A || o.SetupB+o.B < whole.SetupB+whole.B
}

// mayBeRestOf reports whether a job looks like what re-planning has left of another.
func (o order) mayBeRestOf(whole order) bool {
	pastA, onA := o.A == 0 && whole.A > 0, o.Pinned && o.B == whole.B && o.A <= whole.A
	return (pastA || onA) && o.Due == whole.Due && o.hasBegun(whole)
}

// reorders reports whether a row may be a new order under the name of a finished one, as where jobs
// are named after products: it is due later. A due time that counts from the start says nothing.
func (o order) reorders(finished order) bool {
	_, notALength := format.ParseWork(o.Due, "d")
	return notALength != nil && finished.Due != "" && o.dueAt > finished.dueAt && !math.IsInf(o.dueAt, 1)
}

// mergeJob returns what is left of a job that the table has changed from was to theirs.
func mergeJob(was, left, theirs order, net bool) order {
	job := left
	job.Name, job.Cells = theirs.Name, theirs.Cells
	if theirs.Due != was.Due {
		job.Due = theirs.Due
	}
	if theirs.Route != was.Route && !left.hasBegun(was) {
		job.Route = theirs.Route
	}
	if theirs.times() == was.times() {
		return job
	}
	// A machine that the job has left sees it again only for more pieces, which show on every machine.
	grown := func(before, after float64) bool { return after > before || before == 0 }
	morePieces := grown(was.A, theirs.A) && grown(was.B, theirs.B) && theirs.A+theirs.B > was.A+was.B
	for _, column := range timeColumns {
		before, after, time := *timeOf(&was.Job, column), *timeOf(&theirs.Job, column), timeOf(&job.Job, column)
		done, passed := max(before-*time, 0), *time == 0 && before > 0
		switch {
		case before == after || passed && !morePieces:
		case net && !passed:
			*time = after
		default:
			*time = words.Round(max(after-done, 0), 12)
		}
	}
	if left.A == 0 && job.A > 0 {
		job.SetupA, job.Wait, job.Route = theirs.SetupA, theirs.Wait, theirs.Route
	}
	if left.B == 0 && job.B > 0 {
		job.SetupB, job.Route = theirs.SetupB, theirs.Route
	}
	return job
}

// match returns for each of xs the index of the one of ys with its name, or NoRow. Where a name
// repeats, those that agree in most else are paired first, and then the others in their order.
func match(xs, ys []order) []int {
	type key struct {
		name, due, cells string
		times            [5]float64
	}
	cells := func(o order) string { return strings.Join(o.Cells, "\t") }
	partners, taken := slices.Repeat([]int{NoRow}, len(xs)), make([]bool, len(ys))
	for _, keyOf := range [...]func(order) key{
		func(o order) key { return key{o.Name, o.Due, cells(o), o.times()} },
		func(o order) key { return key{name: o.Name, due: o.Due, times: o.times()} },
		func(o order) key { return key{name: o.Name, due: o.Due, cells: cells(o)} },
		func(o order) key { return key{name: o.Name, due: o.Due} },
		func(o order) key { return key{name: o.Name, times: o.times()} },
		func(o order) key { return key{name: o.Name} },
	} {
		free := map[key][]int{}
		for j, y := range ys {
			if !taken[j] {
				k := keyOf(y)
				free[k] = append(free[k], j)
			}
		}
		for i, x := range xs {
			if partners[i] != NoRow {
				continue
			}
			if k := keyOf(x); len(free[k]) > 0 {
				partners[i], free[k] = free[k][0], free[k][1:]
				taken[partners[i]] = true
			}
		}
	}
	return partners
}
