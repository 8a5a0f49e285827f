package format_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
)

// office starts on a Friday, and works 450 minutes a day.
var office = solver.Instance{
	Unit: "min", Start: "08:00", Date: "2027-01-08",
	Hours: []string{"08:00-12:00", "12:30-16:00"}, Days: []string{"mon", "tue", "wed", "thu", "fri"},
}

// checkTyped compares what each text gives with its key: the result as printed, or
// after "!" a part of the error.
func checkTyped[V any](t *testing.T, parse func(string) (V, error), cases map[string]string) {
	t.Helper()
	for want, texts := range cases {
		for text := range strings.SplitSeq(texts, "|") {
			value, err := parse(text)
			if phrase, refused := strings.CutPrefix(want, "!"); refused && (err == nil || !strings.Contains(err.Error(), phrase)) || !refused && (err != nil || fmt.Sprint(value) != want) {
				t.Errorf("%q: got %v, %v; want %s", text, value, err, want)
			}
		}
	}
}

func TestDueTimesGoThroughTheWorkingHours(t *testing.T) {
	checkTyped(t, func(text string) (float64, error) { return format.ParseDue(text, office) }, map[string]string{
		"240":                              "12:00|12:15|noon|4h|Fri 12:30",
		"450":                              "Fri 16:00|fri 4pm|Friday at 4 p.m.|4pm on Friday|Fri 1600|Fri 16.00|Fri|Sun|2027-01-08|Sat 10:00|midnight|day 1|Mon 08:00",
		"550":                              "Mon 11 Jan 09:40|2027-01-11 09:40|2027-01-11T09:40:00|11.01.2027 9:40|Jan 11, 2027, 9:40 AM|09:40 +3d|09:40 (day 4)|day 4, 09:40|09:40 (Mon 11 Jan)|11th of January 0940",
		"900":                              "2027-01-11|2027/1/11|11 Jan|11-Jan-27|11.1.|2027年1月11日|Mon",
		"1800":                             "13/01/2027|1/13/2027|1/13/27",
		"-60":                              "2027-01-07 15:00|Thu 7 Jan 15:00|15:00 -1d|-60",
		"0":                                "0|2027-01-07|06:00 +0d",
		"-2250":                            "31 Dec",
		"!ambiguous: write 1 Feb or 2 Jan": "1/2/2027|01/02/2027 14:00",
		"!11 Jan 2027 is a Monday":         "Tue 11 Jan|Tue 2027-01-11 10:00",
		"!no such date":                    "2027-02-30|29 Feb 2027|31 Apr|2027-13-01",
		"!write a number":                  "Fri 16|soon|Jan|Fri 25:00|Fri Sat|27-01-11|Fri 10:00 +1d|ASAP|week 3",
	})
}

func TestADeadlineNeedsWorkingTime(t *testing.T) {
	evening := office
	evening.Start = "17:00"
	checkTyped(t, func(text string) (float64, error) {
		deadline, _, err := format.ParseDeadline(text, evening)
		return deadline, err
	}, map[string]string{"330": "14:00|Mon 14:00|14:00 +3d", "2250": "Fri 16:00", "!leave some working time": "2027-01-09|14:00 +1d"})
}

func TestAMomentStaysOutsideTheHours(t *testing.T) {
	checkTyped(t, func(text string) (float64, error) {
		wall, err := format.ParseMoment(text, office)
		return wall / 3600, err
	}, map[string]string{"18": "Fri 18:00", "16": "450|7.5h", "-10": "7 Jan 14:00"})
}

func TestADueDateWithNoStartDateIsKeptAndSaysWhatToSet(t *testing.T) {
	in, err := format.ReadDocument([]byte(`{"time":{"unit":"h"},"jobs":[{"a":1,"b":1},{"name":"Door","a":1,"b":1,"due":"2027-01-11"},{"a":1,"b":1,"due":"90min"}]}`), format.Limits{})
	if err != nil || in.Details[1].Due != "2027-01-11" {
		t.Fatalf("got %+v, %v", in, err)
	}
	due, err := format.DueTimes(in)
	fault, named := errors.AsType[*solver.InputError](err)
	if !slices.Equal(due, []float64{math.Inf(1), math.Inf(1), 1.5}) || !errors.Is(err, format.ErrNeedsDate) || !named || fault.Name != "Door" {
		t.Errorf("got %v, %v", due, err)
	}
	if due, err := format.DueTimes(paintLine); due != nil || err != nil {
		t.Errorf("with no due times: got %v, %v", due, err)
	}
}

