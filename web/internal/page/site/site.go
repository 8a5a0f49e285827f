// Package site builds the static site and the one-file edition from a checkout.
package site

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"speedshop/web/internal/page/prerender"
	"speedshop/web/internal/plot"
)

// Sources is what a site is made from.
type Sources struct {
	Page, Style, Boot, ServiceWorker, Manifest string
	GoRuntime                                  string // wasm_exec.js
	Opening                                    string // the prerendered page, as JSON
	Licences                                   string
	Program                                    []byte
}

const (
	// noBuffers keeps each append and make from trying a buffer on the stack first.
	noBuffers = "-d=variablemakethreshold=0"
	// inlined leaves out the checks for nil, which WebAssembly must spell out.
	inlined = noBuffers + " -d=disablenil"
	small   = inlined + " -l"
	checked = noBuffers + " -l"
)

// compilerFlags keep the program within its budget. The last pattern that matches a package counts.
var compilerFlags = []string{
	"-gcflags=all=" + small,

	// The solver, its arithmetic and the garbage collector take two to three times as long without inlining.
	"-gcflags=speedshop/solver=" + inlined,
	"-gcflags=speedshop/solver/internal/...=" + inlined,
	"-gcflags=math=" + inlined,
	"-gcflags=math/bits=" + inlined,
	"-gcflags=cmp=" + inlined,
	"-gcflags=runtime=" + inlined + " -B", // it indexes only its own tables, so their bounds go unchecked

	// What reads, holds or stores a user's data must stop at a nil pointer, not go on with zeros.
	"-gcflags=speedshop/solver/format/...=" + checked,
	"-gcflags=speedshop/solver/internal/cell=" + checked,
	"-gcflags=speedshop/solver/internal/typed=" + checked,
	"-gcflags=speedshop/web/internal/page/draft=" + checked,
	"-gcflags=speedshop/web/internal/page/state/saving=" + checked,
}

var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// runGo runs the go command in the checkout at root, and returns what it prints.
func runGo(root string, environment []string, arguments ...string) (string, error) {
	var complaints strings.Builder
	command := exec.Command("go", arguments...)
	command.Dir, command.Env, command.Stderr = root, append(os.Environ(), environment...), &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", arguments[0], err, &complaints)
	}
	return string(output), nil
}

// Compile compiles a package of the checkout at root to WebAssembly.
func Compile(root, pkg string) ([]byte, error) {
	folder, err := os.MkdirTemp("", "speedshop")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	file := filepath.Join(folder, "program.wasm")
	build := slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", file}, compilerFlags, []string{pkg})
	if _, err := runGo(root, forWasm, build...); err != nil {
		return nil, err
	}
	return os.ReadFile(file)
}

// Load reads the sources from the checkout at root, and compiles the program.
func Load(root string) (s Sources, err error) {
	goRoot, err := runGo(root, nil, "env", "GOROOT")
	if err != nil {
		return s, err
	}
	goRoot = strings.TrimSpace(goRoot)
	read := func(path ...string) string {
		content, readError := os.ReadFile(filepath.Join(path...))
		if readError != nil {
			err = readError
		}
		return string(content)
	}
	asset := func(names ...string) (joined string) {
		for _, name := range names {
			joined += read(root, "web", "assets", name)
		}
		return joined
	}
	s = Sources{
		Page:          read(root, "index.html"),
		Style:         asset("base.css", "page.css", "editor.css", "dialogs.css") + plot.Style() + asset("media.css", "lesson.css", "present.css", "embedded.css", "boot.css"),
		Boot:          asset("record.js", "patch.js", "worker.js", "offline.js", "singlefile.js", "opening.js", "boot.js"),
		ServiceWorker: asset("sw.js"), Manifest: asset("manifest.webmanifest"),
		GoRuntime: read(goRoot, "lib", "wasm", "wasm_exec.js"),
	}
	if err == nil {
		s.Opening, err = opening()
	}
	if err == nil {
		s.Licences, err = licences(root, goRoot)
	}
	if err == nil {
		s.Program, err = Compile(root, "./wasm")
	}
	return s, err
}

func opening() (string, error) {
	page, err := prerender.Render()
	if err != nil {
		return "", err
	}
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	// The markup has no script and no comment, which alone could end the element that holds it.
	encoder.SetEscapeHTML(false)
	err = encoder.Encode(page)
	return text.String(), err
}
