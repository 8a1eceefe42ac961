package notebook

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/internal/gonbtest"
)

func TestNothingIsLostAtExit(t *testing.T) {
	for name, want := range map[string]int{"twenty": 20, "ours first": 5, "theirs first": 5} {
		t.Run(name, func(t *testing.T) {
			// Slower than the pause after sending, which alone would not do.
			outputs, _ := gonbtest.Start(t, gonbtest.Options{Delay: 40 * time.Millisecond}).Run(cell(name))
			if len(outputs) != want {
				t.Fatalf("%d of %d outputs arrived", len(outputs), want)
			}
			for i, o := range outputs {
				if o.Text() != strconv.Itoa(i) {
					t.Errorf("output %d is %q", i, o.Text())
				}
			}
		})
	}
}

func TestLargeOutputArrivesWhole(t *testing.T) {
	outputs, _ := gonbtest.Start(t, gonbtest.Options{Delay: 2 * time.Millisecond}).Run(cell("large"))
	if len(outputs) != 1 || !strings.Contains(outputs[0].HTML(), strings.Repeat("x", 4<<20)) {
		t.Errorf("got %d outputs, or a page that is cut", len(outputs))
	}
}

func TestGoroutinesKeepWarningsUnderTheirPictures(t *testing.T) {
	outputs, _ := gonbtest.Start(t, gonbtest.Options{Delay: time.Millisecond}).Run(cell("goroutines"))
	if len(outputs) != 32 {
		t.Fatalf("%d of 32 outputs arrived", len(outputs))
	}
	for i := 0; i < len(outputs); i += 2 {
		if outputs[i].PNG() == nil || outputs[i+1].Text() != "Warning: "+strings.Repeat(outputs[i].Text()+" ", 20_000)+"\n" {
			t.Errorf("output %d is not a PNG followed by its warning", i)
		}
	}
}

func shorten(t *testing.T, wait *time.Duration) {
	old := *wait
	*wait = 100 * time.Millisecond
	t.Cleanup(func() { *wait = old })
}

func TestNoReader(t *testing.T) {
	shorten(t, &openWait)
	t.Setenv(pipeVariable, gonbtest.Pipe(t))
	wantError(t, Show(disc), "nobody is reading")
	openWait = time.Hour // a second wait would hang the test
	wantError(t, Show(disc), "nobody is reading")
}

func TestReaderThatStops(t *testing.T) {
	shorten(t, &stallWait)
	for name, c := range map[string]struct {
		kernel gonbtest.Options
		size   int
		want   string
	}{
		"stalls, page fits the pipe": {gonbtest.Options{Stall: true}, 10, "nothing was read"},
		"stalls, page does not":      {gonbtest.Options{Stall: true}, 1 << 20, "nothing was read"},
		"quits, page fits the pipe":  {gonbtest.Options{Quit: true}, 10, "closed the pipe"},
		"quits, page does not":       {gonbtest.Options{Quit: true}, 1 << 20, "closed the pipe"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv(pipeVariable, gonbtest.Start(t, c.kernel).Pipe)
			wantError(t, ShowHTML([]byte(strings.Repeat("x", c.size))), c.want)
			wantError(t, Show(disc), c.want)
		})
	}
}

func TestPipeThatIsNone(t *testing.T) {
	path := filepath.Join(filepath.Dir(gonbtest.Pipe(t)), "file")
	t.Setenv(pipeVariable, path)
	wantError(t, Show(disc), "unset GONB_PIPE")
	must(os.WriteFile(path, []byte("precious"), 0o600))
	wantError(t, Show(disc), "not a named pipe")
	if b, _ := os.ReadFile(path); string(b) != "precious" {
		t.Errorf("the file holds %q", b)
	}
}
