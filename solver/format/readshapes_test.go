package format_test

import (
	"fmt"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
)

const inHours = "X:7/60 Y:5/120 Z:8/180"

func TestMachinesThatGoByNumbers(t *testing.T) {
	const oneShort = "X:7/4 Y:5/9:reverse Z:8/0"
	runHabits(t, []habit{
		{"unknown words", "Työ;Koneen tunnus;Kesto|X;101;7|X;102;4|Y;101;5|Y;102;9|Z;101;8|Z;102;3", lettered, "Koneen tunnus"},
		{"a word for machine among others", "Artikel;Zugewiesene Maschine;Minuten|X;1;7|X;2;4|Y;2;9|Y;1;5|Z;1;8", oneShort, ""},
		{"jobs that skip machines", "Verk,Vél,Lengd|X,1,7|X,2,4|Y,2,5|Y,3,9|Z,1,8|Z,3,3|W,1,1", "X:7/4 Y:0/5 Z:8/0 W:1/0", "Vél"},
		{"pairs in unknown words", "Verk,Vél 1,Lengd 1,Vél 2,Lengd 2|X,11,7,12,4|Y,12,9,11,5|Z,11,8,-,-", oneShort, ""},
		{"beside numbered steps", "JobID,OperationID,Eligible machine no,Duration|1,1,1,7|1,2,2,4|2,1,2,9|2,2,1,5|3,1,1,8|3,2,2,3", "1:7/4 2:5/9:reverse 3:8/3", ""},
		{"pairs filled with zeros", "Job,M_1,T_1,M_2,T_2|X,1,7,2,4|Y,2,9,1,5|Z,1,8,0,0", oneShort, ""},
		{"two jobs", "Job,Machine 1,Time 1,Machine 2,Time 2|X,1,7,2,4|Y,1,5,,", "X:7/4 Y:5/0", ""},
		{"pairs with no header", "X,1,7,2,4|Y,2,9,1,5|Z,1,8,,", oneShort, ""},
		{"a benchmark with a short row", "3 2|0 7 1 4|1 9 0 5|0 8", "7/4 5/9:reverse 8/0", ""},
		{"lists with a short one", "0 7 1 4|1 9 0 5|0 8", "7/4 5/9:reverse 8/0", ""},
		{"products that come back", "Bun;2;2|Cake;2;1|Bun;1;1|Bread;2;3|Cake;3;3|Bread;1;3", "Bun:2/2 Cake:2/1 Bun:1/1 Bread:2/3 Cake:3/3 Bread:1/3", ""},
		{"work in few values is work", "Job,Foo,Bar|X,1,7|Y,2,4|Z,1,5|W,2,9", "X:1/7 Y:2/4 Z:1/5 W:2/9", ""},
	})
	const odd = "Foo,Bar,Baz|X,5,7|X,9,4|Y,9,2"
	runTableCases(t, format.ReadOptions{JobsIn: format.JobsInOperations}, []tableCase{{"by places", odd, "X:7/4 Y:0/2", ""}})
	var named format.ReadOptions
	named.Operations.Job, named.Operations.Machine, named.Operations.Time = 4, 3, 1
	runTableCases(t, named, []tableCase{
		{"by their numbers", "Foo,Bar,Baz,Qux|7,1,5,X|4,8,9,X|2,3,9,Y", "X:7/4 Y:0/2", ""},
		{"a column too many", odd, "", "among the table's 3"},
	})
}

