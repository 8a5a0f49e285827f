package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/web/internal/lesson/exercises"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/state/exercising"
	"speedshop/web/internal/words"
)

// exerciseForm asks for a set, and shows its first sheet. The key stays folded, since the class may be watching.
func exerciseForm(s *exercising.State) g.Node {
	var kinds []option
	for _, kind := range exercises.Kinds() {
		kinds = append(kinds, option{kind.ID, kind.Label})
	}
	set, err := s.Set()
	var problem, preview g.Node
	if err != nil {
		problem = paragraph("warning", words.Sentence(err.Error()))
	} else {
		preview = h.Div(h.ID("exercise-preview"), h.Class("worked"), questionSheet(set.Sheets[0]),
			h.Details(h.ID("exercise-key"), h.Summary(g.Text("Key")), exerciseKey(set, s.Page())))
	}
	return g.Group{
		paragraph("muted", "Every sheet has its own jobs. Print puts each sheet on its own page, and the key (the answers) at the end. The same seed gives the same set."),
		h.Div(h.ID("exercise-form"), h.Class("row"),
			labelled("Kind of exercise", choice("exercise-kind", exercising.ExerciseKind{}, s.Kind, kinds)),
			labelled("Jobs", textBox("exercise-jobs", exercising.ExerciseJobs{}, s.Jobs, numeric)),
			labelled("Sheets", textBox("exercise-sheets", exercising.ExerciseSheets{}, s.Sheets, numeric)),
			labelled("Seed", textBox("exercise-seed", exercising.ExerciseSeed{}, s.Seed, numeric))),
		h.Div(h.ID("exercise-actions"), h.Class("row"),
			checkbox("exercise-ties", "A tie on every sheet", exercising.ExerciseTies{}, s.Ties),
			button("Copy as text", exercising.CopyExercises{}, h.ID("copy-exercises"), unavailable(err != nil)),
			button("Print", exercising.PrintExercises{}, h.ID("print-exercises"), h.Class("primary"), unavailable(err != nil))),
		h.Div(h.ID("exercise-problem"), h.Role("alert"), problem), preview,
	}
}

func questionSheet(sheet exercises.Sheet) g.Node {
	return h.Section(h.Class("sheet"), box("sheet-head", h.H3(g.Text(sheet.Instance.Title)), span("blank-line", "Name")),
		h.P(typeset(sheet.Rules)), blocks{}.table(sheet.Table),
		h.Ol(g.Map(sheet.Tasks, func(task string) g.Node { return h.Li(typeset(task)) })))
}

func exerciseKey(set exercises.Set, page string) g.Node {
	// Chromium takes a link to the page's own address for a place in the PDF, finds none, and drops it.
	if strings.Contains(page, "?") {
		page += "&key"
	} else {
		page += "?key"
	}
	key, rows := set.Key(), g.Group{}
	for i, row := range key.Rows {
		rows = append(rows, h.Tr(h.Th(ofRow, g.Text(row.Cells[0].Text)),
			g.Map(row.Cells[1:], func(cell script.Cell) g.Node { return h.Td(untranslated, typeset(unbroken.Replace(cell.Text))) }),
			h.Td(h.A(h.Href(set.Sheets[i].Link(page)), h.Target("_blank"), g.Text("Lesson "+row.Cells[0].Text)))))
	}
	return h.Div(h.Class("key"), paragraph("", set.About()), h.Table(h.THead(h.Tr(columnHeads(append(key.Heads, "Solution")...))), h.TBody(rows)))
}

// exercisesOnPaper is the whole set, or nil if the form asks for none.
func exercisesOnPaper(s *exercising.State) g.Node {
	set, err := s.Set()
	if err != nil {
		return nil
	}
	return h.Div(h.ID("exercise-set"), h.Class("worked"), g.Attr("data-whole"), g.Map(set.Sheets, questionSheet),
		h.Section(h.H3(g.Text("Key")), exerciseKey(set, s.Page()),
			paragraph("", "On paper the links do not work. To find them again, open Speedshop, and choose Examples and then “Exercises for a class”. Enter the settings above, and open Key.")))
}
