package pngenc

const modulus = 65521

// checksum is Adler-32 in a form that can be joined and that skips zeros, which
// hash/adler32 cannot do: the count of the bytes, their sum, and the sum of
// their running sums.
type checksum struct{ count, sum, sums uint64 }

// then returns the checksum of c's bytes followed by d's.
func (c checksum) then(d checksum) checksum {
	return checksum{(c.count + d.count) % modulus, (c.sum + d.sum) % modulus, (c.sums + d.sums + c.sum*d.count) % modulus}
}

func (c checksum) adler32() uint32 {
	return uint32((c.sums+c.count)%modulus<<16 | (c.sum+1)%modulus)
}

func sumOf(data []byte) checksum {
	const (
		// piece is few enough bytes that the sums cannot overflow.
		piece    = 1 << 20
		lowBytes = 0x00ff00ff00ff00ff
	)
	var all checksum
	for len(data) > 0 {
		part := data[:min(len(data), piece)]
		data = data[len(part):]
		count, sum, sums := uint64(len(part)), uint64(0), uint64(0)
		for ; len(part) >= 8; part = part[8:] {
			// A product's top 16 bits are the sum of four bytes, each times its weight.
			v := load(part)
			even, odd := v&lowBytes, v>>8&lowBytes
			sums += 8*sum + (even*0x0008000600040002+odd*0x0007000500030001)>>48
			sum += (even + odd) * 0x0001000100010001 >> 48
		}
		for _, b := range part {
			sum += uint64(b)
			sums += sum
		}
		all = all.then(checksum{count, sum, sums})
	}
	return all
}
