package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"speedshop/solver"
	"speedshop/solver/format"
)

// forAWeek returns the options for a plan with a date and a working day of eight hours.
func forAWeek() (options format.ReadOptions) {
	options.ForPlan(solver.Instance{Unit: "min", Start: "06:00", Date: "2027-02-15", Hours: []string{"06:00-10:00", "10:30-14:30"}})
	return options
}

// withColumns makes a table of jobs called A, B, C… from further headings and cells.
func withColumns(cells string) string {
	rows := strings.Split(cells, "|")
	rows[0] = "Job;Mill (min);Deburr (min);" + rows[0]
	for i := 1; i < len(rows); i++ {
		rows[i] = fmt.Sprintf("%c;%d;%d;%s", 'A'+i-1, 20+3*i, 15+i, rows[i])
	}
	return strings.Join(rows, "|")
}

// firstAnswers checks that each answer settles its doubt and that the first changes
// nothing, and returns the flags of the first answers.
func firstAnswers(t *testing.T, table string, reading format.Reading) (flags []string) {
	t.Helper()
	for _, doubt := range reading.Doubts {
		flags = append(flags, doubt.Alternatives[0].Flags)
		for i, answer := range doubt.Alternatives {
			next := readLines(t, table, answer.Options)
			if slices.ContainsFunc(next.Doubts, func(d format.Doubt) bool { return d.Sentence == doubt.Sentence }) {
				t.Errorf("%s: %s does not settle its doubt", table, answer.Flags)
			}
			if same := fmt.Sprint(next.Instance) == fmt.Sprint(reading.Instance); i == 0 && !same {
				t.Errorf("%s: %s gives %v, and not %v", table, answer.Flags, next.Instance, reading.Instance)
			}
		}
	}
	return flags
}

