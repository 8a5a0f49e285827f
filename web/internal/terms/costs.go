package terms

import (
	"errors"
	"fmt"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/model"
	"speedshop/web/internal/words"
)

var (
	timeCost = cost{value: func(in instance) *float64 { return &in.Cost.C0 }, isRate: func(c solver.Cost) bool { return c.Q1 == 1 }, positive: true}
	costOfA  = cost{value: func(in instance) *float64 { return &in.Cost.C1 }, isRate: func(c solver.Cost) bool { return c.PerWork }}
	costOfB  = cost{value: func(in instance) *float64 { return &in.Cost.C2 }, isRate: costOfA.isRate}
	wagesOfA = cost{value: func(in instance) *float64 { return &in.Cost.BusyA }, isRate: func(solver.Cost) bool { return true }}
	wagesOfB = cost{value: func(in instance) *float64 { return &in.Cost.BusyB }, isRate: wagesOfA.isRate}
	budget   = cost{value: func(in instance) *float64 { return &in.Budget }, isRate: func(solver.Cost) bool { return false }, positive: true}
)

var costTerms = []Term{
	timeCost.term("c0"), costOfA.term("c1"), costOfB.term("c2"),
	// With costs per unit of work, the page asks for these in place of c0, c1, c2 and q2.
	timeCost.hourlyTerm("time.hourly", ""), costOfA.hourlyTerm("a.hourly", ""), costOfB.hourlyTerm("b.hourly", ""),
	{Name: "power", Show: showPower, Read: readPower},

	wagesOfA.hourlyTerm("a.busy", "busy-a"), wagesOfB.hourlyTerm("b.busy", "busy-b"),
	positiveTerm("q1", "q1", func(in instance) *float64 { return &in.Cost.Q1 }),
	positiveTerm("q2", "q2", func(in instance) *float64 { return &in.Cost.Q2 }),
	{Name: "budget", Show: budget.show, Read: readBudget, Remark: currencyRemark, Money: true,
		Flag: Flag{Name: "budget", Stage: AmountStage, Remove: func(in instance) { in.Budget = 0 }}},
}

// cost is an amount of money in an instance.
type cost struct {
	value    func(instance) *float64
	isRate   func(solver.Cost) bool // it is charged for each unit of time
	positive bool                   // it may not be 0
}

// ErrNotRate is the error for a rate, such as 38/h, where the cost is none.
var ErrNotRate = errors.New("is not a rate: write the amount alone")

func (c cost) term(name string) Term {
	flag := Flag{Name: name, Stage: AmountStage, Warn: func(in instance, text string) string {
		if !in.Cost.PerWork { // the page then asks for the same constant
			return ""
		}
		return c.warnOfBareRate(in, text)
	}}
	return Term{Name: name, Show: c.show, Read: c.read, Remark: currencyRemark, Money: true, Flag: flag}
}

// hourlyTerm takes a bare amount for that of an hour. Its flag takes it for that of a unit of time.
func (c cost) hourlyTerm(name, flag string) Term {
	return Term{Name: name, Show: c.showHourly, Read: c.readHourly, Remark: currencyRemark, Money: true,
		Flag: Flag{Name: flag, Stage: AmountStage, Read: c.read, Warn: c.warnOfBareRate}}
}

// UnitsPerHour turns a cost per unit of time into a cost per hour. Without a unit,
// costs are asked for per unit of time.
func UnitsPerHour(unit solver.TimeUnit) float64 { return model.UnitRatio("h", unit) }

func (c cost) show(in instance) string {
	if c.positive {
		return ExactOrBlank(*c.value(in))
	}
	return words.Exact(*c.value(in))
}

func (c cost) showHourly(in instance) string { return Scaled(*c.value(in), UnitsPerHour(in.Unit)) }

// read takes an amount such as 38 or "38 EUR/h". The first currency that is named becomes the instance's.
func (c cost) read(in instance, text string) error {
	money, err := parseMoney(in, text)
	switch {
	case err != nil:
		return err
	case money.Amount <= 0 && c.positive:
		return errNotPositive
	case money.Amount < 0:
		return errNegative
	case money.Per == "":
	case !c.isRate(in.Cost):
		return ErrNotRate
	case in.Unit == "":
		return fmt.Errorf("a rate %w", format.ErrNeedsUnit)
	default:
		money.Amount = money.Amount * in.Unit.Seconds() / money.Per.Seconds()
	}
	*c.value(in) = money.Amount
	if in.Currency == "" {
		in.Currency = money.Currency
	}
	return nil
}

func (c cost) readHourly(in instance, text string) error {
	if err := c.read(in, text); err != nil {
		return err
	}
	if money, _ := parseMoney(in, text); money.Per == "" {
		*c.value(in) /= UnitsPerHour(in.Unit)
	}
	if in.Validate() != nil { // its message would give the range per unit
		return errors.New("is too small or too large for a cost")
	}
	return nil
}

func (c cost) warnOfBareRate(in instance, text string) string {
	money, _ := parseMoney(in, text)
	if money.Per != "" || money.Amount == 0 || !c.isRate(in.Cost) || UnitsPerHour(in.Unit) == 1 {
		return ""
	}
	return fmt.Sprintf("Taken as the cost of 1 %s, which is %s an hour. For the cost of an hour, as on the page, write %s/h.", in.Unit, c.showHourly(in), text)
}

// parseMoney also knows the instance's own currency, whatever that looks like.
func parseMoney(in instance, text string) (format.Money, error) {
	money, err := format.ParseMoney(text)
	if err == nil {
		return money, nil
	}
	amount := strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(text), in.Currency), in.Currency)
	return format.ParseMoney(amount)
}

// currencyRemark says that another currency than the instance's is not converted.
func currencyRemark(in instance, text string) string {
	signs := strings.NewReplacer("EUR", "€", "USD", "$", "GBP", "£", "JPY", "¥", "INR", "₹")
	sign := func(currency string) string { return signs.Replace(strings.ToUpper(currency)) }
	money, _ := parseMoney(in, text)
	if money.Currency == "" || sign(money.Currency) == sign(in.Currency) {
		return ""
	}
	return "Taken as " + words.Money(*in, money.Amount) + ": currencies are not converted."
}

func readBudget(in instance, text string) error {
	in.Deadline = 0
	return budget.read(in, text)
}

// A machine's power grows as its speed to the power Q2+1.
func showPower(in instance) string { return Scaled(in.Cost.Q2+1, 1) }

func readPower(in instance, text string) error {
	power, err := format.ParseNumber(text)
	if err == nil && (power < 1.1 || power > 11) {
		err = errors.New("must be from 1.1 to 11")
	}
	in.Cost.Q2 = power - 1
	return err
}
