package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/plot"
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
	r, chosen := c.result, c.solving.Algorithm()
	return algorithmsCache.render(algorithmsKey{r, chosen, c.width}, func() g.Node {
		figure := paragraph("", "Their steps are drawn for up to "+phrase.Count(mostJobsCompared, "job")+".")
		if len(r.Instance.Jobs) <= mostJobsCompared {
			figure = algorithmsFigure(r.Instance, r.Solution, chosen, c.width)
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
