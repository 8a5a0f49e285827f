package speeds

import (
	"math"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
)

// tryOneRatio works out one ratio in full, before the algorithm does the same for
// all, and returns the line that is on top there.
func (l *lesson) tryOneRatio() (solver.Piece, error) {
	ratio := ordinaryRatio(l.solution.Envelope)
	schedule, err := solver.Schedule(l.In, 1/ratio, 1)
	if err != nil {
		return solver.Piece{}, err
	}
	shop := fixed.At(l.Writer, schedule)
	order, critical := shop.FlowOrder(), -1
	l.findOrder(order, ratio)
	if len(order) > 0 {
		critical = l.findCritical(order, ratio)
	}
	shop.FitIn()
	return l.findLine(order, critical, ratio), nil
}

// ordinaryRatio returns a round ratio near 1 at which both machines count for the
// makespan, if there is one. On a load, half of every formula would vanish.
func ordinaryRatio(e solver.Envelope) float64 {
	ratio, distance := 1.0, math.Inf(1)
	for _, p := range e {
		r := roundRatioIn(p.From, p.To)
		if p.From < 1 && 1 < p.To {
			r = 1
		}
		if d := math.Abs(math.Log(r)); p.Slope > 0 && p.Intercept > 0 && d < distance {
			ratio, distance = r, d
		}
	}
	return ratio
}

// highest returns the first of the lines that are highest at a ratio.
func highest(lines []solver.Piece, ratio float64) (top int) {
	for i, p := range lines {
		if formula.Gap(p.At(ratio), lines[top].At(ratio)) > 0 {
			top = i
		}
	}
	return top
}

func (l *lesson) findOrder(order []int, ratio float64) {
	l.Step("Put the jobs in order")
	l.Say("Try γ = %v. Every time is then just a number.", ratio)
	table := script.Table{Heads: []string{"Job", l.Text("On {A}: γ·a"), l.Text("On {B}: b")}}
	for i, job := range l.In.Jobs {
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{l.JobCell(i), script.Worked(ratio*job.A, formula.Product(ratio, job.A)), script.Given(job.B)}})
	}
	l.Add(table)
	if len(order) == 0 {
		l.showAtRatio(ratio)
		return
	}
	if len(order) < len(l.In.Jobs) {
		l.Say("For now, take only the {flow} jobs.")
	}
	l.Define(script.JohnsonsOrder)
	l.askFirst(order, ratio)
	l.Chips(l.Text("The {flow} jobs in Johnson’s order"), len(order), func(i int) script.Chip { return l.Chip(order[i], i+1, "") })
	l.showOrder(order, -1, ratio)
}

// askFirst asks which job starts Johnson's order at a ratio.
func (l *lesson) askFirst(order []int, ratio float64) {
	listed := slices.Sorted(slices.Values(order))
	l.Choose(l.Text("Which of the {flow} jobs comes first?"), len(listed), slices.Index(listed, order[0]), func(i int) script.Option {
		job := l.In.Jobs[listed[i]]
		betterFirst := func(other int) bool {
			return formula.Gap(min(ratio*job.A, l.In.Jobs[other].B), min(ratio*l.In.Jobs[other].A, job.B)) > 0
		}
		why := l.Text("It is shorter on {A} than on {B}, but another such job has a smaller a.")
		if ratio*job.A >= job.B {
			why = l.Text("It is not shorter on {A} than on {B}. Such jobs come after the others, with the largest b first.")
		}
		return script.Option{Label: l.Text("%v (a %v, b %v)", script.Job(listed[i]), job.A, job.B), Right: !slices.ContainsFunc(listed, betterFirst), Why: why}
	})
}

// findCritical returns the position of the job whose path is the longest.
func (l *lesson) findCritical(order []int, ratio float64) int {
	paths := l.paths(order)
	critical := highest(paths, ratio)
	l.Step("Find what decides the makespan")
	l.Define(script.Path, script.Critical)
	l.Say("Write α for a path’s work on {A}, and β for its work on {B}. The length of the path is then αγ + β.")
	l.jobChips("The order", order, 0, len(order), -1, nil)
	l.askCritical(paths, 0, critical, ratio)
	l.pathTable(solver.Step{Order: order, To: ratio, Critical: critical}, false)
	l.Say("So %v is critical, and these jobs take %v. The chart underlines its path.", script.Job(order[critical]), paths[critical].At(ratio))
	l.showOrder(order, critical, ratio)
	return critical
}

// findLine writes each bound as a line in γ, and returns the highest.
func (l *lesson) findLine(order []int, critical int, ratio float64) solver.Piece {
	var lines, openJobs []solver.Piece
	l.Step("Write the makespan as a line")
	l.Define(script.Bound)
	if len(order) > 0 {
		l.Say("The critical job’s path is a lower bound. Keep γ as a letter, and its length is a straight line in γ.")
		l.writePath(order, critical)
		lines = append(lines, l.paths(order)[critical])
	}
	l.Define(script.Load)
	l.Say("Both loads are lower bounds.")
	lines = append(lines, solver.Piece{Slope: l.work[machineA], Bound: solver.Bound{Kind: solver.LoadA, Job: script.NoJob}},
		solver.Piece{Intercept: l.work[machineB], Bound: solver.Bound{Kind: solver.LoadB, Job: script.NoJob}})
	for i, job := range l.In.Jobs {
		if job.Route == solver.Open {
			openJobs = append(openJobs, solver.Piece{Slope: job.A, Intercept: job.B, Bound: solver.Bound{Kind: solver.OpenJob, Job: i}})
		}
	}
	if openJobs != nil {
		lines = append(lines, openJobs[highest(openJobs, ratio)])
		l.Say("So is the length of the longest {open} job, which cannot be on both machines at once.")
	}
	top := lines[highest(lines, ratio)]
	l.boundTable(lines, []solver.Piece{top}, ratio, unbounded)
	l.Say("The schedule ends at the highest lower bound, %v, so no schedule is shorter.", top.At(ratio))
	l.plot(l.Text("The highest lower bound at γ = %v", ratio), script.Graph{From: ratio, To: ratio, Kept: []solver.Piece{top}})
	l.showAtRatio(ratio)
	return top
}

// boundTable gives some lines' values at one ratio, and at another unless that is unbounded. It marks those that are kept.
func (l *lesson) boundTable(lines, kept []solver.Piece, from, to float64) {
	heads := []string{"Lower bound", "Line", l.Text("At γ = %v", from), l.Text("At γ = %v", to)}
	if to == unbounded {
		heads = heads[:3]
	}
	l.Excerpt("", heads, len(lines), func(i int) script.Row {
		p := lines[i]
		return script.Row{Cells: []script.Cell{l.boundCell(p.Bound), {Text: line(p)}, valueAt(p, from), valueAt(p, to)}[:len(heads)], Chosen: slices.Contains(kept, p)}
	}, slices.Index(lines, kept[0]), slices.Index(lines, kept[len(kept)-1]))
}
