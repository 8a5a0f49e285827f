package table

import (
	"slices"
	"sort"
	"strings"
	"time"
	"unicode"

	"speedshop/solver/format/internal/route"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// candidates sorts the columns by the evidence that they hold work.
type candidates struct {
	likely   profiles // those with the best evidence, in the order of their machines
	certain  bool     // the first two of them are the machines
	counted  profiles // those that the option Machines counts
	dated    profiles // those and the columns of dates, which a workbook stores as numbers
	possible profiles // all that may hold work
	ids      int      // a column that its values show to number the jobs, or 0
}

func findCandidates(columns profiles) (c candidates) {
	timetable := columns.any(func(p *profile) bool {
		return p.Topic == cell.Start && !strings.ContainsFunc(phrase.Shorten(p.cell(0), 2), unicode.IsLetter) // not "Starts on"
	})
	c.counted = columns.where(func(p *profile) bool {
		// A machine's column without numbers stays in, so that it is refused and not replaced.
		saysMachine := p.machine != "" || p.Index >= 0 && (p.Topic == cell.Machine || p.Words == 0 && p.Index <= 3)
		detail := p.Has(cell.Uncounted) && p.Topic&(cell.NotWork|cell.Setup) != 0 || timetable && p.Topic == cell.Finish
		otherRole := p.Identifies() || p.units || p.Topic&(cell.Route|cell.Total) != 0
		return (p.numeric() || saysMachine && !p.hasValue(isMark)) && !otherRole && !detail
	})
	unsure := c.dropIDs(columns)
	c.possible = withoutTimetable(withoutLongNumbers(c.counted.where(func(p *profile) bool {
		numbersMachines := p.Has(cell.Machine) && p.Has(cell.ID) && p.Index < 0 && !p.Timed && p.machine == ""
		dates := p.dates && p.Has(cell.Date|cell.Delivery)
		return p.Topic&cell.NotWork == 0 && !p.hidden && !dates && !numbersMachines && !isJobsFigure(p, columns) && !isYesOrNoFlag(p)
	})))
	// Setup, transport and a bare "Op" are machines only in a table that has too few others.
	pool := firstWithTwo(c.possible.where(func(p *profile) bool {
		bareStep := p.Has(cell.Step) && p.Words == 1 && p.Index < 0 && !p.Timed && p.machine == ""
		return !p.isSetup() && p.Topic != cell.Transport && !bareStep
	}), c.possible)
	if len(pool) < 2 { // "Total lathe time", or "Shift 1" and "Shift 2"
		pool = columns.where(func(p *profile) bool {
			machineTotal := p.numeric() && p.Topic == cell.Total && p.Name != ""
			return p.among(pool) || !p.hidden && !isJobsFigure(p, columns) && (machineTotal || p.among(numbered(c.counted)))
		})
	}
	// Rates are the work if no times are.
	rates := columns.where(func(p *profile) bool {
		return p.Rate && p.Topic == cell.Detail && p.numeric() && !p.hidden && (p.Name != "" || p.Index >= 0)
	})
	if timed := pool.where(func(p *profile) bool { return p.Timed }); len(pool) < 2 || len(timed) < 2 && len(timed)+len(rates) >= 2 {
		pool, c.possible = columns.within(pool, rates), slices.Concat(c.possible, rates)
	}
	c.counted = firstWithTwo(inMachineOrder(numbered(c.counted)), c.counted.where((*profile).isPlain), c.counted)
	c.dated = columns.where(func(p *profile) bool {
		date, _, _ := strings.Cut(p.cell(0), " ")
		_, err := time.Parse(time.DateOnly, date)
		return p.among(c.counted) || err == nil
	})
	c.likely = strongest(pool)
	c.certain = len(c.likely) <= 2 || isFamily(c.likely)
	if len(c.likely) == 2 {
		a, b := c.likely[0], c.likely[1]
		unsure = append(unsure, pool.except(a, b).where(func(p *profile) bool { return mayBeThird(p, a, b) })...)
		c.likely, c.certain = append(c.likely, unsure...), unsure == nil
	}
	return c
}

// mayBeThird reports whether p may be work too, though a and b show more.
func mayBeThird(p, a, b *profile) bool {
	// A third machine may have a unit that is not understood, or show its times as 1:30.
	unknownUnit := p.Bracketed != "" && p.Topic == 0 && a.Unit+a.Clock != 0
	otherTime := unknownUnit || p.between(a, b) && !p.isPlain()
	// The t of a, t, b may be a transport, and any further symbol a time.
	otherSymbol := p.Symbol || p.between(a, b) && p.isLetter() && !strings.ContainsRune(jobsFigures, p.letter())
	return a.Timed && b.Timed && otherTime || a.isLetter() && b.isLetter() && otherSymbol
}

// jobsFigures are the letters for a job's due date, release date and weight.
const jobsFigures = "drw"

// isJobsFigure recognises d_j, r_j and w_j, unless they continue the alphabet as in c_j, d_j.
func isJobsFigure(p *profile, columns profiles) bool {
	continues := columns.any(func(q *profile) bool { return q.isLetter() && q.Index == p.Index-1 })
	return p.Symbol && strings.ContainsRune(jobsFigures, p.letter()) && !continues
}

// strongest keeps the columns that show themselves to be work, if two do.
func strongest(pool profiles) profiles {
	// Single letters are machines if they run on, as a and b do. r and d are a job's other figures.
	family := firstWithTwo(numbered(pool).where(func(p *profile) bool {
		return !p.isLetter() || pool.any(func(q *profile) bool { return q.isLetter() && max(p.Index-q.Index, q.Index-p.Index) == 1 })
	}), nil)
	others := pool.except(family...)
	timed := others.where(func(p *profile) bool { return p.Timed || p.Rate && p.PerPiece || 2*p.durations > p.numbers })
	plain := others.except(timed...).where((*profile).isPlain)
	clocks := others.except(timed...).except(plain...)
	if family != nil {
		// "Zone 1" and "Zone 2" show less than M1 and M2 do.
		vague := family[0].Name != "" && family[0].Topic != cell.Machine && !family[0].Timed
		if family[0].machine != "" {
			timed = nil
		} else if vague && (len(plain) > 1 || len(plain) == 1 && (plain[0].column > family[0].column || plain[0].Has(cell.Process))) {
			timed = append(timed, plain...)
		}
		return append(inMachineOrder(family), timed...)
	}
	// Beside two times per 1000, a bare "Run" is the number of pieces.
	measured := timed.where(func(p *profile) bool { return p.Unit != 0 || p.Name != "" || p.PerPiece || p.Rate })
	switch {
	case len(measured.where(func(p *profile) bool { return p.Per > 1 || p.PerOther })) >= 2:
		return measured
	case len(timed) >= 2:
		return timed
	case len(timed)+len(clocks) >= 2 && len(plain) < 2:
		return pool.except(plain...)
	case len(clocks) == 1: // beside two columns of plain numbers, 8:00 is a time of day
		return firstWithTwo(pool.except(clocks...), pool)
	}
	return append(pool.except(clocks...), clocks...)
}

// firstWithTwo returns the first list that has two columns or more, or else the last.
func firstWithTwo(lists ...profiles) profiles {
	for _, list := range lists {
		if len(list) >= 2 {
			return list
		}
	}
	return lists[len(lists)-1]
}

// numbered returns the columns that are called machines, or are numbered alike.
func numbered(columns profiles) profiles {
	columns = columns.where(func(p *profile) bool { return !p.isSetup() })
	return columns.where(func(p *profile) bool {
		calledMachine := p.machine != "" || p.Topic == cell.Machine && (p.Index >= 0 || p.Words > 1)
		return calledMachine || p.Index >= 0 && columns.any(func(q *profile) bool { return q != p && q.Index >= 0 && q.Stem == p.Stem })
	})
}

// isFamily recognises M1 to M20, of which the first two are taken without asking.
func isFamily(columns profiles) bool {
	return !columns.any(func(p *profile) bool {
		alike := p.Stem == columns[0].Stem || p.Has(cell.Machine) && columns[0].Has(cell.Machine) && p.machine == ""
		bare := p.Words == 0 || p.machine != "" && p.Stem == ""
		repeated := columns.any(func(q *profile) bool { return q != p && q.Index == p.Index })
		return p.Index < 0 || repeated || !alike || bare && p.Index > len(columns)
	})
}

// inMachineOrder sorts "B, A" and "Machine 2, Machine 1", but not "Machine S,
// Machine P": only labels that count from the start say which comes first.
func inMachineOrder(machines profiles) profiles {
	sorted := slices.Clone(machines)
	sort.SliceStable(sorted, func(i, j int) bool { return sorted[i].Index < sorted[j].Index })
	for i, p := range sorted {
		if first := sorted[0].Index; first < 0 || first > 1 || p.Index != first+i {
			return machines
		}
	}
	return sorted
}

// isYesOrNoFlag recognises a column of 0 and 1 under a heading such as "Any order?".
func isYesOrNoFlag(p *profile) bool {
	asks := (p.Has(cell.Order|cell.First) && p.Unknown == 0 || p.Has(cell.Finished|cell.Status)) && !p.Timed && p.Index < 0
	return p.isQuestion() || asks && p.numbers > 2 && len(p.values) <= 2 && p.series().High <= 2
}

// isMark reports whether a text is a route, or yes or no.
func isMark(text string) bool {
	return route.Is(text) || len(text) > 1 && cell.Is(text, cell.Yes|cell.No)
}

// dropIDs takes a data frame's index and a column of job numbers from the front of
// the counted columns. It returns one that may as well be work in ascending order.
func (c *candidates) dropIDs(all profiles) (unsure profiles) {
	drop := func() { c.ids, c.counted = c.counted[0].column, c.counted[1:] }
	if len(c.counted) >= 2 && !c.counted[0].labelled && c.counted[1].labelled && c.counted[0].series().Distinct {
		drop()
	}
	if len(c.counted) <= 2 {
		return nil
	}
	p, next, third := c.counted[0], c.counted[1], c.counted[2]
	s := p.series()
	identified := all.any(func(q *profile) bool {
		words := !q.numeric() && q.texts > 0
		return q.column < p.column && (q.headsNames() || words && !s.Counts())
	})
	neighbours := p.Index >= 0 && p.Stem == next.Stem && max(p.Index-next.Index, next.Index-p.Index) == 1
	saysWork := p.Topic == cell.Machine || p.Timed || neighbours && (p.Words > 0 || p.Letter)
	beforeFamily := (p.Index < 0 || p.Words == 0 && p.Letter) && next.Index >= 0 && third.Index == next.Index+1
	orderNumbers := s.Low >= 1000 && s.High < 2*s.Low && s.Low > 20*max(next.series().High, 50)
	switch {
	case identified || !s.Distinct || saysWork:
	case next.labelled && (!p.labelled || beforeFamily), orderNumbers, s.Counts(), s.Consecutive && s.Count >= 3, s.Shuffled && s.Count >= 4:
		drop()
	case s.Ascending && s.Count >= 6 && s.Start >= 100:
		drop()
	case s.Ascending && s.Count >= 6 && p.labelled:
		drop()
		return profiles{p}
	}
	return nil
}

// showsIDs reports whether the numbers of a column are shown as 0015, or behind a word as ZL/15/27 is.
func (r *reader) showsIDs(column int) bool {
	shown := r.table.Shown(0, column)
	behindWord := cell.KindOf(shown) == cell.Text && unicode.IsLetter([]rune(shown)[0])
	return cell.KindOf(r.table.Cell(0, column)) == cell.Numeric && (behindWord || len(shown) > 3 && shown[0] == '0' && cell.IsDigits(shown))
}

// withoutLongNumbers drops part numbers, order numbers and dates: long whole
// numbers of equal length, beside shorter ones.
func withoutLongNumbers(columns profiles) profiles {
	const long, surelyLong = 5, 6 // digits
	digits := func(p *profile) int {
		uneven := p.hasValue(func(v string) bool { return !cell.IsDigits(v) || len(v) != len(p.values[0]) })
		if saysWork := p.Timed || p.Index >= 0 || p.machine != ""; saysWork || p.numbers < 2 || uneven {
			return 0
		}
		if p.values[0][0] == '0' && len(p.values[0]) > 2 { // 0042
			return long
		}
		return len(p.values[0])
	}
	short := columns.where(func(p *profile) bool { return digits(p) < long })
	if len(short) == 1 && short[0].series().High < 1000 {
		return columns.where(func(p *profile) bool { return digits(p) < surelyLong })
	}
	// Four digits are long beside work that is far smaller.
	small := short.where(func(p *profile) bool { return digits(p) < long-1 })
	if !small.any(func(p *profile) bool { return p.series().High >= 100 }) {
		return firstWithTwo(small, short, columns)
	}
	return firstWithTwo(short, columns)
}

// withoutTimetable drops the neighbouring columns whose values show that they
// are a start and an end, if two others remain.
func withoutTimetable(columns profiles) profiles {
	rest := columns
	for i := 0; i+1 < len(columns); i++ {
		if start, end := columns[i], columns[i+1]; isStartAndEnd(start, end, columns.except(start, end)) {
			rest, i = rest.except(start, end), i+1
		}
	}
	return firstWithTwo(rest, columns)
}

// isStartAndEnd recognises times of day of which the second is later, and
// numbers that count from 0 and differ by the work in another column.
func isStartAndEnd(start, end *profile, others profiles) bool {
	const morning = 5 * cell.Hour
	if start.isPlain() != end.isPlain() || start.Index >= 0 && start.Stem == end.Stem {
		return false
	}
	rows, daytime, fromZero := 0, true, false
	differs := make([]bool, len(others)+1) // from the work in each other column, and in all together
	for row := 0; row < start.sampled() && (daytime || slices.Contains(differs, false)); row++ {
		from, errFrom := cell.ScanAmount(start.cell(row))
		to, errTo := cell.ScanAmount(end.cell(row))
		if errFrom != nil || errTo != nil {
			continue
		}
		rows, fromZero = rows+1, fromZero || from.Value == 0
		daytime = daytime && from.Clock && from.Seconds() >= float64(morning) && to.Seconds() <= float64(cell.Day) && to.Value >= from.Value
		length, sum := to.Value-from.Value, 0.0
		for i, other := range others {
			work, _ := cell.ScanAmount(other.cell(row))
			sum, differs[i] = sum+work.Value, differs[i] || work.Value != length
		}
		differs[len(others)] = differs[len(others)] || sum != length
	}
	plainWork := len(others.where((*profile).isPlain)) >= 2
	spanWork := slices.Contains(differs, false) && (fromZero && rows > 2 || !start.isPlain())
	return rows > 1 && (daytime && plainWork || spanWork)
}
