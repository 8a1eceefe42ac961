package vis

import (
	"fmt"
	"strings"
)

// How much of a tree String shows.
const (
	shownChildren = 8
	shownNodes    = 48
	shownRunes    = 60
)

// String returns the tree in short, such as "NextTo(1, A<2, 3>)". A long one
// is cut. Settings that have a String method follow their node in braces.
func (v Vis[A]) String() string {
	var b strings.Builder
	budget := shownNodes
	v.describe(&b, &budget)
	return b.String()
}

func (v Vis[A]) describe(b *strings.Builder, budget *int) {
	*budget--
	switch k := v.Kind(); k {
	case KindEmpty:
		b.WriteString("Empty")
	case KindFill:
		b.WriteString(cut(fmt.Sprint(v.n.value)))
	case KindGap:
		fmt.Fprintf(b, "Gap(%g)", v.n.gap)
	case KindFailed:
		fmt.Fprintf(b, "Failed(%v)", v.Err())
	case KindDeferred:
		fmt.Fprintf(b, "Deferred(%d dimensions)", len(v.Dimensions()))
	case KindChoice:
		v.describeChildren(b, budget, cut(v.n.dim)+"<", ">")
	default:
		v.describeChildren(b, budget, k.String()+"(", ")")
	}
	var notes []string
	for _, s := range v.settings() {
		if s, ok := s.(fmt.Stringer); ok {
			notes = append(notes, cut(s.String()))
		}
	}
	if len(notes) > 0 {
		b.WriteString("{" + strings.Join(notes, ", ") + "}")
	}
}

func (v Vis[A]) describeChildren(b *strings.Builder, budget *int, open, end string) {
	b.WriteString(open)
	for i, c := range v.n.children {
		if i > 0 {
			b.WriteString(", ")
		}
		if i == shownChildren || *budget <= 0 {
			fmt.Fprintf(b, "… %d more", len(v.n.children)-i)
			break
		}
		c.describe(b, budget)
	}
	b.WriteString(end)
}

func cut(s string) string {
	if short := fmt.Sprintf("%.*s", shownRunes, s); len(short) < len(s) {
		return short + "…"
	}
	return s
}
