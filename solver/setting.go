package solver

import (
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/speeds"
)

// Setting is a speed for each machine, with the least makespan and the costs
// that follow. A machine with no work gets its lowest allowed speed, which may
// be 0.
type Setting struct {
	SpeedA, SpeedB float64
	Makespan       float64
	Cost           Costs
}

// Costs holds the three terms of the objective. A and B include the cost while busy.
type Costs struct{ Time, A, B float64 }

// Total returns the whole objective.
func (c Costs) Total() float64 { return c.Time + c.A + c.B }

// Running returns the cost of the two machines' speeds.
func (c Costs) Running() float64 { return c.A + c.B }

// Objective returns what the instance's goal minimises: the running cost under
// a deadline, the makespan under a budget, otherwise the total cost.
func (in Instance) Objective(s Setting) float64 {
	switch {
	case in.Deadline != 0:
		return s.Cost.Running()
	case in.Budget != 0:
		return s.Makespan
	}
	return s.Cost.Total()
}

// ThriftiestSpeed returns the allowed speed at which machine A or B costs least,
// where its cost while busy makes a slower run cost more and end later. It is 0 if
// slower is cheaper down to the lowest allowed speed, and +Inf if faster is always
// cheaper. Compare it with a solution's speed to about nine digits.
func (in Instance) ThriftiestSpeed(m Machine) float64 {
	var workA, workB piecewise.Sum
	for i := range in.Jobs {
		workA, workB = workA.Add(in.Jobs[i].A), workB.Add(in.Jobs[i].B)
	}
	terms := in.terms(workA.Value(), workB.Value())
	a, b := terms.Machines()
	return [...]float64{a.Thriftiest(), b.Thriftiest(), 0}[min(m, MachineMiddle)]
}

// Best returns the globally optimal speeds for the costs, limits and goal of an
// instance whose jobs and rules gave this envelope. It does not read in.Jobs:
// the work that [Cost.PerWork] needs shows at the envelope's two ends.
//
// An instance with fixed times, or with due times to keep, has the empty envelope.
// Best then searches from in.Jobs, which takes as long as [Solve].
func (e Envelope) Best(in Instance) (Setting, error) { return e.best(in, speeds.AnyRatio) }

// BestAt is like [Envelope.Best], for speeds with the given ratio vB/vA. With
// steps on both machines, as with levels, most ratios have no allowed speeds.
func (e Envelope) BestAt(in Instance, ratio float64) (Setting, error) {
	if ratio == 0 {
		return Setting{}, speeds.ErrRatio
	}
	return e.best(in, ratio)
}

func (e Envelope) best(in Instance, ratio float64) (Setting, error) {
	if len(e) > 0 && !in.keepsDueTimes() {
		if err := in.validateTerms(); err != nil {
			return Setting{}, err
		}
		// a(N) and b(N) show at T's two ends.
		return in.bestOn(in.terms(e[len(e)-1].Slope, e[0].Intercept), e.surface(), ratio)
	}
	p, err := in.withoutEnvelope()
	if err != nil {
		return Setting{}, err
	}
	if p.searched() {
		solution, err := p.search(ratio)
		return solution.Setting, err
	}
	return in.bestOn(p.terms, p.mitten, ratio)
}

// bestOn searches a surface for the best speeds.
func (in Instance) bestOn(terms speeds.Terms, surface speeds.Surface, ratio float64) (Setting, error) {
	best, err := terms.Best(surface, ratio)
	if err != nil {
		return Setting{}, in.explained(err, terms, surface)
	}
	return settingOf(best), nil
}

// terms returns what the choice of speeds needs to know of an instance with the
// given work on each machine. To it, a cost per unit of work is only a cost with
// other constants.
func (in Instance) terms(workA, workB float64) speeds.Terms {
	c := in.Cost
	if c.PerWork {
		c.C1, c.C2 = c.C1*workA, c.C2*workB
	}
	return speeds.Terms{
		C0: c.C0, C1: c.C1, C2: c.C2, Q1: c.Q1, Q2: c.Q2,
		BusyA: c.BusyA, BusyB: c.BusyB, WorkA: workA, WorkB: workB,
		LimitsA: in.SpeedsA.limits(), LimitsB: in.SpeedsB.limits(),
		Deadline: in.Deadline, Budget: in.Budget,
	}
}

func (s Speeds) limits() speeds.Limits {
	return speeds.Limits{Min: s.Min, Max: s.Max, Levels: s.Levels, Step: s.Step}
}

func settingOf(s speeds.Setting) Setting {
	return Setting{s.SpeedA, s.SpeedB, s.Makespan, Costs{s.CostTime, s.CostA, s.CostB}}
}

func (e Envelope) surface() speeds.Surface { return speeds.Wedges{Envelope: searchable(e)} }

// searchable shows an envelope to the choice of speeds.
type searchable Envelope

func (e searchable) Len() int { return len(e) }

func (e searchable) Piece(i int) piecewise.Piece {
	return piecewise.Piece{From: e[i].From, To: e[i].To, Slope: e[i].Slope, Intercept: e[i].Intercept}
}
