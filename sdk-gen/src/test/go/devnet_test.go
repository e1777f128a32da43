package tests

import (
	"testing"

	"proxima.local/proxima"
)

const prox = proxima.PROX

// wallets gives a funded wallet that works through the client, and an empty one.
func wallets(t *testing.T, client *proxima.Client) (alice, bob *proxima.Wallet) {
	t.Parallel()
	ctx := t.Context()
	alice = must(proxima.OpenWallet(ctx, client, proxima.GenerateKey()))
	funding := must(devnet.RequestFunds(ctx, proxima.RequestFundsRequest{Address: alice.Address, Amount: 1000 * prox}))
	must(devnet.WaitForFinality(ctx, funding.TransactionID))
	return alice, must(proxima.OpenWallet(ctx, devnet, proxima.GenerateKey()))
}

func pay(t *testing.T, from, to *proxima.Wallet, amounts ...proxima.Amount) (*proxima.SentTransaction, error) {
	var payments []proxima.Payment
	for _, amount := range amounts {
		payments = append(payments, proxima.Payment{To: to.Address, Amount: amount, Memo: "rent"})
	}
	return from.Transfer(t.Context(), payments)
}

func branch(t *testing.T, name string) *proxima.Branch {
	return must(devnet.GetBranch(t.Context(), proxima.GetBranchParams{Branch: name}))
}

func TestPayPageAndVerifyProofs(t *testing.T) {
	alice, bob := wallets(t, devnet)
	ctx := t.Context()
	receipt := must(must(pay(t, alice, bob, 2*prox, 3*prox, 4*prox)).WaitForFinality(ctx))
	equal(t, must(alice.Balance(ctx)).Total, 991*prox-receipt.Fee)

	var amounts []proxima.Amount
	params := proxima.ListAddressOutputsParams{Address: bob.Address, At: "final", Limit: proxima.Ptr[int32](2)}
	for output, err := range devnet.IterateAddressOutputs(ctx, params) {
		proof := must(devnet.GetOutputProof(ctx, proxima.GetOutputProofParams{OutputID: must(output, err).ID, At: "final"}))
		proven := must(proof.Verify(branch(t, proof.BranchID).StateRoot, output.ID))
		equal(t, *proven, proxima.ProvenOutput{Amount: output.Amount, Bytes: output.Bytes})
		amounts = append(amounts, output.Amount)
	}
	equal(t, amounts, []proxima.Amount{2 * prox, 3 * prox, 4 * prox})

	inclusion := must(devnet.GetTransactionProof(ctx, proxima.GetTransactionProofParams{TransactionID: receipt.TransactionID}))
	equal(t, must(inclusion.Verify(branch(t, inclusion.BranchID).StateRoot, receipt.TransactionID)), true)
}

func TestTheFeedLosesAndRepeatsNothingWhenAnswersAreLost(t *testing.T) {
	alice, bob := wallets(t, devnet)
	params := proxima.GetFeedParams{
		After: branch(t, "final").ID, Addresses: []string{bob.Address}, FinalOnly: true, Limit: proxima.Ptr[int32](1),
	}
	var paid, seen []string
	for range 2 {
		paid = append(paid, must(must(pay(t, alice, bob, 5*prox)).WaitForFinality(t.Context())).TransactionID)
	}
	for event, err := range faulty("lossy", 0).FollowFeed(t.Context(), params) {
		for _, transaction := range must(event, err).Transactions {
			seen = append(seen, transaction.ID)
		}
		if len(seen) >= len(paid) {
			break
		}
	}
	equal(t, seen, paid)
}

func TestDelegate(t *testing.T) {
	alice, _ := wallets(t, devnet)
	ctx := t.Context()
	target := must(devnet.ListSequencers(ctx, proxima.ListSequencersParams{})).Items[0].SequencerID
	sent := must(alice.Delegate(ctx, proxima.DelegationTerms{SequencerID: target, Amount: 500 * prox}))
	delegation := must(devnet.GetDelegation(ctx, proxima.GetDelegationParams{ChainID: must(sent.WaitForFinality(ctx)).ChainID}))
	equal(t, []string{delegation.Owner, delegation.SequencerID}, []string{alice.Address, target})
}

func TestErrorsAreTypedOverRESTAndJSONRPCAndInABatch(t *testing.T) {
	alice, bob := wallets(t, devnet)
	equal(t, as[*proxima.APIError](t, failure(pay(t, bob, alice, 5*prox))).Code, "insufficient_funds")
	mistyped := proxima.GetBalanceParams{Address: "x"}
	equal(t, as[*proxima.APIError](t, failure(devnet.RPC.GetBalance(t.Context(), mistyped))).Code, "invalid_address")

	var balance proxima.Balance
	good := &proxima.BatchCall{Method: "getBalance", Params: proxima.GetBalanceParams{Address: alice.Address}, Result: &balance}
	bad := &proxima.BatchCall{Method: "getBalance", Params: mistyped, Result: &proxima.Balance{}}
	equal(t, devnet.Batch(t.Context(), good, bad), nil)
	equal(t, must(balance, good.Err).Total, 1000*prox)
	equal(t, as[*proxima.APIError](t, bad.Err).Code, "invalid_address")
}

func TestATamperedBuildIsRefused(t *testing.T) {
	alice, bob := wallets(t, faulty("tampering", 0))
	is(t, failure(pay(t, alice, bob, 5*prox)), proxima.ErrUnsafeTransaction)
}

func TestWithItsTagAlongTargetDownAPaymentHappensExactlyOnce(t *testing.T) {
	alice, bob := wallets(t, faulty("dead-target", 0))
	ctx := t.Context()
	sent := must(pay(t, alice, bob, 5*prox))
	receipt := must(sent.WaitForFinality(ctx))
	first := as[*proxima.TransactionFailedError](t, failure(devnet.WaitForFinality(ctx, sent.TransactionID)))
	equal(t, first.Status, "conflicted")
	equal(t, must(bob.Balance(ctx)).Total, 5*prox)
	equal(t, must(alice.Balance(ctx)).Total, 995*prox-receipt.Fee)
}

func TestUnknownFieldsAndValuesDoNoHarm(t *testing.T) {
	newer := faulty("newer", 0)
	alice, bob := wallets(t, newer)
	must(must(pay(t, alice, bob, 5*prox)).WaitForFinality(t.Context()))
	output := must(newer.ListAddressOutputs(t.Context(), proxima.ListAddressOutputsParams{Address: bob.Address})).Items[0]
	equal(t, []any{output.Amount, output.Lock.Type}, []any{5 * prox, "not_invented_yet"})
}
