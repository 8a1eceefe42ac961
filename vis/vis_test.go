package vis_test

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/origami-charts/origami/vis"
)

type ints = vis.Vis[int]

func leaves(values ...int) []ints {
	var all []ints
	for _, v := range values {
		all = append(all, vis.Fill(v))
	}
	return all
}

// sample has every kind of composition, and a gap.
func sample() ints {
	return vis.NextTo(vis.Fill(1), vis.Gap[int](.5), vis.Above(vis.Stack(leaves(2, 3)...), vis.Overlay(leaves(4)...)))
}

func wantTree[A any](t *testing.T, v vis.Vis[A], want string) {
	t.Helper()
	if got := v.String(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func wantFailure[A any](t *testing.T, v vis.Vis[A], words ...string) {
	t.Helper()
	for _, w := range words {
		if v.Err() == nil || !strings.Contains(v.Err().Error(), w) {
			t.Errorf("got %v, want a failure with %q", v, w)
		}
	}
}

func TestZeroValueIsTheEmptyTree(t *testing.T) {
	var zero ints
	if !zero.IsZero() || zero.Kind() != vis.KindEmpty || zero.Len() != 0 || zero.Err() != nil || zero.Children() != nil {
		t.Errorf("the zero Vis is %v", zero)
	}
	wantTree(t, vis.Map(zero, strconv.Itoa), "Empty")
	wantTree(t, vis.NextTo(zero, vis.Fill(1), zero), "NextTo(1)")
}

func TestMapKeepsTheShape(t *testing.T) {
	var seen []int
	doubled := vis.Map(sample(), func(n int) int { seen = append(seen, n); return 2 * n })
	wantTree(t, doubled, "NextTo(2, Gap(0.5), Above(Stack(4, 6), Overlay(8)))")
	if want := []int{1, 2, 3, 4}; !slices.Equal(seen, want) || !slices.Equal(slices.Collect(sample().Values()), want) || doubled.Len() != 4 {
		t.Errorf("Map saw %v, and there are %d values", seen, doubled.Len())
	}
}

func TestFoldAndWalk(t *testing.T) {
	depth := vis.Fold(sample(), func(_ ints, children []int) int { return 1 + slices.Max(append([]int{0}, children...)) })
	if depth != 4 {
		t.Errorf("the depth is %d, want 4", depth)
	}
	var kinds []string
	vis.Walk(sample(), func(n ints) bool { kinds = append(kinds, n.Kind().String()); return n.Kind() != vis.KindStack })
	if got := strings.Join(kinds, " "); got != "NextTo Fill Gap Above Stack Overlay Fill" {
		t.Errorf("Walk entered %s", got)
	}
}

func TestPathsSkipGaps(t *testing.T) {
	v, want := sample(), []vis.Path{{0}, {1, 0, 0}, {1, 0, 1}, {1, 1, 0}}
	var paths []vis.Path
	for path, n := range v.All() {
		paths = append(paths, path)
		sub, _ := vis.At(v, path)
		wantTree(t, sub, strconv.Itoa(n))
	}
	if !slices.EqualFunc(paths, want, slices.Equal) {
		t.Errorf("the paths are %v, want %v", paths, want)
	}
	for _, path := range []vis.Path{{2}, {-1}, {0, 0}} {
		if sub, ok := vis.At(v, path); ok {
			t.Errorf("%v leads to %v", path, sub)
		}
	}
	wantFailure(t, vis.Replace(v, vis.Path{1, 5}, v), "index 5", "2 children")
}

func TestReplaceSharesTheOtherSubtrees(t *testing.T) {
	v := sample()
	changed := vis.Replace(v, vis.Path{1, 1}, vis.Fill(9))
	wantTree(t, changed, "NextTo(1, Gap(0.5), Above(Stack(2, 3), 9))")
	wantTree(t, v, sample().String())
	before, _ := vis.At(v, vis.Path{1, 0})
	if after, _ := vis.At(changed, vis.Path{1, 0}); before != after {
		t.Error("the stack was copied")
	}
}

func TestNoSliceIsShared(t *testing.T) {
	children := leaves(1, 2)
	v := vis.With(vis.NextTo(children...), note("kept"))
	w := v.WithChildren(children...)
	children[0], v.Children()[1], v.Settings()[0] = vis.Fill(8), vis.Fill(9), note("spoiled")
	wantTree(t, v, "NextTo(1, 2){kept}")
	wantTree(t, w, "NextTo(1, 2){kept}")
}

type note string

func (n note) String() string { return string(n) }

func TestNodeHoldsOneSettingOfEachType(t *testing.T) {
	first := vis.With(vis.Fill(1), note("first"), 7)
	v := vis.Map(vis.With(first, note("second"), nil), strconv.Itoa)
	wantTree(t, first, "1{first}")
	wantTree(t, v, "1{second}")
	wantTree(t, vis.Without[note](v), "1")
	if n, ok := vis.Get[int](vis.Without[note](v)); n != 7 || !ok || len(v.Settings()) != 2 {
		t.Errorf("the settings are %v", v.Settings())
	}
}

func TestFailurePassesThrough(t *testing.T) {
	cause := errors.New("cause")
	failed := vis.Fail[int](cause)
	for _, v := range []ints{
		vis.Above(sample(), failed), vis.Map[int, int](failed, nil), vis.With(failed, note("")), vis.Update(failed, vis.Path{3}, nil),
		failed.WithChildren(), failed.WithKind(vis.KindAbove), vis.Replace(sample(), vis.Path{1, 0}, failed),
	} {
		if v.Kind() != vis.KindFailed || !errors.Is(v.Err(), cause) {
			t.Errorf("got %v", v)
		}
	}
}

func TestBadInputFails(t *testing.T) {
	for _, size := range []float64{-1, math.NaN(), math.Inf(1)} {
		wantFailure(t, vis.Gap[int](size), "gap")
	}
	wantFailure(t, vis.Fail[int](nil), "nil error")
	wantFailure(t, vis.Compose[int](vis.KindFill), "not a composition")
	wantFailure(t, vis.Fill(1).WithChildren(sample()), "cannot have 1 children")
	wantFailure(t, vis.Fill(1).WithKind(vis.KindAbove), "cannot become")
	wantFailure(t, vis.Map[int, int](ints{}, nil), "map", "nil")
	wantFailure(t, vis.Update(sample(), nil, nil), "update", "nil")
	wantFailure(t, vis.Generate[int](vis.KindAbove, 1, nil), "generate", "nil")
}

func TestLimitsHoldToTheValue(t *testing.T) {
	thousand := vis.Generate(vis.KindNextTo, 1000, func(i int) int { return i })
	full := vis.Above(slices.Repeat([]ints{thousand}, vis.MaxValues/1000)...)
	if full.Err() != nil || full.Len() != 10_000_000 {
		t.Fatalf("%d values: %v", full.Len(), full.Err())
	}
	wantFailure(t, vis.Above(full, vis.Fill(0)), "10000001", "10000000")

	deep, gaps := vis.Fill(0), vis.Gap[int](1)
	for range vis.MaxDepth {
		deep, gaps = vis.NextTo(deep), vis.NextTo(gaps, gaps)
	}
	if err := vis.Map(deep, strconv.Itoa).Err(); err != nil {
		t.Error(err)
	}
	wantFailure(t, vis.NextTo(deep), "10000 deep")
	wantFailure(t, gaps, "nodes")
}

func TestStringIsShort(t *testing.T) {
	wantTree(t, vis.Generate(vis.KindAbove, 100, func(i int) int { return i }), "Above(0, 1, 2, 3, 4, 5, 6, 7, … 92 more)")
	long, short := strings.Repeat("é", 1000), strings.Repeat("é", 60)+"…"
	wantTree(t, vis.With(vis.Fill(long), note(long)), short+"{"+short+"}")
}
