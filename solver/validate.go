package solver

import (
	"cmp"
	"errors"
	"fmt"
	"unicode/utf8"

	"speedshop/solver/clock"
)

// Within these ranges no sum of work and no speed ratio leaves float64.
const (
	maxJobs              = 2_000_000
	maxLevels            = 100
	minWork, maxWork     = 1e-9, 1e15
	minAmount, maxAmount = 1e-12, 1e18
)

// The most characters that a text may have.
const (
	maxNameLength     = 200
	maxNoteLength     = 2000
	maxCurrencyLength = 12
)

// The most other columns, and phrases for what is left out. Each of their texts,
// like a due time, may be as long as a name.
const maxColumns, maxLeftOut = 50, 50

// numbers is the values that a field may have.
type numbers struct {
	least, most float64
	orZero      bool
	words       string
}

var (
	times     = numbers{minWork, maxWork, true, "0 or from 1e-9 to 1e15"}
	amounts   = numbers{minAmount, maxAmount, false, "from 1e-12 to 1e18"}
	optional  = numbers{minAmount, maxAmount, true, amounts.words}
	exponents = numbers{0.1, 10, false, "from 0.1 to 10"}
	efforts   = numbers{0.001, 1000, true, "from 0.001 to 1000"}
)

func (n *numbers) check(field string, value float64) *InputError {
	if value == 0 && n.orZero || value >= n.least && value <= n.most {
		return nil
	}
	return invalid(field, "must be %s, not %g", n.words, value)
}

// ErrNoWork is the error for an instance with no jobs, or only empty ones.
var ErrNoWork = errors.New("there is no work to schedule: add a job with work on A or B")

// InputError says which value of an instance is wrong, and why.
type InputError struct {
	Job    int    // index into Jobs, or -1 for a value that belongs to no job
	Name   string // that job's name
	Field  string // as an instance document spells it: "a", "cost.c0", "speeds.b.max"
	Reason string
}

func (e *InputError) Error() string {
	if e.Job < 0 {
		return e.Field + " " + e.Reason
	}
	return fmt.Sprintf("job %d (%.40q): %s %s", e.Job+1, e.Name, e.Field, e.Reason)
}

// Validate returns an [*InputError] for the first value that is out of range.
// An instance with no work is valid, though it cannot be solved. So is one whose
// rules do not allow a job's route, setup, wait or pin, so that it can be kept and mended.
func (in Instance) Validate() error {
	if err := cmp.Or(in.validateJobs(), in.validateDetails(), in.validateTerms(), in.validateWords()); err != nil {
		return err
	}
	return nil
}

func invalid(field, reason string, found ...any) *InputError {
	return &InputError{Job: -1, Field: field, Reason: fmt.Sprintf(reason, found...)}
}

// inJob places an error at job i.
func (in Instance) inJob(i int, err *InputError) *InputError {
	err.Job, err.Name = i, in.JobName(i)
	return err
}

func (in Instance) validateJobs() *InputError {
	if len(in.Jobs) > maxJobs {
		return invalid("jobs", "must number at most 2,000,000, not %d", len(in.Jobs))
	}
	for i := range in.Jobs {
		switch job := &in.Jobs[i]; {
		case !(isWork(job.A) && isWork(job.B) && isWork(job.SetupA) && isWork(job.SetupB) && isWork(job.Wait)):
			return in.inJob(i, cmp.Or(times.check("a", job.A), times.check("b", job.B),
				times.check("setup_a", job.SetupA), times.check("setup_b", job.SetupB), times.check("wait", job.Wait)))
		case job.Route > Reverse:
			return in.inJob(i, invalid("route", "must be flow, open or reverse, not %d", int(job.Route)))
		case tooLong(job.Name, maxNameLength):
			return in.inJob(i, lengthError("name", job.Name, maxNameLength))
		}
	}
	return nil
}

// isWork is the test of times, in a form that is quick enough for a million jobs.
func isWork(w float64) bool { return w == 0 || w >= minWork && w <= maxWork }

// validateTerms checks what the choice of speeds reads, besides the jobs.
func (in Instance) validateTerms() *InputError {
	err := cmp.Or(
		amounts.check("cost.c0", in.Cost.C0),
		optional.check("cost.c1", in.Cost.C1),
		optional.check("cost.c2", in.Cost.C2),
		exponents.check("cost.q1", in.Cost.Q1),
		exponents.check("cost.q2", in.Cost.Q2),
		optional.check("cost.busy_a", in.Cost.BusyA),
		optional.check("cost.busy_b", in.Cost.BusyB),
		times.check("ready.a", in.ReadyA),
		times.check("ready.b", in.ReadyB),
		within("speeds.a.", in.SpeedsA.check()),
		within("speeds.b.", in.SpeedsB.check()),
		optional.check("deadline", in.Deadline),
		optional.check("budget", in.Budget),
		efforts.check("effort", in.Effort),
	)
	if err == nil && in.Deadline != 0 && in.Budget != 0 {
		return invalid("budget", "cannot be given together with a deadline: choose one goal")
	}
	return err
}