func TestWhichColumnHoldsTheDueTimes(t *testing.T) {
	const both = "2027-02-15 2027-02-16"
	for cells, want := range map[string]string{
		"Promised|2027-02-15|2027-02-16":                          both,
		"Need by|2/15/27|2/16/27":                                 both,
		"Date de livraison|15 févr. 2027|1er mars 2027":           "2027-02-15 2027-03-01",
		"出荷日|2027/2/15|2027/2/16":                                 both,
		"Ship date|46433|46434":                                   both,
		"Határidő|2027.02.15.|2027.02.16.":                        both + " --columns due=4",
		"Fecha|15 de febrero de 2027|16-feb-27":                   both + " --columns due=4",
		"Foo|20270215|20270216":                                   both + " --columns due=4",
		"Foo|46433|46434":                                         both + " --columns due=4",
		"Foo|Mon|Fri":                                             "Mon Fri --columns due=4",
		"Foo;Bar|4.1.2027;15.2.2027|5.1.2027;16.2.2027":           both + ` --columns due=5 the dates in "Foo"`,
		"Order date;Due|4.1.27;15.2.27|5.1.27;16.2.27":            both + ` the dates in "Order date"`,
		"Starttermin;Termin|4.1.27;15.2.27|5.1.27;16.2.27":        both + ` the dates in "Starttermin"`,
		"Due;Customer due|15.2.27;1.3.27|16.2.27;2.3.27":          both + ` --columns due=4 the due dates in "Customer due"`,
		"Created|2027-01-04|2027-01-05":                           `the dates in "Created"`,
		"Määräaika|15 helmikuuta 2027|3 maaliskuuta 2027":         `--columns due=none the dates in "Määräaika"`,
		"Promised|2027-02-15|ASAP|2027-02-16|0":                   both + ` the due time "ASAP" in row 3 and 1 more`,
		"Foo|2027-02-15T14:00:00Z|2027-02-16T14:00:00Z":           `--columns due=none the dates in "Foo"`,
		"Promised|ASAP|TBD|2027-02-15":                            `--columns due=none the dates in "Promised"`,
		"Termin|Mo, 15.02.2027|Di, 16.02.2027":                    both,
		"Entrega|lun 15/02/2027|mar 16/02/2027":                   both,
		"Due|2027-02-15T14:00:00+01:00|2027-02-16T00:00:00-05:00": "2027-02-15 14:00 2027-02-16",
		"Due|2027-02-15|1900-01-01|2027-02-16":                    both + ` the due time "1900-01-01" in row 3`,
		"納期|27/02/15|27/02/16":                                    both,
		"납기|27.02.15|27.02.16":                                    both,
		"Leveransdatum|27-02-15|27-02-16":                         both,
		"Due|15/02/27|16/02/27":                                   both,
		"Due|15/02/27":                                            "2027-02-15",
		"Due|26/02/27|27/02/27":                                   "2027-02-26 2027-02-27",
		"Due|27/02/15":                                            "2027-02-15 --dates year-first",
		"Due|26/02/27":                                            "2027-02-26 --dates day-first",
		"Due|27/02/15|99/12/31":                                   "2027-02-15 2099-12-31",
		"Due|02/15/2027|16/02/2027|03/02/2027":                    "2027-02-15 16/02/2027 2027-03-02 --dates month-first",
		"Due|07/27":                                               "27 Jul --dates month-first",
		"Due|12/26|01/27|ASAP|01/27":                              `26 Dec 27 Jan 27 Jan --dates month-first the due time "ASAP" in row 4`,
		"Promised|Feb-27|Mar-27":                                  "27 Feb 27 Mar --dates day-first",
		"Termin|Mrz 27|15/02/2027":                                "27 Mar 2027-02-15 --dates day-first",
		"Due|07/27|08/14":                                         "27 Jul 14 Aug",
		"Due|02/25|02/26|02/27":                                   "25 Feb 26 Feb 27 Feb",
		"Due|27-Feb|27-Mar":                                       "27 Feb 27 Mar",
		"Due|Feb 27th|Mar 27th":                                   "27 Feb 27 Mar",
		"Deadline|270215|270216":                                  both + " --due-unit date",
		"Due|15022027|16022027":                                   both + " --due-unit date",
		"Due|1802700000|1802786400":                               "1802700000 1802786400 --due-unit work",
		"Fitter|3 May|2 Jan":                                      `--columns due=none the dates in "Fitter"`,
		"Größe|10/12|12/14":                                       `--columns due=none the dates in "Größe"`,
		"Firmware|1.2.10|2.1.14":                                  `--columns due=none the dates in "Firmware"`,
		"Umsatz|46200|47150|12000":                                `--columns due=none the dates in "Umsatz"`,
		"Shipping|42000|3800":                                     `--columns due=none the dates in "Shipping"`,
		"Needed|3/10|0/6|7/20":                                    `--columns due=none the dates in "Needed"`,
		"Needed|2/15|ASAP|2/16":                                   `15 Feb 16 Feb the due time "ASAP" in row 3`,
		"Entrega (kg)|120|300":                                    `the due dates in "Entrega (kg)"`,
		"Foo|45-10-12|60-08-20":                                   "",
		"Size|1/2|3/4":                                            "",
		"Order no|20270215|20270216":                              "",
		"Amount due|104,50|27,50":                                 "",
		"Due ($)|104|27":                                          "",
		"Total due|104|27":                                        "",
		"Days past due|3|1":                                       "",
		"Menge fällig|104|27":                                     `the quantities in "Menge fällig"`,
		"Due|300|500":                                             "300 500",
		"Due (h)|6,30|9":                                          "378 540",
		"Deadline|9.00|14.30":                                     "09:00 14:30 --due-unit clock",
		"Due|0900|1430":                                           "09:00 14:30 --due-unit clock",
		"Due|1000|1200":                                           "1000 1200 --due-unit work",
		"Due|1|3":                                                 "1 3 --due-unit work",
		"Termin|15.02|28.02":                                      "15 Feb 28 Feb --due-unit date",
		"Fällig (Tage)|2|1,5":                                     "960 720 --day-length 8h",
		"Due|2d|1d 4h":                                            "960 720 --day-length 8h",
	} {
		table := withColumns(cells)
		reading := readLines(t, table, forAWeek())
		var due []string
		for _, details := range reading.Instance.Details {
			due = append(due, strings.Fields(details.Due)...)
		}
		if got := strings.Join(slices.Concat(due, firstAnswers(t, table, reading), reading.Instance.LeftOut), " "); got != want {
			t.Errorf("%s: got %s, want %s", cells, got, want)
		}
	}
}

