package fixed

import (
	"slices"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

// dummy is the job of no time that closes an order into a tour.
const dummy = script.NoJob

// matching is the table of Gilmore and Gomory's method (1964). Row i has the job
// with the i-th shortest time on B, followed by that with the i-th shortest on A.
type matching struct {
	*Shop
	jobs, successors []int
	cycleOf          []int // by row
}

func (m *matching) time(job int, machine solver.Machine) float64 {
	if job == dummy {
		return 0
	}
	return m.times[job][machine]
}

func (m *matching) name(job int) string {
	if job == dummy {
		return "Dummy"
	}
	return m.Job(job)
}

func (m *matching) cell(job int) script.Cell {
	return script.Cell{Text: m.name(job), HasJob: job != dummy, Job: job}
}

// row returns a row's two times: its job's on B, and its first successor's on A.
func (m *matching) row(i int) (onB, onA float64) {
	return m.time(m.jobs[i], machineB), m.time(m.successors[i], machineA)
}

// tour returns the solver's choices. They fail only where its schedule would have.
func (s *Shop) tour() solver.NoWaitSteps {
	steps, _ := solver.GilmoreGomory(s.In, s.solution.SpeedA, s.solution.SpeedB)
	return steps
}

func (s *Shop) gilmoreGomory() {
	tour := s.tour()
	m := &matching{Shop: s, jobs: tour.ByB, successors: tour.ByA}
	s.Step("An order is a tour")
	s.Say("The job that comes next after a job is its successor. With no waiting, the successor can leave {A} only when its own time there is over and {B} is free. " +
		"Call the time from when a job leaves {A} until its successor does the gap. It is the longer of two times: the job’s on {B}, and its successor’s on {A}.")
	s.Say("Add a dummy job that takes no time, and let it stand both before the first job and after the last. The order is then a tour that ends where it starts, " +
		"and the makespan is the sum of all its gaps.")
	s.Say("Gilmore and Gomory’s method first picks the successors with the least sum of gaps, and then changes them until they form one tour.")
	s.showListed()

	least := m.pairOff()
	m.showCycles(tour.Cycles)
	if len(tour.Cycles) > 1 {
		m.price()
		m.join(tour.Tree, least)
		m.exchange(tour.Made)
	}
	s.Step("The order of the jobs")
	s.Say("Start at the dummy, and go from each job to its successor until the dummy comes again.")
	s.order("The order", tour.Order, -1)
	stops, gaps := slices.Concat([]int{dummy}, tour.Order, []int{dummy}), make([]float64, len(tour.Order)+1)
	for i := range gaps {
		gaps[i] = max(m.time(stops[i], machineB), m.time(stops[i+1], machineA))
	}
	s.Total("Sum of the gaps", gaps)
	s.showSolution("The jobs in this order")
}

func (m *matching) heads() []string {
	return []string{"Row", "Job", m.Text("On {B}"), "Successor", m.Text("On {A}"), "Gap"}
}

func (m *matching) tableRow(i int) script.Row {
	onB, onA := m.row(i)
	return script.Row{Cells: []script.Cell{{Text: m.Text("%v.", i+1)}, m.cell(m.jobs[i]), script.Given(onB),
		m.cell(m.successors[i]), script.Given(onA), script.Worked(max(onB, onA), formula.Max(onB, onA))}}
}

// pairOff matches the sorted times, and returns the sum of their gaps.
func (m *matching) pairOff() float64 {
	m.Step("Match the two sorted lists")
	m.Say("Sort the jobs by their time on {B}, and again by their time on {A}. The sum of the gaps is smallest if each job is followed by the one in the same row of the second list.")
	asked := len(m.jobs) - 1
	listed := slices.Sorted(slices.Values(m.successors))
	m.Choose(m.Text("The longest time on {B} belongs to %v. Which job is its successor?", m.name(m.jobs[asked])), len(listed), slices.Index(listed, m.successors[asked]), func(i int) script.Option {
		time := m.time(listed[i], machineA)
		return script.Option{Label: m.Text("%v ({A} %v)", m.name(listed[i]), time), Right: formula.Tie(time, m.time(m.successors[asked], machineA)),
			Why: m.Text("Its time on {A} is %v. The longest on {B} is matched with the longest on {A}, even if that is the same job.", time)}
	})
	gaps := make([]float64, len(m.jobs))
	table := script.Table{Heads: m.heads()}
	for i := range m.jobs {
		gaps[i] = max(m.row(i))
		table.Rows = append(table.Rows, m.tableRow(i))
	}
	m.Add(table)
	least := m.Total("Sum of the gaps", gaps)
	m.Define(script.Bound)
	m.Say("No choice of successors has a smaller sum, so %v is a lower bound.", least)
	return least
}

func (m *matching) showCycles(cycles [][]int) {
	m.Step("Do the successors form one tour?")
	m.Define(script.Cycle)
	m.Excerpt("The table again", m.heads(), len(m.jobs), m.tableRow)
	m.Ask("How many cycles do the successors make?", script.Field{Name: "number of cycles", Value: float64(len(cycles)),
		Hint: "Start at the dummy and follow the table until you are back. Then start again at a job that you have not met. A job that follows itself is a cycle too."})
	m.cycleOf = make([]int, len(m.jobs))
	for k, cycle := range cycles {
		m.Chips(m.Text("Cycle %v", k+1), len(cycle), func(i int) script.Chip {
			return script.Chip{Job: cycle[i], Name: m.name(cycle[i]), Detail: m.Text("row %v", slices.Index(m.jobs, cycle[i])+1)}
		})
		for _, job := range cycle {
			m.cycleOf[slices.Index(m.jobs, job)] = k
		}
	}
	if len(cycles) == 1 {
		m.Say("That is 1 cycle with every job in it, so it is an order already, and its makespan equals the lower bound.")
	} else {
		m.Say("That makes %v. An order needs a single one, so they have to be joined.", phrase.Count(len(cycles), "cycle"))
	}
}

// cost returns what the exchange between a row and the next adds to the gaps.
func (m *matching) cost(row int) formula.Expr {
	upperB, upperA := m.row(row)
	lowerB, lowerA := m.row(row + 1)
	return formula.Max(formula.Number(0), formula.Difference(formula.Min(lowerB, lowerA), formula.Max(upperB, upperA)))
}

func (m *matching) rows(row int) string { return m.Text("rows %v and %v", row+1, row+2) }

// joiningExchanges returns the exchanges that would join two of the cycles.
func joiningExchanges(cycleOf []int) (rows []int) {
	for row := range len(cycleOf) - 1 {
		if cycleOf[row] != cycleOf[row+1] {
			rows = append(rows, row)
		}
	}
	return rows
}

func (m *matching) price() {
	m.Step("The cost of joining the cycles")
	m.Define(script.Exchange)
	m.Say("The cost of an exchange is the shorter time of its second row minus the longer time of its first row, or 0 if that is negative. Only exchanges between different cycles are useful.")
	rows := joiningExchanges(m.cycleOf)
	m.Excerpt("The table again", m.heads(), len(m.jobs), m.tableRow, rows[0])
	cost := m.cost(rows[0])
	upperB, upperA := m.row(rows[0])
	lowerB, lowerA := m.row(rows[0] + 1)
	m.Ask(m.Text("Row %v has the times %v and %v, and row %v has %v and %v. What does their exchange cost?", rows[0]+1, upperB, upperA, rows[0]+2, lowerB, lowerA),
		script.Field{Name: "cost", Value: cost.Value(), Hint: "Take the shorter time of the second row, and subtract the longer time of the first. A negative result counts as 0."})
	m.Compute("Cost of "+m.rows(rows[0]), cost)
	table := script.Table{Heads: []string{"Exchange", "Joins", "Cost"}}
	for _, row := range rows {
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{{Text: words.Capital(m.rows(row))},
			{Text: m.Text("cycles %v and %v", m.cycleOf[row]+1, m.cycleOf[row+1]+1)}, script.Worked(m.cost(row).Value(), m.cost(row))}})
	}
	m.Add(table)
}

