package engine

import (
	"maps"
	"reflect"
	"slices"
	"unsafe"

	"speedshop/solver"
)

// wire carries values between the page and its workers, which run the same
// build. Each method writes its value or, on a reading wire, reads into it, so
// one method describes both directions.
type wire struct {
	data    []byte
	reading bool
}

// encode writes the exported fields of a value, but for interfaces, of which each side has its own.
func encode[V any](v V) []byte {
	var w wire
	w.value(reflect.ValueOf(&v).Elem())
	return w.data
}

// decode reads what encode has written.
func decode[V any](data []byte) (v V) {
	w := wire{data, true}
	w.value(reflect.ValueOf(&v).Elem())
	return v
}

func (w *wire) value(v reflect.Value) {
	// Reflection on each of 200,000 jobs would block the page.
	switch known := v.Addr().Interface().(type) {
	case *[]solver.Job:
		w.jobs(known)
		return
	case *[]solver.Details:
		w.details(known)
		return
	case *map[string][]string:
		w.hoursOn(known)
		return
	}
	switch kind := v.Kind(); {
	case pointerFree(v.Type()):
		w.memory(v.Addr().UnsafePointer(), int(v.Type().Size()))
	case kind == reflect.String:
		w.text((*string)(v.Addr().UnsafePointer()))
	case kind == reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanSet() && field.Kind() != reflect.Interface {
				w.value(field)
			}
		}
	case kind == reflect.Pointer:
		present := !v.IsNil()
		w.memory(unsafe.Pointer(&present), 1)
		if present && w.reading {
			v.Set(reflect.New(v.Type().Elem()))
		}
		if present {
			w.value(v.Elem())
		}
	default:
		w.list(v)
	}
}

// list carries a slice or an array.
func (w *wire) list(v reflect.Value) {
	length, element := w.length(v.Len()), v.Type().Elem()
	if length > v.Len() {
		v.Grow(length)
		v.SetLen(length)
	}
	if pointerFree(element) {
		w.memory(v.UnsafePointer(), length*int(element.Size()))
		return
	}
	for i := range length {
		w.value(v.Index(i))
	}
}

// pointerFree reports whether a type's values can travel as their bytes in memory.
func pointerFree(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return pointerFree(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if !pointerFree(t.Field(i).Type) {
				return false
			}
		}
		return true
	}
	return t.Kind() <= reflect.Float64 // a truth value or a number
}

func (w *wire) memory(start unsafe.Pointer, size int) {
	if bytes := unsafe.Slice((*byte)(start), size); w.reading {
		copy(bytes, w.take(size))
	} else {
		w.data = append(w.data, bytes...)
	}
}

// take returns the next bytes of a reading wire, without copying them.
func (w *wire) take(size int) (taken []byte) {
	taken, w.data = w.data[:size], w.data[size:]
	return taken
}

// length returns the length that it has written or read.
func (w *wire) length(n int) int {
	w.memory(unsafe.Pointer(&n), int(unsafe.Sizeof(n)))
	return n
}

func (w *wire) text(s *string) {
	if length := w.length(len(*s)); w.reading {
		*s = string(w.take(length))
	} else {
		w.data = append(w.data, *s...)
	}
}

func (w *wire) texts(all *[]string) {
	if length := w.length(len(*all)); length > len(*all) {
		*all = make([]string, length)
	}
	for i := range *all {
		w.text(&(*all)[i])
	}
}

func (w *wire) details(all *[]solver.Details) {
	if length := w.length(len(*all)); length > len(*all) {
		*all = make([]solver.Details, length)
	}
	for i := range *all {
		w.text(&(*all)[i].Due)
		w.texts(&(*all)[i].Cells)
	}
}

func (w *wire) hoursOn(byDay *map[string][]string) {
	days := slices.Sorted(maps.Keys(*byDay))
	w.texts(&days)
	if w.reading && len(days) > 0 {
		*byDay = map[string][]string{}
	}
	for _, day := range days {
		hours := (*byDay)[day]
		w.texts(&hours)
		if w.reading {
			(*byDay)[day] = hours
		}
	}
}

// packedJob is a job without its name, which follows separately.
type packedJob struct {
	a, b       float64
	route      solver.Route
	nameLength int32
}

// rareFields is what few tables have, so it travels only for the jobs that have any.
type rareFields struct {
	row                  int32
	pinned, firm         bool
	setupA, setupB, wait float64
}

// jobs carries the rare fields, all the names in one run, and then the packed jobs. It makes
// no copies on the way: for 200,000 jobs, fresh memory is what blocks the page.
func (w *wire) jobs(all *[]solver.Job) {
	var namesLength int
	var rare []rareFields
	for i := range *all {
		job := &(*all)[i]
		namesLength += len(job.Name)
		hasFixedTimes := job.SetupA != 0 || job.SetupB != 0 || job.Wait != 0
		if job.Pinned || job.Firm || hasFixedTimes {
			rare = append(rare, rareFields{int32(i), job.Pinned, job.Firm, job.SetupA, job.SetupB, job.Wait})
		}
	}
	w.list(reflect.ValueOf(&rare).Elem())
	count, namesLength := w.length(len(*all)), w.length(namesLength)
	if count == 0 {
		return
	}
	var packed packedJob
	memory := unsafe.Slice((*byte)(unsafe.Pointer(&packed)), unsafe.Sizeof(packed))
	if w.reading {
		jobs, names := make([]solver.Job, count), string(w.take(namesLength))
		data := w.take(count * len(memory))
		for i := range jobs {
			copy(memory, data[i*len(memory):])
			jobs[i], names = solver.Job{Name: names[:packed.nameLength], A: packed.a, B: packed.b, Route: packed.route}, names[packed.nameLength:]
		}
		for _, fields := range rare {
			job := &jobs[fields.row]
			job.Pinned, job.Firm, job.SetupA, job.SetupB, job.Wait = fields.pinned, fields.firm, fields.setupA, fields.setupB, fields.wait
		}
		*all = jobs
		return
	}
	const otherFields = 1 << 12
	data := slices.Grow(w.data, namesLength+count*len(memory)+otherFields)
	for i := range *all {
		data = append(data, (*all)[i].Name...)
	}
	for i := range *all {
		job := &(*all)[i]
		packed = packedJob{job.A, job.B, job.Route, int32(len(job.Name))}
		data = append(data, memory...)
	}
	w.data = data
}
