package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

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
		case p.Name != "" && !r.machines.except(p).any(func(q *profile) bool { return initial(q.Name) == initial(p.Name) }):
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

func initial(name string) string { return fmt.Sprintf("%.1s", strings.ToLower(name)) }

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

// routeEvidence is what the cells of a column say when they are read as routes.
type routeEvidence struct {
	*profile
	unknown   []string // the values that are no routes
	sequences int      // how many say more than one machine's name
}

func (r *reader) routeEvidenceOf(p *profile) routeEvidence {
	e, rr := routeEvidence{profile: p}, r.newRouteReader(p.values)
	for _, text := range p.values {
		if got := rr.read(text); !got.valid {
			e.unknown = append(e.unknown, text)
		} else if !got.alone {
			e.sequences++
		}
	}
	return e
}

// mayHoldStates reports whether "Open" may be the state of an order, and no route.
func (e routeEvidence) mayHoldStates() bool {
	isOther := func(text string) bool {
		return cell.Is(text, cell.Flow) || !cell.ParseLabel(text).Has(cell.Finished|cell.Pending)
	}
	return e.Has(cell.Status) || e.labelled && !e.hasValue(isOther)
}

// holdsRoutes reports whether the column plainly holds routes.
func (e routeEvidence) holdsRoutes() bool {
	known := len(e.values) - len(e.unknown)
	saysJob := e.Identifies() && !slices.Contains([]string{"order", "orden", "ordem"}, e.Stem)
	names := saysJob || e.column == 1 && (len(e.unknown) > 0 || e.texts < 3) // jobs may be called F and O
	// Two machines give two values. A, B, C are names, though C may be a machine's initial.
	tooVaried := e.sequences == 0 && len(e.values) > 2 && len(e.values) == e.texts+e.numbers
	switch {
	case names || tooVaried || known == 0 || e.mayHoldStates() || e.Topic&cell.NotWork != 0 && !e.Has(cell.Order|cell.First):
		return false
	case e.Has(cell.First) && e.Unknown == 0 || e.Has(cell.Order) && e.numbers > len(e.values) && e.sequences > 0:
		return len(e.unknown) == 0
	}
	mostlySequences, allKnown := e.sequences > 0 && known >= len(e.unknown), len(e.unknown) == 0
	return !e.numeric() && (mostlySequences || allKnown && e.Has(cell.Order|cell.First))
}

// mayHoldRoutes reports whether a person would have to ask what the column means.
func (e routeEvidence) mayHoldRoutes() bool {
	work := e.machine != "" || e.Timed || e.numeric() && e.Words == 1 && e.Has(cell.Process)
	saysOther := e.Topic&(cell.NotWork|cell.Name|cell.ID|cell.Job) != 0 && !e.Has(cell.Order) || e.Has(cell.Status|cell.Finished) || e.dates
	states := e.mayHoldStates() && e.hasValue(func(text string) bool { return cell.Is(text, cell.Finished) })
	if e.column == 1 || len(e.values) == 0 || work || saysOther || states {
		return false
	}
	yesOrNo, allKnown := e.allYesOrNo(), len(e.unknown) == 0
	hinted := e.isQuestion() || e.Has(cell.Order) && e.Topic != cell.Job
	if e.numeric() {
		binary := len(e.values) == 2 && e.numbers > 2 && e.Index < 0 && e.labelled
		return binary && (hinted || e.Topic == 0 && (yesOrNo || allKnown))
	}
	anyYes := e.hasValue(func(text string) bool { return cell.Is(text, cell.Yes) })
	twoOrders := len(e.values) == 2 && (allKnown || mirrored(e.values[0], e.values[1]))
	fewSequences := e.sequences > 0 && len(e.values) <= 6 && e.Topic != cell.Job
	return yesOrNo && anyYes || hinted && (yesOrNo || len(e.values) <= 3) || twoOrders || fewSequences
}

// mirrored recognises "Turn-Cut" and "Cut-Turn".
func mirrored(x, y string) bool {
	words := cell.Words(x)
	return len(words) > 1 && slices.Equal(slices.Sorted(slices.Values(words)), slices.Sorted(slices.Values(cell.Words(y))))
}

// chooseRoutes finds the column of routes, and asks about one that may be it.
func (r *reader) chooseRoutes() {
	want, marks := r.Options.Roles.Route, r.Options.Routes
	columns := r.left().where(func(p *profile) bool {
		return want == 0 && (r.table.Step == nil || p.Topic == cell.Route && !p.numeric())
	})
	isGiven := func(text string) bool {
		return strings.EqualFold(text, marks.Open) || strings.EqualFold(text, marks.Reverse)
	}
	r.Chosen.Route = cmp.Or(want,
		columns.where(func(p *profile) bool { return p.Topic == cell.Route }).first(),
		columns.where(func(p *profile) bool { return p.column > 1 && p.hasValue(isGiven) }).first(),
		columns.where(func(p *profile) bool { return r.routeEvidenceOf(p).holdsRoutes() }).first(), none)
	if r.Chosen.Route != none {
		e := r.routeEvidenceOf(r.profiles[r.Chosen.Route-1])
		r.routes = r.newRouteReader(e.values)
		r.routes.marks = marks
		// With its words unexplained the reading fails, and the doubt offers the ways on.
		if e.unknown != nil && marks.Open+marks.Reverse == "" {
			r.askRoutes(e, "holds routes, but some of its words are not known")
		}
	} else if doubtful := columns.where(func(p *profile) bool { return r.routeEvidenceOf(p).mayHoldRoutes() }); doubtful != nil {
		r.askRoutes(r.routeEvidenceOf(doubtful[0]), "may hold routes, but the table does not show what its values mean")
	}
}

func (r *reader) noRoutesAnswer() account.Answer {
	return r.answer("All jobs go to "+r.a.machineName()+" first", roles{Route: none})
}

func (r *reader) askRoutes(e routeEvidence, problem string) {
	answers := []account.Answer{r.noRoutesAnswer()}
	if len(e.unknown) == 0 {
		meaning := "It names the first machine"
		if e.mayHoldStates() {
			meaning = cell.Quote(e.values[0]) + " means either order"
		}
		answers = append(answers, r.answer(meaning, roles{Route: e.column}))
	}
	marks := e.unknown
	if len(e.values) <= 2 && (len(marks) > 0 || e.numeric()) {
		marks = slices.Clone(e.values)
	}
	if len(marks) > 1 && cell.Is(marks[1], cell.Yes) {
		marks[0], marks[1] = marks[1], marks[0]
	}
	explained := func(label, mark string) account.Answer {
		return account.Choice(label, "columns", "route="+strconv.Itoa(e.column)).With("routes", mark)
	}
	for _, mark := range marks {
		answers = append(answers, explained(cell.Quote(mark)+" means either order", "open="+mark),
			explained(cell.Quote(mark)+" means "+r.b.machineName()+" first", "reverse="+mark))
	}
	r.Ask("The column "+e.String()+" "+problem+".", answers...)
}
