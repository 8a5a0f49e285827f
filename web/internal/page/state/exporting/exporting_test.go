package exporting_test

import (
	"html"
	"strings"
	"testing"

	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/action"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/store"
)

func openAt(t *testing.T, address host.Address) (*browser.Tab, *store.Store) {
	tab := browser.New(browser.NewStorage(), address)
	s := store.New(tab.Browser())
	tab.Send = func(e host.Event) action.Outcome {
		outcome, err := s.Dispatch(e)
		if err != nil {
			t.Fatal(err)
		}
		return outcome
	}
	browser.Click(tab, opening.Start{})
	return tab, s
}

func TestTheCopiedPlanHasOneRowAJobInTheOrderOfWork(t *testing.T) {
	tab, _ := openAt(t, host.Address{})
	browser.Click(tab, opening.Example{ID: "homework"})
	browser.Click(tab, exporting.CopyPlan{})
	var names []string
	for line := range strings.Lines(tab.Copied) {
		name, _, _ := strings.Cut(line, "\t")
		names = append(names, name)
	}
	if got := strings.Join(names, " "); got != "name Q S R T P" {
		t.Errorf("the rows are %s", got)
	}
}

func TestCopyLinkOffersAFrameThatShowsTheSameTrial(t *testing.T) {
	const site = "https://example.org/shop/"
	tab, s := openAt(t, host.Address{Page: site})
	s.Charting.SetMarker(0.73)
	browser.Click(tab, screen.Present{})
	browser.Click(tab, exporting.CopyLink{})
	browser.Click(tab, exporting.Copied{})
	tab.Send(host.Event{Action: s.Screen.Notice().Offer.Action})
	_, address, _ := strings.Cut(tab.Copied, `<iframe src="`)
	address, _, _ = strings.Cut(address, `"`)
	_, fragment, _ := strings.Cut(html.UnescapeString(address), "#")
	if want := format.CheckedLink(s.Editing.Draft().Instance) + "&gamma=0.73&embed=1"; fragment != want {
		t.Fatalf("the markup is %s", tab.Copied)
	}
	if _, figure := openAt(t, host.Address{Page: site, Fragment: fragment}); !figure.Screen.Embedded() || figure.Charting.Plan().Headline != s.Charting.Plan().Headline {
		t.Errorf("the figure says %q", figure.Charting.Plan().Headline)
	}
}

func exported(t *testing.T, tab *browser.Tab, kind string) (name, content string) {
	t.Helper()
	clear(tab.Downloads)
	browser.Click(tab, exporting.Export{Kind: kind})
	for name, content := range tab.Downloads {
		return name, string(content)
	}
	t.Fatalf("%s was not exported", kind)
	return "", ""
}

func TestAChartCanBeExportedWithoutItsTitleAndSentence(t *testing.T) {
	tab, s := openAt(t, host.Address{})
	for _, bare := range []bool{false, true} {
		exporting.BareCharts{Value: bare}.Apply(s.Exporting, nil)
		for _, kind := range []string{"envelope.svg", "schedule.svg", "frontier.svg"} {
			_, svg := exported(t, tab, kind)
			if strings.Contains(svg, "A small mixed shop") == bare || strings.Contains(svg, `class="caption"`) == bare || !strings.Contains(svg, `class="axis"`) {
				t.Errorf("%s, where bare is %v: %s", kind, bare, svg)
			}
		}
	}
}

func TestAnotherOrderIsNeverExportedAsTheBest(t *testing.T) {
	tab, _ := openAt(t, host.Address{})
	browser.Click(tab, opening.Example{ID: "homework"})
	browser.Click(tab, charting.ShowOrder{Rule: analysis.FCFS})
	if name, svg := exported(t, tab, "schedule.svg"); !strings.HasSuffix(name, "-trial-schedule.svg") || !strings.Contains(svg, "A trial of another order. FCFS") || strings.Contains(svg, "best") {
		t.Errorf("%s holds %s", name, svg)
	}
	if name, table := exported(t, tab, "plan.csv"); !strings.HasSuffix(name, "-trial-plan.csv") || strings.Index(table, "\nP,") > strings.Index(table, "\nQ,") {
		t.Errorf("%s holds %s", name, table)
	}
}
