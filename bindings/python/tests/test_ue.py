"""A `Ue` against a network that the test plays."""

import copy
from collections.abc import Callable
from datetime import timedelta
from typing import Any

import pytest

from ue_nas import (
    Bearer,
    Cell,
    CommandError,
    Event,
    Indication,
    Message,
    Refused,
    Released,
    Ue,
    Uplink,
    Wait,
    encode,
)

IMSI = "001010123456789"
# Test set 1 of TS 35.208.
K = bytes.fromhex("465b5ce8b199b49faa5f0a2ee238a6bc")
OPC = bytes.fromhex("cd63cb71954a9f4e48a5994e37a02baf")
RAND = bytes.fromhex("23553cbe9637a89d218ae64dae47bf35")
AUTN = bytes.fromhex("55f328b43577b9b94a9ffac354dfafb3")
SQN = 0xFF9BB4D0B607
RES = "0xa54211d5e3ba50bf"
# As in examples/attach.rs: with EEA2 and EIA2, and a bearer to "iot" at 10.0.0.2.
SECURITY_MODE_COMMAND = bytes.fromhex("37d122bb3600075d220002f070")
ATTACH_ACCEPT = bytes.fromhex(
    "27ccb7d3d801dc3819662d7e5a92ad8b166a9e5deb5459f172ecb4ce"
    "486c11c2bda800814f430a8d36433c8433746be5"
)
A = Cell("A", "eutran", "001-01", tac=1)


def ready(*cells: Cell, **settings: Any) -> Ue:
    ue = Ue(**settings)
    ue.insert_usim(imsi=IMSI, k=K, opc=OPC, sqn=SQN - 32)
    ue.set_cells(*cells)
    return ue


def sent(events: list[Event]) -> Message:
    [uplink] = [event for event in events if isinstance(event, Uplink)]
    return uplink.message


def reject(cause: int) -> bytes:
    return encode("ATTACH REJECT", protocol="EMM", emm_cause=cause)


@pytest.fixture
def attaching() -> Ue:
    ue = ready(A, rats=["eutran"])
    ue.power_on()
    return ue


def test_a_whole_attach(attaching: Ue) -> None:
    ue = attaching
    response = sent(ue.downlink(b"\x07\x52\x00" + RAND + b"\x10" + AUTN))
    assert (response.name, list(response.fields.values())) == ("AUTHENTICATION RESPONSE", [RES])
    complete = sent(ue.downlink(SECURITY_MODE_COMMAND))
    assert complete.security is not None
    assert (complete.security.header_type, complete.security.sequence_number) == (4, 0)
    assert Indication("bearer-activated 5", time=0) in ue.downlink(ATTACH_ACCEPT)
    assert (ue.status("eps").stat, ue.status("eps").has_service) == ("home", True)
    assert ue.waiting_for("eps") is None
    assert ue.state_name("eps") == "EMM-REGISTERED.NORMAL-SERVICE"
    assert ue.bearers() == [Bearer(id=5, apn="iot", address="10.0.0.2")]
    assert (ue.cell, ue.is_connected) == ("A", True)
    ue.release()
    assert not ue.is_connected


def test_an_unanswered_attach_is_sent_again(attaching: Ue) -> None:
    """T3410 is 15 s and T3411 is 10 s (TS 24.301 10.2)."""
    assert attaching.timers() == {"T3410": 15}
    assert attaching.advance(14.999) == []
    assert attaching.advance(timedelta(milliseconds=1)) == [Released("ps", time=15)]
    assert attaching.status("eps").next_try == 25
    [again] = attaching.advance(60, until_uplink=True)
    assert isinstance(again, Uplink)
    assert (again.time, again.cell, again.establishment) == (25, "A", "mo_signalling")
    assert (again.message.name, attaching.now) == ("ATTACH REQUEST", 25)


def test_it_says_what_it_waits_for(attaching: Ue) -> None:
    """The answer until T3410 expires at 15 s, then T3411 for 10 s (TS 24.301 5.5.1.2.6 c)."""
    assert attaching.waiting_for("eps") == Wait(
        procedure="attach",
        trigger="24.301 5.2.2.3",
        obstacle="answer",
        timer=None,
        cause=None,
        clause="24.301 5.5.1.2.2",
        end=15,
    )
    attaching.advance(20)
    wait = attaching.waiting_for("eps")
    assert wait is not None
    assert (wait.obstacle, wait.timer, wait.end) == ("timer", "T3411", 25)
    assert attaching.waiting_for("gprs") is None


def test_a_rejected_location_update_waits_for_the_release() -> None:
    """The cause takes effect when the connection ends (TS 24.008 4.4.4.7)."""
    ue = ready(Cell("G", "geran", "001-01", lac=1), mode="cs")
    ue.power_on()
    ue.downlink(bytes.fromhex("050411"))
    wait = ue.waiting_for("cs")
    assert wait is not None
    assert (wait.obstacle, wait.cause, wait.clause) == ("rejected", 17, "24.008 4.4.4.7")


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_goes_its_own_way(attaching: Ue, duplicate: Callable[[Ue], Ue]) -> None:
    rejected, twin = duplicate(attaching), duplicate(attaching)
    rejected.downlink(reject(3))
    status = rejected.status("eps")
    assert (status.stat, status.cause, status.update_status) == ("denied", 3, "roaming_not_allowed")
    assert attaching.status("eps").cause is None
    events = attaching.advance(3600)
    assert len(events) > 10
    assert twin.advance(3600) == events