func TestUnitsThatTheVocabularyLacks(t *testing.T) {
	const rows = "|X;7;1|Y;5;2|Z;8;3"
	runHabits(t, []habit{
		{"a letter", "Opgave;Savning (min);Tørring (t)" + rows, inHours, "Tørring"},
		{"a word for time that is hours in brackets", "품명;절단(분);건조(시간)" + rows, inHours, ""},
		{"two unknown units", "Δουλειά;Κοπή (λεπτά);Βαφή (ώρες)" + rows, inHours, "may differ"},
		{"after a comma", "Деталь;Резка, мин;Сушка, смен" + rows, inHours, "смен"},
		{"the same unknown unit", "Δουλειά;Κοπή (ώρες);Βαφή (ώρες)" + rows, "X:7/1 Y:5/2 Z:8/3", ""},
		{"a number in the brackets", "Job;Mix [min];Fill (line 2)" + rows, inHours, "line 2"},
		{"a size", "Job,Saw (min),Size (inch),Pack (min)|X,7,1,4|Y,5,2,9|Z,8,3,3", lettered, ""},
		{"makes", "Job;Lathe (Haas);Mill (Okuma)" + rows, "X:7/1 Y:5/2 Z:8/3", ""},
		{"a third machine", "Job,Saw (min),Oven (klst),Pack (min)|X,7,1,4|Y,5,2,9|Z,8,3,3", "X:7/4~60 Y:5/9~120 Z:8/3~180", "Oven"},
		{"formats", "Деталь;Резка (чч:мм);Сушка (мм:сс)|X;1:30;0:45|Y;0:10;2:00", "X:5400/45 Y:600/120", ""},
		{"formats of two lengths", "Teil;Säge [Std:Min];Lack [h:mm:ss]|X;1:30;0:45:00|Y;0:10;0:00:09", "X:5400/2700 Y:600/9", ""},
	})
	runTableCases(t, format.ReadOptions{}, []tableCase{
		{"hundredths", "Job;Saw (min);Dry (1/100 h)" + rows, "", "parts of a unit"},
		{"minutes behind a point", "Job,Saw (min),Oven (hh.mm)|X,7,1.30", "", "write it as 1:30"},
		{"no mark at all", "Job,Saw (hhmm),Oven (hhmm)|X,0130,0045", "", "write it as 1:30"},
	})
}

func TestRatesAndBatches(t *testing.T) {
	const rates, hours = "|X,1000,500,250|Y,300,600,100|Z,50,100,50", "X:2/4 Y:0.5/3 Z:0.5/1"
	runHabits(t, []habit{
		{"sheets an hour", "Auftrag,Menge,Druck (Bogen/h),Falzen (Stk/Std)" + rates, hours, ""},
		{"in Japanese", "品名,数量,プレス(個/時),塗装(個/時)" + rates, hours, ""},
		{"an unknown unit of time", "Verk,Fjöldi,Prentun (stk/klst),Band (stk/klst)" + rates, hours, ""},
		{"all in unknown words", "Verk,Qty,Prentun (arkir/klst),Band (arkir/klst)" + rates, hours, "Rates for Qty"},
		{"an odd word for the quantity", "Order,Run length,Press sheets/h,Folder sheets/h" + rates, hours, "Run length"},
		{"rates of operations", "Order,Qty,Machine,Rate (pcs/h)|X,100,Saw,50|X,100,Drill,25|Y,30,Saw,60|Y,30,Drill,10", "X:2/4 Y:0.5/3", ""},
		{"a rate beside a time", "Order,Qty,Press sheets per hour,Bindery min/pc|X,1000,500,2|Y,300,600,1", "X:120/2000 Y:30/300", ""},
		{"a unit behind a slash", "Teil,Menge,Drehen/min,Fräsen/min|X,2,7,4|Y,3,5,9|Z,9,8,3", lettered, ""},
		{"costs an hour", "Job,Qty,Lathe,Mill,Lathe (€/h),Mill (€/h)|X,2,7,4,50,60|Y,3,5,9,50,60|Z,9,8,3,50,60", lettered, ""},
		{"per 1000 and per 100", "Teil;Menge;Druck (Min./1.000 Stk);Falzen (min pro 100 Stück)|X;2000;7;4|Y;500;5;9", "X:14/80 Y:2.5/45", "1000 pieces"},
		{"in words", "Job,Qty,Press (minutes per thousand),Bindery (min/1k)|X,2000,7,4|Y,500,5,9", "X:14/8 Y:2.5/4.5", "Qty"},
		{"setups in unknown words", "Työ,Erä,Asetus saha,Saha min/kpl,Asetus jyrsin,Jyrsin min/kpl|X,2,10,7,20,4|Y,3,11,5,21,9", "X:14/8+10/20 Y:15/27+11/21", "Asetus"},
		{"setups that may be something else", "Työ,Asetus saha,Saha (min),Asetus jyrsin,Jyrsin (min)|X,10,7,20,4|Y,11,5,21,9", "X:7/4+10/20 Y:5/9+11/21", "repeat"},
		{"in the unit of the work", "Job,Setup saw (min),Saw (h),Wait (min),Setup mill (min),Mill (h)|X,30,7,90,15,4", "X:7/4+0.5/0.25~1.5", "Setup"},
		{"transport between", "Job,Lathe,Transport,Mill|X,7,2,4|Y,0,2,9", "X:7/4~2 Y:0/9", ""},
		{"waiting as a result", "Job,Lathe,Mill,Completion,Waiting time|X,7,4,11,0|Y,5,9,21,7", "X:7/4 Y:5/9", ""},
		{"no setups beside routes", "Job,Setup,Lathe,Mill,Route|X,1,7,4,open|Y,2,5,9,flow", "X:7/4:open Y:5/9", "Setup"},
	})
	runTableCases(t, format.ReadOptions{}, []tableCase{{"rates alone", "Job,Press (pcs/h),Bindery (pcs/h)|X,500,250", "", "number of pieces"}})
}

