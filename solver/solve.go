package solver

import (
	"fmt"

	"speedshop/solver/internal/article"
	"speedshop/solver/internal/parallel"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Solution is the best speeds and a shortest schedule at them.
type Solution struct {
	Setting
	// Envelope is empty if the instance has fixed times, or due times to keep.
	Envelope Envelope
	// Schedule holds A's operations, then B's, then the middle machine's, each in
	// the order of time. Zero work with no setup has no operation.
	Schedule []Operation
	// Proof is the lower bound that the schedule meets.
	Proof Bound
	// Search is nil unless the orders were searched: under OnTime if some job has a due
	// time, and where there is work on a middle machine.
	Search *Search
}

// Algorithm is a way to find the envelope. All give the same answer, but only
// Sweep covers reverse jobs, NoWait, KeepOrder, fixed times and pins.
type Algorithm uint8

const (
	Sweep      Algorithm = iota // O(n log n), the default
	Strusevich                  // O(n²)
	Ishii                       // O(n² log n)
)

// String returns "sweep", "strusevich" or "ishii".
func (a Algorithm) String() string { return nameOf(a, "sweep", "strusevich", "ishii") }

// ParseAlgorithm is the inverse of [Algorithm.String].
func ParseAlgorithm(name string) (Algorithm, error) {
	for a := Sweep; a <= Ishii; a++ {
		if a.String() == name {
			return a, nil
		}
	}
	return Sweep, unknownAlgorithm(name)
}

func unknownAlgorithm(name string) error {
	return fmt.Errorf("unknown algorithm %.40q: choose sweep, strusevich or ishii", name)
}

// Solve returns a globally optimal solution in O(n log n), and leaves its input
// unchanged. The error is an [*InputError], an [*InfeasibleError], a
// [*MiddleError] or [ErrNoWork], or says that the result does not fit a float64.
//
// Beyond what [Instance.Validate] finds, it is an InputError with the Field
// "route" if NoWait or KeepOrder meets a job that is not a flow job, and with the
// Field "no_wait" if the jobs pass the limit that [Instance.NoWait] states.
// Other routes and NoWait also refuse OnTime, setups, waits, ready times, pins and a
// middle machine, each by its own Field. The Field is "cost.c1" or "cost.c2" if that
// is 0 and the machine has no top speed. Under OnTime it is "due" for a due time that
// cannot be read, and "speeds.a.max" or "speeds.b.max" if some job must be late and
// that speed has no top.
//
// With fixed times, costs while busy or steps, a search finds the speeds. It ends
// on a proof, to about nine digits, after some tens of runs of Mitten's rule.
// With OnTime or a middle machine the problem is NP-hard, and [Solution.Search]
// says whether the solution is proved optimal.
func Solve(in Instance) (Solution, error) { return SolveWith(in, Sweep) }

// SolveWith is [Solve] by a chosen algorithm. If that does not cover the
// instance, the error is an [*InputError] with the Field "algorithm".
func SolveWith(in Instance, algorithm Algorithm) (Solution, error) {
	return solve(in, algorithm, article.Unobserved{}, nil)
}

// SolveWithProgress is [SolveWith] for a caller that shows progress. The two
// quadratic algorithms call report with the fraction of their work that is done,
// rising towards 1. They do so about once for each flow job and on the caller's
// goroutine, so report should return quickly. Sweep calls it only during a search of
// the orders, with the fraction of its Effort that is spent; a proof ends it sooner.
func SolveWithProgress(in Instance, algorithm Algorithm, report func(done float64)) (Solution, error) {
	return solve(in, algorithm, article.Unobserved{}, report)
}

// Trace is [SolveWith] by Strusevich's algorithm, calling listen after each step.
func Trace(in Instance, listen func(Step)) (Solution, error) {
	if listen == nil {
		return SolveWith(in, Strusevich)
	}
	return solve(in, Strusevich, &tracer{listen: listen}, nil)
}

func solve(in Instance, algorithm Algorithm, observer article.Observer, progress func(float64)) (Solution, error) {
	// Clearing a large schedule's memory is slow, and needs none of the results.
	operations := parallel.Ahead(len(in.Jobs), in.emptySchedule)
	p, err := in.prepare()
	if err != nil {
		return Solution{}, err
	}
	if err := p.checkAlgorithm(algorithm); err != nil {
		return Solution{}, err
	}
	p.progress = progress
	if p.searched() {
		return p.search(speeds.AnyRatio)
	}
	envelope, best, err := p.bestSpeeds(algorithm, observer)
	if err != nil {
		return Solution{}, err
	}
	solution, err := p.schedule(shop.Speeds{A: best.SpeedA, B: best.SpeedB}, operations)
	if err != nil {
		return Solution{}, err
	}
	solution.Envelope = envelope
	return solution, nil
}

// bestSpeeds finds the envelope, if there is one, and the best speeds.
func (p *problem) bestSpeeds(algorithm Algorithm, observer article.Observer) (e Envelope, best Setting, err error) {
	switch {
	case p.mitten != nil && p.in.HasFixedTimes():
		best, err = p.in.bestOn(p.terms, p.mitten, speeds.AnyRatio)
		return nil, best, err
	case p.mitten != nil:
		e = envelopeOfMax(p.mitten.Envelope())
		best, err = e.Best(p.in)
		return e, best, err
	case algorithm == Sweep:
		bounds, err := p.shop.Envelope()
		if err != nil {
			return nil, best, invalid("no_wait", "%v", err) // only that shop has a limit
		}
		e = envelopeOfMax(bounds)
	default:
		run := article.Run{Jobs: p.routes, Search: speeds.NewSearch(p.terms), Progress: p.progress}
		e = envelopeByArticle(&run, algorithm, observer)
		// The article's own search knows no steps, and does not say why it fails.
		if found := run.Search.Best(); p.terms.Plain() && found.Fits() {
			return e, settingOf(found), nil
		}
	}
	best, err = p.in.bestOn(p.terms, e.surface(), speeds.AnyRatio)
	return e, best, err
}

func envelopeByArticle(run *article.Run, algorithm Algorithm, observer article.Observer) Envelope {
	if algorithm == Ishii {
		return envelopeOf(run.Ishii())
	}
	return envelopeOf(run.Strusevich(observer))
}
