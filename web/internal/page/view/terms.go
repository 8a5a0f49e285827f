package view

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/words"
)

// field is the text box of a value of the draft, marked if its text is not valid.
func field(d draft.Draft, f draft.Field, more ...g.Node) g.Node {
	entry := d.Entry(f)
	return textBox(f.ID(), editing.Type{Field: f}, entry.Text, invalid(f, entry), g.If(f.Name.ChangesOthers(), on("focusout", editing.LeaveField{})), g.Group(more))
}

func invalid(f draft.Field, entry draft.Entry) g.Node {
	if entry.Problem == "" {
		return g.If(entry.Remark != "", aria("describedby", f.ID()+"-remark"))
	}
	return g.Group{aria("invalid", "true"), aria("describedby", f.ID()+"-problem")}
}

// problem says what is wrong with a field's text, or else how it was taken, if there is
// anything to say. It belongs right beside the field.
func problem(f draft.Field, entry draft.Entry) g.Node {
	switch {
	case entry.Problem != "":
		return h.P(h.ID(f.ID()+"-problem"), h.Class("field-problem"), g.Text(words.Sentence(entry.Problem)))
	case entry.Remark != "":
		return h.P(h.ID(f.ID()+"-remark"), h.Class("field-remark"), g.Text(entry.Remark))
	}
	return nil
}

// setClock leads to the first term that is missing of those that a time on the calendar needs.
func setClock(id string, in solver.Instance) g.Node {
	label, term := "Set the date", draft.Date
	if !model.HasUnit(in) {
		label, term = "Set the unit of time", draft.Unit
	} else if !model.HasClock(in) {
		label, term = "Set the start", draft.Start
	}
	return link(id, label, editing.GoTo{Field: draft.Term(term)})
}

func problemOf(d draft.Draft, name draft.Name) g.Node {
	return problem(draft.Term(name), d.Entry(draft.Term(name)))
}

// termRow is a label, a term's controls, and under them what is wrong with the term.
func termRow(d draft.Draft, name draft.Name, label string, controls ...g.Node) g.Node {
	id := draft.Term(name).ID()
	return h.Div(h.ID(id+"-row"), box("term", h.Label(h.For(id), machineNames(d.Instance).label(label)), g.Group(controls)), problemOf(d, name))
}

// costs is the cost model, and those of its constants that the question uses.
func costs(d draft.Draft) g.Node {
	model, explanation := editing.BySpeed, costFormula(d.Question == draft.LeastCost)
	if d.Cost.PerWork {
		model, explanation = editing.PerWork, paragraph("hint", "A faster machine is busy for less time, but draws more power. Either cost may be 0.")
	}
	return h.Div(h.ID("costs"), h.Class("terms"),
		box("bar", heading("Costs"), choice("cost-model", editing.SetCostModel{}, string(model), []option{
			{string(editing.BySpeed), "By speed (Strusevich’s model)"}, {string(editing.PerWork), "Per unit of work (wages, energy)"},
		}, aria("label", "Cost model"))),
		explanation,
		g.Map(d.CostFields(), func(name draft.Name) g.Node { return g.Group{costRow(d, name), limitOffer(d, name)} }))
}

func costRow(d draft.Draft, name draft.Name) g.Node {
	a, b := words.Machines(d.Instance)
	period := costPeriod(d)
	plain := func(label, after string) g.Node {
		return termRow(d, name, label, span("meaning", after), field(d, draft.Term(name), numeric))
	}
	switch currency := words.Currency(d.Instance); name {
	case draft.C0:
		return slidingCost(d, name, "Cost of time (c₀)", d.Cost.C0, d.Loaded.C0)
	case draft.C1:
		return slidingCost(d, name, "Cost of "+a+"’s speed (c₁)", d.Cost.C1, d.Loaded.C1)
	case draft.C2:
		return slidingCost(d, name, "Cost of "+b+"’s speed (c₂)", d.Cost.C2, d.Loaded.C2)
	case draft.Q1:
		return slidingCost(d, name, "Time exponent (q₁)", d.Cost.Q1, d.Loaded.Q1)
	case draft.Q2:
		return slidingCost(d, name, "Speed exponent (q₂)", d.Cost.Q2, d.Loaded.Q2)
	case draft.HourOfTime:
		return plain(period+" until the work ends costs", currency)
	case draft.HourBusy.Of(solver.MachineA):
		machineHead := func(name string) g.Node { return h.Span(h.Class("head"), untranslated, h.Title(name), g.Text(name)) }
		head := h.Div(h.ID("hourly-heads"), h.Class("term"), span("", period+" of work costs"+when(currency != "", ", in "+currency)), machineHead(a), machineHead(b))
		return g.Group{head, hourlyRow(d, draft.HourBusy, "Whatever the speed (wages)")}
	case draft.HourOfWork.Of(solver.MachineA):
		return hourlyRow(d, draft.HourOfWork, "Energy at normal speed")
	case draft.HourBusy.Of(solver.MachineB), draft.HourOfWork.Of(solver.MachineB):
		return nil // beside A's
	}
	return plain("Power grows with speed to the power", map[float64]string{2: "the cube law", 1: "the square"}[d.Cost.Q2])
}