// join picks the solver's exchanges from the cheapest up, as Kruskal's algorithm does.
func (m *matching) join(exchanges []int, least float64) {
	cost := func(row int) float64 { return m.cost(row).Value() }
	joined, terms := slices.Clone(m.cycleOf), []float64{least}
	for k, row := range exchanges {
		m.Step("Pick exchange %v of %v", k+1, len(exchanges))
		rows := joiningExchanges(joined)
		taken := slices.Index(rows, row)
		m.Excerpt("The exchanges between cycles that are not joined yet", []string{"Exchange", "Cost"}, len(rows), func(i int) script.Row {
			return script.Row{Cells: []script.Cell{{Text: words.Capital(m.rows(rows[i]))}, script.Given(cost(rows[i]))}}
		}, taken)
		m.Choose("Which exchange is picked?", len(rows), taken, func(i int) script.Option {
			return script.Option{Label: words.Capital(m.rows(rows[i])), Right: formula.Tie(least+cost(rows[i]), least+cost(row)),
				Why: m.Text("It costs %v, and another one costs less.", cost(rows[i]))}
		})
		m.Say("Pick the cheapest: %v, at a cost of %v. It joins cycles %v and %v.", m.rows(row), cost(row), m.cycleOf[row]+1, m.cycleOf[row+1]+1)
		kept, merged := joined[row], joined[row+1]
		for i := range joined {
			if joined[i] == merged {
				joined[i] = kept
			}
		}
		terms = append(terms, cost(row))
	}
	m.Say("Now all cycles are joined, so we know the makespan, although we do not know the order yet.")
	m.Total("Makespan", terms)
}

// exchange makes the exchanges, in the solver's order.
func (m *matching) exchange(exchanges []int) {
	m.Step("Make the exchanges")
	m.Say("The order of the exchanges matters. Look at the first row of each. If its time on {A} is at least its time on {B}, make the exchange early: do these from the bottom of the table up. " +
		"Then make the others, from the top down.")
	successors := slices.Clone(m.successors)
	table := script.Table{Heads: []string{"Exchange", m.Text("On {B}"), m.Text("On {A}"), "Gives"}}
	for _, row := range exchanges {
		successors[row], successors[row+1] = successors[row+1], successors[row]
		onB, onA := m.row(row)
		table.Rows = append(table.Rows, script.Row{Cells: []script.Cell{{Text: words.Capital(m.rows(row))}, script.Given(onB), script.Given(onA),
			{Text: m.Text("%v → %v, %v → %v", m.name(m.jobs[row]), m.name(successors[row]), m.name(m.jobs[row+1]), m.name(successors[row+1]))}}})
	}
	m.Add(table)
	m.Chips("Each job → its successor", len(m.jobs), func(i int) script.Chip {
		chip := script.Chip{Job: m.jobs[i], Name: m.name(m.jobs[i]) + " → " + m.name(successors[i])}
		if successors[i] != m.successors[i] {
			chip.Change = "changed"
		}
		return chip
	})
}
