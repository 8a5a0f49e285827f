package cell

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestVocabularyHasItsSectionsInTheOrderOfTheClasses(t *testing.T) {
	const sections = `machine job id name step process time milliseconds seconds minutes hours days per cycle speed whole hundred thousand
		quantity setup changeover dependent transport wait due period release break start finish detail uncounted total subtotal statistic
		extreme route order first flow open reverse then yes no ordinal filler date delivery past money status finished pending`
	var found []string
	for line := range strings.Lines(vocabularyFile) {
		if line[0] == '[' {
			found = append(found, strings.Trim(line, "[]\r\n"))
		}
	}
	want := strings.Fields(sections)
	if !slices.Equal(found, want) || Pending != 1<<(len(want)-1) {
		t.Errorf("the file has %q, and the code %q", found, want)
	}
}

func TestKindOf(t *testing.T) {
	for want, texts := range map[Kind][]string{
		Blank:   {"", " \u00a0"},
		Numeric: {"7", "1,5", "1h30", "#REF!", "#BEZUG!", "#N/A", "####", "=C2*2"},
		Missing: {"-", "—", "n/a", "NaN"},
		Text:    {"Gear", "3M", "2D", "#1/2", "#", "=== Plan ===", "13.03.2026", "1-2", "7,"},
	} {
		for _, text := range texts {
			if got := KindOf(text); got != want {
				t.Errorf("%q is of kind %d, want %d", text, got, want)
			}
		}
	}
}

func TestDurations(t *testing.T) {
	for text, want := range map[string]string{
		"1:30": "90 minutes", "0:01:30.5": "90.5 seconds", "1h30": "90 minutes", "1 h 30 min": "90 minutes", "2m30s": "150 seconds",
		"1,5 Std.": "1.5 hours", "1d 4h": "28 hours", "PT1H30M": "90 minutes", "1時間30分": "90 minutes", "1e3 ms": "1000 milliseconds",
		"1:60": "", "1:5": "", "30min1h": "", "5s10": "", "7 kg": "",
	} {
		amount, err := ScanAmount(text)
		if got := fmt.Sprint(amount.Value, " ", amount.Unit.Name()); err == nil && got != want || err != nil && want != "" {
			t.Errorf("%q: got %s, %v; want %q", text, got, err, want)
		}
	}
}

func TestLabelTopics(t *testing.T) {
	for want, texts := range map[Class][]string{
		0:        {"Lathe", "Size press", "Key cutting", "Order picking", "Label time", "a_j", "Lathe min/pc"},
		Machine:  {"M2", "Machine B", "time_m1", "Станок 1"},
		Job:      {"Job", "Order no.", "Job/Machine"},
		Quantity: {"Target qty", "Stückzahl", "Bestellmenge", "Batch size", "数量"},
		Due:      {"Due date M1", "Liefertermin"},
		Setup:    {"Set-up time", "Rüstzeit", "Наладка"},
		Detail:   {"End", "Week", "Lead time (d)"},
		Total:    {"Grand total", "Total time", "Average"},
	} {
		for _, text := range texts {
			if got := ParseLabel(text).Topic; got != want {
				t.Errorf("%q has the topic %b, want %b", text, got, want)
			}
		}
	}
}

func TestLabelUnits(t *testing.T) {
	for text, want := range map[string]struct {
		unit     Unit
		perPiece bool
	}{
		"Cut (h)": {Hour, false}, "cut_s": {Second, false}, "Machine S": {}, "Second machine": {}, "Std time (min)": {Minute, false},
		"Cut s/pc": {Second, true}, "Minutes per piece": {Minute, true}, "Minutes per order": {Minute, false}, "Time per machine 1": {},
	} {
		if got := ParseLabel(text); got.Unit != want.unit || got.PerPiece != want.perPiece {
			t.Errorf("%q: got %+v, want %+v", text, got, want)
		}
	}
}

func TestMentionsSummary(t *testing.T) {
	for text, want := range map[string]bool{"TOTAL:": true, "Acme total": true, "Итого по цеху": true, "A社合計": true, "∑": true, "Totality": false, "設計": false, "Job 7": false} {
		if got := MentionsSummary(text); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
