// Package action ties what the user does to the code that handles it.
//
// An action is a small struct, such as editing.DeleteJob{Row: 3}, whose Apply
// method is its handler. The DOM holds only text, so a component writes an action
// into an attribute with [Encode], as "delete-job 3", and a [Router] turns that
// text back into the struct. No other code knows this spelling.
package action

import (
	"encoding"
	"fmt"
	"math"
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"speedshop/web/host"
)

// For is an action that one part of the page's state handles.
//
// Its fields are its arguments. A field named Value is the exception: it receives
// the value of the control that sent the action.
type For[Part any] interface {
	Apply(part Part, e *Event)
}

// Event is what the browser reported, and what the handler made of it.
type Event struct {
	host.Event
	Outcome Outcome
}

// Outcome says what became of an event.
type Outcome uint8

const (
	Ignored Outcome = iota // nothing needs drawing
	Noted                  // the browser should also respond in its own way
	Claimed                // the browser should not
)

// Ignore says that the event changed nothing on the page.
func (e *Event) Ignore() { e.Outcome = Ignored }

// Claim keeps the browser from responding to the event in its own way.
func (e *Event) Claim() { e.Outcome = Claimed }

// After sends an action without arguments once a delay has passed, in place of
// any of its kind that is still waiting.
func After[Part any](browser host.Browser, milliseconds int, a For[Part]) {
	browser.SetTimer(Encode(a), milliseconds)
}

// Worker is a background thread whose replies arrive as one kind of action.
type Worker struct {
	browser host.Browser
	name    string
}

// NewWorker returns the worker that replies with an action. It starts with its first message.
func NewWorker[Part any](browser host.Browser, reply For[Part]) Worker {
	return Worker{browser, Encode(reply)}
}

// Post sends the worker a message.
func (w Worker) Post(message []byte) { w.browser.Post(w.name, message) }

// Stop ends the worker, and with it any reply.
func (w Worker) Stop() { w.browser.Stop(w.name) }

// Progress returns the fraction of its task that a worker has done, if the event
// is such a report and not yet the reply.
func (e *Event) Progress() (fraction float64, ok bool) { return e.X, e.Type == "progress" }

// Router finds the handler of an event, by the name of its action.
type Router map[string]func(*Event) error

// Route sends each kind of action in a list to a part of the state, and returns the part.
func Route[Part any](r Router, part Part, actions []For[Part]) Part {
	for _, sample := range actions {
		kind := reflect.TypeOf(sample)
		name := nameOf(kind)
		if r[name] != nil {
			panic("two actions are called " + name)
		}
		r[name] = func(e *Event) error {
			decoded := reflect.New(kind).Elem()
			if err := decode(decoded, e.Argument, e.Text); err != nil {
				return err
			}
			decoded.Interface().(For[Part]).Apply(part, e)
			return nil
		}
	}
	return part
}

// Dispatch runs an event's action. An unknown action or a bad argument is an
// error, and runs nothing.
func (r Router) Dispatch(from host.Event) (Outcome, error) {
	handle, known := r[from.Action]
	if !known {
		return Ignored, fmt.Errorf("there is no action %.40q", from.Action)
	}
	e := Event{from, Noted}
	if err := handle(&e); err != nil {
		return Ignored, fmt.Errorf("the action %q was refused: %w", from.Action, err)
	}
	return e.Outcome, nil
}

// valueField is the name of the field that a control's value is read into.
const valueField = "Value"

// Encode writes an action as its type's name in lower case with hyphens, followed
// by its arguments.
func Encode[Part any](a For[Part]) string {
	action := reflect.ValueOf(a)
	text := nameOf(action.Type())
	for i := range action.NumField() {
		if action.Type().Field(i).Name != valueField {
			text += " " + url.PathEscape(format(action.Field(i)))
		}
	}
	return text
}

func nameOf(action reflect.Type) string {
	var name strings.Builder
	for i, letter := range action.Name() {
		if i > 0 && unicode.IsUpper(letter) {
			name.WriteByte('-')
		}
		name.WriteRune(unicode.ToLower(letter))
	}
	return name.String()
}

func format(argument reflect.Value) string {
	if custom, ok := reflect.TypeAssert[encoding.TextMarshaler](argument); ok {
		text, _ := custom.MarshalText() // the page's own values always have a text
		return string(text)
	}
	switch {
	case argument.CanInt():
		return strconv.FormatInt(argument.Int(), 10)
	case argument.CanUint():
		return strconv.FormatUint(argument.Uint(), 10)
	case argument.CanFloat():
		return strconv.FormatFloat(argument.Float(), 'g', -1, 64)
	case argument.Kind() == reflect.Bool:
		return strconv.FormatBool(argument.Bool())
	}
	return argument.String()
}

// decode fills an action's fields from its arguments and its control's value.
func decode(action reflect.Value, arguments, value string) error {
	for i := range action.NumField() {
		name, text := action.Type().Field(i).Name, value
		var err error
		if name != valueField {
			text, arguments, _ = strings.Cut(arguments, " ")
			text, err = url.PathUnescape(text)
		}
		if err != nil || !parse(action.Field(i), text) {
			return fmt.Errorf("its %s cannot be %.40q", name, text)
		}
	}
	if arguments != "" {
		return fmt.Errorf("%.40q is an argument too many", arguments)
	}
	return nil
}

// Enumeration is an argument that can have only certain values.
type Enumeration interface{ Valid() bool }

// parse reads a text into a field, and reports whether it is a value that the field can have.
func parse(field reflect.Value, text string) bool {
	if custom, ok := reflect.TypeAssert[encoding.TextUnmarshaler](field.Addr()); ok {
		return custom.UnmarshalText([]byte(text)) == nil
	}
	var err error
	switch {
	case field.CanInt():
		var n int64
		n, err = strconv.ParseInt(text, 10, field.Type().Bits())
		field.SetInt(n)
	case field.CanUint():
		var n uint64
		n, err = strconv.ParseUint(text, 10, field.Type().Bits())
		field.SetUint(n)
	case field.CanFloat():
		x, err := strconv.ParseFloat(text, 64)
		field.SetFloat(x)
		return err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
	case field.Kind() == reflect.Bool:
		var on bool
		on, err = strconv.ParseBool(text)
		field.SetBool(on)
	default:
		field.SetString(text)
	}
	choice, limited := reflect.TypeAssert[Enumeration](field)
	return err == nil && (!limited || choice.Valid())
}
