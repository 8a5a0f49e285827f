package table

import (
	"cmp"
	"fmt"
	"slices"
)

// chooseMachines gives the machines their columns: the user's, or else the likeliest.
func (r *reader) chooseMachines(c candidates) error {
	want := r.Options.Roles
	chosen := [2]int{max(want.A, 0), max(want.B, 0)}
	if numbers := r.Options.Machines; chosen == [2]int{} && (numbers != [2]int{} || r.Options.Middle != 0) {
		columns, err := c.pick(numbers[0], numbers[1], r.Options.Middle)
		if err != nil {
			return err
		}
		chosen, r.Chosen.Middle = [2]int(columns), cmp.Or(want.Middle, columns[2])
		r.remarkCounting(c, chosen)
	}
	settled := chosen[0] > 0 && chosen[1] > 0
	var three []profile // in a row, if that is a choice
	if len(c.likely) == 3 && chosen == [2]int{} && !r.Options.NoFixedTimes && r.Chosen.Middle == 0 && want.Wait <= 0 &&
		!c.likely[0].sameMachine(c.likely[1]) && !c.likely[1].sameMachine(c.likely[2]) {
		if three, r.offered = c.likely, true; !c.certain {
			three = inColumnOrder(three)
		}
		if r.Options.PreferThree {
			chosen, r.Chosen.Middle = [2]int{three[0].column, three[2].column}, three[1].column
		}
	}
	for _, differs := range []bool{true, false} { // "Run M1" goes with M2, if there is one
		for _, p := range c.likely {
			i := slices.Index(chosen[:], 0)
			if i >= 0 && p.column != chosen[1-i] && p.column != r.Chosen.Middle && !(differs && chosen[1-i] > 0 && p.sameMachine(r.profiles[chosen[1-i]-1])) {
				chosen[i] = p.column
			}
		}
	}
	r.Chosen.A, r.Chosen.B = cmp.Or(chosen[0], none), cmp.Or(chosen[1], none)
	switch hidden := filter(r.profiles, func(p profile) bool { return p.hidden && p.numeric() }); {
	case min(chosen[0], chosen[1]) == 0 && len(hidden) > 0:
		return fmt.Errorf("%s is hidden in the sheet, and %w", r.columnName(hidden[0].column), ErrNoMachines)
	case chosen == [2]int{}:
		return fmt.Errorf("no column holds work, and %w", ErrNoMachines)
	case min(chosen[0], chosen[1]) == 0:
		return fmt.Errorf("only %s holds work, and %w", r.columnName(max(chosen[0], chosen[1])), ErrNoMachines)
	case chosen[0] == chosen[1]:
		return fmt.Errorf("%s cannot be both A and B: choose two different machines", r.columnName(r.Chosen.A))
	case slices.Contains(chosen[:], r.Chosen.Middle):
		return fmt.Errorf("%s cannot also be the middle machine: choose three different machines", r.columnName(r.Chosen.Middle))
	case settled:
	case !c.certain:
		r.askMachines(c, three)
		fallthrough
	case len(c.likely) > 2 && r.Chosen.Middle <= 0:
		r.remarkFirstTwo(c, three)
	}
	r.machines = c.likely
	if indexOf(c.likely, chosen[0]) < 0 || indexOf(c.likely, chosen[1]) < 0 {
		r.machines = []profile{r.profiles[min(chosen[0], chosen[1])-1], r.profiles[max(chosen[0], chosen[1])-1]}
	}
	if middle := r.Chosen.Middle; middle > 0 && indexOf(r.machines, middle) < 0 {
		r.machines = inColumnOrder(append(slices.Clone(r.machines), r.profiles[middle-1]))
	}
	return nil
}

func (r *reader) remarkFirstTwo(c candidates, three []profile) {
	if r.Chosen.Middle > 0 {
		return
	}
	others := "Another pair can be chosen"
	if numbers, ok := c.numbersOf(three...); ok && three != nil && c.certain {
		others += fmt.Sprintf(", or all three in a row with --machines %d,%d,%d", numbers[0], numbers[1], numbers[2])
	}
	r.Remark("There are %d machines, or columns like them: took the first two. %s.", len(c.likely), others)
}

// remarkCounting points out numbers that would pick another pair if they counted the machines alone.
func (r *reader) remarkCounting(c candidates, chosen [2]int) {
	numbers := r.Options.Machines
	idle := filter(c.counted, func(p profile) bool { return indexOf(c.likely, p.column) < 0 && p.column < max(chosen[0], chosen[1]) })
	if len(idle) == 0 || min(numbers[0], numbers[1]) < 1 || max(numbers[0], numbers[1]) > len(c.likely) {
		return
	}
	if a, b := c.likely[numbers[0]-1], c.likely[numbers[1]-1]; chosen != [2]int{a.column, b.column} {
		r.Remark("The numbers of --machines count %s too. For %s and %s, give --columns a=%d,b=%d.", r.columnNames(idle), r.shortName(a), r.shortName(b), a.column, b.column)
	}
}

// pick returns the columns of machines by their numbers. They count the
// columns of numbers, or the machines alone if that would pick what is no work.
func (c candidates) pick(numbers ...int) (columns []int, err error) {
	columns = make([]int, len(numbers))
	list := c.counted
	for _, n := range numbers {
		if n > len(c.counted) || n > 0 && indexOf(c.work, c.counted[n-1].column) < 0 {
			list = c.likely
		}
	}
	if last := slices.Max(numbers); last > len(c.counted) && last <= len(c.dated) && len(c.likely) == 2 {
		list = c.dated
	}
	for i, n := range numbers {
		if n < 0 || n > len(list) {
			return columns, fmt.Errorf("there is no machine %d to choose: the table has %d", n, len(list))
		} else if n > 0 {
			columns[i] = list[n-1].column
		}
	}
	return columns, nil
}

// numbersOf is the reverse of [candidates.pick], and reports whether that gives the columns back.
func (c candidates) numbersOf(machines ...profile) (numbers []int, ok bool) {
	for _, p := range machines {
		numbers = append(numbers, indexOf(c.counted, p.column)+1)
	}
	if numbers == nil {
		return nil, false
	}
	columns, _ := c.pick(numbers...)
	return numbers, slices.EqualFunc(columns, machines, func(column int, p profile) bool { return column == p.column })
}
