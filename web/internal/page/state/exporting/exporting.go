// Package exporting hands the work and the plan on display to the browser, as
// files, on the clipboard and for printing.
package exporting

import (
	"strings"

	"speedshop/solver"
	"speedshop/web/export"
	"speedshop/web/host"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/words"
)

// State is where the exports come from, and what was last copied.
type State struct {
	browser  host.Browser
	screen   *screen.State
	editing  *editing.State
	charting *charting.State
	// Fragment returns what follows "#" in the link of the work as it is now.
	Fragment func() string

	clip Clip
	Bare bool // charts have no title and no caption
}

// New returns the part.
func New(browser host.Browser, frame *screen.State, editor *editing.State, charts *charting.State, fragment func() string) *State {
	return &State{browser: browser, screen: frame, editing: editor, charting: charts, Fragment: fragment}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	Export{}, BareCharts{}, DownloadPage{}, Print{}, PrintMachine{},
	CopyLink{}, CopyPlan{}, CopyFigure{}, Copied{}, CopyFailed{}, SaveClip{},
}

// Export downloads one of [export.Kinds], or a chart with ".png" in place of ".svg".
type Export struct{ Kind string }

func (a Export) Apply(s *State, _ *action.Event) {
	kind, picture := strings.CutSuffix(a.Kind, ".png")
	if picture {
		kind += ".svg"
	}
	in, solution := s.editing.Draft().Instance, solver.Solution{}
	plan, options := s.charting.Plan(), export.Options{}
	if strings.HasPrefix(kind, "envelope.") || kind == "frontier.svg" { // these show no order
		plan = s.charting.Planned()
	}
	if plan != nil && kind != "instance.json" && kind != "jobs.csv" {
		in, solution, options = plan.Instance, plan.Solution, s.options(plan)
	}
	switch name, content, err := options.File(kind, in, solution); {
	case err != nil:
		s.screen.Warn(words.Sentence(err.Error()))
	case picture:
		s.browser.DownloadPNG(strings.TrimSuffix(name, ".svg")+".png", content)
	default:
		s.browser.Download(name, content)
	}
}

func (s *State) options(plan *charting.Plan) export.Options {
	options := export.Options{Bare: s.Bare, Best: plan.Best}
	if plan.Rule != "" {
		options.Trial = "A trial of another order. " + plan.Trial
	}
	return options
}

// BareCharts says whether charts are exported without their title and caption.
type BareCharts struct{ Value bool }

func (a BareCharts) Apply(s *State, _ *action.Event) { s.Bare = a.Value }

// DownloadPage fetches the one-file edition. A plain download would pass the
// service worker by, and so fail offline.
type DownloadPage struct{}

func (DownloadPage) Apply(s *State, e *action.Event) {
	e.Claim()
	s.browser.DownloadURL("speedshop.html")
}

// Print prints the plan, which only the playground shows.
type Print struct{}

func (Print) Apply(s *State, _ *action.Event) { s.print() }

// PrintMachine prints one machine's list alone.
type PrintMachine struct{ Machine solver.Machine }

func (a PrintMachine) Apply(s *State, _ *action.Event) { s.print(a.Machine) }

func (s *State) print(only ...solver.Machine) {
	s.screen.PrintOnly(only...)
	s.screen.CloseDialog()
	s.screen.ShowTab(screen.Playground)
	s.browser.Print()
}
