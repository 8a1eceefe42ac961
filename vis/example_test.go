package vis_test

import (
	"fmt"
	"strings"

	"github.com/origami-charts/origami/vis"
)

func Example() {
	v := vis.NextTo(vis.Fill("a"), vis.Above(vis.Fill("b"), vis.Fill("c")))
	fmt.Println(vis.Map(v, strings.ToUpper))
	fmt.Println(v)
	// Output:
	// NextTo(A, Above(B, C))
	// NextTo(a, Above(b, c))
}

func ExampleFold() {
	v := vis.NextTo(vis.Fill(1), vis.Stack(vis.Fill(2), vis.Fill(3)))
	sum := vis.Fold(v, func(node vis.Vis[int], children []int) int {
		n, _ := node.Value()
		for _, c := range children {
			n += c
		}
		return n
	})
	fmt.Println(sum)
	// Output: 6
}

func ExampleVis_All() {
	v := vis.NextTo(vis.Fill("a"), vis.Gap[string](1), vis.Above(vis.Fill("b"), vis.Fill("c")))
	for path, value := range v.All() {
		fmt.Println(path, value)
	}
	// Output:
	// [0] a
	// [1 0] b
	// [1 1] c
}

func ExampleReplace() {
	v := vis.NextTo(vis.Fill(1), vis.Fill(5))
	fmt.Println(vis.Replace(v, vis.Path{1}, vis.Stack(vis.Fill(2), vis.Fill(3))))
	fmt.Println(vis.Replace(v, vis.Path{2}, v).Err())
	// Output:
	// NextTo(1, Stack(2, 3))
	// path [2]: index 2 is out of range; the node at [] has 2 children
}
