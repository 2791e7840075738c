"""A `Simulation`, which plays the network."""

import copy
import pickle
from collections.abc import Callable

import pytest

from ue_nas import Bearer, Failure, Mistake, Simulation, Uplink


@pytest.fixture
def registered() -> Simulation:
    simulation = Simulation()
    simulation.run("use registered on A t3412=6min")
    return simulation


def test_steps_go_on_from_call_to_call(registered: Simulation) -> None:
    assert registered.ue().bearers() == [Bearer(id=5, apn="internet", address="10.0.0.5,::5")]
    registered.run("wait 6min")
    registered.run("expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=periodic-updating")
    assert registered.now == registered.ue().now == 360
    assert "UE --> TRACKING AREA UPDATE REQUEST" in registered.ladder()


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_has_the_keys_and_the_unexpected_uplink(
    registered: Simulation, duplicate: Callable[[Simulation], Simulation]
) -> None:
    registered.run("wait 6min")
    for answer, has_service in ("REJECT cause=7", False), ("ACCEPT", True):
        branch = duplicate(registered)
        branch.run(f"expect TRACKING-AREA-UPDATE-REQUEST\nsend TRACKING-AREA-UPDATE-{answer}")
        assert branch.ue().status("eps").has_service == has_service
    assert registered.ue().state_name("eps") == "EMM-TRACKING-AREA-UPDATING-INITIATED"


def test_its_ue_is_a_copy_to_drive_by_hand(registered: Simulation) -> None:
    ue = registered.ue()
    assert ue.advance(0) == []
    [request] = ue.request("data")
    assert isinstance(request, Uplink)
    assert (request.message.name, request.cell) == ("SERVICE REQUEST", "A")
    ue.bearers_up()
    assert ue.state_name("eps") == "EMM-REGISTERED.NORMAL-SERVICE"
    ue.handover("A")
    assert (ue.is_connected, registered.ue().is_connected) == (True, False)


def test_a_mistake_names_its_line_and_runs_nothing(registered: Simulation) -> None:
    with pytest.raises(Mistake, match="(?s)steps:2:.*did you mean `expect`"):
        registered.run("wait 1s\nexpcet ATTACH-REQUEST")
    assert registered.now == 0


def test_a_failure_is_an_assertion_with_the_ladder(registered: Simulation) -> None:
    with pytest.raises(Failure, match="steps:2: t3412: expected stopped, got 5min59s") as caught:
        registered.run("wait 1s\ncheck T3412=stopped")
    failure = caught.value
    assert isinstance(failure, AssertionError)
    assert failure.ladder == registered.ladder()
    assert "T3412 started" in str(failure)
    assert registered.now == 1
    assert str(pickle.loads(pickle.dumps(failure))) == str(failure)
