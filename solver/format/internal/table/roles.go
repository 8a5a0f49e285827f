package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
)

// assignRoles chooses the columns of work, routes and names, and then those that go with the work.
func (r *reader) assignRoles() error {
	want, c := r.Options.Roles, &r.Chosen
	for _, column := range want.Columns() {
		if column > len(r.Columns) || column < none {
			return fmt.Errorf("there is no column %d to choose: the table has %d", column, len(r.Columns))
		}
	}
	var labels []cell.Label
	for i := range r.Columns {
		p := r.profileOf(i + 1)
		r.profiles, labels = append(r.profiles, p), append(labels, p.Label)
	}
	for _, p := range r.profiles {
		p.Label = p.Among(labels)
	}
	r.guessSetups()
	*c = want
	c.A, c.B, c.Route, c.Quantity = none, none, cmp.Or(want.Route, none), max(want.Quantity, 0)
	r.candidates = findCandidates(r.unused())
	err := r.chooseMachines()
	if err == nil {
		r.chooseRoutes()
	}
	c.Name = cmp.Or(want.Name, r.findNames())
	if err != nil {
		return err
	}
	if given := want.A > 0 && want.B > 0 || want.PlusA[0]+want.PlusB[0] > 0; !given {
		r.chooseWait()
		r.choosePins()
		r.chooseQuantity()
		r.chooseSetups()
	}
	r.chooseDue()
	parts := r.partColumns()
	r.workColumns = slices.Concat(parts[account.WorkA], parts[account.WorkB])
	if err := r.chooseMeasures(); err != nil {
		return err
	}
	r.noteLeftOut()
	r.chooseOthers()
	r.remarkRoles()
	return r.nameMachines()
}

// unused returns the columns that have no role so far.
func (r *reader) unused() profiles {
	return r.profiles.without(slices.Concat(r.Chosen.Columns(), r.spent, []int{r.pins})...)
}

// left returns those of them to which the reader may give one.
func (r *reader) left() profiles { return r.unused().where(func(p *profile) bool { return !p.hidden }) }

// partColumns returns the columns that sum to each of a job's times.
func (r *reader) partColumns() (parts [account.Parts]profiles) {
	c := r.Chosen
	for part, columns := range [account.Parts][]int{append([]int{c.A}, c.PlusA[:]...), append([]int{c.B}, c.PlusB[:]...), {c.SetupA}, {c.SetupB}, {max(c.Wait, c.Middle)}} {
		for _, column := range columns {
			parts[part] = append(parts[part], r.profiles.only(column)...)
		}
	}
	return parts
}

// findNames prefers words to numbers, and a column that says it holds names. One
// that is mostly empty holds none, and one with gaps is no better than a full one.
func (r *reader) findNames() int {
	best, bestRank, bestFilled := none, 0, 0
	for _, p := range r.left() {
		rank, rows := 0, p.sampled()
		switch {
		case p.filled() == 0 && p.Topic != cell.Name, p.units, p.machine != "", p.dates && !p.Identifies() && (p.column > 1 || r.Options.HasDate):
		case 2*p.filled() <= rows && (p.filled() < bestFilled || !p.Identifies() && p.column > 1):
		case p.filled() < bestFilled && !p.Identifies() && p.column > r.Chosen.A:
		case p.Topic == cell.Name && !p.Has(cell.Machine):
			rank = 5
		case p.headsNames() && !p.numeric():
			rank = 4
		case p.headsNames():
			rank = 3
		case !p.numeric() && p.Topic&(cell.NotWork|cell.Machine) == 0 && !cell.Only(p.Stem, cell.Status):
			rank = 2
		case p.column == r.ids || p.Identifies(), p.column == 1 && !p.numeric() && !p.Has(cell.Uncounted|cell.Machine):
			rank = 1
		}
		// Words behind the work are comments, if words before it tell the jobs apart.
		comments := rank == 2 && best == 1 && p.column > r.Chosen.A && !r.profiles[0].numeric() && len(r.profiles[0].values) >= len(p.values)
		beatsSparse := rank > 0 && 2*bestFilled <= rows && p.filled() > 2*bestFilled
		fullerWords := rank == 2 && bestRank == 2 && p.column < r.Chosen.A && 3*p.filled() >= 4*bestFilled
		if rank > bestRank && !comments || beatsSparse || fullerWords {
			best, bestRank, bestFilled = p.column, rank, p.filled()
		}
	}
	return best
}

