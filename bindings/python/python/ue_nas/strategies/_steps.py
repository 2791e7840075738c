"""What can happen to a UE."""

from __future__ import annotations

from hypothesis import strategies as st

from ._bench import CELLS, Answer, Call, Page, Reject, Send, Step
from ._messages import messages

# Seconds that end each of the UE's common timers.
_WAITS = (1, 10, 15, 30, 60, 12 * 60, 54 * 60, 4 * 3600)
# The causes that EMM, GMM or MM has a rule for (TS 24.301 5.5.1.2.5, TS 24.008 4.7.3.1.4).
_CAUSES = (2, 3, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 22, 25, 35, 40, 42, 111)


def steps() -> st.SearchStrategy[Step]:
    """One step for `Bench.play`. Draw a list, and mix in your own with `|`.

    Answers and releases come most often, so that a run gets the UE registered and idle.
    """
    answer = st.just(Answer())
    release = st.just(Call("release"))
    advance = st.sampled_from(_WAITS).map(lambda seconds: Call("advance", seconds))
    reject = st.builds(Reject, st.sampled_from(_CAUSES), st.booleans())
    move = st.sampled_from([*(Call("set_cells", cell) for cell in CELLS), Call("set_cells")])
    user = st.sampled_from(
        [
            *(Call("request", name) for name in ("data", "detach", "attach", "call", "hang_up")),
            *(Call("request", name, apn="ims") for name in ("connect", "disconnect")),
        ]
    )
    page = st.sampled_from([Page("ps"), Page("cs")])
    mishap = st.sampled_from(
        [
            *(Call(name) for name in ("power_on", "power_off", "reinsert_usim", "remove_usim")),
            Call("release", "failure"),
        ]
    )
    send = messages(direction="downlink").map(Send)
    weights: list[tuple[st.SearchStrategy[Step], int]] = [
        (answer, 5),
        (release, 3),
        (advance, 3),
        (move, 2),
        (user, 2),
        (reject, 2),
        (page, 1),
        (mishap, 1),
        (send, 1),
    ]
    kinds = [kind for kind, weight in weights for _ in range(weight)]
    return st.sampled_from(kinds).flatmap(lambda kind: kind)
