package format_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
)

// weekendPlan has a job that ends with Friday's shift, and one that begins on B on Monday.
func weekendPlan(t *testing.T) format.Plan {
	in := office
	in.NameA, in.NameB, in.Columns, in.Cost = "Press", "Bindery", []string{"Customer", "Number"}, solver.DefaultCost()
	in.Jobs = []solver.Job{{Name: "=Book", A: 200, B: 60}, {Name: "Nil"}, {Name: "Flyer", A: 240, B: 200, SetupA: 10, Pinned: true}}
	in.Details = []solver.Details{{Due: "2027-01-08", Cells: []string{"<A & B>\a", "007"}}, {}, {Due: "Mon 9am", Cells: []string{"Acme"}}}
	s, err := solver.Schedule(in, 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	return format.Plan{Instance: in, Schedule: s.Schedule, Order: []int{2, 0, 1}, Notes: []string{"One.", "Two."}}
}

func TestAPlanHasOneRowAJob(t *testing.T) {
	const want = `name|Customer|Number|position|Press start|Press end|Bindery start|Bindery end|due by|late (working min)|about this plan|a|b|route|a_name|b_name|unit|setup_a|pinned|due
Flyer|Acme||1|2027-01-08 08:00:00|2027-01-08 12:40:00|2027-01-08 12:40:00|2027-01-08 16:00:00|2027-01-11 09:00:00|0|One. Two.|240|200|flow|Press|Bindery|min|10|yes|2027-01-11 09:00
'=Book|<A & B>` + "\a" + `|007|2|2027-01-08 12:40:00|2027-01-08 16:00:00|2027-01-11 08:00:00|2027-01-11 09:00:00|2027-01-08 23:59:59|60||200|60|flow|Press|Bindery|min|0||2027-01-08
Nil|||||||||||0|0|flow|Press|Bindery|min|0||
`
	var tabbed, csv strings.Builder
	p := weekendPlan(t)
	p.WriteTabbed(&tabbed)
	if got := strings.NewReplacer("\t", "|", "\r", "").Replace(tabbed.String()); got != want {
		t.Errorf("the tabbed text is\n%s", got)
	}
	p.WriteCSV(&csv)
	if got := strings.NewReplacer(",", "|", "\r", "", `"`, "").Replace(csv.String()); got != "\uFEFF"+want {
		t.Errorf("the CSV is\n%s", got)
	}
}

func TestTheScheduleGoesThroughTheWorkingWeek(t *testing.T) {
	p := weekendPlan(t)
	rows := strings.Split(string(format.ScheduleCSV(p.Instance, p.Schedule)), "\r\n")
	if !strings.HasSuffix(rows[0], ",start_clock,end_clock,start_date,end_date,setup,pinned,due,late,Customer,Number") ||
		!strings.Contains(rows[4], `,B,450,510,Bindery,min,08:00:00 +3d,09:00:00 +3d,2027-01-11 08:00:00,2027-01-11 09:00:00,0,,"2027-01-08",60,`) {
		t.Errorf("got %q", rows)
	}
}

// shownCells returns each cell of a workbook's sheet as its type, its content and its number format.
func shownCells(t *testing.T, p format.Plan, sheet string) map[string][3]string {
	var file bytes.Buffer
	if err := p.WriteWorkbook(&file); err != nil {
		t.Fatal(err)
	}
	var content struct {
		Cells []struct {
			Place  string `xml:"r,attr"`
			Type   string `xml:"t,attr"`
			Style  int    `xml:"s,attr"`
			Number string `xml:"v"`
			Text   string `xml:"is>t"`
		} `xml:"sheetData>row>c"`
		Formats []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Styles []struct {
			Format int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}
	archive, err := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	for _, part := range []string{"xl/worksheets/" + sheet + ".xml", "xl/styles.xml"} {
		if err == nil {
			data, _ := fs.ReadFile(archive, part)
			err = xml.Unmarshal(data, &content)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	codes, cells := map[int]string{}, map[string][3]string{}
	for _, f := range content.Formats {
		codes[f.ID] = f.Code
	}
	for _, c := range content.Cells {
		cells[c.Place] = [3]string{c.Type, c.Number + c.Text, codes[content.Styles[c.Style].Format]}
	}
	return cells
}

func TestAWorkbookHasRealDatesAndKeepsText(t *testing.T) {
	dated, undated := weekendPlan(t), weekendPlan(t)
	undated.Instance.Date, undated.Instance.Days = "", nil
	for _, c := range []struct {
		plan         format.Plan
		sheet, place string
		want         [3]string
	}{
		{dated, "sheet1", "A3", [3]string{"inlineStr", "=Book"}},
		{dated, "sheet1", "B3", [3]string{"inlineStr", "<A & B>_x0007_"}},
		{dated, "sheet1", "C3", [3]string{"inlineStr", "007"}},
		{dated, "sheet1", "H3", [3]string{"", "46398.375", `ddd\ yyyy\-mm\-dd\ hh:mm`}}, // 11 January 2027, 09:00
		{dated, "sheet1", "J3", [3]string{"", "60"}},
		{dated, "sheet4", "A3", [3]string{"inlineStr", "Two."}},
		{undated, "sheet1", "H3", [3]string{"", "1.375", `hh:mm" +1d"`}},
		{undated, "sheet1", "I3", [3]string{"", "46395", `ddd\ yyyy\-mm\-dd`}},
		{dated, "sheet1", "I2", [3]string{"", "46398.375", `ddd\ yyyy\-mm\-dd\ hh:mm`}}, // Mon 9am
		{dated, "sheet3", "A3", [3]string{"inlineStr", "=Book"}},
		{dated, "sheet3", "E3", [3]string{"", "46398.375", `ddd\ yyyy\-mm\-dd\ hh:mm`}},
	} {
		if got := shownCells(t, c.plan, c.sheet)[c.place]; !slices.Equal(got[:], c.want[:]) {
			t.Errorf("%s of %s is %q, want %q", c.place, c.sheet, got, c.want)
		}
	}
}

func TestAWorkbookKeepsTheUsersNumbersAndDates(t *testing.T) {
	for text, want := range map[string][3]string{
		"5000": {"", "5000", "0"}, "12.50": {"", "12.5", "0.00"}, "-0.125": {"", "-0.125"}, "470011922345": {"", "470011922345", "0"},
		"2027-01-11": {"", "46398", `ddd\ yyyy\-mm\-dd`}, "2027-01-11 09:00": {"", "46398.375", `ddd\ yyyy\-mm\-dd\ hh:mm`},
		"1e3": {"inlineStr", "1e3"}, "12345678901234567": {"inlineStr", "12345678901234567"}, "2027-02-30": {"inlineStr", "2027-02-30"}, "1,5": {"inlineStr", "1,5"},
	} {
		p := weekendPlan(t)
		p.Instance.Jobs[0].Name, p.Instance.Details[0].Cells[0] = text, text
		if cells := shownCells(t, p, "sheet1"); cells["A3"] != want || cells["B3"] != want {
			t.Errorf("%q is %q as a name and %q as a cell, want %q", text, cells["A3"], cells["B3"], want)
		}
	}
}

func TestAWorkbookHasAPersonsHeadingsAndASheetForEachMachine(t *testing.T) {
	p := weekendPlan(t)
	for sheet, want := range map[string]string{
		"sheet1": "Job|Customer|Number|Position|Press start|Press end|Bindery start|Bindery end|Due|Late by (working min)|Work on Press (min)|Setup on Press (min)|Work on Bindery (min)|Pinned|",
		"sheet2": "Job|Customer|Number|Start|End|Takes (min)|Setup, included (min)|Due|Late by (working min)|",
	} {
		got, cells := "", shownCells(t, p, sheet)
		for letter := 'A'; cells[string(letter)+"1"][1] != ""; letter++ {
			got += cells[string(letter)+"1"][1] + "|"
		}
		if got != want {
			t.Errorf("%s has the headings %s", sheet, got)
		}
	}
	for names, want := range map[[2]string][2]string{
		{"Press", "Bindery"}: {"Press", "Bindery"}, {"Cut/fold & <glue>", "plan"}: {"Cut fold & <glue>", "Machine B"},
		{"About", strings.Repeat("x", 40)}: {"Machine A", strings.Repeat("x", 31)}, {"Saw?", "saw"}: {"Saw", "Machine B"},
	} {
		p.Instance.NameA, p.Instance.NameB = names[0], names[1]
		var file bytes.Buffer
		p.WriteWorkbook(&file)
		r, err := format.Read(file.Bytes(), format.ReadOptions{})
		if err != nil || len(r.Doubts) > 0 || r.Instance.NameA != names[0] || !slices.Equal(r.Sheets, []string{"Plan", want[0], want[1], "About"}) {
			t.Errorf("%q: the sheets are %q, A is %q, %v, %v", names, r.Sheets, r.Instance.NameA, r.Doubts, err)
		}
	}
}

func TestAWorkbookPrintsRuledWithItsHeadingsOnEveryPage(t *testing.T) {
	var file bytes.Buffer
	if err := weekendPlan(t).WriteWorkbook(&file); err != nil {
		t.Fatal(err)
	}
	parts, err := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]string{
		"xl/workbook.xml":          `<definedName name="_xlnm.Print_Titles" localSheetId="0">'Plan'!$1:$1</definedName>`,
		"xl/worksheets/sheet1.xml": `<printOptions gridLines="1"/>`,
	} {
		if content, _ := fs.ReadFile(parts, part); !bytes.Contains(content, []byte(want)) {
			t.Errorf("%s lacks %s", part, want)
		}
	}
}

func TestAWorkbookOfAnEarlierReleaseReadsBack(t *testing.T) {
	file, err := os.ReadFile("testdata/plan-480af54.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	r, err := format.Read(file, format.ReadOptions{})
	in, want := r.Instance, []solver.Job{{Name: "Flyer", A: 240, B: 200, SetupA: 10, Pinned: true}, {Name: "Book", A: 200, B: 60}}
	if err != nil || len(r.Doubts) > 0 || !slices.Equal(in.Jobs, want) || in.NameB != "Bindery" || in.Unit != "min" ||
		!reflect.DeepEqual(in.Details, []solver.Details{{Due: "Mon 9am", Cells: []string{"Acme"}}, {Due: "2027-01-08", Cells: []string{"007"}}}) {
		t.Errorf("got %+v, %v, %v", in, r.Doubts, err)
	}
}

func TestAPlansSheetReadsBackAfterItsUserHasAddedToIt(t *testing.T) {
	const sheet = `Done by,Job,Position,Saw start,Saw end,Drill start,Drill end,Note,Work on Saw (h),Work on Drill (h)
Day shift,47119,1,08:00,10:00,10:00,13:00,Call first,2,3
Day shift,47120,2,10:00,14:00,14:00,15:00,,4,1
,Total,,,,,,,6,4
`
	r, err := format.Read([]byte(sheet), format.ReadOptions{})
	in, want := r.Instance, []solver.Job{{Name: "47119", A: 2, B: 3}, {Name: "47120", A: 4, B: 1}}
	if err != nil || len(r.Doubts) > 0 || !slices.Equal(in.Jobs, want) || in.Unit != "h" || in.NameA != "Saw" || !slices.Equal(in.Columns, []string{"Done by", "Note"}) {
		t.Errorf("got %+v, %v, %v", in, r.Doubts, err)
	}
}
