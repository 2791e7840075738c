"""`decode` and `encode`. The octets follow TS 24.301 clauses 8 and 9."""

import random
from datetime import timedelta
from typing import Any

import pytest

from ue_nas import DecodeError, EncodeError, Ignored, Message, Security, decode, encode

REJECT = bytes.fromhex("07 44 16 5f 01 26")
ATTACH = bytes.fromhex("07 41 71 08 0910101032547698 02 f070 0004 0201d011")


@pytest.mark.parametrize("pdu", [REJECT, bytearray(REJECT), memoryview(REJECT)])
def test_decode_names_the_message_and_its_fields(pdu: bytes) -> None:
    message = decode(pdu)
    assert (message.protocol, message.name) == ("EMM", "ATTACH REJECT")
    assert (message.direction, message.security) == ("downlink", None)
    assert message.fields == {"emm-cause": "22", "t3346-value": "6min"}
    assert message["emm_cause"] == message["emm-cause"] == "22"
    assert list(message) == ["emm-cause", "t3346-value"]
    assert "t3346_value" in message
    assert "t3402_value" not in message
    assert "Congestion" in str(message)
    with pytest.raises(KeyError, match="no t3402_value, only: emm-cause, t3346-value"):
        message["t3402_value"]


@pytest.mark.parametrize("time", ["6min", timedelta(minutes=6), b"\x26"])
def test_encode_takes_text_and_python_values(time: object) -> None:
    assert encode("ATTACH REJECT", protocol="EMM", emm_cause=22, t3346_value=time) == REJECT


def test_a_decoded_message_can_be_edited() -> None:
    message = decode(REJECT)
    assert encode(message, t3346_value="30s") == bytes.fromhex("07 44 16 5f 01 0f")
    assert encode(message, t3346_value=None) == bytes.fromhex("07 44 16")
    assert bytes(message) == REJECT


def test_a_container_holds_a_message() -> None:
    attach = decode(ATTACH)
    inner = attach["esm_message_container"]
    assert isinstance(inner, Message)
    assert (inner.name, bytes(inner)) == ("PDN CONNECTIVITY REQUEST", ATTACH[-4:])
    ipv6 = encode(inner, pdn_type="ipv6")
    for container in ipv6, decode(ipv6):
        assert encode(attach, esm_message_container=container) == ATTACH[:-1] + b"\x21"


def test_a_container_with_no_valid_message_holds_octets() -> None:
    pdu = ATTACH[:-6] + bytes.fromhex("0003 0201d0")
    assert decode(pdu)["esm_message_container"] == bytes.fromhex("0201d0")
    assert bytes(decode(pdu)) == pdu


def test_a_security_header_and_unknown_ies_are_kept() -> None:
    pdu = bytes.fromhex("17 01020304 05") + REJECT + bytes.fromhex("3f01aa")
    message = decode(pdu)
    assert message.security == Security(1, 5, bytes.fromhex("01020304"))
    assert message.ignored == (Ignored("unknown", bytes.fromhex("3f01aa"), "t3346-value"),)
    assert bytes(message) == pdu


def test_a_message_that_reads_both_ways_needs_its_direction() -> None:
    detach = bytes.fromhex("080501")
    with pytest.raises(DecodeError, match="DETACH REQUEST .* the direction is needed$"):
        decode(detach)
    assert decode(detach, "uplink").fields != decode(detach, "downlink").fields


def test_any_octets_round_trip_or_raise() -> None:
    source = random.Random(1)
    decoded = 0
    for _ in range(1000):
        pdu = bytearray(source.choice([b"", b"\x27abcde"]) + source.choice([REJECT, ATTACH]))
        pdu[source.randrange(len(pdu))] = source.randrange(256)
        pdu += source.randbytes(source.randrange(4))
        try:
            message = decode(pdu)
        except DecodeError:
            continue
        decoded += 1
        assert bytes(message) == pdu
        assert message.name in str(message)
    assert decoded > 500


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ([b"\x07\x44"], DecodeError, "ATTACH REJECT.*emm-cause"),
        ([b""], DecodeError, "ends at offset 0"),
        (["07440b"], TypeError, "bytes, not str"),
        ([3], TypeError, "bytes, not int"),
        ([REJECT, "down"], ValueError, "'uplink' or 'downlink'"),
    ],
)
def test_decode_names_the_cause(arguments: list[Any], error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        decode(*arguments)


@pytest.mark.parametrize(
    ("name", "fields", "cause"),
    [
        ("ATACH REJECT", {}, "nearest is .*ATTACH REJECT"),
        ("ATTACH REJECT", {"emm_cause": 3}, '"protocol" is needed'),
        ("EMM STATUS", {}, "emm-cause"),
        ("EMM STATUS", {"emm_cause": 256}, "emm-cause.*256"),
        ("EMM STATUS", {"emm_cause": 3, "colour": 1}, "colour"),
    ],
)
def test_encode_names_the_cause(name: str, fields: dict[str, Any], cause: str) -> None:
    with pytest.raises(EncodeError, match=cause):
        encode(name, **fields)


def test_encode_does_not_take_octets_for_a_name() -> None:
    with pytest.raises(TypeError, match="a name or a Message, not bytes"):
        encode(REJECT)  # type: ignore[arg-type]
