package engine

import (
	"errors"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

// Locale is that of the browser in which the program runs. It is set once, at the start.
var Locale host.Locale

// Preview is a file or a pasted table as it was read.
type Preview struct {
	format.Reading
	Problem string
	Samples []Sample // what each answer to the first doubt would give
}

// Sample is the beginning of one reading of a table.
type Sample struct {
	First   solver.Instance // with only the first few jobs
	Jobs    int
	Problem string
}

// Preview reads a table or a document, and once more for each answer to its first doubt.
func (e *Engine) Preview(data []byte, options format.ReadOptions) (p Preview) {
	read := func(options format.ReadOptions) (format.Reading, string) {
		report := e.throttled()
		options.Language, options.Decoder = Locale.Language, Locale.Decoder
		reading, err := format.ReadWithProgress(data, options, func(done float64) error {
			report(done)
			return nil
		})
		if err != nil {
			return reading, words.Sentence(err.Error())
		}
		keepNumberedMachines(&reading)
		return reading, ""
	}
	p.Reading, p.Problem = read(options)
	if len(p.Doubts) > 0 {
		for _, alternative := range p.Doubts[0].Alternatives {
			const shown = 3
			reading, problem := read(alternative.Options)
			first, jobs := reading.Instance, len(reading.Instance.Jobs)
			first.Jobs, first.Details = slices.Clone(first.Jobs[:min(jobs, shown)]), slices.Clone(first.Details[:min(len(first.Details), shown)])
			p.Samples = append(p.Samples, Sample{first, jobs, problem})
		}
	}
	return p
}

// keepNumberedMachines takes headings such as M1 and M2 for names, which the reader
// does not, if the machines would otherwise be called what a job is.
func keepNumberedMachines(r *format.Reading) {
	in, a, b := &r.Instance, r.Chosen.A, r.Chosen.B
	clashes := func(job solver.Job) bool { return job.Name == "A" || job.Name == "B" }
	if min(a, b) < 1 || max(a, b) > len(r.Columns) || model.HasNames(*in) || !slices.ContainsFunc(in.Jobs, clashes) {
		return
	}
	nameA, nameB := numberedMachine(r.Columns[a-1].Label), numberedMachine(r.Columns[b-1].Label)
	if nameA != "" && nameB != "" && nameA != nameB {
		in.NameA, in.NameB = nameA, nameB
	}
}

// numberedMachine finds the M1 or the Machine 1 in a heading such as "Time on M1 (min)".
func numberedMachine(heading string) string {
	for _, word := range strings.Fields(strings.ReplaceAll(heading, "achine ", "achine")) {
		if kind := strings.TrimRight(word, "0123456789"); kind != word && (strings.EqualFold(kind, "M") || strings.EqualFold(kind, "Machine")) {
			return strings.Replace(word, "achine", "achine ", 1)
		}
	}
	return ""
}

// Unpacked is the instance of a link, or what is wrong with the link.
type Unpacked struct {
	Instance solver.Instance
	Problem  string
	TooLarge bool // the problem is only the limits
}

// Unpack reads a link.
func Unpack(link string, limits format.Limits) Unpacked {
	in, _, err := format.ReadLink(link, limits)
	if err != nil {
		return Unpacked{Problem: words.Sentence(err.Error()), TooLarge: errors.Is(err, format.ErrTooLarge)}
	}
	return Unpacked{Instance: in}
}
