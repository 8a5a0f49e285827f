// Bench prints the solver's speed as ratios to a yardstick: one ordinary run of
// Johnson's rule, at one pair of speeds, on the same jobs in the same process.
// It also runs as WebAssembly.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"regexp"
	"runtime"
	"slices"
	"time"

	"speedshop/solver"
	"speedshop/solver/generate"
)

// row is a family of jobs, and the rules of their shop.
type row struct {
	name  string
	jobs  func(n int, seed uint64) []solver.Job
	rules solver.Instance
	terms func(*solver.Instance) // sets costs and a goal, if not the default ones
}

var flowShops = []row{
	{name: "uniform", jobs: generate.Uniform},
	{name: "staircase", jobs: generate.Staircase},
	{name: "giant", jobs: generate.Giant},
}

var furtherShops = []row{
	{name: "three routes, uniform", jobs: func(n int, seed uint64) []solver.Job { return generate.ThreeRoutes(n, 1.0/3, 1.0/3, seed) }},
	{name: "three routes, pivot", jobs: generate.Pivot},
	{name: "given order, uniform", jobs: generate.Uniform, rules: solver.Instance{KeepOrder: true}},
	{name: "no waiting, uniform", jobs: generate.Uniform, rules: solver.Instance{NoWait: true}},
	{name: "no waiting, correlated", jobs: generate.Correlated, rules: solver.Instance{NoWait: true}},
	{name: "both rules, uniform", jobs: generate.Uniform, rules: solver.Instance{NoWait: true, KeepOrder: true}},
}

// fixedTimes holds a row for each goal. Its deadline and budget are those of normal speed.
func fixedTimes(family string, jobs func(n int, seed uint64) []solver.Job) (rows []row) {
	within := solver.Speeds{Min: 0.6, Max: 1.5}
	for _, goal := range []string{"total", "deadline", "budget"} {
		rows = append(rows, row{family + ", " + goal, jobs, solver.Instance{SpeedsA: within, SpeedsB: within}, func(in *solver.Instance) {
			in.Cost = solver.Cost{C0: 3, C1: 0.4, C2: 0.5, Q1: 1, Q2: 2, PerWork: true, BusyA: 0.2, BusyB: 0.1}
			normal, err := solver.Schedule(*in, 1, 1)
			switch {
			case err != nil:
				log.Fatal(err)
			case goal == "deadline":
				in.Deadline = normal.Makespan
			case goal == "budget":
				in.Budget = normal.Cost.Running()
			}
		}})
	}
	return rows
}

// hardSearches holds the plain instances on which the search for speeds has most to do.
var hardSearches = []row{
	{name: "equal times, free", jobs: generate.EqualTimes},
	{name: "staircase with setups", jobs: staircaseWithSetups, rules: solver.Instance{SpeedsA: narrow, SpeedsB: narrow}},
	{name: "long waits, budget", jobs: longWaits, rules: solver.Instance{Budget: 2}}, // that of normal speed
}

var narrow = solver.Speeds{Min: 0.8, Max: 1.25}

func staircaseWithSetups(n int, seed uint64) []solver.Job {
	jobs := generate.Setups(n, seed)
	for i, step := range generate.Staircase(n, seed) {
		jobs[i].A, jobs[i].B = step.A, step.B
	}
	return jobs
}

// longWaits has waits of up to about 40% of a machine's work.
func longWaits(n int, seed uint64) []solver.Job {
	jobs := generate.Uniform(n, seed)
	for i, job := range generate.Setups(n, seed) {
		jobs[i].Wait = job.Wait * float64(n) / 3
	}
	return jobs
}

func main() {
	only := flag.String("only", "", "measure only the rows whose algorithm and family match this regular expression")
	flag.Parse()
	wanted, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Solver on %s/%s, medians of %d rounds\n", runtime.GOOS, runtime.GOARCH, rounds)
	fmt.Println("algorithm  family                      jobs  pieces  yardstick ms  solve ms   ratio  bytes/job  time ÷ time at n/10")
	for _, part := range []struct {
		algorithm solver.Algorithm
		n         int
		rows      []row
	}{
		{solver.Sweep, 1_000_000, slices.Concat(flowShops, furtherShops)},
		{solver.Sweep, 100_000, slices.Concat(fixedTimes("setups", generate.Setups), fixedTimes("equal times", generate.EqualTimes), hardSearches)},
		{solver.Strusevich, 4000, flowShops},
		{solver.Ishii, 1000, flowShops},
	} {
		for _, r := range part.rows {
			if !wanted.MatchString(part.algorithm.String() + " " + r.name) {
				continue
			}
			tenth, m := measure(r.instance(part.n/10), part.algorithm), measure(r.instance(part.n), part.algorithm)
			fmt.Printf("%-10v %-22s %9d %7d %13.2f %9.1f %7.2f %10d %10.1f\n", part.algorithm, r.name, part.n,
				m.pieces, m.yardstick, m.solve, m.solve/m.yardstick, m.bytes/uint64(part.n), m.solve/tenth.solve)
		}
	}
}

func (r row) instance(n int) solver.Instance {
	in := r.rules
	in.Jobs, in.Cost = r.jobs(n, 1), solver.DefaultCost()
	if r.terms != nil {
		r.terms(&in)
	}
	return in
}

const rounds = 7

type measurement struct {
	yardstick, solve float64 // milliseconds
	bytes            uint64
	pieces           int
}

// measure alternates the two runs, so that a busy machine slows both alike.
func measure(in solver.Instance, algorithm solver.Algorithm) (m measurement) {
	solve := func() {
		s, err := solver.SolveWith(in, algorithm)
		if err != nil {
			log.Fatal(err)
		}
		m.pieces = len(s.Envelope)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	solve()
	runtime.ReadMemStats(&after)
	m.bytes = after.TotalAlloc - before.TotalAlloc

	var yardsticks, solves [rounds]float64
	for i := range rounds {
		yardsticks[i], solves[i] = timed(func() { runtime.KeepAlive(johnson(in.Jobs)) }), timed(solve)
	}
	slices.Sort(yardsticks[:])
	slices.Sort(solves[:])
	m.yardstick, m.solve = yardsticks[rounds/2], solves[rounds/2]
	return m
}

// timed repeats a short run, since a browser's clock is coarse.
func timed(run func()) float64 {
	runtime.GC()
	start, runs := time.Now(), 0
	for ; runs == 0 || time.Since(start) < 20*time.Millisecond; runs++ {
		run()
	}
	return time.Since(start).Seconds() * 1000 / float64(runs)
}

func johnson(jobs []solver.Job) float64 {
	type pair struct{ a, b float64 }
	front, back := make([]pair, 0, len(jobs)), make([]pair, 0, len(jobs))
	for i := range jobs {
		if job := &jobs[i]; job.A <= job.B {
			front = append(front, pair{job.A, job.B})
		} else {
			back = append(back, pair{job.A, job.B})
		}
	}
	slices.SortFunc(front, func(x, y pair) int { return cmp.Compare(x.a, y.a) })
	slices.SortFunc(back, func(x, y pair) int { return cmp.Compare(y.b, x.b) })
	var endA, endB float64
	for _, p := range append(front, back...) {
		endA += p.a
		endB = max(endA, endB) + p.b
	}
	return endB
}
