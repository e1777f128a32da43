package tests

import (
	"context"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"os"
	"testing"
	"time"

	"proxima.local/proxima"
)

// vector has the fields of every kind.
type vector struct {
	Name, Text, Error, Hash, Formatted string
	Seed, PKCS8, PublicKey, Address    string
	TagAlongSequencerID, TransactionID string
	ChainID, ID, TrustedStateRoot      string
	Verdict, Output                    string
	Units, Fee, Amount                 proxima.Amount
	Payments                           []proxima.Payment
	Delegation                         *proxima.DelegationTerms
	Second                             *vector
	Proof                              json.RawMessage
}

func decode[T any](encoded []byte) (value T) {
	err := json.Unmarshal(encoded, &value)
	return must(value, err)
}

var (
	lists   = decode[map[string]json.RawMessage](must(os.ReadFile(os.Getenv("VECTORS"))))
	prefix  = decode[proxima.Ledger](lists["ledger"]).AddressPrefix
	sender  = must(proxima.KeyFromSeed(decode[[]vector](lists["keys"])[0].Seed))
	payment = decode[[]vector](lists["signed"])[0]
)

func each(t *testing.T, list string, check func(t *testing.T, index int, v vector)) {
	t.Parallel()
	for index, v := range decode[[]vector](lists[list]) {
		t.Run(v.Name, func(t *testing.T) {
			t.Parallel()
			check(t, index, v)
		})
	}
}

func send(t *testing.T, client *proxima.Client, v vector, options ...proxima.WalletOption) (*proxima.SentTransaction, error) {
	wallet := must(proxima.OpenWallet(t.Context(), client, sender, options...))
	if v.Delegation != nil {
		return wallet.Delegate(t.Context(), *v.Delegation)
	}
	return wallet.Transfer(t.Context(), v.Payments, proxima.WithTagAlongSequencer(v.TagAlongSequencerID))
}

func journal(ids *[]string) proxima.WalletOption {
	return proxima.WithOnSigned(func(id, _ string) error {
		*ids = append(*ids, id)
		return nil
	})
}

func TestKeys(t *testing.T) {
	each(t, "keys", func(t *testing.T, _ int, v vector) {
		pem := "\ufeff-----BEGIN PRIVATE KEY-----\r\n" + v.PKCS8 + "\r\n-----END PRIVATE KEY-----\r\n"
		key := must(proxima.KeyFromPEM([]byte(pem)))
		equal(t, hex.EncodeToString(key), v.Seed+v.PublicKey)
		equal(t, proxima.AddressOf(key.Public().(ed25519.PublicKey), prefix), v.Address)
	})
}

func TestAddresses(t *testing.T) {
	each(t, "addresses", func(t *testing.T, _ int, v vector) {
		hash, err := proxima.ParseAddress(v.Text, prefix)
		if equal(t, err != nil, v.Error != ""); err == nil {
			equal(t, hex.EncodeToString(hash[:]), v.Hash)
		}
	})
}

func TestAmounts(t *testing.T) {
	each(t, "amounts", func(t *testing.T, _ int, v vector) {
		amount, err := proxima.ParseProx(v.Text)
		if equal(t, err != nil, v.Error != ""); err == nil {
			equal(t, amount, v.Units)
			equal(t, amount.Prox(), v.Formatted)
		}
	})
}

func TestSigned(t *testing.T) {
	each(t, "signed", func(t *testing.T, index int, v vector) {
		receipt := must(must(send(t, faulty("signed", index), v)).WaitForFinality(t.Context()))
		equal(t, []any{receipt.TransactionID, receipt.Fee, receipt.ChainID}, []any{v.TransactionID, v.Fee, v.ChainID})
	})
}

func TestRefused(t *testing.T) {
	each(t, "refused", func(t *testing.T, index int, v vector) {
		var signed []string
		is(t, failure(send(t, faulty("refused", index), v, journal(&signed))), proxima.ErrUnsafeTransaction)
		equal(t, signed, nil)
	})
}

