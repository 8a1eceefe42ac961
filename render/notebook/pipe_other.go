//go:build !(linux || darwin || freebsd || netbsd || openbsd || dragonfly)

package notebook

import (
	"errors"
	"runtime"
	"time"
)

type pipe struct{}

var errNoPipes = errors.New("its pipe is not supported on " + runtime.GOOS)

func openPipe(string, time.Duration) (*pipe, error) { return nil, errNoPipes }

func (*pipe) close()             {}
func (*pipe) write([]byte) error { return errNoPipes }
func (*pipe) drain() error       { return errNoPipes }
