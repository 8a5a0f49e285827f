package speeds

import (
	"cmp"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/model"
)

// levels returns the few speeds that a machine can have, rising, or nil if it has a range. A fixed speed is one level.
func (l *lesson) levels(m solver.Machine) []float64 {
	return slices.Compact(slices.Sorted(slices.Values(model.Levels(model.Speeds(l.In, m)))))
}

// allows reports whether a machine may run at a speed.
func (l *lesson) allows(m solver.Machine, speed float64) bool {
	return model.Feasible(solver.Instance{SpeedsA: model.Speeds(l.In, m)}, solver.Setting{SpeedA: speed})
}

// nearby holds the factors by which a speed is changed to check it.
var nearby = [2]float64{0.95, 1.05}

// neighbours returns the speeds just below and just above an allowed one.
func (l *lesson) neighbours(m solver.Machine, speed float64) (speeds []formula.Expr) {
	levels := l.levels(m)
	if levels == nil {
		return []formula.Expr{formula.Product(nearby[0], speed), formula.Product(nearby[1], speed)}
	}
	own := slices.Index(levels, speed)
	for i, level := range levels {
		if i == own-1 || i == own+1 {
			speeds = append(speeds, formula.Number(level))
		}
	}
	return speeds
}

// pair is a speed, or another quantity, for each machine.
type pair [2]formula.Expr

func pairOf(s solver.Setting) pair { return pair{formula.Number(s.SpeedA), formula.Number(s.SpeedB)} }

// applyLimits goes from the best speeds with no limits to the best that are allowed.
func (l *lesson) applyLimits(free solver.Setting) {
	best, allowed := l.solution.Setting, true
	l.Step("Now apply the speed limits")
	l.stateLimits()
	for m, speed := range pairOf(free) {
		if free.Makespan > 0 && !l.allows(solver.Machine(m), speed.Value()) {
			allowed = false
			l.Say("So speed %v is not allowed for %v.", speed, l.Machine(solver.Machine(m)))
		}
	}
	if allowed && formula.Tie(free.SpeedA, best.SpeedA) {
		l.Say("The speeds that we found, %v and %v, are allowed. So the limits change nothing.", best.SpeedA, best.SpeedB)
		l.plot("The cost curve within the limits", script.Graph{HasCost: true, Best: best})
		return
	}
	l.Say("On a piece whose best speeds are not allowed, the best allowed speeds have a machine at a limit. Speedshop searches every piece in this way. The search gives vA = %v and vB = %v.", best.SpeedA, best.SpeedB)
	for m, speed := range pairOf(best) {
		switch name, own := l.Machine(solver.Machine(m)), model.Speeds(l.In, solver.Machine(m)); {
		case len(model.Levels(own)) > 0:
			l.Say("%v runs at one of the speeds that it can have.", name)
		case formula.Tie(speed.Value(), own.Max):
			l.Say("The upper limit of %v is binding: it runs at its highest speed.", name)
		case formula.Tie(speed.Value(), own.Min):
			l.Say("The lower limit of %v is binding: it runs at its lowest speed.", name)
		}
	}
	l.writeBest()
	l.plot("The cost curve within the limits", script.Graph{HasCost: true, Local: free, Best: best})

	l.Step("Check the speeds nearby")
	l.Say("Make each machine a little slower and a little faster. Try the factors %v and %v, or the next speed on a machine that has only a few.", nearby[0], nearby[1])
	pairs := []pair{pairOf(best)}
	for m, speed := range pairOf(best) {
		for _, neighbour := range l.neighbours(solver.Machine(m), speed.Value()) {
			pairs = append(pairs, pairOf(best))
			pairs[len(pairs)-1][m] = neighbour
		}
	}
	l.comparePairs(pairs)
	l.Say("No allowed row has a lower %v than the first. This checks the speeds nearby, and the search has checked all others.", l.goal())
	l.plot("The cost curve within the limits", script.Graph{HasCost: true, Best: best})
}

// tryLevels chooses between the levels of both machines, by trying every pair.
func (l *lesson) tryLevels() {
	var pairs []pair
	graph := script.Graph{HasCost: true, Best: l.solution.Setting}
	for _, p := range analysis.Pairs(l.In, l.known) {
		pairs, graph.Landmarks = append(pairs, pairOf(p.Setting)), append(graph.Landmarks, analysis.Ratio(p.Setting))
	}
	l.Step("Try every pair of speeds")
	l.Say("Both machines have only a few speeds, so we can try every pair. Its ratio γ tells on which piece T = αγ + β it is, and its makespan is α ÷ vA + β ÷ vB.")
	l.comparePairs(pairs)
	l.Say("The best pair is vA = %v and vB = %v.", l.solution.SpeedA, l.solution.SpeedB)
	l.writeBest()
	l.plot("The pairs of speeds", graph)
}

// pieceAt returns the piece on which a setting lies. Where only one machine has work, that is its load.
func (l *lesson) pieceAt(s solver.Setting) solver.Piece {
	if e := l.solution.Envelope; analysis.HasRatio(e) {
		return e[e.Find(analysis.Ratio(s))]
	}
	return solver.Piece{Slope: l.work[machineA], Intercept: l.work[machineB]}
}

