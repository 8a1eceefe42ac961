// Youdrawit serves bars that you drag to your guess of the 2019 UK general
// election, starting from the seats of 2017. A button then moves markers to the
// result. It follows section 5.2 of Petricek's "Composable data visualizations"
// (2021).
//
//	go run ./examples/youdrawit            # prints the address to open
//	go run ./examples/youdrawit -out out   # saves the first picture and exits
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"

	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/examples/internal/example"
)

func main() {
	addr := flag.String("addr", "", "the `address` to listen at; the default is a free port on loopback")
	dir := flag.String("out", "", "save the first picture in this `folder`, and do not serve")
	flag.Parse()
	if err := run(*addr, *dir); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(addr, dir string) error {
	if dir == "" {
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
		defer stop()
		return live.New(start, update, view).Serve(ctx, addr)
	}
	out, err := example.In(dir)
	if err != nil {
		return err
	}
	return out.Save("youdrawit-start", view(start(), func(event) {}))
}
