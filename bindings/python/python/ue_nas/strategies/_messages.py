"""Any message of the codec's tables."""

from __future__ import annotations

from functools import cache
from typing import Any

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from .. import _native
from .._codec import Direction, Message, decode, encode

# Values with structure, which random octets seldom have. A field takes those that suit it.
_SAMPLES = [
    bytes.fromhex(digits)
    for digits in (
        "00f110",  # A PLMN
        "00f1100001",  # A TAI or LAI
        "00f110000101",  # A RAI
        "0000f1100001",  # A TAI list
        "0100f11000010002",  # A list of two TAIs
        "0910101032547698",  # An IMSI
        "3335940096783301f1",  # An IMEISV
        "f4c0000001",  # A TMSI
        "f600f110800101c0000001",  # A GUTI
        "03696d73",  # An APN
        "010a000005",  # A PDN address of IPv4
        "0300000000000000050a000005",  # A PDN address of IPv4v6
        "01210a000005",  # A PDP address
        "80000d0408080808",  # Protocol configuration options
        "213100023011",  # A traffic flow template
        "23921f7396404074fbffff",  # A 2G or 3G QoS
        "030111f2",  # An emergency number list
        "000211f200",  # An extended emergency number list
        "80d4f29c0e",  # A network name
        "62215220000040",  # A time and its zone
    )
]
# How many octets a random value may have beyond the least.
_MOST_EXTRA_OCTETS = 12
# The header's other fields are zero.
_HEADER = {
    "eps-bearer-identity": st.integers(0, 15),
    "procedure-transaction-identity": st.integers(0, 255),
    "ti-value": st.integers(0, 6),
    "ti-flag": st.integers(0, 1),
    "send-sequence-number": st.integers(0, 3),
    # Of a message that has no table of its own: no protocol gives this type one.
    "message-type": st.just(63),
}


def messages(
    name: str | None = None, *, protocol: str | None = None, direction: Direction | None = None
) -> st.SearchStrategy[Message]:
    """Well-formed plain messages, of any kind that fits the arguments.

    Each shrinks towards its mandatory IEs alone.
    """
    chosen = [
        index
        for index, table in enumerate(_tables())
        if (name is None or table["name"].replace("-", " ") == name.upper().replace("-", " "))
        and (protocol is None or table["protocol"] == protocol.upper())
        and direction in (None, _direction(table))
    ]
    if not chosen:
        raise InvalidArgument(f"no message has {name=}, {protocol=} and {direction=}")
    return st.sampled_from(chosen).flatmap(_messages_of)


@cache
def _tables() -> list[dict[str, Any]]:
    return _native.message_tables()


def _direction(table: dict[str, Any]) -> Direction:
    return "uplink" if table["is_uplink"] else "downlink"


@cache
def _messages_of(index: int) -> st.SearchStrategy[Message]:
    table = _tables()[index]
    direction = _direction(table)
    mandatory: dict[str, st.SearchStrategy[Any]] = {}
    optional: dict[str, st.SearchStrategy[Any]] = {}
    for field in table["fields"]:
        name = field["name"]
        if name in _HEADER or field["is_mandatory"]:
            mandatory[name] = field_values(table, field)
        elif not field["is_in_header"]:
            optional[name] = field_values(table, field)

    def build(fields: dict[str, Any]) -> Message:
        pdu = encode(table["name"], protocol=table["protocol"], direction=direction, **fields)
        return decode(pdu, direction)

    return st.fixed_dictionaries(mandatory, optional=optional).map(build)


def field_values(table: dict[str, Any], field: dict[str, Any]) -> st.SearchStrategy[Any]:
    """Well-formed values of one field of a native table."""
    if field["is_in_header"]:
        return _HEADER[field["name"]]
    if field["name"] == "esm-message-container":
        return messages(protocol="ESM", direction=_direction(table))
    shortest, longest = field["shortest"], field["longest"]

    def is_valid(octets: bytes) -> bool:
        place = table["name"], table["protocol"], table["is_uplink"], field["name"]
        return shortest <= len(octets) <= longest and _native.accepts(*place, octets)

    if field["is_half_octet"]:
        return st.sampled_from([bytes([half]) for half in range(16) if is_valid(bytes([half]))])
    samples = st.sampled_from([it for it in (bytes(shortest), *_SAMPLES) if is_valid(it)])
    random = st.binary(min_size=shortest, max_size=min(longest, shortest + _MOST_EXTRA_OCTETS))

    @st.composite
    def values(draw: st.DrawFn) -> bytes:
        octets = draw(random)
        if is_valid(octets):
            return octets
        # A filter would reject nearly all, so one of those octets goes into a sample.
        sample = draw(samples)
        at = draw(st.integers(0, len(sample)))
        changed = sample[:at] + octets[:1] + sample[at + 1 :]
        return changed if is_valid(changed) else sample

    return values()
