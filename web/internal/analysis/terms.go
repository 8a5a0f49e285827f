package analysis

import (
	"slices"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// termsChange names the terms of the shop that differ between two plans and that
// no figure of a comparison need show. If there are any, it starts with a space.
func termsChange(kept, now solver.Instance, match []int) string {
	scale := words.UnitRatio(kept.Unit, now.Unit)
	differ := func(before, after float64) bool { return words.Round(before*scale, 7) != words.Round(after, 7) }
	var setups, waits, pins, due bool
	for i, old := range match {
		if old >= 0 {
			was, is := &kept.Jobs[old], &now.Jobs[i]
			setups = setups || differ(was.SetupA, is.SetupA) || differ(was.SetupB, is.SetupB)
			waits, pins = waits || differ(was.Wait, is.Wait), pins || was.Pinned != is.Pinned
			due = due || kept.DetailsOf(old).Due != now.DetailsOf(i).Due
		}
	}
	var changed []string
	note := func(term string, differs bool) {
		if differs {
			changed = append(changed, term)
		}
	}
	note("setups", setups)
	note("waits", waits && now.NameMiddle == "")
	note("the middle machine", kept.NameMiddle != now.NameMiddle || waits && now.NameMiddle != "")
	note("pins", pins)
	note("ready times", differ(kept.ReadyA, now.ReadyA) || differ(kept.ReadyB, now.ReadyB))
	note("steps of speed", kept.SpeedsA.Step != now.SpeedsA.Step || kept.SpeedsB.Step != now.SpeedsB.Step)
	note("due times", due)
	note("the date", kept.Date != now.Date)
	note("the working week", !slices.Equal(kept.Hours, now.Hours) || !slices.Equal(kept.Days, now.Days) || !slices.Equal(kept.Closed, now.Closed))
	note("what is left out", !slices.Equal(kept.LeftOut, now.LeftOut))
	if len(changed) == 0 {
		return ""
	}
	return " Changed: " + phrase.List(changed) + "."
}
