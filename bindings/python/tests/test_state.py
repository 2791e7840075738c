"""What a `Ue` shows of itself."""

import pytest

from ue_nas import Cell, Granted, Simulation, Ue, Uplink


def after(steps: str) -> Ue:
    simulation = Simulation()
    simulation.run(steps)
    return simulation.ue()


def test_identities_are_typed_and_can_be_given_back() -> None:
    ue = after("use registered on A guti=001-01:4:2:c0000007")
    held = ue.identities()
    assert (held.imsi, held.last_tai, held.p_tmsi) == ("001010123456789", "001-01:1", None)
    assert held.guti is not None
    assert (held.guti.mme_group, held.guti.m_tmsi) == (4, 0xC0000007)
    [answer] = ue.page("ps", tmsi=held.guti.m_tmsi)
    assert answer.message.name == "SERVICE REQUEST"


def test_a_usim_takes_the_identities_of_another_ue() -> None:
    held = after(
        "cell U utran rai=001-01:5:6\nuse gprs-registered on U signature=0a0b0c"
    ).identities()
    assert (held.rai, held.p_tmsi, held.signature) == ("001-01:5:6", 0xC0000001, b"\x0a\x0b\x0c")
    ue = Ue()
    ue.insert_usim(
        imsi="001010123456789",
        k=bytes(16),
        opc=None,
        rai=held.rai,
        p_tmsi=held.p_tmsi,
        signature=held.signature,
    )
    assert ue.identities() == held


def test_lists_hold_what_the_accept_gave() -> None:
    lists = after("use registered on A tai-list=001-01:1,001-01:9 equivalent-plmns=002-01").lists()
    assert [tai.tac for tai in lists.tai_list] == [1, 9]
    assert lists.equivalent_plmns == {"001-01", "002-01"}
    assert lists.forbidden_plmns == []


@pytest.mark.parametrize(
    ("steps", "granted"),
    [
        ("use attaching", Granted(timers={}, edrx_cycle=None, paging_time_window=None)),
        (
            "use registered on A t3412=deactivated t3402=2min",
            Granted(timers={"T3402": 120}, edrx_cycle=None, paging_time_window=None),
        ),
        (
            # TS 24.008 10.5.5.32: in WB-S1 mode, cycle 5 is 81.92 s and window 1 is 2.56 s.
            """ue active-time=2min extended-drx=0x15
            use registered on A t3412-extended=10h t3324=20s extended-drx=0x15""",
            Granted(
                timers={"T3412": 36000, "T3324": 20}, edrx_cycle=81.92, paging_time_window=2.56
            ),
        ),
        (
            "cell U utran\nuse gprs-registered on U periodic-ra-update-timer=12min",
            Granted(timers={"T3312": 720}, edrx_cycle=None, paging_time_window=None),
        ),
    ],
)
def test_granted_times(steps: str, granted: Granted) -> None:
    assert after(steps).granted() == granted


def test_the_trace_goes_on_from_a_simulation_and_can_be_cleared() -> None:
    ue = after("use attaching")
    assert ("started", "T3410") in [(step.kind, step.name) for step in ue.trace(clear=True)]
    ue.advance(15)
    first, *rest = ue.trace()
    assert (first.time, first.kind, first.name, first.clause) == (15, "expired", "T3410", None)
    assert "24.301 5.5.1.2.6" in [step.clause for step in rest]


def test_a_ue_imitates_the_capability_in_a_decoded_message() -> None:
    def request(ue: Ue) -> Uplink:
        ue.insert_usim(imsi="001010123456789", k=bytes(16), opc=None)
        ue.set_cells(Cell("A", "eutran", "001-01", tac=1))
        uplink: Uplink = ue.power_on()[0]
        return uplink

    capability = request(Ue(rats=["eutran"], eea=[0], eia={2})).message["ue-network-capability"]
    assert capability.octets[:2] == b"\x80\x20"
    twin = Ue(rats=["eutran"], ue_network_capability=capability)
    assert request(twin).message["ue-network-capability"] == capability


def test_a_release_can_redirect() -> None:
    ue = after("use registered-and-connected on A\ncell B suitable")
    [update] = ue.release(redirect="B")
    assert (update.cell, update.area) == ("B", "001-01:2")
