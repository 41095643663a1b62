"""CoolProp's high-level interface."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache, partial

from .. import _native
from .._names import NUMBER, PROPERTIES, Numbers, Row, Value
from .._status import Error
from . import constants as c
from ._fluids import Medium, medium_of, parse
from ._parameters import (
    PHASE_NAMES,
    PROPERTY_OF,
    Inputs,
    get_parameter_index,
    get_phase_index,
    lacks,
)
from ._point import Point, imposed_phase

# Each form of call keeps its fluid alive, so there is a limit to them.
_CACHED_CALLS = 2048
_scalar_calls: dict[tuple[object, ...], Callable[[float, float], float]] = {}


class _Call:
    """An output from two inputs of a fluid, with every name looked up."""

    def __init__(self, output: str, name1: str, name2: str, fluid: str) -> None:
        (name1, _, phase1), (name2, _, phase2) = name1.partition("|"), name2.partition("|")
        if phase1 and phase2:
            raise Error("impose the phase on only one of the inputs")
        phase = imposed_phase(get_phase_index(phase1 + phase2)) if phase1 or phase2 else ""
        self.medium = medium = medium_of(*parse(fluid), phase)
        self.direct: tuple[str, list[float]] | None = None
        """The library's property and the factors of `Getter`, if the library gives it as it is wanted."""
        self.at: Callable[[float, float], float] = self._from_point

        self.read: Callable[[Point], float]
        key = None
        if derivative := re.fullmatch(r"d\((\w+)\)/d\((\w+)\)\|(\w+)", output):
            of, by, constant = map(get_parameter_index, derivative.groups())
            self.read = partial(Point.derivative, of=of, by=by, constant=constant)
        elif output.startswith("d("):
            raise lacks(f"{output}: it has only first derivatives, such as d(Hmass)/d(T)|P")
        else:
            key = get_parameter_index(output)
            if key < c.iT:
                value = medium.constant(key)
                self.at = lambda first, second: value
                return
            if key not in PROPERTY_OF and key not in (c.iQ, c.iQmass, c.iPhase, c.iBvirial, c.iCvirial):
                raise lacks(f"the output {output}")
            self.read = partial(Point.output, key=key)

        self.inputs = inputs = Inputs(get_parameter_index(name1), get_parameter_index(name2))
        if key in PROPERTY_OF:
            name, power = PROPERTY_OF[key]
            if not (inputs.has_molar_quality and medium.is_mixture):
                factors = [medium.molar_mass**n for n in (-inputs.powers[0], -inputs.powers[1], power)]
                self.direct = name, factors
                self.at = _native.Getter(
                    medium.native, inputs.pair, inputs.is_swapped, PROPERTIES[name], factors
                ).at

    def _from_point(self, first: float, second: float) -> float:
        return self.read(Point(self.medium, self.inputs, first, second))

    def _row(self, first: float, second: float) -> Row:
        return 0, [self.at(first, second)]

    def over(self, first: Numbers, second: Numbers) -> Value:
        """As in CoolProp, a point that fails is infinite, and it is an error only if all do."""
        from .._arrays import Points, doubles, with_infinities

        points = Points([first, second])
        if not points.shape:
            return self.at(points.columns[0].item(), points.columns[1].item())
        if self.direct is None:
            statuses, [values] = points.each(self._row, 1, allows_nan=True)
        else:
            name, factors = self.direct
            scaled = [x if f == 1 else doubles(x) * f for x, f in zip((first, second), factors, strict=False)]
            batch = Points(scaled[::-1] if self.inputs.is_swapped else scaled)
            found, [values] = batch.batch(
                self.medium.native, self.inputs.pair, [name], False, allows_nan=True
            )
            values = values if factors[2] == 1 else values * factors[2]
            if found is None:
                return values
            statuses = batch.shaped_statuses(found)
        if points.size and (statuses < 0).all():
            self.at(points.columns[0][0], points.columns[1][0])
        return with_infinities(values)


_call_of = lru_cache(_CACHED_CALLS)(_Call)


def PropsSI(
    output: str | Sequence[str],
    name1: str,
    value1: Value = None,
    name2: str = "",
    value2: Value = None,
    fluid: str = "",
) -> Value:
    """An output at two inputs, or with only an output and a fluid, a constant of that fluid.

    The values may be arrays, and `output` a list, which adds a last axis.

    >>> round(PropsSI("T", "P", 101325, "Q", 0, "Water"), 3)
    373.124
    """
    if isinstance(value1, NUMBER) and isinstance(value2, NUMBER):
        try:
            at = _scalar_calls[output, name1, name2, fluid]
        except (KeyError, TypeError):
            pass
        else:
            return at(value1, value2)
    return _props(output, name1, value1, name2, value2, fluid)


def _props(
    output: str | Sequence[str], name1: str, value1: Value, name2: str, value2: Value, fluid: str
) -> Value:
    if not isinstance(output, str):
        import numpy as np

        return np.stack([PropsSI(name, name1, value1, name2, value2, fluid) for name in output], axis=-1)
    if value1 is None and not fluid:
        return Props1SI(output, name1)
    if not isinstance(fluid, str):
        raise lacks("a list of fluids: write a mixture as Methane[0.9]&Ethane[0.1]")
    call = _call_of(output, name1, name2, fluid)
    if not (isinstance(value1, NUMBER) and isinstance(value2, NUMBER)):
        return call.over(value1, value2)
    if len(_scalar_calls) >= _CACHED_CALLS:
        _scalar_calls.clear()
    _scalar_calls[output, name1, name2, fluid] = call.at
    return call.at(value1, value2)


def Props1SI(first: str, second: str) -> float:
    """A constant of a fluid, such as `Tcrit`. The two names may come in either order."""
    try:
        key, fluid = get_parameter_index(first), second
    except Error as error:
        try:
            key, fluid = get_parameter_index(second), first
        except Error:
            raise Error(f"neither {first!r} nor {second!r} is a parameter", error.status) from None
    medium: Medium = medium_of(*parse(fluid), "")
    return medium.constant(key)


def PhaseSI(name1: str, value1: float, name2: str, value2: float, fluid: str) -> str:
    """The name of the phase. As in CoolProp, a failure gives `unknown:` and its message."""
    try:
        return PHASE_NAMES[int(PropsSI("Phase", name1, value1, name2, value2, fluid))]
    except Error as error:
        return f"unknown: {error}"
