// Package examples holds the instances of the page's menu.
package examples

import (
	"math"
	"slices"

	"speedshop/solver"
	"speedshop/solver/generate"
)

// Example is an instance that teaches one thing.
type Example struct {
	ID string
	// Summary is one sentence for the menu. It also begins the instance's Note, so that
	// it survives in a link, except in the opening example, which stays a version 1
	// document that every copy of the page can read.
	Summary string
	solver.Instance
}

// Group is the examples under one heading.
type Group struct {
	Title    string
	Examples []Example
}

// All returns the examples. The page opens on the first.
func All() (all []Example) {
	for _, group := range Groups() {
		all = append(all, group.Examples...)
	}
	return all
}

// Kind is a family of generated jobs.
type Kind struct {
	ID, Label string
	jobs      func(n int, seed uint64) []solver.Job
	divisor   float64 // what makes its work small, and keeps its character
}

// Families lists the kinds for the menu.
func Families() []Kind {
	return []Kind{
		{"mixed", "Mixed: a quarter in either order", func(n int, seed uint64) []solver.Job { return generate.Mixed(n, 0.25, seed) }, 5},
		{"uniform", "Uniform: all from A to B", generate.Uniform, 5},
		{"routes", "All three routes", func(n int, seed uint64) []solver.Job { return generate.ThreeRoutes(n, 1.0/3, 1.0/3, seed) }, 5},
		{"staircase", "Staircase: many pieces", generate.Staircase, 1},
		{"giant", "One giant job: many pieces", func(n int, seed uint64) []solver.Job { return generate.Giant(n-1, seed) }, 1},
		{"pivot", "One giant job that may go either way", func(n int, seed uint64) []solver.Job { return generate.Pivot(n-1, seed) }, 1},
		{"correlated", "Similar work on A and B: hard with no waiting", generate.Correlated, 1},
	}
}

// Family returns n seeded jobs of one of the [Families], or of the first for any other id.
// As few jobs as one might work by hand have small whole numbers.
func Family(id string, n int, seed uint64) []solver.Job {
	const byHand = 50
	all := Families()
	kind := all[max(slices.IndexFunc(all, func(k Kind) bool { return k.ID == id }), 0)]
	jobs := kind.jobs(n, seed)
	if n <= byHand {
		for i := range jobs {
			jobs[i].A, jobs[i].B = math.Ceil(jobs[i].A/kind.divisor), math.Ceil(jobs[i].B/kind.divisor)
		}
	}
	return jobs
}

// Find returns the example with an id.
func Find(id string) (example Example, found bool) {
	for _, example := range All() {
		if example.ID == id {
			return example, true
		}
	}
	return Example{}, false
}
