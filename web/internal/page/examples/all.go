package examples

import (
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/generate"
)

const flow, open, reverse = solver.Flow, solver.Open, solver.Reverse

var normalSpeed = solver.Speeds{Min: 1, Max: 1}

func example(id, title, summary, more string, jobs ...[]solver.Job) Example {
	note := strings.TrimSpace(summary + " " + more)
	return Example{ID: id, Summary: summary, Instance: solver.Instance{Title: title, Note: note, Jobs: slices.Concat(jobs...), Cost: solver.DefaultCost()}}
}

func (e Example) atNormalSpeed() Example {
	e.SpeedsA, e.SpeedsB = normalSpeed, normalSpeed
	return e
}

// jobs makes jobs of one route from pairs of work.
func jobs(route solver.Route, work ...float64) (all []solver.Job) {
	for i := 0; i < len(work); i += 2 {
		all = append(all, solver.Job{A: work[i], B: work[i+1], Route: route})
	}
	return all
}

func named(all []solver.Job, names ...string) []solver.Job {
	for i, name := range names {
		all[i].Name = name
	}
	return all
}

// Groups returns the examples as the menu lists them.
func Groups() []Group {
	worked := example("worked", "A small mixed shop",
		"Four jobs go from A to B, two in either order.", "Change any number, or drag γ on the chart.",
		jobs(flow, 13, 12, 3, 8, 10, 9, 20, 18), jobs(open, 2, 1, 3, 2))
	worked.Note = ""

	noWait := example("no-wait", "No waiting between the machines",
		"Hot metal cannot wait, so each job starts on B the moment it leaves A.", "The faint line is the envelope if jobs could wait, and the gap above it is the price.",
		jobs(flow, 2, 9, 3, 10, 4, 8, 20, 4, 6, 7))
	noWait.NoWait = true

	ownOrder := example("own-order", "First come, first served",
		"The jobs run in the table’s order and end at 45, where Johnson’s order ends at 32.", "Move the rows, and see how close you can get.",
		jobs(flow, 9, 3, 7, 4, 6, 8, 4, 7, 2, 8)).atNormalSpeed()
	ownOrder.KeepOrder = true

	three := example("three", "Homework: three machines",
		"No time on the middle machine is longer than the shortest on A.", "So Johnson’s rule applies to the sums A + M and M + B.",
		[]solver.Job{{Name: "P", A: 7, Wait: 4, B: 6}, {Name: "Q", A: 9, Wait: 3, B: 10}, {Name: "R", A: 6, Wait: 5, B: 3}, {Name: "S", A: 11, Wait: 2, B: 5}, {Name: "T", A: 6, Wait: 4, B: 9}}).atNormalSpeed()
	three.NameMiddle = "M"

	return []Group{{"Choosing the speeds", []Example{
		worked,
		example("valleys", "Two local minima",
			"The cost has two local minima.", "A search that only goes downhill can end in the wrong one.",
			jobs(flow, 20, 21, 21, 20, 18, 19, 40, 38)),
		example("flow", "Pure flow shop",
			"Every job goes from A to B.", "As B gets faster, the critical job moves later in Johnson’s order.",
			jobs(flow, 3, 9, 11, 19, 24, 25, 16, 11, 8, 3)),
		example("open", "Pure open shop",
			"With free routes and no long job, the busier machine never waits.", "The envelope is just the two loads.",
			jobs(open, 8, 5, 4, 9, 7, 7, 10, 3, 3, 6)),
		example("long", "One long open job",
			"One job cannot be on both machines at once, so it sets the makespan by itself and the others fit around it.", "",
			named(jobs(open, 30, 26), "Long one"), jobs(flow, 4, 6, 5, 3), jobs(open, 6, 4)),
		example("staircase", "A staircase",
			"Each job takes its turn as the critical one, so the envelope gains pieces with every job.", "",
			generate.Staircase(6, 1)),
		example("ta001", "Taillard’s ta001",
			"The first two machines of a standard benchmark.", "With many random jobs the envelope is nearly the two loads: try Magnify.",
			generate.Taillard(20, 873654221)),
	}}, {"Classic rules", []Example{
		example("homework", "Homework: five jobs",
			"Johnson’s rule puts the jobs that are shorter on A first, and the others last.", "Find the order yourself under Step by step.",
			named(jobs(flow, 5, 2, 1, 6, 9, 7, 3, 8, 10, 4), "P", "Q", "R", "S", "T")).atNormalSpeed(),
		example("johnson", "Johnson’s rule at fixed speeds",
			"With both speeds fixed at 1 this is a calculator for Johnson’s rule: the sequence, start and end times, and idle times.", "",
			jobs(flow, 6, 3, 2, 7, 9, 8, 4, 6, 8, 2, 5, 9)).atNormalSpeed(),
		three,
		example("either-way", "Jobs in both directions",
			"J3 goes from B to A, against J1 and J2.", "The long job may go either way, but it must queue with one group or the other, so the work takes longer than that job alone.",
			jobs(flow, 1, 2, 9, 7), jobs(reverse, 7, 2), named(jobs(open, 15, 27), "Long one")),
		noWait, ownOrder,
	}}, {"Planning a shop", []Example{
		shift(), wages(), drying(), week(), gears(), joinery(),
	}}}
}

