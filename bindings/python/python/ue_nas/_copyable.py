"""Copies that share no state with their original."""

from __future__ import annotations

import copy
from typing import TYPE_CHECKING, Generic, TypeVar

from . import _native

if TYPE_CHECKING:
    from typing_extensions import Self

Native = TypeVar("Native", _native.Driver, _native.Network, _native.Simulation)


class Copyable(Generic[Native]):
    """Both `copy.copy` and `copy.deepcopy` copy all of the native value."""

    _native: Native

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _native=self._native.copy())
        return twin

    def __deepcopy__(self, memo: dict[int, object]) -> Self:
        twin = memo[id(self)] = copy.copy(self)
        # What a subclass or a test has added.
        others = {name: value for name, value in vars(self).items() if name != "_native"}
        vars(twin).update(copy.deepcopy(others, memo))
        return twin
