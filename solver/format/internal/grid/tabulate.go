package grid

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"

	"speedshop/solver/internal/cell"
)

// columnKey places a value: by its key, and by how often the row had that key before.
type columnKey struct {
	key    string
	repeat int
}

// schema is what a first pass learns of the lists that are to be rows.
type schema struct {
	keys    []string // of the columns, if the values have keys
	columns map[columnKey]int
	named   bool   // every list has a name
	length  int    // of the lists, if the values have no keys
	header  []item // lists without numbers, such as the names of the jobs
	rows    int
}

const spareCells = 1 << 20

func schemaOf(rows iter.Seq[item], limits Limits) (s schema, err error) {
	s = schema{columns: map[columnKey]int{}, named: true}
	size := 0
	for row := range rows {
		s.rows++
		if s.rows > limits.Rows {
			return s, ErrTooManyRows
		}
		size += len(row.text)
		length, numeric, keyed := 0, false, false
		for value := range row.values(0) {
			length, keyed = length+1, keyed || value.key != ""
			numeric = numeric || cell.KindOf(value.text) == cell.Numeric
		}
		switch {
		case !numeric && !keyed && s.keys == nil && len(s.header) < maxTables:
			s.header = append(s.header, row)
			continue
		case keyed || s.keys != nil:
			if length > limits.Rows {
				return s, ErrTooManyRows
			}
			// Records that share no keys would fill a square of empty cells.
			s.place(row)
			if s.rows*len(s.keys) > spareCells+4*size {
				return s, errors.New("the records have few keys in common, so they make no table")
			}
		case s.length != 0 && length != s.length:
			name := fmt.Sprintf("list %d", s.rows)
			if row.key != "" {
				name = "the list " + cell.Quote(row.key)
			}
			return s, fmt.Errorf("%s has the length %d, and the lists before it %d: write 0 for no work", name, length, s.length)
		default:
			s.length = length
		}
		s.named = s.named && row.key != ""
	}
	return s, nil
}

// place returns the values of a row in the order of their columns.
func (s *schema) place(row item) (cells []string) {
	repeats := map[string]int{}
	for value := range row.values(0) {
		key := columnKey{value.key, repeats[value.key]}
		repeats[value.key]++
		column, known := s.columns[key]
		if !known {
			column, s.columns[key], s.keys = len(s.keys), len(s.keys), append(s.keys, value.key)
		}
		cells = append(cells, make([]string, max(0, column+1-len(cells)))...)
		cells[column] = value.text
	}
	return cells
}

// tabulate makes a grid of lists.
func tabulate(rows iter.Seq[item], limits Limits) (*Grid, error) {
	s, err := schemaOf(rows, limits)
	if err != nil {
		return nil, err
	}
	g := New(limits)
	g.Listed, g.Named, g.Decimal = true, s.named, '.'
	add := func(name string, cells iter.Seq[string]) (err error) {
		column := 0
		if s.named {
			column, err = 1, g.Set(0, name)
		}
		for text := range cells {
			if text != "null" && text != "None" {
				err = cmp.Or(err, g.Set(column, text))
			}
			column++
		}
		return cmp.Or(err, g.EndRow(g.line+1), limits.Progress.At(g.Len(), g.Len(), s.rows))
	}
	texts := func(row item) iter.Seq[string] {
		return func(yield func(string) bool) {
			for value := range row.values(0) {
				if !yield(value.text) {
					return
				}
			}
		}
	}
	err = add("", slices.Values(s.keys))
	for _, row := range s.header {
		if s.keys == nil && (row.key == "" || len(slices.Collect(texts(row))) == s.length) {
			err = cmp.Or(err, add(row.key, texts(row)))
		}
	}
	for row := range rows {
		switch {
		case err != nil:
			return nil, err
		case slices.Contains(s.header, row):
		case s.keys != nil:
			err = add(row.key, slices.Values(s.place(row)))
		default:
			err = add(row.key, texts(row))
		}
	}
	return g, err
}
