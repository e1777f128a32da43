package proxima

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
)

// The ledger's encoding of transactions, and of the outputs that a wallet makes.
const (
	transactionVersion = 1
	maxMemoBytes       = 256

	addressLock     = 0x4600
	tagAlongLock    = 0x4a03
	delegationLock  = 0x6204
	chainConstraint = 0x4a08
	memoConstraint  = 0x460b
)

type rawInput struct {
	outputID, unlockData []byte
}

type rawOutput struct {
	amount Amount
	// Everything after the amount: the number of constraints, and each with its length.
	constraints []byte
}

type rawTransaction struct {
	// Slot, tick and sequencer flag. It sorts by time.
	timestamp       []byte
	senderPublicKey []byte
	inputs          []rawInput
	endorsements    [][]byte
	outputs         []rawOutput
}

func decodeTransaction(unsigned []byte) (rawTransaction, error) {
	in := reader{rest: unsigned}
	if version := in.uint8(); version != transactionVersion {
		return rawTransaction{}, fmt.Errorf("its version is %d, and this SDK reads %d", version, transactionVersion)
	}
	tx := rawTransaction{timestamp: in.take(5), senderPublicKey: in.take(32)}
	for range in.uint16() {
		tx.inputs = append(tx.inputs, rawInput{in.take(33), in.sized()})
	}
	for range in.uint8() {
		tx.endorsements = append(tx.endorsements, in.take(32))
	}
	for range in.uint16() {
		output, err := decodeOutput(in.sized())
		if err != nil {
			return tx, err
		}
		tx.outputs = append(tx.outputs, output)
	}
	return tx, in.end()
}

func decodeOutput(data []byte) (rawOutput, error) {
	if len(data) < 8 || data[0] >= 0x80 {
		return rawOutput{}, errors.New("an output has no valid amount")
	}
	return rawOutput{Amount(binary.BigEndian.Uint64(data)), data[8:]}, nil
}

func (tx rawTransaction) encode() []byte {
	parts := [][]byte{{transactionVersion}, tx.timestamp, tx.senderPublicKey, bigEndian(len(tx.inputs), 2)}
	for _, input := range tx.inputs {
		parts = append(parts, input.outputID, sized(input.unlockData))
	}
	parts = append(parts, bigEndian(len(tx.endorsements), 1), slices.Concat(tx.endorsements...))
	parts = append(parts, bigEndian(len(tx.outputs), 2))
	for _, output := range tx.outputs {
		parts = append(parts, sized(output.encode()))
	}
	return slices.Concat(parts...)
}

func (o rawOutput) encode() []byte {
	return slices.Concat(bigEndian(o.amount, 8), o.constraints)
}

// storageDeposit charges an output for its bytes and its ID.
func (o rawOutput) storageDeposit(perByte Amount) Amount {
	return perByte * Amount(len(o.encode())+33)
}

// tagAlongTarget is nil unless the output is a bare tag-along that falls back to that sender.
func (o rawOutput) tagAlongTarget(sender []byte) []byte {
	if len(o.constraints) < 38 || !bytes.Equal(o.constraints, tagAlongConstraints(o.constraints[6:38], sender)) {
		return nil
	}
	return o.constraints[6:38]
}

func signingPayload(ledgerID, unsigned []byte) []byte {
	return taggedHash("proxima/tx", ledgerID, unsigned)
}

func transactionID(signed []byte) []byte {
	return slices.Concat(signed[1:6], taggedHash("proxima/id", signed))[:32]
}

func chainID(transactionID []byte, outputIndex int) string {
	return hex.EncodeToString(taggedHash("proxima/chain", transactionID, bigEndian(outputIndex, 1)))
}

func addressConstraints(keyHash []byte, memo string) []byte {
	if memo == "" {
		return constraints(inlineCall(addressLock, keyHash))
	}
	return constraints(inlineCall(addressLock, keyHash), inlineCall(memoConstraint, []byte(memo)))
}

func tagAlongConstraints(target, sender []byte) []byte {
	return constraints(inlineCall(tagAlongLock, target, sender))
}

func delegationConstraints(owner, target []byte, epochs, share int32) []byte {
	zeros := make([]byte, 8)
	lock := inlineCall(delegationLock, owner, target, bigEndian(epochs, 1), bigEndian(share, 2),
		zeros[:1], zeros[:1], zeros[:4], zeros)
	return constraints(lock, inlineCall(chainConstraint, nil, zeros))
}

func constraints(all ...[]byte) []byte {
	encoded := bigEndian(len(all), 1)
	for _, constraint := range all {
		encoded = append(encoded, sized(constraint)...)
	}
	return encoded
}

func inlineCall(prefix int, arguments ...[]byte) []byte {
	encoded := bigEndian(prefix, 2)
	for _, data := range arguments {
		if len(data) < 127 {
			encoded = slices.Concat(encoded, bigEndian(0x80+len(data), 1), data)
		} else {
			encoded = slices.Concat(encoded, []byte{0xff}, sized(data))
		}
	}
	return encoded
}
