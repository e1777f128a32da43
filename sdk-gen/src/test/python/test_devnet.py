from datetime import UTC, datetime
from itertools import islice

import proxima_sdk as sdk
import pytest
from proxima_sdk import Key, Payment, Wallet, prox

from nodes import devnet, faulty


def wallets(client=devnet):
    """A funded wallet that works through the client, and an empty one."""
    alice = Wallet(client, Key.generate())
    funding = devnet.request_funds(address=alice.address, amount=prox(1000))
    devnet.wait_for_finality(funding.transaction_id)
    return alice, Wallet(devnet, Key.generate())


def test_pay_page_and_verify_proofs():
    alice, bob = wallets()
    amounts = [prox(2), prox(3), prox(4)]
    sent = alice.transfer(Payment(to=bob.address, amount=amount) for amount in amounts)
    receipt = sent.wait_for_finality()
    assert alice.balance("final").total == prox(991) - receipt.fee

    outputs = list(devnet.iterate_address_outputs(bob.address, at="final", limit=2))
    assert [output.amount for output in outputs] == amounts

    proof = devnet.get_output_proof(outputs[0].id, at="final")
    state_root = devnet.get_branch(proof.branch_id).state_root
    proven = sdk.verify_output_proof(proof, state_root, outputs[0].id)
    assert proven == sdk.ProvenOutput(prox(2), outputs[0].bytes)
    inclusion = devnet.get_transaction_proof(receipt.transaction_id)
    state_root = devnet.get_branch(inclusion.branch_id).state_root
    assert sdk.verify_transaction_proof(inclusion, state_root, receipt.transaction_id)


def test_the_feed_loses_and_repeats_nothing_when_answers_are_lost():
    alice, bob = wallets()
    after = devnet.get_branch("final").id
    payments = [Payment(to=bob.address, amount=prox(5), memo=memo) for memo in ("one", "two")]
    paid = [alice.transfer(payment).wait_for_finality().transaction_id for payment in payments]
    events = faulty("lossy").follow_feed(
        after=after, addresses=[bob.address], final_only=True, limit=1
    )
    assert list(islice((one.id for event in events for one in event.transactions), 2)) == paid


def test_delegate():
    alice, _ = wallets()
    sequencer_id = devnet.list_sequencers().items[0].sequencer_id
    receipt = alice.delegate(sequencer_id, prox(500)).wait_for_finality()
    delegation = devnet.get_delegation(receipt.chain_id)
    assert (delegation.owner, delegation.sequencer_id) == (alice.address, sequencer_id)


def test_errors_are_typed_over_rest_and_json_rpc_and_in_a_batch():
    poor = Wallet(devnet, Key.generate())
    with pytest.raises(sdk.ApiError) as refusal:
        poor.transfer(Payment(to=poor.address, amount=prox(5)))
    assert refusal.value.code == "insufficient_funds"
    with pytest.raises(sdk.ApiError, match="invalid_address"):
        devnet.rpc.get_balance("x")
    balance, error = devnet.batch([("getBalance", {"address": one}) for one in (poor.address, "x")])
    assert (balance.total, error.code) == (0, "invalid_address")


def test_times_are_datetimes():
    now = devnet.get_ledger_time(time=datetime.now(UTC))
    assert devnet.get_ledger_time(time=now.time) == now


def test_a_tampered_build_is_refused():
    alice, bob = wallets(faulty("tampering"))
    with pytest.raises(sdk.UnsafeTransactionError):
        alice.transfer(Payment(to=bob.address, amount=prox(5)))


def test_with_its_tag_along_target_down_a_payment_happens_exactly_once():
    alice, bob = wallets(faulty("dead-target"))
    sent = alice.transfer(Payment(to=bob.address, amount=prox(5)))
    receipt = sent.wait_for_finality()
    with pytest.raises(sdk.TransactionFailedError, match="conflicted"):
        devnet.wait_for_finality(sent.transaction_id)
    assert bob.balance("final").total == prox(5)
    assert alice.balance("final").total == prox(995) - receipt.fee


def test_unknown_fields_and_values_do_no_harm():
    newer = faulty("newer")
    alice, bob = wallets(newer)
    alice.transfer(Payment(to=bob.address, amount=prox(5))).wait_for_finality()
    [output] = newer.iterate_address_outputs(bob.address)
    assert (output.amount, output.lock.type) == (prox(5), "not_invented_yet")
