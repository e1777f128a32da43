"""Gives Schemathesis the devnet's own IDs and addresses, so that it gets past the look-ups."""

import json
import os
import urllib.request
from typing import Any

import schemathesis
from hypothesis import strategies

SENDER_KEY = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"
SENDER = "prxd1y8lrrhap2j3xzcntlp2qgm7jyudhhm2td2lyt2jcsal0gluhyxus4gfz8f"


def call(path: str, body: dict[str, str] | None = None) -> Any:
    data = json.dumps(body).encode() if body else None
    with urllib.request.urlopen(
        os.environ["DEVNET_URL"] + "/v1" + path, data
    ) as answer:
        return json.load(answer)


def offer(
    string_format: str, real: list[str], made_up: strategies.SearchStrategy[str]
) -> None:
    known = strategies.sampled_from(real)
    schemathesis.openapi.format(string_format, known | known | made_up)


def random_hex(least: int, most: int) -> strategies.SearchStrategy[str]:
    return strategies.binary(min_size=least, max_size=most).map(bytes.hex)


def damaged(original: str) -> strategies.SearchStrategy[str]:
    """The same bytes with one of them changed."""
    return strategies.builds(
        lambda at, byte: original[: 2 * at] + byte + original[2 * at + 2 :],
        strategies.integers(0, len(original) // 2 - 1),
        random_hex(1, 1),
    )


funding = call("/faucet", {"address": SENDER, "amount": "100000000000"})[
    "transactionId"
]
branch = call(f"/transactions/{funding}/status?waitFor=final")["branchId"]
transaction = call(f"/transactions/{funding}/raw")["transaction"]
sequencer = call("/sequencers")["items"][0]["sequencerId"]

offer("address", [SENDER], strategies.just(SENDER.upper()))
offer("branch", ["latest", "final", "0", branch], strategies.integers(0, 99).map(str))
offer("amount", ["1000", "250000000"], strategies.integers(0, 2**63 - 1).map(str))
offer("hex", [transaction, transaction[:-128]], damaged(transaction))
offer("hex32", [SENDER_KEY, sequencer, funding, branch], random_hex(32, 32))
offer("hex33", [funding + "00", branch + "01"], random_hex(33, 33))