// writeBest works out the makespan and the costs of the solution's speeds.
func (l *lesson) writeBest() {
	p := l.pieceAt(l.solution.Setting)
	s := l.at(p, l.solution.Setting)
	l.Derive(s.gamma, formula.Quotient(s.vB, s.vA))
	l.Say("That is on the piece T = %v.", line(p))
	l.writeOutcome(s, s.length())
	l.showAt("All jobs at these speeds", l.solution.SpeedA, l.solution.SpeedB)
}

// comparePairs shows what some pairs of speeds give, and asks for the best. The solution's is among them.
func (l *lesson) comparePairs(pairs []pair) {
	costHead := "Running cost"
	if model.TimeCosts(l.In) {
		costHead = "Total cost"
	}
	rows, options, taken := make([]script.Row, len(pairs)), make([]script.Option, len(pairs)), 0
	for i, p := range pairs {
		vA, vB := p[machineA].Value(), p[machineB].Value()
		if vA == l.solution.SpeedA && vB == l.solution.SpeedB {
			taken = i
		}
		setting, fault := l.outcome(vA, vB)
		s := l.at(l.pieceAt(setting), setting)
		cost := script.Worked(setting.Cost.Running(), s.runningCost())
		if model.TimeCosts(l.In) {
			cost = script.Worked(setting.Cost.Total(), s.totalCost(s.makespan, s.runningCost()))
		}
		rows[i].Cells = []script.Cell{script.Worked(vA, p[machineA]), script.Worked(vB, p[machineB]), script.Worked(setting.Makespan, s.length()), cost, {Text: cmp.Or(fault, "yes")}}
		if setting.Makespan == 0 {
			rows[i].Cells = append(rows[i].Cells[:2], script.Cell{Text: "cannot be computed"})
		}
		options[i] = script.Option{Label: l.Text("%v and %v", vA, vB), Right: fault == "" && formula.Tie(l.In.Objective(setting), l.In.Objective(l.solution.Setting)),
			Why: l.Text("The best row is allowed, and has the lowest %v of those that are.", l.goal())}
	}
	l.Excerpt("", []string{"vA", "vB", "Makespan", costHead, "Allowed?"}, len(rows), func(i int) script.Row { return rows[i] }, taken)
	l.Choose("Which speeds are the best?", len(pairs), taken, func(i int) script.Option { return options[i] })
}

// outcome returns the solver's figures for two speeds, and why they are not allowed, if
// they are not. Figures that do not fit a float64 give no setting.
func (l *lesson) outcome(speedA, speedB float64) (s solver.Setting, fault string) {
	in := l.In
	in.SpeedsA, in.SpeedsB = solver.Speeds{Min: speedA, Max: speedA}, solver.Speeds{Min: speedB, Max: speedB}
	in.Deadline, in.Budget = 0, 0
	s, _ = l.solution.Envelope.Best(in)
	switch {
	case !l.allows(machineA, speedA) || !l.allows(machineB, speedB):
		fault = "no: speed limit"
	case model.Feasible(l.In, s):
	case l.In.Deadline != 0:
		fault = "no: deadline"
	default:
		fault = "no: budget"
	}
	return s, fault
}

// oneMachine chooses the speed of the only machine that has work.
func (l *lesson) oneMachine() {
	busy, best := machineA, l.solution.Setting
	if l.work[machineA] == 0 {
		busy = machineB
	}
	s, speeds := l.at(l.pieceAt(best), best), pairOf(best)
	idle, work, c := 1-busy, pair{s.alpha, s.beta}[busy], pair{s.c1, s.c2}
	l.Step("Only one machine has work")
	l.Say("%v has no work, so it keeps its lowest allowed speed, %v. Call the work on the other machine %v. In any order, the makespan is that work ÷ its speed.", l.Machine(idle), speeds[idle], work)
	if levels := l.levels(busy); levels != nil {
		pairs := slices.Repeat([]pair{speeds}, len(levels))
		for i, level := range levels {
			pairs[i][busy] = formula.Number(level)
		}
		l.comparePairs(pairs)
		l.Say("The best speeds are vA = %v and vB = %v.", best.SpeedA, best.SpeedB)
	} else {
		if idleCost := [...]float64{best.Cost.A, best.Cost.B}[idle]; idleCost > 0 {
			s.budget = formula.Difference(s.budget, formula.Product(c[idle], formula.Power(pair{s.vA, s.vB}[idle], s.q2)))
		}
		rule := s.speed(l.In, work, c[busy])
		l.Say("With no limits, the best speed for the goal is:")
		l.Derive(formula.Variable("v", busy.String(), rule.Value()), rule)
		if !l.allows(busy, rule.Value()) {
			l.Say("The nearest speed that is allowed is %v.", speeds[busy])
		}
	}
	l.writeOutcome(s, s.length())
	l.showAt("All jobs at this speed", best.SpeedA, best.SpeedB)
}
