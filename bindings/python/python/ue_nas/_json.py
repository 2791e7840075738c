"""Python values as the native half takes them."""

import json
from datetime import datetime, timedelta, timezone
from ipaddress import IPv4Address, IPv6Address

Octets = bytes | bytearray | memoryview


def dumps(value: object) -> str:
    return json.dumps(value, default=_plain, allow_nan=False)


def millis(time: float | timedelta) -> int:
    seconds = time.total_seconds() if isinstance(time, timedelta) else time
    if not isinstance(seconds, int | float):
        raise TypeError(f"a time is seconds or a timedelta, not {type(time).__name__}")
    return round(seconds * 1000)


def octets(pdu: Octets) -> bytes:
    # `bytes` itself would turn a number into that many zeros.
    if not isinstance(pdu, Octets):
        raise TypeError(f"a PDU is bytes, not {type(pdu).__name__}")
    return bytes(pdu)


def from_hex(text: str) -> bytes:
    return bytes.fromhex(text.removeprefix("0x"))


def text(value: object) -> str:
    """The text of a value that JSON has no type for."""
    if isinstance(value, Octets):
        return f"0x{value.hex()}"
    if isinstance(value, timedelta):
        length = millis(value)
        return f"{length}ms" if length % 1000 else f"{length // 1000}s"
    if isinstance(value, IPv4Address | IPv6Address):
        return str(value)
    if isinstance(value, datetime):
        if value.utcoffset() is None:
            raise TypeError("a datetime needs a time zone")
        universal, zone = value.astimezone(timezone.utc), f"{value:%z}"
        return f"{universal:%Y-%m-%dT%H:%M:%S}Z,{zone[:3]}:{zone[3:]}"
    raise TypeError(f"no field or setting takes the type {type(value).__name__}")


def _plain(value: object) -> object:
    return sorted(value) if isinstance(value, set | frozenset | range) else text(value)
