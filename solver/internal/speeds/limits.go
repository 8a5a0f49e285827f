package speeds

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"speedshop/solver/internal/piecewise"
	"speedshop/solver/internal/shop"
)

// Limits says how fast a machine may run: within Min and Max, or at one of the
// Levels. Zero means no limit. A Step holds it to that number's whole multiples.
type Limits struct {
	Min, Max float64
	Levels   []float64
	Step     float64
}

func (s Limits) free() bool { return s.Min == 0 && s.Max == 0 && len(s.Levels) == 0 }

// span is a range of allowed speeds. A level is a span of one speed.
type span struct{ low, high float64 }

func (s span) single() bool { return s.low == s.high }

func (s Limits) spans() []span {
	if len(s.Levels) == 0 {
		return []span{s.extent()}
	}
	spans := make([]span, len(s.Levels))
	for i, level := range s.Levels {
		spans[i] = span{level, level}
	}
	return spans
}

// clamp returns the nearest allowed speed, and the limit itself for a speed
// that only rounding keeps off it.
func (s span) clamp(speed float64) float64 {
	const rounding = 8 * piecewise.InputNoise
	switch {
	case speed <= s.low*(1+rounding):
		return s.low
	case speed >= s.high*(1-rounding):
		return s.high
	}
	return speed
}

// ends returns the span's distinct, real ends.
func (s span) ends() []float64 {
	ends := make([]float64, 0, 2)
	if s.low > 0 {
		ends = append(ends, s.low)
	}
	if s.high > s.low && s.high <= piecewise.Endless {
		ends = append(ends, s.high)
	}
	return ends
}

// onStep is the fraction by which rounding may keep a speed off an allowed one.
const onStep = 1e-13

// extent returns the lowest and the highest allowed speed.
func (s Limits) extent() span {
	if len(s.Levels) > 0 {
		return span{slices.Min(s.Levels), slices.Max(s.Levels)}
	}
	all := span{s.Min, cmp.Or(s.Max, math.Inf(1))}
	if s.Step != 0 {
		_, all.low = s.around(all.low)
		all.high, _ = s.around(all.high)
	}
	return all
}

// Empty reports whether no speed above 0 is allowed.
func (s Limits) Empty() bool {
	all := s.extent()
	return all.high == 0 || all.low > all.high
}

// multiple returns so many steps, as a person would write it: 0.93, where the
// product is 0.9300000000000001.
func (s Limits) multiple(steps float64) float64 {
	speed, _ := strconv.ParseFloat(strconv.FormatFloat(steps*s.Step, 'e', 14, 64), 64)
	return speed
}

// around returns the nearest allowed speeds on either side of one within the
// extent. They are equal if it is allowed itself, but for rounding.
func (s Limits) around(speed float64) (below, above float64) {
	low, high := speed*(1-onStep), speed*(1+onStep)
	switch {
	case s.Step != 0:
		below, above = s.multiple(math.Floor(speed/s.Step)), s.multiple(math.Ceil(speed/s.Step))
	case len(s.Levels) > 0:
		above = math.Inf(1)
		for _, level := range s.Levels {
			if level <= speed {
				below = max(below, level)
			} else {
				above = min(above, level)
			}
		}
	default:
		return speed, speed
	}
	switch {
	case below >= low:
		return below, below
	case above <= high:
		return above, above
	}
	return below, above
}

// Box is a range of allowed speeds for each machine.
type Box struct{ a, b span }

// ratios returns the range of γ that the box allows.
func (b Box) ratios() (from, to float64) {
	return b.b.low / b.a.high, min(b.b.high/b.a.low, piecewise.Endless)
}

// Fastest returns the box's top speeds.
func (b Box) Fastest() shop.Speeds { return shop.Speeds{A: b.a.high, B: b.b.high} }

// Single reports whether the box holds only one pair of speeds.
func (b Box) Single() bool { return b.a.single() && b.b.single() }
