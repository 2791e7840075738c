"""Messages to and from octets."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from . import _json, _native

Direction = Literal["uplink", "downlink"]

_DIRECTIONS: dict[str | None, Direction] = {"ul": "uplink", "dl": "downlink"}


@dataclass(frozen=True)
class Security:
    """The security header of an EPS PDU."""

    header_type: int
    sequence_number: int
    mac: bytes


@dataclass(frozen=True)
class Ignored:
    """An unknown, repeated, misplaced or faulty IE, or padding."""

    reason: str
    octets: bytes
    after: str | None
    """The field that it follows."""


@dataclass(frozen=True, kw_only=True)
class Message:
    """What `decode` returns. `message[name]` is a field, and `str(message)` a readable tree."""

    __match_args__ = ("name", "fields")

    name: str
    """As the specification writes it: `ATTACH REJECT`."""
    protocol: str
    direction: Direction | None
    """`None` if it was not given, and the message is the same both ways."""
    fields: dict[str, Any]
    """Each IE as text. A container holds a `Message`, or `bytes` if it holds no valid one."""
    security: Security | None = None
    ignored: tuple[Ignored, ...] = ()
    _inexact: dict[str, str] = field(default_factory=dict, repr=False)

    def __getitem__(self, name: str) -> Any:
        if name not in self:
            raise KeyError(f"{self.name} has no {name}, only: {', '.join(self.fields)}")
        return self.fields[_field_name(name)]

    def __contains__(self, name: str) -> bool:
        return _field_name(name) in self.fields

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __bytes__(self) -> bytes:
        return encode(self)

    def __str__(self) -> str:
        return _native.describe(encode(self), _is_uplink(self.direction)).rstrip("\n")


def decode(pdu: _json.Octets, direction: Direction | None = None) -> Message:
    """Reads a PDU as far as can be done without keys, or raises `DecodeError`.

    With no direction given, it is inferred.
    """
    return _message(json.loads(_native.decode(_json.octets(pdu), _is_uplink(direction))))


def encode(
    message: str | Message,
    /,
    *,
    protocol: str | None = None,
    direction: Direction | None = None,
    **fields: object,
) -> bytes:
    """The octets of a message, given by name or from `decode`. Raises `EncodeError`.

    `fields` are set on it, and `None` takes one out. `protocol` and `direction` are needed only
    where the name leaves a doubt. A security header is copied, not computed again.
    """
    if not isinstance(message, str | Message):
        raise TypeError(f"a message is a name or a Message, not {type(message).__name__}")
    members: dict[str, Any]
    members = _members(message) if isinstance(message, Message) else {"message": message}
    changes = {_field_name(name): _value(value) for name, value in fields.items()}
    members["fields"] = members.get("fields", {}) | changes
    members["protocol"] = protocol or members.get("protocol")
    members["direction"] = direction or members.get("direction")
    return _native.encode(_json.dumps(members))


def _field_name(name: str) -> str:
    return name.lower().replace("_", "-")


def _is_uplink(direction: Direction | None) -> bool | None:
    if direction not in (None, "uplink", "downlink"):
        raise ValueError(f"the direction is {direction!r}, not 'uplink' or 'downlink'")
    return None if direction is None else direction == "uplink"


def _message(members: dict[str, Any]) -> Message:
    def value(given: Any) -> Any:
        if isinstance(given, str):
            return given
        return _json.from_hex(given["hex"]) if "error" in given else _message(given)

    security = None
    if header := members.get("security"):
        mac = _json.from_hex(header["mac"])
        security = Security(header["header-type"], header["sequence-number"], mac)
    return Message(
        name=members["message"],
        protocol=members["protocol"],
        direction=_DIRECTIONS.get(members.get("direction")),
        fields={name: value(given) for name, given in members["fields"].items()},
        security=security,
        ignored=tuple(
            Ignored(ie["reason"], _json.from_hex(ie["hex"]), ie.get("after"))
            for ie in members.get("ignored", ())
        ),
        _inexact=members.get("octets", {}),
    )


def _value(value: object) -> object:
    return _members(value) if isinstance(value, Message) else value


def _members(message: Message) -> dict[str, Any]:
    members: dict[str, Any] = {
        "message": message.name,
        "protocol": message.protocol,
        "direction": message.direction,
        "fields": {name: _value(value) for name, value in message.fields.items()},
        "octets": message._inexact,
        "ignored": [{"after": ie.after, "hex": ie.octets} for ie in message.ignored],
    }
    if message.security:
        header = vars(message.security).items()
        members["security"] = {_field_name(name): value for name, value in header}
    return members
