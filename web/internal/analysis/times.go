package analysis

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/timetable"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Lanes splits a schedule into the operations of A, B and the middle machine.
func Lanes(schedule []solver.Operation) (lanes [3][]solver.Operation) {
	for m := range lanes {
		count := sort.Search(len(schedule), func(i int) bool { return schedule[i].Machine > solver.Machine(m) })
		lanes[m], schedule = schedule[:count], schedule[count:]
	}
	return lanes
}

// Times is a schedule by job and by machine, with its times in the shop's words.
type Times struct {
	*timetable.Table
	Order    []int32    // the jobs that have work: the pinned as listed, then by their first start
	Busy     [3]float64 // how long each machine sets up and works
	LateJobs []int      // those that end after they are due, by their due time

	in           solver.Instance
	plan         solver.Solution
	lanes        [3][]solver.Operation
	due          []float64    // of each job, or +Inf; nil if no job has a due time
	unreadDue    error        // why some due time counts as none
	clock        *clock.Clock // nil without a start
	meanFlowTime float64      // 0 until it has been asked for
	text         *words.Timetable
}

// NewTimes indexes the schedule of a solution.
func NewTimes(in solver.Instance, s solver.Solution) Times {
	named := in // as the headings name its machines
	named.NameA, named.NameB = words.Machines(in)
	if in.NameMiddle != "" {
		named.NameMiddle = words.Machine(in, solver.MachineMiddle)
	}
	t := Times{Table: timetable.New(named, s.Schedule), Order: make([]int32, 0, len(in.Jobs)),
		in: in, lanes: Lanes(s.Schedule), plan: s, text: words.NewTimetable(in, s)}
	started := make([]bool, len(in.Jobs))
	var next [3]int
	for range s.Schedule {
		var op *solver.Operation
		for m := range t.lanes {
			if lane := t.lanes[m]; next[m] < len(lane) && (op == nil || lane[next[m]].Start < op.Start) {
				op = &lane[next[m]]
			}
		}
		next[op.Machine]++
		t.Busy[op.Machine] += op.End - op.Start
		if !started[op.Job] {
			t.Order, started[op.Job] = append(t.Order, int32(op.Job)), true
		}
	}
	if model.PinnedJobs(in) > 0 { // one that has left A may start after those behind it
		rank := func(job int32) int32 {
			if in.Jobs[job].Pinned {
				return job
			}
			return math.MaxInt32
		}
		slices.SortStableFunc(t.Order, func(i, j int32) int { return cmp.Compare(rank(i), rank(j)) })
	}
	t.clock, _ = in.Clock()
	t.findLateJobs()
	return t
}

// Idle writes how long a machine stands idle until the last job ends. The time
// before it is ready does not count.
func (t *Times) Idle(m solver.Machine) string {
	return t.text.Span(min(model.ReadyTime(t.in, m)+t.Busy[m], t.plan.Makespan), t.plan.Makespan)
}

// Utilisation writes the share of the makespan for which a machine works.
func (t *Times) Utilisation(m solver.Machine) string {
	return words.Percent(t.Busy[m] / t.plan.Makespan)
}

// Rows returns how many jobs visit a machine.
func (t *Times) Rows(m solver.Machine) int { return len(t.lanes[m]) }

// Row returns the i-th piece of work on a machine, counted from 0.
func (t *Times) Row(m solver.Machine, i int) timetable.Row {
	for _, lane := range t.lanes[:m] {
		i += len(lane)
	}
	return t.OperationRow(i)
}

// None stands in a cell for a machine that the job skips.
const None = "–"

// Cell writes a cell of the timetable.
func (t *Times) Cell(c timetable.Column, row timetable.Row) string {
	from, to, ok := t.Span(c, row)
	switch {
	case c.Kind == timetable.Own:
		return words.Printable(t.Text(c, row))
	case c.Kind == timetable.Due:
		return t.Due(row.Job)
	case c.Kind == timetable.Late:
		return t.Late(row.Job)
	case !ok:
		return None
	case c.Kind == timetable.Start:
		return t.text.Start(to).String()
	case c.Kind == timetable.End:
		return t.text.End(to).String()
	case c.Kind == timetable.Length || c.Kind == timetable.Idle:
		return t.text.Span(from, to)
	}
	return words.Duration(t.in, to)
}

// Stay words when a job starts and ends on a machine. It reports false if the job skips it.
func (t *Times) Stay(job int, m solver.Machine) (start, end words.Stamp, ok bool) {
	op, ok := t.Visit(job, m)
	return t.text.Start(op.Start), t.text.End(op.End), ok
}

// Round returns a time as the timetable shows it.
func (t *Times) Round(time float64) float64 { return t.text.Round(time) }
