package main

import (
	"strings"
	"testing"
	"time"
)

func TestQuadraticAlgorithmsWarnOnLargeInput(t *testing.T) {
	// Equal jobs all change places at one ratio, so these runs are in fact quick.
	jobs := func(n int) string {
		return `{"jobs":[` + strings.Repeat(`{"a":1,"b":2},`, n-1) + `{"a":2,"b":1}]}`
	}
	for _, c := range []struct {
		jobs        int
		flags, want string
	}{
		{25_000, "--algorithm strusevich", "sweep, gives the same answer"},
		{3000, "--algorithm ishii", "sweep, gives the same answer"},
		{3000, "--algorithm ishii --no-wait", "algorithm"}, // the refusal alone
		{100, "--algorithm ishii", ""},
		{25_000, "", ""},
	} {
		_, _, stderr := command(jobs(c.jobs), "solve --json - "+c.flags)
		if lines := min(len(c.want), 1); strings.Count(stderr, "\n") != lines || !strings.Contains(stderr, c.want) || strings.Contains(stderr, "\r") {
			t.Errorf("%d jobs with %q: got %q", c.jobs, c.flags, stderr)
		}
	}
}

func TestProgressRedrawsOneLineAndClearsIt(t *testing.T) {
	var terminal strings.Builder
	meter := progressMeter{to: &terminal}
	meter.update(0.001, redrawEvery/2)
	meter.update(0.01, redrawEvery)
	meter.update(0.011, redrawEvery+time.Millisecond)
	meter.update(0.25, 30*time.Second)
	meter.draw("")
	const first, second = "Solving: 1.0%", "Solving: 25.0%, about 1m30s left"
	erase := func(line string) string { return "\r" + strings.Repeat(" ", len(line)) + "\r" }
	if want := erase("") + first + erase(first) + second + erase(second); terminal.String() != want {
		t.Errorf("got  %q\nwant %q", terminal.String(), want)
	}
}

func TestProgressNeverSaysThatNoTimeIsLeft(t *testing.T) {
	var terminal strings.Builder
	meter := progressMeter{to: &terminal}
	meter.update(0.95, 2*time.Second)
	if !strings.HasSuffix(terminal.String(), "about 1s left") {
		t.Errorf("got %q", terminal.String())
	}
}
