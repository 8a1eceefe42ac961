package charts_test

import (
	"math"
	"testing"

	"github.com/origami-charts/origami/charts/internal/boxtest"
)

func TestSquareCommutesAndEveryArrowIsUndone(t *testing.T) {
	for _, b := range []numberChart{
		barsOf(1, 2, 4).Label("a", "b", "c").AutoColor().Space(.2),
		barsOf(1, 2).Stacked(barsOf(3, 1)),
		barsOf(1, 2).Grouped(barsOf(3, 1)),
		barsOf(1, 2).NextTo(barsOf(3, 1)),
	} {
		boxtest.Same(t, b.Circular().Reorient(), b.Reorient().Circular())
		boxtest.Same(t, b.Circular().Rectangular(), b)
		boxtest.Same(t, b.Reorient().Reorient(), b)
		boxtest.Same(t, b.Circular().Reorient().Reorient(), b.Circular())
		boxtest.Same(t, b.Reorient().Circular().Rectangular(), b.Reorient())
		boxtest.Same(t, b.Circular().Circular(), b.Circular())
		boxtest.Same(t, b.Rectangular(), b)
	}
}

func TestChartTypesFollowFromTheRules(t *testing.T) {
	radial := barsOf(1, 2, 4).Reorient().Polar()
	boxtest.Want(t, radial, 4, 3, "0-1/2-3 0-2/1-2 0-4/0-1")
	boxtest.WantPolar(t, radial, "PPP")

	strip := pieOf(1, 2, 4).Cartesian()
	boxtest.Want(t, strip, 7, 1, "0-1/0-1 1-3/0-1 3-7/0-1")
	boxtest.WantPolar(t, strip, "CCC")

	nightingale := barsOf(1, 2).Stacked(barsOf(3, 1)).Circular()
	boxtest.Want(t, nightingale, 2, 4, "0-1/0-1 0-1/1-4 1-2/0-2 1-2/2-3")
	boxtest.WantPolar(t, nightingale, "PPPP")
}

func TestFlopSwapsOnlyTheCompositions(t *testing.T) {
	boxtest.Want(t, barsOf(1, 2, 4).Flop(), 1, 7, "0-1/6-7 0-1/4-6 0-1/0-4")
	boxtest.Want(t, barsOf(1, 2, 4).Reorient().Flop(), 7, 1, "0-1/0-1 1-3/0-1 3-7/0-1")
	boxtest.Same(t, pieOf(1, 2, 4).Flop(), barsOf(1, 2, 4).Reorient().Polar())
}

func TestGeometryLeavesTheArrangementAlone(t *testing.T) {
	c := barsOf(1, 2).NextTo(pieOf(1, 3))
	for _, c := range []numberChart{c.Reorient(), c.Flop(), c.Circular(), c.Rectangular(), c.Polar(), c.Cartesian()} {
		boxtest.WantPanels(t, c, 2, 1, "0-1/0-1 0-1/0-1 1-2/0-1 1-2/0-1")
	}
	boxtest.Same(t, c.Reorient(), barsOf(1, 2).Reorient().NextTo(barsOf(1, 3).Circular()))
	boxtest.Same(t, c.Rectangular(), barsOf(1, 2).NextTo(barsOf(1, 3).Reorient()))
}

func TestSpaceIsAShareOfTheMeanSize(t *testing.T) {
	b := barsOf(1, 2, 4)
	boxtest.Same(t, b.Space(3).Space(.5), b.Space(.5))
	boxtest.Same(t, b.Space(.5).Space(0), b)
	boxtest.Same(t, b.Space(.5).Circular(), b.Circular().Space(.5))
	boxtest.Want(t, b.Space(.5).Sort(), 4, 4, "0-1/0-4 1.5-2.5/0-2 3-4/0-1")
	boxtest.Want(t, b.Space(.5).Filter(func(m numberMark) bool { return m.Value() != 2 }), 2.5, 4, "0-1/0-1 1.5-2.5/0-4")
	boxtest.Want(t, b.Space(.5).Reorient(), 4, 4, "0-1/3-4 0-2/1.5-2.5 0-4/0-1")
	boxtest.Want(t, barsOf(3).Space(1), 1, 1, "0-1/0-1")
	// The mean slice is 2, and a full circle has a gap after the last as well.
	boxtest.Want(t, pieOf(1, 3).Space(.5), 6, 1, "0-1/0-1 2-5/0-1")
	boxtest.Want(t, pieOf(1, 3).Space(.5).Cartesian(), 5, 1, "0-1/0-1 2-5/0-1")
	// Rings do not go round.
	boxtest.Want(t, barsOf(1, 2).Reorient().Polar().Space(1), 2, 3, "0-1/2-3 0-2/0-1")
	boxtest.Want(t, barsOf(1, 2).Grouped(barsOf(3, 4)).Space(.5), 5, 4, "0-1/0-1 1-2/0-3 3-4/0-2 4-5/0-4")
	boxtest.WantPanels(t, barsOf(1).NextTo(barsOf(2)).Space(.3), 2.3, 1, "0-1/0-1 1.3-2.3/0-1")
	for _, f := range []float64{-1, math.NaN(), math.Inf(1)} {
		boxtest.Refused(t, b.Space(f), "space")
	}
}