// nameMachines gives the machines the names in their headings, if both have one
// of their own. Three need names in any case.
func (r *reader) nameMachines() error {
	in := &r.Instance
	three := r.Chosen.Middle > 0 && in.NameMiddle == ""
	var names [account.Parts]string
	for part, columns := range r.partColumns() {
		for _, p := range columns {
			if p.source.Err != nil {
				return p.source.Err
			}
			if p.Scaled && r.Options.Units[part] == 0 {
				return fmt.Errorf("%s seems to count in multiples or parts of a unit, which is not read: convert its numbers, or choose its unit", p)
			}
			if names[part] == "" || columns[0].isSetup() {
				names[part] = cmp.Or(p.Name, names[part])
			}
		}
		if three && columns != nil {
			names[part] = cmp.Or(names[part], columns[0].shortName())
		}
	}
	if three {
		in.NameMiddle = names[account.Wait]
	}
	if a, b := names[account.WorkA], names[account.WorkB]; a != "" && b != "" && a != b && !r.exported {
		in.NameA, in.NameB = a, b
	}
	return nil
}

func (r *reader) remarkRoles() {
	c, parts := r.Chosen, r.partColumns()
	sentence := fmt.Sprintf("Took A from %s and B from %s", parts[account.WorkA], parts[account.WorkB])
	if c.Quantity > 0 {
		sentence += ", " + r.quantityPhrase()
	}
	for _, role := range []struct {
		name   string
		column int
	}{{"the middle machine", c.Middle}, {"A's setups", c.SetupA}, {"B's setups", c.SetupB}, {"waits", c.Wait}, {"names", c.Name}, {"routes", c.Route}, {"pins", r.pins}, {"due times", c.Due}} {
		if role.column > 0 {
			sentence += ", " + role.name + " from " + r.profiles[role.column-1].String()
		}
	}
	r.Remark("%s.", sentence)
	if c.PlusA[0]+c.PlusB[0] > 0 {
		r.Remark("The columns of a machine are added, so a setup time among them speeds up with the machine.")
	}
	r.remarkColumns(r.profiles.only(r.ids).except(r.a, r.b), "Took %s for the numbers of the jobs and not for a machine.")
	if s := r.a.series(); s.Counts() && s.Count >= 3 && !r.a.labelled {
		r.Remark("The work on A counts up like the numbers of the jobs: check that it is work.")
	}
	left := r.left().without(r.ids).where(func(p *profile) bool { return p.filled() > 0 && p.machine == "" && !p.units })
	r.remarkColumns(left, "Left out %s from the calculation.")
	r.remarkColumns(r.unused().where(func(p *profile) bool { return p.hidden && p.filled() > 0 }), "Skipped %s, hidden in the sheet.")
}

func (r *reader) remarkColumns(columns profiles, format string) {
	if len(columns) > 0 {
		r.Remark(format, columns)
	}
}

// chooseWait takes a column of waits or transport that stands between the two
// machines, or one that says "wait" in a table with no results in it.
func (r *reader) chooseWait() {
	c := &r.Chosen
	results := r.left().any(func(p *profile) bool {
		figure := p.Topic == cell.Detail && (p.Timed || p.Has(cell.Uncounted))
		return p.numeric() && !p.isWait() && (figure || p.Topic&(cell.Start|cell.Finish) != 0)
	})
	waits := r.left().where(func(p *profile) bool {
		return p.isWait() && (p.between(r.a, r.b) || p.between(r.b, r.a) || p.Has(cell.Wait) && !results)
	})
	if len(waits) == 1 && c.Wait == 0 && c.Middle <= 0 && !r.Options.NoFixedTimes && len(r.machines) == 2 {
		c.Wait, r.choseFixedTimes = waits.first(), true
	}
}

// choosePins takes a column of yes and no under the heading that an export gives its pins.
func (r *reader) choosePins() {
	pins := r.left().where(func(p *profile) bool { return p.isPins() && p.filled() > 0 && p.allYesOrNo() })
	if len(pins) == 1 && !r.Options.NoFixedTimes {
		r.pins, r.choseFixedTimes = pins.first(), true
	}
}

// share is one way to give columns of setups to A and B.
type share struct {
	label string
	a, b  profiles
}

