//go:build !js

package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"speedshop/solver"
	"speedshop/solver/generate"
)

func TestASetupAWaitAndAPinChangeThePlan(t *testing.T) {
	in := example("homework")
	in.SpeedsA, in.SpeedsB = solver.Speeds{Min: 0.5, Max: 3}, solver.Speeds{Min: 0.5, Max: 3}
	p := openWith(t, in)
	p.click("#columns", "#column-setups")
	p.press("4" + kb.Tab + kb.Tab + "2.5")
	in.Jobs[0].SetupA, in.Jobs[0].SetupB = 4, 2.5
	p.wantSolved(in)

	p.click("#columns", "#column-shared-wait")
	p.press("6")
	for i := range in.Jobs {
		in.Jobs[i].Wait = 6
	}
	p.wantSolved(in)
	p.click("#columns", "#column-waits")
	p.press(kb.Enter + "20")
	in.Jobs[1].Wait = 20
	free := p.wantSolved(in)

	p.click("#job-4-pin")
	in.Jobs[4].Pinned = true
	if pinned := p.wantSolved(in); pinned.Cost.Total() <= free.Cost.Total() {
		t.Errorf("the pin costs nothing, so the test shows nothing")
	}
	p.reload()
	p.wantSolved(in)
	p.click("#job-4-a")
	p.press("p", kb.ModifierAlt)
	in.Jobs[4].Pinned = false
	p.wantSolved(in)
}

func TestAMiddleMachineIsAddedFromTheTable(t *testing.T) {
	in := example("homework")
	p := openWith(t, in)
	p.click("#columns", "#column-middle")
	p.press("Dryer")
	p.fill("#job-0-wait", "1"+kb.Enter+"2"+kb.Enter+"1"+kb.Enter+"2"+kb.Enter+"2")
	in.NameMiddle = "Dryer"
	for i, work := range []float64{1, 2, 1, 2, 2} {
		in.Jobs[i].Wait = work
	}
	p.wantSolved(in)
	p.wantText("#gantt", "Dryer")
	p.click("#columns", "#column-middle")
	p.wantSolved(example("homework"))
}

func TestAllColumnsFitThePage(t *testing.T) {
	in := example("homework")
	in.NameMiddle, in.Jobs[0].SetupA, in.Details = "Dryer", 1, make([]solver.Details, len(in.Jobs))
	in.Details[0].Due = "30"
	p := openWith(t, in)
	p.waitFor("#job-0-due")
	p.untilTrue(`(e => e.scrollWidth <= e.clientWidth)(document.getElementById("jobs"))`)
	p.do(chromedp.EmulateViewport(390, 844, chromedp.EmulateTouch))
	p.untilTrue(`document.documentElement.scrollWidth <= 390`)
	// At the window's edge, the row would leave it as the page settles into its new width.
	eval[bool](p, `document.getElementById("job-0-name").scrollIntoView({block: "center"}), true`)
	p.click("#job-0-name")
	for _, key := range []string{kb.Tab, kb.Tab, kb.Tab, kb.Tab, kb.Tab, kb.Tab} {
		p.press(key)
		p.untilTrue(`(b => document.elementFromPoint(b.right - 9, b.top + 9) == document.activeElement)(document.activeElement.getBoundingClientRect())`)
	}
}

func TestDueTimesAndRoutesLeaveRoomForDelete(t *testing.T) {
	p := openWith(t, randomWeek(5, 1, 1, solver.Speeds{}))
	p.do(chromedp.EmulateViewport(1440, 900))
	p.waitFor("#jobs.columns-5 th.route")
	p.untilTrue(`(e => e.scrollWidth <= e.clientWidth)(document.getElementById("jobs"))`)
}

func TestAWeeksTimesLeaveRoomForTheCustomer(t *testing.T) {
	p := openWith(t, example("week"))
	p.do(chromedp.EmulateViewport(1440, 900))
	p.wantText("#times", "Customer")
	if cut := eval[float64](p, `[...document.querySelectorAll("#times th")].find(head => head.textContent === "Customer").getBoundingClientRect().right -
		document.getElementById("times").getBoundingClientRect().right`); cut > 0 {
		t.Errorf("%.0f px of the column are out of sight", cut)
	}
}

