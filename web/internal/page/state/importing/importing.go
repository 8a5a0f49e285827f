// Package importing previews a table or a document, asks what the table leaves
// open, and hands the jobs to the editor.
package importing

import (
	"bytes"
	"encoding/json"
	"hash/crc32"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"speedshop/solver/format"
	"speedshop/solver/phrase"
	"speedshop/web/host"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/draft"
	"speedshop/web/internal/page/engine"
	"speedshop/web/internal/page/state/editing"
	"speedshop/web/internal/page/state/screen"
)

const (
	// longestText is the most that a text box takes without slowing the page.
	longestText = 20_000
	// readInPage is the most that is read without a worker.
	readInPage = longestText
	// longestRefused is the most that is put into the box all the same, to be mended there.
	longestRefused = 500_000
)

// Import is what the dialog shows.
type Import struct {
	Text    string // in the text box
	Source  string // a file's name, or empty before there is anything to read
	IsTable bool   // the source is a table or document, and not a link
	Options format.ReadOptions
	engine.Preview

	Busy      bool                 // a worker is reading
	Progress  float64              // from 0 to 1
	ByHand    bool                 // the user would rather choose the columns than answer a doubt
	AllMenus  bool                 // those of roles that no column has are shown too
	DropTerms bool                 // none of the present terms are to be kept
	FilterBy  string               // the column whose values the user has asked to see
	NewValues []format.ColumnValue // those that last time's choice of rows did not meet
	Recalled  bool                 // the options began as those of the last table with these headings
	Per       string               // as typed: for how many pieces the times are

	data          []byte
	title         string
	pasted        bool   // the data is pasted text, and no file
	unanswered    bool   // the first reading is under way
	firstHeadings string // see [headings]
	firstOptions  format.ReadOptions
	trying        *answers // while they are being tried
	recounting    bool     // see [CountWorkingDays]
}

// Ready reports whether there are jobs, and no question about them is open.
func (im *Import) Ready() bool {
	return im.IsTable && !im.Busy && im.Problem == "" && len(im.Doubts) == 0
}

// State is the import in hand.
type State struct {
	Import

	// Update is what was last read, as an update of the present work. Changes is what that would
	// do if no time had passed; its Matched is 0 for a table that is no update.
	Update  *draft.Update
	Changes draft.Changes
	// Replan hands an update to the dialog that asks for the time, and reports whether there is a plan for that.
	Replan func(*draft.Update) bool

	browser  host.Browser
	screen   *screen.State
	editing  *editing.State
	openLink func(link string, failed func(problem string))
	worker   action.Worker

	// The last import is kept if it had days, until the working hours of its work are known.
	inDays       Import
	inDaysWorkID string
}

// New returns the state with nothing to import.
func New(browser host.Browser, frame *screen.State, editor *editing.State, openLink func(string, func(string))) *State {
	s := &State{Update: &draft.Update{}, browser: browser, screen: frame, editing: editor, openLink: openLink, worker: action.NewWorker(browser, Previewed{})}
	editor.ReadTable = s.readText
	return s
}

// Actions lists what this part handles.
var Actions = []action.For[*State]{
	ShowImport{}, Paste{}, PasteText{}, ImportText{}, File{}, Previewed{}, ImportReplace{}, ImportAppend{}, CancelImport{},
	AnswerDoubt{}, ChooseByHand{}, ChooseSheet{}, ChooseColumn{}, ChooseOrientation{}, ChooseHeader{}, ChooseDecimal{}, KeepTerms{},
	ShowAllMenus{}, ChooseEncoding{}, ChooseRates{}, TypePer{}, CarryOtherColumns{}, AskAgain{}, FilterBy{}, SkipValue{},
	CountWorkingDays{}, KeepDayLength{}, ImportUpdate{}, PlanFinished{}, KeepAdded{}, TableIsNet{},
}

// Close lets go of the source once the dialog has closed. The text in the box
// stays, as the dialog may have been closed by accident.
func (s *State) Close() {
	if s.Source != "" {
		s.worker.Stop()
		s.Import = Import{Text: s.Text}
	}
}

// ShowImport opens the dialog.
type ShowImport struct{}

func (ShowImport) Apply(s *State, _ *action.Event) {
	s.screen.ShowDialog(screen.OpenDialog)
	if !format.IsLink(s.Text) {
		s.readText(s.Text)
	}
}

// Paste is text pasted anywhere but into a field.
type Paste struct{ Value string }

func (a Paste) Apply(s *State, e *action.Event) {
	if e.InField || strings.TrimSpace(a.Value) == "" {
		e.Ignore()
		return
	}
	e.Claim()
	s.Text = ""
	s.readText(a.Value)
}

// PasteText is text pasted into the box. Long text is read without being shown there.
type PasteText struct{ Value string }

func (a PasteText) Apply(s *State, e *action.Event) {
	if len(a.Value) > longestText {
		e.Claim()
		s.readText(a.Value)
	}
}

// ImportText is a change of the text in the box.
type ImportText struct{ Value string }

func (a ImportText) Apply(s *State, _ *action.Event) {
	s.Text = a.Value
	s.readText(a.Value)
}

// File is a file that was chosen, dropped or pasted.
type File struct{ Value string }

