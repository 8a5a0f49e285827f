package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/state/stepping"
	"speedshop/web/internal/plot"
)

// blocks draws the blocks of a lesson.
type blocks struct {
	jobs    []solver.Job
	colours plot.Colours
	names   ownNames
}

func newBlocks(written *script.Script) blocks {
	return blocks{written.Instance.Jobs, stepping.Colours(written), machineAndJobNames(written.Instance)}
}

// unbroken keeps a short equation or a position's number on one line.
var unbroken = strings.NewReplacer(" = ", "\u00a0=\u00a0", "γ + ", "γ\u00a0+\u00a0", "position ", "position\u00a0")

// node draws any block but a question.
func (b blocks) node(block script.Block) g.Node {
	switch block := block.(type) {
	case script.Prose:
		return h.P(g.Map(block, b.span))
	case script.Term:
		return definition(block)
	case script.Formula:
		return arithmetic(block, b.names)
	case script.Table:
		return b.foldedTable(block)
	case script.Chips:
		return box("chips", g.If(block.Label != "", h.P(h.Class("muted"), b.names.label(block.Label))),
			g.If(len(block.Chips) > 0, h.Ol(g.Map(block.Chips, b.chip))), g.If(len(block.Chips) == 0, paragraph("none", "none")))
	}
	return nil
}

// pointable makes an element light its job in the charts while it is pointed at.
func pointable(job int) g.Node { return g.Attr("data-hover", strconv.Itoa(job)) }

func (b blocks) swatch(job int) g.Node { return swatch(b.colours.Class(job), b.jobs[job].Route) }

func (b blocks) span(s script.Span) g.Node {
	if s.Job == script.NoJob {
		return typeset(unbroken.Replace(s.Text))
	}
	return h.Span(h.Class("mention"), pointable(s.Job), b.swatch(s.Job), b.names.label(s.Text))
}

func (b blocks) chip(chip script.Chip) g.Node {
	isJob := chip.Job != script.NoJob
	return h.Li(classes("chip", when(!isJob, "blank"), when(chip.Critical, "critical"), when(chip.Change != "", "moved")),
		g.If(chip.Position > 0, span("muted", strconv.Itoa(chip.Position))),
		g.Iff(isJob, func() g.Node { return g.Group{pointable(chip.Job), b.swatch(chip.Job)} }),
		h.Span(h.Class("job"), g.If(isJob, untranslated), g.Text(chip.Name)),
		g.If(chip.Detail != "", span("muted", chip.Detail)), g.Map(chip.Notes(), func(note string) g.Node { return span("note", note) }))
}

func definition(term script.Term) g.Node {
	before, after, _ := strings.Cut(term.Meaning, term.Name)
	return h.P(h.Class("definition"), typeset(before), h.Dfn(g.Text(term.Name)), typeset(unbroken.Replace(after)))
}

// arithmetic sets a formula. A chain breaks before an equals sign, and within a plain sum.
func arithmetic(f script.Formula, names ownNames) g.Node {
	nodes, sides := g.Group{g.If(f.Label != "", h.Span(names.label(f.Label)))}, f.Sides()
	for i, side := range sides {
		text := strings.TrimLeft(side.Sign+"\u00a0"+side.String(), "\u00a0")
		content := g.Text(text)
		if !side.IsFlat() { // a selection takes the plain text, and a screen reader the MathML
			content = g.Group{h.Span(h.Class("unseen"), aria("hidden", "true"), content), g.If(side.Sign != "", span("sign", side.Sign+"\u00a0")),
				g.El("math", g.Attr("displaystyle", "true"), g.Attr("data-whole"), side.MathML())}
		}
		isResult := i == len(sides)-1 && side.Sign != "" && !f.Result.IsZero()
		nodes = append(nodes, g.Text(" "), h.Span(untranslated, g.If(isResult, h.Class("result")), content))
	}
	return h.P(h.Class("arithmetic"), nodes)
}

// foldedTable sets the halves of a long, narrow table side by side.
func (b blocks) foldedTable(t script.Table) g.Node {
	const long, narrow = 10, 4
	isPlain := !slices.ContainsFunc(t.Rows, func(row script.Row) bool { return len(row.Cells) < len(t.Heads) || row.Opens != nil })
	if len(t.Rows) < long || len(t.Heads) > narrow || !isPlain {
		return b.table(t)
	}
	half := (len(t.Rows) + 1) / 2
	return box("halves", paragraph("muted", t.Caption),
		b.table(script.Table{Heads: t.Heads, Rows: t.Rows[:half]}), b.table(script.Table{Heads: t.Heads, Rows: t.Rows[half:]}))
}

func (b blocks) table(t script.Table) g.Node {
	opens := slices.ContainsFunc(t.Rows, func(row script.Row) bool { return row.Opens != nil })
	return h.Table(g.If(t.Caption != "", h.Caption(g.Text(t.Caption))), g.If(opens, h.Caption(h.Class("row-hint"), g.Text("Open a row to see its steps"))),
		h.THead(h.Tr(g.Map(t.Heads, func(head string) g.Node { return h.Th(ofColumn, b.names.label(head)) }))),
		h.TBody(g.Map(t.Rows, func(row script.Row) g.Node { return b.row(row, len(t.Heads)) })))
}

func (b blocks) row(row script.Row, columns int) g.Node {
	nodes := g.Group{g.If(row.Chosen, h.Class("chosen")), g.If(row.Cells[0].HasJob, pointable(row.Cells[0].Job))}
	for i, cell := range row.Cells {
		content := g.Group{b.names.label(cell.String())}
		if cell.HasJob && b.jobs != nil {
			content = g.Group{g.If(i > 0, pointable(cell.Job)), b.swatch(cell.Job), content}
		}
		if work := cell.Work.String(); work != "" && work != cell.Text {
			content = append(content, h.Title(cell.Formula().String()))
		}
		if i == len(row.Cells)-1 && i < columns-1 {
			content = append(content, h.ColSpan(strconv.Itoa(columns-i)), h.Class("muted"))
		}
		if i > 0 {
			nodes = append(nodes, h.Td(content))
			continue
		}
		if row.Opens != nil {
			content = g.Group{button("", stepping.OpenStep(*row.Opens), h.Class("link open-row"), content)}
		}
		nodes = append(nodes, h.Th(ofRow, content, g.If(row.Chosen, span("unseen", " (marked)"))))
	}
	return h.Tr(nodes)
}
