package charting

import (
	"math"
	"strings"

	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/words"
)

// maxRatio is beyond any quotient of valid work.
const maxRatio = 1e40

// SetMarker tries a speed ratio. One that makes no sense, such as 0, stands for the optimum.
func (s *State) SetMarker(ratio float64) {
	s.viewpoint.Marker, s.viewpoint.Rule = 0, analysis.Planned
	if ratio >= 1/maxRatio && ratio <= maxRatio {
		s.viewpoint.Marker, s.reasonsOpen = ratio, true
	}
}

func (s *State) moveMarker(ratio float64) {
	s.SetMarker(ratio)
	s.screen.KeepChanging()
}

// ratioAt returns the ratio a fraction of the way through the frame, as a number
// short enough to read and to put in a link.
func (s *State) ratioAt(fraction float64) float64 {
	frame := s.Ratios().Frame
	fraction = min(max(fraction, 0.002), 0.998)
	ratio := frame.At(fraction)
	return words.Round(ratio, min(words.Magnitude(ratio)-words.Magnitude(frame.At(fraction+0.001)-ratio)+1, 15))
}

// DragMarker snaps to the optimum and to level pairs, which a hand cannot hit.
type DragMarker struct{}

func (DragMarker) Apply(s *State, e *action.Event) {
	const reach = 5 // pixels
	released := e.Type == "pointerup" || e.Type == "pointercancel"
	if released || !s.HasMarker() || s.Ratios() == nil {
		e.Ignore()
		return
	}
	figure := s.Ratios()
	distance := func(ratio float64) float64 {
		return math.Abs(figure.Frame.Fraction(ratio)-figure.FractionAt(e.X)) * figure.Width
	}
	if distance(analysis.Ratio(s.solving.Result().Solution.Setting)) < reach {
		s.moveMarker(0)
		return
	}
	marker, nearest := s.ratioAt(figure.FractionAt(e.X)), 2.0*reach
	for _, pair := range figure.Pairs {
		if ratio := analysis.Ratio(pair.Setting); pair.Meets && distance(ratio) < nearest {
			marker, nearest = ratio, distance(ratio)
		}
	}
	s.moveMarker(marker)
}

type ResetMarker struct{}

func (ResetMarker) Apply(s *State, _ *action.Event) {
	s.SetMarker(0)
	s.screen.Focus("ratios")
}

// arrow returns 1 for the keys that raise a slider, -1 for those that lower it.
func arrow(e *action.Event) float64 {
	if e.Alt || e.Command {
		return 0
	}
	return map[string]float64{"ArrowRight": 1, "ArrowUp": 1, "PageUp": 1, "ArrowLeft": -1, "ArrowDown": -1, "PageDown": -1}[e.Key]
}

type MarkerKey struct{}

func (MarkerKey) Apply(s *State, e *action.Event) {
	direction := arrow(e)
	resets := e.Key == "Home" || e.Key == "Escape" && s.viewpoint.Marker != 0
	if !s.HasMarker() || s.Ratios() == nil || direction == 0 && !resets {
		e.Ignore()
		return
	}
	e.Claim()
	ratio, step := s.Plan().Ratio, direction/100
	paging := strings.HasPrefix(e.Key, "Page")
	if paging || e.Shift {
		step = direction / 10
	}
	switch {
	case direction == 0:
		s.moveMarker(0)
	case paging && (len(s.Ratios().Pairs) > 0 || !s.Sampled()):
		s.moveMarker(nextAlong(s.landmarks(), ratio, direction))
	default:
		s.moveMarker(s.ratioAt(s.Ratios().Frame.Fraction(ratio) + step))
	}
}

// landmarks returns the ratios of the level pairs or, where there are no levels, the breakpoints.
func (s *State) landmarks() (ratios []float64) {
	for _, pair := range s.Ratios().Pairs {
		ratios = append(ratios, analysis.Ratio(pair.Setting))
	}
	if ratios == nil {
		for _, piece := range s.solving.Result().Solution.Envelope[1:] {
			ratios = append(ratios, piece.From)
		}
	}
	return ratios
}

// nextAlong returns the nearest of some values beyond x in a direction, or x.
func nextAlong(values []float64, x, direction float64) float64 {
	next := x
	for _, v := range values {
		if (v-x)*direction > 1e-9*x && (next == x || (v-next)*direction < 0) {
			next = v
		}
	}
	return next
}

// HasFrontier reports whether the result has a trade-off to show. It may arrive later.
func (s *State) HasFrontier() bool { return len(s.solving.Result().Frontier) > 1 }

// PickDeadline makes a point of the trade-off the deadline.
type PickDeadline struct{}

func (PickDeadline) Apply(s *State, e *action.Event) {
	if !s.ignoreWithoutResult(e) && s.HasFrontier() {
		s.pickDeadline(s.Frontier().MakespanAt(e.X))
	}
}

// FrontierKey moves the deadline along the trade-off.
type FrontierKey struct{}

func (FrontierKey) Apply(s *State, e *action.Event) {
	if s.ignoreWithoutResult(e) || !s.HasFrontier() || arrow(e) == 0 {
		e.Ignore()
		return
	}
	e.Claim()
	r := s.solving.Result()
	var makespans []float64
	for _, setting := range r.Frontier {
		makespans = append(makespans, setting.Makespan)
	}
	// A deadline is rounded up, so pass over the points that would round to the present one.
	now, next := r.Solution.Makespan, nextAlong(makespans, r.Solution.Makespan, arrow(e))
	for next != now && s.deadlineFor(next) == r.Instance.Deadline {
		now, next = next, nextAlong(makespans, next, arrow(e))
	}
	s.pickDeadline(next)
}

func (s *State) deadlineFor(makespan float64) float64 {
	in := s.solving.Result().Instance
	if analysis.Discrete(in) {
		return words.RoundUp(makespan, 7) // any more slack might let a slower pair in
	}
	return words.DeadlineFor(in, makespan, 4)
}

func (s *State) pickDeadline(makespan float64) {
	s.SetMarker(0)
	s.editing.PickDeadline(s.deadlineFor(makespan))
}
