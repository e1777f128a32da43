package proxima

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

// intent is what the user agreed to.
type intent struct {
	senderPublicKey []byte
	senderHash      []byte
	outputs         []rawOutput
	maxFee          Amount
	target          []byte
}

// checked is a transaction that does what was asked, with the positions of its outputs.
type checked struct {
	rawTransaction
	askedAt  []int
	feeAt    int
	changeAt int
	target   []byte
}

const nowhere = -1

func (c checked) fee() Amount {
	return c.outputs[c.feeAt].amount
}

// check is the check before signing. Inputs need none: the ledger makes them add up to the
// outputs, so whatever is not asked for and is not the fee must come back as change.
func (want intent) check(unsigned []byte) (checked, error) {
	tx, err := decodeTransaction(unsigned)
	if err != nil {
		return checked{}, fmt.Errorf("it cannot be decoded: %w", err)
	}
	if err := want.checkForm(tx); err != nil {
		return checked{}, err
	}
	result, err := want.accountForOutputs(tx)
	if err != nil {
		return checked{}, err
	}
	if result.fee() > want.maxFee {
		return checked{}, fmt.Errorf("its fee of %s PROX is above the cap, %s", result.fee().Prox(), want.maxFee.Prox())
	}
	result.target = tx.outputs[result.feeAt].tagAlongTarget(want.senderHash)
	if want.target != nil && !bytes.Equal(result.target, want.target) {
		return checked{}, fmt.Errorf("its fee goes to sequencer %x, not %x", result.target, want.target)
	}
	return result, nil
}

func (want intent) checkForm(tx rawTransaction) error {
	switch {
	case !bytes.Equal(tx.senderPublicKey, want.senderPublicKey):
		return errors.New("it names another sender")
	case tx.timestamp[4]%2 == 1 || len(tx.endorsements) > 0:
		return errors.New("it is a sequencer's transaction")
	case len(tx.inputs) == 0:
		return errors.New("it has no inputs")
	case slices.ContainsFunc(tx.inputs, func(input rawInput) bool { return len(input.unlockData) > 0 }):
		return errors.New("an input has unlock data, which could end a chain or open a covenant")
	}
	return nil
}

func (want intent) accountForOutputs(tx rawTransaction) (checked, error) {
	taken := make([]bool, len(tx.outputs))
	take := func(matches func(rawOutput) bool) int {
		for position, output := range tx.outputs {
			if !taken[position] && matches(output) {
				taken[position] = true
				return position
			}
		}
		return nowhere
	}

	result := checked{rawTransaction: tx}
	for index, asked := range want.outputs {
		position := take(func(o rawOutput) bool {
			return o.amount == asked.amount && bytes.Equal(o.constraints, asked.constraints)
		})
		if position == nowhere {
			return checked{}, fmt.Errorf("output %d of those asked for is missing or altered", index)
		}
		result.askedAt = append(result.askedAt, position)
	}
	change := addressConstraints(want.senderHash, "")
	result.feeAt = take(func(o rawOutput) bool { return o.tagAlongTarget(want.senderHash) != nil })
	result.changeAt = take(func(o rawOutput) bool { return bytes.Equal(o.constraints, change) })
	if extra := slices.Index(taken, false); extra != nowhere {
		return checked{}, fmt.Errorf("it has an output of %s PROX that was not asked for", tx.outputs[extra].amount.Prox())
	}
	if result.feeAt == nowhere {
		return checked{}, errors.New("it pays no sequencer")
	}
	return result, nil
}
