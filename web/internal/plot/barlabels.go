package plot

import (
	"slices"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

const (
	lineHeight = 13.5      // the distance between the lines of a label
	smallText  = 10.0 / 12 // the size of a small label, against the usual one
)

// namedBar is a bar that is wide enough for a node of its own.
type namedBar struct {
	name string
	box
}

// label writes on a bar as much of its name as fits, across it or on its side.
func (b *bars) label(bar namedBar) g.Node {
	width, height := bar.right-bar.left, bar.bottom-bar.top
	across, along := width-2, (height-2)/smallText
	if lines := wrapInto(bar.name, across, height); lines != nil {
		return centred("middle on-bar", bar.box, lines...)
	}
	if lines := wrapInto(bar.name, across/smallText, height); lines != nil {
		return centred("middle on-bar small", bar.box, lines...)
	}
	if width < smallText*lineHeight {
		return nil
	}
	if lines := wrapInto(bar.name, along, width/smallText); lines != nil {
		return onItsSide(bar.box, lines...)
	}
	if b.short.names == nil {
		names := allNames(b.Instance)
		for _, shown := range b.named {
			names = append(names, shown.name)
		}
		b.short = newAbbreviator(names)
	}
	// Text is easier to read upright, so it turns only to say a good deal more.
	upright, turned := b.short.fit(bar.name, across), b.short.fit(bar.name, along)
	if upright != "" && len(turned) <= len(upright)+2 {
		return centred("middle on-bar", bar.box, upright)
	}
	return g.If(turned != "", onItsSide(bar.box, turned))
}

// wrapInto returns the lines of a whole name in a box, or nil if it does not fit.
func wrapInto(name string, width, height float64) []string {
	lines := wrap(name, width)
	if float64(len(lines))*lineHeight > height || slices.ContainsFunc(lines, func(line string) bool { return textWidth(line) > width }) {
		return nil
	}
	return lines
}

// allNames returns the names that a label must not be taken for, beside those that are
// shown: those of all the jobs, unless there are too many.
func allNames(in solver.Instance) (names []string) {
	if len(in.Jobs) <= 200 {
		for job := range in.Jobs {
			names = append(names, words.Printable(in.JobName(job)))
		}
	}
	return names
}

// centred writes lines in the middle of a box.
func centred(style string, b box, lines ...string) (nodes g.Group) {
	first := (b.top+b.bottom)/2 + 4 - float64(len(lines)-1)*lineHeight/2
	for i, line := range lines {
		nodes = append(nodes, text(style, (b.left+b.right)/2, first+float64(i)*lineHeight, line))
	}
	return nodes
}

func onItsSide(b box, lines ...string) (nodes g.Group) {
	for i, line := range lines {
		x := (b.left+b.right)/2 + (float64(i)-float64(len(lines)-1)/2)*smallText*lineHeight
		nodes = append(nodes, g.El("text", class("middle on-bar small"), g.Attr("dy", "3.5"),
			g.Attr("transform", "translate("+pixels(x)+" "+pixels((b.top+b.bottom)/2)+") rotate(-90)"), g.Text(line)))
	}
	return nodes
}

// abbreviator shortens the names on a chart so that no label could be taken for
// another name: "Kitchen cabinet door 24" becomes "Kitchen…door 24", "door 24"
// and at last "24". Order numbers are all cut alike, as "…125" beside "…168".
type abbreviator struct {
	names []string          // as [spaced] writes them
	tails map[string]string // of the names that their last few digits tell apart
}

func newAbbreviator(names []string) (a abbreviator) {
	for _, name := range names {
		a.names = append(a.names, spaced(name))
	}
	slices.Sort(a.names)
	a.names = slices.Compact(a.names)
	// All tails have the least length that serves the most names.
	const shortest, longest = 3, 8
	for length := shortest; length <= longest; length++ {
		if tails := a.tailsOf(length); len(tails) > len(a.tails) {
			a.tails = tails
		}
	}
	return a
}

// tailsOf returns the last characters of each longer name, where they hold a digit
// and end no other name. A few last letters would only puzzle.
func (a abbreviator) tailsOf(length int) map[string]string {
	owners, tails := map[string][]string{}, map[string]string{}
	for _, name := range a.names {
		letters := []rune(strings.TrimSpace(name))
		tail := string(letters[max(len(letters)-length, 0):])
		owners[tail] = append(owners[tail], name)
	}
	for tail, names := range owners {
		if len(names) == 1 && names[0] != spaced(tail) && strings.ContainsFunc(tail, unicode.IsDigit) {
			tails[names[0]] = "…" + tail
		}
	}
	return tails
}

// spaced puts one space on each side of every word, so that a search for whole
// words is a search for text.
func spaced(name string) string { return " " + strings.Join(strings.Fields(name), " ") + " " }

// fit shortens a name that is too wide. It tries its first words, its first letters,
// later words and its last digits, and returns nothing if none of them tells it apart.
func (a abbreviator) fit(name string, width float64) string {
	own, all := spaced(name), strings.Fields(name)
	if len(all) == 0 {
		return ""
	}
	tail, hasTail := a.tails[own]
	if textWidth(tail) > width {
		tail = ""
	}
	if hasTail && len(all) == 1 {
		return tail
	}
	// tells reports whether no other name both starts with one text and holds another.
	tells := func(start, part string) bool {
		return !slices.ContainsFunc(a.names, func(other string) bool {
			return other != own && strings.HasPrefix(other, start) && strings.Contains(other, part)
		})
	}
	letters := strings.Split(strings.TrimSpace(own), "")
	if run := leading(all, " ", width); run != "" && tells("", spaced(run)) {
		return firstFitting(width, run+"…", run)
	}
	if start := leading(letters, "", width-textWidth("…")); len(start) > 1 && tells(" "+start, "") {
		return strings.TrimSpace(start) + "…"
	}
	for i := 2; i < len(all); i++ {
		if run := leading(all[i:], " ", width-textWidth(all[0]+"…")); run != "" && tells(spaced(all[0]), spaced(run)) {
			return all[0] + "…" + run
		}
	}
	for i := 1; i < len(all); i++ {
		if run := leading(all[i:], " ", width); run != "" && tells("", spaced(run)) {
			return run
		}
	}
	return tail
}

// leading joins as many of the first parts as fit a width.
func leading(parts []string, separator string, width float64) string {
	for i, part := range parts {
		width -= textWidth(part)
		if width < 0 {
			return strings.Join(parts[:i], separator)
		}
		width -= textWidth(separator)
	}
	return strings.Join(parts, separator)
}
