package cell

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"speedshop/solver/phrase"
)

// Class is a set of the sections of vocabulary.txt, which has them in this order and explains each.
type Class uint64

const (
	Machine Class = 1 << iota
	Job
	ID
	Name
	Step
	Process
	Time
	milliseconds
	seconds
	minutes
	hours
	days
	per
	cycle
	speed
	whole
	hundred
	thousand
	Quantity
	Setup
	Changeover
	Dependent
	Transport
	Wait
	Due
	Period
	Release
	Break
	Start
	Finish
	Detail
	Uncounted
	Total
	Subtotal
	Statistic
	Extreme
	Route
	Order
	First
	Flow
	Open
	Reverse
	Then
	Yes
	No
	ordinal
	filler
	Date
	Delivery
	Past
	money
	Status
	Finished
	Pending

	// NotWork are the topics of columns that are never work.
	NotWork = Route | Due | Release | Break | Quantity | Detail | Start
	// hints are the classes whose words may as well name a machine.
	hints = Process | Extreme | Yes | No | hundred | thousand | Date | Delivery | Past | money | Status | Finished | Pending
	// Summary are the classes that label a row as no job.
	Summary = Total | Subtotal | Statistic | Extreme
)

//go:embed vocabulary.txt
var vocabularyFile string

// meaning holds the classes of a word.
type meaning struct{ strong, weak Class }

func (m meaning) any() Class { return m.strong | m.weak }

type dictionary struct {
	exact   map[string]meaning
	affixes []affix
}

type affix struct {
	text  string
	has   func(word, text string) bool
	class Class
}

var vocabulary = sync.OnceValue(func() *dictionary {
	d := &dictionary{exact: map[string]meaning{}}
	var class Class
	for line := range strings.Lines(vocabularyFile) {
		line, _, _ = strings.Cut(line, ";")
		for entry := range strings.FieldsSeq(Fold(line)) {
			word := strings.Trim(entry, "[]*~")
			switch m := d.exact[word]; {
			case entry[0] == '[':
				class = max(Machine, class<<1)
			case entry[0] == '*':
				d.affixes = append(d.affixes, affix{word, strings.HasSuffix, class})
			case strings.HasSuffix(entry, "*"):
				d.affixes = append(d.affixes, affix{word, strings.HasPrefix, class})
			case entry[0] == '~':
				d.exact[word] = meaning{m.strong, m.weak | class}
			default:
				d.exact[word] = meaning{m.strong | class, m.weak}
			}
		}
	}
	return d
})

// lookUp returns the meaning of a folded word, and whether it is listed whole.
func lookUp(word string) (m meaning, listed bool) {
	m, listed = vocabulary().exact[word]
	m.strong &^= speed // which counts only by its place in a label
	for _, a := range vocabulary().affixes {
		if a.has(word, a.text) {
			m.strong |= a.class
		}
	}
	return m, listed
}

// Is reports whether text is a single word of one of the classes.
func Is(text string, classes Class) bool {
	return len(text) < 40 && vocabulary().exact[Fold(Trim(text))].any()&classes != 0
}

// Only reports whether text has words, all of which are of the classes or say nothing, as "of" and 2 do.
func Only(text string, classes Class) bool {
	words := Words(text)
	return words != nil && !slices.ContainsFunc(words, func(word string) bool {
		m, _ := lookUp(word)
		return m.any()&(classes|filler) == 0 && !IsDigits(word)
	})
}

// MentionsSummary reports whether text has a word such as Total or Average. It
// is cheap enough for every row of a table, which [ParseLabel] is not.
func MentionsSummary(text string) bool {
	exact := vocabulary().exact
	word := make([]byte, 0, 64)
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf && r|0x20 >= 'a' && r|0x20 <= 'z':
			word = append(word, byte(r|0x20))
		case isUnspaced(r) || r == '∑':
			return slices.ContainsFunc(splitWords(phrase.Shorten(text, maxLabel)), func(w labelWord) bool { return exact[w.text].any()&Summary != 0 })
		case r >= utf8.RuneSelf && unicode.IsLetter(r):
			word = utf8.AppendRune(word, foldRune(r))
		case len(word) > 1 && exact[string(word)].any()&Summary != 0:
			return true
		default:
			word = word[:0]
		}
	}
	return len(word) > 1 && exact[string(word)].any()&Summary != 0
}

// Fold returns text in lower case without the common accents.
func Fold(text string) string { return strings.Map(foldRune, text) }

func foldRune(r rune) rune {
	const plain = "aaaaaaaceeeeiiiidnooooo/ouuuuy" // à to ý
	r = unicode.ToLower(Narrow(r))
	switch {
	case r >= 'à' && r <= 'ý':
		return rune(plain[r-'à'])
	case r >= 0x300 && r <= 0x36F:
		return -1
	}
	return r
}

// labelWord is a word of a label, with what its surroundings say of it.
type labelWord struct {
	text       string // folded
	start, end int    // in the label
	bracketed  bool
	afterSlash bool
}

// splitWords cuts at punctuation, between letters and digits, inside camelCase,
// and around the known words of a script that has no spaces.
func splitWords(text string) (words []labelWord) {
	last, depth, slash := ' ', 0, false
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		r = Narrow(r)
		known := knownPrefix(text[i:], r)
		size = max(size, known)
		switch {
		case !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) && !unicode.Is(unicode.Nl, r) && !strings.ContainsRune("#№∑", r):
			if strings.ContainsRune("([【〔", r) {
				depth++
			} else if strings.ContainsRune(")]】〕", r) {
				depth--
			}
			slash, r = slash || r == '/', ' '
		case last == ' ' || known > 0 || unicode.IsDigit(r) != unicode.IsDigit(last) || unicode.IsUpper(r) && unicode.IsLower(last):
			words = append(words, labelWord{start: i, end: i + size, bracketed: depth > 0, afterSlash: slash})
			slash = false
		default:
			words[len(words)-1].end = i + size
		}
		last, i = r, i+size
		if known > 0 {
			last = ' '
		}
	}
	for i, w := range words {
		words[i].text = Fold(text[w.start:w.end])
	}
	return words
}

// isUnspaced recognises Thai and the East Asian scripts.
func isUnspaced(r rune) bool { return r >= 0x2E80 && r < 0xD7B0 || r >= 0xE00 && r < 0xE80 }

// knownPrefix returns the length of the longest known word of an unspaced
// script that text starts with. One character alone is part of too many words.
func knownPrefix(text string, first rune) int {
	const characterSize, longest = 3, 4
	for n := longest * characterSize; n > characterSize && isUnspaced(first); n -= characterSize {
		if n <= len(text) && vocabulary().exact[text[:n]].any() != 0 {
			return n
		}
	}
	return 0
}

// Words returns the words of a label, in lower case and without accents.
func Words(text string) (words []string) {
	for _, w := range splitWords(phrase.Shorten(text, maxLabel)) {
		words = append(words, w.text)
	}
	return words
}
