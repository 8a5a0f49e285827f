// Package lesson works an instance out step by step, so that a student can then
// do one by hand. At fixed speeds that is the textbook rule for the shop (package
// fixed); otherwise it is the envelope and the choice of speeds (package speeds).
// Where those formulas do not hold, it is the rule at the speeds that the solver found.
// Package script holds what they write.
package lesson

import (
	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/fixed"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/lesson/speeds"
)

// MaxJobs is the most jobs that a lesson is made for.
const MaxJobs = 200

// New returns the lesson that leads to the solver's solution of an instance.
func New(in solver.Instance, solution solver.Solution) (_ *script.Script, err error) {
	w, method := script.NewWriter(in), ""
	if analysis.Fixed(in) || fixed.WhyNoFormula(in) != nil {
		method = fixed.At(w, solution).Write()
	} else if method, err = speeds.Write(w, solution); err != nil {
		return nil, err
	}
	times := analysis.NewTimes(in, solution)
	for _, caveat := range times.Caveats() {
		if caveat.Topic == analysis.Lateness { // without the reason, whose figures the lesson has not worked out
			caveat.Text = times.Lateness()
		}
		w.Add(script.Plain(caveat.Text))
	}
	return w.Finish(method, solution), nil
}
