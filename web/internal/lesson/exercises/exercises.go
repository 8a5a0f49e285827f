// Package exercises makes a set of exercises for a class: sheets that all differ,
// each with small whole times, and their key. The same request always gives the same set.
package exercises

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/words"
)

// The limits of a request. More jobs are not done by hand.
const (
	FewestJobs, MostJobs = 2, 12
	MostSheets           = 200
)

// Request says which set to make.
type Request struct {
	Kind         string // the ID of a [Kind]
	Jobs, Sheets int
	Seed         uint64
	Ties         bool // on every sheet the rule meets a tie; otherwise on none
}

// Set is the sheets of a request. Asking for more sheets leaves the first ones as they were.
type Set struct {
	Request
	kind   Kind
	Sheets []Sheet
}

// Sheet is one exercise.
type Sheet struct {
	Instance solver.Instance // its Title heads the sheet
	Rules    string          // how the shop works
	Table    script.Table    // of the jobs
	Tasks    []string
	answers  []string // one for each task
}

// Make returns the set of a request, or says why there is none.
func Make(request Request) (Set, error) {
	var ids []string
	for _, kind := range Kinds() {
		ids = append(ids, kind.ID)
	}
	k := slices.Index(ids, request.Kind)
	switch {
	case k < 0:
		return Set{}, fmt.Errorf("there are no exercises of the kind %.40q: choose one of %s", request.Kind, strings.Join(ids, ", "))
	case request.Kind == Speeds && (request.Jobs < FewestJobs || request.Jobs > MostJobsForSpeeds):
		return Set{}, fmt.Errorf("a sheet on speeds takes %d to %d jobs, not %d", FewestJobs, MostJobsForSpeeds, request.Jobs)
	case request.Jobs < FewestJobs || request.Jobs > MostJobs:
		return Set{}, fmt.Errorf("a sheet takes %d to %d jobs, not %d", FewestJobs, MostJobs, request.Jobs)
	case request.Sheets < 1 || request.Sheets > MostSheets:
		return Set{}, fmt.Errorf("a set has 1 to %d sheets, not %d", MostSheets, request.Sheets)
	}
	set, r := Set{Request: request, kind: Kinds()[k]}, rand.New(rand.NewPCG(request.Seed, 0))
	// With few jobs, most draws have been tried before. The same jobs in another order have the same answer.
	tried, used := map[fingerprint]bool{}, map[fingerprint]bool{}
	const patience = 3000 // draws for one sheet
	for draws := 0; len(set.Sheets) < request.Sheets; draws++ {
		if draws == patience {
			return Set{}, set.shortfall()
		}
		in := set.kind.draw(r, request.Jobs, request.Ties)
		listed := fingerprintOf(in.Jobs)
		sorted := listed
		slices.Sort(sorted[:])
		if tried[listed] || used[sorted] {
			continue
		}
		tried[listed], in.Title = true, fmt.Sprintf("Exercise %d", len(set.Sheets)+1)
		if sheet, ok := set.try(r, in); ok {
			set.Sheets, used[sorted], draws = append(set.Sheets, sheet), true, -1
		}
	}
	return set, nil
}

func (s Set) shortfall() error {
	wanted := "in which the best order is shorter than the listed one"
	if s.Kind == Speeds {
		wanted = "in which the best speeds are whole numbers"
	}
	if s.Ties {
		wanted += " and there is a tie"
	}
	if len(s.Sheets) == 0 {
		return fmt.Errorf("found no such sheet of %s %s: ask for more jobs", phrase.Count(s.Jobs, "job"), wanted)
	}
	return fmt.Errorf("found only %s of %s %s: ask for more jobs or fewer sheets", phrase.Count(len(s.Sheets), "different sheet"), phrase.Count(s.Jobs, "job"), wanted)
}

// fingerprint is a number for each job of a sheet.
type fingerprint [MostJobs]int

func fingerprintOf(jobs []solver.Job) (f fingerprint) {
	const base = 32 // more than any time that is drawn
	for i, job := range jobs {
		for _, digit := range [...]float64{job.A, job.B, job.SetupA, job.SetupB, job.Wait, float64(job.Route)} {
			f[i] = base*f[i] + int(digit)
		}
	}
	return f
}

// try makes a sheet of an instance, if it is a good exercise.
func (s Set) try(r *rand.Rand, in solver.Instance) (sheet Sheet, ok bool) {
	if s.Kind == Speeds {
		return trySpeeds(r, in, s.Ties)
	}
	return tryOrder(in, s.kind.rule, s.Ties)
}

// Link returns the address of the sheet's worked lesson, given that of the page.
func (s Sheet) Link(page string) string { return page + "#" + format.Link(s.Instance) + "&step=1" }

// Key returns the answers, a row for each sheet.
func (s Set) Key() script.Table {
	table := script.Table{Heads: slices.Clone(orderHeads)}
	if s.Kind == Speeds {
		table.Heads = slices.Clone(speedsHeads)
	}
	for i, sheet := range s.Sheets {
		cells := []script.Cell{script.Given(float64(i + 1))}
		for _, answer := range sheet.answers {
			cells = append(cells, script.Cell{Text: answer})
		}
		table.Rows = append(table.Rows, script.Row{Cells: cells})
	}
	return table
}

// About tells whoever marks the set how to make it again, and what else to accept.
// No question sheet holds the seed, which would give its answers away.
func (s Set) About() string {
	ties := "no ties"
	if s.Ties {
		ties = "with ties"
	}
	return fmt.Sprintf("%s, %s, %s, seed %d. Every order with the same makespan is also right, and gives the same other answers.",
		s.kind.Label, phrase.Count(s.Jobs, "job"), ties, s.Seed)
}

// Text returns the sheets and then the key as plain text, with a form feed before each new page.
func (s Set) Text(page string) string {
	var b strings.Builder
	for _, sheet := range s.Sheets {
		fmt.Fprintf(&b, "%s\n\n%s\n\n%s\n\n", sheet.Instance.Title, wrapped(sheet.Rules, ""), sheet.Table)
		for i, task := range sheet.Tasks {
			fmt.Fprintf(&b, "%d. %s\n", i+1, wrapped(task, "   "))
		}
		b.WriteString("\f\n")
	}
	fmt.Fprintf(&b, "Key\n\n%s\n\n%s\n\nThe worked lessons:\n", wrapped(s.About(), ""), s.Key())
	for i, sheet := range s.Sheets {
		fmt.Fprintf(&b, "%d. %s\n", i+1, sheet.Link(page))
	}
	return b.String()
}

// wrapped breaks a paragraph into lines that fit a printed page.
func wrapped(paragraph, indent string) string {
	const width = 74
	lines := words.Wrap(paragraph, func(line string) bool { return utf8.RuneCountInString(line) <= width })
	return strings.Join(lines, "\n"+indent)
}
