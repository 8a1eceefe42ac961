package choice_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

func add(a, b float64) float64 { return a + b }

// Section 3 of the paper.
func TestSumsOfChoices(t *testing.T) {
	a34 := choice.Either("A", 3, 4)
	for _, test := range []struct {
		number choice.Number
		want   []float64
	}{
		{choice.Combine(choice.One(2), a34, add), []float64{2 + 3, 2 + 4}},
		{choice.Combine(choice.Either("A", 1, 2), a34, add), []float64{1 + 3, 2 + 4}},
		{choice.Combine(choice.Either("B", 1, 2), a34, add), []float64{1 + 3, 1 + 4, 2 + 3, 2 + 4}},
		{vis.Choice("A", choice.Either("B", 2, 3), choice.One(4)), []float64{2, 3, 4}},
	} {
		var got []float64
		for _, variant := range choice.Variants(test.number) {
			got = slices.AppendSeq(got, variant.Values())
		}
		if n, exact := test.number.CountVariants(); !slices.Equal(got, test.want) || int(n) != len(got) || !exact {
			t.Errorf("%v has the variants %v and counts %v, want %v", test.number, got, n, test.want)
		}
	}
}

// Section 5.2 of the paper.
func TestShapeAfterABranch(t *testing.T) {
	sqrt := func(m bar) bar { return m.WithValue(math.Sqrt(m.Value())) }
	recip := func(m bar) bar { return m.WithValue(1 / m.Value()) }
	history := choice.VaryMarks(bars(4, 16), "Sqrt", sqrt)
	wantShape(t, history, "Sqrt<NextTo(4, 16), NextTo(2, 4)>")
	wantShape(t, choice.BranchMarks(history, "Recip", recip, choice.Decision{"Sqrt": left}),
		"Sqrt<Recip<NextTo(4, 16), NextTo(0.25, 0.0625)>, NextTo(2, 4)>")

	nested := vis.Choice("B", vis.Choice("A", one(1), one(2)), one(3))
	wantShape(t, choice.Branch(nested, "C", adding(10), choice.Decision{"A": left, "B": left}), "B<A<C<1, 11>, 2>, 3>")
}

func TestMutateLeavesTheOtherVariantsWhole(t *testing.T) {
	v := vis.NextTo(one(1), vis.Choice("A", one(2), one(3)))
	at := choice.Decision{"A": right}
	wantShape(t, choice.Mutate(v, adding(10), at), "A<NextTo(1, 2), NextTo(11, 13)>")
	wantShape(t, choice.Mutate(v, adding(10), nil), "NextTo(11, A<12, 13>)")
	wantShape(t, choice.Replace(v, one(9), at), "A<NextTo(1, 2), 9>")
}

func TestOnlyWhatIsNeededIsLifted(t *testing.T) {
	v := vis.NextTo(one(9), vis.Choice("A", one(2), one(6)), one(4), one(1))
	wantShape(t, transform.Sort(v), "NextTo(9, A<4, 6>, A<2, 4>, 1)")
	wantShape(t, transform.Top(v, 1), "NextTo(9, A<Other: 7, Other: 11>)")
	wantShape(t, transform.Stacked(v, bars(1, 1, 1, 1)), "NextTo(Stack(9, 1), Stack(A<2, 6>, 1), Stack(4, 1), Stack(1, 1))")
	wantShape(t, transform.NextTo(transform.Sort(v), one(5)), "NextTo(NextTo(9, A<4, 6>, A<2, 4>, 1){panel}, 5{panel})")

	a, b := vis.Choice("A", bars(1, 2), bars(1, 3)), vis.Choice("B", bars(4, 5), bars(4, 6))
	wantShape(t, transform.Overlay(bars(7, 8), a, b), "Overlay(NextTo(7, 8), A<NextTo(1, 2), NextTo(1, 3)>, B<NextTo(4, 5), NextTo(4, 6)>)")
	// A choice between whole charts stays one, so Flatten still gets whole charts.
	wantShape(t, transform.Reverse(a), "A<NextTo(2, 1), NextTo(3, 1)>")
}

