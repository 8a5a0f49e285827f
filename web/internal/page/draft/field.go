package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// Name says what a field holds. Its text is part of stored entries, and of the
// ids of the page's elements.
type Name string

// The fields of a job, named as in a document.
const (
	JobName  Name = "name"
	WorkOnA  Name = "a"
	WorkOnB  Name = "b"
	Route    Name = "route"
	SetupOnA Name = "setup_a"
	SetupOnB Name = "setup_b"
	Wait     Name = "wait"
	Due      Name = "due"
)

// allColumns are a job's fields, from left to right. See [Draft.TableColumns].
var allColumns = []Name{JobName, SetupOnA, WorkOnA, Wait, SetupOnB, WorkOnB, Due, Route}

// IsColumn reports whether the name is that of a job's field.
func (n Name) IsColumn() bool { return slices.Contains(allColumns, n) }

// The fields that belong to no job and no machine.
const (
	Title    Name = "title"
	Note     Name = "note"
	Unit     Name = "unit"
	Start    Name = "start"
	Currency Name = "currency"
	Deadline Name = "deadline"
	Budget   Name = "budget"

	WaitForAll Name = "shared.wait"
	MiddleName Name = "m.name"

	Date   Name = "date"
	Hours  Name = "hours"
	Days   Name = "days"
	Closed Name = "closed"

	C0 Name = "c0"
	C1 Name = "c1"
	C2 Name = "c2"
	Q1 Name = "q1"
	Q2 Name = "q2"
	// With costs per unit of work, these stand in for C0 and Q2.
	HourOfTime Name = "time.hourly"
	Power      Name = "power"
)

// ClockTerms are the terms by which times are read, each after those that it needs.
var ClockTerms = []Name{Unit, Start, Date, Hours, Days, Closed}

// termNamed holds the terms that have a field.
var termNamed = func() map[Name]terms.Term {
	named := map[Name]terms.Term{}
	for _, term := range terms.All {
		if term.Name != "" {
			named[Name(term.Name)] = term
		}
	}
	return named
}()

// MachineField is a field that each machine has.
type MachineField string

const (
	MachineName MachineField = "name"
	MinSpeed    MachineField = "min"
	MaxSpeed    MachineField = "max"
	FixedSpeed  MachineField = "fixed"
	SpeedLevels MachineField = "levels"
	SpeedStep   MachineField = "step"
	Ready       MachineField = "ready"
	HourBusy    MachineField = "busy"
	HourOfWork  MachineField = "hourly" // stands in for C1 or C2, with costs per unit of work
)

// Of returns the name of one machine's field, such as "a.min".
func (f MachineField) Of(m solver.Machine) Name {
	return Name(strings.ToLower(m.String()) + "." + string(f))
}

// Machines are both machines, for ranging over.
var Machines = [...]solver.Machine{solver.MachineA, solver.MachineB}

// Field is one editable value.
type Field struct {
	Row  int // of the job, or NoRow
	Name Name
}

// NoRow is the row of the fields that belong to no job, which are called terms.
const NoRow = -1

// Term returns a field that belongs to no job.
func Term(name Name) Field { return Field{NoRow, name} }

// ID returns the id of the field's element, such as "job-3-a" or "b-max".
func (f Field) ID() string {
	if f.Row == NoRow {
		return strings.ReplaceAll(string(f.Name), ".", "-")
	}
	return "job-" + strconv.Itoa(f.Row) + "-" + string(f.Name)
}

// MarshalText returns the field's ID.
func (f Field) MarshalText() ([]byte, error) { return []byte(f.ID()), nil }

// UnmarshalText finds the field with an ID.
func (f *Field) UnmarshalText(id []byte) error {
	*f = Term(Name(strings.ReplaceAll(string(id), "-", ".")))
	_, exists := termNamed[f.Name]
	if cell, ok := strings.CutPrefix(string(id), "job-"); ok {
		digits, name, _ := strings.Cut(cell, "-")
		row, err := strconv.Atoi(digits)
		*f = Field{row, Name(name)}
		exists = err == nil && row >= 0 && f.Name.IsColumn()
	}
	if !exists {
		return fmt.Errorf("there is no field %.40q", id)
	}
	return nil
}

// FieldAtFault returns the field that a [solver.InputError] names, if the page has one.
func (d Draft) FieldAtFault(field string, job int) (Field, bool) {
	if job >= 0 && job < len(d.Jobs) {
		switch name := Name(field); {
		case name == Wait && d.Has(SharedWait):
			return Term(WaitForAll), true
		case name.IsColumn():
			return Field{job, name}, true
		}
		return Field{job, JobName}, true
	}
	if field == "machines.middle" {
		return Term(MiddleName), d.Has(Middle)
	}
	for _, m := range Machines {
		letter := strings.ToLower(m.String())
		switch limits := d.Modes[m].Fields(); {
		case field == "ready."+letter:
			return Term(Ready.Of(m)), true
		case field == "cost.busy_"+letter:
			return Term(HourBusy.Of(m)), slices.Contains(d.CostFields(), HourBusy.Of(m))
		case field == "cost."+string(speedCost(m)) && d.Cost.PerWork:
			return Term(HourOfWork.Of(m)), d.Question != Shortest
		case strings.HasPrefix(field, "speeds."+letter) && len(limits) > 0 && d.Question != Shortest:
			own := MachineField(field[strings.LastIndex(field, ".")+1:])
			return Term(limits[max(slices.Index(limits, own), 0)].Of(m)), true
		}
	}
	name := Name(strings.TrimPrefix(field, "cost."))
	return Term(name), slices.Contains(d.CostFields(), name) || name == Deadline && d.Deadline != 0 || name == Budget && d.Budget != 0
}

func speedCost(m solver.Machine) Name { return [...]Name{C1, C2}[m] }

// UnboundedSpeed returns the machine whose cost of speed a field holds, if that cost is 0
// and nothing else limits the speed.
func (d Draft) UnboundedSpeed(name Name) (solver.Machine, bool) {
	for _, m := range Machines {
		speeds, cost := model.Speeds(d.Instance, m), [...]float64{d.Cost.C1, d.Cost.C2}[m]
		if (name == speedCost(m) || name == HourOfWork.Of(m)) && cost == 0 && speeds.Max == 0 && len(speeds.Levels) == 0 {
			return m, true
		}
	}
	return 0, false
}

// WithProblem returns a draft to draw, in which a field that is valid in itself has a problem.
func (d Draft) WithProblem(f Field, problem string) Draft {
	if m, unbounded := d.UnboundedSpeed(f.Name); unbounded {
		problem = "at 0, nothing holds back the speed of " + words.Machine(d.Instance, m)
	}
	entry := Entry{Text: d.Entry(f).Text, Problem: problem}
	d = d.WithColumnOf(f).clone()
	d.typed[f] = entry
	return d
}
