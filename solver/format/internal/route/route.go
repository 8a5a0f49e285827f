// Package route reads the order in which a job visits the machines.
package route

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"speedshop/solver"
	"speedshop/solver/internal/cell"
)

// ErrUnknown is the error for text that names no route.
var ErrUnknown = errors.New("not a route: write flow, reverse or open")

// Machines holds the ways in which a route may name each machine, as [cell.Words].
type Machines [][][]string

var machinesAB = Machines{{{"a"}, {"1"}, {"а"}}, {{"b"}, {"2"}, {"б"}, {"в"}}}

// Parse reads a route as people write it. A blank is the default, flow.
func Parse(text string) (solver.Route, error) {
	switch {
	case text == "flow" || cell.Trim(text) == "":
		return solver.Flow, nil
	case text == "open":
		return solver.Open, nil
	case len(text) > 60:
		return 0, ErrUnknown
	}
	switch key := strings.Join(cell.Words(text), ""); {
	case cell.Is(key, cell.Flow):
		return solver.Flow, nil
	case cell.Is(key, cell.Open):
		return solver.Open, nil
	case cell.Is(key, cell.Reverse):
		return solver.Reverse, nil
	case cell.IsDigits(key) && !(cell.IsDigits(text[:1]) && strings.ContainsAny(text, "<>→←↔-–")):
		return 0, ErrUnknown // 12 and 1,2 are numbers
	}
	visits, either := machinesAB.Visits(text)
	switch {
	case len(visits) != 2:
		return 0, ErrUnknown
	case either:
		return solver.Open, nil
	case visits[0] == 1:
		return solver.Reverse, nil
	}
	return solver.Flow, nil
}

// Is reports whether text names a route.
func Is(text string) bool {
	_, err := Parse(text)
	return err == nil && cell.Trim(text) != ""
}

// Visits reads text such as "Mill-Lathe", "2→1" or "B" as the machines that a
// job visits, in order, and says whether any order will do. It returns none if
// the text holds anything else.
func (m Machines) Visits(text string) (visits []int, either bool) {
	words := cell.Words(text)
	visits = m.match(words)
	if visits == nil && len(words) == 1 { // BA, 21
		visits = m.match(strings.Split(words[0], ""))
	}
	backwards := strings.ContainsAny(text, "←⟵⇐") || strings.Contains(text, "<-") || strings.Contains(text, "<=")
	switch {
	case len(visits) == 4 && visits[0] == visits[3] && visits[1] == visits[2]: // both orders, spelled out
		visits, either = visits[:2], true
	case strings.ContainsAny(text, "↔⟷⇔⇄⇆") || strings.Contains(text, "<") && strings.Contains(text, ">"):
		either = true
	case len(visits) > 1 && (strings.ContainsAny(text, "/|&+?") || !backwards && strings.Contains(text, "<")):
		return nil, false // A/B could as well mean one machine or the other
	case backwards:
		slices.Reverse(visits)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(visits)))) < len(visits) {
		return nil, false
	}
	return visits, either
}

// match takes the longest name at each word, and passes over words such as "then".
func (m Machines) match(words []string) (visits []int) {
	for len(words) > 0 {
		found, longest := 0, 0
		for machine, names := range m {
			for _, name := range names {
				if len(name) > longest && len(name) <= len(words) && slices.Equal(name, words[:len(name)]) {
					found, longest = machine, len(name)
				}
			}
		}
		// The m of M2 is no machine of its own, even beside a Mill.
		prefix := cell.Is(words[0], cell.Machine) && len(words) > 1 && unicode.IsDigit(rune(words[1][0]))
		if longest > 1 || longest == 1 && !prefix {
			visits = append(visits, found)
		} else if !cell.Is(words[0], cell.Then|cell.Machine) {
			return nil
		}
		words = words[max(longest, 1):]
	}
	return visits
}

// Name writes a route for a person, in the names of an instance's machines.
func Name(in *solver.Instance, r solver.Route) string {
	a, b := in.MachineName(solver.MachineA), in.MachineName(solver.MachineB)
	if strings.EqualFold(a, b) {
		a, b = "A", "B"
	}
	return [...]string{solver.Flow: a + " then " + b, solver.Open: "Either order", solver.Reverse: b + " then " + a}[r]
}