func (a File) Apply(s *State, e *action.Event) {
	s.begin(a.Value, phrase.Shorten(strings.TrimSuffix(a.Value, path.Ext(a.Value)), 200), e.Data)
}

func (s *State) readText(text string) {
	switch {
	case strings.TrimSpace(text) == "":
		s.Close()
	case format.IsLink(text):
		s.Close()
		s.Text = ""
		s.openLink(text, func(problem string) {
			s.screen.ShowDialog(screen.OpenDialog)
			s.Import = Import{Source: "Pasted link", Preview: engine.Preview{Problem: problem}}
			if len(text) <= longestText {
				s.Text = text
			}
		})
	default:
		if len(text) <= longestText {
			s.Text = text
		}
		s.begin("Pasted text", "", []byte(text))
		s.pasted = true
	}
}

func (s *State) begin(source, title string, data []byte) {
	s.Close()
	s.Source, s.IsTable, s.title, s.data, s.unanswered = source, true, title, data, true
	s.screen.ShowDialog(screen.OpenDialog)
	s.readAfresh("", "")
}

// readAfresh reads with none of the earlier answers. The reader chooses a sheet or an encoding that is left empty.
func (s *State) readAfresh(sheet, encoding string) {
	s.Recalled, s.NewValues, s.trying = false, nil, nil
	s.read(format.ReadOptions{Limits: draft.Limits, PreferThree: true, Sheet: sheet, Encoding: encoding})
}

func (s *State) read(options format.ReadOptions) {
	if s.Busy {
		s.worker.Stop()
	}
	// The unit, the start and the date may be set later, when it would be too late to ask.
	options.ForPlan(s.editing.Draft().Instance)
	options.HasUnit, options.HasStart, options.HasDate = true, true, true
	// A small workbook may unpack to a great deal.
	s.Options, s.Progress, s.Busy = options, 0, len(s.data) > readInPage || bytes.HasPrefix(s.data, []byte("PK"))
	if s.Busy {
		s.worker.Post(engine.PreviewMessage(s.data, options))
	} else {
		s.show(new(engine.Engine).Preview(s.data, options))
	}
}

func (s *State) show(p engine.Preview) {
	s.Busy, s.Preview = false, p
	s.Update = &draft.Update{Table: p.Instance}
	if s.Options.DayLength != 24*time.Hour {
		s.Update.DayLength = p.DayLength
	}
	s.compare()
	s.recall()
	if s.recounting && s.Ready() {
		s.finishRecount()
	}
}

// Previewed is the worker's progress, its reply or its failure.
type Previewed struct{}

func (Previewed) Apply(s *State, e *action.Event) {
	switch fraction, reported := e.Progress(); {
	case reported:
		s.Progress = fraction
	case e.Text != "":
		s.show(engine.Preview{Problem: e.Text})
	default:
		s.show(engine.ReadPreview(e.Data))
	}
	if s.Problem != "" && s.pasted && len(s.data) <= longestRefused {
		s.Text = string(s.data)
	}
}

// answersPrefix and the [headings] of a table as it is first read make the stored key of its answers.
const answersPrefix = "speedshop/answers/"

// answers is how a table was read when it was last imported. As JSON it is stored in the browser.
type answers struct {
	Options  format.ReadOptions
	Headings string   // under these options, which may lead to another sheet
	Values   []string // those of the columns by which rows were left out, each after its heading
}

// headings returns a fingerprint of a table's headings, or "" if it has none.
func headings(r format.Reading) string {
	if !r.Headed {
		return ""
	}
	sum := crc32.NewIEEE()
	for _, column := range r.Columns {
		sum.Write([]byte(column.Label + "\n"))
	}
	return strconv.FormatUint(uint64(sum.Sum32()), 36)
}

// recall follows the first reading of a table with one under last time's answers, and
// takes that back if they do not fit.
func (s *State) recall() {
	switch {
	case s.unanswered:
		s.unanswered, s.firstHeadings, s.firstOptions = false, headings(s.Reading), s.Options
		var last answers
		if s.firstHeadings != "" && json.Unmarshal([]byte(s.browser.Load(answersPrefix+s.firstHeadings)), &last) == nil {
			s.Recalled, s.trying = true, &last
			s.read(last.Options)
		}
	case s.trying == nil:
	case s.Problem != "" || headings(s.Reading) != s.trying.Headings:
		s.readAfresh("", "")
	default:
		for _, value := range s.filterValues() {
			if !slices.Contains(s.trying.Values, value.Column+"="+value.Label) {
				s.NewValues = append(s.NewValues, value)
			}
		}
		s.trying = nil
	}
}

// remember stores the answers of a table that is being imported, if it needed any.
func (s *State) remember() {
	given := answers{Options: s.Options, Headings: headings(s.Reading)}
	for _, value := range s.filterValues() {
		given.Values = append(given.Values, value.Column+"="+value.Label)
	}
	switch key := answersPrefix + s.firstHeadings; {
	case s.firstHeadings == "":
	case s.Options == s.firstOptions:
		s.browser.Forget(key)
	default:
		text, _ := json.Marshal(given) // options are plain values
		s.browser.Store(key, string(text))
	}
}

// AskAgain reads the table without last time's answers.
type AskAgain struct{}

func (AskAgain) Apply(s *State, _ *action.Event) {
	s.readAfresh("", "")
	s.screen.Focus("import-source") // the button is about to go
}
