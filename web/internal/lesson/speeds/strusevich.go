package speeds

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

// interval is what the solver reports of one range of γ.
type interval struct {
	advance, cover solver.Step     // advance is zero below γ₀
	moves          []solver.Step   // at the right end
	front          int             // how many jobs the front part holds
	known          solver.Envelope // to the left
}

// strusevich builds the envelope from the steps that the solver reports for
// Strusevich's algorithm, and returns the intervals for the choice of speeds.
func (l *lesson) strusevich() (candidates []candidate, err error) {
	var split, sorted solver.Step
	var intervals []interval
	var next interval
	_, err = solver.Trace(l.In, func(step solver.Step) {
		switch step.Kind {
		case solver.StepSplit:
			split = step
		case solver.StepSort:
			sorted, next.front = step, l.inFront(step)
		case solver.StepAdvance:
			next.advance = step
		case solver.StepCover:
			next.cover = step
			intervals, next.known = append(intervals, next), step.Envelope
		case solver.StepSearch:
			candidates = append(candidates, l.newCandidate(step.Kept, step.Probes))
		case solver.StepMove:
			next.front--
			if next.advance.Order != nil { // or else it moves at γ₀ itself, but for rounding
				last := &intervals[len(intervals)-1]
				last.moves = append(last.moves, step)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	l.split(split.From)
	first := slices.IndexFunc(intervals, func(v interval) bool { return v.advance.Order != nil })
	if first >= 0 {
		l.sort(sorted, intervals[first])
	}
	example := bestExample(len(intervals), func(i int) []bool {
		v := intervals[i]
		return []bool{v.moves != nil, v.advance.Order != nil, len(v.cover.Kept) > 1}
	})
	starts := l.WorkRows(len(intervals), example, func(i int) {
		v := intervals[i]
		l.known = v.known
		if v.advance.Order != nil {
			l.advance(v, i == first || i == example)
		}
		l.cover(v.cover)
		if v.moves != nil {
			l.move(v)
		}
	})
	if len(intervals) > 1 {
		l.listIntervals(intervals, starts)
	}
	return candidates, nil
}

func (l *lesson) introduceAlgorithm(found solver.Piece) {
	l.Step("From one ratio to all of them")
	l.Define(script.Envelope)
	l.Say("The line that we found is part of the envelope. At other ratios the order changes, and other lines are on top.")
	l.Define(script.Piece)
	l.Say("The best speeds may be on any piece, so we go through γ from left to right and find all pieces.")
	l.Say("The method is V. A. Strusevich’s (submitted in 1988). Ishii, Masuda and Nishida (published in 1987) sort the jobs again and compare all lines each time the order changes. " +
		"Strusevich sorts once, and follows only the few lines that can be on top. For n jobs that takes about n² steps instead of n²·log n.")
	l.plot("The lines that we know so far", script.Graph{Kept: []solver.Piece{found}})
}

// listIntervals sums up the whole algorithm in one table.
func (l *lesson) listIntervals(intervals []interval, starts []script.Position) {
	l.Step("All the intervals")
	l.Say("Do the same in every interval.")
	table := script.Table{Heads: []string{"Interval", "u′ → u″", "Lines on top", "Then moves"}}
	for i, v := range intervals {
		var lines []string
		for _, p := range v.cover.Kept {
			lines = append(lines, line(p))
		}
		critical, movers := script.Cell{Text: "–"}, script.Cell{Text: cmp.Or(l.Names(v.movers()), "–")}
		if v.advance.Order != nil {
			critical = script.Cell{Text: l.Text("%v → %v", v.advance.WasCritical+1, v.advance.Critical+1)}
		}
		table.Rows = append(table.Rows, script.Row{Opens: &starts[i],
			Cells: []script.Cell{l.rangeCell(v.cover.From, v.cover.To), critical, {Text: strings.Join(lines, "; ")}, movers}})
	}
	l.Add(table)
	l.known = l.solution.Envelope
	l.Say("The envelope is now complete. It has %v.", phrase.Count(len(l.known), "piece"))
	l.plot("The whole envelope", script.Graph{})
}

// split explains γ₀, which parts the ratios at which open jobs can bind from those at which paths can.
func (l *lesson) split(ratio float64) {
	var flowOnA, openOnB []float64
	for _, job := range l.In.Jobs {
		if job.Route == solver.Flow {
			flowOnA = append(flowOnA, job.A)
		} else {
			openOnB = append(openOnB, job.B)
		}
	}
	if len(openOnB) == 0 {
		return // γ₀ is 0, and there is nothing to split
	}
	l.Step("Split the problem in two")
	if ratio == unbounded {
		l.Say("Here there is nothing to split, because no job has to start with work on {A}. Besides the loads, the only lower bounds are the lengths of single {open} jobs.")
		l.plot("The two loads", script.Graph{})
		return
	}
	l.Say("As before, {A} starts with the {flow} jobs and {B} with the {open} jobs. Which lower bounds matter depends on which machine finishes its group first.")
	a := l.Total(l.Text("Work of the {flow} jobs on {A}"), flowOnA)
	b := l.Total(l.Text("Work of the {open} jobs on {B}"), openOnB)
	l.Say("{A} needs %v and {B} needs %v. They finish together at a ratio that we call γ₀.", words.Line(a, 0), b)
	l.Ask("What is γ₀?", script.Field{Name: "ratio", Value: ratio, Hint: l.Text("Solve %v = %v for γ.", words.Line(a, 0), b),
		Mistakes: []script.Mistake{{Value: a / b, Why: "That is the fraction upside down."}}})
	l.Derive(formula.Variable("γ", "0", ratio), formula.Quotient(b, a))
	if ratio > 0 {
		l.Say("Below γ₀, {A} finishes first, so {B} never waits for the {flow} jobs. Only the loads and the lengths of single {open} jobs matter.")
	}
	l.Say("Above γ₀, {B} finishes first, so {A} never waits for the {open} jobs. Only the loads and the paths of the {flow} jobs matter.")
	l.plot("Where the problem splits", script.Graph{From: ratio, To: ratio})
}

// cover takes the highest of an interval's candidate lines.
func (l *lesson) cover(step solver.Step) {
	from, to, kept := step.From, step.To, step.Kept
	l.Step("Keep the lines on top")
	if step.Order == nil {
		l.Define(script.Interval)
		l.Say("No order matters %v. Compare the two loads and the length of each {open} job, γ·a + b.", l.span(from, to))
		l.showAtRatio(roundRatioIn(from, to))
	} else {
		l.Say("Compare the two loads and the paths from u′ to u″, %v.", l.span(from, to))
		l.showPath(step)
	}
	lines := slices.Concat(kept, step.Dropped)
	sort.SliceStable(lines, func(i, j int) bool { return lines[i].Slope < lines[j].Slope })
	first := slices.Index(lines, kept[0])
	l.Choose(l.Text("Which line is on top just above γ = %v?", from), len(lines), first, func(i int) script.Option {
		why := l.Text("At γ = %v it gives %v, and another line is higher.", from, valueAt(lines[i], from))
		if formula.Tie(lines[i].At(from), kept[0].At(from)) {
			why = l.Text("It ties for the top at γ = %v, but a steeper line is higher just after that.", from)
		}
		return script.Option{Label: line(lines[i]), Right: sameLine(lines[i], kept[0]), Why: why}
	})
	l.boundTable(lines, kept, from, to)
	l.Say("At the left end, the %v is on top. It stays there until a steeper line crosses it.", l.boundName(kept[0].Bound))
	const listed = 4
	for i := 1; i < min(len(kept), listed); i++ {
		l.writeCrossing(kept[i-1], kept[i], i == 1)
	}
	switch {
	case len(kept) == 1:
		l.Say("No line does so here, so this interval has one piece.")
	case len(kept) > listed:
		l.Say("Go on in the same way. This interval has %v.", phrase.Count(len(kept), "piece"))
	default:
		l.Say("No other line reaches the top, so this interval has %v.", phrase.Count(len(kept), "piece"))
	}
	l.known = step.Envelope
	l.plot("The lines "+l.span(from, to), script.Graph{From: from, To: to, Kept: kept, Dropped: step.Dropped})
}

// moveRatio returns the γ at which a job leaves the front part.
func (l *lesson) moveRatio(job int) float64 {
	if j := l.In.Jobs[job]; j.A > 0 {
		return j.B / j.A
	}
	return unbounded
}

// inFront counts the jobs that have not moved yet when the order is sorted.
func (l *lesson) inFront(sorted solver.Step) int {
	return len(slices.DeleteFunc(slices.Clone(sorted.Order), func(job int) bool { return l.moveRatio(job) <= sorted.From }))
}

func (l *lesson) listMoveRatios(jobs []int, from float64) {
	l.Step("Where the best order changes")
	l.Define(script.JohnsonsOrder, script.Parts)
	l.Say("As γ grows, the times on {A} get longer. So one {flow} job after another has to leave the front part.")
	l.Define(script.MoveRatio)
	if i := slices.IndexFunc(jobs, func(job int) bool { return l.In.Jobs[job].A > 0 }); i >= 0 {
		job := l.In.Jobs[jobs[i]]
		l.Ask(l.Text("%v has a = %v and b = %v. What is its move ratio?", script.Job(jobs[i]), job.A, job.B), script.Field{Name: "ratio", Value: job.B / job.A,
			Hint: "Solve γ·a = b for γ.", Mistakes: []script.Mistake{{Value: job.A / job.B, Why: "That is a ÷ b. The ratio solves γ·a = b, so it is b ÷ a."}}})
	}
	var ratios []float64
	table := script.Table{Heads: []string{"Job", "a", "b", "Move ratio b ÷ a"}}
	for _, job := range jobs {
		j, ratio := l.In.Jobs[job], script.Cell{Text: "never moves"}
		if j.A > 0 {
			ratio = script.Worked(l.moveRatio(job), formula.Quotient(j.B, j.A))
			if l.moveRatio(job) > from {
				l.moves, ratios = append(l.moves, script.Move{Job: job, Ratio: l.moveRatio(job)}), append(ratios, l.moveRatio(job))
			}
		}
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{l.JobCell(job), script.Given(j.A), script.Given(j.B), ratio}})
	}
	l.Add(table)
	l.plot("The move ratios", script.Graph{Landmarks: ratios})
}

// sort gives the move ratios, and the order of the first interval.
func (l *lesson) sort(step solver.Step, first interval) {
	from, listed, front := step.From, slices.Sorted(slices.Values(step.Order)), l.inFront(step)
	l.listMoveRatios(listed, from)
	l.Step("Sort the jobs once")
	l.Define(script.Interval)
	l.Say("Start with the interval that begins at γ = %v. There, the jobs with a larger move ratio are in the front part, sorted by increasing a. The others are in the back part, sorted by decreasing b.", from)
	l.askFirst(step.Order, roundRatioIn(from, first.cover.To))
	l.parts(step.Order, front, -1, nil)
	l.Say("The jobs are never sorted again: they only move, one at a time. We also need not compare all paths at every γ.")
	l.Define(script.Path, script.Critical, script.Property2)
	l.plot("The interval to start with", script.Graph{From: from, To: first.cover.To})
	l.showOrder(step.Order, -1, roundRatioIn(from, first.cover.To))
}

// movers returns the jobs that move at the interval's right end.
func (v interval) movers() (jobs []int) {
	for _, step := range v.moves {
		jobs = append(jobs, step.Order[step.MovedTo])
	}
	return jobs
}

// move takes the first of those jobs from the front part to the back part, and then any others.
func (l *lesson) move(v interval) {
	step, last, movers := v.moves[0], v.moves[len(v.moves)-1], v.movers()
	mover, front, back := movers[0], v.advance.Order[:v.front], v.advance.Order[v.front:]
	l.Step("Move a job to the back part")
	l.Chips("The front part, with the move ratios", len(front), func(i int) script.Chip {
		if ratio := l.moveRatio(front[i]); ratio < unbounded {
			return l.Chip(front[i], i+1, words.Number(ratio))
		}
		return l.Chip(front[i], i+1, "never")
	}, step.MovedFrom)
	l.Choose("Which job moves next?", len(front), step.MovedFrom, func(i int) script.Option {
		option := script.Option{Label: l.Job(front[i]), Right: formula.Tie(l.moveRatio(front[i]), l.moveRatio(mover)),
			Why: l.Text("Its move ratio is %v, and the front part has a job with a smaller one.", l.moveRatio(front[i]))}
		if l.moveRatio(front[i]) == unbounded {
			option.Why = l.Text("It has no work on {A}, so it never leaves the front part.")
		}
		if option.Right && len(back) > 0 {
			longer := slices.DeleteFunc(slices.Clone(back), func(j int) bool { return l.In.Jobs[j].B <= l.In.Jobs[front[i]].B })
			option.FollowUp = new(l.whereInBack(front[i], back, len(longer)))
		}
		return option
	})
	if len(back) > 0 {
		l.Add(l.whereInBack(mover, back, step.MovedTo-len(front)+1))
	}
	l.Say("%v has the smallest move ratio, %v. Its b is %v, so it goes from position %v to position %v, in the back part.",
		script.Job(mover), l.moveRatio(mover), l.In.Jobs[mover].B, step.MovedFrom+1, step.MovedTo+1)
	if len(movers) > 1 {
		l.Say("Jobs with the same move ratio then move in the same way, one at a time: %v.", l.Names(movers[1:]))
	}
	l.parts(last.Order, v.front-len(movers), last.Critical, movers)
	l.Define(script.Property1)
	l.Say("Before, the critical job was at position %v. Now it is %v, at position %v, and the next interval starts with this u′.", step.WasCritical+1, script.Job(last.Order[last.Critical]), last.Critical+1)
	l.plot("The order changes at γ = "+words.Number(step.From), script.Graph{From: step.From, To: step.To})
	l.showOrder(last.Order, last.Critical, step.From)
}

// whereInBack asks for a job's place in the back part, of which one right one is given.
func (l *lesson) whereInBack(job int, back []int, place int) script.Question {
	b := l.In.Jobs[job].B
	why := l.Text("The back part is sorted by decreasing b. Put the job after those whose b is more than %v, and before those whose b is less.", b)
	return l.Choice(l.Text("The b of %v is %v. Where in the back part does it go?", script.Job(job), b), len(back)+1, place, func(i int) script.Option {
		option := script.Option{Label: "At the end", Why: why}
		if i < len(back) {
			option.Label = l.Text("Before %v (b %v)", script.Job(back[i]), l.In.Jobs[back[i]].B)
		}
		option.Right = (i == 0 || l.In.Jobs[back[i-1]].B >= b) && (i == len(back) || l.In.Jobs[back[i]].B <= b)
		return option
	})
}

// parts shows an order as its two parts, with its critical position or -1, and the jobs that have just moved.
func (l *lesson) parts(order []int, front, critical int, moved []int) {
	l.jobChips("Front part, by increasing a", order, 0, front, critical, moved)
	l.jobChips("Back part, by decreasing b", order, front, len(order), critical, moved)
}

// jobChips shows the positions of an order from one up to another.
func (l *lesson) jobChips(label string, order []int, from, to, critical int, moved []int) {
	const manyChips = 8
	hasMoved := func(job int) bool { return slices.Contains(moved, job) }
	l.Chips(label, to-from, func(i int) script.Chip {
		job := order[from+i]
		chip := l.Chip(job, from+i+1, "")
		chip.Critical = from+i == critical
		if len(order) <= manyChips { // more need the room
			chip.Detail = l.Text("a %v, b %v", l.In.Jobs[job].A, l.In.Jobs[job].B)
		}
		if hasMoved(job) {
			chip.Change = "moved"
		}
		return chip
	}, critical-from, slices.IndexFunc(order[from:to], hasMoved))
}
