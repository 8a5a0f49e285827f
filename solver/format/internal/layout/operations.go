package layout

import (
	"cmp"
	"fmt"
	"slices"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/route"
	"speedshop/solver/internal/cell"
)

// listing says where the rows of a table hold operations. Columns count from 1.
type listing struct {
	job      int    // or 0, if each row is a job
	step     int    // or 0, if operations are listed in their order
	slots    []slot // one for each operation of a row
	numbered bool   // the slots of a row count the machines
}

// slot is the place of an operation in a row.
type slot struct {
	machine int
	values  []int // its time, and perhaps a setup time and a unit
}

// findOperations recognises a table that names the machine beside each time,
// and turns it into one with a column for each machine.
func (f *finder) findOperations(t Table) error {
	if o := f.Options.Operations; o != (account.Options{}).Operations {
		f.JobsIn = account.InOperations
		if min(o.Job, o.Machine, o.Time) < 1 || max(o.Job, o.Machine, o.Time) > len(t.Columns) {
			return fmt.Errorf("the columns of the job, the machine and the time must be among the table's %d", len(t.Columns))
		}
		return f.viewOperations(t, listingOf(sampleOf(t), o.Job, o.Machine, o.Time))
	}
	if jobsIn := f.Options.JobsIn; jobsIn != 0 && jobsIn != account.InOperations {
		return nil
	}
	columns := sampleOf(t)
	if l, ok := machineTimePairs(columns); ok {
		if f.choosesTimes(l) {
			return nil
		}
		f.Remark("Read each row as pairs of a machine and its time.")
		return f.viewOperations(t, l)
	}
	best := proposal{}
	for _, machine := range columns {
		// A cell that repeats a heading points at that column's machine, as a route does.
		repeatsHeading := !machine.numeric && slices.ContainsFunc(columns, func(s sampled) bool { return s.numeric && s.Name != "" && s.Name == machine.cells[0] })
		if repeatsHeading || !machine.mayNameMachines() && !machine.isFewNumbers() {
			continue
		}
		for _, job := range columns[:min(len(columns), 20)] {
			if p := propose(columns, job, machine); p.score > best.score {
				best = p
			}
		}
	}
	if best.score == 0 && f.Options.JobsIn == account.InOperations && len(columns) == 3 && columns[2].numeric {
		// Nothing but their places shows which is the job, the machine and the time.
		best = proposal{listing: listingOf(columns, columns[0].column, columns[1].column, columns[2].column), score: 1, times: 1}
	}
	if best.score == 0 {
		return nil
	}
	name := cell.Quote(cmp.Or(t.Columns[best.slots[0].machine-1].Heading, t.ColumnPlace(best.slots[0].machine)))
	if (best.times > 1 || best.unsure) && f.Options.JobsIn == 0 {
		if f.Options.Roles.A > 0 && f.Options.Roles.B > 0 || f.Options.Machines != [2]int{} {
			return nil
		}
		f.Ask("The jobs come back in several rows, which may be their operations on the machines in "+name+".",
			account.FirstIf(best.likely, 1, jobsInRows, jobsInOperations)...)
		if !best.likely {
			return nil
		}
	}
	if best.times == 0 {
		f.JobsIn = account.InOperations
		return fmt.Errorf("the table lists operations, with their machine in %s, but no column holds their durations: add one, or choose the columns as in --operations 1,2,3", name)
	}
	f.Remark("Read each row as an operation, with its machine in %s.", name)
	return f.viewOperations(t, best.listing)
}

func (s sampled) mayNameMachines() bool {
	switch {
	case s.distinct < 2 || s.units:
		return false
	case s.saysMachine():
		return true
	case s.Timed || s.Index >= 0 && s.Words > 0 || s.isOwnMachine() || s.Topic != 0 || !s.repeats():
		return false
	case s.numeric:
		return s.saysStep() || countsFromStart(s.cells)
	}
	return !slices.ContainsFunc(s.cells, func(text string) bool {
		return len(text) > 1 && (route.Is(text) || cell.Is(text, cell.Yes|cell.No))
	})
}