func costPeriod(d draft.Draft) string {
	if model.HasUnit(d.Instance) {
		return "An hour"
	}
	return "A unit of time"
}

// hourlyRow is one kind of cost for both machines.
func hourlyRow(d draft.Draft, kind draft.MachineField, label string) g.Node {
	var fields, problems g.Group
	for _, m := range draft.Machines {
		fields = append(fields, field(d, draft.Term(kind.Of(m)), numeric, aria("label", label+": "+strings.ToLower(costPeriod(d))+" of "+words.Machine(d.Instance, m))))
		problems = append(problems, problemOf(d, kind.Of(m)))
	}
	return h.Div(h.ID(string(kind)+"-row"), box("term", h.Label(h.For(draft.Term(kind.Of(solver.MachineA)).ID()), g.Text(label)), fields), problems)
}

// limitOffer is the way out for a machine that nothing holds back.
func limitOffer(d draft.Draft, name draft.Name) g.Node {
	m, unbounded := d.UnboundedSpeed(name)
	if !unbounded || d.Entry(draft.Term(name)).Problem == "" {
		return nil
	}
	return h.P(h.Class("offer"), link("limit-speed", "Set a top speed for "+words.Machine(d.Instance, m), editing.LimitSpeed{Machine: editing.Machine(m)}))
}

// sliderRow is all that a cost with a slider shows.
type sliderRow struct {
	label         string
	entry         draft.Entry
	value, loaded float64 // loaded is the value that the draft came with
}

var sliderRows = map[draft.Name]*cache[sliderRow]{draft.C0: {}, draft.C1: {}, draft.C2: {}, draft.Q1: {}, draft.Q2: {}}

func slidingCost(d draft.Draft, name draft.Name, label string, value, loaded float64) g.Node {
	f := draft.Term(name)
	return sliderRows[name].render(sliderRow{label, d.Entry(f), value, loaded}, func() g.Node {
		low, high, step, isConstant := 0.1, 5.0, 0.1, name != draft.Q1 && name != draft.Q2
		if isConstant { // its slider spans a hundredfold each way
			centre := min(max(math.Round(math.Log10(cmp.Or(loaded, 1))), -10), 16)
			low, high, step, value = centre-2, centre+2, 0.02, max(math.Log10(value), centre-2)
		}
		return termRow(d, name, label, slider(f.ID()+"-slider", editing.Slide{Field: f, PowersOfTen: isConstant}, label+", slider", low, high, step, value), field(d, f, numeric))
	})
}

var formulaCache cache[bool]

func costFormula(withTime bool) g.Node {
	symbol := func(letter, index string) g.Node { return g.Group{h.Var(g.Text(letter)), h.Sub(g.Text(index))} }
	power := func(constant string, base g.Node, exponent string) g.Node {
		return g.Group{symbol("c", constant), g.Text(" · "), base, h.Sup(symbol("q", exponent))}
	}
	return formulaCache.render(withTime, func() g.Node {
		return h.P(h.Class("formula"), g.If(withTime, g.Group{power("0", g.Text("makespan"), "1"), g.Text(" + ")}),
			power("1", symbol("v", "A"), "2"), g.Text(" + "), power("2", symbol("v", "B"), "2"))
	})
}

var modeOptions = []option{{string(draft.Free), "Any speed"}, {string(draft.Range), "Range"}, {string(draft.Steps), "In steps"}, {string(draft.Fixed), "Fixed"}, {string(draft.Levels), "Gears"}}

// speeds is the limits on both machines' speeds.
func speeds(d draft.Draft) g.Node {
	return h.Div(h.ID("limits"), h.Class("terms"), g.Map(draft.Machines[:], func(m solver.Machine) g.Node { return speedRow(d, m) }))
}

func speedRow(d draft.Draft, m solver.Machine) g.Node {
	name, mode := words.Machine(d.Instance, m), d.Modes[m]
	input := func(f draft.MachineField, label, placeholder string, more ...g.Node) g.Node {
		return field(d, draft.Term(f.Of(m)), aria("label", label+" of "+name), h.Placeholder(placeholder), g.Group(more))
	}
	var inputs g.Node
	switch mode {
	case draft.Range, draft.Steps:
		inputs = g.Group{input(draft.MinSpeed, "Minimum", "min"), span("muted", "to"), input(draft.MaxSpeed, "Maximum", "max"),
			g.If(mode == draft.Steps, g.Group{span("muted", "in steps of"), input(draft.SpeedStep, "Step", "any")})}
	case draft.Fixed:
		inputs = input(draft.FixedSpeed, "Fixed speed", "")
	case draft.Levels:
		// The field takes a line of its own before it would clip. The count shows how "1,5" was read.
		letters := min(len(d.Entry(draft.Term(draft.SpeedLevels.Of(m))).Text)+2, 36)
		inputs = g.Group{input(draft.SpeedLevels, "Gears", "", h.Style("min-width:"+strconv.Itoa(letters)+"ch")), span("muted", phrase.Count(len(model.Speeds(d.Instance, m).Levels), "gear"))}
	}
	id := [...]string{"a-mode", "b-mode"}[m]
	return h.Div(h.ID(id+"-row"),
		box("term", h.Label(h.For(id), machineNames(d.Instance).label("Speed of "+name)), choice(id, editing.SetMode{Machine: editing.Machine(m)}, string(mode), modeOptions),
			g.If(inputs != nil, h.Div(h.Class("limit "+string(mode)), inputs))),
		g.Map(mode.Fields(), func(f draft.MachineField) g.Node { return problemOf(d, f.Of(m)) }))
}

