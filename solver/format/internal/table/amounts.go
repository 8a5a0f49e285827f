package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
)

const minWork, maxWork = 1e-9, 1e15

// amountReader reads the cells of work. They share one decimal mark, and are
// converted to one unit.
type amountReader struct {
	*reader
	terms [account.Parts][]term // that sum to each time of a job
	unit  cell.Unit             // of the table: the smallest that it uses
	// workUnit is a day, if the work was in days and the instance is not.
	workUnit cell.Unit
	colons   int    // in its first duration with colons
	example  string // how the first cell with a unit of its own was read

	mark            byte // the decimal mark, or 0 if the table does not show it
	searched, mixed bool
	ambiguous       account.Tally
}

// term is a column of work.
type term struct {
	*profile
	unit   cell.Unit // of its plain numbers, if known
	clock  cell.Unit // the last part of 1:30, if its heading says
	unitAt int       // a column that gives each row's unit, or 0
}

// work returns one of a row's times, before any quantity. A blank or a dash is none.
func (a *amountReader) work(job int, part account.Part) (sum float64, err error) {
	for _, t := range a.terms[part] {
		amount, err := a.amount(job, t.column)
		if err != nil {
			return 0, err
		}
		if amount.Value != 0 && a.unit+amount.Unit+t.clock != 0 && !a.measures[part].rate {
			if amount.Value, err = a.convert(job, t, amount); err != nil {
				return 0, err
			}
		}
		if amount.Value < 0 || amount.Value > maxWork || amount.Value < minWork && amount.Value != 0 {
			return 0, a.errorAt(job, t.column, "work must be 0 or from 1e-9 to 1e15")
		}
		if sum == 0 {
			sum = amount.Value
		} else {
			sum = withoutNoise(sum + amount.Value)
		}
	}
	return sum, nil
}

// withoutNoise drops the rounding error by which 120 times 0.53 would not be 63.6.
func withoutNoise(x float64) float64 {
	if short := math.Round(x*1e6) / 1e6; math.Abs(short-x) <= 5e-16*x {
		return short
	}
	return x
}

// amount reads a cell, and settles 1,234 and 1.234 by the mark that the other cells use.
func (a *amountReader) amount(job, column int) (cell.Amount, error) {
	text := a.table.Cell(job, column)
	amount, err := cell.ScanAmount(text)
	switch {
	case err == nil && !amount.Ambiguous:
		return amount, nil
	case cell.Trim(text) == "" || cell.IsDash(text):
		return cell.Amount{}, nil
	case err != nil:
		return amount, a.errorAt(job, column, err.Error())
	case a.mark == 0 && !a.searched:
		a.findMark()
	}
	a.ambiguous.Add(job, column)
	if a.mark == 0 && (amount.Mark == ',' || a.mixed) {
		return amount, a.errorAt(job, column, "it may mean "+amount.Spellings()+", so choose the decimal mark")
	}
	if a.mark == cell.OtherMark(amount.Mark) {
		amount.Value = amount.Thousands
	}
	return amount, nil
}

func (a *amountReader) findMark() {
	a.searched = true
	rows := a.table.Rows
	if a.table.HasNoCommas() { // then a million more like 48.213 would show nothing new
		rows = min(rows, layout.SampleSize)
	}
	for _, t := range slices.Concat(a.terms[:]...) {
		for job := range rows {
			amount, _ := cell.ScanAmount(t.cell(job))
			if amount.Mark == 0 || amount.Ambiguous {
				continue
			}
			if a.mark == cell.OtherMark(amount.Mark) {
				a.mark, a.mixed = 0, true
				return
			}
			a.mark = amount.Mark
		}
	}
}

// remarkMark says how 1,234 or 1.234 was read, and asks if nothing showed it.
func (a *amountReader) remarkMark() {
	t := a.ambiguous
	if t.Count == 0 || a.Options.Decimal != 0 || a.exported && a.mark == 0 && !a.mixed { // an export groups no thousands
		return
	}
	text, place := a.table.Cell(t.Row, t.Column), a.table.Place(t.Row, t.Column)
	written, _ := cell.ScanAmount(text)
	// A point among other decimal points surprises nobody.
	if read, err := a.amount(t.Row, t.Column); err == nil && (a.mark != '.' || written.Mark != '.') {
		a.Remark("Read %s in %s as %g. Choose the decimal mark if that is wrong.", cell.Quote(text), place, read.Value)
	}
	if a.mark == 0 && (a.mixed || written.Mark != a.table.Decimal()) {
		names := map[byte]string{'.': "point", ',': "comma"}
		a.Ask(fmt.Sprintf("The number %s in %s may mean %s.", cell.Quote(text), place, written.Spellings()),
			account.Choice(fmt.Sprintf("%.3f", written.Value), "decimal", names[written.Mark]),
			account.Choice(fmt.Sprintf("%.0f", written.Thousands), "decimal", names[cell.OtherMark(written.Mark)]))
	}
}

