package solver_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/generate"
)

type dueCase struct {
	Name             string
	Instance         json.RawMessage
	Late             int
	Worst, Objective *float64
}

func dueCases(t *testing.T) (cases []dueCase) {
	if readJSON(t, "testdata/on-time.json", &cases); len(cases) != 136 {
		t.Fatalf("read %d cases", len(cases))
	}
	return cases
}

// lateness is the first two things that OnTime minimises.
type lateness struct {
	firm, jobs int
	worst      float64
}

func (l lateness) compare(other lateness) int {
	if near(l.worst, other.worst, 1e-9) {
		other.worst = l.worst
	}
	return cmp.Or(cmp.Compare(l.firm, other.firm), cmp.Compare(l.jobs, other.jobs), cmp.Compare(l.worst, other.worst))
}

func dueOf(in *solver.Instance, job int) float64 {
	due, err := strconv.ParseFloat(in.DetailsOf(job).Due, 64)
	if err != nil || !in.OnTime {
		return math.Inf(1)
	}
	return due
}

func (l *lateness) add(in *solver.Instance, job int, end float64) {
	if by := end - dueOf(in, job); by > 1e-9*end {
		l.jobs, l.worst = l.jobs+1, max(l.worst, by)
		if in.Jobs[job].Firm {
			l.firm++
		}
	}
}

func latenessOf(in solver.Instance, s solver.Solution) (l lateness) {
	ends := map[int]float64{}
	for _, op := range s.Schedule {
		ends[op.Job] = max(ends[op.Job], op.End)
	}
	for job, end := range ends {
		l.add(&in, job, end)
	}
	return l
}

func latenessIn(in *solver.Instance, order []int, a, b float64) (l lateness) {
	visitEnds(in, order, a, b, func(job int, end float64) { l.add(in, job, end) })
	return l
}

func TestReferenceCasesWithDueTimes(t *testing.T) {
	for _, c := range dueCases(t) {
		t.Run(c.Name, func(t *testing.T) {
			in := document(t, string(c.Instance))
			s := wantNoWorseThan(t, in, missed/2)
			got := latenessOf(in, s)
			if got.jobs != c.Late || s.Search.Late != c.Late || s.Search.LateAtLeast != c.Late || !s.Search.Proved || len(s.Envelope) != 0 {
				t.Errorf("%d are late, want %d; %+v", got.jobs, c.Late, s.Search)
			}
			if c.Worst != nil {
				wantNear(t, "worst lateness", got.worst, *c.Worst, 1e-7)
			}
			if c.Objective != nil {
				wantNear(t, "objective", in.Objective(s.Setting), *c.Objective, 1e-7)
				wantNear(t, "bound", s.Search.ObjectiveAtLeast, *c.Objective, 1e-4)
			}
		})
	}
}

// withDueTimes gives most jobs a due time: shared, exactly met by some order, already past or anywhere.
func withDueTimes(r *rand.Rand, in solver.Instance) solver.Instance {
	in.OnTime, in.Details = true, make([]solver.Details, len(in.Jobs))
	pinned, free := pinnedAndFree(&in)
	order := append(pinned, free...)
	length, tightness := lengthOf(&in, order, 1, 1), oneOf(r, 1, 1, 0.8, 0.5, 1.2)
	r.Shuffle(len(free), func(i, j int) {
		order[len(pinned)+i], order[len(pinned)+j] = order[len(pinned)+j], order[len(pinned)+i]
	})
	visitEnds(&in, order, 1, 1, func(job int, end float64) {
		due := tightness * oneOf(r, end, end, end, math.Ceil(3*end/length)*length/3, length*r.Float64(), length)
		if r.IntN(20) == 0 {
			due = oneOf(r, 0, -1, -length)
		}
		if r.IntN(6) > 0 || job == 0 {
			in.Details[job].Due = strconv.FormatFloat(due, 'f', -1, 64)
		}
	})
	return in
}

