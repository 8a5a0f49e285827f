package solver

import (
	"speedshop/solver/internal/article"
	"speedshop/solver/internal/mixed"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/speeds"
)

// CountOperations finds the envelope of some flow and open jobs by an algorithm,
// and counts the operations as it goes. One operation is a comparison, or a visit
// to a job or a line in a loop. The count is the same on every machine. It leaves
// out what all three algorithms share, such as checking the jobs and adding up their work.
//
// Unless examine is nil, it is called for each path of the flow jobs whose line
// the algorithm works out, with the range of γ for which it does. Strusevich and
// Ishii go from interval to interval, and within each along Johnson's order. Sweep
// goes through the ratios twice: for that order's front part, and for its back part.
func CountOperations(jobs []Job, algorithm Algorithm, examine func(path Piece)) (envelope Envelope, operations int, err error) {
	p, err := Instance{Jobs: jobs, Cost: DefaultCost()}.prepare()
	if err != nil {
		return nil, 0, err
	}
	if algorithm > Ishii {
		return nil, 0, unknownAlgorithm(algorithm.String())
	}
	if p.checkAlgorithm(Strusevich) != nil {
		return nil, 0, invalid("jobs", "must be flow and open jobs with no setups, waits or pins for operations to be counted")
	}
	report := func(line *piecewise.Line, from, to float64) {
		if line.Bound.Kind == piecewise.FlowJob && from < to {
			examine(pieceOf(line.Piece(from, to)))
		}
	}
	if algorithm == Sweep {
		bounds, count := mixed.Shop(p.routes).Counted()
		for _, bound := range bounds {
			for i := 0; examine != nil && i < len(bound); i++ {
				report(&bound[i].Line, bound[i].From, bound.End(i))
			}
		}
		return envelopeOfMax(bounds), count + bounds.Segments(), nil // merging them visits each
	}
	run := article.Run{Jobs: p.routes, Search: speeds.NewSearch(p.terms)}
	if examine != nil {
		run.Examine = func(lines []piecewise.Line, from, to float64) {
			for i := range lines {
				report(&lines[i], from, to)
			}
		}
	}
	envelope = envelopeByArticle(&run, algorithm, article.Unobserved{})
	return envelope, run.Operations, nil
}
