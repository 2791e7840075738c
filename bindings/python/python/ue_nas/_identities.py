"""The types of identities. All but a TMSI are their text, with its parts as attributes."""

from __future__ import annotations

import re

from ._values import Number, Text

# Digits, a TMSI or a GUTI, with no type before it.
_BARE_IDENTITY = re.compile(r"[0-9a-f]+|[0-9a-f]{3}-[0-9a-f:]+", re.IGNORECASE)


class Tmsi(Number):
    """A TMSI, P-TMSI or M-TMSI. Its text is 8 hexadecimal digits."""

    def __str__(self) -> str:
        return f"{int(self):08x}"

    def __repr__(self) -> str:
        return f"0x{self}"

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, str) and str(other).lower().removeprefix("0x") == str(self):
            return True
        return super()._equals(other)


class Plmn(Text):
    """`001-01`."""

    @property
    def mcc(self) -> str:
        """The country's three digits."""
        return self.partition("-")[0]

    @property
    def mnc(self) -> str:
        """The network's two or three digits."""
        return self.partition("-")[2]

    def _equals(self, other: object) -> bool | None:
        if isinstance(other, str) and other.isdigit():
            return self.mcc + self.mnc == str(other)
        return super()._equals(other)


class _InPlmn(Text):
    """A PLMN, then numbers, with colons between."""

    @property
    def plmn(self) -> Plmn:
        """The PLMN."""
        return Plmn(self._part(0))

    def _part(self, index: int) -> str:
        return self.split(":")[index]


class Tai(_InPlmn):
    """A tracking area: `001-01:1`."""

    @property
    def tac(self) -> int:
        """The tracking area code."""
        return Number(self._part(1))


class Lai(_InPlmn):
    """A location area: `001-01:1`."""

    @property
    def lac(self) -> int:
        """The location area code."""
        return Number(self._part(1))


class Rai(_InPlmn):
    """A routing area: `001-01:1:1`."""

    @property
    def lac(self) -> int:
        """The location area code."""
        return Number(self._part(1))

    @property
    def rac(self) -> int:
        """The routing area code."""
        return Number(self._part(2))


class Guti(_InPlmn):
    """`001-01:32769:1:c0000001`."""

    @property
    def mme_group(self) -> int:
        """The MME group identity."""
        return Number(self._part(1))

    @property
    def mme_code(self) -> int:
        """The MME code."""
        return Number(self._part(2))

    @property
    def m_tmsi(self) -> Tmsi:
        """The M-TMSI, with which the UE is paged."""
        return Tmsi(self._part(3), 16)


class MobileIdentity(Text):
    """An identity after its type: `imsi:001010123456789`.

    It equals the identity alone too, so no hash suits it: put its `str` in a set.
    """

    __hash__ = None  # type: ignore[assignment]

    def _equals(self, other: object) -> bool | None:
        kind, _, identity = self.partition(":")
        if isinstance(other, int):
            return kind == "tmsi" and int(identity, 16) == int(other)
        if isinstance(other, str) and _BARE_IDENTITY.fullmatch(other):
            return identity == other.lower()
        return super()._equals(other)
