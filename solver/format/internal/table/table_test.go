package table

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"speedshop/solver/format/internal/account"
	"speedshop/solver/format/internal/grid"
)

// read gives each heading a column of the same unremarkable numbers.
func read(t *testing.T, header string, options account.Options) (Result, error) {
	t.Helper()
	text := "Job," + header + "\n"
	for row, name := range []string{"Gear", "Shaft", "Hub", "Pin", "Cog", "Nut", "Rod"} {
		for column := range strings.Count(header, ",") + 1 {
			name += fmt.Sprint(",", 10+(row*37+column*11)%53)
		}
		text += name + "\n"
	}
	g, err := grid.Split(text, grid.Limits{Rows: 100})
	if err != nil {
		t.Fatal(err)
	}
	return Read(g, options, nil)
}

func TestEvidenceChoosesTheMachines(t *testing.T) {
	for header, want := range map[string]struct{ a, b, doubts int }{
		"Foo,Bar":                       {2, 3, 0},
		"Foo,Bar,Baz":                   {2, 3, 1},
		"Foo,Bar time,Baz time":         {3, 4, 0},
		"Foo,Bar (h),Baz":               {2, 3, 1},
		"Foo (h),Bar (h),Baz (h)":       {2, 3, 1},
		"Foo,M2,M1,M3":                  {4, 3, 0},
		"Foo (min),M1 (min),M2 (min)":   {3, 4, 1},
		"Foo 1,Foo 2,Bar":               {2, 3, 1},
		"Op,Foo,Transport,Bar,Weight":   {3, 5, 0},
		"Foo,Transport":                 {2, 3, 0},
		"Setup,Foo,Bar":                 {3, 4, 1},
		"Foo,Bar,Start,Finish":          {2, 3, 0},
		"Total foo time,Total bar time": {2, 3, 0},
	} {
		if got, err := read(t, header, account.Options{}); err != nil || got.Chosen.A != want.a || got.Chosen.B != want.b || len(got.Doubts) != want.doubts {
			t.Errorf("%s: got %+v, %+v, %v", header, got.Chosen, got.Doubts, err)
		}
	}
	if _, err := read(t, "Pcs,Foo", account.Options{}); !errors.Is(err, ErrNoMachines) {
		t.Errorf("pieces and one machine: got %v", err)
	}
}

func TestARateIsOneMachine(t *testing.T) {
	for _, header := range []string{"Qty,Zone 1,Zone 2 sheets per hour", "Qty,Machine I sheets per hour,Machine II"} {
		got, err := read(t, header, account.Options{})
		if err != nil || got.Chosen.A != 3 || got.Chosen.B != 4 || got.Doubts != nil || strings.Contains(fmt.Sprint(got.Remarks), "3 machines") {
			t.Errorf("%s: got %+v, %+v, %q, %v", header, got.Chosen, got.Doubts, got.Remarks, err)
		}
	}
}

func TestEveryPairOfFourIsOffered(t *testing.T) {
	got, _ := read(t, "Foo,Bar,Baz,Qux", account.Options{})
	pairs := map[account.Flag]bool{}
	for _, answer := range got.Doubts[0].Answers {
		pairs[answer.Flags[0]] = true
	}
	if len(pairs) != 6 {
		t.Errorf("got %v", pairs)
	}
}

func TestQuantityAndSetupAreAskedInTurn(t *testing.T) {
	got, _ := read(t, "Qty,Setup M1,M1 min/pc,Setup M2,M2 min/pc", account.Options{})
	var labels []string
	for _, doubt := range got.Doubts {
		for _, answer := range doubt.Answers {
			labels = append(labels, answer.Label)
		}
	}
	const want = "Multiply by Qty; The times are for the whole job; Setup, once a job; Leave it out; Add it to the work, so that it too is multiplied by Qty"
	if len(got.Doubts) != 2 || strings.Join(labels, "; ") != want {
		t.Errorf("got %q of %d doubts", labels, len(got.Doubts))
	}
}
