package proxima

import (
	"bytes"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
)

// GenerateKey makes a new key. Keep its Seed to use it again.
func GenerateKey() ed25519.PrivateKey {
	seed := make([]byte, ed25519.SeedSize)
	_, _ = rand.Read(seed) // It is documented never to fail.
	return ed25519.NewKeyFromSeed(seed)
}

// KeyFromSeed makes a key from the hex of its 32 secret bytes.
func KeyFromSeed(seed string) (ed25519.PrivateKey, error) {
	secret, err := parseHex(seed, "a seed", ed25519.SeedSize)
	if err != nil {
		return nil, err
	}
	return ed25519.NewKeyFromSeed(secret), nil
}

// KeyFromPEM reads the content of an unencrypted PKCS#8 file.
func KeyFromPEM(content []byte) (ed25519.PrivateKey, error) {
	if bytes.Contains(content, []byte("BEGIN ENCRYPTED")) {
		return nil, errors.New("the key is encrypted: decrypt it first, with `openssl pkey`")
	}
	// A byte-order mark or indentation would hide the first line from the decoder.
	start := max(bytes.Index(content, []byte("-----BEGIN PRIVATE KEY")), 0)
	if block, _ := pem.Decode(content[start:]); block != nil {
		parsed, _ := x509.ParsePKCS8PrivateKey(block.Bytes)
		if key, ok := parsed.(ed25519.PrivateKey); ok {
			return key, nil
		}
	}
	return nil, errors.New("the text is not an Ed25519 private key in PKCS#8 PEM")
}