// within completes the field of an error, which may be nil.
func within(prefix string, err *InputError) *InputError {
	if err != nil {
		err.Field = prefix + err.Field
	}
	return err
}

func (s Speeds) check() *InputError {
	if len(s.Levels) > maxLevels {
		return invalid("levels", "must number at most 100, not %d", len(s.Levels))
	}
	if len(s.Levels) > 0 && (s.Min != 0 || s.Max != 0) {
		return invalid("levels", "cannot be given together with min or max")
	}
	for _, level := range s.Levels {
		if err := amounts.check("levels", level); err != nil {
			return err
		}
	}
	if err := cmp.Or(optional.check("min", s.Min), optional.check("max", s.Max)); err != nil {
		return err
	}
	switch err := optional.check("step", s.Step); {
	case s.Max != 0 && s.Min > s.Max:
		return invalid("max", "must not be below the minimum, %g", s.Min)
	case err != nil:
		return err
	case s.Step != 0 && len(s.Levels) > 0:
		return invalid("step", "cannot be given together with levels")
	case s.Step != 0 && s.limits().Empty():
		return invalid("step", "of %g has no multiple within the limits: choose a finer step, or wider limits", s.Step)
	}
	return nil
}

// validateDetails checks the texts that travel with the jobs. Whether a due time
// can be read is for package format to say.
func (in Instance) validateDetails() *InputError {
	if err := cmp.Or(checkTexts("columns", in.Columns, maxColumns), checkTexts("left_out", in.LeftOut, maxLeftOut)); err != nil {
		return err
	}
	if len(in.Details) != 0 && len(in.Details) != len(in.Jobs) {
		return invalid("jobs", "must each have their details or all have none, but the details number %d", len(in.Details))
	}
	for i, details := range in.Details {
		if tooLong(details.Due, maxNameLength) {
			return in.inJob(i, lengthError("due", details.Due, maxNameLength))
		}
		if err := checkTexts("cells", details.Cells, len(in.Columns)); err != nil {
			return in.inJob(i, err)
		}
	}
	return nil
}

func checkTexts(field string, texts []string, most int) *InputError {
	if len(texts) > most {
		return invalid(field, "must number at most %d, not %d", most, len(texts))
	}
	for _, text := range texts {
		if tooLong(text, maxNameLength) {
			return lengthError(field, text, maxNameLength)
		}
	}
	return nil
}

// validateWords checks the texts, which change no result.
func (in Instance) validateWords() *InputError {
	for _, text := range [...]struct {
		field, value string
		limit        int
	}{
		{"title", in.Title, maxNameLength},
		{"note", in.Note, maxNoteLength},
		{"machines.a", in.NameA, maxNameLength},
		{"machines.b", in.NameB, maxNameLength},
		{"machines.middle", in.NameMiddle, maxNameLength},
		{"currency", in.Currency, maxCurrencyLength},
	} {
		if tooLong(text.value, text.limit) {
			return lengthError(text.field, text.value, text.limit)
		}
	}
	switch _, isTime := in.StartSeconds(); {
	case in.Unit != "" && in.Unit.Seconds() == 0:
		return invalid("time.unit", "must be s, min, h or d, not %.40q", string(in.Unit))
	case in.Start != "" && in.Unit == "":
		return invalid("time.start", "needs a time unit: choose s, min, h or d")
	case in.Start != "" && !isTime:
		return invalid("time.start", "must be a time of day such as 06:00, not %.40q", in.Start)
	}
	return in.validateWeek()
}

func tooLong(text string, limit int) bool {
	return len(text) > limit && utf8.RuneCountInString(text) > limit
}

func lengthError(field, text string, limit int) *InputError {
	return invalid(field, "must have at most %d characters, not %d", limit, utf8.RuneCountInString(text))
}

// validateWeek checks the date, the hours, the days and the closed dates.
func (in Instance) validateWeek() *InputError {
	_, err := clock.New(1, 0, in.week())
	if fault, ok := errors.AsType[*clock.Error](err); ok {
		return invalid("time."+fault.Field, "%s", fault.Reason)
	}
	const needsStart = "needs the time of day at which work starts"
	switch {
	case in.Start == "" && len(in.Hours) > 0:
		return invalid("time.hours", needsStart)
	case in.Start == "" && in.Date != "":
		return invalid("time.date", needsStart)
	}
	return nil
}
