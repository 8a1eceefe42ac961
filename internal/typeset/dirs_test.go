//go:build unix

package typeset

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestFontDirsFollowFontconfig(t *testing.T) {
	root := t.TempDir()
	for name, content := range map[string]string{
		"etc/fonts.conf": `<?xml version="1.0"?><!DOCTYPE fontconfig SYSTEM "urn:fontconfig:fonts.dtd"><fontconfig>
			<dir>~/mine</dir> <dir prefix="xdg">more</dir> <!-- <dir>~/unused</dir> --> <cachedir>~/cache</cachedir>
			<include ignore_missing="yes">conf.d</include> <include>absent.conf</include>
			<include prefix="xdg">fontconfig/fonts.conf</include></fontconfig>`,
		"etc/conf.d/10-store.conf":           `<fontconfig><dir> ` + root + `/R&amp;D </dir><include>../fonts.conf</include></fontconfig>`,
		"etc/conf.d/20-damaged.conf":         `<fontconfig><dir>~/before</dir><<`,
		"home/.config/fontconfig/fonts.conf": `<fontconfig><dir prefix="relative">here</dir></fontconfig>`,
	} {
		path := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, name := range []string{"XDG_DATA_HOME", "XDG_DATA_DIRS", "XDG_CONFIG_HOME", "FONTCONFIG_FILE"} {
		t.Setenv(name, "")
	}
	t.Setenv("HOME", root+"/home")
	t.Setenv("FONTCONFIG_PATH", root+"/etc")
	dirs := fontDirs("linux")
	var got []string
	for _, dir := range dirs {
		if rest, ok := strings.CutPrefix(dir, root+"/"); ok {
			got = append(got, rest)
		}
	}
	want := []string{"R&D", "home/.config/fontconfig/here", "home/.fonts", "home/.local/share/fonts", "home/.local/share/more", "home/before", "home/mine"}
	if !slices.Equal(got, want) || !slices.Contains(dirs, "/usr/share/fonts") {
		t.Errorf("got %q, want %q and /usr/share/fonts", dirs, want)
	}

	t.Setenv("HOME", "")
	for _, goos := range []string{"linux", "darwin"} {
		if dirs := fontDirs(goos); slices.ContainsFunc(dirs, func(dir string) bool { return !filepath.IsAbs(dir) || dir == "/mine" }) {
			t.Errorf("%s without a home: got %q", goos, dirs)
		}
	}
}
