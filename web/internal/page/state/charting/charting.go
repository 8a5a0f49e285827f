// Package charting is how the result is being looked at: which plan is on
// display, how its charts are zoomed, and which job is pointed at.
package charting

import (
	"speedshop/web/host"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/plot"
)

// State is the viewpoint, and the drawings made from it.
type State struct {
	screen  *screen.State
	solving *solving.State
	editing *editing.State

	viewpoint   Viewpoint
	pointed     int     // the job pointed at, or -1
	dragX       float64 // where the pointer last was on the schedule
	reasonsOpen bool
	sampler     sampler
	drawings
}

// Viewpoint is what starts afresh with each piece of work.
type Viewpoint struct {
	Marker  float64    // the speed ratio that is being tried; 0 while it follows the optimum
	Frame   plot.Range // of the γ axis; zero while it frames itself
	Window  plot.Range // of the schedule, as fractions; zero for all of it
	Magnify bool

	Rule     analysis.Rule // whose order is on display
	OwnOrder string        // as it is typed

	Listing  Listing
	TimesTop int // the first visible row of the table of times
}

// New returns the part.
func New(browser host.Browser, frame *screen.State, solver *solving.State, editor *editing.State) *State {
	return &State{screen: frame, solving: solver, editing: editor, pointed: -1, sampler: sampler{worker: action.NewWorker(browser, CurvesFound{})}}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	Hover{}, PointGantt{}, Magnify{}, ListTimes{}, ScrollTimes{},
	DragMarker{}, MarkerKey{}, ResetMarker{}, ZoomRatios{}, ZoomGantt{}, DragGantt{}, PickDeadline{}, FrontierKey{},
	ToggleReasons{}, ShowOrder{}, CurvesFound{},
}

func (s *State) Viewpoint() Viewpoint { return s.viewpoint }

// Pointed returns the job under the pointer, or -1.
func (s *State) Pointed() int { return s.pointed }

// Reset forgets the viewpoint, for other work.
func (s *State) Reset() {
	s.sampler.stop()
	s.viewpoint, s.pointed, s.reasonsOpen, s.sampler.found = Viewpoint{}, -1, false, nil
}

// PlanFirst reports whether the result is a planner's, who wants the plan and only
// then its reasons. One who studies the article wants the envelope first.
func (s *State) PlanFirst() bool {
	r := s.solving.Result()
	return r != nil && model.HasUnit(r.Instance)
}

// ReasonsOpen reports whether the heading over a planner's γ, envelope and proof is open.
func (s *State) ReasonsOpen() bool { return s.reasonsOpen }

type ToggleReasons struct{}

func (ToggleReasons) Apply(s *State, _ *action.Event) { s.reasonsOpen = !s.reasonsOpen }

// HasRatios reports whether the result has a chart of speed ratios. Only an
// envelope is worth one where there is no ratio to try.
func (s *State) HasRatios() bool {
	r := s.solving.Result()
	return r != nil && !model.AtNormalSpeed(r.Instance) && (s.HasMarker() || len(r.Solution.Envelope) > 0)
}

// ShowsRatios reports whether that chart is on the page.
func (s *State) ShowsRatios() bool {
	folded := s.PlanFirst() && !s.reasonsOpen && !s.screen.Presenting()
	inPlayground := s.screen.Tab() == screen.Playground && !folded
	return s.HasRatios() && (s.screen.Embedded() || inPlayground)
}

// ignoreWithoutResult guards an action of a chart against the chart's having just gone.
func (s *State) ignoreWithoutResult(e *action.Event) bool {
	if s.solving.Result() == nil {
		e.Ignore()
	}
	return s.solving.Result() == nil
}

// Hover says which job's row the pointer is over, or -1.
type Hover struct{ Job int }

func (a Hover) Apply(s *State, e *action.Event) { s.pointAt(a.Job, e) }

// PointGantt says where the pointer is on the schedule.
type PointGantt struct{}

func (PointGantt) Apply(s *State, e *action.Event) {
	if !s.ignoreWithoutResult(e) {
		s.pointAt(s.Gantt().JobAt(e.X, e.Y), e)
	}
}

// PointAt highlights a job, or none for -1.
func (s *State) PointAt(job int) { s.pointed = job }

func (s *State) pointAt(job int, e *action.Event) {
	if job == s.pointed {
		e.Ignore()
	}
	s.pointed = job
}

// ShowOrder puts a rule's order on display, in place of the plan's.
type ShowOrder struct{ Rule analysis.Rule }

func (a ShowOrder) Apply(s *State, _ *action.Event) {
	s.viewpoint.Rule = a.Rule
	s.screen.Focus("gantt")
}

// SetOwnOrder takes the text of [analysis.OwnOrder].
func (s *State) SetOwnOrder(text string) { s.viewpoint.OwnOrder = text }

type Magnify struct{}

func (Magnify) Apply(s *State, _ *action.Event) { s.viewpoint.Magnify = !s.viewpoint.Magnify }

// Listing is what the rows of the table of times are.
type Listing uint8

const (
	ByJob Listing = iota
	OnMachineA
	OnMachineB
	OnMachineMiddle
)

func (l Listing) Valid() bool { return l <= OnMachineMiddle }

type ListTimes struct{ Listing Listing }

func (a ListTimes) Apply(s *State, _ *action.Event) {
	if a.Listing != s.viewpoint.Listing {
		s.viewpoint.Listing, s.viewpoint.TimesTop = a.Listing, 0
	}
}

type ScrollTimes struct{}

func (ScrollTimes) Apply(s *State, e *action.Event) {
	if editing.RowAt(e.Scroll) == s.viewpoint.TimesTop {
		e.Ignore()
	}
	s.viewpoint.TimesTop = editing.RowAt(e.Scroll)
}

// RewindTimes notes that the table of times has left the page, and will come back at its top.
func (s *State) RewindTimes() { s.viewpoint.TimesTop = 0 }
