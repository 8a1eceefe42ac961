package notebook

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"

	"golang.org/x/term"
)

// showFile is what showing means outside a notebook.
func showFile(content []byte, extension string, warnings []string) error {
	path, err := writeTemp(content, extension)
	if err != nil {
		return fmt.Errorf("notebook: cannot write a temporary file: %w; set TMPDIR to a writable folder, or use Save", err)
	}
	fmt.Fprint(os.Stderr, warningText(warnings))
	fmt.Println(path)
	// Both ends count, so that neither a pipeline nor `go test` opens windows.
	if term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd())) {
		open(path)
	}
	return nil
}

func writeTemp(content []byte, extension string) (string, error) {
	f, err := os.CreateTemp("", "origami-*."+extension)
	if err != nil {
		return "", err
	}
	_, err = f.Write(content)
	if err = errors.Join(err, f.Close()); err != nil {
		os.Remove(f.Name())
		return "", err
	}
	return f.Name(), nil
}

// open starts the desktop's viewer. Without one the printed path has to do.
func open(path string) {
	var cmd *exec.Cmd
	switch {
	case runtime.GOOS == "darwin":
		cmd = exec.Command("open", path)
	case runtime.GOOS == "windows":
		cmd = exec.Command("rundll32", "url.dll,FileProtocolHandler", path)
	case os.Getenv("DISPLAY") != "" || os.Getenv("WAYLAND_DISPLAY") != "":
		cmd = exec.Command("xdg-open", path)
	default:
		return
	}
	if cmd.Start() == nil {
		go cmd.Wait() //nolint:errcheck // waited for only to leave no zombie
	}
}
