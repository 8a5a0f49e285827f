package lesson_test

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
)

// notAmounts matches the numbers that count or name something.
var notAmounts = regexp.MustCompile(`(?i)(position|test|property|u′ =|u″ =|row|cycle) \d+|(rows|cycles) \d+ and \d+|\d+ of \d+|\d+ (piece|cycle|rows|jobs are late)|^\d+[.:]( |$)|^\d+ → \d+$|in 19\d\d`)

// chosen matches the numbers that a step is free to try, or takes from the solver's search.
var chosen = regexp.MustCompile(`Try γ = [\d.e-]+|Try the factors .*|The search gives .*`)

// student reads a lesson from the top, and believes no number that is neither in
// the instance nor follows by the arithmetic shown from numbers shown before.
type student struct {
	*testing.T
	seen map[float64]bool
}

func newStudent(t *testing.T) *student {
	return &student{T: t, seen: map[float64]bool{0: true, 1: true}}
}

// unseen returns the first number of a text that has not been shown.
func (s *student) unseen(text string) string {
	first := func(text string) string {
		for _, number := range numberToken.FindAllString(text, -1) {
			if !s.seen[valueOf(number)] {
				return number
			}
		}
		return ""
	}
	if !strings.ContainsAny(text, "0123456789") || first(text) == "" { // the common case, and much quicker
		return ""
	}
	return first(notAmounts.ReplaceAllString(text, ""))
}

func (s *student) read(texts ...string) {
	for _, text := range texts {
		if number := s.unseen(text); number != "" {
			s.Errorf("%s comes from nowhere in %q", number, text)
		}
	}
}

func (s *student) work(work, result string) {
	if number := s.unseen(work); number != "" {
		s.Errorf("%s comes from nowhere in %s = %s", number, work, result)
	}
	if err := follows(work, result); err != nil {
		s.Error(err)
	}
	for _, number := range numberToken.FindAllString(result, -1) {
		s.seen[valueOf(number)] = true
	}
}

// workOut does a table's cells in any order in which each follows from the last.
func (s *student) workOut(table script.Table) {
	var cells []script.Cell
	for _, row := range table.Rows {
		cells = append(cells, row.Cells...)
	}
	cells = slices.DeleteFunc(cells, func(c script.Cell) bool { return c.Work.IsZero() })
	for len(cells) > 0 {
		i := max(slices.IndexFunc(cells, func(c script.Cell) bool { return s.unseen(c.Work.String()) == "" }), 0)
		s.work(cells[i].Work.String(), cells[i].Text)
		cells = slices.Delete(cells, i, i+1)
	}
}

// learn takes the numbers of the instance as given, where a text shows them.
func (s *student) learn(in solver.Instance, text string) {
	given := []float64{in.Cost.C0, in.Cost.C1, in.Cost.C2, in.Cost.Q1, in.Cost.Q2, in.Deadline, in.Budget, in.ReadyA, in.ReadyB, in.SpeedsA.Min, in.SpeedsA.Max, in.SpeedsB.Min, in.SpeedsB.Max}
	for _, job := range in.Jobs {
		given = append(given, job.A, job.B, job.SetupA, job.SetupB, job.Wait)
	}
	for _, details := range in.Details {
		given = append(given, valueOf(details.Due))
	}
	given = slices.Concat(given, in.SpeedsA.Levels, in.SpeedsB.Levels)
	for _, number := range numberToken.FindAllString(text, -1) {
		if slices.ContainsFunc(given, func(x float64) bool { return math.Abs(x-valueOf(number)) < 1e-12*x }) {
			s.seen[valueOf(number)] = true
		}
	}
}

// recall accepts a sentence that shows an earlier number to more digits.
func (s *student) recall(text string) {
	for _, number := range numberToken.FindAllString(text, -1) {
		for earlier := range s.seen {
			if r := rounded(earlier); valueOf(number) >= r.low && valueOf(number) <= r.high {
				s.seen[valueOf(number)] = true
				break
			}
		}
	}
}

func (s *student) study(lesson *script.Script) {
	// The degree of a root is shown as the sum that its rule gives.
	if cost := lesson.Instance.Cost; strings.Contains(lesson.Text(), "q₂") {
		s.seen[cost.Q2+1], s.seen[cost.Q1+cost.Q2] = true, true
	}
	for _, step := range lesson.All() {
		i := step.Index
		s.read(step.Title)
		for k, block := range step.Blocks {
			if _, isFormula := block.(script.Formula); i <= 1 && !isFormula {
				s.learn(lesson.Instance, strings.Join(lessontest.Shown(block), " "))
			}
			if prose, ok := block.(script.Prose); ok {
				for _, number := range numberToken.FindAllString(chosen.FindString(prose.String()), -1) {
					s.seen[valueOf(number)] = true
				}
			}
			if i == len(lesson.Steps)-1 && k == 0 {
				s.recall(lessontest.Shown(block)[0])
			}
			switch b := block.(type) {
			case script.Formula:
				if !b.Work.IsZero() {
					s.work(b.Work.String(), b.Result.String())
				}
			case script.Table:
				s.workOut(b)
			case script.Question:
				s.read(b.Prompt)
				continue
			}
			s.read(lessontest.Shown(block)...)
		}
		if step.Graph != nil {
			s.read(step.Graph.Caption)
		}
	}
}

func TestEveryNumberFollowsFromThoseBefore(t *testing.T) {
	lessontest.Each(t, 150, func(t *testing.T, lesson *script.Script) {
		s := newStudent(t)
		s.study(lesson)
		best := lesson.Solution
		for _, figure := range []float64{best.SpeedA, best.SpeedB, best.Makespan} {
			if !slices.ContainsFunc(slices.Collect(maps.Keys(s.seen)), func(x float64) bool { return figure >= rounded(x).low && figure <= rounded(x).high }) {
				t.Errorf("the lesson never arrives at the page's %g", figure)
			}
		}
	})
}

func TestTheCalculatorNoticesWrongArithmetic(t *testing.T) {
	for _, c := range []struct {
		work, result string
		right        bool
	}{
		{"(1 × 39 ÷ (1 × 23))^(1/(2 + 1))", "1.192", true}, {"(1 × 39 ÷ (1 × 23))^(1/(2 + 1))", "1.197", false},
		{"(3 + 10)γ + (9 + 12)", "13γ + 21", true}, {"(3 + 10)γ + (9 + 12)", "13γ + 12", false}, {"(3 + 10)γ + 9", "14γ + 9", false},
		{"max(0, min(7, 5) − 3)", "2", true}, {"max(0, min(7, 5) − 3)", "4", false}, {"12,000 + 1", "12,001", true}, {"2 +", "2", false},
	} {
		if err := follows(c.work, c.result); (err == nil) != c.right {
			t.Errorf("%s = %s: %v", c.work, c.result, err)
		}
	}
}
