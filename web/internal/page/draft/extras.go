package draft

import (
	"maps"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/model"
	"speedshop/web/internal/terms"
)

// Extra is an optional part of the job table, or a set of them. One shows once it
// has been used or asked for, and stays until it is removed.
type Extra uint8

const (
	Setups       Extra = 1 << iota
	SharedWait         // one field for all jobs
	Waits              // a column
	Middle             // the waits are work on a third machine
	Dues               // a column
	OtherColumns       // those of an imported table, which only travel with the jobs

	anyWait = SharedWait | Waits | Middle // the table has one of these at most
)

// Valid reports whether e is a single extra.
func (e Extra) Valid() bool { return e != 0 && e <= OtherColumns && e&(e-1) == 0 }

// extraOf has the extra that each optional column belongs to.
var extraOf = map[Name]Extra{SetupOnA: Setups, SetupOnB: Setups, Wait: Waits, Due: Dues}

// extrasUsed returns what an instance's jobs need to be shown whole.
func extrasUsed(in solver.Instance) (used Extra) {
	for i := range in.Jobs {
		if job := &in.Jobs[i]; job.SetupA != 0 || job.SetupB != 0 {
			used |= Setups
			break
		}
	}
	if wait, shared := terms.SharedWait(in.Jobs); !shared {
		used |= Waits
	} else if wait != 0 {
		used |= SharedWait
	}
	if model.HasDueTimes(in) {
		used |= Dues
	}
	return used
}

// Has reports whether the table has any of some extras.
func (d Draft) Has(e Extra) bool {
	has := d.extras
	if d.NameMiddle != "" {
		has = has&^anyWait | Middle
	} else if has&Waits != 0 {
		has &^= SharedWait
	}
	if len(d.Columns) > 0 {
		has |= OtherColumns
	}
	return has&e != 0
}

// TableColumns returns the columns of the job table, from left to right.
func (d Draft) TableColumns() []Name {
	return slices.DeleteFunc(slices.Clone(allColumns), func(column Name) bool {
		switch column {
		case Route: // with fixed times there is only one route, so it shows only to be mended
			return d.Has(Setups|anyWait) && d.AllFlow() && !slices.ContainsFunc(d.Problems(), func(f Field) bool { return f.Name == Route })
		case Wait:
			return !d.Has(Waits | Middle)
		}
		return extraOf[column] != 0 && !d.Has(extraOf[column])
	})
}

// WithColumnOf returns a draft whose table has a field's column.
func (d Draft) WithColumnOf(f Field) Draft {
	if f.Row != NoRow {
		d.extras |= extraOf[f.Name]
	}
	return d
}

// With adds an extra. One kind of wait takes over the numbers of another, and a
// wait for all jobs starts as the longest.
func (d Draft) With(e Extra) Draft {
	if e&anyWait != 0 {
		d = d.withoutKindOfWait()
	}
	switch e {
	case Middle:
		d.NameMiddle = terms.UnnamedMiddle
	case SharedWait:
		longest := 0.0
		for i := range d.Jobs {
			longest = max(longest, d.Jobs[i].Wait)
		}
		return d.clearColumns(Wait).Type(Typed{Term(WaitForAll), terms.ExactOrBlank(longest)})
	case Setups, Waits, Dues:
		d.extras |= e
	}
	return d
}

// Without removes an extra, with all that it holds.
func (d Draft) Without(e Extra) Draft {
	switch e {
	case Setups:
		d = d.clearColumns(SetupOnA, SetupOnB)
	case Dues:
		d = d.clearColumns(Due).mapDues(func(string) string { return "" })
	case OtherColumns:
		d = d.mapDetails(func(details *solver.Details) { details.Cells = nil })
		d.Columns = nil
	default:
		d = d.clearColumns(Wait).withoutKindOfWait()
	}
	d.extras, d.Details = d.extras&^e, nilIfEmpty(d.Details)
	return d
}

// withoutKindOfWait leaves the waits only their numbers.
func (d Draft) withoutKindOfWait() Draft {
	d.extras, d.NameMiddle = d.extras&^anyWait, ""
	return d.withoutText(WaitForAll, MiddleName)
}

// clearColumns returns a copy without the times and the typed text of some columns.
func (d Draft) clearColumns(columns ...Name) Draft {
	d = d.clone()
	maps.DeleteFunc(d.typed, func(f Field, _ Entry) bool { return f.Row != NoRow && slices.Contains(columns, f.Name) })
	d.Jobs = slices.Clone(d.Jobs)
	for _, column := range columns {
		if k := slices.Index(timeColumns, column); k >= 0 {
			for i := range d.Jobs {
				*terms.Times(&d.Jobs[i])[k] = 0
			}
		}
	}
	return d
}

func (d Draft) mapDetails(change func(*solver.Details)) Draft {
	d.Details = slices.Clone(d.Details)
	for i := range d.Details {
		change(&d.Details[i])
	}
	return d
}

// mapDues rewrites the due times. Many jobs share one, so each text is rewritten once.
func (d Draft) mapDues(rewrite func(string) string) Draft {
	known := map[string]string{"": ""}
	return d.mapDetails(func(details *solver.Details) {
		text, ok := known[details.Due]
		if !ok {
			text = rewrite(details.Due)
			known[details.Due] = text
		}
		details.Due = text
	})
}

// nilIfEmpty returns nil for details that hold nothing, as a document would.
func nilIfEmpty(all []solver.Details) []solver.Details {
	if slices.ContainsFunc(all, func(d solver.Details) bool { return d.Due != "" || len(d.Cells) > 0 }) {
		return all
	}
	return nil
}
