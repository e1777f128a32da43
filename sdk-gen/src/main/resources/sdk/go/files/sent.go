package proxima

import (
	"context"
	"crypto"
	"crypto/ed25519"
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"time"
)

const submitTries = 4

// Receipt describes a wallet's transaction that is final.
type Receipt struct {
	Finality
	Fee Amount
	// For a delegation, its ID.
	ChainID string
}

// SentTransaction is a transaction that a node has accepted. It is for one goroutine at a time.
type SentTransaction struct {
	// Those of its first issue. The receipt has the final ones.
	TransactionID string
	Fee           Amount

	wallet      *Wallet
	settings    sendSettings
	intent      intent
	startsChain bool
	issues      map[string]issue
	tries       map[string]int
	patience    time.Duration
	rivals      rivals
}

type issue struct {
	checked
	id     string
	signed []byte
}

// WaitForFinality is [API.WaitForFinality], and issues the transaction again through another
// sequencer if it stays pending.
func (s *SentTransaction) WaitForFinality(ctx context.Context, options ...WaitOption) (*Receipt, error) {
	finality, err := s.rivals.wait(ctx, options)
	if err != nil {
		return nil, err
	}
	winner := s.issues[finality.TransactionID]
	receipt := &Receipt{Finality: *finality, Fee: winner.fee()}
	if s.startsChain {
		receipt.ChainID = chainID(transactionID(winner.signed), winner.askedAt[0])
	}
	return receipt, nil
}

// start checks, signs and submits the first issue.
func (s *SentTransaction) start(ctx context.Context, unsigned []byte) error {
	first, err := s.sign(unsigned)
	if err != nil {
		return err
	}
	if err := s.submit(ctx, first, submitTries); err != nil {
		return err
	}
	s.TransactionID, s.Fee = first.id, first.fee()
	s.intent.target = nil
	s.issues = map[string]issue{first.id: first}
	s.tries = map[string]int{hex.EncodeToString(first.target): 1}
	s.rivals = rivals{api: s.wallet.api, ids: []string{first.id}, failed: map[string]string{}, onStalled: s.reissue}
	s.rivals.onUnknown = func(ctx context.Context, id string) {
		// A refusal now says nothing of the copies that other nodes hold, so the wait goes on.
		_ = s.submit(ctx, s.issues[id], 1)
	}
	slot := time.Duration(s.wallet.Ledger.TicksPerSlot) * time.Duration(s.wallet.Ledger.TickMillis) * time.Millisecond
	if s.patience = time.Duration(s.settings.reissueAfterSlots) * slot; s.patience > 0 {
		s.rivals.stalledAt = time.Now().Add(s.patience)
	}
	return nil
}

func (s *SentTransaction) sign(unsigned []byte) (issue, error) {
	safe, err := s.intent.check(unsigned)
	if err != nil {
		return issue{}, fmt.Errorf("%w: %w", ErrUnsafeTransaction, err)
	}
	signature, err := s.wallet.signer.Sign(rand.Reader, signingPayload(s.wallet.ledgerID, unsigned), crypto.Hash(0))
	if err != nil {
		return issue{}, err
	}
	if len(signature) != ed25519.SignatureSize {
		return issue{}, fmt.Errorf("a signature has %d bytes, not %d", ed25519.SignatureSize, len(signature))
	}
	signed := slices.Concat(unsigned, signature)
	id := hex.EncodeToString(transactionID(signed))
	if s.settings.onSigned != nil {
		err = s.settings.onSigned(id, hex.EncodeToString(signed))
	}
	return issue{safe, id, signed}, err
}

// submit fails with an [APIError] only if the node refused every try, so that none got through.
func (s *SentTransaction) submit(ctx context.Context, one issue, tries int) error {
	mayHaveArrived := false
	for failures := 0; ; failures++ {
		_, err := s.wallet.api.once().SubmitTransaction(ctx, SubmitTransactionRequest{Transaction: hex.EncodeToString(one.signed)})
		if err == nil {
			return nil
		}
		mayHaveArrived = mayHaveArrived || problemOf(err).Status/100 != 4
		if failures+1 < tries && isRetryable(err) && backOff(ctx, failures) == nil {
			continue
		}
		if mayHaveArrived {
			return &OutcomeUnknownError{[]string{one.id}, err}
		}
		return err
	}
}

func (s *SentTransaction) reissue(ctx context.Context) error {
	// If the whole network is slow, more copies only add to its load.
	s.patience *= 2
	s.rivals.stalledAt = time.Now().Add(s.patience)
	api, first := s.wallet.api, s.issues[s.TransactionID]
	target, err := chooseTarget(ctx, api, first.feeLimit(s.intent.maxFee, s.wallet.Ledger.StorageDepositPerByte), s.tries)
	if target == nil {
		return err
	}
	s.tries[target.SequencerID]++
	now, err := api.GetLedgerTime(ctx, GetLedgerTimeParams{})
	if err != nil {
		return err
	}
	unsigned, err := first.redirect(s.intent.senderHash, target, now)
	if err != nil {
		return err
	}
	next, err := s.sign(unsigned)
	if err != nil {
		return err
	}
	var refused *APIError
	if !errors.As(s.submit(ctx, next, submitTries), &refused) {
		s.issues[next.id] = next
		s.rivals.ids = append(s.rivals.ids, next.id)
	}
	return nil
}
