"""The operations over JSON-RPC."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .api import ROUTES, Api
from .conversion import from_json
from .errors import ApiError, TransportError
from .models import Problem
from .route import Route
from .transport import HttpCall, Transport

Call = tuple[str, Mapping[str, Any]]


class JsonRpcApi(Api):
    def __init__(self, transport: Transport) -> None:
        self._transport = transport

    def call(self, method: str, params: Mapping[str, Any], retries: int | None = None) -> Any:
        def read(reply: Any) -> Any:
            if isinstance(outcome := _outcome(reply, method), ApiError):
                raise outcome
            return outcome

        batch = _http_call([(method, params)])
        return self._transport.send(replace(batch, body=batch.body[0]), read, retries)

    def batch(self, calls: Sequence[Call]) -> list[Any]:
        def read(answer: Any) -> list[Any]:
            if not isinstance(answer, list):
                raise _error(answer)
            replies = {reply.get("id"): reply for reply in answer if isinstance(reply, dict)}
            return [_outcome(replies.get(index), call[0]) for index, call in enumerate(calls)]

        return self._transport.send(_http_call(calls), read) if calls else []


def route_of(method: str) -> Route:
    if method not in ROUTES:
        raise ValueError(f"there is no operation '{method}'; names are like 'getBalance'")
    return ROUTES[method]


def wait_seconds(params: Mapping[str, Any]) -> float:
    """With `waitFor` alone, the node waits for 30 s."""
    seconds = params.get("timeoutSeconds")
    return (30 if params.get("waitFor") else 0) if seconds is None else max(float(seconds), 0)


def _http_call(calls: Sequence[Call]) -> HttpCall:
    body = [
        {"jsonrpc": "2.0", "id": index, "method": method, "params": route_of(method).encode(params)}
        for index, (method, params) in enumerate(calls)
    ]
    return HttpCall(
        "POST",
        "/rpc",
        body,
        repeatable=all(ROUTES[method].repeatable for method, _ in calls),
        admin=any(ROUTES[method].admin for method, _ in calls),
        wait_seconds=sum(wait_seconds(params) for _, params in calls),
    )


def _outcome(reply: Any, method: str) -> Any:
    if isinstance(reply, dict) and "result" in reply:
        return from_json(reply["result"], ROUTES[method].result)
    return _error(reply)


def _error(reply: Any) -> ApiError:
    match reply:
        case {"error": {"data": problem}}:
            return ApiError(from_json(problem, Problem))
    raise TransportError("the node's JSON-RPC answer has neither a result nor an error")