// isFewNumbers recognises machines that go by numbers, whatever the heading calls them.
func (s sampled) isFewNumbers() bool {
	const few = 12
	whole := SeriesOf(len(s.cells), func(i int) string { return s.cells[i] }).Count > 0
	saysOther := s.Timed || s.Index >= 0 || s.Has(cell.Process) || s.Topic&^(cell.Machine|cell.ID) != 0
	return s.numeric && whole && s.distinct >= 2 && s.distinct <= few && s.repeats() && !saysOther
}

// listingOf returns the listing whose columns are known. It adds the steps, setups and units that go with them.
func listingOf(columns []sampled, job, machine, time int) listing {
	l := listing{job: job, slots: []slot{{machine: machine, values: []int{time}}}}
	for _, s := range columns {
		switch {
		case s.column == job || s.column == machine || s.column == time:
		case l.step == 0 && s.holdsSteps():
			l.step = s.column
		case s.units || s.isSetup():
			l.slots[0].values = append(l.slots[0].values, s.column)
		}
	}
	slices.Sort(l.slots[0].values)
	return l
}

// proposal is a way to read the rows as operations, with the evidence for it.
type proposal struct {
	listing
	score    int  // 0 if the table contradicts it
	times    int  // columns that may be the time of an operation
	labelled bool // the heading says that the column names machines
	unsure   bool // only the shape of the table speaks for it, and not for certain
	likely   bool // it is the first choice, if there is a doubt
}

// propose tests whether two columns are the job and the machine: then jobs
// repeat, but hardly ever on the same machine.
func propose(columns []sampled, job, machine sampled) (p proposal) {
	if job.column == machine.column || !job.mayNameJobs(columns) {
		return p
	}
	// An unknown word beside "No" may as well number the machines, of which there are fewer.
	identifies := job.Identifies() && (job.Unknown == 0 || job.Has(cell.Job) || job.distinct > machine.distinct)
	if job.numeric && !identifies && job.column != columns[0].column && !machine.saysMachine() {
		return p // only the first numbers may be a job's
	}
	names, rows, pairs := fillDown(job.cells), 0, map[[2]string]bool{}
	for i, name := range names {
		if machine.cells[i] != "" {
			rows, pairs[[2]string{name, machine.cells[i]}] = rows+1, true
		}
	}
	p.labelled = machine.saysMachine()
	if !p.labelled && 2*rows <= len(names) {
		return proposal{} // a few comments
	}
	repeats := job.distinct < len(pairs) && (p.labelled || 4*job.distinct <= 3*rows && rows >= 4)
	regular := 10*len(pairs) >= 7*job.distinct*machine.distinct // most jobs visit most machines
	// Numbers show less than words, unless they count the machines or stand under a word for one.
	weak := !p.labelled && machine.numeric && !(regular && machine.mayNameMachines())
	p.unsure = weak && !(regular && machine.Has(cell.Machine))
	p.likely = p.labelled || weak && (regular || machine.Has(cell.Machine) || countsFromStart(machine.cells))
	scattered := len(slices.Compact(slices.Clone(names))) > job.distinct // the rows of some job are not together
	irregular := len(pairs) < rows || !regular && scattered
	doubtfulJobs := job.distinct < 2 || job.numeric && !job.Identifies() && !regular
	byChance := weak && (doubtfulJobs || irregular && !machine.Has(cell.Machine))
	revisits, bothLabelled := 4*len(pairs) < 3*rows, p.labelled && job.Identifies()
	if revisits || byChance || !repeats && !bothLabelled {
		return proposal{}
	}
	others := filter(columns, func(s sampled) bool { return s.column != job.column && s.column != machine.column })
	times := filter(others, sampled.mayBeTime)
	if len(others) == 1 && len(times) == 0 && others[0].numeric && others[0].Topic == cell.Detail && !others[0].Has(cell.Uncounted) {
		times, p.unsure = others, true // such as "Length"
	}
	if varying := filter(times, func(s sampled) bool { return !constantWithin(names, s.cells) }); repeats && len(varying) > 0 {
		times = varying
	}
	for _, s := range others {
		spareNumbers := len(times) > 1 && s.mayBeTime() && !s.Timed && s.Topic == 0
		if p.step == 0 && (s.holdsSteps() || spareNumbers && numbersSteps(names, s)) {
			p.step = s.column
		}
	}
	times = filter(times, func(s sampled) bool { return s.column != p.step && !s.isSetup() })
	if timed := filter(times, func(s sampled) bool { return s.Timed }); len(timed) > 0 {
		times = timed
	}
	p.times = len(times)
	wide := len(filter(others, func(s sampled) bool { return s.numeric && (s.isOwnMachine() || s.Has(cell.Process)) })) > 1
	plainShape := regular && (!weak || machine.Has(cell.Machine))
	timesFit := p.times == 1 || repeats && (p.labelled || p.times > 1 && plainShape)
	if wide || !timesFit {
		return proposal{}
	}
	p.job, p.slots = job.column, []slot{{machine: machine.column}}
	for _, s := range slices.Concat(times, filter(others, sampled.isSetup), filter(others, func(s sampled) bool { return s.units })) {
		p.slots[0].values = append(p.slots[0].values, s.column)
	}
	slices.Sort(p.slots[0].values)
	// Each kind of evidence outweighs all that follow it.
	for _, evidence := range [...]bool{true, p.labelled, machine.Has(cell.Machine), !weak, repeats, identifies, !machine.numeric, p.times == 1,
		!numbersSteps(names, machine), job.distinct > machine.distinct, job.column < machine.column} {
		p.score *= 2
		if evidence {
			p.score++
		}
	}
	return p
}

