package monad_test

import (
	"fmt"
	"strconv"

	"github.com/IBM/fp-go/v2/function"
	"github.com/IBM/fp-go/v2/monoid"
	"github.com/IBM/fp-go/v2/option"

	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/vis"
)

// upTo returns the row of 1 to n.
func upTo(n int) vis.Vis[int] {
	return vis.Generate(vis.KindNextTo, n, func(i int) int { return i + 1 })
}

func halves(n int) vis.Vis[int] { return vis.Stack(vis.Fill(n/2), vis.Fill(n-n/2)) }

// Map, Chain and Keep fit fp-go's Pipe.
func Example_pipe() {
	v := function.Pipe3(upTo(5),
		monad.Keep(func(n int) bool { return n > 3 }),
		monad.Chain(halves),
		monad.Map(func(n int) string { return "#" + strconv.Itoa(n) }),
	)
	fmt.Println(v)
	// Output: NextTo(Stack(#2, #2), Stack(#2, #3))
}

func ExampleBind() {
	fmt.Println(monad.Bind(upTo(3), func(n int) vis.Vis[int] { return upTo(n - 1) }))
	// Output: NextTo(NextTo(1), NextTo(1, 2))
}

func ExampleKleisli() {
	quarters := monad.Kleisli(halves, halves)
	fmt.Println(quarters(10))
	// Output: Stack(Stack(2, 3), Stack(2, 3))
}

func ExampleFor2() {
	fmt.Println(monad.For2(upTo(3), upTo(3), func(a, b int) (int, bool) { return 10*a + b, a < b }))
	// Output: NextTo(NextTo(12, 13), NextTo(23))
}

func ExampleFor3() {
	n := upTo(13)
	triples := monad.For3(n, n, n, func(a, b, c int) ([3]int, bool) { return [3]int{a, b, c}, a < b && a*a+b*b == c*c })
	for t := range triples.Values() {
		fmt.Println(t)
	}
	// Output:
	// [3 4 5]
	// [5 12 13]
	// [6 8 10]
}

func ExampleNextToMonoid() {
	parts := []vis.Vis[int]{upTo(2), {}, vis.Fill(9)}
	fmt.Println(monoid.ConcatAll(monad.NextToMonoid[int]())(parts))
	fmt.Println(monoid.ConcatAll(monad.AboveMonoid[int]())(parts))
	fmt.Println(monoid.ConcatAll(monad.OverlayMonoid[int]())(parts))
	// Output:
	// NextTo(1, 2, 9)
	// Above(NextTo(1, 2), 9)
	// Overlay(NextTo(1, 2), 9)
}

func ExampleLookup() {
	third := function.Flow2(monad.Lookup[int](vis.Path{2}), option.Fold(function.Constant("none"), vis.Vis[int].String))
	fmt.Println(third(upTo(3)), third(upTo(2)))
	// Output: 3 none
}
