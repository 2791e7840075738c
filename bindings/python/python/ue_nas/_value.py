"""What every typed value shares: its text, its subfields, and comparison by meaning."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import IPv4Address, IPv6Address
from types import MappingProxyType
from typing import Any

from . import _json, _native
from ._errors import ComparisonWarning, EncodeError

# A comparison with anything else, such as `pytest.approx`, is left to that object.
_PLAIN = (
    *(int, float, str, bytes, bytearray, memoryview, timedelta, datetime),
    *(IPv4Address, IPv6Address, list, tuple, set, frozenset, range, dict),
)


@dataclass(frozen=True)
class Source:
    """Where a value is in a PDU, so that the codec can compare it with a text."""

    pdu: bytes
    is_uplink: bool | None
    path: str

    def means(self, text: str) -> bool:
        """Raises `EncodeError` if the field can have no such value."""
        return _native.matches(self.pdu, self.is_uplink, self.path, text)


class Value:
    """The base of typed values. Each is also a Python value, and `str` gives its text.

    It equals whatever stands for it: that Python value, any of its texts, or its octets.
    """

    _text: str | None = None
    _source: Source | None = None
    _octets: bytes | None = None
    _subfields: Mapping[str, Any] = MappingProxyType({})
    _remake: tuple[Any, ...] | None = None

    @property
    def octets(self) -> bytes | None:
        """The value octets, if this is a whole field of a message."""
        return self._octets

    @property
    def subfields(self) -> Mapping[str, Any]:
        """Each subfield by name, with `None` for one that this value lacks.

        They are attributes too, with `_` for `-`.
        """
        return MappingProxyType(self._subfields)

    def __getattr__(self, name: str) -> Any:
        subfield = name.replace("_", "-")
        if subfield not in self._subfields:
            known = ", ".join(self._subfields) or "none"
            raise AttributeError(f"{type(self).__name__} has no {name}; its subfields: {known}")
        return self._subfields[subfield]

    def __str__(self) -> str:
        return super().__str__() if self._text is None else self._text

    def __repr__(self) -> str:
        return super().__repr__() if self._text is None else f"<{type(self).__name__} {self._text}>"

    def __reduce_ex__(self, protocol: Any) -> Any:
        return self._remake or super().__reduce_ex__(protocol)

    def __eq__(self, other: object) -> bool:
        return self._compare(other)

    def __ne__(self, other: object) -> bool:
        is_equal = self._compare(other)
        return is_equal if is_equal is NotImplemented else not is_equal

    def _equals(self, other: object) -> bool | None:
        """Compares as a Python value. `None` if `other` is not one of this kind."""
        return None

    def _compare(self, other: object) -> bool:
        if isinstance(other, Value):
            if str(self) == str(other):
                return True
            is_same_type = type(self) is type(other)
            return not is_same_type and bool(self._equals(other) or other._equals(self))
        if not isinstance(other, _PLAIN):
            return NotImplemented  # type: ignore[no-any-return]
        if (is_equal := self._equals(other)) is not None:
            return is_equal
        try:
            return self._means(other)
        except (EncodeError, TypeError) as error:
            problem = f"{self!r} is compared with {other!r}, which it can never equal: {error}"
            warnings.warn(problem, ComparisonWarning, stacklevel=3)
            return False

    def _means(self, other: object) -> bool:
        if isinstance(other, _json.Octets) and self._octets is not None:
            return self._octets == bytes(other)
        is_whole_field = self._octets is not None
        if self._source is not None and (is_whole_field or isinstance(other, str | _json.Octets)):
            return self._source.means(text_of(other))
        if isinstance(other, str):
            return str(self).lower() == other.lower()
        raise TypeError(f"it is no {type(other).__name__}")


def text_of(value: object) -> str:
    """The text that the codec reads as this value."""
    if value is None:
        return "absent"
    if isinstance(value, bool):
        return str(int(value))
    if isinstance(value, Value | str | int):
        return str(value)
    if isinstance(value, list | tuple | set | frozenset | range):
        return ",".join(map(text_of, value)) or "none"
    return _json.text(value)
