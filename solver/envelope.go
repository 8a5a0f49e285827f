package solver

import (
	"sort"

	"speedshop/solver/internal/piecewise"
)

// BoundKind is a reason why a schedule cannot be shorter.
type BoundKind uint8

const (
	LoadA       BoundKind = iota // A must do all its work
	LoadB                        // B must do all its work
	OpenJob                      // an open job must visit one machine after the other
	FlowJob                      // the flow jobs alone, in Johnson's order, take this long
	ReverseJob                   // the reverse jobs alone, in their Johnson's order, take this long
	EitherWay                    // an open job must join the flow jobs or the reverse jobs, and neither way is shorter
	NoWaitOrder                  // with no waiting, the best order (under KeepOrder, the listed one) takes this long
	GivenOrder                   // in the listed order, A must get through a job and B go on from it

	// The kinds below arise only with fixed times, pins or due times to keep. There a load includes the
	// setups, and a path that starts on A starts when A is ready.

	ReadyA        // A is ready late, and must then do all its work
	ReadyB        // B is ready late, and must then do all its work
	MittenJob     // after the pinned jobs and in Mitten's order, A must get through a job, the job wait, and B go on from it
	PinnedJob     // the same path through a job that is pinned, or under KeepOrder; no order of the others changes it
	ReleasedJob   // a pinned job that skips A must wait from time 0, and B go on from it
	MiddleQueue   // the only order that the pins allow takes this long, with its queue at the middle machine
	SearchedOrder // a search of all orders found none shorter than this; under OnTime, none with as little lateness
	UnprovedOrder // no bound: the search ended before it could rule out a shorter order
)

// String returns "load-a", "load-b", "open-job", "flow-job", "reverse-job",
// "either-way", "no-wait", "given-order", "ready-a", "ready-b", "mitten-job",
// "pinned-job", "released-job", "middle-queue", "searched-order" or "unproved-order".
func (k BoundKind) String() string {
	return nameOf(k, "load-a", "load-b", "open-job", "flow-job", "reverse-job", "either-way", "no-wait", "given-order",
		"ready-a", "ready-b", "mitten-job", "pinned-job", "released-job", "middle-queue", "searched-order", "unproved-order")
}

// Bound is a lower bound on the makespan.
type Bound struct {
	Kind BoundKind
	Job  int // index of the open job or the critical job; -1 for a kind that names none
}

// Piece says that T(γ) = Slope·γ + Intercept for γ in [From, To], and why. Where
// jobs tie in Johnson's order and take turns at being critical, the Bound names
// one that could be critical on the whole piece.
type Piece struct {
	From, To         float64
	Slope, Intercept float64
	Bound            Bound
}

// At returns the value of the piece's line at a ratio.
func (p Piece) At(ratio float64) float64 { return p.Slope*ratio + p.Intercept }

// Envelope is the continuous, piecewise-linear function T for which the least
// makespan at speeds vA and vB is T(vB/vA)/vB. It need not be convex. Its
// pieces run from 0 upwards, and neighbours lie on different lines. The last
// has no end: its To is [math.MaxFloat64].
type Envelope []Piece

// Find returns the index of the piece that holds a ratio. A breakpoint belongs
// to the piece on its right.
func (e Envelope) Find(ratio float64) int {
	return sort.Search(len(e)-1, func(i int) bool { return ratio < e[i].To })
}

// At returns T at a ratio.
func (e Envelope) At(ratio float64) float64 { return e[e.Find(ratio)].At(ratio) }

func boundOf(b piecewise.Bound) Bound { return Bound{BoundKind(b.Kind), int(b.Job)} }

func pieceOf(p piecewise.Piece) Piece {
	return Piece{p.From, p.To, p.Slope, p.Intercept, boundOf(p.Bound)}
}

func envelopeOf(pieces piecewise.Pieces) Envelope {
	e := make(Envelope, len(pieces))
	for i, p := range pieces {
		e[i] = pieceOf(p)
	}
	return e
}

func envelopeOfMax(bounds piecewise.Max) Envelope {
	e := make(Envelope, 0, bounds.Segments())
	for p := range bounds.Pieces() {
		e = append(e, pieceOf(p))
	}
	return e
}
