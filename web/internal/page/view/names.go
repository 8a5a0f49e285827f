package view

import (
	"strings"
	"unicode"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

// untranslated keeps a browser's translator away from the user's own names.
var untranslated = g.Attr("translate", "no")

// withName writes a label that holds a name.
func withName(before, name, after string) g.Node {
	return g.Group{g.Text(before), h.Span(untranslated, g.Text(name)), g.Text(after)}
}

// ownNames is the names that the user gave, for labels that were worded elsewhere.
type ownNames []string

func machineNames(in solver.Instance) (names ownNames) {
	for m, name := range [...]string{in.NameA, in.NameB, in.NameMiddle} {
		if name != "" {
			names = append(names, words.Machine(in, solver.Machine(m)))
		}
	}
	return names
}

// label typesets a text, and marks the names in it.
func (names ownNames) label(text string) g.Node {
	before, name, after := cutWord(text, names)
	if name == "" {
		return typeset(text)
	}
	return g.Group{typeset(before), h.Span(untranslated, g.Text(name)), names.label(after)}
}

// typeset lowers the letter of vA and vB in running text.
func typeset(text string) g.Node {
	before, speed, after := cutWord(text, []string{"vA", "vB"})
	if speed == "" {
		return g.Text(text)
	}
	return g.Group{g.Text(before), h.Var(g.Text("v")), h.Sub(g.Text(speed[1:])), typeset(after)}
}

// cutWord cuts a text around the first of some words in it, and the longest of those that begin there.
func cutWord(text string, candidates []string) (before, found, after string) {
	start := len(text)
	for _, word := range candidates {
		i := indexOfWord(text, word)
		earlierOrLonger := i < start || i == start && len(word) > len(found)
		if i >= 0 && earlierOrLonger {
			start, found = i, word
		}
	}
	return text[:start], found, text[start+len(found):]
}

// indexOfWord is [strings.Index] for a word that is not part of a longer one.
func indexOfWord(text, word string) int {
	inWord := func(r rune, _ int) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	for i := 0; i < len(text); i++ {
		skipped := strings.Index(text[i:], word)
		if skipped < 0 {
			break
		}
		i += skipped
		if !inWord(utf8.DecodeLastRuneInString(text[:i])) && !inWord(utf8.DecodeRuneInString(text[i+len(word):])) {
			return i
		}
	}
	return -1
}
