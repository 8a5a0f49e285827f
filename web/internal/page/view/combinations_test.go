package view

import (
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/screen"
)

// drying is what a re-plan leaves: Lid is on B, Box dries, and Door is on A.
func drying() solver.Instance {
	return solver.Instance{Unit: "min", Jobs: []solver.Job{{Name: "Lid", B: 20, Pinned: true}, {Name: "Box", Wait: 20, B: 25, Pinned: true},
		{Name: "Door", A: 25, Wait: 30, B: 20, Pinned: true}, {Name: "Leg", A: 40, Wait: 30, B: 10}}}
}

func TestFreeingPinsNeverLengthensThePlan(t *testing.T) {
	v := visitAtNormalSpeed(t, drying())
	v.wantOnPage(t, "The makespan is 1 h 45 min.")
	if text := v.answerText(); strings.Contains(text, "Unpin") {
		t.Errorf("unpinning is offered for no gain: %s", text)
	}
	browser.Click(v.Tab, editing.UnpinAll{})
	v.wantOnPage(t, "The makespan is 1 h 45 min.")
	in := drying()
	in.Jobs = in.Jobs[:3]
	in.Jobs[2].A = 5
	v = visitAtNormalSpeed(t, in)
	v.wantOnPage(t, "The makespan is 1 h 5 min.")
	browser.Click(v.Tab, editing.UnpinAll{})
	v.wantOnPage(t, "The makespan is 1 h 5 min.")
}

func TestJobsUnderWayAreListedInTheOrderOfWork(t *testing.T) {
	v := visitAtNormalSpeed(t, drying())
	if got := v.Charting.Plan().Times.Order; !slices.Equal(got, []int32{0, 1, 2, 3}) {
		t.Errorf("got %v", got)
	}
}

func TestEachRushOrderGetsANameOfItsOwn(t *testing.T) {
	v := visitAtNormalSpeed(t, drying())
	for range 2 {
		browser.Click(v.Tab, replanning.ShowReplan{})
		browser.Input(v.Tab, replanning.TypeNow{}, "5")
		browser.Input(v.Tab, replanning.TypeRush{Column: draft.WorkOnA}, "10")
		browser.Click(v.Tab, replanning.Replan{})
	}
	v.wantOnPage(t, "Door, Rush order 2, Rush order, Leg")
}

func TestWhatSpeaksOfTheOptimumSaysSoDuringATrial(t *testing.T) {
	v := startVisit(t, "wages")
	v.Wait(1000)
	v.Settle()
	browser.Click(v.Tab, charting.ToggleReasons{})
	v.wantOnPage(t, "What a boss asks", "Why this plan is best")
	v.Charting.SetMarker(1.1)
	v.Settle()
	v.wantOnPage(t, "A trial, not the optimum.", "What a boss asks of the optimum", "Why the optimum is best")
}

func TestDueTimesThatAreNotCheckedDoNotCountAsMet(t *testing.T) {
	in := solver.Instance{Jobs: []solver.Job{{Name: "P", A: 150, B: 60}}, Details: []solver.Details{{Due: "Fri 15:00"}}, Unit: "min", Start: "14:00", Date: "2027-01-08"}
	v := visitAtNormalSpeed(t, in)
	browser.Click(v.Tab, comparing.KeepPlan{})
	undated := v.Editing.Draft().Instance
	undated.Date = ""
	v.Editing.Open(draft.New(undated), editing.Opened)
	v.Settle()
	v.wantOnPage(t, "P is due “Fri 15:00”, which needs the date of the start. Set the date", "Late jobs 1 not known –")
	in.Start, in.Date, in.Unit = "", "", ""
	visitAtNormalSpeed(t, in).wantOnPage(t, "Set the unit of time")
}

func TestAJobThatReadsLikeATimeOrAMachineIsCalledAJob(t *testing.T) {
	for name, want := range map[string]string{"5": "job 5", "B": "job B", "Lid": "Lid"} {
		jobs := []solver.Job{{Name: name, A: 5, B: 11}, {Name: "Top", A: 9, B: 6}}
		visitAtNormalSpeed(t, solver.Instance{Jobs: jobs}).wantOnPage(t, "A needs 5 to get through "+want+",")
		jobs[0].Wait, jobs[1].Wait = 4, 1
		visitAtNormalSpeed(t, solver.Instance{Jobs: jobs, NameMiddle: "Oven"}).wantOnPage(t, "to get through "+want+", Oven needs 4 for "+want+" and")
	}
}

