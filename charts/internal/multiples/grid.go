package multiples

import (
	"reflect"
	"slices"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

var usual = setting.Size{Width: 800, Height: 500}

// leastCell returns the room for a small chart under two lines of caption. A
// picture that has no size of its own grows to give each variant as much.
func (s *Set) leastCell() setting.Size {
	const narrowest, widest, height, margins = 200, 520, 200, 30
	face, longest := typeset.Face{Size: 13, Bold: true}, 0.0
	for _, v := range s.Variants {
		longest = max(longest, face.Width(v.Caption))
	}
	// Lines break between words, so one of two takes more than half.
	width := min(max(narrowest, int(0.65*longest)+margins), widest)
	rim := 2 * s.rim()
	return setting.Size{Width: width + rim, Height: height + rim}
}

// Size returns the size that the chart was given, or else the usual one.
func (s *Set) Size() (size setting.Size, given bool) {
	for _, v := range s.Variants {
		if size, ok := Find[setting.Size](v.Tree); ok {
			return size, true
		}
	}
	return usual, false
}

// Grid returns the variants as captioned panels on shared scales.
func (s *Set) Grid() tree {
	size, given := s.Size()
	n := len(s.Variants)
	across := columns(n, size)
	if !given {
		least := s.leastCell()
		size.Width = max(size.Width, across*least.Width)
		size.Height = max(size.Height, (n+across-1)/across*least.Height)
	}
	var key setting.OutlineKey
	for _, d := range s.Dimensions {
		key.Names, key.Colors = append(key.Names, d.Title), append(key.Colors, d.Color)
	}
	whole := []vis.Setting{
		size, key, setting.Shared{Value: true, Cross: true},
		setting.Title(s.Title), setting.Subtitle(s.Subtitle), setting.Source(s.Source),
	}
	if warnings := slices.Concat(unlike[setting.ColorKey](s, "colour"), unlike[setting.SizeKey](s, "size")); warnings != nil {
		whole = append(whole, warnings)
	}
	rim := s.rim()
	cells := lo.Map(s.Variants, func(v Variant, _ int) tree { return inset(captioned(v), rim) })
	return vis.With(transform.Grid(across, cells...), whole...)
}

// captioned puts the caption over a variant, and its own titles under that.
func captioned(v Variant) tree {
	title, _ := vis.Get[setting.Title](v.Tree)
	subtitle, _ := vis.Get[setting.Subtitle](v.Tree)
	own := lo.Compact([]string{string(title), string(subtitle)})
	// A line does not break between a dimension and its side.
	caption := strings.ReplaceAll(v.Caption, ": ", ":\u00a0")
	return vis.With(v.Tree, setting.Title(caption), setting.Subtitle(strings.Join(own, ": ")))
}

// unlike warns if the variants have different keys, of which a picture shows one.
func unlike[K vis.Setting](s *Set, what string) setting.Warnings {
	var keys []K
	for _, v := range s.Variants {
		if key, ok := Find[K](v.Tree); ok {
			keys = append(keys, key)
		}
	}
	if !slices.ContainsFunc(keys, func(k K) bool { return !reflect.DeepEqual(k, keys[0]) }) {
		return nil
	}
	return setting.Warnings{"the variants have different " + what + " scales and the legend shows the first; save as HTML to see each with its own"}
}

// columns returns the number of columns that makes n cells largest. A grid
// without holes is worth somewhat smaller cells.
func columns(n int, size setting.Size) int {
	const cellAspect, fullGrid = 1.3, 1.25
	score := func(across int) float64 {
		down := (n + across - 1) / across
		cell := min(float64(size.Width)/float64(across)/cellAspect, float64(size.Height)/float64(down))
		if n%across == 0 {
			return cell * fullGrid
		}
		return cell
	}
	return lo.MaxBy(lo.RangeFrom(1, n), func(a, b int) bool { return score(a) > score(b) })
}
