package table

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"
	"unicode"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

func hasYear(date string) bool { return strings.IndexByte(date, '-') == len("2027") }

// firstSerial is 1 January 2000 as a spreadsheet counts days.
const firstSerial = 36526

// serialDate returns a date that has lost its format, or nothing: as a time from the
// start, its number would lie far beyond the end of all work.
func serialDate(amount cell.Amount, unit cell.Unit, allWork float64) string {
	if x := amount.Value; x < firstSerial || x >= 2*firstSerial || unit+amount.Unit != 0 || x <= 2*allWork {
		return ""
	}
	minutes := int(math.Round(cell.Day.In(cell.Minute, amount.Value-firstSerial)))
	return typed.TableDate(time.Date(2000, time.January, 1, 0, minutes, 0, 0, time.UTC).Format(time.DateTime), typed.DayFirst)
}

// holdsDates goes by the values of a column, and only for doubtful ones by its heading. They are
// plainly dates if one can be nothing else, or if the heading or the year vouches for each.
func (p *profile) holdsDates() (holds, plainly bool) {
	saysDate, unknown := p.Has(cell.Date|cell.Delivery), p.labelled && p.Topic == 0 && p.column > 1
	dates, strays := 0, 0
	for _, text := range p.values {
		amount, err := cell.ScanAmount(text)
		_, denominator, _ := strings.Cut(text, "/")
		words, serial, isDate := cell.Words(text), serialDate(amount, p.Unit, 0), typed.IsDate(text)
		inches := slices.Contains([]string{"2", "4", "8", "16", "32"}, denominator) && p.Topic != cell.Due
		beginsWithWord := words != nil && len(words[0]) >= len("Mon") && unicode.IsLetter(rune(words[0][0]))
		weekday := beginsWithWord && !isDate && typed.CheckTime(text) == nil
		recent := func(order typed.DateOrder) bool { return typed.IsRecent(typed.TableDate(text, order)) }
		switch {
		case err != nil && (weekday || looksLikeDate(words)), isDate && slices.ContainsFunc(dateOrders[:], recent):
			dates, plainly = dates+1, true
		case isDate && saysDate, typed.IsRecent(serial) && !p.Timed && (saysDate || unknown):
			dates++
		case isDate && !inches, serial != "" && !p.Timed && saysDate:
			dates, strays = dates+1, strays+1
		case strings.ContainsFunc(text, unicode.IsDigit):
			strays++
		}
	}
	return dates > 0 && (saysDate || 2*dates >= len(p.values)) && p.machine == "" && !p.Has(cell.ID), plainly || strays == 0
}

// looksLikeDate recognises a date even if it cannot be read, such as one in another language, by a day two words from a year.
func looksLikeDate(words []string) bool {
	isDay := func(i int) bool { return i >= 0 && i < len(words) && len(words[i]) <= 2 && cell.IsDigits(words[i]) }
	year := slices.IndexFunc(words, func(word string) bool { return len(word) == 4 && strings.HasPrefix(word, "20") && cell.IsDigits(word) })
	return year >= 0 && (isDay(year-2) || isDay(year+2))
}

func (p *profile) latestDate() (latest string) {
	for _, text := range p.values {
		latest = max(latest, cmp.Or(typed.TableDate(text, typed.EitherFirst), typed.TableDate(text, typed.DayFirst)))
	}
	return latest
}

var dateOrders = [...]typed.DateOrder{typed.DayFirst, typed.MonthFirst, typed.YearFirst}

// dateReading is what one order makes of the dates of a column.
type dateReading struct {
	order       typed.DateOrder
	fails       bool   // on a date that another order reads
	fitted      int    // dates before that
	first, last string // of those with a year
}

func (d *dateReading) add(date string) {
	d.fails = d.fails || date == ""
	if !d.fails {
		d.fitted++
	}
	if hasYear(date) {
		date = date[:len(time.DateOnly)]
		d.first, d.last = min(cmp.Or(d.first, date), date), max(d.last, date)
	}
}

func (d dateReading) span() time.Duration {
	first, _ := time.Parse(time.DateOnly, d.first)
	last, _ := time.Parse(time.DateOnly, d.last)
	return last.Sub(first)
}

// isScatteredBeside recognises days that were taken for years: the due dates of one table lie close together.
func (d dateReading) isScatteredBeside(other dateReading) bool {
	return d.span() >= 365*24*time.Hour && d.span() > 2*other.span()
}

