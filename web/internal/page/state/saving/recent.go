package saving

import (
	"slices"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/words"
)

// Recent is an entry as it is listed.
type Recent struct {
	Entry
	When     string // on the user's clock
	Open     bool   // it is the work that is shown
	Unstored bool   // the storage refused it, so it lasts only while this tab is open
}

// Recent returns the list of saved work, the latest first, while its dialog is open.
func (s *State) Recent() (list []Recent) {
	const minutes, seconds = "2 Jan 2006, 15:04", "2 Jan 2006, 15:04:05"
	for _, e := range s.recent {
		layout := minutes
		if slices.ContainsFunc(s.recent, func(other Entry) bool { return other.Key != e.Key && other.Saved/60_000 == e.Saved/60_000 }) {
			layout = seconds
		}
		_, unstored := s.storage.refused[e.Key]
		zone := time.FixedZone("", s.browser.ZoneOffset(e.Saved)) // as it was then: summer's is not winter's
		list = append(list, Recent{e, time.UnixMilli(e.Saved).In(zone).Format(layout), e.Key == s.slot().key && s.Status() != Overtaken, unstored})
	}
	return list
}

func (s *State) listRecent() {
	if s.screen.Dialog() != screen.RecentDialog {
		s.recent = nil
		return
	}
	s.recent = append([]Entry{}, s.storage.entries()...)
	for i, e := range s.recent {
		// An entry may come without a summary. Only a small one is worth unpacking for it.
		if e.Summary == "" && e.Jobs <= packInPage {
			if in, _, err := format.ReadLink(e.link, format.Limits{Bytes: 1 << 20}); err == nil {
				s.recent[i].Summary = summary(in)
			}
		}
	}
}

// summary says what tells two pieces of work with the same title apart.
func summary(in solver.Instance) string {
	const listed = 3
	var names []string
	var a, b float64
	for i := range in.Jobs {
		a, b = a+in.Jobs[i].A, b+in.Jobs[i].B
		if i < listed {
			names = append(names, phrase.Shorten(words.Job(in, i), 24))
		}
	}
	if len(in.Jobs) > listed {
		names = append(names, "…")
	}
	text := "Work: " + words.Duration(in, a) + " on " + words.Machine(in, solver.MachineA) + ", " + words.Duration(in, b) + " on " + words.Machine(in, solver.MachineB) + ". "
	if names != nil {
		text = strings.Join(names, ", ") + " " + text
	}
	return text + words.Conditions(in)
}

// ShowRecent opens the list of saved work.
type ShowRecent struct{}

func (ShowRecent) Apply(s *State, _ *action.Event) {
	s.Flush()
	s.screen.ShowDialog(screen.RecentDialog)
	s.listRecent()
}

// Forget deletes an entry.
type Forget struct{ Key string }

func (a Forget) Apply(s *State, _ *action.Event) {
	s.storage.remove(a.Key)
	for _, p := range s.slots {
		if p.key == a.Key {
			*p = slot{}
		}
	}
	s.blocked = !s.storage.writable()
	s.retry()
	s.listRecent()
	s.screen.Focus("close-dialog")
}
