package view

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/solver/format"
	"speedshop/web/host"
	"speedshop/web/internal/golden"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/patch"
	"speedshop/web/internal/page/state/charting"
	"speedshop/web/internal/page/state/comparing"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/exporting"
	"speedshop/web/internal/page/state/importing"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/page/state/saving"
	"speedshop/web/internal/page/state/screen"
	"speedshop/web/internal/page/store"
	"speedshop/web/internal/plot"
)

// visit is the page in a fake browser, on which a test sets a scene.
type visit struct {
	*store.Store
	*browser.Tab
}

func startVisit(t *testing.T, example opening.ExampleID) visit {
	v := visit{Tab: browser.New(browser.NewStorage(), host.Address{Page: "https://example.org/"})}
	utc := v.Browser()
	utc.ZoneOffset = func(int64) int { return 0 }
	v.Store = store.New(utc)
	v.Send = func(e host.Event) action.Outcome {
		outcome, err := v.Dispatch(e)
		if err != nil {
			t.Fatal(err)
		}
		return outcome
	}
	browser.Click(v.Tab, opening.Start{})
	browser.Click(v.Tab, opening.Example{ID: example})
	return v
}

func (v visit) fill(row int, name draft.Name, text string) {
	browser.Input(v.Tab, editing.Type{Field: draft.Field{Row: row, Name: name}}, text)
}

// components are the ids of the elements that have a golden file of their own.
var components = strings.Fields("header answer editor question jobs costs limits details envelope schedule timetable boss trade-off orders why")

// gallery collects the markup of scenes, in one file for each component. A file
// has each look of its component once, under the name of the first scene that
// shows it, and the component's parent refers to it by that name.
type gallery struct {
	files      map[string]string
	firstScene map[string]string // by markup
}

func newGallery() gallery { return gallery{map[string]string{}, map[string]string{}} }

// add files a scene's components, and puts what is left of it in the named file.
func (gal gallery) add(file, scene string, markup g.Node) {
	var root patch.Element
	root.Apply(new(patch.Page).Update(markup))
	gal.extract(&root, scene)
	gal.files[file] += "<h6>" + scene + "</h6>" + root.Markup()
}

// extract replaces components, and table rows that have been seen before, with references.
func (gal gallery) extract(e *patch.Element, scene string) {
	for _, child := range e.Children {
		gal.extract(child, scene)
	}
	id := e.Attributes["id"]
	if id == "jobs" {
		e.Attributes["data-key"] = "random"
	}
	if e.Tag == "dialog" {
		e.Attributes["open"] = ""
	}
	name := cmp.Or(id, e.Attributes["data-key"])
	isComponent, isRow := slices.Contains(components, id), e.Tag == "tr" && name != ""
	if !isComponent && !isRow {
		return
	}
	markup := e.Markup()
	if gal.firstScene[markup] == "" {
		gal.firstScene[markup] = scene
		if !isComponent {
			return
		}
		gal.files[id] += "<h6>" + scene + "</h6>" + markup
	}
	e.Attributes, e.Children = map[string]string{"data-see": name + " in " + gal.firstScene[markup]}, nil
}

// check compares with the golden files, which open in a browser with the page's style sheets.
func (gal gallery) check(t *testing.T) {
	head := `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="charts.css">`
	for _, sheet := range strings.Fields("base page editor dialogs media") {
		head += `<link rel="stylesheet" href="../../../../assets/` + sheet + `.css">`
	}
	for name, body := range gal.files {
		golden.Check(t, name+".html", head+`<div id="app">`+body+"</div>")
	}
}

func TestTheChartsStyleIsAsItsGoldenFile(t *testing.T) { golden.Check(t, "charts.css", plot.Style()) }

func TestThePlaygroundLooksAsItsGoldenFiles(t *testing.T) {
	pages := newGallery()
	for _, scene := range []struct {
		name    string
		example opening.ExampleID
		set     func(visit)
	}{
		{"opening", "worked", func(visit) {}},
		{"shortest", "homework", func(visit) {}},
		{"shift", "shift", func(v visit) {
			browser.Click(v.Tab, editing.ToggleDetails{})
			browser.Click(v.Tab, charting.ListTimes{Listing: charting.OnMachineB})
		}},
		{"trial-compared", "no-wait", func(v visit) {
			browser.Click(v.Tab, comparing.KeepPlan{})
			v.Charting.SetMarker(0.75)
		}},
		{"unmet-deadline", "shift", func(v visit) { v.fill(draft.NoRow, draft.Deadline, "11:00") }},
		{"bad-fields", "homework", func(v visit) {
			v.fill(1, draft.WorkOnA, "soon")
			v.fill(draft.NoRow, draft.Start, "06:00")
		}},
		{"rule-not-covered", "worked", func(v visit) { browser.Click(v.Tab, editing.ToggleNoWait{}) }},
		{"empty", "worked", func(v visit) { browser.Click(v.Tab, opening.Blank{}) }},
		{"floor-sheet", "shift", func(v visit) { browser.Fire(v.Tab, screen.Printing{}, host.Event{Type: "beforeprint"}) }},
	} {
		v := startVisit(t, scene.example)
		scene.set(v)
		v.Settle()
		pages.add("page", scene.name, Page(v.Store))
	}
	pages.check(t)
}

func TestTheDialogsLookAsTheirGoldenFiles(t *testing.T) {
	for name, open := range map[string]func(visit){
		"examples": func(v visit) { v.Screen.ShowDialog(screen.ExamplesDialog) },
		"export":   func(v visit) { v.Screen.ShowDialog(screen.ExportDialog) },
		"doubt": func(v visit) {
			browser.Input(v.Tab, importing.Paste{}, "Part,Pcs,Lathe,Mill\nShaft,4,7,4\nHub,2,5,9\nPin,9,8,3\n")
		},
		"preview": func(v visit) {
			browser.Input(v.Tab, importing.Paste{}, "Order,Cut (min),Paint (h)\nDoor,30,1\nFrame,45,0.5\nPanel,20,2\n")
		},
		"link": func(v visit) {
			browser.Click(v.Tab, exporting.CopyLink{})
			browser.Click(v.Tab, exporting.CopyFailed{})
		},
		"recent": func(v visit) {
			in := solver.Instance{Jobs: []solver.Job{{Name: "Door", A: 13, B: 12}}, Cost: solver.DefaultCost(), Deadline: 40}
			v.Items["speedshop/work/k3"] = "version 1\nsaved 1797638400000\ntitle \"Paint line\"\njobs 1\nlink " + format.Link(in) + "\n"
			browser.Click(v.Tab, saving.ShowRecent{})
		},
		"opening": func(v visit) { v.Opening.OpenLink("#v1="+strings.Repeat("A", 100_000), nil) },
	} {
		t.Run(name, func(t *testing.T) {
			v := startVisit(t, "worked")
			open(v)
			dialog := newGallery()
			dialog.add("dialog-"+name, name, openDialog(v.Store))
			dialog.check(t)
		})
	}
}
