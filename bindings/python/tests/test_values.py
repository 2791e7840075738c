"""Typed values, and a `Message` as a mapping. The octets follow TS 24.301 clauses 8 and 9."""

from collections.abc import Mapping
from datetime import datetime, timedelta, timezone
from ipaddress import IPv4Address, IPv6Address
from unittest.mock import ANY

import pytest

from ue_nas import ComparisonWarning, EncodeError, Guti, Message, Tai, decode, encode

pytestmark = pytest.mark.filterwarnings("error")

IMSI = "001010123456789"
REJECT = decode(bytes.fromhex("07 44 16 5f 01 26"))
ATTACH = decode(bytes.fromhex("07 41 71 08 0910101032547698 02 a020 0004 0201d011"))
UPDATE = decode(bytes.fromhex("07 48 1b 0b f6 00f110 8001 02 c0000001 57 02 6000"))
# A default bearer to "ims" at 10.0.0.2, an APN-AMBR of 8,640 kbit/s each way, and a DNS server.
ACCEPT = decode(
    bytes.fromhex(
        "07 42 01 e0 08 01 00f110 0001 0002"
        "001e 5201c1 0109 0403696d73 05010a000002 5e02fefe 2708 80000d0408080808"
    )
)
# The name "AB" in UCS-2, a zone of +01:00, and 02:00 on 25 December 2026.
INFORMATION = decode(bytes.fromhex("07 61 43 05 90 00410042 46 40 47 62215220000040"))
CHRISTMAS = datetime(2026, 12, 25, 2, tzinfo=timezone.utc)

# A field, what it equals, and what it does not.
COMPARISONS: list[tuple[Message, str, list[object], list[object]]] = [
    (REJECT, "cause", [22, 22.0, "22", "#22", "congestion", b"\x16"], [15, 300, "15", None]),
    (
        REJECT,
        "t3346",
        [timedelta(minutes=6), 360, "6min", "360s", b"\x26"],
        [timedelta(minutes=45), 6, "5min", "deactivated"],
    ),
    (ACCEPT, "t3412", ["deactivated"], [timedelta(0), 0, "6min"]),
    (ATTACH, "attach-type", [1, "eps-attach", "EPS_ATTACH"], [2, "combined-eps-imsi-attach"]),
    (ATTACH, "ksi", [7, "none"], [0, "0"]),
    (ATTACH, "identity", [IMSI, f"imsi:{IMSI}"], ["001010123456780", "imei:353490069873319"]),
    (ATTACH, "identity.imsi", [IMSI, int(IMSI)], ["1"]),
    (
        ATTACH,
        "ue-network-capability",
        ["eea0,eea2,eia2", {"eia2", "eea0", "eea2"}, ["eia2", "eea0", "eea2"], b"\xa0\x20"],
        ["eea0", {"eea0"}],
    ),
    (ATTACH, "esm", [bytes.fromhex("0201d011")], [b"\x02"]),
    (ATTACH, "esm.pdn-type", [1, "ipv4"], ["ipv6"]),
    (UPDATE, "eps-update-type", [3, "periodic-updating"], [0, "ta-updating"]),
    (UPDATE, "eps-update-type.active-flag", [True, 1], [False]),
    (
        UPDATE,
        "old-guti",
        ["001-01:32769:2:c0000001", Guti("001-01:32769:2:c0000001")],
        ["001-01:1:2:c0000001"],
    ),
    (UPDATE, "eps-bearer-context-status", [[5, 6], (5, 6), {6, 5}, "5,6"], [[5], 5, "none"]),
    (ACCEPT, "tai-list", [["001-01:1", "001-01:2"], "001-01:1,001-01:2"], [[], "001-01:1"]),
    (ACCEPT, "esm.apn", ["ims"], ["internet"]),
    (ACCEPT, "esm.eps-qos", [9, "9"], [8]),
    (ACCEPT, "esm.pdn-address", [IPv4Address("10.0.0.2"), "10.0.0.2"], [IPv6Address("::2")]),
    (ACCEPT, "esm.pdn-address.ipv4", [IPv4Address("10.0.0.2"), "10.0.0.2"], ["10.0.0.3"]),
    (ACCEPT, "esm.apn-ambr.dl", [8_640_000, "8640kbps"], [8640, "8Mbps"]),
    (INFORMATION, "full-name", ["AB", "AB,ucs2"], ["BA"]),
    (INFORMATION, "local-time-zone", [timedelta(hours=1), "+01:00"], [timedelta(0)]),
    (INFORMATION, "universal-time", [CHRISTMAS], [CHRISTMAS + timedelta(hours=1)]),
]


@pytest.mark.parametrize(("message", "key", "equal", "unequal"), COMPARISONS)
def test_a_value_equals_whatever_stands_for_it(
    message: Message, key: str, equal: list[object], unequal: list[object]
) -> None:
    value = message[key]
    for other in equal:
        assert (value == other, other == value, value != other) == (True, True, False), other
    for other in unequal:
        assert (value == other, other == value, value != other) == (False, False, True), other


