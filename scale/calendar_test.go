package scale

import (
	"math"
	"os"
	"os/exec"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestCalendarTicks(t *testing.T) {
	for _, c := range []struct {
		from, to, zone string
		count          int
		want           string
	}{
		{"2000-01-01", "2010-03-01", "UTC", 6, "2000|2002|2004|2006|2008|2010"},
		{"1854-10-01", "1855-02-01", "UTC", 5, "Oct 1854|Nov|Dec|Jan 1855|Feb"},
		{"2020-01-01", "2022-01-01", "UTC", 5, "Jan 2020|Jul 2020|Jan 2021|Jul 2021|Jan 2022"},
		{"2019-12-30", "2020-01-02", "UTC", 4, "30 Dec 2019|31 Dec|1 Jan 2020|2 Jan"},
		{"2024-01-01", "2024-01-31", "UTC", 6, "1 Jan 2024|8 Jan|15 Jan|22 Jan|29 Jan"},
		{"2020-03-05T12:00:00Z", "2020-03-06T06:00:00Z", "UTC", 4, "5 Mar 12:00|18:00|6 Mar|06:00"},
		{"2020-03-05", "2020-03-05T03:00:00Z", "Asia/Kolkata", 4, "5 Mar 06:00|07:00|08:00"},
		{"2020-03-05T10:00:00Z", "2020-03-05T10:00:01Z", "UTC", 3, "5 Mar 10:00:00.000|10:00:00.500|10:00:01.000"},
		// The clocks go forward, go back, skip a midnight, and skip a day.
		{"2024-03-10T05:00:00Z", "2024-03-10T08:00:00Z", "America/New_York", 4, "10 Mar|01:00|03:00|04:00"},
		{"2024-11-03T04:00:00Z", "2024-11-03T07:00:00Z", "America/New_York", 4, "3 Nov|01:00 EDT|01:00 EST|02:00"},
		{"2018-11-03T03:00:00Z", "2018-11-05T02:00:00Z", "America/Sao_Paulo", 3, "3 Nov 2018|4 Nov|5 Nov"},
		{"2011-12-28T10:00:00Z", "2011-12-31T10:00:00Z", "Pacific/Apia", 4, "28 Dec 2011|29 Dec|31 Dec|1 Jan 2012"},
	} {
		if got := labels(Range(at(c.from), at(c.to)).Zone(zone(c.zone)).Ticks(c.count, TickOptions{})); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", c.zone, got, c.want)
		}
	}
}

func TestTicksIgnoreTheLocalZone(t *testing.T) {
	if os.Getenv("SCALE_TEST_CHILD") != "" {
		midnight := time.Unix(1583366400, 0) // 5 March 2020 in UTC, held in the local zone
		if got := labels(Range(Time(midnight), Time(midnight.Add(48*time.Hour))).Round().Ticks(3, TickOptions{})); got != "5 Mar 2020|6 Mar|7 Mar" {
			t.Errorf("got %s", got)
		}
		return
	}
	for _, tz := range []string{"America/Los_Angeles", "Asia/Kathmandu"} {
		cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		cmd.Env = append(os.Environ(), "SCALE_TEST_CHILD=1", "TZ="+tz)
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("TZ=%s: %v\n%s", tz, err, out)
		}
	}
}

func TestCalendarTicksOfAnyRange(t *testing.T) {
	zones := []*time.Location{nil, zone("America/New_York"), zone("America/Sao_Paulo"), zone("Australia/Lord_Howe"), zone("Pacific/Apia")}
	changes := []Value{at("2024-11-03T06:00:00Z"), at("2018-11-04T03:00:00Z"), at("2018-02-18T02:00:00Z"), at("2024-04-06T15:00:00Z"), at("2011-12-30T10:00:00Z"), at("1883-11-18T17:00:00Z")}
	rapid.Check(t, func(t *rapid.T) {
		mid := rapid.SampledFrom(changes).Draw(t, "around")
		span := math.Pow(10, float64(rapid.IntRange(-200, 1150).Draw(t, "span"))/100)
		lo := mid.f - span*float64(rapid.IntRange(0, 100).Draw(t, "before"))/100
		s := Range(mid.WithFloat(lo), mid.WithFloat(lo+span)).Zone(rapid.SampledFrom(zones).Draw(t, "zone"))
		count := rapid.IntRange(2, 30).Draw(t, "count")
		checkTicks(t, s, count, 2, s.Ticks(count, TickOptions{}))
		if a, b := s.Round().d.extent(); a > lo || b < lo+span || b-a > 1.5*span {
			t.Fatalf("%v..%v rounds to %v..%v", lo, lo+span, a, b)
		}
	})
}
