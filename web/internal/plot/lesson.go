package plot

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

// Lesson is the γ axis at one step of a lesson: the envelope as far as it is
// known and, in a step about speeds, the cost curve under it.
type Lesson struct {
	Instance solver.Instance
	Solution solver.Solution // it sets the frame, which widens only for a step that lies outside it
	Graph    script.Graph
	Colours  Colours
	Width    float64
	Height   float64 // to fill; 0 for the usual height
	Close    bool    // frame only the step's own range of γ
}

// LessonFigure is a drawn Lesson, in which a job's lines can be highlighted.
type LessonFigure struct {
	Figure
	panel *envelopePanel
	lines []solver.Piece // each as far as it is drawn
}

// Highlight draws a job's lines boldly.
func (f LessonFigure) Highlight(job int) (nodes g.Group) {
	for _, line := range f.lines {
		if job >= 0 && line.Bound.Job == job {
			nodes = append(nodes, f.panel.clip(f.panel.lines("lit-edge", line), f.panel.lines("lit "+f.panel.hue(line.Bound), line)))
		}
	}
	return nodes
}

// Draw draws the chart.
func (c Lesson) Draw() LessonFigure {
	const usualHeight, costShare = 380, 0.36
	if c.Graph.Unlimited {
		c.Instance = analysis.Unlimited(c.Instance)
		free, _ := c.Solution.Envelope.Best(c.Instance)
		c.Solution.Setting = cmp.Or(free, c.Solution.Setting)
	}
	e, step, frame := c.Solution.Envelope, c.Graph, c.frame()
	keys := c.keys()
	_, around := legend(c.Width, titleHeight+axisHeight, keys...)
	height, costHeight := cmp.Or(c.Height, usualHeight)-around, 0.0
	if step.HasCost {
		costHeight = math.Round(costShare * height)
		height -= costHeight + titleHeight + panelGap
	}
	values := Range{e.At(frame.From), e.At(frame.To), frame.Log}.padded(0.25, 0.04)
	top := &envelopePanel{panel: newPanel(frame, values, c.Width, titleHeight, height), in: c.Instance, byJob: &c.Colours}
	nodes := c.drawEnvelope(top)
	last := top.panel
	if costHeight > 0 {
		last = newPanel(frame, Range{}, c.Width, top.y.start+titleHeight+panelGap, costHeight)
		nodes = append(nodes, c.drawCost(last))
	}
	key, bottom := legend(c.Width, last.y.start+axisHeight, keys...)
	description := step.Caption + ". The envelope is known for " + phrase.Count(len(step.Known), "piece") + "."
	figure := newFigure(c.Width, bottom, description, append(nodes, xAxis(last.x, last.y.start, "Speed ratio γ = vB ÷ vA"), key))
	return LessonFigure{figure, top, slices.Concat(visible(step.Known, top.x), top.across(step.Kept...), top.across(step.Dropped...))}
}

func (c Lesson) frame() Range {
	step := c.Graph
	whole := frameAround(slices.Concat(someBreakpoints(c.Solution.Envelope), []float64{analysis.Ratio(c.Solution.Setting), analysis.Ratio(step.Local), step.From, step.To}, step.Landmarks))
	switch {
	case !c.Close || step.To == 0:
		return whole
	case step.To == math.MaxFloat64:
		return Range{From: step.From, To: max(whole.To, 1.3*step.From)}.padded(0.25, 0.25)
	}
	return Range{From: step.From, To: step.To}.padded(0.25, 0.25)
}

