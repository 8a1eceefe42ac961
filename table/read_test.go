package table_test

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/origami-charts/origami/table"
)

const (
	header = "item,code,day,amount\n"
	rows   = "Café,007,2024-01-02,1234.5\nMüsli,010,2024-03-28,-20\nCafé,007,2024-12-31,\n"
	sales  = header + rows
)

func encode(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const objects = `{"item":"Café","code":"007","day":"2024-01-02","amount":1234.5},
{"item":"M\u00fcsli","code":"010","day":"2024-03-28","amount":"-20"},
{"item":"Café","code":"007","day":"2024-12-31","amount":null}`
	for name, c := range map[string]struct{ file, warning string }{
		"clean":         {sales, ""},
		"mark":          {"\ufeff" + sales, ""},
		"UTF-16":        {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), sales), ""},
		"UTF-16 bare":   {encode(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), sales), ""},
		"UTF-32":        {encode(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), sales), ""},
		"Windows-1252":  {encode(t, charmap.Windows1252, sales), "Windows-1252"},
		"decomposed":    {strings.Replace(sales, "é", "e\u0301", 1), ""},
		"CRLF":          {strings.ReplaceAll(sales, "\n", "\r\n"), ""},
		"CR":            {strings.ReplaceAll(sales, "\n", "\r"), ""},
		"tabs":          {strings.ReplaceAll(sales, ",", "\t"), ""},
		"declared":      {"sep=|\n" + strings.ReplaceAll(sales, ",", "|"), ""},
		"padded":        {strings.ReplaceAll(sales, ",", " ,\u00a0"), ""},
		"empty rows":    {"\n" + strings.ReplaceAll(sales, "\n", "\n,,,\n\n"), ""},
		"empty columns": {"," + strings.ReplaceAll(sales, "\n", ",,\n,"), ""},
		"title":         {"Sales\n\n" + sales, "header is taken to be on line 3"},
		"padded title":  {"Sales,,,\nExported by,Accounts,,\n" + sales, "line 3"},
		"comment":       {"# made by a, b, c, d and e\n" + sales, "line 2"},
		"grouped names": {"What,,,How much\n" + sales, "line 2"},
		"units":         {header + ",,,EUR\n" + rows, "units"},
		"footnote":      {sales + "\nAll figures are made up\nSource: none\n", "line 6"},
		"fenced":        {"```csv\n" + sales + "```\n", "footnote"},
		"two headers":   {strings.Replace(sales, "Müsli", header+"Müsli", 1), "line 3 repeats the header"},
		"short row":     {strings.TrimSuffix(sales, ",\n"), "line 4 has only 3 of 4 cells"},
		"German":        {"item;code;day;amount\nCafé;007;02.01.2024;1.234,50 €\nMüsli;010;28.03.2024;-20,00 €\nCafé;007;31.12.2024;-\n", ""},
		"American":      {header + "Café,=\"007\",1/2/2024,\"$1,234.50\"\nMüsli,010,3/28/2024,($20.00)\nCafé,007,12/31/2024,NA\n", ""},
		"British":       {header + "Café,007,02/01/2024,1234.5\nMüsli,010,28 Mar 2024,-20\nCafé,007,31/12/2024,n/a\n", ""},
		"JSON":          {"[" + objects + "]", ""},
		"JSON Lines":    {strings.ReplaceAll(objects, "},", "}"), ""},
		"JSON wrapped":  {`{"meta":{"n":[3]},"tags":["x"],"data":[` + objects + `],"next":null}`, ""},
		"JSON arrays":   {`[["item","code","day","amount"],["Café","007","2024-01-02",1234.5],["Müsli","010","2024-03-28",-20],["Café","007","2024-12-31",null]]`, ""},
		"JSON columns":  {`{"item":["Café","Müsli","Café"],"code":["007","010","007"],"day":["2024-01-02","2024-03-28","2024-12-31"],"amount":[1234.5,-20,null]}`, ""},
	} {
		t.Run(name, func(t *testing.T) {
			got, warnings, err := clean(c.file, table.Options{})
			if err != nil {
				t.Fatal(err)
			}
			wantText(t, got, sales)
			wantWarning(t, warnings, c.warning)
			got, _ = grouped(t, table.Reader(iotest.OneByteReader(strings.NewReader(c.file)), table.Options{}), sumBy(" AMOUNT", "Item", "day"))
			wantText(t, got, "item,day,amount\nCafé,2024-01-02,1234.5\nMüsli,2024-03-28,-20\nCafé,2024-12-31,\n")
		})
	}
}

