package speeds

import (
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
)

// paths returns the line of the path through each position of an order.
func (l *lesson) paths(order []int) []solver.Piece {
	paths := make([]solver.Piece, len(order))
	var a, b float64
	for u := range order {
		back := len(order) - 1 - u
		a, b = a+l.In.Jobs[order[u]].A, b+l.In.Jobs[order[back]].B
		paths[u].Slope, paths[u].Bound, paths[back].Intercept = a, solver.Bound{Kind: solver.FlowJob, Job: order[u]}, b
	}
	return paths
}

// writePath asks for the line of the path through a position, and then sums it.
func (l *lesson) writePath(order []int, position int) {
	var onA, onB []float64
	for _, job := range order {
		onA, onB = append(onA, l.In.Jobs[job].A), append(onB, l.In.Jobs[job].B)
	}
	name, p := script.Job(order[position]), l.paths(order)[position]
	itself := l.Text("%v itself counts in both sums.", name)
	l.Ask(l.Text("What is the line of the path through %v?", name),
		script.Field{Name: "slope", After: "γ +", Value: p.Slope, Hint: l.Text("Add up a from the first job to %v.", name), Mistakes: []script.Mistake{{Value: p.Slope - onA[position], Why: itself}}},
		script.Field{Name: "intercept", Value: p.Intercept, Hint: l.Text("Add up b from %v to the last job.", name), Mistakes: []script.Mistake{{Value: p.Intercept - onB[position], Why: itself}}})
	l.writeLine(l.Text("Path through %v", name), onA[:position+1], onB[position:])
}

// writeLine sums work on A and work on B into a line.
func (l *lesson) writeLine(label string, onA, onB []float64) {
	slope, intercept := formula.Sum(onA...), formula.Sum(onB...)
	l.Add(script.Formula{Label: label, Work: formula.Line(slope, intercept), Result: formula.Line(slope.Value(), intercept.Value())})
}

// pathTable lists all paths of an interval. It gives their lengths at the right end
// from u′ on and, if u′ is to be found afresh, at the left end too.
func (l *lesson) pathTable(step solver.Step, afresh bool) {
	paths, heads := l.paths(step.Order), []string{"Path through", "a", "b", "α", "β"}
	if afresh {
		heads = append(heads, l.Text("At γ = %v", step.From))
	}
	if step.To < unbounded {
		heads = append(heads, l.Text("At γ = %v", step.To))
	}
	l.Excerpt("α adds up a from the top, and β adds up b from the bottom", heads, len(paths), func(u int) script.Row {
		p := paths[u]
		job := l.In.Jobs[p.Bound.Job]
		slope, intercept, length := script.Given(job.A), script.Given(job.B), script.Cell{Text: "–"}
		if u > 0 {
			slope = script.Worked(p.Slope, formula.Sum(paths[u-1].Slope, job.A))
		}
		if u+1 < len(paths) {
			intercept = script.Worked(p.Intercept, formula.Sum(job.B, paths[u+1].Intercept))
		}
		if u >= step.WasCritical {
			length = valueAt(p, step.To)
		}
		cells := []script.Cell{l.JobCell(p.Bound.Job), script.Given(job.A), script.Given(job.B), slope, intercept}
		if afresh {
			cells = append(cells, valueAt(p, step.From))
		}
		return script.Row{Cells: append(cells, length)[:len(heads)], Chosen: u == step.Critical}
	}, step.WasCritical, step.Critical)
}

// askCritical asks whose path is the longest at a ratio. None before a position needs trying.
func (l *lesson) askCritical(paths []solver.Piece, from, critical int, ratio float64) {
	prompt := l.Text("Which job is critical at γ = %v?", ratio)
	if ratio == unbounded {
		prompt = "Which job is critical when γ is very large?"
	}
	l.Choose(prompt, len(paths), critical, func(u int) script.Option {
		p := paths[u]
		option := script.Option{Label: l.Job(p.Bound.Job), Right: sameLine(p, paths[critical]),
			Why: l.Text("Its line is %v. For very large γ the steepest line is the longest. If two are equally steep, the higher one is.", line(p))}
		if ratio < unbounded {
			option.Right = formula.Tie(p.At(ratio), paths[critical].At(ratio))
			option.Why = l.Text("Its path is %v, which gives %v there. Another path is longer.", line(p), valueAt(p, ratio))
		}
		if u < from {
			option.Why += " By Property 2, you need not try a position before u′."
		}
		return option
	})
}

// advance follows the critical position to the right end of an interval.
func (l *lesson) advance(v interval, afresh bool) {
	step := v.advance
	paths, first, last := l.paths(step.Order), step.WasCritical, step.Critical
	l.Step("Follow the critical job across an interval")
	l.Say("Take the interval %v. Each path is a line αγ + β.", l.span(step.From, step.To))
	l.parts(step.Order, v.front, -1, nil)
	l.Say("At the left end the critical job is %v, at position u′ = %v.", script.Job(step.Order[first]), first+1)
	l.writePath(step.Order, first)
	l.askCritical(paths, first, last, step.To)
	l.pathTable(step, afresh)
	where := "At the right end"
	if step.To == unbounded {
		where = "For very large γ the steepest line is the longest, so there"
	}
	l.Say("%v the critical job is %v, at position u″ = %v. By Property 2, only the paths from u′ to u″ can be the longest in this interval.", where, script.Job(step.Order[last]), last+1)
	l.plot("The paths from u′ to u″", script.Graph{From: step.From, To: step.To, Kept: paths[first : last+1]})
	l.showPath(step)
}

// showPath pictures a step's order at the right end of its interval.
func (l *lesson) showPath(step solver.Step) {
	ratio := step.To
	if ratio == unbounded { // go on until the interval's last path is the longest
		paths := l.paths(step.Order)
		beaten := func(p solver.Piece) bool { return p.At(ratio) > paths[step.Critical].At(ratio)*(1+1e-11) }
		for ratio = roundRatioIn(step.From, unbounded); slices.ContainsFunc(paths, beaten) && ratio < 1e30; {
			ratio *= 2
		}
	}
	l.showOrder(step.Order, step.Critical, ratio)
}

// showOrder pictures the flow jobs in an order, with the path through a position underlined.
func (l *lesson) showOrder(order []int, critical int, ratio float64) {
	caption := l.Text("The {flow} jobs in this order at γ = %v, with {B} at speed 1", ratio)
	l.Show(caption, func() solver.Solution {
		s := fixed.At(l.Writer, solver.Solution{Setting: solver.Setting{SpeedA: 1 / ratio, SpeedB: 1}}).LayOut([2][]int{order})
		if critical >= 0 {
			s.Proof = solver.Bound{Kind: solver.FlowJob, Job: order[critical]}
			for i, op := range s.Schedule {
				u := slices.Index(order, op.Job)
				s.Schedule[i].Critical = u == critical || (u < critical) == (op.Machine == machineA)
			}
		}
		return s
	})
}
