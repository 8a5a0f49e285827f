package view

import (
	g "maragu.dev/gomponents"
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
