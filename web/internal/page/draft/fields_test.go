package draft

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/analysis"
	"speedshop/web/internal/page/engine"
)

// sample is a change to one field of the instance, as the page makes it.
type sample struct {
	given  string            // "id=text" pairs, split by "|", which are typed beforehand
	typed  string            // the one pair that changes the field, or else
	change func(Draft) Draft // what a button or a checkbox does
}

// samples needs an entry for every field of solver.Instance and of all that it holds.
var samples = map[string]sample{
	"Title":          {typed: "title=Paint line"},
	"Note":           {typed: "note=For Monday"},
	"NameA":          {typed: "a-name=Saw"},
	"NameB":          {typed: "b-name=Paint"},
	"Unit":           {given: "unit=h", typed: "unit=min"},
	"Start":          {given: "unit=min|start=06:00", typed: "start=07:00"},
	"Currency":       {given: "currency=$", typed: "currency=€"},
	"Jobs.Name":      {typed: "job-0-name=Door"},
	"Jobs.A":         {typed: "job-0-a=30"},
	"Jobs.B":         {typed: "job-0-b=30"},
	"Jobs.Route":     {typed: "job-0-route=reverse"},
	"Cost.C0":        {typed: "c0=3"},
	"Cost.C1":        {typed: "c1=3"},
	"Cost.C2":        {typed: "c2=3"},
	"Cost.Q1":        {typed: "q1=3"},
	"Cost.Q2":        {typed: "q2=3"},
	"Cost.PerWork":   {change: func(d Draft) Draft { return d.WithCostPerWork(true) }},
	"SpeedsA.Min":    {typed: "a-min=5"},
	"SpeedsA.Max":    {typed: "a-max=0.5"},
	"SpeedsA.Levels": {typed: "a-levels=1; 5"},
	"SpeedsB.Min":    {typed: "b-min=5"},
	"SpeedsB.Max":    {typed: "b-max=0.5"},
	"SpeedsB.Levels": {typed: "b-levels=1; 5"},
	"Deadline":       {typed: "deadline=40"},
	"Budget":         {typed: "budget=40"},
	"NoWait":         {change: func(d Draft) Draft { d.NoWait = true; return d }},
	"KeepOrder":      {change: func(d Draft) Draft { d.KeepOrder = true; return d }},

	"Jobs.Pinned":  {change: func(d Draft) Draft { return d.TogglePin(0) }},
	"Jobs.SetupA":  {typed: "job-0-setup_a=30"},
	"Jobs.SetupB":  {typed: "job-0-setup_b=30"},
	"Jobs.Wait":    {typed: "job-0-wait=30"},
	"NameMiddle":   {given: "job-1-wait=1", typed: "m-name=Dryer"},
	"ReadyA":       {given: "unit=min|start=06:00", typed: "a-ready=06:30"},
	"ReadyB":       {typed: "b-ready=30"},
	"Cost.BusyA":   {given: "unit=min", typed: "a-busy=30"},
	"Cost.BusyB":   {given: "unit=min", typed: "b-busy=30"},
	"SpeedsA.Step": {typed: "a-step=0.7"},
	"SpeedsB.Step": {typed: "b-step=0.7"},
	"Date":         {given: "unit=h|date=2027-01-08", typed: "date=2027-01-12"},
	"Hours":        {given: "unit=h|start=08:00", typed: "hours=8-12, 12:30-16"},
	"HoursOn":      {given: "unit=h|date=2027-01-08|hours=8-16", typed: "hours=Mon-Thu 8-16; Fri 8-12"},
	"Days":         {given: "unit=h|date=2027-01-08", typed: "days=Mon-Sat"},
	"Closed":       {given: "unit=h|date=2027-01-08", typed: "closed=2027-01-11"},
	"Details.Due":  {given: "unit=h|start=08:00", typed: "job-0-due=09:00"},

	"OnTime":    {given: "job-0-due=50", change: Draft.WithDueRule},
	"Jobs.Firm": {given: "job-0-due=50", change: func(d Draft) Draft { return d.WithDueRule().ToggleFirm(0) }},
	"Effort":    {given: "job-0-due=50", change: func(d Draft) Draft { d, _ = d.WithDueRule().SearchingLonger(); return d }},

	"Columns":       {change: withImported},
	"Details.Cells": {change: withImported},
	"LeftOut":       {change: withImported},
}

// withImported puts a job on top that brings what only an import can.
func withImported(d Draft) Draft {
	d, _ = d.Appending(solver.Instance{Jobs: []solver.Job{{}}, Columns: []string{"Customer"}, Details: []solver.Details{{Cells: []string{"Acme"}}}, LeftOut: []string{"the machine M4"}})
	return d.Move(len(d.Jobs)-1, 0)
}

