"""What a `Ue` does."""

from dataclasses import dataclass, field
from typing import Any, Literal

from ._codec import Message, decode

CellId = str | int
Domain = Literal["cs", "ps"]


@dataclass(frozen=True)
class Event:
    """Something that the UE did. Later versions may add kinds."""

    time: float = field(kw_only=True)
    """Virtual time, in seconds."""


@dataclass(frozen=True)
class Uplink(Event):
    """The UE sent a PDU."""

    pdu: bytes
    cell: CellId
    establishment: str | None
    """On the first PDU of a connection, its cause: `mo_signalling`."""
    area: str | None = field(default=None, kw_only=True, compare=False, repr=False)
    """The TAI or RAI that it was sent in."""

    @property
    def message(self) -> Message:
        """The PDU, decoded without keys. `Network.unprotect` has them."""
        return decode(self.pdu, "uplink")


@dataclass(frozen=True)
class Refused(Event):
    """A request was refused, or failed."""

    request: str
    reason: str


@dataclass(frozen=True)
class Released(Event):
    """The UE ended a connection itself."""

    domain: Domain


@dataclass(frozen=True)
class Indication(Event):
    """News of a bearer or a CM connection, a payload or a notice."""

    text: str
    """In the words of a scenario's `observe`: `bearer-activated 5`."""


# What an input returns. A test knows which event comes, so a type checker lets it use one as an
# `Uplink` without `isinstance`, and still finds a misspelt attribute.
Events = list[Uplink | Any]


def event(members: dict[str, Any]) -> Event:
    time = members["t"] / 1000
    match members["event"]:
        case "uplink":
            pdu = bytes.fromhex(members["hex"])
            establishment = members.get("establishment")
            return Uplink(pdu, members["cell"], establishment, area=members["area"], time=time)
        case "refused":
            return Refused(members["request"], members["reason"], time=time)
        case "released":
            return Released(members["domain"], time=time)
        case "indication":
            return Indication(members["text"], time=time)
    raise AssertionError(f"the event {members['event']} has no class")
