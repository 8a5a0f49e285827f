// Package plot draws the charts: data in, SVG out. A chart is laid out for a
// width in pixels, so that its text stays the same size on any screen, and the
// same nodes serve the page and the exported files.
package plot

import (
	"cmp"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"speedshop/web/internal/words"
)

// Figure is a drawn chart.
type Figure struct {
	Width, Height float64
	Description   string // the text alternative
	drawing       string
}

func newFigure(width, height float64, description string, nodes g.Group) Figure {
	var drawing strings.Builder
	drawing.Grow(12 << 10)     // most charts fit
	_ = nodes.Render(&drawing) // a builder never fails
	return Figure{width, height, description, drawing.String()}
}

// Node returns the chart for a page that has the Style, with overlays on top.
// Translators are kept off it, since its labels are mostly names and have no room
// to grow. SVG has no translate attribute: it inherits that of the HTML around it.
func (f Figure) Node(overlays ...g.Node) g.Node {
	return g.El("div", g.Attr("translate", "no"), g.El("svg", class("chart"), f.viewBox(), g.Attr("role", "img"), g.Attr("aria-label", f.Description),
		g.El("g", g.Raw(f.drawing)), g.El("g", g.Attr("data-whole"), class("overlay"), g.Group(overlays))))
}

// File returns the chart as an SVG file that needs nothing else. The captions
// stand under the title. With no title, the file holds the drawing alone.
func (f Figure) File(title string, captions ...string) []byte {
	const margin, captionHeight = 12, 17
	heading := 34.0
	if title == "" {
		heading = margin
	}
	var lines g.Group
	for _, caption := range captions {
		for _, line := range wrap(words.Printable(caption), f.Width) {
			lines, heading = append(lines, text("caption", margin, heading+7, line)), heading+captionHeight
		}
	}
	if lines != nil {
		heading += 6
	}
	page := Figure{Width: f.Width + 2*margin, Height: f.Height + heading + margin}
	title = words.Printable(title)
	return []byte(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + g.Group{g.El("svg", g.Attr("xmlns", "http://www.w3.org/2000/svg"),
		class("chart"), page.viewBox(), at("width", page.Width), at("height", page.Height), g.Attr("role", "img"),
		g.If(title != "", g.El("title", g.Text(title))), g.El("desc", g.Text(f.Description)), g.El("style", g.Raw(light.style())),
		rect("paper", 0, 0, page.Width, page.Height), g.If(title != "", text("heading", margin, 22, shortenTo(title, f.Width*12/15/bold))), lines,
		g.El("g", g.Attr("transform", "translate("+pixels(margin)+" "+pixels(heading)+")"), g.Raw(f.drawing)),
	)}.String() + "\n")
}

func (f Figure) viewBox() g.Node {
	return g.Attr("viewBox", "0 0 "+pixels(f.Width)+" "+pixels(f.Height))
}

// appendPixels writes a coordinate to a tenth of a pixel. Points far outside the
// picture are pulled in, since renderers give up on huge coordinates.
func appendPixels(b []byte, x float64) []byte {
	const far = 1e6
	if !(x > -far) {
		x = -far
	}
	tenths := int64(math.Floor(min(x, far)*10 + 0.5))
	if tenths < 0 {
		b, tenths = append(b, '-'), -tenths
	}
	b = strconv.AppendInt(b, tenths/10, 10)
	if tenths%10 != 0 {
		b = append(b, '.', '0'+byte(tenths%10))
	}
	return b
}

func pixels(x float64) string { return string(appendPixels(make([]byte, 0, 12), x)) }

func at(name string, x float64) g.Node { return g.Attr(name, pixels(x)) }

func class(names string) g.Node { return g.Attr("class", names) }

// element is a shape or a text, whose attributes are written as they are given. A chart
// has hundreds, and [g.El] would take several allocations and calls for each attribute.
type element struct {
	name    string
	start   []byte // the start tag, still open
	content g.Node
}

// newElement takes a style as it is, so that must not hold a user's text.
func newElement(name, style string) *element {
	return &element{name: name, start: append(make([]byte, 0, 96), "<"+name+` class="`+style+`"`...)}
}

func (e *element) at(name string, x float64) *element {
	e.start = append(appendPixels(append(e.start, " "+name+`="`...), x), '"')
	return e
}

func (e *element) tooltip(content string) *element {
	e.content = g.El("title", g.Text(content))
	return e
}

func (e *element) Render(w io.Writer) error {
	_, opening := w.Write(append(e.start, '>'))
	content := g.Group{e.content}.Render(w)
	_, closing := io.WriteString(w, "</"+e.name+">")
	return cmp.Or(opening, content, closing)
}

func rect(style string, x, y, width, height float64) *element {
	return newElement("rect", style).at("x", x).at("y", y).at("width", max(width, 0)).at("height", height)
}

func dot(style string, x, y, radius float64) *element {
	return newElement("circle", style).at("cx", x).at("cy", y).at("r", radius)
}

func text(style string, x, y float64, content string) g.Node {
	e := newElement("text", style).at("x", x).at("y", y)
	e.content = g.Text(content)
	return e
}

func segment(style string, x1, y1, x2, y2 float64) g.Node {
	return new(path).move(x1, y1).line(x2, y2).node(style)
}

// path collects many strokes or boxes in one node.
type path struct {
	data []byte
	end  point
}

func (p *path) add(command byte, x, y float64) *path {
	if cap(p.data)-len(p.data) < 24 { // append would grow a long path by only a quarter
		p.data = slices.Grow(p.data, len(p.data)+128)
	}
	p.data = appendPixels(append(appendPixels(append(p.data, command), x), ' '), y)
	p.end = point{x, y}
	return p
}

func (p *path) move(x, y float64) *path { return p.add('M', x, y) }

// line continues the path, or starts it.
func (p *path) line(x, y float64) *path {
	if len(p.data) == 0 {
		return p.move(x, y)
	}
	return p.add('L', x, y)
}

func (p *path) box(left, top, right, bottom float64) {
	p.move(left, top).line(right, top).line(right, bottom).line(left, bottom)
	p.data = append(p.data, 'Z')
}

func (p *path) node(style string) g.Node {
	if len(p.data) == 0 {
		return nil
	}
	return g.Raw(`<path class="` + style + `" d="` + string(p.data) + `"></path>`)
}
