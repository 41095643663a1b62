"""Calls over arrays. Only this file imports NumPy, and it is itself imported at the first array."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._names import PROPERTIES, Numbers, Row, Value
from ._status import STATUSES, Error, Status, warn

Doubles: TypeAlias = NDArray[np.float64]


def doubles(numbers: Numbers) -> Doubles:
    """As an array of doubles. A masked or missing entry becomes NaN, which the library refuses."""
    array = np.asarray(numbers)
    if array.dtype.kind not in "biufO" or numbers is None:
        raise TypeError(f"an input must hold real numbers, not {'None' if numbers is None else array.dtype}")
    array = array.astype(np.float64, copy=False)
    if isinstance(numbers, np.ndarray) and hasattr(numbers, "mask"):
        return np.where(np.ma.getmaskarray(numbers), np.nan, array)
    return array


class Points:
    """Inputs, broadcast to one shape and laid out flat."""

    def __init__(self, inputs: Sequence[Numbers], copy: bool = False) -> None:
        arrays = [doubles(numbers) for numbers in inputs]
        self.shape = np.broadcast_shapes(*(array.shape for array in arrays))
        self.columns: list[Doubles] = []
        for array in arrays:
            whole = array if array.shape == self.shape else np.broadcast_to(array, self.shape)
            is_usable = whole.flags.c_contiguous and whole.flags.aligned and not copy
            self.columns.append(whole.reshape(-1) if is_usable else whole.flatten())
        self.size = self.columns[0].size

    def shaped(self, column: NDArray[np.generic]) -> Value:
        return column.reshape(self.shape) if self.shape else column.item()

    def shaped_statuses(self, statuses: NDArray[np.int32] | None) -> Value:
        """Also warns, once for each kind. `None` stands for no status but OK."""
        if statuses is None:
            return np.zeros(self.shape, np.int32) if self.shape else Status.OK
        for status in range(1, statuses.max(initial=0) + 1):
            if status in statuses:
                warn(status)
        return statuses.reshape(self.shape) if self.shape else STATUSES[statuses.item()]

    def batch(
        self, fluid: _native.Fluid, pair: int, names: Sequence[str], with_enthalpies: bool, allows_nan: bool
    ) -> tuple[NDArray[np.int32] | None, list[Value]]:
        """The statuses, and a value for each name and then for each partial enthalpy."""
        count = len(names) + (len(self.columns) - 2 if with_enthalpies else 0)
        # The allocator reuses one block from call to call. Several it would return, and fault in again.
        # Empty rows of a block would count as overlapping.
        outputs = list(np.empty((count, self.size))) if self.size else [np.empty(0) for _ in range(count)]
        failure, statuses = fluid.batch(pair, self.columns, [PROPERTIES[name] for name in names], outputs)
        if failure is not None and not allows_nan:
            raise failure
        return statuses, [self.shaped(output) for output in outputs]

    def each(self, call: Callable[..., Row], width: int, allows_nan: bool) -> tuple[Value, list[Value]]:
        """Makes a call that has no batch form at each point. It gives `width` values."""
        table = np.full((width, self.size), np.nan)
        statuses = np.zeros(self.size, np.int32)
        for index, numbers in enumerate(zip(*(column.tolist() for column in self.columns), strict=True)):
            try:
                statuses[index], table[:, index] = call(*numbers)
            except Error as error:
                if not allows_nan:
                    raise (
                        Error(f"point at offset {index}: {error}", error.status) if self.shape else error
                    ) from None
                statuses[index] = error.status
        return self.shaped_statuses(statuses), [self.shaped(row) for row in table]


def phases(numbers: Doubles) -> NDArray[np.int32]:
    """Phases that came as doubles, with 0 for a point that failed."""
    return np.nan_to_num(numbers).astype(np.int32)


def with_infinities(values: Doubles) -> Doubles:
    return np.where(np.isnan(values), np.inf, values)
