//go:build linux || darwin || freebsd || netbsd || openbsd || dragonfly

package notebook

import (
	"errors"
	"fmt"
	"time"

	"golang.org/x/sys/unix"
)

// pipe is the writing end of a FIFO. It is a bare descriptor, because an
// os.File on a FIFO has no deadlines on macOS.
type pipe struct {
	fd   int
	path string
}

var errGone = errors.New("the reader has closed the pipe")

func stalled() error { return fmt.Errorf("nothing was read for %v", stallWait) }

func openPipe(path string, wait time.Duration) (*pipe, error) {
	for start := time.Now(); ; time.Sleep(2 * time.Millisecond) {
		fd, err := unix.Open(path, unix.O_WRONLY|unix.O_NONBLOCK|unix.O_CLOEXEC|unix.O_NOCTTY, 0)
		switch {
		case err == nil:
			p := &pipe{fd, path}
			var info unix.Stat_t
			if unix.Fstat(fd, &info) != nil || info.Mode&unix.S_IFMT != unix.S_IFIFO {
				p.close()
				return nil, errors.New("it is not a named pipe")
			}
			return p, nil
		case errors.Is(err, unix.EINTR):
		case !errors.Is(err, unix.ENXIO):
			return nil, err
		case time.Since(start) >= wait:
			return nil, errors.New("nobody is reading the pipe")
		}
	}
}

func (p *pipe) close() { _ = unix.Close(p.fd) }

// poll waits up to so many milliseconds for room in the pipe, and reports
// whether it still has a reader.
func (p *pipe) poll(milliseconds int) bool {
	fds := []unix.PollFd{{Fd: int32(p.fd), Events: unix.POLLOUT}}
	_, err := unix.Poll(fds, milliseconds)
	return err != nil || fds[0].Revents&(unix.POLLERR|unix.POLLHUP) == 0
}

func (p *pipe) write(b []byte) error {
	for progress := time.Now(); len(b) > 0; {
		n, err := unix.Write(p.fd, b)
		switch {
		case n > 0:
			b, progress = b[n:], time.Now()
		case errors.Is(err, unix.EPIPE):
			return errGone
		case err != nil && !errors.Is(err, unix.EAGAIN) && !errors.Is(err, unix.EINTR):
			return err
		case time.Since(progress) > stallWait:
			return stalled()
		default:
			p.poll(10)
		}
	}
	return nil
}

// drain waits until the pipe is empty, since the kernel drops what is unread
// when the program exits.
func (p *pipe) drain() error {
	for last, progress := -1, time.Now(); ; time.Sleep(time.Millisecond) {
		n, err := p.unread()
		switch {
		case err != nil || n == 0:
			return err
		case !p.poll(0):
			return errGone
		case n != last:
			last, progress = n, time.Now()
		case time.Since(progress) > stallWait:
			return stalled()
		}
	}
}

// unread returns the number of bytes in the pipe. Only Linux answers that at
// the writing end, so it asks at a reading end, from which it reads nothing.
func (p *pipe) unread() (int, error) {
	fd, err := unix.Open(p.path, unix.O_RDONLY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		fd = p.fd
	} else {
		defer unix.Close(fd)
	}
	return unix.IoctlGetInt(fd, fionread)
}