func shift() Example {
	e := example("shift", "A shift in the sewing room",
		"Twelve orders must be cut and sewn between 06:00 and 14:00.", "Sewing has to run faster than normal, but the cutter can slow down and save power.",
		named(jobs(flow, 35, 55, 20, 45, 50, 60, 15, 30, 40, 25, 45, 70, 25, 40, 30, 20, 10, 25, 55, 65, 35, 30, 30, 35),
			"Oxford shirts", "Linen aprons", "Chef jackets", "Tote bags", "Tablecloths", "Work trousers",
			"School blouses", "Pillowcases", "Tea towels", "Rain jackets", "Curtains", "Hotel robes"))
	e.NameA, e.NameB, e.Unit, e.Start, e.Currency = "Cutter", "Sewing", "min", "06:00", "€"
	e.SpeedsA, e.SpeedsB = solver.Speeds{Min: 0.8, Max: 1.25}, solver.Speeds{Min: 0.8, Max: 1.25}
	// An hour at normal speed costs €6 on the cutter and €9 on the sewing line.
	e.Cost, e.Deadline = solver.Cost{C0: 1, C1: 0.1, C2: 0.15, Q1: 1, Q2: 2, PerWork: true}, 480
	return e
}

func joinery() Example {
	e := example("joinery", "Joinery: sanding and spraying",
		"Each piece is sanded and then sprayed.", "Mirror and Tray have a separate part for each machine, so their order is free.",
		named(jobs(flow, 42, 55, 18, 26, 75, 68, 30, 12, 24, 33), "Door", "Shelves", "Table", "Stool", "Bench"),
		named(jobs(open, 9, 6, 6, 5), "Mirror", "Tray"))
	e.NameA, e.NameB = "Sander", "Sprayer"
	e.Cost = solver.Cost{C0: 2, C1: 90, C2: 140, Q1: 1, Q2: 2}
	return e
}

func gears() Example {
	e := example("gears", "Print shop: gears and a deadline",
		"The press has four gears and the binder three.", "Which pair finishes the 480-minute shift for the least?",
		named(jobs(flow, 120, 150, 45, 70, 160, 110, 80, 95, 60, 25), "Catalogue", "Menus", "Yearbook", "Manuals", "Flyers"),
		named(jobs(open, 30, 20, 25, 35), "Notepads", "Folders"))
	e.NameA, e.NameB = "Press", "Binder"
	e.SpeedsA, e.SpeedsB = solver.Speeds{Levels: []float64{0.8, 1, 1.25, 1.6}}, solver.Speeds{Levels: []float64{0.9, 1.2, 1.5}}
	e.Cost, e.Deadline = solver.Cost{C0: 1, C1: 120, C2: 80, Q1: 1, Q2: 2}, 480
	return e
}

