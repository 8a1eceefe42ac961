package scene

import (
	"cmp"
	"slices"
)

// addSlot labels some units of the axis. Until the axis is finished, a slot's
// ends are in units.
func (ax *Axis) addSlot(label string, e interval, descends bool, level, siblings int) {
	if descends {
		e.lo, e.hi = e.hi, e.lo
	}
	if ax.Slots == nil {
		ax.Slots = make([]Slot, 0, siblings)
	}
	ax.Slots = append(ax.Slots, Slot{label, e.lo, e.hi, level})
}

func (ax *Axis) addCategory(name string) {
	if ax.bySlot == nil {
		ax.bySlot = map[string]int{}
	}
	if _, ok := ax.bySlot[name]; !ok {
		ax.bySlot[name] = -1
		ax.names = append(ax.names, name)
	}
}

// slot returns the first slot with a label, or nil.
func (ax *Axis) slot(label string) *Slot {
	if i, ok := ax.bySlot[label]; ok {
		if i < 0 {
			return nil
		}
		return &ax.Slots[i]
	}
	if i := slices.IndexFunc(ax.Slots, func(s Slot) bool { return s.Label == label }); i >= 0 && ax.order == nil {
		return &ax.Slots[i]
	}
	return nil
}

// settleSlots gives each category a slot: that of the bar with its label, or a
// new one after the others.
func (s *Scene) settleSlots(ax *Axis) {
	s.dropRepeats(ax)
	if len(ax.names) == 0 {
		return
	}
	for i, slot := range slices.Backward(ax.Slots) {
		if _, ok := ax.bySlot[slot.Label]; ok {
			ax.bySlot[slot.Label] = i
		}
	}
	rowed, descends := ax.units.orZero(), ax.descends(ax.root)
	for _, name := range ax.names {
		rank, listed := ax.order[name]
		if ax.bySlot[name] >= 0 || ax.order != nil && !listed {
			continue
		}
		all := ax.units.orZero()
		e := interval{all.hi, all.hi + 1}
		if descends {
			e = interval{all.lo - 1, all.lo}
		}
		if listed && ax.slotted {
			// The bars have left room for the categories that they lack.
			pitch := rowed.size() / float64(len(ax.order))
			if descends {
				rank = len(ax.order) - 1 - rank
			}
			e = interval{rowed.lo + pitch*float64(rank), rowed.lo + pitch*float64(rank+1)}
		}
		ax.bySlot[name] = len(ax.Slots)
		ax.addSlot(name, e, descends, 0, len(ax.names))
		ax.cover(e)
	}
}

// dropRepeats keeps one of the slots that layers or neighbouring charts have in
// common. If they disagree, no axis can show them, and the marks carry their
// own labels.
func (s *Scene) dropRepeats(ax *Axis) {
	middle := func(s Slot) float64 { return s.From/2 + s.To/2 }
	byPlace := func(a, b Slot) int { return cmp.Or(cmp.Compare(a.Level, b.Level), cmp.Compare(middle(a), middle(b))) }
	if ax.root.rowDim() == ax.Dim && ax.root.rows[ax.Dim] == 1 && ax.order == nil {
		return
	}
	slices.SortStableFunc(ax.Slots, byPlace)
	const noise = 1e-9
	clash := false
	kept := ax.Slots[:0]
	for _, slot := range ax.Slots {
		if len(kept) > 0 {
			last := kept[len(kept)-1]
			if last.Level == slot.Level && min(slot.From, slot.To) < max(last.From, last.To)-noise {
				clash = clash || last.Label != slot.Label
				continue
			}
		}
		kept = append(kept, slot)
	}
	ax.Slots = kept
	if clash {
		ax.Slots = nil
		for i := ax.root.From; i < ax.root.To; i++ {
			s.Items[i].Named = false
		}
	}
}
