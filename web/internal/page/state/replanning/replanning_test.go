package replanning_test

import (
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/host"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/replan"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
)

type dialog struct {
	*replanning.State
	*browser.Tab
	editing *editing.State
	saved   []draft.Draft
}

// friday is a plan in the order P, Q, R. A works on them until 08:30, 09:50 and 11:00, and B until 10:00, 11:40 and 12:20.
func friday() solver.Instance {
	normal := solver.Speeds{Min: 1, Max: 1}
	return solver.Instance{Title: "Friday", Cost: solver.DefaultCost(), SpeedsA: normal, SpeedsB: normal,
		Unit: "min", Start: "08:00", Date: "2027-01-08", Hours: []string{"08:00-16:00"}, Days: []string{"mon", "tue", "wed", "thu", "fri"},
		Jobs: []solver.Job{{Name: "P", A: 30, B: 90}, {Name: "Q", A: 80, B: 100}, {Name: "R", A: 70, B: 40}}}
}

// open shows the dialog for an instance, with the time typed.
func open(in solver.Instance, now string) *dialog {
	d, router := &dialog{Tab: browser.New(nil, host.Address{})}, action.Router{}
	frame, solver := screen.New(d.Browser()), solving.New(d.Browser())
	d.editing = editing.New(frame, solver, func(editing.Change) {})
	charts := charting.New(d.Browser(), frame, solver, d.editing)
	d.State = replanning.New(frame, d.editing, charts, comparing.New(frame, d.editing, charts), func(old draft.Draft) { d.saved = append(d.saved, old) })
	action.Route(router, frame, screen.Actions)
	action.Route(router, solver, solving.Actions)
	action.Route(router, d.editing, editing.Actions)
	action.Route(router, d.State, replanning.Actions)
	d.Serve(router)
	d.editing.Open(draft.New(in), editing.Opened)
	d.Settle()
	browser.Click(d.Tab, replanning.ShowReplan{})
	browser.Input(d.Tab, replanning.TypeNow{}, now)
	return d
}

func (d *dialog) wantJobs(t *testing.T, want ...solver.Job) {
	t.Helper()
	if next := d.Next(); next.Problem != "" || !slices.Equal(next.Jobs, want) {
		t.Errorf("the new work is %+v (%s), want %+v", next.Jobs, next.Problem, want)
	}
}

func TestTheTimeSaysWhereEachJobStands(t *testing.T) {
	d := open(friday(), "09:00")
	if stages := []replan.Stage{d.Floor.Jobs[0].Stage, d.Floor.Jobs[1].Stage, d.Floor.Jobs[2].Stage}; !slices.Equal(stages, []replan.Stage{replan.OnSecond, replan.OnFirst, replan.NotBegun}) {
		t.Errorf("the stages are %v", stages)
	}
	d.wantJobs(t, solver.Job{Name: "P", B: 60, Pinned: true}, solver.Job{Name: "Q", A: 50, B: 100, Pinned: true}, solver.Job{Name: "R", A: 70, B: 40})
	if browser.Input(d.Tab, replanning.TypeNow{}, "soon"); d.Floor != nil || d.Now.Problem == "" || d.Next().Problem == "" {
		t.Errorf("a time that is none gives %+v", d.Now)
	}
}

func TestCorrectionsChangeWhatIsLeft(t *testing.T) {
	d := open(friday(), "09:00")
	browser.Input(d.Tab, replanning.SetStage{Job: 0}, "4")
	if browser.Input(d.Tab, replanning.TypeTimeLeft{Job: 1}, "-1"); !strings.Contains(d.Next().Problem, "time left of Q") {
		t.Errorf("a time below 0 gives %q", d.Next().Problem)
	}
	browser.Input(d.Tab, replanning.TypeTimeLeft{Job: 1}, "1h")
	d.wantJobs(t, solver.Job{Name: "Q", A: 60, B: 100, Pinned: true}, solver.Job{Name: "R", A: 70, B: 40})
}

func TestTheOldPlanIsSavedAndTitlesDoNotGrow(t *testing.T) {
	d := open(friday(), "09:00")
	browser.Click(d.Tab, replanning.Replan{})
	browser.Click(d.Tab, replanning.ShowReplan{})
	browser.Input(d.Tab, replanning.TypeNow{}, "09:30")
	browser.Click(d.Tab, replanning.Replan{})
	if title := d.editing.Draft().Title; title != "Friday, re-planned Fri 8 Jan 09:30" || len(d.saved) != 2 || d.saved[0].Title != "Friday" {
		t.Errorf("the title is %q, after %d savings", title, len(d.saved))
	}
}

