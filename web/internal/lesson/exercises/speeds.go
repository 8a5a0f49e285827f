package exercises

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

// Speeds is the kind of exercise in which the speeds are to be chosen. Its cost has
// no powers, so that the best speeds on a piece are two square roots.
const Speeds = "speeds"

// MostJobsForSpeeds is as many as have an envelope that can be found by hand.
const MostJobsForSpeeds = 4

// trySpeeds sets costs under which the best speeds are small whole numbers, if the jobs allow any.
func trySpeeds(r *rand.Rand, in solver.Instance, ties bool) (sheet Sheet, ok bool) {
	const mostPieces, topSpeed, mostTimeCost, mostSpeedCost = 4, 5, 12, 60
	in.SpeedsA, in.SpeedsB = solver.Speeds{}, solver.Speeds{}
	free, err := solver.Solve(in)
	sharesRatio := len(moveRatios(in.Jobs)) < len(in.Jobs)
	if err != nil || sharesRatio != ties || len(free.Envelope) > mostPieces {
		return sheet, false
	}
	for _, pair := range r.Perm(topSpeed * topSpeed) {
		vA, vB := 1+pair/topSpeed, 1+pair%topSpeed
		piece := free.Envelope[free.Envelope.Find(float64(vB)/float64(vA))]
		slope, intercept := int(math.Round(piece.Slope)), int(math.Round(piece.Intercept))
		// The cost is least at vA² = c0·slope/c1 and vB² = c0·intercept/c2.
		c0 := 1
		for c0*slope%(vA*vA) != 0 || c0*intercept%(vB*vB) != 0 {
			c0++
		}
		c1, c2 := c0*slope/(vA*vA), c0*intercept/(vB*vB)
		wholeMakespan := (slope*vB+intercept*vA)%(vA*vB) == 0
		if vA == vB || !wholeMakespan || c0 > mostTimeCost || max(c1, c2) > mostSpeedCost {
			continue
		}
		in.Cost = solver.Cost{C0: float64(c0), C1: float64(c1), C2: float64(c2), Q1: 1, Q2: 1}
		if winsClearly(piece, free.Envelope, in.Cost) {
			best, err := solver.Solve(in)
			w := script.NewWriter(in)
			return Sheet{in, w.RulesText() + " " + speedsRules(in.Cost), w.JobTable(true), speedsTasks, speedsAnswers(in, best)}, err == nil
		}
	}
	return sheet, false
}

// moveRatios returns the different ratios b/a, rising.
func moveRatios(jobs []solver.Job) (ratios []float64) {
	for _, job := range jobs {
		ratios = append(ratios, job.B/job.A)
	}
	slices.Sort(ratios)
	return slices.Compact(ratios)
}

// winsClearly reports whether every other piece costs more, by enough to show in three or four digits.
func winsClearly(winner solver.Piece, envelope solver.Envelope, c solver.Cost) bool {
	least := func(p solver.Piece) float64 {
		ratio := min(max(math.Sqrt(c.C1*p.Intercept/(c.C2*p.Slope)), p.From), p.To)
		return 2 * math.Sqrt(c.C0*p.At(ratio)*(c.C1/ratio+c.C2))
	}
	return !slices.ContainsFunc(envelope, func(p solver.Piece) bool { return p != winner && least(p) < 1.002*least(winner) })
}

func speedsRules(c solver.Cost) string {
	cost := strings.ReplaceAll(fmt.Sprintf(" %g·makespan + %g·vA + %g·vB.", c.C0, c.C1, c.C2), " 1·", " ")
	return "You choose the speeds vA and vB of the two machines. The table gives each job’s work. Its time on a machine is that work divided by the speed. " +
		"The makespan is the time at which the last job ends. The total cost is" + cost
}

var speedsTasks = []string{
	"Let γ = vB/vA. At which values of γ does a job take as long on A as on B? Only there can Johnson’s order change.",
	"Find the envelope T(γ): the shortest makespan when vB = 1. Give each of its pieces αγ + β with its range of γ, and draw it.",
	"Find the speeds with the least total cost. On a piece, the makespan is α/vA + β/vB.",
	"Give a best order at these speeds, its makespan and the total cost.",
}

var speedsHeads = []string{"Exercise", "1. Values of γ", "2. Envelope", "3. Speeds", "4. Order, makespan, cost"}

func speedsAnswers(in solver.Instance, best solver.Solution) []string {
	var ratios, pieces []string
	for _, ratio := range moveRatios(in.Jobs) {
		ratios = append(ratios, fraction(ratio))
	}
	for i, piece := range best.Envelope {
		line := words.Line(piece.Slope, piece.Intercept)
		if i+1 < len(best.Envelope) {
			line += " up to " + fraction(piece.To)
		}
		pieces = append(pieces, line)
	}
	order := words.Sequence(in, analysis.Sequence(in, best), 100)
	return []string{strings.Join(ratios, ", "), strings.Join(pieces, ", then "), "vA = " + words.Number(best.SpeedA) + ", vB = " + words.Number(best.SpeedB),
		order + "; " + words.Number(best.Makespan) + "; " + words.Number(best.Cost.Total())}
}

// fraction writes a quotient of two small whole numbers in its lowest terms.
func fraction(x float64) string {
	below := 1.0
	for math.Abs(x*below-math.Round(x*below)) > 1e-9 {
		below++
	}
	return strings.TrimSuffix(fmt.Sprintf("%.0f/%.0f", x*below, below), "/1")
}
