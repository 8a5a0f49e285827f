package solver

import (
	"speedshop/solver/internal/mitten"
	"speedshop/solver/internal/parallel"
	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Operation is one job's stay on one machine. It includes the setup, which comes first.
type Operation struct {
	Job     int // index into Instance.Jobs
	Machine Machine
	// Critical marks the operations of the solution's Proof. They run back to
	// back, from time 0 to the makespan, but for a ready time before them and the
	// critical job's wait.
	//
	// Under EitherWay they are the longest path of the way that the open job was
	// sent, which need not hold both of that job's operations; the other way has
	// a path at least as long. Under NoWaitOrder they are the first job's stay on
	// A, then for each two neighbours the longer of the first's stay on B and the
	// second's on A, and the last job's stay on B. That chain shows why this order
	// takes so long, but not that no other order is shorter: see [GilmoreGomory].
	Critical   bool
	Start, End float64
}

// Schedule returns a shortest schedule at the given speeds, with its makespan,
// costs and proof, in O(n log n). It ignores the instance's speed limits and
// goal, and leaves the solution's Envelope nil.
//
// Flow jobs run in Johnson's order: first those that take no longer on A than
// on B, by rising time on A, and then the others, by falling time on B. A tie
// in the first part goes to the job that is longer on B, one in the second to the
// job that is shorter on A, and equal jobs stay in the order of the instance.
//
// Reverse jobs run in the same order with the machines swapped, and each machine
// does the jobs that start on it before those that come from the other (Jackson's
// rule). With open jobs the order may be another that is just as short.
//
// With fixed times or pins, the pinned jobs go first and the others follow in
// Mitten's order: Johnson's, with the setup and the wait added to each time. If
// the queue at a middle machine lengthens that plan, or a job is late under OnTime,
// the orders are searched as by [Solve], with these as the top speeds.
func Schedule(in Instance, speedA, speedB float64) (Solution, error) {
	at := shop.Speeds{A: speedA, B: speedB}
	p, err := in.prepareAt(at)
	if err != nil {
		return Solution{}, err
	}
	if p.searched() {
		return p.searchAt(at)
	}
	return p.schedule(at, in.emptySchedule)
}

// emptySchedule returns space for two operations of each job.
func (in Instance) emptySchedule() []Operation { return make([]Operation, 2*len(in.Jobs)) }

// schedule returns a shortest schedule at some speeds, where a rule gives the order.
func (p *problem) schedule(at shop.Speeds, emptySchedule func() []Operation) (Solution, error) {
	if p.mitten != nil {
		return p.withFixedTimes(p.mitten.MittensPlan(at), at)
	}
	plan, operations, n := p.shop.Plan(at), emptySchedule(), len(p.in.Jobs)
	var onA, onB []Operation
	parallel.Both(n, func() { onA = fill(operations[:n], &plan, MachineA) }, func() { onB = fill(operations[n:], &plan, MachineB) })
	makespan := max(endOf(onA), endOf(onB))
	if len(onA) < n {
		copy(operations[len(onA):], onB)
	}
	return p.solution(at, makespan, operations[:len(onA)+len(onB)], plan.Proof.Bound)
}

func (p *problem) withFixedTimes(plan mitten.Plan, at shop.Speeds) (Solution, error) {
	operations := make([]Operation, 0, len(plan.Stays[MachineA])+len(plan.Stays[MachineB])+len(plan.Stays[MachineMiddle]))
	for machine, stays := range plan.Stays {
		for _, stay := range stays {
			operations = append(operations, Operation{int(stay.Job), Machine(machine), stay.Critical, stay.Start, stay.End})
		}
	}
	return p.solution(at, plan.Makespan, operations, plan.Proof)
}

// solution adds the costs to a schedule.
func (p *problem) solution(at shop.Speeds, makespan float64, operations []Operation, proof piecewise.Bound) (Solution, error) {
	setting := p.terms.Setting(at.A, at.B, makespan)
	if !setting.Fits() {
		return Solution{}, speeds.ErrOverflow
	}
	return Solution{Setting: settingOf(setting), Schedule: operations, Proof: boundOf(proof)}, nil
}

// fill writes a machine's operations to the start of a list, and returns that part.
func fill(list []Operation, plan *shop.Plan, machine Machine) []Operation {
	count := 0
	for stay := range plan.Stays(machine == MachineB) {
		// Field by field is much faster than building a whole value and copying it.
		op := &list[count]
		op.Job, op.Machine, op.Critical, op.Start, op.End = int(stay.Job), machine, stay.Critical, stay.Start, stay.End
		count++
	}
	return list[:count]
}

func endOf(operations []Operation) float64 {
	if len(operations) == 0 {
		return 0
	}
	return operations[len(operations)-1].End
}
