"""The result of `Fluid.state`."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ._names import FIELDS_WITHOUT_TRANSPORT, NUMBER, PROPERTIES, UNITS, Value

V = TypeVar("V")

EXTRAS = ("phase", "partial_enthalpies")
"""What a state can hold beside the library's properties."""


class Phase(IntEnum):
    """The phase of a state. Arrays hold these numbers, and 0 for a point that failed."""

    GAS = 1
    LIQUID = 2
    SUPERCRITICAL = 3
    TWO_PHASE = 4


_PHASES: dict[float, Phase] = {phase.value: phase for phase in Phase}


def phase_of(number: Value) -> Value:
    if isinstance(number, NUMBER):
        return _PHASES.get(number, 0)
    from ._arrays import phases

    return phases(number)


class State(Generic[V]):
    """A state, or an array of them, in SI units per kilogram.

    Every name in `aireos.properties()` is an attribute. One that has not been computed yet, such as
    `viscosity`, is computed when it is first read, unless the call listed its `properties`.
    """

    temperature: V
    pressure: V
    density: V
    internal_energy: V
    enthalpy: V
    entropy: V
    cp: V
    cv: V
    sound_speed: V
    compressibility_factor: V
    drho_dt_p: V
    drho_dp_t: V
    dh_dp_t: V
    dp_drho_u: V
    dp_du_rho: V
    molar_mass: V
    vapour_fraction: V
    viscosity: V
    conductivity: V
    prandtl: V
    phase: Value
    """A `Phase`, or an array of their numbers."""
    status: Value
    """A `Status`, or an array of their numbers."""
    partial_enthalpies: dict[str, V]
    """J/kg, by component; only for a state that was given `mass_fractions`."""

    def __init__(
        self,
        names: Sequence[str],
        values: Sequence[Value],
        status: Value,
        compute: Callable[[str], Value] | None = None,
    ) -> None:
        self.__dict__.update(zip(names, values))  # noqa: B905 (a row may hold more, and the keyword is slow)
        self.status = status
        self._names = names
        self._compute = compute

    def __getattr__(self, name: str) -> V:
        if name not in PROPERTIES and name not in EXTRAS:
            raise AttributeError(f"a state has no {name!r}: aireos.properties() lists what it has")
        if self._compute is None:
            raise AttributeError(f"{name} was not computed: this state has {', '.join(self._names)}")
        value: V = self._compute(name)
        self.__dict__[name] = value
        return value

    if not TYPE_CHECKING:

        def __dir__(self) -> list[str]:
            return sorted({*super().__dir__(), *(PROPERTIES if self._compute else ())})

    def to_dict(self) -> dict[str, Any]:
        """The properties that the call computed, and the status. `pandas.DataFrame` takes it."""
        return {
            name: getattr(self, name) for name in (*self._names, "status") if name != "partial_enthalpies"
        }

    def __repr__(self) -> str:
        is_whole = tuple(self._names[: len(FIELDS_WITHOUT_TRANSPORT)]) == FIELDS_WITHOUT_TRANSPORT
        names = ("temperature", "pressure", "density", "enthalpy", "entropy") if is_whole else self._names
        names = [name for name in names if name in PROPERTIES]
        if not isinstance(self.status, int):
            failed = int((self.status < 0).sum())
            return f"<State of shape {self.status.shape}, {failed} failed: {', '.join(self._names)}>"
        words = [f"{name}={getattr(self, name):.7g} {UNITS[name]}".strip() for name in names]
        labels: list[Value] = [self.__dict__.get("phase"), self.status]
        return f"<State {', '.join(words + [label.name.lower() for label in labels if label])}>"
