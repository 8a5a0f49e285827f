package format_test

import (
	"fmt"
	"strings"
	"testing"

	"speedshop/solver/format"
)

func TestUnknownWordsLeaveARightAnswer(t *testing.T) {
	const units, rates, hours = "|X,7,1|Y,5,2|Z,8,3", "|X,1000,500,250|Y,300,600,100|Z,50,100,50", "X:2/4 Y:0.5/3 Z:0.5/1"
	const thousands, perThousand = "|X,2000,7,4|Y,500,5,9|Z,1000,1,1", "X:14/8 Y:2.5/4.5 Z:1/1"
	const pairs, oneShort = "|X,1,7,2,4|Y,2,9,1,5|Z,1,8,,", "X:7/4 Y:5/9:reverse Z:8/0"
	runHabits(t, []habit{
		{"numbers of machines", "Sipariş,Tezgah no,Süre|X,1,7|X,2,4|Y,1,5|Y,2,9|Z,1,8|Z,2,3", lettered, "Tezgah no"},
		{"a length that is a time", "job,machine_id,length|X,1,7|X,2,4|Y,1,5|Y,2,9|Z,1,8|Z,2,3", lettered, "machine_id"},
		{"machines in Roman numerals", "Job,Machine I,Machine II|X,7,4|Y,5,9|Z,8,3", lettered, ""},
		{"pairs in Roman numerals", "Job,Op I machine,Op I time,Op II machine,Op II time" + pairs, oneShort, ""},
		{"pairs with ordinals", "Job,1st machine,1st time,2nd machine,2nd time" + pairs, oneShort, ""},
		{"pairs with Greek letters", "Εργασία,Μηχανή Α,Χρόνος Α,Μηχανή Β,Χρόνος Β" + pairs, oneShort, ""},
		{"times per piece that do not say so", "Job,Qty,Setup M1,Run M1,Setup M2,Run M2|X,2,10,7,20,4|Y,3,11,5,21,9", "X:14/8+10/20 Y:15/27+11/21", "times Qty"},
		{"padded ids", "Darbs,Virpa,Frēze|0015,7,4|0750,5,9|0223,8,3", "0015:7/4 0750:5/9 0223:8/3", ""},
		{"wide punctuation", "X：7，4|Y：5，9|Z：8，3", lettered, ""},
		{"a row of units", "Darbs,Griešana,Žāvēšana|,min,stundas" + units, inHours, "stundas"},
		{"capitalised units", "Job,Cut (Minūtes),Dry (Stundas)" + units, inHours, "may differ"},
		{"two formats", "Εργασία,Κοπή (λλ:δδ),Βαφή (ωω:λλ)|X,1:30,0:45|Y,0:10,2:00", "X:90/2700 Y:10/7200", "may differ"},
		{"time or hours", "품명,절단 분,건조 시간" + units, inHours, "시간"},
		{"per hour, in a word for time", "品名,数量,プレス(個/時間),塗装(個/時間)" + rates, hours, ""},
		{"the same in Russian", "Заказ,Количество,Пресс (шт/час),Окраска (шт/час)" + rates, hours, ""},
		{"an abbreviated rate", "Order,Qty,Press (UPH),Bindery (UPH)" + rates, hours, "UPH"},
		{"a quantity after the machines", "Order,Bottles,Rinser (bph),Capper (bph)" + rates, hours, "Bottles"},
		{"nothing known", "Darbs,Skaits,Prese (gab./st.),Krāsa (gab./st.)" + rates, hours, "Skaits"},
		{"an unknown thousand", "İş,Tiraj,Baskı (dk/bin adet),Cilt (dk/bin adet)" + thousands, perThousand, "per=1000"},
		{"a print run", "Order,Run,Press min/1000,Bindery min/1000" + thousands, perThousand, "1000 pieces"},
		{"batches", "Zlecenie,Ilość,Tpz piła,Tj piła,Tpz frez,Tj frez|X,2,10,7,20,4|Y,3,11,5,21,9", "X:14/8+10/20 Y:15/27+11/21", "rows"},
	})
}