func TestWithoutADateOtherDatesAreOnlyNamed(t *testing.T) {
	for _, heading := range []string{"Promised", "Foo"} {
		reading := readLines(t, withColumns(heading+"|2027-02-15|2027-02-16"), format.ReadOptions{})
		if want := []string{`the dates in "` + heading + `"`}; reading.Doubts != nil || reading.Chosen.Due != 0 || !slices.Equal(reading.Instance.LeftOut, want) {
			t.Errorf("got %v, leaving out %q", reading.Doubts, reading.Instance.LeftOut)
		}
	}
}

func TestDueDatesInOtherLayouts(t *testing.T) {
	for _, table := range []string{
		"Promised,Cut,Sew|2027-02-15,7,4|2027-02-16,5,9|2027-02-17,8,3",
		"Job,X,Y,Z|Saw,7,5,8|Glue,4,9,3|Due,2027-02-15,2027-02-16,2027-02-17",
		"Order,Machine,Time,Promised|X,Saw,7,2027-02-15|X,Glue,4,2027-02-15|Y,Saw,5,2027-02-16|Y,Glue,9,2027-02-16",
	} {
		if in := readLines(t, table, forAWeek()).Instance; in.Jobs[1].B != 9 || in.DetailsOf(1).Due != "2027-02-16" {
			t.Errorf("%s: got %v, %v", table, in.Jobs, in.Details)
		}
	}
}

func TestADueTimeKeepsItsUnitIfTheWorkHasNone(t *testing.T) {
	for heading, want := range map[string]string{"Due (h)": "2h", "Due (min)": "2min", "Due (days)": "16h"} {
		if got := readLines(t, "Job,a,b,"+heading+"|X,7,4,2", forAWeek()).Instance.DetailsOf(0).Due; got != want {
			t.Errorf("%s: got %s, want %s", heading, got, want)
		}
	}
}

func TestWhatADayIs(t *testing.T) {
	const days = "Job,Saw (days),Glue (days)|X,3,2"
	for _, c := range []struct {
		table   string
		options format.ReadOptions
		want    string
	}{
		{days, format.ReadOptions{}, "3 2 d, 24h0m0s []"},
		{days, format.ReadOptions{DayLength: 450 * time.Minute}, "22.5 15 h, 7h30m0s []"},
		{days, forAWeek(), "24 16 h, 8h0m0s [--day-length 8h]"},
		{days, format.ReadOptions{WorkingDay: 440 * time.Minute}, "22 14.666666666666666 h, 7h20m0s [--day-length 440min]"},
		{"Job,Saw,Glue|X,1d 2h,3d", forAWeek(), "10 24 h, 8h0m0s [--day-length 8h]"},
		{"Job,Qty,Saw (pcs/day),Glue (pcs/day)|X,30,20,10", forAWeek(), "12 24 h, 8h0m0s [--day-length 8h]"},
		{"Job,Saw (h),Glue (h),Due (days)|X,3,2,1", format.ReadOptions{}, "3 2 h, 24h0m0s []"},
		{"Job,Saw (h),Glue (h)|X,3,2", forAWeek(), "3 2 h, 0s []"},
		{"name,a,b,route,a_name,b_name,unit|X,3,2,flow,,,d", forAWeek(), "3 2 d, 24h0m0s []"},
	} {
		reading := readLines(t, c.table, c.options)
		in := reading.Instance
		if got := fmt.Sprintf("%v %v %s, %v %v", in.Jobs[0].A, in.Jobs[0].B, in.Unit, reading.DayLength, firstAnswers(t, c.table, reading)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.table, got, c.want)
		}
	}
}

