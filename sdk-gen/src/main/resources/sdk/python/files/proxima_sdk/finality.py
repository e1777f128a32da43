"""Waiting for finality."""

import math
from dataclasses import dataclass
from time import monotonic

from .api import Api
from .errors import ApiError, OutcomeUnknownError, TransactionFailedError, is_retryable
from .transport import back_off

DEFAULT_TIMEOUT = 300
_MAX_POLL_SECONDS = 20


@dataclass(frozen=True)
class Finality:
    transaction_id: str
    branch_id: str
    """The branch that added it."""


class Rivals:
    """Transactions of which at most one can become final, oldest first."""

    def __init__(self, api: Api, ids: list[str]) -> None:
        self.api = api
        self.ids = ids
        self.stalled_at = math.inf
        self._failed: dict[str, str] = {}
        self._trouble: Exception | None = None

    def on_stalled(self) -> None:
        """Called from `stalled_at` on, while all are pending. It may add to `ids`."""

    def on_unknown(self, transaction_id: str) -> None:
        """Called for one that the node does not know, as after its restart."""

    def wait(self, theta: float | None, timeout: float) -> Finality:
        deadline = monotonic() + timeout
        while True:
            self._trouble = None
            try:
                if finality := self._look(theta, deadline):
                    return finality
            except Exception as error:
                if not is_retryable(error):
                    raise OutcomeUnknownError(list(self.ids), str(error)) from error
                self._trouble = error
            if self._failed.keys() >= set(self.ids):
                raise TransactionFailedError(self.ids[0], self._failed[self.ids[0]])
            if monotonic() >= deadline:
                reason = str(self._trouble or f"not yet after {timeout} s")
                raise OutcomeUnknownError(list(self.ids), reason) from self._trouble
            back_off(0)

    def _look(self, theta: float | None, deadline: float) -> Finality | None:
        """One look at each that is still open. Only the newest is waited for."""
        wait = min(deadline, self.stalled_at) - monotonic()
        params = {
            "theta": theta,
            "waitFor": "final",
            "timeoutSeconds": math.ceil(min(max(wait, 1), _MAX_POLL_SECONDS)),
        }
        is_included = False
        for one in [one for one in reversed(self.ids) if one not in self._failed]:
            try:
                answer = self.api.call("getTransactionStatus", params | {"transactionId": one}, 0)
            except ApiError as error:
                if error.code != "not_found":
                    raise
                self._trouble = error
                self.on_unknown(one)
                continue
            if answer.status == "final":
                return Finality(one, answer.branch_id)
            if answer.status in ("conflicted", "expired"):
                self._failed[one] = answer.status
            is_included |= answer.status == "included"
            params["timeoutSeconds"] = 0
        if not is_included and not self._failed and monotonic() >= self.stalled_at:
            self.on_stalled()
        return None
