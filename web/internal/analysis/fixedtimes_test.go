package analysis

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

func atNormal(jobs ...solver.Job) solver.Instance {
	return solver.Instance{Jobs: jobs, Cost: solver.DefaultCost(), SpeedsA: normal, SpeedsB: normal}
}

// with returns an instance after a change.
func with(in solver.Instance, change func(*solver.Instance)) solver.Instance {
	in.Jobs = slices.Clone(in.Jobs)
	change(&in)
	return in
}

// finish is the test's own timetable: when each job of an order ends.
func finish(in solver.Instance, order []int, speedA, speedB float64) (ends []float64, makespan float64) {
	a, middle, b := in.ReadyA, 0.0, in.ReadyB
	for _, i := range order {
		job, end := in.Jobs[i], 0.0
		if job.A+job.SetupA > 0 {
			a += job.SetupA + job.A/speedA
			end = a
		}
		arrives := end + job.Wait
		if in.NameMiddle != "" && job.Wait > 0 {
			middle = max(middle, end) + job.Wait
			arrives, end = middle, middle
		}
		if job.B+job.SetupB > 0 {
			b = max(b, arrives) + job.SetupB + job.B/speedB
			end = b
		}
		ends, makespan = append(ends, end), max(makespan, end)
	}
	return ends, makespan
}

// fixedTimesShop returns a small instance with some of the setups, waits, pins, ready times, wages and steps.
func fixedTimesShop(seed int) solver.Instance {
	r := rand.New(rand.NewPCG(uint64(seed), 21))
	some := func(used bool, most int) float64 {
		if !used {
			return 0
		}
		return float64(r.IntN(most + 1))
	}
	in := solver.Instance{Cost: solver.Cost{C0: 1, C1: 0.3, C2: 0.2, Q1: 1, Q2: 2, PerWork: true, BusyA: some(seed%3 == 0, 2), BusyB: some(seed%3 == 0, 2)},
		ReadyA: some(seed%5 == 0, 6), ReadyB: some(seed%5 == 0, 9), Unit: "min"}
	for range 5 {
		in.Jobs = append(in.Jobs, solver.Job{A: 1 + some(true, 20), B: some(true, 20), SetupA: some(seed%2 == 0, 4), SetupB: some(seed%2 == 0, 4),
			Wait: some(seed%4 == 1, 9), Pinned: seed%7 < 3 && r.IntN(3) == 0})
	}
	in.SpeedsA = []solver.Speeds{{}, {Min: 0.7, Max: 1.4}, {Min: 0.7, Max: 1.4, Step: 0.05}, {Levels: []float64{0.8, 1, 1.2}}}[r.IntN(4)]
	in.SpeedsB = []solver.Speeds{{}, {Min: 0.7, Max: 1.4}, {Step: 0.1}, {Levels: []float64{0.8, 1, 1.2}}}[r.IntN(4)]
	return in
}