func (c Lesson) drawEnvelope(p *envelopePanel) g.Group {
	step := c.Graph
	nodes := g.Group{p.grid("Envelope T(γ)"), c.drawPlace(p.panel)}
	if x := p.x.pixel(step.From); step.From == step.To && step.To > 0 && p.x.Holds(step.From) {
		p.avoid(x, p.y.end, x, p.y.start)
		nodes = append(nodes, p.label("strong", "γ = "+words.Number(step.From), point{x + 3, p.y.end + 24}))
	}
	var lines g.Group
	for _, line := range p.across(step.Dropped...) {
		lines = append(lines, p.lines("dropped "+p.hue(line.Bound), line))
	}
	if len(step.Dropped) == 0 { // otherwise the loads are among the candidates
		style := "bound "
		if len(step.Known) == 0 { // they are all that is known
			style = "candidate "
		}
		lines = append(lines, p.lines(style+loadClass, p.across(loadLines(c.Solution.Envelope))...))
	}
	for _, line := range p.across(step.Kept...) {
		lines = append(lines, p.lines("candidate "+p.hue(line.Bound), line))
	}
	pieces := visible(step.Known, p.x)
	nodes = append(nodes, p.clip(lines), c.drawMoves(p), p.pieces(pieces))
	if ratio := analysis.Ratio(cmp.Or(step.Best, step.Local)); p.x.Holds(ratio) {
		e := c.Solution.Envelope
		x, y := p.point(e[e.Find(ratio)], ratio)
		nodes = append(nodes, dot("optimum", x, y, 5))
	}
	labels := c.lineLabels(p) // they have the first choice of place
	return append(nodes, p.captions(pieces), labels)
}

// drawMoves marks each move ratio on the axis, in its job's colour. A step that speaks of a few names them.
func (c Lesson) drawMoves(p *envelopePanel) (nodes g.Group) {
	const mostNamed = 8
	for i, move := range c.Graph.Moves {
		x, top, hue := p.x.pixel(move.Ratio), p.y.start-9, p.hue(solver.Bound{Kind: solver.FlowJob, Job: move.Job})
		if !p.x.Holds(move.Ratio) {
			continue
		}
		if len(c.Graph.Moves) <= mostNamed && slices.Contains(c.Graph.Landmarks, move.Ratio) {
			top = p.y.end + 30 + (p.y.start-p.y.end-40)*float64(i)/mostNamed
			p.avoid(x, top, x, p.y.start)
			nodes = append(nodes, p.label(hue, shortenTo(words.Job(c.Instance, move.Job), 90)+": "+words.Number(move.Ratio), point{x, top}))
		}
		nodes = append(nodes, segment("move "+hue, x, p.y.start, x, top))
	}
	return nodes
}

// drawPlace marks the step's range of γ, or its one ratio.
func (c Lesson) drawPlace(p *panel) g.Node {
	if from, to := c.Graph.From, c.Graph.To; from < to {
		return p.band("interval", from, to)
	} else if to > 0 && p.x.Holds(from) {
		return segment("marker", p.x.pixel(from), p.y.end, p.x.pixel(from), p.y.start)
	}
	return nil
}

func (c Lesson) drawCost(p *panel) g.Node {
	in, step := c.Instance, c.Graph
	curve := newCostCurve(in, c.Solution, analysis.Pairs(in, c.Solution.Envelope), nil, p)
	if here := in.Objective(step.Local); p.x.Holds(analysis.Ratio(step.Local)) && here > p.y.To { // a poor candidate is still to be seen
		p.y.To = here + 0.15*(here-p.y.From)
	}
	nodes := curve.plot(words.Capital(words.Goal(in))+" at the best speeds for each γ", c.drawPlace(p))
	for i, test := range step.Tests {
		if x := p.x.pixel(test.Ratio); p.x.Holds(test.Ratio) {
			label, style, side := "◂ "+strconv.Itoa(i+1), "end", -3.0
			if test.ToRight {
				label, style, side = strconv.Itoa(i+1)+" ▸", "", 3
			}
			nodes = append(nodes, segment("guide", x, p.y.end, x, p.y.start), text("strong halo "+style, x+side, p.y.end+12+13*float64(i), label))
		}
	}
	mark := func(s solver.Setting, style, name string) g.Node {
		return curve.mark(sample{analysis.Ratio(s), in.Objective(s)}, style, "strong", name+words.Number(in.Objective(s)))
	}
	if step.Best.Makespan == 0 {
		return append(nodes, mark(step.Local, "corner", ""))
	}
	return append(nodes, mark(step.Best, "optimum", "best "), mark(step.Local, "corner", "no limits "))
}

