"""The check before signing.

Inputs need none: the ledger makes them add up to the outputs, so whatever is not asked for and is
not the fee must come back as change.
"""

from collections.abc import Callable
from dataclasses import dataclass

from .amount import format_prox
from .errors import UnsafeTransactionError
from .transaction import RawOutput, RawTransaction, address_constraints


@dataclass(frozen=True)
class Intent:
    """What the user agreed to."""

    sender_public_key: bytes
    sender_hash: bytes
    outputs: list[RawOutput]
    max_fee: int
    target: bytes | None


@dataclass(frozen=True)
class Checked:
    """A transaction that does what was asked, with the positions of its outputs."""

    transaction: RawTransaction
    asked_at: list[int]
    fee_at: int
    change_at: int | None
    target: bytes

    @property
    def fee(self) -> int:
        return self.transaction.outputs[self.fee_at].amount


def check(unsigned: bytes, intent: Intent) -> Checked:
    try:
        transaction = RawTransaction.decode(unsigned)
    except ValueError as error:
        raise UnsafeTransactionError(f"it cannot be decoded: {error}") from error
    _check_form(transaction, intent)
    rest = dict(enumerate(transaction.outputs))

    def take(matches: Callable[[RawOutput], object]) -> int | None:
        position = next((position for position, output in rest.items() if matches(output)), None)
        if position is not None:
            del rest[position]
        return position

    asked_at = []
    for index, asked in enumerate(intent.outputs):
        if (position := take(asked.__eq__)) is None:
            raise UnsafeTransactionError(f"output {index} of those asked for is missing or altered")
        asked_at.append(position)
    fee_at = take(lambda output: output.tag_along_target(intent.sender_hash))
    change_at = take(lambda output: output.constraints == address_constraints(intent.sender_hash))
    if rest:
        amount = format_prox(rest.popitem()[1].amount)
        raise UnsafeTransactionError(f"it has an output of {amount} PROX that was not asked for")
    if fee_at is None:
        raise UnsafeTransactionError("it pays no sequencer")
    target = _check_fee(transaction.outputs[fee_at], intent)
    return Checked(transaction, asked_at, fee_at, change_at, target)


def _check_form(transaction: RawTransaction, intent: Intent) -> None:
    if transaction.sender_public_key != intent.sender_public_key:
        raise UnsafeTransactionError("it names another sender")
    if transaction.timestamp[-1] % 2 or transaction.endorsements:
        raise UnsafeTransactionError("it is a sequencer's transaction")
    if not transaction.inputs:
        raise UnsafeTransactionError("it has no inputs")
    if any(spent.unlock_data for spent in transaction.inputs):
        raise UnsafeTransactionError(
            "an input has unlock data, which could end a chain or open a covenant"
        )


def _check_fee(fee: RawOutput, intent: Intent) -> bytes:
    """Returns the sequencer that gets it."""
    if fee.amount > intent.max_fee:
        amount, cap = format_prox(fee.amount), format_prox(intent.max_fee)
        raise UnsafeTransactionError(f"its fee of {amount} PROX is above the cap, {cap}")
    target = fee.tag_along_target(intent.sender_hash) or b""
    if intent.target is not None and target != intent.target:
        raise UnsafeTransactionError(
            f"its fee goes to sequencer {target.hex()}, not {intent.target.hex()}"
        )
    return target