func TestADeadlineStaysOnTheClockThroughAReload(t *testing.T) {
	in := example("homework")
	in.Unit, in.SpeedsA, in.SpeedsB, in.Deadline = "min", solver.Speeds{}, solver.Speeds{}, 60
	p := openWith(t, in)
	p.click("#toggle-details")
	p.fill("#start", "22:00")
	p.fill("#deadline", "06:30")
	in.Start, in.Deadline = "22:00", 510
	p.wantSolved(in)
	p.reload()
	p.click("#toggle-details")
	p.fill("#start", "23:20")
	in.Start, in.Deadline = "23:20", 430
	p.wantSolved(in)
	p.wantText("#deadline", "06:30")
}

func TestADragScrollsAtTheEdgeAndEscapeCancelsIt(t *testing.T) {
	p := openWith(t, solver.Instance{Jobs: generate.Mixed(300, 0, 1), Cost: solver.DefaultCost()})
	const row = `Number(document.activeElement.id.split("-")[1])`
	x, y := p.point("#job-1-move", 0.5)
	edge := eval[float64](p, `document.getElementById("jobs").getBoundingClientRect().bottom`)
	p.mouse(input.DispatchMouseEventTypeMousePressed, x, y)
	p.mouse(input.DispatchMouseEventTypeMouseMoved, x, edge+10)
	p.untilTrue(row + " > 30") // while the pointer rests

	p.mouse(input.DispatchMouseEventTypeMouseMoved, x, edge-112)
	p.untilTrue(`document.activeElement.getBoundingClientRect().top < ` + fmt.Sprint(edge-100))
	at := eval[int](p, row)
	for pixel := range 3 {
		p.mouse(input.DispatchMouseEventTypeMouseMoved, x, edge-111+float64(pixel))
	}
	if now := eval[int](p, row); now != at {
		t.Errorf("three pixels moved the job from row %d to %d", at, now)
	}

	p.press(kb.Escape)
	p.mouse(input.DispatchMouseEventTypeMouseMoved, x, edge+10)
	p.mouse(input.DispatchMouseEventTypeMouseReleased, x, edge+10)
	p.wantText("#job-1-name", "J2")
	p.waitFor(`#undo[aria-disabled]`)
}

func TestTheGearsFieldShowsAllItsText(t *testing.T) {
	gears := solver.Speeds{Levels: []float64{0.8, 1, 1.15}}
	p := openWith(t, solver.Instance{Jobs: []solver.Job{{A: 3, B: 4}, {A: 5, B: 2}}, Cost: solver.DefaultCost(), Unit: "min", SpeedsA: gears})
	p.wantText("#a-levels", "80%; 100%; 115%")
	for _, width := range []int64{1440, 1100, 390} {
		p.do(chromedp.EmulateViewport(width, 900))
		if clipped := eval[int](p, `(e => e.scrollWidth - e.clientWidth)(document.getElementById("a-levels"))`); clipped > 0 {
			t.Errorf("at %d px, %d px of the text are clipped", width, clipped)
		}
	}
}

func TestTheHeadOfAColumnShowsAMachinesWholeName(t *testing.T) {
	in := solver.Instance{Jobs: []solver.Job{{A: 3, B: 4}}, Details: []solver.Details{{Due: "9"}}, Cost: solver.DefaultCost(), NameA: "Laser", NameB: "Press brake"}
	p := openWith(t, in)
	p.wantText("#b-name", in.NameB)
	for _, width := range []int64{1440, 1280, 390} {
		p.do(chromedp.EmulateViewport(width, 900))
		if clipped := eval[int](p, `(e => e.scrollWidth - e.clientWidth)(document.getElementById("b-name"))`); clipped > 0 {
			t.Errorf("at %d px, %d px of the name are clipped", width, clipped)
		}
	}
}

func TestTheQuestionsKeepClearOfTheirBordersOnAPhone(t *testing.T) {
	p := open(t)
	p.do(chromedp.EmulateViewport(390, 844))
	gap := eval[float64](p, `Math.min(...[...document.querySelectorAll("#questions button")].map(button => {
		const text = new Range();
		text.selectNodeContents(button);
		return button.getBoundingClientRect().right - text.getBoundingClientRect().right }))`)
	if gap < 8 {
		t.Errorf("a label ends %v px from its border", gap)
	}
}
