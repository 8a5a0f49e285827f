package format

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/charset"
	"speedshop/solver/format/internal/grid"
	"speedshop/solver/format/internal/layout"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/format/internal/workbook"
	"speedshop/solver/phrase"
)

// Read reads an instance document, a link, a workbook or a table in text, in
// time and memory linear in the input. After an error the Reading has no
// instance, but holds the rest as far as it was found, the doubts included.
func Read(data []byte, options ReadOptions) (Reading, error) {
	return ReadWithProgress(data, options, nil)
}

// ReadWithProgress is [Read] for long inputs. While it reads a table, it calls
// progress every few thousand rows with the share of the work that is done,
// from 0 to 1. If progress returns an error, reading stops with that error.
func ReadWithProgress(data []byte, options ReadOptions, progress func(done float64) error) (Reading, error) {
	checked, err := options.check()
	if err != nil {
		return unread, err
	}
	in := input{options: options, checked: checked, limits: checked.Limits.OrDefault()}
	if progress != nil {
		in.progress = func(done float64) error {
			if in.stopped == nil {
				in.stopped = progress(done)
			}
			return in.stopped
		}
	}
	reading, err := in.read(data)
	switch {
	case in.stopped != nil:
		return unread, in.stopped
	case errors.Is(err, grid.ErrTooLarge):
		err = in.limits.TooLarge("the table, unpacked,")
	case errors.Is(err, grid.ErrTooManyRows):
		err = in.limits.TooManyJobs()
	case errors.Is(err, layout.ErrNoTable):
		err = fmt.Errorf(`%w. These three lines would work: "Job,Cut,Sew", "Shirt,7,4", "Coat,5,9"`, err)
	}
	return reading, err
}

// CheckJobCount refuses a text that starts with more jobs than the limit, one a
// row. It takes little memory, and start may be as much as has been loaded so far.
// It returns nil where only reading the whole input can tell.
func CheckJobCount(start []byte, options ReadOptions) error {
	const headLines, pieceSize = 50, 1 << 18
	limits, newline := limit.Limits(options.Limits).OrDefault(), []byte("\n")
	if len(start) < 2*pieceSize || bytes.Count(start, newline) <= limits.Jobs || workbook.Is(start) {
		return nil
	}
	wide := charset.IsUTF16(start[:pieceSize])
	lineEnd := func(from int) int { // or 0
		i := bytes.IndexByte(start[min(from, len(start)):], '\n')
		if end := from + i + 1; i >= 0 && wide {
			return min(end+end%2, len(start))
		} else if i >= 0 {
			return end
		}
		return 0
	}
	headEnd := 0
	for range headLines {
		headEnd = lineEnd(headEnd)
	}
	// Each piece is read under the head of the table, so that it is read as the whole would be.
	options.Limits, options.NoOtherColumns = Limits{Bytes: 2*pieceSize - 1, Jobs: pieceSize}, true
	count := func(piece []byte) int {
		reading, _ := Read(slices.Concat(start[:headEnd], piece), options)
		if reading.JobsIn != JobsInRows {
			return 0
		}
		return len(reading.Instance.Jobs)
	}
	if headEnd > pieceSize/2 {
		return nil
	}
	inHead := count(nil)
	for jobs, from := inHead, headEnd; jobs <= limits.Jobs; {
		to := lineEnd(from + pieceSize)
		if to == 0 {
			return nil
		}
		more := count(start[from:to]) - inHead
		if 3*more < bytes.Count(start[from:to], newline) { // the table has ended, or has a fault
			return nil
		}
		jobs, from = jobs+more, to
	}
	return limits.TooManyJobs()
}

// Reading is an instance with an account of how it was read. Its sentences are
// safe to print on a terminal.
type Reading struct {
	// Instance is valid. A table gets the default cost, and the names of its
	// machines and its unit of time where it gives them.
	Instance solver.Instance
	Document bool     // the input was an instance document, not a table
	Remarks  []string // what was taken and skipped, where that was plain
	// Doubts are the choices that the table left open, the most basic first.
	// Instance is the likeliest reading. The answer to one doubt may remove or
	// change those after it, so read again after each answer.
	Doubts  []Doubt
	JobsIn  Orientation
	Columns []Column // with one job a row; at most 200
	Chosen  Columns
	// OtherColumns are the headings of the columns that travel with the jobs, or
	// would without [ReadOptions.NoOtherColumns].
	OtherColumns []string
	Encoding     string   // the legacy encoding that the text was read in, if any
	Sheets       []string // the visible sheets of a workbook, or the tables of a text with several lists
	Sheet        string   // the one that was read
	Headed       bool     // the table has headings of its own

	// Values are those by which rows can be left out, column by column.
	Values []ColumnValue
	// DayLength is what a day counted for, or zero if the table gives no time in days.
	DayLength time.Duration
}

// unread is the reading that has found nothing.
var unread = Reading{Chosen: Columns(account.NoRoles)}

// ColumnValue is a value of a column that has at most 30. One with more, and with
// empty cells, has two: "an entry" and "no entry".
type ColumnValue struct {
	Column, Label string
	Rows          int
	Skipped       bool
	Toggle        string // the [ReadOptions.SkipRows] that reverses Skipped
}

// Column is a column that can be given a role.
type Column struct {
	Label  string // from the header, or such as "Column 3" or "Machine 3"
	Sample string // its first few values
}

// Doubt is a choice that changes the jobs and that the table does not settle.
type Doubt struct {
	Sentence     string        // names the columns, rows or sheets in question
	Flag         string        // the flag of the command that settles it, such as "--machines"
	Alternatives []Alternative // two to six; the first is the likeliest
}

// Alternative is one answer to a [Doubt].
type Alternative struct {
	Label   string      // a few words for a button, such as "Lathe and Mill"
	Flags   string      // the answer as the command takes it, such as "--machines 1,2"
	Options ReadOptions // the options of the reading, with this answer added
}

// String returns the sentence, followed by each alternative with its flags.
func (d Doubt) String() string {
	answers := make([]string, len(d.Alternatives))
	for i, a := range d.Alternatives {
		answers[i] = a.Flags + " (" + a.Label + ")"
	}
	return d.Sentence + " Choose " + strings.Join(answers, " or ") + "."
}

// newDoubts applies the flags of each answer to the options under which the doubts arose.
func newDoubts(raised []account.Doubt, options ReadOptions) (doubts []Doubt) {
	for _, d := range raised {
		doubt := Doubt{Sentence: d.Sentence, Flag: "--" + d.Answers[0].Flags[0].Name}
		for _, answer := range d.Answers {
			next := options
			var words []string
			for _, flag := range answer.Flags {
				next.Set(flag.Name, flag.Value) // the reader's own flags are valid
				words = append(words, "--"+flag.Name, shellWord(flag.Value))
			}
			doubt.Alternatives = append(doubt.Alternatives, Alternative{answer.Label, strings.Join(words, " "), next})
		}
		doubts = append(doubts, doubt)
	}
	return doubts
}

// shellWord quotes text from a file so that a shell takes it as one word and runs none of it.
func shellWord(text string) string {
	isSpecial := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("=,+-._", r)
	}
	if !strings.ContainsFunc(text, isSpecial) {
		return text
	}
	printable := strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return unicode.ReplacementChar
	}, phrase.Shorten(text, 100))
	return "'" + strings.ReplaceAll(printable, "'", `'\''`) + "'"
}
