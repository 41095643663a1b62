"""The results of the other calls. Their fields are in the order of the rows in python/src/rows.rs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

from ._names import FIELDS, FIELDS_WITHOUT_TRANSPORT, NUMBER, Numbers, Row, Value
from ._state import State, phase_of
from ._status import STATUSES, Errors, wants_nan, warn

STATE_WIDTH = len(FIELDS) + 1


def evaluate(
    call: Callable[..., Row], numbers: Sequence[Numbers], width: int, errors: Errors
) -> tuple[Value, list[Value]]:
    """The status and the `width` values of a call, for numbers or over arrays."""
    allows_nan = wants_nan(errors)
    if allows_nan or not all(isinstance(number, NUMBER) for number in numbers):
        from ._arrays import Points

        return Points(numbers).each(call, width, allows_nan)
    status, row = call(*numbers)
    if status:
        warn(status)
    return STATUSES[status], row


def _two_states(names: Sequence[str], status: Value, row: list[Value]) -> tuple[State[Value], State[Value]]:
    first, second = State[Value](names, row, status), State[Value](names, row[STATE_WIDTH:], status)
    first.phase, second.phase = phase_of(row[STATE_WIDTH - 1]), phase_of(row[2 * STATE_WIDTH - 1])
    return first, second


@dataclass(frozen=True)
class Model:
    """An entry of the catalogue."""

    name: str
    short_name: str | None
    description: str


@dataclass(frozen=True)
class Info:
    """A fluid's constants and limits. The published range is from `min_` to `max_`, and no state is
    given beyond `lowest_` and `highest_`."""

    molar_mass: float
    gas_constant: float
    critical_temperature: float
    critical_pressure: float
    critical_density: float
    acentric_factor: float
    min_temperature: float
    max_temperature: float
    max_pressure: float
    lowest_temperature: float
    highest_temperature: float
    lowest_pressure: float
    highest_pressure: float


@dataclass(frozen=True)
class Component:
    """A component that a fluid lists. A state's enthalpy does not include `formation_enthalpy`."""

    name: str
    mole_fraction: float
    mass_fraction: float
    molar_mass: float
    formation_enthalpy: float


@dataclass(frozen=True)
class TransportSources:
    """The citations of a component's transport properties. An estimate's has the word `estimated`."""

    component: str
    viscosity: str
    conductivity: str


@dataclass(frozen=True)
class Equilibrium:
    """A liquid and a gas in equilibrium. Each state has the fields of the C struct."""

    liquid: State[Value]
    gas: State[Value]
    vapour_fraction: Value
    """The gas's share of the mass."""
    vapour_mole_fraction: Value
    liquid_mole_fractions: dict[str, Value]
    gas_mole_fractions: dict[str, Value]
    status: Value


def equilibrium(
    call: Callable[..., Row], numbers: Sequence[Numbers], names: Sequence[str], errors: Errors
) -> Equilibrium:
    status, row = evaluate(call, numbers, 2 * (STATE_WIDTH + 1 + len(names)), errors)
    by_mass, by_mole, *fractions = row[2 * STATE_WIDTH :]
    liquid = dict(zip(names, fractions[: len(names)], strict=True))
    gas = dict(zip(names, fractions[len(names) :], strict=True))
    return Equilibrium(*_two_states(FIELDS, status, row), by_mass, by_mole, liquid, gas, status)


@dataclass(frozen=True)
class Humidity:
    """The water in a gas. Below 0 °C saturation is over ice, unless the name says otherwise."""

    relative_humidity: Value
    dew_point: Value
    humidity_ratio: Value
    """kg of water for each kg of dry gas."""
    wet_bulb: Value
    """0 where there is none."""
    relative_humidity_over_water: Value
    water_mole_fraction: Value
    status: Value


@dataclass(frozen=True)
class Cooler:
    """A cooler after a compressor stage. Heat and condensate are for each kg that enters the first stage."""

    inlet_temperature: Value
    inlet_pressure: Value
    outlet_temperature: Value
    outlet_pressure: Value
    heat: Value
    condensate: Value
    humidity_ratio: Value


@dataclass(frozen=True)
class Process:
    """A change from one state to another, per kilogram. What a process does not have is 0."""

    start: State[Value]
    end: State[Value]
    work: Value
    """Into the gas: piston work on a closed path, and shaft work in a machine."""
    heat: Value
    """Into the gas."""
    internal_energy_change: Value
    enthalpy_change: Value
    entropy_change: Value
    start_velocity: Value
    end_velocity: Value
    mass_flux: Value
    """Density times velocity at the end."""
    status: Value
    coolers: tuple[Cooler, ...]
    """Only from `Fluid.compress_with_coolers`."""


def process(
    call: Callable[..., Row], numbers: Sequence[Numbers], errors: Errors, coolers: int = 0
) -> Process:
    changes, cooler_width = 8, len(fields(Cooler))
    first_cooler = 2 * STATE_WIDTH + changes
    status, row = evaluate(call, numbers, first_cooler + coolers * cooler_width, errors)
    found = tuple(Cooler(*row[i : i + cooler_width]) for i in range(first_cooler, len(row), cooler_width))
    states = _two_states(FIELDS_WITHOUT_TRANSPORT, status, row)
    values: list[Value] = [*states, *row[2 * STATE_WIDTH : first_cooler], status, found]
    return Process(*values)


@dataclass(frozen=True)
class Efficiencies:
    """The efficiencies of an adiabatic machine between two states."""

    isentropic: Value
    polytropic: Value
    status: Value


@dataclass(frozen=True)
class VirialCoefficients:
    """B in m³/kg and C in m⁶/kg², of Z = 1 + Bρ + Cρ² + …"""

    second: Value
    third: Value
    status: Value


@dataclass(frozen=True)
class LeeKesler:
    """The two terms of Pitzer's Z = Z⁰ + ωZ¹."""

    z0: Value
    z1: Value
    status: Value
