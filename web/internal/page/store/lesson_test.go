package store_test

import (
	"strings"
	"testing"

	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/page/examples"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/stepping"
)

func TestAReleasedLinkToAStepOpensTheLesson(t *testing.T) {
	johnson, _ := examples.Find("johnson")
	// The released lesson about these jobs had more steps than today's.
	for step, want := range map[string]string{"3": "Step 3 of 10", "23": "Step 10 of 10"} {
		p := openPage(t, browser.NewStorage(), host.Address{Fragment: format.Link(johnson.Instance) + "&step=" + step})
		if !p.shows(want) {
			t.Errorf("&step=%s does not show %q", step, want)
		}
	}
}

func TestASolutionThatCannotBeCopiedIsShownAndCanBeSaved(t *testing.T) {
	p := newPage(t)
	browser.Click(p.Tab, stepping.CopyLesson{})
	browser.Click(p.Tab, exporting.CopyFailed{})
	if !p.shows("The worked solution is selected here") || !p.shows("Step 1. ") || p.Screen.Notice().Text != "" || len(p.Downloads) > 0 {
		t.Errorf("it is not shown, or the page says %q", p.Screen.Notice().Text)
	}
	browser.Click(p.Tab, exporting.SaveClip{})
	if saved := string(p.Downloads["speedshop-solution.txt"]); saved != p.Copied || !strings.Contains(saved, "Step 1. ") {
		t.Errorf("saved %.80q", saved)
	}
	browser.Click(p.Tab, exporting.CopyLink{})
	if browser.Click(p.Tab, exporting.Copied{}); !p.shows("Link copied") {
		t.Error("the link is taken for the solution")
	}
}
