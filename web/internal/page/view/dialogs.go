package view

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver/phrase"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/examples"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/page/state/screen"
)

func dialog(which screen.Dialog, title string, content g.Node) g.Node {
	return modal(string(which), title, screen.CloseDialog{}, content)
}

func modal[Part any](id, title string, closing action.For[Part], content g.Node) g.Node {
	return h.Dialog(h.ID(id+"-dialog"), aria("labelledby", "dialog-title"), on("cancel", closing),
		box("dialog-body", box("bar", h.H2(h.ID("dialog-title"), h.Class("display"), g.Text(title)), iconButton(crossIcon, "Close", closing, h.ID("close-dialog"))), content))
}

// copyByHand shows what the browser did not let the page copy.
func copyByHand(clip exporting.Clip, advice string) g.Node {
	const refused = "The browser did not let the page copy it. "
	if clip.What == "" {
		return dialog(screen.LinkDialog, "Copy this link",
			g.Group{paragraph("", refused+advice), h.Input(h.ID("link-text"), h.ReadOnly(), h.Value(clip.Text), aria("label", "Link"))})
	}
	return dialog(screen.LinkDialog, "Copy this text", g.Group{
		paragraph("", refused+clip.What+" is selected here, for you to copy."),
		h.Textarea(h.ID("copy-text"), h.ReadOnly(), h.Rows("8"), g.Attr("wrap", "off"), untranslated, aria("label", clip.What), g.Text(clip.Text)),
		box("row", button("Download "+clip.FileName, exporting.SaveClip{}, h.ID("save-clip")))})
}

func card[Part any](id string, a action.For[Part], title string, details ...g.Node) g.Node {
	return h.Button(h.ID(id), h.Type("button"), h.Class("card"), on("click", a), h.Strong(g.Text(title)), g.Group(details))
}

func exampleMenu(form opening.Generator) g.Node {
	var kinds []option
	for _, family := range examples.Families() {
		kinds = append(kinds, option{family.ID, family.Label})
	}
	return g.Group{
		box("shelves", g.Map(examples.Groups(), func(group examples.Group) g.Node {
			return box("shelf", h.H3(g.Text(group.Title)), g.Map(group.Examples, func(e examples.Example) g.Node {
				return card("example-"+e.ID, opening.Example{ID: opening.ExampleID(e.ID)}, e.Title, span("muted", e.Summary))
			}))
		})),
		h.H3(g.Text("Random jobs")),
		h.Form(h.ID("generator"), h.Class("row"), on("submit", opening.Generate{}),
			labelled("Family", choice("generator-family", opening.GeneratorFamily{}, form.Family, kinds)),
			labelled("Jobs", textBox("generator-jobs", opening.GeneratorJobs{}, form.Jobs, numeric)),
			labelled("Seed", textBox("generator-seed", opening.GeneratorSeed{}, form.Seed, numeric)),
			h.Button(h.ID("generate"), h.Type("submit"), h.Class("primary"), g.Text("Generate")),
			button("Start empty", opening.Blank{}, h.ID("blank")),
			button("Exercises for a class…", screen.ShowDialog{Dialog: screen.ExercisesDialog}, h.ID("show-exercises"), aria("haspopup", "dialog"))),
		h.Div(h.ID("generator-problem"), h.Role("alert"), paragraph("warning", form.Problem)),
	}
}

func recent(list []saving.Recent) g.Node {
	if len(list) == 0 {
		return paragraph("muted", "Nothing yet. Whatever you edit or import is saved in this browser and listed here.")
	}
	return g.Group{
		h.Ul(h.ID("recent"), g.Map(list, func(e saving.Recent) g.Node {
			title := cmp.Or(e.Title, "Untitled")
			detail := joined(", ", phrase.Count(e.Jobs, "job"), e.When, when(e.Open, "open now"), when(e.Unstored, "not saved: kept only while this tab is open"))
			return h.Li(g.Attr("data-key", e.Key), card("recent-"+e.Key, opening.OpenRecent{Key: e.Key}, title, span("", detail), span("muted", e.Summary)),
				iconButton(crossIcon, "Delete "+title, saving.Forget{Key: e.Key}))
		})),
		paragraph("hint", "A browser may clear its storage. Export what you cannot afford to lose."),
	}
}

