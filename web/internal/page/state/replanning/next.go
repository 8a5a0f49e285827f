package replanning

import (
	"cmp"
	"maps"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/examples"
	"speedshop/web/internal/words"
)

// Next is the piece of work that the form describes.
type Next struct {
	draft.Draft
	Problem string        // why it cannot be opened yet
	Notes   []string      // what it holds to, and what it cannot
	Rush    []RushRow     // one for each of the form's rush orders
	Changes draft.Changes // by the update, if there is one
}

// Next works out the new piece of work.
func (s *State) Next() Next {
	if s.Floor == nil || s.Plan() == nil {
		return Next{Problem: "Give the time."}
	}
	rest, rows, begun := s.Floor.Rest(s.moved)
	next := Next{Draft: rest}
	if s.Update != nil {
		var err error
		next.Draft, next.Changes, err = s.editing.Draft().Updating(*s.Update, rest, rows)
		if err != nil {
			next.Problem = words.Sentence(err.Error())
		}
	}
	next.Notes = s.pinningNotes(rest, begun)
	s.carryGoal(&next)
	next.ReadyA, next.ReadyB = s.ready[solver.MachineA], s.ready[solver.MachineB]
	s.addRushOrders(&next, begun)
	next.Draft = next.WithTitleSuffix(", re-planned " + s.now())
	if slices.ContainsFunc(examples.All(), func(e examples.Example) bool { return e.Note == next.Note }) {
		next.Note = "" // it describes the example's own plan
	}
	next.Problem = cmp.Or(s.problem(), next.Problem)
	if next.Problem == "" && len(next.Jobs) == 0 {
		next.Problem = "All the jobs are done by then. Correct those that are not, or add a rush order."
	}
	return next
}

// pinningNotes says how the jobs under way keep their place.
func (s *State) pinningNotes(rest draft.Draft, begun int) []string {
	switch {
	case rest.NoWait && rest.KeepOrder:
		return []string{"With no waiting, jobs cannot be pinned. So the new plan keeps the present order, in which you can move those that have not begun."}
	case rest.NoWait:
		return []string{"With no waiting, jobs cannot be pinned. Nothing is under way, so the order is chosen afresh."}
	case !rest.AllFlow():
		return []string{"Jobs can be pinned only if all go from " + s.machineOf(solver.MachineA) + " to " + s.machineOf(solver.MachineB) +
			". So what is left is planned freely: a running job may be broken off, and a rush order goes where it fits best."}
	case begun > 0 && !rest.KeepOrder:
		return []string{"The jobs under way are pinned, so they go on first."}
	}
	return nil
}

// carryGoal takes what has been spent off a budget, and tells of a deadline that has passed.
func (s *State) carryGoal(next *Next) {
	if before := s.editing.Draft().Instance; before.Deadline != 0 && next.Deadline == 0 {
		next.Notes = append(next.Notes, "The deadline has passed, so the new plan is the shortest at normal speed.")
	}
	switch left := words.Round(next.Budget-s.spent, 6); {
	case next.Budget == 0 || s.spent < 1e-5*next.Budget:
	case left < 1e-5*next.Budget:
		next.Draft = next.Asking(draft.Shortest, 0)
		next.Notes = append(next.Notes, "The budget is spent, so the new plan is the shortest at normal speed.")
	default:
		next.Draft = next.WithGoal(left)
		next.Notes = append(next.Notes, "By the plan, "+words.Money(next.Instance, s.spent)+" is spent, which leaves a budget of "+words.Money(next.Instance, left)+".")
	}
}

// problem returns what is wrong with the breakdowns or the progress of the jobs.
func (s *State) problem() string {
	for _, m := range model.Machines(s.moved.Instance) {
		if s.DownFor[m].Problem != "" || s.DownUntil[m].Problem != "" {
			return "The breakdown of " + s.machineOf(m) + " is not valid."
		}
	}
	for _, job := range slices.Sorted(maps.Keys(s.left)) {
		if problem := s.left[job].Problem; problem != "" {
			return "The time left of " + words.Job(s.moved.Instance, job) + " is not valid. " + problem
		}
	}
	for _, m := range draft.Machines {
		if jobs := s.Floor.Running(m); len(jobs) > 1 {
			return words.Job(s.moved.Instance, jobs[0]) + " and " + words.Job(s.moved.Instance, jobs[1]) + " are both on " + s.machineOf(m) + ", which does one job at a time."
		}
	}
	return ""
}

// now names the time, which tells the new work from the old under Recent.
func (s *State) now() string {
	if model.HasClock(s.moved.Instance) {
		return words.StartMoment(s.moved.Instance, 0)
	}
	return "after " + words.Duration(s.Floor.Instance, s.Floor.Now)
}
