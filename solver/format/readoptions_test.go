package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf16"

	"speedshop/solver"
	"speedshop/solver/format"
)

const threeMachines = "Job,M1,M2,M3,Way\n1,7,4,2,open\n2,5,9,6,flow\n"

func TestReadOptions(t *testing.T) {
	type options = format.ReadOptions
	for _, c := range []struct {
		options options
		tableCase
	}{
		{options{Machines: [2]int{3, 1}}, tableCase{"machines do not count the ids", threeMachines, "1:2/7:open 2:6/5", ""}},
		{options{Machines: [2]int{1, 4}}, tableCase{"a machine too many", threeMachines, "", "no machine 4"}},
		{options{Machines: [2]int{2, 2}}, tableCase{"one machine twice", threeMachines, "", "both A and B"}},
		{options{Machines: [2]int{2, 1}}, tableCase{"pairs the other way round", "2 2\n0 7 1 4\n0 5 1 9", "4/7 9/5", ""}},
		{options{Machines: [2]int{2, 3}, Columns: format.Columns{Name: -1, A: 1, B: 4, Route: -1}}, tableCase{"columns override machines", threeMachines, "1/2 2/6", ""}},
		{options{Columns: format.Columns{B: 2}}, tableCase{"one column chosen", threeMachines, "1:4/7:open 2:9/5", ""}},
		{options{Columns: format.Columns{Name: 1}}, tableCase{"a chosen name is no machine", "9,7,4\n2,5,9\n5,8,3", "9:7/4 2:5/9 5:8/3", ""}},
		{options{Columns: format.Columns{A: 6}}, tableCase{"a column too many", threeMachines, "", "no column 6"}},
		{options{JobsIn: format.JobsInColumns}, tableCase{"jobs in columns", "7 5\n4 9", "7/4 5/9", ""}},
		{options{JobsIn: format.JobsInRows}, tableCase{"jobs in rows", "7 4 1\n5 9 1", "7/4 5/9", ""}},
		{options{JobsIn: format.JobsInRows}, tableCase{"fewer jobs than machines", "2 3\n7 4 1\n5 9 1", "7/4 5/9", ""}},
		{options{Header: format.WithHeader}, tableCase{"a header of numbers", "10,20\n7,4\n5,9", "7/4 5/9", ""}},
		{options{Header: format.WithoutHeader}, tableCase{"counts that are a job", "2 2\n7 4\n5 9", "2/2 7/4 5/9", ""}},
		{options{Header: format.WithoutHeader}, tableCase{"labels that are a job", "0,1\n7,4\n5,9", "0/1 7/4 5/9", ""}},
		{options{Columns: format.Columns{A: 2, PlusA: [7]int{3}, B: 4, Quantity: 1}}, tableCase{"a sum times a quantity", threeMachines, "11/2:open 28/12", "speeds up with the machine"}},
		{options{Columns: format.Columns{Quantity: 2}}, tableCase{"a quantity that is missing", "Job,Qty,a,b\nX,2,7,4\nY,,5,9", "", "a quantity must be"}},
		{options{Columns: format.Columns{PlusB: [7]int{9}}}, tableCase{"a term too many", threeMachines, "", "no column 9"}},
		{options{Machines: [2]int{2, 3}}, tableCase{"machines count a column of pieces", "Job,Pcs,Cut,Sew\nX,9,7,4", "X:7/4", ""}},
		{options{Machines: [2]int{1, 2}}, tableCase{"but never pick it", "Job,Pcs,Cut,Sew\nX,9,7,4", "X:7/4", ""}},
		{options{Machines: [2]int{2, 1}}, tableCase{"routes by name follow the machines", "Job,Cut,Sew,Route\nX,7,4,Cut-Sew\nY,5,9,flow", "X:4/7:reverse Y:9/5", ""}},
		{options{Columns: format.Columns{A: 3, B: 5}}, tableCase{"the times of pairs by their places", "Job,Machine,Time,Machine,Time\nX,M1,7,M2,4\nY,M1,5,M2,9", "X:7/4 Y:5/9", ""}},
		{options{JobsIn: format.JobsInOperations}, tableCase{"no operations", threeMachines, "", "no list of operations"}},
		{options{Sheet: "Plan"}, tableCase{"a sheet of a text", threeMachines, "", "not a workbook"}},
		{options{Units: [2]solver.TimeUnit{"h", "min"}}, tableCase{"units", "a,b\n2,4", "120/4", `Converted "a" to minutes`}},
		{options{Units: [2]solver.TimeUnit{"week"}}, tableCase{"an unknown unit", "a,b\n2,4", "", "s, min, h or d"}},
		{options{JobsIn: format.JobsInColumns, Header: format.WithHeader}, tableCase{"columns with no job", "0 0\nA", "", "two machines"}},
		{options{Decimal: ';'}, tableCase{"an unknown mark", threeMachines, "", "point or a comma"}},
		{options{Limits: format.Limits{Jobs: 2}}, tableCase{"jobs at the limit", "a,b\n7,4\n5,9\n\nend", "7/4 5/9", ""}},
		{options{Limits: format.Limits{Jobs: 2}}, tableCase{"jobs past the limit", "a,b\n7,4\n5,9\n8,3", "", "too many jobs"}},
		{options{Limits: format.Limits{Jobs: 2}}, tableCase{"rows far past the limit", strings.Repeat("7,4\n", 1e5), "", "too many jobs"}},
		{options{Limits: format.Limits{Bytes: 8}}, tableCase{"bytes at the limit", "a,b\n7,4\n", "7/4", ""}},
		{options{Limits: format.Limits{Bytes: 7}}, tableCase{"bytes past the limit", "a,b\n7,4\n", "", "too large"}},
	} {
		t.Run(c.name, func(t *testing.T) { c.check(t, []byte(c.input), c.options) })
	}
}

