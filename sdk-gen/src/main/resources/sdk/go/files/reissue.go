package proxima

import (
	"bytes"
	"cmp"
	"context"
	"slices"
)

// A payment goes through another sequencer as a copy that is made here and spends the same inputs,
// so the ledger lets at most one of the two happen, whatever a node says.

// chooseTarget gives a live sequencer whose fee is within the limit: the least tried, and then the
// cheapest. It gives nil if there is none.
func chooseTarget(ctx context.Context, api *API, limit Amount, tries map[string]int) (*Sequencer, error) {
	listed, err := api.ListSequencers(ctx, ListSequencersParams{Limit: Ptr[int32](1000)})
	if err != nil {
		return nil, err
	}
	usable := slices.DeleteFunc(listed.Items, func(s Sequencer) bool { return !s.Live || s.MinimumFee > limit })
	if len(usable) == 0 {
		return nil, nil
	}
	return Ptr(slices.MinFunc(usable, func(a, b Sequencer) int {
		return cmp.Or(tries[a.SequencerID]-tries[b.SequencerID], cmp.Compare(a.MinimumFee, b.MinimumFee))
	})), nil
}

// feeLimit allows for a higher fee coming out of the change, which must keep its storage deposit.
func (c checked) feeLimit(maxFee, depositPerByte Amount) Amount {
	if c.changeAt == nowhere {
		return c.fee()
	}
	change := c.outputs[c.changeAt]
	return c.fee() + min(maxFee-c.fee(), max(change.amount-change.storageDeposit(depositPerByte), 0))
}

// redirect gives the unsigned bytes of the same transaction, for that sequencer and that time.
func (c checked) redirect(sender []byte, target *Sequencer, now *LedgerTime) ([]byte, error) {
	targetID, err := parseHex(target.SequencerID, "a sequencer ID", 32)
	if err != nil {
		return nil, err
	}
	fee := max(c.fee(), target.MinimumFee)
	copied := c.rawTransaction
	copied.outputs = slices.Clone(c.outputs)
	copied.outputs[c.feeAt] = rawOutput{fee, tagAlongConstraints(targetID, sender)}
	if c.changeAt != nowhere {
		copied.outputs[c.changeAt].amount -= fee - c.fee()
	}
	present := slices.Concat(bigEndian(now.Slot, 4), bigEndian(2*now.Tick, 1))
	if bytes.Compare(present, c.timestamp) > 0 {
		copied.timestamp = present
	}
	return copied.encode(), nil
}
