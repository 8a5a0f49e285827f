package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver/format/internal/account"
)

// chooseMachines gives the machines their columns: the user's, or else the likeliest.
func (r *reader) chooseMachines() error {
	want, c := r.Options.Roles, &r.Chosen
	a, b := max(want.A, 0), max(want.B, 0)
	if numbers := r.Options.Machines; a+b == 0 && (numbers != [2]int{} || r.Options.Middle != 0) {
		columns, err := r.pick(numbers[0], numbers[1], r.Options.Middle)
		if err != nil {
			return err
		}
		a, b, c.Middle = columns[0], columns[1], cmp.Or(want.Middle, columns[2])
		r.remarkCounting(a, b)
	}
	settled := a > 0 && b > 0
	var three profiles // in a row, if that is a choice
	mayChooseMiddle := a+b == 0 && !r.Options.NoFixedTimes && c.Middle == 0 && want.Wait <= 0
	if mayChooseMiddle && len(r.likely) == 3 && !r.likely[0].sameMachine(r.likely[1]) && !r.likely[1].sameMachine(r.likely[2]) {
		three, r.choseFixedTimes = r.likely, true
		if !r.certain {
			three = r.profiles.within(three)
		}
		if r.Options.PreferThree {
			a, c.Middle, b = three[0].column, three[1].column, three[2].column
		}
	}
	a = cmp.Or(a, r.partnerOf(b))
	b = cmp.Or(b, r.partnerOf(a))
	c.A, c.B = cmp.Or(a, none), cmp.Or(b, none)
	switch hidden := r.profiles.where(func(p *profile) bool { return p.hidden && p.numeric() }); {
	case min(a, b) == 0 && hidden != nil:
		return fmt.Errorf("%s is hidden in the sheet, and %w", hidden[0], ErrNoMachines)
	case a+b == 0:
		return fmt.Errorf("no column holds work, and %w", ErrNoMachines)
	case min(a, b) == 0:
		return fmt.Errorf("only %s holds work, and %w", r.profiles.only(a, b), ErrNoMachines)
	case a == b:
		return fmt.Errorf("%s cannot be both A and B: choose two different machines", r.profiles.only(a))
	case c.Middle == a || c.Middle == b:
		return fmt.Errorf("%s cannot also be the middle machine: choose three different machines", r.profiles.only(c.Middle))
	}
	r.a, r.b, r.machines = r.profiles[a-1], r.profiles[b-1], r.likely
	if !r.a.among(r.likely) || !r.b.among(r.likely) {
		r.machines = r.profiles.only(a, b)
	}
	if c.Middle > 0 && r.machines.index(c.Middle) < 0 {
		r.machines = r.profiles.within(r.machines, r.profiles.only(c.Middle))
	}
	if !settled && !r.certain {
		r.askMachines(three)
	}
	if !settled && len(r.likely) > 2 && c.Middle <= 0 {
		others := "Another pair can be chosen"
		if three != nil && r.certain && r.numbersOf(three) != nil {
			others += ", or all three in a row with --machines " + account.JoinNumbers(",", r.numbersOf(three)...)
		}
		r.Remark("There are %d machines, or columns like them: took the first two. %s.", len(r.likely), others)
	}
	return nil
}

// partnerOf returns the likeliest column of work beside another, or 0. "Run M1" goes with M2, if there is one.
func (r *reader) partnerOf(other int) int {
	free := r.likely.without(other, r.Chosen.Middle)
	return cmp.Or(free.where(func(p *profile) bool { return !r.profiles.only(other).any(p.sameMachine) }).first(), free.first())
}

// remarkCounting points out numbers that would pick another pair if they counted the machines alone.
func (r *reader) remarkCounting(a, b int) {
	numbers := r.Options.Machines
	idle := r.counted.where(func(p *profile) bool { return !p.among(r.likely) && p.column < max(a, b) })
	if idle == nil || min(numbers[0], numbers[1]) < 1 || max(numbers[0], numbers[1]) > len(r.likely) {
		return
	}
	if p, q := r.likely[numbers[0]-1], r.likely[numbers[1]-1]; p.column != a || q.column != b {
		r.Remark("The numbers of --machines count %s too. For %s and %s, give --columns a=%d,b=%d.", idle, p.shortName(), q.shortName(), p.column, q.column)
	}
}

