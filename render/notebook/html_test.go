package notebook

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
)

func TestShowHTMLFramesThePage(t *testing.T) {
	const page = `<!DOCTYPE html><p title="a &amp; b">é</p></iframe><script>x = "&lt;"</script>`
	outputs := inKernel(t, func() error { return ShowHTML([]byte(page), Height(250), Text(`"Costs"`), Warnings("a < b")) })
	if len(outputs) != 1 {
		t.Fatalf("got %d outputs", len(outputs))
	}
	got := outputs[0].HTML()
	parts := regexp.MustCompile(`^<div[^>]*><iframe title="&#34;Costs&#34;" ([^>]*) srcdoc="([^"]*)"></iframe><div[^>]*>Warning: a &lt; b</div></div>$`).FindStringSubmatch(got)
	if parts == nil || html.UnescapeString(parts[2]) != `<base href="about:srcdoc">`+page {
		t.Fatalf("got %s", got)
	}
	if !strings.Contains(parts[1], "height:250px") || !strings.Contains(parts[1], `sandbox="allow-scripts`) || strings.Contains(parts[1], "same-origin") {
		t.Errorf("the frame has %s", parts[1])
	}
}

func TestStillStandsInForThePage(t *testing.T) {
	still := Still(diagram.Circle(10))
	for name, c := range map[string]struct {
		variable string
		option   Option
		wantPNG  bool
	}{
		"by default":        {"", still, false},
		"as PNG":            {"png", still, true},
		"as PNG, with none": {"png", nil, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv(formatVariable, c.variable)
			outputs := inKernel(t, func() error { return ShowHTML([]byte("<p>page"), c.option) })
			if len(outputs) != 1 || (outputs[0].PNG() != nil) != c.wantPNG || strings.Contains(outputs[0].HTML(), "<iframe") == c.wantPNG {
				t.Errorf("got %.80v", outputs)
			}
		})
	}
}
