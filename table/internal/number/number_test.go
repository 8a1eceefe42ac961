package number

import (
	"math"
	"strconv"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		cell string
		want float64
		mark byte
	}{
		{"0", 0, 0}, {"-12", -12, 0}, {"+12", 12, 0}, {"1.5", 1.5, '.'}, {"1,5", 1.5, ','}, {".5", .5, '.'}, {"-,5", -.5, ','},
		{"0.125", .125, '.'}, {"0,125", .125, ','}, {"1234,567", 1234.567, ','},
		{"1,234.50", 1234.5, '.'}, {"1.234,50", 1234.5, ','}, {"1,234,567", 1234567, '.'}, {"1.234.567", 1234567, ','},
		{"12,34,567.5", 1234567.5, '.'}, {"1'234.5", 1234.5, '.'}, {"1 234,567", 1234.567, ','}, {"1\u202f234", 1234, 0},
		{"$1,234.50", 1234.5, '.'}, {"-$5", -5, 0}, {"$-5", -5, 0}, {"1.234,50\u00a0€", 1234.5, ','}, {"EUR 12", 12, 0},
		{"12 kr.", 12, 0}, {"R$ 3,20", 3.2, ','}, {"12.5%", 12.5, '.'}, {"12 %", 12, 0},
		{"(1,200.00)", -1200, '.'}, {"($30)", -30, 0}, {"$ (30)", -30, 0}, {"30-", -30, 0}, {"−7", -7, 0},
		{"1.5e3", 1500, '.'}, {"1,234E+03", 1234, ','}, {"1e-3", .001, 0}, {"１２．５", 12.5, '.'},
	} {
		var n Number
		if !Parse([]byte(c.cell), &n) || n.Value != c.want || n.Mark != c.mark || n.Doubt || n.Code {
			t.Errorf("%q: got %+v, want %v with mark %q", c.cell, n, c.want, c.mark)
		}
	}
}

func TestDoubtAndCodes(t *testing.T) {
	var n Number
	for cell, want := range map[string][2]float64{"1,234": {1234, 1.234}, "-123.456": {-123.456, -123456}, "$1,001": {1001, 1.001}, "(9,999)": {-9999, -9.999}} {
		if !Parse([]byte(cell), &n) || !n.Doubt || n.Under('.') != want[0] || n.Under(',') != want[1] {
			t.Errorf("%q: got %+v, want %v under a point and a comma", cell, n, want)
		}
	}
	for _, cell := range []string{"007", "00", "01.5", "12345678901234567890", "+4917012345678"} {
		if !Parse([]byte(cell), &n) || !n.Code {
			t.Errorf("%q is not taken for a code: %+v", cell, n)
		}
	}
}

func TestNotNumbers(t *testing.T) {
	for _, cell := range []string{
		"", "-", "$", "1.", "1..2", "1,23,4", "1.2.3", "12,34.5", "1234,567.8", "1,234.567,8", "0,123,456", "10.0.0.1", "1 2", "12x", "A1", "USD-100",
		"--1", "-(1)", "(1", "$1€", "1e", "1e999", "0x10", "1_000", "Inf", "2024-01-31", "1/2", "1-2", "12:30",
	} {
		if n := new(Number); Parse([]byte(cell), n) {
			t.Errorf("%q is read as %+v", cell, n)
		}
	}
}

// FuzzParse holds the fast paths to the general one, and all to strconv.
func FuzzParse(f *testing.F) {
	for _, s := range []string{"1", "-0.5", "1,234", "$1,234.50", "1.234.567,8 €", "(12%)", "1e5", "007", "１２", "12,34,567"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		var n, general Number
		ok := Parse([]byte(cell), &n)
		if ok != parseDressed([]byte(cell), &general) {
			t.Fatalf("%q: the paths disagree on whether it is a number", cell)
		}
		if !ok {
			return
		}
		if n.Under('.') != general.Under('.') || n.Under(',') != general.Under(',') || n.Mark != general.Mark ||
			n.Places != general.Places || n.Plain != general.Plain || string(n.Unit) != string(general.Unit) {
			t.Fatalf("%q: %+v, but the general path gives %+v", cell, n, general)
		}
		if want, err := strconv.ParseFloat(cell, 64); math.IsInf(n.Value, 0) || (n.Plain && (err != nil || want != n.Value)) {
			t.Fatalf("%q: got %v, but strconv gives %v, %v", cell, n.Value, want, err)
		}
		if again := Format(n.Value); !Parse([]byte(again), &general) || general.Value != n.Value {
			t.Fatalf("%q is written as %q, which reads as %v", cell, again, general.Value)
		}
	})
}
