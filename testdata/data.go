// Package testdata holds small public data sets for examples and tests, each
// as the text of a CSV file with a header. An empty field is a missing value,
// and dates are written as 2006-01-02. README.md gives the source and the
// licence of each.
package testdata

import _ "embed" // for the variables below

// Titanic counts the people aboard: Class, Sex, Age, Survived, Freq.
//
//go:embed titanic.csv
var Titanic string

// RR holds mean growth by band of public debt: Country, Debt, Years, Growth.
//
//go:embed rr.csv
var RR string

// Crimea holds Nightingale's monthly deaths: date, wounds, other, disease,
// army_size.
//
//go:embed crimea.csv
var Crimea string

// Cars describes car models: Name, Miles_per_Gallon, Cylinders, Displacement,
// Horsepower, Weight_in_lbs, Acceleration, Year (a date), Origin.
//
//go:embed cars.csv
var Cars string

// Penguins measures birds of three species: Species, Island, Beak Length (mm),
// Beak Depth (mm), Flipper Length (mm), Body Mass (g), Sex.
//
//go:embed penguins.csv
var Penguins string

// Stocks holds monthly share prices of five companies: symbol, date, price.
//
//go:embed stocks.csv
var Stocks string
