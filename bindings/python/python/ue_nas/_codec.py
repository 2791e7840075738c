"""Messages to and from octets."""

from __future__ import annotations

import json
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from . import _json, _native
from ._errors import ComparisonWarning, EncodeError
from ._typed import of_text, typed
from ._value import Source, Value, text_of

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


@dataclass(frozen=True, kw_only=True, eq=False)
class Message(Mapping[str, Any]):
    """What `decode` returns: a mapping from the names of its fields to their typed values.

    A short name such as `cause` or a path such as `guti.m_tmsi` is a key too. `str(message)` is
    a readable tree.
    """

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
        path = self._path(name)
        field_name, _, subfield = path.partition(".")
        if field_name not in self.fields:
            raise KeyError(f"{self.name} has no {name}, only: {', '.join(self.fields)}")
        value = self._typed(field_name)
        if not subfield:
            return value
        if isinstance(value, Message):
            return value[subfield]
        if value.subfields.get(subfield) is None:
            there = [name for name, part in value.subfields.items() if part is not None]
            raise KeyError(f"{field_name} has no {subfield}, only: {', '.join(there)}")
        return value.subfields[subfield]

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __len__(self) -> int:
        return len(self.fields)

    def __bool__(self) -> bool:
        """True even with no fields, so that `if message` tells one from `None`."""
        return True

    def __eq__(self, other: object) -> bool:
        """It equals the same message, its own octets, and a mapping of all its fields."""
        if isinstance(other, Message):
            return vars(self) == vars(other)
        if isinstance(other, _json.Octets):
            return bytes(self) == bytes(other)
        if isinstance(other, Mapping):
            return dict(self) == {self._path(str(name)): value for name, value in other.items()}
        if isinstance(other, str):
            problem = f"a message is compared with {other!r}, and not its `name`"
            warnings.warn(problem, ComparisonWarning, stacklevel=2)
        return NotImplemented

    def __bytes__(self) -> bytes:
        return encode(self)

    def __str__(self) -> str:
        return _native.describe(encode(self), _is_uplink(self.direction)).rstrip("\n")

    def _path(self, name: object) -> str:
        """The full path for a key. Raises `LookupError` if it fits two fields equally well."""
        if not isinstance(name, str):
            raise KeyError(name)
        path = _native.full_path(self.name, self.protocol, _is_uplink(self.direction), name)
        return path or _field_name(name)

    def _typed(self, name: str) -> Any:
        given = self.fields[name]
        if isinstance(given, Message):
            return given
        pdu, is_uplink = encode(self), _is_uplink(self.direction)
        native = _native.field(pdu, is_uplink, name)
        if native is None:
            # Ciphered content is in no table.
            return of_text("Octets", text_of(given))
        return typed(native, Source(pdu, is_uplink, name))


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

    `fields` are set on it by full or short name, and `None` takes one out. `protocol` and
    `direction` are needed only where the name leaves a doubt. A security header is copied, not
    computed again.
    """
    if not isinstance(message, str | Message):
        raise TypeError(f"a message is a name or a Message, not {type(message).__name__}")
    members: dict[str, Any]
    members = _members(message) if isinstance(message, Message) else {"message": message}
    members["protocol"] = protocol or members.get("protocol")
    members["direction"] = direction or members.get("direction")
    changes = {_full_path(members, name): value for name, value in fields.items()}
    members["fields"] = members.get("fields", {}) | _values(changes)
    # A text leaves out spare bits, and which of several codings was used.
    members["octets"] = members.get("octets", {}) | {
        name: value.octets
        for name, value in changes.items()
        if isinstance(value, Value) and value.octets is not None
    }
    return _native.encode(_json.dumps(members))


def _full_path(members: dict[str, Any], name: str) -> str:
    """A name that fits no field is kept, for the codec to say which there are."""
    is_uplink = {"uplink": True, "downlink": False}.get(members["direction"])
    try:
        path = _native.full_path(members["message"], members["protocol"], is_uplink, name)
    except LookupError as error:
        raise EncodeError(str(error)) from None
    return path or _field_name(name)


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


def _values(fields: dict[str, Any]) -> dict[str, object]:
    return {name: _value(value) for name, value in fields.items()}


def _value(value: object) -> object:
    if isinstance(value, Message):
        return _members(value)
    return text_of(value) if isinstance(value, Value | list | tuple) else value


def _members(message: Message) -> dict[str, Any]:
    members: dict[str, Any] = {
        "message": message.name,
        "protocol": message.protocol,
        "direction": message.direction,
        "fields": _values(message.fields),
        "octets": message._inexact,
        "ignored": [{"after": ie.after, "hex": ie.octets} for ie in message.ignored],
    }
    if message.security:
        header = vars(message.security).items()
        members["security"] = {_field_name(name): value for name, value in header}
    return members
