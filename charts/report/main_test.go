package report

import (
	"testing"

	"github.com/origami-charts/origami/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 100) }
