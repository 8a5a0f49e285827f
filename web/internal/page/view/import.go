package view

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/words"
)

func importer(s *importing.State) g.Node {
	im := &s.Import
	rows := "3"
	if im.IsTable && im.Text == "" { // a file leaves the box empty, and its preview needs the room
		rows = "1"
	}
	sources := g.Group{
		h.Div(h.ID("sources"),
			h.Textarea(h.ID("import-text"), h.Rows(rows), g.Attr("autofocus"), g.Attr("spellcheck", "false"), g.If(im.Text != "", untranslated),
				aria("label", "A table or a link"), h.Placeholder("Paste cells from a spreadsheet, a table as text, or a Speedshop link"),
				on("input", importing.ImportText{}), on("paste", importing.PasteText{}), g.Text(im.Text)),
			h.Label(h.Class("chooser"), span("", "Choose a file"), h.Input(h.ID("import-file"), h.Type("file"), h.Class("unseen")))),
		g.If(im.Source == "", h.P(h.ID("import-hint"), h.Class("hint"),
			g.Text("CSV, text, Markdown, xlsx, ods, benchmark files and saved instances. You can also drop a file, or paste, anywhere on the page."))),
		g.If(im.Source != "", h.H3(h.ID("import-source"), h.TabIndex("-1"), g.Text(words.Printable(im.Source)))),
		g.If(im.Recalled, h.P(h.ID("import-recalled"), g.Text("It has the same headings as last time, so it is read with the same answers and columns. "),
			link("ask-again", "Ask me again", importing.AskAgain{}))),
	}
	asking := len(im.Doubts) > 0
	// While a worker reads again, the menus stay, so that they keep the focus.
	hasMenus := im.IsTable && !im.Document && (!asking || im.ByHand) && (!im.Busy || len(im.Columns) > 0)
	menus := g.Iff(hasMenus, func() g.Node { return g.Group{importControls(im), rowFilters(im)} })
	if im.Busy {
		return g.Group{sources, menus,
			h.Div(h.ID("import-progress"), h.Class("working"), progressBar("Reading", im.Progress), button("Cancel", importing.CancelImport{}, h.ID("cancel-import")))}
	}
	return g.Group{
		sources,
		g.Iff(asking, func() g.Node { return doubt(im.Doubts[0], im.Samples, !im.ByHand) }),
		menus,
		h.Div(h.ID("import-problem"), h.Role("alert"), g.If(!asking, paragraph("warning", im.Problem))),
		g.If(len(im.Remarks) > 0 && !asking, h.Ul(h.ID("import-remarks"), g.Map(im.Remarks, func(remark string) g.Node { return h.Li(g.Text(remark)) }))),
		g.Iff(im.Ready(), func() g.Node { return preview(s) }),
	}
}

// doubt asks what the table leaves open, with the jobs that each answer gives side by side.
func doubt(d format.Doubt, samples []engine.Sample, offerMenus bool) g.Node {
	// Due times take much room, so they show only if the answers differ in them.
	aboutDues := slices.ContainsFunc(samples, func(s engine.Sample) bool { return s.First.DetailsOf(0).Due != samples[0].First.DetailsOf(0).Due })
	var answers g.Group
	for i, alternative := range d.Alternatives {
		sample := samples[i]
		if !aboutDues {
			sample.First.Details = nil
		}
		jobs := paragraph("muted", sample.Problem)
		if sample.Problem == "" {
			jobs = g.Group{previewTable(sample.First), paragraph("hint", phrase.Count(sample.Jobs, "job")+" in all")}
		}
		answers = append(answers, box("alternative", button(alternative.Label, importing.AnswerDoubt{Alternative: i}, h.ID("answer-"+strconv.Itoa(i))), jobs))
	}
	return h.Div(h.ID("doubt"), h.P(h.Class("aside"), h.Role("alert"), g.Text(d.Sentence)), box("alternatives", answers),
		g.If(offerMenus, link("choose-by-hand", "None of these: let me choose the columns", importing.ChooseByHand{})))
}

func numbered[N ~int | ~uint8 | ~int32](value N, label string) option {
	return option{strconv.Itoa(int(value)), label}
}