// wantBestOfOrders compares the schedule at some speeds with all orders, and returns their least lateness.
func wantBestOfOrders(t fataler, in solver.Instance, orders [][]int, a, b float64) lateness {
	s, err := solver.Schedule(in, a, b)
	if err != nil {
		t.Fatalf("%v\n%+v", err, in)
	}
	verifyPath(t, in, s)
	least, shortest := lateness{firm: 2}, 0.0
	for _, order := range orders {
		l, length := latenessIn(&in, order, a, b), lengthOf(&in, order, a, b)
		if cmp.Or(l.compare(least), cmp.Compare(length, shortest)) < 0 {
			least, shortest = l, length
		}
	}
	if got := latenessOf(in, s); got.compare(least) != 0 || !near(s.Makespan, shortest, 1e-10) {
		t.Fatalf("got %+v and %v, want %+v and %v\n%+v", got, s.Makespan, least, shortest, in)
	}
	if s.Search != nil && (!s.Search.Proved || s.Search.LateAtLeast != least.jobs) {
		t.Fatalf("got %+v for %+v\n%+v", s.Search, least, in)
	}
	return least
}

func TestDueTimesAtFixedSpeedsMatchAllOrders(t *testing.T) {
	lateCounts := map[int]bool{}
	seeded(t, 3000, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(6))
		in.NameMiddle = oneOf(r, "", "", "Kiln")
		in = withDueTimes(r, in)
		firm := &in.Jobs[r.IntN(len(in.Jobs))]
		firm.Firm = r.IntN(4) == 0
		least := wantBestOfOrders(t, in, allOrders(&in), oneOf(r, 1, 1, 0.7), oneOf(r, 1, 1, 1.5))
		lateCounts[least.jobs] = true
	})
	if len(lateCounts) < 5 {
		t.Errorf("the numbers of late jobs were only %v", lateCounts)
	}
}

func topOf(s solver.Speeds) float64 {
	if speeds := listed(s); speeds != nil && (s.Max != 0 || s.Step == 0) {
		return slices.Max(speeds)
	}
	return cmp.Or(s.Max, 1e6)
}

// bestOnTime tries all orders. It returns their least lateness at top speeds, and the
// least objective that keeps to it, which is more than missed if the goal cannot be met.
func bestOnTime(in solver.Instance) (least lateness, objective float64) {
	topA, topB := topOf(in.SpeedsA), topOf(in.SpeedsB)
	orders := slices.DeleteFunc(allOrders(&in), func(order []int) bool {
		return in.Deadline != 0 && lengthOf(&in, order, topA, topB) > in.Deadline*(1+1e-12)
	})
	least, objective = lateness{firm: 1}, math.Inf(1)
	for _, order := range orders {
		if l := latenessIn(&in, order, topA, topB); l.compare(least) < 0 {
			least = l
		}
	}
	score := scorer(in)
	for _, order := range orders {
		if latenessIn(&in, order, topA, topB).compare(least) != 0 {
			continue
		}
		limits := make([]float64, len(in.Jobs))
		visitEnds(&in, order, topA, topB, func(job int, end float64) {
			if limits[job] = dueOf(&in, job); end-limits[job] > 1e-9*end {
				limits[job] += least.worst
			}
		})
		objective = min(objective, leastOver(in.SpeedsA, 1, 44, func(a float64) float64 {
			return leastOver(in.SpeedsB, 1, 44, func(b float64) float64 {
				var length, overrun float64
				visitEnds(&in, order, a, b, func(job int, end float64) { length, overrun = max(length, end), max(overrun, end/limits[job]) })
				if overrun > 1+1e-12 {
					return missed * 1e6 * overrun
				}
				return score(a, b, length)
			})
		}))
	}
	return least, objective
}

