package table

import (
	"cmp"
	"fmt"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
)

// chooseQuantity finds the number of pieces, for times per piece and for rates.
// It asks, unless the headings name both the rates and the quantity.
func (r *reader) chooseQuantity() {
	a, b, want := r.a, r.b, r.Options.Roles
	perPiece, rates := a.PerPiece || b.PerPiece || want.Per != 0, r.isRate(account.WorkA, a) || r.isRate(account.WorkB, b)
	unknown := a.Bracketed != "" && a.Bracketed == b.Bracketed && !a.Timed && !perPiece && !rates // (UPH) may be anything
	speeds := (a.Speed || b.Speed) && want.Rates == 0
	if want.Quantity != 0 || !perPiece && !rates && !unknown && !speeds {
		return
	}
	left := r.left().without(r.ids).where(func(p *profile) bool { return p.numeric() && p.Unit == 0 && p.machine == "" && !p.isSetup() })
	quantities := left.where(func(p *profile) bool { return p.isQuantity() && !p.Timed })
	named := quantities != nil
	if !named {
		quantities = left.where(func(p *profile) bool { return p.Topic&^cell.Job == 0 && !p.Timed && (!unknown || p.Bracketed == "") })
	}
	if quantities == nil && (rates || a.Per > 1 || a.PerOther) { // such as "Run length"
		quantities = left.where(func(p *profile) bool { return p.Topic&^cell.Detail == 0 && !p.Has(cell.Uncounted) })
	}
	if speeds {
		r.askRates(quantities, named)
	}
	if speeds || quantities == nil {
		return
	}
	first := quantities[0]
	if named && !unknown || r.needsQuantity() || a.Per > 1 {
		r.Chosen.Quantity = first.column
	}
	verb, sentence := "Multiply by ", "The times seem to be for one piece"
	if rates {
		verb, sentence = "Rates for ", "The work seems to be given as rates"
	} else if a.Per > 1 {
		sentence = fmt.Sprintf("The times seem to be for %g pieces", a.Per)
	} else if unknown {
		sentence = "The unit " + cell.Quote(a.Bracketed) + " is not known"
	}
	var answers []account.Answer
	for _, q := range quantities[:min(len(quantities), account.MaxAnswers-2)] {
		answers = append(answers, r.answer(verb+q.shortName(), roles{Quantity: q.column}))
	}
	answers = r.withWholeJob(answers, r.needsQuantity())
	if !rates && a.PerOther && want.Per == 0 {
		answers = append(answers, r.answer("Per 1000 of "+first.shortName(), roles{Quantity: first.column, Per: 1000}))
	}
	if on := account.RatesOn(a.Rate || unknown, b.Rate || unknown); !rates && on != account.NoRates && want.Rates == 0 {
		answers = append(answers, r.answer("Rates for "+first.shortName(), roles{Quantity: first.column, Rates: on}))
	}
	r.Ask(sentence+", and "+quantities.String()+" may hold the number of pieces.", answers...)
}

// askRates asks about a heading such as "Press rate", which may as well be a
// time. Rates are the first choice if both machines have one and the quantity is named.
func (r *reader) askRates(quantities profiles, named bool) {
	onA, onB := r.a.Speed || r.isRate(account.WorkA, r.a), r.b.Speed || r.isRate(account.WorkB, r.b)
	rates := account.RatesOn(onA, onB)
	var answers []account.Answer
	for _, q := range quantities[:min(len(quantities), 2)] {
		answers = append(answers,
			r.answer("Rates for "+q.shortName(), roles{Quantity: q.column, Rates: rates}),
			r.answer("Multiply by "+q.shortName(), roles{Quantity: q.column}))
	}
	needed := r.needsQuantity() // by the headings alone
	if quantities == nil {
		answers = append(answers, r.answer("Rates, which need a column with the number of pieces", roles{Rates: rates}))
	} else if onA && onB && (named || needed) {
		r.Chosen.Quantity, r.Chosen.Rates = quantities.first(), rates
	}
	speeds := profiles{r.a, r.b}.where(func(p *profile) bool { return p.Speed })
	r.Ask("The work in "+speeds.String()+" has no unit, and may be rates or times.", r.withWholeJob(answers, needed)...)
}

