"""How an operation is called."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlencode

from .conversion import to_json


@dataclass(frozen=True)
class Route:
    method: str
    path: str
    result: type
    has_body: bool
    repeatable: bool
    """Whether it is safe to send twice."""
    admin: bool
    amounts: list[str]
    """The parameters that are amounts."""

    def encode(self, params: Mapping[str, Any]) -> dict[str, Any]:
        given = {name: value for name, value in params.items() if value is not None}
        return {name: to_json(value, name in self.amounts) for name, value in given.items()}

    def target(self, params: Mapping[str, Any]) -> str:
        """The path and the query for these encoded parameters."""
        path, query = self.path, {}
        for name, value in params.items():
            if f"{{{name}}}" not in self.path:
                query[name] = str(value).lower() if isinstance(value, bool) else value
            elif value != "":
                path = path.replace(f"{{{name}}}", quote(str(value), safe=""))
        if "{" in path:
            raise ValueError(f"a parameter is missing in {path}")
        return f"{path}?{urlencode(query, doseq=True)}".removesuffix("?")
