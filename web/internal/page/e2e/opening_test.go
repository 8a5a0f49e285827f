//go:build !js

package e2e

import (
	"maps"
	"math"
	"testing"

	"github.com/chromedp/chromedp"

	"speedshop/solver/format"
)

// startLoading opens an address of a host whose program stops half way, until the
// returned function lets it arrive and start.
func (p *tab) startLoading(host *staticHost, fragment string) (finish func()) {
	p.Helper()
	release := host.holdProgram()
	p.do(chromedp.Navigate(host.address + fragment))
	p.untilTrue(`document.getElementById("boot-progress")?.value > 0`)
	return func() {
		p.Helper()
		release()
		p.waitUntilLive()
	}
}

func TestTheOpeningPageIsSolvedBeforeTheProgramArrives(t *testing.T) {
	p := newTab(t)
	finish := p.startLoading(serve(t), "")
	for _, selector := range []string{"#sentence", "#ratios .chart path", "#gantt .chart rect", "#boot-progress"} {
		if !eval[bool](p, script(`(box => box.width > 0 && box.top >= 0 && box.bottom <= innerHeight)(document.querySelector(%s).getBoundingClientRect())`, selector)) {
			t.Errorf("%s is not in view", selector)
		}
	}
	if done := eval[float64](p, `document.getElementById("boot-progress").value`); done > 0.9 {
		t.Errorf("half way through the download the progress is %v", done)
	}
	if live := p.count("[data-value]"); live > 0 {
		t.Errorf("%d figures claim to be live", live)
	}
	const prose = "#header, #editor, #answer, #timetable"
	before := p.text(prose)
	finish()
	p.wantSolved(example("worked"))
	if after := p.text(prose); after != before {
		t.Errorf("the page read\n%s\nand now reads\n%s", before, after)
	}
}

func TestNothingMovesWhenTheProgramTakesOver(t *testing.T) {
	sizes := [][2]int64{{1440, 900}, {1366, 650}, {1920, 1080}, {2560, 1400}, {1280, 720}, {1024, 768}, {390, 844}, {844, 390}, {320, 568}}
	for width := int64(333); width < 1900; width += 53 {
		sizes = append(sizes, [2]int64{width, 450 + width*37%700})
	}
	p := newTab(t)
	// boxesAt returns where the elements are in a window of each size, and how much the charts are stretched.
	boxesAt := func() (all []map[string][4]float64, stretch float64) {
		for _, size := range sizes {
			p.do(chromedp.EmulateViewport(size[0], size[1]))
			eval[bool](p, `(async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame); return true })()`)
			all = append(all, eval[map[string][4]float64](p, `Object.fromEntries([...document.querySelectorAll("#app [id]:not(svg *), .chart")].map((e, i) => {
				const box = e.getBoundingClientRect();
				return [e.id || "chart in " + e.parentNode.id, [box.left, box.top, box.width, box.height]] }))`))
			stretch = max(stretch, eval[float64](p, `Math.max(...[...document.querySelectorAll(".chart")].map(e => Math.abs(e.getScreenCTM().a - 1)))`))
		}
		return all, stretch
	}
	finish := p.startLoading(serve(t), "")
	before, stretch := boxesAt()
	if stretch > 0.06 {
		t.Errorf("a chart is stretched by %.0f%%", 100*stretch)
	}
	finish()
	after, _ := boxesAt()
	for i, size := range sizes {
		if !maps.EqualFunc(before[i], after[i], func(was, is [4]float64) bool {
			return max(math.Abs(was[0]-is[0]), math.Abs(was[1]-is[1]), math.Abs(was[2]-is[2]), math.Abs(was[3]-is[3])) < 1
		}) {
			t.Fatalf("in a window of %v the boxes were\n%v\nand are\n%v", size, before[i], after[i])
		}
	}
}

