package fixed_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/golden"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

func TestLessonsWithFixedTimesAsText(t *testing.T) {
	shop := func(middle string, waits []float64, work ...float64) solver.Instance {
		in := lessontest.Instance(lessontest.FixedAt(1), strings.Repeat("f", len(waits)), work...)
		for i, wait := range waits {
			in.Jobs[i].Wait = wait
		}
		in.NameMiddle = middle
		return in
	}
	mitten := shop("", []float64{4, 0, 9, 2}, 5, 2, 1, 6, 9, 7, 3, 8)
	mitten.Jobs[0].Pinned, mitten.Jobs[1].SetupA, mitten.Jobs[2].SetupB, mitten.ReadyB = true, 2, 1, 3
	searched := shop("", []float64{5, 5, 5}, 3, 8, 10, 9, 6, 4)
	searched.SpeedsA, searched.SpeedsB, searched.Cost.BusyA = solver.Speeds{}, solver.Speeds{}, 0.5
	for name, in := range map[string]solver.Instance{
		"three-machines":  shop("M", []float64{5, 6, 2, 3, 4}, 8, 4, 10, 9, 6, 8, 7, 6, 11, 5),
		"queue":           shop("M", []float64{9, 3, 8, 7}, 2, 6, 3, 4, 5, 1, 6, 9),
		"mitten":          mitten,
		"searched-speeds": searched,
	} {
		t.Run(name, func(t *testing.T) { golden.Check(t, name+".txt", lessontest.Teach(t, in).Text()) })
	}
}

func stepTitled(s *script.Script, title string) (step script.Step, found bool) {
	if i := slices.IndexFunc(s.Steps, func(step script.Step) bool { return step.Title == title }); i >= 0 {
		return s.Steps[i], true
	}
	return step, false
}

func tableOf(step script.Step) (table script.Table) {
	for _, block := range step.Blocks {
		if t, ok := block.(script.Table); ok {
			table = t
		}
	}
	return table
}

// The lesson times its order by itself, and must come to the solver's schedule.
func TestTheTableOfFixedTimesIsThePagesSchedule(t *testing.T) {
	lessontest.Each(t, 150, func(t *testing.T, s *script.Script) {
		if !fixed.NeedsMitten(s.Instance) {
			return
		}
		step, _ := stepTitled(s, "The table of times")
		table := tableOf(step)
		for _, op := range s.Solution.Schedule {
			row := table.Rows[slices.IndexFunc(table.Rows, func(r script.Row) bool { return r.Cells[0].Text == s.Instance.JobName(op.Job) })]
			k := slices.Index(table.Heads, op.Machine.String()+" start")
			if start, end := row.Cells[k].Text, row.Cells[k+1].Text; start != words.Number(op.Start) || end != words.Number(op.End) {
				t.Errorf("%+v is shown from %s to %s", op, start, end)
			}
		}
	}, "fixed times", "three machines", "due times")
}

// Each job is placed by the smallest of the numbers shown, and the order that results
// is the page's unless the lesson says that it searched.
func TestTheColumnsBuildThePagesOrder(t *testing.T) {
	lessontest.Each(t, 200, func(t *testing.T, s *script.Script) {
		if !fixed.NeedsMitten(s.Instance) {
			return
		}
		var order []script.Chip
		for _, step := range s.Steps {
			left := chipsOf(step, "Not placed yet")
			if left == nil {
				continue
			}
			order = chipsOf(step, "The order so far")
			numbers := map[int][]float64{}
			for _, chip := range left {
				for _, figure := range strings.Fields(strings.NewReplacer("A ", "", ", B", "", " |", "").Replace(chip.Detail)) {
					numbers[chip.Job], numbers[-1] = append(numbers[chip.Job], valueOf(figure)), append(numbers[-1], valueOf(figure))
				}
			}
			place, free := slices.IndexFunc(order, func(c script.Chip) bool { return c.Change == "placed" }), func(c script.Chip) bool { return c.Job == script.NoJob }
			own, smallest := numbers[order[place].Job], slices.Min(numbers[-1])*1.0005 // as shown, to four digits
			if early, late := !slices.ContainsFunc(order[:place], free), !slices.ContainsFunc(order[place:], free); !(early && own[0] <= smallest || late && own[1] <= smallest) {
				t.Errorf("%s does not follow the rule", step.Title)
			}
		}
		_, searched := stepTitled(s, "Is that order good enough?")
		if searched && strings.Contains(s.Text(), "his rule gives a shortest order") && !s.Instance.OnTime {
			t.Error("the lesson promises an order that it then searches for")
		}
		step, _ := stepTitled(s, "The table of times")
		timed := chipsOf(step, "The order, with each job’s times")
		if same := slices.EqualFunc(order, timed[len(timed)-len(order):], func(x, y script.Chip) bool { return x.Job == y.Job }); same == strings.Contains(s.Text(), "The plan uses that one") {
			t.Errorf("the rule gives %v, and the table has %v", order, timed)
		}
	}, "fixed times", "three machines", "due times")
}