// newAmountReader finds the unit of each column of times, and that of the table:
// the smallest that the work on A and B uses.
func (r *reader) newAmountReader() *amountReader {
	a := &amountReader{reader: r, mark: r.Options.Decimal}
	var stated *profile // the first column with a unit
	var borrowed cell.Unit
	for part, columns := range r.partColumns() {
		for _, p := range columns {
			t := term{p, cmp.Or(r.Options.Units[part], p.Unit), p.Clock, r.unitsColumn(p)}
			if p.Format != "" && t.unit == cell.Second {
				t.clock = cell.Second
			}
			if t.unit != 0 && stated == nil {
				stated, borrowed = p, cmp.Or(p.Unit, t.unit)
			}
			a.terms[part] = append(a.terms[part], t)
		}
	}
	for _, t := range slices.Concat(a.terms[:2]...) {
		a.useUnit(t.unit)
		t.unit = cmp.Or(t.unit, borrowed)
		// What follows a total is no job, and says nothing of their units.
		for job := 0; job < t.sampled() && (job == 0 || !cell.MentionsSummary(r.table.Cell(job, r.Chosen.Name))); job++ {
			if amount, _ := cell.ScanAmount(t.cell(job)); amount.Value != 0 {
				a.useUnit(t.unitOf(job, amount))
			}
		}
	}
	if a.unit == cell.Day && r.day != cell.Day { // a day of an instance has 24 hours
		a.unit, a.workUnit = cell.Hour, cell.Day
	}
	// A column that states no unit has that of the first that does.
	for part, terms := range a.terms {
		for i, t := range terms {
			if t.unit == 0 && stated != nil && t.clock == 0 {
				terms[i].unit = borrowed
				r.remarkBorrowedUnit(terms[i], part, stated)
			}
		}
	}
	const s, m, h = cell.Second, cell.Minute, cell.Hour
	switch {
	case stated != nil:
	case r.a.Clock == m && r.b.Clock == m && r.a.Format != r.b.Format:
		r.askUnknownUnits([][2]cell.Unit{{m, m}, {s, m}, {m, s}})
	case a.unit == 0 && mayBeTwoUnits(r.a, r.b):
		r.askUnknownUnits([][2]cell.Unit{{m, m}, {m, h}, {h, m}, {s, m}, {m, s}, {h, h}})
	}
	return a
}

func (a *amountReader) useUnit(unit cell.Unit) {
	if unit != 0 && (a.unit == 0 || unit < a.unit) {
		a.unit = unit
	}
}

// unitsColumn returns the nearest column of units to the right of p, or else to its left.
func (r *reader) unitsColumn(p *profile) (column int) {
	for _, q := range r.profiles {
		if q.units && q.machine == p.machine && column < p.column {
			column = q.column
		}
	}
	return column
}

// remarkBorrowedUnit asks if the heading has unknown text where the other has its unit.
func (r *reader) remarkBorrowedUnit(t term, part int, lender *profile) {
	if t.durations+t.clocks > 0 || t.unitAt != 0 {
		return
	}
	r.Remark("%s states no unit: took it for %s too.", t.profile, t.unit.Name())
	if t.Bracketed == "" && (t.Tail == "" || lender.Unit == 0 || t.isSetup()) {
		return
	}
	givenA, givenB := r.Options.Units[account.WorkA].Symbol(), r.Options.Units[account.WorkB].Symbol()
	flag := [account.Parts]string{"%s," + givenB, givenA + ",%s", "setup=%s", "setup=%s", "wait=%s"}[part]
	var answers []account.Answer
	for i, unit := range [...]cell.Unit{t.unit, cell.Second, cell.Minute, cell.Hour, cell.Day} {
		if unit.Symbol() != "" && (i == 0 || unit != t.unit) {
			answers = append(answers, account.Choice("In "+unit.Name(), "work-units", fmt.Sprintf(flag, unit.Symbol())))
		}
	}
	r.Ask("The unit of "+t.String()+" is not known, and the other work is in "+t.unit.Name()+".", answers...)
}

// mayBeTwoUnits reports whether A and B have different unknown words where a unit
// would stand. In brackets, two capitalised words are more likely the makes of the
// machines. Without brackets most such words end a name, as in "Paint booth", so
// their look must speak for a unit, or work that differs tenfold.
func mayBeTwoUnits(p, q *profile) bool {
	isName := func(note string) bool {
		return note != strings.ToLower(note) && utf8.RuneCountInString(note) > 3 && !cell.StartsLikeUnit(note)
	}
	switch a, b := cmp.Or(p.Bracketed, p.Tail), cmp.Or(q.Bracketed, q.Tail); {
	case a == "" || b == "" || strings.EqualFold(a, b):
		return false
	case p.Bracketed != "" && q.Bracketed != "":
		return !isName(a) || !isName(b)
	}
	return p.TailLikeUnit || q.TailLikeUnit || max(p.sum, q.sum) >= 10*min(p.sum, q.sum)
}

