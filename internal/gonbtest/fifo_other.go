//go:build !unix

package gonbtest

import "errors"

func mkfifo(string) error { return errors.ErrUnsupported }

func knock(string) {}
