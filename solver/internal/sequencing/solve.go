package sequencing

import (
	"errors"
	"math"
	"slices"

	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// Result is the best plan found, and what is proved of it.
type Result struct {
	Order  []int32 // all the shop's jobs
	Speeds shop.Speeds
	// Proved says that no plan is better, and Shortest that no order with as little
	// lateness is shorter at these speeds.
	Proved, Shortest  bool
	Late, LateAtLeast int
	// ObjectiveAtLeast holds for the best plan, whatever its lateness.
	ObjectiveAtLeast float64
	Overload         Overload
}

// Overload says that so many jobs, which are due by some time, cannot all end before a later one.
type Overload struct {
	Jobs     int
	Due, End float64
}

// Shortfall is the error for a deadline or a budget that no plan found can meet.
type Shortfall struct {
	speeds.Shortfall
	// Proved says that no plan at all comes nearer.
	Proved bool
}

// NoTop is the error for a machine with no top speed, where some job must be late.
type NoTop struct{ B bool }

func (*NoTop) Error() string { return "a job must be late, and a speed has no top" }

// At returns the best order at fixed speeds.
func (p Problem) At(at shop.Speeds) Result {
	s := newSearch(p, at)
	starts := s.plainOrders()
	s.take(starts[0])
	return s.finishAt(s.leastLateness(p.Firm, never, starts))
}

// finishAt shortens the best order at the line's speeds.
func (s *search) finishAt(late lateness) Result {
	atLeast, shortest := s.shorten(0)
	if !late.countProved {
		atLeast = s.shortestPossible()
	}
	result := s.result(late, shortest)
	result.Proved, result.ObjectiveAtLeast = late.proved && shortest, atLeast
	return result
}

// result returns the best order at the line's speeds.
func (s *search) result(late lateness, shortest bool) Result {
	result := Result{Speeds: s.speeds, Shortest: shortest, Late: s.bestScore.late, LateAtLeast: late.atLeast, Overload: late.overload}
	// Mitten's order comes with a proof in words, so it is chosen if it is as good.
	mittens := s.mittensOrder(s.speeds)
	if score := s.score(mittens); s.asGood(s.bestScore.makespan * (1 + shop.Tie)).admits(score) {
		result.Order, result.Late = s.shop.Order(s.speeds), score.late
		return result
	}
	s.preferListed(mittens)
	result.Order = slices.Concat(s.pinned, s.best)
	for i := len(s.pinned); i < len(s.jobs); i++ {
		if s.jobs[i] == (job{}) {
			result.Order = append(result.Order, int32(i))
		}
	}
	return result
}

// FewJobs is a number of jobs whose orders are always searched to the end at fixed speeds.
const FewJobs = 10

// preferListed takes, of the equally short orders of a few jobs without due times, the
// one that follows a list for the longest. Links to such shops have always shown that one.
func (s *search) preferListed(listed []int32) {
	if len(listed) > FewJobs || slices.Min(s.due) != never {
		return
	}
	deadlines := slices.Repeat([]float64{s.bestScore.makespan * (1 + shop.Tie)}, len(s.jobs))
	s.setDeadlines(deadlines)
	s.tree.inListedOrder, s.stop, s.progress = true, s.work+usualWork, nil
	if s.tree.arrange(listed, deadlines) == yes {
		s.best = s.tree.order
	}
}

// Best returns the best order and speeds. Unless the ratio vB/vA is [speeds.AnyRatio], the
// speeds have it. The error is a [*Shortfall], a [*NoTop] or one of [speeds.Terms.Best].
func (p Problem) Best(terms speeds.Terms, ratio float64) (Result, error) {
	// Mitten's rule gives a lower bound, by leaving out the due times and the queue.
	relaxed, err := terms.Best(p.Shop, ratio)
	_, fallsShort := errors.AsType[*speeds.Shortfall](err)
	if err != nil && (!fallsShort || p.relaxationNamesTheNearest(&terms)) {
		return Result{}, err
	}
	top, standIn := p.topSpeeds(&terms)
	s := newSearch(p, top)
	starts := s.plainOrders()
	if err == nil {
		starts = append([][]int32{s.mittensOrder(relaxed.Speeds())}, starts...)
	}
	deadline := deadlineOf(&terms)
	if shortfall := s.endBy(deadline, starts[0]); shortfall != nil {
		shortfall.Least -= standIn
		shortfall.Reached = standIn == 0
		shortfall.LimitedA, shortfall.LimitedB = terms.WorkA > 0 && terms.Top().A != never, terms.WorkB > 0 && terms.Top().B != never
		return Result{}, shortfall
	}
	late := s.leastLateness(p.Firm, deadline, starts)
	if s.bestScore.late > 0 && standIn != 0 {
		return Result{}, &NoTop{B: terms.Top().A != never}
	}
	if terms.Fixed() && ratio == speeds.AnyRatio {
		result := s.finishAt(late)
		result.ObjectiveAtLeast = terms.Objective(terms.Setting(top.A, top.B, result.ObjectiveAtLeast))
		result.Proved = result.Proved || late.proved && terms.Deadline != 0
		return result, nil
	}
	return s.chooseSpeeds(&terms, ratio, relaxed, late, starts)
}

// relaxationNamesTheNearest reports whether the nearest goal that Mitten's rule can meet is the true one.
func (p Problem) relaxationNamesTheNearest(terms *speeds.Terms) bool {
	if terms.Budget != 0 {
		return p.Due == nil || terms.Fixed()
	}
	return !p.Shop.HasMiddle() || p.Shop.Choices() <= 1
}

// topSpeeds returns the highest speeds. A speed with no top gets a stand-in, at which
// its work takes a negligible time, and that time is returned.
func (p Problem) topSpeeds(terms *speeds.Terms) (top shop.Speeds, standIn float64) {
	top = terms.Top()
	if max(top.A, top.B) != never {
		return top, 0
	}
	soonest := max(terms.WorkA, terms.WorkB)
	for _, due := range append([]float64{terms.Deadline}, p.Due...) {
		if due > 0 {
			soonest = min(soonest, due)
		}
	}
	standIn = 1e-7 * soonest
	a, b := terms.Machines()
	if top.A == never {
		top.A = a.AtLeast(terms.WorkA / standIn)
	}
	if top.B == never {
		top.B = b.AtLeast(terms.WorkB / standIn)
	}
	return top, standIn
}

// endBy makes the best order one that ends by a deadline. The search for it does not
// depend on the deadline, so the end that a shortfall names can be had.
func (s *search) endBy(deadline float64, likely []int32) (shortfall *Shortfall) {
	s.take(likely)
	if s.bestScore.makespan <= deadline {
		return nil
	}
	// For this, no job has a due time.
	due := s.due
	s.due = slices.Repeat([]float64{never}, len(due))
	s.take(s.mittensOrder(s.speeds))
	for _, order := range s.plainOrders() {
		s.consider(order, never)
	}
	restore := s.limitWork(s.workLeft() / 2)
	if _, proved := s.shorten(deadline); s.bestScore.makespan > deadline {
		shortfall = &Shortfall{speeds.Shortfall{Least: s.bestScore.makespan}, proved}
	}
	restore()
	s.due = due
	s.take(s.best)
	return shortfall
}

// chooseSpeeds finds the best speeds and order with no worse lateness than the best
// order has at the line's speeds. The relaxed setting is that of Mitten's rule alone,
// with the first of the starts, or zero if even that cannot meet the goal.
func (s *search) chooseSpeeds(terms *speeds.Terms, ratio float64, relaxed speeds.Setting, late lateness, starts [][]int32) (Result, error) {
	v, bound := s.newSpeedSearch(terms, ratio), terms.Objective(relaxed)
	if relaxed.Fits() {
		v.keepAt(relaxed.Speeds(), starts[0])
	}
	meetsBound := func() bool { return v.order != nil && v.Objective(v.setting) <= bound*(1+tie) }
	starts = append(starts, s.best)
	if !meetsBound() {
		v.offerAtTop(starts)
	}
	if v.order == nil && terms.Budget != 0 {
		if shortfall := v.getWithinBudget(starts); shortfall != nil && ratio == speeds.AnyRatio {
			return Result{}, shortfall
		}
	}
	if v.order != nil && relaxed.Fits() && !meetsBound() {
		// Often some order is as good as Mitten's at the relaxed speeds, which ends the search.
		s.setSpeeds(relaxed.Steady())
		allowed := v.allowed
		allowed.makespan = max(relaxed.Makespan, terms.Deadline) * (1 + tie/2)
		if _, order := s.ask(allowed, v.order, s.firstTry()); order != nil {
			v.offer(order)
		}
	}
	restore := s.limitWork(s.workLeft() * 9 / 10)
	atLeast, proved := v.run(bound, 0)
	restore()
	switch {
	case v.order == nil && ratio != speeds.AnyRatio:
		return Result{}, speeds.ErrRatio
	case v.order == nil:
		return Result{}, speeds.ErrOverflow
	case !late.countProved:
		atLeast = bound
	}
	result := s.result(late, v.polish())
	result.Proved, result.ObjectiveAtLeast = late.proved && proved, min(atLeast, v.Objective(v.setting))
	return result, nil
}

// SpeedUp returns the least factor on the top speeds at which no job is late, to a
// millionth, or 0 if it finds none up to 1,000.
func (p Problem) SpeedUp(terms speeds.Terms) (factor float64, proved bool) {
	top, _ := p.topSpeeds(&terms)
	s, allowed := newSearch(p, top), allowance{makespan: deadlineOf(&terms)}
	order, proved := s.byDue, true
	holds := func(factor float64) bool {
		s.setSpeeds(shop.Speeds{A: top.A * factor, B: top.B * factor})
		found, better := s.ask(allowed, order, s.workLeft()/5)
		if better != nil {
			order = better
		} else {
			proved = found == no // only the last, which is the highest, matters
		}
		return better != nil
	}
	low, high := 1.0, 1000.0
	switch {
	case holds(low):
		return low, true
	case !holds(high):
		return 0, proved
	}
	for high > low*(1+1e-6) {
		if middle := math.Sqrt(low * high); holds(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high, proved
}

func deadlineOf(terms *speeds.Terms) float64 {
	if terms.Deadline == 0 {
		return never
	}
	return terms.Deadline * (1 + speeds.Slack)
}