func TestNamesBeforeLists(t *testing.T) {
	runHabits(t, []habit{
		{"a colon", "X: 7, 4|Y: 5, 9|Z: 8, 3", lettered, ""},
		{"a space", "Job A,B|X 7,4|Y 5,9|Z 8,3", lettered, ""},
		{"numbered names", "Job 1 7,4|Job 2 5,9", "Job 1:7/4 Job 2:5/9", ""},
		{"three numbers", "1: 7,1,4|2: 5,2,9|3: 8,1,3|4: 1,1,2", numbered + " 4:1/2", "column 3"},
		{"words before three numbers", "Gear 7,1,4|Hub 5,2,9|Pin 8,1,3|Cap 1,1,2", "Gear:7/4 Hub:5/9 Pin:8/3 Cap:1/2", "column 3"},
		{"decimal commas", "J1 7 4,5|J2 5 9,5|J3 8 3,5", "J1:7/4.5 J2:5/9.5 J3:8/3.5", ""},
		{"decimal commas and no names", "1 4,5|5 9,5|8 3,5", "1/4.5 5/9.5 8/3.5", ""},
		{"names that end in numbers", "Part 7,8,5|Part 8,3,2|Part 9,1,1", "Part 7:8/5 Part 8:3/2 Part 9:1/1", ""},
		{"a title", "Weeks 12,13|X\t7\t4|Y\t5\t9|Z\t8\t3", lettered, ""},
	})
	runTableCases(t, format.ReadOptions{}, []tableCase{
		{"an error quotes what was typed", "A 4,6|B 7|C x,1", "", `"A 4,6"`},
		{"a slip in the second number is blamed", "A 4,6|B 8,x|C 3,7", "", `row 2, column 3 holds "x"`},
		{"a slip in the first number is blamed", "A 4,6|B 8,1|C x,7", "", `row 3, column 2 holds "x"`},
	})
	if block, _, err := format.PastedCells("A 4,6\nB 5,7\n", 0, format.Limits{}); fmt.Sprintf("%q", block) != `[["A" "4" "6"] ["B" "5" "7"]]` {
		t.Errorf("pasted %q, %v", block, err)
	}
}

func TestColumnsThatShowWhatTheyAre(t *testing.T) {
	runHabits(t, []habit{
		{"a few comments", "Nr;Drehen;Fräsen;Athugasemd|1;7;4;|2;5;9;nýr|3;8;3;", numbered, ""},
		{"comments first", "Huom,Työ,Cut,Sew|,X,7,4|kiire,Y,5,9|uusi,Z,8,3", lettered, ""},
		{"many comments", "Artikel;Drehen;Fräsen;Athugasemd|X;7;4;ok|Y;5;9;nýr|Z;8;3;flýta", lettered, ""},
		{"from and to", "Job,Lathe (min),Mill (min),From time,To time|X,7,4,08:00,08:11|Y,5,9,08:10,08:24|Z,8,3,09:12,09:23", lettered, ""},
		{"a timetable in numbers", "Job,Cut,Sew,Frá,Til|X,7,4,0,7|Y,5,9,7,12|Z,8,3,12,20", lettered, ""},
		{"counts that do not fit", "5 3|7 4 1|5 9 1|8 3 1|1 2 1", unnamed + " 1/2", "counts"},
	})
	runTableCases(t, format.ReadOptions{}, []tableCase{
		{"the heading of the names", "Work order,Machine,Time|X,Saw,7|X,Drill,4", "X:7/4", `names from "Work order"`},
	})
}

