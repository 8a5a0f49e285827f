package engine

import (
	"encoding/json"
	"reflect"
	"testing"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/internal/analysis"
)

// fill gives every field a value of its own, so that one left out of a message shows.
func fill(v reflect.Value, count *int) {
	*count++
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if name := v.Type().Field(i).Name; name != "Decoder" { // each side has its own
				fill(v.Field(i), count)
			}
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fallthrough
	case reflect.Array:
		for i := range v.Len() {
			fill(v.Index(i), count)
		}
	case reflect.Map:
		key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key, count)
		fill(value, count)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, value)
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), count)
	case reflect.Bool:
		v.SetBool(true)
	default: // a number, or one character of text
		v.Set(reflect.ValueOf(1 + *count%250).Convert(v.Type()))
	}
}

func travels[V any](t *testing.T) {
	var sent V
	fill(reflect.ValueOf(&sent).Elem(), new(int))
	if got := decode[V](encode(sent)); !reflect.DeepEqual(got, sent) {
		t.Errorf("got\n%+v\nwant\n%+v", got, sent)
	}
}

func TestEveryFieldOfAMessageTravels(t *testing.T) {
	travels[request](t)
	travels[Result](t)
	travels[analysis.Curves](t)
	travels[Unpacked](t)
	travels[Preview](t)
}

func TestAWorkerPreviewsEachAnswerToADoubt(t *testing.T) {
	table := []byte("Job,Lathe,Mill,Drill\nP,5,2,4\nQ,1,6,3\nR,9,7,8\nS,3,8,2\n")
	p := ReadPreview(new(Engine).Serve(PreviewMessage(table, format.ReadOptions{})))
	if len(p.Doubts) != 1 || len(p.Samples) != 5 || p.Samples[2].Jobs != 4 || p.Samples[1].First.Jobs[0] != (solver.Job{Name: "P", A: 2, B: 4}) {
		t.Errorf("got %+v", p)
	}
}

func TestNumberedMachinesKeepTheirNamesBesideJobsCalledAAndB(t *testing.T) {
	for table, want := range map[string][2]string{
		"Job,M1,M2\nA,4,6\nB,8,3\nC,3,7":                      {"M1", "M2"},
		"Job,A,B,C,D\nM1,4,8,3,5\nM2,6,3,7,2":                 {"M1", "M2"},
		"Job,Machine 1,Machine 2\nA,4,6\nB,8,3":               {"Machine 1", "Machine 2"},
		"Job,Time on M1 (min),Time on M2 (min)\nA,4,6\nB,8,3": {"M1", "M2"},
		"Job,Machine,Time\nA,M1,4\nA,M2,6\nB,M1,8\nB,M2,3":    {"M1", "M2"},
		"Job,Saw,Drill\nA,4,6\nB,8,3":                         {"Saw", "Drill"},
		"Job,M1,M2\nP,4,6\nQ,8,3":                             {},
		"Job,Machine A,Machine B\nA,4,6\nB,8,3":               {},
	} {
		p := new(Engine).Preview([]byte(table), format.ReadOptions{})
		if got := [2]string{p.Instance.NameA, p.Instance.NameB}; got != want || p.Problem != "" {
			t.Errorf("%q gives %q %s", table, got, p.Problem)
		}
	}
}

type noDecoder struct{}

func (noDecoder) Decode(string, []byte) (string, bool) { return "", false }

// The importer stores an answer's options as JSON, for the next table with the same headings.
func TestAnAnswerCanBeStoredThoughTheBrowserHasADecoder(t *testing.T) {
	Locale.Decoder = noDecoder{}
	defer func() { Locale.Decoder = nil }()
	p := new(Engine).Preview([]byte("Job,Lathe,Mill,Drill\nP,5,2,4\nQ,1,6,3\nR,9,7,8\nS,3,8,2\n"), format.ReadOptions{})
	stored, _ := json.Marshal(p.Doubts[0].Alternatives[1].Options)
	var recalled format.ReadOptions
	if err := json.Unmarshal(stored, &recalled); err != nil || recalled.Machines != [2]int{2, 3} {
		t.Errorf("got the machines %v, and %v", recalled.Machines, err)
	}
}
