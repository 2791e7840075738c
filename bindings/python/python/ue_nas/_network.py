"""The network's side of security. All cryptography is in the native half."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field

from . import _json, _native
from ._codec import Message, decode
from ._copyable import Copyable
from ._errors import SecurityError
from ._events import Uplink
from ._value import text_of


@dataclass(frozen=True, kw_only=True)
class Vector:
    """A challenge, and all that the network expects to come of it (TS 33.102 6.3.2)."""

    rand: bytes
    autn: bytes
    xres: bytes = field(repr=False)
    ck: bytes = field(repr=False)
    ik: bytes = field(repr=False)
    k_asme: bytes = field(repr=False)
    """For the PLMN of the network's `area`."""


@dataclass(frozen=True, kw_only=True)
class Keys:
    """An EPS security context. Each NAS COUNT is the next to be used."""

    k_asme: bytes = field(repr=False)
    ksi: int
    eea: int
    eia: int
    uplink_count: int = 0
    downlink_count: int = 0
    is_mapped: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "k_asme", _octets("k_asme", self.k_asme, 32))
        _check("ksi", self.ksi, below=7)
        _check("eea", self.eea, below=4)
        _check("eia", self.eia, below=4)
        # Once the last COUNT is spent, the next is one above it.
        _check("uplink_count", self.uplink_count, below=2**24 + 1)
        _check("downlink_count", self.downlink_count, below=2**24 + 1)

    @property
    def k_nas_enc(self) -> bytes:
        """The key of the ciphering algorithm (TS 33.401 A.7)."""
        return _native.nas_keys(self.k_asme, self.eea, self.eia)[0]

    @property
    def k_nas_int(self) -> bytes:
        """The key of the integrity algorithm."""
        return _native.nas_keys(self.k_asme, self.eea, self.eia)[1]

    def k_enb(self, uplink_count: int) -> bytes:
        """The radio's key, from the NAS COUNT of an uplink message (TS 33.401 A.3)."""
        _check("uplink_count", uplink_count, below=2**24)
        return _native.k_enb(self.k_asme, uplink_count)


class Network(Copyable[_native.Network]):
    """One subscriber's network, as far as security goes. It decides nothing and sends nothing.

    Pass it every PDU in order, and it follows authentication, resynchronisation, the security
    mode and both NAS COUNTs. A call that raises changes nothing. Copy it along with its `Ue`.
    """

    def __init__(self, *, k: bytes | str, opc: bytes | str | None, sqn: int = 0) -> None:
        """It runs Milenage, or with `opc=None` the test algorithm. `sqn` is the last one used."""
        _check("sqn", sqn, below=2**48)
        opc = None if opc is None else _octets("opc", opc, 16)
        self._native = _native.Network(_octets("k", k, 16), opc, sqn)

    def __repr__(self) -> str:
        return f"<Network in {self.area}>"

    def build(self, name: str, /, *, protocol: str | None = None, **fields: object) -> Message:
        """A downlink message, or `EncodeError`. `fields` are as for `encode`.

        The others are filled in as by a scenario's `send`: a fresh challenge, the UE's replayed
        capabilities, a default bearer. `protocol` follows from where the UE is, if it can.
        """
        texts = [
            (path, text_of(bytes(value) if isinstance(value, Message) else value))
            for path, value in fields.items()
        ]
        return decode(self._native.build(name, protocol, texts), "downlink")

    def protect(
        self,
        message: Message | _json.Octets,
        *,
        header_type: int | None = None,
        count: int | None = None,
        bad_mac: bool = False,
    ) -> bytes:
        """The PDU for a plain downlink message, protected as far as the connection is secure.

        The other arguments overrule that. Raises `SecurityError` if it needs keys and has none.
        """
        if header_type is not None:
            _check("header_type", header_type, below=16)
        if count is not None:
            _check("count", count, below=2**24)
        plain = bytes(message) if isinstance(message, Message) else _json.octets(message)
        return self._native.protect(plain, header_type, count, bad_mac)

    def unprotect(self, uplink: Uplink | _json.Octets) -> Message:
        """The plain message in an uplink PDU. One that has no protection is taken as it is.

        Raises `SecurityError` for a wrong MAC, RES or AUTS, a replay, or no valid message.
        """
        trial = self._native.copy()
        if isinstance(uplink, Uplink):
            if uplink.area is not None:
                trial.move_to(uplink.area)
            plain = trial.unprotect(uplink.pdu, uplink.establishment is not None)
        else:
            plain = trial.unprotect(_json.octets(uplink), False)
        self._native = trial
        return decode(plain, "uplink")

    def vector(
        self, *, rand: bytes | None = None, sqn: int | None = None, amf: int = 0x8000
    ) -> Vector:
        """An authentication vector: by default for EPS, with a new RAND and the next SQN."""
        if sqn is not None:
            _check("sqn", sqn, below=2**48)
        _check("amf", amf, below=2**16)
        rand = None if rand is None else _octets("rand", rand, 16)
        return Vector(**self._native.vector(rand, sqn, amf))

    @property
    def keys(self) -> Keys | None:
        """The EPS security context in use, from the SECURITY MODE COMPLETE on."""
        keys = self._native.keys()
        return None if keys is None else Keys(**keys)

    def use_keys(self, keys: Keys) -> None:
        """Takes a context that was agreed elsewhere into use, on a secure connection."""
        if not isinstance(keys, Keys):
            raise TypeError(f"use_keys takes Keys, not {type(keys).__name__}")
        self._native.use_keys(asdict(keys))

    @property
    def sqn(self) -> int:
        """The highest SQN that it has used, or learnt from the USIM."""
        return self._native.sqn()

    @property
    def area(self) -> str:
        """The TAI or RAI of the last `Uplink`, and at first `001-01:1`. Set it for bare octets."""
        return self._native.area()

    @area.setter
    def area(self, area: str) -> None:
        self._native.move_to(area)


def _check(name: str, number: int, *, below: int) -> None:
    if not isinstance(number, int):
        raise TypeError(f"{name} is a number, not {type(number).__name__}")
    if not 0 <= number < below:
        raise SecurityError(f"{name} is from 0 to {below - 1}, not {number}")


def _octets(name: str, value: bytes | str, length: int) -> bytes:
    """The value may be a key, so no error repeats it."""
    if not isinstance(value, str | _json.Octets):
        raise TypeError(f"{name} is bytes, not {type(value).__name__}")
    try:
        octets = _json.from_hex(value) if isinstance(value, str) else bytes(value)
    except ValueError:
        raise SecurityError(f"{name} is not hexadecimal") from None
    if len(octets) != length:
        raise SecurityError(f"{name} has {length} octets, not {len(octets)}")
    return octets
