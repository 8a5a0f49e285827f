package format

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/clock"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/charset"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

// Orientation says which way the jobs of a table run.
type Orientation uint8

const (
	DetectJobs Orientation = iota
	JobsInRows
	JobsInColumns
	JobsInOperations // the rows name a machine beside each time
)

// Header says whether the first row of a table, as the file has it, holds labels.
// Of a table with [JobsInColumns] and only two rows of numbers, it says so of the first column.
type Header uint8

const (
	DetectHeader Header = iota
	WithHeader
	WithoutHeader
)

// Totals says what to do with a row that is only half like a total: it holds
// the sums of the rows above it, or it is labelled as a total, but not both.
type Totals uint8

const (
	DetectTotals Totals = iota
	KeepTotals          // such rows are jobs
	SkipTotals          // such rows are totals
	SkipSums            // those that hold the sums are totals, and the others are jobs
	SkipLabelled        // those that are labelled are totals, and the others are jobs
)

// Rates says which machines have rates, such as pieces an hour, in place of times.
type Rates = uint8

const (
	DetectRates Rates = iota
	NoRates
	RateOnA
	RateOnB
	RatesOnBoth
)

// DateOrder says how to read a due date such as 01/02/2027.
type DateOrder uint8

const (
	DetectDates DateOrder = iota
	DayFirst
	MonthFirst
	YearFirst // as in 27/02/15
)

// Columns gives the roles to columns, counted from 1 in [Reading.Columns].
// For Name, A, B and Route, -1 is no column, and in [ReadOptions] 0 leaves the
// choice to the reader.
//
// The work on A is the sum of the columns A and PlusA, times the column
// Quantity, and likewise for B. In PlusA, PlusB and Quantity, 0 is no column,
// and in [ReadOptions] a Quantity of -1 keeps the reader from choosing one.
type Columns struct {
	Name, A, B, Route int
	PlusA, PlusB      [7]int
	Quantity          int

	// In these, 0 and -1 are both no column, but -1 also keeps the reader from
	// choosing one. Once A and B are given, it chooses only Due.
	SetupA, SetupB int // once a job, whatever the quantity
	Wait           int // between A and B
	Middle         int // work on a machine between A and B, in place of Wait
	Due            int

	// With a Quantity, the times are for Per pieces, and a rate gives the work
	// as the quantity divided by it. Zero goes by the headings.
	Per   float64
	Rates Rates
}

// RouteMarks explains a column of routes that is in the table's own words, such
// as yes and no. A cell with neither mark, and no route in it, means A then B.
type RouteMarks struct{ Open, Reverse string }

// ReadOptions overrides what [Read] would detect. The zero value detects all.
type ReadOptions struct {
	Limits   Limits
	JobsIn   Orientation
	Header   Header
	Machines [2]int  // counted from 1 among the machines found; zero takes the first two
	Columns  Columns // A and B override Machines
	Decimal  rune    // '.' or ',', which settles 1,234 and 1.234
	Sheet    string  // the name of a workbook's sheet
	Totals   Totals
	Routes   RouteMarks
	Units    [2]solver.TimeUnit // of the plain numbers of A and of B, in place of their headers'

	SetupUnit, WaitUnit solver.TimeUnit // as Units; the second is also the middle machine's
	Dates               DateOrder
	// Operations names the columns of a table with one operation a row, as the
	// file has them, from 1. It implies [JobsInOperations].
	Operations struct{ Job, Machine, Time int }

	// Middle is the machine between the two of Machines, counted as they are.
	Middle int
	// PreferThree makes all three in a row the first choice for a table of three
	// machines, in place of the first two.
	PreferThree bool
	// NoFixedTimes keeps the reader from choosing setups, waits, pins or a middle
	// machine by itself, for a shop that cannot have them.
	NoFixedTimes bool
	// NoOtherColumns keeps the columns without a role out of the instance.
	NoOtherColumns bool

	// SkipRows leaves out rows by their values, with a rule on each line as the flag
	// --skip-rows takes it: "Status=Completed,Cancelled".
	SkipRows string
	// DueUnit says what plain numbers in the column of due times are: "s", "min", "h" or "d",
	// "work" for the unit of the work, "clock" for 9.30 or 0930, or "date" for 15.02 or 150227.
	DueUnit string
	// DayLength is what a day in the table counts for. Zero takes the WorkingDay, with a
	// doubt, or else 24 hours.
	DayLength time.Duration

	// What the plan has that the table is read for; see [ReadOptions.ForPlan]. Some doubts
	// arise only beside these, so a caller who may add them later sets the first three.
	HasUnit, HasStart, HasDate bool
	WorkingDay                 time.Duration // zero if work never stops

	// Encoding is that of a text without a byte-order mark: a label of the WHATWG
	// Encoding Standard, or cp932 or cp949.
	Encoding string
	// Language is the user's, such as "ja" or "zh-TW". It helps to guess the encoding.
	Language string
	// Decoder stands in for the tables of the legacy encodings, which a program
	// built for the browser lacks but for Windows-1251 and Windows-1252. It is
	// no part of options that are stored as JSON, which could not be read back with it.
	Decoder Decoder `json:"-"`
}

