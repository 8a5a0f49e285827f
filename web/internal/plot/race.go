package plot

import (
	"strconv"

	g "maragu.dev/gomponents"

	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// Measurement is the time or the operations of one run.
type Measurement struct {
	Jobs  int
	Value float64
}

// Race is measurements against the number of jobs, on log-log axes.
type Race struct {
	Title, Unit  string
	Runs         [3][]Measurement // by algorithm
	Slopes       [3]float64       // 0 while there are too few runs
	Jobs, Values Range
	Names        [3]string
	Width        float64
	Height       float64 // of the panel, without its axis and legend
}

// Draw draws the chart.
func (c Race) Draw() Figure {
	p := newPanel(c.Jobs.padded(0.04, 0.04), c.Values, c.Width, titleHeight, c.Height)
	nodes := g.Group{p.grid(c.Title + " (log scale)")}
	var keys []key
	var lines [3]path
	hues := [...]string{hueClass(0), hueClass(3), hueClass(2)}
	for i, name := range c.Names {
		keys = append(keys, lineKey("piece "+hues[i], name))
		for _, t := range c.Runs[i] {
			x, y := p.x.pixel(float64(t.Jobs)), p.y.pixel(max(t.Value, p.y.From))
			p.extend(&lines[i], x, y)
			nodes = append(nodes, dot(hues[i], x, y, 3.5).tooltip(name+", "+phrase.Count(t.Jobs, "job")+": "+words.Digits(t.Value, 3)+" "+c.Unit))
		}
		nodes = append(nodes, lines[i].node("candidate "+hues[i]))
	}
	description := c.Title + " against the number of jobs."
	for i, name := range c.Names { // once every line is there to be avoided
		if c.Slopes[i] != 0 {
			slope := "slope " + strconv.FormatFloat(c.Slopes[i], 'f', 2, 64)
			nodes = append(nodes, p.label("strong "+hues[i], firstFitting(c.Width/3, name+": "+slope, slope), lines[i].end))
			description += " " + name + ": " + slope + "."
		}
	}
	key, height := legend(c.Width, p.y.start+axisHeight, keys...)
	return newFigure(c.Width, height, description, append(nodes, xAxis(p.x, p.y.start, "Number of jobs"), key))
}