func TestDueTimesWithSpeedsToChooseMatchAllOrders(t *testing.T) {
	outcomes := map[string]int{}
	seeded(t, 600, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(4))
		in.NameMiddle = oneOf(r, "", "", "Kiln")
		in = withDueTimes(r, withTerms(r, in))
		least, objective := bestOnTime(in)
		s, err := solver.Solve(in)
		if e, ok := errors.AsType[*solver.InputError](err); ok && strings.HasSuffix(e.Field, ".max") && least.jobs > 0 {
			outcomes["no top"]++
			return
		}
		if unmet, ok := errors.AsType[*solver.InfeasibleError](err); ok && objective >= missed && !unmet.Unproved {
			if outcomes["unmet"]++; !unmet.Reached {
				return
			}
			if in.Deadline != 0 {
				in.Deadline = unmet.Least
			} else {
				in.Budget = unmet.Least
			}
			if _, err := solver.Solve(in); errors.As(err, &unmet) {
				t.Fatalf("the nearest goal is refused: %v\n%+v", err, in)
			}
			return
		}
		if err != nil {
			t.Fatalf("%v, want %+v and %v\n%+v", err, least, objective, in)
		}
		verifyPath(t, in, s)
		wantAllowed(t, in, s)
		outcomes["late "+strconv.FormatBool(least.jobs > 0)]++
		if got := in.Objective(s.Setting); latenessOf(in, s).compare(least) != 0 || got > objective*(1+1e-4) {
			t.Fatalf("got %+v and %v, want %+v and %v\n%+v", latenessOf(in, s), got, least, objective, in)
		}
		if s.Search != nil && (!s.Search.Proved || s.Search.ObjectiveAtLeast > objective*(1+1e-9)) {
			t.Fatalf("got %+v for %v\n%+v", s.Search, objective, in)
		}
	})
	for _, outcome := range []string{"no top", "unmet", "late true", "late false"} {
		if outcomes[outcome] < 20 {
			t.Errorf("the outcomes were %v", outcomes)
		}
	}
}

func TestASearchThatIsCutShortHasTrueBounds(t *testing.T) {
	var unproved int
	for _, c := range dueCases(t) {
		in := document(t, string(c.Instance))
		if len(in.Jobs) < 25 {
			continue
		}
		in.Effort, in.BestFound = 0.001, true
		s := wantNoWorseThan(t, in, missed/2)
		in.Effort = 0
		best := wantNoWorseThan(t, in, missed/2)
		objective := in.Objective(best.Setting)
		if s.Search.LateAtLeast > c.Late || s.Search.ObjectiveAtLeast > objective*(1+1e-12) {
			t.Errorf("%s: got %+v, but the best plan has %d late and %v", c.Name, s.Search, c.Late, objective)
		}
		isBest := latenessOf(in, s).compare(latenessOf(in, best)) == 0 && near(in.Objective(s.Setting), objective, 1e-10)
		if s.Search.Proved && !isBest {
			t.Errorf("%s: %+v is called proved", c.Name, s.Setting)
		}
		if !s.Search.Proved {
			unproved++
		}
	}
	if unproved < 8 {
		t.Errorf("only %d searches were cut short", unproved)
	}
}

// A link must give the same plan in every release, so even the count of work may not change.
func TestASearchThatIsCutShortGivesTheReleasedPlans(t *testing.T) {
	orders := crc32.NewIEEE()
	for _, c := range dueCases(t) {
		in := document(t, string(c.Instance))
		in.Effort, in.BestFound = 0.001, true
		for _, op := range wantNoWorseThan(t, in, missed/2).Schedule {
			fmt.Fprintln(orders, op.Job)
		}
	}
	if got := orders.Sum32(); got != 0xa32ae71b {
		t.Errorf("the checksum of the orders is %#x", got)
	}
}

func TestALargePlanIsNoWorseThanThePlainOrdersAndAlwaysTheSame(t *testing.T) {
	seeded(t, 6, func(t fataler, r *rand.Rand) {
		normal := solver.Speeds{Min: 1, Max: 1}
		in := withDueTimes(r, solver.Instance{Jobs: generate.Setups(oneOf(r, 300, 5000), r.Uint64()), Cost: solver.DefaultCost(), SpeedsA: normal, SpeedsB: normal, Effort: 0.01})
		var done []float64
		s, err := solver.SolveWithProgress(in, solver.Sweep, func(fraction float64) { done = append(done, fraction) })
		if again := wantNoWorseThan(t, in, missed/2); err != nil || !reflect.DeepEqual(s, again) {
			t.Fatalf("%v, or two searches differ", err)
		}
		if len(done) < 2 || !slices.IsSorted(done) || slices.Max(done) > 1 {
			t.Fatalf("the progress was %v", done)
		}
		_, listed := pinnedAndFree(&in)
		byDue := slices.SortedStableFunc(slices.Values(listed), func(i, j int) int { return cmp.Compare(dueOf(&in, i), dueOf(&in, j)) })
		for _, order := range [][]int{listed, byDue} {
			if got, plain := latenessOf(in, s), latenessIn(&in, order, 1, 1); got.compare(plain) > 0 {
				t.Fatalf("got %+v, but a plain order has %+v", got, plain)
			}
		}
	})
}

