"""Steps, and a UE with its network to play them on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .._codec import Message
from .._errors import CommandError, SecurityError
from .._events import Domain, Events, Uplink
from .._network import Network
from .._settings import UeSettings
from .._ue import Cell, Ue

if TYPE_CHECKING:
    from typing_extensions import Unpack

CELLS = (
    Cell("A", "eutran", "001-01", tac=1),
    Cell("B", "eutran", "001-01", tac=2),
    Cell("V", "eutran", "002-01", tac=1),
    Cell("U", "utran", "001-01", lac=1),
    Cell("G", "geran", "001-01", lac=2),
)
"""Those that `steps` moves the UE between. A `Bench` starts on the first."""

# Test set 1 of TS 35.208.
_K = "465b5ce8b199b49faa5f0a2ee238a6bc"
_OPC = "cd63cb71954a9f4e48a5994e37a02baf"

# The inputs that a UE with no connection rules out.
_ON_CONNECTION = ("downlink", "security_started", "bearers_up", "handover")

# What a network answers to each request: to accept it, and to reject it.
_ANSWERS = {
    "ATTACH REQUEST": ("ATTACH ACCEPT", "ATTACH REJECT"),
    "TRACKING AREA UPDATE REQUEST": ("TRACKING AREA UPDATE ACCEPT", "TRACKING AREA UPDATE REJECT"),
    "ROUTING AREA UPDATE REQUEST": ("ROUTING AREA UPDATE ACCEPT", "ROUTING AREA UPDATE REJECT"),
    "LOCATION UPDATING REQUEST": ("LOCATION UPDATING ACCEPT", "LOCATION UPDATING REJECT"),
    "SERVICE REQUEST": ("SERVICE ACCEPT", "SERVICE REJECT"),
    "EXTENDED SERVICE REQUEST": (None, "SERVICE REJECT"),
    "CONTROL PLANE SERVICE REQUEST": ("SERVICE ACCEPT", "SERVICE REJECT"),
    "CM SERVICE REQUEST": ("CM SERVICE ACCEPT", "CM SERVICE REJECT"),
    "DETACH REQUEST": ("DETACH ACCEPT", None),
    "PDN CONNECTIVITY REQUEST": (
        "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST",
        "PDN CONNECTIVITY REJECT",
    ),
    "PDN DISCONNECT REQUEST": ("DEACTIVATE EPS BEARER CONTEXT REQUEST", "PDN DISCONNECT REJECT"),
    "ACTIVATE PDP CONTEXT REQUEST": ("ACTIVATE PDP CONTEXT ACCEPT", "ACTIVATE PDP CONTEXT REJECT"),
    "DEACTIVATE PDP CONTEXT REQUEST": ("DEACTIVATE PDP CONTEXT ACCEPT", None),
}

# The accepts that ask for periodic updates, which `build` would leave deactivated.
_PERIODIC: dict[tuple[str, str], dict[str, Any]] = {
    ("EMM", "ATTACH ACCEPT"): {"t3412": "54min"},
    ("EMM", "TRACKING AREA UPDATE ACCEPT"): {"t3412": "54min"},
    ("GMM", "ATTACH ACCEPT"): {"periodic_ra_update_timer": "54min"},
    ("GMM", "ROUTING AREA UPDATE ACCEPT"): {"periodic_ra_update_timer": "54min"},
}


class Step:
    """Something that happens to a UE. Subclass it to add your own."""

    def play(self, bench: Bench) -> None:
        """Acts through the bench's `call` and `send`."""
        raise NotImplementedError


