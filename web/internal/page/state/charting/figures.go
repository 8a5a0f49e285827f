package charting

import (
	"math"

	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/plot"
)

type ratiosKey struct {
	result  *engine.Result
	curves  *analysis.Curves
	size    Size
	frame   plot.Range
	magnify bool
}

type ganttKey struct {
	plan   *Plan
	size   Size
	window plot.Range
}

// Ratios returns the chart of envelope and cost. Like the other charts, it needs a
// result. It is nil until the first samples of a shop without an envelope arrive.
func (s *State) Ratios() *plot.RatioFigure {
	size := Size{s.screen.Width(), s.screen.ChartRoom()}
	if s.screen.Embedded() {
		size = s.Embedding().Ratios
	} else if size.Height > 0 {
		size.Height -= s.Gantt().Height
	}
	key := ratiosKey{s.solving.Result(), nil, size, s.viewpoint.Frame, s.viewpoint.Magnify}
	if found := s.sampler.found; len(key.result.Solution.Envelope) == 0 {
		if found == nil {
			return nil
		}
		key.result, key.curves, key.frame = found.result, &found.Curves, found.frame
	}
	return s.ratios.Get(key, func() plot.RatioFigure {
		r := key.result
		return plot.Ratios{Instance: r.Instance, Solution: r.Solution, Related: r.Variants.Envelopes, Curves: key.curves,
			Width: size.Width, Height: size.Height, Frame: key.frame, Magnify: key.magnify}.Draw()
	})
}

// Gantt returns the chart of the plan's schedule. On paper it shows all of it.
func (s *State) Gantt() *plot.GanttFigure {
	const paperWidth, shareOfRoom = 760, 0.31
	key := ganttKey{s.Plan(), Size{s.screen.Width(), shareOfRoom * s.screen.ChartRoom()}, s.viewpoint.Window}
	if s.screen.Printing() {
		key.size.Width, key.window = paperWidth, plot.Range{}
	}
	if s.screen.Embedded() {
		key.size = s.Embedding().Gantt
	}
	return s.gantt.Get(key, func() plot.GanttFigure {
		return plot.Gantt{Instance: key.plan.Instance, Solution: key.plan.Solution, Colours: key.plan.Colours, Times: &key.plan.Times,
			Width: key.size.Width, Height: key.size.Height, Window: key.window}.Draw()
	})
}

// Frontier returns the chart of the trade-off.
func (s *State) Frontier() *plot.FrontierFigure {
	r, key := s.solving.Result(), ganttKey{plan: s.Plan(), size: Size{Width: s.screen.Width()}}
	return s.frontier.Get(key, func() plot.FrontierFigure {
		chart := plot.Frontier{Instance: r.Instance, Settings: r.Frontier, Chosen: r.Solution.Setting, Width: key.size.Width}
		if key.plan.Trial != "" {
			chart.Trial = key.plan.Solution.Setting
		}
		return chart.Draw()
	})
}

// Embedding is how the figure for another site's frame shares it out. The style
// sheet has the same margins and shares, and shrinks the schedule if the answer
// needs more room than is left for it here.
type Embedding struct {
	SideBySide    bool // the chart of ratios stands beside the answer and the schedule, and not between them
	Ratios, Gantt Size
}

// Size is the room for a chart, in pixels.
type Size struct{ Width, Height float64 }

// Embedding fits the charts to the frame.
func (s *State) Embedding() Embedding {
	const (
		margins, link      = 16, 22
		gap, ratiosShare   = 16, 0.52
		leastStackedHeight = 620
		tallestGantt       = 320
	)
	width, height := s.screen.Width(), s.screen.Height()-margins
	var caveats float64
	if plan := s.Plan(); plan != nil {
		caveats = float64(len(plan.Times.Caveats()))
	}
	// The answer's sentences and figures take more lines the narrower they are.
	gantt := func(width, room float64) Size {
		answer := 54 + (25_000+caveats*7_000)/width
		return Size{width, math.Floor(min(max(room-answer-link, 1), tallestGantt))}
	}
	switch {
	case !s.HasRatios():
		return Embedding{Gantt: gantt(width, height)}
	case height >= leastStackedHeight && width < 1.5*height || width < 480:
		ratios := Size{width, math.Floor(0.48 * height)}
		return Embedding{Ratios: ratios, Gantt: gantt(width, height-ratios.Height)}
	}
	ratios := Size{math.Floor(ratiosShare * width), height}
	return Embedding{true, ratios, gantt(width-ratios.Width-gap, height)}
}
