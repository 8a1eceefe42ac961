package main

import (
	"context"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// group is some of the people aboard: a class, a sex in it, or an age in that.
type group struct {
	Name           string
	Survived, Died float64
	Parts          []group
}

func aboard(g group) float64 { return g.Survived + g.Died }

func readClasses() ([]group, error) {
	counts, err := table.Reader(strings.NewReader(testdata.Titanic), table.Options{}).
		Group(context.Background(), table.Query{By: []string{"Class", "Sex", "Age", "Survived"}, Values: []string{"Freq"}})
	if err != nil {
		return nil, err
	}
	return nest(counts.Groups, 0), nil
}

// nest splits rows by their key at level, and each part by the keys after it.
func nest(rows []table.Group, level int) []group {
	const survivedKey = 3
	if level == survivedKey {
		return nil
	}
	var groups []group
	for _, part := range lo.PartitionBy(rows, func(r table.Group) string { return r.Keys[level] }) {
		g := group{Name: part[0].Keys[level], Parts: nest(part, level+1)}
		for _, r := range part {
			if r.Keys[survivedKey] == "Yes" {
				g.Survived += r.Values[0].Sum
			} else {
				g.Died += r.Values[0].Sum
			}
		}
		groups = append(groups, g)
	}
	return groups
}
