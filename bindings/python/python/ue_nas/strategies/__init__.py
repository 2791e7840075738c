"""Strategies for Hypothesis. They need `pip install 'ue-nas[hypothesis]'`.

`messages` draws NAS messages. `steps` draws what can happen to a `Ue`, and a `Bench` plays it.
"""

from ._bench import CELLS, Answer, Bench, Call, Page, Reject, Send, Step
from ._messages import messages
from ._steps import steps

__all__ = [
    "CELLS",
    "Answer",
    "Bench",
    "Call",
    "Page",
    "Reject",
    "Send",
    "Step",
    "messages",
    "steps",
]
