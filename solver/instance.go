package solver

import (
	"cmp"
	"fmt"
	"strconv"
)

// Route says in which order a job may visit the machines.
type Route uint8

const (
	Flow    Route = iota // A, then B
	Open                 // either order
	Reverse              // B, then A
)

// String returns "flow", "open" or "reverse".
func (r Route) String() string { return nameOf(r, routeNames...) }

// Machine is one of the two machines, or the one between them.
type Machine uint8

const (
	MachineA Machine = iota
	MachineB
	MachineMiddle // see [Instance.NameMiddle]
)

// String returns "A", "B" or "M".
func (m Machine) String() string { return nameOf(m, machineNames...) }

// A list written out in the call would be allocated anew for each row of a file.
var routeNames, machineNames = []string{"flow", "open", "reverse"}, []string{"A", "B", "M"}

func nameOf[E ~uint8](value E, names ...string) string {
	if int(value) < len(names) {
		return names[value]
	}
	return strconv.Itoa(int(value))
}

// Job is the work that one job needs on each machine. At speed v, work w takes
// w/v. A job with no work on a machine skips that machine, except under
// [Instance.NoWait].
type Job struct {
	Name  string // optional; see [Instance.JobName]
	A, B  float64
	Route Route

	// Pinned jobs go first, as they are listed.
	Pinned bool
	// Under [Instance.OnTime], a firm job is kept on time even if more others are then
	// late. Where not all firm jobs can be, those that are due first prevail.
	Firm bool
	// A setup holds the machine before the work, and takes as long at any speed.
	// It needs the job to be there.
	SetupA, SetupB float64
	// Wait is the least time from leaving A to starting on B. With a middle
	// machine it is the job's work there.
	Wait float64
}

func (j *Job) hasFixedTimes() bool { return j.SetupA != 0 || j.SetupB != 0 || j.Wait != 0 }

// Details is what travels with a job. It changes no result, but for the due time
// under [Instance.OnTime].
type Details struct {
	// Due is when the job should end: a number, or text in any form that a
	// deadline is typed in. It is empty for a job with no due time.
	Due string
	// Cells holds the job's text in each of [Instance.Columns]. Empty cells at the
	// end may be left off.
	Cells []string
}

// Cost holds the constants of the objective
//
//	C0·makespan^Q1 + C1·vA^Q2 + C2·vB^Q2
//
// The last two terms together are the running cost.
type Cost struct {
	C0, C1, C2 float64
	Q1, Q2     float64
	// PerWork multiplies each machine's term by all the work on that machine, as
	// for energy. C1 and C2 are then the cost of a unit of time at speed 1, and
	// power grows as the speed to the power Q2+1.
	PerWork bool
	// BusyA and BusyB are what a unit of time costs while the machine sets up or
	// works, whatever its speed, as for wages. They add to the running cost.
	BusyA, BusyB float64
}

// DefaultCost returns the cost of an instance document that names none.
func DefaultCost() Cost { return Cost{C0: 1, C1: 1, C2: 1, Q1: 1, Q2: 2} }

// Speeds says how fast a machine may run: within Min and Max, or at one of the
// Levels. Zero means no limit, so the zero value allows any speed.
type Speeds struct {
	Min, Max float64
	Levels   []float64
	// Step, if not 0, holds a speed within Min and Max to its whole multiples,
	// such as 0.01 for whole percent.
	Step float64
}

// Free reports whether any speed is allowed.
func (s Speeds) Free() bool { return s.Min == 0 && s.Max == 0 && len(s.Levels) == 0 && s.Step == 0 }

