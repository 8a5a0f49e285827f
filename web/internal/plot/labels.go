package plot

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"
)

type point struct{ x, y float64 }

// box is a rectangle of pixels.
type box struct{ left, top, right, bottom float64 }

func (b box) overlaps(t box) bool {
	return b.left < t.right && t.left < b.right && b.top < t.bottom && t.top < b.bottom
}

// stroke is a straight line between two pixels.
type stroke struct{ x1, y1, x2, y2 float64 }

// crosses reports whether the stroke, with its thickness, runs through a box.
func (s stroke) crosses(b box) bool {
	const thickness = 1.5
	b = box{b.left - thickness, b.top - thickness, b.right + thickness, b.bottom + thickness}
	if !b.overlaps(box{min(s.x1, s.x2), min(s.y1, s.y2), max(s.x1, s.x2), max(s.y1, s.y2)}) {
		return false
	}
	// It does if the corners of the box are not all on one side of its line.
	dx, dy := s.x2-s.x1, s.y2-s.y1
	across := dx*((b.top+b.bottom)/2-s.y1) - dy*((b.left+b.right)/2-s.x1)
	return math.Abs(across) <= (math.Abs(dx)*(b.bottom-b.top)+math.Abs(dy)*(b.right-b.left))/2
}

// avoid keeps labels off a stroke between two pixels.
func (p *panel) avoid(x1, y1, x2, y2 float64) { p.strokes = append(p.strokes, stroke{x1, y1, x2, y2}) }

// extend continues or starts a line, and keeps labels off it.
func (p *panel) extend(line *path, x, y float64) {
	if line.data != nil {
		p.avoid(line.end.x, line.end.y, x, y)
	}
	line.line(x, y)
}

// label puts text at the first free place near one of some pixels. If there is none it
// goes further off, with a line to the pixel, and if there is none there either, nowhere.
func (p *panel) label(style, content string, anchors ...point) g.Node {
	if near := p.labelNear(style, content, anchors); near != nil {
		return near
	}
	return p.labelAway(style, content, anchors)
}

// labelNear puts text right beside one of some pixels, or returns nil.
func (p *panel) labelNear(style, content string, anchors []point) g.Node {
	half := halfWidth(style, content)
	for _, offset := range [...]point{
		{0, -13}, {0, 14}, {-half / 2, -14}, {half / 2, 15}, {-half, -12}, {half, 13}, {half, -12}, {-half, 13},
		{half + 5, -12}, {-half - 5, -12}, {half + 5, 13}, {-half - 5, 13}, {0, -19}, {0, 20}, {half + 8, 0}, {-half - 8, 0},
	} {
		for _, anchor := range anchors {
			if b := labelBox(anchor, offset, half); p.free(b) {
				return p.put(style, b, content)
			}
		}
	}
	return nil
}

// labelAway puts text further from one of some pixels, with a line to it, or returns nil.
func (p *panel) labelAway(style, content string, anchors []point) g.Node {
	half := halfWidth(style, content)
	for d := 26.0; d < 100; d += 12 {
		for _, offset := range [...]point{
			{0, -d}, {0, d}, {-half, -d}, {half, d}, {half, -d}, {-half, d}, {-half - d/2, -d}, {half + d/2, d}, {half + d/2, -d}, {-half - d/2, d},
		} {
			for _, anchor := range anchors {
				b := labelBox(anchor, offset, half)
				leader := stroke{anchor.x, anchor.y, min(max(anchor.x, b.left+4), b.right-4), min(max(anchor.y, b.top), b.bottom)}
				if p.free(b) && p.clear(leader) {
					p.strokes = append(p.strokes, leader)
					return g.Group{segment("leader", leader.x1, leader.y1, leader.x2, leader.y2), p.put(style, b, content)}
				}
			}
		}
	}
	return nil
}

func halfWidth(style, content string) float64 {
	if strings.Contains(style, "strong") {
		return bold*textWidth(content)/2 + 1
	}
	return textWidth(content)/2 + 1
}

func labelBox(anchor, offset point, half float64) box {
	x, y := anchor.x+offset.x, anchor.y+offset.y
	return box{x - half, y - 7, x + half, y + 7}
}

func (p *panel) put(style string, b box, content string) g.Node {
	p.taken = append(p.taken, b)
	return text("middle halo "+style, (b.left+b.right)/2, b.bottom-3, content)
}

// free reports whether a box lies in the panel, clear of its strokes and labels.
func (p *panel) free(b box) bool {
	if !(b.left >= p.x.start && b.right <= p.x.end+rightMargin && b.top >= p.y.end-2 && b.bottom <= p.y.start) {
		return false
	}
	for _, t := range p.taken {
		if b.overlaps(t) {
			return false
		}
	}
	for _, s := range p.strokes {
		if s.crosses(b) {
			return false
		}
	}
	return true
}

// clear reports whether a stroke runs through no label. It may start on a dot.
func (p *panel) clear(s stroke) bool {
	for _, t := range p.taken {
		if s.crosses(t) && !(stroke{s.x1, s.y1, s.x1, s.y1}).crosses(t) {
			return false
		}
	}
	return true
}
