package proxima

import (
	"bytes"
	"cmp"
	"context"
	"crypto"
	"crypto/ed25519"
	"encoding/hex"
	"errors"
	"fmt"
	"unicode/utf8"
)

// Wallet pays from one key. The node builds each transaction, and the wallet checks it before
// signing. It is safe for concurrent use.
type Wallet struct {
	Address string
	Ledger  Ledger

	api       *API
	signer    crypto.Signer
	publicKey ed25519.PublicKey
	keyHash   []byte
	ledgerID  []byte
	defaults  sendSettings
	turn      chan struct{}
}

// DelegationTerms say what to lend, and to whom.
type DelegationTerms struct {
	SequencerID string
	Amount      Amount
	// By default the longest freeze that the ledger allows.
	MaxFreezeEpochs int32
	// The least share of the inflation to accept, in thousandths. By default 900.
	MinSharePermille *int32
}

// OpenWallet takes an [ed25519.PrivateKey], or any other signer with an Ed25519 key.
func OpenWallet(ctx context.Context, client *Client, signer crypto.Signer, options ...WalletOption) (*Wallet, error) {
	publicKey, ok := signer.Public().(ed25519.PublicKey)
	if !ok {
		return nil, errors.New("the key is not an Ed25519 key")
	}
	ledger, err := client.GetLedger(ctx)
	if err != nil {
		return nil, err
	}
	ledgerID, err := parseHex(ledger.LedgerID, "the node's ledger ID", 32)
	if err != nil {
		return nil, err
	}
	wallet := &Wallet{
		Address:   AddressOf(publicKey, ledger.AddressPrefix),
		Ledger:    *ledger,
		api:       &client.API,
		signer:    signer,
		publicKey: publicKey,
		keyHash:   taggedHash("", publicKey),
		ledgerID:  ledgerID,
		defaults:  sendSettings{maxFee: PROX, reissueAfterSlots: 4}.with(options),
		turn:      make(chan struct{}, 1),
	}
	if err := wallet.checkLedger(wallet.defaults); err != nil {
		return nil, err
	}
	return wallet, nil
}

// Balance gives what the wallet owns at the latest branch.
func (w *Wallet) Balance(ctx context.Context) (*Balance, error) {
	return w.api.GetBalance(ctx, GetBalanceParams{Address: w.Address})
}

// Transfer makes the payments in one transaction.
func (w *Wallet) Transfer(ctx context.Context, payments []Payment, options ...WalletOption) (*SentTransaction, error) {
	var outputs []rawOutput
	for _, payment := range payments {
		keyHash, err := ParseAddress(payment.To, w.Ledger.AddressPrefix)
		if err != nil {
			return nil, err
		}
		if len(payment.Memo) > maxMemoBytes || !utf8.ValidString(payment.Memo) {
			return nil, fmt.Errorf("a memo is UTF-8 of at most %d bytes, unlike %q", maxMemoBytes, payment.Memo)
		}
		outputs = append(outputs, rawOutput{payment.Amount, addressConstraints(keyHash[:], payment.Memo)})
	}
	return w.send(ctx, outputs, options, func(sender, target string) (*BuiltTransaction, error) {
		return w.api.BuildTransfer(ctx, BuildTransferRequest{
			SenderPublicKey: sender, TagAlongSequencerID: target, Payments: payments,
		})
	})
}

// Delegate lends tokens to a sequencer. The receipt has the delegation's ChainID.
func (w *Wallet) Delegate(ctx context.Context, terms DelegationTerms, options ...WalletOption) (*SentTransaction, error) {
	sequencer, err := parseHex(terms.SequencerID, "a sequencer ID", 32)
	if err != nil {
		return nil, err
	}
	epochs := cmp.Or(terms.MaxFreezeEpochs, w.Ledger.MaxFreezeEpochs)
	share := *cmp.Or(terms.MinSharePermille, Ptr[int32](900))
	if epochs < 1 || epochs > 255 || share < 0 || share > 1000 {
		return nil, fmt.Errorf("a freeze has 1 to 255 epochs and a share 0 to 1000 thousandths, not %d and %d", epochs, share)
	}
	outputs := []rawOutput{{terms.Amount, delegationConstraints(w.keyHash, sequencer, epochs, share)}}
	sent, err := w.send(ctx, outputs, options, func(sender, target string) (*BuiltTransaction, error) {
		return w.api.BuildDelegation(ctx, BuildDelegationRequest{
			SenderPublicKey: sender, TagAlongSequencerID: target,
			SequencerID: terms.SequencerID, Amount: terms.Amount, MaxFreezeEpochs: &epochs, MinSharePermille: &share,
		})
	})
	if err == nil {
		sent.startsChain = true
	}
	return sent, err
}

func (w *Wallet) send(
	ctx context.Context, outputs []rawOutput, options []WalletOption,
	build func(senderPublicKey, target string) (*BuiltTransaction, error),
) (*SentTransaction, error) {
	settings := w.defaults.with(options)
	want := intent{senderPublicKey: w.publicKey, senderHash: w.keyHash, outputs: outputs, maxFee: settings.maxFee}
	err := w.checkLedger(settings)
	if err == nil && settings.target != "" {
		want.target, err = parseHex(settings.target, "a sequencer ID", 32)
	}
	if err != nil {
		return nil, err
	}
	// The node skips only the outputs that it has seen spent, so one transaction goes at a time.
	select {
	case w.turn <- struct{}{}:
		defer func() { <-w.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	built, err := build(hex.EncodeToString(w.publicKey), settings.target)
	if err != nil {
		return nil, err
	}
	unsigned, err := hex.DecodeString(built.UnsignedTransaction)
	if err != nil || built.SigningPayload != hex.EncodeToString(signingPayload(w.ledgerID, unsigned)) {
		return nil, fmt.Errorf("%w: the node's signing payload is for other bytes or another ledger", ErrUnsafeTransaction)
	}
	sent := &SentTransaction{wallet: w, settings: settings, intent: want}
	if err := sent.start(ctx, unsigned); err != nil {
		return nil, err
	}
	return sent, nil
}

func (w *Wallet) checkLedger(settings sendSettings) error {
	if settings.ledgerID == nil {
		return nil
	}
	expected, err := parseHex(*settings.ledgerID, "a ledger ID", 32)
	if err == nil && !bytes.Equal(expected, w.ledgerID) {
		return fmt.Errorf("the node follows ledger %x, not %x", w.ledgerID, expected)
	}
	return err
}
