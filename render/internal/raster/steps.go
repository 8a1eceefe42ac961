package raster

// residue is the share that rounding may leave where steps cancel.
const residue = 1e-5

// steps is ink along a line of cells, kept as the change from each cell to the
// next, so that a long stretch costs no more to add than a short one.
type steps struct {
	changes []ink
	used    extent
}

// add puts v in the stretch from..to, where 0 <= from <= to.
func (s *steps) add(from, to float64, v ink) {
	i, k := int(from), int(to)
	if n := k + 2; n > len(s.changes) {
		s.changes = append(s.changes, make([]ink, n-len(s.changes))...)
	}
	s.used.include(i, k+2)
	c := s.changes
	if late := float32(from - float64(i)); late == 0 {
		c[i] = c[i].plus(v)
	} else {
		c[i], c[i+1] = c[i].plus(v.times(1-late)), c[i+1].plus(v.times(late))
	}
	if late := float32(to - float64(k)); late == 0 {
		c[k] = c[k].plus(v.times(-1))
	} else {
		c[k], c[k+1] = c[k].plus(v.times(late-1)), c[k+1].plus(v.times(-late))
	}
}

func (s *steps) clear() {
	clear(s.changes[s.used.from:s.used.to])
	s.used = extent{}
}

// territory tells whether a shape keeps clear of those before it, for only then
// can their ink be added up. It follows shapes that advance in x, singly or in
// piles; for any other order it errs towards an overlap.
type territory struct {
	any           bool
	earlier, pile box
}

// claim takes r, unless it may overlap what is taken.
func (t *territory) claim(r box) bool {
	if !t.any {
		*t = territory{true, nowhere, r}
		return true
	}
	// Neighbours may overlap by a rounding error.
	inner := r.grow(-1e-9)
	switch {
	case inner.meets(t.pile) || inner.meets(t.earlier):
		return false
	case inner.x0 < t.pile.x1 && t.pile.x0 < inner.x1:
		t.pile = t.pile.union(r)
	default:
		t.earlier, t.pile = t.earlier.union(t.pile), r
	}
	return true
}

func (t *territory) bounds() box { return t.earlier.union(t.pile) }
