package fixed

import (
	"cmp"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/script"
)

// johnsonAlone is the lesson for a shop whose jobs all start on one machine.
func (s *Shop) johnsonAlone(first solver.Machine, jobs []int) {
	s.Step("The rule")
	s.stateJohnson(first)
	s.showListed()
	s.place(first, s.scheduled(first, jobs), "Place")
}

// stateJohnson gives Johnson's rule (1954) and the reason for it.
func (s *Shop) stateJohnson(first solver.Machine) {
	early, late := "on "+s.Machine(first), "on "+s.Machine(other(first))
	if s.actual != nil {
		early, late = s.where(first, first), s.where(first, other(first))
		s.Say("The first column is how long {B} is idle if that job comes first, and the second is how long {A} is idle if it comes last. " +
			"So a small number in the first column belongs early, and one in the second belongs late.")
	} else {
		s.Say("At the start, %[2]v is idle until %[1]v has finished a job. At the end, %[1]v is idle while %[2]v finishes the last one. "+
			"So a short time on %[1]v belongs early, and a short time on %[2]v belongs late.", s.Machine(first), s.Machine(other(first)))
	}
	s.Say("Johnson’s rule fills the order from both ends. Find the smallest time among the jobs that are left. "+
		"If it is %v, that job takes the first free place. If it is %v, the job takes the last free place. Repeat until every job is placed. "+
		"In a tie, the rule allows any choice.", early, late)
	if s.actual != nil {
		s.Say("In the next steps, the two numbers beside a job are its two sums.")
	} else {
		s.Define(script.JohnsonsOrder)
	}
}

// place builds Johnson's order of jobs that start on one machine from both ends, one step a job. Each title starts with lead.
func (s *Shop) place(first solver.Machine, order []int, lead string) {
	left := slices.Sorted(slices.Values(order))
	for front, back := 0, len(order)-1; front <= back; {
		s.Step("%v a job (%v of %v)", lead, len(order)-len(left)+1, len(order))
		smallest := s.times.shorter(slices.MinFunc(left, func(x, y int) int { return cmp.Compare(s.times.shorter(x), s.times.shorter(y)) }))
		place, machine := back, other(first)
		if formula.Tie(s.times[order[front]][first], smallest) {
			place, machine = front, first
		}
		s.choosePlace(first, left, order[place], machine, place)
		left = without(left, order[place])
		if machine == first {
			front++
		} else {
			back--
		}
		s.Chips("The order so far", len(order), func(i int) script.Chip {
			if i >= front && i <= back {
				return script.Chip{Job: script.NoJob, Position: i + 1, Name: "free"}
			}
			chip := s.Chip(order[i], i+1, "")
			if i == place {
				chip.Change = "placed"
			}
			return chip
		}, front-1, back+1)
		var placed [2][]int
		placed[first] = slices.Concat(s.pinned, order[:front], order[back+1:])
		cmp.Or(s.actual, s).showGroups("The jobs placed so far", placed)
	}
}

// choosePlace asks and tells which of the jobs left is placed next, and where.
func (s *Shop) choosePlace(first solver.Machine, left []int, job int, machine solver.Machine, place int) {
	taken, smallest := slices.Index(left, job), s.times[job][machine]
	s.Chips("Not placed yet", len(left), func(i int) script.Chip { return s.timed(left[i], 0) }, taken)
	if len(left) == 1 {
		s.Say("Only %v is left. It takes the one free place, position %v.", script.Job(job), place+1)
		return
	}
	tied := func(j int) bool { return formula.Tie(s.times.shorter(j), smallest) }
	s.Choose("Which job is placed next?", len(left), taken, func(i int) script.Option {
		option := script.Option{Label: s.Job(left[i]), Right: tied(left[i]),
			Why: s.Text("The smaller time of %v is %v, and another job has a smaller one. Look at both of each job’s times.", script.Job(left[i]), s.times.shorter(left[i]))}
		if option.Right {
			option.FollowUp = new(s.whichEnd(first, left[i], s.times.quickerOn(left[i])))
		}
		return option
	})
	s.Add(s.whichEnd(first, job, machine))
	s.Say("The smallest time left is %v. It belongs to %v, %v. So %[2]v takes the %[4]v free place, position %[5]v.",
		smallest, script.Job(job), s.where(first, machine), ends[first^machine], place+1)
	if others := slices.DeleteFunc(without(left, job), func(j int) bool { return !tied(j) }); len(others) == 1 {
		s.Say("This is a tie, so the rule also allows %v.", script.Job(others[0]))
	} else if len(others) > 1 {
		s.Say("This is a tie, so the rule also allows these jobs: %v.", s.Names(others))
	}
	if formula.Tie(s.times[job][machineA], s.times[job][machineB]) {
		s.Say("Its two times are the same, so the rule allows the other end too.")
	}
}

// ends names the ends of an order. A job's end is first^machine: the first if
// its smaller time is on its first machine.
var ends = [2]string{"first", "last"}

// where says on which machine, or in which column of sums, a time stands.
func (s *Shop) where(first, m solver.Machine) string {
	nth := [...]string{"first", "second"}[first^m]
	if s.actual != nil {
		return "in the " + nth + " column"
	}
	return "on " + s.Machine(m) + ", its " + nth + " machine"
}

// whichEnd asks where a job goes whose smaller time is on a machine.
func (s *Shop) whichEnd(first solver.Machine, job int, m solver.Machine) script.Question {
	return s.Choice(s.Text("Where does %v go?", script.Job(job)), 2, int(first^m), func(i int) script.Option {
		return script.Option{Label: "The " + ends[i] + " free place", Right: formula.Tie(s.times[job][machineA], s.times[job][machineB]),
			Why: s.Text("Its smaller time, %v, is %v. A short time there belongs %v.", s.times[job][m], s.where(first, m), [...]string{"early", "late"}[first^m])}
	})
}
