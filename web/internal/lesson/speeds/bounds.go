package speeds

import (
	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
)

// bounds builds the envelope of a shop that Strusevich's algorithm does not
// cover, by showing for each piece the times that add up to its line.
func (l *lesson) bounds() {
	l.introduceEnvelope()
	l.otherBounds()
	e := l.solution.Envelope
	example := bestExample(len(e), func(i int) []bool { return []bool{e[i].Slope > 0 && e[i].Intercept > 0} })
	starts := l.WorkRows(len(e), example, func(i int) {
		l.Step("Find the line of a piece")
		ratio := l.explainPiece(e[i])
		l.plot("The line of this piece", script.Graph{From: ratio, To: ratio, Kept: e[i : i+1]})
		l.showAtRatio(ratio)
	})
	l.Step("All the pieces")
	l.Say("Other ratios give the other pieces. Each piece starts where its line crosses the line before it.")
	table := script.Table{Heads: []string{"Line", "Lower bound", "From γ"}}
	for i, p := range e {
		from := script.Given(0)
		if i > 0 {
			from = script.Worked(p.From, crossing(e[i-1], p))
		}
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{{Text: line(p)}, l.boundCell(p.Bound), from}, Opens: &starts[i]})
	}
	if len(e) > 1 {
		l.writeCrossing(e[0], e[1], true)
	}
	l.Add(table)
	l.known = e
	l.plot("The whole envelope", script.Graph{})
}

func (l *lesson) introduceEnvelope() {
	l.Step("The makespan at every ratio")
	l.Define(script.Envelope, script.Bound, script.Load)
	l.Say("Each load is a lower bound, and it is a straight line in γ:")
	l.Ask(l.Text("What is the load of {A}, as a line in γ?"), script.Field{Name: "slope", After: "γ", Value: l.work[machineA],
		Hint: l.Text("Every job takes γ·a on {A}, so the slope is all the work on {A}.")})
	l.Add(script.Formula{Label: l.Text("Load of {A}"), Result: formula.Line(l.work[machineA], 0)})
	l.Add(script.Formula{Label: l.Text("Load of {B}"), Result: formula.Line(0, l.work[machineB])})
	l.Say("The other lower bounds are made of straight lines too, and the envelope is always the highest of them.")
	l.Define(script.Piece)
	l.plot("The two loads", script.Graph{})
}

func (l *lesson) otherBounds() {
	l.Step("The other lower bounds")
	switch in := l.In; {
	case in.NoWait:
		l.Say("With no waiting, look at the gap from when one job leaves {A} until the next one does. It is the longer of two times: the first job’s b, because {B} must be free, and the next job’s γ·a. " +
			"The makespan adds up the very first job’s γ·a, all the gaps, and the last job’s b. The envelope bends wherever the other time becomes the longer one.")
		if !in.KeepOrder {
			l.Say("At any one γ, Gilmore and Gomory’s method finds the order with the smallest sum. The envelope also bends wherever that order changes.")
		}
	case in.KeepOrder:
		l.Define(script.Path)
		l.Say("The order is given, so the envelope is the highest of the two loads and of the paths through the jobs that use both machines.")
	default:
		l.Define(script.JohnsonsOrder, script.Path)
		l.Say("The {flow} jobs alone take at least their longest path in Johnson’s order, and so do the {reverse} jobs, for which the first machine is {B}. These are two more lower bounds.")
		if model.HasRoute(in, solver.Open) {
			l.Say("An {open} job has to join one group or the other, so the shorter of those two results is a lower bound too. " +
				"Only one such job can matter: take each job’s share of the work on {A} and its share on {B}, and pick the job with the largest sum.")
		}
		l.Say("Some schedule always ends at the highest of these lower bounds.")
	}
	l.Say("To find the pieces by hand, schedule the jobs at a small γ and at a large one. Then try the γ at which their two lines cross. If the makespan there is on neither line, it gives a new piece.")
	l.plot("The two loads", script.Graph{})
}

// explainPiece sums a piece's line from the critical operations of a schedule on
// it, and returns that schedule's ratio.
func (l *lesson) explainPiece(p solver.Piece) (ratio float64) {
	// At a round ratio, another line may happen to touch this one.
	round := roundRatioIn(p.From, p.To)
	for _, ratio := range [...]float64{round, roundRatioIn(p.From, round), roundRatioIn(round, p.To), round * (1 + 1e-7)} {
		s, err := solver.Schedule(l.In, 1/ratio, 1)
		var jobs [2][]int
		var work [2][]float64
		var sum solver.Piece
		for _, op := range s.Schedule {
			if m, job := op.Machine, l.In.Jobs[op.Job]; op.Critical && m == machineA {
				jobs[m], work[m], sum.Slope = append(jobs[m], op.Job), append(work[m], job.A), sum.Slope+job.A
			} else if op.Critical {
				jobs[m], work[m], sum.Intercept = append(jobs[m], op.Job), append(work[m], job.B), sum.Intercept+job.B
			}
		}
		if err != nil || !sameLine(sum, p) {
			continue
		}
		l.Say("Try γ = %v. Schedule the jobs as for fixed speeds. The makespan comes from the %v. These times follow each other with no gap, and the chart underlines them:", ratio, l.boundName(s.Proof))
		for m, jobs := range jobs {
			l.Chips("On "+l.Machine(solver.Machine(m)), len(jobs), func(i int) script.Chip {
				return l.Chip(jobs[i], 0, l.Text([...]string{"a %v", "b %v"}[m], work[m][i]))
			})
		}
		l.Ask("Which line do they add up to?",
			script.Field{Name: "slope", After: "γ +", Value: p.Slope, Hint: l.Text("Each job takes γ·a on {A}, so the slope adds up the a of the first row. An empty row gives 0.")},
			script.Field{Name: "intercept", Value: p.Intercept, Hint: l.Text("The intercept adds up the b of the second row. An empty row gives 0.")})
		l.writeLine("T", work[machineA], work[machineB])
		return ratio
	}
	l.Say("This piece is too narrow to be shown by a schedule. It is the %v, %v.", l.boundName(p.Bound), line(p))
	return round
}
