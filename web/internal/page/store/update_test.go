package store_test

import (
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/screen"
)

func (p *page) paste(table string) { browser.Input(p.Tab, importing.Paste{}, table) }

func TestAnUpdateKeepsWhatIsDoneAcrossAReplanAndAReload(t *testing.T) {
	const headings = "Order,Cut (min),Sew (min)\n"
	p := newPage(t)
	p.paste(headings + "P,10,20\nQ,30,90\nR,70,80\nS,60,40\n")
	if p.shows("import-update") {
		t.Error("an example is offered an update")
	}
	browser.Click(p.Tab, importing.ImportReplace{})
	p.fill("start", "08:00")
	browser.Click(p.Tab, replanning.ShowReplan{})
	browser.Input(p.Tab, replanning.TypeNow{}, "08:35") // P is finished
	browser.Click(p.Tab, replanning.Replan{})
	p.Settle()

	p = p.reloaded()
	p.paste(headings + "P,10,20\nQ,30,90\nR,105,120\nT,50,10\n")
	if !p.shows("1 job is new, 1 changed and 1 gone") {
		t.Fatalf("the changes are %+v", p.Importing.Changes)
	}
	browser.Click(p.Tab, importing.ImportUpdate{})
	browser.Input(p.Tab, replanning.TypeNow{}, "09:00") // Q has had 20 minutes of sewing, and R 20 of cutting
	if c := p.Replanning.Next().Changes; !slices.Equal(slices.Concat(c.Finished, c.Resized, c.Withdrawn), []string{"P", "R", "S"}) || !p.shows("Finished, but still listed") {
		t.Errorf("the changes are %+v", c)
	}
	browser.Click(p.Tab, replanning.Replan{})
	want := []solver.Job{{Name: "Q", B: 70, Pinned: true}, {Name: "R", A: 85, B: 120, Pinned: true}, {Name: "T", A: 50, B: 10}}
	if got := p.draft(); !slices.Equal(got.Jobs, want) || got.Start != "09:00" {
		t.Errorf("from %s, the jobs are %+v", got.Start, got.Jobs)
	}
	if strings.Contains(p.Exporting.Fragment(), p.draft().Source) || p.draft().Source == "" {
		t.Error("the table is lost, or travels in the link")
	}
}

func TestACorrectedTableNeedsNoTime(t *testing.T) {
	p := newPage(t)
	p.paste("Order,Cut (min),Sew (min)\nP,10,20\nQ,30,90\n")
	browser.Click(p.Tab, importing.ImportReplace{})
	p.fill("date", "2027-02-15")
	p.fill("hours", "6-14")
	before := p.draft()
	p.paste("Order,Cut (min),Sew (min)\nP,15,20\nQ,30,90\n")
	browser.Click(p.Tab, importing.ImportUpdate{})
	browser.Click(p.Tab, replanning.AtStart{})
	browser.Click(p.Tab, replanning.Replan{})
	want := []solver.Job{{Name: "P", A: 15, B: 20}, {Name: "Q", A: 30, B: 90}}
	if got := p.draft(); !slices.Equal(got.Jobs, want) || got.Start != before.Start || got.Date != before.Date {
		t.Errorf("from %s %s, the jobs are %+v", got.Date, got.Start, got.Jobs)
	}
}

func TestRowsAreLeftOutByTheirValuesAndANewValueIsPointedOut(t *testing.T) {
	const headings = "Order,Customer,Cut,Sew,Status\n"
	p := newPage(t)
	tick := func(label string) {
		browser.Click(p.Tab, importing.SkipValue{Index: slices.IndexFunc(p.Importing.Values, func(v format.ColumnValue) bool { return v.Label == label })})
	}
	p.paste(headings + "P,Acme,1,2,Open\nQ,Bolt,3,9,Completed\nR,Bolt,5,6,Open\nS,Acme,7,1,Open\n")
	if p.Importing.Ready() || !p.shows("marks some rows as finished") {
		t.Fatal("finished rows are not asked about")
	}
	browser.Click(p.Tab, importing.AnswerDoubt{})
	browser.Input(p.Tab, importing.FilterBy{}, "Customer")
	if !p.shows("Leave out rows whose Customer is") || !p.shows("Completed (1)") {
		t.Error("the values are not offered")
	}
	tick("Bolt")
	browser.Click(p.Tab, importing.ImportReplace{})
	if want := []solver.Job{{Name: "P", A: 1, B: 2}, {Name: "S", A: 7, B: 1}}; !slices.Equal(p.draft().Jobs, want) {
		t.Errorf("the jobs are %+v", p.draft().Jobs)
	}
	p.paste(headings + "P,Acme,1,2,Shipped\nR,Bolt,5,6,Open\nS,Acme,7,1,Open\nT,Acme,4,4,Completed\n")
	if len(p.Importing.Instance.Jobs) != 2 || !p.shows("Status was never “Shipped”") {
		t.Errorf("the next day has %+v", p.Importing.Instance.Jobs)
	}
	if tick("Shipped"); len(p.Importing.Instance.Jobs) != 1 || p.shows("was never") {
		t.Errorf("without what is shipped it has %+v", p.Importing.Instance.Jobs)
	}
}

func TestDatesUnderAnUnknownHeadingAreAskedAboutBeforeThePlanHasADate(t *testing.T) {
	p := newPage(t)
	if p.paste("Order,Cut,Sew,Xyz\nP,1,2,2027-02-15\nQ,3,9,2027-02-17\n"); p.Importing.Ready() || !p.shows("Due dates from Xyz") {
		t.Errorf("the doubts are %v", p.Importing.Doubts)
	}
}