func TestReadingOffersControlsAfterAnError(t *testing.T) {
	reading, err := format.Read([]byte("Job,X,Y,Z,W\nM1,7,5,8,1\nM2,4,?,3,1\n"), format.ReadOptions{})
	want := []format.Column{{Label: "Job", Sample: "X; Y; Z; …"}, {Label: "M1", Sample: "7; 5; 8; …"}, {Label: "M2", Sample: "4; ?; 3; …"}}
	if err == nil || reading.JobsIn != format.JobsInColumns || !slices.Equal(reading.Columns, want) ||
		reading.Chosen != (format.Columns{Name: 1, A: 2, B: 3, Route: -1}) || reading.Instance.Jobs != nil {
		t.Errorf("got %+v, %v", reading, err)
	}
}

func TestChoicesOfAReadingReadTheSame(t *testing.T) {
	samples := plannerTables(t)
	for _, sample := range tableSamples(t) {
		samples = append(samples, plannerTable{File: sample.File, data: tableFile(t, sample.File)})
	}
	for _, sample := range samples {
		data := sample.data
		first, firstErr := format.Read(data, format.ReadOptions{})
		again, err := format.Read(data, format.ReadOptions{JobsIn: first.JobsIn, Columns: first.Chosen})
		if (err != nil) != (firstErr != nil) || !slices.Equal(first.Instance.Jobs, again.Instance.Jobs) {
			t.Errorf("%s: got %v, %v; want %v", sample.File, again.Instance.Jobs, err, first.Instance.Jobs)
		}
	}
}