func TestTheFormDoesNotOutlastItsPlan(t *testing.T) {
	d := open(friday(), "09:00")
	browser.Input(d.Tab, editing.Type{Field: draft.Field{Row: 0, Name: draft.WorkOnA}}, "35")
	if browser.Click(d.Tab, replanning.Replan{}); d.Plan() != nil || len(d.saved) > 0 {
		t.Errorf("the old form made %q", d.editing.Draft().Title)
	}
}

func TestAMachineThatWasDownHoldsUpWhatFollowsIt(t *testing.T) {
	const a, b = replanning.Machine(solver.MachineA), replanning.Machine(solver.MachineB)
	d := open(friday(), "10:30")
	browser.Input(d.Tab, replanning.TypeDownFor{Machine: a}, "90 minutes")
	d.wantJobs(t, solver.Job{Name: "Q", A: 50, B: 100, Pinned: true}, solver.Job{Name: "R", A: 70, B: 40})
	browser.Input(d.Tab, replanning.TypeDownFor{Machine: a}, "")
	browser.Input(d.Tab, replanning.TypeDownFor{Machine: b}, "1.5h")
	d.wantJobs(t, solver.Job{Name: "P", B: 60, Pinned: true}, solver.Job{Name: "Q", B: 100, Pinned: true}, solver.Job{Name: "R", A: 30, B: 40, Pinned: true})
	if browser.Input(d.Tab, replanning.TypeNow{}, "09:00"); !strings.Contains(d.DownFor[b].Problem, "only 1") || d.Next().Problem == "" {
		t.Errorf("longer than the plan has run: %+v", d.DownFor[b])
	}

	line := friday()
	line.NoWait, line.KeepOrder = true, true
	d = open(line, "10:00")
	browser.Input(d.Tab, replanning.TypeDownFor{Machine: b}, "60")
	d.wantJobs(t, solver.Job{Name: "P", B: 60}, solver.Job{Name: "Q", A: 60, B: 100}, solver.Job{Name: "R", A: 70, B: 40})
}

func TestAMachineThatIsDownIsWaitedFor(t *testing.T) {
	d := open(friday(), "09:00")
	for text, want := range map[string]float64{"14:00": 300, "2h": 120, "Mon 09:00": 480, "09:00": 0, "": 0} {
		if browser.Input(d.Tab, replanning.TypeDownUntil{Machine: 1}, text); d.Next().ReadyB != want || d.Next().Problem != "" {
			t.Errorf("until %q: B is ready at %g (%s)", text, d.Next().ReadyB, d.Next().Problem)
		}
	}
	if browser.Input(d.Tab, replanning.TypeDownUntil{Machine: 1}, "lunch"); d.Next().Problem == "" {
		t.Error("a time that is none is taken")
	}
	browser.Input(d.Tab, replanning.TypeDownUntil{Machine: 1}, "14:00")
	browser.Input(d.Tab, replanning.TypeNow{}, "09:30")
	if browser.Click(d.Tab, replanning.Replan{}); d.editing.Draft().ReadyB != 270 {
		t.Errorf("from a later time B is ready at %g", d.editing.Draft().ReadyB)
	}
	browser.Click(d.Tab, replanning.ShowReplan{})
	if browser.Input(d.Tab, replanning.TypeNow{}, "10:00"); d.Next().ReadyB != 240 {
		t.Errorf("planned again, B is ready at %g", d.Next().ReadyB)
	}
	if browser.Input(d.Tab, replanning.TypeDownUntil{Machine: 1}, "11:00"); d.Next().ReadyB != 60 {
		t.Errorf("mended sooner, B is ready at %g", d.Next().ReadyB)
	}
}

func TestTheStartItselfIsNoDayLater(t *testing.T) {
	for _, now := range []string{"08:00", "Fri 08:00", "2027-01-08 08:00"} {
		open(friday(), now).wantJobs(t, friday().Jobs...)
	}
}

