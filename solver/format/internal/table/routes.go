package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/route"
	"speedshop/solver/internal/cell"
)

// routeReader reads routes that may name the machines of the table.
type routeReader struct {
	names        route.Machines
	a, b, middle int // the places of the chosen machines among the names
	marks        struct{ Open, Reverse string }
	slashes      bool                   // stand for arrows, since both orders occur
	known        map[string]parsedRoute // spares parsing the same few texts in every row
}

// parsedRoute is what a cell says of a route.
type parsedRoute struct {
	route  solver.Route
	valid  bool
	alone  bool // it names just one of the two machines
	detour bool // it does not have the middle machine between them
}

// newRouteReader returns the reader for a column with these values.
func (r *reader) newRouteReader(values []string) routeReader {
	rr := routeReader{a: r.machines.index(r.Chosen.A), b: r.machines.index(r.Chosen.B), middle: r.machines.index(r.Chosen.Middle), known: map[string]parsedRoute{}}
	if r.PlanSheet { // whatever else the machines' names may look like
		for _, way := range [...]solver.Route{solver.Flow, solver.Open, solver.Reverse} {
			rr.known[route.Name(&r.Instance, way)] = parsedRoute{route: way, valid: true}
		}
	}
	rr.slashes = len(values) == 2 && mirrored(values[0], values[1])
	// Numbers count the machines from 1 or from 0, and just the chosen two unless there is a third.
	cells := strings.Join(values, " ")
	base := 1
	if strings.Contains(cells, "0") && !strings.Contains(cells, "10") || strings.Contains(cells, "01") {
		base = 0
	}
	onlyChosen := !strings.Contains(cells, strconv.Itoa(base+2))
	initials := map[string]int{}
	for _, p := range r.machines {
		initials[initial(p.Name)]++
	}
	for i, p := range r.machines {
		bare, _, _ := strings.Cut(p.Name, "(") // what follows may be an unknown unit
		names := []string{p.Name, bare, p.source.Label()}
		switch {
		case p.Index >= 0 && !p.Letter && (base == 1 || r.machines[0].Index == 0):
			names = append(names, strconv.Itoa(p.Index))
		case !onlyChosen:
			names = append(names, strconv.Itoa(base+i))
		case i == min(rr.a, rr.b):
			names = append(names, strconv.Itoa(base))
		case i == max(rr.a, rr.b):
			names = append(names, strconv.Itoa(base+1))
		}
		switch {
		case p.Letter && p.Index <= 26:
			names = append(names, string(rune('a'+p.Index-1)))
		case initials[initial(p.Name)] == 1 && p.Name != "":
			names = append(names, initial(p.Name))
		}
		var words [][]string
		for _, name := range names {
			words = append(words, cell.Words(name))
		}
		rr.names = append(rr.names, words)
	}
	// A and B are the chosen machines, unless the headings use those letters.
	for machine, letter := range [2]string{"a", "b"} {
		i := [2]int{rr.a, rr.b}[machine]
		if visits, _ := rr.names.Visits(letter); visits == nil {
			rr.names[i] = append(rr.names[i], []string{letter})
		}
	}
	return rr
}

func initial(name string) string {
	_, size := utf8.DecodeRuneInString(name)
	return strings.ToLower(name[:size])
}

func (rr *routeReader) read(text string) parsedRoute {
	if text == "flow" || text == "" {
		return parsedRoute{valid: true}
	}
	got, ok := rr.known[text]
	if !ok {
		got = rr.parse(text)
		if len(rr.known) < 1000 {
			rr.known[text] = got
		}
	}
	return got
}

func (rr *routeReader) parse(text string) parsedRoute {
	switch {
	case strings.EqualFold(text, rr.marks.Open):
		return parsedRoute{route: solver.Open, valid: true}
	case strings.EqualFold(text, rr.marks.Reverse):
		return parsedRoute{route: solver.Reverse, valid: true}
	}
	// "flow" and "A→B" speak of the chosen machines, and "M1→M2" of the table's.
	plain, err := route.Parse(text)
	if err != nil && rr.slashes {
		text = strings.ReplaceAll(text, "/", "-")
	}
	visits, either := rr.names.Visits(text)
	if err == nil && (len(visits) < 2 || !strings.ContainsAny(text, "0123456789")) {
		return parsedRoute{route: plain, valid: true}
	}
	a, b := slices.Index(visits, rr.a), slices.Index(visits, rr.b)
	switch {
	case visits == nil:
		return parsedRoute{valid: cell.IsDash(text) || rr.marks.Open+rr.marks.Reverse != ""}
	case either:
		return parsedRoute{route: solver.Open, valid: true}
	case b >= 0 && (a < 0 || b < a):
		return parsedRoute{route: solver.Reverse, valid: true, alone: a < 0}
	}
	return parsedRoute{route: solver.Flow, valid: true, alone: b < 0, detour: isDetour(a, slices.Index(visits, rr.middle), b)}
}

