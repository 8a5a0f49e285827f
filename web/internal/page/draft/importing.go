package draft

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/examples"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// Fresh returns the draft of jobs that nobody has set costs for.
func Fresh(table solver.Instance) Draft { return New(table).KeepingDueTimes(true).Asking(Shortest, 0) }

// hasExampleCosts reports whether the costs, the limits and the goal are still those of an example.
func (d Draft) hasExampleCosts() bool {
	priced := func(in solver.Instance) solver.Instance {
		return solver.Instance{Cost: in.Cost, SpeedsA: in.SpeedsA, SpeedsB: in.SpeedsB, Deadline: in.Deadline, Budget: in.Budget}
	}
	return slices.ContainsFunc(examples.All(), func(e examples.Example) bool { return reflect.DeepEqual(priced(e.Instance), priced(d.Instance)) })
}

// hasOwnCosts reports whether the user has set costs. Choosing a cost model sets none.
func (d Draft) hasOwnCosts() bool {
	rounded := func(c solver.Cost) solver.Cost { // a change of unit leaves an error
		c.C0, c.C1, c.C2 = words.Round(c.C0, 12), words.Round(c.C1, 12), words.Round(c.C2, 12)
		return c
	}
	return d.Cost != solver.DefaultCost() && rounded(d.Cost) != rounded(hourlyDefault(d.Unit)) && !d.hasExampleCosts()
}

// Blank returns an empty table. It keeps the costs that the user has set, with what
// they are counted in, and otherwise asks for the shortest schedule.
func (d Draft) Blank() Draft {
	in := solver.Instance{Jobs: []solver.Job{{}}, Cost: solver.DefaultCost()}
	if !d.hasOwnCosts() {
		return Fresh(in)
	}
	in.Cost, in.Unit, in.Currency = d.Cost, d.Unit, d.Currency
	if d.Question != LeastCost { // a deadline or a budget belongs to the old jobs
		return Fresh(in)
	}
	in.SpeedsA, in.SpeedsB = d.SpeedsA, d.SpeedsB
	return New(in)
}

// Replacing returns the draft of an imported table under this draft's clock, names,
// costs, limits and goal, which [Draft.Kept] lists. Names and a unit that the table
// brings replace this draft's. What belongs to the old jobs goes with them: their order,
// no waiting, ready times and the middle machine.
func (d Draft) Replacing(table solver.Instance) Draft {
	in := table
	in.Unit, in.Currency = cmp.Or(table.Unit, d.Unit), d.Currency
	if table.NameA == "" && table.NameB == "" {
		in.NameA, in.NameB = d.NameA, d.NameB
	}
	in.Start, in.Date, in.Hours, in.HoursOn, in.Days, in.Closed = d.Start, d.Date, d.Hours, d.HoursOn, d.Days, d.Closed
	if d.hasExampleCosts() {
		in.Cost = solver.DefaultCost()
		return Fresh(in)
	}
	in.Cost, in.SpeedsA, in.SpeedsB, in.Deadline, in.Budget = d.Cost, d.SpeedsA, d.SpeedsB, d.Deadline, d.Budget
	next := New(in).KeepingDueTimes(true).clone()
	next.editor = d.editor
	next.editor.Running, next.editor.TitleSuffix = nil, ""
	next.convertTerms(d.Instance)
	next.Loaded = next.Cost
	if next.Question == LeastCost && !d.hasOwnCosts() {
		return next.Asking(Shortest, 0)
	}
	return next
}

// Kept lists in words what [Draft.Replacing] keeps that the table does not say itself.
func (d Draft) Kept(table solver.Instance) (kept []string) {
	table.Jobs, table.Details = nil, nil
	next := d.Replacing(table)
	in, priced := next.Instance, next.Question != Shortest
	a, b := words.Machines(in)
	shown := func(name Name) string { return next.Entry(Term(name)).Text }
	for _, term := range [...]struct {
		kept bool
		text string
	}{
		{in.NameA != table.NameA || in.NameB != table.NameB, "the names " + a + " and " + b},
		{in.Unit != table.Unit, "the unit (" + string(in.Unit) + ")"},
		{in.Start != "", "the start at " + strings.TrimSuffix(in.Start+" on "+in.Date, " on ")},
		{model.HasHours(in), "the working hours " + shown(Hours)},
		{len(in.Days) > 0 && len(in.HoursOn) == 0, "the working days " + shown(Days)},
		{len(in.Closed) > 0, phrase.Count(len(in.Closed), "closed date")},
		{in.Deadline != 0, "the deadline " + words.Moment(in, in.Deadline)},
		{in.Budget != 0, "the budget " + words.Money(in, in.Budget)},
		{priced, "the costs"},
		{priced && !(in.SpeedsA.Free() && in.SpeedsB.Free()), "the limits on the speeds"},
	} {
		if term.kept {
			kept = append(kept, term.text)
		}
	}
	return kept
}

// Appending adds the jobs of an imported table, converted to this draft's unit, with
// their due times and other columns. It fails if the result is out of range.
func (d Draft) Appending(table solver.Instance) (Draft, error) {
	hasWaits := extrasUsed(table)&anyWait != 0
	if hasWaits && (table.NameMiddle != "") != (d.NameMiddle != "") {
		if extrasUsed(d.Instance)&anyWait != 0 {
			return d, errors.New("one of the two tables has waits where the other has a middle machine, and a plan cannot have both")
		}
		d.NameMiddle = table.NameMiddle
	}
	jobs, ratio := slices.Clone(table.Jobs), model.UnitRatio(table.Unit, d.Unit)
	wait, _ := terms.SharedWait(d.Jobs)
	for i := range jobs {
		for _, time := range terms.Times(&jobs[i]) {
			if ratio != 1 {
				*time = words.Round(*time*ratio, 15)
			}
		}
		if !hasWaits && d.NameMiddle == "" && !terms.SkipsA(&jobs[i]) {
			jobs[i].Wait = wait
		}
	}
	next := d.withJobs(jobs...)
	next.appendDetails(len(d.Jobs), table, ratio)
	next = next.leavingOut(table.LeftOut...)
	if err := next.Validate(); err != nil {
		return d, err
	}
	next.extras |= extrasUsed(next.Instance)
	return next, nil
}

// leavingOut adds to what the plan says that it leaves out.
func (d Draft) leavingOut(facts ...string) Draft {
	for _, fact := range facts {
		if !slices.Contains(d.LeftOut, fact) {
			d.LeftOut = append(slices.Clip(d.LeftOut), fact)
		}
	}
	return d
}

// appendDetails gives the jobs from a row on the details of a table. Its other
// columns join those with the same heading.
func (d *Draft) appendDetails(row int, table solver.Instance, ratio float64) {
	if len(table.Details) == 0 {
		return
	}
	places := make([]int, len(table.Columns))
	for i, heading := range table.Columns {
		places[i] = slices.Index(d.Columns, heading)
		if places[i] < 0 || slices.Contains(places[:i], places[i]) {
			places[i], d.Columns = len(d.Columns), append(slices.Clip(d.Columns), heading)
		}
	}
	d.Details = d.allDetails()
	for i, details := range table.Details {
		added := &d.Details[row+i]
		added.Due = details.Due
		if number, err := format.ParseNumber(details.Due); err == nil && ratio != 1 {
			added.Due = terms.Scaled(number, ratio)
		}
		for k, text := range details.Cells {
			added.Cells = append(added.Cells, make([]string, max(places[k]+1-len(added.Cells), 0))...)
			added.Cells[places[k]] = text
		}
	}
	d.Details = nilIfEmpty(d.Details)
}
