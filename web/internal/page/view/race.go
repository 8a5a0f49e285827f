package view

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/page/state/racing"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

var families = []option{{"uniform", "Uniform: few pieces"}, {"staircase", "Staircase: many pieces"}, {"giant", "Giant: one huge job"}}

// race takes the room that there is: a width for the charts, and the window's height.
func race(r racing.Race, width, height float64) g.Node {
	const aroundChart, besideFrom, gap = 560, 760, 24 // as #race-charts in the style sheet
	beside := width >= besideFrom
	if beside {
		width = (width - gap) / 2
	}
	draw := func(chart plot.Race, measure racing.Measure) g.Node {
		chart.Jobs, chart.Width, chart.Height = plot.Range{From: racing.FirstRaceSize, To: racing.LastRaceSize, Log: true}, width, max(min(height-aroundChart, 0.7*width), 200)
		for i, laps := range r.Laps {
			chart.Names[i], chart.Slopes[i] = algorithms[i].name, r.Slope(solver.Algorithm(i), measure)
			for _, lap := range laps {
				chart.Runs[i] = append(chart.Runs[i], plot.Measurement{Jobs: lap.Jobs, Value: measure(lap)})
			}
		}
		return box("figure", chart.Draw().Node())
	}
	rows := g.Group{raceRow(r, solver.Sweep), raceRow(r, solver.Strusevich), raceRow(r, solver.Ishii)}
	control := button("Start the race", racing.StartRace{}, h.ID("race-button"), h.Class("primary"))
	if r.Running {
		control = button("Cancel", racing.CancelRace{}, h.ID("race-button"), h.Class("primary"))
	}
	return h.Div(h.ID("race"), h.H2(h.Class("display"), g.Text("Three algorithms, one answer")),
		paragraph("prose", "Your browser finds the envelope of the same jobs by all three algorithms. Each round has twice as many jobs. "+
			"Times depend on your computer, but the number of operations does not. On these axes, n has slope 1 and n² has slope 2."),
		h.Div(h.ID("player"), choice("race-family", racing.RaceFamily{}, r.Family, families, aria("label", "Family of jobs")),
			control,
			h.Progress(h.Max("1"), h.Value(words.Digits(r.Progress(), 3)), aria("label", "Progress")),
			h.Span(h.ID("race-status"), h.Class("muted"), g.Text(raceStatus(r)))),
		h.Div(h.ID("race-charts"), g.If(beside, h.Class("beside")),
			draw(plot.Race{Title: "Operations", Unit: "operations", Values: plot.Range{From: 100, To: 1e10, Log: true}}, racing.Operations),
			draw(plot.Race{Title: "Milliseconds", Unit: "ms", Values: plot.Range{From: 0.005, To: 20_000, Log: true}}, racing.Milliseconds)),
		h.Table(h.ID("standings"), aria("label", "Results of the race"),
			h.THead(h.Tr(columnHeads("Algorithm", "In theory", "Slope of operations", "Slope of time", "Largest run"))), h.TBody(rows)),
		h.P(h.ID("agreement"), g.If(!r.Running, aria("live", "polite")), g.Text(agreement(r))),
		g.If(len(r.Laps[solver.Sweep]) > 0, link("export-race", "Download all runs as CSV", racing.ExportRace{})),
	)
}

func raceRow(r racing.Race, algorithm solver.Algorithm) g.Node {
	slope := func(measure racing.Measure) string {
		if fitted := r.Slope(algorithm, measure); fitted != 0 {
			return strconv.FormatFloat(fitted, 'f', 2, 64)
		}
		return "–"
	}
	largest := g.Group{g.Text("–")}
	if laps := r.Laps[algorithm]; len(laps) > 0 {
		lap := laps[len(laps)-1]
		largest = g.Group{g.Text(phrase.Count(lap.Jobs, "job") + " in " + words.Digits(lap.Milliseconds, 3) + " ms"), span("muted", phrase.Count(lap.Operations, "operation"))}
	}
	stopped := fmt.Sprintf("stopped after %d s on %s", racing.LapSeconds, phrase.Count(r.DroppedAt[algorithm], "job"))
	return h.Tr(h.Th(ofRow, g.Text(algorithms[algorithm].name), g.If(r.DroppedAt[algorithm] != 0, span("muted", stopped))),
		cells(algorithms[algorithm].growth, slope(racing.Operations), slope(racing.Milliseconds)), h.Td(largest))
}

func raceStatus(r racing.Race) string {
	switch {
	case r.Running:
		return algorithms[r.Current.Algorithm].name + " on " + phrase.Count(r.Current.Jobs, "job")
	case r.Cancelled:
		return "Cancelled"
	case r.Current.Jobs > 0:
		return "Finished"
	}
	return "Takes under a minute"
}

func agreement(r racing.Race) string {
	switch compared, differsAt := r.Agreement(); {
	case differsAt != 0:
		return "The answers differ at " + phrase.Count(differsAt, "job") + ". That is a fault in Speedshop."
	case compared > 0:
		return "The answers agree at " + phrase.Count(compared, "size") + ": they have the same number of pieces, and the same least cost to nine digits."
	}
	return ""
}
