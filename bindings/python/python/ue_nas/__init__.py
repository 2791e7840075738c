"""A phone's 3GPP non-access stratum for LTE, 3G and 2G, on a virtual clock.

`decode` and `encode` are the codec. With a `Ue` you play the network, and a `Network` holds your
keys; a `Simulation` plays it for you. `ue_nas.strategies` is for Hypothesis.
"""

from ._codec import Ignored, Message, Security, decode, encode
from ._errors import (
    CommandError,
    ComparisonWarning,
    DecodeError,
    EncodeError,
    Error,
    Failure,
    Mistake,
    SecurityError,
)
from ._events import Event, Indication, Refused, Released, Uplink
from ._identities import Guti, Lai, MobileIdentity, Plmn, Rai, Tai, Tmsi
from ._native import VERSION as __version__
from ._network import Keys, Network, Vector
from ._settings import CellSettings, UeSettings, UsimSettings
from ._simulation import Simulation
from ._state import Bearer, Granted, Identities, Lists, Status, Trace, Wait
from ._ue import Cell, Ue
from ._value import Value
from ._values import (
    BitRate,
    Code,
    Deactivated,
    Duration,
    Entries,
    Flags,
    Ipv4,
    Ipv6,
    Items,
    Number,
    Octets,
    Text,
    Time,
)

__all__ = [
    "Bearer",
    "BitRate",
    "Cell",
    "CellSettings",
    "Code",
    "CommandError",
    "ComparisonWarning",
    "Deactivated",
    "DecodeError",
    "Duration",
    "EncodeError",
    "Entries",
    "Error",
    "Event",
    "Failure",
    "Flags",
    "Granted",
    "Guti",
    "Identities",
    "Ignored",
    "Indication",
    "Ipv4",
    "Ipv6",
    "Items",
    "Keys",
    "Lai",
    "Lists",
    "Message",
    "Mistake",
    "MobileIdentity",
    "Network",
    "Number",
    "Octets",
    "Plmn",
    "Rai",
    "Refused",
    "Released",
    "Security",
    "SecurityError",
    "Simulation",
    "Status",
    "Tai",
    "Text",
    "Time",
    "Tmsi",
    "Trace",
    "Ue",
    "UeSettings",
    "Uplink",
    "UsimSettings",
    "Value",
    "Vector",
    "Wait",
    "__version__",
    "decode",
    "encode",
]
