//go:build audit && !js

package e2e

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"speedshop/solver/format"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// auditor is a tab whose clicks cannot go astray. A tour does not wait for the workers,
// whose results move what stands below them, and disable controls until they arrive.
type auditor struct{ *tab }

// guard lets a click through only if it begins and ends on an enabled element of a selector.
const guard = `{
	window.aim = {selector: %s, hit: false, missed: false};
	document.querySelector(aim.selector)?.scrollIntoView({block: "center"}); // clear of the notice
	window.guardAim ??= event => {
		if (event.type.startsWith("pointer") && !event.target.closest(aim.selector)?.matches(":not([aria-disabled])")) aim.missed = true;
		if (event.type == "pointerup") aim.hit = !aim.missed;
		if (aim.missed) { event.preventDefault(); event.stopImmediatePropagation() }
	};
	for (const type of ["pointerdown", "pointerup", "click"]) addEventListener(type, guardAim, true);
	true }`

func (p auditor) click(selectors ...string) {
	p.Helper()
	for _, selector := range selectors {
		p.waitFor(selector)
		p.until(func() string {
			eval[bool](p.tab, script(guard, selector))
			if p.tab.click(selector); !eval[bool](p.tab, "aim.hit") {
				return "no click reaches " + selector
			}
			return ""
		})
	}
}

func (p auditor) fill(selector, text string) {
	p.Helper()
	p.click(selector)
	eval[bool](p.tab, "document.activeElement.select(), true")
	p.press(kb.Backspace + text)
}

// audit fails on axe-core's serious findings, and logs the others.
func (p auditor) audit(state string) {
	for _, finding := range eval[[]string](p.tab, "axe.run().then(r => r.violations.map(v => `${v.impact}: ${v.id} at ${v.nodes.map(n => n.target)}`))") {
		report := p.Logf
		if strings.HasPrefix(finding, "serious") || strings.HasPrefix(finding, "critical") {
			report = p.Errorf
		}
		report("%s: %.300s", state, finding)
	}
}

// auditAfterEach takes steps, each of which is some selectors to click.
func (p auditor) auditAfterEach(steps ...string) {
	p.Helper()
	for _, clicks := range steps {
		p.click(strings.Fields(clicks)...)
		p.audit(clicks)
	}
}

// TestAudit runs axe-core, which "make audit" fetches, on each view and dialog.
func TestAudit(t *testing.T) {
	inEachLook(t, func(p auditor) {
		p.audit("first screen")
		auditLessons(p)
		p.auditAfterEach(
			"#show-examples", "#example-gears", "#ratios", "#show-export", "#close-dialog #tab-steps #next #next #next",
			"#tab-race #race-button", "#race-button #tab-help", "#tab-play #job-0-delete #show-link", "#show-recent", "#close-dialog #show-open",
		)
		p.paste("Job,A,B\nX,7,4\nY,5,9\nZ,8,3\n")
		p.waitFor("#preview")
		p.audit("preview")
		p.click("#close-dialog")
		p.fill("#deadline", "1")
		p.audit("impossible deadline")
		p.fill("#job-0-a", "x")
		p.audit("bad cell")
		auditPlanning(p)
	})
}

// TestAuditOfFixedTimes goes through setups, waits, the middle machine, the working
// week and the figure for another site's frame.
func TestAuditOfFixedTimes(t *testing.T) {
	inEachLook(t, func(p auditor) {
		p.auditAfterEach(
			"#show-examples #example-three", "#show-examples #example-drying", "#show-examples #example-week", "#show-export",
			"#close-dialog #show-examples #example-wages #toggle-why #ratios[role=slider] #show-link",
		)
		p.click("#show-examples", "#example-week", "#toggle-details", "#columns")
		p.audit("the columns and the week")
		p.click("#on-time", "#show-replan")
		p.fill("#replan-now", "Mon 09:40")
		p.fill("#down-a-for", "90")
		p.fill("#rush-a", "10")
		p.audit("re-plan")
		p.auditAfterEach("#close-dialog #show-examples #example-homework #toggle-orders", "#show-examples #show-exercises")
		p.do(chromedp.Navigate(serve(t).address + "#" + format.Link(example("wages")) + "&embed=1"))
		p.click("#ratios[role=slider]")
		p.audit("embedded")
	})
}

// TestAuditOfDueTimes goes through finished rows, Update, late orders, a search and their lesson.
func TestAuditOfDueTimes(t *testing.T) {
	const orders = "Job,Cut (min),Sew (min),Due (min),Status\nP,6,3,12,Open\nQ,2,7,20,Done\nR,9,5,18,Open\nS,5,2,9,Open\n"
	inEachLook(t, func(p auditor) {
		p.paste(orders)
		p.click("#answer-0")
		p.waitFor("#import-replace")
		p.audit("finished rows")
		p.click("#import-replace", "[id^=insist-]")
		p.waitFor("[id^=relent-]")
		p.audit("late orders")
		p.click("#show-open")
		p.paste(orders + "T,4,8,30,Open\n")
		p.waitFor("#import-update")
		p.audit("the next export")
		p.click("#import-update")
		p.fill("#replan-now", "8")
		p.audit("update")
		p.click("#close-dialog", "#tab-steps", "#next")
		p.audit("the lesson")

		long := randomWeek(150, 1, 0.7, wholePercent)
		long.Effort = 1000
		p.do(chromedp.Navigate(serve(t).address + "#" + format.Link(long)))
		p.click("#tab-play")
		p.waitFor("#searching progress")
		p.audit("a search")
	})
}

// inEachLook takes a tour in light and dark, on a wide screen and on a phone.
func inEachLook(t *testing.T, tour func(p auditor)) {
	axe, err := os.ReadFile(os.Getenv("AXE"))
	if err != nil {
		t.Fatal(err)
	}
	for _, scheme := range []string{"light", "dark"} {
		for _, width := range []int64{1440, 390} {
			t.Run(fmt.Sprint(scheme, "-", width), func(t *testing.T) {
				p := newTab(t).beforeLoad(string(axe))
				p.do(chromedp.EmulateViewport(width, 900))
				p.check(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
					Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"}}}))
				p.visit(serve(t).address)
				tour(auditor{p})
			})
		}
	}
}

// auditPlanning goes through the further shops, the shop's own words and the reader's questions.
func auditPlanning(p auditor) {
	p.auditAfterEach(
		"#show-examples #example-either-way", "#show-examples #example-no-wait", "#show-examples #example-own-order",
		"#show-examples #example-shift", "#toggle-details", "#keep-plan #question-budget", "#times-on-b", "#new",
	)
	p.click("#show-open")
	p.paste("Job,Cut,Sew,Pack\nX,7,4,1\nY,5,9,2\nZ,8,3,6\n")
	p.waitFor("#doubt")
	p.audit("a doubt")
}

// auditLessons goes through every step of the opening page's lesson, its questions
// and Present, and leaves the page as it found it.
func auditLessons(p auditor) {
	p.click("#tab-steps")
	for ; p.count("#next[aria-disabled]") == 0; p.click("#next") {
		p.audit(p.text("#step-count"))
	}
	p.audit("the lesson's answer")
	p.choose("#scrubber", "20")
	p.click(".open-row")
	p.audit("a row that is worked out")
	p.choose("#scrubber", "11")
	p.auditAfterEach(
		"#try-it", "#answer-0", "#answer-1", "#previous #previous #check-answer", "#show-answer .earlier>summary",
		"#try-it #present", "#tab-help", "#tab-race", "#tab-play", "#present",
	)
}