// pick returns the columns of machines by their numbers. They count the
// columns of numbers, or the machines alone if that would pick what is no work.
func (c *candidates) pick(numbers ...int) (columns []int, err error) {
	columns = make([]int, len(numbers))
	list := c.counted
	if last := slices.Max(numbers); last > len(c.counted) && last <= len(c.dated) && len(c.likely) == 2 {
		list = c.dated
	} else if slices.ContainsFunc(numbers, func(n int) bool { return n > len(c.counted) || n > 0 && !c.counted[n-1].among(c.possible) }) {
		list = c.likely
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

// numbersOf is the reverse of [candidates.pick]. It returns nil if no numbers give the machines back.
func (c *candidates) numbersOf(machines profiles) (numbers []int) {
	for _, p := range machines {
		numbers = append(numbers, c.counted.index(p.column)+1)
	}
	if columns, _ := c.pick(numbers...); !slices.Equal(columns, machines.columns()) {
		return nil
	}
	return numbers
}

// askMachines offers what was taken, the ways to use columns that seem to belong
// together, the other pairs, and the ways to use all of three.
func (r *reader) askMachines(three profiles) {
	taken := [2]*profile(r.likely)
	if r.Chosen.Middle <= 0 || three == nil {
		taken = [2]*profile{r.a, r.b}
	}
	answers := append([]account.Answer{r.pairAnswer(taken[0], taken[1])}, r.groupAnswers()...)
	// Columns that are no work mostly come first, so the last pair is next in line.
	pairs := [][2]*profile{[2]*profile(r.likely[len(r.likely)-2:])}
	for i, a := range r.likely[:min(len(r.likely)-2, account.MaxAnswers)] {
		for _, b := range r.likely[i+1:] {
			pairs = append(pairs, [2]*profile{a, b})
		}
	}
	for _, pair := range pairs {
		if pair[0].column > pair[1].column && !isFamily(pair[:]) {
			pair[0], pair[1] = pair[1], pair[0]
		}
		if pair != taken && !pair[0].sameMachine(pair[1]) && len(answers) < account.MaxAnswers {
			answers = append(answers, r.pairAnswer(pair[0], pair[1]))
		}
	}
	if three == nil {
		r.Ask("The table does not show which two of "+r.likely.String()+" are the machines.", answers...)
		return
	}
	a := three[:1].only(r.ids).first() // which would again pass for the numbers of the jobs
	all := r.answer("All three in a row", roles{A: a, Middle: three[1].column})
	if numbers := r.numbersOf(three); numbers != nil {
		all = account.Choice(all.Label, "machines", account.JoinNumbers(",", numbers...))
	}
	wait := r.answer(three[1].shortName()+" is a wait between the others", roles{A: a, Wait: three[1].column})
	answers = account.FirstIf(r.Options.PreferThree, len(answers), append(answers, all, wait)...)
	r.Ask("The table does not show which of "+r.likely.String()+" are the machines.", answers...)
}

func (r *reader) pairAnswer(a, b *profile) account.Answer {
	label := a.shortName() + " and " + b.shortName()
	if a.machine != "" && r.likely.except(a).any(a.sameMachine) {
		label = pairName(profiles{a}, profiles{b})
	}
	numbers := r.numbersOf(profiles{a, b})
	if numbers == nil || r.Options.Roles.A > 0 || r.Options.Roles.B > 0 {
		return r.answer(label, roles{A: a.column, B: b.column})
	}
	return account.Choice(label, "machines", account.JoinNumbers(",", numbers[0], r.Options.Middle, numbers[1]))
}

// groupAnswers offers to add up the columns of each machine, or to read each pair as a setup and the work.
func (r *reader) groupAnswers() (answers []account.Answer) {
	if a, b, ok := groups(r.likely); ok {
		answers = append(answers, r.answer(pairName(a, b), workFrom(a, b)))
		if len(a) == 2 && !r.Options.NoFixedTimes {
			r.choseFixedTimes = true
			answers = append(answers, r.answer(pairName(a[:1], b[:1])+" are setups", roles{SetupA: a.first(), SetupB: b.first()}))
		}
	}
	// After a quantity, the work is for one piece.
	batch := append(r.profiles.where((*profile).isQuantity), r.likely...)
	if a, b, ok := groups(batch[1:]); ok && len(batch) == 5 && !r.Options.NoFixedTimes && r.Options.Roles.Quantity != none {
		r.choseFixedTimes = true
		answers = append(answers, r.answer(pairName(a[1:], b[1:])+" times "+batch[0].shortName()+", with setups",
			roles{A: a[1].column, B: b[1].column, Quantity: batch.first(), SetupA: a.first(), SetupB: b.first()}))
	}
	return answers
}

// groups splits columns in two, if their headings show two machines with several times each.
func groups(columns profiles) (a, b profiles, ok bool) {
	const most = 1 + len(roles{}.PlusA)
	a = columns.where(columns[0].sameMachine)
	if len(a) < 2 && len(columns) == 4 && sharesWord(columns[0], columns[1]) && sharesWord(columns[2], columns[3]) {
		a = columns[:2]
	}
	b = columns.except(a...)
	return a, b, len(a) > 1 && len(a) == len(b) && len(a) <= most
}

func sharesWord(p, q *profile) bool {
	return p.Index >= 0 && p.Index == q.Index || slices.ContainsFunc(strings.Fields(p.Stem), func(word string) bool { return slices.Contains(strings.Fields(q.Stem), word) })
}

// workFrom makes the work on A and on B the sums of some columns.
func workFrom(a, b profiles) roles {
	set := roles{A: a.first(), B: b.first()}
	copy(set.PlusA[:], a[1:].columns())
	copy(set.PlusB[:], b[1:].columns())
	return set
}

func pairName(a, b profiles) string { return a.sumName() + " and " + b.sumName() }