// crowded has three jobs due at 10, of which the two short ones or the long one can be on time.
func crowded() solver.Instance {
	normal := solver.Speeds{Min: 1, Max: 1}
	return solver.Instance{
		Jobs: []solver.Job{{A: 5, B: 5}, {A: 2, B: 3}, {A: 3, B: 2}}, Details: []solver.Details{{Due: "10"}, {Due: "10"}, {Due: "10"}},
		Cost: solver.DefaultCost(), SpeedsA: normal, SpeedsB: normal, OnTime: true,
	}
}

func TestASearchSaysWhyAJobIsLateAndWhatSpeedWouldDo(t *testing.T) {
	in := crowded()
	s := wantNoWorseThan(t, in, missed/2)
	if want := (solver.Overload{Jobs: 3, Due: 10, End: 14}); s.Search.Late != 1 || s.Search.Overload != want {
		t.Errorf("got %+v, want one late for %+v", s.Search, want)
	}
	factor, proved, err := solver.SpeedUpToKeepDueTimes(in)
	if err != nil || !proved || !near(factor, 1.4, 1e-6) {
		t.Errorf("got %v, %v, %v; want 1.4", factor, proved, err)
	}
	in.Details[0].Due = "-1"
	if factor, _, _ := solver.SpeedUpToKeepDueTimes(in); factor != 0 {
		t.Errorf("got %v for a due time that is past", factor)
	}
}

func TestFirmJobsPrevailByTheirDueTimes(t *testing.T) {
	in := crowded()
	in.Jobs[0].Firm = true
	if got := latenessOf(in, wantNoWorseThan(t, in, missed/2)); got != (lateness{jobs: 2, worst: 5}) {
		t.Errorf("got %+v", got)
	}
	in.Jobs[1].Firm, in.Details[1].Due = true, "9"
	if got := latenessOf(in, wantNoWorseThan(t, in, missed/2)); got != (lateness{firm: 1, jobs: 1, worst: 5}) {
		t.Errorf("got %+v", got)
	}
}

func TestARatioKeepsTheDueTimesToo(t *testing.T) {
	in := crowded()
	in.SpeedsA, in.SpeedsB, in.Deadline = solver.Speeds{Max: 2, Step: 0.1}, solver.Speeds{Max: 2, Step: 0.1}, 100
	s, err := solver.Envelope{}.BestAt(in, 1)
	if err != nil || s.SpeedA != 1.4 || s.SpeedB != 1.4 {
		t.Errorf("got %+v, %v; want 1.4 for both", s, err)
	}
	if s, err := (solver.Envelope{}).BestAt(in, 0.25); err == nil {
		t.Errorf("got %+v, at which a job is late", s)
	}
}

func TestOnTimeIsRefusedByNameAndChecked(t *testing.T) {
	for field, change := range map[string]func(*solver.Instance){
		"on_time":      func(in *solver.Instance) { in.NoWait = true },
		"due":          func(in *solver.Instance) { in.Details[1].Due = "Fri" },
		"effort":       func(in *solver.Instance) { in.Effort = 1e4 },
		"speeds.b.max": func(in *solver.Instance) { in.Details[1].Due, in.SpeedsB = "0", solver.Speeds{} },
	} {
		in := crowded()
		change(&in)
		_, err := solver.Solve(in)
		wantField(t, err, field, "")
	}
	in := crowded()
	in.OnTime, in.KeepOrder = false, true
	listed := wantNoWorseThan(t, in, missed/2)
	in.OnTime, in.KeepOrder = true, false
	if err := solver.Check(in, listed); err == nil || !strings.Contains(err.Error(), "only 1 in all need be") {
		t.Errorf("two late jobs where one need be: got %v", err)
	}
}

