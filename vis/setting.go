package vis

import (
	"reflect"
	"slices"
)

// Setting is something said about a subtree, such as its title or its
// coordinates. A node holds at most one setting of each Go type.
type Setting any

func (v Vis[A]) settings() []Setting {
	if v.n == nil || v.n.branch == nil {
		return nil
	}
	return v.n.settings
}

// Settings returns a copy of the root's settings.
func (v Vis[A]) Settings() []Setting { return slices.Clone(v.settings()) }

// With returns v with the settings on its root, in place of any of the same
// type. Settings add no level to the tree, so paths stay as they are.
func With[A any](v Vis[A], settings ...Setting) Vis[A] {
	if len(settings) == 0 || v.Kind() == KindFailed {
		return v
	}
	return v.edit(func(b *branch[A]) {
		all := append(make([]Setting, 0, len(b.settings)+len(settings)), b.settings...)
		for _, s := range settings {
			sameType := func(o Setting) bool { return reflect.TypeOf(o) == reflect.TypeOf(s) }
			if i := slices.IndexFunc(all, sameType); i >= 0 {
				all[i] = s
			} else if s != nil {
				all = append(all, s)
			}
		}
		b.settings = all
	})
}

// Get returns the root's setting of type S.
func Get[S Setting, A any](v Vis[A]) (s S, ok bool) {
	for _, held := range v.settings() {
		if s, ok = held.(S); ok {
			break
		}
	}
	return s, ok
}

// Without returns v without the root's settings of type S, which may be an
// interface.
func Without[S Setting, A any](v Vis[A]) Vis[A] {
	if _, ok := Get[S](v); !ok {
		return v
	}
	return v.edit(func(b *branch[A]) {
		b.settings = slices.DeleteFunc(slices.Clone(b.settings), func(s Setting) bool {
			_, is := s.(S)
			return is
		})
	})
}