func TestRotRightTurnsAQuarterClockwise(t *testing.T) {
	b := barsOf(1, 2, 4)
	boxtest.Want(t, b.RotRight(), 4, 3, "0-1/2-3 0-2/1-2 0-4/0-1")
	boxtest.Want(t, b.RotRight().RotRight(), 3, 4, "2-3/3-4 1-2/2-4 0-1/0-4")
	boxtest.Want(t, b.RotLeft(), 4, 3, "3-4/0-1 2-4/1-2 0-4/2-3")
	boxtest.Want(t, b.Reorient().RotRight(), 3, 4, "2-3/3-4 1-2/2-4 0-1/0-4")
	boxtest.Want(t, barsOf(3, -1).RotRight(), 4, 2, "1-4/1-2 0-1/0-1")
	boxtest.Want(t, barsOf(1).Stacked(barsOf(3)).RotRight().RotRight(), 1, 4, "0-1/3-4 0-1/0-3")
	boxtest.Same(t, b.RotRight().RotRight().RotRight().RotRight(), b)
	boxtest.Same(t, b.RotRight().Circular(), pieOf(1, 2, 4))
}

func TestRotRightTurnsTheArrangementToo(t *testing.T) {
	a, b := barsOf(1), barsOf(1, 2)
	boxtest.Same(t, a.NextTo(b).RotRight(), a.Reorient().Above(b.Reorient()))
	boxtest.WantPanels(t, a.Above(b).RotRight(), 2, 1, "1-2/0-1 0-1/0-1 0-1/0-1")
	boxtest.Want(t, a.Above(b).RotRight(), 2, 2, "0-2/0-2 0-1/1-2 0-2/0-1")
	boxtest.WantPanels(t, a.NextTo(a.Above(a)).RotRight(), 2, 2, "0-2/1-2 1-2/0-1 0-1/0-1")
}

func TestRotRightStartsAPieAQuarterOn(t *testing.T) {
	turned := pieOf(1, 3).RotRight()
	boxtest.Want(t, turned, 4, 1, "0-1/0-1 1-4/0-1")
	if start := boxtest.Of(t, turned)[0].Panel.Start; start != .25 {
		t.Errorf("the pie starts %v of a turn clockwise, want 0.25", start)
	}
	boxtest.Same(t, turned.RotLeft(), pieOf(1, 3))
}

func TestEqualAreaAndDonut(t *testing.T) {
	rose := barsOf(1, 4, 16).Circular()
	boxtest.Want(t, rose.EqualArea(), 3, 4, "0-1/0-1 1-2/0-2 2-3/0-4")
	boxtest.Want(t, barsOf(1).Stacked(barsOf(3)).Circular().EqualArea(), 1, 2, "0-1/0-1 0-1/1-2")
	boxtest.Want(t, pieOf(1, 3).Donut(.25), 4, 4, "0-1/1-4 1-4/1-4")
	// Of the ring from 1 to 5, which has an area of 24, a third reaches to 3.
	boxtest.Want(t, barsOf(1, 3).Circular().Donut(.2).EqualArea(), 2, 5, "0-1/1-3 1-2/1-5")
	boxtest.Same(t, rose.EqualArea().Donut(.5).Rectangular(), barsOf(1, 4, 16))
	for _, hole := range []float64{-.1, 1, math.NaN()} {
		boxtest.Refused(t, rose.Donut(hole), "donut")
	}
}
