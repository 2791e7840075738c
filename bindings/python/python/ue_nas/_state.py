"""What a `Ue` shows of itself."""

from dataclasses import dataclass

from ._identities import Guti, Lai, Plmn, Rai, Tai, Tmsi
from ._values import Items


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


@dataclass(frozen=True, kw_only=True)
class Identities:
    """Who the UE is, and where it last registered. What it does not hold is `None`."""

    imsi: str | None
    imeisv: str
    guti: Guti | None
    last_tai: Tai | None
    p_tmsi: Tmsi | None
    signature: bytes | None
    """The P-TMSI signature."""
    rai: Rai | None
    tmsi: Tmsi | None
    lai: Lai | None


@dataclass(frozen=True, kw_only=True)
class Lists:
    """Where the UE is registered, and where it may and may not go."""

    tai_list: Items[Tai]
    equivalent_plmns: Items[Plmn]
    forbidden_plmns: Items[Plmn]
    forbidden_plmns_for_gprs: Items[Plmn]
    forbidden_tas_for_roaming: Items[Tai]
    forbidden_tas_for_regional_service: Items[Tai]
    forbidden_las_for_roaming: Items[Lai]
    forbidden_las_for_regional_service: Items[Lai]
    csgs: Items[str]
    """The closed subscriber groups that it is a member of: `001-01:2`."""


@dataclass(frozen=True, kw_only=True)
class Granted:
    """The times that the network has given, in seconds."""

    timers: dict[str, float]
    """The whole length of each, running or not: `T3412`, `T3324`... One that is deactivated is
    left out."""
    edrx_cycle: float | None
    paging_time_window: float | None


@dataclass(frozen=True, kw_only=True)
class Trace:
    """One step of the UE's reasoning."""

    time: float
    kind: str
    """`entered`, `started`, `stopped`, `expired`, `discarded` or `decided`."""
    name: str | None
    """The state or the timer."""
    clause: str | None
    """The clause behind a state, a discard or a decision, such as `24.301 5.5.1.2.6`."""
    text: str
    """All of it as a ladder prints it. The wording may change."""