// fillDown gives a row without a job that of the row above.
func fillDown(names []string) []string {
	names = slices.Clone(names)
	for i := 1; i < len(names); i++ {
		names[i] = cmp.Or(names[i], names[i-1])
	}
	return names
}

// constantWithin reports whether a column describes jobs and not their operations.
func constantWithin(jobs, cells []string) bool {
	values := map[string]string{}
	for i, job := range jobs {
		values[job] = cmp.Or(values[job], cells[i])
		if cells[i] != "" && cells[i] != values[job] {
			return false
		}
	}
	return true
}

// numbersSteps recognises 10, 20, 10, 20 or 1, 2, 1, 2: a few numbers, of which
// no job has one twice, and most jobs begin with the lowest.
func numbersSteps(jobs []string, s sampled) bool {
	series := SeriesOf(len(jobs), func(i int) string { return s.cells[i] })
	seen, begun, fromLowest := map[[2]string]bool{}, map[string]bool{}, 0
	for i, job := range jobs {
		step, ok := cell.Integer(s.cells[i])
		if !ok {
			continue
		}
		if seen[[2]string{job, s.cells[i]}] {
			return false
		}
		if !begun[job] && step == series.Low {
			fromLowest++
		}
		seen[[2]string{job, s.cells[i]}], begun[job] = true, true
	}
	return slices.Contains([]int{0, 1, 10, 100}, series.Low) && 2*fromLowest > len(begun) && 2*s.distinct <= series.Count+1
}

func (s sampled) isSetup() bool { return s.numeric && s.Topic&(cell.Setup|cell.Changeover) != 0 }

func (s sampled) holdsSteps() bool { return s.saysStep() && stepOf(s.cells[0]) >= 0 }

// stepOf reads 20 or "Op 20". It returns -1 for other text.
func stepOf(text string) int {
	if n, ok := cell.Integer(text); ok {
		return n
	}
	if label := cell.ParseLabel(text); !label.Letter {
		return label.Index
	}
	return -1
}

// sampled is a column of a table, with its cells in some of the rows.
type sampled struct {
	cell.Label
	column   int
	cells    []string
	distinct int // values, the blank aside
	numeric  bool
	units    bool // the cells are units of time
}

