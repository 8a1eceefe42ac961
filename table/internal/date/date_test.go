package date

import (
	"testing"
	"time"
)

func TestParse(t *testing.T) {
	for want, cells := range map[string][]string{
		"2024-03-28T00:00:00Z": {
			"2024-03-28", "2024/3/28", "2024.03.28", "2024年3月28日", "28/03/2024", "3/28/2024", "3/28/24", "28.3.2024", "28.03.24", "28-03-2024",
			"28 March 2024", "28-Mar-24", "28MAR2024", "28th Mar. 2024", "Mar 28 2024", "March 28th, 2024", "Thursday, March 28, 2024", "3/28/2024 12:00 AM",
		},
		"2024-02-01T00:00:00Z":         {"01.02.2024", "2024-02", "Feb 2024", "2024年2月"},
		"1999-09-30T00:00:00Z":         {"30 Sept 99"},
		"2024-03-28T13:05:00Z":         {"2024-03-28 13:05", "2024-03-28T13:05:00Z", "3/28/2024 1:05 PM", "Thu, 28 Mar 2024 13:05:00 GMT", "2024-03-28 13:05:00 +0000 UTC"},
		"2024-03-28T13:05:09.25-05:30": {"2024-03-28T13:05:09.25-05:30", "2024-03-28 13:05:09,250 -0530"},
	} {
		for _, cell := range cells {
			if d, ok := Parse(cell); !ok || d.Doubt || d.Time.Format(time.RFC3339Nano) != want {
				t.Errorf("%q: got %+v, %v; want %s", cell, d, ok, want)
			}
		}
	}
}

func TestDoubt(t *testing.T) {
	d, ok := Parse("01/02/2024")
	if !ok || !d.Doubt || d.Under(DayFirst).Month() != time.February || d.Under(MonthFirst).Month() != time.January {
		t.Errorf("got %+v", d)
	}
	if d, _ := Parse("02/02/2024"); d.Doubt || d.Order != Either {
		t.Errorf("a day that equals its month gives %+v", d)
	}
}

func TestNotDates(t *testing.T) {
	for _, cell := range []string{"2023-02-29", "13/13/2024", "1.2.10", "10.20.30", "Oct18", "Room 2024", "2024-13", "2024-03-28 25:00", "1/2-2024", "20240328", "12:30:00"} {
		if d, ok := Parse(cell); ok {
			t.Errorf("%q is read as %v", cell, d.Time)
		}
	}
}

// FuzzParse checks that whatever is read as a date is written as the same one.
func FuzzParse(f *testing.F) {
	for _, s := range []string{"2024-03-28", "1/2/24 1:05 PM", "28 Mar 2024 13:05 +01", "2024-03-28T13:05:09.25Z", "Feb 2024"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		d, ok := Parse(cell)
		if !ok {
			return
		}
		text := d.Format(d.Time, HasClock(d.Time))
		if again, ok := Parse(text); !ok || again.Doubt || !again.Time.Equal(d.Time) {
			t.Fatalf("%q is %v, written as %q, and then read as %v", cell, d.Time, text, again.Time)
		}
	})
}
