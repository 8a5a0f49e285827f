package draft

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"reflect"
	"strings"
	"time"

	"speedshop/solver"
	"speedshop/solver/phrase"
)

// editorState is what the instance does not hold and a later edit needs, chiefly what the
// question and cost model do not use. As JSON it is part of links and stored work.
type editorState struct {
	SpeedsA  solver.Speeds `json:",omitzero"`
	SpeedsB  solver.Speeds `json:",omitzero"`
	Deadline float64       `json:",omitzero"`
	Budget   float64       `json:",omitzero"`
	Cost     solver.Cost   `json:",omitzero"`
	// Priced says that speeds which are both fixed at 1 answer LeastCost, not Shortest.
	Priced bool `json:",omitzero"`
	// Running names the jobs that are pinned because they are on a machine.
	Running []string `json:",omitzero"`
	// DayLength is what the imported table's days were counted as, unless the user chose 24 hours.
	DayLength time.Duration `json:",omitzero"`
	// TitleSuffix is the end of the title that the page has written.
	TitleSuffix string `json:",omitzero"`
}

// The stored keys of the editor state and of the source table among the Pending text. No link holds the table.
var editorField, sourceField = Term("aside"), Term("table")

// EditorState returns as text all that the instance does not hold and a later edit may bring
// back. It is empty for most drafts.
func (d Draft) EditorState() string {
	state := d.editor
	state.Priced = d.Question != questionOf(d.Instance)
	if state.Cost == solver.DefaultCost() {
		state.Cost = solver.Cost{}
	}
	if reflect.ValueOf(state).IsZero() {
		return ""
	}
	text, _ := json.Marshal(state) // all its numbers are finite
	return base64.RawURLEncoding.EncodeToString(text)
}

// WithEditorState takes in the text of [Draft.EditorState], unless that makes no sense.
func (d Draft) WithEditorState(text string) Draft {
	var state editorState
	data, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || json.Unmarshal(data, &state) != nil {
		return d
	}
	in := solver.Instance{Cost: state.Cost, SpeedsA: state.SpeedsA, SpeedsB: state.SpeedsB, Deadline: state.Deadline}
	if state.Cost == (solver.Cost{}) {
		in.Cost = solver.DefaultCost()
	} else if state.Cost.PerWork == d.Cost.PerWork {
		return d
	}
	if in.Validate() != nil || (solver.Instance{Cost: in.Cost, Budget: state.Budget}).Validate() != nil {
		return d
	}
	if state.Priced && d.Question == Shortest {
		d.Question = LeastCost
	}
	state.Priced = false
	d.editor = state
	return d
}

// Pending returns the text that the instance does not hold: the [Draft.EditorState], the source
// table, the text of the bad fields, and before each the rest of its range, if it has one.
func (d Draft) Pending() (entries []Typed) {
	if text := d.EditorState(); text != "" {
		entries = append(entries, Typed{editorField, text})
	}
	if d.Source != "" {
		entries = append(entries, Typed{sourceField, d.Source})
	}
	for _, f := range d.Problems() {
		m, mode, _ := d.speedField(f.Name)
		for _, sibling := range mode.Fields() {
			if other := Term(sibling.Of(m)); d.Entry(other).Problem == "" {
				entries = append(entries, Typed{other, d.Entry(other).Text})
			}
		}
		entries = append(entries, Typed{f, d.Entry(f).Text})
	}
	return entries
}

// Restore returns the draft of an instance with its Pending text.
func Restore(in solver.Instance, pending []Typed) Draft {
	d := New(in)
	if len(pending) > 0 {
		d = d.Type(pending...)
		d.Instance = in // one end of a range may be valid until the other is typed
	}
	return d
}

// WithTitleSuffix ends the title with words of the page's own, in place of the last such.
func (d Draft) WithTitleSuffix(suffix string) Draft {
	const longestTitle = 200
	own := cmp.Or(strings.TrimSuffix(d.Title, d.editor.TitleSuffix), "Plan")
	d.Title, d.editor.TitleSuffix = phrase.Shorten(own, longestTitle-len([]rune(suffix)))+suffix, suffix
	return d.withoutText(Title)
}
