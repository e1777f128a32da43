"""HTTP with time-outs and retries."""

import json
import random
import re
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from http.client import HTTPException
from typing import Any, TypeVar
from urllib import request

from .conversion import from_json
from .errors import ApiError, ProximaError, TransportError, is_retryable
from .models import Problem

Result = TypeVar("Result")


@dataclass(frozen=True)
class HttpCall:
    method: str
    path: str
    body: Any
    repeatable: bool
    admin: bool
    wait_seconds: float
    """How long the node may hold its answer back."""


@dataclass
class Transport:
    url: str
    timeout: float
    retries: int
    api_key: str | None = field(repr=False)
    admin_token: str | None = field(repr=False)

    def __post_init__(self) -> None:
        self.url = self.url.strip().rstrip("/")
        if not re.match("https?://[^/]", self.url, re.IGNORECASE):
            raise ValueError(f"a node's URL starts with http:// or https://, unlike '{self.url}'")

    def send(
        self, call: HttpCall, read: Callable[[Any], Result], retries: int | None = None
    ) -> Result:
        """`read` turns the parsed answer into the result, or raises the error that it holds."""
        allowed = self.retries if retries is None else retries
        failures = 0
        while True:
            try:
                return read(self._exchange(call))
            except ProximaError as error:
                if failures >= allowed or not call.repeatable or not is_retryable(error):
                    raise
            back_off(failures)
            failures += 1

    @cached_property
    def _opener(self) -> request.OpenerDirector:
        # No handler for redirects, which would take the keys in the headers to another host.
        opener = request.OpenerDirector()
        for handler in request.ProxyHandler(), request.HTTPHandler(), request.HTTPSHandler():
            opener.add_handler(handler)
        return opener

    def _exchange(self, call: HttpCall) -> Any:
        outgoing = request.Request(self.url + call.path, method=call.method)
        if call.body is not None:
            outgoing.data = json.dumps(call.body).encode()
            outgoing.add_header("Content-Type", "application/json")
        if self.api_key:
            outgoing.add_header("X-API-Key", self.api_key)
        if self.admin_token and call.admin:
            outgoing.add_header("Authorization", f"Bearer {self.admin_token}")
        try:
            with self._opener.open(outgoing, timeout=self.timeout + call.wait_seconds) as response:
                status, text = response.status, response.read()
        except (OSError, HTTPException) as error:
            raise TransportError(f"{self.url}: {getattr(error, 'reason', error)}") from error
        try:
            answer = json.loads(text)
            if status < 300:
                return answer
            problem = from_json(answer, Problem)
        except (ValueError, TransportError) as error:
            raise TransportError(
                f"{self.url}: HTTP {status} with an answer that is not a node's"
            ) from error
        raise ApiError(problem)


def back_off(failures: int) -> None:
    """Waits longer after each failure, up to 8 s, with jitter so that clients are not in step."""
    time.sleep(0.25 * 2 ** min(failures, 4) * (1 + random.SystemRandom().random()))
