package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

func (r *reader) saysDue(p *profile) bool { return p.Topic == cell.Due || r.isSymbol(p, 'd') }

// chooseDue takes the column whose heading says due. Once the plan has a date, it also takes
// dates under a heading such as "Promised", and asks about all others.
func (r *reader) chooseDue() {
	var due, promised, unknown, unlikely profiles
	for _, p := range r.left() {
		ofOrder := p.Has(cell.Job) && cell.Only(p.source.Heading, cell.Job|cell.Date) && !p.Has(cell.Delivery)
		bygone := p.Has(cell.Past) || p.Topic&(cell.Release|cell.Start) != 0 || p.Has(cell.Finished) && !p.Has(cell.Delivery|cell.Due)
		switch {
		case r.Chosen.Due != 0 || p.source.Varies || ofOrder || bygone:
		case r.saysDue(p) && p.readsAsDue():
			due = append(due, p)
		case !p.dates || !r.Options.HasDate:
		case !p.plainlyDates || !p.readsAsDue():
			unlikely = append(unlikely, p)
		case p.Has(cell.Delivery) && cell.Only(p.source.Heading, cell.Delivery|cell.Date|cell.Job):
			promised = append(promised, p)
		default:
			unknown = append(unknown, p)
		}
	}
	// An order is placed before it is due.
	sort.SliceStable(unknown, func(i, j int) bool { return unknown[i].latestDate() > unknown[j].latestDate() })
	columns, sure := slices.Concat(unknown, unlikely), false
	if due != nil {
		columns, sure = due, len(due) == 1 || !r.Options.HasStart
	} else if promised != nil {
		columns, sure = promised, len(promised) == 1
	}
	r.Chosen.Due = cmp.Or(r.Chosen.Due, due.first(), promised.first(), unknown.first())
	if sure {
		return
	}
	var answers []account.Answer
	for _, p := range columns[:min(len(columns), account.MaxAnswers-1)] {
		answers = append(answers, r.answer("Due dates from "+p.shortName(), roles{Due: p.column}))
	}
	sentence := "The table does not show whether the jobs are due at the dates in " + columns.String() + "."
	if unread := columns.where(func(p *profile) bool { return !p.readsAsDue() }); unread != nil {
		sentence += " Most values in " + unread.String() + " cannot be read: write them as 2027-01-11."
	}
	r.Ask(sentence, account.FirstIf(r.Chosen.Due == 0, len(answers), append(answers, r.answer("No due dates", roles{Due: none}))...)...)
}

// readsAsDue reports whether most values of a column can be due times.
func (p *profile) readsAsDue() bool {
	// A plain number under other words may be a week, a weight, or days of delay.
	if p.isPlain() && p.numeric() && !p.dates && p.Unit == 0 && (p.Has(cell.Period) || p.Unknown > 0 || p.Bracketed != "") {
		return false
	}
	unread := 0
	for _, text := range p.values {
		if !typed.IsDate(text) && typed.CheckTime(text) != nil && cell.KindOf(text) != cell.Numeric {
			unread++
		}
	}
	return 2*unread <= len(p.values) && p.values != nil
}

// dueReader reads the column of due times.
type dueReader struct {
	*amountReader
	p       *profile
	order   typed.DateOrder
	numbers string    // a value of the option DueUnit, or nothing
	dueUnit cell.Unit // of plain numbers, if known
	allWork float64   // of all jobs
}

// dueText returns a cell as an instance holds a due time, or nothing if it is none.
func (r *dueReader) dueText(text string) string {
	if r.exported && typed.CheckTime(text) == nil {
		return text
	}
	amount, err := cell.ScanAmount(text)
	number := err == nil && amount.Unit == 0
	if amount.Ambiguous && cmp.Or(r.mark, '.') != amount.Mark {
		amount.Value = amount.Thousands
	}
	switch date, serial := typed.TableDate(text, r.order), serialDate(amount, r.dueUnit, r.allWork); {
	case strings.HasPrefix(date, "1900-01-01"): // what databases write for no date
		return ""
	case date != "" && (!number || r.dueUnit == 0):
		text = date
	case amount.Days != 0:
		text = r.dueAfter(amount, amount.Unit)
	case !number:
	case r.numbers == "clock":
		text = asTimeOfDay(amount.Value)
	case r.numbers == "date":
		text = asDayAndMonth(amount.Value)
	case r.numbers == "" && serial != "":
		text = serial
	case r.numbers == "" && r.p.dates: // a number among dates is no time from the start
		return ""
	default:
		text = r.dueAfter(amount, cmp.Or(r.dueUnit, r.workUnit))
	}
	if len(text) > maxText || typed.CheckTime(text) != nil {
		return ""
	}
	return text
}

// dueAfter spells a time from the start: as a number of the table's unit, or with its own if the table has none.
func (r *dueReader) dueAfter(amount cell.Amount, unit cell.Unit) string {
	target, suffix := cell.Unit(r.Instance.Unit.Seconds()), ""
	if target == 0 && (r.Options.HasUnit || amount.Unit != 0) {
		target = min(unit, cell.Hour)
		suffix = target.Symbol()
	}
	if unit != 0 && target != 0 {
		amount.Value = r.inUnit(r.p, amount, unit, target)
	}
	return strconv.FormatFloat(amount.Value, 'f', -1, 64) + suffix
}

// hundredths splits 9.3 into 9 and 30, and reports whether there are no further decimals.
func hundredths(x float64) (whole, fraction int, ok bool) {
	n := math.Round(100 * x)
	return int(n) / 100, int(n) % 100, x >= 0 && x < 100 && math.Abs(100*x-n) < 1e-9
}

