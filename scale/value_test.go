package scale

import (
	"math"
	"testing"
	"time"
	"unsafe"
)

func TestValueIsTwoWordsAndComparable(t *testing.T) {
	if size := unsafe.Sizeof(Value{}); size > 16 {
		t.Errorf("a Value takes %d bytes", size)
	}
	if Cat("a") != CatAt("a", 0.5) || Cat("a") == Cat("b") || Num(1).In("kg").In("") != Num(1) || Cat("kg") == Num(0.5).In("kg") {
		t.Error("== does not follow kind, name and number")
	}
}

func TestValueParts(t *testing.T) {
	for _, c := range []struct {
		v                    Value
		kind                 Kind
		category, unit, text string
		missing              bool
	}{
		{Value{}, Continuous, "", "", "0", false},
		{Num(1250000).In("kg"), Continuous, "", "kg", "1250000 kg", false},
		{Num(math.Inf(1)), Continuous, "", "", "+Inf", true},
		{Cat("Crew").In("kg"), Categorical, "Crew", "", "Crew", false},
		{Cat("Crew").WithFloat(0.25), Categorical, "Crew", "", "Crew@0.25", false},
		{at("1854-04-01"), Temporal, "", "", "1854-04-01", false},
		{at("2020-03-05T13:30:00.000001+01:00"), Temporal, "", "", "2020-03-05T12:30:00.000001Z", false},
		{at("1969-12-31T23:59:59.25Z"), Temporal, "", "", "1969-12-31T23:59:59.25Z", false},
		{Time(time.Time{}), Temporal, "", "", "missing time", true},
	} {
		v := c.v
		if v.Kind() != c.kind || v.Category() != c.category || v.Unit() != c.unit || v.String() != c.text || v.Missing() != c.missing {
			t.Errorf("%s: got %v %q %q %q %v", c.text, v.Kind(), v.Category(), v.Unit(), v, v.Missing())
		}
		if v.Time().IsZero() != (c.kind != Temporal || c.missing) {
			t.Errorf("%s: Time is %v", c.text, v.Time())
		}
	}
}

func TestMixes(t *testing.T) {
	kg, lb := Num(1).In("kg"), Num(1).In("lb")
	for _, c := range []struct {
		a, b Value
		want bool
	}{
		{Num(1), kg, true}, {kg, kg, true}, {kg, lb, false}, {Cat("a"), Cat("b"), true},
		{Cat(""), Num(1), false}, {at("2020-01-01"), Num(1), false}, {at("2020-01-01"), at("2021-01-01"), true},
	} {
		if c.a.Mixes(c.b) != c.want || c.b.Mixes(c.a) != c.want {
			t.Errorf("%v and %v: want %v", c.a, c.b, c.want)
		}
	}
}
