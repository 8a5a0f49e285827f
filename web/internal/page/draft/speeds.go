package draft

import (
	"cmp"
	"errors"
	"slices"

	"speedshop/solver"
	"speedshop/web/internal/model"
)

// Mode is the way in which a machine's speeds are given.
type Mode string

const (
	Free   Mode = "free"
	Range  Mode = "range"
	Steps  Mode = "steps" // a range, in steps
	Fixed  Mode = "fixed"
	Levels Mode = "levels"
)

var modeFields = map[Mode][]MachineField{Free: {}, Range: {MinSpeed, MaxSpeed}, Steps: {MinSpeed, MaxSpeed, SpeedStep}, Fixed: {FixedSpeed}, Levels: {SpeedLevels}}

func (m Mode) Valid() bool { return modeFields[m] != nil }

func modeOf(speeds solver.Speeds) Mode {
	switch {
	case speeds.Free():
		return Free
	case len(speeds.Levels) > 0:
		return Levels
	case speeds.Step != 0:
		return Steps
	case speeds.Min == speeds.Max:
		return Fixed
	}
	return Range
}

// Fields returns the fields that a machine has in the mode.
func (m Mode) Fields() []MachineField { return modeFields[m] }

// speedField returns the machine and the mode that a field belongs to, if it is a speed.
func (d Draft) speedField(name Name) (solver.Machine, Mode, bool) {
	for _, m := range Machines {
		for _, mode := range [...]Mode{d.Modes[m], Range, Steps, Fixed, Levels} {
			if slices.ContainsFunc(mode.Fields(), func(f MachineField) bool { return f.Of(m) == name }) {
				return m, mode, true
			}
		}
	}
	return 0, Free, false
}

func speedsOf(in *solver.Instance, m solver.Machine) *solver.Speeds {
	return [...]*solver.Speeds{&in.SpeedsA, &in.SpeedsB}[m]
}

// WithMode changes how a machine's speeds are given, starting around normal speed.
// A range keeps its ends when it gains or loses its steps.
func (d Draft) WithMode(m solver.Machine, mode Mode) Draft {
	const slower, faster, wholePercent = 0.8, 1.25, 0.01
	ends := solver.Speeds{Min: slower, Max: faster}
	if now := model.Speeds(d.Instance, m); now.Min != now.Max {
		ends = solver.Speeds{Min: now.Min, Max: now.Max}
	}
	stepped := solver.Speeds{Min: ends.Min, Max: ends.Max, Step: wholePercent}
	if (solver.Instance{Cost: d.Cost, SpeedsA: stepped}).Validate() != nil {
		stepped.Min, stepped.Max = slower, faster
	}
	return d.withSpeeds(m, map[Mode]solver.Speeds{
		Range:  ends,
		Steps:  stepped,
		Fixed:  {Min: 1, Max: 1},
		Levels: {Levels: []float64{slower, 1, faster}},
	}[mode])
}

func (d Draft) withSpeeds(m solver.Machine, speeds solver.Speeds) Draft {
	d = d.withoutText(MinSpeed.Of(m), MaxSpeed.Of(m), SpeedStep.Of(m), FixedSpeed.Of(m), SpeedLevels.Of(m))
	d.Modes[m], *speedsOf(&d.Instance, m) = modeOf(speeds), speeds
	return d
}

// typeRange judges the fields of a range together, as a change to one can mend
// another. If they do not fit, the fault is with the one that is being typed.
func (d *Draft) typeRange(m solver.Machine, t Typed) {
	d.typed[t.Field] = Entry{Text: t.Text}
	var fields []Typed // the minimum, the maximum and perhaps the step
	var errs [3]error
	var speeds solver.Speeds
	var typing int
	for i, part := range d.Modes[m].Fields() {
		f := Term(part.Of(m))
		fields = append(fields, Typed{f, d.Entry(f).Text})
		if f == t.Field {
			typing = i
		}
		alone := solver.Instance{Cost: d.Cost, Unit: d.Unit}
		errs[i] = termNamed[f.Name].Read(&alone, fields[i].Text)
		errs[i] = cmp.Or(errs[i], alone.Validate())
		read := speedsOf(&alone, m)
		speeds = solver.Speeds{Min: cmp.Or(read.Min, speeds.Min), Max: cmp.Or(read.Max, speeds.Max), Step: read.Step}
	}
	switch crossed := speeds.Max != 0 && speeds.Min > speeds.Max; {
	case errors.Join(errs[:]...) != nil:
	case crossed && typing == 0:
		errs[0] = errors.New("must not be above the maximum, " + fields[1].Text)
	case crossed:
		errs[1] = errors.New("must not be below the minimum, " + fields[0].Text)
	case solver.Instance{Cost: d.Cost, SpeedsA: speeds}.Validate() != nil:
		errs[typing] = errors.New("no multiple of the step lies within the range")
	default:
		*speedsOf(&d.Instance, m) = speeds
	}
	for i, f := range fields {
		d.record(f, errs[i])
	}
}