func wages() Example {
	e := example("wages", "Setups and wages",
		"A setup takes as long at any speed, and wages run all the while.", "The mill, free from 07:20, must hurry to end by 15:00. The saw has time to spare, but any slower it would cost more in wages than it saves in energy.",
		[]solver.Job{
			{Name: "Brackets", SetupA: 10, A: 25, SetupB: 20, B: 60},
			{Name: "Shafts", SetupA: 15, A: 55, SetupB: 25, B: 70},
			{Name: "Flanges", SetupA: 10, A: 45, SetupB: 15, B: 80},
			{Name: "Spacers", SetupA: 5, A: 10, SetupB: 10, B: 50},
			{Name: "Base plates", SetupA: 15, A: 60, SetupB: 20, B: 45},
			{Name: "Clamps", SetupA: 10, A: 40, SetupB: 15, B: 110},
		})
	e.NameA, e.NameB, e.Unit, e.Start, e.Currency = "Saw", "Mill", "min", "07:00", "€"
	e.SpeedsA, e.SpeedsB = solver.Speeds{Min: 0.6, Max: 1.3}, solver.Speeds{Min: 0.6, Max: 1.3}
	e.ReadyB = 20
	// An hour costs €24 and €30 in wages, and at normal speed €15 and €18 in energy and wear.
	e.Cost, e.Deadline = solver.Cost{C0: 1, C1: 0.25, C2: 0.3, Q1: 1, Q2: 2, PerWork: true, BusyA: 0.4, BusyB: 0.5}, 480
	return e
}

func drying() Example {
	e := example("drying", "Paint must dry",
		"Each piece dries between spraying and polishing, and any number can dry at once.", "The table top dries longest, and the critical path runs through its wait.",
		[]solver.Job{
			{Name: "Table top", A: 30, Wait: 90, B: 35},
			{Name: "Doors", A: 40, Wait: 45, B: 50},
			{Name: "Shelves", A: 15, Wait: 30, B: 40},
			{Name: "Drawers", A: 35, Wait: 30, B: 20},
			{Name: "Chairs", A: 45, Wait: 60, B: 30},
		}).atNormalSpeed()
	e.NameA, e.NameB, e.Unit, e.Start = "Spraying", "Polishing", "min", "08:00"
	return e
}

func week() Example {
	e := example("week", "A week in the print shop",
		"Orders with customers and due times run over a weekend.", "The plan keeps every due time. Switch that off, and two orders are late.",
		[]solver.Job{
			{Name: "Programmes", SetupA: 20, A: 70, SetupB: 15, B: 150},
			{Name: "Catalogues", SetupA: 30, A: 210, SetupB: 20, B: 250},
			{Name: "Menus", SetupA: 15, A: 120, SetupB: 10, B: 50},
			{Name: "Yearbooks", SetupA: 30, A: 150, SetupB: 30, B: 210},
			{Name: "Leaflets", SetupA: 15, A: 165, SetupB: 10, B: 80},
			{Name: "Manuals", SetupA: 25, A: 185, SetupB: 20, B: 160},
		}).atNormalSpeed()
	e.NameA, e.NameB, e.Unit, e.Start = "Press", "Bindery", "min", "08:00"
	e.Date, e.Hours, e.Days = "2027-01-08", []string{"08:00-12:00", "12:30-16:00"}, []string{"mon", "tue", "wed", "thu", "fri"}
	e.OnTime, e.Columns = true, []string{"Customer", "Quantity"}
	e.Details = []solver.Details{
		{Due: "Mon 16:00", Cells: []string{"Theatre", "800"}},
		{Due: "Tue 16:00", Cells: []string{"Garden centre", "2500"}},
		{Due: "Mon 12:00", Cells: []string{"Hotel", "300"}},
		{Due: "Tue 16:00", Cells: []string{"School", "450"}},
		{Due: "Mon 16:00", Cells: []string{"Museum", "10000"}},
		{Due: "Wed 12:00", Cells: []string{"Pump works", "600"}},
	}
	return e
}
