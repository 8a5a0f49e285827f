package plot

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/golden"
)

func ganttOf(t testing.TB, in solver.Instance, width float64) Gantt {
	s := optimumOf(t, in)
	times := analysis.NewTimes(in, s)
	return Gantt{Instance: in, Solution: s, Times: &times, Width: width}
}

// replanned has work in progress, a pinned job and machines that are not ready.
func replanned(t testing.TB) solver.Instance {
	in := exampleNamed(t, "drying")
	in.Jobs[3].A, in.Jobs[3].Pinned, in.Jobs[4].Pinned, in.ReadyA, in.ReadyB = 0, true, true, 20, 50
	return in
}

// queueing has a middle machine that holds the work up at some speeds and not at others.
func queueing() solver.Instance {
	return solver.Instance{Cost: solver.Cost{C0: 1, C1: 10, C2: 10, Q1: 1, Q2: 2}, NameMiddle: "Oven",
		Jobs: []solver.Job{{A: 7, Wait: 7, B: 2}, {A: 3, Wait: 5, B: 3}, {A: 5, Wait: 1, B: 8}, {A: 5, Wait: 2, B: 7}}}
}

func TestChartsOfFixedTimesMatchTheirGoldenFiles(t *testing.T) {
	check := func(name string, f Figure) { golden.Check(t, name+".svg", string(f.File(name))) }
	for _, id := range []string{"wages", "three", "week"} {
		check("gantt-"+id, ganttOf(t, exampleNamed(t, id), 900).Draw().Figure)
	}
	check("gantt-week-phone", ganttOf(t, exampleNamed(t, "week"), 350).Draw().Figure)
	check("gantt-replanned", ganttOf(t, replanned(t), 900).Draw().Figure)
	check("ratios-wages", ratiosOf(t, exampleNamed(t, "wages"), 900).Draw().Figure)
}

func TestTheScheduleHasKeysOnlyForWhatIsInView(t *testing.T) {
	const always = "Idle|Critical: sets the makespan"
	for _, c := range []struct {
		in     solver.Instance
		window Range
		want   string
	}{
		{exampleNamed(t, "homework"), Range{}, "A then B|" + always},
		{exampleNamed(t, "wages"), Range{}, "Work|Setup|Not ready yet|" + always},
		{exampleNamed(t, "three"), Range{}, "Work|" + always},
		{replanned(t), Range{}, "Work|Must wait|Not ready yet|Pinned|" + always},
		{replanned(t), Range{From: 0.95, To: 1}, "Work|" + always},
		{exampleNamed(t, "week"), Range{}, "Work|Setup|" + always + "|Late|Break|New day"},
		{exampleNamed(t, "week"), Range{From: 0.12, To: 0.19}, "Work|Critical: sets the makespan"},
	} {
		chart := ganttOf(t, c.in, 900)
		chart.Window = c.window
		if got := strings.Join(textsOf(chart.Draw().drawing, "key"), "|"); got != c.want {
			t.Errorf("%s in %+v has the keys %s, not %s", c.in.Title, c.window, got, c.want)
		}
	}
}

func TestTheCriticalPathIsMarkedFromStartToEnd(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	some := func() float64 { return float64(r.IntN(2) * r.IntN(12)) }
	for range 300 {
		in := solver.Instance{Cost: solver.DefaultCost(), ReadyA: some(), ReadyB: 2 * some()}
		for range 1 + r.IntN(6) {
			job := solver.Job{A: float64(1 + r.IntN(9)), B: float64(1 + r.IntN(9)), SetupA: some(), SetupB: some(), Wait: some(), Pinned: r.IntN(4) == 0}
			if job.Pinned && r.IntN(2) == 0 {
				job.A, job.SetupA = 0, 0
			}
			in.Jobs = append(in.Jobs, job)
		}
		s, err := solver.Schedule(in, 1, 1)
		if err != nil {
			t.Fatal(err)
		}
		f, marked := Gantt{Instance: in, Solution: s, Width: 900}.Draw(), 0.0
		for _, rest := range strings.Split(f.drawing, `<path class="critical" d="`)[1:] {
			data, _, _ := strings.Cut(rest, `Z"`)
			for stretch := range strings.SplitSeq(data, "Z") {
				var left, top, right float64
				fmt.Sscanf(stretch, "M%g %gL%g", &left, &top, &right)
				marked += right - left
			}
		}
		if width := f.time.end - f.time.start; math.Abs(marked-width) > 0.5 {
			t.Fatalf("%+v: %g of %g pixels are marked", in, marked, width)
		}
	}
}

func TestTheMiddleMachineHasTheMiddleLane(t *testing.T) {
	c := ganttOf(t, exampleNamed(t, "three"), 900)
	f := c.Draw()
	if !slices.IsSorted([]float64{f.tops[solver.MachineA], f.tops[solver.MachineMiddle], f.tops[solver.MachineB]}) || len(f.Highlight(0)) != 3 {
		t.Errorf("the lanes are at %v, and a job has %d bars", f.tops, len(f.Highlight(0)))
	}
	for _, op := range c.Solution.Schedule {
		if job := f.JobAt(f.time.pixel((op.Start+op.End)/2), f.tops[op.Machine]+5); job != op.Job {
			t.Errorf("%+v is drawn as job %d", op, job)
		}
	}
}

func TestLateJobsSayHowLate(t *testing.T) {
	if got := textsOf(ganttOf(t, exampleNamed(t, "week"), 900).Draw().drawing, "late"); !slices.Equal(got, []string{"2 h 30 min late", "7 h late"}) {
		t.Errorf("the marks say %q", got)
	}
}

