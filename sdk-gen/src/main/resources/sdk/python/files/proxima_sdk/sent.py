"""Signing and submitting a transaction, and seeing it through."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from time import monotonic

from .api import Api
from .binary import parse_hex
from .check import Checked, Intent, check
from .errors import ApiError, OutcomeUnknownError, ProximaError, is_retryable
from .finality import DEFAULT_TIMEOUT, Finality, Rivals
from .key import Signer
from .models import Ledger
from .reissue import choose_target, fee_limit, redirect
from .transaction import chain_id, signing_payload, transaction_id
from .transport import back_off

_SUBMIT_TRIES = 4


@dataclass(frozen=True)
class Receipt(Finality):
    fee: int
    chain_id: str | None
    """For a delegation, its ID."""


@dataclass(frozen=True)
class Issue:
    id: str
    signed: str
    checked: Checked


@dataclass(frozen=True)
class Sender:
    api: Api
    ledger: Ledger
    signer: Signer
    reissue_after_slots: float
    on_signed: Callable[[str, str], object] | None

    def payload(self, unsigned: bytes) -> bytes:
        return signing_payload(parse_hex(self.ledger.ledger_id, "a ledger ID", 32), unsigned)

    def sign(self, unsigned: bytes, intent: Intent) -> Issue:
        checked = check(unsigned, intent)
        signed = unsigned + parse_hex(
            self.signer.sign(self.payload(unsigned)).hex(), "a signature", 64
        )
        issue = Issue(transaction_id(signed).hex(), signed.hex(), checked)
        if self.on_signed:
            self.on_signed(issue.id, issue.signed)
        return issue

    def submit(self, issue: Issue, tries: int = _SUBMIT_TRIES) -> None:
        """Raises `ApiError` only if the node refused every try, so that none got through."""
        may_have_arrived = False
        for failures in range(tries):
            try:
                self.api.call("submitTransaction", {"transaction": issue.signed}, retries=0)
                return
            except ProximaError as error:
                may_have_arrived |= not (isinstance(error, ApiError) and error.status < 500)
                if failures + 1 == tries or not is_retryable(error):
                    if may_have_arrived:
                        raise OutcomeUnknownError([issue.id], str(error)) from error
                    raise
            back_off(failures)


class Issues(Rivals):
    """Every issue of one transaction."""

    def __init__(self, sender: Sender, intent: Intent, first: Issue) -> None:
        super().__init__(sender.api, [first.id])
        self.by_id = {first.id: first}
        self._sender = sender
        self._intent = replace(intent, target=None)
        self._first = first.checked
        self._tried = [first.checked.target.hex()]
        slot_seconds = sender.ledger.ticks_per_slot * sender.ledger.tick_millis / 1000
        self._patience = sender.reissue_after_slots * slot_seconds
        self.stalled_at = monotonic() + self._patience

    def on_stalled(self) -> None:
        # If the whole network is slow, more copies only add to its load.
        self._patience *= 2
        self.stalled_at = monotonic() + self._patience
        limit = fee_limit(
            self._first, self._intent.max_fee, self._sender.ledger.storage_deposit_per_byte
        )
        if (target := choose_target(self.api, limit, self._tried)) is None:
            return
        self._tried.append(target.sequencer_id)
        unsigned = redirect(self.api, self._first, self._intent.sender_hash, target)
        issue = self._sender.sign(unsigned, self._intent)
        self.by_id[issue.id] = issue
        self.ids.append(issue.id)
        try:
            with suppress(OutcomeUnknownError):
                self._sender.submit(issue)
        except ApiError:
            self.ids.pop()

    def on_unknown(self, transaction_id: str) -> None:
        # A refusal now says nothing of the copies that other nodes hold, so the wait goes on.
        with suppress(ProximaError):
            self._sender.submit(self.by_id[transaction_id], tries=1)


class SentTransaction:
    """A transaction that a node has accepted.

    `transaction_id` and `fee` are those of its first issue; the receipt has the final ones.
    """

    def __init__(self, issues: Issues, starts_chain: bool) -> None:
        self.transaction_id = issues.ids[0]
        self.fee = issues.by_id[self.transaction_id].checked.fee
        self._issues = issues
        self._starts_chain = starts_chain

    def wait_for_finality(
        self, *, theta: float | None = None, timeout: float = DEFAULT_TIMEOUT
    ) -> Receipt:
        """Waits until it is final, and issues it through another sequencer if it stays pending.

        Raises `TransactionFailedError` or `OutcomeUnknownError`.
        """
        finality = self._issues.wait(theta, timeout)
        winner = self._issues.by_id[finality.transaction_id]
        chain = None
        if self._starts_chain:
            chain = chain_id(bytes.fromhex(winner.id), winner.checked.asked_at[0]).hex()
        return Receipt(winner.id, finality.branch_id, winner.checked.fee, chain)
