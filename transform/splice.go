package transform

import (
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/vis"
)

// A transform that takes a node apart must hand on what was said of it.

// absorb is underlay that also keeps what both sides have to say.
func absorb[D any](v Tree[D], settings []vis.Setting) Tree[D] {
	if len(settings) == 0 {
		return v
	}
	for _, s := range settings {
		switch s := s.(type) {
		case setting.Warnings:
			own, _ := vis.Get[setting.Warnings](v)
			v = vis.With(v, lo.Union(own, s))
		case setting.Notes:
			own, _ := vis.Get[setting.Notes](v)
			v = vis.With(v, lo.Union(own, s))
		case setting.Axes:
			own, _ := vis.Get[setting.Axes](v)
			v = vis.With(v, setting.Axes{own[0].Or(s[0]), own[1].Or(s[1])})
		}
	}
	return underlay(v, settings)
}

// ofPicture splits the settings of v into those that hold for the whole picture,
// wherever in the tree they stand, and the rest.
func ofPicture[D any](v Tree[D]) (picture, rest []vis.Setting) {
	for _, s := range v.Settings() {
		switch s.(type) {
		case setting.Size, setting.Density, setting.Theme, setting.NoLegend, setting.LegendTitle,
			setting.ColorKey, setting.SizeKey, setting.Warnings:
			picture = append(picture, s)
		default:
			rest = append(rest, s)
		}
	}
	return picture, rest
}

// sink moves what a composition says of the picture to its first part, where it
// cannot be taken for something said of the composition later.
func sink[D any](v Tree[D]) Tree[D] {
	picture, rest := ofPicture(v)
	if len(picture) == 0 {
		return v
	}
	return mapParts(vis.With(vis.Without[vis.Setting](v), rest...), func(i int, part Tree[D]) Tree[D] {
		if i > 0 {
			return part
		}
		return absorb(part, picture)
	})
}

// ofPictureIn returns the settings of the picture from anywhere in v.
func ofPictureIn[D any](v Tree[D]) (found []vis.Setting) {
	vis.Walk(v, func(n Tree[D]) bool {
		picture, _ := ofPicture(n)
		found = append(found, picture...)
		return true
	})
	// Of two settings of one type, With keeps the last, and a picture the first.
	slices.Reverse(found)
	return found
}
