package view

import (
	"regexp"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/host"
	"speedshop/web/internal/golden"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/examples"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/exercising"
	"speedshop/web/internal/page/state/racing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/stepping"
)

func lessonAbout(t *testing.T, in solver.Instance) steps {
	solution, err := solver.Solve(in)
	if err != nil {
		t.Fatal(err)
	}
	tab, result := browser.New(nil, host.Address{}).Browser(), &engine.Result{Instance: in, Solution: solution}
	return steps{State: stepping.New(tab, screen.New(tab), func() *engine.Result { return result }, nil), jobs: len(in.Jobs), pointed: script.NoJob}
}

func TestLessonViews(t *testing.T) {
	for name, c := range map[string]struct {
		example  string
		step     int
		actions  []action.For[*stepping.State]
		printing bool
	}{
		"johnson":       {example: "homework", step: 4},
		"times":         {example: "homework", step: 8},
		"speeds":        {example: "worked", step: 19},
		"wrong-answer":  {example: "homework", step: 4, actions: []action.For[*stepping.State]{stepping.TryIt{Value: true}, stepping.PickAnswer{Option: 2}}},
		"right-answer":  {example: "homework", step: 4, actions: []action.For[*stepping.State]{stepping.TryIt{Value: true}, stepping.PickAnswer{}}},
		"line-question": {example: "worked", step: 12, actions: []action.For[*stepping.State]{stepping.TryIt{Value: true}}},
		"paper":         {example: "homework", step: 1, printing: true},
	} {
		t.Run(name, func(t *testing.T) {
			example, _ := examples.Find(c.example)
			s := lessonAbout(t, example.Instance)
			s.printing = c.printing
			s.TurnTo(c.step - 1)
			for _, a := range c.actions {
				a.Apply(s.State, &action.Event{})
			}
			golden.Check(t, "lessons/"+name+".html", g.Group{s.node()}.String())
		})
	}
}

func TestRaceView(t *testing.T) {
	r := racing.Race{Family: "staircase", Current: engine.Lap{Jobs: 512}, DroppedAt: [3]int{solver.Ishii: 512}}
	for algorithm := range r.Laps {
		for jobs, time := 32, 0.02; jobs <= 256; jobs, time = 2*jobs, time*float64(2+algorithm) {
			r.Laps[algorithm] = append(r.Laps[algorithm], engine.Lap{Jobs: jobs, Milliseconds: time, Operations: int(1e5 * time), Cost: 1})
		}
	}
	golden.Check(t, "lessons/race.html", g.Group{race(r, 900, 800)}.String())
}

func TestHowItWorksDefinesEveryTerm(t *testing.T) {
	page := g.Group{help(720)}.String()
	for _, term := range script.Glossary() {
		if strings.Count(page, "<dfn>"+term.Name+"</dfn>") != 1 {
			t.Errorf("%q is not defined exactly once", term.Name)
		}
	}
	golden.Check(t, "lessons/help.html", page)
}

func TestTypeset(t *testing.T) {
	for text, want := range map[string]string{
		"vA = vB ÷ γ":          "<var>v</var><sub>A</sub> = <var>v</var><sub>B</sub> ÷ γ",
		"x^2 <b> NavA vAlve ^": "x^2 &lt;b&gt; NavA vAlve ^",
	} {
		if got := (g.Group{typeset(text)}).String(); got != want {
			t.Errorf("%q is set as %q", text, got)
		}
	}
}

// Every chart of every example's lesson can be drawn, every other one close up.
func TestEveryStepOfEveryExampleDraws(t *testing.T) {
	for _, example := range examples.All() {
		s := lessonAbout(t, example.Instance)
		for _, step := range s.Script().All() {
			s.Open(step.Position)
			stepping.CloseUp{}.Apply(s.State, nil)
			if markup := (g.Group{s.node()}).String(); strings.Contains(markup, "NaN") || strings.Contains(markup, "Inf") {
				t.Errorf("%s, step %s has a figure that is no number", example.ID, step.Number())
			}
		}
	}
}

func TestPracticeEndsOnATally(t *testing.T) {
	example, _ := examples.Find("homework")
	s := lessonAbout(t, example.Instance)
	s.SetTrying(true)
	s.TurnTo(3)
	stepping.PickAnswer{}.Apply(s.State, &action.Event{})
	stepping.ShowAnswer{}.Apply(s.State, &action.Event{})
	s.TurnTo(len(s.Script().Steps) - 1)
	if page := (g.Group{s.node()}).String(); !strings.Contains(page, "1 of 9 questions right at the first try.</strong> The rest: 1 shown to you, 7 not answered.") {
		t.Error(page)
	}
}

func TestExercisesOnPaper(t *testing.T) {
	form := exercising.New(browser.New(nil, host.Address{}).Browser(), nil)
	form.Kind, form.Sheets = "waits", "2"
	withoutLinks := regexp.MustCompile(`#v3=[^"]*`).ReplaceAllString(g.Group{exercisesOnPaper(form)}.String(), "#")
	golden.Check(t, "lessons/exercises.html", withoutLinks)
	if form.Seed = "-1"; !strings.Contains(g.Group{exerciseForm(form)}.String(), "The seed must be a whole number") {
		t.Error("a bad seed is not refused")
	}
}