// exports is the menu of files.
type exports struct {
	plan                               *charting.Plan // nil if there is no result
	stale, invalid, singleFile, framed bool
	bare                               bool
}

func (e exports) node() g.Node {
	// A result that is out of date would not be the instance's.
	unsolved := e.plan == nil || e.stale
	file := func(title, stem string, disabled bool, f option) g.Node {
		return button(f.label, exporting.Export{Kind: stem + "." + f.value}, h.ID("export-"+stem+"-"+f.value), aria("label", title+" as "+f.label), g.If(disabled, h.Disabled()))
	}
	group := func(title, stem string, disabled bool, formats ...option) g.Node {
		return box("export", span("", title), g.Map(formats, func(f option) g.Node { return file(title, stem, disabled, f) }))
	}
	csv, svg, png := option{"csv", "CSV"}, option{"svg", "SVG"}, option{"png", "PNG"}
	ratios := group("Envelope and cost", "envelope", unsolved, csv, svg, png)
	if e.plan != nil && len(e.plan.Solution.Envelope) == 0 {
		ratios = g.If(analysis.BothWork(e.plan.Instance) && !model.AtNormalSpeed(e.plan.Instance) && analysis.HasCurves(e.plan.Instance, e.plan.Solution),
			group("Speed ratios and cost", "envelope", unsolved, svg, png))
	}
	var trial g.Node
	if !unsolved && e.plan.Trial != "" {
		trial = h.P(h.ID("export-trial"), h.Class("aside"), g.Text("The files show the trial that is on the screen. "+e.plan.Trial))
	}
	offline := paragraph("muted", "This is the one-file edition. Copy speedshop.html anywhere: it needs no network.")
	if !e.singleFile {
		offline = h.P(h.A(h.ID("download-page"), h.Href("speedshop.html"), g.Attr("download"), on("click", exporting.DownloadPage{}), g.Text("Download speedshop.html")),
			span("muted", ", the whole playground in one file. It runs from a disk or a USB stick with no network."))
	}
	return g.Group{
		g.If(e.invalid, paragraph("warning", "Some fields are not valid. The instance is saved with their last valid values; mend them to export results.")),
		trial,
		g.If(e.framed, h.P(h.ID("export-framed"), h.Class("aside"),
			g.Text("The site that shows this page may block downloads and printing. If nothing happens, open the work in a tab of its own. "),
			link("export-link", "Copy its link", exporting.CopyLink{}))),
		box("export", span("", "Plan, one row a job"), file("Plan", "plan", unsolved, option{"xlsx", "Excel"}), file("Plan", "plan", unsolved, csv),
			button("Copy", exporting.CopyPlan{}, h.ID("copy-plan"), aria("label", "Copy the plan, to paste into a spreadsheet"), h.Title("To paste into a spreadsheet"), g.If(unsolved, h.Disabled()))),
		box("export", span("", "Sheet for the shop floor"), button("Print", exporting.Print{}, h.ID("export-print"), g.If(unsolved, h.Disabled()))),
		group("Instance, with costs and limits", "instance", false, option{"json", "JSON"}),
		group("Job table", "jobs", false, csv),
		group("Schedule"+when(trial != nil, " of the trial"), "schedule", unsolved, csv, svg, png),
		ratios,
		g.If(e.plan == nil || analysis.Comparable(e.plan.Solution), group("Trade-off", "frontier", unsolved, svg, png)),
		checkbox("bare-charts", "SVG and PNG without title and caption", exporting.BareCharts{}, e.bare),
		g.If(!e.singleFile, box("export", span("", "Live figure for a web page"), button("Copy HTML", exporting.CopyFigure{}, h.ID("copy-figure")))),
		offline,
	}
}
