package notebook

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// terminal returns the two ends of a new pseudo-terminal.
func terminal(t *testing.T) (screen, tty *os.File) {
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip("no pseudo-terminals:", err)
	}
	must(unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0))
	n, err := unix.IoctlGetUint32(int(screen.Fd()), unix.TIOCGPTN)
	must(err)
	tty, err = os.OpenFile("/dev/pts/"+strconv.Itoa(int(n)), os.O_RDWR|unix.O_NOCTTY, 0)
	must(err)
	t.Cleanup(func() { screen.Close(); tty.Close() })
	return screen, tty
}

func TestFileIsOpenedOnlyAtATerminalWithADesktop(t *testing.T) {
	dir := t.TempDir()
	must(os.WriteFile(filepath.Join(dir, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" >&3\n"), 0o700))
	for _, c := range []struct {
		keyboard bool
		display  string
		want     bool
	}{{true, "made-up", true}, {false, "made-up", false}, {true, "", false}} {
		screen, tty := terminal(t)
		cmd := cell("page", "TMPDIR="+dir, "PATH="+dir, "DISPLAY="+c.display)
		if cmd.Stdout = tty; c.keyboard {
			cmd.Stdin = tty
		}
		// The viewer inherits this pipe, which so ends only when it has run.
		r, w, err := os.Pipe()
		must(err)
		cmd.ExtraFiles = []*os.File{w}
		must(cmd.Run())
		w.Close()
		opened, _ := io.ReadAll(r)
		r.Close()
		printed, _ := bufio.NewReader(screen).ReadString('\r')
		if (len(opened) > 0) != c.want || c.want && strings.TrimSpace(string(opened)) != strings.TrimSpace(printed) {
			t.Errorf("%+v: printed %q, opened %q", c, printed, opened)
		}
	}
}
