package speeds

import (
	"container/heap"
	"fmt"
	"math"

	"speedshop/solver/internal/planar"
)

// regions is a best-first search of a surface. It keeps the allowed paces cut into
// cells, and always takes the cell with the lowest floor. If that floor is at allowed
// speeds and the makespan there is no higher than the cell's plane, nothing anywhere
// is better. Otherwise the cell is split. docs/mathematics.md has the proof.
type regions struct {
	Terms
	a, b    Machine
	surface Surface
	cells   []*cell // a heap
	last    look
}

// tight is the fraction by which the makespan may lie above a plane that proves it.
const tight = 0.3 * Slack

// search returns the best setting in a region, or the zero setting if none meets the goal.
func (r *regions) search(region planar.Polygon) (Setting, error) {
	r.splitByPlanes(region, planar.Plane{X: r.a.work, C: r.a.setup}, planar.Plane{Y: r.b.work, C: r.b.setup})
	// A guard only: a search takes tens or hundreds of probes, and thousands for very fine steps.
	probesLeft := min(20_000+1e9/r.surface.Effort(), 200_000)
	for len(r.cells) > 0 {
		c := heap.Pop(r).(*cell)
		belowA, aboveA := r.around(&r.a, c.floor.SpeedA)
		belowB, aboveB := r.around(&r.b, c.floor.SpeedB)
		offA, offB := 1-belowA/aboveA, 1-belowB/aboveB
		off := max(offA, offB)
		// Moving to allowed speeds costs about off², so a smaller gap can wait.
		negligible := max(tight, off*off)
		probe := r.probe(c, negligible)
		makespan, gap := probe.Path.At(c.at), c.gap(probe)
		probesLeft--
		switch {
		case probe.Limit != 0 && probesLeft >= 0:
			r.add(c.region.Where(probe.Path, planar.Plane{C: probe.Limit}, overGoal), c.under)
		case probe.Limit == 0 && gap <= tight && off == 0:
			if at := (planar.Point{X: 1 / aboveA, Y: 1 / aboveB}); planar.Spread(at, c.at) > 1+onStep/10 {
				makespan = r.makespanAt(at)
			}
			return r.setting(aboveA, aboveB, makespan), nil
		case probesLeft < 0:
			return Setting{}, &Unproved{c.floor, max(gap, off)}
		case gap > negligible:
			r.refine(c, probe)
		case offA > offB:
			r.splitBySpeed(c, planar.Plane{X: 1}, belowA, aboveA)
		default:
			r.splitBySpeed(c, planar.Plane{Y: 1}, belowB, aboveB)
		}
	}
	return Setting{}, nil
}

func (r *regions) makespanAt(at planar.Point) float64 {
	return r.surface.Probe(at, planar.Polygon{at}).Path.At(at)
}

// around returns a machine's allowed speeds on either side of one. Of two that are
// too close to matter it returns twice the one that keeps to the goal.
func (r *regions) around(m *Machine, speed float64) (below, above float64) {
	below, above = m.limits.around(m.extent().clamp(speed))
	switch {
	case below < above*(1-1e-9):
		return below, above
	case r.Budget != 0:
		return below, below
	}
	return above, above
}

// refine splits a cell whose plane is too low at its best point, by a better plane.
// Under a kink a plane is only a chord, and chords alone can nibble at a cell for
// ever. So the cell is first cut along one kink. The point's side gets a plane of its
// own, and the other side makes do with the chord.
func (r *regions) refine(c *cell, probe Probe) {
	region := c.region
	under, cut := probe.Under(region)
	if cut != (planar.Plane{}) {
		if cut.At(c.at) > 0 {
			cut = cut.Times(-1)
		}
		r.splitByPlanes(region.Where(planar.Plane{}, cut, 0), c.under, under)
		if region = region.Where(cut, planar.Plane{}, 0); len(region) == 0 {
			return
		}
		under, _ = probe.Under(region)
	}
	r.splitByPlanes(region, c.under, under)
}

// splitByPlanes adds a cell for each of two planes, where it is the higher. A chord
// may well be the plane that the cell already has, and must not double the cell.
func (r *regions) splitByPlanes(region planar.Polygon, p, q planar.Plane) {
	r.add(region.Where(q, p, 0), p)
	if p != q {
		r.add(region.Where(p, q, 0), q)
	}
}

// splitBySpeed takes out of a cell all that lies between two speeds of one machine.
func (r *regions) splitBySpeed(c *cell, pace planar.Plane, below, above float64) {
	r.add(c.region.Where(pace, planar.Plane{C: 1 / above}, onStep/2), c.under)
	if below > 0 {
		r.add(c.region.Where(planar.Plane{C: 1 / below}, pace, onStep/2), c.under)
	}
}

func (r *regions) add(region planar.Polygon, under planar.Plane) {
	if c := (&cell{region: region, under: under}); r.settle(c) {
		heap.Push(r, c)
	}
}

func (r *regions) Len() int           { return len(r.cells) }
func (r *regions) Less(i, j int) bool { return r.Prefers(r.cells[i].floor, r.cells[j].floor) }
func (r *regions) Swap(i, j int)      { r.cells[i], r.cells[j] = r.cells[j], r.cells[i] }
func (r *regions) Push(c any)         { r.cells = append(r.cells, c.(*cell)) }

func (r *regions) Pop() any {
	last := r.cells[len(r.cells)-1]
	r.cells = r.cells[:len(r.cells)-1]
	return last
}

// Unproved is the error of a search that its guard has stopped.
type Unproved struct {
	Floor Setting // nothing is better than this
	Gap   float64 // the fraction by which its makespan or its speeds are still off
}

func (e *Unproved) Error() string {
	return fmt.Sprintf("the search for speeds stopped short of a proof near %.6g and %.6g, where a gap of %.2g%% remains: narrow the limits, or choose a coarser step",
		e.Floor.SpeedA, e.Floor.SpeedB, 100*math.Abs(e.Gap))
}