func TestFlattenTakesInnerChoicesFirst(t *testing.T) {
	minus := func(l, r bar) bar { return l.WithValue(l.Value() - r.Value()) }
	v := vis.NextTo(one(5), vis.Choice("A", vis.Choice("B", one(10), one(3)), one(1)))
	wantValues(t, choice.FlattenMarks(v, minus), 5, (10-3)-1)
	wantShape(t, choice.FlattenMarks(v, minus, "B"), "NextTo(5, A<7, 1>)")
	wantShape(t, choice.FlattenMarks(v, minus, "A"), "NextTo(5, B<9, 2>)")
	wantError(t, choice.FlattenMarks(vis.Choice("A", bars(1, 2), bars(1)), minus).Err(), "2 and 1 marks")
}

func independent(n int) tree {
	row := make([]tree, n)
	for i := range row {
		row[i] = vis.Choice(fmt.Sprint("d", i), one(float64(i)), one(float64(100-i)))
	}
	return vis.NextTo(row...)
}

func TestFlattenOfManyChoices(t *testing.T) {
	sum := func(l, r bar) bar { return l.WithValue(l.Value() + r.Value()) }
	wantValues(t, choice.FlattenMarks(independent(40), sum), slices.Repeat([]float64{100}, 40)...)
	wantError(t, choice.FlattenMarks(transform.Sort(independent(40)), sum).Err(), "40 dimensions", "flatten earlier")
}

func TestOneOfAndPick(t *testing.T) {
	names := []string{"low", "middle", "high", "top"}
	v := choice.OneOf("Level", names, one(0), one(1), one(2), one(3))
	if n, _ := v.CountVariants(); n != 4 {
		t.Errorf("%v has %v variants", v, n)
	}
	for i, name := range names {
		wantValues(t, choice.Pick(v, "Level", name), float64(i))
		wantValues(t, choice.Pick(transform.Sort(vis.NextTo(one(1.5), v)), "Level", name), max(1.5, float64(i)), min(1.5, float64(i)))
	}
}

func TestBadArguments(t *testing.T) {
	v := vis.NextTo(vis.Choice("A", one(1), one(2)), choice.Vary(one(3), "B", adding(1)))
	typo, known := choice.Decision{"a": left}, `no dimension "a"; the chart has "A", "B"`
	always := func(tree) bool { return true }
	for _, test := range []struct {
		got  tree
		want string
	}{
		{choice.Select(v, typo), known},
		{choice.Ignore(v, "a"), known},
		{choice.Branch(v, "C", adding(1), typo), known},
		{choice.Mutate(v, adding(1), typo), known},
		{choice.MutateWhere(v, always, adding(1), typo), known},
		{choice.Replace(v, one(1), typo), known},
		{choice.Flatten(v, func(l, _ tree) tree { return l }, "a"), known},
		{choice.NameSides(v, "a", "x", "y"), known},
		{choice.Pick(v, "a", "x"), known},
		{choice.Select(one(1), typo), "no undecided dimensions"},
		{choice.Select(v, choice.Decision{"A": 2}), "no side 2"},
		{choice.Pick(v, "A", "x"), "have no names"},
		{choice.Pick(v, "B", "x"), `it has "off", "on"`},
		{choice.Vary(v, "", adding(1)), "no name"},
		{choice.VaryMarks(v, "C", nil), "nil"},
		{choice.Branch(v, "A", adding(1), choice.Decision{"A": left}), "another name"},
		{choice.NameSides(v, "A", "x", "x"), `two alternatives are named "x"`},
		{choice.OneOf("C", []string{"x"}, one(1)), "1 alternatives"},
		{choice.OneOf("C", []string{"x"}, one(1), one(2)), "1 names for 2"},
	} {
		wantError(t, test.got.Err(), test.want)
	}
}
