package typed

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"speedshop/solver/internal/cell"
)

var errNotPositive = errors.New("must be above 0")

// ParseSpeed reads a number or a percentage above 0.
func ParseSpeed(text string) (float64, error) {
	number, percent := strings.CutSuffix(strings.ReplaceAll(strings.TrimSpace(text), "％", "%"), "%")
	speed, err := cell.ParseNumber(number)
	if err == nil && percent {
		// Moving the point gives just what typing 0.9454 would, which 94.54/100 does not.
		speed, err = strconv.ParseFloat(strconv.FormatFloat(speed, 'f', -1, 64)+"e-2", 64)
	}
	if err == nil && speed <= 0 {
		return 0, errNotPositive
	}
	return speed, err
}

// ParseLevels reads a machine's gears.
func ParseLevels(text string) (levels []float64, err error) {
	hasSemicolon := strings.Contains(text, ";")
	text = strings.NewReplacer(" %", "% ", "%,", "% ", "%", "% ", ", ", " ", ";", " ", "/", " ", "|", " ", "、", " ").Replace(tidy(text))
	parts := strings.Fields(strings.ReplaceAll(strings.Trim(text, ","), " ,", " "))
	if len(parts) == 1 && !hasSemicolon || strings.Contains(text, ".") {
		parts = strings.Fields(strings.ReplaceAll(text, ",", " "))
	}
	if len(parts) == 0 {
		return nil, errors.New("enter the speeds, such as 1; 1.5; 2")
	}
	lastSignServes := strings.Count(text, "%") == 1 && strings.HasSuffix(parts[len(parts)-1], "%")
	for _, part := range parts {
		level, err := ParseSpeed(part)
		const leastPercentage = 5 // in "0.8/1/115%" the first two are none
		switch lacksSign := level >= leastPercentage && !strings.HasSuffix(part, "%"); {
		case lacksSign && lastSignServes:
			level, err = ParseSpeed(part + "%")
		case lacksSign && strings.Contains(text, "%"):
			err = errors.New("write % after every speed, or only after the last")
		}
		if err != nil {
			return nil, err
		}
		levels = append(levels, level)
	}
	return levels, nil
}

// ParseMoney reads a number with what people type beside a cost: a currency, and the unit of a rate such as 38/h.
func ParseMoney(text string) (amount float64, currency string, per cell.Unit, err error) {
	text, unit, isRate := strings.Cut(strings.NewReplacer(" per ", "/", " an ", "/", " a ", "/", "／", "/").Replace(cell.Trim(text)), "/")
	if per = cell.ParseUnit(tidy(unit)); isRate && per.Symbol() == "" {
		return 0, "", 0, errors.New("write a rate as 38/h, with s, min, h or d")
	}
	if amount, err = cell.ParseNumber(text); err == nil {
		return amount, "", per, nil
	}
	isSign := func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) }
	text = cell.Trim(text)
	number := strings.TrimLeftFunc(text, isSign)
	if currency = text[:len(text)-len(number)]; currency == "" {
		number = strings.TrimRightFunc(strings.TrimSuffix(text, "."), isSign)
		currency = text[len(number):]
	}
	if !isCurrency(currency) {
		return 0, "", 0, err
	}
	amount, err = cell.ParseNumber(number)
	return amount, currency, per, err
}

// isCurrency tells a sign or a code from a slip such as 4x, a unit of time, and the k of 5k.
func isCurrency(word string) bool {
	isLatinLetter := func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }
	hasSign := strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
	switch word = strings.TrimSuffix(word, "."); {
	case word == "" || cell.ParseUnit(tidy(word)) != 0 || strings.ContainsAny(word, "万千億亿만"):
		return false
	case hasSign: // R$ and US$, but not k€
		return strings.HasSuffix(word, "$") && !strings.ContainsAny(word[:1], "kKmM") || !strings.ContainsFunc(word, isLatinLetter)
	case strings.TrimFunc(word, isLatinLetter) != "" || len(word) == 3 && word == strings.ToUpper(word):
		return true
	}
	return strings.Contains(" eur euro euros usd dollar dollars gbp pound pounds chf fr kr rs ft lei yen yuan ", " "+tidy(word)+" ")
}
