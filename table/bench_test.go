package table_test

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/origami-charts/origami/table"
)

// BenchmarkTenMillionRows groups a file of made-up sales, and reads the same file
// with encoding/csv at its fastest, doing nothing with the rows:
//
//	go test ./table -run '^$' -bench TenMillionRows -benchtime 3x
//
// MB-from-OS is all the memory that the process has taken from the system, the
// runtime's own included. It never falls, so it bounds the peak.
func BenchmarkTenMillionRows(b *testing.B) {
	styles := []struct {
		name, header, row string
		comma             rune
	}{
		{"plain", "id,date,region,product,units,amount", "%d,2024-%02d-%02d,Region %d,Product %d,%d,%d%03d.%02d\n", ','},
		{"european", "id;date;region;product;units;amount", "%d;%02d.%02d.2024;\"Région %d\";\"Product %d\";%d;%d.%03d,%02d €\r\n", ';'},
	}
	for _, style := range styles {
		b.Run(style.name, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "sales.csv")
			cents := writeSales(b, path, style.header, style.row)
			var ours, theirs time.Duration
			for b.Loop() {
				start := time.Now()
				r, err := table.File(path, table.Options{}).Group(b.Context(), table.Query{By: []string{"region", "product"}, Values: []string{"amount"}})
				ours += time.Since(start)
				if err != nil {
					b.Fatal(err)
				}
				if all := r.RollUp(0).Groups[0]; all.Rows != benchRows || all.Values[0].Sum != float64(cents)/100 {
					b.Fatalf("got %+v, want %d rows and %d cents", all, benchRows, cents)
				}
				start = time.Now()
				readWithStandardLibrary(b, path, style.comma)
				theirs += time.Since(start)
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours.Seconds()/float64(b.N), "s/group")
			b.ReportMetric(theirs.Seconds()/float64(b.N), "s/encoding-csv")
			b.ReportMetric(ours.Seconds()/theirs.Seconds(), "ratio")
			b.ReportMetric(float64(memory.Sys)/1e6, "MB-from-OS")
		})
	}
}

const benchRows = 10_000_000

// writeSales writes rows in 2,000 groups, and returns the sum of their amounts.
func writeSales(b *testing.B, path, header, row string) (cents int64) {
	f, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	w := bufio.NewWriter(f)
	fmt.Fprintln(w, header)
	random := rand.New(rand.NewPCG(1, 2))
	for id := range benchRows {
		amount := 100_000 + random.Int64N(900_000)
		cents += amount
		fmt.Fprintf(w, row, id, 1+random.IntN(12), 1+random.IntN(12), random.IntN(20), random.IntN(100), random.IntN(50),
			amount/100_000, amount/100%1000, amount%100)
	}
	if err := errors.Join(w.Flush(), f.Close()); err != nil {
		b.Fatal(err)
	}
	return cents
}

func readWithStandardLibrary(b *testing.B, path string, comma rune) {
	f, err := os.Open(path)
	if err != nil {
		b.Fatal(err)
	}
	defer f.Close()
	r := csv.NewReader(bufio.NewReaderSize(f, 64<<10))
	r.Comma, r.ReuseRecord = comma, true
	for {
		if _, err := r.Read(); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			b.Fatal(err)
		}
	}
}
