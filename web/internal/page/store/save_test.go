package store_test

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/saving"
)

func openEntry(t *testing.T, file string) *page {
	entry, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return openPage(t, &browser.Storage{Items: map[string]string{"speedshop/work/k3": string(entry)}}, host.Address{})
}

// The entry was written by a release, so it never changes.
func TestVersion1EntryOpens(t *testing.T) {
	p := openEntry(t, "testdata/version1/entry.txt")
	s := p.draft()
	jobs := []solver.Job{{Name: "Door", A: 13, B: 12}, {A: 2.25, Route: solver.Open}, {Name: "=1+1 <b>", A: 1e-9, B: 7}}
	if s.Title != "Paint line «β»" || !slices.Equal(s.Jobs, jobs) || s.Cost.C1 != 0.5 || s.Deadline != 40 || len(s.SpeedsB.Levels) != 3 ||
		s.Entry(draft.Field{Row: 1, Name: "b"}).Text != "4x" || len(s.Problems()) != 2 {
		t.Fatalf("got %+v", s)
	}
	if listed := p.recent(); len(listed) != 1 || !strings.Contains(listed[0].Summary, "Door") {
		t.Errorf("it is listed as %+v", listed)
	}
	p.fill("title", "Still the same entry")
	if p.Settle(); len(p.Items) != 1 || !strings.HasPrefix(p.Items["speedshop/work/k3"], "version 1\n") || p.sibling().draft().Title != "Still the same entry" {
		t.Errorf("after an edit the storage holds %q", p.Items)
	}
}

// This entry, too, never changes.
func TestVersion2EntryOpens(t *testing.T) {
	d := openEntry(t, "testdata/version2/entry.txt").draft()
	if len(d.Jobs) != 12 || d.Jobs[1] != (solver.Job{Name: "Linen aprons", A: 20, B: 45, Route: solver.Reverse}) || !d.KeepOrder || d.Deadline != 480 ||
		d.Cost != (solver.Cost{C0: 1, C1: 0.1, C2: 0.15, Q1: 1, Q2: 2, PerWork: true}) || !strings.HasPrefix(d.Note, "Twelve orders") ||
		[5]string{d.NameA, d.NameB, string(d.Unit), d.Start, d.Currency} != [5]string{"Cutter", "Sewing", "min", "06:00", "€"} {
		t.Fatalf("got %+v", d)
	}
	if hourly, deadline := d.Entry(draft.Term("a.hourly")), d.Entry(draft.Term(draft.Deadline)); hourly.Text != "x" || deadline.Text != "14:" || len(d.Problems()) != 2 {
		t.Fatalf("the text to be mended is %+v and %+v", hourly, deadline)
	}
}

// Nor does this one.
func TestVersion3EntryOpens(t *testing.T) {
	p := openEntry(t, "testdata/version3/entry.txt")
	d := p.draft()
	if len(d.Jobs) != 3 || d.Jobs[0] != (solver.Job{Name: "Flyer", A: 35, B: 20, SetupA: 10, SetupB: 5, Wait: 30, Pinned: true}) ||
		d.NameMiddle != "Dryer" || d.Date != "2027-01-08" || len(d.Hours) != 2 || d.ReadyB != 25 || d.Cost.BusyA != 0.5 || d.SpeedsA.Step != 0.01 ||
		d.Details[0].Due != "14:00 +1d" || !slices.Equal(d.Details[0].Cells, []string{"Acme", "5000"}) || len(d.LeftOut) != 1 {
		t.Fatalf("got %+v", d)
	}
	var toBeMended []string
	for _, f := range d.Problems() {
		toBeMended = append(toBeMended, f.ID()+" "+d.Entry(f).Text)
	}
	if want := []string{"b-ready later", "hours 08:00-", "job-0-due soon", "job-1-setup_a 5x"}; !slices.Equal(toBeMended, want) {
		t.Errorf("the text to be mended is %q", toBeMended)
	}
	p.fill("title", "Week 3")
	if p.Settle(); len(p.Items) != 1 || !strings.HasPrefix(p.Items["speedshop/work/k3"], "version 3\n") || len(p.sibling().draft().Problems()) != 4 {
		t.Errorf("after an edit the storage holds %q", p.Items)
	}
}