func TestReadings(t *testing.T) {
	for name, c := range map[string]struct {
		file, want, warning string
		o                   table.Options
	}{
		"a later cell settles the mark":   {file: "a;n\nx;1.234\ny;2,5\n", want: "a,n\nx,1234\ny,2.5\n"},
		"another column settles the mark": {file: "a;n\n0,5;1.234\n", want: "a,n\n0.5,1234\n", warning: "another column"},
		"commas make a point decimal":     {file: "a,n\nx,1.234\n", want: "a,n\nx,1.234\n"},
		"JSON numbers are never in doubt": {file: `[{"n":1.234},{"n":"2,5"}]`, want: "n\n1.234\n2.5\n"},
		"the decimal option":              {file: "a;n\nx;1,234\n", o: table.Options{Decimal: ','}, want: "a,n\nx,1.234\n"},
		"the date option":                 {file: "d\n01/02/2024\n", o: table.Options{DateOrder: table.MonthFirst}, want: "d\n2024-01-02\n"},
		"the text option":                 {file: "d;n\n01/02/2024;1.10\n", o: table.Options{Text: []string{"D", "n"}}, want: "d,n\n01/02/2024,1.10\n"},
		"the header option":               {file: "a,b\nc,d\n1,2\n", o: table.Options{HeaderRow: 2}, want: "c,d\n1,2\n"},
		"no header":                       {file: "x,1\ny,2\n", o: table.Options{NoHeader: true}, want: "column 1,column 2\nx,1\ny,2\n"},
		"a header that looks like data":   {file: "x,1\ny,2\n", want: "x,1\ny,2\n", warning: "--no-header"},
		"years name columns":              {file: "a,2023,2024\nx,1,2\n", want: "a,2023,2024\nx,1,2\n"},
		"a header of two rows":            {file: "a,Q1,,Q2,\n,in,out,in,out\nx,1,2,3,4\n", want: "a,Q1 in,Q1 out,Q2 in,Q2 out\nx,1,2,3,4\n", warning: "joined"},
		"an index without a name":         {file: ",n\n0,5\n1,6\n", want: "column 1,n\n0,5\n1,6\n"},
		"words under a nameless column":   {file: "a,b,\nx,y,z\nu,v,w\n", want: "a,b,column 3\nx,y,z\nu,v,w\n"},
		"repeated names":                  {file: "a,a\nx,y\n", want: "a,a (2)\nx,y\n", warning: "two columns"},
		"one column of decimal commas":    {file: "n\n1,5\n2,25\n", want: "n\n1.5\n2.25\n"},
		"a lone cell amid the rows":       {file: "a,n\nx,1\n\ny,\nz,2\n", want: "a,n\nx,1\ny,\nz,2\n"},
		"NA in text is Namibia":           {file: "country\nDE\nNA\n", want: "country\nDE\nNA\n"},
		"sections keep their zeros":       {file: "s\n1.1\n1.10\n", want: "s\n1.1\n1.10\n"},
		"long integers keep their digits": {file: `[{"id":12345678901234567891}]`, want: "id\n12345678901234567891\n"},
		"a stray word":                    {file: "n\n1\n2\nthree\n", want: "n\n1\n2\nthree\n", warning: `line 4, column "n"`},
		"two currencies":                  {file: "n\n$1\n€2\n", want: "n\n1\n2\n", warning: "not converted"},
		"times":                           {file: "t\n2024-01-02\n1/31/2024 1:05 PM\n", want: "t\n2024-01-02T00:00:00\n2024-01-31T13:05:00\n"},
		"nested and late keys":            {file: `[{"a":{"b":true}},{"c":[1, 2]}]`, want: "a.b,c\ntrue,\n,\"[1,2]\"\n"},
		"a key chooses the rows":          {file: `{"a":[{"x":1}],"b":[{"y":2}]}`, o: table.Options{Sheet: "b"}, want: "y\n2\n"},
		"Python's NaN":                    {file: `[{"n":NaN},{"n":1.5}]`, want: "n\n\"\"\n1.5\n"},
		"dollars settle the mark":         {file: "n\n\"$1,234\"\n$12\n", want: "n\n1234\n12\n", warning: "going by its $"},
		"a full-width formula":            {file: "a\n＝1+1\n", want: "a\n'＝1+1\n"},
		"brackets in a header":            {file: "[id],[name]\n1,x\n", want: "[id],[name]\n1,x\n"},
		"formulas": {
			file: "=a,n\n=1+1,-5\n@SUM(A1),1\n+cmd|x,2\n-2+3,3\n-7,4\n\"x;=1\",5\n",
			want: "'=a,n\n'=1+1,-5\n'@SUM(A1),1\n'+cmd|x,2\n'-2+3,3\n-7,4\n\"x;=1\",5\n",
		},
	} {
		t.Run(name, func(t *testing.T) {
			got, warnings, err := clean(c.file, c.o)
			if err != nil {
				t.Fatal(err)
			}
			wantText(t, got, c.want)
			wantWarning(t, warnings, c.warning)
		})
	}
}