func TestABreakStrikesThroughNoLabel(t *testing.T) {
	// The break at noon falls within the second job's bar on A, which is 40 pixels wide.
	for name, want := range map[string]float64{"Sill": usualLaneHeight / 4, "Ramp edge": 0, "Bracketry": 0} {
		in := solver.Instance{Cost: solver.DefaultCost(), Unit: "min", Start: "08:00", Hours: []string{"08:00-12:00", "12:30-20:00"}, KeepOrder: true,
			Jobs: []solver.Job{{A: 220, B: 1}, {Name: name, A: 40, B: 240}}}
		s, err := solver.Schedule(in, 1, 1)
		if err != nil {
			t.Fatal(err)
		}
		f := Gantt{Instance: in, Solution: s, Width: 500 + leftMargin + rightMargin}.Draw()
		_, notch, _ := strings.Cut(f.drawing, `class="break overlay" d="`)
		var x, from, to float64
		if _, err := fmt.Sscanf(notch, "M%f %fL%f %f", &x, &from, &x, &to); err != nil || to-f.tops[solver.MachineA] != want {
			t.Errorf("the line reaches %g pixels into the bar of %s, not %g: %v", to-f.tops[solver.MachineA], name, want, err)
		}
	}
}

func TestAWeeksAxisReadsAsTheClock(t *testing.T) {
	in := exampleNamed(t, "week") // from Friday, 450 minutes a day
	for _, c := range []struct {
		from, to, width float64
		want            string
	}{
		{0, 900, 600, "08:00|08:00|12:30|12:00|16:00|12:30|12:00|10:00|14:00|10:00|14:00|16:00|Fri 8 Jan|Mon 11 Jan"},
		{0, 5 * 450, 330, "Fri 8 Jan|Mon 11|Tue 12|Wed 13|Thu 14|Time"},
		{450, 21 * 450, 330, "Time|11 Jan|18 Jan|25 Jan|1 Feb"},
	} {
		axis := timeAxis(in, scale{Range{From: c.from, To: c.to}, 18, 18 + c.width}, 0, "Time")
		if got := strings.Join(textsOf(g.Group{axis}.String(), "middle"), "|"); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestAWeeksAxisHasAScaleAndNoLabelOnAnother(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for range 1500 {
		in := exampleNamed(t, "week")
		in.Hours = [][]string{nil, in.Hours, {"22:00-06:00"}, {"06:00-09:00", "09:15-12:00", "12:30-14:00", "14:10-22:00"}}[r.IntN(4)]
		if r.IntN(3) == 0 && in.Hours != nil {
			in.Date, in.Days = "", nil
		}
		from := float64(r.IntN(2) * r.IntN(3000))
		x := scale{Range{From: from, To: from + math.Pow(10, 6.5*r.Float64()-0.5)}, 18, 300 + 900*r.Float64()}
		drawing := g.Group{timeAxis(in, x, 0, "")}.String()
		var labels []box
		for _, match := range textNodes.FindAllStringSubmatch(drawing, -1) {
			var centre, y float64
			fmt.Sscanf(match[0][strings.Index(match[0], ` x="`):], ` x="%g" y="%g"`, &centre, &y)
			label := labelBox(point{centre, y}, point{}, textWidth(match[2])/2)
			if match[2] == "" {
				continue
			}
			if slices.ContainsFunc(labels, label.overlaps) {
				t.Fatalf("%v, %+v: %s lies on another of %q", in.Hours, x, match[2], textsOf(drawing, ""))
			}
			labels = append(labels, label)
		}
		if len(labels) < 2 {
			t.Fatalf("%v, %+v has only %q", in.Hours, x, textsOf(drawing, ""))
		}
	}
}

func TestWithoutAnEnvelopeTheCurveIsTheMakespanAtBsSpeed(t *testing.T) {
	c := ratiosOf(t, exampleNamed(t, "wages"), 900)
	f, speedB := c.Draw(), c.Solution.SpeedB
	for _, piece := range f.envelope {
		if s, err := solver.Schedule(c.Instance, speedB/piece.From, speedB); err != nil || math.Abs(piece.At(piece.From)-s.Makespan) > 1e-6 {
			t.Fatalf("at γ = %g the curve is at %g, and the makespan is %g (%v)", piece.From, piece.At(piece.From), s.Makespan, err)
		}
	}
	if len(f.envelope) < 100 || !strings.Contains(f.drawing, "Makespan with Mill held at its present speed") || strings.Contains(f.drawing, "Envelope") {
		t.Errorf("it has %d chords, and the titles %q", len(f.envelope), textsOf(f.drawing, "strong"))
	}
}

func TestRatiosWithoutAProvedPlanAreMarked(t *testing.T) {
	in := queueing()
	for i := range 40 { // long on all machines or short on all, which is hard to prove
		work := float64(10 + i*i*37%170)
		in.Jobs = append(in.Jobs, solver.Job{A: work, Wait: work + float64(i%7), B: work + float64(i%5)})
	}
	in.Effort, in.BestFound = 0.001, true
	chart := ratiosOf(t, in, 900)
	chart.Instance.BestFound, chart.Frame = false, Range{From: 0.5, To: 2}
	f := chart.Draw()
	if !strings.Contains(f.drawing, "No plan is proved best") || strings.Count(f.drawing, `class="unproved"`) < 2 {
		t.Errorf("the keys are %q", textsOf(f.drawing, "key"))
	}
}
