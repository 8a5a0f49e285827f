package lesson_test

import (
	"maps"
	"regexp"
	"strings"
	"testing"

	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
)

// terms gives each word of the field, as a pattern, with the term whose meaning
// explains it. One with no term must never be used: the job table has other words.
var terms = map[string]string{
	`flow jobs?`: "", `open jobs?`: "", `article`: "", `breakpoints?`: "", `operations?`: "", `valleys?`: "", `sweep`: "",
	`makespan`: "makespan", `idle`: "idle", `loads?`: "load", `bounds?`: "lower bound", `envelope`: "envelope", `T\(γ\)`: "envelope",
	`intervals?`: "interval", `pieces?`: "piece", `local minim\w+`: "local minimum", `cost curve`: "local minimum", `bisection`: "bisection",
	`move ratios?`: "move ratio", `front part`: "front part", `back part`: "front part",
	`u[′″]`: "Property 2", `Property 1`: "Property 1", `Property 2`: "Property 2",
	`paths?`: "path", `critical`: "critical", `Johnson’s order`: "Johnson’s order", `pivot`: "pivot", `cycles?`: "cycle", `exchanges?`: "exchange",
	`γ`: "speed ratio", `ratios?`: "speed ratio", `running cost`: "running cost", `v[AB]`: "running cost",
}

func TestNoTermComesBeforeItsMeaning(t *testing.T) {
	patterns := map[*regexp.Regexp]string{}
	for pattern, term := range terms {
		patterns[regexp.MustCompile(strings.ToLower(pattern)+`[^a-z]`)] = term
	}
	lessontest.Each(t, 60, func(t *testing.T, lesson *script.Script) {
		unknown := maps.Clone(patterns)
		read := func(texts ...string) {
			text := strings.ToLower(strings.Join(texts, "\n")) + "\n"
			for pattern := range unknown {
				if word := pattern.FindString(text); word != "" {
					t.Errorf("%q comes before its meaning in %q", word, text)
				}
			}
		}
		read(lesson.Method)
		for _, step := range lesson.All() {
			read(step.Title)
			for _, block := range step.Blocks {
				if term, ok := block.(script.Term); ok {
					maps.DeleteFunc(unknown, func(_ *regexp.Regexp, name string) bool { return name == term.Name })
				}
				read(lessontest.Shown(block)...)
			}
			if step.Graph != nil {
				read(step.Graph.Caption)
			}
			if step.Picture != nil {
				read(step.Picture.Caption)
			}
		}
	})
}

func TestTheGlossaryHoldsEveryTerm(t *testing.T) {
	defined := map[string]bool{"": true}
	for _, term := range script.Glossary() {
		if defined[term.Name] = true; !strings.Contains(term.Meaning, term.Name) {
			t.Errorf("the meaning of %q does not hold the word", term.Name)
		}
	}
	for _, name := range terms {
		if !defined[name] {
			t.Errorf("%q is not in the glossary", name)
		}
	}
}