// With more jobs and few zeros, the search leans on its dominance rules and bounds.
func TestWeeksOfEightJobsMatchAllOrders(t *testing.T) {
	orders := allOrders(&solver.Instance{Jobs: make([]solver.Job, 8)})
	seeded(t, 60, func(t fataler, r *rand.Rand) {
		in := solver.Instance{Cost: solver.DefaultCost(), OnTime: true, NameMiddle: oneOf(r, "", "", "", "Kiln"), ReadyB: oneOf(r, 0, 0, 9.0)}
		alike, waits, skips := r.IntN(2) == 0, r.IntN(3) == 0 || in.NameMiddle != "", r.IntN(4) == 0
		for range 8 {
			job := solver.Job{A: float64(1 + r.IntN(18)), B: float64(1 + r.IntN(18))}
			if alike {
				job.B = max(1, job.A+float64(r.IntN(7)-3))
			}
			if waits {
				job.Wait = float64(r.IntN(18))
			}
			if skips && r.IntN(4) == 0 {
				job = oneOf(r, solver.Job{A: job.A, Wait: job.Wait}, solver.Job{B: job.B})
			}
			in.Jobs = append(in.Jobs, job)
		}
		day, tightness := oneOf(r, 1, 12, 30.0), oneOf(r, 1, 1, 0.85, 0.7)
		in.Details = make([]solver.Details, 8)
		visitEnds(&in, orders[0], 1, 1, func(job int, end float64) {
			in.Details[job].Due = strconv.Itoa(int(day * math.Ceil(end*tightness/day)))
		})
		wantBestOfOrders(t, in, orders, 1, 1)
	})
}

func TestASearchStaysSoundAtTheLimitsOfAllValues(t *testing.T) {
	var solved int
	seeded(t, 400, func(t fataler, r *rand.Rand) {
		in := withFixedTimes(r, 1+r.IntN(7))
		in.NameMiddle, in.BestFound, in.Effort = oneOf(r, "", "Kiln"), true, 0.001
		in = withTerms(r, in)
		extreme := func(x *float64, low, high float64) {
			if *x != 0 && r.IntN(6) == 0 {
				*x = oneOf(r, low, high, low*math.Pow(high/low, r.Float64()))
			}
		}
		for i := range in.Jobs {
			for _, time := range []*float64{&in.Jobs[i].A, &in.Jobs[i].B, &in.Jobs[i].Wait, &in.Jobs[i].SetupB} {
				extreme(time, 1e-9, 1e15)
			}
		}
		for _, amount := range []*float64{&in.Cost.C0, &in.Cost.C1, &in.Cost.C2, &in.Cost.BusyA, &in.Deadline, &in.Budget} {
			extreme(amount, 1e-12, 1e18)
		}
		if in.NameMiddle == "" || r.IntN(2) == 0 {
			in = withDueTimes(r, in)
		}
		s, err := solver.Solve(in)
		_, infeasible := errors.AsType[*solver.InfeasibleError](err)
		_, invalid := errors.AsType[*solver.InputError](err)
		if infeasible || invalid {
			return
		}
		if err == nil {
			err = solver.Check(in, s)
		}
		if err != nil {
			in.OnTime, in.NameMiddle = false, ""
			if _, plain := solver.Solve(in); plain == nil {
				t.Fatalf("%v\n%+v", err, in)
			}
			return
		}
		solved++
		wantAllowed(t, in, s)
		if s.Search != nil && !(s.Search.ObjectiveAtLeast <= in.Objective(s.Setting)*(1+1e-12) && s.Search.LateAtLeast <= s.Search.Late) {
			t.Fatalf("got %+v for %+v\n%+v", s.Search, s.Setting, in)
		}
	})
	if solved < 150 {
		t.Errorf("only %d were solved", solved)
	}
}
