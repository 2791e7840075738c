"""A UE whose network is the caller."""

import json
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Literal

from . import _json, _native
from ._copyable import Copyable
from ._errors import CommandError
from ._events import CellId, Domain, Event, event

Rat = Literal["eutran", "utran", "geran"]
System = Literal["eps", "gprs", "cs"]

_MACHINES = {"eps": "emm", "gprs": "gmm", "cs": "mm"}


class Cell:
    """A cell for `Ue.set_cells`. On E-UTRAN it needs `tac`, and otherwise `lac`."""

    def __init__(self, id: CellId, rat: Rat, plmn: str, **settings: object) -> None:
        self._settings = dict(id=id, rat=rat, plmn=plmn, **settings)

    def __repr__(self) -> str:
        return f"Cell({', '.join(f'{name}={value!r}' for name, value in self._settings.items())})"


@dataclass(frozen=True, kw_only=True)
class Status:
    """The service in one system."""

    stat: str
    """As `+CEREG` has it: `home`, `roaming`, `searching`, `denied`, `not_registered`..."""
    reason: str | None
    """Why there is no normal service, if there is none."""
    cause: int | None
    """The last reject cause, until a registration succeeds."""
    session_cause: int | None = None
    """LTE: the ESM cause for which the last attach failed, or for which the next is held back."""
    next_try: float | None
    """When the UE tries again by itself, if it waits only for time."""
    update_status: str
    """`updated`, `not_updated` or `roaming_not_allowed`."""

    @property
    def has_service(self) -> bool:
        """Whether the UE is registered for normal service."""
        return self.reason is None


@dataclass(frozen=True, kw_only=True)
class Wait:
    """A procedure that the UE owes the network, and why it is not over."""

    procedure: str
    """`attach`, `update`, `service_request` or `detach`."""
    trigger: str
    """The clause that calls for it, such as `24.301 5.5.3.2.2`."""
    obstacle: str
    """The first thing in its way: `answer`, `timer`, `barred`, `limited_service`..."""
    timer: str | None
    """The timer's name, if the obstacle is `timer`."""
    cause: int | None
    """The network's cause, if the obstacle is `rejected`."""
    clause: str
    """The clause that makes the UE wait."""
    end: float | None
    """When time alone ends the obstacle, if it does."""


@dataclass(frozen=True, kw_only=True)
class Bearer:
    """An active EPS bearer or PDP context."""

    id: int
    apn: str
    address: str | None
    """As a message has it: IPv4, an IPv6 interface identifier, or both with a comma between."""


