// Package table turns a grid of cells into jobs.
//
// Package layout gives a view with one job a row. Here evidence from the
// headings and from a sample of the cells gives the columns their roles, and the
// rows become jobs. What was plain is a remark, and what was not is a doubt.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/grid"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// ErrNoMachines is the cause of the error for a table without two columns of work.
var ErrNoMachines = errors.New("two machines are needed: add a column, or choose the columns of A and B")

const none = account.None

type roles = account.Roles

// Column describes a column to a user who is to give it a role.
type Column struct{ Label, Sample string }

// Result is what was found, which after an error is all but the jobs.
type Result struct {
	account.Account
	Instance     solver.Instance
	JobsIn       account.Orientation
	Columns      []Column
	Chosen       account.Roles
	OtherColumns []string
	Headed       bool
	Values       []layout.Value
	DayLength    cell.Unit
	PlanSheet    bool // it is the first sheet of an exported workbook
}

type reader struct {
	Result
	candidates
	export
	progress    grid.Progress
	table       *layout.Table
	profiles    profiles // of all columns
	a, b        *profile // the first columns of the work
	workColumns profiles // all of them
	machines    profiles // a column of each machine, in their order
	others      profiles // the columns that travel with the jobs
	pins        int      // their column, or 0
	routes      routeReader
	measures    [account.Parts]measure
	day         cell.Unit // what one counts for
	// choseFixedTimes is set once the reader has itself taken or offered a setup, a wait,
	// pins or a middle machine, which not every shop can have.
	choseFixedTimes bool
}

// Read returns the jobs of the first table in g, as a valid instance.
func Read(g *grid.Grid, options account.Options, progress grid.Progress) (Result, error) {
	found := account.Account{Options: options}
	table, err := layout.Find(g, &found)
	r := newReader(table, found, progress)
	if err != nil {
		return r.Result, err
	}
	err = r.read()
	if r.choseFixedTimes && (!r.Instance.AllFlow() || err != nil && !errors.Is(err, limit.ErrTooManyJobs)) {
		found.Options.NoFixedTimes = true
		cause, took := err, r.Chosen
		r = newReader(table, found, progress.Part(1, 1))
		err = r.read()
		if err == nil && cause != nil && max(took.SetupA, took.SetupB, took.Wait, took.Middle) > 0 {
			r.Remark("Took no setups, waits or middle machine, since with them %s.", cause)
		}
	}
	r.listValues()
	if table.Paired && options.JobsIn == 0 { // the answers count the columns of the machines, and not those of the file
		for _, doubt := range r.Doubts[len(found.Doubts):] {
			for i, answer := range doubt.Answers {
				doubt.Answers[i] = answer.With("jobs-in", "operations")
			}
		}
	}
	return r.Result, err
}

// newReader lists the columns for a user who wants to reassign them, even if nothing more can be read.
func newReader(table *layout.Table, found account.Account, progress grid.Progress) *reader {
	const samples = 3
	r := &reader{Result: Result{Account: found, Chosen: account.NoRoles, JobsIn: table.JobsIn}, progress: progress, table: table}
	r.Remarks, r.Doubts = slices.Clone(r.Remarks), slices.Clone(r.Doubts)
	r.Instance = solver.Instance{Title: table.Title, Cost: solver.DefaultCost()}
	for i, column := range table.Columns {
		var values []string
		for job := range min(table.Rows, samples) {
			values = append(values, phrase.Shorten(table.Shown(job, i+1), 16))
		}
		if table.Rows > samples {
			values = append(values, "…")
		}
		label := cmp.Or(column.Label(), table.ColumnPlace(i+1))
		r.Columns = append(r.Columns, Column{Label: phrase.Shorten(label, 40), Sample: strings.Join(values, "; ")})
		r.Headed = r.Headed || column.Heading != ""
	}
	return r
}

func (r *reader) read() error {
	r.recogniseExport()
	r.day = cmp.Or(r.Options.DayLength, r.Options.WorkingDay, cell.Day)
	if err := r.assignRoles(); err != nil {
		return err
	}
	if err := r.readJobs(); err != nil {
		return err
	}
	r.askDayLength()
	return r.Instance.Validate()
}

// listValues offers the columns that hold no times or routes for leaving out rows.
func (r *reader) listValues() {
	if r.profiles == nil {
		return
	}
	parts := r.partColumns()
	used := append(slices.Concat(parts[:]...), r.profiles.only(r.Chosen.Route)...)
	r.Values = r.table.Filter.Values(func(c layout.Column) bool {
		return !used.any(func(p *profile) bool { return p.source.Heading == c.Heading })
	})
}

// errorAt names a cell by its place in the file, and says what is wrong with it.
func (r *reader) errorAt(job, column int, problem string) error {
	return fmt.Errorf("%s holds %s: %s", r.table.Place(job, column), cell.Quote(r.table.Cell(job, column)), problem)
}

// remarkCells names the first of some cells, and counts the others.
func (r *reader) remarkCells(t account.Tally, format string) {
	if t.Count > 0 {
		r.Remark(format, r.table.Place(t.Row, t.Column)+account.AndMore(t.Count))
	}
}

// answer returns the answer that gives columns the roles that are not 0.
func (r *reader) answer(label string, set roles) account.Answer {
	answer := account.Answer{Label: label}
	// The option Machines does not count a column that has a role, so its numbers move.
	rest := r.counted.without(set.Quantity, set.SetupA, set.SetupB, set.Wait, set.Due)
	machines := [2]int{rest.index(r.Chosen.A) + 1, rest.index(r.Chosen.B) + 1}
	middle := 0
	if r.Options.Middle > 0 {
		middle = rest.index(r.Chosen.Middle) + 1
	}
	numbered := min(r.Options.Machines[0], r.Options.Machines[1], machines[0], machines[1]) > 0
	if numbered && len(rest) < len(r.counted) && (machines != r.Options.Machines || middle != r.Options.Middle) {
		answer = answer.With("machines", account.JoinNumbers(",", machines[0], middle, machines[1]))
	}
	return answer.With("columns", r.Options.Roles.ChangesTo(set))
}
