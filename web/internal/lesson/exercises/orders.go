package exercises

import (
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/lesson"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// tryOrder makes a sheet that asks for the best order by a rule, if the instance is a good exercise.
func tryOrder(in solver.Instance, rule string, ties bool) (sheet Sheet, ok bool) {
	best, err := solver.Solve(in)
	if err != nil {
		return sheet, false
	}
	w := script.NewWriter(in)
	listed := fixed.At(w, best).Listed().Makespan
	if listed <= best.Makespan {
		return sheet, false
	}
	worked, err := lesson.New(in, best)
	if err != nil || meetsTie(worked) != ties {
		return sheet, false
	}
	rules := w.RulesText() + " The table gives each job’s times. The makespan is the time at which the last job ends."
	return Sheet{in, rules, w.JobTable(false), orderTasks(in, rule), orderAnswers(w, best, listed)}, true
}

// meetsTie reports whether a lesson comes to a choice that its rule leaves open because of equal numbers.
func meetsTie(worked *script.Script) bool {
	return slices.ContainsFunc(worked.Steps, func(step script.Step) bool { return slices.ContainsFunc(step.Questions(), script.Question.Tied) })
}

func orderTasks(in solver.Instance, rule string) []string {
	open, reverse := model.HasRoute(in, solver.Open), model.HasRoute(in, solver.Reverse)
	order, listed := "the order of the jobs that gives", "Find the makespan if the jobs go in the order of the table."
	if open || reverse {
		order = "an order on each machine that gives"
	}
	if open {
		listed = "Find the makespan if all jobs go from A to B, in the order of the table."
	} else if reverse {
		listed += " Each machine first does the jobs that start on it, and then the others."
	}
	return []string{
		listed,
		"Find " + order + " the shortest makespan. Use " + rule + ".",
		"Draw the Gantt chart of that schedule, and give its makespan.",
		"Give each machine’s idle time, from 0 until the makespan.",
	}
}

var orderHeads = []string{"Exercise", "1. As listed", "2. Best order", "3. Makespan", "4. Idle times"}

func orderAnswers(w *script.Writer, best solver.Solution, listed float64) []string {
	busy := model.BusyTimes(best.Schedule)
	var orders, labelled, idle []string
	for _, m := range model.Machines(w.In) {
		jobs := model.JobsOn(best.Schedule, m)
		orders, labelled = append(orders, w.Names(jobs)), append(labelled, w.Machine(m)+": "+w.Names(jobs))
		idle = append(idle, w.Text("%v %v", w.Machine(m), best.Makespan-busy[m]))
	}
	if orders = slices.Compact(orders); len(orders) > 1 {
		orders = labelled
	}
	return []string{words.Number(listed), strings.Join(orders, "; "), words.Number(best.Makespan), strings.Join(idle, ", ")}
}