// importControls is the menus that read a table in another way.
func importControls(im *importing.Import) g.Node {
	more := link("import-more", "More choices", importing.ShowAllMenus{})
	if im.Recalled && !im.AllMenus && im.Problem == "" {
		return h.Div(h.ID("import-controls"), more)
	}
	var sheets []option
	for _, sheet := range im.Sheets {
		sheets = append(sheets, option{sheet, words.Printable(sheet)})
	}
	// The menus that few tables need wait behind a link, unless the table uses them.
	all := im.AllMenus || im.Problem != ""
	single := func(role importing.Role, label string) g.Node {
		chosen := *role.Slots(&im.Chosen)[0]
		return g.If(all || chosen > 0 || role == importing.Names, labelled(label, columnChoice(im, role, 0, "None")))
	}
	return h.Div(h.ID("import-controls"),
		g.If(len(sheets) > 1, labelled("Sheet", choice("import-sheet", importing.ChooseSheet{}, im.Sheet, sheets))),
		g.Iff(im.Encoding != "" || im.Options.Encoding != "", func() g.Node { return encodingChoice(cmp.Or(im.Options.Encoding, im.Encoding)) }),
		single(importing.Names, "Names"),
		single(importing.SetupOnA, "Setup on A"), workColumns(importing.WorkOnA, "Work on A", im),
		single(importing.Waits, "Wait between them"), single(importing.Middle, "Middle machine"),
		single(importing.SetupOnB, "Setup on B"), workColumns(importing.WorkOnB, "Work on B", im),
		single(importing.Quantity, "Times a quantity"), g.If(im.Chosen.Quantity > 0, pieceControls(im)),
		single(importing.Dues, "Due times"), single(importing.Routes, "Routes"),
		g.If(all && len(im.Values) > 0, filterChoice(im)), g.If(all, layoutControls(im)),
		g.If(!all, more))
}

func filterChoice(im *importing.Import) g.Node {
	columns := []option{{"", "Choose a column…"}}
	for _, value := range im.Values {
		columns = append(columns, option{value.Column, words.Printable(value.Column)})
	}
	return labelled("Leave out rows by", choice("import-filter", importing.FilterBy{}, im.FilterBy, slices.Compact(columns)))
}

// rowFilters has a checkbox for each value of the columns by which rows are left out.
func rowFilters(im *importing.Import) g.Node {
	var groups, boxes g.Group
	for i, value := range im.Values {
		label := words.Printable(value.Label) + " (" + strconv.Itoa(value.Rows) + ")"
		boxes = append(boxes, checkbox("skip-"+strconv.Itoa(i), label, importing.SkipValue{Index: i}, value.Skipped))
		if i+1 < len(im.Values) && im.Values[i+1].Column == value.Column {
			continue
		}
		if im.Filters(value.Column) {
			title := "Leave out rows whose " + words.Printable(value.Column) + " is"
			groups = append(groups, h.Div(h.Class("filter"), h.Role("group"), aria("label", title), span("muted", title), boxes))
		}
		boxes = nil
	}
	return h.Div(h.ID("import-filters"), groups, g.Map(im.NewValues, func(v format.ColumnValue) g.Node {
		return g.If(!v.Skipped, paragraph("aside", words.Printable(v.Column+" was never “"+v.Label+"” last time. Those rows are planned, unless you tick it.")))
	}))
}

// dayQuestion asks what a table's day is, once working hours have been set that make it matter.
func dayQuestion(d draft.Draft) g.Node {
	counted, working, inDoubt := d.DayInDoubt()
	if !inDoubt {
		return nil
	}
	hours := func(day time.Duration) string { return words.Duration(solver.Instance{Unit: "h"}, day.Hours()) }
	return h.Div(h.ID("day-question"), h.Class("warning"),
		span("", "The table gives times in days, and this plan counts each as "+hours(counted)+" of work. What is a day?"),
		button("A working day of "+hours(working), importing.CountWorkingDays{}, h.ID("day-working")),
		button(hours(counted)+" of work", importing.KeepDayLength{}, h.ID("day-as-counted")))
}

// pieceControls says how the work follows from the quantity.
func pieceControls(im *importing.Import) g.Node {
	return g.Group{
		labelled("The columns hold", choice("import-rates", importing.ChooseRates{}, strconv.Itoa(int(max(im.Chosen.Rates, format.NoRates))), []option{
			numbered(format.NoRates, "Times"), numbered(format.RatesOnBoth, "Rates (pieces an hour)"),
			numbered(format.RateOnA, "A rate on A, a time on B"), numbered(format.RateOnB, "A time on A, a rate on B")})),
		g.If(im.Chosen.Rates != format.RatesOnBoth, labelled("Pieces in that time",
			textBox("import-per", importing.TypePer{}, im.Per, numeric, h.Placeholder(words.Exact(cmp.Or(im.Chosen.Per, 1)))))),
	}
}

