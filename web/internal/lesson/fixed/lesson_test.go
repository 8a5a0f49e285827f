package fixed_test

import (
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/golden"
	"speedshop/web/internal/lesson/lessontest"
)

func TestTheHomework(t *testing.T) {
	s := lessontest.Teach(t, lessontest.Homework())
	last := lessontest.Shown(s.Steps[len(s.Steps)-1].Blocks[0])[0]
	if len(s.Steps) > 12 || !strings.Contains(last, "Q, S, R, T, P") || !strings.Contains(last, "makespan is 30.") {
		t.Errorf("%d steps end on %q", len(s.Steps), last)
	}
	if strings.Contains(s.Text(), "γ") {
		t.Error("a lesson at fixed speeds speaks of ratios")
	}
}

func TestANumberedJobIsNotMistakenForACountOrATime(t *testing.T) {
	in := lessontest.Instance(lessontest.FixedAt(1), "fff", 7, 4, 3, 9, 6, 3)
	in.Jobs[0].Name, in.Jobs[1].Name, in.Jobs[2].Name = "1", "2", "3"
	_, rest, _ := strings.Cut(lessontest.Teach(t, in).Text(), "Step 3. ")
	step, _, _ := strings.Cut(rest, "Step 4. ")
	if !strings.HasPrefix(step, "Place a job (1 of 3)") || !strings.Contains(step, "So job 2 takes") || !strings.Contains(step, "also allows job 3.") {
		t.Error(step)
	}
}

func TestWorkedSolutionsAsText(t *testing.T) {
	one, given, noWait := lessontest.FixedAt(1), lessontest.Homework(), lessontest.Homework()
	given.KeepOrder, noWait.NoWait = true, true
	for name, in := range map[string]solver.Instance{
		"johnson":      lessontest.Homework(),
		"jackson":      lessontest.Instance(one, "ffrrf", 4, 6, 7, 3, 5, 2, 3, 8, 2, 5),
		"three-routes": lessontest.Instance(one, "ffroo", 1, 2, 9, 7, 7, 2, 15, 27, 3, 4),
		"open":         lessontest.Instance(one, "oooo", 8, 5, 4, 9, 7, 7, 10, 3),
		"mixed":        lessontest.Instance(lessontest.FixedAt(2), "ffoo", 4, 6, 5, 3, 30, 26, 6, 4),
		"given-order":  given,
		"no-wait":      noWait,
	} {
		t.Run(name, func(t *testing.T) { golden.Check(t, name+".txt", lessontest.Teach(t, in).Text()) })
	}
}
