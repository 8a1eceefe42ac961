package render

import (
	"fmt"
	"math"
)

// Option changes how a picture is written. A nil Option changes nothing.
type Option func(*settings)

type settings struct{ density float64 }

// Density gives a PNG x times as many pixels each way: 2 suits a sharp screen
// and 3.125 is 300 dots per inch. The default is 1. Other formats ignore it.
func Density(x float64) Option { return func(s *settings) { s.density = x } }

func settle(opts []Option) (settings, error) {
	s := settings{density: 1}
	for _, o := range opts {
		if o != nil {
			o(&s)
		}
	}
	if s.density <= 0 || math.IsNaN(s.density) || math.IsInf(s.density, 0) {
		return s, fmt.Errorf("render: the density is %v; use a positive number, such as 2", s.density)
	}
	return s, nil
}