// Nor does this one.
func TestVersion4EntryOpens(t *testing.T) {
	p := openEntry(t, "testdata/version4/entry.txt")
	d := p.draft()
	hours, closed := d.Entry(draft.Term(draft.Hours)), d.Entry(draft.Term(draft.Closed))
	if !d.OnTime || len(d.Jobs) != 2 || hours.Text != "Mon-Thu 22:00-02:00, 02:30-06:00 +1d; Fri 22:00-02:00" || closed.Text != "Easter" || closed.Problem == "" {
		t.Fatalf("got %+v", d)
	}
	p.fill("title", "More nights")
	if p.Settle(); len(p.Items) != 1 || !strings.HasPrefix(p.Items["speedshop/work/k3"], "version 4\n") || !p.sibling().draft().OnTime {
		t.Errorf("after an edit the storage holds %q", p.Items)
	}
}

func TestUnreadableEntriesAreLeftAlone(t *testing.T) {
	const newer = "version 5\nsaved 5\nlink elsewhere\n"
	p := openPage(t, &browser.Storage{Items: map[string]string{"speedshop/work/new": newer, "speedshop/work/bad": "{"}}, host.Address{})
	p.fill("job-0-a", "5")
	browser.Click(p.Tab, opening.OpenRecent{Key: "new"})
	if p.Settle(); !strings.Contains(p.Screen.Notice().Text, "newer") || p.Items["speedshop/work/new"] != newer || p.Items["speedshop/work/bad"] != "{" {
		t.Fatalf("notice %q, storage %v", p.Screen.Notice().Text, p.Items)
	}
}

func TestTypingStaysWithinSafarisLimit(t *testing.T) {
	p := newPage(t)
	for i := range 1500 { // 30 seconds
		p.fill("job-0-a", strconv.Itoa(i))
		p.Wait(20)
	}
	if p.Writes < 30 || p.Writes >= 100 || len(p.History) != 1 {
		t.Fatalf("%d writes, %d entries", p.Writes, len(p.History))
	}
}

func TestABadCellIsStoredButNeverLinked(t *testing.T) {
	p := newPage(t)
	p.fill("job-0-a", "7")
	p.fill("job-0-a", "7x")
	browser.Click(p.Tab, exporting.CopyLink{})
	p.Settle()
	for _, link := range []string{p.Copied, p.Address().Fragment} {
		if in, _, err := format.ReadLink(link, format.Limits{}); err != nil || in.Jobs[0].A != 7 || !strings.Contains(link, "&crc=") {
			t.Errorf("the link %s holds %+v, %v", link, in, err)
		}
	}
	if entry := p.reloaded().draft().Entry(draft.Field{Row: 0, Name: "a"}); entry.Text != "7x" {
		t.Errorf("after a reload the cell is %+v", entry)
	}
}

func TestLargeWorkComesBackWithoutAnAddress(t *testing.T) {
	p := newPage(t)
	p.generate("40000")
	p.fill("job-3-a", "777")
	p.Settle()
	if s := p.reloaded().draft(); p.Address().Fragment != "" || len(s.Jobs) != 40000 || s.Jobs[3].A != 777 {
		t.Fatalf("an address of %d characters, and %d jobs", len(p.Address().Fragment), len(s.Jobs))
	}
}

func TestLargeWorkCanBeCancelledUntilItIsShown(t *testing.T) {
	p := newPage(t)
	p.generate("40000")
	p.fill("title", "Large")
	p.Settle()
	again := load(t, browser.New(p.Storage, p.Address()))
	if !browser.Answer(again.Tab, opening.Unpacked{}) || !again.Opening.Busy() {
		t.Fatal("the work was opened in the turn that read it")
	}
	browser.Click(again.Tab, opening.CancelOpening{})
	if again.Settle(); again.draft().Title == "Large" || len(again.draft().Jobs) == 0 {
		t.Errorf("after Cancel the page shows %q, with %d jobs", again.draft().Title, len(again.draft().Jobs))
	}
}