var unitOptions = []option{{"", "Plain numbers"}, {"s", "Seconds"}, {"min", "Minutes"}, {"h", "Hours"}, {"d", "Days"}}

// details is the section that starts closed: units, clock, shop rules and the note.
// Closed, it still says what is set in it.
func details(d draft.Draft, open bool) g.Node {
	return h.Div(h.ID("details"), h.Class("terms"),
		disclosure("toggle-details", "Units, clock and shop rules", editing.ToggleDetails{}, open, g.If(!open, span("meaning", detailsSummary(d)))),
		g.Iff(open, func() g.Node { return detailFields(d) }))
}

func detailsSummary(d draft.Draft) string {
	return joined(", ", string(d.Unit), when(d.Start != "", joined(" ", "from", startDay(d, "2 Jan"), d.Start)),
		when(model.HasHours(d.Instance), "working hours"), words.Currency(d.Instance),
		when(d.NoWait, "no waiting"), when(d.KeepOrder, "table’s order"), when(d.ReadyA+d.ReadyB > 0, "busy at first"))
}

func detailFields(d draft.Draft) g.Node {
	unit, note := draft.Term(draft.Unit), draft.Term(draft.Note)
	return g.Group{
		termRow(d, draft.Unit, "Work is in", choice(unit.ID(), editing.Type{Field: unit}, string(d.Unit), unitOptions, on("focusout", editing.LeaveField{}))),
		termRow(d, draft.Start, "Work starts at", field(d, draft.Term(draft.Start), h.Placeholder("06:00"))),
		workingWeek(d),
		termRow(d, draft.Currency, "Currency", field(d, draft.Term(draft.Currency), h.Placeholder("€, $, CHF"))),
		checkbox("no-wait", "No waiting between the machines", editing.ToggleNoWait{}, d.NoWait),
		checkbox("keep-order", "Keep the table’s order", editing.ToggleKeepOrder{}, d.KeepOrder),
		g.Map(draft.Machines[:], func(m solver.Machine) g.Node { return readyRow(d, m) }),
		termRow(d, draft.Note, "Note", h.Textarea(h.ID(note.ID()), h.Rows("2"), on("input", editing.Type{Field: note}), invalid(note, d.Entry(note)),
			h.Placeholder("Shown under the title"), g.Text(d.Entry(note).Text))),
		paragraph("hint", "To name a machine, type in the head of its column."),
	}
}

// startDay writes the date of the start in a layout of package time, if there is one.
func startDay(d draft.Draft, layout string) string {
	date, err := time.Parse(time.DateOnly, d.Date)
	if err != nil {
		return ""
	}
	return date.Format(layout)
}

// workingWeek offers the date and the hours once there is a unit, and the days once there is a date.
func workingWeek(d draft.Draft) g.Node {
	row := func(shown bool, name draft.Name, label, placeholder string, after g.Node) g.Node {
		if !shown && d.Entry(draft.Term(name)).Text == "" {
			return nil
		}
		const fitsBesideLabel = 28 // characters
		isLong := len(d.Entry(draft.Term(name)).Text) > fitsBesideLabel
		return termRow(d, name, label, field(d, draft.Term(name), h.Placeholder(placeholder), g.If(after == nil, classes("list", when(isLong, "long")))), after)
	}
	hours := "such as 8-12, 12:30-16"
	day := link("start-today", "Today", editing.StartToday{})
	if d.Date != "" {
		day, hours = span("meaning", startDay(d, "Mon 2 Jan")), "8-12, 12:30-16; Fri 8-13"
	}
	return g.Group{
		row(d.Unit != "", draft.Date, "On the date", "year-month-day", day),
		row(d.Unit != "", draft.Hours, "Working hours", hours, nil),
		row(d.Date != "", draft.Days, "Working days", "every day", nil),
		row(d.Date != "", draft.Closed, "Closed on", "dates, such as holidays", nil),
	}
}

// readyRow asks until when a machine is busy with other work, in a shop that can have that.
func readyRow(d draft.Draft, m solver.Machine) g.Node {
	name, ready := draft.Ready.Of(m), model.ReadyTime(d.Instance, m)
	if (d.NoWait || !d.AllFlow()) && d.Entry(draft.Term(name)).Text == "" {
		return nil
	}
	meaning := when(ready != 0 && d.Unit != "", "for "+words.Duration(d.Instance, ready))
	return termRow(d, name, words.Machine(d.Instance, m)+" is busy until", field(d, draft.Term(name), h.Placeholder("free at once")), span("meaning", meaning))
}
