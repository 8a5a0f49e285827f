package format

import (
	"bytes"
	"io"
	"math"
	"runtime"
	"strconv"
	"sync"
)

// output gathers the text of a file and hands it on in pieces, so that a file
// of millions of rows is never whole in memory.
type output struct {
	to   io.Writer
	data []byte // not handed on yet
	err  error  // the first that writing returned

	// An operation mostly starts when the last one ended, and finding a
	// number's shortest digits is most of the cost of writing it.
	lastNumber float64
	lastDigits []byte
}

// pieceRows is how many rows are handed on at once.
const pieceRows = 512

// rows writes rows from 0 up to count, and stops early after an error. Pieces of a
// long table are put together side by side, each by a function from newWriter, and
// handed on in turn.
func (o *output) rows(count int, newWriter func(piece *output) (writeRows func(first, end int))) {
	if count <= pieceRows {
		newWriter(o)(0, count)
		return
	}
	const mostWriters = 4 // more would wait for the disk
	turns := make([]chan struct{}, min(runtime.GOMAXPROCS(0), mostWriters))
	for i := range turns {
		turns[i] = make(chan struct{}, 1)
	}
	o.flush()
	turns[0] <- struct{}{}
	var running sync.WaitGroup
	for i, turn := range turns {
		running.Go(func() {
			piece := &output{to: o.to}
			writeRows := newWriter(piece)
			for first := i * pieceRows; first < count && piece.err == nil; first += len(turns) * pieceRows {
				writeRows(first, min(first+pieceRows, count))
				<-turn // only the writer whose turn it is touches o
				piece.err = o.err
				o.err = piece.flush()
				turns[(i+1)%len(turns)] <- struct{}{}
			}
		})
	}
	running.Wait()
}

func (o *output) flush() error {
	if o.err == nil {
		_, o.err = o.to.Write(o.data)
	}
	o.data = o.data[:0]
	return o.err
}

// appendNumber writes the shortest text that reads back as x. It has an exponent
// only if the size of x is below 1e-6, or is at least large.
func (o *output) appendNumber(x, large float64) {
	size := math.Abs(x)
	switch {
	case size >= 1 && size < 1e15 && x == math.Trunc(x):
		o.data = strconv.AppendInt(o.data, int64(x), 10)
		return
	case x == o.lastNumber && x != 0:
	case x == 0 || size >= 1e-6 && size < large:
		o.lastDigits = strconv.AppendFloat(o.lastDigits[:0], x, 'f', -1, 64)
	default:
		o.lastDigits = strconv.AppendFloat(o.lastDigits[:0], x, 'e', -1, 64)
	}
	o.lastNumber, o.data = x, append(o.data, o.lastDigits...)
}

// inMemory returns what write writes.
func inMemory(write func(io.Writer) error) []byte {
	var file bytes.Buffer
	write(&file) // a bytes.Buffer never fails
	return file.Bytes()
}
