package view

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/export"
	"speedshop/web/host"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
)

// weekOfOrders returns orders at normal speed, each due when the table's order would end
// it if the times were so many times as long, at the next full hour.
func weekOfOrders(count int, seed uint64, slack float64) solver.Instance {
	r, normal := rand.New(rand.NewPCG(seed, 1)), solver.Speeds{Min: 1, Max: 1}
	in := solver.Instance{Cost: solver.DefaultCost(), SpeedsA: normal, SpeedsB: normal, NameA: "Press", NameB: "Bindery", OnTime: true,
		Unit: "min", Start: "08:00", Date: "2027-01-11", Hours: []string{"08:00-12:00", "12:30-16:00"}}
	var endA, endB float64
	for i := range count {
		job := solver.Job{Name: fmt.Sprint(7101 + i), A: float64(10 + r.IntN(170)), B: float64(10 + r.IntN(170))}
		endA += job.A
		endB = max(endA, endB) + job.B
		in.Jobs, in.Details = append(in.Jobs, job), append(in.Details, solver.Details{Due: fmt.Sprint(60 * (1 + int(slack*endB/60)))})
	}
	return in
}

func withSpeedRanges(in solver.Instance) solver.Instance {
	speeds := solver.Speeds{Min: 0.8, Max: 1.25, Step: 0.01}
	in.SpeedsA, in.SpeedsB, in.Currency = speeds, speeds, "€"
	in.Cost = solver.Cost{C0: 0.5, C1: 0.2, C2: 0.3, Q1: 1, Q2: 2, PerWork: true}
	return in
}

func visitWith(t *testing.T, in solver.Instance) visit {
	v := startVisit(t, "worked")
	v.Editing.Open(draft.New(in), editing.Opened)
	v.Settle()
	return v
}

func (v visit) answerText() string {
	lead, _ := tabContent(v.Store)
	return textOf(g.Group{lead}.String())
}

// The shortest order is P, Q, R, in which they end at 6, 12 and 14.
func threeOrders(dues ...string) solver.Instance {
	in := solver.Instance{Jobs: []solver.Job{{Name: "P", A: 1, B: 5}, {Name: "Q", A: 4, B: 6}, {Name: "R", A: 5, B: 2}}}
	for _, due := range dues {
		in.Details = append(in.Details, solver.Details{Due: due})
	}
	return in
}

func TestOlderWorkKeepsItsPlanAndIsOfferedTheRule(t *testing.T) {
	v := visitAtNormalSpeed(t, threeOrders("7", "", "8"))
	v.wantOnPage(t, "order P, Q, R.", "1 job is late: R by 6. With the due times kept, no job would be late, and the work would take 2 longer. Keep the due times")
	browser.Click(v.Tab, editing.ToggleOnTime{})
	v.wantOnPage(t, "No job is late. Run the jobs in the order P, R, Q.", "Keeping the due times takes 2 longer.", "In the table’s own order 1 job would be late.")
	browser.Click(v.Tab, editing.TogglePin{Row: 1})
	v.wantOnPage(t, "2 jobs are late.", "Without the pins no job would be late. Unpin all")
}

func TestTheRuleHoldsJustWhereItCan(t *testing.T) {
	v := startVisit(t, "worked")
	browser.Click(v.Tab, opening.Blank{})
	v.fill(0, draft.WorkOnA, "5")
	for i, step := range []struct {
		do   func()
		kept bool
	}{
		{func() {}, false},
		{func() { v.fill(0, draft.Due, "3") }, true},
		{func() { browser.Click(v.Tab, comparing.Insist{Row: 0}) }, true},
		{func() { browser.Click(v.Tab, editing.ToggleNoWait{}) }, false},
		{func() { browser.Click(v.Tab, editing.ToggleNoWait{}) }, true},
		{func() { v.fill(0, draft.Route, "open") }, false},
		{func() { v.fill(0, draft.Route, "flow") }, true},
		{func() { v.fill(0, draft.Due, "Fri") }, false}, // which cannot be placed
		{func() { v.fill(0, draft.Due, "") }, false},
	} {
		step.do()
		v.Settle()
		newest := strings.Contains(format.Link(v.Editing.Draft().Instance), "v4=")
		hasSwitch := strings.Contains(g.Group{Page(v.Store)}.String(), `id="on-time"`)
		if failure := v.Solving.Failure().Text; v.Editing.Draft().OnTime != step.kept || newest != step.kept || hasSwitch != step.kept || failure != "" {
			t.Errorf("step %d: kept %v, version 4 %v, switch %v, failure %q", i, v.Editing.Draft().OnTime, newest, hasSwitch, failure)
		}
	}
}

