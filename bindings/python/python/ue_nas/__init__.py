"""A phone's 3GPP non-access stratum for LTE, 3G and 2G, on a virtual clock.

`decode` and `encode` are the codec. With a `Ue` you play the network; a `Simulation` plays it
for you.
"""

from ._codec import Ignored, Message, Security, decode, encode
from ._errors import CommandError, DecodeError, EncodeError, Error, Failure, Mistake
from ._events import Event, Indication, Refused, Released, Uplink
from ._native import VERSION as __version__
from ._simulation import Simulation
from ._ue import Bearer, Cell, Status, Ue, Wait

__all__ = [
    "Bearer",
    "Cell",
    "CommandError",
    "DecodeError",
    "EncodeError",
    "Error",
    "Event",
    "Failure",
    "Ignored",
    "Indication",
    "Message",
    "Mistake",
    "Refused",
    "Released",
    "Security",
    "Simulation",
    "Status",
    "Ue",
    "Uplink",
    "Wait",
    "__version__",
    "decode",
    "encode",
]
