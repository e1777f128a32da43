"""A node's API over REST."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from .api import Api
from .binary import parse_hex
from .conversion import from_json
from .errors import ProximaError, is_retryable
from .finality import DEFAULT_TIMEOUT, Finality, Rivals
from .json_rpc import Call, JsonRpcApi, route_of, wait_seconds
from .models import FeedEvent, FeedPage
from .transport import HttpCall, Transport, back_off

_POLL_SECONDS = 25


class Client(Api):
    """A node's API over REST. `rpc` has the same operations over JSON-RPC. Threads may share it.

    `timeout` is in seconds for each try, on top of any wait that a call asks of the node. `retries`
    is how often to repeat a failed call that is safe to repeat. `admin_token` is sent with
    administrative operations only.
    """

    def __init__(
        self,
        url: str = "http://127.0.0.1:8640",
        *,
        timeout: float = 30,
        retries: int = 3,
        api_key: str | None = None,
        admin_token: str | None = None,
    ) -> None:
        self._transport = Transport(url, timeout, retries, api_key, admin_token)
        self.rpc = JsonRpcApi(self._transport)

    def call(self, method: str, params: Mapping[str, Any], retries: int | None = None) -> Any:
        route = route_of(method)
        encoded = route.encode(params)
        path, body = (route.path, encoded) if route.has_body else (route.target(encoded), None)
        call = HttpCall(
            route.method, path, body, route.repeatable, route.admin, wait_seconds(params)
        )
        return self._transport.send(call, partial(from_json, model=route.result), retries)

    def batch(self, calls: Sequence[Call]) -> list[Any]:
        """Makes calls such as `("getBalance", {"address": ...})` in one JSON-RPC request.

        Each gives its model or its `ApiError`, in order.
        """
        return self.rpc.batch(calls)

    def wait_for_finality(
        self,
        ids: str | Sequence[str],
        *,
        theta: float | None = None,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> Finality:
        """Waits until the transaction is final; or one of those of an `OutcomeUnknownError`.

        Raises `TransactionFailedError` or `OutcomeUnknownError`.
        """
        listed = [ids] if isinstance(ids, str) else ids
        if not listed:
            raise ValueError("there is no transaction to wait for")
        parsed = [parse_hex(one, "a transaction ID", 32).hex() for one in listed]
        return Rivals(self, parsed).wait(theta, timeout)

    def follow_feed(
        self,
        *,
        cursor: str | None = None,
        after: str | None = None,
        final_only: bool | None = None,
        theta: float | None = None,
        addresses: list[str] | None = None,
        chain_ids: list[str] | None = None,
        memos: list[str] | None = None,
        limit: int | None = None,
    ) -> Iterator[FeedEvent]:
        """The events of `get_feed` without end. After a lost connection it resumes where it was."""
        params = {
            "finalOnly": final_only,
            "theta": theta,
            "addresses": addresses,
            "chainIds": chain_ids,
            "memos": memos,
            "limit": limit,
        }
        # The first call does not wait: it fixes the starting point, and a wrong URL fails here.
        start = {"cursor": cursor} if cursor else {"after": after}
        return self._follow(self.call("getFeed", params | start), params)

    def _follow(self, page: FeedPage, params: dict[str, Any]) -> Iterator[FeedEvent]:
        while True:
            yield from page.items
            page = self._poll(
                params | {"cursor": page.next_cursor, "timeoutSeconds": _POLL_SECONDS}
            )

    def _poll(self, params: dict[str, Any]) -> FeedPage:
        failures = 0
        while True:
            try:
                page: FeedPage = self.call("getFeed", params, retries=0)
                return page
            except ProximaError as error:
                if not is_retryable(error):
                    raise
            back_off(failures)
            failures += 1
