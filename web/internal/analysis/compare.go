package analysis

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

// Plan is an instance with a solution of it.
type Plan struct {
	Instance solver.Instance
	Solution solver.Solution
}

// Comparison says what has changed from a plan that was kept to the present one.
type Comparison struct {
	Sentence string // what Figures do not show: what became of the jobs and their order
	Figures  []Figure
}

// Figure is one line of a table of the two plans.
type Figure struct {
	Label, Kept, Now string
	Change           string // such as "12 min earlier", "same" or "not comparable"
	Changed          bool
}

// Compare compares two plans, whose jobs, unit, clock and currency may differ.
// It takes time in proportion to the number of jobs.
func Compare(kept, now Plan) Comparison {
	c := comparer{kept: kept, now: now}
	if !words.AtNormalSpeed(kept.Instance) || !words.AtNormalSpeed(now.Instance) {
		c.speed(solver.MachineA, kept.Solution.SpeedA, now.Solution.SpeedA)
		c.speed(solver.MachineB, kept.Solution.SpeedB, now.Solution.SpeedB)
	}
	c.time()
	c.cost()
	c.lateJobs()
	match := matchJobs(kept.Instance, now.Instance)
	sentence := orderChange(kept, now, match) + termsChange(kept.Instance, now.Instance, match)
	if !slices.ContainsFunc(c.figures, func(f Figure) bool { return f.Changed }) {
		sentence = "The speeds and the finish are those of the kept plan. " + sentence
	}
	return Comparison{sentence, c.figures}
}

type comparer struct {
	kept, now Plan
	figures   []Figure
}

func (c *comparer) add(label string, change words.Change, amount string) {
	figure := Figure{label, change.From, change.To, amount, change.Sign != 0}
	if !figure.Changed {
		figure.Change = "same"
	}
	c.figures = append(c.figures, figure)
}

func (c *comparer) speed(m solver.Machine, kept, now float64) {
	change := words.SpeedChange(c.now.Instance, kept, now)
	c.add("Speed of "+words.Machine(c.now.Instance, m), change, strings.TrimSpace(change.Share+change.Pick(" slower", " faster")))
}

func (c *comparer) time() {
	kept, now := c.kept.Instance, c.now.Instance
	before, after := c.kept.Solution.Makespan*words.UnitRatio(kept.Unit, now.Unit), c.now.Solution.Makespan
	length := words.DurationChange(now, before, after)
	c.add("Makespan", length, length.Amount()+length.Pick(" shorter", " longer"))

	keptClock, keptOK := kept.Clock()
	clock, ok := now.Clock()
	if !keptOK || !ok {
		return
	}
	if words.HasBreaks(kept) || words.HasBreaks(now) || kept.Date != "" || now.Date != "" {
		// Nights and weekends come between, so the finishes are compared on the wall.
		keptEnd, end := keptClock.End(c.kept.Solution.Makespan), clock.End(after)
		if date, dated := keptClock.Date(keptEnd); dated && now.Date != "" {
			keptEnd = clock.Wall(date)
		}
		finish := words.WallChange(keptEnd, end)
		finish.From, finish.To = words.Moment(kept, c.kept.Solution.Makespan), words.Moment(now, after)
		c.add("Finish", finish, finish.By+finish.Pick(" earlier", " later"))
		return
	}
	// Both finishes go on the clock of the plan that starts first.
	keptStart, _ := kept.StartSeconds()
	start, _ := now.StartSeconds()
	first, unit, origin := now, now.Unit.Seconds(), min(keptStart, start)
	if keptStart < start {
		first.Start = kept.Start
	}
	if first.Deadline != 0 {
		first.Deadline += (start - origin) / unit
	}
	finish := words.MomentChange(first, before+(keptStart-origin)/unit, after+(start-origin)/unit)
	c.add("Finish", finish, finish.By+finish.Pick(" earlier", " later"))
}

func (c *comparer) lateJobs() {
	if !hasDueTimes(c.kept.Instance) && !hasDueTimes(c.now.Instance) {
		return
	}
	var late [2]int
	counts, known := [...]string{"not known", "not known"}, 0
	for i, p := range [...]Plan{c.kept, c.now} {
		if times := NewTimes(p.Instance, p.Solution); times.unreadDue == nil {
			late[i], known = len(times.LateJobs), known+1
			counts[i] = strconv.Itoa(late[i])
		}
	}
	if known < 2 {
		c.figures = append(c.figures, Figure{"Late jobs", counts[0], counts[1], "–", false})
		return
	}
	change := words.Change{From: counts[0], To: counts[1], Sign: cmp.Compare(late[1], late[0])}
	c.add("Late jobs", change, strconv.Itoa(change.Sign*(late[1]-late[0]))+change.Pick(" fewer", " more"))
}

func (c *comparer) cost() {
	kept, now := c.kept.Instance, c.now.Instance
	keptPlain, plain := words.AtNormalSpeed(kept), words.AtNormalSpeed(now)
	if keptPlain && plain {
		return
	}
	label, before, after := "Running cost", c.kept.Solution.Cost.Running(), c.now.Solution.Cost.Running()
	if words.TimeCosts(kept) && words.TimeCosts(now) {
		label, before, after = "Total cost", c.kept.Solution.Cost.Total(), c.now.Solution.Cost.Total()
	}
	// A plan at normal speed was not asked for its costs, so they count only if
	// they are reckoned as the other's are.
	unpriced := (keptPlain || plain) && kept.Cost != now.Cost
	if keptMoney, money := words.Currency(kept), words.Currency(now); unpriced || keptMoney != money && keptMoney != "" && money != "" {
		figure := Figure{label, words.Money(kept, before), words.Money(now, after), "not comparable", true}
		if unpriced && keptPlain {
			figure.Kept = "–"
		} else if unpriced {
			figure.Now = "–"
		}
		c.figures = append(c.figures, figure)
		return
	}
	now.Currency = cmp.Or(now.Currency, kept.Currency)
	change := words.MoneyChange(now, before, after)
	c.add(label, change, change.Amount()+change.Pick(" less", " more"))
}
