package draft

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
)

// tableOf reads jobs such as "Door 10 20 Fri", with a star after the name of a pinned one.
func tableOf(rows string) solver.Instance {
	in := solver.Instance{Cost: solver.DefaultCost(), Unit: "min", Start: "06:00", Date: "2027-02-15"}
	for row := range strings.SplitSeq(rows, ", ") {
		var job solver.Job
		var details solver.Details
		fmt.Sscan(row, &job.Name, &job.A, &job.B, &details.Due)
		job.Name, job.Pinned = strings.CutSuffix(job.Name, "*")
		in.Jobs, in.Details = append(in.Jobs, job), append(in.Details, details)
	}
	return in
}

func TestUpdating(t *testing.T) {
	for name, c := range map[string]struct {
		source, mine, table string
		choices             Update
		want, counts        string
	}{
		"new, changed and gone": {source: "X 1 2, Y 3 4, Z 5 6", mine: "Y* 3 4, X 1 2, Z 5 6", table: "W 7 8, X 1 9, Y 3 4 Fri",
			want: "Y* 3 4 Fri, X 1 9, W 7 8", counts: "1 job is new, 2 changed and 1 gone"},
		"what is done stays done":          {source: "X 10 20", mine: "X* 0 5", table: "X 10 20", want: "X* 0 5", counts: "0 jobs are new, 0 changed and 0 gone"},
		"an edit stays":                    {source: "X 10 20 Mon", mine: "X 15 20 Tue", table: "X 10 20 Mon", want: "X 15 20 Tue"},
		"a newer value replaces an edit":   {source: "X 10 20 Mon", mine: "X 15 20 Tue", table: "X 12 20 Wed", want: "X 12 20 Wed"},
		"and leaves one to another cell":   {source: "X 10 20", mine: "X 15 20", table: "X 10 25", want: "X 15 25"},
		"finished days ago":                {source: "X 1 2, Y 3 4", mine: "Y 3 4", table: "X 1 2, Y 3 4", want: "Y 3 4", counts: "0 jobs are new, 0 changed and 0 gone"},
		"not finished after all":           {source: "X 1 2, Y 3 4", mine: "Y 3 4", table: "X 1 2, Y 3 4", choices: Update{PlanFinished: true}, want: "Y 3 4, X 1 2"},
		"more of a finished order":         {source: "X 10 20 Mon, Y 3 4", mine: "Y 3 4", table: "X 15 30 Mon, Y 3 4", want: "Y 3 4, X 5 10 Mon"},
		"a finished name is ordered again": {source: "X 10 20 Mon, Y 3 4", mine: "Y 3 4", table: "X 10 20 Fri, Y 3 4", want: "Y 3 4, X 10 20 Fri", counts: "1 job is new, 0 changed and 0 gone"},
		"a finished order is due sooner":   {source: "X 10 20 Fri, Y 3 4", mine: "Y 3 4", table: "X 10 20 Tue, Y 3 4", want: "Y 3 4"},
		"a countdown is no new order":      {source: "X 10 20 60, Y 3 4", mine: "Y 3 4", table: "X 10 20 90, Y 3 4", want: "Y 3 4"},
		"a rush order that is not listed":  {source: "X 1 2", mine: "R 5 5, X 1 2", table: "X 1 2", want: "R 5 5, X 1 2", counts: "0 jobs are new, 0 changed and 0 gone"},
		"one that is listed by its number": {source: "X 1 2", mine: "R 5 5, X 1 2", table: "X 1 2, 71 5 5", choices: Update{DropAdded: true}, want: "X 1 2, 71 5 5"},
		"one that is listed by its name":   {source: "X 1 2", mine: "R* 5 5, X 1 2", table: "X 1 2, R 6 4", want: "R* 6 4, X 1 2", counts: "0 jobs are new, 1 changed and 0 gone"},
		"more pieces on the first machine": {source: "X 10 20", mine: "X* 4 20", table: "X 15 30", want: "X* 9 30"},
		"more pieces on the second":        {source: "X 10 20", mine: "X* 0 5", table: "X 15 30", want: "X* 5 15"},
		"fewer pieces":                     {source: "X 10 20", mine: "X* 4 20", table: "X 5 10", want: "X* 0 10"},
		"fewer than are done":              {source: "X 10 20, Y 3 4", mine: "X* 0 5, Y 3 4", table: "X 5 10, Y 3 4", want: "Y 3 4"},
		"a new time for work that is done": {source: "X 10 20", mine: "X* 0 5", table: "X 12 20", want: "X* 0 5"},
		"the table has what is left":       {source: "X 10 20", mine: "X* 0 5", table: "X 3 6", choices: Update{TableIsNet: true}, want: "X* 0 6"},
		"names that repeat": {source: "X 1 2 Mon, X 3 4 Tue, X 5 6 Wed", mine: "X* 0 1 Tue, X 5 6 Wed", table: "X 7 8 Wed, X 3 4 Tue, X 9 9 Thu",
			want: "X* 0 1 Tue, X 7 8 Wed, X 9 9 Thu", counts: "1 job is new, 1 changed and 0 gone"},
		"without a source": {mine: "X* 0 5, Q 0 7, R 5 5, Y 3 4", table: "X 10 20, Q 6 7, Y 3 9", want: "X* 0 5, Q 0 7, Y 3 9", counts: "0 jobs are new, 1 changed and 1 gone"},
	} {
		t.Run(name, func(t *testing.T) {
			d := New(tableOf(c.mine))
			if c.source != "" {
				d = Restore(d.Instance, d.WithSource(tableOf(c.source)).Pending()) // as after a reload
			}
			c.choices.Table = tableOf(c.table)
			got, changes, err := d.Updating(c.choices, d, Rows(len(d.Jobs)))
			if err != nil {
				t.Fatal(err)
			}
			same := func(x, y order) bool { return x.Job == y.Job && x.Due == y.Due }
			if !slices.EqualFunc(ordersOf(got.Instance), ordersOf(tableOf(c.want)), same) {
				t.Errorf("got %v, want %s", ordersOf(got.Instance), c.want)
			}
			if c.counts != "" && changes.Counts() != c.counts {
				t.Errorf("%s, want %s", changes.Counts(), c.counts)
			}
			again, changes, _ := got.Updating(Update{Table: c.choices.Table}, got, Rows(len(got.Jobs)))
			if !slices.Equal(again.Jobs, got.Jobs) || len(changes.New)+len(changes.Changed)+len(changes.Gone) > 0 {
				t.Errorf("the same table once more gives %v, and %s", again.Jobs, changes.Counts())
			}
			if !slices.Equal(d.Jobs, tableOf(c.mine).Jobs) {
				t.Error("the draft itself has changed")
			}
		})
	}
}

