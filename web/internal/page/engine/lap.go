package engine

import (
	"time"

	"speedshop/solver"
	"speedshop/web/internal/page/examples"
)

// Lap is one algorithm's run on one instance of the race.
type Lap struct {
	Family    string
	Jobs      int
	Algorithm solver.Algorithm

	Milliseconds, Cost float64
	Pieces, Operations int
}

// race runs a lap. A browser compiles code well only once it has seen it run, so a small one comes first.
func (e *Engine) race(l Lap) Lap {
	if !e.warm[l.Algorithm] {
		warmUp := Lap{Family: l.Family, Jobs: 100, Algorithm: l.Algorithm}
		warmUp.run()
		e.warm[l.Algorithm] = true
	}
	l.run()
	return l
}

// run takes the best of a few batches of runs. A batch outlasts the coarse
// clock of a browser, and the best is the least disturbed by the compiler's
// warming up, by the growing of memory and by other tabs.
func (l *Lap) run() {
	const batch, batches, longest = 25 * time.Millisecond, 4, 600 * time.Millisecond
	in := solver.Instance{Jobs: examples.Family(l.Family, l.Jobs, 1), Cost: solver.DefaultCost()}
	var envelope solver.Envelope
	for i, first := 0, time.Now(); i == 0 || i < batches && time.Since(first) < longest; i++ {
		start, runs := time.Now(), 0.0
		for ; runs == 0 || time.Since(start) < batch; runs++ {
			envelope, l.Operations, _ = solver.CountOperations(in.Jobs, l.Algorithm, nil) // a failure shows as a cost of 0
		}
		each := time.Since(start).Seconds() * 1000 / runs
		if l.Milliseconds == 0 || each < l.Milliseconds {
			l.Milliseconds = each
		}
	}
	best, _ := envelope.Best(in)
	l.Cost, l.Pieces = best.Cost.Total(), len(envelope)
}
