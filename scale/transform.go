package scale

import (
	"fmt"
	"math"
)

// Transform spaces the numbers of a scale unevenly. The zero Transform is
// linear. Transforms compare with ==; a custom one equals only its copies.
type Transform struct{ m *mapping }

type mapping struct {
	name             string
	forward, inverse func(float64) float64
}

var (
	logarithm = &mapping{"log", log10, func(y float64) float64 { return math.Pow(10, y) }}
	root      = &mapping{
		"sqrt",
		func(x float64) float64 { return math.Copysign(math.Sqrt(math.Abs(x)), x) },
		func(y float64) float64 { return y * math.Abs(y) },
	}
)

func log10(x float64) float64 {
	switch {
	case x <= 0:
		return math.NaN()
	case x < 0x1p-1022: // math.Log is wrong for subnormal numbers on amd64.
		return math.Log10(x*1e20) - 20
	}
	return math.Log10(x)
}

// Log returns the logarithm to base ten. Zero and negative numbers have no
// place on it.
func Log() Transform { return Transform{logarithm} }

// Sqrt returns the square root, mirrored for negative numbers.
func Sqrt() Transform { return Transform{root} }

// Custom returns a transform of your own. Over the range of a scale, forward
// must only rise or only fall, and inverse must undo it; [Scale.Err] checks
// both at a sample of points. An empty name becomes "custom".
func Custom(name string, forward, inverse func(float64) float64) Transform {
	if name == "" {
		name = "custom"
	}
	return Transform{&mapping{name, forward, inverse}}
}

// Forward applies the transform. It returns NaN where that is not defined.
func (t Transform) Forward(x float64) float64 {
	if t.m == nil {
		return x
	}
	return call(t.m.forward, x)
}

// Inverse undoes Forward.
func (t Transform) Inverse(y float64) float64 {
	if t.m == nil {
		return y
	}
	return call(t.m.inverse, y)
}

func call(f func(float64) float64, x float64) float64 {
	if f == nil {
		return math.NaN()
	}
	return f(x)
}

// Name returns "log", "sqrt", the name given to Custom, or "" for linear.
func (t Transform) Name() string {
	if t.m == nil {
		return ""
	}
	return t.m.name
}

// IsLog reports whether t is [Log].
func (t Transform) IsLog() bool { return t.m == logarithm }

// check says why t cannot serve between two different, finite numbers.
func (t Transform) check(from, to float64) error {
	switch {
	case t.m == nil || t.m == root:
		return nil
	case t.IsLog() && min(from, to) <= 0:
		return fmt.Errorf("scale: a log scale cannot run from %v to %v; make both ends positive, or use Sqrt", Num(from), Num(to))
	case t.IsLog():
		return nil
	case t.m.forward == nil || t.m.inverse == nil:
		return fmt.Errorf("scale: transform %q has a nil function; give Custom both forward and inverse", t.m.name)
	}
	const samples = 64
	last, rising := t.Forward(from), t.Forward(to) > t.Forward(from)
	slack := 1e-6 * max(math.Abs(from), math.Abs(to))
	for i := range samples + 1 {
		x := lerp(from, to, float64(i)/samples)
		y := t.Forward(x)
		switch {
		case !finite(y):
			return fmt.Errorf("scale: transform %q gives %v at %v; keep the range to where it is defined", t.m.name, y, Num(x))
		case y != last && (y > last) != rising:
			return fmt.Errorf("scale: transform %q is not monotonic from %v to %v; it must only rise or only fall", t.m.name, Num(from), Num(to))
		case !(math.Abs(t.Inverse(y)-x) <= slack):
			return fmt.Errorf("scale: transform %q takes %v to %v and back to %v; it must be monotonic, and inverse must undo forward", t.m.name, Num(x), y, t.Inverse(y))
		}
		last = y
	}
	return nil
}

// lerp is exact at both ends, and does not overflow between them.
func lerp(a, b, f float64) float64 {
	switch d := b - a; {
	case !finite(d):
		return a*(1-f) + b*f
	case f <= 0.5:
		return a + d*f
	default:
		return b - d*(1-f)
	}
}
