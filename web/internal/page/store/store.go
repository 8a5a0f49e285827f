// Package store is the root of the page's state. The state is in parts, one a
// package under state/, and each part owns its fields and handles its own actions.
// The root only makes the parts, routes actions to them, and tells them of one
// another's changes.
package store

import (
	"maps"
	"slices"
	"strings"

	"speedshop/web/host"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/exercising"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/racing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/page/state/stepping"
)

// Store is the state of the page.
type Store struct {
	Screen     *screen.State
	Solving    *solving.State
	Editing    *editing.State
	Saving     *saving.State
	Opening    *opening.State
	Importing  *importing.State
	Charting   *charting.State
	Comparing  *comparing.State
	Stepping   *stepping.State
	Exercising *exercising.State
	Exporting  *exporting.State
	Racing     *racing.State
	Replanning *replanning.State

	SingleFile bool // the page is the one-file edition
	Framed     bool // see [host.Browser]

	browser host.Browser
	router  action.Router
}

// New returns a store that waits for [opening.Start].
func New(browser host.Browser) *Store {
	embedded := opening.Embeds(browser.Address())
	if embedded {
		browser = withoutPersistence(browser)
	}
	r := action.Router{}
	s := action.Route(r, &Store{SingleFile: browser.SingleFile, Framed: browser.Framed, browser: browser, router: r}, Actions)
	s.Screen = action.Route(r, screen.New(browser), screen.Actions)
	s.Screen.SetEmbedded(embedded)
	s.Solving = action.Route(r, solving.New(browser), solving.Actions)
	s.Editing = action.Route(r, editing.New(s.Screen, s.Solving, s.draftChanged), editing.Actions)
	s.Saving = action.Route(r, saving.New(browser, s.Screen), saving.Actions)
	s.Opening = action.Route(r, opening.New(browser, s.Screen, s.Editing, s.Saving, linkView{s}), opening.Actions)
	s.Importing = action.Route(r, importing.New(browser, s.Screen, s.Editing, s.Opening.OpenLink), importing.Actions)
	s.Charting = action.Route(r, charting.New(browser, s.Screen, s.Solving, s.Editing), charting.Actions)
	s.Comparing = action.Route(r, comparing.New(s.Screen, s.Editing, s.Charting), comparing.Actions)
	s.Replanning = action.Route(r, replanning.New(s.Screen, s.Editing, s.Charting, s.Comparing, s.Saving.Edited), replanning.Actions)
	s.Importing.Replan = s.Replanning.Show
	s.Exporting = action.Route(r, exporting.New(browser, s.Screen, s.Editing, s.Charting, s.Saving.Fragment), exporting.Actions)
	s.Stepping = action.Route(r, stepping.New(browser, s.Screen, s.Solving.Result, s.Exporting.CopyText), stepping.Actions)
	s.Exercising = action.Route(r, exercising.New(browser, s.Exporting.CopyText), exercising.Actions)
	s.Racing = action.Route(r, racing.New(browser, s.Screen), racing.Actions)

	s.Solving.Preparations = []func(){func() { s.Charting.Plan() }, s.prepareGantt}
	return s
}

// Dispatch runs an event's action. One that cannot be decoded is a fault of the
// program: it changes nothing, and the page says so.
func (s *Store) Dispatch(e host.Event) (action.Outcome, error) {
	activeRow := s.Editing.Table().Active
	outcome, err := s.router.Dispatch(s.Screen.InChartPixels(e))
	if err != nil {
		s.Screen.Warn("That did not work, which is a fault in Speedshop: " + err.Error() + ".")
		return action.Noted, err
	}
	if shortcut := action.Encode(Shortcut{}); outcome == action.Ignored && e.Type == "keydown" && e.Action != shortcut {
		e.Action, e.Argument = shortcut, "" // a key that the focused element has no use for
		return s.Dispatch(e)
	}
	if row := s.Editing.Table().Active; row != activeRow {
		s.Charting.PointAt(row)
	}
	if s.Screen.Dialog() != screen.OpenDialog {
		s.Importing.Close()
	}
	if s.Screen.Tab() != screen.Playground {
		s.Charting.RewindTimes()
	}
	s.Charting.Refresh()
	if outcome != action.Ignored && s.Editing.Draft().ID != "" && !s.Opening.Busy() {
		s.Saving.SetView(linkView{s}.Encode())
	}
	return outcome, nil
}

func (s *Store) draftChanged(how editing.Change) {
	work := s.Editing.Draft()
	if how != editing.Edited {
		s.Charting.Reset()
		s.Stepping.Reset()
	}
	switch how {
	case editing.Edited:
		s.Saving.Edited(work)
	case editing.Revisited:
		s.Saving.Show(work, false)
	case editing.Opened, editing.Imported:
		s.Saving.Show(work, true)
		if how == editing.Imported {
			s.Saving.Edited(work)
		}
		if s.Screen.Tab() != screen.Lesson {
			s.Screen.ShowTab(screen.Playground)
		}
	}
}

func (s *Store) prepareGantt() {
	if s.Charting.Plan() != nil && s.Screen.Tab() == screen.Playground {
		s.Charting.Gantt()
	}
}

// withoutPersistence returns a browser for a figure in another site's frame. It neither sees
// nor changes the user's saved work, and adds nothing to the history of the page around it.
func withoutPersistence(b host.Browser) host.Browser {
	items := map[string]string{}
	b.StoredKeys = func() []string { return slices.Collect(maps.Keys(items)) }
	b.Load = func(key string) string { return items[key] }
	b.Store = func(key, value string) bool { items[key] = value; return true }
	b.Forget = func(key string) { delete(items, key) }
	b.SetStash, b.Stash = func(string) {}, func() string { return "" }
	b.SetAddress, b.KeepStorage = func(host.Address, bool) {}, func() {}
	return b
}

// Actions lists what concerns the page as a whole.
var Actions = []action.For[*Store]{Shortcut{}, Updated{}, Reload{}}

// Shortcut is a key that works anywhere on the page.
type Shortcut struct{}

func (Shortcut) Apply(s *Store, e *action.Event) {
	switch key := strings.ToLower(e.Key); {
	case s.Screen.Dialog() != screen.NoDialog || s.Opening.Busy() || e.Alt:
		e.Ignore()
		return
	case e.Command && (key == "y" || key == "z" && e.Shift):
		s.Editing.Redo()
	case e.Command && key == "z":
		s.Editing.Undo()
	case !e.Command && !e.InField && s.presentKey(key):
	default:
		e.Ignore()
		return
	}
	e.Claim()
}

// Updated says that a newer build has been fetched.
type Updated struct{}

func (Updated) Apply(s *Store, _ *action.Event) {
	s.Screen.Suggest("A new version of Speedshop is ready.", screen.NewOffer("Reload", Reload{}))
}

type Reload struct{}

func (Reload) Apply(s *Store, _ *action.Event) {
	s.Saving.Flush()
	s.browser.Reload()
}

// presentKey handles the keys of the mode for a projector, and reports whether
// the key is one. A presenter's remote control sends Page Up and Page Down.
func (s *Store) presentKey(key string) bool {
	presenting := s.Screen.Presenting()
	turning := presenting && s.Screen.Tab() == screen.Lesson
	switch {
	case key == "p" || key == "escape" && presenting:
		s.Screen.SetPresenting(!presenting)
	case turning && (key == "arrowright" || key == "pagedown"):
		s.Stepping.Advance(1)
	case turning && (key == "arrowleft" || key == "pageup"):
		s.Stepping.Advance(-1)
	default:
		return false
	}
	return true
}
