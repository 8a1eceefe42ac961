package choice_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/internal/seeded"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 60) }

type (
	bar  = mark.Mark[int]
	tree = transform.Tree[int]
)

const (
	left  = choice.Left
	right = choice.Right
)

func one(value float64) tree { return vis.Fill(mark.Bar(int(value), value)) }

func bars(values ...float64) tree {
	return vis.Generate(vis.KindNextTo, len(values), func(i int) bar { return mark.Bar(int(values[i]), values[i]) })
}

func values(v tree) (all []float64) {
	for m := range v.Values() {
		all = append(all, m.Value())
	}
	return all
}

// adding returns the transform that adds x to every value.
func adding(x float64) func(tree) tree {
	return func(v tree) tree { return vis.Map(v, func(m bar) bar { return m.WithValue(m.Value() + x) }) }
}

func wantValues(t *testing.T, v tree, want ...float64) {
	t.Helper()
	if got := values(v); v.Err() != nil || v.Varies() || !slices.Equal(got, want) {
		t.Errorf("got %v, want the values %v", v, want)
	}
}

func wantShape[A any](t *testing.T, v vis.Vis[A], want string) {
	t.Helper()
	if got := v.String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v, want one with %q", err, part)
		}
	}
}
