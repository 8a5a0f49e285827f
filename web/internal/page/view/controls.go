package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/web/internal/page/action"
)

// on asks for a DOM event to be sent as an action; see host.Event.
func on[Part any](event string, a action.For[Part]) g.Node {
	return g.Attr("data-"+event, action.Encode(a))
}

func aria(name, value string) g.Node { return g.Attr("aria-"+name, value) }

func ariaIs(name string, value bool) g.Node { return aria(name, strconv.FormatBool(value)) }

// when is [g.If] for text.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// joined joins the texts that are not empty.
func joined(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
}

// classes is the class attribute, unless all the names are empty.
func classes(names ...string) g.Node {
	if class := joined(" ", names...); class != "" {
		return h.Class(class)
	}
	return nil
}

func box(class string, children ...g.Node) g.Node { return h.Div(h.Class(class), g.Group(children)) }

func span(class, text string) g.Node { return h.Span(classes(class), g.Text(text)) }

func paragraph(class, text string) g.Node {
	if text == "" {
		return nil
	}
	return h.P(classes(class), g.Text(text))
}

func heading(text string) g.Node { return h.H2(g.Text(text)) }

func button[Part any](label string, a action.For[Part], more ...g.Node) g.Node {
	return h.Button(h.Type("button"), on("click", a), g.Group(more), g.Text(label))
}

// link is a button that looks like a link.
func link[Part any](id, label string, a action.For[Part], more ...g.Node) g.Node {
	return button(label, a, h.ID(id), h.Class("link"), g.Group(more))
}

// disclosure is the heading that opens and closes a section. Its summary may be nil.
func disclosure[Part any](id, title string, toggle action.For[Part], open bool, summary g.Node) g.Node {
	return h.H2(h.Button(h.ID(id), h.Type("button"), on("click", toggle), ariaIs("expanded", open), icon(rightIcon), span("", title), summary))
}

// Icons are strokes on a grid of 16, since system fonts draw such signs unevenly.
const (
	undoIcon   = "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7"
	redoIcon   = "m10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9"
	copyIcon   = "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8"
	crossIcon  = "m4 4 8 8m0-8-8 8"
	plusIcon   = "M3 8h10M8 3v10"
	minusIcon  = "M3 8h10"
	leftIcon   = "M10 3 5 8l5 5"
	rightIcon  = "m6 3 5 5-5 5"
	pinIcon    = "M6 2.5h4v4l2 3H4l2-3zM8 9.5V14"
	gripIcon   = "M5.5 4v.01M10.5 4v.01M5.5 8v.01M10.5 8v.01M5.5 12v.01M10.5 12v.01"
	brandLanes = "M1 5h4m2 0h6M5 11h3m2 0h5"
)

func icon(strokes string) g.Node {
	return g.El("svg", h.Class("icon"), g.Attr("viewBox", "0 0 16 16"), aria("hidden", "true"), g.El("path", g.Attr("d", strokes)))
}

func iconButton[Part any](strokes, label string, a action.For[Part], more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("quiet"), on("click", a), aria("label", label), h.Title(label), g.Group(more), icon(strokes))
}

// unavailable greys a button out. Unlike disabled, it lets the button keep the focus.
func unavailable(condition bool) g.Node { return g.If(condition, aria("disabled", "true")) }

type option struct{ value, label string }

func choice[Part any](id string, a action.For[Part], selected string, options []option, more ...g.Node) g.Node {
	return h.Select(h.ID(id), on("input", a), g.Group(more), g.Map(options, func(o option) g.Node {
		return h.Option(h.Value(o.value), g.If(o.value == selected, h.Selected()), g.Text(o.label))
	}))
}

func labelled(label string, control g.Node) g.Node {
	return h.Label(h.Class("labelled"), span("", label), control)
}

func textBox[Part any](id string, a action.For[Part], value string, more ...g.Node) g.Node {
	return h.Input(h.ID(id), h.Value(value), on("input", a), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Group(more))
}

var numeric = g.Attr("inputmode", "decimal")

func checkbox[Part any](id, label string, a action.For[Part], checked bool, afterLabel ...g.Node) g.Node {
	return h.Label(h.Class("check"), h.Input(h.ID(id), h.Type("checkbox"), on("input", a), g.If(checked, h.Checked())), h.Span(g.Text(label), g.Group(afterLabel)))
}

// progressBar shows a fraction of a task. With none done yet, it only shows that work goes on.
func progressBar(label string, fraction float64) g.Node {
	return h.Progress(aria("label", label), h.Max("1"), g.If(fraction > 0, h.Value(strconv.FormatFloat(fraction, 'f', 2, 64))))
}

func slider[Part any](id string, a action.For[Part], label string, low, high, step, value float64) g.Node {
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', 6, 64) }
	return h.Input(h.ID(id), h.Type("range"), aria("label", label), on("input", a),
		h.Min(number(low)), h.Max(number(high)), h.Step(number(step)), h.Value(number(value)))
}
