package plot

import (
	"math"
	"slices"
	"sort"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Paths is the paths that each algorithm examines, as boxes over γ. The axis gives
// every interval the same width, since some are hundreds of times as long as others.
type Paths struct {
	Instance solver.Instance
	Envelope solver.Envelope
	Runs     [3]analysis.Run // Ishii's must have some paths
	Colours  Colours
	Width    float64
}

const pathRow, mostPathRows = 24, 12 // more rows than that are drawn as one column

// Draw draws one algorithm's paths. All three have the same axis.
func (c Paths) Draw(algorithm solver.Algorithm) Figure {
	// Ishii's algorithm examines every path, so its run has every order.
	orders := slices.DeleteFunc(c.Runs[solver.Ishii].Intervals(), func(order []solver.Piece) bool { return model.Compare(order[0].From, order[0].To) == 0 })
	cuts := []float64{0}
	for _, order := range orders {
		cuts = append(cuts, order[0].From)
	}
	cuts = append(slices.Compact(cuts), math.MaxFloat64)
	d := pathsDrawing{Paths: c, cuts: cuts, x: scale{Range{To: float64(len(cuts) - 1)}, 36, c.Width - rightMargin}}
	var bottom float64
	if algorithm == solver.Sweep {
		bottom = d.leaders()
	} else {
		bottom = d.orders(orders, algorithm)
	}
	description := "It examines " + phrase.Count(len(c.Runs[algorithm].Paths), "path") + " on " + phrase.Count(len(orders), "interval") + " of the speed ratio."
	axis := g.Group{segment("axis", d.x.start, bottom, d.x.end, bottom), drawAxis(d.x, bottom, "", d.ticks())}
	return newFigure(c.Width, bottom+22, description, append(d.nodes, d.underlines.node("critical"), axis))
}

type pathsDrawing struct {
	Paths
	cuts       []float64 // the ends of the intervals
	x          scale     // from the index of a cut
	nodes      g.Group
	underlines path
}

// pixel places a ratio on the axis.
func (d *pathsDrawing) pixel(ratio float64) float64 {
	i := max(sort.SearchFloat64s(d.cuts, ratio)-1, 0)
	from, to := d.cuts[i], d.cuts[i+1]
	if to == math.MaxFloat64 {
		return d.x.pixel(float64(i+1) - max(from, 1)/(ratio-from+max(from, 1)))
	}
	return d.x.pixel(float64(i) + (ratio-from)/(to-from))
}

func (d *pathsDrawing) ticks() (ticks []tick) {
	for i, ratio := range d.cuts[:len(d.cuts)-1] {
		ticks = append(ticks, tick{float64(i), words.Digits(ratio, 3)})
	}
	stride := int(math.Ceil((widest(ticks) + 8) / (d.x.pixel(1) - d.x.start)))
	ticks = slices.DeleteFunc(ticks, func(t tick) bool { return int(t.value)%stride != 0 || int(t.value)+stride > int(d.x.To) })
	ticks[0].label = "γ = 0"
	return append(ticks, tick{d.x.To, "∞"})
}

// orders draws Johnson's order on each interval, and returns where it ends.
func (d *pathsDrawing) orders(orders [][]solver.Piece, algorithm solver.Algorithm) (bottom float64) {
	const top = 18.0
	jobs, examined := len(orders[0]), d.Runs[algorithm].Intervals()
	row, gap := min(pathRow, 240/float64(jobs)), min(28, (d.x.pixel(1)-d.x.start)/5)
	d.nodes = append(d.nodes, text("end", d.x.start-6, top+13, "first"), g.If(jobs > 1, text("end", d.x.start-6, top+row*float64(jobs)-7, "last")))
	belowSplit := d.pixel(orders[0][0].From) - d.x.start
	if label := firstFitting(belowSplit, "below γ₀: no paths", "no paths"); textWidth(label) <= belowSplit {
		d.nodes = append(d.nodes, text("middle", d.x.pixel(0.5), top+row*float64(jobs)/2+2, label))
	}
	for i, order := range orders {
		left, right := d.pixel(order[0].From)+gap/2, d.pixel(order[0].To)-gap/2
		for len(examined) > 1 && examined[0][0].To <= order[0].From {
			examined = examined[1:]
		}
		// The examined paths are neighbours in the order.
		first := max(positionOf(order, examined[0][0].Bound.Job), 0)
		last := min(first+len(examined[0]), jobs)
		if jobs > mostPathRows {
			d.nodes = append(d.nodes, rect("excluded", left, top, right-left, row*float64(jobs)), rect(JobClass(0), left, top+row*float64(first), right-left, row*float64(last-first)))
		}
		for u, p := range order {
			if jobs <= mostPathRows {
				d.box(p, left, right, top+row*float64(u), row-6, first <= u && u < last)
			}
			if first <= u && u < last {
				d.underline(p, left, right, top+row*float64(u+1)-min(3, row/4))
			}
		}
		step := "sort"
		if algorithm == solver.Strusevich && i > 0 {
			step = "move"
			for u := 0; u < jobs && jobs <= mostPathRows; u++ {
				if to := positionOf(order, orders[i-1][u].Bound.Job); to > u {
					y := top + row*(float64(to)+0.4)
					d.nodes = append(d.nodes, segment("marker", left-gap, y-row*float64(to-u), left, y), dot("handle", left, y, 2.5))
				}
			}
		}
		d.nodes = append(d.nodes, g.If(textWidth(step) < right-left+gap-2, text("middle", (left+right)/2, top-6, step)))
	}
	return top + row*float64(jobs) + 3
}

func positionOf(order []solver.Piece, job int) int {
	return slices.IndexFunc(order, func(p solver.Piece) bool { return p.Bound.Job == job })
}

// leaders draws the sweep's two passes, and returns where it ends.
func (d *pathsDrawing) leaders() (bottom float64) {
	paths, top := d.Runs[solver.Sweep].Paths, 4.0
	for i, p := range paths {
		if i > 0 && p.From < paths[i-1].To {
			top += pathRow
		}
		left, right := d.pixel(p.From), d.pixel(p.To)
		d.box(p, left, max(right-1.5, left+0.5), top, pathRow-6, true)
		d.underline(p, left, right, top+pathRow-3)
	}
	return top + pathRow + 3
}

func (d *pathsDrawing) box(p solver.Piece, left, right, top, height float64, examined bool) {
	name, style, label := words.Job(d.Instance, p.Bound.Job), "excluded", "middle"
	if examined {
		style, label = d.Colours.Class(p.Bound.Job), "middle on-bar"
	}
	d.nodes = append(d.nodes, rect(style, left, top, right-left, height).tooltip("Path through "+name+": "+words.Line(p.Slope, p.Intercept)))
	if name = shortenTo(name, max(right-left-2, 30)); textWidth(name) <= right-left {
		d.nodes = append(d.nodes, text(label, (left+right)/2, top+height/2+4, name))
	}
}

// underline marks the ratios at which a path is the envelope.
func (d *pathsDrawing) underline(p solver.Piece, left, right, bottom float64) {
	for _, piece := range d.Envelope[d.Envelope.Find(p.From) : d.Envelope.Find(p.To)+1] {
		from, to := max(p.From, piece.From), min(p.To, piece.To)
		if model.Compare(from, to) < 0 && model.Compare(p.Slope, piece.Slope) == 0 && model.Compare(p.Intercept, piece.Intercept) == 0 {
			start, length := d.pixel(p.From), d.pixel(p.To)-d.pixel(p.From)
			inBox := func(ratio float64) float64 { return left + (d.pixel(ratio)-start)/length*(right-left) }
			d.underlines.box(inBox(from), bottom-3, inBox(to), bottom)
		}
	}
}
