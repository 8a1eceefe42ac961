package pngenc

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/adler32"
	"image"
	"image/color"
	"image/png"
	"io"
	"math/rand/v2"
	"testing"
)

// picture has flat stretches, repeated rows and noise, in at most the given number of colours.
func picture(width, height, colours int, clear bool) *image.RGBA {
	random := rand.New(rand.NewPCG(uint64(width), uint64(colours)))
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	n := 0
	for y := range height {
		change := []float64{0, 0.02, 1}[random.IntN(3)]
		for x := range width {
			c := img.RGBAAt(x, y-1)
			if y == 0 || random.Float64() < change {
				n = (n + random.IntN(2)) % colours
				c = color.RGBA{uint8(n), uint8(n >> 8), uint8(n * 37), 255}
				if a := uint8(n * 11); clear {
					c = color.RGBA{min(c.R, a), min(c.G, a), min(c.B, a), a}
				}
			}
			img.SetRGBA(x, y, c)
		}
	}
	return img
}

func roundTrip(t *testing.T, img *image.RGBA) (colorType byte) {
	t.Helper()
	var file bytes.Buffer
	if err := Encode(&file, img, 1); err != nil {
		t.Fatal(err)
	}
	colorType = file.Bytes()[25]
	got, err := png.Decode(&file)
	if err != nil || got.Bounds() != img.Rect {
		t.Fatalf("%v: error %v", img.Rect, err)
	}
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			c := color.NRGBAModel.Convert(got.At(x, y)).(color.NRGBA)
			times := func(v uint8) uint8 { return uint8((int(v)*int(c.A) + 127) / 255) }
			if back := (color.RGBA{times(c.R), times(c.G), times(c.B), c.A}); back != img.RGBAAt(x, y) {
				t.Fatalf("%v: pixel (%d, %d) is %v, want %v", img.Rect, x, y, back, img.RGBAAt(x, y))
			}
		}
	}
	return colorType
}

func TestRoundTrip(t *testing.T) {
	for _, size := range [][2]int{{1, 1}, {1, 900}, {3, 400}, {901, 1}, {37, 53}, {1001, 500}} {
		for _, colours := range []int{1, 200, 5000} {
			roundTrip(t, picture(size[0], size[1], colours, false))
			roundTrip(t, picture(size[0], size[1], colours, true))
		}
	}
}

func TestSmallestColorType(t *testing.T) {
	earlyClear, lateClear := picture(99, 99, 5000, false), picture(99, 99, 5000, false)
	earlyClear.SetRGBA(0, 0, color.RGBA{})
	lateClear.SetRGBA(98, 98, color.RGBA{})
	for i, c := range []struct {
		img  *image.RGBA
		want byte
	}{
		{picture(99, 99, 256, false), indexed}, {picture(99, 99, 256, true), indexed}, {picture(99, 99, 257, false), trueColor},
		{earlyClear, trueColorAlpha}, {lateClear, trueColorAlpha},
	} {
		if got := roundTrip(t, c.img); got != c.want {
			t.Errorf("case %d has colour type %d, want %d", i, got, c.want)
		}
	}
}

func TestChecksum(t *testing.T) {
	for _, data := range [][]byte{nil, []byte("Wikipedia"), bytes.Repeat([]byte{255}, 3<<20+5), picture(99, 99, 5000, true).Pix} {
		cut := len(data) / 3
		if got, want := sumOf(data[:cut]).then(sumOf(data[cut:])).adler32(), adler32.Checksum(data); got != want {
			t.Errorf("%d bytes: %08x, want %08x", len(data), got, want)
		}
	}
}

func TestDensity(t *testing.T) {
	var file bytes.Buffer
	if err := Encode(&file, picture(4, 4, 2, false), 2); err != nil {
		t.Fatal(err)
	}
	// 192 pixels to the inch are 7,559 to the metre.
	if _, rest, ok := bytes.Cut(file.Bytes(), []byte("pHYs")); !ok || binary.BigEndian.Uint32(rest) != 7559 {
		t.Error("the file does not give its density")
	}
}

func TestWriteError(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	if err := Encode(w, picture(4, 4, 2, false), 1); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("error %v", err)
	}
}
