package main

import (
	"errors"
	"strings"
	"time"

	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

type car struct {
	origin                             string
	made                               time.Time
	mpg, horsepower, pounds, cylinders float64
}

func load() ([]car, error) {
	t, err := table.Read(strings.NewReader(testdata.Cars), table.Options{})
	if err != nil {
		return nil, err
	}
	origin, err1 := t.Texts("Origin")
	made, err2 := t.Times("Year")
	mpg, err3 := t.Numbers("Miles_per_Gallon")
	horsepower, err4 := t.Numbers("Horsepower")
	pounds, err5 := t.Numbers("Weight_in_lbs")
	cylinders, err6 := t.Numbers("Cylinders")
	if err := errors.Join(err1, err2, err3, err4, err5, err6); err != nil {
		return nil, err
	}
	cars := make([]car, t.Len())
	for i := range cars {
		cars[i] = car{origin[i], made[i], mpg[i], horsepower[i], pounds[i], cylinders[i]}
	}
	return cars, nil
}