func TestInsistingOnALateJobShowsWhoIsLateInItsPlace(t *testing.T) {
	// Whichever of P and R goes second is late: R by 1, or P by 6. At 8/7 of the speed R ends at 7.
	in := threeOrders("6", "", "7")
	in.OnTime = true
	v := visitAtNormalSpeed(t, in)
	v.wantOnPage(t, "1 job is late.", "R can be promised for 8 , not 7. Insist on it (P would be late instead)",
		"The 2 jobs due by 7 cannot all end before 8, even alone.", "None would be late with both machines at 1.15.")
	browser.Click(v.Tab, comparing.Insist{Row: 2})
	v.wantOnPage(t, "P can be promised for 12", "This plan insists on R", "Now on time: R. Now late: P.")
	browser.Click(v.Tab, comparing.Insist{Row: 2})
	v.wantOnPage(t, "R can be promised for 8")
}

func TestTheAnswerForAWeekIsShort(t *testing.T) {
	week := weekOfOrders(24, 1, 1)
	byDeadline, undated := withSpeedRanges(week), week
	byDeadline.Deadline, undated.Details = 3000, nil
	for _, in := range []solver.Instance{week, withSpeedRanges(week), byDeadline, undated, withSpeedRanges(undated)} {
		text := visitWith(t, in).answerText()
		if words := len(strings.Fields(text)); words >= 70 || strings.Contains(text, "710") || !strings.Contains(text, "work ends on") {
			t.Errorf("%d words: %s", words, text)
		}
	}
}

func TestTheAnswerForALateWeekHasOnlyWhatAPlannerActsOn(t *testing.T) {
	text := visitWith(t, weekOfOrders(24, 1, 0.85)).answerText()
	if !strings.Contains(text, "not Mon 11 Jan 11:00. Insisting would not help. Job") || strings.Contains(text, "idle") {
		t.Error(text)
	}
}

func TestAMachineThatStartsLateIsNotCalledNeverIdle(t *testing.T) {
	in := solver.Instance{Jobs: []solver.Job{{A: 1, B: 5}, {A: 1, B: 5}}, ReadyB: 4}
	if text := strings.Join(strings.Fields(visitAtNormalSpeed(t, in).answerText()), " "); !strings.Contains(text, "71.4% never idle once ready") {
		t.Error(text)
	}
}

func TestWhatIsDerivedKeepsTheDueTimesToo(t *testing.T) {
	in := withSpeedRanges(weekOfOrders(10, 2, 1))
	v := visitWith(t, in)
	frontier := v.Solving.Result().Frontier
	if len(frontier) < 5 || v.Charting.HasMarker() {
		t.Fatalf("%d points, and a marker: %v", len(frontier), v.Charting.HasMarker())
	}
	for _, point := range frontier {
		if s, err := solver.Schedule(in, point.SpeedA, point.SpeedB); err != nil || s.Search.Late > 0 || model.Compare(s.Makespan, point.Makespan) > 0 {
			t.Errorf("at %+v the plan is %+v, %v", point, s.Search, err)
		}
	}
	browser.Click(v.Tab, editing.SortJobs{})
	browser.Click(v.Tab, editing.ToggleKeepOrder{})
	v.Settle()
	v.wantOnPage(t, "No job is late", "as good as the best")
}

// hardWeek is one that a brief search does not prove.
func hardWeek() solver.Instance { return withSpeedRanges(weekOfOrders(60, 3, 0.68)) }

