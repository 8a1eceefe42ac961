// Package multiples turns a tree with undecided dimensions into its variants,
// each with a caption and with the regions that vary outlined.
package multiples

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// Limit is the most variants that are drawn together.
const Limit = 64

type (
	cell = mark.Mark[any]
	tree = transform.Tree[any]
)

// Set is all the variants of a chart.
type Set struct {
	// Variants are in the order of choice.Variants.
	Variants   []Variant
	Dimensions []*Dimension
	// Title, Subtitle and Source are those that all variants had, and no longer have.
	Title, Subtitle, Source string

	byTitle map[string]*Dimension
}

// Variant is one way to decide a chart.
type Variant struct {
	// Tree is a panel without choices.
	Tree    tree
	Caption string
	// Options are what it takes in the dimensions that it reaches.
	Options []*Option
}

// Dimension is what a reader decides in one step, which for a choice among more
// than two is several dimensions of the tree.
type Dimension struct {
	Title   string
	Color   color.NRGBA
	Options []*Option
}

// Option is an alternative of a Dimension.
type Option struct {
	Dimension *Dimension
	Name      string
	// Steps select it, the outermost first.
	Steps []Step
}

// Step is a side in one dimension of the tree.
type Step struct {
	Dim  string
	Side vis.Side
}

// Of returns the variants of v, if they are at most Limit and can all be laid out.
func Of(v tree) (*Set, error) {
	if n, exact := v.CountVariants(); n > Limit {
		return nil, cmp.Or(v.Err(), error(tooMany{n, exact, v.Dimensions()}))
	}
	s := &Set{byTitle: map[string]*Dimension{}}
	names := v.Names()
	for _, dim := range v.Dimensions() {
		s.dimension(dim, names[dim])
	}
	if err := s.gather(v, names, nil); err != nil {
		return nil, err
	}
	s.Dimensions = slices.DeleteFunc(s.Dimensions, func(d *Dimension) bool { return len(d.Options) == 0 })
	s.Title, s.Subtitle, s.Source = hoist[setting.Title](s), hoist[setting.Subtitle](s), hoist[setting.Source](s)
	return s, nil
}

// Check returns the error of the first variant that has one. Having too many to
// draw is no error here, and then only the first is laid out.
func Check(v tree) error {
	_, err := Of(v)
	if !errors.As(err, new(tooMany)) {
		return err
	}
	for v.Varies() {
		first := vis.Decision{}
		for _, dim := range v.Dimensions() {
			first[dim] = vis.Left
		}
		v = vis.Select(v, first)
	}
	return layout.Check(v)
}

type tooMany struct {
	count float64
	exact bool
	dims  []string
}

func (e tooMany) Error() string {
	count := strconv.FormatFloat(e.count, 'f', 0, 64)
	switch {
	case math.IsInf(e.count, 0):
		count = "more than 1e+308"
	case !e.exact:
		count = fmt.Sprintf("at least %.3g", e.count)
	case e.count >= 1e21:
		count = fmt.Sprintf("about %.3g", e.count)
	}
	return fmt.Sprintf("the chart has %s variants in %d dimensions, and at most %d can be drawn; select in some dimensions first, as with Select(choice.Decision{%q: choice.Left})",
		count, len(e.dims), Limit, e.dims[0])
}

func (s *Set) dimension(dim string, names vis.Names) *Dimension {
	title := cmp.Or(names.Title, dim)
	if s.byTitle[title] == nil {
		s.byTitle[title] = &Dimension{Title: title, Color: palette[len(s.Dimensions)%len(palette)]}
		s.Dimensions = append(s.Dimensions, s.byTitle[title])
	}
	return s.byTitle[title]
}

// gather adds the variants of v, to which the steps have led.
func (s *Set) gather(v tree, names map[string]vis.Names, steps []Step) error {
	if !v.Varies() {
		return s.add(v, names, steps)
	}
	dim := v.Dimensions()[0]
	// A deferred tree may show a dimension only now.
	if _, known := names[dim]; !known {
		maps.Copy(names, v.Names())
	}
	for _, side := range []vis.Side{vis.Left, vis.Right} {
		step := Step{dim, side}
		if err := s.gather(take(v, step, s.dimension(dim, names[dim]).Color), names, append(steps, step)); err != nil {
			return err
		}
	}
	return nil
}

func (s *Set) add(v tree, names map[string]vis.Names, steps []Step) error {
	if len(s.Variants) == Limit {
		return tooMany{Limit + 1, false, []string{steps[0].Dim}}
	}
	taken := map[*Dimension][]Step{}
	for _, step := range steps {
		d := s.dimension(step.Dim, names[step.Dim])
		taken[d] = append(taken[d], step)
	}
	variant := Variant{Tree: transform.Frame(dropBare(v))}
	var captions []string
	for _, d := range s.Dimensions {
		if taken[d] != nil {
			o := d.option(taken[d], names)
			variant.Options, captions = append(variant.Options, o), append(captions, d.Title+": "+o.Name)
		}
	}
	variant.Caption = strings.Join(captions, ", ")
	if err := layout.Check(variant.Tree); err != nil {
		return fmt.Errorf("%w (in the variant %s)", err, variant.Caption)
	}
	s.Variants = append(s.Variants, variant)
	return nil
}

func (d *Dimension) option(steps []Step, names map[string]vis.Names) *Option {
	if i := slices.IndexFunc(d.Options, func(o *Option) bool { return slices.Equal(o.Steps, steps) }); i >= 0 {
		return d.Options[i]
	}
	last := steps[len(steps)-1]
	o := &Option{d, cmp.Or(names[last.Dim].Sides[last.Side], strings.ToLower(last.Side.String())), steps}
	d.Options = append(d.Options, o)
	return o
}

// hoist takes a text off the variants if they all have the same.
func hoist[S ~string](s *Set) string {
	text, _ := vis.Get[S](s.Variants[0].Tree)
	for _, v := range s.Variants {
		if own, _ := vis.Get[S](v.Tree); own != text {
			return ""
		}
	}
	for i := range s.Variants {
		s.Variants[i].Tree = vis.Without[S](s.Variants[i].Tree)
	}
	return string(text)
}

// Find returns the setting of the whole picture that counts in v: the
// outermost, then the first.
func Find[S vis.Setting](v tree) (found S, ok bool) {
	vis.Walk(v, func(n tree) bool {
		if !ok {
			found, ok = vis.Get[S](n)
		}
		return !ok
	})
	return found, ok
}
