"""Sending a payment through another sequencer.

The copy is made here and spends the same inputs, so the ledger lets at most one of the two happen,
whatever a node says.
"""

from dataclasses import replace

from .api import Api
from .binary import parse_hex
from .check import Checked
from .models import Sequencer
from .transaction import RawOutput, tag_along_constraints, timestamp


def choose_target(api: Api, limit: int, tried: list[str]) -> Sequencer | None:
    """A live sequencer whose fee the transaction can pay: the least tried, then the cheapest."""
    listed = api.list_sequencers(limit=1000).items
    return min(
        (sequencer for sequencer in listed if sequencer.live and sequencer.minimum_fee <= limit),
        key=lambda sequencer: (tried.count(sequencer.sequencer_id), sequencer.minimum_fee),
        default=None,
    )


def fee_limit(first: Checked, max_fee: int, deposit_per_byte: int) -> int:
    """A higher fee must come out of the change, which has to keep its storage deposit."""
    if first.change_at is None:
        return first.fee
    change = first.transaction.outputs[first.change_at]
    return min(
        max_fee, first.fee + max(change.amount - change.storage_deposit(deposit_per_byte), 0)
    )


def redirect(api: Api, first: Checked, sender: bytes, target: Sequencer) -> bytes:
    """The unsigned bytes of the same transaction, for that sequencer and at the present time."""
    now = api.get_ledger_time()
    fee = max(first.fee, target.minimum_fee)
    outputs = list(first.transaction.outputs)
    target_id = parse_hex(target.sequencer_id, "a sequencer ID", 32)
    outputs[first.fee_at] = RawOutput(fee, tag_along_constraints(target_id, sender))
    if first.change_at is not None:
        change = outputs[first.change_at]
        outputs[first.change_at] = change._replace(amount=change.amount - (fee - first.fee))
    later = max(first.transaction.timestamp, timestamp(now.slot, now.tick))
    return replace(first.transaction, timestamp=later, outputs=outputs).encode()
