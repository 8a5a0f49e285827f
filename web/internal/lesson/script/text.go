package script

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/words"
)

// Heading names the lesson: its method and, if it has one, the instance's title.
func (s *Script) Heading() string {
	if s.Instance.Title == "" {
		return s.Method
	}
	return words.Printable(s.Instance.Title) + ": " + s.Method
}

// Text returns the whole worked solution as plain text, without the questions.
func (s *Script) Text() string {
	var b strings.Builder
	b.WriteString(s.Heading() + "\n")
	for _, step := range s.All() {
		fmt.Fprintf(&b, "\nStep %s. %s\n", step.Number(), step.Title)
		for _, block := range step.Blocks {
			if text := block.text(); text != "" {
				b.WriteString(text + "\n")
			}
		}
	}
	return b.String()
}

const indent = "    "

func (p Prose) text() string   { return p.String() }
func (t Term) text() string    { return t.Meaning }
func (Question) text() string  { return "" }
func (t Table) text() string   { return t.String() }
func (f Formula) text() string { return indent + f.String() }

func (p Prose) String() (text string) {
	for _, span := range p {
		text += span.Text
	}
	return text
}

// Side is one link of a [Formula]'s chain. Its Sign is = or ≈, or empty at the start.
type Side struct {
	Sign string
	formula.Expr
}

// Sides returns what follows the Label, with no side said twice.
func (f Formula) Sides() (sides []Side) {
	for _, e := range [...]formula.Expr{f.Name, f.Rule, f.Work, f.Result} {
		if !e.IsZero() && (sides == nil || e.String() != sides[len(sides)-1].String()) {
			sides = append(sides, Side{"=", e})
		}
	}
	if isApproximate(f) {
		sides[len(sides)-1].Sign = "≈"
	}
	if f.Label == "" || !f.Name.IsZero() {
		sides[0].Sign = ""
	}
	return sides
}

func (f Formula) String() string {
	text := f.Label
	for _, side := range f.Sides() {
		text += " " + strings.TrimSpace(side.Sign+" "+side.String())
	}
	return strings.TrimSpace(text)
}

// Formula returns how the cell is worked out. It needs a Work.
func (c Cell) Formula() Formula { return Formula{Work: c.Work, Result: formula.Number(c.Value)} }

func (c Cell) isApproximate() bool { return isApproximate(c.Formula()) }

// String returns the cell's text, marked if it is approximate.
func (c Cell) String() string {
	if c.isApproximate() {
		return "≈ " + c.Text
	}
	return c.Text
}

func (s Step) hasApproximation() bool {
	return slices.ContainsFunc(s.Blocks, isApproximate) || slices.ContainsFunc(s.Details, Step.hasApproximation)
}

// isApproximate reports whether a student who redoes a block from its rounded
// numbers gets other last digits.
func isApproximate(block Block) bool {
	switch b := block.(type) {
	case Formula:
		return !b.Work.IsZero() && !b.Work.Gives(b.Result)
	case Table:
		return slices.ContainsFunc(b.Rows, func(row Row) bool { return slices.ContainsFunc(row.Cells, Cell.isApproximate) })
	}
	return false
}

// Notes returns the words that mark the chip, such as "moved" and "critical".
func (c Chip) Notes() (notes []string) {
	if c.Change != "" {
		notes = append(notes, c.Change)
	}
	if c.Critical {
		notes = append(notes, "critical")
	}
	return notes
}

func (c Chips) text() string {
	var chips []string
	for _, chip := range c.Chips {
		notes := chip.Notes()
		if chip.Detail != "" {
			notes = slices.Insert(notes, 0, chip.Detail)
		}
		if len(notes) > 0 {
			chip.Name += " (" + strings.Join(notes, "; ") + ")"
		}
		chips = append(chips, chip.Name)
	}
	if len(chips) == 0 {
		chips = []string{"none"}
	}
	return indent + c.Label + ": " + strings.Join(chips, ", ")
}

// String lines the columns up for a font of fixed width.
func (t Table) String() string {
	rows := [][]string{t.Heads}
	for _, row := range t.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, cell.String())
		}
		if row.Chosen {
			cells = append(cells, "←")
		}
		rows = append(rows, cells)
	}
	widths := make([]int, len(t.Heads))
	for _, cells := range rows {
		for i, cell := range cells[:min(len(cells), len(widths))] {
			if i+1 < len(cells) || len(cells) >= len(widths) { // a closing remark may run on
				widths[i] = max(widths[i], utf8.RuneCountInString(cell))
			}
		}
	}
	var lines []string
	if t.Caption != "" {
		lines = append(lines, indent+t.Caption+":")
	}
	for _, cells := range rows {
		line := indent
		for i, cell := range cells {
			line += fmt.Sprintf("%-*s  ", widths[min(i, len(widths)-1)], cell)
		}
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return strings.Join(lines, "\n")
}