func TestTheLastKeystrokeInLargeWorkSurvivesAnImmediateReload(t *testing.T) {
	p := newPage(t)
	p.generate("3000")
	p.Settle()
	p.fill("job-3-a", "777")
	if s := p.reloaded().draft(); len(s.Jobs) != 3000 || s.Jobs[3].A != 777 {
		t.Fatalf("%d jobs, the fourth %+v", len(s.Jobs), s.Jobs[3])
	}
}

func TestLargeWorkIsUnpackedByAWorkerAndCanBeCancelled(t *testing.T) {
	p := newPage(t)
	p.generate("40000")
	p.fill("title", "Large")
	p.Settle()
	again := p.sibling()
	if !again.Opening.Busy() || !again.shows("cancel-opening") || again.shows("data-value") {
		t.Fatal("it was unpacked in the page, or something else is shown in its place")
	}
	browser.Click(again.Tab, opening.CancelOpening{})
	if again.Settle(); len(again.draft().Jobs) != 6 || again.recent()[0].Jobs != 40000 {
		t.Fatalf("after Cancel: %d jobs, and %+v", len(again.draft().Jobs), again.recent()[0].Title)
	}
}

func TestALongLinkComesWithTheFile(t *testing.T) {
	p := newPage(t)
	for jobs, offered := range map[string]bool{"50": false, "1000": true} {
		p.generate(jobs)
		browser.Click(p.Tab, exporting.CopyLink{})
		browser.Click(p.Tab, exporting.Copied{})
		if n := p.Screen.Notice(); strings.Contains(n.Text, "chats may cut") != offered || (n.Offer.Action == "export instance.json") != offered {
			t.Errorf("%s jobs: %+v", jobs, n)
		}
	}
}

func TestWithoutStorageWorkIsKeptWhileThePageIsOpen(t *testing.T) {
	p := openPage(t, &browser.Storage{Full: true}, host.Address{})
	p.fill("title", "Mine")
	browser.Click(p.Tab, opening.Example{ID: "flow"})
	listed := p.recent()
	if !p.Saving.Failing() || len(listed) != 1 || listed[0].Title != "Mine" || !listed[0].Unstored || !p.leave() {
		t.Fatalf("not saving: %v, recent: %+v", p.Saving.Failing(), listed)
	}
	if browser.Click(p.Tab, opening.OpenRecent{Key: listed[0].Key}); p.draft().Title != "Mine" {
		t.Fatalf("it opened as %q", p.draft().Title)
	}
}

func TestWithStorageFullTheNewestStateWins(t *testing.T) {
	p := newPage(t)
	p.fill("job-0-a", "41")
	if p.Settle(); p.leave() || !p.Kept {
		t.Error("saved work raises a warning, or the storage was not asked to persist")
	}
	p.Full = true
	p.fill("job-0-a", "42")
	if !p.leave() || p.shows("Saved in this browser") {
		t.Error("unsaved work raises no warning, or is called saved")
	}
	for _, stashWorks := range []bool{true, false, true} {
		if !stashWorks {
			p.Stash = ""
		}
		p = p.reloaded()
		if p.Settle(); p.draft().Jobs[0].A != 42 || !p.leave() {
			t.Fatalf("after a reload the job is %+v", p.draft().Jobs[0])
		}
	}
	p.Full = false
	browser.Click(p.Tab, saving.StorageChanged{Item: "another app's"})
	if p.Settle(); len(p.Items) != 1 || p.sibling().draft().Jobs[0].A != 42 || p.leave() {
		t.Errorf("with room again the storage holds %q", p.Items)
	}
}

