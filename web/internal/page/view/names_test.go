package view

import (
	"encoding/xml"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/host"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/examples"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/replanning"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/state/stepping"
)

// Every name of a job or a machine in this file begins with Zq.
var (
	anyName  = regexp.MustCompile(`Zq\w*`)
	anyWord  = regexp.MustCompile(`\pL{2,}`)
	fullStop = regexp.MustCompile(`[.?:](\s|$)`)
)

func withOddNames(in solver.Instance) solver.Instance {
	in.NameA, in.NameB, in.Jobs = "Zqa", "Zqb", slices.Clone(in.Jobs)
	if in.NameMiddle != "" {
		in.NameMiddle = "Zqm"
	}
	for i := range in.Jobs {
		in.Jobs[i].Name = "Zq" + strconv.Itoa(i)
	}
	return in
}

// standsAlone reports whether a text is names and figures, or a label such as "Speed of Saw".
// A sentence must reach a translator whole, and so must an option, which can hold no markup.
func standsAlone(text, element string) bool {
	const longestLabel = 4
	others := len(anyWord.FindAllString(anyName.ReplaceAllString(text, ""), -1))
	return anyName.MatchString(text) && (others == 0 || others <= longestLabel && !fullStop.MatchString(text) && element != "option")
}

// exposedNames returns the texts in which a name stands alone and is open to a translator, each after its element.
func exposedNames(t *testing.T, markup string) (exposed []string) {
	type element struct {
		name, id  string
		protected bool
	}
	open, tokens := []element{{}}, xml.NewDecoder(strings.NewReader(markup))
	tokens.Strict, tokens.AutoClose = false, xml.HTMLAutoClose
	for {
		token, err := tokens.Token()
		if err == io.EOF {
			return exposed
		} else if err != nil {
			t.Fatal(err)
		}
		switch inside := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			inside.name = token.Name.Local
			for _, a := range token.Attr {
				if a.Name.Local == "translate" {
					inside.protected = a.Value == "no"
				} else if a.Name.Local == "id" {
					inside.id = a.Value
				}
			}
			open = append(open, inside)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if !inside.protected && standsAlone(string(token), inside.name) {
				exposed = append(exposed, "#"+inside.id+" "+inside.name+": "+string(token))
			}
		}
	}
}

// tour shows each view of the work that is open.
func (v visit) tour(look func()) {
	onPaper := func() {
		browser.Fire(v.Tab, screen.Printing{}, host.Event{Type: "beforeprint"})
		look()
		browser.Fire(v.Tab, screen.Printing{}, host.Event{Type: "afterprint"})
	}
	browser.Click(v.Tab, editing.ToggleDetails{})
	browser.Click(v.Tab, charting.ToggleReasons{})
	browser.Click(v.Tab, comparing.ToggleOrders{})
	browser.Click(v.Tab, comparing.KeepPlan{})
	v.Settle()
	look()
	browser.Click(v.Tab, charting.ListTimes{Listing: charting.OnMachineB})
	look()
	onPaper()

	browser.Click(v.Tab, replanning.ShowReplan{})
	browser.Input(v.Tab, replanning.TypeNow{}, "5")
	look()
	v.Screen.ShowDialog(screen.ExportDialog)
	look()
	v.Screen.CloseDialog()

	browser.Click(v.Tab, screen.ShowTab{Tab: screen.Lesson})
	if written := v.Stepping.Script(); written != nil {
		onPaper()
		v.Stepping.SetTrying(true)
		for _, step := range written.All() {
			v.Stepping.Open(step.Position)
			for range v.Stepping.Questions() {
				look()
				browser.Click(v.Tab, stepping.ShowAnswer{})
			}
			look()
		}
	}

	browser.Click(v.Tab, screen.ShowTab{Tab: screen.Playground})
	v.fill(0, draft.WorkOnA, "soon")
	v.fill(1, draft.JobName, "Zq0")
	look()
}

func TestATranslatorLeavesNamesThatStandAlone(t *testing.T) {
	exposed, figures := map[string]string{}, regexp.MustCompile(`Zq\w*|[\d.]+`)
	look := func(v visit) {
		page := g.Group{Page(v.Store)}.String()
		if !anyName.MatchString(page) {
			t.Fatal("the page has no names to look at")
		}
		for _, text := range exposedNames(t, page) {
			exposed[figures.ReplaceAllString(text, "")] = text // one of each kind
		}
	}
	for _, e := range examples.All() {
		if len(e.Jobs) > 12 { // a long lesson shows nothing new
			continue
		}
		v := startVisit(t, "worked")
		v.Editing.Open(draft.New(withOddNames(e.Instance)), editing.Opened)
		v.tour(func() { look(v) })
	}
	for _, table := range []string{
		"Job,Zqa (min),Zqb (min)\nZq1,7,4\nZq2,5,9\nZq3,8,3\n",
		"Job,Zqa,Zqm,Zqb,Zqc\nZq1,7,1,4,2\nZq2,5,2,9,2\nZq3,8,1,3,6\n",
		"Job,Setup Zqa,Zqa,Zqb,Route\nZq1,1,7,4,flow\nZq2,2,5,9,flow\nZq3,1,8,3,flow\n",
	} {
		v := startVisit(t, "worked")
		browser.Input(v.Tab, importing.Paste{}, table)
		look(v)
		browser.Click(v.Tab, importing.ChooseByHand{})
		look(v)
	}
	if len(exposed) > 0 {
		t.Errorf("these lack translate=\"no\":\n%s", strings.Join(slices.Sorted(maps.Values(exposed)), "\n"))
	}
}

func TestOnlyWholeNamesAreMarkedInALabel(t *testing.T) {
	got := g.Group{ownNames{"S", "Saw", "Saw <2>", "é"}.label("Speed of Saw <2> and Saw, café")}.String()
	if want := `Speed of <span translate="no">Saw &lt;2&gt;</span> and <span translate="no">Saw</span>, café`; got != want {
		t.Errorf("got %s", got)
	}
}