func (r *reader) askUnknownUnits(choices [][2]cell.Unit) {
	var answers []account.Answer
	for _, units := range choices {
		answers = append(answers, account.Choice("In "+units[0].Name()+" and "+units[1].Name(), "work-units", units[0].Symbol()+","+units[1].Symbol()))
	}
	r.Ask("The units of "+profiles{r.a, r.b}.String()+" are not known, and may differ.", answers...)
}

// unitOf returns the unit of a cell: its own, or that of its row or its column.
func (t term) unitOf(job int, amount cell.Amount) cell.Unit {
	switch {
	case amount.Colons == 1 && cmp.Or(t.clock, t.unit) == cell.Second:
		return cell.Second
	case amount.Unit == 0 && t.unitAt != 0:
		return cmp.Or(cell.ParseUnit(t.table.Cell(job, t.unitAt)), t.unit)
	}
	return cmp.Or(amount.Unit, t.unit)
}

// convert returns an amount in the unit of the table.
func (a *amountReader) convert(job int, t term, amount cell.Amount) (float64, error) {
	unit := t.unitOf(job, amount)
	// Beside 1:02:03, nothing shows whether 1:30 has hours or seconds.
	if t.clock == 0 {
		a.colons = cmp.Or(a.colons, amount.Colons)
	}
	if unit == 0 && t.clock != 0 {
		return 0, a.errorAt(job, t.column, "its heading says that it has two parts, so write it as 1:30 or choose its unit")
	} else if unit == 0 || a.unit == 0 || t.clock == 0 && amount.Colons != 0 && amount.Colons != a.colons {
		return 0, a.errorAt(job, t.column, "its unit differs from that of the other work, so write all durations alike or give the unit in the header")
	}
	value := a.inUnit(t.profile, amount, unit, a.unit)
	if amount.Unit != 0 && a.example == "" {
		name := a.unit.Name()
		if amount.Colons == 1 && a.unit == cell.Minute && (t.clock == 0 || t.Format != "") {
			name += " (seconds, if they are m:ss)"
		}
		a.example = fmt.Sprintf("%s: %s is %g", name, cell.Quote(t.cell(job)), value)
	}
	return value, nil
}

// remarkUnit gives the instance its unit, and says what was converted.
func (a *amountReader) remarkUnit() {
	if a.unit == 0 {
		return
	}
	var converted profiles
	for _, t := range slices.Concat(a.terms[:]...) {
		if t.Timed && t.Unit != 0 || t.unitAt != 0 || a.example != "" || a.Options.Units != [account.Parts]cell.Unit{} {
			a.Instance.Unit = solver.TimeUnit(a.unit.Symbol())
		}
		if (t.unit != a.unit || t.unitAt != 0) && t.durations+t.clocks < t.numbers {
			converted = append(converted, t.profile)
		}
	}
	a.remarkColumns(converted, "Converted %s to "+a.unit.Name()+".")
	if a.example != "" {
		a.Remark("Read the durations in %s.", a.example)
	}
}

// inUnit converts an amount from a column, and notes whether the length of a day counted.
func (r *reader) inUnit(p *profile, amount cell.Amount, unit, target cell.Unit) float64 {
	days := amount.Days
	if unit == cell.Day {
		days = amount.Value
	}
	p.inDays = p.inDays || days != 0
	if unit == target && (days == 0 || r.day == cell.Day) {
		return amount.Value
	}
	rest := amount.Value - cell.Day.In(cmp.Or(unit, cell.Day), days)
	return withoutNoise(unit.In(target, rest) + r.day.In(target, days))
}

// askDayLength says what a day counted for, and asks if the plan works only part of one.
func (r *reader) askDayLength() {
	columns := r.profiles.where(func(p *profile) bool { return p.inDays })
	if columns == nil {
		return
	}
	r.DayLength = r.day
	if r.day == cell.Day {
		return
	}
	length := fmt.Sprintf("%gmin", r.day.In(cell.Minute, 1))
	if math.Mod(float64(r.day), float64(cell.Hour)/4) == 0 {
		length = fmt.Sprintf("%gh", r.day.In(cell.Hour, 1))
	}
	r.Remark("Counted a day as %s of working time.", length)
	if r.Options.DayLength == 0 {
		r.Ask("A day in "+columns.String()+" may be a working day, or 24 hours of work.",
			account.Choice("A working day of "+length, "day-length", length), account.Choice("24 working hours", "day-length", "24h"))
	}
}
