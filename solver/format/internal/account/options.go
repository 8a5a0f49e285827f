package account

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver/format/internal/charset"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/internal/cell"
	"speedshop/solver/internal/typed"
)

// Options are the user's choices, checked, as format.ReadOptions describes them.
// The zero value of each leaves it to the reader.
type Options struct {
	Limits   limit.Limits
	Charset  charset.Options
	JobsIn   Orientation
	Header   Header
	Machines [2]int
	Roles    Roles
	Decimal  byte
	Sheet    string
	Totals   Totals
	Routes   struct{ Open, Reverse string }
	Units    [Parts]cell.Unit

	Dates      typed.DateOrder
	Operations struct{ Job, Machine, Time int }
	Middle     int

	SkipRows              []SkipRule
	DueUnit               string
	DayLength, WorkingDay cell.Unit

	HasUnit, HasStart, HasDate                bool
	PreferThree, NoFixedTimes, NoOtherColumns bool
}

// Part is one of the times of a job.
type Part int

const (
	WorkA Part = iota
	WorkB
	SetupA
	SetupB
	Wait // or the work on the middle machine
	Parts
)

// NoRates is the value of Roles.Rates for none. Those after it are for A, for B and for both.
const NoRates uint8 = 1

// RatesOn returns the value of Roles.Rates for rates on these machines.
func RatesOn(a, b bool) uint8 {
	rates := NoRates
	if a {
		rates++
	}
	if b {
		rates += 2
	}
	return rates
}

// HasRate reports whether the work on A or on B was chosen to be a rate.
func (r Roles) HasRate(part Part) bool { return r.Rates > 0 && (r.Rates-NoRates)>>part&1 == 1 }

// Orientation says which way the jobs run.
type Orientation uint8

const (
	InRows Orientation = iota + 1
	InColumns
	InOperations
)

// Header says whether the first row holds labels.
type Header uint8

const (
	WithHeader Header = iota + 1
	WithoutHeader
)

// Totals says which of the rows that are half like a total are skipped.
type Totals uint8

const (
	KeepTotals Totals = iota + 1
	SkipTotals
	SkipSums
	SkipLabelled
)

// None stands for a role that no column has.
const None = -1

// Roles holds the numbers of columns, from 1.
type Roles struct {
	Name, A, B, Route int
	PlusA, PlusB      [7]int
	Quantity          int
	SetupA, SetupB    int
	Wait, Middle, Due int
	Per               float64
	Rates             uint8
}

// NoRoles is the choice before any column has a role.
var NoRoles = Roles{Name: None, A: None, B: None, Route: None}

// Columns returns the columns of all roles.
func (r Roles) Columns() []int {
	return slices.Concat([]int{r.Name, r.Route, r.Quantity, r.SetupA, r.SetupB, r.Wait, r.Middle, r.Due}, r.PlusA[:], r.PlusB[:], []int{r.A, r.B})
}

// ChangesTo returns the value of --columns that adds those roles of next that are not 0.
func (r Roles) ChangesTo(next Roles) string {
	var roles []string
	add := func(role string, given, column int, plus ...int) {
		if column != 0 && column != given || cmp.Or(plus...) != 0 {
			roles = append(roles, role+"="+JoinNumbers("+", append([]int{column}, plus...)...))
		}
	}
	add("a", r.A, next.A, next.PlusA[:]...)
	add("b", r.B, next.B, next.PlusB[:]...)
	add("middle", r.Middle, next.Middle)
	add("quantity", r.Quantity, next.Quantity)
	add("setup_a", r.SetupA, next.SetupA)
	add("setup_b", r.SetupB, next.SetupB)
	add("wait", r.Wait, next.Wait)
	add("route", r.Route, next.Route)
	add("due", r.Due, next.Due)
	add("per", int(r.Per), int(next.Per))
	if next.Rates != 0 {
		roles = append(roles, "rates="+[...]string{"none", "a", "b", "a+b"}[next.Rates-NoRates])
	}
	return strings.Join(roles, ",")
}

// JoinNumbers writes the numbers of columns or machines in a flag, without those that are not above 0.
func JoinNumbers(separator string, numbers ...int) string {
	var terms []string
	for _, n := range numbers {
		if n > 0 {
			terms = append(terms, strconv.Itoa(n))
		}
	}
	return cmp.Or(strings.Join(terms, separator), "none")
}

// SkipRule leaves out the rows that have one of some values in a column.
type SkipRule struct {
	Column string   // its heading or its number
	Values []string // each as [SkipValue] spells it, or [AnyValue]
}

// AnyValue stands for every cell that is not empty.
const AnyValue = "*"

// SkipValue spells a cell as a rule does, in quotes where it would mean something else.
func SkipValue(text string) string {
	if strings.ContainsAny(text, "\r\n\t") {
		text = cell.OneLine(text)
	}
	if text == AnyValue || text == "none" || strings.ContainsAny(text, `,"`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// ParseSkipRules reads a rule on each line, such as Status=Completed,Cancelled.
func ParseSkipRules(text string) (rules []SkipRule, err error) {
	for line := range strings.Lines(text) {
		column, list, found := strings.Cut(line, "=")
		rule := SkipRule{Column: cell.Trim(column)}
		if !found || rule.Column == "" || strings.Count(list, `"`)%2 == 1 {
			return nil, errors.New(`write a heading or a column's number and its values, as in Status=Completed,Cancelled or 4="Acme, Inc."`)
		}
		value := ""
		for part := range strings.SplitSeq(list, ",") {
			value += part
			if strings.Count(value, `"`)%2 == 1 {
				value += ","
				continue
			}
			switch word := cell.Trim(value); {
			case strings.HasPrefix(word, `"`) && strings.HasSuffix(word, `"`):
				rule.Values = append(rule.Values, SkipValue(strings.ReplaceAll(word[1:len(word)-1], `""`, `"`)))
			case word != "none":
				rule.Values = append(rule.Values, word)
			}
			value = ""
		}
		rules = append(rules, rule)
	}
	return rules, nil
}

func (r SkipRule) String() string {
	if len(r.Values) == 0 {
		return r.Column + "=none"
	}
	return r.Column + "=" + strings.Join(r.Values, ",")
}

// Matches reports whether the rule leaves out a row with this value, whatever its letter case.
func (r SkipRule) Matches(value string) bool {
	return slices.ContainsFunc(r.Values, func(v string) bool { return strings.EqualFold(v, value) || v == AnyValue && value != "" })
}
