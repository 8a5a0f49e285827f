package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
)

const tableUsage = `Reading a table, where it leaves a doubt or is not read as you meant it
  --strict                stop at a doubt, instead of warning and taking the likeliest reading
  --encoding NAME         of a text that is not UTF-8, such as cp1250, cp932, gbk, big5 or cp949
  --sheet NAME            the sheet of a workbook
  --jobs-in LAYOUT        rows, columns, or operations (a machine beside each time)
  --operations 1,2,3      the columns of job, machine and time in a list of operations
  --header yes|no         whether the first row holds labels; of two rows with
                          --jobs-in columns, whether the first column does
  --machines 1,2          which two machines to take; with 1,2,3 the second is the middle machine
  --columns ROLES         such as name=1,a=2+3,b=4+5,quantity=6,route=none;
                          work is the sum of its columns, times the quantity.
                          Also the columns setup_a, setup_b, wait, middle and due;
                          per=1000 for times per 1000 pieces; rates=a+b for pieces an hour
  --routes MARKS          the table's own words for routes, such as open=yes or reverse=x
  --totals WHAT           rows that are only half like totals: keep, skip, skip-sums or skip-labelled
  --work-units min,h      the units of A's and B's work, where the header's are not understood;
                          also setup=min and wait=h
  --decimal point|comma   the decimal mark in 1,234 and 1.234
  --dates ORDER           day-first, month-first or year-first, for a due date such as 01/02/27
  --due-unit UNIT         of plain numbers as due times: s, min, h, d, work (as the work),
                          clock (9.30 is 09:30) or date (15.02 or 150227)
  --day-length 8h         what a day in the table counts for
  --skip-rows RULE        leave out rows by a column, such as Status=Completed,Cancelled;
                          * is any value and none keeps all. It may be repeated
  --other-columns yes|no  whether the columns without a role travel with the jobs
                          (default yes, but no in a link)
`

// tableOptions holds the flags that say how to read a table.
type tableOptions struct {
	format.ReadOptions
	strict bool
	inDays bool // the flags make a day the unit
}

func (t *tableOptions) define(flags *flag.FlagSet) {
	flags.BoolVar(&t.strict, "strict", false, "")
	t.NoOtherColumns = flags.Name() == "link" // a link is handed on, and its user may not think of them
	for name := range strings.FieldsSeq("encoding sheet jobs-in operations header machines columns routes totals work-units decimal dates due-unit day-length skip-rows other-columns") {
		flags.Func(name, "", func(value string) error { return t.Set(name, value) })
	}
}

// read reads the input. Under --strict, a doubt is an error.
func (t tableOptions) read(data []byte) (format.Reading, error) {
	// What a day counts for also concerns plain numbers that --unit makes days. Only
	// then is the input kept for a second reading, since it adds to the peak of memory.
	var kept []byte
	if t.inDays && t.DayLength+t.WorkingDay != 0 {
		kept = data
	}
	reading, err := format.Read(data, t.ReadOptions)
	if err == nil && kept != nil && !reading.Document && reading.Instance.Unit == "" {
		t.Units = [2]solver.TimeUnit{"d", "d"}
		reading, err = format.Read(kept, t.ReadOptions)
	}
	// A due date changes nothing until there is a date to start on.
	changesPlan := func(d format.Doubt) bool { return d.Flag != "--dates" || t.HasDate }
	switch doubts := doubtsOf(reading); {
	case doubts == nil:
	case err != nil: // another answer may avoid the error
		err = fmt.Errorf("%w. %s", err, doubts[0])
	case t.strict && slices.ContainsFunc(reading.Doubts, changesPlan):
		err = errors.New(strings.Join(doubts, " "))
	}
	return reading, err
}

// doubtsOf returns each doubt as a sentence with the flags that settle it.
func doubtsOf(reading format.Reading) (sentences []string) {
	for _, doubt := range reading.Doubts {
		sentences = append(sentences, doubt.String())
	}
	return sentences
}
