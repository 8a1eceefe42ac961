package main

import (
	"fmt"
	"io"
	"math/rand/v2"
)

// The picture that every library draws.
const (
	width, height = 800, 500
	title         = "Made-up numbers"
)

// job is a picture to draw, from numbers to bytes. It is a scatter plot if it
// has xs, and else a bar chart.
type job struct {
	name, format string
	xs, ys       []float64
	labels       []string
	// ourDots gives the peers dots like Origami's, which are smaller than their
	// default and cheaper to draw.
	ourDots bool
	// target is how many times faster than the fastest peer Origami should be.
	target float64
}

// library draws jobs.
type library struct {
	name string
	can  func(job) bool
	draw func(io.Writer, job) error
}

// libraries lists Origami first.
var libraries = []library{
	{"Origami", func(job) bool { return true }, drawOrigami},
	{"gonum/plot", func(job) bool { return true }, drawGonum},
	// It writes no PDF, and its scatter plots have categories for x.
	{"go-analyze", func(j job) bool { return j.format != "pdf" && j.xs == nil }, drawAnalyze},
}

func jobs() []job {
	random := rand.New(rand.NewPCG(1, 2))
	numbers := func(n int, next func() float64) []float64 {
		list := make([]float64, n)
		for i := range list {
			list[i] = next()
		}
		return list
	}
	even := func() float64 { return 10 + 990*random.Float64() }
	few := job{name: "20 labelled bars", ys: numbers(20, even)}
	for i := range few.ys {
		few.labels = append(few.labels, fmt.Sprintf("C%02d", i+1))
	}
	many := job{name: "10,000 bars", ys: numbers(10_000, even)}
	points := job{name: "100,000 points", xs: numbers(100_000, random.NormFloat64), ys: numbers(100_000, random.NormFloat64)}
	likePoints := points
	likePoints.name, likePoints.ourDots = "100,000 like dots", true
	as := func(j job, format string, target float64) job {
		j.format, j.target = format, target
		return j
	}
	return []job{
		as(few, "svg", 4), as(many, "svg", 10), as(points, "svg", 15),
		as(few, "png", 3), as(many, "png", 5), as(points, "png", 20),
		as(few, "pdf", 1),
		as(likePoints, "svg", 15), as(likePoints, "png", 20),
	}
}
