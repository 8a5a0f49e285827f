// Package view holds the components: functions from what they draw to markup.
// Only this file sees the whole store, and hands each component its share.
package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/store"
)

// Page renders the whole page.
func Page(s *store.Store) g.Node {
	if s.Screen.Embedded() {
		return embedded(s.Charting, status(s.Editing, s.Solving), s.Screen.Notice(), "#"+s.Exporting.Fragment())
	}
	tab, d := s.Screen.Tab(), s.Editing.Draft()
	var lead, panel, content g.Node
	if d.ID != "" { // large work may still be on its way
		lead, content = tabContent(s)
		panel = editor{s.Editing, s.Charting, s.Saving, s.Solving.Result(), s.Screen.Height()}.node()
	}
	class := classes("tab-"+string(tab), when(s.Charting.PlanFirst(), "plan-first"),
		when(s.Screen.Presenting(), "presenting"), when(hasLongNames(d), "long-names"), when(hasLongMachineNames(d), "long-machine-names"))
	return g.Group{
		header(tab, s.Screen.Presenting()),
		h.Main(h.ID("main"), class, lead, panel, h.Div(h.ID("content"), g.Attr("data-measure"), content)),
		openDialog(s),
		h.Div(h.ID("notice"), h.Role("status"), notice(s.Screen.Notice())),
		h.Div(h.ID("announcement"), h.Class("unseen"), h.Role("status"), g.Text(announcement(s.Editing, s.Solving, s.Charting.Planned()))),
	}
}

// tabContent returns what stands above the editor on a narrow screen, and what stands below it.
func tabContent(s *store.Store) (lead, content g.Node) {
	stale, why := s.Editing.Stale(), status(s.Editing, s.Solving)
	if s.Screen.Printing() && s.Screen.Dialog() == screen.ExercisesDialog {
		return nil, exercisesOnPaper(s.Exercising)
	}
	switch s.Screen.Tab() {
	case screen.Lesson:
		return nil, steps{State: s.Stepping, pointed: s.Charting.Pointed(), jobs: len(s.Editing.Draft().Jobs), status: why, stale: stale, printing: s.Screen.Printing()}.node()
	case screen.Race:
		return nil, race(s.Racing.Race, s.Screen.Width(), s.Screen.Height()/s.Screen.Scale())
	case screen.Help:
		return nil, help(s.Screen.Width())
	}
	plan := s.Charting.Plan()
	lead = answer{result: s.Solving.Result(), plan: plan, comparison: s.Comparing.Comparison(), status: g.Group{why, dayQuestion(s.Editing.Draft())}, search: searchControls(s.Editing, s.Solving),
		stale: stale, printing: s.Screen.Printing(), presenting: s.Screen.Presenting()}.node()
	switch {
	case plan == nil:
	case s.Screen.Printing():
		content = floorSheet(plan, s.Charting.Gantt(), s.Screen.Printed())
	default:
		content = charts{State: s.Charting, comparing: s.Comparing, result: s.Solving.Result(), solving: s.Solving, screen: s.Screen, stale: stale}.node()
	}
	return lead, content
}

func openDialog(s *store.Store) g.Node {
	if s.Opening.Busy() {
		return modal("opening", "Opening large work…", opening.CancelOpening{},
			box("working", progressBar("Opening", 0), button("Cancel", opening.CancelOpening{}, h.ID("cancel-opening"))))
	}
	switch which := s.Screen.Dialog(); which {
	case screen.ExamplesDialog:
		return dialog(which, "Examples", exampleMenu(s.Opening.Generator))
	case screen.ExercisesDialog:
		return dialog(which, "Exercises for a class", exerciseForm(s.Exercising))
	case screen.OpenDialog:
		return dialog(which, "Open a table, file or link", importer(s.Importing))
	case screen.ReplanDialog:
		if s.Replanning.Update != nil {
			return dialog(which, "Update the plan from now", replanForm(s.Replanning))
		}
		return dialog(which, "Re-plan from now", replanForm(s.Replanning))
	case screen.RecentDialog:
		return dialog(which, "Recent work", recent(s.Saving.Recent()))
	case screen.ExportDialog:
		return dialog(which, "Export", exports{s.Charting.Plan(), s.Editing.Stale(), len(s.Editing.Problems()) > 0, s.SingleFile, s.Framed, s.Exporting.Bare}.node())
	case screen.LinkDialog:
		return copyByHand(s.Exporting.Clip(), s.Exporting.Advice())
	}
	return nil
}

