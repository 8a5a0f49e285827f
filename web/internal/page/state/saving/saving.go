// Package saving keeps the browser's storage and its address in step with the draft.
//
// Nothing is stored until it has been changed. From then on a piece of work keeps
// one entry, in this visit and in later ones. Before each write the entry is
// compared with what this tab last saw there: if another tab has changed it, this
// tab's work goes on in a new entry, so that neither is lost.
package saving

import (
	"time"

	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/screen"
)

const (
	// Storage and address are written at most this often. Safari allows 100 writes
	// to the history in 10 seconds, and older versions of it in 30.
	persistInterval = 350 // milliseconds
	// Packing more jobs than this would be felt while typing, so a worker does it.
	packInPage = 1500
)

// Status says whether the storage holds the work that is shown.
type Status uint8

const (
	Untouched Status = iota // it has not been changed here, so there is nothing to keep
	Waiting                 // it is about to be stored
	Saved
	Refused   // the storage is full or blocked
	Deleted   // another tab has deleted its entry
	Overtaken // another tab has gone on with its entry
)

// slot is where a draft is stored.
type slot struct {
	key      string // empty until the draft is first stored
	lastSeen string // the fingerprint of what this tab last read or wrote there
	status   Status
}

// State is what has been saved, and what is still to be.
type State struct {
	browser host.Browser
	screen  *screen.State
	storage storage
	packer  action.Worker
	writer  string // tells this visit's writes from those of other tabs

	work  draft.Draft
	slots map[string]*slot // by the id of a draft
	view  string           // the part of a link that follows the instance

	link            string // of the work, as it was at linkRevision
	revision        int    // counts the changes of the work
	linkRevision    int
	packingRevision int // the revision that the worker is packing, or 0

	history                          historyState // what the current history entry says
	addressStale, newEntry, timerSet bool
	skipped                          bool // the last timer wrote nothing
	blocked, askedToKeep             bool
	recent                           []Entry // while their dialog is open
}

