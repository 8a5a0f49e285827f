package stepping_test

import (
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/host"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/engine"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/stepping"
)

type classroom struct {
	*stepping.State
	*browser.Tab
	result *engine.Result
}

// solve puts jobs at speed 1 on the page.
func (c *classroom) solve(jobs ...solver.Job) {
	one := solver.Speeds{Min: 1, Max: 1}
	in := solver.Instance{Jobs: jobs, Cost: solver.DefaultCost(), SpeedsA: one, SpeedsB: one}
	solution, _ := solver.Solve(in)
	c.result = &engine.Result{Instance: in, Solution: solution}
}

// newClassroom opens a lesson whose third step has a tie between J1 and J2.
func newClassroom() *classroom {
	c, router := &classroom{Tab: browser.New(nil, host.Address{})}, action.Router{}
	frame := screen.New(c.Browser())
	frame.ShowTab(screen.Lesson)
	c.State = stepping.New(c.Browser(), frame, func() *engine.Result { return c.result }, func(_, _, text string) { c.Copied = text })
	action.Route(router, c.State, stepping.Actions)
	c.Serve(router)
	c.solve(solver.Job{A: 2, B: 5}, solver.Job{A: 6, B: 2}, solver.Job{A: 4, B: 7})
	c.TurnTo(2)
	return c
}

func TestEitherAnswerOfATieIsRight(t *testing.T) {
	for option, right := range []bool{true, true, false} {
		c := newClassroom()
		browser.Input(c.Tab, stepping.TryIt{}, "true")
		browser.Click(c.Tab, stepping.PickAnswer{Option: option})
		if a := c.Attempt(); right != (len(a.Verdicts) == 1 && a.Verdicts[0].Right && a.Verdicts[0].Tied) || right != (a.Why == "") {
			t.Errorf("option %d: %+v", option, a)
		}
	}
}

func TestAnEditOrAnotherStepAsksAfresh(t *testing.T) {
	for name, change := range map[string]func(*classroom){
		"an edit":       func(c *classroom) { c.solve(solver.Job{A: 3, B: 5}, solver.Job{A: 6, B: 2}) },
		"the next step": func(c *classroom) { browser.Click(c.Tab, stepping.Step{By: 1}) },
		"the switch":    func(c *classroom) { c.SetTrying(false); c.SetTrying(true) },
	} {
		c := newClassroom()
		c.SetTrying(true)
		browser.Click(c.Tab, stepping.ShowAnswer{})
		browser.Click(c.Tab, stepping.ShowAnswer{})
		if _, open := c.Asking(); open {
			t.Fatal("a third question")
		}
		change(c)
		if q, open := c.Asking(); !open || !strings.HasPrefix(q.Prompt, "Which job") {
			t.Errorf("after %s the question is %q", name, q.Prompt)
		}
	}
}

func TestAnOpenQuestionKeepsThePicturesOfTheStepBefore(t *testing.T) {
	c := newClassroom()
	shown := c.Figures().GanttCaption
	c.SetTrying(true)
	if asked := c.Figures().GanttCaption; asked == shown || !strings.Contains(asked, "table’s order") {
		t.Errorf("while asking, the chart is %q", asked)
	}
	// The chart before the table of times shows the makespan, which that step asks for.
	if c.TurnTo(len(c.Script().Steps) - 2); c.Figures().GanttCaption != "" {
		t.Error("a chart gives the makespan away")
	}
}

func TestPlayRunsToTheEndAndStops(t *testing.T) {
	c := newClassroom()
	browser.Click(c.Tab, stepping.Play{})
	c.Settle()
	if c.Playing() || c.Index() != len(c.Script().Steps)-1 {
		t.Errorf("playing is %v at page %d", c.Playing(), c.Index())
	}
}

func TestActionsWithNoLessonChangeNothing(t *testing.T) {
	c := newClassroom()
	c.result = nil
	c.SetTrying(true)
	for _, a := range []action.For[*stepping.State]{stepping.PickAnswer{Option: 1}, stepping.TypeAnswer{Field: 7}, stepping.CheckAnswer{}, stepping.ShowAnswer{}, stepping.CopyLesson{}, stepping.Play{}} {
		browser.Click(c.Tab, a)
	}
	if c.Settle(); c.Playing() || c.Copied != "" || len(c.Attempt().Verdicts) > 0 {
		t.Errorf("playing is %v, with %q copied and %+v", c.Playing(), c.Copied, c.Attempt())
	}
}

func TestAChoiceInATieIsFollowedUp(t *testing.T) {
	for option, want := range []struct{ prompt, end string }{{"Where does J1 go?", "The first free place"}, {"Where does J2 go?", "The last free place"}} {
		c := newClassroom()
		c.SetTrying(true)
		browser.Click(c.Tab, stepping.PickAnswer{Option: option})
		q, _ := c.Asking()
		browser.Click(c.Tab, stepping.PickAnswer{Option: option})
		if verdicts := c.Attempt().Verdicts; q.Prompt != want.prompt || len(verdicts) != 2 || verdicts[1].Answer != want.end {
			t.Errorf("option %d is followed by %q, and then %+v", option, q.Prompt, verdicts)
		}
	}
}