func TestAnUpdateSaysWhatTheNewTableLeavesOutAndNotTheOld(t *testing.T) {
	monday, tuesday := tableOf("X 1 2"), tableOf("X 1 2")
	monday.LeftOut, tuesday.LeftOut = []string{"4 rows"}, []string{"2 rows"}
	d := New(monday).WithSource(monday)
	d.LeftOut = []string{"4 rows", "a third machine"}
	if got, _, _ := d.Updating(Update{Table: tuesday}, d, Rows(len(d.Jobs))); !slices.Equal(got.LeftOut, []string{"a third machine", "2 rows"}) {
		t.Errorf("it leaves out %q", got.LeftOut)
	}
}

func TestAnUpdateShowsNewValuesAndGivesNewJobsTheSharedWait(t *testing.T) {
	d := New(tableOf("X 1 2, Y 3 4")).WithSource(tableOf("X 1 2, Y 3 4"))
	work := Field{Row: 0, Name: WorkOnA}
	d = d.Type(Typed{work, "1h"}).Type(Typed{Term(WaitForAll), "30"})
	got, _, _ := d.Updating(Update{Table: tableOf("X 5 2")}, d, Rows(len(d.Jobs)))
	if shown := got.Entry(work).Text; shown != "5" {
		t.Errorf("the cell shows %q", shown)
	}
	got, _, _ = d.Updating(Update{Table: tableOf("X 1 2, Z 5 6")}, d.Reorder(nil), nil)
	if want := []solver.Job{{Name: "Z", A: 5, B: 6, Wait: 30}}; !slices.Equal(got.Jobs, want) {
		t.Errorf("once all else is finished, the jobs are %+v", got.Jobs)
	}
}
