package solver

import (
	"fmt"
	"math"
	"slices"

	"speedshop/solver/internal/givenorder"
	"speedshop/solver/internal/mitten"
	"speedshop/solver/internal/mixed"
	"speedshop/solver/internal/nowait"
	"speedshop/solver/internal/shop"
	"speedshop/solver/internal/speeds"
)

// problem is a valid instance that has some work, made ready for its kind of shop.
type problem struct {
	in    Instance
	terms speeds.Terms
	// Mitten's rule serves fixed times, due times to keep, and pins that hold back a free
	// order. Any other instance has routes and a shop instead.
	mitten *mitten.Shop
	routes shop.Routes
	shop   shop.Shop

	progress func(done float64) // may be nil
}

// prepare returns an error unless the instance is valid, has some work, and has rules
// that allow its routes.
func (in Instance) prepare() (*problem, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	var counts [Reverse + 1]int
	// Each pass over a million jobs counts, so this one looks at all that decides the shop.
	fixed, pinned := in.ReadyA != 0 || in.ReadyB != 0, false
	for i := range in.Jobs {
		job := &in.Jobs[i]
		counts[job.Route]++
		fixed, pinned = fixed || job.hasFixedTimes(), pinned || job.Pinned
	}
	var groups [Reverse + 1][]shop.Job
	for route, count := range counts {
		groups[route] = make([]shop.Job, 0, count)
	}
	for i := range in.Jobs {
		job := &in.Jobs[i]
		groups[job.Route] = append(groups[job.Route], shop.Job{A: job.A, B: job.B, Index: int32(i)})
	}
	routes := shop.Routes{Flow: shop.NewGroup(groups[Flow]), Open: shop.NewGroup(groups[Open]), Reverse: shop.NewGroup(groups[Reverse])}
	load := routes.Load()
	p := &problem{in: in, terms: in.terms(load.A.Value(), load.B.Value())}
	if p.terms.WorkA == 0 && p.terms.WorkB == 0 && !slices.ContainsFunc(in.Jobs, hasSetup) {
		return nil, ErrNoWork
	}
	if counts[Flow] < len(in.Jobs) && (in.NoWait || in.KeepOrder) {
		return nil, in.routeAgainstRules()
	}
	if fixed || pinned || in.NameMiddle != "" || in.OnTime {
		if err := in.checkFixedTimes(counts[Flow] == len(in.Jobs)); err != nil {
			return nil, err
		}
	}
	if fixed || pinned && !in.KeepOrder || in.keepsDueTimes() {
		p.useMitten()
	} else {
		p.routes, p.shop = routes, in.shop(routes)
	}
	return p, nil
}

// prepareAt is prepare for speeds that the caller chose, which it checks.
func (in Instance) prepareAt(at shop.Speeds) (*problem, error) {
	p, err := in.prepare()
	if err != nil {
		return nil, err
	}
	for machine, m := range [...]struct{ speed, work float64 }{{at.A, p.terms.WorkA}, {at.B, p.terms.WorkB}} {
		if !(m.speed > 0 && m.speed <= math.MaxFloat64 || m.speed == 0 && m.work == 0) {
			return nil, fmt.Errorf("the speed of %v must be a positive number, not %g", Machine(machine), m.speed)
		}
	}
	return p, nil
}

// withoutEnvelope prepares an instance whose envelope is empty, which is an error
// unless it has fixed times or due times to keep.
func (in Instance) withoutEnvelope() (*problem, error) {
	if !in.HasFixedTimes() && !in.keepsDueTimes() {
		return nil, ErrNoWork
	}
	return in.prepare()
}

// useMitten sets up Mitten's rule, if that is not yet done. All jobs must be flow jobs that may wait.
func (p *problem) useMitten() {
	if p.mitten != nil {
		return
	}
	in := &p.in
	jobs := make([]mitten.Job, 0, len(in.Jobs))
	add := func(i int) {
		job := &in.Jobs[i]
		jobs = append(jobs, mitten.Job{A: job.A, B: job.B, SetupA: job.SetupA, SetupB: job.SetupB, Wait: job.Wait, Index: int32(i)})
	}
	for i := range in.Jobs {
		p.terms.SetupA, p.terms.SetupB = p.terms.SetupA+in.Jobs[i].SetupA, p.terms.SetupB+in.Jobs[i].SetupB
		if in.Jobs[i].Pinned || in.KeepOrder {
			add(i)
		}
	}
	pinned := len(jobs)
	for i := range in.Jobs {
		if !in.Jobs[i].Pinned && !in.KeepOrder {
			add(i)
		}
	}
	p.mitten = mitten.New(jobs, pinned, in.ReadyA, in.ReadyB, in.NameMiddle != "")
}

func hasSetup(job Job) bool { return job.SetupA != 0 || job.SetupB != 0 }

// shop returns the kind of shop that the instance's rules describe.
func (in Instance) shop(routes shop.Routes) shop.Shop {
	switch {
	case in.NoWait && in.KeepOrder:
		return nowait.Listed(routes.Flow)
	case in.NoWait:
		return nowait.New(routes.Flow)
	case in.KeepOrder:
		return givenorder.Shop(routes.Flow)
	}
	return mixed.Shop(routes)
}
