"""A UE whose network is the caller."""

from __future__ import annotations

import json
from datetime import timedelta
from typing import TYPE_CHECKING, Any, Literal, overload

from . import _json, _native
from ._copyable import Copyable
from ._errors import CommandError
from ._events import CellId, Domain, Events, event
from ._identities import Tmsi
from ._settings import (
    CellSettings,
    ContainerType,
    Hex,
    PowerSavingSettings,
    ProfileSettings,
    Rat,
    ReleaseAssistance,
    Service,
    UeSettings,
    UsimSettings,
)
from ._state import Bearer, Granted, Identities, Lists, Status, Trace, Wait
from ._typed import of_text, of_texts
from ._values import Flags

if TYPE_CHECKING:
    from typing_extensions import Unpack

System = Literal["eps", "gprs", "cs"]

_MACHINES = {"eps": "emm", "gprs": "gmm", "cs": "mm"}


class Cell:
    """A cell for `Ue.set_cells`. On E-UTRAN it needs `tac`, and otherwise `lac`."""

    def __init__(self, id: CellId, rat: Rat, plmn: str, **settings: Unpack[CellSettings]) -> None:
        self._settings: dict[str, object] = dict(id=id, rat=rat, plmn=plmn, **settings)

    def __repr__(self) -> str:
        return f"Cell({', '.join(f'{name}={value!r}' for name, value in self._settings.items())})"


