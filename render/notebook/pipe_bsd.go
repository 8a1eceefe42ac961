//go:build darwin || freebsd || netbsd || openbsd || dragonfly

package notebook

// fionread is FIONREAD of sys/filio.h, which x/sys/unix lacks: _IOR('f', 127, int).
const fionread = 0x40000000 | 4<<16 | 'f'<<8 | 127
