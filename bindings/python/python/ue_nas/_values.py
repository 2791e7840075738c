"""The types of fields, other than identities."""

from __future__ import annotations

import re
import warnings
from datetime import datetime, timedelta
from ipaddress import IPv4Address, IPv6Address, ip_address
from typing import TypeVar

from ._errors import ComparisonWarning, EncodeError
from ._value import Value

Item_co = TypeVar("Item_co", covariant=True)

_BITS_PER_SECOND = {"kbps": 10**3, "mbps": 10**6, "gbps": 10**9}


class Number(Value, int):
    """A number, such as a cause. A field with more in it is the number of its main subfield."""

    __hash__ = int.__hash__

    def __repr__(self) -> str:
        number = int.__repr__(self)
        return number if self._text in (None, number) else super().__repr__()

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, int):
            return int(self) == int(other)
        return int(self) == other if isinstance(other, float) else None


class Code(Number):
    """A number whose known values have names, with any flags beside it as subfields.

    It equals both its number and its name, so no hash suits it: put `name` in a set.
    """

    __hash__ = None  # type: ignore[assignment]

    @property
    def name(self) -> str | None:
        """Such as `eps-attach`. `None` for a value that has no name."""
        main = str(self).partition(",")[0]
        return None if main.isdigit() else main

    def __contains__(self, word: str) -> bool:
        return _has_word(self, word)


class BitRate(Number):
    """Bits per second."""

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, str) and (rate := bits_per_second(other)) is not None:
            return int(self) == rate
        return super()._equals(other)


class Duration(Value, timedelta):
    """The length of a timer, or the offset of a time zone. It also equals its seconds."""

    __hash__ = timedelta.__hash__

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, timedelta):
            return self.total_seconds() == other.total_seconds()
        return self.total_seconds() == other if isinstance(other, int | float) else None


class Time(Value, datetime):
    """A time from the network, in the zone that came with it."""

    __hash__ = datetime.__hash__

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, datetime) and other.tzinfo is not None:
            return self.timestamp() == other.timestamp()
        return None


class Octets(Value, bytes):
    """Octets that the codec does not interpret. They also equal the number that they spell."""

    __hash__ = bytes.__hash__

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, bytes | bytearray | memoryview):
            return bytes(self) == bytes(other)
        return int.from_bytes(self, "big") == other if isinstance(other, int) else None


class Text(Value, str):
    """A name, digits, or a structure that has no plainer form than its text."""

    __hash__ = str.__hash__

    def __repr__(self) -> str:
        return str.__repr__(self)

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, int) and self.isdecimal():
            return int(self) == int(other)
        if not isinstance(other, str):
            return None
        # A network's name has its coding and its escapes around the subfield `text`.
        spellings = str(self), str(self._subfields.get("text", self))
        return True if str(other) in spellings else None


class Deactivated(Text):
    """A timer that is not to run. It is the text `deactivated`, and equals no length."""

    def _equals(self, other: object) -> bool | None:
        return False if isinstance(other, timedelta | int | float) else super()._equals(other)


class Ipv4(Value, IPv4Address):
    """An IPv4 address."""

    __hash__ = IPv4Address.__hash__

    def _equals(self, other: object) -> bool | None:
        return _is_address(self, other)


class Ipv6(Value, IPv6Address):
    """An IPv6 address, or an interface identifier."""

    __hash__ = IPv6Address.__hash__

    def _equals(self, other: object) -> bool | None:
        return _is_address(self, other)


class Items(Value, tuple[Item_co, ...]):
    """A list. It equals a list or a set of the same items, and a list of one equals that item."""

    __hash__ = tuple.__hash__

    def __repr__(self) -> str:
        return tuple.__repr__(self)

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, list | tuple | range):
            return list(self) == list(other)
        if isinstance(other, set | frozenset):
            return all(item in self for item in other) and all(it in list(other) for it in self)
        if isinstance(other, Value | int | IPv4Address | IPv6Address):
            return len(self) == 1 and self[0] == other
        return None


class Entries(Items[str]):
    """Options or numbers, each with any details after a colon. `in` finds one without them too."""

    def __contains__(self, entry: object) -> bool:
        return any(str(entry) in (str(item), item.partition(":")[0]) for item in self)


class Flags(Items[str]):
    """The flags that are set, and any `name:number`. Each is also a subfield."""

    def __contains__(self, word: object) -> bool:
        return _has_word(self, str(word))

    def _equals(self, other: object) -> bool | None:
        # The codec knows every spelling, in any order.
        return None


def bits_per_second(text: str) -> int | None:
    rate = re.fullmatch(r"(\d+)([kmg]bps)", text.lower())
    return int(rate[1]) * _BITS_PER_SECOND[rate[2]] if rate else None


def _is_address(address: IPv4Address | IPv6Address, other: object) -> bool | None:
    if not isinstance(other, str | IPv4Address | IPv6Address):
        return None
    try:
        return address.packed == ip_address(str(other)).packed
    except ValueError:
        return None


def _has_word(value: Value, word: str) -> bool:
    """Whether a flag of this name is set, or a subfield has a value of this name."""
    word = word.lower().replace("_", "-")
    items = str(value).split(",")
    codes = [str(subfield) for subfield in value.subfields.values() if isinstance(subfield, Code)]
    if word in items or word in codes or word in [item.partition(":")[0] for item in items]:
        return True
    if value._source is not None and word not in value.subfields:
        try:
            value._source.means(word)
        except EncodeError as error:
            problem = f"{word!r} can never be in {value!r}: {error}"
            warnings.warn(problem, ComparisonWarning, stacklevel=3)
    return False
