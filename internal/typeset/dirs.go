package typeset

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// fontDirs returns the folders that may hold a system's fonts.
//
// Package fontscan knows them too, but it imports os/user, and so would link
// every program against the C library and slow down each build.
func fontDirs(goos string) []string {
	home, _ := os.UserHomeDir()
	var dirs []string
	switch goos {
	case "windows":
		dirs = []string{
			filepath.Join(cmp.Or(os.Getenv("SystemRoot"), `C:\Windows`), "Fonts"),
			filepath.Join(os.Getenv("LocalAppData"), "Microsoft", "Windows", "Fonts"),
		}
	case "darwin", "ios":
		dirs, _ = filepath.Glob("/System/Library/Assets*/com_apple_MobileAsset_Font*")
		dirs = append(dirs, "/System/Library/Fonts", "/Library/Fonts", "/Network/Library/Fonts", filepath.Join(home, "Library", "Fonts"))
	case "android":
		dirs = []string{"/system/fonts", "/data/fonts"}
	default:
		data := cmp.Or(os.Getenv("XDG_DATA_HOME"), filepath.Join(home, ".local", "share"))
		dirs = []string{"/usr/X11R6/lib/X11/fonts", filepath.Join(home, ".fonts")}
		for _, share := range append(filepath.SplitList(os.Getenv("XDG_DATA_DIRS")), data, "/usr/local/share", "/usr/share") {
			dirs = append(dirs, filepath.Join(share, "fonts"))
		}
		c := fontconfig{home: home, data: data, config: cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config")), seen: map[string]bool{}}
		root := cmp.Or(os.Getenv("FONTCONFIG_PATH"), "/etc/fonts")
		dirs = append(dirs, c.read(c.resolve(cmp.Or(os.Getenv("FONTCONFIG_FILE"), "fonts.conf"), root))...)
	}
	// A variable that is not set leaves a relative path.
	dirs = slices.DeleteFunc(dirs, func(dir string) bool { return !filepath.IsAbs(dir) })
	slices.Sort(dirs)
	return slices.Compact(dirs)
}

// fontconfig finds the folders that fontconfig's files name, which on some
// systems are the only ones.
type fontconfig struct {
	home, data, config string
	seen               map[string]bool
}

// read returns the folders in a file, or a folder of files, and in what those
// include. It passes over what it cannot read.
func (c fontconfig) read(path string) (dirs []string) {
	info, err := os.Stat(path)
	if err != nil || c.seen[path] {
		return nil
	}
	c.seen[path] = true
	if !info.Mode().IsRegular() {
		files, _ := filepath.Glob(filepath.Join(path, "*.conf"))
		for _, file := range files {
			dirs = append(dirs, c.read(file)...)
		}
		return dirs
	}
	content, _ := os.ReadFile(path)
	decoder := xml.NewDecoder(bytes.NewReader(content))
	var element xml.StartElement
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return dirs
		}
		text, _ := token.(xml.CharData)
		if name := strings.TrimSpace(string(text)); name != "" {
			base := func(xdg string) string {
				if slices.Contains(element.Attr, xml.Attr{Name: xml.Name{Local: "prefix"}, Value: "xdg"}) {
					return xdg
				}
				return filepath.Dir(path)
			}
			switch element.Name.Local {
			case "dir":
				dirs = append(dirs, c.resolve(name, base(c.data)))
			case "include":
				dirs = append(dirs, c.read(c.resolve(name, base(c.config)))...)
			}
		}
		element, _ = token.(xml.StartElement)
	}
}

func (c fontconfig) resolve(path, base string) string {
	if rest, ok := strings.CutPrefix(path, "~"); ok {
		return filepath.Join(cmp.Or(c.home, "."), rest)
	}
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(base, path)
}
