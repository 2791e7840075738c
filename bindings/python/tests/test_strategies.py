"""The strategies for Hypothesis."""

import subprocess
import sys

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from ue_nas import Message, Uplink, decode
from ue_nas.strategies import CELLS, Answer, Bench, Call, Page, Reject, Send, Step, messages, steps


def test_the_package_does_not_import_hypothesis() -> None:
    check = "import sys, ue_nas; sys.exit('hypothesis' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0


@settings(max_examples=300)
@given(messages())
def test_a_message_is_well_formed(message: Message) -> None:
    assert message.ignored == ()
    assert decode(bytes(message), message.direction) == message


@settings(max_examples=20)
@given(messages("detach-request", protocol="gmm", direction="downlink"))
def test_the_arguments_narrow_the_choice(message: Message) -> None:
    assert (message.protocol, message.name, message.direction) == (
        "GMM",
        "DETACH REQUEST",
        "downlink",
    )


def test_a_message_shrinks_to_what_is_needed() -> None:
    reject = find(messages("ATTACH REJECT", protocol="EMM"), lambda it: "t3346" in it)
    assert list(reject) == ["emm-cause", "t3346-value"]


def test_arguments_that_fit_no_message_are_refused() -> None:
    with pytest.raises(InvalidArgument, match="no message has name='ATTACH ACCEPT'"):
        messages("ATTACH ACCEPT", direction="uplink")


def test_runs_reach_the_common_states_of_emm_and_register_in_each_system() -> None:
    seen: set[str] = set()

    @settings(max_examples=100)
    @given(st.lists(steps(), min_size=40, max_size=40))
    def run(story: list[Step]) -> None:
        bench = Bench(mode="cs_ps")
        for step in story:
            bench.play(step)
            seen.update(bench.ue.state_name(system) for system in ("eps", "gprs", "cs"))

    run()
    assert seen >= {
        "EMM-NULL",
        "EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
        "EMM-REGISTERED-INITIATED",
        "EMM-REGISTERED.NORMAL-SERVICE",
        "EMM-TRACKING-AREA-UPDATING-INITIATED",
        "EMM-SERVICE-REQUEST-INITIATED",
        "GMM-REGISTERED.NORMAL-SERVICE",
        "MM-IDLE.NORMAL-SERVICE",
    }


def test_a_run_shrinks_to_a_short_story() -> None:
    def updates(story: list[Step]) -> bool:
        bench = Bench()
        for step in story:
            bench.play(step)
        return bench.ue.state_name("eps") == "EMM-TRACKING-AREA-UPDATING-INITIATED"

    story = find(st.lists(steps(), max_size=6), updates, settings=settings(max_examples=500))
    assert story[0] == Answer()
    assert len(story) <= 3


@pytest.mark.parametrize(("cell", "protocol"), [(0, "EMM"), (3, "GMM")])
def test_a_page_reaches_a_registered_ue(cell: int, protocol: str) -> None:
    bench = Bench()
    for step in Call("set_cells", CELLS[cell]), Answer(), Call("release"):
        bench.play(step)
    [uplink] = bench.play(Page("ps"))
    assert isinstance(uplink, Uplink)
    assert (uplink.message.protocol, uplink.message.name) == (protocol, "SERVICE REQUEST")


def test_a_reject_gives_its_cause() -> None:
    bench = Bench()
    bench.play(Reject(12))
    assert bench.ue.lists().forbidden_tas_for_regional_service == ["001-01:1"]


def test_a_step_that_needs_a_connection_is_passed_over_without_one() -> None:
    bench = Bench()
    bench.play(Call("release"))
    assert bench.play(Send(bench.network.build("IDENTITY REQUEST"))) == []
