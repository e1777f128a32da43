package proxima

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
)

// ProvenOutput is an output that a proof shows to be unspent.
type ProvenOutput struct {
	Amount Amount
	// Its encoding, as in [Output.Bytes].
	Bytes string
}

// The order in which a state root holds its trees' roots.
const (
	outputsTree      = 0
	transactionsTree = 2
)

// Verify gives the output if it is unspent in that state, and nil if it is not. A proof is worth as
// much as the state root: take that from a source you trust.
func (p *OutputProof) Verify(trustedStateRoot, outputID string) (*ProvenOutput, error) {
	key, err := parseHex(outputID, "an output ID", 33)
	if err != nil {
		return nil, err
	}
	roots := []string{p.OutputsRoot, p.ChainsRoot, p.TransactionsRoot, p.PredecessorRoot}
	value, found, err := find(trustedStateRoot, roots, outputsTree, p.Nodes, key)
	if !found {
		return nil, err
	}
	output, err := decodeOutput(value)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrInvalidProof, err)
	}
	return &ProvenOutput{output.amount, hex.EncodeToString(value)}, nil
}

// Verify tells whether the branch with that state root added the transaction.
func (p *Proof) Verify(trustedStateRoot, transactionID string) (bool, error) {
	key, err := parseHex(transactionID, "a transaction ID", 32)
	if err != nil {
		return false, err
	}
	roots := []string{p.OutputsRoot, p.ChainsRoot, p.TransactionsRoot, p.PredecessorRoot}
	_, found, err := find(trustedStateRoot, roots, transactionsTree, p.Nodes, key)
	return found, err
}

func find(stateRoot string, roots []string, tree int, nodes []string, key []byte) ([]byte, bool, error) {
	trusted, err := parseHex(stateRoot, "a state root", 32)
	if err != nil {
		return nil, false, err
	}
	parts := make([][]byte, len(roots))
	for index, root := range roots {
		if parts[index], err = parseHex(root, "a root", 32); err != nil {
			return nil, false, fmt.Errorf("%w: %w", ErrInvalidProof, err)
		}
	}
	if !bytes.Equal(taggedHash("proxima/state", parts...), trusted) {
		return nil, false, fmt.Errorf("%w: it is for another state root", ErrInvalidProof)
	}
	value, found, err := descend(parts[tree], nodes, key)
	if err != nil {
		return nil, false, fmt.Errorf("%w: %w", ErrInvalidProof, err)
	}
	return value, found, nil
}

func descend(expected []byte, nodes []string, key []byte) (value []byte, found bool, err error) {
	for _, encoded := range nodes {
		node, err := parseHex(encoded, "a node", anyLength)
		if err != nil || !bytes.Equal(taggedHash("proxima/node", node), expected) {
			return nil, false, errors.New("a node does not have the hash that its parent gives")
		}
		in := &reader{rest: node}
		if isLeaf := in.uint8() == 0; isLeaf {
			value, found = valueInLeaf(in, key)
			return value, found, in.end()
		}
		if expected = childFor(in, hex.EncodeToString(key)); expected == nil {
			return nil, false, in.end()
		}
	}
	return nil, false, errors.New("it ends before the key's path does")
}

func valueInLeaf(leaf *reader, key []byte) (value []byte, found bool) {
	for range leaf.uint8() {
		if entryKey, entry := leaf.take(len(key)), leaf.sized(); bytes.Equal(entryKey, key) {
			value, found = entry, true
		}
	}
	return value, found
}

// childFor gives the hash of the fork's child that could hold the key, or nil. A hex digit is one
// step of the key's path.
func childFor(fork *reader, path string) (hash []byte) {
	depth := fork.uint8()
	prefix := hex.EncodeToString(fork.take((depth + 1) / 2))[:depth]
	mask := fork.uint16()
	for digit := range 16 {
		if mask>>digit&1 == 0 {
			continue
		}
		if child := fork.take(36); strings.HasPrefix(path, fmt.Sprintf("%s%x", prefix, digit)) {
			hash = child[:32]
		}
	}
	return hash
}
