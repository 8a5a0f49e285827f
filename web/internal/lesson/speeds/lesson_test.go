package speeds_test

import (
	"math"
	"strings"
	"sync/atomic"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/golden"
	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/examples"
)

func TestTheWorkedExample(t *testing.T) {
	story := lessontest.Teach(t, examples.All()[0].Instance).Text()
	for _, want := range []string{"Try γ = 1.", "J4 is critical", "23γ + 39", "V. A. Strusevich", "γ₀ = 3 ÷ 46", "Property 2", "46γ + 18", "Property 1", "36γ + 27", "β ÷ (q₂·c₂·vB^(q₂ + 1))",
		"(39 ÷ 23)^(1/3) = 1.192", "(66.43 ÷ (2 × 1.703))^(1/3) = 2.692", "2.257", "24.68", "γ* is infinite", "γ = 0.7314", "37.24", "costs 37.02 in all"} {
		_, rest, found := strings.Cut(story, want)
		if !found {
			t.Fatalf("%q does not come next in: %s", want, story)
		}
		story = rest
	}
}

func TestWorkedSolutionsAsText(t *testing.T) {
	limits := lessontest.Instance(solver.Speeds{Min: 0.8, Max: 1.25}, "ffo", 60, 90, 140, 110, 30, 20)
	limits.NameA, limits.NameB, limits.Unit, limits.Start, limits.Deadline, limits.Cost.PerWork = "Cutter", "Sewing", "min", "06:00", 260, true
	gears := lessontest.Instance(solver.Speeds{Levels: []float64{1, 2}}, "ff", 3, 8, 10, 9)
	gears.Budget = 6
	for name, in := range map[string]solver.Instance{
		"strusevich": lessontest.Instance(solver.Speeds{}, "fff", 3, 8, 10, 9, 6, 4),
		"limits":     limits,
		"gears":      gears,
		"bounds":     lessontest.Instance(solver.Speeds{}, "ffr", 3, 8, 20, 18, 2, 3),
	} {
		t.Run(name, func(t *testing.T) { golden.Check(t, name+".txt", lessontest.Teach(t, in).Text()) })
	}
}

// No speeds in a row's range of γ may beat those that its steps find, and the
// best row must be the solver's answer where there are no limits.
func TestTheBestRowIsTheOptimumWithoutLimits(t *testing.T) {
	lessontest.Each(t, 150, func(t *testing.T, s *script.Script) {
		in, e, least := analysis.Unlimited(s.Instance), s.Solution.Envelope, math.Inf(1)
		for _, step := range s.All() {
			if step.Title != "The best speeds on a piece" {
				continue
			}
			graph, found := step.Graph, in.Objective(step.Graph.Local)
			least = min(least, found)
			for k := range 21 {
				ratio := graph.From + float64(k)/20*(min(graph.To, graph.From+5)-graph.From)
				if rival, err := e.BestAt(in, ratio); err == nil && in.Objective(rival) < found*(1-1e-9) {
					t.Errorf("step %s finds %g, but γ = %g gives %g", step.Number(), found, ratio, in.Objective(rival))
				}
			}
		}
		if math.IsInf(least, 1) {
			return
		}
		if free, _ := solver.Solve(in); !(math.Abs(least-in.Objective(free.Setting)) <= 1e-9*least) {
			t.Errorf("the best row has %g, and the solver %g", least, in.Objective(free.Setting))
		}
	})
}

// In a table of speeds, no allowed row may be better than the page's.
func TestNoAllowedNeighbourIsBetter(t *testing.T) {
	var rows atomic.Int64
	t.Cleanup(func() {
		if rows.Load() < 500 {
			t.Errorf("only %d rows were checked", rows.Load())
		}
	})
	lessontest.Each(t, 150, func(t *testing.T, s *script.Script) {
		column, best := 3, s.Instance.Objective(s.Solution.Setting)
		if s.Instance.Budget != 0 {
			column = 2
		}
		for _, step := range s.All() {
			for _, block := range step.Blocks {
				table, _ := block.(script.Table)
				for _, row := range table.Rows {
					if table.Heads[0] == "vA" && row.Cells[len(row.Cells)-1].Text == "yes" {
						if rows.Add(1); row.Cells[column].Value < best*(1-1e-9) {
							t.Errorf("%v beats %g", row.Cells, best)
						}
					}
				}
			}
		}
	})
}

func TestALessonStaysShortAndEveryRowOpens(t *testing.T) {
	for _, e := range examples.All() {
		s := lessontest.Teach(t, e.Instance)
		if s.Steps[0].Chapter == "" {
			continue
		}
		if most := map[bool]int{true: 24, false: 27}[e.ID == "worked"]; len(s.Steps) > most {
			t.Errorf("%s takes %d steps", e.ID, len(s.Steps))
		}
		for _, step := range s.Steps {
			opened := map[int]bool{}
			for _, block := range step.Blocks {
				table, _ := block.(script.Table)
				for i, row := range table.Rows {
					if row.Opens != nil && s.At(*row.Opens).Position == *row.Opens && s.At(*row.Opens).Row == i+1 {
						opened[i+1] = true
					}
				}
			}
			for _, detail := range step.Details {
				if !opened[detail.Row] {
					t.Errorf("%s: no row opens step %s", e.ID, detail.Number())
				}
			}
		}
	}
}
