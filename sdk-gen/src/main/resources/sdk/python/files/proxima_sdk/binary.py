"""The ledger's big-endian formats."""

import hashlib
import re


def parse_hex(text: str, what: str, length: int | None = None) -> bytes:
    """Takes either case, `0x` and surrounding spaces. `what` names the value in the error."""
    digits = text.strip().lower().removeprefix("0x")
    if re.search("[^0-9a-f]", digits) or len(digits) % 2:
        raise ValueError(f"{what} is not hexadecimal")
    if length is not None and len(digits) != 2 * length:
        raise ValueError(f"{what} has {length} bytes, not {len(digits) // 2}")
    return bytes.fromhex(digits)


def uint(value: int, width: int) -> bytes:
    if not 0 <= value < 256**width:
        raise ValueError(f"{value} does not fit in {width} bytes")
    return value.to_bytes(width)


def sized(data: bytes) -> bytes:
    return uint(len(data), 2) + data


def sha256(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(parts)).digest()


class Reader:
    """Raises `ValueError` where the bytes do not fit."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._position = 0

    def take(self, count: int) -> bytes:
        start, self._position = self._position, self._position + count
        if self._position > len(self._data):
            raise ValueError("the bytes end too early")
        return self._data[start : self._position]

    def uint(self, width: int) -> int:
        return int.from_bytes(self.take(width))

    def sized(self) -> bytes:
        return self.take(self.uint(2))

    def expect_end(self) -> None:
        if self._position != len(self._data):
            raise ValueError("there are bytes after the end")
