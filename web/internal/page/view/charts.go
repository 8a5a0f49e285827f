package view

import (
	"cmp"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/memo"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/solving"
	"speedshop/web/internal/plot"
	"speedshop/web/internal/words"
)

// charts is the drawings and the table of a result.
type charts struct {
	*charting.State
	result    *engine.Result
	comparing *comparing.State
	solving   *solving.State
	screen    *screen.State
	stale     bool
}

// forPlanner reports whether the page is laid out for planning, with γ and the proof folded away.
func (c charts) forPlanner() bool { return c.PlanFirst() && !c.screen.Presenting() }

func (c charts) node() g.Node {
	in := c.result.Instance
	times := c.lazy("timetable", func() g.Node { return timesTable(c.Plan(), c.Viewpoint(), c.Pointed()) })
	tradeOff := g.Iff(!analysis.Fixed(in), func() g.Node { return c.lazy("trade-off", c.tradeOff) })
	orders := g.Iff(analysis.Fixed(in), func() g.Node {
		return c.lazy("orders", func() g.Node { return otherOrders(c.comparing, c.Plan()) })
	})
	var sections g.Group
	switch {
	case c.forPlanner():
		sections = g.Group{c.schedule(), times, c.lazy("boss", func() g.Node { return sensitivity(c.result, c.Plan().Trial != "") }), tradeOff, orders, c.reasons()}
	case c.PlanFirst():
		sections = g.Group{c.schedule(), c.envelope(), times}
	case analysis.Fixed(in): // with no speeds to choose, the schedule is the answer
		sections = g.Group{c.schedule(), times, orders, c.envelope()}
	default:
		sections = g.Group{c.envelope(), c.schedule(), times, tradeOff}
	}
	return h.Div(h.ID("charts"), g.If(c.stale, h.Class("stale")), sections)
}

// reasons holds, under one heading that starts closed, what a planner seldom needs.
func (c charts) reasons() g.Node {
	if model.Unproved(c.result.Solution) {
		return nil
	}
	open, holds := c.ReasonsOpen(), "the proof"+when(c.HasRatios(), ", and other ratios of the two speeds")
	title := "Why this plan is best"
	if c.Plan().Trial != "" {
		title = "Why the optimum is best"
	}
	return h.Section(h.ID("why"),
		disclosure("toggle-why", title, charting.ToggleReasons{}, open, g.If(!open, span("meaning", holds))),
		g.Iff(open, func() g.Node { return g.Group{proof(c.result), c.envelope()} }),
		// Scripts may read the envelope's chart without opening the heading.
		g.Iff(!open && c.HasRatios() && !c.Sampled(), func() g.Node {
			return h.Div(g.Attr("hidden"), c.lazy("closed-ratios", func() g.Node { return ratios(c.State) }))
		}))
}

func zoomButtons(id, chart string, zoomed bool, zoom func(charting.Zoom) action.For[*charting.State]) g.Node {
	// Those that show only when zoomed come first, so that the others stay under the pointer.
	return box("zoom",
		button("Reset", zoom(charting.ShowAll), h.ID(id+"-reset"), h.Class("quiet"), aria("label", "Reset the zoom of the "+chart), unavailable(!zoomed)),
		iconButton(leftIcon, "Move the "+chart+" left", zoom(charting.MoveLeft), unavailable(!zoomed)),
		iconButton(rightIcon, "Move the "+chart+" right", zoom(charting.MoveRight), unavailable(!zoomed)),
		iconButton(minusIcon, "Zoom out of the "+chart, zoom(charting.ZoomOut)),
		iconButton(plusIcon, "Zoom into the "+chart, zoom(charting.ZoomIn), h.ID(id+"-in")))
}

// sliderRole makes a chart a slider for assistive technology and the keyboard.
func sliderRole(label string, low, high, value float64, text string) g.Node {
	return g.Group{h.Role("slider"), h.TabIndex("0"), aria("label", label), aria("valuetext", text),
		aria("valuemin", words.Exact(min(low, value))), aria("valuemax", words.Exact(max(high, value))), aria("valuenow", words.Exact(value))}
}

var scheduleZoomCache cache[bool]

func zoomGantt(z charting.Zoom) action.For[*charting.State] { return charting.ZoomGantt{Zoom: z} }

func (c charts) schedule() g.Node {
	figure, zoomed := c.Gantt(), c.Viewpoint().Window != plot.Range{}
	return h.Section(h.ID("schedule"),
		box("bar", heading("Schedule"), h.P(h.ID("marker-text"), markerCaption(c.State, !c.forPlanner())),
			g.If(c.forPlanner(), button("Re-plan from now", replanning.ShowReplan{}, h.ID("show-replan"), h.Class("toggle"), unavailable(c.stale))),
			g.If(c.PlanFirst(), button("Edit the jobs", screen.GoToEditor{}, h.ID("go-to-editor"), h.Class("toggle"))),
			scheduleZoomCache.render(zoomed, func() g.Node { return zoomButtons("zoom-gantt", "schedule", zoomed, zoomGantt) })),
		h.Div(h.ID("gantt"), h.Class("figure"), h.TabIndex("-1"), on("point", charting.PointGantt{}), g.If(zoomed, on("drag", charting.DragGantt{})),
			on("wheel", zoomGantt(charting.ByWheel)), figure.Node(figure.Highlight(c.Pointed()))),
	)
}

