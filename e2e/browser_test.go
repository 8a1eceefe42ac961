package e2e

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// patience is how long one step may take. It is generous, since it only ends
// tests that have failed already.
const patience = time.Minute

// closeBrowser ends the browser that all tests share, if one was started.
var closeBrowser = func() {}

func TestMain(m *testing.M) {
	m.Run()
	closeBrowser()
}

func findChromium() (string, error) {
	if path := os.Getenv("ORIGAMI_TEST_CHROMIUM"); path != "" {
		return exec.LookPath(path)
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("chromium is not on PATH; install it, or give its path in ORIGAMI_TEST_CHROMIUM")
}

var browser = sync.OnceValues(func() (context.Context, error) {
	path, err := findChromium()
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WindowSize(1280, 800),
		chromedp.Flag("disable-background-networking", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-sync", true),
		// Chromium does not start as root with its sandbox.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	closeBrowser = func() {
		cancel()
		release()
	}
	return ctx, chromedp.Do(ctx)
})

// tab is a page in headless Chromium. A step that fails ends the test, and so
// does the test fail on any exception or console error in the page.
type tab struct {
	t   *testing.T
	ctx context.Context

	mu        sync.Mutex
	problems  []string
	requested []string
}

// newTab opens a blank tab of 1280 by 800 pixels, which closes with the test.
func newTab(t *testing.T) *tab {
	t.Helper()
	shared, err := browser()
	if err != nil {
		t.Fatalf("starting the browser: %v", err)
	}
	b := &tab{t: t}
	ctx, cancel := chromedp.NewContext(shared, chromedp.WithNewBrowserContext(), chromedp.WithListener(func(event any) {
		if e, ok := event.(*network.EventRequestWillBeSent); ok {
			b.note(&b.requested, e.Request.URL)
		}
	}))
	b.ctx = ctx
	messages, drained := chromedp.Console(ctx), make(chan struct{})
	const last = "the test is over"
	go func() {
		defer close(drained)
		for m, err := range messages {
			if err != nil || m.Text == last {
				return
			}
			if m.IsException() || m.Type == "error" {
				b.note(&b.problems, m.String())
			}
		}
	}()
	t.Cleanup(func() {
		defer cancel()
		// Messages keep their order, so all the page's have come once this one has.
		flush, stop := context.WithTimeout(ctx, 5*time.Second)
		defer stop()
		_ = chromedp.Do(flush, chromedp.Evaluate[chromedp.Void](fmt.Sprintf("console.debug(%q)", last)))
		select {
		case <-drained:
		case <-flush.Done():
		}
		for _, p := range b.takeProblems() {
			t.Errorf("the page reported: %s", p)
		}
	})
	b.do(chromedp.EmulateViewport(1280, 800))
	return b
}

func (b *tab) note(list *[]string, s string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	*list = append(*list, s)
}

// takeProblems returns the errors that the page has reported so far and forgets
// them, for a test that expects some.
func (b *tab) takeProblems() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	problems := b.problems
	b.problems = nil
	return problems
}

// requests returns the address of everything that the tab has asked for.
func (b *tab) requests() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.requested)
}

// run returns the result of an action.
func run[T any](b *tab, a chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, a)
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

// do runs actions in order.
func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	run(b, chromedp.Steps(steps...))
}

// open loads an address and waits for the page.
func (b *tab) open(address string) {
	b.t.Helper()
	b.do(chromedp.Navigate(address))
}

// eval returns the value of a JavaScript expression, and awaits a promise.
func eval[T any](b *tab, expression string) T {
	b.t.Helper()
	return run(b, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// waitFor waits until a JavaScript expression is true.
func (b *tab) waitFor(expression string) {
	b.t.Helper()
	for end := time.Now().Add(patience); !eval[bool](b, "!!("+expression+")"); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(end) {
			b.t.Fatalf("still not true after %v: %s", patience, expression)
		}
	}
}

// screenshot saves the window as NAME.png in the folder that
// ORIGAMI_TEST_SCREENSHOTS names, if it names one.
func (b *tab) screenshot(name string) {
	b.t.Helper()
	dir := os.Getenv("ORIGAMI_TEST_SCREENSHOTS")
	if dir == "" {
		return
	}
	if err := os.WriteFile(filepath.Join(dir, name+".png"), run(b, chromedp.CaptureScreenshot()), 0o600); err != nil {
		b.t.Fatal(err)
	}
}

// pageFile writes a page to a temporary file and returns its address.
func pageFile(t *testing.T, html []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.html")
	if err := os.WriteFile(path, html, 0o600); err != nil {
		t.Fatal(err)
	}
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()
}

func TestHarnessSeesProblemsAndRequests(t *testing.T) {
	b := newTab(t)
	address := pageFile(t, []byte(`<!doctype html><script>console.error("one"); throw new Error("two")</script>`))
	b.open(address)
	var problems []string
	for end := time.Now().Add(patience); len(problems) < 2 && time.Now().Before(end); time.Sleep(10 * time.Millisecond) {
		problems = append(problems, b.takeProblems()...)
	}
	if len(problems) != 2 {
		t.Errorf("got the problems %q, want the error and the exception", problems)
	}
	if got := b.requests(); !slices.Equal(got, []string{address}) {
		t.Errorf("got the requests %q, want the page alone", got)
	}
}