func TestWhatADayIsIsAskedWhenHoursAreSetAfterTheImport(t *testing.T) {
	const dues, work = "Order,Cut (min),Sew (min),Due (days)\nP,100,200,1\nQ,300,90,2\n", "Order,Cut (days),Sew (days)\nP,1,2\nQ,3,0.5\n"
	imported := func(table string) *page {
		p := newPage(t)
		p.paste(table)
		if browser.Click(p.Tab, importing.ImportReplace{}); p.shows("day-question") {
			t.Error("it is asked while work never stops")
		}
		if p.fill("hours", "6-14"); !p.shows("A working day of 8") {
			t.Fatal("it is not asked beside working hours")
		}
		return p
	}
	p := imported(dues)
	p.fill("job-0-a", "110")
	browser.Click(p.Tab, importing.CountWorkingDays{})
	if due, _ := p.draft().DueTimes(); !slices.Equal(due, []float64{480, 960}) || p.draft().Jobs[0].A != 110 || p.shows("day-question") || p.shows("<dialog") {
		t.Errorf("the jobs %+v are due at %v", p.draft().Jobs, due)
	}
	if p.fill("hours", "6-13"); !p.shows("A working day of 7") {
		t.Error("it is not asked again when the day gets shorter")
	}

	p = imported(work)
	browser.Click(p.Tab, importing.CountWorkingDays{})
	if d := p.draft(); d.Jobs[1].A*d.Unit.Seconds() != 3*8*3600 || len(d.Hours) != 1 || p.shows("day-question") {
		t.Errorf("the jobs are %+v %s", d.Jobs, d.Unit)
	}

	p = imported(dues)
	p.Settle()
	p = p.reloaded()
	if browser.Click(p.Tab, importing.CountWorkingDays{}); !p.shows("day-question") || !p.shows("Open it once more") {
		t.Error("a reload loses the question, or the way to answer it")
	}
	if p.paste(dues); !p.shows("may be a working day") {
		t.Error("the preview does not ask")
	}
	browser.Click(p.Tab, importing.CancelImport{})
	browser.Click(p.Tab, importing.KeepDayLength{})
	if due, _ := p.draft().DueTimes(); !slices.Equal(due, []float64{1440, 2880}) || p.shows("day-question") {
		t.Errorf("with days of 24 hours, the jobs are due at %v", due)
	}
}

func TestWithoutAUnitAnUpdateIsOneEdit(t *testing.T) {
	p := newPage(t)
	p.paste("Order,Cut,Sew\nP,1,2\nQ,3,4\n")
	browser.Click(p.Tab, importing.ImportReplace{})
	before := p.draft()
	p.paste("Order,Cut,Sew\nQ,3,5\nR,6,7\n")
	browser.Click(p.Tab, importing.ImportUpdate{})
	if want := []solver.Job{{Name: "Q", A: 3, B: 5}, {Name: "R", A: 6, B: 7}}; !slices.Equal(p.draft().Jobs, want) || p.Screen.Dialog() != screen.NoDialog {
		t.Errorf("the jobs are %+v", p.draft().Jobs)
	}
	if p.Editing.Undo(); !slices.Equal(p.draft().Jobs, before.Jobs) || p.draft().Source != before.Source {
		t.Errorf("Undo leaves %+v", p.draft().Jobs)
	}
}

func TestTheSameHeadingsGetTheSameAnswers(t *testing.T) {
	const headings, note = "Part,Lathe,Mill,Drill,Grind\n", "same headings as last time"
	p := newPage(t)
	p.paste(headings + "X,7,4,1,6\nY,5,9,2,1\nZ,8,3,6,4\n")
	browser.Input(p.Tab, importing.ChooseColumn{Role: importing.WorkOnB}, "5")
	browser.Click(p.Tab, importing.ImportReplace{})
	p.Settle()

	p = p.reloaded()
	p.paste(headings + "U,1,2,3,4\nV,9,7,5,2\nW,2,8,1,6\n")
	if im := p.Importing; !im.Ready() || im.Instance.NameB != "Grind" || !p.shows(note) {
		t.Fatalf("the doubts are %v, and B is %s", im.Doubts, im.Instance.NameB)
	}
	if browser.Click(p.Tab, importing.AskAgain{}); p.Importing.Ready() || p.shows(note) {
		t.Error("nothing is asked again")
	}
	if p.paste("Part,Saw,Mill,Drill,Grind\nX,7,4,1,6\nY,5,9,2,1\nZ,8,3,6,4\n"); p.Importing.Ready() || p.shows(note) {
		t.Error("other headings get the same answers")
	}
	for key := range p.Items {
		if strings.HasPrefix(key, "speedshop/answers/") {
			p.Items[key] = `{"Options": {"Sheet": "Gone", "Columns": {"A": 40}}, "Headings": "x"}`
		}
	}
	if p.paste(headings + "X,7,4,1,6\nY,5,9,2,1\nZ,8,3,6,4\n"); len(p.Importing.Doubts) == 0 || p.shows(note) {
		t.Errorf("answers that do not fit give %q", p.Importing.Problem)
	}
}

func TestDueTimesThatComeWithAnUpdateAreKept(t *testing.T) {
	p := newPage(t)
	p.paste("Order,Cut (min),Sew (min)\nP,10,20\nQ,30,90\n")
	browser.Click(p.Tab, importing.ImportReplace{})
	p.paste("Order,Cut (min),Sew (min),Due (min)\nP,10,20,500\nQ,30,90,120\n")
	browser.Click(p.Tab, importing.ImportUpdate{})
	browser.Click(p.Tab, replanning.AtStart{})
	browser.Click(p.Tab, replanning.Replan{})
	if d := p.draft(); d.DetailsOf(1).Due != "120" || !d.OnTime {
		t.Errorf("the new plan has %+v, and OnTime is %t", d.Details, d.OnTime)
	}
}