func inUTF16(text string, bigEndian bool) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			unit = unit<<8 | unit>>8
		}
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func TestReadEncodings(t *testing.T) {
	for _, c := range []tableCase{
		{"UTF-16, big end first", inUTF16("\uFEFFname,a,b\n🚪,7,4", true), "🚪:7/4", ""},
		{"UTF-16 without a mark", inUTF16("name,a,b\nВал,7,4", false), "Вал:7/4", ""},
		{"a document in UTF-16", inUTF16("\uFEFF"+` {"jobs":[{"a":7,"b":4}]}`, false), "7/4", ""},
		{"Windows-1252", "name;a;b\nGr\xf6\xdfe T\xfcr;1\xa0234,5;4", "Größe Tür:1234.5/4", "Windows-1252"},
		{"Windows-1251", "name;a;b\n\xc2\xe0\xeb;7;4", "Вал:7/4", "Windows-1251"},
		{"a stray byte in UTF-8", "name,a,b\nTür,7,4\nCaf\xe9,5,9", "Tür:7/4 Café:5/9", "not UTF-8"},
		{"an old workbook", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "", "save it as xlsx"},
		{"a picture", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00", "", "not a text file"},
	} {
		t.Run(c.name, func(t *testing.T) { c.check(t, []byte(c.input), format.ReadOptions{}) })
	}
}

func TestReadTitleAndKind(t *testing.T) {
	table, err := format.Read(tableFile(t, "title-and-total.csv"), format.ReadOptions{})
	if err != nil || table.Instance.Title != "Week 12" || table.Document {
		t.Errorf("got %+v, %v", table, err)
	}
	document, err := format.Read([]byte(`{"title":"Week 12","deadline":40,"jobs":[]}`), format.ReadOptions{})
	if err != nil || document.Instance.Deadline != 40 || !document.Document {
		t.Errorf("got %+v, %v", document, err)
	}
}

func TestReadLongTablesBothWays(t *testing.T) {
	const n = 20_000
	var rows strings.Builder
	var columns [3]strings.Builder
	for i := range n {
		cells := [3]string{fmt.Sprint("J", i+1), fmt.Sprint(i%97 + 1), fmt.Sprint(i%89 + 1)}
		rows.WriteString(strings.Join(cells[:], ";") + "\n")
		for k, text := range cells {
			columns[k].WriteString(";" + text)
		}
	}
	across := fmt.Sprintf("Job%s\nCut%s\nSew%s\n", &columns[0], &columns[1], &columns[2])
	for _, input := range []string{rows.String(), across, strings.ReplaceAll(across, ";", " ")} {
		reading, err := format.Read([]byte(input), format.ReadOptions{})
		if jobs := reading.Instance.Jobs; err != nil || len(jobs) != n || briefly(jobs[n-1:]) != "J20000:18/64" {
			t.Errorf("%.20q: got %d jobs, %v", input, len(jobs), err)
		}
	}
}

// FuzzRead checks what holds for any input: a valid instance that survives
// export, or an error; and a short account that is safe on a terminal.
func FuzzRead(f *testing.F) {
	for i, sample := range tableSamples(f) {
		f.Add(tableFile(f, sample.File), uint16(i%2*i))
	}
	for _, sample := range plannerTables(f) {
		f.Add(sample.data, uint16(0))
	}
	f.Add([]byte("2 2\nTimes\n1 2\n3 4\nMachines\n2 1\n1 2\n"), uint16(0))
	f.Add([]byte("Job Machine 1 Machine 2\nJob 1 1:30 0:45\n\"a\"\"b\" 1,234 n/a\n# c\nTotal 5 6"), uint16(0))
	f.Fuzz(func(t *testing.T, data []byte, choices uint16) {
		n := int(choices)
		checkAnyReading(t, data, format.ReadOptions{
			Limits:  format.Limits{Bytes: 1 << 20, Jobs: 1000},
			JobsIn:  format.Orientation(n % 3),
			Header:  format.Header(n / 3 % 3),
			Columns: format.Columns{Name: n / 9 % 4, A: n / 36 % 4, Route: n / 144 % 4},
		})
	})
}

func checkAnyReading(t *testing.T, data []byte, options format.ReadOptions) {
	reading, err := format.Read(data, options)
	if reading.Document {
		return
	}
	said := reading.Remarks
	for _, doubt := range reading.Doubts {
		if said = append(said, doubt.String()); len(doubt.Alternatives) < 2 || doubt.Flag == "" {
			t.Fatalf("a doubt that cannot be answered: %+v", doubt)
		}
	}
	if err != nil {
		said = append(said, err.Error())
	}
	if all := strings.Join(said, " "); len(said) > 30 || len(reading.Columns) > 200 || strings.ContainsFunc(all, unicode.IsControl) {
		t.Fatalf("%d columns and %q", len(reading.Columns), said)
	}
	if c := reading.Chosen; max(c.Name, c.A, c.B, c.Route) > len(reading.Columns) {
		t.Fatalf("chose %+v of %d columns", c, len(reading.Columns))
	}
	if err != nil {
		return
	}
	if err := reading.Instance.Validate(); err != nil || len(reading.Instance.Jobs) == 0 {
		t.Fatalf("%d jobs, %v", len(reading.Instance.Jobs), err)
	}
	if err := checkRoundTrip(reading.Instance); err != nil {
		t.Fatal(err)
	}
}

func BenchmarkRead(b *testing.B) {
	in := solver.Instance{Jobs: make([]solver.Job, 200_000)}
	for i := range in.Jobs {
		in.Jobs[i] = solver.Job{A: float64(i%97) + 0.5, B: float64(i % 89)}
	}
	data := format.JobsCSV(in)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		if _, err := format.Read(data, format.ReadOptions{}); err != nil {
			b.Fatal(err)
		}
	}
}

func TestNumbersOfMachinesThatCountAnotherColumn(t *testing.T) {
	const pieces, remark = "Job,Pcs,Lathe,Mill,Polish\nX,9,7,4,1\nY,3,5,9,2\nZ,2,8,3,6", `count "Pcs" too. For Mill and Polish, give --columns a=4,b=5.`
	for machines, remarked := range map[[2]int]bool{{2, 3}: true, {1, 2}: false} {
		reading, err := format.Read([]byte(pieces), format.ReadOptions{Machines: machines})
		if remarks := strings.Join(reading.Remarks, " "); err != nil || briefly(reading.Instance.Jobs) != lettered || strings.Contains(remarks, remark) != remarked {
			t.Errorf("%v: got %v, %s, %v", machines, reading.Instance.Jobs, remarks, err)
		}
	}
}
