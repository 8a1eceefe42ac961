// Package commons holds the seats of six parties in the United Kingdom's House
// of Commons, for the examples elections and youdrawit.
package commons

import "image/color"

// Majority is the least number of the 650 seats that is more than half.
const Majority = 326

// Party is a party with the seats that it won in two general elections.
type Party struct {
	Name           string
	Color          color.NRGBA
	In2017, In2019 float64
}

// Parties are the parties that the examples show.
var Parties = []Party{
	{"Conservative", color.NRGBA{0x1f, 0x6f, 0xc0, 0xff}, 317, 365},
	{"Labour", color.NRGBA{0xd6, 0x2f, 0x3a, 0xff}, 262, 202},
	{"LibDem", color.NRGBA{0xf0, 0x8c, 0x1e, 0xff}, 12, 11},
	{"SNP", color.NRGBA{0xd4, 0xb9, 0x12, 0xff}, 35, 48},
	{"Green", color.NRGBA{0x3d, 0x9a, 0x48, 0xff}, 1, 1},
	{"DUP", color.NRGBA{0x8c, 0x4a, 0x3c, 0xff}, 10, 8},
}
