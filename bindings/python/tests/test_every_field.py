"""Every field of every message has a typed value, which encodes back to the same octets."""

import copy
import pickle
from datetime import datetime, timedelta
from typing import Any

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from ue_nas import Code, Message, Value, _native, decode, encode
from ue_nas._codec import Direction
from ue_nas.strategies._messages import field_values

pytestmark = pytest.mark.filterwarnings("error")

TABLES = _native.message_tables()
# These are in a message's fields only when they are odd.
ODD_HEADER = {
    "ti-extension": 0x81,
    "skip-indicator": 1,
    "security-header-type": 13,
    "spare-half-octet": 1,
}


def plain(value: Value) -> object:
    """The Python value, with nothing of ours about it."""
    if isinstance(value, timedelta):
        return timedelta(seconds=value.total_seconds())
    if isinstance(value, datetime):
        return datetime.fromisoformat(value.isoformat())
    if isinstance(value, tuple):
        return [str(item) for item in value]
    if isinstance(value, bytes):
        return bytes(value)
    return int(value) if isinstance(value, int) else str(value)


def check_value(value: Value) -> None:
    assert value == plain(value)
    assert value == str(value)
    assert not value != str(value)  # noqa: SIM202
    assert value == copy.deepcopy(value) == pickle.loads(pickle.dumps(value))
    if isinstance(value, Code) and value.name is not None:
        assert value == value.name
    for name, subfield in value.subfields.items():
        assert getattr(value, name.replace("-", "_")) == subfield
        if isinstance(subfield, Value):
            check_value(subfield)


@pytest.mark.parametrize("table", TABLES, ids=lambda it: f"{it['protocol']} {it['name']}")
@settings(max_examples=4, phases=[Phase.generate])
@given(data=st.data())
def test_each_field_is_typed_and_encodes_back(table: dict[str, Any], data: st.DataObject) -> None:
    name, protocol = table["name"], table["protocol"]
    direction: Direction = "uplink" if table["is_uplink"] else "downlink"
    fields = {
        field["name"]: ODD_HEADER.get(field["name"]) or data.draw(field_values(table, field))
        for field in table["fields"]
        # SMS shares the header fields of other protocols, but has no extended transaction.
        if (field["name"], protocol) != ("ti-extension", "SMS")
    }
    pdu = encode(name, protocol=protocol, direction=direction, **fields)
    message = decode(pdu, direction)
    assert set(message) == set(fields)

    values = dict(message)
    assert encode(name, protocol=protocol, direction=direction, **values) == pdu
    for field, value in values.items():
        if not isinstance(value, Message):
            assert isinstance(value, Value)
            check_value(value)
            assert value == message.fields[field]
            assert value == value.octets
