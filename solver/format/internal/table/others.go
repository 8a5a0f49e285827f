package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// The limits of an instance.
const (
	maxOthers = 50
	maxText   = 200 // characters of a name, a cell or a phrase
)

func isTooLong(text string) bool { return len(text) > maxText && phrase.Shorten(text, maxText) != text }

// isSymbol recognises the r and d of scheduling theory, or r_j and d_j.
func (r *reader) isSymbol(p *profile, letter rune) bool {
	return p.isLetter() && p.letter() == letter && !p.among(r.machines)
}

func (r *reader) leaveOut(what string) {
	r.Instance.LeftOut = append(r.Instance.LeftOut, phrase.Shorten(what, maxText))
}

// noteLeftOut names the columns without a role that a user may expect the plan to obey.
func (r *reader) noteLeftOut() {
	for _, rows := range r.table.Filter.LeftOut {
		r.leaveOut(rows)
	}
	if r.exported {
		return
	}
	left := r.left().where(func(p *profile) bool { return p.filled() > 0 })
	machines := left.where(func(p *profile) bool {
		saysMachine := p.machine != "" || p.Timed && p.Name != "" || p.Has(cell.Process)
		return p.among(r.likely) && (saysMachine || r.certain && len(r.likely) > 2) && !r.workColumns.any(p.sameMachine)
	})
	if names := slices.Compact(machines.names(func(p *profile) string { return strings.TrimPrefix(p.machineName(), "Machine ") })); names != nil {
		noun := "the machines "
		if len(names) == 1 {
			noun = "the machine "
		}
		if cell.IsDigits(names[0]) {
			noun = strings.TrimPrefix(noun, "the ")
		}
		r.leaveOut(noun + phrase.List(names))
	}
	if per := max(r.a.Per, r.b.Per); per > 1 && r.Chosen.Quantity <= 0 {
		r.leaveOut(fmt.Sprintf("how many pieces each job has, though its times are for %g", per))
	}
	note := func(kind string, is func(*profile) bool) {
		if columns := left.where(is); columns != nil {
			r.leaveOut(kind + " in " + columns.String())
		}
	}
	note("the numbers", func(p *profile) bool { return p.among(r.likely) && !p.among(machines) })
	note("the setups that depend on the order of the jobs,", (*profile).dependsOnOrder)
	note("the setups", func(p *profile) bool { return p.isSetup() && p.numeric() && !p.guessedSetup && !p.dependsOnOrder() })
	note("the waits", (*profile).isWait)
	note("the pins", (*profile).isPins)
	note("the due dates", func(p *profile) bool { return r.saysDue(p) && !p.Has(cell.Past) })
	note("the release dates", func(p *profile) bool { return p.Topic == cell.Release || r.isSymbol(p, 'r') })
	note("the dates", func(p *profile) bool {
		return p.dates && p.Topic != cell.Release && (!r.saysDue(p) || p.Has(cell.Past))
	})
	note("the breaks", func(p *profile) bool { return p.Topic == cell.Break })
	if r.Chosen.Quantity <= 0 && !r.a.Whole && !r.a.Has(cell.Total) {
		note("the quantities", (*profile).isQuantity)
	}
}

// chooseOthers picks the columns that travel with the jobs: those without a role, and the quantity.
func (r *reader) chooseOthers() {
	others := r.profiles.within(r.left(), r.profiles.only(r.Chosen.Quantity)).where(func(p *profile) bool {
		ofJob := p.machine == "" && !p.units && !p.source.Varies && !p.among(r.machines)
		mayBeFilled := p.filled() > 0 || r.table.Rows > layout.SampleSize
		return r.exported || ofJob && mayBeFilled && (p.labelled || p.texts > 0)
	})
	most := min(len(others), maxOthers, limit.Cells/max(r.table.Rows, 1))
	r.OtherColumns = others[:most].names(func(p *profile) string {
		return phrase.Shorten(cmp.Or(p.source.Heading, r.table.ColumnPlace(p.column)), maxText)
	})
	if r.Options.NoOtherColumns {
		return
	}
	if len(others) > most {
		r.Remark("At most %d other columns travel with the jobs, and %s together, so not %s.", maxOthers, phrase.Count(limit.Cells, "cell"), others[most:])
	}
	r.others, r.Instance.Columns = others[:most], slices.Clone(r.OtherColumns)
}

// readDetails gives the jobs, which are in these rows, their due times and other cells.
func (j *jobReader) readDetails(rows []int32) {
	details, cells := make([]solver.Details, len(rows)), make([]string, 0, len(rows)*len(j.others))
	var cut account.Tally
	for i, row := range rows {
		start := len(cells)
		for _, p := range j.others {
			text := cell.Unguard(j.table.Shown(int(row), p.column))
			if isTooLong(text) {
				text = phrase.Shorten(text, maxText)
				cut.Add(int(row), p.column)
			}
			cells = append(cells, text)
		}
		for len(cells) > start && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if end := len(cells); end > start {
			details[i].Cells = cells[start:end:end]
		}
	}
	j.remarkCells(cut, fmt.Sprintf("Cut the text in %%s to %d characters.", maxText))
	if anyDue := j.Chosen.Due > 0 && j.readDueTimes(rows, details); anyDue || len(cells) > 0 {
		j.Instance.Details = details
	}
}
