// Package stepping is the place in the step-by-step lesson, and the student's
// answers to its questions.
package stepping

import (
	"slices"

	"speedshop/web/host"
	"speedshop/web/internal/lesson"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/memo"
	"speedshop/web/internal/page/state/screen"
)

// State is the open step of the lesson, and how it is looked at.
type State struct {
	browser  host.Browser
	screen   *screen.State
	result   func() *engine.Result
	copyText func(what, fileName, text string)

	position                 script.Position // may lie past the end after an edit; see Current
	playing, closeUp, trying bool

	script  memo.Last[engine.PlanID, *script.Script]
	attempt memo.Last[stepKey, Attempt]
	history memo.Last[*script.Script, map[questionKey]record]
	drawn   memo.Last[figuresKey, Figures]
}

// stepKey is one step of one lesson.
type stepKey struct {
	script   *script.Script
	position script.Position
}

// New returns the state at the first step. The lesson is about what result
// returns, and copyText puts a text on the clipboard.
func New(browser host.Browser, frame *screen.State, result func() *engine.Result, copyText func(what, fileName, text string)) *State {
	return &State{browser: browser, screen: frame, result: result, copyText: copyText}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	Step{}, StepOn{}, Scrub{}, OpenStep{}, Play{}, PlayOn{}, CloseUp{}, CopyLesson{}, PrintLesson{},
	TryIt{}, PickAnswer{}, TypeAnswer{}, CheckAnswer{}, ShowAnswer{},
}

func (s *State) Playing() bool { return s.playing }

// IsCloseUp reports whether the chart frames only the step's own range of γ.
func (s *State) IsCloseUp() bool { return s.closeUp }

// Script returns the lesson about the result, or nil if there is none or it would be too long.
func (s *State) Script() *script.Script {
	r := s.result()
	if r == nil || len(r.Instance.Jobs) > lesson.MaxJobs {
		return nil
	}
	return *s.script.Get(r.PlanID(), func() *script.Script {
		written, _ := lesson.New(r.Instance, r.Solution) // it fails only where the result itself would have
		return written
	})
}

// Current returns the step that is open. It needs a Script.
func (s *State) Current() script.Step { return s.Script().At(s.position) }

// Position returns where the open step stands.
func (s *State) Position() script.Position {
	if s.Script() == nil {
		return s.position
	}
	return s.Current().Position
}

// Index returns the main step that is open or whose row is, from 0.
func (s *State) Index() int { return s.Position().Index }

// Neighbour returns the step after the open one, for 1, or the one before it, for -1.
// A student who tries goes through every row of a table. A reader passes over the
// rows, and from the end of one that was opened comes back to its table. It needs a Script.
func (s *State) Neighbour(direction int) script.Step {
	written, open := s.Script(), s.Current()
	if s.trying {
		all := written.All()
		i := slices.IndexFunc(all, func(step script.Step) bool { return step.Position == open.Position })
		return all[min(max(i+direction, 0), len(all)-1)]
	}
	if open.Row == 0 {
		return written.At(script.Position{Index: open.Index + direction})
	}
	if next := written.At(script.Position{Index: open.Index, Detail: open.Detail + direction}); next.Row == open.Row {
		return next
	}
	return written.Steps[open.Index]
}

func (s *State) atEnd() bool { return s.Script() == nil || s.Index() == len(s.Script().Steps)-1 }

// Reset goes back to the first step, for other work.
func (s *State) Reset() { s.playing, s.closeUp, s.position = false, false, script.Position{} }

// Open opens the step at a position.
func (s *State) Open(position script.Position) { s.position = position }

// TurnTo opens a main step, counted from 0.
func (s *State) TurnTo(index int) { s.Open(script.Position{Index: max(index, 0)}) }

// Turn goes to the next step, for 1, or the one before, for -1, and stops the lesson from playing.
func (s *State) Turn(direction int) {
	s.playing = false
	if s.Script() != nil {
		s.Open(s.Neighbour(direction).Position)
	}
}

// Advance is the key of a presenter's remote control. It first shows what is hidden of the open step.
func (s *State) Advance(direction int) {
	if !s.browser.ScrollSlide(direction) {
		s.Turn(direction)
	}
}

// Presenting reports whether a step is shown as a slide.
func (s *State) Presenting() bool { return s.screen.Presenting() }

// Step goes one step forward or back.
type Step struct{ By int }

func (a Step) Apply(s *State, _ *action.Event) { s.Turn(a.By) }

// StepOn goes from the foot of a long step to the head of the next.
type StepOn struct{}

func (StepOn) Apply(s *State, _ *action.Event) {
	s.Turn(1)
	s.screen.Focus("next")
}

// Scrub opens a step, counted from 1.
type Scrub struct{ Value int }

func (a Scrub) Apply(s *State, _ *action.Event) {
	s.playing = false
	s.TurnTo(a.Value - 1)
}

// OpenStep opens a chapter, a row of a table, or the table again.
type OpenStep struct{ Index, Detail int }

func (a OpenStep) Apply(s *State, _ *action.Event) {
	s.playing = false
	s.Open(script.Position(a))
	s.screen.Focus("next")
}

// Play starts or stops the turning of steps.
type Play struct{}

func (Play) Apply(s *State, _ *action.Event) {
	s.playing = !s.playing && !s.trying
	if s.playing {
		if s.atEnd() {
			s.TurnTo(0)
		}
		action.After(s.browser, 1200, PlayOn{})
	}
}

// PlayOn turns to the next step, if the lesson is still playing.
type PlayOn struct{}

func (PlayOn) Apply(s *State, _ *action.Event) {
	s.playing = s.playing && s.screen.Tab() == screen.Lesson
	if !s.playing {
		return
	}
	s.TurnTo(s.Index() + 1)
	s.playing = !s.atEnd()
	if s.playing {
		// A short lesson is read; a long one is watched.
		action.After(s.browser, min(max(90_000/len(s.Script().Steps), 150), 6000), PlayOn{})
	}
}

// CloseUp switches between the whole γ axis and the step's own part of it.
type CloseUp struct{}

func (CloseUp) Apply(s *State, _ *action.Event) { s.closeUp = !s.closeUp }

// CopyLesson copies the whole worked solution as text.
type CopyLesson struct{}

func (CopyLesson) Apply(s *State, _ *action.Event) {
	if written := s.Script(); written != nil {
		s.copyText("The worked solution", "speedshop-solution.txt", written.Text())
	}
}

// PrintLesson prints the whole worked solution.
type PrintLesson struct{}

func (PrintLesson) Apply(s *State, _ *action.Event) {
	s.playing = false
	s.browser.Print()
}
