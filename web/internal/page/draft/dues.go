package draft

import (
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/model"
	"speedshop/web/internal/terms"
	"speedshop/web/internal/words"
)

// KeepingDueTimes says whether the due times are to be kept wherever they can be. They are
// for all work but that which came with due times that were only checked.
func (d Draft) KeepingDueTimes(keep bool) Draft {
	d.checksOnly = !keep
	return d.WithDueRule()
}

// WithDueRule sets OnTime just where it is wanted and possible, and drops what serves only a
// search that is not made. So the rule never causes a refusal or a newer kind of document.
func (d Draft) WithDueRule() Draft { return d.WithDueRuleAfter(Draft{}) }

// WithDueRuleAfter is [Draft.WithDueRule] for an edit of a draft that has the rule. It does
// not read all the due times again for a keystroke that cannot change what they allow.
func (d Draft) WithDueRuleAfter(before Draft) Draft {
	sameDues := len(d.Details) > 0 && len(d.Details) == len(before.Details) && &d.Details[0] == &before.Details[0]
	unchanged := sameDues && d.Unit == before.Unit && sameCalendar(d.Instance, before.Instance) && d.NoWait == before.NoWait && d.AllFlow() == before.AllFlow()
	d.canKeep = before.canKeep
	if !unchanged {
		d.canKeep = model.CanKeepDueTimes(d.Instance)
	}
	d.OnTime = d.canKeep && !d.checksOnly
	if d.Effort != 0 && !model.Searched(d.Instance) {
		d.Effort = 0
	}
	if !d.OnTime && hasFirmJob(d.Jobs) {
		d.Jobs = slices.Clone(d.Jobs)
		for i := range d.Jobs {
			d.Jobs[i].Firm = false
		}
	}
	return d
}

// hasFirmJob is asked on each keystroke, so it neither copies a job nor makes a call for it.
func hasFirmJob(jobs []solver.Job) bool {
	for i := range jobs {
		if jobs[i].Firm {
			return true
		}
	}
	return false
}

// CanKeepDueTimes is what [Draft.WithDueRule] has found of [model.CanKeepDueTimes], which takes a pass over the jobs.
func (d Draft) CanKeepDueTimes() bool { return d.canKeep }

// ToggleFirm insists on a job's due time, or takes that back.
func (d Draft) ToggleFirm(row int) Draft {
	d.Jobs = slices.Clone(d.Jobs)
	d.Jobs[row].Firm = !d.Jobs[row].Firm
	return d
}

// SearchingLonger raises the effort by a step, or reports false if it is at its limit.
func (d Draft) SearchingLonger() (Draft, bool) {
	const step, most = 10, 1000
	switch {
	case d.Effort >= most:
		return d, false
	case d.Effort > 0 && d.Effort < 1:
		d.Effort = 0
	default:
		d.Effort = min(max(d.Effort, 1)*step, most)
	}
	return d, true
}

// UnplacedDue returns a due time that cannot be read without a term which is not set.
// Only the first rows are asked, so that a large table costs nothing.
func (d Draft) UnplacedDue() (due string, term Name, found bool) {
	const asked = 200
	for _, details := range d.Details[:min(len(d.Details), asked)] {
		if details.Due == "" || d.Date != "" {
			continue
		}
		if _, err := format.ParseDue(details.Due, d.Instance); missingTerm(err) != "" {
			return details.Due, missingTerm(err), true
		}
	}
	return "", "", false
}

// DueMeaning says how a job's due time was understood, if it has one.
func (d Draft) DueMeaning(row int) string {
	text := d.DetailsOf(row).Due
	if text == "" || d.Unit == "" {
		return ""
	}
	due, err := format.ParseDue(text, d.Instance)
	switch {
	case err != nil:
		return words.Sentence(err.Error())
	case due <= 0:
		return "Due before the work starts."
	case d.Start == "":
		return "Due " + words.Duration(d.Instance, due) + " from the start."
	}
	return strings.TrimSpace("Due by " + words.Moment(d.Instance, due) + ". " + terms.BareTimeRemark(&d.Instance, text))
}
