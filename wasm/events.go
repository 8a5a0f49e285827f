//go:build js && wasm

package main

import (
	"cmp"
	"strconv"
	"strings"
	"syscall/js"
	"unicode"
	"unicode/utf8"

	"speedshop/web/host"
)

// on listens for the life of the page.
func on(target js.Value, kind string, f func(event js.Value)) {
	// Capturing also catches the events that do not bubble, such as scroll.
	settings := options("capture", true)
	settings.Set("passive", false)
	target.Call("addEventListener", kind, callback(f), settings)
}

// listen delegates all events: a few listeners serve every element, now and later.
func (p *page) listen() {
	action := func(name string) func(js.Value) {
		return func(event js.Value) { p.send(host.Event{Action: name, Type: event.Get("type").String()}) }
	}
	for _, kind := range [...]string{"click", "input", "submit", "cancel", "focusin", "focusout", "scroll"} {
		on(p.root, kind, func(event js.Value) { p.relay(event, kind, "") })
	}
	on(p.root, "click", func(event js.Value) {
		// In a sandboxed frame this click is the last that is heard of a form.
		if event.Get("target").Call("closest", "form button:not([type=button])").Truthy() {
			event.Call("preventDefault")
			p.relay(event, "submit", "")
		}
	})
	on(p.root, "wheel", func(event js.Value) {
		if event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool() {
			p.relay(event, "wheel", "")
		}
	})
	on(p.document, "keydown", func(event js.Value) {
		if !composing(event) {
			p.relay(event, "keydown", "shortcut")
		}
	})
	on(p.document, "paste", func(event js.Value) { p.relay(event, "paste", "paste") })
	on(p.document, "pointerover", p.hover)
	on(p.root, "pointerdown", func(event js.Value) { p.onBackdrop = isOnBackdrop(event) })
	on(p.root, "pointerup", func(event js.Value) { p.onBackdrop = p.onBackdrop && isOnBackdrop(event) })
	on(p.root, "pointerdown", p.startDrag)
	on(p.document, "pointermove", p.continueDrag)
	on(p.document, "pointerup", p.endDrag)
	on(p.document, "pointercancel", p.endDrag)
	on(p.root, "pointermove", func(event js.Value) { p.relay(event, "point", "") })
	on(p.root, "change", func(event js.Value) {
		if input := event.Get("target"); p.openFile(input.Get("files")) {
			input.Set("value", "") // so that the same file can be chosen again
		}
	})
	on(p.document, "dragover", func(event js.Value) {
		if event.Get("dataTransfer").Get("types").Call("includes", "Files").Bool() {
			event.Call("preventDefault")
		}
	})
	on(p.document, "drop", func(event js.Value) {
		if p.openFile(event.Get("dataTransfer").Get("files")) {
			event.Call("preventDefault")
		}
	})
	on(window, "popstate", func(js.Value) { copyOwner() })
	on(window, "popstate", action("navigated"))
	on(window, "pagehide", action("leaving"))
	on(window, "beforeunload", func(event js.Value) {
		if p.send(host.Event{Action: "leaving", Type: "beforeunload"}) {
			event.Call("preventDefault")
			event.Set("returnValue", true) // which is how Chrome before 119 is asked
		}
	})
	on(window, "storage", func(event js.Value) {
		p.send(host.Event{Action: "storage-changed", Type: "storage", Argument: text(event.Get("key"))})
	})
	on(window, "pageshow", action("storage-changed")) // a page that was put aside for Back has heard of no change
	on(p.document, "visibilitychange", action("leaving"))
	on(window, "beforeprint", action("printing"))
	on(window, "afterprint", action("printing"))
	on(window, "speedshop-updated", action("updated"))
}

// closest returns the nearest element around an event's target that has an
// attribute, and the attribute's value.
func closest(event js.Value, attribute string) (element js.Value, value string) {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		element = target.Call("closest", "["+attribute+"]")
		if element.Truthy() {
			value = element.Call("getAttribute", attribute).String()
		}
	}
	return element, value
}

