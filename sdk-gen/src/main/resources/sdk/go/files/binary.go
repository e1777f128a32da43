package proxima

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const anyLength = -1

// parseHex takes either case, 0x and surrounding spaces. what names the value in the error.
func parseHex(text, what string, length int) ([]byte, error) {
	data, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(text)), "0x"))
	if err != nil {
		return nil, fmt.Errorf("%s is not hexadecimal", what)
	}
	if length != anyLength && len(data) != length {
		return nil, fmt.Errorf("%s has %d bytes, not %d", what, length, len(data))
	}
	return data, nil
}

// bigEndian gives the last width bytes of a number.
func bigEndian[Number ~int | ~int32 | ~int64](value Number, width int) []byte {
	return binary.BigEndian.AppendUint64(nil, uint64(value))[8-width:]
}

func sized(data []byte) []byte {
	return slices.Concat(bigEndian(len(data), 2), data)
}

func taggedHash(tag string, parts ...[]byte) []byte {
	sum := sha256.Sum256(append([]byte(tag), slices.Concat(parts...)...))
	return sum[:]
}

// reader reads the ledger's big-endian formats. Past the end it gives zeros and sets err.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) take(count int) []byte {
	if count > len(r.rest) {
		r.rest, r.err = nil, errors.New("the bytes end too early")
		return make([]byte, count)
	}
	data := r.rest[:count:count]
	r.rest = r.rest[count:]
	return data
}

func (r *reader) uint8() int {
	return int(r.take(1)[0])
}

func (r *reader) uint16() int {
	return int(binary.BigEndian.Uint16(r.take(2)))
}

func (r *reader) sized() []byte {
	return r.take(r.uint16())
}

func (r *reader) end() error {
	if len(r.rest) > 0 {
		return errors.New("there are bytes after the end")
	}
	return r.err
}
