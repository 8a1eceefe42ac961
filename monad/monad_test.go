package monad_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/IBM/fp-go/v2/eq"
	"github.com/IBM/fp-go/v2/monoid"
	"pgregory.net/rapid"

	"github.com/origami-charts/origami/internal/seeded"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/vis"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 1000) }

type (
	tree = vis.Vis[int]
	note int
)

// trees generates trees of every kind but Choice, with empty parts and settings.
func trees(depth int) *rapid.Generator[tree] {
	return rapid.Custom(func(t *rapid.T) (v tree) {
		switch sort := rapid.IntRange(0, 5+min(depth, 1)*6).Draw(t, "sort"); {
		case sort < 5:
			v = vis.Fill(rapid.IntRange(0, 9).Draw(t, "value"))
		case sort > 5:
			children := rapid.SliceOfN(rapid.OneOf(trees(depth-1), trees(depth-1), rapid.Just(vis.Gap[int](1))), 0, 3).Draw(t, "children")
			v = vis.Compose(vis.KindNextTo+vis.Kind(sort%4), children...)
		}
		if n := rapid.IntRange(0, 5).Draw(t, "note"); n > 3 {
			return vis.With(v, note(n))
		}
		return v
	})
}

func functions(t *rapid.T, name string) func(int) tree {
	results := rapid.SliceOfN(trees(2), 3, 3).Draw(t, name)
	return func(n int) tree { return vis.Map(results[n%3], func(m int) int { return m + n }) }
}

func same(t *rapid.T, law string, a, b tree) {
	t.Helper()
	if !monad.Eq(eq.FromStrictEquals[int]()).Equals(a, b) {
		t.Fatalf("%s: %v is not %v", law, a, b)
	}
}

func TestFunctorLaws(t *testing.T) {
	f, g := func(n int) int { return n + 1 }, func(n int) int { return 3 * n }
	rapid.Check(t, func(t *rapid.T) {
		v := trees(3).Draw(t, "v")
		same(t, "identity", vis.Map(v, func(n int) int { return n }), v)
		same(t, "composition", vis.Map(vis.Map(v, f), g), vis.Map(v, func(n int) int { return g(f(n)) }))
	})
}

func TestMonadLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v, f, g := trees(3).Draw(t, "v"), functions(t, "f"), functions(t, "g")
		same(t, "left identity", monad.Bind(monad.Return(4), f), monad.Prune(f(4)))
		same(t, "right identity", monad.Bind(v, monad.Return), monad.Prune(v))
		same(t, "associativity", monad.Bind(monad.Bind(v, f), g), monad.Bind(v, monad.Kleisli(f, g)))
		same(t, "Bind is Norm after Map", monad.Bind(v, f), monad.Norm(vis.Map(v, f)))
		same(t, "Prune is idempotent", monad.Prune(monad.Prune(v)), monad.Prune(v))
	})
}

func TestFilterIsBindToAGuard(t *testing.T) {
	odd := func(n int) bool { return n%2 == 1 }
	rapid.Check(t, func(t *rapid.T) {
		v := trees(3).Draw(t, "v")
		kept := monad.Filter(v, odd)
		same(t, "filter", kept, monad.Bind(v, func(n int) tree { return monad.Guard(odd(n), n) }))
		want := slices.DeleteFunc(slices.Collect(v.Values()), func(n int) bool { return !odd(n) })
		if got := slices.Collect(kept.Values()); !slices.Equal(got, want) {
			t.Fatalf("the values are %v, want %v", got, want)
		}
	})
}

func TestMonoidLaws(t *testing.T) {
	for _, m := range []monoid.Monoid[tree]{monad.NextToMonoid[int](), monad.AboveMonoid[int](), monad.OverlayMonoid[int]()} {
		rapid.Check(t, func(t *rapid.T) {
			a, b, c := trees(2).Draw(t, "a"), trees(2).Draw(t, "b"), trees(2).Draw(t, "c")
			same(t, "left identity", m.Concat(m.Empty(), a), a)
			same(t, "right identity", m.Concat(a, m.Empty()), a)
			same(t, "associativity", m.Concat(m.Concat(a, b), c), m.Concat(a, m.Concat(b, c)))
		})
	}
}

func TestEqTellsTreesApart(t *testing.T) {
	one := vis.Fill(1)
	different := []tree{
		{}, one, vis.Fill(2), vis.With(one, note(1)), vis.With(one, note(2)), vis.NextTo(one), vis.Above(one), vis.NextTo(one, one),
		vis.Gap[int](1), vis.Gap[int](2), vis.Choice("A", one, one), vis.Choice("B", one, one), vis.Fail[int](errors.New("failed")),
	}
	for i, a := range different {
		for j, b := range different {
			if got := monad.Eq(eq.FromStrictEquals[int]()).Equals(a, b); got != (i == j) {
				t.Errorf("%v equals %v: %t", a, b, got)
			}
		}
	}
}

func TestPruneKeepsTheRootAndGapsBesideValues(t *testing.T) {
	gap := vis.Gap[int](1)
	if got := monad.Prune(vis.NextTo(vis.Above(vis.Stack[int](), gap), gap, vis.Fill(1))).String(); got != "NextTo(Gap(1), 1)" {
		t.Errorf("got %s", got)
	}
	if got := monad.Prune(vis.NextTo(vis.Above[int]())).String(); got != "NextTo()" {
		t.Errorf("got %s", got)
	}
}

func TestBadInputFails(t *testing.T) {
	one, wide := vis.Fill(1), vis.Generate(vis.KindNextTo, 4000, func(i int) int { return i })
	first := func(a, _ int) (int, bool) { return a, true }
	for want, v := range map[string]tree{
		"bind: the function is nil":          monad.Bind(one, monad.Kleisli[int, int, int](nil, monad.Return)),
		"filter: the function is nil":        monad.Filter(one, nil),
		"comprehension: the function is nil": monad.For3[int, int, int, int](one, one, one, nil),
		"4000 by 4000":                       monad.For2(wide, wide, first),
		"earlier":                            monad.For2(tree{}, vis.Fail[int](errors.New("earlier")), first),
	} {
		if v.Err() == nil || !strings.Contains(v.Err().Error(), want) {
			t.Errorf("got %v, want a failure with %q", v, want)
		}
	}
}