// sampleOf takes rows from the start and from the middle, so that it sees both
// operations of a job even in a list that is sorted by machine.
func sampleOf(t Table) (columns []sampled) {
	n := min(t.Rows, SampleSize)
	for i, column := range t.Columns {
		s := sampled{Label: cell.ParseLabel(column.Heading), column: i + 1, cells: make([]string, n)}
		seen, balance := map[string]bool{"": true}, 0
		for k := range n {
			row := k
			if k >= n/2 {
				row += t.Rows/2 - n/2
			}
			s.cells[k] = t.Cell(row, s.column)
			seen[s.cells[k]] = true
			if kind := cell.KindOf(s.cells[k]); kind == cell.Numeric {
				balance++
			} else if kind == cell.Text {
				balance--
			}
		}
		s.distinct, s.numeric, s.units = len(seen)-1, balance > 0, HoldsUnits(&t, s.column)
		if !column.Hidden && slices.ContainsFunc(s.cells, isFilled) {
			columns = append(columns, s)
		}
	}
	return columns
}

func isFilled(text string) bool { return text != "" && !cell.IsDash(text) }

// HoldsUnits reports whether the first cells of a column are units of time, as
// planning systems put them beside each time.
func HoldsUnits(t *Table, column int) bool {
	found := false
	for row := range min(t.Rows, SampleSize) {
		if text := t.Cell(row, column); text != "" {
			found = true
			if cell.ParseUnit(text) == 0 {
				return false
			}
		}
	}
	// Jobs may be called S and H.
	return found && column > 1 && !cell.ParseLabel(t.Columns[column-1].Heading).Identifies()
}

// repeats reports whether the values come about twice each, or more often.
func (s sampled) repeats() bool { return 2*s.distinct <= len(s.cells)+1 }

// mayBeTime reports whether the column may hold the times of operations.
func (s sampled) mayBeTime() bool {
	saysOther := s.Topic&(cell.NotWork|cell.Transport) != 0 && !s.Rate || (s.Topic == cell.Total || s.Topic == cell.Finish) && !s.Timed
	return s.numeric && !saysOther && !s.Identifies() && !s.saysMachine() && !s.saysStep()
}

// saysMachine recognises the heading of a column that names machines.
func (s sampled) saysMachine() bool {
	oneMachinesWork := s.Index >= 0 || s.Timed || s.numeric && s.Unknown > 0
	return s.Has(cell.Machine) && !oneMachinesWork && s.Topic&(cell.NotWork|cell.Setup|cell.Job) == 0
}

// mayNameJobs reports whether the heading allows that the column names the jobs. A
// drawing or a material does so in the first column, or if no heading says job.
func (s sampled) mayNameJobs(columns []sampled) bool {
	thing := s.Topic == cell.Detail && !s.Has(cell.Uncounted) && (s.column == 1 && !s.numeric || !slices.ContainsFunc(columns, sampled.Identifies))
	work := s.Timed || s.units || s.numeric && s.Index >= 0 && !s.Letter || s.isOwnMachine()
	return (s.Topic == 0 || s.Identifies() || thing) && !work
}

func (s sampled) saysStep() bool {
	return s.Has(cell.Step) && s.Index < 0 && !s.Timed && s.Unknown == 0
}

// isOwnMachine recognises the heading of one machine's work, such as M1 or b.
func (s sampled) isOwnMachine() bool {
	return s.Index >= 0 && (s.Topic == cell.Machine || s.Letter && s.Words == 0 && s.Index <= 2)
}

// countsFromStart reports whether the values are just 0, 1, 2… or 1, 2, 3…
func countsFromStart(cells []string) bool {
	values := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(cells))), func(text string) bool { return text == "" })
	s := SeriesOf(len(values), func(i int) string { return values[i] })
	return s.Count == len(values) && s.Shuffled
}

func filter(columns []sampled, keep func(sampled) bool) []sampled {
	return slices.DeleteFunc(slices.Clone(columns), func(s sampled) bool { return !keep(s) })
}