func TestASetupIsNotAddedToARate(t *testing.T) {
	reading, err := format.Read([]byte("Job,Qty,Setup,Press (pcs/h),Bindery (pcs/h)\nX,1000,1,500,250\nY,300,2,600,100"), format.ReadOptions{})
	if doubts := fmt.Sprint(reading.Doubts); err != nil || !strings.Contains(doubts, "once a job") || strings.Contains(doubts, "Add it") {
		t.Errorf("got %s, %v", doubts, err)
	}
}

func TestUnknownUnitsWithoutBrackets(t *testing.T) {
	const work = "|X,7,1|Y,5,2|Z,8,3"
	runHabits(t, []habit{
		{"beside a unit in brackets", "Job,Cut (min),Paint ώρες" + work, inHours, "ώρες"},
		{"in another script", "Job,Cut λεπτά,Paint ώρες" + work, inHours, "may differ"},
		{"beside unknown brackets", "Job,Cut (λεπτά),Paint ώρες" + work, inHours, "may differ"},
		{"behind a comma", `Darbs,"Griešana, brīži","Žāvēšana, laiki"` + work, inHours, "may differ"},
		{"behind in", "Job,Cut in momenti,Dry in klst" + work, inHours, "may differ"},
		{"that start like a unit", "Darbs,Griešana minūtēs,Žāvēšana stundās" + work, inHours, "may differ"},
		{"over work of unlike size", "Εργασία,Κοπή λεπτά,Βαφή ώρες|X,70,1|Y,50,2|Z,80,3", "X:70/60 Y:50/120 Z:80/180", "may differ"},
		{"the same on both", "Job,Cut λεπτά,Paint λεπτά|X,7,4|Y,5,9|Z,8,3", lettered, ""},
		{"names of two words", "Job,Wash line,Paint booth|X,7,4|Y,5,9|Z,8,3", lettered, ""},
		{"the same in Greek", "Εργασία,Πρέσα μικρή,Φούρνος βαφής|X,7,4|Y,5,9|Z,8,3", lettered, ""},
	})
}

func TestRatesWithoutAUnit(t *testing.T) {
	const rates, divided = "|X,1000,500,250|Y,300,600,100|Z,50,100,50", "X:2/4 Y:0.5/3 Z:0.5/1"
	const asTimes = "X:500/250 Y:600/100 Z:100/50"
	runHabits(t, []habit{
		{"rates", "Job,Qty,Press rate,Fold rate" + rates, divided, "Press rate"},
		{"or times", "Job,Qty,Press rate,Fold rate" + rates, asTimes, "Press rate"},
		{"or times per piece", "Job,Qty,Press rate,Fold rate|X,2,7,4|Y,3,5,9|Z,10,8,3", "X:14/8 Y:15/27 Z:80/30", "Press rate"},
		{"speeds of numbered machines", "Job,Sheets,Speed M1,Speed M2" + rates, divided, "Speed M1"},
		{"French", "Commande,Quantité,Cadence presse,Cadence pliage" + rates, divided, "Cadence presse"},
		{"an abbreviation", "Job,Qty,Press UPH,Fold UPH" + rates, divided, "Press UPH"},
		{"no quantity", "Job,Press rate,Fold rate|X,500,250|Y,600,100|Z,100,50", asTimes, "Press rate"},
		{"within a name", "Job,Qty,High speed mill,Lathe" + rates, asTimes, ""},
		{"with a unit of time", "Job,Qty,Press rate (min),Fold rate (min)" + rates, asTimes, ""},
	})
	runTableCases(t, format.ReadOptions{}, []tableCase{
		{"rates are the first choice", "Job,Qty,Press rate,Fold rate" + rates, divided, "each as a rate"},
	})
}