// likelyOrders returns those of the dateOrders that the dates leave open, the likeliest first.
func likelyOrders(all [3]dateReading) []dateReading {
	year := all[2]
	others := slices.DeleteFunc(slices.Clone(all[:2]), func(d dateReading) bool { return d.fails })
	switch {
	case len(others) == 0 && !year.fails:
		return []dateReading{year}
	case len(others) == 0: // the dates contradict each other, and the first has the say
		if all[1].fitted > all[0].fitted {
			return []dateReading{all[1], all[0]}
		}
		return []dateReading{all[0], all[1]}
	case year.fails || !typed.IsRecent(year.last) || year.isScatteredBeside(others[0]):
		return others
	case others[0].isScatteredBeside(year):
		return []dateReading{year}
	case !typed.IsRecent(others[0].last):
		return slices.Insert(others, 0, year)
	}
	return append(others, year)
}

// dateOrder lets the dates of the column of due times settle each other, and asks if they do not.
func (r *dueReader) dateOrder(rows []int32) typed.DateOrder {
	if r.Options.Dates != typed.EitherFirst {
		return r.Options.Dates
	}
	readings := [3]dateReading{{order: typed.DayFirst}, {order: typed.MonthFirst}, {order: typed.YearFirst}}
	var firstRows []int // of each text that depends on the order
	seen := map[string]bool{}
	for _, row := range rows {
		text := r.text(int(row))
		settled := len(seen) > layout.SampleSize && (readings[0].fails || readings[1].fails || !strings.ContainsAny(text, "/-"))
		if seen[text] || hasYear(text) || settled || len(seen) == maxRemembered {
			continue
		}
		seen[text] = true
		asDay, asMonth, asYear := typed.TableDate(text, typed.DayFirst), typed.TableDate(text, typed.MonthFirst), typed.TableDate(text, typed.YearFirst)
		if asDay != asMonth || asYear != asMonth && asYear != "" {
			firstRows = append(firstRows, int(row))
		}
		if asDay+asMonth+asYear != "" {
			readings[0].add(asDay)
			readings[1].add(asMonth)
			readings[2].add(asYear)
		}
	}
	likely := likelyOrders(readings)
	for _, row := range firstRows {
		if r.askDateOrder(r.text(row), row, likely) {
			break
		}
	}
	r.askMonths(likely[0].order)
	return likely[0].order
}

var firstParts = [...]string{typed.DayFirst: "Day", typed.MonthFirst: "Month", typed.YearFirst: "Year"}

func orderAnswer(label string, order typed.DateOrder) account.Answer {
	return account.Choice(label, "dates", strings.ToLower(firstParts[order])+"-first")
}

// askDateOrder reports whether a date has several readings, and then asks.
func (r *reader) askDateOrder(text string, row int, readings []dateReading) bool {
	var answers []account.Answer
	var parts, dates []string
	for _, d := range readings {
		if date := typed.TableDate(text, d.order); date != "" && !slices.Contains(dates, date) {
			answers = append(answers, orderAnswer(firstParts[d.order]+" first: "+date, d.order))
			parts, dates = append(parts, "the "+strings.ToLower(firstParts[d.order])), append(dates, date)
		}
	}
	r.Ask("The due date "+cell.Quote(text)+" in "+r.table.Place(row, r.Chosen.Due)+" may have "+strings.Join(parts, " or ")+" first.", answers...)
	return len(answers) > 1
}

// askMonths asks if all dates without a year may be a month and its year, as 07/27
// and Feb-27 may. 07/26 and 07/27 alone are rather two days than two Julys.
func (r *dueReader) askMonths(order typed.DateOrder) {
	var texts, months []string
	for _, text := range r.p.values {
		date, words := typed.TableDate(text, order), cell.Words(text)
		if date == "" || hasYear(date) {
			continue
		}
		if len(words) != 2 || len(words[1]) != 2 || !typed.IsRecent("20"+words[1]+"-01-01") {
			return
		}
		texts, months = append(texts, text), append(months, words[0])
	}
	if !r.exported && (len(texts) == 1 || len(slices.Compact(months)) > 1) {
		r.Ask("The due date "+cell.Quote(texts[0])+" in "+r.p.String()+" may be a day, or a month or a week with its year. For those, write whole dates such as 2027-07-31.",
			orderAnswer("A day: "+typed.TableDate(texts[0], order), order), r.answer("No due dates", roles{Due: none}))
	}
}
