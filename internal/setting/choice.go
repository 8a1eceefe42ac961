package setting

import "image/color"

// OwnScales keeps a panel, and the panels in it, out of a Shared around it.
type OwnScales struct{}

func (OwnScales) panelWide() {}

// OutlineKey says in the legend what each colour of Outlines stands for. It is
// a setting of the whole picture.
type OutlineKey struct {
	Names  []string
	Colors []color.NRGBA
}
