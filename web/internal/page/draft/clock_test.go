package draft

import (
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
)

// week starts on Friday 8 January 2027 at 08:00, and works until 16:00 on weekdays.
func week() Draft { return filled(shift(), "start", "08:00", "date", "2027-01-08", "hours", "8-16") }

func TestWhereADeadlineGoesWhenTheClockChanges(t *testing.T) {
	for _, c := range []struct {
		from           Draft
		deadline       string
		name           Name
		text           string
		want           float64
		remarkContains string
	}{
		{filled(shift(), "start", "22:00"), "06:30", Start, "00:30", 360, ""},
		{filled(shift(), "start", "00:30"), "06:30", Start, "22:00", 510, ""},
		{shift(), "23:00", Start, "19:00", 240, ""},
		{shift(), "14:00", Start, "15:00", 23 * 60, "moved past"},
		{shift(), "14:00", Start, "14:00", 24 * 60, "moved past"},
		{shift(), "14:00 +1d", Start, "08:00", 30 * 60, ""},
		{shift(), "14:00", Unit, "h", 8, ""},
		{shift(), "14:00", Start, "", 480, ""},
		{shift(), "14:00", Hours, "6-10, 11-18", 420, ""},
		{shift(), "14:00 +1d", Date, "2027-01-05", 32 * 60, ""},
		{week(), "Mon 12:00", Date, "2027-01-07", 20 * 60, ""},
		{week(), "Mon 12:00", Date, "2027-01-12", 4 * 60, "moved past"},
		{week(), "Mon 12:00", Days, "mon-sat", 20 * 60, ""},
		{week(), "Tue 12:00", Closed, "2027-01-11", 12 * 60, ""},
		{week(), "Mon 12:00", Closed, "2027-01-11", 8 * 60, "outside the working hours"},
	} {
		d := filled(c.from, "deadline", c.deadline, string(c.name), c.text)
		if remark := shown(d, Deadline).Remark; d.Deadline != c.want || len(d.Problems()) > 0 || !strings.Contains(remark, c.remarkContains) || (remark == "") != (c.remarkContains == "") {
			t.Errorf("%s from %s, with %s %q: got %g and %+v, want %g", c.deadline, c.from.Start, c.name, c.text, d.Deadline, shown(d, Deadline), c.want)
		}
	}
}

func TestReadyAndDueTimesStayOnTheClock(t *testing.T) {
	d := typed(typed(filled(shift(), "a.ready", "06:25", "b.ready", "09:00"), 0, Due, "06:45"), 1, Due, "90")
	later := filled(d, "start", "07:00")
	if later.ReadyA != 0 || later.ReadyB != 120 || later.Details[0].Due != "06:45 +0d" || later.Details[1].Due != "90" {
		t.Errorf("an hour later: ready %g and %g, due %+v", later.ReadyA, later.ReadyB, later.Details)
	}
	d = typed(week(), 0, Due, "Mon 12:00")
	if near, far := filled(d, "date", "2027-01-11"), filled(d, "date", "2027-01-12"); near.Details[0].Due != "Mon 12:00" || far.Details[0].Due != "2027-01-11 12:00" {
		t.Errorf("on Monday it is due %q, and on Tuesday %q", near.Details[0].Due, far.Details[0].Due)
	}
}

func TestADatedDueTimeAsksForTheDate(t *testing.T) {
	d := typed(shift(), 1, Due, "Fri 16:00")
	if _, term, _ := d.UnplacedDue(); term != Date || len(d.Problems()) > 0 {
		t.Fatalf("it asks for %q, with the problems %v", term, d.Problems())
	}
	d = filled(d, "date", "2027-01-05")
	if _, _, found := d.UnplacedDue(); found || !strings.Contains(d.DueMeaning(1), "Jan") || shown(d, Days).Text != "Mon-Fri" {
		t.Errorf("with a date it means %q, on the days %v", d.DueMeaning(1), d.Days)
	}
	if d = typed(d, 1, Due, "soon"); len(d.Problems()) != 1 || d.Details[1].Due != "Fri 16:00" {
		t.Errorf("“soon” gave %+v", d.Details)
	}
}

func TestAUnitConvertsCostsAndLeavesTheJobs(t *testing.T) {
	d := typed(filled(shift().WithCostPerWork(true), "a.busy", "30", "b.ready", "06:30"), 0, SetupOnA, "0.5h")
	d = filled(d.WithCostPerWork(false), "unit", "h").WithCostPerWork(true)
	if d.Cost.BusyA != 30 || d.ReadyB != 0.5 || d.Entry(Field{0, SetupOnA}).Text != "30" {
		t.Errorf("got %+v", d.Instance)
	}
}

