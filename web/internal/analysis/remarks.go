package analysis

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/phrase"
	"speedshop/web/internal/words"
)

// Remarks says what the setting saves, which limits bind, and which machine runs
// at its thriftiest speed.
func Remarks(in solver.Instance, e solver.Envelope, best solver.Setting) string {
	switch {
	case words.AtNormalSpeed(in), Fixed(in) && in.KeepOrder:
		return ""
	case Fixed(in):
		return "Both speeds are fixed, so only the order of work is chosen."
	}
	all := []string{againstNormal(in, best), thrift(in, best), binding(in, e, best), againstCommon(in, e, best)}
	return strings.Join(slices.DeleteFunc(all, func(sentence string) bool { return sentence == "" }), " ")
}

// thrift names the machines that would cost more if they ran any slower. One that
// would cost less above its highest speed is held by that limit instead.
func thrift(in solver.Instance, best solver.Setting) string {
	if !words.HasWages(in) {
		return ""
	}
	var names []string
	for m, speed := range [...]float64{best.SpeedA, best.SpeedB} {
		limits := [...]solver.Speeds{in.SpeedsA, in.SpeedsB}[m]
		held := len(levels(limits)) == 1 || Unlimited(in).ThriftiestSpeed(solver.Machine(m)) > extent(limits).To*(1+1e-6)
		if !held && speed > 0 && math.Abs(in.ThriftiestSpeed(solver.Machine(m))/speed-1) < 1e-6 {
			names = append(names, words.Machine(in, solver.Machine(m)))
		}
	}
	const why = ": any slower, and the longer hours would cost more than the lower speed saves."
	switch len(names) {
	case 1:
		return names[0] + " runs at its thriftiest speed" + why
	case 2:
		return phrase.List(names) + " each run at their thriftiest speed" + why
	}
	return ""
}

func binding(in solver.Instance, e solver.Envelope, best solver.Setting) string {
	if !Limited(in) {
		return ""
	}
	// Without its limit, a machine whose speed costs nothing has no best speed.
	const endless = -1
	known := true
	freed := func(relaxed solver.Instance) (objective float64, better bool) {
		s, err := e.Best(relaxed)
		if _, asksForLimit := errors.AsType[*solver.InputError](err); asksForLimit {
			return endless, true
		}
		known = known && (err == nil || len(e) > 0) // a search may be refused
		return in.Objective(s), err == nil && in.Objective(s) < in.Objective(best)*(1-1e-9)
	}
	freeA, freeB := in, in
	freeA.SpeedsA, freeB.SpeedsB = solver.Speeds{}, solver.Speeds{}
	withoutA, bindsA := freed(freeA)
	withoutB, bindsB := freed(freeB)
	without, binds := freed(Unlimited(in))
	limitA, limitB := limitName(in, solver.MachineA, in.SpeedsA, best.SpeedA), limitName(in, solver.MachineB, in.SpeedsB, best.SpeedB)
	which := limitA + " and " + limitB + " both bind: without them"
	switch {
	case !known:
		return ""
	case !binds:
		return "No speed limit binds."
	case bindsA && !bindsB:
		which, without = limitA+" binds: without it", withoutA
	case bindsB && !bindsA:
		which, without = limitB+" binds: without it", withoutB
	}
	if without == endless {
		return which + " faster would always be better."
	}
	return fmt.Sprintf("%s the %s would be %s.", which, words.Goal(in), words.ObjectiveChange(in, in.Objective(best), without).To)
}

func limitName(in solver.Instance, m solver.Machine, s solver.Speeds, speed float64) string {
	machine := words.Machine(in, m)
	switch {
	case len(levels(s)) == 1:
		return machine + "’s fixed speed"
	case len(s.Levels) > 0:
		return machine + "’s choice of gears"
	case s.Step != 0 && speed < extent(s).To*(1-1e-9) && speed > extent(s).From*(1+1e-9):
		return machine + "’s step of " + words.Speed(in, s.Step)
	case speed == s.Max:
		return machine + "’s maximum of " + words.Speed(in, s.Max)
	case speed == s.Min:
		return machine + "’s minimum of " + words.Speed(in, s.Min)
	}
	return machine + "’s speed range" // it shuts out a deeper valley
}
