package script

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// Question asks for what the blocks after it show. It is answered by picking
// one of its Options or, if it has none, by filling in its Fields.
type Question struct {
	Prompt       string
	Options      []Option
	Fields       []Field
	SeveralRight bool // the rule itself allows several answers, also without a tie
	AsksMakespan bool // it asks for the makespan, which a chart of any earlier step could give away
}

// Option is an answer to pick. In a tie, several are right.
type Option struct {
	Label string
	Right bool
	Why   string // why it is wrong

	// These are for a right answer that the lesson does not go on with.
	Instead  string    // the Label of the one that it does go on with
	FollowUp *Question // takes the place of the next question, which is about that other answer
}

// Field is a number to type.
type Field struct {
	Name     string // such as "slope"
	After    string // what stands after it, such as "γ +"
	Value    float64
	Hint     string // how to find it, for a wrong answer
	Mistakes []Mistake
}

// Mistake is the result of a likely mistake, and what the mistake is.
type Mistake struct {
	Value float64
	Why   string
}

// Tied reports whether equal numbers make several options right.
func (q Question) Tied() bool {
	return !q.SeveralRight && slices.ContainsFunc(q.Options, func(o Option) bool { return o.Instead != "" })
}

// Check reports whether the numbers typed into the fields are right, and if not,
// what is wrong with the first that is not.
func (q Question) Check(typed []string) (right bool, why string) {
	for i, field := range q.Fields {
		text := strings.TrimSpace(typed[i])
		readings := readNumber(text)
		matches := func(value float64) bool {
			return slices.ContainsFunc(readings, func(x float64) bool { return agrees(x, value) })
		}
		if len(readings) == 0 {
			return false, "Type the " + field.Name + " as a number or a fraction, such as 0.75 or 3/4."
		}
		if matches(field.Value) {
			continue
		}
		why = "The " + field.Name + " is not " + phrase.Shorten(text, 24) + ". "
		for _, mistake := range field.Mistakes {
			if matches(mistake.Value) {
				return false, why + mistake.Why
			}
		}
		return false, why + field.Hint
	}
	return true, ""
}

// Answered reports whether every field holds a number, right or wrong.
func (q Question) Answered(typed []string) bool {
	return !slices.ContainsFunc(typed[:len(q.Fields)], func(text string) bool { return readNumber(strings.TrimSpace(text)) == nil })
}

// Written returns what has been typed into the fields as one answer, such as "23γ + 39".
func (q Question) Written(typed []string) string {
	var answer string
	for i, field := range q.Fields {
		answer += strings.TrimSpace(typed[i]) + field.After + " "
	}
	return strings.TrimSpace(answer)
}

// readNumber returns what a typed number or fraction can mean. A comma may be a
// decimal point or may group thousands, and either reading may be the right one.
func readNumber(text string) (readings []float64) {
	for _, comma := range [...]string{".", ""} {
		plain := strings.NewReplacer(",", comma, " ", "", "÷", "/").Replace(text)
		above, below, isFraction := strings.Cut(plain, "/")
		if !isFraction {
			below = "1"
		}
		x, errAbove := strconv.ParseFloat(above, 64)
		y, errBelow := strconv.ParseFloat(below, 64)
		if errAbove == nil && errBelow == nil && math.Abs(x/y) <= math.MaxFloat64 && (comma == "." || groupsThousands(text)) {
			readings = append(readings, x/y)
		}
	}
	return readings
}

func groupsThousands(text string) bool {
	_, after, found := strings.Cut(text, ",")
	return found && len(after) >= 3 && strings.Trim(after[:3], "0123456789") == ""
}

// agrees reports whether a number found by hand counts as a value. A whole sum
// must be exact; what a calculator has rounded on the way need only be near.
func agrees(typed, value float64) bool {
	const byHand = 0.005
	tolerance := byHand * value
	if words.Short(value) && (value >= 100 || value == words.Round(value, 3)) {
		tolerance = 1e-9 * value
	}
	return math.Abs(typed-value) <= tolerance || words.Number(typed) == words.Number(value)
}

// maxOptions keeps a question about 200 jobs to a few rows of buttons.
const maxOptions = 12

// Choice returns the question of picking one of count options. Of many, it offers
// those around the one that the lesson goes on with, which is right in any case.
func (w *Writer) Choice(prompt string, count, taken int, option func(i int) Option) Question {
	q := Question{Prompt: prompt}
	from := max(min(taken-(len(w.steps)+len(w.details))%maxOptions, count-maxOptions), 0) // so that the right one has no fixed place
	for i := from; i < min(from+maxOptions, count); i++ {
		o := option(i)
		switch {
		case i == taken:
			o = Option{Label: o.Label, Right: true}
		case o.Right:
			o.Why, o.Instead = "", option(taken).Label
		}
		q.Options = append(q.Options, o)
	}
	return q
}

// Choose asks a [Writer.Choice], unless there is only one option.
func (w *Writer) Choose(prompt string, count, taken int, option func(i int) Option) {
	if count > 1 {
		w.Add(w.Choice(prompt, count, taken, option))
	}
}

// Ask asks for numbers.
func (w *Writer) Ask(prompt string, fields ...Field) { w.Add(Question{Prompt: prompt, Fields: fields}) }