func TestDetailsFollowTheirJobs(t *testing.T) {
	d := typed(typed(withImported(threeJobs()), 1, Due, "10"), 3, Due, "30")
	var history History
	next := d.Duplicate(1).Move(0, 4).Delete(2).Adding(1).Reorder([]int{3, 2, 0, 1, 4}).TogglePin(1)
	var got []string
	for _, details := range next.Details {
		got = append(got, details.Due+strings.Join(details.Cells, ""))
	}
	if !slices.Equal(got, []string{"Acme", "30", "10", "10", ""}) || next.Validate() != nil || !next.Jobs[1].Pinned || next.Jobs[2].Pinned {
		t.Errorf("got %q beside %+v", got, next.Jobs)
	}
	history.Record(d, "")
	if back := history.Undo(next); len(back.Details) != 4 || back.Details[0].Cells[0] != "Acme" || back.Details[3].Due != "30" {
		t.Errorf("undo gave %+v", back.Details)
	}
	if bare := next.Without(Dues).Without(OtherColumns); bare.Details != nil || bare.Columns != nil || next.Details[1].Due != "30" {
		t.Errorf("without them: %+v", bare.Instance)
	}
}

func TestAColumnShowsOnceUsedOrAskedFor(t *testing.T) {
	columns := func(d Draft) (text string) {
		for _, name := range d.TableColumns() {
			text += " " + string(name)
		}
		return text[1:]
	}
	shared := filled(threeJobs(), "shared.wait", "5").Adding(1)
	for want, drafts := range map[string][]Draft{
		"name a b route":           {threeJobs(), shared.With(Middle).Without(Middle)},
		"name a b":                 {shared, New(shared.Instance)},
		"name setup_a a setup_b b": {threeJobs().With(Setups), typed(typed(threeJobs(), 0, SetupOnB, "2"), 0, SetupOnB, "")},
		"name a wait b":            {shared.With(Waits), shared.With(Middle), New(typed(shared, 0, Wait, "6").Instance)},
		"name a wait b route":      {typed(shared.With(Waits), 0, Route, "open")},
	} {
		for i, d := range drafts {
			if columns(d) != want {
				t.Errorf("draft %d has %q, want %q", i, columns(d), want)
			}
		}
	}
	if shared.Jobs[3].Wait != 5 || !New(shared.Instance).Has(SharedWait) || shared.Without(SharedWait).HasFixedTimes() {
		t.Errorf("one wait for all gave %+v", shared.Jobs)
	}
}

func TestAnAppendedTableBringsAllItsColumns(t *testing.T) {
	d := withImported(shift())
	table := solver.Instance{Unit: "h", Jobs: []solver.Job{{A: 1, B: 1, SetupA: 0.5, Wait: 2}}, Columns: []string{"Quantity", "Customer"},
		Details: []solver.Details{{Due: "3", Cells: []string{"500", "Zenith"}}}}
	got, err := d.Appending(table)
	if err != nil {
		t.Fatal(err)
	}
	if job, details := got.Jobs[4], got.Details[4]; job.SetupA != 30 || job.Wait != 120 || details.Due != "180" || !slices.Equal(details.Cells, []string{"Zenith", "500"}) || len(got.TableColumns()) != 7 {
		t.Errorf("got %+v and %+v under %v", job, details, got.TableColumns())
	}
	table.NameMiddle = "Dryer"
	if _, err := got.Appending(table); err == nil {
		t.Error("waits were taken for work on a middle machine")
	}
}

func TestThePreviewListsWhatAnImportKeeps(t *testing.T) {
	d := filled(week().WithCostPerWork(true), "a.hourly", "6", "a.name", "Saw", "a.ready", "25")
	table := solver.Instance{Jobs: []solver.Job{{A: 1, B: 2}}, Cost: solver.DefaultCost(), Unit: "h"}
	kept := strings.Join(d.Kept(table), "; ")
	for _, want := range []string{"Saw", "08:00 on 2027-01-08", "08:00-16:00", "Mon-Fri", "deadline", "the costs"} {
		if !strings.Contains(kept, want) {
			t.Errorf("%q lacks %q", kept, want)
		}
	}
	if d.Replacing(table).ReadyA != 0 || len(threeJobs().Kept(table)) > 0 {
		t.Errorf("kept a ready time, or %q of nothing", threeJobs().Kept(table))
	}
}

func TestAnAsideThatMakesNoSenseIsPassedOver(t *testing.T) {
	for _, state := range []editorState{{Deadline: -1}, {Budget: 1e300}, {SpeedsA: solver.Speeds{Min: 2, Max: 1}}, {Cost: solver.Cost{C0: 1, PerWork: true}}} {
		d := threeJobs()
		d.editor = state
		if got := threeJobs().WithEditorState(d.EditorState()); got.EditorState() != "" {
			t.Errorf("%+v was taken in", state)
		}
	}
}

func TestOneWaitForAllFollowsTheWork(t *testing.T) {
	d := typed(filled(threeJobs(), "shared.wait", "5"), 1, WorkOnA, "0")
	if d.Jobs[1].Wait != 0 || shown(d, WaitForAll).Text != "5" {
		t.Errorf("a job that skips A: %+v", d.Jobs)
	}
	if d = typed(d, 1, WorkOnA, "0.5"); d.Jobs[1].Wait != 5 || d.Has(Waits) {
		t.Errorf("back on A: %+v", d.Jobs)
	}
	if d = typed(d.TogglePin(1), 1, WorkOnA, "0"); d.Jobs[1].Wait != 5 || !d.Has(Waits) {
		t.Errorf("a job in progress keeps its wait, which must show: %+v", d.Jobs)
	}
}