func layoutControls(im *importing.Import) g.Node {
	return g.Group{
		labelled("Jobs are in", choice("import-jobs-in", importing.ChooseOrientation{}, strconv.Itoa(int(max(im.JobsIn, im.Options.JobsIn))),
			[]option{numbered(format.JobsInRows, "Rows"), numbered(format.JobsInColumns, "Columns"), numbered(format.JobsInOperations, "A row for each operation")})),
		labelled("First row", choice("import-header", importing.ChooseHeader{}, strconv.Itoa(int(im.Options.Header)),
			[]option{numbered(format.DetectHeader, "Detect"), numbered(format.WithHeader, "Is a header"), numbered(format.WithoutHeader, "Is data")})),
		labelled("Decimal mark", choice("import-decimal", importing.ChooseDecimal{}, strconv.Itoa(int(im.Options.Decimal)),
			[]option{numbered(0, "Detect"), numbered('.', "Point: 1.5"), numbered(',', "Comma: 1,5")})),
	}
}

// encodingChoice offers the code pages in which Excel writes CSV.
func encodingChoice(chosen string) g.Node {
	encodings := []option{
		{"windows-1252", "Western European"}, {"windows-1250", "Central European"}, {"windows-1257", "Baltic"}, {"windows-1251", "Cyrillic"},
		{"windows-1253", "Greek"}, {"windows-1254", "Turkish"}, {"windows-1255", "Hebrew"}, {"windows-1256", "Arabic"}, {"windows-1258", "Vietnamese"},
		{"windows-874", "Thai"}, {"shift_jis", "Japanese"}, {"gbk", "Simplified Chinese"}, {"big5", "Traditional Chinese"}, {"euc-kr", "Korean"},
	}
	if !slices.ContainsFunc(encodings, func(o option) bool { return o.value == chosen }) {
		encodings = append(encodings, option{chosen, chosen})
	}
	return labelled("Encoding", choice("import-encoding", importing.ChooseEncoding{}, chosen, encodings))
}

// columnChoice is the menu of one slot of a role. With an empty label for none, a column must be chosen.
func columnChoice(im *importing.Import, role importing.Role, slot int, none string, more ...g.Node) g.Node {
	id, chosen := "import-"+string(role)+when(slot > 0, "-plus-"+strconv.Itoa(slot)), *role.Slots(&im.Chosen)[slot]
	var columns []option
	for i, column := range im.Columns {
		columns = append(columns, numbered(i+1, when(slot > 0, "+ ")+phrase.Shorten(column.Label, 24)+": "+phrase.Shorten(column.Sample, 18)))
	}
	// The columns are in the table's own words, and the option before them is in the page's.
	more = append(more, untranslated, g.If(none != "", h.Option(h.Value("-1"), g.If(chosen <= 0, h.Selected()), g.Attr("translate", "yes"), g.Text(none))))
	return choice(id, importing.ChooseColumn{Role: role, Slot: slot}, strconv.Itoa(chosen), columns, more...)
}

// workColumns has a menu for each column of a machine's sum, and one more to add to it.
func workColumns(role importing.Role, label string, im *importing.Import) g.Node {
	slots := role.Slots(&im.Chosen)
	if *slots[0] <= 0 { // work needs a column, so "None" is there only while none has been found
		return labelled(label, columnChoice(im, role, 0, "None"))
	}
	menus := g.Group{labelled(label, columnChoice(im, role, 0, ""))}
	for slot := 1; slot < len(slots) && *slots[slot-1] > 0 && len(im.Columns) > 2 && (im.AllMenus || *slots[slot] > 0); slot++ {
		menus = append(menus, columnChoice(im, role, slot, "Add a column…", aria("label", label+", plus")))
	}
	return box("sum", menus)
}

// preview shows the jobs that were read, what they leave out, and what would come with them.
func preview(s *importing.State) g.Node {
	im, in, kept := &s.Import, s.Instance, s.Kept()
	updates, keep := s.Changes.Matched > 0, "Keep "
	if updates {
		keep = "With Replace, keep "
	}
	return h.Div(h.ID("preview"), previewTable(in),
		g.If(len(in.LeftOut) > 0, h.P(h.ID("import-left-out"), h.Class("aside"), g.Text("The plan will leave out "+words.Printable(phrase.List(in.LeftOut))+", and will say so."))),
		g.If(len(im.OtherColumns) > 0, checkbox("import-other", "Bring "+words.Printable(phrase.List(im.OtherColumns))+" along, to the plan, its exports and its links",
			importing.CarryOtherColumns{}, !im.Options.NoOtherColumns)),
		g.If(len(kept) > 0, checkbox("keep-terms", keep+phrase.List(kept)+" from the present work", importing.KeepTerms{}, !im.DropTerms)),
		g.If(updates && !s.AsksForTime(), updateSummary(s.Update, s.Changes)),
		h.Div(h.ID("import-footer"), h.Class("row"),
			g.If(updates, h.P(h.ID("import-changes"), g.Text("Against the present work, "+s.Changes.Counts()+"."))),
			g.If(updates, button("Update"+when(s.AsksForTime(), "…"), importing.ImportUpdate{}, h.ID("import-update"), h.Class("primary"))),
			button("Replace with "+phrase.Count(len(in.Jobs), "job"), importing.ImportReplace{}, h.ID("import-replace"), g.If(!updates, h.Class("primary"))),
			button("Append", importing.ImportAppend{}, h.ID("import-append")), button("Cancel", importing.CancelImport{})),
	)
}