func TestNoChartShowsTheMakespanBeforeItIsAskedFor(t *testing.T) {
	c := newClassroom()
	c.SetTrying(true)
	last := len(c.Script().Steps) - 3 // the step that places the last job
	if c.TurnTo(last); c.Figures().GanttCaption != "" || !c.Figures().Withheld {
		t.Errorf("the chart %q is shown", c.Figures().GanttCaption)
	}
	c.TurnTo(last + 1)
	if browser.Click(c.Tab, stepping.ShowAnswer{}); c.Figures().GanttCaption == "" {
		t.Error("the chart does not follow the answer")
	}
	c.SetTrying(false)
	if c.TurnTo(last); c.Figures().GanttCaption == "" {
		t.Error("a reader has no chart")
	}
}

func TestTheTallyCountsFirstAnswers(t *testing.T) {
	c := newClassroom()
	c.SetTrying(true)
	for _, option := range []int{2, 0, 0} {
		browser.Click(c.Tab, stepping.PickAnswer{Option: option})
	}
	c.Turn(1)
	browser.Click(c.Tab, stepping.ShowAnswer{})
	c.Turn(-1)
	browser.Click(c.Tab, stepping.PickAnswer{})
	if got, want := c.Tally(), (stepping.Tally{AtOnce: 1, Corrected: 1, Shown: 1, Skipped: 2}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if c.SetTrying(true); c.Tally().Skipped != 5 {
		t.Errorf("the switch leaves %+v", c.Tally())
	}
}

func TestOnlyANumberCountsAsAWrongAnswer(t *testing.T) {
	for typed, corrected := range map[string]int{"": 0, "1o": 0, "15": 1} {
		c := newClassroom()
		c.SetTrying(true)
		c.TurnTo(len(c.Script().Steps) - 2) // it asks for the makespan
		for _, answer := range []string{typed, "16"} {
			browser.Input(c.Tab, stepping.TypeAnswer{}, answer)
			browser.Click(c.Tab, stepping.CheckAnswer{})
		}
		if got, want := c.Tally(), (stepping.Tally{AtOnce: 1 - corrected, Corrected: corrected, Skipped: 4}); got != want {
			t.Errorf("after %q: got %+v, want %+v", typed, got, want)
		}
	}
}

func TestFiguresThatFollowAResultLeaveTheAnswersAlone(t *testing.T) {
	c := newClassroom()
	c.SetTrying(true)
	browser.Click(c.Tab, stepping.PickAnswer{Option: 0})
	completed := *c.result
	if c.result = &completed; len(c.Attempt().Verdicts) != 1 {
		t.Errorf("the attempt is %+v", c.Attempt())
	}
}

// chooseSpeeds puts a lesson on speeds on the page, and returns its first step with a table whose rows open.
func (c *classroom) chooseSpeeds() script.Step {
	in := solver.Instance{Jobs: []solver.Job{{A: 3, B: 8}, {A: 10, B: 9}, {A: 6, B: 4}}, Cost: solver.DefaultCost()}
	solution, _ := solver.Solve(in)
	c.result = &engine.Result{Instance: in, Solution: solution}
	steps := c.Script().Steps
	return steps[slices.IndexFunc(steps, func(s script.Step) bool { return s.Details != nil })]
}

func TestAReaderPassesOverTheRowsAndComesBackFromOne(t *testing.T) {
	c := newClassroom()
	table := c.chooseSpeeds()
	c.TurnTo(table.Index - 1)
	if browser.Click(c.Tab, stepping.Step{By: 1}); c.Position() != table.Position {
		t.Fatalf("Next leads to %+v, not to the table", c.Position())
	}
	browser.Click(c.Tab, stepping.OpenStep(table.Details[0].Position))
	var titles []string
	for ; c.Position() != table.Position && len(titles) < 9; c.Turn(1) {
		titles = append(titles, c.Current().Title)
	}
	if want := []string{"Follow the critical job across an interval", "Keep the lines on top", "Move a job to the back part"}; !slices.Equal(titles, want) {
		t.Errorf("the row has the steps %q", titles)
	}
}

func TestPracticeReachesEveryRowBeforeItsTable(t *testing.T) {
	c := newClassroom()
	c.chooseSpeeds()
	c.TurnTo(0)
	c.SetTrying(true)
	questions := 0
	for _, step := range c.Script().All() {
		if c.Position() != step.Position {
			t.Fatalf("Next leads to %+v, not to %+v", c.Position(), step.Position)
		}
		for range step.Questions() {
			browser.Click(c.Tab, stepping.ShowAnswer{})
			questions++
		}
		browser.Click(c.Tab, stepping.Step{By: 1})
	}
	if got := c.Tally(); got != (stepping.Tally{Shown: questions}) {
		t.Errorf("%d questions give the tally %+v", questions, got)
	}
}