const errDetour = "with a middle machine, every job must visit the machines in one order"

// isDetour reports whether a job visits the middle machine before A or after B. A negative step is never.
func isDetour(a, middle, b int) bool { return middle >= 0 && (middle < a || b >= 0 && b < middle) }

func (j *jobReader) setRoute(row int, job *solver.Job) error {
	c := &j.Chosen
	job.Route = j.table.Route
	switch {
	case c.Route != none:
		text := j.table.Cell(row, c.Route)
		got := j.routes.read(text)
		job.Route = got.route
		switch {
		case !got.valid:
			return j.errorAt(row, c.Route, route.ErrUnknown.Error())
		case got.detour:
			return j.errorAt(row, c.Route, errDetour)
		case text == "":
			j.noRoute.Add(row, 0)
		case !got.alone:
			j.sequences.Add(row, 0)
		case job.A == 0 || job.B == 0:
			job.Route = solver.Flow // one operation has no order
		default:
			j.alone.Add(row, c.Route)
		}
		if got.route == solver.Reverse && j.inRouteOrder {
			job.A, job.B = job.B, job.A
			j.swapped.Add(row, 0)
		}
	case j.table.Step != nil && !(j.table.StepsGuessed && j.Options.Roles.Route == none):
		a, b := j.table.Step(row, c.A), j.table.Step(row, c.B)
		if c.Middle > 0 && isDetour(a, j.table.Step(row, c.Middle), b) {
			return j.errorAt(row, c.Middle, errDetour)
		}
		if b >= 0 && b < a {
			job.Route, j.reversed = solver.Reverse, j.reversed+1
		} else if a >= 0 && b >= 0 {
			j.forward++
		}
	}
	return nil
}

// tryAsRoutes notes what the values of a column say when they are read as routes.
func (r *reader) tryAsRoutes(p *profile) {
	rr := r.newRouteReader(p.values)
	for _, text := range p.values {
		if got := rr.read(text); !got.valid {
			p.noRoutes = append(p.noRoutes, text)
		} else if !got.alone {
			p.sequences++
		}
	}
}

// mayHoldStates reports whether "Open" may be the state of an order, and no route.
func (p *profile) mayHoldStates() bool {
	isOther := func(text string) bool {
		return cell.Is(text, cell.Flow) || !cell.ParseLabel(text).Has(cell.Finished|cell.Pending)
	}
	return p.Has(cell.Status) || p.labelled && !p.hasValue(isOther)
}

// holdsRoutes reports whether the column plainly holds routes.
func (p *profile) holdsRoutes() bool {
	known := len(p.values) - len(p.noRoutes)
	saysJob := p.Identifies() && !slices.Contains([]string{"order", "orden", "ordem"}, p.Stem)
	names := saysJob || p.column == 1 && (len(p.noRoutes) > 0 || p.texts < 3) // jobs may be called F and O
	// Two machines give two values. A, B, C are names, though C may be a machine's initial.
	tooVaried := p.sequences == 0 && len(p.values) > 2 && len(p.values) == p.texts+p.numbers
	switch {
	case names || tooVaried || known == 0 || p.mayHoldStates() || p.Topic&cell.NotWork != 0 && !p.Has(cell.Order|cell.First):
		return false
	case p.Has(cell.First) && p.Unknown == 0 || p.Has(cell.Order) && p.numbers > len(p.values) && p.sequences > 0:
		return len(p.noRoutes) == 0
	}
	mostlySequences, allKnown := p.sequences > 0 && known >= len(p.noRoutes), len(p.noRoutes) == 0
	return !p.numeric() && (mostlySequences || allKnown && p.Has(cell.Order|cell.First))
}

