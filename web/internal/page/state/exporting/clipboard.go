package exporting

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"speedshop/solver/phrase"
	"speedshop/web/internal/page/action"
	"speedshop/web/internal/page/state/screen"
)

// chatLimit is the length of link that chats and mail are known to keep whole.
const chatLimit = 2000

// Clip is a text on its way to the clipboard.
type Clip struct {
	Text           string
	What, FileName string // both empty for the link
}

// Clip returns what was last copied, or could not be.
func (s *State) Clip() Clip { return s.clip }

// Advice says what whoever sends that link should know.
func (s *State) Advice() string {
	var advice []string
	if len(s.editing.Problems()) > 0 {
		advice = append(advice, "It holds the last valid value of each marked field.")
	}
	if s.browser.SingleFile && !strings.HasPrefix(s.clip.Text, "http") {
		advice = append(advice, "It points to this file on your computer. Others need their own speedshop.html, or any Speedshop site, and paste the link under Open.")
	}
	if len(s.clip.Text) > chatLimit {
		advice = append(advice, "It has "+phrase.Count(len(s.clip.Text), "character")+", and chats may cut it: the file is safer.")
	}
	return strings.Join(advice, " ")
}

// CopyText puts a text on the clipboard, and says what it is.
func (s *State) CopyText(what, fileName, text string) {
	if s.screen.Dialog() == screen.ExportDialog {
		s.screen.CloseDialog() // or it would lie over the notice
	}
	s.clip = Clip{text, what, fileName}
	s.browser.Copy(text)
}

type CopyLink struct{}

func (CopyLink) Apply(s *State, _ *action.Event) {
	s.CopyText("", "", s.browser.Address().Page+"#"+s.Fragment())
}

// CopyPlan copies the plan on display, for pasting into a spreadsheet.
type CopyPlan struct{}

func (CopyPlan) Apply(s *State, _ *action.Event) {
	if plan := s.charting.Plan(); plan != nil {
		s.CopyText("The plan", "plan.tsv", s.options(plan).Tabbed(plan.Instance, plan.Solution))
	}
}

// CopyFigure copies the markup that shows the work as a live figure on another page.
type CopyFigure struct{}

func (CopyFigure) Apply(s *State, _ *action.Event) {
	// The figure has one view, so of all that follows the work only its checksum and γ are kept.
	parts := strings.Split(s.Fragment(), "&")
	address := s.browser.Address().Page + "#" + parts[0]
	for _, part := range parts[1:] {
		if strings.HasPrefix(part, "crc=") || strings.HasPrefix(part, "gamma=") {
			address += "&" + part
		}
	}
	frame := g.El("iframe", g.Attr("src", address+"&embed=1"), g.Attr("title", cmp.Or(s.editing.Draft().Title, "Speedshop")),
		g.Attr("width", "800"), g.Attr("height", "500"), g.Attr("style", "max-width: 100%; border: 0"),
		g.Attr("sandbox", "allow-scripts allow-popups allow-popups-to-escape-sandbox"))
	s.CopyText("The figure’s HTML", "figure.html", g.Group{frame}.String())
}

// Copied says that the text is on the clipboard.
type Copied struct{}

func (Copied) Apply(s *State, _ *action.Event) {
	switch text := strings.TrimSpace("Link copied. " + s.Advice()); {
	case s.clip.What != "":
		s.screen.Tell(s.clip.What + " is copied as text.")
	case len(s.clip.Text) > chatLimit:
		s.screen.Suggest(text, screen.NewOffer("Save the file", Export{Kind: "instance.json"}))
	case s.browser.SingleFile: // no other page could load it
		s.screen.Tell(text)
	default:
		s.screen.Mention(text, screen.NewOffer("Copy as a figure for a web page", CopyFigure{}))
	}
}

// CopyFailed says that the browser kept the clipboard from the page. The text is then shown, to be
// copied by hand: a sandbox may block downloads too, and a page cannot tell that it has.
type CopyFailed struct{}

func (CopyFailed) Apply(s *State, _ *action.Event) {
	s.screen.ShowDialog(screen.LinkDialog)
	if s.clip.What == "" {
		s.screen.Focus("link-text")
	} else {
		s.screen.Focus("copy-text")
	}
}

// SaveClip downloads the text that could not be copied.
type SaveClip struct{}

func (SaveClip) Apply(s *State, _ *action.Event) {
	s.browser.Download(s.clip.FileName, []byte(s.clip.Text))
}