func TestTheProofNamesEachPartOfItsPath(t *testing.T) {
	type shop = solver.Instance
	// P holds A for 1+2 and B for 1+5, and Q holds A for 1+4 and B for 1+3.
	setups := atNormal(solver.Job{Name: "Q", A: 4, B: 3, SetupA: 1, SetupB: 1, Wait: 2}, solver.Job{Name: "P", A: 2, B: 5, SetupA: 1, SetupB: 1, Wait: 2})
	three := with(atNormal(solver.Job{Name: "P", A: 5, Wait: 2, B: 6}, solver.Job{Name: "Q", A: 7, Wait: 3, B: 2}), func(in *shop) { in.NameMiddle = "Oven" })
	queue := with(three, func(in *shop) { in.Jobs[0].Wait, in.Jobs[1].Wait = 20, 30 })
	for want, in := range map[string]shop{
		"No schedule is shorter: even in Mitten’s order, the best with setups and waits, A needs 3 (1 of it setups) to get through P, P must wait 2 and B needs 10 (2 of it setups) from there on.": setups,
		"Of the plans in which no job overtakes another, none is shorter: ":                                                                                        with(setups, func(in *shop) { in.Jobs[0].Wait = 1 }),
		"A is not ready for the first 4, it then needs 3 (1 of it setups) to get through P,":                                                                       with(setups, func(in *shop) { in.ReadyA = 4 }),
		": B is not ready for the first 20, and its own work then takes 10 (2 of it setups).":                                                                      with(setups, func(in *shop) { in.ReadyB = 20 }),
		"No schedule with the pinned jobs first is shorter: A needs 5 (1 of it setups) to get through Q, Q must wait 2 and B needs 10":                             with(setups, func(in *shop) { in.Jobs[0].Pinned = true }),
		"shorter: Q must wait 30 and B needs 9 (1 of it setups) from there on.":                                                                                    with(setups, func(in *shop) { in.Jobs[0] = solver.Job{Name: "Q", B: 3, Wait: 30, Pinned: true} }),
		"Counting only what the table holds, no plan is shorter: ":                                                                                                 with(setups, func(in *shop) { in.LeftOut = []string{"the machine M3"} }),
		"the best if no job had to queue at Oven, A needs 12 to get through Q, Oven needs 3 for Q and B needs 2 from there on.":                                    three,
		"jobs queue at Oven, so all orders were searched, and in this one A needs 5 to get through P, Oven needs 50 to get through Q and B needs 2 from there on.": queue,
	} {
		if got := words.Proof(in, solved(t, in)); !strings.Contains(got, want) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

func TestARefusalGivesTheBoundAndMittensLength(t *testing.T) {
	// Without a queue the last job leaves A at 11 and ends at 22. With it the oven works from 1 to 111.
	in := atNormal(slices.Repeat([]solver.Job{{A: 1, Wait: 10, B: 1}}, 11)...)
	in.NameMiddle = "Oven"
	queue := solver.MittensPlan(in)
	if got := ExplainQueue(in, queue); !strings.HasPrefix(got, "jobs queue at Oven") || !strings.HasSuffix(got, "No plan is shorter than 22, and Mitten’s plan takes 112. Counting all the work on Oven raises the lower bound to 112") {
		t.Errorf("got %q", got)
	}
	in.KeepOrder = true
	best := solved(t, in).Setting
	if got := NewVariants(in, solver.Solution{Setting: best}).OrderSentence(in, best); !strings.HasSuffix(got, "as good as the best.") {
		t.Errorf("once that plan is taken: %q", got)
	}
}

func TestTheFrontierAndTheVariantsHoldWithFixedTimesWagesAndSteps(t *testing.T) {
	for seed := range 28 {
		in := fixedTimesShop(seed)
		s := solved(t, in)
		frontier := Frontier(in, s)
		for i, point := range frontier {
			direct, _ := solver.Schedule(in, point.SpeedA, point.SpeedB)
			_, makespan := finish(in, Sequence(in, direct), point.SpeedA, point.SpeedB)
			if !near(point.Makespan, makespan) || !near(point.Cost.Running(), direct.Cost.Running()) || !model.Feasible(in, point) {
				t.Fatalf("seed %d: %+v, but those speeds give %g and %+v", seed, point, makespan, direct.Cost)
			}
			if by := with(in, func(in *solver.Instance) { in.Deadline = point.Makespan }); i%8 == 0 && point.Cost.Running() > solved(t, by).Cost.Running()*(1+1e-6) {
				t.Fatalf("seed %d: %+v is not the cheapest by its deadline", seed, point)
			}
		}
		x := NewVariants(in, s)
		if _, listed := finish(in, []int{0, 1, 2, 3, 4}, s.SpeedA, s.SpeedB); !near(x.Order.Makespan, listed) {
			t.Errorf("seed %d: the table’s order takes %g, not %g", seed, listed, x.Order.Makespan)
		}
		free := with(in, func(in *solver.Instance) {
			for i := range in.Jobs {
				in.Jobs[i].Pinned = false
			}
		})
		if pinned := model.PinnedJobs(in) > 0; pinned != (x.Pins != Variant{}) || pinned && !near(x.Pins.Best.Cost.Total(), solved(t, free).Cost.Total()) {
			t.Errorf("seed %d: the pins’ variant is %+v", seed, x.Pins)
		}
	}
}

func TestThePriceOfPins(t *testing.T) {
	for want, jobs := range map[string][]solver.Job{
		"The pins have a price: without them the work would end 4 (36.4%) earlier, at 7.": {{A: 5, B: 1, Pinned: true}, {A: 1, B: 5}},
		"The pins have a price: without them the work would end 4 (30.8%) earlier, at 9.": {{A: 5, B: 1, Wait: 2, Pinned: true}, {A: 1, B: 5, Wait: 2}},
	} {
		in := atNormal(jobs...)
		best := solved(t, in).Setting
		if got := NewVariants(in, solver.Solution{Setting: best}).PinsSentence(in, best); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPinsThatCostLittleGetNoRemark(t *testing.T) {
	bothLate := atNormal(solver.Job{A: 5, B: 1, Pinned: true}, solver.Job{A: 1, B: 5})
	bothLate.OnTime, bothLate.Details = true, []solver.Details{{Due: "1"}, {Due: "1"}}
	for name, in := range map[string]solver.Instance{
		"the best order":   atNormal(solver.Job{A: 5, B: 1}, solver.Job{A: 1, B: 5, Pinned: true}),
		"work in progress": atNormal(solver.Job{B: 1, Wait: 3, Pinned: true}, solver.Job{A: 1, B: 5}),
		"1 in 1,003":       atNormal(solver.Job{A: 2, B: 1, Pinned: true}, solver.Job{A: 1, B: 1000}),
		"as many are late": bothLate,
	} {
		s := solved(t, in)
		if got := NewVariants(in, s).PinsSentence(in, s.Setting); got != "" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestWithSpeedsToChooseThePriceOfPinsIsACost(t *testing.T) {
	// Pinned, the jobs take 11 at speed 1 for a cost of 2. Free, they take 7, and speed 0.7 will do.
	gears := solver.Speeds{Levels: []float64{0.7, 1}}
	in := solver.Instance{Jobs: []solver.Job{{A: 5, B: 1, Pinned: true}, {A: 1, B: 5}}, Cost: solver.DefaultCost(), SpeedsA: gears, SpeedsB: gears, Deadline: 11}
	best := solved(t, in).Setting
	if got := NewVariants(in, solver.Solution{Setting: best}).PinsSentence(in, best); got != "The pins have a price: without them the running cost would fall by 1.02 (51%) to 0.98." {
		t.Errorf("got %q", got)
	}
}

func TestRemarksForAPlanner(t *testing.T) {
	type shop = solver.Instance
	// At normal speed the table's order takes 110 and the best 70. Both cost 120.
	base := shop{Jobs: []solver.Job{{A: 50, B: 10}, {A: 10, B: 50}}, Cost: solver.Cost{C0: 1, C1: 1, C2: 1, Q1: 1, Q2: 2, PerWork: true}}
	half := solver.Speeds{Levels: []float64{0.5, 1}}
	const lead = "Against normal speed in the table’s own order"
	for want, change := range map[string]func(*shop){
		lead + ", this saves 90 (75%) of the running cost.":                 func(in *shop) { in.SpeedsA, in.SpeedsB, in.Deadline = half, half, 140 },
		lead + ", which would miss the deadline by 40, this saves nothing.": func(in *shop) { in.SpeedsA, in.SpeedsB, in.Deadline = half, half, 70 },
		lead + ", which would miss the deadline by 75, this adds 360 (300%) to the running cost.": func(in *shop) {
			in.SpeedsA.Levels, in.SpeedsB.Levels, in.Deadline = []float64{1, 2}, []float64{1, 2}, 35
		},
		lead + ", this ends 40 (36.4%) earlier.":                                                func(in *shop) { in.SpeedsA, in.SpeedsB, in.Budget = half, half, 120 },
		lead + ", which would go over the budget by 90, this ends 30 (27.3%) later.":            func(in *shop) { in.SpeedsA, in.SpeedsB, in.Budget = half, half, 30 },
		lead + ", which would break the speed limits, this saves 90 (75%) of the running cost.": func(in *shop) { in.SpeedsA, in.SpeedsB, in.Deadline = solver.Speeds{Min: 0.5, Max: 0.9}, half, 999 },
		// v² + 2/v is least at v = 1.
		"A runs at its thriftiest speed: any slower":                        func(in *shop) { in.Cost.BusyA, in.SpeedsB.Min, in.Deadline = 2, 0.5, 999 },
		"A and B each run at their thriftiest speed":                        func(in *shop) { in.Cost.BusyA, in.Cost.BusyB, in.Deadline = 2, 2, 999 },
		"A’s maximum of 2 binds: without it faster would always be better.": func(in *shop) { in.Cost.C1, in.Cost.BusyA, in.SpeedsA.Max = 0, 1, 2 },
		"A’s step of 0.3 binds":                                             func(in *shop) { in.SpeedsA.Step = 0.3 },
	} {
		in := with(base, change)
		s := solved(t, in)
		got := Remarks(in, s)
		if !strings.Contains(got, want) || !strings.HasPrefix(got, lead) || strings.Contains(got, "common speed") {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
	for name, change := range map[string]func(*shop){
		"hurried":             func(in *shop) { in.Cost.BusyA, in.Deadline = 2, 40 },
		"held by its maximum": func(in *shop) { in.Cost.BusyA, in.SpeedsA.Max, in.SpeedsB.Min, in.Deadline = 2, 0.8, 0.5, 999 },
		"in its top gear":     func(in *shop) { in.Cost.BusyA, in.SpeedsA, in.SpeedsB.Min, in.Deadline = 16, half, 0.5, 999 },
	} {
		in := with(base, change)
		if s := solved(t, in); strings.Contains(Remarks(in, s), "thriftiest") {
			t.Errorf("%s: speed %g is called the thriftiest", name, s.SpeedA)
		}
	}
}

func TestCurvesHoldOnlyProvedPlansEvenIfTheBestFoundWouldDo(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	in := solver.Instance{NameMiddle: "Oven", Cost: solver.DefaultCost(), BestFound: true, Effort: 0.001}
	for range 40 {
		size := 100 * r.Float64() // jobs that are long on all three machines are hard to order
		in.Jobs = append(in.Jobs, solver.Job{A: size + 20*r.Float64(), Wait: size + 20*r.Float64(), B: size + 20*r.Float64()})
	}
	if s, err := solver.Schedule(in, 1, 1); err != nil || !model.Unproved(s) {
		t.Fatalf("the search should end with a plan and no proof: %+v, %v", s.Search, err)
	}
	if got := (Sampling{SpeedB: 1, Makespans: []float64{1}}).Take(in).Makespans[0]; !got.Unproved || got.Makespan != 0 {
		t.Errorf("got %+v, want no plan", got)
	}
}