// ForPlan notes the unit, the start and the working hours of the plan that the table is read for.
func (o *ReadOptions) ForPlan(plan solver.Instance) {
	o.HasUnit, o.HasStart, o.HasDate, o.WorkingDay = plan.Unit != "" || plan.Start != "", plan.Start != "", plan.Date != "", 0
	if c, err := clock.New(1, 0, clock.Week{Hours: plan.Hours}); err == nil && c.HasBreaks() {
		o.WorkingDay = time.Duration(c.Working(clock.SecondsPerDay)-c.Working(0)) * time.Second
	}
}

// Decoder decodes legacy text, as a browser's TextDecoder does.
type Decoder interface {
	// Decode takes a label of the WHATWG Encoding Standard, and reports whether it
	// knows it. Bytes that are not valid become U+FFFD.
	Decode(encoding string, data []byte) (text string, known bool)
}

// check returns valid options as the reader's steps take them.
func (o ReadOptions) check() (account.Options, error) {
	c := account.Options{
		Limits: limit.Limits(o.Limits), Charset: charset.Options{Encoding: o.Encoding, Language: o.Language, Decoder: o.Decoder},
		JobsIn: account.Orientation(o.JobsIn), Header: account.Header(o.Header), Machines: o.Machines, Roles: account.Roles(o.Columns),
		Decimal: byte(o.Decimal), Sheet: o.Sheet, Totals: account.Totals(o.Totals), Routes: o.Routes,
		Dates: typed.DateOrder(o.Dates), Operations: o.Operations, Middle: o.Middle,
		DueUnit: o.DueUnit, DayLength: cell.Unit(o.DayLength.Seconds()), WorkingDay: cell.Unit(o.WorkingDay.Seconds()),
		HasUnit: o.HasUnit, HasStart: o.HasStart, HasDate: o.HasDate,
		PreferThree: o.PreferThree, NoFixedTimes: o.NoFixedTimes, NoOtherColumns: o.NoOtherColumns,
	}
	for part, unit := range [account.Parts]solver.TimeUnit{o.Units[0], o.Units[1], o.SetupUnit, o.SetupUnit, o.WaitUnit} {
		if unit != "" && unit.Seconds() == 0 {
			return c, fmt.Errorf("the unit of work must be s, min, h or d, not %s", cell.Quote(string(unit)))
		}
		c.Units[part] = cell.Unit(unit.Seconds())
	}
	switch per := o.Columns.Per; {
	case o.JobsIn > JobsInOperations || o.Header > WithoutHeader || o.Totals > SkipLabelled || o.Dates > YearFirst || o.Columns.Rates > RatesOnBoth:
		return c, errors.New("the options name an unknown orientation or header, or an unknown choice of totals, dates or rates")
	case o.Decimal != 0 && o.Decimal != '.' && o.Decimal != ',':
		return c, fmt.Errorf("the decimal mark must be a point or a comma, not %q", o.Decimal)
	case !(per >= 0 && per <= 1e15):
		return c, fmt.Errorf("the times must be for a number of pieces above 0, not for %g", per)
	case o.Columns.Wait > 0 && (o.Columns.Middle > 0 || o.Middle > 0):
		return c, errors.New("a job has a wait or work on a middle machine, not both: choose one")
	case min(c.DayLength, c.WorkingDay) < 0 || max(c.DayLength, c.WorkingDay) > cell.Day:
		return c, errors.New("a day has at most 24 hours")
	case o.DueUnit != "" && dueUnits[o.DueUnit] == "":
		return c, fmt.Errorf("the due times cannot be in %s", cell.Quote(o.DueUnit))
	}
	var err error
	c.SkipRows, err = account.ParseSkipRules(o.SkipRows)
	return c, err
}

