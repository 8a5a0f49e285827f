// Package opening brings work onto the page: from the address, a pasted link, the
// storage, the examples or the generator.
package opening

import (
	"fmt"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/host"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/examples"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/words"
)

// inPage is the most that is unpacked without a worker: about two thousand jobs.
var inPage = format.Limits{Bytes: 150_000, Jobs: draft.MaxJobs}

// View is what a link says after its instance: where to look, and how.
type View interface {
	// Apply takes the view of a link. It passes over what it does not know.
	Apply(view string)
	// Encode returns the present view, each key after a "&".
	Encode() string
}

// State is the work that is on its way onto the page.
type State struct {
	Generator Generator

	browser host.Browser
	screen  *screen.State
	editing *editing.State
	saving  *saving.State
	view    View
	worker  action.Worker

	onUnpacked func(engine.Unpacked) // waits for the worker
	reply      *engine.Unpacked      // waits for [OpenUnpacked]
	fallbacks  []saving.Source       // see openLatest
}

// New returns the state of a page that waits for [Start].
func New(browser host.Browser, frame *screen.State, editor *editing.State, saver *saving.State, view View) *State {
	return &State{
		Generator: Generator{Family: "mixed", Jobs: "12", Seed: "1"},
		browser:   browser, screen: frame, editing: editor, saving: saver, view: view, worker: action.NewWorker(browser, Unpacked{}),
	}
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	Start{}, Navigated{}, OpenRecent{}, Unpacked{}, OpenUnpacked{}, CancelOpening{},
	Example{}, Blank{}, GeneratorFamily{}, GeneratorJobs{}, GeneratorSeed{}, Generate{},
}

// Busy reports whether a worker is unpacking large work.
func (s *State) Busy() bool { return s.onUnpacked != nil }

// load unpacks a source, at once if it is small, and calls one of two functions.
func (s *State) load(source saving.Source, opened func(draft.Draft), failed func(problem string)) {
	s.cancel()
	unpacked := func(u engine.Unpacked) {
		switch {
		case u.Problem == "":
			work := draft.Restore(u.Instance, source.Pending)
			work.ID = s.saving.IDFor(source)
			opened(work)
		case source.Stored:
			failed("This saved work is damaged.")
		default:
			failed(u.Problem)
		}
	}
	// A short link may still unpack to a great deal. Whatever else is wrong with
	// it shows under the smaller limit as well, and in the same words.
	if len(source.Link) <= inPage.Bytes/4 {
		if u := engine.Unpack(source.Link, inPage); !u.TooLarge {
			unpacked(u)
			return
		}
	}
	s.onUnpacked = unpacked
	s.worker.Post(engine.UnpackMessage(source.Link, draft.Limits))
}

func (s *State) cancel() {
	if s.Busy() {
		s.worker.Stop()
		s.onUnpacked, s.reply = nil, nil
	}
}

// Unpacked is the worker's reply or its failure. Reading 200,000 jobs takes a while,
// so opening them waits for the next turn.
type Unpacked struct{}

func (Unpacked) Apply(s *State, e *action.Event) {
	e.Ignore()
	if !s.Busy() {
		return
	}
	s.reply = &engine.Unpacked{Problem: e.Text}
	if e.Text == "" {
		*s.reply = engine.ReadUnpacked(e.Data)
	}
	action.After(s.browser, 0, OpenUnpacked{})
}

// OpenUnpacked opens what the worker sent, unless the user has since turned to something else.
type OpenUnpacked struct{}

func (OpenUnpacked) Apply(s *State, _ *action.Event) {
	if unpacked, reply := s.onUnpacked, s.reply; reply != nil {
		s.cancel() // to give the worker's memory back
		unpacked(*reply)
	}
}

// CancelOpening leaves large work unopened.
type CancelOpening struct{}

func (CancelOpening) Apply(s *State, e *action.Event) {
	e.Claim()
	s.cancel()
	if s.editing.Draft().ID == "" {
		s.follow(draft.New(examples.All()[0].Instance), "", "")
	}
}

// Start shows what the address stands for, when the page has loaded.
type Start struct{}

func (Start) Apply(s *State, _ *action.Event) { s.followAddress() }

// Navigated says that the address has changed, by Back, Forward or a link.
type Navigated struct{}

func (Navigated) Apply(s *State, _ *action.Event) {
	s.screen.CloseDialog()
	if Embeds(s.browser.Address()) == s.screen.Embedded() {
		s.followAddress()
		return
	}
	s.saving.FromAddress() // which saves the work, and leaves the new address alone
	s.browser.Reload()
}

// Embeds reports whether an address asks for a figure in another site's frame. That is
// settled when the page loads, because such a figure must never touch the storage.
func Embeds(address host.Address) bool { return strings.Contains(address.Fragment+"&", "&embed=1&") }

func (s *State) followAddress() {
	source := s.saving.FromAddress()
	if source.Link == "" {
		s.openLatest(source.Warning)
		if source.View != "" {
			s.view.Apply(source.View)
		}
		return
	}
	opened := func(work draft.Draft) { s.follow(work, source.View, source.Warning) }
	s.load(source, opened, func(problem string) {
		if !source.Stored {
			problem += " Ask for it again, or for the file."
		}
		if s.editing.Draft().ID == "" {
			s.openLatest(problem)
		} else {
			s.screen.Warn(problem)
		}
	})
}

