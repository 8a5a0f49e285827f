package saving

import (
	"bufio"
	"cmp"
	"fmt"
	"hash/crc32"
	"sort"
	"strconv"
	"strings"

	"speedshop/web/host"
	"speedshop/web/internal/page/draft"
)

const keyPrefix = "speedshop/work/"

// storage is the entries in the browser's localStorage. One that the browser
// refuses is at least kept for as long as the tab is open.
type storage struct {
	browser host.Browser
	refused map[string]Entry
}

// writable tries whether the browser stores anything at all.
func (s storage) writable() bool {
	const probe = "speedshop/probe"
	defer s.browser.Forget(probe)
	return s.browser.Store(probe, "1")
}

func (s storage) write(e Entry) bool {
	ok := s.browser.Store(keyPrefix+e.Key, e.text())
	if ok {
		s.release(e.Key)
	} else {
		s.refused[e.Key] = e
		s.browser.SetStash(e.Key + "\n" + e.text())
	}
	return ok
}

// release lets go of a refused entry, if there is one under a key.
func (s storage) release(key string) {
	if _, held := s.refused[key]; held {
		delete(s.refused, key)
		s.browser.SetStash("")
	}
}

// restoreRefused takes back the entry that was refused before a reload.
func (s storage) restoreRefused() {
	key, text, _ := strings.Cut(s.browser.Stash(), "\n")
	if e := readEntry(key, text); e.readable() {
		s.refused[e.Key] = e
	}
}

func (s storage) remove(key string) {
	s.browser.Forget(keyPrefix + key)
	s.release(key)
}

// stored returns what the browser holds under a key, which may be no entry.
func (s storage) stored(key string) Entry { return readEntry(key, s.browser.Load(keyPrefix+key)) }

// entries returns all work, refused or stored, the latest first.
func (s storage) entries() (all []Entry) {
	for _, item := range s.browser.StoredKeys() {
		if key, ok := strings.CutPrefix(item, keyPrefix); ok && s.refused[key].Key == "" {
			if e := s.stored(key); e.version > 0 {
				all = append(all, e)
			}
		}
	}
	for _, e := range s.refused {
		all = append(all, e)
	}
	sort.Slice(all, func(i, j int) bool {
		return cmp.Or(cmp.Compare(all[j].Saved, all[i].Saved), cmp.Compare(all[i].Key, all[j].Key)) < 0
	})
	return all
}

// newestVersion is the newest form of entry that can be read. An entry has the
// version of the link in it, so that an older page leaves alone what it cannot open.
const newestVersion = 4

// Entry is one stored piece of work. Its text is a released format, which
// docs/formats.md describes.
type Entry struct {
	Key   string
	Saved int64 // Unix milliseconds
	// Title, Jobs and Summary repeat the link, so that a list need not unpack it.
	Title   string
	Jobs    int
	Summary string

	version int
	writer  string // the visit to the page that wrote it
	content
}

// content is the work itself.
type content struct {
	link    string        // the last valid values
	pending []draft.Typed // text that is not valid yet
}

func (c content) typedLines() (lines string) {
	for _, typed := range c.pending {
		lines += fmt.Sprintf("typed %d %s %q\n", typed.Row, typed.Name, typed.Text)
	}
	return lines
}

// fingerprint is a short text that changes with the content. No content has the empty one.
func (c content) fingerprint() string {
	if c.link == "" {
		return ""
	}
	sum := crc32.NewIEEE()
	pieces := bufio.NewWriter(sum) // a link may take megabytes, which are not copied whole
	pieces.WriteString(c.link)
	pieces.WriteString(c.typedLines())
	pieces.Flush()
	return strconv.FormatUint(uint64(sum.Sum32()), 36)
}

func (c content) linkVersion() int {
	digits, _, _ := strings.Cut(strings.TrimPrefix(c.link, "v"), "=")
	version, _ := strconv.Atoi(digits)
	return version
}

func (e Entry) text() string {
	return fmt.Sprintf("version %d\nsaved %d\ntitle %q\njobs %d\nsummary %q\nwriter %s\n", e.version, e.Saved, e.Title, e.Jobs, e.Summary, e.writer) +
		"link " + e.link + "\n" + e.typedLines()
}

// readEntry reads what it can. Without a version, the text is no entry at all.
func readEntry(key, text string) Entry {
	e := Entry{Key: key}
	for line := range strings.SplitSeq(text, "\n") {
		switch name, value, _ := strings.Cut(line, " "); name {
		case "version":
			e.version, _ = strconv.Atoi(value)
		case "saved":
			e.Saved, _ = strconv.ParseInt(value, 10, 64)
		case "title":
			e.Title, _ = strconv.Unquote(value)
		case "jobs":
			e.Jobs, _ = strconv.Atoi(value)
		case "summary":
			e.Summary, _ = strconv.Unquote(value)
		case "writer":
			e.writer = value
		case "link":
			e.link = value
		case "typed":
			if parts := strings.SplitN(value, " ", 3); len(parts) == 3 {
				row, _ := strconv.Atoi(parts[0])
				typed, _ := strconv.Unquote(parts[2])
				e.pending = append(e.pending, draft.Typed{Field: draft.Field{Row: row, Name: draft.Name(parts[1])}, Text: typed})
			}
		}
	}
	return e
}

func (e Entry) readable() bool { return e.version > 0 && e.version <= newestVersion && e.link != "" }
