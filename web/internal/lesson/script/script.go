// Package script is what a lesson is made of: steps of prose, formulas, tables,
// job chips and questions, each with its pictures. It holds them as data, so
// that the page, the paper and the clipboard all show the same lesson.
package script

import (
	"strconv"

	"speedshop/solver"
	"speedshop/web/internal/lesson/formula"
)

// Script is a whole lesson. Its last step shows the Solution.
type Script struct {
	Method   string // such as "Johnson’s rule"
	Instance solver.Instance
	Solution solver.Solution
	Steps    []Step
}

// Step is one screen of a lesson.
type Step struct {
	Position
	Chapter string // empty in a lesson that is too short for chapters
	Title   string // it gives away no answer to the step's questions
	Blocks  []Block
	Graph   *Graph   // nil if the step has no chart over γ
	Picture *Picture // nil if it has no Gantt chart

	Details []Step // they work out the rows of the step's table
	Row     int    // in a detail: the row that it works out, from 1
}

// Position is where a step stands: its index in [Script.Steps] and, for one of
// that step's Details, its number among them from 1.
type Position struct{ Index, Detail int }

// Block is a [Prose], a [Term], a [Formula], a [Table], [Chips] or a [Question].
type Block interface {
	// text is the block in a plain-text copy of the lesson.
	text() string
}

// Prose is a paragraph.
type Prose []Span

// Span is a part of a paragraph: the name of a Job, or other text with NoJob.
type Span struct {
	Text string
	Job  int
}

// Plain returns a paragraph that names no job.
func Plain(text string) Prose { return Prose{{text, NoJob}} }

// Formula is the chain Name = Rule = Work = Result, of which any part may be missing.
// Its Label stands before it, or in place of a Name.
type Formula struct {
	Label      string
	Name, Rule formula.Expr // in symbols
	Work       formula.Expr // in numbers
	Result     formula.Expr
}

// Table is a small table, whose first column names its rows.
type Table struct {
	Caption string
	Heads   []string
	Rows    []Row
}

// Row is a row of a [Table]. One with fewer cells than heads ends in a remark
// that spans the other columns.
type Row struct {
	Cells  []Cell
	Chosen bool      // the step goes on with this row
	Opens  *Position // the first step that works the row out, or nil
}

// Cell is an entry of a [Table]. A number that is worked out there brings its Work.
type Cell struct {
	Text   string
	Work   formula.Expr
	Value  float64 // of the Work
	HasJob bool    // the cell is about Job
	Job    int
}

// Chips is a labelled row of jobs.
type Chips struct {
	Label string
	Chips []Chip
}

// Chip is a job in a row, or stands for a free place or for jobs left out.
type Chip struct {
	Job      int // NoJob for what is not one job
	Position int // from 1, or 0 where the order means nothing
	Name     string
	Detail   string
	Critical bool
	Change   string // what has just happened to it, such as "moved"
}

// NoJob is the Job of a [Chip] that is not one job.
const NoJob = -1

// Picture is a schedule to be drawn. A long lesson has hundreds, so each is
// only laid out when it is asked for.
type Picture struct {
	Caption  string
	Schedule func() solver.Solution
	Spoiler  bool // it answers a later question, so practice withholds it
}

// Graph is what a step knows of the envelope and of the cost over γ.
type Graph struct {
	Caption string
	Known   solver.Envelope // from 0 as far as it has been found
	// From and To are the range of γ that the step is about. They are equal for a
	// step at one ratio, and both 0 for a step about no range at all.
	From, To      float64
	Kept, Dropped []solver.Piece // the candidate lines
	Moves         []Move
	Landmarks     []float64 // further ratios that the step speaks of, to be kept in view

	HasCost     bool // the cost curve is drawn too
	Unlimited   bool // the curve leaves the speed limits aside
	Tests       []Test
	Local, Best solver.Setting // the speeds that the step finds, and the best of all; zero for none
}

// Move is the ratio at which a job moves to the back part.
type Move struct {
	Job   int
	Ratio float64
}

// Test is one test of a bisection: on which side of a ratio the minimum lies.
type Test struct {
	Ratio   float64
	ToRight bool
}

// Questions returns the step's questions, in the order in which they are asked.
func (s Step) Questions() (questions []Question) {
	for _, block := range s.Blocks {
		if q, ok := block.(Question); ok {
			questions = append(questions, q)
		}
	}
	return questions
}

// Number returns the step's number, such as "15" or "15, row 2".
func (s Step) Number() string {
	number := strconv.Itoa(s.Index + 1)
	if s.Row > 0 {
		number += ", row " + strconv.Itoa(s.Row)
	}
	return number
}

// All returns every step in the order in which the work is done: a table comes
// after the details that work out its rows.
func (s *Script) All() (steps []Step) {
	for _, step := range s.Steps {
		steps = append(append(steps, step.Details...), step)
	}
	return steps
}

// At returns the step at a position, or the nearest main step if there is none.
func (s *Script) At(p Position) Step {
	step := s.Steps[min(max(p.Index, 0), len(s.Steps)-1)]
	if p.Detail < 1 || p.Detail > len(step.Details) {
		return step
	}
	return step.Details[p.Detail-1]
}

// TermsUpTo returns the terms that have been defined by the end of a step.
func (s *Script) TermsUpTo(step int) (terms []Term) {
	for _, step := range s.Steps[:step+1] {
		for _, block := range step.Blocks {
			if term, ok := block.(Term); ok {
				terms = append(terms, term)
			}
		}
	}
	return terms
}
