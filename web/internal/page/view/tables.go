package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/web/internal/page/state/editing"
)

var ofColumn, ofRow = g.Attr("scope", "col"), g.Attr("scope", "row")

func columnHeads(labels ...string) g.Node {
	return g.Map(labels, func(label string) g.Node { return h.Th(ofColumn, g.Text(label)) })
}

func cells(texts ...string) g.Node {
	return g.Map(texts, func(text string) g.Node { return h.Td(g.Text(text)) })
}

// visibleRows renders the rows of a long table that are in view from top on, and
// the kept one wherever it is. Spacers stand in for the rest.
func visibleRows(count, top, inView, kept, columns int, row func(int) g.Node) (rows g.Group) {
	const margin = 4
	all := inView + 2*margin
	first := max(min(top-margin, count-all), 0)
	last, next := min(first+all, count), 0
	add := func(from, to int, spacer string) {
		if from > next {
			rows = append(rows, h.Tr(h.Class("spacer"), g.Attr("data-key", spacer), aria("hidden", "true"),
				h.Td(h.ColSpan(strconv.Itoa(columns)), h.Style("height:"+strconv.Itoa((from-next)*editing.RowHeight)+"px"))))
		}
		for next = from; next < to; next++ {
			rows = append(rows, row(next))
		}
	}
	if kept >= 0 && kept < first {
		add(kept, kept+1, "above")
	}
	add(first, last, "before")
	if kept >= last && kept < count {
		add(kept, kept+1, "after")
	}
	add(count, count, "below")
	return rows
}

// jobRow holds what the rows of both tables share. They count from the header.
func jobRow(row, job int, pointed bool) g.Node {
	return g.Group{g.Attr("data-key", strconv.Itoa(row)), aria("rowindex", strconv.Itoa(row+2)),
		g.Attr("data-hover", strconv.Itoa(job)), g.If(pointed, h.Class("pointed"))}
}

// swatch shows a job's colour, and by its pattern the job's route.
func swatch(colourClass string, route solver.Route) g.Node {
	return h.Span(classes("swatch", colourClass, when(route != solver.Flow, route.String())))
}
