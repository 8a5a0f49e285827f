package editing

import (
	"slices"
	"strings"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/words"
)

// PasteBlock fills the table from a cell on. A single value is left to the browser,
// which puts it at the caret. What does not fit an empty table is read as a table of its own.
type PasteBlock struct {
	Corner draft.Field
	Value  string
}

func (a PasteBlock) Apply(s *State, e *action.Event) {
	empty := s.ReadTable != nil && !slices.ContainsFunc(s.draft.Jobs, func(job solver.Job) bool { return job != solver.Job{} })
	isBlock := strings.ContainsAny(strings.TrimRight(a.Value, "\r\n"), "\t\r\n")
	isListOfPairs := empty && strings.Count(a.Value, ")") > 1 // as in A(4,6) B(8,3)
	if !s.hasRow(a.Corner.Row) || !isBlock && !isListOfPairs {
		e.Ignore()
		return
	}
	e.Claim()
	columns := s.draft.WithColumnOf(a.Corner).TableColumns()
	columns = columns[max(slices.Index(columns, a.Corner.Name), 0):]
	block, order, widest, remarks, err := pastedBlock(a.Value, columns)
	if err != nil {
		s.screen.Warn(words.Sentence(err.Error()))
		return
	}
	if !s.HasRoomFor(a.Corner.Row + len(block)) {
		return
	}
	next, misfit := s.draft.Paste(a.Corner.Row, order, block), ""
	switch extra := widest - len(columns); {
	case extra > 0:
		misfit = "The block is wider than the table: " + phrase.Count(extra, "column") + " did not fit."
	case len(next.Problems()) > len(s.problems):
		misfit = "Some pasted cells are not valid."
	case widest == 1 && a.Corner.Name == draft.JobName && strings.ContainsAny(a.Value, ",;|"):
		misfit = "Each line was pasted as one name."
	}
	if empty && (misfit != "" || !isBlock) {
		s.ReadTable(a.Value)
		return
	}
	s.Edit(next, "")
	if said := strings.TrimSpace(strings.Join(append(remarks, misfit), " ")); said != "" && s.ReadTable != nil {
		s.pasted = a.Value
		s.screen.Suggest(said, screen.NewOffer("Read it as a table instead", RereadBlock{}))
	}
}

// RereadBlock takes back a paste, and previews the block as a table.
type RereadBlock struct{}

func (RereadBlock) Apply(s *State, _ *action.Event) {
	if block := s.pasted; block != "" {
		s.Undo()
		s.ReadTable(block)
	}
}

// pastedBlock splits a block that is pasted over some columns, and returns the column of
// each of its cells. The reader finds headers and totals by a name, two times and a
// route in that order, so it is shown the block's columns in those places.
func pastedBlock(text string, columns []draft.Name) (block [][]string, order []draft.Name, widest int, remarks []string, err error) {
	plain := []draft.Name{draft.JobName, draft.WorkOnA, draft.WorkOnB, draft.Route}
	block, err = format.Cells(text, draft.Limits)
	if err != nil {
		return nil, nil, 0, nil, err
	}
	for _, row := range block {
		widest = max(widest, len(row))
	}
	covered := columns[:min(widest, len(columns))]
	first := slices.Index(plain, columns[0])
	order = covered
	inReadersOrder := first >= 0 && slices.Equal(covered, plain[first:min(first+len(covered), len(plain))])
	if !inReadersOrder {
		order, first = readersOrder(covered)
		text = rearranged(block, covered, order)
	}
	block, remarks, err = format.PastedCells(text, first, draft.Limits)
	for _, row := range block {
		if len(row) > widest && first == 0 && !strings.Contains(text, "\t") { // lines such as "A 4,6"
			order, widest = plain[:min(len(row), len(plain))], len(row)
		}
	}
	return block, order, widest, remarks, err
}

// readersOrder returns the columns as the reader expects them, and the place of the first.
func readersOrder(columns []draft.Name) (order []draft.Name, first int) {
	const judged, routePlace = 2, 3 // so many times are judged, which come before the route
	only := func(wanted ...draft.Name) []draft.Name {
		return slices.DeleteFunc(wanted, func(name draft.Name) bool { return !slices.Contains(columns, name) })
	}
	times := only(draft.WorkOnA, draft.WorkOnB, draft.Wait, draft.SetupOnA, draft.SetupOnB)
	order = append(only(draft.JobName), times[:min(len(times), judged)]...)
	if columns[0] != draft.JobName {
		first = routePlace - len(order)
	}
	route, rest := only(draft.Route), append(times[min(len(times), judged):], only(draft.Due)...)
	if len(route) == 0 && len(order) > 0 && len(rest) > 0 {
		route = []draft.Name{""}
	}
	return slices.Concat(order, route, rest), first
}

// rearranged writes a block as a spreadsheet would copy it, with its columns in another order.
func rearranged(block [][]string, columns, order []draft.Name) string {
	var text strings.Builder
	for _, row := range block {
		for i, name := range order {
			if i > 0 {
				text.WriteByte('\t')
			}
			if k := slices.Index(columns, name); k >= 0 && k < len(row) && row[k] != "" {
				text.WriteString(`"` + strings.ReplaceAll(row[k], `"`, `""`) + `"`)
			}
		}
		text.WriteByte('\n')
	}
	return text.String()
}
