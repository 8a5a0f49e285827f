package solver

import (
	"errors"
	"fmt"

	"speedshop/solver/internal/mitten"
	"speedshop/solver/internal/shop"
)

// ErrNotCounted is wrapped by the error for an instance whose orders [BestOrders]
// cannot count. That error goes on to say why.
var ErrNotCounted = errors.New("the best orders are not counted")

// Orders is all the orders of an instance's jobs that are as short as any, at some
// speeds. An order is a list of indices into Instance.Jobs. It starts with the
// pinned jobs, and leaves out those that use neither machine. Orders are ranked
// from 0, as words are in a dictionary.
type Orders struct{ counted *mitten.Orders }

// BestOrders finds all the shortest orders at the given speeds, in O(2ⁿ·n).
// Makespans that differ only by rounding count as equal.
//
// It covers up to 16 unpinned flow jobs, with any setups, waits, ready times and
// zeros. For more, and for other routes, NoWait, a middle machine or due times to keep, the error
// wraps [ErrNotCounted].
func BestOrders(in Instance, speedA, speedB float64) (*Orders, error) {
	at := shop.Speeds{A: speedA, B: speedB}
	p, err := in.prepareAt(at)
	switch {
	case err != nil:
		return nil, err
	case !in.AllFlow():
		return nil, fmt.Errorf("%w unless every job goes from A to B", ErrNotCounted)
	case in.NoWait:
		return nil, fmt.Errorf("%w with no waiting", ErrNotCounted)
	case in.keepsDueTimes():
		return nil, fmt.Errorf("%w while the due times are kept", ErrNotCounted)
	case in.NameMiddle != "":
		return nil, fmt.Errorf("%w with a middle machine", ErrNotCounted)
	}
	if _, err := p.schedule(at, in.emptySchedule); err != nil {
		return nil, err // its times do not fit a float64
	}
	p.useMitten()
	counted, ok := p.mitten.Orders(at)
	if !ok {
		return nil, fmt.Errorf("%w for more than %d jobs", ErrNotCounted, mitten.MostCounted)
	}
	return &Orders{counted}, nil
}

// Count returns how many orders there are, which is at least 1.
func (o *Orders) Count() int64 { return o.counted.Count() }

// At returns the order of a rank from 0 to Count−1, and nil for any other.
func (o *Orders) At(rank int64) []int { return o.counted.At(rank) }

// Rank returns the rank of an order, or false if it is not among the best. Jobs
// that use neither machine may stand anywhere in it, or nowhere.
func (o *Orders) Rank(order []int) (rank int64, ok bool) { return o.counted.Rank(order) }
