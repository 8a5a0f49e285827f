package layout

import (
	"strconv"

	"speedshop/solver"
	"speedshop/solver/format/internal/account"
	"speedshop/solver/internal/cell"
)

// viewMatrix tries each way in which the counts may describe m. It returns the
// row after the instance.
func (f *finder) viewMatrix(c counts, m matrix) (end int, fits bool) {
	sizes := [][2]int{{c.x, c.y}, {c.y, c.x}} // rows and columns
	if c.y == 0 {
		sizes = [][2]int{{c.x, m.width}, {m.rows, c.x}}
	}
	for _, size := range sizes {
		part := matrix{top: m.top, rows: size[0], width: m.width}
		end = m.top + part.rows
		if part.rows > m.rows || part.rows == 0 {
			continue
		}
		second := f.matrixAfter(end)
		whole := f.canEndAfter(m, part.rows)
		hasSecond := c.y > 0 && second.rows >= part.rows && (m.width > 2 || second.top > end)
		switch {
		case whole && (m.width == 2*size[1] || c.y == 0) && f.viewPairs(part):
		case m.width == size[1] && hasSecond && f.viewOpenShop(part, second):
			end = second.top + part.rows
		case whole && m.width == size[1] && m.width > 1:
			f.viewPlain(c, part, 0)
		case whole && m.width == size[1]+1 && m.top == c.end && f.seriesDown(part.top, part.rows).Counts():
			f.Remark("Took the first column for numbering and not for work.")
			f.viewPlain(c, part, 1)
		default:
			continue
		}
		return end, true
	}
	return 0, false
}

// viewUncounted shows a matrix as it stands, whatever its counts say.
func (f *finder) viewUncounted(c counts, m matrix) {
	if f.Options.JobsIn != account.InRows || m.rows < 3 || !f.viewPairs(m) {
		f.viewPlain(c, m, 0)
	}
	f.remarkSkipped(0, m.top, "above the table")
	f.remarkRest(m.top + m.rows)
}

// viewRecords shows jobs whose rows of times have lone numbers between them,
// such as an id and a due date.
func (f *finder) viewRecords(c counts, m matrix) (end int, fits bool) {
	between := f.matrixAfter(m.top + 1)
	step := between.rows + 1
	if m.width != c.y || between.width != 1 || c.x > f.grid.Len() {
		return 0, false
	}
	for job := range c.x {
		if row := m.top + job*step; f.grid.Width(row) != m.width || !f.isNumbers(row) {
			return 0, false
		}
	}
	f.viewBenchmark(c.x, m.width, func(job, column int) (int, int) { return m.top + job*step, column })
	f.Remark("Skipped the lone numbers between the rows of times.")
	return m.top + (c.x-1)*step + 1, true
}

func (f *finder) viewBenchmark(jobs, machines int, locate func(job, column int) (int, int)) {
	f.Rows, f.locate, f.OnlyJobs = jobs, locate, true
	for i := range min(machines, maxColumns) {
		f.Columns = append(f.Columns, Column{Machine: "Machine " + strconv.Itoa(i+1)})
	}
}

// viewPlain shows a matrix of times that starts at column left.
func (f *finder) viewPlain(c counts, m matrix, left int) {
	width, transposed := m.width-left, false
	switch {
	case f.Options.JobsIn != 0:
		transposed = f.Options.JobsIn == account.InColumns
	case m.rows == width && c.taillard:
		transposed = true
		f.Remark("The table is square. Read each column as a job, as in Taillard's flow shops.")
	case m.rows == width && (c.y > 0 || width == 2):
		f.Remark("The table is square. Read each row as a job.")
		f.askOrientation(false)
	case c.taillard || c.y == 0:
		transposed = m.rows != c.x
	default:
		transposed = width > m.rows && m.rows > 1
		if min(width, m.rows) > 2 {
			f.Remark("Took the larger count for the jobs. Transpose the table if it counts the machines.")
		}
	}
	if transposed {
		f.JobsIn = account.InColumns
		f.viewBenchmark(width, m.rows, func(job, column int) (int, int) { return m.top + column, left + job })
	} else {
		f.viewBenchmark(m.rows, width, func(job, column int) (int, int) { return m.top + job, left + column })
	}
}

// viewOpenShop shows Taillard's two matrices: the times of each job's
// operations, and the machine of each.
func (f *finder) viewOpenShop(times, machines matrix) bool {
	machines.rows = times.rows
	if machines.width != times.width {
		return false
	}
	steps, ok := f.stepsOf(machines, 1)
	if !ok {
		return false
	}
	f.viewBenchmark(times.rows, times.width, func(job, column int) (int, int) { return times.top + job, steps.of(job, column) })
	f.Route = solver.Open
	f.Remark("Read an open shop: the table from row %d on gives the machine of each time, and jobs may go in either order. If this is a job shop, its orders are not kept.",
		f.grid.Line(machines.top))
	return true
}

// viewPairs shows rows of machine, time, machine, time, as OR-Library has them.
// The width of m is that of a job on all machines, and a row may be shorter.
func (f *finder) viewPairs(m matrix) bool {
	steps, ok := f.stepsOf(m, 2)
	if !ok {
		return false
	}
	f.viewBenchmark(m.rows, steps.machines, func(job, column int) (int, int) {
		if step := steps.of(job, column); step != none {
			return m.top + job, 2*step + 1
		}
		return none, none
	})
	f.jobRow = func(job int) int { return m.top + job }
	f.Step = func(job, column int) int { return steps.of(job, column-1) }
	f.Remark("Read each row as pairs of a machine and its time.")
	return true
}

// raggedAfter returns the rows of numbers from top on as a matrix as wide as the
// widest, and reports whether they differ in width.
func (f *finder) raggedAfter(top int) (m matrix, ragged bool) {
	m = matrix{top: top, width: f.grid.Width(top)}
	for row := top; f.grid.Width(row)%2 == 0 && f.isNumbers(row) && (row == top || !f.grid.AfterGap(row)); row++ {
		ragged = ragged || f.grid.Width(row) != m.width
		m.rows, m.width = m.rows+1, max(m.width, f.grid.Width(row))
	}
	return m, ragged
}

// steps holds, for each job and machine, which of the job's operations it is.
type steps struct {
	machines int
	place    []int32
}

func (s steps) of(job, machine int) int { return int(s.place[job*s.machines+machine]) }

// stepsOf succeeds if every stride-th cell of each row names another machine,
// counting from 0 or from 1.
func (f *finder) stepsOf(m matrix, stride int) (steps, bool) {
	s := steps{machines: m.width / stride}
	if s.machines < 2 || m.width%stride != 0 {
		return s, false
	}
	base := 1
	for row := m.top; row < m.top+min(m.rows, SampleSize); row++ {
		for c := 0; c < f.grid.Width(row); c += stride {
			if n, ok := cell.Integer(f.grid.Cell(row, c)); ok && n == 0 {
				base = 0
			}
		}
	}
	for job := range m.rows {
		visits := f.grid.Width(m.top+job) / stride
		if s.machines > maxColumns && visits < s.machines { // memory must not grow with what is not there
			return s, false
		}
		for range s.machines {
			s.place = append(s.place, none)
		}
		places := s.place[job*s.machines:]
		for k := range visits {
			n, ok := cell.Integer(f.grid.Cell(m.top+job, k*stride))
			n -= base
			if !ok || n < 0 || n >= s.machines || places[n] != none {
				return s, false
			}
			places[n] = int32(k)
		}
	}
	return s, true
}