class Ue(Copyable[_native.Driver]):
    """A UE with its radio layer and USIM, on a virtual clock. You play the network.

    It starts switched off, with no USIM and no cells. Each input returns the events that it
    caused, or raises `CommandError` and changes nothing. Copy it to branch a test.
    """

    def __init__(self, **settings: object) -> None:
        self._native = _native.Driver()
        self.set_config(**settings)

    def __repr__(self) -> str:
        return f"<Ue at {self.now} s>"

    def set_config(self, **settings: object) -> None:
        """Replaces the whole configuration, while the UE is switched off."""
        self._give("config", **settings)

    def insert_usim(
        self, *, imsi: str, k: bytes | str, opc: bytes | str | None, **settings: object
    ) -> list[Event]:
        """Inserts a fresh USIM. It runs Milenage, or with `opc=None` the test algorithm."""
        return self._give("usim", imsi=imsi, k=k, opc="none" if opc is None else opc, **settings)

    def remove_usim(self) -> list[Event]:
        """Takes the USIM out."""
        return self._give("usim_slot", inserted=False)

    def reinsert_usim(self) -> list[Event]:
        """Puts it back, with what the UE has written on it."""
        return self._give("usim_slot", inserted=True)

    def set_cells(self, *cells: Cell) -> list[Event]:
        """Replaces all cells. A connection whose cell is gone fails."""
        if not all(isinstance(cell, Cell) for cell in cells):
            raise TypeError("each argument of set_cells is one Cell")
        return self._give("cells", cells=[cell._settings for cell in cells])

    def power_on(self) -> list[Event]:
        """Switches on, with any stored state."""
        return self._give("power", on=True)

    def power_off(self) -> list[Event]:
        """Switches off in good order."""
        return self._give("power", on=False)

    def request(self, name: str, /, **arguments: object) -> list[Event]:
        """Asks once as the user, for example to `connect`. A refusal is a `Refused` event."""
        return self._give("user", request=name, **arguments)

    def downlink(self, pdu: _json.Octets) -> list[Event]:
        """Delivers one PDU, as it is on the air."""
        return self._give("downlink", hex=_json.octets(pdu))

    def security_started(self, domain: Domain) -> list[Event]:
        """UTRAN integrity protection or GERAN ciphering has started."""
        return self._give("integrity", domain=domain)

    def bearers_up(self) -> list[Event]:
        """E-UTRAN radio bearers are up, which completes a service request."""
        return self._give("bearers")

    def release(
        self,
        cause: str = "normal",
        *,
        domain: Domain | None = None,
        extended_wait: int | None = None,
    ) -> list[Event]:
        """Ends the connection, if there is one. `extended_wait` is in seconds."""
        return self._give("release", cause=cause, domain=domain, extended_wait_s=extended_wait)

    def page(
        self,
        domain: Domain,
        *,
        imsi: str | None = None,
        tmsi: int | None = None,
        cell: CellId | None = None,
        cause: str | None = None,
    ) -> list[Event]:
        """Pages with one identity, by default on the UE's cell."""
        digits = f"{tmsi:08x}" if isinstance(tmsi, int) else tmsi
        return self._give("page", domain=domain, imsi=imsi, tmsi=digits, cell=cell, cause=cause)

    def handover(self, cell: CellId, *, undelivered: bool = False, **area: int) -> list[Event]:
        """Moves the connection. `tac`, or `lac` and `rac`, announce an area until it ends."""
        return self._give("handover", cell=cell, undelivered=undelivered, **area)

    def advance(self, seconds: float | timedelta, *, until_uplink: bool = False) -> list[Event]:
        """Moves time on, or with `until_uplink` only as far as the first uplink PDU."""
        return self._give("advance", ms=_json.millis(seconds), until_uplink=until_uplink)

    @property
    def now(self) -> float:
        """Virtual time, in seconds."""
        return float(self._read("t") / 1000)

    @property
    def cell(self) -> CellId | None:
        """The cell that the UE is on."""
        cell: CellId | None = self._read("cell")
        return cell

    @property
    def is_connected(self) -> bool:
        """Whether the UE has a connection."""
        return bool(self._read("connected"))

    def status(self, system: System) -> Status:
        """Whether there is service; if not, why, and when the UE tries next."""
        machine = self._machine(system)
        return Status(
            stat=machine["status"],
            reason=machine["reason"],
            cause=machine["cause"],
            session_cause=machine["session_cause"],
            next_try=None if machine["next_try"] is None else machine["next_try"] / 1000,
            update_status=machine["update_status"],
        )

    def waiting_for(self, system: System) -> Wait | None:
        """The procedure that is under way or held back, or `None` if the UE owes nothing."""
        wait = self._machine(system)["waiting_for"]
        if wait is None:
            return None
        return Wait(
            procedure=wait["procedure"],
            trigger=wait["trigger"],
            obstacle=wait["obstacle"],
            timer=wait["timer"],
            cause=wait["cause"],
            clause=wait["clause"],
            end=None if wait["end"] is None else wait["end"] / 1000,
        )

    def state_name(self, system: System) -> str:
        """The state of EMM, GMM or MM, by its name in the specification."""
        return str(self._machine(system)["state"])

    def timers(self) -> dict[str, float]:
        """The seconds left of each running 3GPP timer."""
        return {name: left / 1000 for name, left in self._read("timers").items()}

    def bearers(self) -> list[Bearer]:
        """The active EPS bearers or PDP contexts."""
        active = self._read("bearers")
        return [Bearer(id=it["id"], apn=it["apn"], address=it["address"]) for it in active]

    def _machine(self, system: System) -> Any:
        if system not in _MACHINES:
            raise CommandError(f"the system is {system!r}, not 'eps', 'gprs' or 'cs'")
        return self._read(_MACHINES[system])

    def _read(self, name: str) -> Any:
        return self._answer({"cmd": "status"})[-1][name]

    def _give(self, command: str, /, **fields: object) -> list[Event]:
        return [event(members) for members in self._answer(dict(cmd=command, **fields))[:-1]]

    def _answer(self, command: dict[str, object]) -> list[dict[str, Any]]:
        answer = self._native.answer(_json.dumps(command))
        lines = [json.loads(line) for line in answer.split("\n") if line]
        if "error" in lines[-1]:
            raise CommandError(lines[-1]["error"])
        return lines
