"""The types of the settings and of the requests' arguments. A test holds them to the native tables.

`None` is the same as leaving one out.
"""

from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from datetime import timedelta
from typing import Literal, TypedDict

from ._identities import Tmsi

Rat = Literal["eutran", "nb_iot", "nb-iot", "utran", "geran"]
# In a set, `eutran` is both `wideband` and `nb_iot`.
RatInSet = Rat | Literal["wideband"]
Mode = Literal["ps", "cs_ps", "cs-ps", "cs"]
PdnType = Literal["ipv4", "ipv6", "ipv4v6", "non_ip", "non-ip"]
Coverage = Literal["normal", "enhanced", "narrowband"]
UpdateStatus = Literal[
    "updated", "not_updated", "not-updated", "roaming_not_allowed", "roaming-not-allowed"
]
Service = Literal["call", "emergency_call", "emergency-call", "sms", "supplementary"]
ContainerType = Literal["lpp", "location_services", "location-services"]
ReleaseAssistance = Literal[
    "no_information",
    "no-information",
    "no_further_data",
    "no-further-data",
    "single_downlink",
    "single-downlink",
]

Time = timedelta | str
Hex = bytes | bytearray | memoryview | str
# Not `Sequence[str]`, which a single text would pass for.
Texts = list[str] | tuple[str, ...] | AbstractSet[str]
# Access classes or algorithms. As texts: `0..9`, `eea2`.
Numbers = list[int] | tuple[int, ...] | AbstractSet[int] | range | Texts


class Csg(TypedDict):
    """A closed subscriber group."""

    plmn: str
    csg: int


Csgs = Sequence[Csg] | Texts


class PowerSavingSettings(TypedDict, total=False):
    """The power saving that the UE asks for."""

    active_time: Time | None
    periodic_update: Time | None
    extended_drx: Time | int | None
    nb_iot_extended_drx: Time | int | None


class ProfileSettings(TypedDict, total=False):
    """A PDN connection or PDP context that the UE asks for."""

    apn: str | None
    pdn_type: PdnType | None
    login: str | None
    emergency: bool | None
    normal_priority: bool | None
    dhcp: bool | None
    p_cscf: bool | None
    rate_control: bool | None
    handover: bool | None
    reliable_data: bool | None


class DeviceSettings(TypedDict, total=False):
    """What the UE declares of itself, to imitate a device."""

    eea: Numbers | None
    eia: Numbers | None
    uea: Numbers | None
    uia: Numbers | None
    gea: Numbers | None
    ue_network_capability: Hex | None
    ms_network_capability: Hex | None
    classmark_2: Hex | None
    ue_additional_security_capability: Hex | None
    drx: Time | bytes | None


class UeSettings(DeviceSettings, PowerSavingSettings, ProfileSettings, total=False):
    """What `Ue` and `Ue.set_config` take."""

    rats: Sequence[RatInSet] | AbstractSet[RatInSet] | None
    mode: Mode | None
    imeisv: str | None
    seed: int | None
    auto_attach: bool | None
    sms_only: bool | None
    radio_access_capability: Hex | None
    radio_access_capability_without_eutra: Hex | None
    voice_centric: bool | None
    positioning: bool | None
    storage: bool | None
    category_m1: bool | None
    control_plane_ciot: bool | None
    user_plane_ciot: bool | None
    s1_u_data: bool | None
    service_gap_control: bool | None
    attaches_per_hour: int | None
    attach_without_pdn: bool | None
    extended_options: bool | None
    nb_iot_plain_options: bool | None
    data_off: bool | None


class UsimSettings(TypedDict, total=False):
    """What `Ue.insert_usim` takes beside `imsi`, `k` and `opc`."""

    sqn: int | None
    answer_time: Time | None
    mnc_digits: int | None
    access_class: int | None
    access_classes: Numbers | None
    low_priority: bool | None
    dual_priority: bool | None
    extended_access_barring: bool | None
    exception_data_allowed: bool | None
    attach_with_imsi: bool | None
    nmo_i_behaviour: bool | None
    gsm_sim: bool | None
    test_usim: bool | None
    sm_retry_wait_time: Time | None
    sm_retry_in_other_rat: bool | None
    use_t3245: bool | None
    eutran_disabling_allowed: bool | None
    search_period: Time | None
    search_period_octet: int | None
    minimum_search_period: Time | None
    fast_first_search: bool | None
    home_before_registered: bool | None
    equivalent_home_plmns: Texts | None
    user_plmns: Texts | None
    operator_plmns: Texts | None
    operator_csgs: Csgs | None
    files: bool | None
    key_files: bool | None
    without_services: Numbers | None
    pin: str | None
    allowed_csgs: Csgs | None
    forbidden_plmns: Texts | None
    guti: str | None
    last_tai: str | None
    eps_update_status: UpdateStatus | None
    p_tmsi: str | Tmsi | None
    signature: Hex | None
    rai: str | None
    gprs_update_status: UpdateStatus | None
    tmsi: str | Tmsi | None
    lai: str | None
    cs_update_status: UpdateStatus | None
    ef_iccid: Hex | None
    ef_umpc: Hex | None
    ef_dir: Hex | None
    ef_imsi: Hex | None
    ef_ad: Hex | None
    ef_ust: Hex | None
    ef_loci: Hex | None
    ef_psloci: Hex | None
    ef_epsloci: Hex | None
    ef_acc: Hex | None
    ef_hpplmn: Hex | None
    ef_nasconfig: Hex | None
    ef_ehplmn: Hex | None
    ef_lrplmnsi: Hex | None
    ef_plmnwact: Hex | None
    ef_oplmnwact: Hex | None
    ef_fplmn: Hex | None
    ef_acsgl: Hex | None
    ef_ocsgl: Hex | None
    ef_epsnsc: Hex | None
    ef_keys: Hex | None
    ef_keysps: Hex | None
    ef_kc: Hex | None
    ef_kcgprs: Hex | None


class CellSettings(TypedDict, total=False):
    """What a `Cell` takes beside `id`, `rat` and `plmn`."""

    tac: int | None
    lac: int | None
    area_code: int | None
    rac: int | None
    level: int | None
    high_quality: bool | None
    nmo: int | None
    nmo_i: bool | None
    att: bool | None
    msc_r98: bool | None
    t3212: Time | None
    t3212_s: int | None
    csg: int | None
    barred_classes: Numbers | None
    barred_cs: Numbers | None
    barred_ps: Numbers | None
    coverage: Coverage | None
    shared: bool | None
    other_plmns: Texts | None
    barred_data: Numbers | None
    eab: Numbers | None
    eab_category: Literal["a", "b", "c"] | None
    ims_emergency: bool | None
    control_plane_ciot: bool | None
    user_plane_ciot: bool | None
    attach_without_pdn: bool | None
