package draft

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// Typed is text for a field.
type Typed struct {
	Field
	Text string
}

// Type puts text into fields. A field keeps any text, but only valid text changes
// the instance. Fields that the draft does not have are passed over.
func (d Draft) Type(entries ...Typed) Draft {
	before := d.Jobs
	d = d.clone()
	changesJobs := func(t Typed) bool { return t.Row != NoRow && t.Name != Due || t.Name == WaitForAll }
	if slices.ContainsFunc(entries, changesJobs) {
		d.Jobs = slices.Clone(d.Jobs)
	}
	dues := slices.ContainsFunc(entries, func(t Typed) bool { return t.Name == Due })
	if dues {
		d.Details = d.allDetails()
	}
	for _, t := range entries {
		switch {
		case t.Row == NoRow && slices.Contains(ClockTerms, t.Name):
			d.typeClock(t)
		case t.Field == editorField:
			d = d.WithEditorState(t.Text)
		case t.Field == sourceField:
			d.Source = t.Text
		case t.Field == Term(WaitForAll):
			d.extras = d.extras&^Waits | SharedWait
			in := d.Instance // which goes to the heap, and shares the jobs
			d.record(t, termNamed[WaitForAll].Read(&in, t.Text))
		case t.Row == NoRow && termNamed[t.Name].Show != nil:
			d.typeTerm(t)
		case t.Row >= 0 && t.Row < len(d.Jobs) && t.Name.IsColumn():
			d.record(t, d.typeCell(t))
		}
	}
	if dues {
		d.Details = nilIfEmpty(d.Details)
	}
	d.keepWaitShared(before, entries)
	return d
}

// Paste fills some columns with a block from a row on, adding rows as needed. It
// leaves out what lies beyond the last column, or in one without a name.
func (d Draft) Paste(row int, columns []Name, block [][]string) Draft {
	if more := row + len(block) - len(d.Jobs); more > 0 {
		d = d.Adding(more)
	}
	var entries []Typed
	for i, cells := range block {
		for k, text := range cells[:min(len(cells), len(columns))] {
			entries = append(entries, Typed{Field{row + i, columns[k]}, text})
		}
	}
	return d.Type(entries...)
}

// record keeps the text unless the field would show just that anyway.
func (d *Draft) record(t Typed, err error) {
	delete(d.typed, t.Field)
	entry := Entry{Text: t.Text}
	if input, ok := errors.AsType[*solver.InputError](err); ok {
		entry.Problem = input.Reason
	} else if err != nil {
		entry.Problem, entry.Needs = err.Error(), missingTerm(err)
	} else if t.Name == Route || d.Entry(t.Field).Text == t.Text {
		return
	} else if t.Row == NoRow {
		entry.Remark = remarkOn(termNamed[t.Name], d.Instance, t.Text)
	}
	d.typed[t.Field] = entry
}

// remarkOn says how a term's valid text was taken, where that is not plain.
func remarkOn(term terms.Term, in solver.Instance, text string) string {
	if term.Remark != nil {
		return term.Remark(&in, text)
	}
	bare := func(text string) string { return strings.ToLower(strings.TrimLeft(strings.TrimSpace(text), "0")) }
	if shown := term.Show(&in); term.Echo && shown != "" && bare(shown) != bare(text) {
		return "Taken as " + phrase.Shorten(shown, 200) + "."
	}
	return ""
}

func (d *Draft) typeTerm(t Typed) {
	if m, mode, isSpeed := d.speedField(t.Name); isSpeed {
		d.Modes[m] = mode
		if d.Question == Shortest {
			d.Question = LeastCost // which has the field
		}
		if mode == Range || mode == Steps {
			d.typeRange(m, t)
			return
		}
	}
	next := d.Instance
	next.Jobs, next.Details = nil, nil // they are valid, and may be many
	err := termNamed[t.Name].Read(&next, t.Text)
	if err == nil {
		err = next.Validate()
	}
	if err == nil {
		next.Jobs, next.Details = d.Jobs, d.Details
		d.Instance = next
	}
	d.record(t, err)
}

