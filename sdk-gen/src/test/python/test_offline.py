import json
import os
import re
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import proxima_sdk as sdk
import pytest
from proxima_sdk.models import OutputProof, Proof

from nodes import faulty


def pythonic(fields):
    """Names in snake case, and amounts as integers."""
    return {
        re.sub("[A-Z]", r"_\g<0>", name).lower(): int(value)
        if name in ("amount", "fee", "units")
        else value
        for name, value in fields.items()
    }


VECTORS = json.loads(Path(os.environ["VECTORS"]).read_bytes(), object_hook=pythonic)
PREFIX = VECTORS["ledger"]["address_prefix"]
SENDER = sdk.Key.from_seed(VECTORS["keys"][0]["seed"])
PAYMENT = VECTORS["signed"][0]


def each(name):
    vectors = [vector | {"index": index} for index, vector in enumerate(VECTORS[name])]
    return pytest.mark.parametrize("vector", vectors, ids=lambda vector: vector.get("name"))


def send(client, vector, signer=SENDER, **options):
    wallet = sdk.Wallet(client, signer, **options)
    if "delegation" in vector:
        return wallet.delegate(**vector["delegation"])
    payments = [sdk.Payment(**payment) for payment in vector["payments"]]
    return wallet.transfer(payments, tag_along_sequencer_id=vector.get("tag_along_sequencer_id"))


@each("keys")
def test_keys(vector):
    pem = f"\ufeff-----BEGIN PRIVATE KEY-----\r\n{vector['pkcs8']}\r\n-----END PRIVATE KEY-----\r\n"
    key = sdk.Key.from_pem(pem)
    assert (key.export_seed(), key.public_key) == (vector["seed"], vector["public_key"])
    assert sdk.address_of(key.public_key, PREFIX) == vector["address"]
    assert vector["seed"] not in repr(key)


@each("addresses")
def test_addresses(vector):
    if "hash" in vector:
        assert sdk.parse_address(vector["text"], PREFIX).hex() == vector["hash"]
    else:
        with pytest.raises(ValueError):
            sdk.parse_address(vector["text"], PREFIX)


@each("amounts")
def test_amounts(vector):
    if "units" in vector:
        assert sdk.prox(vector["text"]) == sdk.prox(Decimal(vector["text"])) == vector["units"]
        assert sdk.format_prox(vector["units"]) == vector["formatted"]
    else:
        with pytest.raises(ValueError):
            sdk.prox(vector["text"])


@each("signed")
def test_signed(vector):
    receipt = send(faulty("signed", vector["index"]), vector).wait_for_finality()
    assert receipt.transaction_id == vector["transaction_id"]
    assert (receipt.fee, receipt.chain_id) == (vector["fee"], vector.get("chain_id"))


@each("refused")
def test_refused(vector):
    signer = SimpleNamespace(public_key=SENDER.public_key, sign=lambda _: pytest.fail("signed"))
    with pytest.raises(sdk.UnsafeTransactionError):
        send(faulty("refused", vector["index"]), vector, signer)


@each("reissued")
def test_reissued(vector):
    journal, second = {}, vector["second"]
    sent = send(faulty("reissued", vector["index"]), vector, on_signed=journal.__setitem__)
    receipt = sent.wait_for_finality(timeout=60)
    assert (receipt.transaction_id, receipt.fee) == (second["transaction_id"], second["fee"])
    assert journal == {one["transaction_id"]: one["transaction"] for one in (vector, second)}


def check_proof(verify, proof, vector, expected):
    if vector["verdict"] == "invalid":
        with pytest.raises(sdk.InvalidProofError):
            verify(proof, vector["trusted_state_root"], vector["id"])
    else:
        assert verify(proof, vector["trusted_state_root"], vector["id"]) == expected


@each("output_proofs")
def test_output_proofs(vector):
    expected = sdk.ProvenOutput(vector["amount"], vector["output"]) if "output" in vector else None
    check_proof(
        sdk.verify_output_proof, OutputProof(present=True, **vector["proof"]), vector, expected
    )


@each("transaction_proofs")
def test_transaction_proofs(vector):
    expected = vector["verdict"] == "present"
    check_proof(sdk.verify_transaction_proof, Proof(**vector["proof"]), vector, expected)


def test_an_amount_that_a_double_cannot_hold_survives_a_round_trip():
    client, amount = faulty("echo"), 9007199254740993
    assert client.project_inflation(amount=amount).amount == amount
    assert client.rpc.project_inflation(amount=amount).amount == amount


def test_a_read_is_tried_again_and_the_faucet_is_not():
    assert faulty("busy").get_node_info().version == "3"
    with pytest.raises(sdk.ApiError, match="overloaded"):
        faulty("busy").request_funds(address="any", amount=1)


def test_silence_and_a_proxys_error_page_are_transport_errors():
    with pytest.raises(sdk.TransportError, match="timed out"):
        faulty("silent", timeout=0.05, retries=0).get_ledger()
    with pytest.raises(sdk.TransportError, match="HTTP 502"):
        faulty("gateway", retries=0).get_ledger()


def test_a_submission_with_no_answer_names_the_transaction_to_wait_for():
    client = faulty("unheard")
    with pytest.raises(sdk.OutcomeUnknownError) as unknown:
        send(client, PAYMENT)
    finality = client.wait_for_finality(unknown.value.transaction_ids)
    assert finality.transaction_id == PAYMENT["transaction_id"]


def test_a_conflict_is_a_failure_and_a_time_out_is_not():
    with pytest.raises(sdk.TransactionFailedError, match="conflicted"):
        send(faulty("conflicted"), PAYMENT).wait_for_finality()
    with pytest.raises(sdk.OutcomeUnknownError):
        faulty("signed").wait_for_finality(PAYMENT["transaction_id"], timeout=0)


def test_a_wallet_refuses_another_ledger_and_an_amount_that_is_a_float():
    with pytest.raises(sdk.ProximaError, match="the node follows ledger"):
        sdk.Wallet(faulty("signed"), SENDER, ledger_id="00" * 32)
    with pytest.raises(TypeError):
        send(faulty("signed"), {"payments": [PAYMENT["payments"][0] | {"amount": 1e7}]})