// New returns the state of a page that shows no work yet.
func New(browser host.Browser, frame *screen.State) *State {
	s := &State{
		browser: browser, screen: frame, storage: storage{browser, map[string]Entry{}},
		packer: action.NewWorker(browser, Packed{}), writer: draft.NewID(), slots: map[string]*slot{},
	}
	s.blocked = !s.storage.writable()
	s.storage.restoreRefused()
	return s
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{Persist{}, Packed{}, Leaving{}, StorageChanged{}, ShowRecent{}, Forget{}}

// Status says whether the storage holds the work that is shown.
func (s *State) Status() Status { return s.slot().status }

// Failing reports whether the storage refuses work.
func (s *State) Failing() bool { return s.blocked || len(s.storage.refused) > 0 }

func (s *State) slot() *slot {
	if s.slots[s.work.ID] == nil {
		s.slots[s.work.ID] = &slot{}
	}
	return s.slots[s.work.ID]
}

// Edited takes a change of the work that is to be kept.
func (s *State) Edited(work draft.Draft) {
	s.Show(work, false)
	p := s.slot()
	if p.status == Overtaken {
		s.fork(p)
	}
	if p.key == "" {
		p.key = draft.NewID()
	}
	p.status = Waiting
	s.persistSoon()
}

// Show turns to a draft, first saving the one before it. With newEntry, the
// browser's Back button leads to that one.
func (s *State) Show(work draft.Draft, newEntry bool) {
	other := work.ID != s.work.ID
	if other {
		s.Flush()
		s.link = ""
	}
	s.work, s.newEntry = work, s.newEntry || newEntry
	s.revision++
	if other {
		s.refreshStatus(s.slot())
	}
	s.persistSoon()
}

// Link returns the last valid values of the work as a link's fragment.
func (s *State) Link() string {
	if s.linkRevision != s.revision {
		s.link, s.linkRevision = format.CheckedLink(s.work.Instance), s.revision
	}
	return s.link
}

// Flush brings storage and address up to date at once.
func (s *State) Flush() {
	s.save()
	if s.addressStale {
		s.Link()
		s.writeAddress()
	}
}

func (s *State) persistSoon() {
	s.addressStale = true
	if s.historyLags() {
		s.timerSet = true
		action.After(s.browser, 0, Persist{})
	}
	s.startTimer()
}

func (s *State) startTimer() {
	if !s.timerSet {
		s.timerSet = true
		action.After(s.browser, persistInterval, Persist{})
	}
}

// save stores the work, if it is waiting for that.
func (s *State) save() {
	p := s.slot()
	if p.status != Waiting {
		return
	}
	now := content{s.Link(), s.work.Pending()}
	s.write(p, Entry{
		Saved: time.Now().UnixMilli(), Title: s.work.Title, Jobs: len(s.work.Jobs), Summary: summary(s.work.Instance),
		version: now.linkVersion(), writer: s.writer, content: now,
	})
}

func (s *State) write(p *slot, e Entry) {
	fingerprint := e.fingerprint()
	if stored := s.storage.stored(p.key); stored.version > 0 {
		if found := stored.fingerprint(); found != p.lastSeen && found != fingerprint {
			s.fork(p)
		}
	}
	e.Key = p.key
	if !s.storage.write(e) {
		p.status = Refused
		return
	}
	p.lastSeen, p.status, s.blocked = fingerprint, Saved, false
	if !s.askedToKeep {
		s.askedToKeep = true
		s.browser.KeepStorage()
	}
}

// fork moves work to an entry of its own.
func (s *State) fork(p *slot) {
	s.storage.release(p.key)
	key := s.history.copyKey()
	if s.history.key != p.key || s.storage.stored(key).version > 0 {
		key = draft.NewID()
	}
	p.key, p.lastSeen = key, ""
	s.screen.Tell("Another tab has changed this work, so yours goes on as a copy. Both are under Recent.")
}

// Persist is the timer of the next write.
type Persist struct{}

func (Persist) Apply(s *State, e *action.Event) {
	before := s.Status()
	s.timerSet = false
	// In the middle of typing every other write is left out. Leaving still saves at once.
	s.skipped = !s.skipped && s.screen.Changing() && !s.historyLags()
	switch {
	case s.skipped:
		s.startTimer()
	case s.linkRevision == s.revision || len(s.work.Jobs) <= packInPage:
		s.Flush()
	case s.addressStale || before == Waiting:
		s.packInWorker()
	}
	if s.Status() == before {
		e.Ignore()
	}
}

func (s *State) packInWorker() {
	if s.historyLags() {
		s.writeAddress()
		s.addressStale = true // its link is not yet the work's
	}
	if s.screen.Changing() { // a second worker would compete with the solver and the page
		s.startTimer()
	} else if s.packingRevision == 0 {
		s.packingRevision = s.revision
		s.packer.Post(engine.LinkMessage(s.work.Instance))
	}
}

// Packed brings the link of large work from the worker.
type Packed struct{}

func (Packed) Apply(s *State, e *action.Event) {
	current := s.packingRevision == s.revision
	s.packingRevision = 0
	if !current {
		s.startTimer()
		return
	}
	if len(e.Data) > 0 { // if the worker failed, the page packs it
		s.link, s.linkRevision = string(e.Data), s.revision
	}
	s.Flush()
}

// refreshStatus compares a slot with the storage, which other tabs may have changed.
func (s *State) refreshStatus(p *slot) {
	if p.lastSeen == "" || p.status == Waiting || p.status == Refused {
		return
	}
	switch stored := s.storage.stored(p.key); {
	case stored.version == 0:
		p.status = Deleted
	case stored.fingerprint() == p.lastSeen:
		p.status = Saved
	default:
		p.status = Overtaken
	}
}

// retry stores what was refused, now that there may be room.
func (s *State) retry() {
	for _, p := range s.slots {
		if e, found := s.storage.refused[p.key]; found && p.status == Refused {
			s.write(p, e)
			s.persistSoon()
		}
	}
}

// StorageChanged says that another tab has written or deleted an item.
type StorageChanged struct{ Item string }

func (a StorageChanged) Apply(s *State, _ *action.Event) {
	if p := s.slot(); a.Item == "" || a.Item == keyPrefix+p.key {
		s.refreshStatus(p)
	}
	s.retry()
	if s.recent != nil {
		s.listRecent()
	}
}

// Leaving says that the tab is being hidden, reloaded or closed. Claiming it
// makes the browser ask the user first.
type Leaving struct{}

func (Leaving) Apply(s *State, e *action.Event) {
	s.save() // but writing the address during a reload would make Chromium drop its state
	if len(s.storage.refused) > 0 || s.Status() == Deleted {
		e.Claim()
	}
}