func TestNoFormulaIsTaughtWhereItDoesNotHold(t *testing.T) {
	lessontest.Each(t, 60, func(t *testing.T, s *script.Script) {
		in, text := s.Instance, s.Text()
		plain := !in.HasFixedTimes() && in.Cost.BusyA == 0 && in.Cost.C1 > 0 && in.SpeedsB.Step == 0
		if !plain && strings.Contains(text, "γ") {
			t.Error("the lesson speaks of ratios")
		}
		if oneSpeed := in.SpeedsA.Min > 0 && in.SpeedsA.Min == in.SpeedsA.Max; !plain && !oneSpeed && !strings.Contains(text, "The search gives speed "+words.Number(s.Solution.SpeedA)) {
			t.Error("the lesson does not say where the speeds come from")
		}
	}, "fixed times", "three machines", "wages, steps or a free speed")
}

func titles(s *script.Script) (all []string) {
	for _, step := range s.Steps {
		all = append(all, firstNumber.ReplaceAllString(step.Title, "n"))
	}
	return slices.Compact(all)
}

// queueing returns jobs whose times on the middle machine break Johnson's condition.
func queueing(jobs int) solver.Instance {
	in := lessontest.Instance(lessontest.FixedAt(1), "")
	r := rand.New(rand.NewPCG(3, uint64(jobs)))
	for i := range jobs {
		in.Jobs = append(in.Jobs, solver.Job{Name: strconv.Itoa(i + 1), A: float64(1 + r.IntN(20)), Wait: float64(5 + r.IntN(20)), B: float64(1 + r.IntN(20))})
	}
	in.NameMiddle = "M"
	return in
}

func TestTwelveJobsOnThreeMachinesGetTheWholeLesson(t *testing.T) {
	s := lessontest.Teach(t, queueing(12))
	want := []string{"The jobs", "Check Johnson’s condition", "Form two columns", "The rule", "Place a job (n of n)", "The times of that order",
		"Is that order good enough?", "The order on the machines", "The table of times", "The idle times", "The answer"}
	if got := titles(s); !slices.Equal(got, want) || !strings.Contains(s.Text(), "found a shorter order") {
		t.Errorf("the steps are %q in:\n%s", got, s.Text())
	}
}

func TestAJobNamedByANumberIsCalledAJob(t *testing.T) {
	text := lessontest.Teach(t, queueing(4)).Text()
	if !regexp.MustCompile(`It belongs to job \d, .* So job \d takes`).MatchString(text) || regexp.MustCompile(`(?m)(^|\. |So |Only )\d (takes|is left)`).MatchString(text) {
		t.Error(text)
	}
	step, _ := stepTitled(lessontest.Teach(t, queueing(4)), "Form two columns")
	if prompt := step.Questions()[0].Prompt; !strings.HasPrefix(prompt, "Job 1 takes") {
		t.Error(prompt)
	}
}

func TestTheRulesOrderIsNotPassedOffAsThePlanThatKeepsTheDueTimes(t *testing.T) {
	in := lessontest.Instance(lessontest.FixedAt(1), "fffff", 6, 3, 2, 7, 9, 5, 4, 8, 5, 2)
	in.OnTime, in.Details = true, []solver.Details{{Due: "12"}, {Due: "20"}, {Due: "18"}, {Due: "30"}, {Due: "9"}}
	golden.Check(t, "due-times.txt", lessontest.Teach(t, in).Text())
}

func TestAnUnprovedPlanIsNotCalledTheBest(t *testing.T) {
	in := queueing(40)
	for i := range in.Jobs { // long on all machines or short on all, which is hard
		size := float64(10 + i*i%97)
		in.Jobs[i].A, in.Jobs[i].Wait, in.Jobs[i].B = size+in.Jobs[i].A, size+in.Jobs[i].Wait, size+in.Jobs[i].B
		in.Details = append(in.Details, solver.Details{Due: strconv.Itoa(300 + 53*(i*7%40))})
	}
	in.OnTime, in.Effort = true, 0.001
	s := lessontest.Teach(t, in)
	if s.Solution.Search.Proved {
		t.Fatal("the search has a proof")
	}
	_, last, _ := strings.Cut(s.Text(), "Is that order good enough?")
	if !strings.Contains(last, "A better plan may exist") || strings.Contains(last, "best") || strings.Contains(last, "search proved") {
		t.Error(last)
	}
}
