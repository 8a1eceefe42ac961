package notebook

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/gonbtest"
)

func TestShowSendsInlineSVGWithWarningsAsText(t *testing.T) {
	outputs := inKernel(t, func() error {
		return Show(disc.Describe("A disc", ""), nil, Warnings(`<script>"R&D"`), Warnings("\x07\xff"))
	})
	if len(outputs) != 1 {
		t.Fatalf("got %d outputs", len(outputs))
	}
	var got struct {
		Title    string   `xml:"svg>title"`
		Warnings []string `xml:"div"`
	}
	if err := xml.Unmarshal([]byte(outputs[0].HTML()), &got); err != nil || strings.Contains(outputs[0].HTML(), "<?xml") {
		t.Fatalf("%v in %s", err, outputs[0].HTML())
	}
	const want = "Warning: <script>\"R&D\"\nWarning: \\x07\\xff"
	if got.Title != "A disc" || strings.Join(got.Warnings, "\n") != want || outputs[0].Text() != "A disc\n"+want+"\n" {
		t.Errorf("got %q and the text %q", got, outputs[0].Text())
	}
}

func TestWhenShowSendsPNG(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	crowd := diagram.Each(make([]int, 100_000), func(int, int) diagram.Diagram {
		return diagram.Circle(1).Translate(300*random.Float64(), 200*random.Float64())
	})
	for name, c := range map[string]struct {
		d        diagram.Diagram
		variable string
		want     bool
	}{
		"small":    {disc, "", false},
		"large":    {crowd, "", true},
		"variable": {disc, "PNG", true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv(formatVariable, c.variable)
			outputs := inKernel(t, func() error { return Show(c.d.Size(300, 200)) })
			if len(outputs) != 1 || outputs[0].Text() != "Picture, 300 x 200" || (outputs[0].HTML() == "") != c.want {
				t.Fatalf("got %.80v", outputs)
			}
			if size, err := png.DecodeConfig(bytes.NewReader(outputs[0].PNG())); c.want && (err != nil || size.Width != 300) {
				t.Errorf("the PNG is %d wide: %v", size.Width, err)
			}
		})
	}
}

func TestBadInputShowsNothing(t *testing.T) {
	outputs := inKernel(t, func() error {
		fault := errors.New("a fault")
		if err := Show(diagram.Fail(fault)); !errors.Is(err, fault) {
			t.Errorf("got %v", err)
		}
		wantError(t, Show(nil), "nothing to show")
		wantError(t, Show((*diagram.Diagram)(nil)), "nil")
		wantError(t, ShowHTML(nil), "empty")
		wantError(t, ShowHTML([]byte("x"), Height(0)), "height")
		t.Setenv(formatVariable, "gif")
		wantError(t, Show(disc), "png or svg")
		return nil
	})
	if len(outputs) != 0 {
		t.Errorf("got %d outputs", len(outputs))
	}
}

func TestShowPNG(t *testing.T) {
	content := inKernel(t, func() error {
		t.Setenv(formatVariable, "png")
		return Show(disc)
	})[0].PNG()
	outputs := inKernel(t, func() error { return ShowPNG(content, Text("A disc"), Warnings("odd")) })
	if len(outputs) != 2 || !bytes.Equal(outputs[0].PNG(), content) || outputs[0].Text() != "A disc" || outputs[1].Text() != "Warning: odd\n" {
		t.Errorf("got %v", outputs)
	}
	t.Setenv(pipeVariable, "")
	wantError(t, ShowPNG([]byte("GIF89a")), "not a PNG")
}

func TestAnIgnoredErrorIsSeenInANotebookOnly(t *testing.T) {
	outputs, printed := gonbtest.Start(t, gonbtest.Options{}).Run(cell("failed"))
	if len(outputs) != 0 || printed != "Error: no ink\n" {
		t.Errorf("got %d outputs, and printed %q", len(outputs), printed)
	}
	if out, err := cell("failed").CombinedOutput(); err != nil || len(out) > 0 {
		t.Errorf("outside a notebook it printed %q, with the error %v", out, err)
	}
}