func TestRefusals(t *testing.T) {
	for name, c := range map[string]struct {
		file string
		want []string
		o    table.Options
	}{
		"1,234":            {file: "a,n\nx,\"1,234\"\n", want: []string{"line 2", `"n"`, "1234 or 1.234", "--decimal"}},
		"$1.234":           {file: "a;n\nx;$1.234\n", want: []string{"--decimal"}},
		"1,234 €":          {file: "a;n\nx;1,234 €\n", want: []string{"--decimal"}},
		"1.234":            {file: "a;n\nx;1.234\n", want: []string{"--decimal"}},
		"both marks":       {file: "a;n\nx;1.5\ny;2,5\n", want: []string{"line 3", "line 2"}},
		"the wrong mark":   {file: "a;n\nx;1.5\n", o: table.Options{Decimal: ','}, want: []string{"line 2", "--decimal"}},
		"day and month":    {file: "d\n01/02/2024\n", want: []string{"1 February or 2 January", "--date-order"}},
		"both orders":      {file: "d\n31/01/2024\n01/31/2024\n", want: []string{"line 3", "line 2"}},
		"an extra cell":    {file: "a,n\nx,1\ny,2,5\nz,3\n", want: []string{"line 3", `"5"`}},
		"an open quote":    {file: "a,n\nx,1\n\"y,2\nz,3\n", want: []string{"line 3", "never closed"}},
		"a runaway quote":  {file: "a,n\n\"x,1\n\"y\",2\n", want: []string{"line 2", "quote"}},
		"nothing":          {file: " \n", want: []string{"empty"}},
		"no such header":   {file: "a\n1\n", o: table.Options{HeaderRow: 9}, want: []string{"line 9", "--header-row"}},
		"half UTF-8":       {file: "a\nCafé\nM\xfcsli\n", want: []string{"line 3", "other parts", "--encoding"}},
		"binary":           {file: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", want: []string{"no text file"}},
		"xls":              {file: "\xd0\xcf\x11\xe0\xa1\xb1", want: []string{".xls"}},
		"HTML":             {file: "<!DOCTYPE html>\n<p>Not found", want: []string{"HTML"}},
		"xlsx, no import":  {file: "PK\x03\x04", want: []string{`import _ "github.com/origami-charts/origami/table/xlsx"`}},
		"bad JSON":         {file: "[\n{\"a\":1},\n{\"a\":\nNone}\n]", want: []string{"line 4", "JSON"}},
		"cut JSON":         {file: "[\n{\"a\":1},\n{\"a\":2}", want: []string{"line 3", "cut short"}},
		"a repeated key":   {file: `[{"a":1,"a":2}]`, want: []string{"twice"}},
		"two JSON tables":  {file: `{"a":[{"x":1}],"b":[{"y":2}]}`, want: []string{`"a" and "b"`, "--sheet"}},
		"JSON of numbers":  {file: `[1, 2]`, want: []string{"objects"}},
		"a bad format":     {file: "a", o: table.Options{Format: "ods"}, want: []string{"ods", "xlsx"}},
		"a bad delimiter":  {file: "a", o: table.Options{Delimiter: '"'}, want: []string{"delimiter"}},
		"a bad text field": {file: "a\n1\n", o: table.Options{Text: []string{"b"}}, want: []string{`no column "b"`}},
	} {
		t.Run(name, func(t *testing.T) {
			got, _, err := clean(c.file, c.o)
			wantError(t, err, c.want...)
			wantText(t, got, "")
		})
	}
}

func TestOtherEncodingsAreNamedNotGuessed(t *testing.T) {
	for text, e := range map[string]encoding.Encoding{
		"東京": japanese.ShiftJIS, "大阪府": japanese.EUCJP, "北京": simplifiedchinese.GBK, "서울": korean.EUCKR, "Москва": charmap.Windows1251,
		"Αθήνα": charmap.Windows1253, "Wrocław": charmap.Windows1250, "Zürich": charmap.Macintosh, "Genève": charmap.CodePage850,
	} {
		file := encode(t, e, "city\n"+text+"\n")
		_, _, err := clean(file, table.Options{})
		wantError(t, err, "line 2", "--encoding")
		if got, _, err := clean(file, table.Options{Encoding: e}); err != nil || got != "city\n"+text+"\n" {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
}

func TestWindows1252AfterMuchASCII(t *testing.T) {
	file := "a\n" + strings.Repeat("plain\n", 100_000) + encode(t, charmap.Windows1252, "Größe “à” 5 m² São João’s\n")
	got, warnings := grouped(t, stream(file), table.Query{By: []string{"a"}})
	wantText(t, got, "a,count\nplain,100000\nGröße “à” 5 m² São João’s,1\n")
	wantWarning(t, warnings, "line 100002")
}

// endless repeats its text for ever.
type endless string

func (e endless) Read(p []byte) (n int, _ error) {
	for n+len(e) <= len(p) {
		n += copy(p[n:], e)
	}
	if n == 0 {
		n = copy(p, e)
	}
	return n, nil
}

func TestLimitsStopEndlessInput(t *testing.T) {
	for _, c := range []struct{ start, repeat, want string }{
		{"a\n", "x", "limit of 1 MiB"}, {"a\n\"", "x\n", "limit of 1 MiB"}, {"", ",", "limit of 16384 columns"},
		{"", strings.Repeat("x", 2000) + ",", "limit of 16 MiB"}, {`[{"a":"`, "x", "limit of 16 MiB"},
	} {
		_, err := table.Read(io.MultiReader(strings.NewReader(c.start), endless(c.repeat)), table.Options{})
		wantError(t, err, c.want)
	}
}

func TestAFailingReaderIsNoShortFile(t *testing.T) {
	broken := errors.New("broken")
	for _, n := range []int{0, 1, 200_000} {
		_, err := table.Read(io.MultiReader(strings.NewReader(strings.Repeat("a,1\n", n)), iotest.ErrReader(broken)), table.Options{})
		if !errors.Is(err, broken) {
			t.Errorf("after %d rows: got %v", n, err)
		}
	}
}

// FuzzRead checks that any bytes give an error or a table that agrees with a
// stream of them, and whose clean CSV has all its rows.
func FuzzRead(f *testing.F) {
	for _, s := range []string{
		sales, "T\n\na;b;;\n;;c;d\nx;1.234;2,5;(3)\n\n* note 1", "\xff\xfea\x00\n\x001\x00", "a\tb\n\xe9\t1/2/24\n", "sep=;\na;b",
		`[{"a":1,"b":{"c":"\u00e9"}},{"d":[1]}]`, "{\"a\":1}\n{\"a\":2}", `{"m":{"x":1},"d":[{"a":1}]}`, `{"a":[1,2],"b":[3,4]}`, `[["a"],[1]]`,
	} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, file string) {
		tab, err := table.Read(strings.NewReader(file), table.Options{})
		if err != nil {
			return
		}
		for _, name := range tab.Columns() {
			if texts, err := tab.Texts(name); err != nil || len(texts) != tab.Len() {
				t.Fatalf("column %q has %d of %d rows, %v", name, len(texts), tab.Len(), err)
			}
			r, err := stream(file).Group(t.Context(), sumBy(name, tab.Columns()[0]))
			if err == nil && tab.Len() > 0 && r.RollUp(0).Groups[0].Rows != tab.Len() {
				t.Fatalf("the groups hold %+v of %d rows", r.RollUp(0).Groups, tab.Len())
			}
		}
		var out strings.Builder
		if tab.WriteCSV(&out) != nil || out.Len() == 0 {
			return
		}
		if written, err := csv.NewReader(strings.NewReader(out.String())).ReadAll(); err != nil || len(written) != tab.Len()+1 {
			t.Fatalf("%d rows are written as %q, %v", tab.Len(), out.String(), err)
		}
	})
}

func TestSerialDatesGetAWarning(t *testing.T) {
	// 1970-01-01 is day 25569, and 2024-01-15 is 19,737 days later.
	const serial = `line 2, column "Order date": "45306" is read as a number, but may be a spreadsheet's 2024-01-15`
	for file, want := range map[string]string{
		"Order date,n\n45306,1\nNA,2\n45400.5,4\n": serial,
		"Order date,n\n45306,1\n20240115,2\n":      "",
		"Mandate,n\n45306,1\n45400,2\n":            "",
	} {
		tab := mustRead(t, file)
		wantWarning(t, tab.Warnings(), want)
		_, warnings := grouped(t, stream(file), sumBy("n", tab.Columns()[0]))
		wantWarning(t, warnings, want)
	}
}