// ChangesOthers reports whether typing into a term can change others too. Each keystroke
// there is to start from the draft as it was before the first, so that the "2" of
// "23:20" leaves nothing behind.
func (n Name) ChangesOthers() bool { return slices.Contains(ClockTerms, n) || termNamed[n].Money }

// timeColumns hold a job's lengths of time, in the order of [terms.Times].
var timeColumns = []Name{SetupOnA, WorkOnA, Wait, SetupOnB, WorkOnB}

// timeOf returns the time that one of those columns holds for a job.
func timeOf(job *solver.Job, column Name) *float64 {
	return terms.Times(job)[slices.Index(timeColumns, column)]
}

func isTime(column Name) bool { return slices.Contains(timeColumns, column) }

func isWork(column Name) bool { return column == WorkOnA || column == WorkOnB }

func (d Draft) showCell(f Field) string {
	job := &d.Jobs[f.Row]
	switch {
	case isWork(f.Name):
		return words.Exact(*timeOf(job, f.Name))
	case isTime(f.Name):
		return terms.ExactOrBlank(*timeOf(job, f.Name))
	case f.Name == JobName:
		return d.JobName(f.Row)
	case f.Name == Due:
		return d.DetailsOf(f.Row).Due
	}
	return job.Route.String()
}

// typeCell needs Jobs, or for a due time Details, to be the draft's own copy. It takes any due time that
// is well formed. If that needs a start or a date that the draft lacks, [Draft.UnplacedDue] asks for it.
func (d *Draft) typeCell(t Typed) (err error) {
	d.extras |= extraOf[t.Name]
	job, due := d.Jobs[t.Row], ""
	switch {
	case t.Name == Due:
		if due = strings.TrimSpace(t.Text); due != "" {
			err = format.CheckDue(due)
		}
	case t.Name == JobName:
		job.Name = t.Text
	case t.Name == Route:
		job.Route, err = format.ParseRoute(t.Text)
	case isWork(t.Name):
		*timeOf(&job, t.Name), err = format.ParseWork(t.Text, d.Unit)
	default:
		*timeOf(&job, t.Name), err = terms.ParseOptionalWork(&d.Instance, t.Text)
	}
	alone := solver.Instance{Jobs: []solver.Job{job}, Details: []solver.Details{{Due: due}}, Cost: d.Cost}
	if err := cmp.Or(err, alone.Validate()); err != nil {
		return err
	}
	if t.Name == Due {
		d.Details[t.Row].Due = due
	} else {
		d.Jobs[t.Row] = job
	}
	return nil
}

// keepWaitShared lets the one wait of all jobs follow their work: a job that comes to
// skip A loses it, and one that no longer does gains it. Waits that differ get their column.
func (d *Draft) keepWaitShared(before []solver.Job, entries []Typed) {
	isTimeCell := func(t Typed) bool { return t.Row >= 0 && t.Row < len(before) && isTime(t.Name) }
	isWait := func(t Typed) bool { return t.Name == Wait }
	if !d.Has(SharedWait|Waits) || !slices.ContainsFunc(entries, isTimeCell) || slices.ContainsFunc(entries, isWait) {
		return
	}
	wait, shared := terms.SharedWait(before)
	if !shared {
		return
	}
	for _, t := range entries {
		if !isTimeCell(t) || len(before) == 1 { // a single job is all that holds the wait
			continue
		}
		if job := &d.Jobs[t.Row]; !terms.SkipsA(job) {
			job.Wait = wait
		} else if !job.Pinned {
			job.Wait = 0
		}
	}
	if _, shared := terms.SharedWait(d.Jobs); !shared {
		d.extras |= Waits
	}
}

// missingTerm returns the term without which a time could not be read, if that is the error.
func missingTerm(err error) Name {
	switch {
	case errors.Is(err, format.ErrNeedsUnit):
		return Unit
	case errors.Is(err, format.ErrNeedsDate):
		return Date
	case errors.Is(err, format.ErrNeedsStart):
		return Start
	}
	return ""
}