type headerKey struct {
	tab        screen.Tab
	presenting bool
}

var headerCache cache[headerKey]

func header(current screen.Tab, presenting bool) g.Node {
	tab := func(tab screen.Tab, label string) g.Node {
		return button(label, screen.ShowTab{Tab: tab}, h.ID("tab-"+string(tab)), g.If(current == tab, aria("current", "page")))
	}
	opens := func(dialog screen.Dialog) g.Node {
		return g.Group{h.ID("show-" + string(dialog)), aria("haspopup", "dialog")}
	}
	return headerCache.render(headerKey{current, presenting}, func() g.Node {
		return h.Header(h.ID("header"), g.If(presenting, h.Class("presenting")),
			h.H1(icon(brandLanes), span("", "Speedshop")),
			h.Nav(aria("label", "Views"),
				tab(screen.Playground, "Playground"), tab(screen.Lesson, "Step by step"), tab(screen.Race, "Race"), tab(screen.Help, "How it works")),
			box("actions",
				button("Examples", screen.ShowDialog{Dialog: screen.ExamplesDialog}, opens(screen.ExamplesDialog)),
				button("Open", importing.ShowImport{}, opens(screen.OpenDialog)),
				button("Recent", saving.ShowRecent{}, opens(screen.RecentDialog)),
				button("Export", screen.ShowDialog{Dialog: screen.ExportDialog}, opens(screen.ExportDialog)),
				button("Present", screen.Present{}, h.ID("present"), ariaIs("pressed", presenting), aria("keyshortcuts", "P"), h.Title("For a projector: no editor, and larger type (key P)")),
				button("Copy link", exporting.CopyLink{}, h.ID("show-link"), h.Class("primary"))))
	})
}

func notice(n screen.Notice) g.Node {
	if n.Text == "" {
		return nil
	}
	return h.Div(classes("notice", when(n.Problem, "problem")), span("", n.Text),
		g.If(n.Offer.Label != "", h.Button(h.ID("notice-action"), h.Type("button"), g.Attr("data-click", n.Offer.Action), g.Text(n.Offer.Label))),
		iconButton(crossIcon, "Dismiss", screen.Dismiss{}))
}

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
			answerSection(h.P(h.ID("sentence"), g.Text(plan.Headline)), figures(plan), caveats, h.P(h.ID("marker-text"), markerCaption(c, true))),
			g.Iff(c.HasRatios(), func() g.Node { return ratios(c) }), h.Div(h.ID("gantt"), h.Class("figure"), c.Gantt().Node())}
	}
	return h.Main(h.ID("embedded"), g.If(!notice.Problem && c.Embedding().SideBySide, h.Class("side-by-side")), g.Attr("data-measure"),
		h.H1(h.Class("unseen"), g.Text("Speedshop")), content,
		h.P(h.ID("embedded-foot"),
			g.If(c.Viewpoint().Marker != 0, link("reset-marker", "Back to the optimum", charting.ResetMarker{})),
			h.A(h.ID("full-page"), h.Href(fullPage), h.Target("_blank"), h.Rel("noopener"), g.Text("Open in Speedshop"))))
}

// cache holds a component's markup. Rendering is most of what a keystroke costs
// in Go, and most of the page does not change with one.
type cache[Key comparable] struct {
	key    Key
	markup string
}

// render calls the component only if the key, which must hold all that it reads, has changed.
func (c *cache[Key]) render(key Key, component func() g.Node) g.Node {
	if c.markup == "" || key != c.key {
		c.key, c.markup = key, g.Group{component()}.String()
	}
	return g.Raw(c.markup)
}