// withWholeJob adds the answer that no quantity counts, unless one is needed.
func (r *reader) withWholeJob(answers []account.Answer, needed bool) []account.Answer {
	if needed {
		return answers
	}
	whole := r.answer("The times are for the whole job", roles{Quantity: none})
	return account.FirstIf(r.Chosen.Quantity == 0, len(answers), append(answers, whole)...)
}

// isRate reports whether a quantity is to be divided by a column, and not multiplied.
func (r *reader) isRate(part account.Part, p *profile) bool {
	if part <= account.WorkB && r.Chosen.Rates != 0 {
		return r.Chosen.HasRate(part)
	}
	return p.Rate && !p.PerPiece
}

// needsQuantity reports whether some work is surely a rate, which is no time by itself.
func (r *reader) needsQuantity() bool {
	chosen := r.Chosen.Rates != 0
	return r.isRate(account.WorkA, r.a) && (chosen || r.a.Has(cell.Detail)) || r.isRate(account.WorkB, r.b) && (chosen || r.b.Has(cell.Detail))
}

// measure says how the quantity turns a machine's figure into work.
type measure struct {
	rate bool
	per  float64 // pieces that a time is for
}

// chooseMeasures goes by the headings, where the user has not chosen.
func (r *reader) chooseMeasures() error {
	c, parts := &r.Chosen, r.partColumns()
	if c.Quantity <= 0 && r.needsQuantity() {
		return fmt.Errorf("the work in %s is given as rates, so choose or add a column with the number of pieces", r.workColumns)
	} else if c.Quantity <= 0 && c.Per != 0 {
		return fmt.Errorf("the times are for %g pieces, so choose the column with the quantity", c.Per)
	}
	for part := range account.Parts {
		// Work grows with the quantity, as a setup or a wait does not.
		if isWork := part <= account.WorkB || part == account.Wait && c.Middle > 0; isWork && c.Quantity > 0 {
			r.measures[part] = measure{r.isRate(part, parts[part][0]), cmp.Or(c.Per, parts[part][0].Per, 1)}
		}
	}
	a, b := r.measures[account.WorkA], r.measures[account.WorkB]
	if a.rate || b.rate {
		c.Rates = account.RatesOn(a.rate, b.rate)
	}
	if a.per == b.per && a.per > 1 {
		c.Per = a.per
	}
	return nil
}

// quantityPhrase says how the quantity was used.
func (r *reader) quantityPhrase() string {
	quantity := r.profiles[r.Chosen.Quantity-1].String()
	switch a, b := r.measures[account.WorkA], r.measures[account.WorkB]; {
	case a.rate && b.rate:
		return "each as a rate for " + quantity
	case a.rate || b.rate:
		return "one as a rate for " + quantity + " and the other times it"
	case a.per != b.per:
		return fmt.Sprintf("each times %s, per %g and per %g", quantity, a.per, b.per)
	case a.per != 1:
		return fmt.Sprintf("each times %s per %g", quantity, a.per)
	}
	return "each times " + quantity
}

// applyQuantity turns the figures of a row into the work of the whole job.
func (a *amountReader) applyQuantity(row int, job *solver.Job) error {
	column := a.Chosen.Quantity
	quantity, err := a.amount(row, column)
	if err != nil {
		return err
	}
	if a.table.Cell(row, column) == "" || quantity.Value < 0 || quantity.Unit != 0 {
		return a.errorAt(row, column, "a quantity must be a number from 0 up")
	}
	for part, time := range timesOf(job) {
		switch m := a.measures[part]; {
		case m.per == 0 || *time == 0:
		case !m.rate:
			*time = withoutNoise(*time * quantity.Value / m.per)
		case a.unit == 0:
			*time = withoutNoise(quantity.Value / *time)
		default:
			t := a.terms[part][0]
			*time = withoutNoise(a.inUnit(t.profile, quantity, t.unit, a.unit) / *time)
		}
	}
	return nil
}

// timesOf lists a job's times in the order of their parts.
func timesOf(job *solver.Job) [account.Parts]*float64 {
	return [...]*float64{&job.A, &job.B, &job.SetupA, &job.SetupB, &job.Wait}
}
