package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/export"
	"speedshop/web/termflags"
)

func solve(o options, c console) error {
	input, err := load(o, c.stdin)
	if err != nil {
		return err
	}
	// A document asks for its due times to be checked. A table's were only found in it, and must not stop the plan.
	if err := termflags.CheckDueTimes(input.Instance); err != nil && (input.Document || input.Instance.OnTime) {
		return err
	} else if err != nil {
		input.Remarks = append(input.Remarks, "Not every due time was checked: "+err.Error()+".")
	}
	if o.mitten && o.algorithm == solver.Sweep {
		if offer := solver.MittensPlan(input.Instance); offer != nil {
			input.Remarks = append(input.Remarks, adoptMittensPlan(&input.Instance, offer)...)
		}
	}
	input.Instance.BestFound = o.bestFound
	solution, err := solveWithProgress(input.Instance, o.algorithm, c)
	if _, ok := errors.AsType[*solver.MiddleError](err); ok {
		return fmt.Errorf("%s. Add --best-found for the best plan found, --effort 10 to search longer, or --mitten for Mitten's plan", export.Explain(input.Instance, err))
	}
	if err != nil {
		return errors.New(export.Explain(input.Instance, err))
	}
	if note := export.UnprovedNote(input.Instance, solution); note != "" {
		input.Remarks = append(input.Remarks, fmt.Sprintf("%s To search longer, give an --effort above %g.", note, cmp.Or(input.Instance.Effort, 1)))
	}
	input.Instance.BestFound = false // what is derived from the plan must be proved
	files := export.OfOptimum(input.Instance, solution)
	if o.exportTo != "" {
		if err := exportFiles(o.exportTo, o.kinds, input.source, files); err != nil {
			return err
		}
	}
	input.printRemarks(c)
	if o.json {
		return format.WriteSolutionJSON(c.stdout, input.Instance, solution, doubtsOf(input.Reading))
	}
	// The report solves again. Its large arrays do not fit the gaps that reading has left, and would come on top of them.
	debug.FreeOSMemory()
	return files.WriteReport(c.stdout)
}

// adoptMittensPlan fixes the order and the speeds that a refusal offers. What that
// gives up goes into the instance's note, so that it stays with the plan.
func adoptMittensPlan(in *solver.Instance, offer *solver.MiddleError) (remarks []string) {
	jobs, details := slices.Clone(in.Jobs), slices.Clone(in.Details)
	for to, from := range offer.Order {
		in.Jobs[to] = jobs[from]
		if in.Jobs[to].Name == "" { // a job must not take the name of its new row
			in.Jobs[to].Name = solver.Instance{Jobs: jobs}.JobName(from)
		}
		if len(details) > 0 {
			in.Details[to] = details[from]
		}
	}
	plan, caveat := offer.Plan, export.MittenNote(*in, offer)
	in.KeepOrder = true
	in.SpeedsA, in.SpeedsB = fixedAt(plan.SpeedA, in.SpeedsA), fixedAt(plan.SpeedB, in.SpeedsB)
	if in.Deadline != 0 && plan.Makespan > in.Deadline {
		in.Deadline, caveat = 0, caveat+" It misses the deadline, which was dropped."
	}
	const longestNote = 2000
	in.Note = phrase.Shorten(strings.TrimSpace(caveat+"\n"+in.Note), longestNote)
	return []string{caveat, "The jobs are now listed in that order."}
}

// fixedAt leaves the limits of a machine with no work, whose speed may be 0.
func fixedAt(speed float64, limits solver.Speeds) solver.Speeds {
	if speed == 0 {
		return limits
	}
	return solver.Speeds{Min: speed, Max: speed}
}

// slowFrom is the number of flow jobs from which an algorithm may take over a second.
var slowFrom = map[solver.Algorithm]int{solver.Strusevich: 25_000, solver.Ishii: 3000}

const redrawEvery = 200 * time.Millisecond

// solveWithProgress solves, and keeps the user informed while a quadratic algorithm or a search runs.
func solveWithProgress(in solver.Instance, algorithm solver.Algorithm, c console) (solver.Solution, error) {
	flowJobs := 0
	for _, job := range in.Jobs {
		if job.Route == solver.Flow {
			flowJobs++
		}
	}
	meter := progressMeter{to: io.Discard, started: time.Now()}
	if isTerminal(c.stderr) {
		meter.to = c.stderr
	}
	defer meter.draw("")
	// The warning waits for the first step, since a shop that the algorithm does not cover is refused before that.
	mustWarn := algorithm != solver.Sweep && flowJobs >= slowFrom[algorithm]
	return solver.SolveWithProgress(in, algorithm, func(done float64) {
		if mustWarn {
			mustWarn = false
			c.say(fmt.Sprintf("This will take long: the time of %s grows with the square of the number of jobs, and there are %d. "+
				"The default algorithm, sweep, gives the same answer far sooner.", algorithm, len(in.Jobs)))
		}
		meter.update(done, time.Since(meter.started))
	})
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0
}

// progressMeter keeps one line of a terminal up to date.
type progressMeter struct {
	to      io.Writer
	started time.Time
	drawnAt time.Duration // since it started
	width   int           // of the line that stands
}

func (m *progressMeter) update(done float64, elapsed time.Duration) {
	if elapsed-m.drawnAt < redrawEvery {
		return
	}
	m.drawnAt = elapsed
	line := fmt.Sprintf("Solving: %.1f%%", 100*done)
	if elapsed >= time.Second && done > 0 { // an earlier estimate would be mostly noise
		left := time.Duration(float64(elapsed) * (1 - done) / done)
		line += fmt.Sprintf(", about %v left", max(left.Round(time.Second), time.Second))
	}
	m.draw(line)
}

// draw replaces the line by carriage returns and spaces, which every terminal knows.
func (m *progressMeter) draw(line string) {
	if m.width > 0 || line != "" {
		fmt.Fprint(m.to, "\r", strings.Repeat(" ", m.width), "\r", line)
	}
	m.width = len(line)
}
