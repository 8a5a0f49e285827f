package analysis

import (
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

// week is a shop that starts on a Friday at 14:00. P is on A from 0 to 60 and on B
// until 240, and Q on A until 180 and on B from 240 to 300.
func week() solver.Instance {
	in := atNormal(solver.Job{Name: "P", A: 60, B: 180}, solver.Job{Name: "Q", A: 120, B: 60})
	in.Unit, in.Start, in.Date = "min", "14:00", "2027-01-08"
	in.Hours, in.Days = []string{"08:00-12:00", "12:30-16:00"}, []string{"mon", "tue", "wed", "thu", "fri"}
	return in
}

func timesOf(t *testing.T, in solver.Instance) *Times {
	t.Helper()
	times := NewTimes(in, solved(t, in))
	return &times
}

func TestAStartAndAnEndDifferAtABreak(t *testing.T) {
	in := week()
	until := func(in solver.Instance, start, end float64) string {
		times := words.NewTimetable(in, solver.Solution{Setting: solver.Setting{Makespan: 300}})
		return times.End(end).After(times.Start(start)).String()
	}
	for _, c := range [][2]string{
		{words.Moment(in, 120), "Fri 8 Jan 16:00"}, {words.StartMoment(in, 120), "Mon 11 Jan 08:00"},
		{words.Moment(in, 120.2), "Mon 11 Jan 08:00"}, {words.StartMoment(in, 119.8), "Fri 8 Jan 16:00"},
		{words.At(in, 220), "on Mon 11 Jan 09:40"}, {words.Moment(in, 120+450*5*52), "Fri 7 Jan 2028 16:00"},
		{words.Moment(with(in, func(in *solver.Instance) { in.Date, in.Days = "", nil }), 220), "09:40 (day 2)"},
		{until(in, 120, 220), "09:40"}, {until(in, 60, 220), "Mon 11 Jan 09:40"}, {until(solver.Instance{Unit: "min"}, 65, 69), "1 h 9 min"},
		{words.At(in, 1e9+5), "after 1,000,000,005 min"},
		{words.Headline(in, solved(t, in)), "Run the jobs in the order P, Q. The makespan is 5 h of working time: the work ends on Mon 11 Jan 11:00."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	times := timesOf(t, in)
	got := []string{times.DayOf(0, solver.MachineB), times.EndsOn(0, solver.MachineB), times.Cut(0, solver.MachineB, "Fri 8 Jan"), times.Cut(0, solver.MachineA, ""), times.DayOf(1, solver.MachineB)}
	if want := []string{"Fri 8 Jan", "Mon 11 Jan", "stops 16:00, goes on Mon 11 Jan 08:00", "", "Mon 11 Jan"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestCaveats(t *testing.T) {
	type shop = solver.Instance
	allDay := func(in *shop) { in.Date, in.Hours, in.Days = "", nil, nil }
	due := func(texts ...string) func(*shop) {
		return func(in *shop) {
			allDay(in)
			in.Details = []solver.Details{{Due: texts[0]}, {Due: texts[1]}}
		}
	}
	const cut = "P and Q are cut by a break, and go on after it"
	for want, change := range map[string]func(*shop){
		"": allDay,
		"This plan assumes work round the clock, with no breaks.":      func(in *shop) { allDay(in); in.Jobs[0].B = 361 },
		"This plan assumes work round the clock on every working day.": func(in *shop) { in.Hours, in.Jobs[0].B = nil, 361 },
		"This plan leaves out the machine M3 and the setups. If that counts, the work may take longer or need another order.": func(in *shop) {
			allDay(in)
			in.LeftOut = []string{"the machine M3", "the setups"}
		},
		"This plan leaves out 2 rows with Done in Status.": func(in *shop) {
			allDay(in)
			in.LeftOut = []string{"2 rows with Done in Status"}
		},
		cut + ".": func(*shop) {},
		cut + ". Waits count working time only, so breaks and nights do not shorten them.": func(in *shop) { in.Jobs[0].Wait = 5 },
		// P leaves A just as the shift ends.
		"P is cut by a break, and goes on after it, although no job may wait: check that this does no harm.": func(in *shop) { in.NoWait, in.Jobs = true, []solver.Job{{Name: "P", A: 120, B: 30}} },
		"No job is late.":                            due("18:00", "300"),
		"1 job is late: Q by 20 min.":                due("", "18:40"),
		"2 jobs are late: Q by 2 h and P by 30 min.": due("17:30", "3h"),
		"1 job is late: P by 2 h (in working time).": func(in *shop) { in.Details = []solver.Details{{Due: "Sat 12:00"}, {}} },
		"4 jobs are late, J4 the most, by 4 min.": func(in *shop) {
			allDay(in)
			in.Jobs, in.Details = slices.Repeat([]solver.Job{{A: 1, B: 1}}, 4), slices.Repeat([]solver.Details{{Due: "1"}}, 4)
		},
	} {
		var got []string
		for _, c := range timesOf(t, with(week(), change)).Caveats() {
			got = append(got, c.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
	if got := timesOf(t, with(week(), due("2027-01-11 10:00", ""))).Caveats(); len(got) != 1 || got[0].Topic != UncheckedDue {
		t.Errorf("a due date without a start date gives %+v", got)
	}
}

func TestWhatABossAsks(t *testing.T) {
	type shop = solver.Instance
	for _, c := range []struct {
		change func(*shop)
		want   []string
	}{
		{func(in *shop) { in.Details = []solver.Details{{Due: "Mon 10:10"}, {}} }, []string{
			"B is the bottleneck: it is busy for 80% of the time, and A for 60%.",
			"10% less work on A would save 6 min; on B, 24 min.",
			"Finishing an hour earlier would need A and B to run 25% faster.",
			"If all of it takes 10% longer, the work ends on Mon 11 Jan 11:30, and 1 job is late.",
		}},
		// Now the work ends at 100 + 300 / speed.
		{func(in *shop) { in.ReadyA = 100 }, []string{
			"A is the bottleneck: it is busy for 70% of the time, and B for 60%, counting the time before a machine is ready.",
			"10% less work on A would save 6 min; on B, 24 min.",
			"Finishing an hour earlier would need A and B to run 25% faster.",
			"If all of it takes 10% longer, the work ends on Mon 11 Jan 13:40.",
		}},
		// One job of 150 + 150 at a common speed v costs 300·v², and 135 + 150 by the same deadline 285³/300².
		{func(in *shop) {
			in.Jobs, in.SpeedsA, in.SpeedsB, in.Deadline = []solver.Job{{A: 150, B: 150}}, solver.Speeds{}, solver.Speeds{}, 300
			in.Cost.PerWork, in.Currency = true, "€"
		}, []string{
			"A and B share the bottleneck: each is busy for 50% of the time.",
			"10% less work on A would save €42.79 of the running cost; on B, €42.79.",
			"Finishing an hour earlier would add €168.75 (56.2%) to the running cost.",
			"If all of it takes 10% longer, the work ends on Mon 11 Jan 11:30, 30 min past the deadline.",
		}},
	} {
		in := with(week(), c.change)
		if got := Sensitivity(in, solved(t, in)); !slices.Equal(got, c.want) {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	}
	limited := with(week(), func(in *shop) {
		in.SpeedsA, in.SpeedsB, in.Deadline = solver.Speeds{Min: 1, Max: 1.2}, solver.Speeds{Min: 1, Max: 1.2}, 300
	})
	if got := Sensitivity(limited, solved(t, limited))[2]; got != "Finishing an hour earlier is not possible: the speeds can gain 50 min at most." {
		t.Errorf("got %q", got)
	}
}

func TestComparingWeeks(t *testing.T) {
	type shop = solver.Instance
	for want, change := range map[string]func(*shop){
		"Finish Mon 11 Jan 11:00 to Tue 12 Jan 11:00, 1 d later. The order is the same. Changed: the working week.": func(in *shop) { in.Closed = []string{"2027-01-11"} },
		"Finish Mon 11 Jan 11:00 to Fri 8 Jan 11:00, 3 d earlier. The order is the same. Changed: the date.":        func(in *shop) { in.Date = "2027-01-07" },
		"Late jobs 0 to 1, 1 more. Now late: P. The order is the same. Changed: due times.":                         func(in *shop) { in.Details = []solver.Details{{Due: "60"}, {}} },
	} {
		kept, now := week(), with(week(), change)
		if got := changes(Compare(Plan{kept, solved(t, kept)}, Plan{now, solved(t, now)})); got != want {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}