func jobNames(in solver.Instance) (names string) {
	for _, job := range in.Jobs {
		names += job.Name
	}
	return names
}

func TestFinishedRows(t *testing.T) {
	for cells, want := range map[string]string{
		"Status|Done|Open|done|Not done|Partly complete": "BDE --skip-rows Status=Done",
		"Phase|Erledigt|Offen|Storniert":                 "B --skip-rows Phase=Erledigt,Storniert",
		"状態|完了|未着手|キャンセル|未完了":                            "BD --skip-rows 状態=完了,キャンセル",
		"Статус|Выполнен|В работе|Отменён":               "B --skip-rows Статус=Выполнен,Отменён",
		"Stage|1 - Open|9 - Closed|Work completed":       "A --skip-rows 'Stage=9 - Closed,Work completed'",
		"Stato|Foo|Bar|Foo":                              "ABC --skip-rows Stato=none",
		"Status;Status|Done;Open|Open;Void|Open;Open":    "C --skip-rows Status=Done --skip-rows 5=Void",
		"Status|3|1|1":                        "ABC --skip-rows Status=none",
		"Status|Completed|Cancelled":          "AB --skip-rows Status=none",
		"Done|x||x":                           "B --skip-rows Done=x",
		"Erledigt|ja|nein|ja":                 "B --skip-rows Erledigt=ja",
		"Completed on|2027-02-01||2027-02-02": "B --skip-rows 'Completed on=*'",
		"% complete|100|50|1":                 "BC --skip-rows '% complete=100'",
		"% complete|1|0,5|0":                  "BC --skip-rows '% complete=1'",
		"Status|Open|Released|On hold":        "ABC",
		"Priority|high|low|low":               "ABC",
		"Customer|Done Ltd|Acme|Acme":         "ABC",
		"Complete by|2027-02-21||2027-02-22":  "ABC",
		"Finished|1|4|7":                      "ABC",
	} {
		table := withColumns(cells)
		reading := readLines(t, table, format.ReadOptions{})
		if got := strings.Join(append([]string{jobNames(reading.Instance)}, firstAnswers(t, table, reading)...), " "); got != want {
			t.Errorf("%s: got %s, want %s", cells, got, want)
		}
	}
}

func TestSkippingRows(t *testing.T) {
	const orders = `Job,Cut,Sew,Customer,Week|X,7,4,"Acme, Inc.",7|Y,5,9,none,8|Z,8,3,,7|Total,20,16,,`
	for _, c := range []struct {
		rules string
		tableCase
	}{
		{`customer="ACME, Inc."`, tableCase{"a comma", orders, "Y:5/9 Z:8/3", `Skipped 1 row with ACME, Inc. in "Customer"`}},
		{`Customer="none",`, tableCase{"a word of the flag, and empty cells", orders, "X:7/4", ""}},
		{"Customer=*", tableCase{"any value", orders, "Z:8/3", ""}},
		{"5=8\nJob=Z", tableCase{"two columns", orders, "X:7/4", ""}},
		{"Job=X\n1=Z", tableCase{"one column twice", orders, "Y:5/9", ""}},
		{"Week=9", tableCase{"a value that no row has", orders, "X:7/4 Y:5/9 Z:8/3", "Skipped 0 rows"}},
		{"Weak=7", tableCase{"no such column", orders, "", `no column "Weak"`}},
		{"Week=7,8,", tableCase{"all rows", orders, "", "every row is left out"}},
		{"Status=Void", tableCase{"a skipped row is no error", "Job,Cut,Sew,Status|X,7,4,Open|Y,#REF!,9,Void|Z,8,3,Open", "X:7/4 Z:8/3", ""}},
		{"Status=Done", tableCase{"single operations", "Job,Machine,Time,Status|X,Saw,7,Done|X,Glue,4,Open|Y,Saw,5,Open|Y,Glue,9,Open|Z,Saw,8,Done|Z,Glue,3,Done", "X:0/4 Y:5/9", ""}},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.check(t, []byte(strings.ReplaceAll(c.input, "|", "\n")), format.ReadOptions{SkipRows: c.rules})
		})
	}
	if got := readLines(t, orders, format.ReadOptions{SkipRows: "Week=7"}).Instance.LeftOut; !slices.Equal(got, []string{`2 rows with 7 in "Week"`}) {
		t.Errorf("the plan leaves out %q", got)
	}
}

