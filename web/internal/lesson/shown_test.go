package lesson_test

import (
	"math"
	"strings"
	"testing"

	"speedshop/web/internal/lesson/formula"
	"speedshop/web/internal/lesson/lessontest"
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/examples"
)

// addsUp reports whether arithmetic, with each figure taken at its word, gives
// every digit of a result. Of a line in γ it checks the slope and the intercept.
func addsUp(t *testing.T, work, result string) bool {
	at := func(gamma float64) float64 {
		value, err := calculate(work, gamma, func(x float64) span { return span{x, x} })
		if err != nil {
			t.Error(err)
		}
		return value.low
	}
	gives := func(x float64, shown string) bool {
		mantissa, _, _ := strings.Cut(shown, "e")
		_, decimals, _ := strings.Cut(mantissa, ".")
		want, lastDigit := valueOf(shown), math.Pow10(-len(decimals))
		if mantissa != shown {
			lastDigit *= want / valueOf(mantissa)
		}
		if want == 0 {
			return math.Abs(x) < 1e-10
		}
		return math.Abs(x-want) <= min(0.50001*lastDigit, 1.0001*(rounded(want).high-want)) // trailing zeros are not written
	}
	slope, intercept, isLine := strings.Cut(result, "γ")
	if !isLine {
		return gives(at(0), result)
	}
	if slope == "" {
		slope = "1"
	}
	return gives(at(1)-at(0), slope) && gives(at(0), "0"+strings.TrimPrefix(intercept, " + "))
}

// checkShownArithmetic returns how many results add up as shown, and how many are marked ≈.
func checkShownArithmetic(t *testing.T, s *script.Script) (exact, marked int) {
	explained := false
	for i, step := range s.All() {
		check := func(work, result, asShown string) {
			if work == "" {
				return
			}
			isMarked := strings.HasSuffix(asShown, "≈ "+result)
			if addsUp(t, work, result) == isMarked {
				t.Errorf("step %d shows %s as %s", i+1, work, asShown)
			}
			if isMarked {
				marked++
			} else {
				exact++
			}
		}
		for _, block := range step.Blocks {
			switch b := block.(type) {
			case script.Term:
				explained = explained || b == script.Approximately
			case script.Formula:
				check(b.Work.String(), b.Result.String(), b.String())
			case script.Table:
				for _, row := range b.Rows {
					for _, cell := range row.Cells {
						check(cell.Work.String(), cell.Text, cell.String())
					}
				}
			}
		}
		if step.Row == 0 && explained != (marked > 0) {
			t.Errorf("by step %d, %d results are marked, and the sign is explained: %v", i+1, marked, explained)
		}
	}
	return exact, marked
}

func TestShownArithmeticAddsUpOrIsMarked(t *testing.T) {
	for _, example := range examples.All() {
		t.Run(example.ID, func(t *testing.T) {
			exact, marked := checkShownArithmetic(t, lessontest.Teach(t, example.Instance))
			if exact == 0 || example.ID == "worked" && marked == 0 {
				t.Errorf("%d results add up, and %d are marked", exact, marked)
			}
		})
	}
	lessontest.Each(t, 40, func(t *testing.T, s *script.Script) { checkShownArithmetic(t, s) })
}

func TestWhichResultsAreMarked(t *testing.T) {
	chain := func(work formula.Expr, result float64) script.Formula {
		return script.Formula{Work: work, Result: formula.Number(result)}
	}
	for want, f := range map[string]script.Formula{
		"24.68 − 22.59 ≈ 2.085":     chain(formula.Difference(24.6792011, 22.5946001), 2.08460101),
		"23 × 1.192 + 39 ≈ 66.43":   chain(formula.Sum(formula.Product(23, 1.19246501), formula.Number(39)), 66.42669523),
		"8 ÷ 3 = 2.667":             chain(formula.Quotient(8.0, 3), 8.0/3),
		"max(12,000, 7) = 12,000":   chain(formula.Max(12000.0, 7), 12000),
		"(1.333 + 1.333)γ ≈ 2.667γ": {Work: formula.Line(formula.Sum(4.0/3, 4.0/3), formula.Number(0)), Result: formula.Line(8.0/3, 0)},
	} {
		if got := f.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