// asTimeOfDay reads 9.30 and 930, or returns nothing.
func asTimeOfDay(x float64) string {
	if x >= 100 {
		x /= 100
	}
	if hours, minutes, ok := hundredths(x); ok && minutes < 60 && x <= 24 {
		return fmt.Sprintf("%02d:%02d", hours, minutes)
	}
	return ""
}

// asDayAndMonth reads 15.02, or returns nothing.
func asDayAndMonth(x float64) string {
	if day, month, ok := hundredths(x); ok {
		return typed.TableDate(fmt.Sprintf("%d.%d.", day, month), typed.DayFirst)
	}
	return ""
}

// dueNumbers says what plain numbers mean. Beside a start it asks if they look like times of
// day or dates, if they are so small that no job could meet its own, or if all lie far beyond the work.
func (r *dueReader) dueNumbers(rows []int32) string {
	p := r.p
	if r.Options.DueUnit != "" || !r.Options.HasStart || p.Unit != 0 || p.dates || !p.numeric() || r.exported {
		return r.Options.DueUnit
	}
	clocks, dates, fourDigits, tooEarly, tooLate := true, true, true, true, true // all of them
	spelled, example := false, ""
	for i, row := range rows[:min(len(rows), layout.SampleSize)] {
		text := r.table.Shown(int(row), p.column)
		x, err := cell.ParseNumber(p.cell(int(row)))
		if err != nil {
			continue
		}
		_, likeClock := typed.MayBeTimeOfDay(text)
		example = cmp.Or(example, text)
		clocks = clocks && asTimeOfDay(x) != ""
		fourDigits = fourDigits && likeClock && cell.IsDigits(text)
		spelled = spelled || likeClock && (text[0] == '0' || !cell.IsDigits(text))
		tooEarly = tooEarly && x < r.Instance.Jobs[i].A+r.Instance.Jobs[i].B
		tooLate = tooLate && x > max(100*r.allWork, 1e6)
		dates = dates && (asDayAndMonth(x) != "" || x > 2*r.allWork && serialDate(cell.Amount{Value: x}, 0, r.allWork) == "" && typed.IsDate(withSlashes(text)))
	}
	var answers []account.Answer
	offer := func(fair bool, label, unit string) {
		if fair {
			answers = append(answers, account.Choice(label, "due-unit", unit))
		}
	}
	offer(dates, "Dates", "date")
	offer(clocks && spelled, "Times of day", "clock")
	offer(true, "In the unit of the work", "work")
	offer(tooEarly, "Days from the start", "d")
	offer(tooEarly, "Hours from the start", "h")
	offer(clocks && !spelled && (tooEarly || fourDigits), "Times of day", "clock")
	if example == "" || len(answers) == 1 && !tooLate {
		return ""
	}
	r.Ask("The table does not show what numbers such as "+cell.Bare(example)+" in "+p.String()+" mean.", append(answers, r.answer("No due times", roles{Due: none}))...)
	return answers[0].Flags[0].Value
}

// readDueTimes fills in the due times of the jobs in these rows, and reports whether there is one.
func (a *amountReader) readDueTimes(rows []int32, details []solver.Details) (found bool) {
	r, known := dueReader{amountReader: a, p: a.profiles[a.Chosen.Due-1]}, map[string]string{}
	for _, job := range r.Instance.Jobs {
		r.allWork += job.A + job.B + job.SetupA + job.SetupB + job.Wait
	}
	r.numbers, r.dueUnit = r.dueNumbers(rows), r.p.Unit
	if r.numbers != "" {
		r.dueUnit = cell.ParseUnit(r.numbers)
	}
	r.order = r.dateOrder(rows)
	var unread account.Tally
	for i, row := range rows {
		text := r.text(int(row))
		due, ok := known[text]
		if !ok {
			due = r.dueText(text)
			if len(known) < maxRemembered {
				known[text] = due
			}
		}
		details[i].Due, found = due, found || due != ""
		if due == "" && text != "" && !cell.IsDash(text) {
			unread.Add(int(row), 0)
		}
	}
	if first, err := cell.ScanAmount(r.text(int(rows[0]))); err == nil && r.numbers == "" && serialDate(first, r.dueUnit, r.allWork) != "" && !r.exported {
		r.Remark("Read the due time %g as a spreadsheet's count of days: %s.", first.Value, details[0].Due)
	}
	if t := unread; t.Count > 0 {
		what := cell.Quote(r.text(t.Row)) + " in " + r.table.JobPlace(t.Row) + account.AndMore(t.Count)
		r.Remark("Could not read the due time %s.", what)
		r.leaveOut("the due time " + what)
	}
	return found
}

// text takes a workbook's time of day as it is shown, and a number with all its digits.
func (r *dueReader) text(row int) string {
	if shown := r.table.Shown(row, r.p.column); strings.Contains(shown, ":") || r.exported {
		return cell.Unguard(shown)
	}
	text := r.p.cell(row)
	if r.numbers == "date" {
		return withSlashes(text)
	}
	return text
}

// withSlashes spells 150227 and 15022027 as dates, also if a spreadsheet has dropped a leading zero.
func withSlashes(text string) string {
	if !cell.IsDigits(text) || len(text) < len("10227") || len(text) > len("15022027") || typed.IsDate(text) {
		return text
	}
	text = strings.Repeat("0", len(text)%2) + text
	return text[:2] + "/" + text[2:4] + "/" + text[4:]
}

// maxRemembered bounds the different texts of a column that are kept to spare parsing them again.
const maxRemembered = 1 << 16
