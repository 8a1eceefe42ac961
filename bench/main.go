// Command bench times Origami beside other Go chart libraries, from a slice of
// numbers to bytes, and prints a table of the ratios:
//
//	go -C bench run .
package main

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
)

func main() {
	rounds := flag.Int("rounds", 5, "how many times each library takes its turn")
	out := flag.String("out", "", "a `folder` to write the pictures to")
	flag.Parse()
	if err := run(max(*rounds, 1), *out); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(rounds int, out string) error {
	fmt.Printf("%s, %s/%s, %d cores; the median of %d rounds.\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0), rounds)
	fmt.Println("| job | Origami | gonum/plot | go-analyze | times faster than the fastest | target |")
	fmt.Println("| --- | --- | --- | --- | --- | --- |")
	for _, j := range jobs() {
		times, files, err := race(j, rounds)
		if err != nil {
			return err
		}
		row, peer := []string{j.name + ", " + strings.ToUpper(j.format)}, math.Inf(1)
		for i, l := range libraries {
			if !l.can(j) {
				row = append(row, "n/a")
				continue
			}
			row = append(row, fmt.Sprintf("%s ms, %s KB", short(times[i]), short(float64(len(files[i]))/1000)))
			if i > 0 {
				peer = min(peer, times[i])
			}
			if err := keep(out, j, l, files[i]); err != nil {
				return err
			}
		}
		fmt.Printf("| %s | %s | %g |\n", strings.Join(row, " | "), short(peer/times[0]), j.target)
	}
	var buffer []byte
	floor, err := clock(func() error {
		buffer = appendRectangles(buffer[:0], 10_000)
		return nil
	})
	fmt.Printf("\nThe limit: appending 10,000 rectangles to a buffer takes %s ms.\n", short(floor))
	return err
}

// race returns each library's median time in milliseconds, and its picture. The
// libraries take turns, so that a slow spell of the machine hits them all.
func race(j job, rounds int) (times []float64, files [][]byte, err error) {
	all, buffers := make([][]float64, len(libraries)), make([]bytes.Buffer, len(libraries))
	for range rounds {
		for i, l := range libraries {
			ms := math.NaN()
			if l.can(j) {
				ms, err = clock(func() error {
					buffers[i].Reset()
					return l.draw(&buffers[i], j)
				})
			}
			if err != nil {
				return nil, nil, fmt.Errorf("%s, %s: %w", l.name, j.name, err)
			}
			all[i] = append(all[i], ms)
		}
	}
	for i := range libraries {
		slices.Sort(all[i])
		times, files = append(times, all[i][rounds/2]), append(files, buffers[i].Bytes())
	}
	return times, files, nil
}

// clock returns the mean milliseconds of f over half a second, with the garbage
// collection that it causes and none that others caused. A first call is not
// timed: it takes back the memory that the others' turns gave to the system.
func clock(f func() error) (float64, error) {
	runtime.GC()
	if err := f(); err != nil {
		return 0, err
	}
	start, n := time.Now(), 0
	for ; time.Since(start) < time.Second/2; n++ {
		if err := f(); err != nil {
			return 0, err
		}
	}
	return time.Since(start).Seconds() * 1000 / float64(n), nil
}

// appendRectangles is the least that writing bars as SVG could take: whole
// numbers, with no scale, layout or text.
func appendRectangles(b []byte, n int) []byte {
	for i := range int64(n) {
		b = strconv.AppendInt(append(b, `<rect x="`...), i%width, 10)
		b = strconv.AppendInt(append(b, `" y="`...), i%height, 10)
		b = strconv.AppendInt(append(b, `" width="`...), 1+i%7, 10)
		b = strconv.AppendInt(append(b, `" height="`...), height-i%height, 10)
		b = append(b, `"/>`...)
	}
	return b
}

func keep(folder string, j job, l library, data []byte) error {
	if folder == "" {
		return nil
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	name := strings.NewReplacer(" ", "-", ",", "", "/", "-").Replace(j.name + " " + l.name)
	return os.WriteFile(filepath.Join(folder, name+"."+j.format), data, 0o666)
}

// short writes two significant digits, or all before the point.
func short(f float64) string {
	return strconv.FormatFloat(f, 'f', max(1-int(math.Floor(math.Log10(f))), 0), 64)
}
