package lesson_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/generate"
	"speedshop/web/internal/lesson"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

func TestALessonEndsOnThePagesSchedule(t *testing.T) {
	lessontest.Each(t, 100, func(t *testing.T, s *script.Script) {
		want, _ := solver.Solve(s.Instance)
		if got := s.Steps[len(s.Steps)-1].Picture.Schedule(); !reflect.DeepEqual(got, want) {
			t.Errorf("the last picture is %+v, not %+v", got, want)
		}
	})
}

var garbage = []string{"NaN", "Inf", "%!", "e308", " -", "(-", "\n-", "{", "}"}

// notUnderlined returns the part of a proof that is no operation: a ready time, or a wait.
func notUnderlined(in solver.Instance, picture solver.Solution) (time float64) {
	start, end := math.Inf(1), 0.0
	for _, op := range picture.Schedule {
		if op.Critical {
			start, end = min(start, op.Start), max(end, op.End)
		}
	}
	if end > 0 && (formula.Tie(start, in.ReadyA) || formula.Tie(start, in.ReadyB)) && picture.Proof.Kind != solver.ReleasedJob {
		time = start
	}
	if end > 0 && picture.Proof.Job >= 0 && in.NameMiddle == "" {
		time += in.Jobs[picture.Proof.Job].Wait
	}
	return time
}

// checkWellFormed looks for what no reader should meet, in any step's words, questions and pictures.
func checkWellFormed(t *testing.T, s *script.Script) {
	for i, step := range s.All() {
		texts := []string{step.Title}
		for _, block := range step.Blocks {
			texts = append(texts, lessontest.Shown(block)...)
		}
		if step.Picture != nil {
			texts = append(texts, step.Picture.Caption)
			picture, critical := step.Picture.Schedule(), 0.0
			for _, op := range picture.Schedule {
				if op.Critical {
					critical += op.End - op.Start
				}
			}
			critical += notUnderlined(s.Instance, picture)
			if critical > 0 && math.Abs(critical-picture.Makespan) > 1e-9*critical {
				t.Errorf("step %d underlines %g of a makespan of %g", i+1, critical, picture.Makespan)
			}
		}
		if text := strings.Join(texts, "\n"); slices.ContainsFunc(garbage, func(bad string) bool { return strings.Contains(text, bad) }) {
			t.Errorf("step %d shows one of %q in %q", i+1, garbage, texts)
		}
		for _, q := range step.Questions() {
			for _, o := range q.Options {
				if o.FollowUp != nil && !strings.Contains(o.FollowUp.Prompt, o.Label) {
					t.Errorf("step %d: %s is followed by %q", i+1, o.Label, o.FollowUp.Prompt)
				}
			}
			var typed []string
			for _, field := range q.Fields {
				typed = append(typed, words.Number(field.Value))
			}
			right, _ := q.Check(typed)
			if !right || q.Fields == nil && !slices.ContainsFunc(q.Options, func(o script.Option) bool { return o.Right }) {
				t.Errorf("step %d: %q has no right answer", i+1, q.Prompt)
			}
			if slices.ContainsFunc(q.Options, func(o script.Option) bool { return !o.Right && o.Why == "" }) {
				t.Errorf("step %d: %q does not explain a wrong answer", i+1, q.Prompt)
			}
		}
	}
}

func TestEveryStepIsWellFormed(t *testing.T) { lessontest.Each(t, 200, checkWellFormed) }

func TestLongAndExtremeLessonsAreWellFormed(t *testing.T) {
	for _, shop := range lessontest.Shops {
		for _, speeds := range []solver.Speeds{{}, lessontest.FixedAt(1), {Min: 1e-3, Max: 1e3}} {
			for _, jobs := range [][]solver.Job{generate.Mixed(60, 0, 1), {{A: 1e-9, B: 1e15}, {A: 1e15, B: 3e14}, {A: 2e-9, B: 1e-9}}} {
				for i := range jobs {
					jobs[i].Route = shop.Routes[i%len(shop.Routes)]
				}
				in := solver.Instance{Jobs: jobs, Cost: solver.DefaultCost(), SpeedsA: speeds, SpeedsB: speeds, NoWait: shop.NoWait, KeepOrder: shop.KeepOrder}
				checkWellFormed(t, lessontest.Teach(t, in))
			}
		}
	}
}

func TestLongAndExtremeLessonsWithFixedTimesAreWellFormed(t *testing.T) {
	for _, speeds := range []solver.Speeds{lessontest.FixedAt(1), {Min: 0.5, Max: 2}} {
		for _, jobs := range [][]solver.Job{generate.Uniform(60, 1), {{A: 1e-9, B: 1e15}, {A: 1e15, B: 3e14}, {A: 2e-9, B: 1e-9}}, {{SetupA: 1}, {SetupB: 2}}} {
			for i := range jobs {
				jobs[i].Wait = min(jobs[i].A, jobs[i].B, 0.5)
			}
			for _, middle := range []string{"", "Oven"} {
				checkWellFormed(t, lessontest.Teach(t, solver.Instance{Jobs: jobs, Cost: solver.DefaultCost(), SpeedsA: speeds, SpeedsB: speeds, NameMiddle: middle}))
			}
		}
	}
}

func TestALessonEndsOnWhatItsPlanLeavesOut(t *testing.T) {
	in := lessontest.Homework()
	in.LeftOut = []string{"the machine M4"}
	for _, in.SpeedsA = range []solver.Speeds{{}, lessontest.FixedAt(1)} {
		if _, last, _ := strings.Cut(lessontest.Teach(t, in).Text(), "The answer"); !strings.Contains(last, "leaves out the machine M4") {
			t.Error(last)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	in := lessontest.Homework()
	in.NameA, in.NameB, in.Jobs[1].Name = "100%s {B}", "%d", "{A} %v"
	for _, in.SpeedsA = range []solver.Speeds{{}, lessontest.FixedAt(1)} {
		text := lessontest.Teach(t, in).Text()
		if strings.Contains(text, "%!") || !strings.Contains(text, "Every job goes to 100%s {B} and then to %d.") || !strings.Contains(text, "{A} %v") {
			t.Error(text)
		}
	}
}

func BenchmarkLongestLesson(b *testing.B) {
	in := solver.Instance{Jobs: generate.Uniform(lesson.MaxJobs, 1), Cost: solver.DefaultCost()}
	for b.Loop() {
		lessontest.Teach(b, in)
	}
}
