// Package speeds writes the lessons in which speeds are chosen: first the
// envelope, by Strusevich's algorithm or from a shop's bounds, and then the best
// speeds on its pieces. Orders, lines, tests and results are the solver's own;
// the lesson adds the arithmetic that leads to them.
package speeds

import (
	"math"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

const machineA, machineB = solver.MachineA, solver.MachineB

// unbounded is the right end of the last piece.
const unbounded = math.MaxFloat64

// lesson is a lesson as far as it has been written.
type lesson struct {
	*script.Writer
	solution solver.Solution
	work     [2]float64  // all work on each machine
	cost     solver.Cost // with c₁ and c₂ times that work, where costs are per unit of work

	// What has been found so far, which every later chart shows too.
	known solver.Envelope
	moves []script.Move
}

// Write writes the lesson that ends on a solution, and returns its method's name.
func Write(w *script.Writer, solution solver.Solution) (method string, err error) {
	l := &lesson{Writer: w, solution: solution, cost: w.In.Cost}
	l.Chapter("Problem")
	l.introduce()
	var intervals []candidate
	switch {
	case !analysis.HasRatio(solution.Envelope):
		method = "The speed of one machine"
	case w.In.NoWait || w.In.KeepOrder || model.HasRoute(w.In, solver.Reverse):
		method = "Choosing the speeds"
		l.introduceRatio()
		l.Chapter("Envelope")
		l.bounds()
	default:
		method = "Strusevich’s algorithm"
		l.introduceRatio()
		l.Chapter("One ratio")
		line, err := l.tryOneRatio()
		if err != nil {
			return "", err
		}
		l.Chapter("Envelope")
		l.introduceAlgorithm(line)
		if intervals, err = l.strusevich(); err != nil {
			return "", err
		}
	}
	l.Chapter("Speeds")
	l.known = solution.Envelope
	switch {
	case !analysis.HasRatio(solution.Envelope):
		l.oneMachine()
	case analysis.Discrete(l.In):
		l.tryLevels()
	case analysis.Limited(l.In): // the article's bisection knows no limits
		l.applyLimits(l.freeSpeeds(nil))
	default:
		l.freeSpeeds(intervals)
	}
	l.Chapter("Schedule")
	l.conclude()
	return method, nil
}

func (l *lesson) introduce() {
	l.Step("The jobs and their work")
	l.Jobs()
	l.Say("At speed v, a job’s time on a machine is its work ÷ v.")
	var work [2][]float64
	for _, job := range l.In.Jobs {
		work[machineA], work[machineB] = append(work[machineA], job.A), append(work[machineB], job.B)
	}
	l.work = [2]float64{l.Total(l.Text("All work on {A}"), work[machineA]), l.Total(l.Text("All work on {B}"), work[machineB])}
	l.showAt("For comparison: the shortest schedule at speed 1", 1, 1)

	l.Step("The goal")
	l.Say("A faster machine ends the work sooner, but costs more to run. The task is to choose both speeds, and the order of the jobs.")
	l.Define(script.Makespan, script.RunningCost)
	l.Add(script.Formula{Name: l.general().running, Rule: l.general().runningCost()})
	l.stateGoal()
	l.stateLimits()
	l.showAt("For comparison: the shortest schedule at speed 1", 1, 1)
}

func (l *lesson) stateGoal() {
	in, cost := l.In, l.In.Cost
	constants := l.Text("c₁ = %v, c₂ = %v and q₂ = %v", cost.C1, cost.C2, cost.Q2)
	switch {
	case in.Deadline != 0:
		l.Say("The goal is the lowest running cost for which the makespan is at most the deadline, %v. Here %v.", in.Deadline, constants)
	case in.Budget != 0:
		l.Say("The goal is the shortest makespan with a running cost of at most the budget, %v. Here %v.", in.Budget, constants)
	default:
		s := l.general()
		l.Say("Time costs money too. The goal is the lowest sum of both costs:")
		l.Add(script.Formula{Name: s.total, Rule: s.totalCost(s.makespan, s.running)})
		l.Say("Here c₀ = %v, q₁ = %v, %v.", cost.C0, cost.Q1, constants)
	}
	if cost.PerWork {
		l.Say("These costs are per unit of work, so each constant is multiplied by all the work on its machine. From here on, c₁ and c₂ stand for the products.")
		l.cost.C1, l.cost.C2 = cost.C1*l.work[machineA], cost.C2*l.work[machineB]
		l.Derive(l.general().c1, formula.Product(cost.C1, l.work[machineA]))
		l.Derive(l.general().c2, formula.Product(cost.C2, l.work[machineB]))
	}
}

func (l *lesson) stateLimits() {
	for _, m := range [...]solver.Machine{machineA, machineB} {
		switch allowed := model.Speeds(l.In, m); {
		case l.levels(m) != nil:
			var levels []string
			for _, level := range l.levels(m) {
				levels = append(levels, words.Number(level))
			}
			l.Say("%v can only run at speed %v.", l.Machine(m), strings.Join(levels, " or "))
		case allowed.Min > 0 && allowed.Max > 0:
			l.Say("The speed of %v must be between %v and %v.", l.Machine(m), allowed.Min, allowed.Max)
		case allowed.Min > 0:
			l.Say("The speed of %v must be at least %v.", l.Machine(m), allowed.Min)
		case allowed.Max > 0:
			l.Say("The speed of %v must be at most %v.", l.Machine(m), allowed.Max)
		}
	}
}

func (l *lesson) introduceRatio() {
	l.Step("One number decides the order")
	l.Say("Doubling both speeds halves every time and changes no order. So the best order depends only on how fast one machine is compared with the other.")
	l.Define(script.Ratio)
	l.Say("Let {B} run at speed 1 for now. Then {A} runs at 1 ÷ γ, so a job takes γ·a on {A} and b on {B}.")
	l.showAtRatio(1)
	l.Withhold()
}

func (l *lesson) conclude() {
	best, shop := l.solution.Setting, fixed.At(l.Writer, l.solution)
	l.Step("From work to time")
	l.Say("The best speeds are vA = %v and vB = %v, with a %v of %v. It remains to schedule the jobs at these speeds.", best.SpeedA, best.SpeedB, l.goal(), l.In.Objective(best))
	shop.WriteSchedule()
	l.Step("The answer")
	l.Add(script.Plain(words.Answer(l.In, best)))
	shop.Prove()
	if analysis.HasRatio(l.solution.Envelope) {
		l.plot("The whole envelope, and the best speeds on it", script.Graph{HasCost: true, Best: best})
	}
}

// bestExample returns the first of the rows with the most important merits.
// merits lists which a row has, the most important first.
func bestExample(rows int, merits func(row int) []bool) (best int) {
	for row := range rows {
		own, leading := merits(row), merits(best)
		for len(own) > 1 && own[0] == leading[0] {
			own, leading = own[1:], leading[1:]
		}
		if own[0] && !leading[0] {
			best = row
		}
	}
	return best
}

// plot gives the step a chart: what is known by now, and what the step adds.
func (l *lesson) plot(caption string, step script.Graph) {
	step.Caption, step.Known, step.Moves = caption, l.known, l.moves
	l.Plot(step)
}

func (l *lesson) goal() string { return words.Goal(l.In) }

// span says where a range of γ lies.
func (l *lesson) span(from, to float64) string {
	if to == unbounded {
		return l.Text("from γ = %v on", from)
	}
	return l.Text("from γ = %v to %v", from, to)
}

// rangeCell heads the row of a range of γ.
func (l *lesson) rangeCell(from, to float64) script.Cell {
	if to == unbounded {
		return script.Cell{Text: l.Text("from %v on", from)}
	}
	return script.Cell{Text: l.Text("%v to %v", from, to)}
}

// boundName names the bound behind a line, as in "It is the …".
func (l *lesson) boundName(b solver.Bound) script.Prose {
	switch b.Kind {
	case solver.LoadA:
		return l.Prose("load of {A}")
	case solver.LoadB:
		return l.Prose("load of {B}")
	case solver.OpenJob:
		return l.Prose("length of %v", script.Job(b.Job))
	case solver.EitherWay:
		return l.Prose("better route of %v", script.Job(b.Job))
	case solver.NoWaitOrder:
		return l.Prose("order without waiting")
	}
	return l.Prose("path through %v", script.Job(b.Job))
}

// boundCell names a bound in a table.
func (l *lesson) boundCell(b solver.Bound) script.Cell {
	return script.Cell{Text: words.Capital(l.boundName(b).String()), HasJob: b.Job != script.NoJob, Job: b.Job}
}

func line(p solver.Piece) string { return words.Line(p.Slope, p.Intercept) }

func sameLine(p, q solver.Piece) bool {
	return formula.Tie(p.Slope, q.Slope) && formula.Tie(p.Intercept, q.Intercept)
}

// lineAt returns the arithmetic of a line's value at a ratio.
func lineAt(p solver.Piece, ratio float64) formula.Expr {
	switch {
	case p.Slope == 0:
		return formula.Number(p.Intercept)
	case p.Intercept == 0:
		return formula.Product(p.Slope, ratio)
	}
	return formula.Sum(formula.Product(p.Slope, ratio), formula.Number(p.Intercept))
}

// valueAt returns a line's value at a ratio, with its arithmetic.
func valueAt(p solver.Piece, ratio float64) script.Cell {
	return script.Worked(p.At(ratio), lineAt(p, ratio))
}

// crossing returns the arithmetic of the γ at which two lines cross.
func crossing(flat, steep solver.Piece) formula.Expr {
	if flat.Slope > steep.Slope {
		flat, steep = steep, flat
	}
	return formula.Quotient(formula.Difference(flat.Intercept, steep.Intercept), formula.Difference(steep.Slope, flat.Slope))
}

// writeCrossing shows where one piece ends and the next begins, and may ask for it first.
func (l *lesson) writeCrossing(before, after solver.Piece, ask bool) {
	if ask {
		l.Ask(l.Text("At which γ does %v cross %v?", line(after), line(before)), script.Field{Name: "ratio", Value: after.From,
			Hint:     "Set the two lines equal: γ is the difference of their intercepts divided by the difference of their slopes.",
			Mistakes: []script.Mistake{{Value: 1 / after.From, Why: "That is the fraction upside down: the intercepts go on top."}}})
	}
	l.Formula(l.Text("%v crosses %v at γ", line(after), line(before)), crossing(before, after), after.From)
}

// showAt pictures all jobs at a setting's speeds.
func (l *lesson) showAt(caption string, speedA, speedB float64) {
	in := l.In
	l.Show(caption, func() solver.Solution {
		s, _ := solver.Schedule(in, speedA, speedB) // what does not fit a float64 is not drawn
		return s
	})
}

// showAtRatio pictures all jobs at a ratio, with B at speed 1.
func (l *lesson) showAtRatio(ratio float64) {
	l.showAt(l.Text("All jobs at γ = %v, with {B} at speed 1", ratio), 1/ratio, 1)
}

// roundRatioIn returns a ratio of few digits that lies well within a range.
func roundRatioIn(from, to float64) float64 {
	if to == unbounded {
		to = max(2*from, from+1)
	}
	middle := from + (to-from)/2
	for digits := 1; digits < 7; digits++ {
		if round := words.Round(middle, digits); math.Abs(round-middle) < 0.4*(to-from) {
			return round
		}
	}
	return middle
}
