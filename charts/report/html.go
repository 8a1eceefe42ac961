package report

import (
	"errors"
	"io"
)

func (r *Report) writeHTML(io.Writer) error { return errors.New("report: html is not written yet") }
func (r *Report) writePDF(io.Writer) error  { return errors.New("report: pdf is not written yet") }
