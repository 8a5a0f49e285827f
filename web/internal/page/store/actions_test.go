package store_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"speedshop/web/host"
	browser "speedshop/web/internal/page/fakebrowser"
	"speedshop/web/internal/page/store"
)

// The compiler checks that an action has a handler, but not that its part lists it.
func TestEveryActionIsRouted(t *testing.T) {
	files, _ := filepath.Glob("../state/*/*.go")
	handler, capital := regexp.MustCompile(`(?m)^func \((?:\w+ )?(\w+)\) Apply\(.*action\.Event`), regexp.MustCompile(`\B[A-Z]`)
	found := 0
	for _, file := range append(files, "store.go") {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range handler.FindAllStringSubmatch(string(source), -1) {
			found++
			name := strings.ToLower(capital.ReplaceAllString(match[1], "-$0"))
			// No action takes so many arguments, so none is run.
			_, err := store.New(browser.New(browser.NewStorage(), host.Address{}).Browser()).Dispatch(host.Event{Action: name, Argument: "0 0 0 0 0"})
			if err == nil || strings.Contains(err.Error(), "no action") {
				t.Errorf("%s of %s: %v", match[1], file, err)
			}
		}
	}
	if found < 50 {
		t.Fatalf("only %d handlers were found", found)
	}
}

func TestABadActionChangesNothingAndIsReported(t *testing.T) {
	for _, e := range []host.Event{{Action: "delete-jbo", Argument: "1"}, {Action: "delete-job", Argument: "first"}, {Action: "type", Argument: "c7", Text: "1"}} {
		p := newPage(t)
		if _, err := p.Dispatch(e); err == nil || p.Editing.CanUndo() || !p.Screen.Notice().Problem {
			t.Errorf("%+v: %v, with the notice %+v", e, err, p.Screen.Notice())
		}
	}
}