func TestEachValueOfThePreviewCanBeToggled(t *testing.T) {
	table := withColumns(`Status;a=b;Status|Open;*;1|Done;"x, ""y""";1|Open;none;2|Open;;2`)
	before := readLines(t, table, format.ReadOptions{})
	if len(before.Values) != 4+2+4+2 || !before.Headed {
		t.Fatalf("got %+v", before.Values)
	}
	for i, value := range before.Values {
		after, err := format.Read([]byte(strings.ReplaceAll(table, "|", "\n")), format.ReadOptions{SkipRows: value.Toggle})
		if value.Label == "Open" && err != nil {
			continue // no job remains
		}
		for k, other := range after.Values {
			if changed := other.Skipped != before.Values[k].Skipped; changed != (k == i) {
				t.Errorf("%q changes %+v to %+v", value.Toggle, before.Values[k], other)
			}
		}
		if err != nil || len(after.Values) != len(before.Values) {
			t.Errorf("%q: got %v, %v", value.Toggle, after.Values, err)
		}
	}
}

func TestLayoutsOfPublicFiles(t *testing.T) {
	const rows, operations = "|1,24,6,5|2,34,3,7", "|0,0,6|0,1,3|0,2,2|1,0,5|1,1,7|1,2,9"
	cases := map[string]string{
		"machine id,drawing id,operation time" + operations:                                          "0:6/5 1:3/7 2:2/9",
		"machine,drawing,time" + operations:                                                          "0:6/5 1:3/7 2:2/9",
		"Job,M1,T1,M2,T2,M3,T3|X,0,6,1,5,,|Y,1,3,0,7,,|Z,0,2,1,9,,":                                  "X:6/5 Y:7/3:reverse Z:2/9",
		"Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time 3|X,Saw,6,Glue,5,-,-|Y,Glue,3,Saw,7,,": "X:6/5 Y:7/3:reverse",
		"Job I II III|Станок Б 5 7 9|Станок А 6 3 2":                                                 "I:6/5 II:3/7 III:2/9",
		"Job,d_{j},p_{1j},p_{2j}" + rows + "|3,36,2,9|4,38,11,8":                                     "1:6/5 2:3/7 3:2/9 4:11/8",
		"Job A B|Job X 7 4|Job Y 5 9|Job Z 8 3":                                                      "Job X:7/4 Job Y:5/9 Job Z:8/3",
		"Job,Qty,Cut min/pc,Sew min/pc|X,120,0.53,0.07":                                              "X:63.6/8.4",
	}
	for _, header := range []string{"d_j,a_j,b_j", "dj,aj,bj", "r_i,a_i,b_i", "w(j),a(j),b(j)", "dᵢ,aᵢ,bᵢ", "D_J,A_J,B_J"} {
		cases["Job,"+header+rows] = "1:6/5 2:3/7"
	}
	for table, want := range cases {
		if got := briefly(readLines(t, table, format.ReadOptions{}).Instance.Jobs); got != want {
			t.Errorf("%s: got %s, want %s", table, got, want)
		}
	}
	if got := fmt.Sprint(readLines(t, "Job,a_i,t_i,b_i"+rows, format.ReadOptions{}).Doubts); !strings.Contains(got, "--columns wait=3") {
		t.Errorf("t between a and b gives %s", got)
	}
	if _, err := format.Read([]byte("Job,p_j,d_j\n1,3,9\n2,4,12"), format.ReadOptions{}); err == nil {
		t.Error("a due date was taken for a machine")
	}
}