func TestThreeMachines(t *testing.T) {
	const rows, inARow = "|X,7,1,4|Y,5,2,9|Z,8,1,3", "X:7/4~1 Y:5/9~2 Z:8/3~1"
	runTableCases(t, format.ReadOptions{PreferThree: true}, []tableCase{
		{"numbered", "Job,M1,M2,M3" + rows, inARow, `middle machine from "M2"`},
		{"named", "Job,Lathe,Mill,Polish" + rows, inARow, ""},
		{"operations", "Job,Machine,Time|X,M1,7|X,M2,1|X,M3,4", "X:7/4~1", ""},
		{"a job that takes another way", "Job,Machine,Time|X,M1,7|X,M2,1|X,M3,4|Y,M1,5|Y,M3,9|Y,M2,2", "X:7/1 Y:5/2", "in one order"},
		{"a route that does", "Job,M1,M2,M3,Route|X,7,1,4,M1-M2-M3|Y,5,2,9,M1-M3-M2", "X:7/1 Y:5/2", "in one order"},
		{"four", "Job,M1,M2,M3,M4|X,7,4,1,1", "X:7/4", ""},
	})
	runTableCases(t, format.ReadOptions{Machines: [2]int{1, 3}, Middle: 2}, []tableCase{
		{"times per piece", "Job,Qty,M1 min/pc,M2 min/pc,M3 min/pc|X,2,7,1,4", "X:14/8~2", ""},
		{"only two", "Job,M1,M2|X,7,4", "", "no machine 3"},
	})
	data := []byte(strings.ReplaceAll("Job,Lathe,Mill,Polish"+rows, "|", "\n"))
	if !canReach(t, data, format.ReadOptions{PreferThree: true}, func(jobs []solver.Job) bool { return briefly(jobs) == "X:7/1 Y:5/2 Z:8/1" }) {
		t.Error("the first two cannot be chosen")
	}
}

func TestRowsLabelledByNumbers(t *testing.T) {
	const three, four, asks = "8/3 5/9 4/7", "1/2 8/3 5/9 4/7", "may be a job, or number the rows"
	runHabits(t, []habit{
		{"before a colon", "1: 8,5,4|2: 3,9,7", three, ""},
		{"that do not count", "20: 8;5;4|10: 3;9;7", three, ""},
		{"before work that counts on", "1: 2,3,4|2: 3,9,7", "2/3 3/9 4/7", ""},
		{"as keys", `{"1": [8,5,4], "2": [3,9,7]}`, three, ""},
		{"as the names of jobs", "12: 7,4|5: 5,9|9: 8,3", "12:7/4 5:5/9 9:8/3", ""},
		{"that may be machines", "1,8,5,4|2,3,9,7", three, asks},
		{"that may be work", "1,8,5,4|2,3,9,7", four, asks},
		{"that may be jobs", "1,8,5,4|2,3,9,7", "1:8/5 2:3/9", asks},
		{"from 0, under a title", "Week 12|0 8 5 4|1 3 9 7", three, asks},
		{"with a point", "1. 8 5 4|2. 3 9 7", three, asks},
		{"in lists", "[[1,8,5,4],[2,3,9,7]]", three, asks},
		{"work that does not count", "2,8,5,4|1,3,9,7", "2/1 8/3 5/9 4/7", ""},
		{"work behind a label", "M1,1,8,5,4|M2,2,3,9,7", four, ""},
	})
	runTableCases(t, format.ReadOptions{JobsIn: format.JobsInColumns, Header: format.WithHeader}, []tableCase{
		{"any numbers, if the user says so", "20,8,5,4|10,3,9,7", three, ""},
		{"but a third row leaves room for a header", "7,8,9|8,5,4|3,9,7", "7:8/3 8:5/9 9:4/7", ""},
	})
}
