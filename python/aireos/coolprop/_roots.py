"""The inversions that CoolProp has and the library does not. SciPy's would cost a second to import."""

from collections.abc import Callable

from .._status import Error, Status

# Enough to halve a step down to rounding, or to double it across any range, and then converge.
_MOST_STEPS = 200
# Of the unknown, relative to itself or to the first step.
_TOLERANCE = 1e-13
# What is left of the residual at a root, relative to its change over the first step. More is a jump.
_LARGEST_RESIDUAL = 1e-6


def find_root(residual: Callable[[float], float], start: float, step: float, what: str) -> float:
    """Where a monotonic `residual` is zero. It must have a value at `start`; elsewhere a failure means
    that the search has gone too far. `step` is the first move, and its sign a guess."""
    scale, near, at_near = abs(step), start, residual(start)
    if at_near == 0:
        return start
    change, may_grow, reason = 0.0, True, "it is never reached"
    for _ in range(_MOST_STEPS):
        try:
            at_far = residual(near + step)
        except Error as error:
            step, may_grow, reason = step / 2, False, str(error)
            if abs(step) < _TOLERANCE * scale:
                break
            continue
        is_first = change == 0
        change = change or abs((at_far - at_near) * scale / step)
        if (at_far > 0) != (at_near > 0) or at_far == 0:
            root, left = _refine(residual, (near, at_near), (near + step, at_far), scale)
            if abs(left) <= _LARGEST_RESIDUAL * change:
                return root
            reason = "the value jumps past it"
            break
        if is_first and abs(at_far) > abs(at_near):
            step = -step
        else:
            near, at_near, step = near + step, at_far, 2 * step if may_grow else step
    # Such as dry air, or saturation: the root is the very edge of what exists.
    if abs(at_near) <= _LARGEST_RESIDUAL**2 * change:
        return near
    raise Error(f"no state has {what}: {reason}", Status.OUT_OF_RANGE)


def _refine(
    residual: Callable[[float], float], old: tuple[float, float], new: tuple[float, float], scale: float
) -> tuple[float, float]:
    """The Illinois method, between two points of opposite sign. Gives the root and its residual."""
    (a, at_a), (b, at_b) = old, new
    for _ in range(_MOST_STEPS):
        if at_b == 0 or abs(b - a) <= _TOLERANCE * max(abs(b), scale):
            break
        x = b - at_b * (b - a) / (at_b - at_a)
        at_x = residual(x)
        a, at_a = (b, at_b) if (at_x > 0) != (at_b > 0) else (a, at_a / 2)
        b, at_b = x, at_x
    return b, at_b
