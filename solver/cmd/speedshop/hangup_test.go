//go:build unix

package main

import (
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestAClosedTerminalLeavesNoTemporaryFiles(t *testing.T) {
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("the tests run under nohup")
	}
	ctx, stop := signal.NotifyContext(t.Context(), interrupts()...)
	defer stop()
	folder := t.TempDir()
	err := writeAll(ctx, []newFile{{filepath.Join(folder, "plan.csv"), func(w io.Writer) error {
		syscall.Kill(syscall.Getpid(), syscall.SIGHUP)
		select {
		case <-ctx.Done():
		case <-time.After(time.Minute):
		}
		_, err := io.WriteString(w, "more rows")
		return err
	}}})
	if err == nil || !strings.Contains(err.Error(), "hangup") || namesIn(folder) != nil {
		t.Errorf("got %v, and the folder holds %q", err, namesIn(folder))
	}
}

func TestAnExportHearsOfAClosedTerminal(t *testing.T) {
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("the tests run under nohup")
	}
	// With a listener of its own, the test outlives a signal that the export does not take.
	heard := make(chan os.Signal, 1)
	signal.Notify(heard, syscall.SIGHUP)
	defer signal.Stop(heard)
	folder, ended := t.TempDir(), make(chan string, 1)
	go func() {
		_, _, stderr := command("Job,A,B\n"+strings.Repeat("X,7,4\n", 100_000), "solve - --export "+folder)
		ended <- stderr
	}()
	for namesIn(folder) == nil && len(ended) == 0 {
		time.Sleep(time.Millisecond)
	}
	syscall.Kill(syscall.Getpid(), syscall.SIGHUP)
	<-heard
	if stderr := <-ended; !strings.Contains(stderr, "hangup") || namesIn(folder) != nil {
		t.Errorf("the folder holds %q after %q", namesIn(folder), stderr)
	}
}