// mayHoldRoutes reports whether a person would have to ask what the column means.
func (p *profile) mayHoldRoutes() bool {
	work := p.machine != "" || p.Timed || p.numeric() && p.Words == 1 && p.Has(cell.Process)
	saysOther := p.Topic&(cell.NotWork|cell.Name|cell.ID|cell.Job) != 0 && !p.Has(cell.Order) || p.Has(cell.Status|cell.Finished) || p.dates
	states := p.mayHoldStates() && p.hasValue(func(text string) bool { return cell.Is(text, cell.Finished) })
	if p.column == 1 || len(p.values) == 0 || work || saysOther || states {
		return false
	}
	yesOrNo, allKnown := p.allYesOrNo(), len(p.noRoutes) == 0
	hinted := p.isQuestion() || p.Has(cell.Order) && p.Topic != cell.Job
	if p.numeric() {
		binary := len(p.values) == 2 && p.numbers > 2 && p.Index < 0 && p.labelled
		return binary && (hinted || p.Topic == 0 && (yesOrNo || allKnown))
	}
	anyYes := p.hasValue(func(text string) bool { return cell.Is(text, cell.Yes) })
	twoOrders := len(p.values) == 2 && (allKnown || mirrored(p.values[0], p.values[1]))
	fewSequences := p.sequences > 0 && len(p.values) <= 6 && p.Topic != cell.Job
	return yesOrNo && anyYes || hinted && (yesOrNo || len(p.values) <= 3) || twoOrders || fewSequences
}

// mirrored recognises "Turn-Cut" and "Cut-Turn".
func mirrored(x, y string) bool {
	words := cell.Words(x)
	return len(words) > 1 && slices.Equal(slices.Sorted(slices.Values(words)), slices.Sorted(slices.Values(cell.Words(y))))
}

// chooseRoutes finds the column of routes, and asks about one that may be it.
func (r *reader) chooseRoutes() {
	want, marks := r.Options.Roles.Route, r.Options.Routes
	columns := r.profiles.only(want)
	if want == 0 {
		columns = r.left().where(func(p *profile) bool { return r.table.Step == nil || p.Topic == cell.Route && !p.numeric() })
	}
	for _, p := range columns {
		r.tryAsRoutes(p)
	}
	isGiven := func(text string) bool {
		return strings.EqualFold(text, marks.Open) || strings.EqualFold(text, marks.Reverse)
	}
	r.Chosen.Route = cmp.Or(want,
		columns.where(func(p *profile) bool { return p.Topic == cell.Route }).first(),
		columns.where(func(p *profile) bool { return p.column > 1 && p.hasValue(isGiven) }).first(),
		columns.where((*profile).holdsRoutes).first(), none)
	if r.Chosen.Route != none {
		p := r.profiles[r.Chosen.Route-1]
		r.routes = r.newRouteReader(p.values)
		r.routes.marks = marks
		// With its words unexplained the reading fails, and the doubt offers the ways on.
		if p.noRoutes != nil && marks.Open+marks.Reverse == "" {
			r.askRoutes(p, "holds routes, but some of its words are not known")
		}
	} else if doubtful := columns.where((*profile).mayHoldRoutes); doubtful != nil {
		r.askRoutes(doubtful[0], "may hold routes, but the table does not show what its values mean")
	}
}

func (r *reader) noRoutesAnswer() account.Answer {
	return r.answer("All jobs go to "+r.a.machineName()+" first", roles{Route: none})
}

func (r *reader) askRoutes(p *profile, problem string) {
	answers := []account.Answer{r.noRoutesAnswer()}
	if len(p.noRoutes) == 0 {
		meaning := "It names the first machine"
		if p.mayHoldStates() {
			meaning = cell.Quote(p.values[0]) + " means either order"
		}
		answers = append(answers, r.answer(meaning, roles{Route: p.column}))
	}
	marks := p.noRoutes
	if len(p.values) <= 2 && (len(marks) > 0 || p.numeric()) {
		marks = slices.Clone(p.values)
	}
	if len(marks) > 1 && cell.Is(marks[1], cell.Yes) {
		marks[0], marks[1] = marks[1], marks[0]
	}
	explained := func(label, mark string) account.Answer {
		return account.Choice(label, "columns", "route="+strconv.Itoa(p.column)).With("routes", mark)
	}
	for _, mark := range marks {
		answers = append(answers, explained(cell.Quote(mark)+" means either order", "open="+mark),
			explained(cell.Quote(mark)+" means "+r.b.machineName()+" first", "reverse="+mark))
	}
	r.Ask("The column "+p.String()+" "+problem+".", answers...)
}