func (c charts) tradeOff() g.Node {
	frontier, makespan := c.result.Frontier, c.result.Solution.Makespan
	if !c.HasFrontier() {
		return nil
	}
	figure := c.Frontier()
	return g.Group{
		box("bar", heading("What finishing earlier costs"), paragraph("muted", "Pick a point to make it the deadline.")),
		h.Div(h.ID("frontier"), h.Class("figure"), on("click", charting.PickDeadline{}), on("keydown", charting.FrontierKey{}), aria("describedby", "frontier-description"),
			sliderRole("Deadline on the efficient frontier", frontier[0].Makespan, frontier[len(frontier)-1].Makespan, makespan, "Ends "+words.At(c.result.Instance, makespan)),
			figure.Node()),
		h.P(h.ID("frontier-description"), g.Attr("hidden"), g.Text(figure.Description)),
	}
}

type envelopeBarKey struct {
	algorithm                               solver.Algorithm
	magnify, zoomed, sampled, hasAlgorithms bool
}

var (
	envelopeBarCache cache[envelopeBarKey]
	algorithmsApply  memo.Last[*engine.Result, bool]
)

func zoomRatios(z charting.Zoom) action.For[*charting.State] { return charting.ZoomRatios{Zoom: z} }

func envelopeBar(k envelopeBarKey) g.Node {
	return box("bar", heading("Which speed ratio is best"),
		g.If(!k.sampled, button("Magnify", charting.Magnify{}, h.ID("magnify"), h.Class("toggle"), ariaIs("pressed", k.magnify), h.Title("Show only what the envelope adds to the two loads"))),
		g.If(k.hasAlgorithms, choice("algorithm", solving.ChooseAlgorithm{}, k.algorithm.String(), []option{
			{"sweep", "Sweep, O(n log n)"}, {"strusevich", "Strusevich, O(n²)"}, {"ishii", "Ishii, O(n² log n)"},
		}, aria("label", "Algorithm"), h.Title("Choose one to see what each does with these jobs"))),
		zoomButtons("zoom-ratios", "envelope", k.zoomed, zoomRatios))
}

func (c charts) envelope() g.Node {
	if !c.HasRatios() {
		return nil
	}
	hasAlgorithms := algorithmsApply.Get(c.result, func() bool { return !c.Sampled() && analysis.HasAlgorithms(c.result.Instance) })
	bar := envelopeBarKey{c.solving.Algorithm(), c.Viewpoint().Magnify, c.Viewpoint().Frame != plot.Range{}, c.Sampled(), *hasAlgorithms}
	return h.Section(h.ID("envelope"),
		envelopeBarCache.render(bar, func() g.Node { return envelopeBar(bar) }),
		g.If(c.Sampled(), noEnvelope(c.Plan())),
		ratios(c.State),
		// The schedule, which says this too, may be a long way up.
		g.If(c.forPlanner(), h.P(h.ID("ratio-text"), g.If(c.Plan().Refusal == "", markerCaption(c.State, true)),
			g.If(c.Viewpoint().Marker != 0, link("reset-ratio", "Back to the optimum", charting.ResetMarker{})))),
		g.Iff(bar.hasAlgorithms && c.solving.ComparingAlgorithms(), c.algorithms))
}

// noEnvelope says what the chart shows instead or, in the same place, that the marker has no plan.
func noEnvelope(plan *charting.Plan) g.Node {
	text := "With times that do not speed up there is no envelope. The upper curve holds only at the present speed of " + words.Machine(plan.Instance, solver.MachineB) + "."
	return h.P(h.ID("no-envelope"), classes("hint", when(plan.Refusal != "", "refused")), g.Text(cmp.Or(plan.Refusal, text)))
}

// ratios is the chart on which γ is dragged.
func ratios(c *charting.State) g.Node {
	figure, plan := c.Ratios(), c.Plan()
	if figure == nil {
		return h.Div(h.ID("ratios"), h.Class("figure awaited"), h.P(h.Class("busy muted"), g.Text("Trying other speed ratios…")))
	}
	var marker g.Node
	if c.HasMarker() {
		marker = g.Group{on("drag", charting.DragMarker{}), on("keydown", charting.MarkerKey{}), aria("describedby", "ratios-description"),
			sliderRole("Speed ratio γ. Arrows move it, Page Up and Down jump, Home returns to the optimum.", figure.Frame.From, figure.Frame.To, plan.Ratio, markerText(plan))}
	}
	objective := plan.Instance.Objective(plan.Solution.Setting)
	if plan.Refusal != "" {
		objective = math.Inf(1)
	}
	return g.Group{
		h.Div(h.ID("ratios"), classes("figure", when(c.RatiosLag(), "lagging")), marker, on("wheel", zoomRatios(charting.ByWheel)), figure.Node(figure.Marker(plan.Ratio, objective))),
		h.P(h.ID("ratios-description"), g.Attr("hidden"), g.Text(figure.Description)),
	}
}

func markerText(plan *charting.Plan) string {
	return cmp.Or(plan.Refusal, plan.Trial, "At the optimum, γ = "+words.Number(plan.Ratio)+".")
}

// markerCaption says where the marker is and, at the optimum, how to move it.
func markerCaption(c *charting.State, withHint bool) g.Node {
	switch plan := c.Plan(); {
	case plan.Rule != "":
		return span("moved", plan.Rule)
	case plan.Trial != "" || plan.Refusal != "":
		return span("moved", markerText(plan))
	case withHint && c.HasMarker() && !analysis.Fixed(plan.Instance):
		return span("muted", markerText(plan)+" Drag γ to try another ratio.")
	}
	return nil
}

var lastSections = map[string]string{}

// lazy is a section that, while it is scrolled out of sight, waits for a
// pause in typing or dragging before it follows.
func (c charts) lazy(id string, content func() g.Node) g.Node {
	if !c.screen.MayLag(id) {
		lastSections[id] = g.Group{content()}.String()
	}
	return h.Section(h.ID(id), g.Attr("data-watch"), g.Raw(lastSections[id]))
}
