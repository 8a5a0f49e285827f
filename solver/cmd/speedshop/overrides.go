package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
)

// overrides holds the flags that change the instance once it has been read.
type overrides struct {
	// The unit is applied first, since the meaning of other numbers depends on it.
	unit *solver.TimeUnit
	// Within a stage, changes are made in the order of the flags.
	stages [stageCount][]change
	pins   []string

	hasDeadline, hasBudget bool
}

// change applies one flag. Its remark, if any, says how the flag was understood.
type change func(in *solver.Instance) (remark string, err error)

// stage says when a flag is applied: after those that its meaning depends on.
type stage int

const (
	settings stage = iota // which depend on no other flag
	calendar              // the rest of the working week, once start and date are known
	amounts               // times, which go through that week, rates, and steps
	stageCount
)

func (o *overrides) define(flags *flag.FlagSet) {
	type instance = solver.Instance
	flags.Func("q1", "", setter(o, settings, parsePositive, func(in *instance) *float64 { return &in.Cost.Q1 }))
	flags.Func("q2", "", setter(o, settings, parsePositive, func(in *instance) *float64 { return &in.Cost.Q2 }))
	flags.Func("speed-a", "", setter(o, settings, parseSpeeds, func(in *instance) *solver.Speeds { return &in.SpeedsA }))
	flags.Func("speed-b", "", setter(o, settings, parseSpeeds, func(in *instance) *solver.Speeds { return &in.SpeedsB }))
	flags.Func("step-a", "", setter(o, amounts, parseStep, func(in *instance) *float64 { return &in.SpeedsA.Step }))
	flags.Func("step-b", "", setter(o, amounts, parseStep, func(in *instance) *float64 { return &in.SpeedsB.Step }))
	flags.BoolFunc("per-work", "", setter(o, settings, parseSwitch, func(in *instance) *bool { return &in.Cost.PerWork }))
	flags.BoolFunc("no-wait", "", setter(o, settings, parseSwitch, func(in *instance) *bool { return &in.NoWait }))
	flags.BoolFunc("keep-order", "", setter(o, settings, parseSwitch, func(in *instance) *bool { return &in.KeepOrder }))
	flags.Func("name-a", "", setter(o, settings, parseText, func(in *instance) *string { return &in.NameA }))
	flags.Func("name-b", "", setter(o, settings, parseText, func(in *instance) *string { return &in.NameB }))
	flags.Func("name-middle", "", setter(o, settings, parseText, func(in *instance) *string { return &in.NameMiddle }))
	flags.Func("currency", "", setter(o, settings, parseText, func(in *instance) *string { return &in.Currency }))
	flags.Func("pin", "", o.parsePin)
	o.defineCosts(flags)
	o.defineWeek(flags)
	o.defineTimes(flags)
}

func (o *overrides) add(when stage, c change) { o.stages[when] = append(o.stages[when], c) }

// setter returns the handler of a flag that sets one field of the instance.
func setter[V float64 | bool | string | []string | solver.Speeds](o *overrides, when stage, parse func(string) (V, error), field func(*solver.Instance) *V) func(string) error {
	return func(text string) error {
		value, err := parse(text)
		o.add(when, func(in *solver.Instance) (string, error) {
			*field(in) = value
			return "", nil
		})
		return err
	}
}

// apply changes the instance, and returns remarks on how it understood the flags.
func (o overrides) apply(in *solver.Instance, isDocument bool) (remarks []string, err error) {
	if o.unit != nil {
		remarks = changeUnit(in, *o.unit, isDocument)
	}
	for _, c := range slices.Concat(o.stages[settings], o.stages[calendar], []change{checkWeek}, o.stages[amounts], []change{o.pin}) {
		remark, err := c(in)
		if err != nil {
			return nil, err
		}
		if remark != "" {
			remarks = append(remarks, remark)
		}
	}
	return remarks, nil
}

// settings returns an instance with only the flags of the first stage, for the reader to go by.
func (o overrides) settings() (in solver.Instance) {
	for _, c := range o.stages[settings] {
		c(&in) // apply reports its error
	}
	return in
}

// isNone reports whether a flag's value asks to remove the file's.
func isNone(text string) bool { return text == "none" || text == "" }

func (o *overrides) parsePin(name string) error {
	o.pins = append(o.pins, strings.TrimSpace(name))
	return nil
}

// pin pins the jobs that the flags name. An empty name lets go of all before it, and of the file's.
func (o overrides) pin(in *solver.Instance) (remark string, err error) {
	var named []int
	for _, name := range o.pins {
		before := len(named)
		for i := range in.Jobs {
			if name == "" {
				in.Jobs[i].Pinned, named = false, nil
			} else if in.JobName(i) == name {
				in.Jobs[i].Pinned, named = true, append(named, i)
			}
		}
		switch found := len(named) - before; {
		case name != "" && found == 0:
			return "", fmt.Errorf("--pin: no job is named %q", name)
		case found > 1:
			remark += fmt.Sprintf("%d jobs are named %q: pinned them all. ", found, name)
		}
	}
	if !slices.IsSorted(named) {
		remark += "Pinned jobs go first as the file lists them, which is not the order of the flags."
	}
	return strings.TrimSpace(remark), nil
}

func parseText(text string) (string, error) { return strings.TrimSpace(text), nil }

func parseSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, errors.New("choose true or false")
	}
	return on, nil
}

func parsePositive(text string) (float64, error) {
	x, err := format.ParseNumber(text)
	if err == nil && x <= 0 {
		err = errors.New("must be above 0")
	}
	return x, err
}
