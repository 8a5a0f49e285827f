package plot

import (
	"math"

	g "maragu.dev/gomponents"

	"speedshop/solver"
)

// patterns tell bars apart without colour. A job that may go either way is
// hatched, one that goes from B to A is dotted, a setup is pale and finely
// hatched, and a machine that is not ready is crossed out.
type patterns struct{ hatches, dots, veils, fine, pins path }

// The room that a pin takes. A narrower bar shows none.
const pinWidth, pinHeight = 10, 11

func (p *patterns) route(route solver.Route, b box) {
	switch route {
	case solver.Open:
		p.hatches.hatch(b, 8, b.bottom, b.top)
	case solver.Reverse:
		// The style draws each row as dots this far apart. They are centred in the box.
		const spacing = 7
		margin := func(length float64) float64 { return 1.5 + math.Mod(max(length-3, 0), spacing)/2 }
		for y := b.top + margin(b.bottom-b.top); y < b.bottom; y += spacing {
			p.dots.move(b.left+margin(b.right-b.left), y).line(b.right-1, y)
		}
	}
}

func (p *patterns) setup(b box) {
	p.veils.box(b.left, b.top, b.right, b.bottom)
	p.fine.hatch(b, 5, b.top, b.bottom)
	p.fine.move(b.right, b.top).line(b.right, b.bottom)
}

func (p *patterns) notReady(b box) {
	p.veils.box(b.left, b.top, b.right, b.bottom)
	p.fine.hatch(b, 10, b.top, b.bottom)
	p.fine.hatch(b, 10, b.bottom, b.top)
}

// pin puts a drawing pin in the top right corner of a box.
func (p *patterns) pin(b box) {
	x, y := b.right-5, b.top+1.5
	p.pins.move(x-2.5, y).line(x+2.5, y).line(x+1.7, y+3).line(x+3.5, y+5.3).line(x+0.6, y+5.3).
		line(x, y+9.5).line(x-0.6, y+5.3).line(x-3.5, y+5.3).line(x-1.7, y+3)
}

// hatch crosses a box with lines at 45°, which run rightwards from one of its
// horizontal edges to the other.
func (p *path) hatch(b box, spacing, fromY, toY float64) {
	height, slope := b.bottom-b.top, math.Copysign(1, toY-fromY)
	for x := b.left - height + spacing/2; x < b.right; x += spacing {
		from, to := max(x, b.left), min(x+height, b.right)
		p.move(from, fromY+slope*(from-x)).line(to, fromY+slope*(to-x))
	}
}

func (p *patterns) node() g.Node {
	return g.Group{p.veils.node("veil overlay"), p.fine.node("fine overlay"), p.hatches.node("hatch overlay"), p.dots.node("dots overlay"), p.pins.node("pin overlay")}
}

func patternSample(style string, fill func(*patterns, box)) func(x, y float64) g.Node {
	return func(x, y float64) g.Node {
		var p patterns
		fill(&p, box{x, y - 6, x + 18, y + 6})
		return g.Group{rect(style, x, y-6, 18, 12), p.node()}
	}
}

func routeSample(route solver.Route) func(x, y float64) g.Node {
	return patternSample(JobClass(0), func(p *patterns, b box) { p.route(route, b) })
}
