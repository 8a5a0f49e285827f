package saving

import (
	"errors"
	"strings"

	"speedshop/web/host"
	"speedshop/web/internal/page/draft"
)

// Longer links make the address bar slow. Storage still brings the work back.
const longestAddress = 100_000

// historyState tells after a reload which is newer: the address or the stored entry.
type historyState struct {
	key, writer string
	lastSeen    string // the fingerprint of the stored entry when the address was written
	refused     bool   // the address holds work that the storage did not take
}

func (h historyState) String() string {
	switch {
	case h.key == "":
		return ""
	case h.refused:
		return h.key + " " + h.writer + " " + h.lastSeen + " refused"
	}
	return h.key + " " + h.writer + " " + h.lastSeen
}

func parseHistoryState(text string) historyState {
	parts := append(strings.Split(text, " "), "", "", "")
	return historyState{parts[0], parts[1], parts[2], parts[3] == "refused"}
}

// copyKey is where work goes on if another tab has changed its entry. It follows from
// the state, because a tab that finds this out while it reloads cannot write a new one.
func (h historyState) copyKey() string { return "copy-" + content{link: h.String()}.fingerprint() }

// historyLags reports whether a reload would not yet find the work.
func (s *State) historyLags() bool {
	p := s.slot()
	namesThisWork := s.history.key == p.key && s.history.writer == s.writer
	return s.newEntry || p.status == Waiting && !namesThisWork
}

// SetView takes what a link says after the instance, such as "&tab=race".
func (s *State) SetView(view string) {
	if view != s.view {
		s.view = view
		s.persistSoon()
	}
}

// Fragment returns the work and the view as they follow "#".
func (s *State) Fragment() string { return s.Link() + s.view }

func (s *State) writeAddress() {
	p := s.slot()
	s.history = historyState{p.key, s.writer, p.lastSeen, p.status == Refused}
	address := host.Address{Owner: s.history.String()}
	if s.link != "" && len(s.link) <= longestAddress {
		address.Fragment = s.link + s.view
	}
	s.browser.SetAddress(address, s.newEntry)
	s.addressStale, s.newEntry = false, false
}

// Source is work that can be opened: a link, or a stored entry.
type Source struct {
	Link    string
	View    string // what followed the instance in the address
	Pending []draft.Typed
	Stored  bool   // it comes from the storage
	Warning string // what the user should know on opening it

	slot slot
}

// Entry returns the work that is listed under a key.
func (s *State) Entry(key string) (Source, error) {
	e, refused := s.storage.refused[key]
	stored := s.storage.stored(key)
	switch {
	case refused:
		return unstored(e, stored.fingerprint()), nil
	case stored.version > newestVersion:
		return Source{}, errors.New("this work was saved by a newer Speedshop")
	case !stored.readable():
		return Source{}, errors.New("this saved work is damaged or gone")
	}
	return sourceOf(stored), nil
}

// Latest returns the stored work that can be opened, the latest first.
func (s *State) Latest() (sources []Source) {
	for _, e := range s.storage.entries() {
		if e.readable() {
			sources = append(sources, sourceOf(e))
		}
	}
	return sources
}

// FromAddress saves the work that is shown, and returns the newest state of what
// the current entry of the history stands for. Its Link is empty if that is nothing.
func (s *State) FromAddress() Source {
	s.save()
	address := s.browser.Address()
	if address.Fragment == "present" { // short for a view with no link before it
		address.Fragment = "&present"
	}
	// The address is already another entry's, and must not be written over.
	s.history, s.addressStale, s.newEntry = parseHistoryState(address.Owner), false, false
	h := s.history
	found := versions{history: h, stored: s.storage.stored(h.key), copied: s.storage.stored(h.copyKey()), refused: s.storage.refused[h.key]}
	if instancePart(address.Fragment) != "" {
		found.link = address.Fragment
	}
	source := found.newest()
	if source.Link != "" && source.slot.key == "" {
		source = s.bookmarked(source)
	}
	_, source.View, _ = strings.Cut(address.Fragment, "&")
	return source
}

// bookmarked returns the stored work that has a source's link, so that a bookmark goes on
// with its entry, or else the source.
func (s *State) bookmarked(source Source) Source {
	for _, stored := range s.Latest() {
		if instancePart(stored.Link) == instancePart(source.Link) {
			return stored
		}
	}
	return source
}

func instancePart(fragment string) string {
	link, _, _ := strings.Cut(fragment, "&")
	return link
}

// IDFor returns the id for the draft of a source. Work that is already open in
// this tab keeps its id, so that it keeps to one entry.
func (s *State) IDFor(source Source) string {
	for id, p := range s.slots {
		if p.key != "" && p.key == source.slot.key && p.lastSeen == source.slot.lastSeen {
			return id
		}
	}
	id := draft.NewID()
	s.slots[id] = &source.slot
	return id
}

// Followed turns to the draft that the address stands for, and so leaves the address as it is.
func (s *State) Followed(work draft.Draft, view string) {
	s.work, s.view, s.link = work, view, ""
	s.revision++
	s.refreshStatus(s.slot())
	s.addressStale, s.newEntry = false, false
	// With a history state, the address may be behind the stored entry, or the entry behind the address.
	if s.Status() == Waiting || s.history.key != "" {
		s.persistSoon()
	}
}

// versions is what is left of the work of one entry of the history, after a reload or
// on coming back to it. Each can be the only one that holds the last change.
type versions struct {
	history historyState
	link    string // from the address, which holds no large work and may lag behind
	stored  Entry  // under the history's key, where another tab may have written since
	copied  Entry  // under the history's copyKey
	refused Entry  // under the history's key, kept by this tab because the storage had no room
}

const lostChanges = "Your last changes were too large for the address, and the browser’s storage had no room for them."

// newest decides which of the versions to open. The first case that fits wins.
func (v versions) newest() Source {
	h := v.history
	storedByThisTab := h.writer != "" && v.stored.writer == h.writer
	unchanged := v.stored.fingerprint() == h.lastSeen // since the address was written
	storedSince := storedByThisTab && !unchanged
	stillRefused := h.refused && !storedSince

	switch {
	case v.refused.readable() && storedByThisTab:
		return unstored(v.refused, v.stored.fingerprint())
	case v.refused.readable(): // another tab's change since then must not be written over
		return unstored(v.refused, h.lastSeen)
	case v.copied.readable() && v.copied.writer == h.writer:
		return sourceOf(v.copied)
	case stillRefused && v.link != "":
		return Source{Link: v.link, slot: slot{h.key, h.lastSeen, Waiting}}
	case stillRefused:
		source := sourceOf(v.stored)
		source.Warning = lostChanges
		return source
	case v.stored.readable() && (unchanged || storedSince || v.link == ""):
		return sourceOf(v.stored)
	}
	return Source{Link: v.link}
}

// sourceOf returns a stored entry as work to open, or no work if it cannot be read.
func sourceOf(e Entry) Source {
	if !e.readable() {
		return Source{}
	}
	return Source{Link: e.link, Pending: e.pending, Stored: true, slot: slot{e.Key, e.fingerprint(), Saved}}
}

// unstored returns a refused entry as work that waits to replace the one with a fingerprint.
func unstored(e Entry, replaces string) Source {
	return Source{Link: e.link, Pending: e.pending, Stored: true, slot: slot{e.Key, replaces, Waiting}}
}
