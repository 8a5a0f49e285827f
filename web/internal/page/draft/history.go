package draft

import (
	"slices"

	"speedshop/solver"
)

const historyLength = 200

// History holds the drafts that can be undone and redone to.
type History struct {
	undo, redo stack
	run        string
}

// Record notes the draft before a change. Changes in a row that name the same run, such
// as the keystrokes in one cell, are undone together. An empty run joins nothing.
func (h *History) Record(before Draft, run string) {
	if h.inRun(run) {
		return
	}
	if len(h.undo) == historyLength {
		h.undo = slices.Delete(h.undo, 0, 1)
	}
	h.undo.push(before)
	h.redo, h.run = nil, run
}

func (h *History) inRun(run string) bool { return run != "" && run == h.run }

// BeforeRun returns the draft as it was before a run, or the current one if that
// run is not under way.
func (h *History) BeforeRun(current Draft, run string) Draft {
	if !h.inRun(run) {
		return current
	}
	return h.undo[len(h.undo)-1].Draft
}

// Abandon returns the draft as it was before a run, and leaves no trace of the run.
func (h *History) Abandon(current Draft, run string) Draft {
	if !h.inRun(run) {
		return current
	}
	h.EndRun()
	return h.undo.pop()
}

// EndRun makes the next change a step of its own.
func (h *History) EndRun() { h.run = "" }

// CanUndo reports whether there is a change to take back.
func (h *History) CanUndo() bool { return len(h.undo) > 0 }

// CanRedo reports whether there is a change to make again.
func (h *History) CanRedo() bool { return len(h.redo) > 0 }

// Undo returns the draft before the current one. There must be one.
func (h *History) Undo(current Draft) Draft {
	h.EndRun()
	h.redo.push(current)
	return h.undo.pop()
}

// Redo returns the draft that was last undone. There must be one.
func (h *History) Redo(current Draft) Draft {
	h.undo.push(current)
	return h.redo.pop()
}

// stack holds its top draft whole. Each of the others keeps only the rows in which it
// differs from the one above it, so that an edit of a large table stays small.
type stack []version

type version struct {
	Draft
	sharedJobs, sharedDetails ends
}

// ends counts the rows that two lists have in common, at the head and at the tail.
type ends struct{ head, tail int }

func (s *stack) push(d Draft) {
	if len(*s) > 0 {
		v := &(*s)[len(*s)-1]
		v.Jobs, v.sharedJobs = trim(v.Jobs, d.Jobs, func(a, b *solver.Job) bool { return *a == *b })
		v.Details, v.sharedDetails = trim(v.Details, d.Details, func(a, b *solver.Details) bool { return a.Due == b.Due && slices.Equal(a.Cells, b.Cells) })
	}
	*s = append(*s, version{Draft: d})
}

func (s *stack) pop() Draft {
	last := len(*s) - 1
	d := (*s)[last].Draft
	*s = slices.Delete(*s, last, last+1)
	if last > 0 {
		v := &(*s)[last-1]
		v.Jobs, v.Details = untrim(v.Jobs, d.Jobs, v.sharedJobs), untrim(v.Details, d.Details, v.sharedDetails)
	}
	return d
}

// trim returns a copy of the rows without the ends that they share with another list.
func trim[Row any](rows, other []Row, equal func(a, b *Row) bool) (middle []Row, same ends) {
	most := min(len(rows), len(other))
	if most > 0 && &rows[0] == &other[0] { // most edits leave the list itself alone
		same.head = most
	}
	for same.head < most && equal(&rows[same.head], &other[same.head]) {
		same.head++
	}
	for same.head+same.tail < most && equal(&rows[len(rows)-1-same.tail], &other[len(other)-1-same.tail]) {
		same.tail++
	}
	return append(middle, rows[same.head:len(rows)-same.tail]...), same
}

func untrim[Row any](middle, other []Row, same ends) []Row {
	return slices.Concat(other[:same.head], middle, other[len(other)-same.tail:])
}
