"""The ledger's encoding of transactions, and of the outputs that a wallet makes."""

from dataclasses import dataclass
from typing import NamedTuple, Self

from .amount import check_amount
from .binary import Reader, sha256, sized, uint

_VERSION = 1
_MAX_MEMO_BYTES = 256
_ADDRESS_LOCK = b"\x46\x00"
_TAG_ALONG_LOCK = b"\x4a\x03"
_DELEGATION_LOCK = b"\x62\x04"
_CHAIN = b"\x4a\x08"
_MEMO = b"\x46\x0b"


class RawInput(NamedTuple):
    output_id: bytes
    unlock_data: bytes


class RawOutput(NamedTuple):
    amount: int
    constraints: bytes
    """Everything after the amount: the number of constraints, and each with its length."""

    @classmethod
    def decode(cls, data: bytes) -> Self:
        return cls(check_amount(Reader(data).uint(8)), data[8:])

    def encode(self) -> bytes:
        return uint(self.amount, 8) + self.constraints

    def storage_deposit(self, per_byte: int) -> int:
        """An output is charged for its bytes and its ID."""
        return per_byte * (len(self.encode()) + 33)

    def tag_along_target(self, sender: bytes) -> bytes | None:
        """The target, if this is a bare tag-along that falls back to that sender."""
        target = self.constraints[6:38]
        return target if self.constraints == tag_along_constraints(target, sender) else None


@dataclass(frozen=True)
class RawTransaction:
    timestamp: bytes
    """Slot, tick and sequencer flag. It sorts by time."""
    sender_public_key: bytes
    inputs: list[RawInput]
    endorsements: list[bytes]
    outputs: list[RawOutput]

    @classmethod
    def decode(cls, unsigned: bytes) -> Self:
        reader = Reader(unsigned)
        if (version := reader.uint(1)) != _VERSION:
            raise ValueError(f"its version is {version}, and this SDK reads {_VERSION}")
        transaction = cls(
            timestamp=reader.take(5),
            sender_public_key=reader.take(32),
            inputs=[RawInput(reader.take(33), reader.sized()) for _ in range(reader.uint(2))],
            endorsements=[reader.take(32) for _ in range(reader.uint(1))],
            outputs=[RawOutput.decode(reader.sized()) for _ in range(reader.uint(2))],
        )
        reader.expect_end()
        return transaction

    def encode(self) -> bytes:
        parts = [uint(_VERSION, 1), self.timestamp, self.sender_public_key]
        parts += [uint(len(self.inputs), 2), *(spent + sized(data) for spent, data in self.inputs)]
        parts += [uint(len(self.endorsements), 1), *self.endorsements]
        parts += [uint(len(self.outputs), 2), *(sized(one.encode()) for one in self.outputs)]
        return b"".join(parts)


def signing_payload(ledger_id: bytes, unsigned: bytes) -> bytes:
    return sha256(b"proxima/tx", ledger_id, unsigned)


def transaction_id(signed: bytes) -> bytes:
    return (signed[1:6] + sha256(b"proxima/id", signed))[:32]


def chain_id(transaction: bytes, output_index: int) -> bytes:
    return sha256(b"proxima/chain", transaction, uint(output_index, 1))


def timestamp(slot: int, tick: int) -> bytes:
    return uint(slot, 4) + uint(2 * tick, 1)


def address_constraints(key_hash: bytes, memo: str | None = None) -> bytes:
    if not memo:
        return _constraints(_call(_ADDRESS_LOCK, key_hash))
    if len(note := memo.encode()) > _MAX_MEMO_BYTES:
        raise ValueError(f"a memo has at most {_MAX_MEMO_BYTES} bytes, not {len(note)}")
    return _constraints(_call(_ADDRESS_LOCK, key_hash), _call(_MEMO, note))


def tag_along_constraints(target: bytes, sender: bytes) -> bytes:
    return _constraints(_call(_TAG_ALONG_LOCK, target, sender))


def delegation_constraints(owner: bytes, target: bytes, epochs: int, share: int) -> bytes:
    not_frozen = bytes(1), bytes(1), bytes(4), bytes(8)
    lock = _call(_DELEGATION_LOCK, owner, target, uint(epochs, 1), uint(share, 2), *not_frozen)
    return _constraints(lock, _call(_CHAIN, b"", bytes(8)))


def _constraints(*constraints: bytes) -> bytes:
    return uint(len(constraints), 1) + b"".join(map(sized, constraints))


def _call(prefix: bytes, *arguments: bytes) -> bytes:
    return prefix + b"".join(
        uint(0x80 + len(data), 1) + data if len(data) < 127 else b"\xff" + sized(data)
        for data in arguments
    )
