// Package piecewise has the piecewise-linear functions of the speed ratio γ
// that envelopes are made of.
//
// A [Line] keeps its coefficients as compensated sums, and a [Polyline] is a
// run of such lines. [Hull] and [Max] take upper envelopes of them. The end
// product is [Pieces], whose coefficients are plain numbers.
package piecewise

import "math"

// Endless is the right end of the last piece. It is finite, so that no result
// holds Inf and any result can be encoded as JSON.
const Endless = math.MaxFloat64

// Sliver is the relative width below which a piece is rounding error: three
// lines through one point, with their two crossings computed slightly apart.
// Dropping one changes T by no more than this fraction.
const Sliver = 1e-12

// Kind is a reason why a schedule cannot be shorter. The values are those of
// solver.BoundKind, which explains them. Simpler reasons come first.
type Kind uint8

const (
	LoadA Kind = iota
	LoadB
	OpenJob
	FlowJob
	ReverseJob
	EitherWay
	NoWaitOrder
	GivenOrder
	ReadyA
	ReadyB
	MittenJob
	PinnedJob
	ReleasedJob
	MiddleQueue
	SearchedOrder
)

// NoJob is the job of a bound that names none.
const NoJob = -1

// Bound says which lower bound on the makespan a line stands for.
type Bound struct {
	Job  int32
	Kind Kind
	// InFront marks a critical job in the front part of Johnson's order. Such a
	// job is in front at every lower ratio too.
	InFront bool
}

// Line is a bound as a function of γ.
type Line struct {
	Slope, Intercept Sum
	Bound            Bound
}

// Piece returns the part of the line between two ratios.
func (l *Line) Piece(from, to float64) Piece {
	// Rounding can leave a total of nothing a hair below 0.
	return Piece{from, to, math.Abs(l.Slope.Value()), math.Abs(l.Intercept.Value()), l.Bound}
}

// Segment is a line that holds from a ratio until the next segment starts.
type Segment struct {
	From float64
	Line
}

// Polyline is a piecewise-linear function. It may jump between segments.
type Polyline []Segment

// End returns where segment i stops.
func (p Polyline) End(i int) float64 {
	if i+1 < len(p) {
		return p[i+1].From
	}
	return Endless
}

// Piece says that T(γ) = Slope·γ + Intercept for γ in [From, To], and why.
type Piece struct {
	From, To         float64
	Slope, Intercept float64
	Bound            Bound
}

// At returns the value of the piece's line at a ratio.
func (p Piece) At(ratio float64) float64 { return p.Slope*ratio + p.Intercept }

// Pieces is a run of neighbouring pieces, from left to right.
type Pieces []Piece

// Len returns the number of pieces.
func (e Pieces) Len() int { return len(e) }

// Piece returns piece i.
func (e Pieces) Piece(i int) Piece { return e[i] }

// Extend continues e along a piece. It overwrites a last piece that is a sliver
// and merges equal lines, so it may change the last two pieces of e.
func (e Pieces) Extend(p Piece) Pieces {
	if n := len(e); n > 0 && p.From <= e[n-1].From*(1+Sliver) {
		p.From, e = e[n-1].From, e[:n-1]
	}
	if len(e) == 0 {
		return append(e, p)
	}
	last := &e[len(e)-1]
	if math.Abs(last.Slope-p.Slope) > InputNoise*p.Slope || math.Abs(last.Intercept-p.Intercept) > InputNoise*p.Intercept {
		last.To = p.From
		return append(e, p)
	}
	last.To = p.To
	// Where tied jobs take turns at being critical, name the one that can be
	// critical on the whole piece.
	if p.Bound.InFront && p.Bound.Kind == last.Bound.Kind {
		last.Bound = p.Bound
	}
	return e
}