// Set changes an option as the command's flag of that name does, such as
// Set("columns", "due=4"). An error is a short phrase about the value.
func (o *ReadOptions) Set(flag, value string) error {
	switch flag {
	case "sheet":
		o.Sheet = value
	case "encoding":
		o.Encoding = value
	case "jobs-in":
		return oneOf(&o.JobsIn, value, map[string]Orientation{"rows": JobsInRows, "columns": JobsInColumns, "operations": JobsInOperations})
	case "header":
		return oneOf(&o.Header, value, map[string]Header{"yes": WithHeader, "no": WithoutHeader})
	case "decimal":
		return oneOf(&o.Decimal, value, map[string]rune{"point": '.', "comma": ','})
	case "totals":
		return oneOf(&o.Totals, value, map[string]Totals{"keep": KeepTotals, "skip": SkipTotals, "skip-sums": SkipSums, "skip-labelled": SkipLabelled})
	case "dates":
		return oneOf(&o.Dates, value, map[string]DateOrder{"day-first": DayFirst, "month-first": MonthFirst, "year-first": YearFirst})
	case "other-columns":
		return oneOf(&o.NoOtherColumns, value, map[string]bool{"yes": false, "no": true})
	case "due-unit":
		return oneOf(&o.DueUnit, value, dueUnits)
	case "day-length":
		length, err := typed.ParseWork(value, cell.Second)
		if _, plain := cell.ParseNumber(value); err != nil || plain == nil || length < 1 || length > clock.SecondsPerDay {
			return errors.New("write what a day counts for, such as 8h or 7h30, and at most 24h")
		}
		o.DayLength = time.Duration(length) * time.Second
	case "skip-rows": // each adds to the rules before it
		if _, err := account.ParseSkipRules(cmp.Or(value, "\n")); err != nil {
			return err
		}
		o.SkipRows = strings.TrimSpace(o.SkipRows + "\n" + value)
	case "operations":
		n := numbersIn(value, ",")
		if len(n) != 3 {
			return errors.New("name the columns of the job, the machine and the time, such as 1,3,4")
		}
		o.Operations.Job, o.Operations.Machine, o.Operations.Time = n[0], n[1], n[2]
	case "machines":
		return o.setMachines(value)
	case "columns":
		for part := range strings.SplitSeq(value, ",") {
			if err := o.Columns.setRole(part); err != nil {
				return err
			}
		}
	case "routes":
		return o.setRoutes(value)
	case "work-units":
		return o.setUnits(value)
	default:
		return fmt.Errorf("no option of the reader is called %.40q", flag)
	}
	return nil
}

var dueUnits = map[string]string{"s": "s", "min": "min", "h": "h", "d": "d", "work": "work", "clock": "clock", "date": "date"}