class Bench:
    """A `Ue` and its `Network`. It starts switched on, with its first request unanswered."""

    ue: Ue
    network: Network
    pending: Message | None
    """The UE's last request, until it is answered."""

    def __init__(self, **settings: Unpack[UeSettings]) -> None:
        self.ue = Ue(**settings)
        self.network = Network(k=_K, opc=_OPC)
        self.pending = None
        self._events: Events = []
        self.ue.insert_usim(imsi="001010123456789", k=_K, opc=_OPC)
        self.call("set_cells", CELLS[0])
        self.call("power_on")

    def play(self, step: Step) -> Events:
        """The events that a step causes. One that the UE's state rules out causes none."""
        self._events = []
        step.play(self)
        return self._events

    def call(self, method: str, /, *arguments: object, **named: object) -> None:
        """Gives the UE an input, and the network each PDU that comes of it."""
        try:
            events: Events = getattr(self.ue, method)(*arguments, **named)
        except CommandError:
            if method in _ON_CONNECTION:
                return
            raise
        self._events += events
        for event in events:
            if isinstance(event, Uplink):
                self._receive(event)

    def send(self, message: Message) -> None:
        """Delivers a downlink message, protected as far as the connection is secure."""
        try:
            pdu = self.network.protect(message)
        except SecurityError:
            # A security mode command, before there are keys.
            pdu = bytes(message)
        self.call("downlink", pdu)

    def _receive(self, uplink: Uplink) -> None:
        try:
            message = self.network.unprotect(uplink)
        except SecurityError:
            # The two sides' keys can part, as after a move from 3G. An MME then authenticates.
            message = uplink.message
        if message.name in _ANSWERS:
            self.pending = message


@dataclass(frozen=True, init=False)
class Call(Step):
    """An input of the `Ue`, by its method's name: `Call("advance", 15)`."""

    method: str
    arguments: tuple[object, ...]
    named: dict[str, object]

    def __init__(self, method: str, /, *arguments: object, **named: object) -> None:
        vars(self).update(method=method, arguments=arguments, named=named)

    def __repr__(self) -> str:
        given = [repr(argument) for argument in (self.method, *self.arguments)]
        given += [f"{name}={value!r}" for name, value in self.named.items()]
        return f"Call({', '.join(given)})"

    def play(self, bench: Bench) -> None:
        bench.call(self.method, *self.arguments, **self.named)


@dataclass(frozen=True)
class Answer(Step):
    """The network secures the connection, and accepts the pending request."""

    def play(self, bench: Bench) -> None:
        request, bench.pending = bench.pending, None
        if request is None:
            return
        if (request.protocol, request.name) == ("EMM", "SERVICE REQUEST"):
            bench.call("bearers_up")
            return
        _secure(bench, request)
        accept, _ = _ANSWERS[request.name]
        if accept is not None:
            fields = _PERIODIC.get((request.protocol, accept), {})
            bench.send(bench.network.build(accept, protocol=request.protocol, **fields))


@dataclass(frozen=True)
class Reject(Step):
    """The network rejects the pending request, by default on a secure connection."""

    cause: int
    is_secure: bool = True

    def play(self, bench: Bench) -> None:
        request = bench.pending
        reject = None if request is None else _ANSWERS[request.name][1]
        if request is None or reject is None:
            return
        bench.pending = None
        message = bench.network.build(reject, protocol=request.protocol, cause=self.cause)
        if self.is_secure:
            _secure(bench, request)
            bench.send(message)
        else:
            bench.call("downlink", bytes(message))


@dataclass(frozen=True)
class Page(Step):
    """The network pages with the UE's temporary identity, or else its IMSI."""

    domain: Domain

    def play(self, bench: Bench) -> None:
        held = bench.ue.identities()
        # A RAI has one more part than a TAI.
        is_on_eutran = bench.network.area.count(":") == 1
        if is_on_eutran:
            tmsi = None if held.guti is None else held.guti.m_tmsi
        else:
            tmsi = held.tmsi if self.domain == "cs" else held.p_tmsi
        if tmsi is not None:
            bench.call("page", self.domain, tmsi=tmsi)
        elif held.imsi is not None:
            bench.call("page", self.domain, imsi=held.imsi)


@dataclass(frozen=True, repr=False)
class Send(Step):
    """The network sends this message, protected as far as the connection is secure."""

    message: Message

    def __repr__(self) -> str:
        return f"Send(decode(bytes.fromhex({bytes(self.message).hex()!r}), 'downlink'))"

    def play(self, bench: Bench) -> None:
        bench.send(self.message)


def _secure(bench: Bench, request: Message) -> None:
    """Authenticates the UE and starts protection. A session's request comes after that."""
    build = bench.network.build
    match request.protocol:
        case "EMM":
            bench.send(build("AUTHENTICATION REQUEST", protocol="EMM"))
            bench.send(build("SECURITY MODE COMMAND"))
        case "GMM":
            bench.send(build("AUTHENTICATION AND CIPHERING REQUEST"))
            bench.call("security_started", "ps")
        case "MM":
            bench.send(build("AUTHENTICATION REQUEST", protocol="MM"))
            bench.call("security_started", "cs")
