package plot_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// The numbers are made up.
func Example() {
	type Sale struct {
		Year   int
		Fruit  string
		Tonnes float64
	}
	sales := []Sale{{2023, "apple", 3}, {2023, "pear", 1}, {2024, "apple", 2}, {2024, "pear", 4}}
	year := plot.Number("Year", func(s Sale) int { return s.Year })
	fruit := plot.Category("Fruit", func(s Sale) string { return s.Fruit })
	tonnes := plot.Number("Tonnes", func(s Sale) float64 { return s.Tonnes })

	bars := plot.Of(sales).X(year).Y(tonnes).Color(fruit).Draw(plot.Bars)
	fmt.Println(bars)
	fmt.Println(bars.Circular().Filter(func(m mark.Mark[Sale]) bool { return m.Data.Tonnes > 1 }))
	// Output:
	// NextTo(Stack(2023, apple: 3, 2023, pear: 1), Stack(2024, apple: 2, 2024, pear: 4))
	// NextTo(Stack(2023, apple: 3), Stack(2024, apple: 2, 2024, pear: 4)){polar}
}

func ExampleColumn() {
	titanic, err := table.Read(strings.NewReader(testdata.Titanic), table.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(plot.Of(plot.Records(titanic)).X(plot.Column("Class")).Y(plot.Column("Freq").Sum()).Draw(plot.Bars))
	// Output: NextTo(1st: 325, 2nd: 285, 3rd: 706, Crew: 885)
}

func ExampleBy() {
	words := strings.Fields("fold folds bind binds map maps flop")
	initial := plot.Category("Initial", func(w string) string { return w[:1] })
	length := plot.Number("Letters", func(w string) int { return len(w) })

	// A graphic of one's own: a bar as long as the longest word.
	longest := func(p plot.Part[string]) charts.Chart[string] {
		return charts.Of(mark.Bar(p.Rows[0], p.Value(length.Quantile(1)).Float()))
	}
	fmt.Println(plot.Of(words).Draw(plot.By(initial.OrderBy(plot.Count[string]()), plot.Row, longest)))
	// Output: NextTo(b: 5, m: 4, f: 5)
}

func ExampleGlyphs() {
	type Day struct{ Number, Degrees, Rain float64 }
	days := []Day{{1, 21, 0}, {2, 17, 12}, {3, 19, 3}} // made up
	plot.Of(days).
		X(plot.Number("Day", func(d Day) float64 { return d.Number })).
		Y(plot.Number("Degrees", func(d Day) float64 { return d.Degrees })).
		Channel("mood", plot.Number("Rain", func(d Day) float64 { return d.Rain }), 1, -1).
		Draw(plot.Glyphs(16, func(p plot.Part[Day]) diagram.Mark {
			fmt.Println(p.Channel("mood"))
			return diagram.Face{Smile: p.Channel("mood")}
		}))
	// Output:
	// 1
	// -1
	// 0.5
}

func ExampleSpec_Facet() {
	titanic, err := table.Read(strings.NewReader(testdata.Titanic), table.Options{})
	if err != nil {
		log.Fatal(err)
	}
	boxes, err := plot.Of(plot.Records(titanic)).X(plot.Column("Survived")).Y(plot.Column("Freq").Sum()).
		Facet(plot.Column("Sex"), 2).Draw(plot.Bars).Layout()
	if err != nil {
		log.Fatal(err)
	}
	// The men's panel and the women's have one scale.
	for _, b := range boxes {
		fmt.Printf("%v fills %.2f\n", b.Mark, b.Y1)
	}
	// Output:
	// No: 1364 fills 1.00
	// Yes: 367 fills 0.27
	// No: 126 fills 0.09
	// Yes: 344 fills 0.25
}