func TestTimesOfDayAsPeopleTypeThem(t *testing.T) {
	checkTyped(t, format.ParseTimeOfDay, map[string]string{
		"22:00": "22:00|10pm|10 P.M.|22|2200|22.00|22h|22 Uhr|２２：００", "06:00": "6|6.00|0600|600|6am|6:00", "06:30": "6h30|6.30am",
		"00:00": "12am|24:00|midnight", "06:00:30": "6:00:30", "!time of day": "|25:00|6.5|13pm|6:60|soon|-6|6 7",
	})
	for text, want := range map[string]string{"0600": "06:00", "6.00": "06:00", "6,30": "06:30", "1,430": "", "1430": "14:30", "480": "", "6.5": "", "6:00": "", "1480": ""} {
		if got, _ := format.MayBeTimeOfDay(text); got != want {
			t.Errorf("%s may be %q, want %q", text, got, want)
		}
	}
}

func TestWorkAsPeopleTypeIt(t *testing.T) {
	checkTyped(t, func(text string) (float64, error) { return format.ParseWork(text, "min") }, map[string]string{
		"90": "90|1.5h|1,5 Std|1h30|1:30|90 min|5400s", "66": "1.1h", "0": "0|0h", "!not a number": "4x|h", "!enter a number": "",
	})
	if _, err := format.ParseWork("1.5h", ""); !errors.Is(err, format.ErrNeedsUnit) {
		t.Errorf("with no unit: got %v", err)
	}
}

func TestTheWeekAsPeopleTypeIt(t *testing.T) {
	checkTyped(t, format.ParseHours, map[string]string{
		"[08:00-12:00 12:30-16:00]": "8-12, 12:30-16|08:00–12:00; 12:30 – 16:00|8am to noon and 12.30 pm-4 pm|0800-1200 1230-1600",
		"[22:00-06:00]":             "22-6|10pm-6am", "[13:00-17:00]": "1-5pm", "[09:00-17:00]": "9-5pm", "[00:00-24:00]": "0-24", "[]": " ",
		"[22:00-02:00 02:30-06:00]":         "22-2, 2:30-6",
		"!write 09:00-17:00 or 09:00-05:00": "9-5", "!write 13:00-17:00 or 01:00-05:00": "8-12, 1-5", "!overlap": "8-13, 12-16", "!write periods": "8|8-|days|8-25",
	})
	checkTyped(t, format.ParseDays, map[string]string{
		"[mon tue wed thu fri]": "mon-fri|Monday to Friday|Mo–Fr|weekdays|mon,tue wed; Thurs. fri", "[mon sat sun]": "sat-mon|weekends, Mon", "[]": "", "!write days": "m-f|mon-|5",
	})
	checkTyped(t, func(text string) ([]string, error) { return format.ParseClosed(text, "2026-12-14") }, map[string]string{
		"[2026-12-31 2027-01-01]": "2027-01-01,2026-12-31|2026-12-31 2027-01-01|31 Dec to 1 Jan|2026-12-31..2027-01-01|Thu, Dec 31, 2026; Jan 1, 2027|31.12.-1.1.|31 Dec – 1 Jan, 1 Jan",
		"[2026-12-24 2026-12-25]": "24-25 Dec", "!ends before": "2027-01-02 to 2027-01-01", "!1,000": "2027-01-01..2127-01-01", `!"xmas": write a date`: "1 Jan, Xmas",
	})
	checkTyped(t, func(text string) (string, error) { return format.ParseDate(text, "") }, map[string]string{
		"2027-01-08": "2027-01-08|8.1.2027|Fri 8 Jan 2027", "!write the year": "8 Jan", "!write a date": "Fri||8",
	})
}

func TestMoneyAndGearsAsPeopleTypeThem(t *testing.T) {
	checkTyped(t, format.ParseMoney, map[string]string{
		"{38 EUR h}": "38 EUR/h|EUR 38 per hour|38EUR / Std", "{0.5 $ min}": "$0.50/min|0,5 $ a minute", "{1200  }": "1200|1.2e3", "{38  h}": "38/h", "{38 zł }": "38 zł",
		"!write a rate": "38/piece|38/", "!not a number": "4x|5k|5 k€|abc", "!ambiguous": "€1,200", "!duration": "38 h",
	})
	checkTyped(t, format.ParseLevels, map[string]string{
		"[0.8 1 1.15]": "80/100/115%|80, 100, 115 %|80,100,115%|80%,100%,115%|80 % ; 100 % ; 115 %|0.8,1,1.15|0,8; 1; 1,15|0.8 1 115%", "!above 0": "0/1", "!every speed": "80%,100|80%/100/115%", "!enter": " ",
	})
}
