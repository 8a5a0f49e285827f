package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/screen"
)

// embedded is the page as a live figure in another site's frame: the answer and
// its charts, with no menus and no editor.
func embedded(c *charting.State, status g.Node, notice screen.Notice, fullPage string) g.Node {
	var content g.Node
	switch plan := c.Plan(); {
	case notice.Problem: // with no menu to try again from, a link that could not be read is all there is to say
		content = answerSection(paragraph("warning", notice.Text))
	case plan == nil:
		content = answerSection(status)
	default:
		caveats := g.Map(plan.Times.Caveats(), func(caveat analysis.Caveat) g.Node {
			saidAbove := caveat.Topic == analysis.Lateness && len(plan.Times.LateJobs) == 0
			return g.If(!saidAbove, paragraph("caveat", caveat.Text))
		})
		content = g.Group{
			answerSection(h.P(h.ID("sentence"), g.Text(plan.Headline)), figures(plan), caveats, h.P(h.ID("marker-text"), markerCaption(c, "Drag γ to try another ratio."))),
			g.Iff(c.HasRatios(), func() g.Node { return ratios(c) }), h.Div(h.ID("gantt"), h.Class("figure"), c.Gantt().Node())}
	}
	return h.Main(h.ID("embedded"), g.If(!notice.Problem && c.Embedding().SideBySide, h.Class("side-by-side")), g.Attr("data-measure"),
		h.H1(h.Class("unseen"), g.Text("Speedshop")), content,
		h.P(h.ID("embedded-foot"),
			g.If(c.Viewpoint().Marker != 0, link("reset-marker", "Back to the optimum", charting.ResetMarker{})),
			h.A(h.ID("full-page"), h.Href(fullPage), h.Target("_blank"), h.Rel("noopener"), g.Text("Open in Speedshop"))))
}
