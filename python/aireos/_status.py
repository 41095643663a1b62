"""Statuses, and the exception and the warning that carry them."""

import os
import sys
import warnings
from enum import IntEnum
from types import FrameType
from typing import Literal

Errors = Literal["raise", "nan"]
"""What a failure does: it raises `Error`, or it leaves NaN and its status."""

_PACKAGE = os.path.dirname(__file__) + os.sep


class Status(IntEnum):
    """Zero is success, positive is a warning with every value filled, and negative is a failure."""

    OK = 0
    EXTRAPOLATED = 1
    METASTABLE = 2
    CLAMPED = 3
    CONTINUED = 4
    NULL_POINTER = -1
    INVALID_ARGUMENT = -2
    UNKNOWN_NAME = -3
    OUT_OF_RANGE = -4
    TWO_PHASE = -5
    NO_CONVERGENCE = -6
    UNSUPPORTED = -7
    INTERNAL = -8


# Quicker than calling the class.
STATUSES = {status.value: status for status in Status}

_WARNINGS = {
    Status.EXTRAPOLATED: "a state is past the equation's published range",
    Status.METASTABLE: "a state is past saturation",
    Status.CLAMPED: "range=clamp moved a state",
    Status.CONTINUED: "range=continue gave values where the equation has no single phase",
}


class Error(ValueError):
    """A failure. The message names the cause, and `status` gives its kind."""

    def __init__(self, message: str, status: int = Status.INVALID_ARGUMENT) -> None:
        super().__init__(message)
        self.status = Status(status)


class StatusWarning(UserWarning):
    """A call gave its values with a status above zero, such as `Status.EXTRAPOLATED`."""


def warn(number: int) -> None:
    """Blames the caller's line. The text has no values, so Python shows it once for that line."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    status = STATUSES[number]
    warnings.warn(f"{status.name.lower()}: {_WARNINGS[status]}", StatusWarning, stacklevel=level)


def wants_nan(errors: Errors) -> bool:
    if errors not in ("raise", "nan"):
        raise Error(f"errors = {errors!r}: it must be 'raise' or 'nan'")
    return errors == "nan"