func TestReissued(t *testing.T) {
	each(t, "reissued", func(t *testing.T, index int, v vector) {
		var signed []string
		receipt := must(must(send(t, faulty("reissued", index), v, journal(&signed))).WaitForFinality(t.Context()))
		equal(t, []any{receipt.TransactionID, receipt.Fee}, []any{v.Second.TransactionID, v.Second.Fee})
		equal(t, signed, []string{v.TransactionID, v.Second.TransactionID})
	})
}

func checkVerdict(t *testing.T, v vector, present bool, err error) {
	if v.Verdict == "invalid" {
		is(t, err, proxima.ErrInvalidProof)
	} else {
		equal(t, must(present, err), v.Verdict == "present")
	}
}

func TestOutputProofs(t *testing.T) {
	each(t, "outputProofs", func(t *testing.T, _ int, v vector) {
		output, err := decode[*proxima.OutputProof](v.Proof).Verify(v.TrustedStateRoot, v.ID)
		if checkVerdict(t, v, output != nil, err); output != nil {
			equal(t, *output, proxima.ProvenOutput{Amount: v.Amount, Bytes: v.Output})
		}
	})
}

func TestTransactionProofs(t *testing.T) {
	each(t, "transactionProofs", func(t *testing.T, _ int, v vector) {
		added, err := decode[*proxima.Proof](v.Proof).Verify(v.TrustedStateRoot, v.ID)
		checkVerdict(t, v, added, err)
	})
}

func TestAnAmountThatADoubleCannotHoldSurvivesARoundTrip(t *testing.T) {
	client := faulty("echo", 0)
	params := proxima.ProjectInflationParams{Amount: proxima.Ptr[proxima.Amount](9007199254740993)}
	equal(t, must(client.ProjectInflation(t.Context(), params)).Amount, *params.Amount)
	equal(t, must(client.RPC.ProjectInflation(t.Context(), params)).Amount, *params.Amount)
}

func TestAReadIsTriedAgainAndTheFaucetIsNot(t *testing.T) {
	t.Parallel()
	equal(t, must(faulty("busy", 0).GetNodeInfo(t.Context())).Version, "3")
	_, err := faulty("busy", 0).RequestFunds(t.Context(), proxima.RequestFundsRequest{})
	equal(t, as[*proxima.APIError](t, err).Code, "overloaded")
}

func TestSilenceAndAProxysErrorPageAreTransportErrors(t *testing.T) {
	once := proxima.WithRetries(0)
	silent := faulty("silent", 0, once, proxima.WithTimeout(50*time.Millisecond))
	is(t, failure(silent.GetLedger(t.Context())), proxima.ErrTransport)
	is(t, failure(faulty("gateway", 0, once).GetLedger(t.Context())), proxima.ErrTransport)
}

func TestASubmissionWithNoAnswerNamesTheTransactionToWaitFor(t *testing.T) {
	t.Parallel()
	client := faulty("unheard", 0)
	unknown := as[*proxima.OutcomeUnknownError](t, failure(send(t, client, payment)))
	equal(t, must(client.WaitForAny(t.Context(), unknown.TransactionIDs)).TransactionID, payment.TransactionID)
}

func TestAConflictIsAFailureAndATimeOutIsNot(t *testing.T) {
	_, err := must(send(t, faulty("conflicted", 0), payment)).WaitForFinality(t.Context())
	equal(t, as[*proxima.TransactionFailedError](t, err).Status, "conflicted")
	brief, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	_, err = faulty("signed", 0).WaitForFinality(brief, payment.TransactionID)
	equal(t, as[*proxima.OutcomeUnknownError](t, err).TransactionIDs, []string{payment.TransactionID})
}

func TestAWalletRefusesAnotherLedger(t *testing.T) {
	other := proxima.WithLedgerID(payment.TransactionID)
	equal(t, failure(proxima.OpenWallet(t.Context(), faulty("signed", 0), sender, other)) != nil, true)
}
