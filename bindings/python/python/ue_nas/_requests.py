"""The user's requests, each with its arguments. A test holds them to the native table."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, overload

from ._events import Domain, Events
from ._settings import (
    ContainerType,
    Hex,
    PowerSavingSettings,
    ProfileSettings,
    ReleaseAssistance,
    Service,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Requests:
    """The part of a `Ue` that its user works."""

    def _give(self, command: str, /, **fields: object) -> Events:
        raise NotImplementedError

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
    def request(self, name: Literal["send"], /, *, hex: Hex) -> Events: ...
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