func (c Lesson) keys() (keys keyList) {
	step := c.Graph
	keys.addIf(len(step.Known) > 0, lineKey("piece "+loadClass, "Envelope"))
	keys.addIf(slices.ContainsFunc(slices.Concat(step.Kept, step.Known), func(p solver.Piece) bool { return p.Bound.Job >= 0 }), key{c.jobsSample, "A job’s line"})
	keys.addIf(len(step.Dropped) > 0, lineKey("dropped", "Not on top"))
	keys.addIf(len(step.Known) == 0, lineKey("candidate "+loadClass, "Loads"))
	keys.addIf(len(step.Known) > 0 && len(step.Dropped) == 0, lineKey("bound "+loadClass, "Loads"))
	keys.addIf(len(step.Moves) > 0, key{func(x, y float64) g.Node { return segment("marker", x+14, y-5, x+14, y+5) }, "Move ratio"})
	keys.addIf(len(step.Tests) > 0, lineKey("guide", "Test"))
	pairs := step.HasCost && analysis.Discrete(c.Instance)
	keys.addIf(pairs, dotKey("pair", "Pair of speeds"))
	keys.addIf(pairs && c.Instance.Deadline+c.Instance.Budget > 0, dotKey("missed", "Misses the goal"))
	keys.addIf(step.HasCost && len(analysis.Excluded(c.Instance)) > 0, boxKey("excluded", "Ruled out"))
	return keys
}

// jobsSample is a stroke in the colours of the first jobs.
func (c Lesson) jobsSample(x, y float64) g.Node {
	var strokes g.Group
	for job := range 3 {
		strokes = append(strokes, segment("piece of-"+c.Colours.Class(job), x+6*float64(job), y, x+6*float64(job+1), y))
	}
	return strokes
}

// lineLabels names the step's lines that the envelope's captions do not, unless they are too many.
func (c Lesson) lineLabels(p *envelopePanel) (nodes g.Group) {
	const most = 5
	step := c.Graph
	lines := slices.DeleteFunc(slices.Clone(step.Kept), func(line solver.Piece) bool {
		return slices.ContainsFunc(step.Known, func(piece solver.Piece) bool {
			return piece.Bound == line.Bound && piece.From < step.To && piece.To > step.From
		})
	})
	lines = append(lines, step.Dropped...)
	if len(lines) > most {
		lines = []solver.Piece{lines[0], lines[len(lines)-1]}
	}
	loadA, loadB := loadLines(c.Solution.Envelope)
	if len(step.Known) == 0 { // the loads have no colours to tell them apart
		lines = append(slices.DeleteFunc(lines, func(line solver.Piece) bool { return p.hue(line.Bound) == loadClass }), loadA, loadB)
	}
	if len(lines) > 0 {
		p.avoidLines(p.across(loadA, loadB)...)
		p.avoidLines(p.across(lines...)...)
	}
	names := p.jobNames(lines)
	for _, line := range lines {
		var anchors []point
		for _, along := range [...]float64{0.9, 0.8, 0.7, 0.6, 0.1, 0.2, 0.3, 0.4, 0.5} {
			if ratio := p.x.value(p.x.start + along*(p.x.end-p.x.start)); p.y.Holds(line.At(ratio)) {
				x, y := p.point(line, ratio)
				anchors = append(anchors, point{x, y})
			}
		}
		style, caption := p.hue(line.Bound), p.fullCaption(line, names)
		label := p.label(style, caption, anchors...)
		if label == nil {
			subject, suffix := p.boundName(line.Bound, names)
			label = p.labelAway(style, subject+suffix, anchors)
		}
		nodes = append(nodes, label)
	}
	return nodes
}
