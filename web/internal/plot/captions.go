package plot

import (
	"cmp"
	"slices"
	"sort"

	g "maragu.dev/gomponents"

	"speedshop/solver"
	"speedshop/web/internal/words"
)

// fewCaptions is how many captions are all placed, however narrow their pieces.
const fewCaptions = 14

// stretch is neighbouring pieces that share a caption.
type stretch struct {
	pieces      solver.Envelope
	width       float64
	withFormula bool
}

// captions names the pieces by their bounds and, where there is room, their formulas.
func (p *envelopePanel) captions(pieces []solver.Piece) (nodes g.Group) {
	names := p.jobNames(pieces)
	stretches := p.stretches(pieces, names)
	// A wide stretch has more places for its caption, so it chooses last.
	sort.SliceStable(stretches, func(i, j int) bool { return int(stretches[i].width+0.01) < int(stretches[j].width+0.01) })
	few := len(stretches) <= fewCaptions
	for _, s := range stretches {
		first := s.pieces[0]
		subject, suffix := p.boundName(first.Bound, names)
		style := p.hue(first.Bound)
		var label g.Node
		if s.withFormula {
			label = p.labelNear(style, p.fullCaption(first, names), p.anchors(s))
		}
		for _, name := range [...]string{subject + suffix, subject} { // its colour and the legend say the rest
			if label == nil && name != "" && (few || textWidth(name) < s.width+8) {
				label = p.labelNear(style, name, p.anchors(s))
				if label == nil && few {
					label = p.labelAway(style, name, p.anchors(s))
				}
			}
		}
		nodes = append(nodes, label)
	}
	return nodes
}

func (p *envelopePanel) fullCaption(piece solver.Piece, names map[int]string) string {
	formula := words.Line(piece.Slope, piece.Intercept)
	if subject, suffix := p.boundName(piece.Bound, names); subject != "" {
		return subject + suffix + ": " + formula
	}
	return formula
}

// stretches joins the neighbours that have one bound and no room for their formulas.
func (p *envelopePanel) stretches(pieces []solver.Piece, names map[int]string) (all []stretch) {
	for i, piece := range pieces {
		width := p.x.pixel(piece.To) - p.x.pixel(piece.From)
		roomy := !p.sampled && width > 20 && textWidth(p.fullCaption(piece, names))+6 < width
		if last := len(all) - 1; i > 0 && !roomy && !all[last].withFormula && pieces[i-1].Bound == piece.Bound && pieces[i-1].To == piece.From {
			all[last].pieces, all[last].width = pieces[i-len(all[last].pieces):i+1], all[last].width+width
		} else {
			all = append(all, stretch{pieces[i : i+1], width, roomy})
		}
	}
	return all
}

// anchors returns the middle of a stretch, and then points towards its ends.
func (p *envelopePanel) anchors(s stretch) (anchors []point) {
	for _, along := range [...]float64{0.5, 0.35, 0.65, 0.2, 0.8} {
		ratio := p.x.value(p.x.pixel(s.pieces[0].From) + along*s.width)
		x, y := p.point(s.pieces[s.pieces.Find(ratio)], ratio)
		anchors = append(anchors, point{x, y})
	}
	return anchors
}

// jobNames returns short names for the jobs of some pieces.
func (p *envelopePanel) jobNames(pieces []solver.Piece) map[int]string {
	names := map[int]string{}
	var all []string
	for _, piece := range pieces {
		if job := piece.Bound.Job; job >= 0 && names[job] == "" {
			names[job] = words.Printable(p.in.JobName(job))
			all = append(all, names[job])
		}
	}
	room := min((p.x.end-p.x.start)/3.5, 150)
	if !slices.ContainsFunc(all, func(name string) bool { return textWidth(name) > room }) {
		return names
	}
	short := newAbbreviator(append(allNames(p.in), all...))
	for job, name := range names {
		if textWidth(name) > room {
			names[job] = cmp.Or(short.fit(name, room), shortenTo(name, room))
		}
	}
	return names
}

// boundName returns a bound's machine or job, and what a caption adds to that. It is
// empty for no waiting: all those pieces have the one name, which the legend gives.
func (p *envelopePanel) boundName(b solver.Bound, jobs map[int]string) (subject, suffix string) {
	switch b.Kind {
	case solver.LoadA, solver.ReadyA:
		return shortenTo(words.Machine(p.in, solver.MachineA), 90), "’s load"
	case solver.LoadB, solver.ReadyB:
		return shortenTo(words.Machine(p.in, solver.MachineB), 90), "’s load"
	case solver.ReverseJob:
		return jobs[b.Job], " (reverse)"
	case solver.EitherWay:
		return jobs[b.Job], " either way"
	}
	return jobs[b.Job], ""
}

// keys returns the legend of the bounds that make some piece.
func (p *envelopePanel) keys(e solver.Envelope) (keys keyList) {
	var seen [boundKinds]bool
	for i := range e {
		kind := e[i].Bound.Kind
		if seen[kind] {
			continue
		}
		seen[kind] = true
		label := [boundKinds]string{solver.OpenJob: "One open job", solver.FlowJob: "Critical flow job", solver.ReverseJob: "Critical reverse job",
			solver.EitherWay: "Open job, either way", solver.GivenOrder: "Critical job in the table’s order", solver.MittenJob: "Critical job",
			solver.PinnedJob: "Critical job in a fixed place", solver.ReleasedJob: "Job under way", solver.MiddleQueue: "Queue in the middle", solver.SearchedOrder: "Queue in the middle"}[kind]
		if kind == solver.NoWaitOrder {
			label = words.Capital(words.Bound(p.in, e[i].Bound))
		} else if label == "" {
			label = words.Bound(p.in, e[i].Bound)
		}
		keys = append(keys, lineKey("piece "+hueClass(kind), label))
	}
	return keys
}