// follow shows work as that of the present address. The warning may be empty.
func (s *State) follow(work draft.Draft, view, warning string) {
	s.editing.Open(work, editing.Followed)
	s.view.Apply(view)
	s.saving.Followed(s.editing.Draft(), s.view.Encode())
	if warning != "" {
		s.screen.Warn(warning)
	}
}

// openLatest shows what the address without a link showed when it was first seen:
// the latest work that can be read, or else the first example.
func (s *State) openLatest(warning string) {
	if s.fallbacks == nil {
		s.fallbacks = append([]saving.Source{}, s.saving.Latest()...)
	}
	if len(s.fallbacks) == 0 {
		s.cancel()
		s.follow(draft.New(examples.All()[0].Instance), "", warning)
		return
	}
	s.load(s.fallbacks[0], func(work draft.Draft) {
		s.fallbacks = []saving.Source{s.fallbacks[0]}
		s.follow(work, "", warning)
	}, func(string) {
		s.fallbacks = s.fallbacks[1:]
		s.openLatest(warning)
	})
}

// OpenLink opens a pasted link, or says what is wrong with it.
func (s *State) OpenLink(link string, failed func(problem string)) {
	link = strings.TrimSpace(link)
	s.load(saving.Source{Link: link}, func(work draft.Draft) {
		_, view, _ := strings.Cut(link[strings.Index(link, "#")+1:], "&")
		s.editing.Open(work, editing.Opened)
		s.view.Apply(view)
	}, failed)
}

// OpenRecent opens a stored entry.
type OpenRecent struct{ Key string }

func (a OpenRecent) Apply(s *State, _ *action.Event) {
	s.screen.CloseDialog()
	if source, err := s.saving.Entry(a.Key); err != nil {
		s.screen.Warn(words.Sentence(err.Error()))
	} else {
		s.load(source, func(work draft.Draft) { s.editing.Open(work, editing.Opened) }, s.screen.Warn)
	}
}

// ExampleID names one of the examples.
type ExampleID string

func (id ExampleID) Valid() bool {
	_, found := examples.Find(string(id))
	return found
}

// Example opens an example.
type Example struct{ ID ExampleID }

func (a Example) Apply(s *State, _ *action.Event) {
	example, _ := examples.Find(string(a.ID))
	s.editing.Open(draft.New(example.Instance), editing.Opened)
}

// Blank opens an empty table; see [draft.Draft.Blank].
type Blank struct{}

func (Blank) Apply(s *State, _ *action.Event) {
	s.editing.Open(s.editing.Draft().Blank(), editing.Opened)
	s.editing.GoTo(draft.Field{Row: 0, Name: draft.WorkOnA})
}

// Generator is the form that makes random jobs.
type Generator struct{ Family, Jobs, Seed, Problem string }

type GeneratorFamily struct{ Value string }

func (a GeneratorFamily) Apply(s *State, _ *action.Event) { s.Generator.Family = a.Value }

type GeneratorJobs struct{ Value string }

func (a GeneratorJobs) Apply(s *State, _ *action.Event) {
	s.Generator.Jobs, s.Generator.Problem = a.Value, ""
}

type GeneratorSeed struct{ Value string }

func (a GeneratorSeed) Apply(s *State, _ *action.Event) {
	s.Generator.Seed, s.Generator.Problem = a.Value, ""
}

// Generate opens random jobs.
type Generate struct{}

func (Generate) Apply(s *State, e *action.Event) {
	e.Claim()
	form := &s.Generator
	jobs, _ := strconv.Atoi(strings.NewReplacer(" ", "", ",", "").Replace(form.Jobs))
	switch seed, err := strconv.ParseUint(strings.TrimSpace(form.Seed), 10, 64); {
	case jobs < 2 || jobs > draft.MaxJobs:
		form.Problem = "Enter a whole number from 2 to " + phrase.Count(draft.MaxJobs, "job") + "."
	case err != nil:
		form.Problem = "The seed must be a whole number, 0 or more."
	default:
		title := fmt.Sprintf("Random: %s, seed %d", form.Family, seed)
		random := draft.New(solver.Instance{Title: title, Jobs: examples.Family(form.Family, jobs, seed), Cost: solver.DefaultCost()})
		s.editing.Open(withQuestion(random, s.editing.Draft().Question), editing.Opened)
	}
}

// withQuestion gives new jobs the question that the last ones had. The old deadline
// or budget would mean nothing to them, so they get about what normal speed comes to.
func withQuestion(jobs draft.Draft, question draft.Question) draft.Draft {
	if question == draft.OnBudget {
		return jobs.Asking(question, jobs.Cost.C1+jobs.Cost.C2)
	}
	var loadA, loadB float64
	for _, job := range jobs.Jobs {
		loadA, loadB = loadA+job.A, loadB+job.B
	}
	return jobs.Asking(question, words.RoundUp(max(loadA, loadB), 2))
}