func TestTheTakeoverKeepsTheScrollPosition(t *testing.T) {
	p := newTab(t)
	p.do(chromedp.EmulateViewport(390, 700))
	finish := p.startLoading(serve(t), "")
	const top = `document.getElementById("gantt").getBoundingClientRect().top`
	before := eval[float64](p, `document.getElementById("gantt").scrollIntoView(), `+top)
	finish()
	if after := eval[float64](p, top); math.Abs(after-before) >= 1 {
		t.Errorf("the schedule moved from %v to %v", before, after)
	}
}

func TestTheOpeningPageTakesNoInput(t *testing.T) {
	p := newTab(t)
	finish := p.startLoading(serve(t), "")
	if usable := p.count("#app :is(:enabled:not(option), a[href], [tabindex])"); usable > 0 {
		t.Errorf("%d controls can be used", usable)
	}
	if !eval[bool](p, `[...document.querySelectorAll("#app :disabled:not(option)")].every(e => getComputedStyle(e).opacity <= 0.5)`) {
		t.Error("a control does not look disabled")
	}
	p.click("#new", "#job-0-a")
	p.press("41")
	finish()
	p.wantSolved(example("worked"))
	if first, disabled := p.text("#job-0-a"), p.count("#app :disabled"); first != "13" || disabled > 0 {
		t.Errorf("the first cell holds %q, and %d controls are still disabled", first, disabled)
	}
}

func TestTheBrowserRestoresNoControl(t *testing.T) {
	// What the program has drawn is in a control's attributes.
	const differing = `[...document.querySelectorAll("#app :is(input:not([type=range]), option)")].filter(e =>
		e.localName === "option" ? e.defaultSelected && !e.selected : e.checked !== e.defaultChecked || e.type === "text" && e.value !== e.defaultValue).length`
	for name, prepare := range map[string]string{"kept whole for Back": "", "loaded again": `addEventListener("unload", () => {})`} {
		t.Run(name, func(t *testing.T) {
			host, in := serve(t), example("worked")
			p := newTab(t).beforeLoad(prepare).visit(host.address)
			if remembered := p.count(`#app :is(input, select, textarea):not([autocomplete="off"])`); remembered > 0 {
				t.Errorf("a browser may restore %d controls", remembered)
			}
			// A choice that the program never hears of stands for one that it has since forgotten.
			if prepare != "" {
				eval[bool](p, `document.getElementById("job-0-route").value = "open", true`)
			}
			p.do(chromedp.Navigate(host.address + "icon-192.png"))
			p.expected = "404"                                          // the picture's favicon
			eval[bool](p, "setTimeout(() => history.back(), 50), true") // or the page may be gone before it has answered
			p.waitUntilLive()
			p.wantSolved(in)
			if count := eval[int](p, differing); count > 0 {
				t.Errorf("%d controls differ from the state", count)
			}
		})
	}
}

func TestTheOpeningPageNeverStandsInForOtherWork(t *testing.T) {
	in := example("worked")
	in.Jobs[0].A = 41
	// everShown is set if the page holds an answer that is not live, however briefly.
	const watch = `window.everShown = false, new MutationObserver(() => {
		everShown ||= Boolean(document.querySelector("#sentence") && !document.querySelector("[data-value]")) }).observe(document, {childList: true, subtree: true})`
	wantOnly := func(p *tab) {
		p.Helper()
		p.wantSolved(in)
		if eval[bool](p, "everShown") {
			p.Error("the example was shown first")
		}
	}
	t.Run("a link", func(t *testing.T) {
		wantOnly(newTab(t).beforeLoad(watch).visit(serve(t).address + "#" + format.Link(in)))
	})
	t.Run("stored work", func(t *testing.T) {
		host := serve(t)
		p := newTab(t).visit(host.address)
		p.fill("#job-0-a", "41")
		p.reload()
		wantOnly(p.sibling().beforeLoad(watch).visit(host.address))
	})
	t.Run("a link opened during the download", func(t *testing.T) {
		p := newTab(t)
		finish := p.startLoading(serve(t), "")
		eval[bool](p, script("location.hash = %s, true", format.Link(in)))
		p.untilTrue(`!document.getElementById("sentence")`)
		finish()
		p.wantSolved(in)
	})
}