// oneOf sets an option whose flag takes one of a few words.
func oneOf[V ~uint8 | rune | bool | string](option *V, word string, values map[string]V) error {
	value, ok := values[word]
	if !ok {
		return errors.New("choose " + strings.Join(slices.Sorted(maps.Keys(values)), " or "))
	}
	*option = value
	return nil
}

// numbersIn returns the different numbers from 1 up that text lists, or none if it holds anything else.
func numbersIn(text, separator string) (numbers []int) {
	for part := range strings.SplitSeq(text, separator) {
		n, _ := strconv.Atoi(strings.TrimSpace(part))
		if n < 1 || separator == "," && slices.Contains(numbers, n) {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

func (o *ReadOptions) setMachines(text string) error {
	switch n := numbersIn(text, ","); len(n) {
	case 2:
		o.Machines, o.Middle = [2]int(n), 0
	case 3:
		o.Machines, o.Middle = [2]int{n[0], n[2]}, n[1]
	default:
		return errors.New("name two different machines, such as 1,3, or three in a row, such as 1,2,3")
	}
	return nil
}

// setRole takes one part of the flag --columns, such as a=2+3.
func (c *Columns) setRole(text string) (err error) {
	role, value, _ := strings.Cut(text, "=")
	column := map[string]*int{
		"name": &c.Name, "a": &c.A, "b": &c.B, "route": &c.Route, "quantity": &c.Quantity,
		"setup_a": &c.SetupA, "setup_b": &c.SetupB, "wait": &c.Wait, "middle": &c.Middle, "due": &c.Due,
	}[role]
	sum := map[string][]int{"a": c.PlusA[:], "b": c.PlusB[:]}[role]
	switch columns := numbersIn(value, "+"); {
	case role == "per":
		c.Per, err = strconv.ParseFloat(value, 64)
		if err != nil || !(c.Per > 0) {
			return errors.New("per is the number of pieces that the times are for, such as per=1000")
		}
	case role == "rates":
		return oneOf(&c.Rates, value, map[string]Rates{"none": NoRates, "a": RateOnA, "b": RateOnB, "a+b": RatesOnBoth})
	case value == "none" && column != nil && sum == nil:
		*column = -1
	case column == nil || columns == nil || len(columns) > 1 && sum == nil:
		return errors.New("write it as name=1,a=2+3,b=4,quantity=5,route=none; the other keys are setup_a, setup_b, wait, middle, due, per and rates")
	case len(columns) > 1+len(c.PlusA):
		return fmt.Errorf("work is the sum of at most %d columns", 1+len(c.PlusA))
	default:
		*column = columns[0]
		clear(sum)
		copy(sum, columns[1:])
	}
	return nil
}

func (o *ReadOptions) setRoutes(text string) error {
	marks := map[string]*string{"open": &o.Routes.Open, "reverse": &o.Routes.Reverse}
	// A mark may hold a comma or a line break.
	for part := range strings.SplitSeq(strings.NewReplacer(",open=", "\x00open=", ",reverse=", "\x00reverse=").Replace(text), "\x00") {
		route, mark, _ := strings.Cut(part, "=")
		if marks[route] == nil || mark == "" {
			return errors.New("write it as open=yes or open=O,reverse=R")
		}
		*marks[route] = mark
	}
	return nil
}

func (o *ReadOptions) setUnits(text string) error {
	errUnits := errors.New("write it as min,h or ,h or setup=min,wait=h with the units s, min, h and d")
	var work []solver.TimeUnit
	for part := range strings.SplitSeq(text, ",") {
		at := strings.Index(part, "=") + 1
		switch key, unit := part[:at], solver.TimeUnit(part[at:]); {
		case unit != "" && unit.Seconds() == 0:
			return errUnits
		case key == "setup=":
			o.SetupUnit = unit
		case key == "wait=":
			o.WaitUnit = unit
		case key == "":
			work = append(work, unit)
		default:
			return errUnits
		}
	}
	if len(work) == 2 {
		o.Units = [2]solver.TimeUnit(work)
	} else if work != nil {
		return errUnits
	}
	return nil
}
