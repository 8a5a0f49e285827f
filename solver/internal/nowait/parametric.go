package nowait

import (
	"errors"
	"slices"

	"speedshop/solver/internal/piecewise"
)

// ErrTooSlow is the error for jobs whose envelope would take more steps than the
// limit allows. It continues a sentence that starts with the name of the rule.
var ErrTooSlow = errors.New("would take too long to solve exactly for these jobs: use fewer jobs, keep their order, or allow waiting")

// stepsPerJob limits the search, for which no near-linear bound is proved. A step
// is one look at one exchange in one range of ratios.
const stepsPerJob = 1000

// treeSearch finds the least spanning tree at every ratio. It halves the range of
// ratios again and again. In each part it contracts the edges that are in the tree
// throughout and drops those that never are, so that the graph shrinks with the
// range.
type treeSearch struct {
	shop  *Shop
	total *changes
	top   float64 // a ratio above every corner, which stands for all higher ones
	steps int     // that are left
}

// Envelope returns the least makespan of any order at every ratio, or
// [ErrTooSlow].
func (s *Shop) Envelope() (piecewise.Max, error) {
	total := newChanges(len(s.a))
	for rank := range s.a {
		total.addLarger(s.a[rank], s.b[rank])
	}
	// No corner is above the largest b over the least a that is not 0.
	top := 1.0
	if i := slices.IndexFunc(s.a, func(a float64) bool { return a > 0 }); i >= 0 {
		top += 2 * s.b[len(s.b)-1] / s.a[i]
	}
	search := treeSearch{s, total, top, s.stepLimit}
	search.explore(s.cycles, 0, top)
	if search.steps < 0 {
		return nil, ErrTooSlow
	}
	return piecewise.Max{total.polyline()}, nil
}

// explore adds the weight of a graph's least tree between two ratios.
func (t *treeSearch) explore(whole graph, from, to float64) {
	if t.steps -= len(whole.edges); t.steps < 0 {
		return
	}
	g := t.withoutFreeEdges(whole, from, to)
	middle, bent := t.middleCorner(g, from, to)
	// Settling takes several sorts, which are not worth it while the graph
	// shrinks anyway.
	stalled := 4*len(g.edges) > 3*len(whole.edges) && to-from < t.top
	if !g.isTree() && stalled {
		g = t.settle(g, from, middle, to)
		middle, bent = t.middleCorner(g, from, to)
	}
	if g.isTree() {
		t.accept(g.edges, from, to)
		return
	}
	if !bent {
		var only []edge
		if middle, only = t.crossing(g, from, to); only != nil {
			t.accept(only, from, to)
			return
		}
	}
	t.explore(g, from, middle)
	t.explore(g, middle, to)
}

// accept adds the costs of edges that are in the tree between two ratios.
func (t *treeSearch) accept(edges []edge, from, to float64) {
	if to == t.top {
		to = piecewise.Endless
	}
	for _, e := range edges {
		t.shop.exchange(e.rank).addTo(t.total, from, to)
	}
}

// withoutFreeEdges contracts the edges that cost nothing between two ratios.
func (t *treeSearch) withoutFreeEdges(g graph, from, to float64) graph {
	joined, costly := newSets(g.vertices), make([]edge, 0, len(g.edges))
	for _, e := range g.edges {
		if opens, closes := t.shop.exchange(e.rank).window(); closes <= from || opens >= to {
			joined.join(e.u, e.v)
		} else {
			costly = append(costly, e)
		}
	}
	return contracted(joined, costly)
}

// middleCorner returns a ratio that about halves the corners of the edges' costs
// between two ratios. If there are none, it reports false and returns the middle
// of the range.
func (t *treeSearch) middleCorner(g graph, from, to float64) (ratio float64, bent bool) {
	const sample = 31
	var corners []float64
	for stride := len(g.edges)/sample + 1; ; stride = (stride + 1) / 2 {
		for i := 0; i < len(g.edges); i += stride {
			for _, corner := range t.shop.exchange(g.edges[i].rank).corners() {
				if from < corner && corner < to {
					corners = append(corners, corner)
				}
			}
		}
		if len(corners) > 0 {
			slices.Sort(corners)
			return corners[len(corners)/2], true
		}
		if stride == 1 {
			return (from + to) / 2, false
		}
	}
}

func (t *treeSearch) leastTreeAt(g graph, ratio float64) (tree, others []edge) {
	return g.leastTree(func(rank int32) float64 { return t.shop.exchange(rank).cost(ratio) })
}

// crossing serves a range in which every cost is linear. The weight of the least
// tree is then concave, and the trees at the two ends give tangents to it (Eisner
// and Severance, 1976). If those cross inside the range, it returns where.
// Otherwise one of the two trees is the least throughout, and it returns that.
func (t *treeSearch) crossing(g graph, from, to float64) (ratio float64, only []edge) {
	tangent := func(at float64) (tree []edge, weight linear) {
		tree, _ = t.leastTreeAt(g, at)
		for _, e := range tree {
			weight = weight.plus(t.shop.exchange(e.rank).lineFrom(from))
		}
		return tree, weight
	}
	leftTree, left := tangent(from)
	rightTree, right := tangent(to)
	steeper := left.slope.Excess(right.slope)
	switch ratio = right.intercept.Excess(left.intercept) / steeper; {
	case steeper <= 0 || ratio*(1+piecewise.Sliver) >= to:
		return 0, leftTree
	case ratio <= from*(1+piecewise.Sliver):
		return 0, rightTree
	}
	return ratio, nil
}
