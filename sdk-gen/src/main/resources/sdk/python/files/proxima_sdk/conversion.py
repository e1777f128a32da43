"""Models to JSON and back. Unknown fields are skipped, and any string is taken as it comes."""

from datetime import UTC, datetime
from functools import cache
from types import UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

from .amount import Amount, check_amount
from .errors import TransportError


def to_json(value: Any, is_amount: bool = False) -> Any:
    if isinstance(value, list | tuple):
        return [to_json(item, is_amount) for item in value]
    if is_amount:
        return str(check_amount(value))
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat().replace("+00:00", "Z")
    if hasattr(value, "_json_names"):
        return {
            json_name: to_json(getattr(value, name), kind in (Amount, list[Amount]))
            for name, json_name, kind in _fields(value.__class__)
            if getattr(value, name) is not None
        }
    return value


def from_json(value: Any, model: type) -> Any:
    try:
        return _read(value, model)
    except (AttributeError, TypeError, ValueError) as error:
        raise TransportError(f"the node's answer is no {model.__name__}: {error}") from error


def _read(value: Any, kind: Any) -> Any:
    if get_origin(kind) is list:
        return [_read(item, get_args(kind)[0]) for item in value]
    if kind == Amount:
        return int(value, 10)
    if kind is datetime:
        return datetime.fromisoformat(value)
    if isinstance(kind, type) and hasattr(kind, "_json_names"):
        return kind(
            **{
                name: _read(value[json_name], field_kind)
                for name, json_name, field_kind in _fields(kind)
                if value.get(json_name) is not None
            }
        )
    return value


@cache
def _fields(model: Any) -> list[tuple[str, str, Any]]:
    """Each field's name, its name in JSON, and its type when it is not None."""
    kinds = {
        name: get_args(hint)[0] if get_origin(hint) in (Union, UnionType) else hint
        for name, hint in get_type_hints(model, include_extras=True).items()
    }
    return [(name, json_name, kinds[name]) for name, json_name in model._json_names.items()]
