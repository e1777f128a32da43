package proxima

import (
	"crypto/ed25519"
	"crypto/sha256"
	"encoding/base32"
	"fmt"
	"strings"
)

// Addresses are in bech32m (BIP-350), with no version symbol.
const (
	alphabet        = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"
	bech32m         = 0x2bc830a3
	dataSymbols     = 52
	checksumSymbols = 6
)

var (
	symbolEncoding = base32.NewEncoding(alphabet).WithPadding(base32.NoPadding)
	generator      = [...]uint32{0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3}
)

// AddressOf gives the address of a public key, on the ledger with that [Ledger.AddressPrefix].
func AddressOf(publicKey ed25519.PublicKey, prefix string) string {
	return FormatAddress(sha256.Sum256(publicKey), prefix)
}

// FormatAddress gives the address for the SHA-256 of a public key.
func FormatAddress(keyHash [32]byte, prefix string) string {
	data := symbolEncoding.AppendEncode(nil, keyHash[:])
	checksum := residue(prefix, string(data)+strings.Repeat(alphabet[:1], checksumSymbols)) ^ bech32m
	for place := checksumSymbols - 1; place >= 0; place-- {
		data = append(data, alphabet[checksum>>(5*place)&31])
	}
	return prefix + "1" + string(data)
}

// ParseAddress gives the key's hash in an address, which may have upper case and spaces.
func ParseAddress(address, prefix string) ([32]byte, error) {
	text := strings.ToLower(strings.Join(strings.Fields(address), ""))
	if start := len(text) - dataSymbols - checksumSymbols; start > 1 {
		found := text[:start-1]
		keyHash, err := symbolEncoding.DecodeString(text[start : start+dataSymbols])
		// Writing it again checks both the checksum and the padding.
		if err == nil && len(keyHash) == 32 && FormatAddress([32]byte(keyHash), found) == text {
			if found != prefix {
				return [32]byte{}, fmt.Errorf("%s belongs to another network than this one, %q", text, prefix)
			}
			return [32]byte(keyHash), nil
		}
	}
	if strings.HasPrefix(text, prefix+"1") {
		return [32]byte{}, fmt.Errorf("the address %s has a typo", text)
	}
	return [32]byte{}, fmt.Errorf("%q is not an address: those of this ledger start with %s1", text, prefix)
}

func residue(prefix, letters string) uint32 {
	sum := uint32(1)
	add := func(symbol byte) {
		carried := sum >> 25
		sum = (sum&0x1ffffff)<<5 ^ uint32(symbol)
		for bit, term := range generator {
			sum ^= term * (carried >> bit & 1)
		}
	}
	for _, code := range []byte(prefix) {
		add(code >> 5)
	}
	add(0)
	for _, code := range []byte(prefix) {
		add(code & 31)
	}
	for _, letter := range letters {
		add(byte(strings.IndexRune(alphabet, letter)))
	}
	return sum
}
