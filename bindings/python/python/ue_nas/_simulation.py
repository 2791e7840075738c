"""A UE with a simulated network."""

from . import _native
from ._copyable import Copyable
from ._network import Network
from ._ue import Ue


class Simulation(Copyable[_native.Simulation]):
    """One UE, its USIM, its cells and its network, on a virtual clock.

    The UE starts switched off, and no cell is on. Copy it to branch a test.
    """

    def __init__(self) -> None:
        self._native = _native.Simulation()

    def __repr__(self) -> str:
        return f"<Simulation at {self.now} s>"

    def run(self, steps: str) -> None:
        """Runs lines of the scenario language, or raises `Mistake` or `Failure`.

        Cells, labels and variables last from call to call, and so does an uplink message that
        no step has expected yet.
        """
        __tracebackhide__ = True  # pytest then shows the caller's line.
        self._native.run(steps)

    def ue(self) -> Ue:
        """A copy of the UE as it is now, to read or to drive by hand."""
        ue = Ue()
        ue._native = self._native.driver()
        return ue

    def network(self) -> Network:
        """A copy of the network as it is now, with the keys and NAS COUNTs that go with `ue()`."""
        network = object.__new__(Network)
        network._native = self._native.network()
        return network

    @property
    def now(self) -> float:
        """Virtual time, in seconds."""
        return self._native.now_millis() / 1000

    def ladder(self) -> str:
        """The messages, states and timers so far, one a line. The wording may change."""
        return self._native.ladder()
