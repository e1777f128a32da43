package proxima

// WalletOption changes a default of a [Wallet], or of one of its transactions.
type WalletOption func(*sendSettings)

type sendSettings struct {
	ledgerID          *string
	maxFee            Amount
	target            string
	reissueAfterSlots int
	onSigned          func(transactionID, transaction string) error
}

// WithLedgerID names the ledger to sign for. Without it, the node's word is taken.
func WithLedgerID(ledgerID string) WalletOption {
	return func(s *sendSettings) { s.ledgerID = &ledgerID }
}

// WithMaxFee sets the highest fee to sign. By default 1 PROX.
func WithMaxFee(fee Amount) WalletOption {
	return func(s *sendSettings) { s.maxFee = fee }
}

// WithTagAlongSequencer names the sequencer to try first. By default the node chooses.
func WithTagAlongSequencer(sequencerID string) WalletOption {
	return func(s *sendSettings) { s.target = sequencerID }
}

// WithReissueAfter sets for how many slots a transaction may be pending before it is issued again.
// By default 4; 0 means never.
func WithReissueAfter(slots int) WalletOption {
	return func(s *sendSettings) { s.reissueAfterSlots = slots }
}

// WithOnSigned gives each issue's ID and hex to a function before the node gets them. Store the IDs
// to learn the outcome after a crash. If it fails, that issue is not sent.
func WithOnSigned(store func(transactionID, transaction string) error) WalletOption {
	return func(s *sendSettings) { s.onSigned = store }
}

func (s sendSettings) with(options []WalletOption) sendSettings {
	for _, option := range options {
		option(&s)
	}
	return s
}
