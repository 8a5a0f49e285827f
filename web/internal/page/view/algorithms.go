package view

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/racing"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// algorithms describes each algorithm: its growth with n jobs, and its method.
var algorithms = [...]struct{ name, growth, method string }{
	solver.Ishii: {"Ishii, Masuda and Nishida", "n² log n", "Sort the jobs again in every interval, and examine every path."},
	solver.Strusevich: {"Strusevich", "n²", "Sort once, and then move one job at a time. " +
		"Find the critical job at both ends of an interval. Examine only the paths from the one to the other."},
	solver.Sweep: {"The sweep", "n log n", "Build no order. Follow only the job that can be critical: " +
		"in one pass for the front part of the order, and in one for the back part."},
}

// mostJobsCompared keeps the three runs, which are made in the page, within a frame or two.
const mostJobsCompared = 120

type algorithmsKey struct {
	result *engine.Result
	chosen solver.Algorithm
	width  float64
}

var algorithmsCache cache[algorithmsKey]

// algorithms shows what each algorithm does with the jobs on the page.
func (c charts) algorithms() g.Node {
	r, chosen, width := c.result, c.solving.Algorithm(), c.screen.Width()
	return algorithmsCache.render(algorithmsKey{r, chosen, width}, func() g.Node {
		figure := paragraph("", "Their steps are drawn for up to "+phrase.Count(mostJobsCompared, "job")+".")
		if len(r.Instance.Jobs) <= mostJobsCompared {
			figure = algorithmsFigure(r.Instance, r.Solution, chosen, width)
		}
		return h.Div(h.ID("algorithms"), g.Attr("data-whole"),
			box("bar", heading("Three algorithms for this envelope"), iconButton(crossIcon, "Close, and use the sweep", solving.UseSweep{}, h.ID("close-algorithms"))),
			figure)
	})
}

// algorithmsFigure has a lane for each algorithm, from the oldest to the newest.
func algorithmsFigure(in solver.Instance, s solver.Solution, chosen solver.Algorithm, width float64) g.Node {
	const caption, besideFrom = 270, 720 // as .lanes.beside in the style sheet
	chart := plot.Paths{Instance: in, Envelope: s.Envelope, Runs: analysis.Runs(in), Colours: plot.JobColours(len(in.Jobs), s.Schedule), Width: width}
	if len(chart.Runs[solver.Ishii].Paths) == 0 {
		return paragraph("", "They differ only in how they find the paths of the jobs that go from A to B. These jobs have no such paths.")
	}
	if width >= besideFrom {
		chart.Width -= caption
	}
	most := max(chart.Runs[0].Operations, chart.Runs[1].Operations, chart.Runs[2].Operations)
	lane := func(algorithm solver.Algorithm, more g.Node) g.Node {
		about, run := algorithms[algorithm], chart.Runs[algorithm]
		return h.Div(h.ID("by-"+algorithm.String()), classes("lane", when(algorithm == chosen, "chosen")),
			h.Div(h.P(h.Strong(g.Text(about.name+" ")), span("muted", "O("+about.growth+")")), h.P(g.Text(about.method+" "), more),
				h.P(h.Class("work"), g.Attr("style", "background-size: "+strconv.Itoa(max(100*run.Operations/most, 1))+"% 4px"),
					g.Text(phrase.Count(len(run.Paths), "path")+", "+phrase.Count(run.Operations, "operation")))),
			box("figure", chart.Draw(algorithm).Node()))
	}
	return h.Div(classes("lanes", when(width >= besideFrom, "beside")),
		paragraph("hint", "Each column is an interval of γ, with the jobs in Johnson’s order. All intervals are drawn equally wide. "+
			"A box stands for the path through its job. Only the underlined paths become part of the envelope."),
		lane(solver.Ishii, nil), lane(solver.Strusevich, nil),
		lane(solver.Sweep, link("why-sweep", "Why is that O(n log n)?", screen.Explain{Section: sweepSection})),
		h.P(h.Class("hint"), g.Text("An operation is one comparison, or one visit to a job or a line. With few jobs the counts are close. To see the difference with many jobs, "),
			button("go to the race", screen.ShowTab{Tab: screen.Race}, h.Class("link"))))
}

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