@pytest.mark.parametrize(
    ("value", "other"),
    [
        (REJECT["cause"], "congestoin"),
        (REJECT["cause"], timedelta(seconds=22)),
        (ATTACH["attach-type"], "attach"),
        (ACCEPT["tai-list"][0], ("001-01", 1)),
        (ACCEPT["esm.pdn-address.type"], 1),
        (INFORMATION["universal-time"], CHRISTMAS.replace(tzinfo=None)),
        (REJECT, "ATTACH REJECT"),
    ],
)
def test_a_comparison_that_can_never_hold_warns(value: object, other: object) -> None:
    with pytest.warns(ComparisonWarning, match="compared with") as caught:
        assert (value == other) is False
    assert caught[0].filename == __file__


def test_an_object_with_its_own_comparison_decides() -> None:
    assert REJECT["cause"] == ANY


def test_in_finds_flags_and_items() -> None:
    capability = ATTACH["ue-network-capability"]
    assert ("eea2" in capability, "eea1" in capability) == (True, False)
    assert "active_flag" in UPDATE["eps-update-type"]
    assert "001-01:2" in ACCEPT["tai-list"]
    assert "10.0.0.2" in ACCEPT["esm.pdn-address"]
    assert "dns-ipv4" in ACCEPT["esm.pco"]
    with pytest.warns(ComparisonWarning, match="'eea' can never be in"):
        assert "eea" not in capability


def test_a_set_finds_a_number_and_refuses_a_code() -> None:
    assert REJECT["cause"] in {15, 22}
    for value in ATTACH["attach-type"], ATTACH["identity"]:
        with pytest.raises(TypeError, match="unhashable"):
            hash(value)


def test_subfields_are_typed_attributes() -> None:
    guti = UPDATE["old-guti"]
    assert (guti.plmn.mcc, guti.mme_group, guti.mme_code) == ("001", 0x8001, 2)
    assert guti.m_tmsi == 0xC0000001
    assert guti.m_tmsi == "c0000001"
    assert ATTACH["identity"].guti is None
    assert [(type(tai), tai.tac) for tai in ACCEPT["tai-list"]] == [(Tai, 1), (Tai, 2)]
    assert ACCEPT["esm.pco"].dns_ipv4.is_global
    assert INFORMATION["universal-time"].hour == 3
    with pytest.raises(AttributeError, match="no meening; its subfields: meaning"):
        assert REJECT["cause"].meening


def test_a_flag_in_an_omitted_octet_is_clear() -> None:
    assert ATTACH["ue-network-capability"].uea0 is False


def test_extended_drx_equals_its_cycle() -> None:
    """TS 24.008 10.5.5.32: in WB-S1 mode, value 5 is a cycle of 81.92 s."""
    drx = decode(bytes(UPDATE) + bytes.fromhex("6e 01 15"))["extended-drx"]
    assert (drx.edrx_value, drx.paging_time_window) == (5, 1)
    assert drx == timedelta(seconds=81.92)
    assert drx != "163.84s"


def test_a_message_is_a_mapping() -> None:
    assert isinstance(REJECT, Mapping)
    assert (len(REJECT), list(REJECT.values())) == (2, [22, timedelta(minutes=6)])
    assert (REJECT.get("cause"), REJECT.get("t3402")) == (22, None)
    assert REJECT == {"cause": 22, "t3346": "6min"}
    assert REJECT != {"cause": 22}
    match REJECT:
        case {"cause": 22, "t3346": wait}:
            assert wait.total_seconds() == 360
        case _:
            pytest.fail("the pattern does not match")


def test_a_message_with_no_fields_is_true() -> None:
    accept = decode(bytes.fromhex("0746"), "downlink")
    assert (len(accept), bool(accept)) == (0, True)


def test_a_name_that_fits_two_fields_is_an_error() -> None:
    with pytest.raises(LookupError, match="`value` could be"):
        REJECT.get("value")
    with pytest.raises(EncodeError, match="`value` could be"):
        encode(REJECT, value="6min")


def test_ciphered_content_is_octets() -> None:
    assert decode(bytes.fromhex("27 01020304 05 ffeedd"))["nas_message"] == b"\xff\xee\xdd"


def test_encode_takes_short_names_and_python_values() -> None:
    assert encode("ATTACH REJECT", protocol="EMM", cause=22, t3346="6min") == bytes(REJECT)
    assert encode(INFORMATION, universal_time=CHRISTMAS)[-7:].hex() == "62215220000000"
    bearer = encode(ACCEPT["esm"], pdn_address=IPv4Address("10.0.0.9"))
    assert bytes.fromhex("05010a000009") in bearer
    assert encode(UPDATE, eps_bearer_context_status=[])[-4:].hex() == "57020000"


def test_a_timer_keeps_its_length_in_a_field_with_another_coding() -> None:
    """0x26 is 6 minutes as a GPRS timer 2, and 6 hours as a GPRS timer 3 (TS 24.008 10.5.7.4)."""
    accept = decode(encode(ACCEPT, t3412_extended=REJECT["t3346"]))
    assert accept["t3412_extended"] == timedelta(minutes=6)