class Ue(Copyable[_native.Driver]):
    """A UE with its radio layer and USIM, on a virtual clock. You play the network.

    It starts switched off, with no USIM and no cells. Each input returns the events that it
    caused, or raises `CommandError` and changes nothing. Copy it to branch a test.
    """

    def __init__(self, **settings: Unpack[UeSettings]) -> None:
        self._native = _native.Driver()
        self.set_config(**settings)

    def __repr__(self) -> str:
        return f"<Ue at {self.now} s>"

    def set_config(self, **settings: Unpack[UeSettings]) -> None:
        """Replaces the whole configuration, while the UE is switched off."""
        self._give("config", **settings)

    def insert_usim(
        self,
        *,
        imsi: str,
        k: bytes | str,
        opc: bytes | str | None,
        **settings: Unpack[UsimSettings],
    ) -> Events:
        """Inserts a fresh USIM. It runs Milenage, or with `opc=None` the test algorithm."""
        return self._give("usim", imsi=imsi, k=k, opc="none" if opc is None else opc, **settings)

    def remove_usim(self) -> Events:
        """Takes the USIM out."""
        return self._give("usim_slot", inserted=False)

    def reinsert_usim(self) -> Events:
        """Puts it back, with what the UE has written on it."""
        return self._give("usim_slot", inserted=True)

    def refresh_usim(self, **settings: Unpack[UsimSettings]) -> Events:
        """Changes the USIM's files while it stays in. The UE stays registered."""
        return self._give("usim_refresh", **settings)

    def steer_roaming(self, *plmns: str) -> Events:
        """Has the USIM steer the UE to these networks, such as `"001-02:eutran"`."""
        return self._give("usim_steer", plmns=list(plmns))

    def fail_usim(self, count: int = 1) -> Events:
        """Has the USIM answer so many of the next challenges with an error."""
        return self._give("usim_error", count=count)

    def set_cells(self, *cells: Cell) -> Events:
        """Replaces all cells. A connection whose cell is gone fails."""
        if not all(isinstance(cell, Cell) for cell in cells):
            raise TypeError("each argument of set_cells is one Cell")
        return self._give("cells", cells=[cell._settings for cell in cells])

    def power_on(self) -> Events:
        """Switches on, with any stored state."""
        return self._give("power", on=True)

    def power_off(self) -> Events:
        """Switches off in good order."""
        return self._give("power", on=False)

    @overload
    def request(
        self,
        name: Literal[
            "data",
            "call",
            "hang_up",
            "hang-up",
            "select_automatically",
            "select-automatically",
            "update_radio_capability",
            "update-radio-capability",
        ],
        /,
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["attach", "detach"], /, *, domain: Domain | None = None
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["select_manually", "select-manually"], /, *, plmn: str
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["select_csg", "select-csg"], /, *, csg: int, plmn: str
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["connect"], /, **profile: Unpack[ProfileSettings]
    ) -> Events: ...
    @overload
    def request(self, name: Literal["disconnect"], /, *, apn: str | None = None) -> Events: ...
    @overload
    def request(
        self,
        name: Literal["allocate_bearer", "allocate-bearer", "modify_bearer", "modify-bearer"],
        /,
        *,
        bearer: int,
        tft: Hex | None = None,
        eps_qos: Hex | None = None,
        qos: Hex | None = None,
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["release_bearer", "release-bearer"], /, *, bearer: int
    ) -> Events: ...
    @overload
    def request(
        self,
        name: Literal["send_data", "send-data"],
        /,
        *,
        bearer: int,
        hex: Hex,
        release: ReleaseAssistance | None = None,
        exceptional: bool | None = None,
    ) -> Events: ...
    @overload
    def request(self, name: Literal["data_off", "data-off"], /, *, active: bool) -> Events: ...
    @overload
    def request(self, name: Literal["open", "close"], /, *, service: Service) -> Events: ...
    @overload
    def request(
        self, name: Literal["send", "send_test_control", "send-test-control"], /, *, hex: Hex
    ) -> Events: ...
    @overload
    def request(
        self,
        name: Literal["send_generic", "send-generic"],
        /,
        *,
        hex: Hex,
        container_type: ContainerType | None = None,
        information: Hex | None = None,
    ) -> Events: ...
    @overload
    def request(
        self, name: Literal["allow_reestablishment", "allow-reestablishment"], /, *, allow: bool
    ) -> Events: ...
    @overload
    def request(self, name: Literal["usage"], /, *, voice: bool) -> Events: ...
    @overload
    def request(
        self,
        name: Literal["power_saving", "power-saving"],
        /,
        **wanted: Unpack[PowerSavingSettings],
    ) -> Events: ...

    def request(self, name: str, /, **arguments: Any) -> Events:
        """Asks once as the user, for example to `connect`. A refusal is a `Refused` event."""
        return self._give("user", request=name, **arguments)

    def downlink(self, pdu: _json.Octets) -> Events:
        """Delivers one PDU, as it is on the air."""
        return self._give("downlink", hex=_json.octets(pdu))

    def security_started(self, domain: Domain) -> Events:
        """UTRAN integrity protection or GERAN ciphering has started."""
        return self._give("integrity", domain=domain)

    def bearers_up(self) -> Events:
        """E-UTRAN radio bearers are up, which completes a service request."""
        return self._give("bearers")

    def release(
        self,
        cause: str = "normal",
        *,
        domain: Domain | None = None,
        extended_wait: int | None = None,
        redirect: CellId | None = None,
        unsecured: bool = False,
    ) -> Events:
        """Ends the connection, if there is one. `extended_wait` is in seconds.

        `redirect` sends the UE to that cell. With `unsecured`, AS security does not protect that.
        """
        return self._give(
            "release",
            cause=cause,
            domain=domain,
            extended_wait_s=extended_wait,
            redirect=redirect,
            unsecured=unsecured,
        )

    def suspend_connection(self, *, fall_back: bool = False) -> Events:
        """Suspends the LTE connection. With `fall_back`, the resume gets a new one instead."""
        return self._give("suspend_connection", fall_back=fall_back)

    def page(
        self,
        domain: Domain,
        *,
        imsi: str | None = None,
        tmsi: int | None = None,
        cell: CellId | None = None,
        cause: str | None = None,
    ) -> Events:
        """Pages with one identity, by default on the UE's cell."""
        digits = f"{tmsi:08x}" if isinstance(tmsi, int) else tmsi
        return self._give("page", domain=domain, imsi=imsi, tmsi=digits, cell=cell, cause=cause)

    def handover(
        self,
        cell: CellId,
        *,
        undelivered: bool = False,
        tac: int | None = None,
        lac: int | None = None,
        rac: int | None = None,
    ) -> Events:
        """Moves the connection. `tac`, or `lac` and `rac`, announce an area until it ends."""
        given = {"tac": tac, "lac": lac, "rac": rac}
        area = {name: code for name, code in given.items() if code is not None}
        return self._give("handover", cell=cell, undelivered=undelivered, **area)

    def advance(self, seconds: float | timedelta, *, until_uplink: bool = False) -> Events:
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
            next_try=_seconds(machine["next_try"]),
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
            end=_seconds(wait["end"]),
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

    def identities(self) -> Identities:
        """Its permanent and temporary identities, and the areas where it last registered."""
        held = self._read("identities")

        def typed(name: str, kind: str) -> Any:
            return None if held[name] is None else of_text(kind, held[name])

        return Identities(
            imsi=typed("imsi", "Text"),
            imeisv=typed("imeisv", "Text"),
            guti=typed("guti", "Guti"),
            last_tai=typed("last_tai", "Tai"),
            p_tmsi=typed("p_tmsi", "Tmsi"),
            signature=typed("signature", "Octets"),
            rai=typed("rai", "Rai"),
            tmsi=typed("tmsi", "Tmsi"),
            lai=typed("lai", "Lai"),
        )

    def lists(self) -> Lists:
        """Its TAI list, equivalent PLMNs, forbidden lists and closed subscriber groups."""
        held = self._read("lists")

        def typed(name: str, kind: str) -> Any:
            return of_texts(kind, held[name])

        return Lists(
            tai_list=typed("tai_list", "Tai"),
            equivalent_plmns=typed("equivalent_plmns", "Plmn"),
            forbidden_plmns=typed("forbidden_plmns", "Plmn"),
            forbidden_plmns_for_gprs=typed("forbidden_plmns_for_gprs", "Plmn"),
            forbidden_tas_for_roaming=typed("forbidden_tas_for_roaming", "Tai"),
            forbidden_tas_for_regional_service=typed("forbidden_tas_for_regional_service", "Tai"),
            forbidden_las_for_roaming=typed("forbidden_las_for_roaming", "Lai"),
            forbidden_las_for_regional_service=typed("forbidden_las_for_regional_service", "Lai"),
            csgs=typed("csgs", "Text"),
        )

    def granted(self) -> Granted:
        """The timer lengths and the extended DRX that the network has given."""
        granted = self._read("granted")
        return Granted(
            timers={name: length / 1000 for name, length in granted["timers"].items()},
            edrx_cycle=_seconds(granted["edrx_cycle"]),
            paging_time_window=_seconds(granted["paging_time_window"]),
        )

    def trace(self, *, clear: bool = False) -> list[Trace]:
        """Its last 1,000 steps of reasoning, oldest first. With `clear` it then forgets them."""
        entries = self._answer({"cmd": "trace", "clear": clear})[-1]["trace"]
        return [
            Trace(
                time=it["t"] / 1000,
                kind=it["kind"],
                name=it["name"],
                clause=it["clause"],
                text=it["text"],
            )
            for it in entries
        ]

    def _machine(self, system: System) -> Any:
        if system not in _MACHINES:
            raise CommandError(f"the system is {system!r}, not 'eps', 'gprs' or 'cs'")
        return self._read(_MACHINES[system])

    def _read(self, name: str) -> Any:
        return self._answer({"cmd": "status"})[-1][name]

    def _give(self, command: str, /, **fields: object) -> Events:
        fields = {name: _setting(value) for name, value in fields.items()}
        return [event(members) for members in self._answer(dict(cmd=command, **fields))[:-1]]

    def _answer(self, command: dict[str, object]) -> list[dict[str, Any]]:
        answer = self._native.answer(_json.dumps(command))
        lines = [json.loads(line) for line in answer.split("\n") if line]
        if "error" in lines[-1]:
            raise CommandError(lines[-1]["error"])
        return lines


def _setting(value: object) -> object:
    """JSON would write these typed values as a number and a list, which commands do not take."""
    if isinstance(value, Flags):
        return value.octets
    return str(value) if isinstance(value, Tmsi) else value


def _seconds(millis: int | None) -> float | None:
    return None if millis is None else millis / 1000