func TestTheTablesOrderIsComparedWithTheSearchedOne(t *testing.T) {
	// No plan is shorter than 1 on A, 110 on Oven and 1 on B, and the table's order begins with 3.
	jobs := slices.Repeat([]solver.Job{{A: 1, Wait: 10, B: 1}}, 11)
	jobs[0].A = 3
	v := visitAtNormalSpeed(t, solver.Instance{Jobs: jobs, NameMiddle: "Oven", KeepOrder: true})
	v.wantOnPage(t, "The makespan is 114.", "in the best order the work would end 2 (1.75%) earlier")
	browser.Click(v.Tab, editing.ToggleKeepOrder{})
	v.Settle()
	v.wantOnPage(t, "The makespan is 112.")
}

func TestTheTradeOffKeepsClearOfWhatSetupsForbid(t *testing.T) {
	v := startVisit(t, "worked")
	v.Editing.Open(draft.New(solver.Instance{Cost: solver.DefaultCost(), Jobs: []solver.Job{{A: 10, B: 20, SetupA: 20}, {A: 15, B: 5, SetupB: 20}}}), editing.Opened)
	v.Settle()
	r := v.Solving.Result()
	if dearest, best := r.Frontier[0].Cost.Running(), r.Solution.Cost.Running(); dearest < 2*best || dearest > 20*best {
		t.Errorf("the chart reaches a cost of %v, and the plan's is %v", dearest, best)
	}
}

func TestTheKeyOnPaperSaysWhereItsLessonsAre(t *testing.T) {
	v := startVisit(t, "worked")
	if paper := (g.Group{exercisesOnPaper(v.Exercising)}).String(); !strings.Contains(paper, "choose Examples and then “Exercises for a class”") {
		t.Error("the key does not say how to find its lessons again")
	}
}

func TestPracticeWithholdsTheOrderThatItIsAboutToAskFor(t *testing.T) {
	v := startVisit(t, "worked")
	v.Screen.ShowTab(screen.Lesson)
	v.Settle()
	asks := slices.IndexFunc(v.Stepping.Script().Steps, func(s script.Step) bool { return s.Title == "Put the jobs in order" })
	for _, trying := range []bool{false, true} {
		v.Stepping.SetTrying(trying)
		for page := asks - 1; page <= asks; page++ {
			if v.Stepping.TurnTo(page); (v.Stepping.Figures().GanttCaption == "") != trying {
				t.Errorf("trying %v, step %d has the chart %q", trying, page+1, v.Stepping.Figures().GanttCaption)
			}
		}
	}
}

func TestADeadlineOutOfReachNamesTheRulesThatHoldThePlanBack(t *testing.T) {
	// P before Q takes 8, and Q before P takes 11.
	in := solver.Instance{Jobs: []solver.Job{{Name: "Q", A: 5, B: 2, Pinned: true}, {Name: "P", A: 1, B: 4}}, Deadline: 9}
	visitAtNormalSpeed(t, in).wantOnPage(t, "finish is 11, with both machines at their limits and the pinned jobs first.")
	in.Jobs[0].Pinned, in.KeepOrder = false, true
	visitAtNormalSpeed(t, in).wantOnPage(t, "finish is 11, with both machines at their limits and the table’s order kept.", "the nearest plan in the table’s order at the allowed speeds")
}

func TestTheTablesOrderSaysThatItIgnoresThePins(t *testing.T) {
	in := solver.Instance{Jobs: []solver.Job{{Name: "P", A: 1, B: 4}, {Name: "Q", A: 5, B: 2, Pinned: true}}}
	v := visitAtNormalSpeed(t, in)
	v.wantOnPage(t, "In the table’s own order, which ignores the pins, the work would end 3 (27.3%) earlier")
	browser.Click(v.Tab, editing.ToggleKeepOrder{})
	v.wantOnPage(t, "The table’s own order ignores the pins: with the pinned jobs first the work would end 3 (37.5%) later")
}

func TestAllThatNeedsTheClockLeadsToTheSameTerm(t *testing.T) {
	in := solver.Instance{Cost: solver.DefaultCost(), Jobs: []solver.Job{{A: 150, B: 60}}, Details: []solver.Details{{Due: "Fri 15:00"}}, Unit: "min", Deadline: 300}
	page := g.Group{Page(visitWith(t, in).Store)}.String()
	for _, id := range []string{"set-clock", "set-for-dues", "set-for-caveat"} {
		if want := `data-click="go-to start" id="` + id + `" class="link">Set the start<`; strings.Count(page, want) != 1 {
			t.Errorf("%d times %s", strings.Count(page, want), want)
		}
	}
}