// Instance is a problem to solve. With neither Deadline nor Budget the goal is
// the least total cost.
type Instance struct {
	Title            string
	Jobs             []Job
	Cost             Cost
	SpeedsA, SpeedsB Speeds
	Deadline         float64 // if not 0: the least running cost with makespan ≤ Deadline
	Budget           float64 // if not 0: the least makespan with running cost ≤ Budget

	// NoWait makes each job start on B the moment it leaves A. A job with no work
	// on one machine still takes its turn there. Every job must be a flow job.
	//
	// With a free order, the search for the envelope is near-linear on every family
	// of jobs tried, but that is not proved. It gives up with an error after 1,000
	// steps a job, where random jobs take about 2.
	NoWait bool
	// KeepOrder makes both machines take the jobs as they are listed. Every job
	// must be a flow job.
	KeepOrder bool

	// A machine is busy with something else until it is ready.
	ReadyA, ReadyB float64
	// NameMiddle, if not empty, puts a machine of that name between A and B. It
	// takes one job at a time, for the job's Wait, and has no speed to choose.
	NameMiddle string

	// OnTime asks first for the fewest late jobs that the top speeds allow, then for the
	// least worst lateness, and only then for the goal. A deadline stays a hard limit.
	// Every job must be a flow job that may wait, and none overtakes another.
	OnTime bool
	// BestFound makes a plan with a middle machine a result even if it is not proved
	// best, as it always is under OnTime. [Solution.Search] tells which it is. An
	// instance document does not hold this field.
	BestFound bool
	// Effort is how much work a search of the orders may do, from 0.001 to 1,000 times
	// the usual, which takes a second or two. Zero means 1. Work is counted and not
	// timed, so the result is the same on every machine.
	Effort float64

	// The shop's own words. They are optional, and change no result.
	Note         string   // at most 2,000 characters; the title and all names have at most 200
	NameA, NameB string   // see [Instance.MachineName]
	Unit         TimeUnit // of work, the deadline and all times
	Start        string   // the time of day at time 0, such as "06:00"; it needs a Unit
	Currency     string   // at most 12 characters

	// The working week. All numbers stay working time: only clock times change.
	Date   string   // of the start, such as "2027-01-08"
	Hours  []string // the periods of a working day, such as "08:00-12:00"; they need a Start
	Days   []string // the working days, "mon" to "sun"; they need a Date
	Closed []string // dates without work; they need a Date
	// HoursOn replaces Hours on the working days that it names, and needs a Date. In both, a
	// period such as "02:30-06:00 +1d" is worked on the morning after its day.
	HoursOn map[string][]string

	Columns []string  // the headings of the table's other columns
	Details []Details // empty, or one for each job
	// LeftOut names what the source of the jobs held, the instance does not, and
	// could change the plan. Each entry is a phrase such as "the machines M4 and M5".
	LeftOut []string
}

// DetailsOf returns the details of job i, which are empty if the instance has none.
func (in Instance) DetailsOf(i int) Details {
	if i < len(in.Details) {
		return in.Details[i]
	}
	return Details{}
}

// HasFixedTimes reports whether some time does not change with the speeds: a
// setup, a wait or a ready time. The makespan then depends on both speeds and not
// only on their ratio, so there is no [Envelope].
func (in Instance) HasFixedTimes() bool {
	for i := range in.Jobs {
		if in.Jobs[i].hasFixedTimes() {
			return true
		}
	}
	return in.ReadyA != 0 || in.ReadyB != 0
}

// AllFlow reports whether every job goes from A to B, so that one order stands for a plan.
func (in Instance) AllFlow() bool {
	for i := range in.Jobs {
		if in.Jobs[i].Route != Flow {
			return false
		}
	}
	return true
}

// MachineName returns the name of a machine, or its letter if it has none.
func (in Instance) MachineName(m Machine) string {
	switch m {
	case MachineA:
		return cmp.Or(in.NameA, m.String())
	case MachineMiddle:
		return cmp.Or(in.NameMiddle, m.String())
	}
	return cmp.Or(in.NameB, m.String())
}

// JobName returns the name of job i, or J1, J2 and so on for a job with none.
func (in Instance) JobName(i int) string {
	if name := in.Jobs[i].Name; name != "" {
		return name
	}
	return "J" + strconv.Itoa(i+1)
}

// describe names job i in an error.
func (in Instance) describe(i int) string { return fmt.Sprintf("job %d (%.40q)", i+1, in.JobName(i)) }