def test_a_copy_keeps_what_a_subclass_adds() -> None:
    class Phone(Ue):
        notes: list[str]

    phone = Phone()
    phone.notes = ["new"]
    assert copy.copy(phone).notes is phone.notes
    deep = copy.deepcopy(phone)
    phone.notes.clear()
    assert (type(deep), deep.notes) == (Phone, ["new"])


def test_settings_reach_the_air() -> None:
    ue = ready(A, mode="cs_ps", active_time=timedelta(minutes=2), pdn_type="ipv6")
    request = sent(ue.power_on())
    assert request["eps_attach_type"] == "combined-eps-imsi-attach"
    assert request["t3324_value"] == "2min"
    assert request["esm_message_container"]["pdn_type"] == "ipv6"


def test_a_barred_cell_is_not_used() -> None:
    ue = ready(Cell(7, "eutran", "001-01", tac=1, barred_classes=range(10)))
    assert (ue.power_on(), ue.cell) == ([], 7)
    assert sent(ue.set_cells(A)).name == "ATTACH REQUEST"


def test_a_request_that_cannot_be_served_is_an_event() -> None:
    [refusal] = ready(A).request("connect", apn="ims")
    assert isinstance(refusal, Refused)
    assert (refusal.request, refusal.reason) == ("connect", "switched off")


def test_the_usim_comes_out_and_goes_back(attaching: Ue) -> None:
    attaching.remove_usim()
    attaching.advance(60)
    assert attaching.status("eps").reason == "no USIM"
    assert sent(attaching.reinsert_usim()).name == "ATTACH REQUEST"


def test_the_usim_fails_is_refreshed_and_steers(attaching: Ue) -> None:
    challenge = bytes.fromhex("075200") + RAND + b"\x10" + AUTN
    attaching.fail_usim()
    assert not any(isinstance(event, Uplink) for event in attaching.downlink(challenge))
    assert sent(attaching.downlink(challenge)).name == "AUTHENTICATION RESPONSE"
    attaching.refresh_usim(forbidden_plmns=["001-02", "001-03"])
    attaching.steer_roaming("001-02:eutran")
    assert [str(plmn) for plmn in attaching.lists().forbidden_plmns] == ["001-03"]


def test_a_usim_with_no_opc_runs_another_algorithm() -> None:
    ue = ready(A)
    ue.insert_usim(imsi=IMSI, k=K.hex(), opc=None)
    ue.power_on()
    failure = sent(ue.downlink(b"\x07\x52\x00" + RAND + b"\x10" + AUTN))
    assert (failure.name, failure["emm_cause"]) == ("AUTHENTICATION FAILURE", "20")


def test_a_handover_to_a_new_area_restarts_the_attach(attaching: Ue) -> None:
    attaching.set_cells(A, Cell("B", "eutran", "001-01", tac=2, level=-100))
    assert sent(attaching.handover("B")).name == "ATTACH REQUEST"
    assert attaching.cell == "B"


def test_a_location_update_on_utran_then_paging_and_detach() -> None:
    ue = ready(Cell("U", "utran", "001-01", lac=1), mode="cs")
    assert sent(ue.power_on()).name == "LOCATION UPDATING REQUEST"
    ue.security_started("cs")
    accept = bytes.fromhex("05 02 00f110 0001 17 05 f4 00c0ffee")
    assert sent(ue.downlink(accept)).name == "TMSI REALLOCATION COMPLETE"
    ue.release(domain="cs")
    assert ue.state_name("cs") == "MM-IDLE.NORMAL-SERVICE"
    assert ue.page("cs", tmsi=0xC0FFEF) == []
    assert sent(copy.copy(ue).page("cs", tmsi=0xC0FFEE)).name == "PAGING RESPONSE"
    assert sent(ue.power_off()).name == "IMSI DETACH INDICATION"


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda ue: ue.set_config(mod="ps"), CommandError, "did you mean `mode`"),
        (lambda ue: ue.set_config(sms_only="yes"), CommandError, "sms_only: .*true or false"),
        (lambda ue: ue.set_config(mode=object()), TypeError, "the type object"),
        (lambda ue: ue.set_config(mode="cs"), CommandError, "switched off"),
        (lambda ue: ue.insert_usim(imsi=IMSI, k=b"1", opc=OPC), CommandError, "k: a key is"),
        (lambda ue: ue.set_cells(A, Cell("B", "utran", "001-01")), CommandError, r"\[1\].*lac"),
        (lambda ue: ue.set_cells([A]), TypeError, "one Cell"),
        (lambda ue: ue.request("conect"), CommandError, r"did you mean `connect`\?$"),
        (lambda ue: ue.request("banana"), CommandError, "The choices are: attach, detach"),
        (lambda ue: ue.request("open"), CommandError, "needs `service`"),
        (lambda ue: ue.downlink("0744"), TypeError, "bytes, not str"),
        (lambda ue: ue.security_started("cs"), CommandError, "no CS connection"),
        (lambda ue: ue.handover("Z"), CommandError, "no cell"),
        (lambda ue: ue.page("ps"), CommandError, "`imsi` or `tmsi`"),
        (lambda ue: ue.advance(-1), CommandError, "not a number from 0"),
        (lambda ue: ue.advance("1"), TypeError, "seconds or a timedelta, not str"),
        (lambda ue: ue.advance(timedelta(days=4000)), CommandError, "3,660 days"),
        (lambda ue: ue.status("lte"), CommandError, "'eps', 'gprs' or 'cs'"),
    ],
)
def test_an_error_names_its_cause_and_changes_nothing(
    attaching: Ue, call: Callable[[Ue], object], error: type[Exception], cause: str
) -> None:
    before = copy.copy(attaching)
    with pytest.raises(error, match=cause):
        call(attaching)
    assert attaching.advance(30) == before.advance(30) != []
