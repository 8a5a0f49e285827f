// Package terms is the one table of how each term of an instance is read, shown and
// remarked on. A term is a value that belongs to no single job, such as the deadline.
// The page's fields and the command's flags both go by it.
package terms

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/words"
)

type instance = *solver.Instance

// Term is one row of the table.
type Term struct {
	Name string // of its field on the page; empty if it has only a flag
	Show func(in *solver.Instance) string
	// Read may leave the instance invalid, and after an error half changed.
	Read func(in *solver.Instance, text string) error
	// Remark, if not nil, speaks of a text that was read, and may have been meant otherwise.
	Remark func(in *solver.Instance, text string) string
	// Echo has the page say what it would show for a text that is spelt otherwise.
	Echo bool
	// Money says that the text may name the currency.
	Money bool
	Flag  Flag
}

// Flag is a term's flag, and all that sets it apart from the field. A flag keeps the
// meaning that it was released with.
type Flag struct {
	Name   string
	Switch bool // it needs no value
	Stage  Stage
	// NeedsFile says that a text cannot be judged before the file has been read.
	NeedsFile bool
	// Remove, if not nil, is what the text "none" does.
	Remove func(in *solver.Instance)
	// Prepare, if not nil, sees the file's instance before any flag has been read.
	Prepare func(in *solver.Instance, text string, isDocument bool) (remark string)
	// Read, if not nil, takes the place of the term's.
	Read func(in *solver.Instance, text string) error
	// Warn, if not nil, says how a text was taken where the page would show that,
	// or would take it otherwise. It is called once all flags have been read.
	Warn func(in *solver.Instance, text string) string
}

// Stage says when a flag is read: after those that its meaning depends on.
type Stage int

const (
	UnitStage   Stage = iota - 1
	PlainStage        // the default
	HoursStage        // needs the date, and may name the working days
	WeekStage         // the rest of the week
	AmountStage       // times, which go through the week, and rates and steps
)

// All is the table.
var All = slices.Concat(
	[]Term{
		textTerm("title", "", func(in instance) *string { return &in.Title }),
		textTerm("note", "", func(in instance) *string { return &in.Note }),
		textTerm("currency", "currency", func(in instance) *string { return &in.Currency }),
		textTerm("a.name", "name-a", func(in instance) *string { return &in.NameA }),
		textTerm("b.name", "name-b", func(in instance) *string { return &in.NameB }),
		{Name: "m.name", Show: showMiddleName, Read: readMiddleName, Flag: Flag{Name: "name-middle", Read: readMiddleFlag}},

		switchTerm("no-wait", func(in instance) *bool { return &in.NoWait }),
		switchTerm("keep-order", func(in instance) *bool { return &in.KeepOrder }),
		switchTerm("on-time", func(in instance) *bool { return &in.OnTime }),
		positiveTerm("", "effort", func(in instance) *float64 { return &in.Effort }),
		switchTerm("per-work", func(in instance) *bool { return &in.Cost.PerWork }),
	},
	weekTerms, timeTerms, costTerms,
	speedTerms("a", func(in instance) *solver.Speeds { return &in.SpeedsA }),
	speedTerms("b", func(in instance) *solver.Speeds { return &in.SpeedsB }),
)

func textTerm(name, flag string, value func(instance) *string) Term {
	read := func(in instance, text string) error {
		*value(in) = strings.TrimSpace(text)
		return nil
	}
	return Term{Name: name, Show: func(in instance) string { return *value(in) }, Read: read, Flag: Flag{Name: flag}}
}

// switchTerm is a flag for what is a checkbox on the page.
func switchTerm(flag string, value func(instance) *bool) Term {
	read := func(in instance, text string) error {
		on, err := strconv.ParseBool(text)
		if err != nil {
			return errors.New("choose true or false")
		}
		*value(in) = on
		return nil
	}
	return Term{Read: read, Flag: Flag{Name: flag, Switch: true}}
}

func positiveTerm(name, flag string, value func(instance) *float64) Term {
	read := func(in instance, text string) (err error) {
		*value(in), err = format.ParseNumber(text)
		if err == nil && *value(in) <= 0 {
			return errNotPositive
		}
		return err
	}
	return Term{Name: name, Show: func(in instance) string { return words.Exact(*value(in)) }, Read: read, Flag: Flag{Name: flag}}
}

// UnnamedMiddle is the name of a middle machine until it is given one.
const UnnamedMiddle = "M"

func showMiddleName(in instance) string {
	if in.NameMiddle == UnnamedMiddle {
		return ""
	}
	return in.NameMiddle
}

// readMiddleName keeps the machine when its name is cleared.
func readMiddleName(in instance, text string) error {
	in.NameMiddle = cmp.Or(strings.TrimSpace(text), UnnamedMiddle)
	return nil
}

// readMiddleFlag removes the machine with its name.
func readMiddleFlag(in instance, text string) error {
	in.NameMiddle = strings.TrimSpace(text)
	return nil
}

var (
	errNegative    = errors.New("must not be below 0")
	errNotPositive = errors.New("must be above 0")
)

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// unlessBlank parses a text, and takes a blank for the zero value.
func unlessBlank[V any](text string, parse func(string) (V, error)) (zero V, err error) {
	if isBlank(text) {
		return zero, nil
	}
	return parse(text)
}

// ExactOrBlank writes a number in full, and nothing for 0.
func ExactOrBlank(x float64) string {
	if x == 0 {
		return ""
	}
	return words.Exact(x)
}

// Scaled writes x times a factor, without the error that multiplying adds.
func Scaled(x, factor float64) string { return words.Exact(words.Round(x*factor, 14)) }