func TestWorkThatFitsNowhereIsReportedAsLost(t *testing.T) {
	p := newPage(t)
	p.generate("40000")
	p.fill("title", "Stored")
	p.Settle()
	p.Full = true
	p.fill("title", "Refused")
	if p.Settle(); p.reloaded().draft().Title != "Refused" {
		t.Error("the stash did not bring it back")
	}
	p.Stash = ""
	if p = p.reloaded(); p.draft().Title != "Stored" || !strings.Contains(p.Screen.Notice().Text, "last changes") {
		t.Fatalf("%q, %+v", p.draft().Title, p.Screen.Notice())
	}
}

func TestVisitsContinueOneEntry(t *testing.T) {
	p := newPage(t)
	for visit := range 6 {
		p.fill("job-0-a", strconv.Itoa(100+visit))
		p.Settle()
		switch visit % 3 {
		case 0:
			p = p.sibling()
		case 1:
			p = p.reloaded()
		case 2: // by a bookmark
			p = openPage(t, p.Storage, host.Address{Fragment: p.Address().Fragment})
		}
		if len(p.Items) != 1 || p.draft().Jobs[0].A != float64(100+visit) || !p.shows("Saved in this browser") {
			t.Fatalf("visit %d shows %+v, and the storage holds %q", visit, p.draft().Jobs[0], p.Items)
		}
	}
}

func TestTabsForkOnlyWhenBothChangeTheWork(t *testing.T) {
	for _, told := range []bool{true, false} { // a sleeping tab hears of no change
		first := newPage(t)
		first.fill("title", "One")
		first.Settle()
		second := first.sibling()
		second.fill("job-0-a", "22")
		if second.Settle(); len(first.Items) != 1 {
			t.Fatalf("one change made %d entries", len(first.Items))
		}
		if told {
			if browser.Click(first.Tab, saving.StorageChanged{}); first.shows("Saved in this browser") {
				t.Error("work that another tab has written over is called saved")
			}
		}
		if a := first.reloaded().draft().Jobs[0].A; a != 13 {
			t.Errorf("a reload took the other tab's change: %g", a)
		}
		first.fill("job-0-a", "11")
		first.Settle()
		listed := first.recent()
		if len(listed) != 2 || listed[0].Summary == listed[1].Summary {
			t.Fatalf("Recent lists %+v", listed)
		}
		if a, b := first.reloaded().draft().Jobs[0].A, second.reloaded().draft().Jobs[0].A; a != 11 || b != 22 {
			t.Errorf("the tabs came back with %g and %g", a, b)
		}
	}
}

func TestWorkDeletedByAnotherTabIsNotCalledSaved(t *testing.T) {
	p := newPage(t)
	p.fill("title", "Mine")
	if p.shows("Saved in this browser") {
		t.Error("it is called saved before it is")
	}
	p.Settle()
	other := p.sibling()
	key := other.recent()[0].Key
	browser.Click(other.Tab, saving.Forget{Key: key})
	browser.Click(p.Tab, saving.StorageChanged{Item: "speedshop/work/" + key})
	if p.shows("Saved in this browser") || !p.leave() || other.leave() {
		t.Error("it is called saved, or the wrong tab warns")
	}
	p.fill("title", "Mine again")
	if p.Settle(); !p.shows("Saved in this browser") || len(p.Items) != 1 {
		t.Errorf("after a change the storage holds %q", p.Items)
	}
}

func TestAReloadFindsTheCopyThatItMadeOnLeaving(t *testing.T) {
	first := newPage(t)
	first.fill("title", "T")
	first.Settle()
	second := first.sibling()
	second.fill("job-0-a", "22")
	second.Settle()
	first.fill("title", "Two") // it has not heard of the other tab, and has no time to write its address
	if d := first.reloaded().draft(); d.Title != "Two" || d.Jobs[0].A != 13 || len(first.Items) != 2 {
		t.Errorf("it came back as %q with %+v, from %d entries", d.Title, d.Jobs[0], len(first.Items))
	}
}
