package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// cache holds a component's markup. Rendering is most of what a keystroke costs
// in Go, and most of the page does not change with one.
type cache[Key comparable] struct {
	key    Key
	markup string
}

// render calls the component only if the key, which must hold all that it reads, has changed.
func (c *cache[Key]) render(key Key, component func() g.Node) g.Node {
	if c.markup == "" || key != c.key {
		c.key, c.markup = key, g.Group{component()}.String()
	}
	return g.Raw(c.markup)
}

var lastSections = map[string]string{}

// lazySection is a section that, while it is scrolled out of sight, waits for a
// pause in typing or dragging before it follows.
func lazySection(id string, mayLag func(section string) bool, content func() g.Node) g.Node {
	if !mayLag(id) {
		lastSections[id] = g.Group{content()}.String()
	}
	return h.Section(h.ID(id), g.Attr("data-watch"), g.Raw(lastSections[id]))
}
