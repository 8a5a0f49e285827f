package table

import (
	"cmp"
	"slices"
	"strings"

	"speedshop/solver/format/internal/layout"
	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// profile is a column, with what its heading and its first rows show.
type profile struct {
	cell.Label
	table            *layout.Table
	column           int // from 1
	source           layout.Column
	machine          string // that the layout gave it
	labelled, hidden bool
	guessedSetup     bool     // only its heading's likeness to another makes it a setup
	units            bool     // its cells are units of time
	dates            bool     // most of its values are
	plainlyDates     bool     // and not sizes, prices or versions that only look so
	values           []string // its different texts, up to a few
	numbers, texts   int      // counts of cells
	durations        int      // numbers with a unit
	clocks           int      // durations that may be times of day
	sum              float64  // of the numbers
	noRoutes         []string // the values that cannot be read as routes
	sequences        int      // values that, as routes, say more than one machine's name
	inDays           bool     // a time that was read from it depends on the length of a day
}

func (r *reader) profileOf(column int) *profile {
	c := r.table.Columns[column-1]
	p := &profile{table: r.table, column: column, source: c, machine: c.Machine, labelled: c.Label() != "", hidden: c.Hidden}
	p.Label, p.units = cell.ParseLabel(cmp.Or(r.standIns[column], c.Heading)), layout.HoldsUnits(r.table, column)
	unknown := p.labelled && p.Topic == 0 && !p.Timed && p.Index < 0
	unknownFirst := unknown && column == 1 && len(r.table.Columns) > 2
	if c.Names && !p.Identifies() || unknownFirst && r.showsIDs(1) && !r.showsIDs(2) {
		p.Label = cell.ParseLabel("Job")
	}
	if unit := cell.ParseUnit(c.Unit); unit != 0 {
		p.Unit, p.Timed = unit, true
	}
	if m := cell.ParseLabel(c.Machine); c.Machine != "" {
		p.Stem, p.Index, p.Letter, p.Name = m.Stem, m.Index, m.Letter, ""
		if !p.isSetup() {
			p.Topic = cell.Machine
		}
		if m.Name != "" {
			p.Name = phrase.Shorten(c.Machine, 80)
		}
	}
	for row := range p.sampled() {
		p.count(p.cell(row))
	}
	p.dates, p.plainlyDates = p.holdsDates()
	return p
}

// count takes in one cell of the sample.
func (p *profile) count(text string) {
	const enough = 50 // values
	if len(p.values) < enough && text != "" && !cell.IsDash(text) && !p.hasValue(func(v string) bool { return strings.EqualFold(v, text) }) {
		p.values = append(p.values, text)
	}
	switch cell.KindOf(text) {
	case cell.Numeric:
		amount, _ := cell.ScanAmount(text)
		p.numbers, p.sum = p.numbers+1, p.sum+amount.Value
		if amount.Clock {
			p.clocks++
		} else if amount.Unit != 0 {
			p.durations++
		}
	case cell.Text:
		p.texts++
	}
}

func (p *profile) cell(row int) string { return p.table.Cell(row, p.column) }
func (p *profile) sampled() int        { return min(p.table.Rows, layout.SampleSize) }
func (p *profile) filled() int         { return p.numbers + p.texts }
func (p *profile) numeric() bool       { return p.numbers > 0 && p.numbers >= p.texts }
func (p *profile) isPlain() bool       { return 2*p.clocks <= p.numbers }
func (p *profile) isQuestion() bool    { return strings.HasSuffix(p.source.Heading, "?") }
func (p *profile) isPins() bool        { return p.Stem == "pinned" }
func (p *profile) isSetup() bool       { return p.Topic&(cell.Setup|cell.Changeover) != 0 }
func (p *profile) isQuantity() bool    { return p.Topic == cell.Quantity && p.numeric() }
func (p *profile) isLetter() bool      { return p.Letter && p.Words == 0 && p.machine == "" }
func (p *profile) letter() rune        { return rune('a' + p.Index - 1) }

func (p *profile) isWait() bool {
	return p.numeric() && (p.Topic == cell.Transport || p.Topic == cell.Detail && p.Has(cell.Wait))
}

// headsNames is false for the "Unnamed: 0" of a data frame.
func (p *profile) headsNames() bool { return p.Identifies() && p.Stem != "unnamed" }

func (p *profile) hasValue(test func(string) bool) bool { return slices.ContainsFunc(p.values, test) }

func (p *profile) allYesOrNo() bool {
	return !p.hasValue(func(text string) bool { return !cell.Is(text, cell.Yes|cell.No) })
}

func (p *profile) among(columns profiles) bool { return slices.Contains(columns, p) }

func (p *profile) between(a, b *profile) bool { return p.column > a.column && p.column < b.column }

// sameMachine reports whether two columns describe one machine, as "Setup M1" and "Run M1" do.
func (p *profile) sameMachine(other *profile) bool {
	if p.machine != "" {
		return p.machine == other.machine
	}
	setupAndRun, bothMachines := p.isSetup() != other.isSetup(), p.Has(cell.Machine) && other.Has(cell.Machine)
	sameName, sameIndex := p.Name != "" && p.Name == other.Name, p.Index >= 0 && p.Index == other.Index
	return setupAndRun && (sameName || sameIndex) || bothMachines && sameIndex
}

// series looks for numbering in the column, whose last cell may be a total.
func (p *profile) series() layout.Series {
	rows := p.table.Rows
	if but := layout.SeriesOf(rows-1, p.cell); but.Counts() && but.Count >= 3 {
		if last, _ := cell.Integer(p.cell(rows - 1)); last == (but.Low+but.High)*but.Count/2 {
			return but
		}
	}
	return layout.SeriesOf(rows, p.cell)
}

func (p *profile) label() string { return cmp.Or(p.source.Label(), p.table.ColumnPlace(p.column)) }

// shortName names the column on a button.
func (p *profile) shortName() string { return cell.Bare(cmp.Or(p.machine, p.label())) }

// machineName names the column's machine there.
func (p *profile) machineName() string { return cmp.Or(cell.Bare(p.Name), p.shortName()) }

// String names the column in a sentence.
func (p *profile) String() string {
	if !p.labelled {
		return strings.ToLower(p.label())
	}
	return cell.Quote(p.label())
}

// profiles is a list of columns. Its methods return new lists.
type profiles []*profile

func (list profiles) String() string { return phrase.List(list.names((*profile).String)) }

func (list profiles) sumName() string {
	return strings.Join(list.names(func(p *profile) string { return cell.Bare(p.label()) }), " + ")
}

func (list profiles) names(name func(*profile) string) (names []string) {
	for _, p := range list {
		names = append(names, name(p))
	}
	return names
}

func (list profiles) any(test func(*profile) bool) bool { return slices.ContainsFunc(list, test) }

func (list profiles) where(test func(*profile) bool) (passed profiles) {
	for _, p := range list {
		if test(p) {
			passed = append(passed, p)
		}
	}
	return passed
}

func (list profiles) only(columns ...int) profiles {
	return list.where(func(p *profile) bool { return slices.Contains(columns, p.column) })
}

// within returns the columns that are in one of the other lists, in the order of this one.
func (list profiles) within(others ...profiles) profiles {
	return list.only(slices.Concat(others...).columns()...)
}

func (list profiles) without(columns ...int) profiles {
	return list.where(func(p *profile) bool { return !slices.Contains(columns, p.column) })
}

func (list profiles) except(others ...*profile) profiles {
	return list.without(profiles(others).columns()...)
}

func (list profiles) columns() (columns []int) {
	for _, p := range list {
		columns = append(columns, p.column)
	}
	return columns
}

// index returns the place of a column in the list, or -1.
func (list profiles) index(column int) int { return slices.Index(list.columns(), column) }

// first returns the number of the first column, or 0.
func (list profiles) first() int { return cmp.Or(list.columns()...) }