// notCompared gives the reason for each field that a comparison of two plans passes over.
var notCompared = map[string]string{
	"Title":     "it is no part of a plan",
	"Note":      "it is no part of a plan",
	"Jobs.Name": "a job that is renamed is the same job",

	"Columns":       "they change no plan",
	"Details.Cells": "they change no plan",
	"LeftOut":       "it stands beside each plan",
}

func TestEveryFieldOfAnInstanceIsCarriedEverywhere(t *testing.T) {
	for _, path := range leaves(reflect.TypeFor[solver.Instance](), "") {
		t.Run(path, func(t *testing.T) {
			if path == "BestFound" { // the engine sets it for every solve
				return
			}
			s := samples[path]
			before := New(solver.Instance{Cost: solver.DefaultCost(), Jobs: []solver.Job{{A: 13, B: 2}, {A: 3, B: 8}, {A: 1, B: 9}, {A: 20, B: 18}}}).Type(pairs(t, s.given)...)
			after := before.Type(pairs(t, s.typed)...)
			if s.change != nil {
				after = s.change(before)
			}
			want := valueAt(after.Instance, path)
			if want == valueAt(before.Instance, path) || len(after.Problems()) > 0 {
				t.Fatalf("%s is missing from the draft, or from the samples of this test (problems: %v)", path, after.Problems())
			}
			holds := func(place string, in solver.Instance, err error) {
				if got := valueAt(in, path); got != want || err != nil {
					t.Errorf("%s is missing from %s: got %s, want %s (%v)", path, place, got, want, err)
				}
			}

			in, err := format.ReadDocument(format.Document(after.Instance), Limits)
			holds("the document", in, err)
			var worker engine.Engine
			in, _, err = format.ReadLink(string(worker.Serve(engine.LinkMessage(after.Instance))), Limits)
			holds("the worker's message", in, err)
			in, _, err = format.ReadLink(format.Link(after.Instance), Limits)
			holds("the link", in, err)

			stored := Restore(in, after.Pending())
			holds("stored work", stored.Instance, nil)
			for _, typed := range pairs(t, s.typed) {
				holds("what its field shows", before.Type(Typed{typed.Field, stored.Entry(typed.Field).Text}).Instance, nil)
			}
			var history History
			history.Record(after, "")
			holds("undo", history.Undo(before).Instance, nil)

			kept, now := worker.Solve(before.Instance, solver.Sweep), worker.Solve(after.Instance, solver.Sweep)
			if fresh := new(engine.Engine).Solve(after.Instance, solver.Sweep); now.Solution.Setting != fresh.Solution.Setting || fresh.Failure.Text != "" {
				t.Errorf("%s is missing from what makes the engine solve afresh (%s)", path, fresh.Failure.Text)
			}
			compared := func(r *engine.Result) analysis.Comparison {
				return analysis.Compare(analysis.Plan{Instance: kept.Instance, Solution: kept.Solution}, analysis.Plan{Instance: r.Instance, Solution: r.Solution})
			}
			if notCompared[path] == "" && reflect.DeepEqual(compared(kept), compared(now)) {
				t.Errorf("%s is missing from the comparison", path)
			}
		})
	}
}

// leaves returns the paths, such as "Jobs.A", of all the fields under a type.
func leaves(of reflect.Type, path string) (all []string) {
	switch of.Kind() {
	case reflect.Slice:
		return leaves(of.Elem(), path)
	case reflect.Struct:
		for i := range of.NumField() {
			all = slices.Concat(all, leaves(of.Field(i).Type, path+"."+of.Field(i).Name))
		}
		return all
	}
	return []string{path[1:]}
}

// valueAt writes the field at a path. Of a list of jobs or the like it takes the first.
func valueAt(in solver.Instance, path string) string {
	value := reflect.ValueOf(in)
	for name := range strings.SplitSeq(path, ".") {
		if value.Kind() == reflect.Slice {
			value = reflect.Append(value.Slice3(0, value.Len(), value.Len()), reflect.Zero(value.Type().Elem())).Index(0)
		}
		value = value.FieldByName(name)
	}
	return fmt.Sprint(value)
}

func pairs(t *testing.T, text string) (entries []Typed) {
	for _, pair := range strings.FieldsFunc(text, func(r rune) bool { return r == '|' }) {
		var entry Typed
		id, text, _ := strings.Cut(pair, "=")
		if entry.Text = text; entry.UnmarshalText([]byte(id)) != nil {
			t.Fatalf("the draft has no field %s", id)
		}
		entries = append(entries, entry)
	}
	return entries
}
