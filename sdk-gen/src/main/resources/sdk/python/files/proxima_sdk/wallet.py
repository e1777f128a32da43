"""Paying from one key."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from threading import Lock

from .address import format_address, parse_address
from .amount import check_amount, prox
from .api import Api
from .binary import parse_hex, sha256
from .check import Intent
from .errors import ProximaError, UnsafeTransactionError
from .key import Signer
from .models import Balance, BuiltTransaction, Payment
from .sent import Issues, Sender, SentTransaction
from .transaction import RawOutput, address_constraints, delegation_constraints

_DEFAULT_MAX_FEE = prox(1)


class Wallet:
    """The node builds each transaction, and the wallet checks it before signing.

    Args:
        ledger_id: The ledger to sign for. Without it, the node's word is taken.
        max_fee: The highest fee to sign. By default 1 PROX.
        reissue_after_slots: How long a transaction may be pending before it is issued again;
            `math.inf` for never.
        on_signed: Gets each issue's ID and hex before the node does. Store the IDs to learn the
            outcome after a crash.
    """

    def __init__(
        self,
        api: Api,
        signer: Signer,
        *,
        ledger_id: str | None = None,
        max_fee: int = _DEFAULT_MAX_FEE,
        reissue_after_slots: float = 4,
        on_signed: Callable[[str, str], object] | None = None,
    ) -> None:
        if not reissue_after_slots >= 1:
            raise ValueError("reissue_after_slots is at least 1, or math.inf for never")
        self._public_key = parse_hex(signer.public_key, "a public key", 32)
        self._key_hash = sha256(self._public_key)
        self._max_fee = check_amount(max_fee)
        self._api = api
        self._turn = Lock()
        self.ledger = api.get_ledger()
        if (
            ledger_id is not None
            and parse_hex(ledger_id, "a ledger ID", 32).hex() != self.ledger.ledger_id
        ):
            raise ProximaError(f"the node follows ledger {self.ledger.ledger_id}, not {ledger_id}")
        self.address = format_address(self._key_hash, self.ledger.address_prefix)
        self._sender = Sender(api, self.ledger, signer, reissue_after_slots, on_signed)

    def balance(self, at: str | None = None) -> Balance:
        return self._api.get_balance(self.address, at=at)

    def transfer(
        self,
        payment: Payment | Iterable[Payment],
        *,
        max_fee: int | None = None,
        tag_along_sequencer_id: str | None = None,
    ) -> SentTransaction:
        """Makes one or several payments in one transaction."""
        listed = [payment] if isinstance(payment, Payment) else payment
        payments = [replace(one, memo=one.memo or None) for one in listed]
        prefix = self.ledger.address_prefix
        outputs = [
            RawOutput(
                check_amount(one.amount),
                address_constraints(parse_address(one.to, prefix), one.memo),
            )
            for one in payments
        ]
        build = partial(self._api.build_transfer, payments=payments)
        issues = self._send(build, outputs, max_fee, tag_along_sequencer_id)
        return SentTransaction(issues, starts_chain=False)

    def delegate(
        self,
        sequencer_id: str,
        amount: int,
        *,
        max_freeze_epochs: int | None = None,
        min_share_permille: int = 900,
        max_fee: int | None = None,
        tag_along_sequencer_id: str | None = None,
    ) -> SentTransaction:
        """Lends tokens to a sequencer, by default for the longest freeze that the ledger allows."""
        epochs = self.ledger.max_freeze_epochs if max_freeze_epochs is None else max_freeze_epochs
        target = parse_hex(sequencer_id, "a sequencer ID", 32)
        constraints = delegation_constraints(self._key_hash, target, epochs, min_share_permille)
        build = partial(
            self._api.build_delegation,
            sequencer_id=sequencer_id,
            amount=amount,
            max_freeze_epochs=epochs,
            min_share_permille=min_share_permille,
        )
        outputs = [RawOutput(check_amount(amount), constraints)]
        issues = self._send(build, outputs, max_fee, tag_along_sequencer_id)
        return SentTransaction(issues, starts_chain=True)

    def _send(
        self,
        build: Callable[..., BuiltTransaction],
        outputs: list[RawOutput],
        max_fee: int | None,
        target: str | None,
    ) -> Issues:
        intent = Intent(
            self._public_key,
            self._key_hash,
            outputs,
            self._max_fee if max_fee is None else check_amount(max_fee),
            None if target is None else parse_hex(target, "a sequencer ID", 32),
        )
        # The node skips only the outputs that it has seen spent, so one transaction goes at a time.
        with self._turn:
            built = build(sender_public_key=self._public_key.hex(), tag_along_sequencer_id=target)
            first = self._sender.sign(self._bytes_of(built), intent)
            self._sender.submit(first)
        return Issues(self._sender, intent, first)

    def _bytes_of(self, built: BuiltTransaction) -> bytes:
        try:
            unsigned = parse_hex(built.unsigned_transaction, "the transaction")
        except ValueError as error:
            raise UnsafeTransactionError(str(error)) from error
        if built.signing_payload != self._sender.payload(unsigned).hex():
            raise UnsafeTransactionError(
                "the node's signing payload is for other bytes or another ledger"
            )
        return unsigned