// previewTable shows the first jobs, and the last, which tell whether a total was taken for a job.
func previewTable(in solver.Instance) g.Node {
	const head, tail = 4, 2
	d := draft.New(in)
	columns := d.TableColumns()
	if d.Has(draft.SharedWait) {
		columns = slices.Insert(columns, slices.Index(columns, draft.WorkOnA)+1, draft.Wait)
	}
	var rows g.Group
	for i := 0; i < len(in.Jobs); i++ {
		if skipped := len(in.Jobs) - head - tail; i == head && skipped > 1 {
			rows, i = append(rows, h.Tr(h.Td(h.ColSpan(strconv.Itoa(len(columns))), h.Class("muted"), g.Text("… "+phrase.Count(skipped, "more job"))))), i+skipped
		}
		rows = append(rows, h.Tr(g.Map(columns, func(column draft.Name) g.Node { return previewCell(in, i, column) })))
	}
	return h.Div(h.Class("preview"), h.TabIndex("0"), h.Role("group"), aria("label", "The jobs as read"),
		h.Table(g.Attr("data-whole"), h.THead(h.Tr(g.Map(columns, func(column draft.Name) g.Node { return previewHead(in, column) }))), h.TBody(rows)))
}

func previewHead(in solver.Instance, column draft.Name) g.Node {
	text := columnLabel(in, column)
	m, isTime := columnMachines[column]
	switch {
	case column == draft.JobName:
		text = "Job"
	case isTime && !isSetup(column) && words.Machine(in, m) != m.String():
		text = words.Machine(in, m)
	}
	return h.Th(ofColumn, machineNames(in).label(text+when(isTime && in.Unit != "", " ("+string(in.Unit)+")")))
}

func previewCell(in solver.Instance, row int, column draft.Name) g.Node {
	switch job := in.Jobs[row]; column {
	case draft.JobName:
		return h.Td(untranslated, g.Text(words.Job(in, row)))
	case draft.Due:
		return cells(words.Printable(in.DetailsOf(row).Due))
	case draft.Route:
		routes := routeOptions(in)
		return h.Td(machineNames(in).label(routes[slices.IndexFunc(routes, func(o option) bool { return o.value == job.Route.String() })].label))
	case draft.SetupOnA, draft.SetupOnB:
		return cells(words.Number(model.Setup(job, columnMachines[column])))
	default:
		return cells(words.Number(model.Work(job, columnMachines[column])))
	}
}

// updateSummary says what a newer table does to the work, and asks what it leaves open.
func updateSummary(u *draft.Update, c draft.Changes) g.Node {
	line := func(label string, names []string, more ...g.Node) g.Node {
		const named = 6
		if len(names) == 0 {
			return nil
		}
		if len(names) > named {
			names = append(names[:named-1:named-1], phrase.Count(len(names)-named+1, "more job"))
		}
		return g.Group{h.Dt(g.Text(label)), h.Dd(h.Span(untranslated, g.Text(words.Printable(phrase.List(names)))), g.Group(more))}
	}
	return h.Dl(h.ID("update-summary"),
		line("New", c.New),
		line("Finished, but listed with a later date, so taken as new", c.Reordered),
		line("Changed", c.Changed),
		line("Changed under way", c.Resized,
			checkbox("update-net", "The table gives what is left, so take nothing off for what is done", importing.TableIsNet{}, u.TableIsNet)),
		line("Gone, though not finished", c.Withdrawn),
		line("Finished, but still listed", c.Finished, checkbox("update-finished", "Plan again, in full", importing.PlanFinished{}, u.PlanFinished)),
		line("Added here, not listed", c.Added, checkbox("update-added", "Keep in the plan", importing.KeepAdded{}, !u.DropAdded)))
}
