// Package atomicfile replaces a file wholly or not at all.
package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Write makes path hold what write writes. If anything fails, a file that
// was there stays whole and no other file is left behind. An error from
// write is returned as it is.
//
// An existing file keeps its permissions, a symbolic link is followed, and a
// device or a pipe is written to directly. The writer is not buffered.
func Write(path string, write func(io.Writer) error) error {
	if path == "" {
		return errors.New("cannot write a file without a name; give a path")
	}
	if write == nil {
		return failure(path, errors.New("the function that writes it is nil"))
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return replace(path, nil, write)
	case err != nil:
		return failure(path, err)
	}
	// A rename alone would replace a file that the user may not write to.
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return failure(path, err)
	}
	if !old.Mode().IsRegular() {
		return errors.Join(write(f), f.Close())
	}
	if err := f.Close(); err != nil {
		return failure(path, err)
	}
	return replace(path, old, write)
}

func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	target := follow(path)
	dir, _ := filepath.Split(target)
	// Unlike os.CreateTemp, this leaves a new file's permissions to the umask.
	name := fmt.Sprintf("%s.origami-%016x.tmp", dir, rand.Uint64())
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%w; create the folder %s first", failure(path, err), filepath.Dir(target))
	}
	if err != nil {
		return failure(path, err)
	}
	defer func() {
		// After a rename both calls fail, having nothing left to do.
		_ = f.Close()
		_ = os.Remove(name)
	}()
	if old != nil {
		// Some file systems have no permissions, and the file is still wanted.
		_ = f.Chmod(old.Mode().Perm())
	}
	if err := write(f); err != nil {
		return err
	}
	if err := errors.Join(f.Sync(), f.Close()); err != nil {
		return failure(path, err)
	}
	if err := os.Rename(name, target); err != nil {
		return failure(path, err)
	}
	return nil
}

// follow returns the end of a chain of symbolic links, which need not exist.
func follow(path string) string {
	for range 255 {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			dir, _ := filepath.Split(path)
			next = dir + next
		}
		path = next
	}
	return path
}

// failure names the user's file, not the temporary one.
func failure(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}