// relay sends the action that the nearest element asks for, or else the fallback.
func (p *page) relay(event js.Value, kind, fallback string) {
	target := event.Get("target")
	element, request := closest(event, "data-"+kind)
	// A selection dragged out of a dialog also ends in a click on its backdrop.
	if kind == "click" && p.onBackdrop && isOnBackdrop(event) {
		element, request = closest(event, "data-cancel")
	}
	switch {
	case request == "" && fallback == "", kind == "cancel" && !element.Equal(target):
		return
	case request == "":
		request = fallback
	case text(element.Get("ariaDisabled")) == "true":
		return
	}
	e := host.Event{Type: event.Get("type").String()}
	e.Action, e.Argument, _ = strings.Cut(request, " ")
	switch kind {
	case "input":
		e.Text = text(target.Get("value"))
		switch text(target.Get("type")) {
		case "checkbox":
			e.Text = strconv.FormatBool(target.Get("checked").Bool())
			fallthrough
		case "radio":
			defer p.restoreChecks()
		}
	case "scroll":
		e.Scroll = target.Get("scrollTop").Float()
	case "paste":
		e.Text, e.InField = event.Get("clipboardData").Call("getData", "text/plain").String(), target.Get("selectionStart").Type() == js.TypeNumber
		if e.Text == "" && p.openFile(event.Get("clipboardData").Get("files")) {
			return
		}
	case "keydown":
		readKey(event, &e)
	case "wheel":
		e.Command, e.Scroll = true, event.Get("deltaY").Float()
		fallthrough
	case "click", "point":
		if element.Truthy() && event.Get("clientX").Type() == js.TypeNumber {
			box := element.Call("getBoundingClientRect")
			e.X, e.Y = event.Get("clientX").Float()-box.Get("left").Float(), event.Get("clientY").Float()-box.Get("top").Float()
		}
	}
	if p.send(e) {
		event.Call("preventDefault")
	}
}

func (p *page) hover(event js.Value) {
	if _, request := closest(event, "data-point"); request != "" {
		p.relay(event, "point", "")
		return
	}
	_, job := closest(event, "data-hover")
	p.send(host.Event{Action: "hover", Argument: cmp.Or(job, "-1")})
}

// isOnBackdrop reports whether the pointer is beside an open dialog. The dialog
// is the target there, but also on its own padding and scroll bar.
func isOnBackdrop(event js.Value) bool {
	dialog := event.Get("target")
	if text(dialog.Get("tagName")) != "DIALOG" {
		return false
	}
	box, at := dialog.Call("getBoundingClientRect"), pointOf(event)
	return at.x < box.Get("left").Float() || at.x > box.Get("right").Float() || at.y < box.Get("top").Float() || at.y > box.Get("bottom").Float()
}

// restoreChecks takes back a tick that the page did not accept, for which no patch comes.
func (p *page) restoreChecks() {
	boxes := p.root.Call("querySelectorAll", `input[type="checkbox"], input[type="radio"]`)
	for i := range boxes.Length() {
		if box := boxes.Index(i); box.Call("closest", "[data-input]").Truthy() {
			box.Set("checked", box.Get("defaultChecked"))
		}
	}
}

// composing reports whether a key belongs to an input method. Safari sends the
// Enter that confirms a word after the composition has ended, and only its key
// code tells it from an ordinary Enter.
func composing(event js.Value) bool {
	const inputMethodKey = 229
	return event.Get("isComposing").Truthy() || event.Get("keyCode").Equal(js.ValueOf(inputMethodKey))
}

func readKey(event js.Value, e *host.Event) {
	e.Shift, e.Alt = event.Get("shiftKey").Truthy(), event.Get("altKey").Truthy()
	e.Command = event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy()
	e.Key = latinKey(text(event.Get("key")), text(event.Get("code")), e.Shift)
	target := event.Get("target")
	if start := target.Get("selectionStart"); start.Type() == js.TypeNumber {
		e.InField, e.AtStart = true, start.Int() == 0
		// The caret counts UTF-16 units, as JavaScript's length does.
		e.AtEnd = target.Get("selectionEnd").Int() == window.Call("Object", target.Get("value")).Length()
	} else if text(target.Get("tagName")) == "SELECT" { // a letter there picks an option
		e.InField, e.AtStart, e.AtEnd = true, true, true
	}
}

// latinKey replaces a letter of another script by the Latin one that a QWERTY
// keyboard has in the same place, as systems do for their own shortcuts. Latin
// layouts such as AZERTY and Dvorak keep their letters.
func latinKey(key, code string, shift bool) string {
	typed, size := utf8.DecodeRuneInString(key)
	letter, isLetterKey := strings.CutPrefix(code, "Key")
	switch {
	case !isLetterKey, size != len(key), !unicode.In(typed, unicode.Letter, unicode.Mark), unicode.Is(unicode.Latin, typed):
		return key
	case shift:
		return letter
	}
	return strings.ToLower(letter)
}