func TestRushOrdersHaveAllColumnsAndArePinnedOnlyWithoutADueTime(t *testing.T) {
	in := friday()
	in.Columns, in.Details = []string{"Customer", "Quantity"}, []solver.Details{{}, {}, {Due: "Mon"}}
	d := open(in, "09:00")
	for n, due := range []string{"15:00", "", "Mon"} {
		browser.Input(d.Tab, replanning.TypeRush{Order: n, Column: draft.WorkOnA}, "10")
		browser.Input(d.Tab, replanning.TypeRush{Order: n, Column: draft.Due}, due)
		browser.Click(d.Tab, replanning.AddRush{})
	}
	browser.Input(d.Tab, replanning.TypeRush{Order: 0, Column: replanning.OtherColumn(1)}, "500")
	browser.Input(d.Tab, replanning.PinRush{Order: 2}, "true")
	d.wantJobs(t, solver.Job{Name: "P", B: 60, Pinned: true}, solver.Job{Name: "Q", A: 50, B: 100, Pinned: true},
		solver.Job{Name: "Rush order 2", A: 10, Pinned: true}, solver.Job{Name: "Rush order 3", A: 10, Pinned: true},
		solver.Job{Name: "R", A: 70, B: 40}, solver.Job{Name: "Rush order", A: 10})
	next := d.Next()
	if details := next.Details[next.Rush[0].Row]; details.Due != "15:00" || !slices.Equal(details.Cells, []string{"", "500"}) {
		t.Errorf("the first rush order has %+v", details)
	}
	if browser.Input(d.Tab, replanning.TypeRush{Order: 1, Column: replanning.OtherColumn(0)}, strings.Repeat("x", 201)); !strings.Contains(d.Next().Problem, "200") {
		t.Errorf("a long cell gives %q", d.Next().Problem)
	}
	if browser.Click(d.Tab, replanning.RemoveRush{Order: 1}); len(d.Next().Jobs) != 5 || d.Next().Problem != "" {
		t.Errorf("without the second: %+v", d.Next())
	}
}

func TestUnderTheRuleOfDueTimesARushOrderGoesWhereItIsOnTime(t *testing.T) {
	in := friday()
	in.OnTime, in.Details = true, []solver.Details{{Due: "Tue"}, {Due: "Tue"}, {Due: "Tue"}}
	// B has stood still since 09:00, so Q and R queue behind P. The rush order must pass them.
	d := open(in, "11:30")
	browser.Input(d.Tab, replanning.TypeDownFor{Machine: 1}, "150")
	for column, text := range map[draft.Name]string{draft.WorkOnA: "20", draft.WorkOnB: "30", draft.Due: "13:00"} {
		browser.Input(d.Tab, replanning.TypeRush{Column: column}, text)
	}
	d.wantJobs(t, solver.Job{Name: "P", B: 60, Pinned: true}, solver.Job{Name: "Q", B: 100}, solver.Job{Name: "R", B: 40}, solver.Job{Name: "Rush order", A: 20, B: 30})
	browser.Click(d.Tab, replanning.Replan{})
	next := d.editing.Draft().Instance
	if s, err := solver.Solve(next); err != nil || !next.OnTime || s.Search == nil || s.Search.Late != 0 || s.Makespan != 230 {
		t.Errorf("got %+v, %v for %+v", s, err, next)
	}
}

func TestARushOrderPassesTheQueueOnlyIfItMust(t *testing.T) {
	// At 08:45, P is on B until 09:10. Q, R and S queue there for an hour each, and T is on A until 09:00.
	in := friday()
	in.Jobs = []solver.Job{{Name: "P", A: 10, B: 60}, {Name: "Q", A: 10, B: 60}, {Name: "R", A: 10, B: 60}, {Name: "S", A: 10, B: 60}, {Name: "T", A: 20, B: 10}}
	in.OnTime, in.Details = true, slices.Repeat([]solver.Details{{Due: "16:00"}}, len(in.Jobs))
	for due, wantPinned := range map[string]int{"15:00": 5, "11:00": 3, "10:00": 2} {
		d := open(in, "08:45")
		for column, text := range map[draft.Name]string{draft.WorkOnA: "10", draft.WorkOnB: "30", draft.Due: due} {
			browser.Input(d.Tab, replanning.TypeRush{Column: column}, text)
		}
		browser.Click(d.Tab, replanning.Replan{})
		next := d.editing.Draft().Instance
		s, err := solver.Solve(next)
		if pinned := model.PinnedJobs(next); err != nil || s.Search.Late != 0 || pinned != wantPinned || len(next.LeftOut) > 0 {
			t.Errorf("due at %s: %d jobs are pinned, want %d; %+v, %q, %v", due, pinned, wantPinned, s.Search, next.LeftOut, err)
		}
	}
}

func TestTheUsersOwnTitleStaysWhole(t *testing.T) {
	for _, title := range []string{"Week 2, re-planned by Sales", strings.Repeat("x", 170)} {
		in := friday()
		in.Title = title
		d := open(in, "09:00")
		browser.Click(d.Tab, replanning.Replan{})
		work := d.editing.Draft()
		d.editing.Open(draft.Restore(work.Instance, work.Pending()), editing.Opened) // as after a reload
		browser.Click(d.Tab, replanning.ShowReplan{})
		browser.Input(d.Tab, replanning.TypeNow{}, "09:30")
		if got := strings.ReplaceAll(d.Next().Title, "\u00a0", " "); got != title+", re-planned Fri 8 Jan 09:30" {
			t.Errorf("%q has become %q", title, got)
		}
	}
}