func TestAPlanThatIsNotProvedIsNeverCalledBest(t *testing.T) {
	claim := regexp.MustCompile(`(?i).{0,40}\b(best|shortest|cheapest|optim(um|al)|fewest)\b.{0,40}`)
	oven := weekOfOrders(40, 1, 1)
	oven.NameMiddle, oven.Details, oven.SpeedsA, oven.SpeedsB = "Oven", nil, solver.Speeds{}, solver.Speeds{}
	oven.Cost.C1, oven.Cost.C2 = 900, 900
	for i := range oven.Jobs {
		job := &oven.Jobs[i]
		job.Wait, job.B = job.A+float64(i%7), job.A+float64(i%5)
	}
	for _, in := range []solver.Instance{hardWeek(), weekOfOrders(60, 3, 0.7), oven} {
		in.Effort = 0.001
		v := visitWith(t, in)
		plan := v.Charting.Plan()
		if !model.Unproved(plan.Solution) {
			t.Fatalf("the search was not cut short: %+v", plan.Solution.Search)
		}
		browser.Click(v.Tab, comparing.KeepPlan{})
		browser.Click(v.Tab, charting.ToggleReasons{})
		v.Screen.ShowDialog(screen.ExportDialog)
		v.Settle()
		// The questions and the costs say what is asked for, and claim nothing.
		page := g.Group{Page(v.Store)}.String()
		texts := map[string]string{"page": textOf(regexp.MustCompile(`(?s)<div id="questions".*?</div>`).ReplaceAllString(page, "")), "report": export.Report(in, plan.Solution)}
		browser.Fire(v.Tab, screen.Printing{}, host.Event{Type: "beforeprint"})
		lead, sheet := tabContent(v.Store)
		texts["paper"] = textOf(g.Group{lead, sheet}.String())
		for _, kind := range export.Kinds() {
			if _, content, err := export.File(kind, in, plan.Solution); err == nil && kind != "plan.xlsx" { // which has the notes of plan.csv
				texts[kind] = textOf(regexp.MustCompile(`(?s)<style.*</style>`).ReplaceAllString(string(content), ""))
			}
		}
		for place, text := range texts {
			if found := claim.FindString(text); found != "" {
				t.Errorf("the %s says %q", place, found)
			}
		}
		for _, place := range []string{"page", "report", "paper", "plan.csv", "schedule.svg"} {
			if !strings.Contains(texts[place], "not proved") {
				t.Errorf("the %s does not say that the plan is not proved", place)
			}
		}
	}
}

func TestAStoppedSearchKeepsItsPlanAndTheLinkGivesIt(t *testing.T) {
	v := startVisit(t, "worked")
	v.Editing.Open(draft.New(hardWeek()), editing.Opened)
	v.Wait(0)
	browser.Answer(v.Tab, solving.Solved{})
	v.Wait(1000)
	first := v.Solving.Result()
	if !v.Solving.Searching() || v.Editing.Stale() {
		t.Fatalf("no search goes on behind the first plan: %+v", first.Solution.Search)
	}
	v.wantOnPage(t, "This plan is not proved: another may", "Searching on… Stop")
	browser.Click(v.Tab, editing.StopSearch{})
	v.Settle()
	linked, _, err := format.ReadLink(v.Exporting.Fragment(), draft.Limits)
	if err != nil || linked.Effort != analysis.Briefly(linked).Effort || v.Solving.Result().PlanID() != first.PlanID() {
		t.Fatalf("the effort is %g, %v", linked.Effort, err)
	}
	if again := visitWith(t, linked).Solving.Result(); !slices.Equal(again.Solution.Schedule, first.Solution.Schedule) {
		t.Error("the link gives another plan")
	}
	browser.Click(v.Tab, editing.SearchLonger{})
	if !v.Solving.Searching() || v.Solving.Result().PlanID() != first.PlanID() || v.Editing.Draft().Effort != 0 {
		t.Errorf("searching longer gave the effort %g", v.Editing.Draft().Effort)
	}
}

func TestALateJobAsksForATopSpeed(t *testing.T) {
	in := threeOrders("0", "", "")
	in.OnTime, in.Cost = true, solver.DefaultCost()
	v := visitWith(t, in)
	v.wantOnPage(t, "so A needs a top speed. Set a top speed Only check the due times")
	browser.Click(v.Tab, editing.ToggleOnTime{})
	v.wantOnPage(t, "1 job is late: P")
}

func TestABudgetThatCannotKeepTheDueTimesNamesOneThatCan(t *testing.T) {
	in := withSpeedRanges(weekOfOrders(12, 1, 0.9))
	in.Budget = 1
	v := visitWith(t, in)
	v.wantOnPage(t, "keeping the due times as well as they can be kept costs")
	browser.Click(v.Tab, editing.UseNearestGoal{})
	v.Settle()
	if r := v.Solving.Result(); !r.Met() || r.Solution.Search.Late > 0 {
		t.Errorf("%+v, %+v", r.Infeasible, r.Solution.Search)
	}
}

func TestALateJobsNumberIsNotTakenForATime(t *testing.T) {
	in := threeOrders("6", "", "7")
	in.OnTime, in.Jobs[0].Name, in.Jobs[2].Name = true, "1", "3"
	v := visitAtNormalSpeed(t, in)
	v.wantOnPage(t, "Job 3 can be promised for 8 , not 7. Insist on it (job 1 would be late instead)")
	browser.Click(v.Tab, editing.ToggleOnTime{})
	v.wantOnPage(t, "1 job is late: job 3 by 7.")
}
