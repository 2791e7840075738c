"""Gives a field the type that the codec's tables name for it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from typing import Any

from . import _json
from ._identities import Guti, Lai, MobileIdentity, Plmn, Rai, Tai, Tmsi
from ._value import Source, Value
from ._values import (
    BitRate,
    Code,
    Deactivated,
    Duration,
    Entries,
    Flags,
    Ipv4,
    Ipv6,
    Items,
    Number,
    Octets,
    Text,
    Time,
    bits_per_second,
)

_SECONDS = {"h": 3600, "min": 60, "s": 1, "ms": 0.001}


def typed(native: dict[str, Any], source: Source | None = None) -> Any:
    """The value that the native half has described."""
    kind, text, number = native["kind"], native["text"], native.get("number")
    if kind == "Flag":
        return bool(number)
    value: Value
    if kind == "Code":
        value = Code(native["number"])
    elif kind == "Number":
        value = Number(text if number is None else number)
    else:
        value = _FROM_TEXT[kind](text)
    value._text, value._source, value._octets = text, source, native.get("octets")
    value._subfields = {
        name: subfield and typed(subfield, source and replace(source, path=f"{source.path}.{name}"))
        for name, subfield in native.get("subfields", ())
    }
    value._remake = typed, (native, source)
    return value


def of_text(kind: str, text: str) -> Any:
    """A value that is in no message."""
    return typed({"kind": kind, "text": text})


def of_texts(kind: str, texts: list[str]) -> Items[Any]:
    """A list of such values."""
    items = Items(of_text(kind, text) for text in texts)
    items._text = ",".join(texts) or "none"
    return items


def _timer(text: str) -> Value:
    if text == "deactivated":
        return Deactivated(text)
    parts = re.findall(r"([\d.]+)([a-z]+)", text)
    return Duration(seconds=sum(float(count) * _SECONDS[unit] for count, unit in parts))


def _zone(text: str) -> Duration:
    hours, minutes = text[1:].split(":")
    sign = -1 if text.startswith("-") else 1
    return Duration(minutes=sign * (int(hours) * 60 + int(minutes)))


def _time(text: str) -> Value:
    universal, zone = text.split("Z,")
    try:
        local = timezone(timedelta(seconds=_zone(zone).total_seconds()))
        return Time.fromtimestamp(datetime.fromisoformat(f"{universal}+00:00").timestamp(), local)
    except ValueError:
        # The air can carry a day that the calendar lacks.
        return Text(text)


def _items(kind: str) -> Callable[[str], Value]:
    return lambda text: of_texts(kind, _split(text))


def _addresses(text: str) -> Value:
    addresses = [item for item in _split(text) if "." in item or ":" in item]
    return Items(of_text("Ipv6" if ":" in item else "Ipv4", item) for item in addresses)


def _split(text: str) -> list[str]:
    return [] if text in ("none", "") else text.split(",")


_FROM_TEXT: dict[str, Callable[[str], Value]] = {
    "Flags": lambda text: Flags(_split(text)),
    "Timer": _timer,
    "BitRate": lambda text: BitRate(bits_per_second(text) or 0),
    "TimeZone": _zone,
    "Time": _time,
    "Octets": lambda text: Octets(_json.from_hex(text)),
    "Plmn": Plmn,
    "Tai": Tai,
    "Lai": Lai,
    "Rai": Rai,
    "Guti": Guti,
    "Tmsi": lambda text: Tmsi(text, 16),
    "MobileIdentity": MobileIdentity,
    "Ipv4": Ipv4,
    "Ipv6": Ipv6,
    "Addresses": _addresses,
    "Numbers": _items("Number"),
    "Plmns": _items("Plmn"),
    "Tais": _items("Tai"),
    "Texts": lambda text: Entries(of_texts("Text", _split(text))),
    "Text": Text,
}
