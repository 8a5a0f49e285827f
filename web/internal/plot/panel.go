package plot

import g "maragu.dev/gomponents"

const (
	leftMargin, rightMargin = 54, 14
	axisHeight              = 39 // tick labels and the axis title
	legendRow               = 19
	narrow                  = 560 // below this width a chart is laid out for a phone
)

// panel is a rectangle with two axes, and what its labels have to keep clear of.
type panel struct {
	x, y    scale
	taken   []box
	strokes []stroke
}

// newPanel makes a panel that spans a chart's width.
func newPanel(x, y Range, width, top, height float64) *panel {
	return &panel{x: scale{x, leftMargin, width - rightMargin}, y: scale{y, top + height, top}}
}

func (p *panel) holds(x, y float64) bool { return p.x.Holds(x) && p.y.Holds(y) }

// grid draws the grid lines, the y axis's labels and its title.
func (p *panel) grid(title string) g.Node {
	var lines path
	var labels g.Group
	for _, t := range p.y.ticks(26) {
		y := p.y.pixel(t.value)
		lines.move(p.x.start, y).line(p.x.end, y)
		if width := textWidth(t.label); width < leftMargin {
			labels = append(labels, text("end", p.x.start-6, y+4, t.label))
		} else { // too long for the margin: it stands on its grid line
			labels = append(labels, text("halo", 0, y-3, t.label))
			p.taken = append(p.taken, box{0, y - 14, width, y})
		}
	}
	// The title starts above the y axis or, if it is too long for that, in the margin.
	width := p.x.end + rightMargin
	title = shortenTo(title, width/bold)
	heading := text("strong", min(p.x.start, width-bold*textWidth(title)), p.y.end-7, title)
	return g.Group{lines.node("grid"), heading, segment("axis", p.x.start, p.y.start, p.x.end, p.y.start), labels}
}

// xTicks returns as many ticks as have room for their labels side by side.
func xTicks(x scale) []tick {
	ticks := x.ticks(46)
	spacing := widest(ticks) + 18
	if spacing > 46 || len(ticks) < 5 { // a short axis needs all the ticks that it can hold
		return x.ticks(spacing)
	}
	return ticks
}

func widest(ticks []tick) (width float64) {
	for _, t := range ticks {
		width = max(width, textWidth(t.label))
	}
	return width
}

// xAxis draws ticks, their labels and a title under the line at y.
func xAxis(x scale, y float64, title string) g.Node {
	if x.Log {
		title += " (log scale)"
	}
	return drawAxis(x, y, title, xTicks(x))
}

// inside returns the centre of a label, which moves off its place rather than out of the picture.
func (s scale) inside(centre float64, label string) float64 {
	half := textWidth(label) / 2
	return min(max(centre, half), s.end+rightMargin-half)
}

func drawAxis(x scale, y float64, title string, ticks []tick) g.Node {
	var marks path
	nodes := g.Group{text("middle", x.inside((x.start+x.end)/2, title), y+axisHeight-4, title)}
	for _, t := range ticks {
		at := x.pixel(t.value)
		marks.move(at, y).line(at, y+4)
		nodes = append(nodes, text("middle", x.inside(at, t.label), y+16, t.label))
	}
	return append(nodes, marks.node("axis"))
}

// clip hides what lies outside the panel. A nested svg needs no id, which two
// charts on one page would have to keep apart.
func (p *panel) clip(nodes ...g.Node) g.Node {
	left, top, width, height := p.x.start, p.y.end, p.x.end-p.x.start, p.y.start-p.y.end
	return g.El("svg", at("x", left), at("y", top), at("width", width), at("height", height),
		g.Attr("viewBox", pixels(left)+" "+pixels(top)+" "+pixels(width)+" "+pixels(height)), g.Group(nodes))
}

// band shades the panel between two values of x.
func (p *panel) band(style string, from, to float64) g.Node {
	left, right := p.x.within(from, to)
	if !(right > left) {
		return nil
	}
	return rect(style, left, p.y.end, max(right-left, 1), p.y.start-p.y.end)
}
