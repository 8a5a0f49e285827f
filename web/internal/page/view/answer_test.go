package view

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/host"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/screen"

	g "maragu.dev/gomponents"
)

// visitAtNormalSpeed opens an instance with the question of the shortest schedule.
func visitAtNormalSpeed(t *testing.T, in solver.Instance) visit {
	v := startVisit(t, "worked")
	in.Cost, in.SpeedsA, in.SpeedsB = solver.DefaultCost(), solver.Speeds{Min: 1, Max: 1}, solver.Speeds{Min: 1, Max: 1}
	v.Editing.Open(draft.New(in), editing.Opened)
	v.Settle()
	return v
}

var tags = regexp.MustCompile(`(\s*<[^>]*>)+\s*`)

func textOf(markup string) string { return html.UnescapeString(tags.ReplaceAllString(markup, " ")) }

// wantOnPage checks the page's text, in which one space stands for any run of tags.
func (v visit) wantOnPage(t *testing.T, parts ...string) {
	t.Helper()
	text := textOf(g.Group{Page(v.Store)}.String())
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in\n%s", part, text)
		}
	}
}

func TestTheTableOfAWeekGivesEachRowsDateOnce(t *testing.T) {
	in := solver.Instance{Jobs: []solver.Job{{Name: "P", A: 150, B: 60}}, Details: []solver.Details{{Due: "2027-01-09 12:00"}},
		Unit: "min", Start: "14:00", Date: "2027-01-08", Hours: []string{"08:00-16:00"}, Days: []string{"mon", "fri"}}
	visitAtNormalSpeed(t, in).wantOnPage(t, "P 1 h 30 min Fri 8 Jan 14:00 Mon 08:30 Mon 08:30 09:30 Sat 9 Jan 12:00")
	in.Days, in.Details[0].Due = []string{"fri"}, "2027-01-15" // a weekday alone would now name two days
	visitAtNormalSpeed(t, in).wantOnPage(t, "P Fri 8 Jan 14:00 Fri 15 Jan 08:30 Fri 15 Jan 08:30 09:30 Fri 15 Jan")
}

func TestAQueueAtTheMiddleMachineIsPlanned(t *testing.T) {
	v := visitAtNormalSpeed(t, solver.Instance{Jobs: slices.Repeat([]solver.Job{{A: 1, Wait: 10, B: 1}}, 11), NameMiddle: "Oven"})
	browser.Click(v.Tab, charting.ListTimes{Listing: charting.OnMachineMiddle})
	v.wantOnPage(t, "The makespan is 112.", "No schedule is shorter", "Job Start End Takes Idle before J1 1 11 10 1 J2 11 21 10 0")
}

func TestLookingThroughTheBestOrders(t *testing.T) {
	v := visitAtNormalSpeed(t, solver.Instance{Jobs: []solver.Job{{Name: "A", A: 4, B: 6}, {Name: "B", A: 8, B: 3}, {Name: "C", A: 3, B: 7},
		{Name: "D", A: 6, B: 6}, {Name: "E", A: 7, B: 2}, {Name: "F", A: 5, B: 8}}})
	v.wantOnPage(t, "mean flow time 24.67 , 11 best orders")
	browser.Click(v.Tab, comparing.ToggleOrders{})
	seen := map[int64]bool{}
	for range 11 {
		browser.Click(v.Tab, comparing.BrowseOrders{By: -1})
		seen[v.Comparing.Others().Rank] = true
	}
	if v.wantOnPage(t, "of 11: C, A, F, D, B, E"); len(seen) != 11 {
		t.Errorf("saw the orders %v", seen)
	}
	browser.Input(v.Tab, comparing.TypeOrder{}, "c f a d b e")
	v.wantOnPage(t, "8 of 11: C, F, A, D, B, E", "It is number 8 of the best orders.", "FCFS: first come, first served A, B, C, D, E, F 41 24.33")
}

func TestTheFloorSheetGoesDayByDay(t *testing.T) {
	v := visitAtNormalSpeed(t, solver.Instance{
		Jobs:    []solver.Job{{Name: "P", A: 50, SetupA: 10, Wait: 20, B: 160}, {Name: "Q", A: 120, Wait: 20, B: 60}},
		Details: []solver.Details{{Cells: []string{"Acme"}}, {Due: "Mon 10:30"}}, Columns: []string{"Customer"}, LeftOut: []string{"the machine Packing"},
		NameA: "Saw", NameMiddle: "Oven", NameB: "Paint", Unit: "min", Start: "14:00", Date: "2027-01-08", Hours: []string{"08:00-16:00"}, Days: []string{"mon", "fri"},
	})
	browser.Fire(v.Tab, screen.Printing{}, host.Event{Type: "beforeprint"})
	v.wantOnPage(t, "This plan leaves out the machine Packing.",
		"Setup, included Idle before Due Customer Late by Fri 8 Jan 1 P 14:00 15:00 1 h 10 min 0 Acme 2 Q stops 16:00, goes on Mon 11 Jan 08:00 15:00 Mon 09:00",
		"Mon 11 Jan First finish Q , until 09:00. Oven",
		"Job on Oven Start End Takes Idle before Due Customer Late by Fri 8 Jan 1 P 15:00 15:20",
		"Mon 11 Jan First finish P , until 10:00. 2 Q 10:00 11:00 1 h 0 Mon 11 Jan 10:30 30 min")
}

func TestAMachinesListNamesATrialAsTheScreenDoes(t *testing.T) {
	v := visitAtNormalSpeed(t, solver.Instance{Jobs: []solver.Job{{A: 5, B: 2}, {A: 1, B: 4}}, Unit: "min"})
	browser.Click(v.Tab, charting.ShowOrder{Rule: analysis.FCFS})
	const want = "A trial of another order. FCFS"
	v.wantOnPage(t, want)
	if about := (g.Group{aboutPlan(v.Charting.Plan())}).String(); !strings.Contains(about, want) {
		t.Errorf("the list says %s", about)
	}
}

func TestRowsThatTheUserLeftOutAreNoAlarm(t *testing.T) {
	const table = "Job,Cut (min),Sew (min),Status\nP,6,3,Open\nQ,2,7,Done\nR,9,5,Open\n"
	for text, want := range map[string]string{
		table: `<p id="caveat-left-out"><span>This plan leaves out 1 row with Done`,
		table + strings.Repeat("S,5,2,Done\n", 1000): `<p id="caveat-left-out"><span>This plan leaves out 1,001 rows with Done`,
		"Job,Cut (min),Sew (min),Status,Release date\nP,6,3,Open,2027-01-11\nQ,2,7,Done,2027-01-12\nR,9,5,Open,2027-01-13\n": `<p id="caveat-left-out" class="serious">`,
	} {
		v := startVisit(t, "worked")
		browser.Input(v.Tab, importing.Paste{}, text)
		v.Settle()
		browser.Click(v.Tab, importing.AnswerDoubt{})
		v.Settle()
		browser.Click(v.Tab, importing.ImportReplace{})
		v.Settle()
		if lead, _ := tabContent(v.Store); !strings.Contains(g.Group{lead}.String(), want) {
			t.Errorf("no %s in %s", want, g.Group{lead})
		}
	}
}