// findSetups returns the setups that may be those of A and B, and the ways to share them, the likeliest first.
func (r *reader) findSetups() (setups profiles, shares []share) {
	setups = r.left().where(func(p *profile) bool { return p.isSetup() && p.numeric() })
	a, b := setups.where(r.a.sameMachine), setups.where(r.b.sameMachine)
	if len(a)+len(b) == 0 && len(setups) == len(r.machines) {
		a, b = profiles{setups[r.machines.index(r.a.column)]}, profiles{setups[r.machines.index(r.b.column)]}
	}
	if len(a)+len(b) > 0 {
		return slices.Concat(a, b), []share{{"", a, b}}
	}
	setups = setups.where(func(p *profile) bool { return !r.machines.any(p.sameMachine) })
	first := setups.only(setups.first())
	return setups, []share{{" on both", first, first}, {" on " + r.a.shortName(), first, nil}, {" on " + r.b.shortName(), nil, first}}
}

// chooseSetups gives the setups their roles, and asks, since they may as well be part of the work.
func (r *reader) chooseSetups() {
	c := &r.Chosen
	setups, shares := r.findSetups()
	if setups == nil || c.SetupA != 0 || c.SetupB != 0 {
		return
	}
	var own, added []account.Answer
	times := ""
	if c.Quantity > 0 {
		times = ", so that it too is multiplied by " + r.profiles[c.Quantity-1].shortName()
	}
	for _, s := range shares {
		if !r.Options.NoFixedTimes && len(s.a) < 2 && len(s.b) < 2 {
			r.choseFixedTimes = true
			own = append(own, r.answer("Setup"+s.label+", once a job", roles{SetupA: s.a.first(), SetupB: s.b.first()}))
		}
		if !r.needsQuantity() { // a time cannot be added to a rate
			set := workFrom(append(profiles{r.a}, s.a...), append(profiles{r.b}, s.b...))
			set.Quantity, set.Wait, set.Middle = c.Quantity, c.Wait, c.Middle // which the reader would not choose once A and B are given
			added = append(added, r.answer("Add it to the work"+s.label+times, set))
		}
	}
	leave := r.answer("Leave it out", roles{SetupA: none, SetupB: none})
	answers := slices.Concat(own, []account.Answer{leave}, added[max(0, len(own)+1+len(added)-account.MaxAnswers):])
	// Setups beside a quantity suggest batches, whose times may be per piece without saying so.
	a, b, quantities := shares[0].a.first(), shares[0].b.first(), r.left().where((*profile).isQuantity)
	if len(own) == 1 && quantities != nil && c.Quantity == 0 && r.Options.Roles.Quantity == 0 {
		answers = append(answers, r.answer("Setup once a job, and the work times "+quantities[0].shortName(), roles{SetupA: a, SetupB: b, Quantity: quantities.first()}))
	}
	if setups[0].guessedSetup || setups[0].dependsOnOrder() {
		answers = account.FirstIf(true, len(own), answers...)
	} else if own != nil {
		c.SetupA, c.SetupB = a, b
	}
	sentence := "The setup in %s may take as long at any speed, or be part of the work and speed up with the machine."
	if setups[0].guessedSetup {
		sentence = "The columns %s repeat the machines' names, and may hold their setups."
	}
	r.Ask(fmt.Sprintf(sentence, setups), answers...)
}

func (p *profile) dependsOnOrder() bool {
	return p.Topic == cell.Changeover || p.isSetup() && p.Has(cell.Dependent)
}

// guessSetups marks the columns that repeat the machines' names with one and the
// same unknown word, beside times that show themselves to be the work.
func (r *reader) guessSetups() {
	byWord := map[string][][2]*profile{} // such columns, each with that of its machine
	for _, p := range r.profiles {
		if !p.numeric() || p.Topic&^cell.Machine != 0 || p.PerPiece || p.Rate || p.Unknown == 0 {
			continue
		}
		for _, work := range r.profiles {
			name := strings.Join(cell.Words(work.Name), " ")
			byName, byIndex := name != "" && name != p.Stem && strings.Contains(p.Stem, name), name == "" && work.Index >= 0 && work.Index == p.Index
			saysWork := work.PerPiece || work.Rate || work.Timed && !p.Timed && work.Topic&^cell.Machine == 0
			if (byName || byIndex) && saysWork && work.numeric() && !work.isSetup() {
				word := strings.TrimSpace(strings.Replace(p.Stem, name, "", 1))
				byWord[word] = append(byWord[word], [2]*profile{p, work})
			}
		}
	}
	for _, pairs := range byWord {
		for _, pair := range pairs {
			if p, work := pair[0], pair[1]; len(pairs) > 1 {
				p.Topic, p.Name, p.guessedSetup = cell.Setup, work.Name, !work.PerPiece && !work.Rate
			}
		}
	}
}
