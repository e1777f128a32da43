"""Amounts are integers of base units, of which one PROX has 1,000,000."""

import re
from decimal import Decimal
from typing import Annotated

Amount = Annotated[int, "a decimal string in JSON"]

_DECIMALS = 6
_MAX_AMOUNT = 2**63 - 1


def prox(amount: str | int | Decimal) -> int:
    """PROX as base units: `prox("12.5")` or `prox(12)`. A float is refused, as it is not exact."""
    if isinstance(amount, float):
        raise TypeError(f"{amount} may have been rounded: give it as text or a Decimal")
    text = f"{amount:f}" if isinstance(amount, Decimal) else str(amount).strip()
    if not re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+", text):
        raise ValueError(f"'{text}' is not an amount of PROX, such as 12.5")
    whole, _, fraction = text.partition(".")
    if fraction[_DECIMALS:].strip("0"):
        raise ValueError(f"PROX has {_DECIMALS} decimals; {text} has more")
    return check_amount(int(whole + fraction.ljust(_DECIMALS, "0")[:_DECIMALS]))


def format_prox(units: int) -> str:
    """Base units as PROX, without trailing zeros."""
    whole, fraction = divmod(abs(units), 10**_DECIMALS)
    return f"{'-' if units < 0 else ''}{whole}.{fraction:0{_DECIMALS}}".rstrip("0").rstrip(".")


def check_amount(units: object) -> int:
    if not isinstance(units, int) or isinstance(units, bool):
        raise TypeError(f'an amount is an int of base units, such as prox("12.5"), not {units!r}')
    if not 0 <= units <= _MAX_AMOUNT:
        raise ValueError(f"an amount is from 0 to {_MAX_AMOUNT} base units, not {units}")
    return units
