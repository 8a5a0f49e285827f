package draft

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"speedshop/solver"
)

func threeJobs() Draft {
	return New(solver.Instance{Cost: solver.DefaultCost(), Jobs: []solver.Job{{A: 1, B: 2}, {Name: "Door", A: 3, B: 4}, {A: 5, B: 6}}})
}

func typed(s Draft, row int, name Name, text string) Draft {
	return s.Type(Typed{Field{row, name}, text})
}

func names(s Draft) (all []string) {
	for i := range s.Jobs {
		all = append(all, s.JobName(i))
	}
	return all
}

func TestAFieldKeepsItsTextAndItsLastValidValue(t *testing.T) {
	for text, want := range map[string]float64{"1,5": 1.5, "1.5": 1.5, " 07 ": 7, "2.": 2, "0": 0, "x": 3, "": 3, "-1": 3, "1e16": 3, "NaN": 3} {
		before := threeJobs()
		s := typed(before, 1, "a", text)
		entry := s.Entry(Field{1, "a"})
		if s.Jobs[1].A != want || entry.Text != text || (entry.Problem != "") != (want == 3) || before.Jobs[1].A != 3 {
			t.Errorf("%q: work %g, entry %+v", text, s.Jobs[1].A, entry)
		}
	}
}

func TestRowsCarryTheirNamesAndProblems(t *testing.T) {
	s := typed(threeJobs(), 2, "b", "oops").Delete(0).Duplicate(0).Duplicate(2)
	if got := names(s); !slices.Equal(got, []string{"Door", "Door copy", "J3", "J4"}) {
		t.Errorf("the names are %q", got)
	}
	if got := s.Problems(); !slices.Equal(got, []Field{{2, "b"}}) {
		t.Errorf("the problems are %v", got)
	}
}

func TestABlockFillsFromItsCorner(t *testing.T) {
	s := threeJobs().Paste(2, []Name{WorkOnA, WorkOnB, Route}, [][]string{{"7", "8,5", "any", "beyond"}, {"9", "?"}})
	if want := []solver.Job{{A: 7, B: 8.5, Route: solver.Open}, {A: 9}}; !slices.Equal(s.Jobs[2:], want) || !slices.Equal(s.Problems(), []Field{{3, "b"}}) {
		t.Fatalf("jobs %+v, problems %v", s.Jobs, s.Problems())
	}
}

func TestOneEndOfARangeCanMendTheOther(t *testing.T) {
	s := typed(typed(threeJobs(), NoRow, "a.max", "2"), NoRow, "a.min", "5")
	if len(s.Problems()) != 1 || s.SpeedsA.Min != 0 {
		t.Fatalf("5 to 2 gave %+v", s.SpeedsA)
	}
	if again := Restore(s.Instance, s.Pending()); !reflect.DeepEqual(again, s) {
		t.Fatalf("it was restored as %+v", again)
	}
	if s = typed(s, NoRow, "a.max", "20"); len(s.Problems()) != 0 || s.SpeedsA.Min != 5 || s.SpeedsA.Max != 20 {
		t.Fatalf("5 to 20 gave %+v", s.SpeedsA)
	}
}

func TestLevels(t *testing.T) {
	for _, text := range []string{"1; 1,5; 2", "1 1.5 2", "1,1.5,2", "1, 1.5, 2", "1 1,5 2"} {
		if got := typed(threeJobs(), NoRow, "b.levels", text).SpeedsB.Levels; !slices.Equal(got, []float64{1, 1.5, 2}) {
			t.Errorf("%q gave %v", text, got)
		}
	}
}

func TestUndoAndRedoVisitEverySheet(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	var history History
	drafts := []Draft{threeJobs()}
	for range historyLength {
		s := drafts[len(drafts)-1]
		row := r.IntN(len(s.Jobs))
		next := []Draft{s.Duplicate(row), s.Delete(row), typed(s, row, "a", strconv.Itoa(r.IntN(3)-1)), threeJobs()}[r.IntN(31)/10]
		if len(next.Jobs) == 0 {
			next = s
		}
		history.Record(s, "")
		drafts = append(drafts, next)
	}
	s := drafts[historyLength]
	for _, want := range slices.Backward(drafts[:historyLength]) {
		if s = history.Undo(s); !reflect.DeepEqual(s, want) {
			t.Fatalf("undo gave %+v, want %+v", s, want)
		}
	}
	for _, want := range drafts[1:] {
		if s = history.Redo(s); !reflect.DeepEqual(s, want) {
			t.Fatalf("redo gave %+v, want %+v", s, want)
		}
	}
}

func TestKeystrokesInOneCellAreUndoneTogether(t *testing.T) {
	var history History
	s := threeJobs()
	for _, text := range []string{"4", "4x", "42"} {
		next := typed(s, 0, "a", text)
		history.Record(s, "cell")
		s = next
	}
	if s = history.Undo(s); s.Jobs[0].A != 1 || history.CanUndo() {
		t.Fatalf("undo gave %+v", s.Jobs)
	}
}

func TestAKeystrokeNeitherCopiesTheHistoryNorReadsTheDueTimes(t *testing.T) {
	before := typed(threeJobs(), 0, Due, "30").WithDueRule()
	after := typed(before, 0, WorkOnA, "7")
	var history History
	history.Record(before, "cell")
	allocations := testing.AllocsPerRun(1, func() {
		history.Record(after, "cell")
		after = after.WithDueRuleAfter(before)
	})
	if allocations != 0 || !after.OnTime {
		t.Errorf("%g allocations, and OnTime is %t", allocations, after.OnTime)
	}
}

func TestTheDueRuleAfterAnEditIsAsIfFoundAfresh(t *testing.T) {
	edits := []Typed{
		{Term(Unit), "min"}, {Term(Unit), ""}, {Term(Start), "06:00"}, {Term(Start), ""}, {Term(Date), "2027-01-08"}, {Term(Date), ""},
		{Field{0, Due}, "8h"}, {Field{0, Due}, "2pm"}, {Field{0, Due}, "Mon"}, {Field{0, Due}, ""},
		{Field{1, Route}, "open"}, {Field{1, Route}, "flow"}, {Field{1, WorkOnA}, "7"},
	}
	r, d := rand.New(rand.NewPCG(2, 2)), threeJobs()
	for range 2000 {
		edit := edits[r.IntN(len(edits))]
		next := d.Type(edit)
		next.NoWait = r.IntN(5) == 0
		if d = next.WithDueRuleAfter(d); d.OnTime != next.WithDueRule().OnTime {
			t.Fatalf("after %+v, OnTime is %t for %+v", edit, d.OnTime, d.Instance)
		}
	}
}