func TestAChoiceAmongPairsTakesWhatItsLabelSays(t *testing.T) {
	const table = "Job,Op1_Machine,Op1_Time,Op2_Machine,Op2_Time,Op3_Machine,Op3_Time|W,3,6,7,5,,|X,3,3,9,7,,|Y,7,2,9,9,,|Z,7,2,3,9,,"
	answers := readLines(t, table, format.ReadOptions{}).Doubts[0].Alternatives
	for _, answer := range answers {
		r := readLines(t, table, answer.Options)
		if got := r.Columns[r.Chosen.A-1].Label + " and " + r.Columns[r.Chosen.B-1].Label; got != answer.Label {
			t.Errorf("%q takes %s", answer.Label, got)
		}
	}
}

func TestNumbersThatMayBeIDsCanBeTheFirstOfThree(t *testing.T) {
	const table = "Foo,Lathe,Mill,Copies|2,12,3,424|5,9,16,232|8,35,13,253|11,14,50,165|14,48,36,197|17,23,12,215"
	answers := readLines(t, table, format.ReadOptions{}).Doubts[0].Alternatives
	for _, answer := range answers[len(answers)-2:] {
		if job := readLines(t, table, answer.Options).Instance.Jobs[0]; job.A != 2 || job.Wait != 12 || job.B != 3 {
			t.Errorf("%q gives %v", answer.Label, job)
		}
	}
}

func TestRomanNumeralsPutTheMachinesInOrder(t *testing.T) {
	for _, table := range []string{
		"Job 1 2 3|Machine II 5 7 9|Machine I 6 3 2",
		"Job,Machine II,Machine I|P,5,6|Q,7,3|R,9,2",
		"Job,Machine,Time|P,Machine II,5|P,Machine I,6|Q,Machine I,3|Q,Machine II,7",
		"Job,Machine H,Machine I|P,6,5|Q,3,7",
	} {
		if job := readLines(t, table, format.ReadOptions{}).Instance.Jobs[0]; job.A != 6 || job.B != 5 {
			t.Errorf("%s: got %v", table, job)
		}
	}
}

func TestAStateIsNoName(t *testing.T) {
	const table = "OF;Corte (min);Soldadura (min);Estado|501;220;150;Lanzada|502;324;168;En curso|503;266;234;Lanzada"
	if got := readLines(t, table, format.ReadOptions{}).Instance.JobName(1); got != "502" {
		t.Errorf("the second job is called %s", got)
	}
}

func TestAnOpenOrderIsNoRoute(t *testing.T) {
	for cells, wantAsked := range map[string]bool{
		"Status|Open|Open|Open":       false,
		"Order status|open|open|open": false,
		"State|Open|Shipped|Open":     false,
		"Foo|Open|Closed|Open":        false,
		"Foo|Open|On hold|Open":       true,
		"State|Open|Open|Open":        true,
		"Type|open|open|open":         true,
	} {
		table := withColumns(cells)
		reading := readLines(t, table, forAWeek())
		firstAnswers(t, table, reading)
		asked := slices.ContainsFunc(reading.Doubts, func(d format.Doubt) bool {
			return strings.HasSuffix(d.Alternatives[1].Label, "means either order")
		})
		if !reading.Instance.AllFlow() || asked != wantAsked {
			t.Errorf("%s gives %v, and asks of routes: %v", cells, reading.Instance.Jobs, asked)
		}
	}
}
