"""Real-gas properties of air and other fluids, from the library that CFD solvers link.

>>> air = Fluid("reference", "air")
>>> tank = air.state(T=300, p=250e5)
>>> round(air.state(p=1e5, h=tank.enthalpy).temperature, 2)
261.18

Units are SI, per kilogram, and pressure is absolute. `aireos.coolprop` has CoolProp's interface.
"""

from . import _names, _native, _results
from ._fluid import Fluid
from ._results import (
    Component,
    Cooler,
    Efficiencies,
    Equilibrium,
    Humidity,
    Info,
    LeeKesler,
    Model,
    Process,
    TransportSources,
    VirialCoefficients,
)
from ._state import Phase, State
from ._status import Error, Errors, Status, StatusWarning

__version__ = _native.VERSION
__all__ = [
    "Component",
    "Cooler",
    "Efficiencies",
    "Equilibrium",
    "Error",
    "Fluid",
    "Humidity",
    "Info",
    "LeeKesler",
    "Model",
    "Phase",
    "Process",
    "State",
    "Status",
    "StatusWarning",
    "TransportSources",
    "VirialCoefficients",
    "aliases",
    "lee_kesler",
    "models",
    "pairs",
    "properties",
    "substances",
]


def models() -> list[Model]:
    """Every model."""
    return [Model(*row) for row in _native.models()]


def substances() -> list[str]:
    """The name of every substance."""
    return _native.substances()


def aliases(substance: str) -> list[str]:
    """The other names of a substance, such as its formula and CAS number. An unknown one has none."""
    return _native.aliases(substance)


def properties() -> dict[str, str]:
    """The name of every property of a state, with its unit."""
    return dict(_names.UNITS)


def pairs() -> list[tuple[str, str]]:
    """Every pair of inputs that `Fluid.state` takes."""
    return _names.pair_names()


def lee_kesler(
    reduced_temperature: _names.Numbers, reduced_pressure: _names.Numbers, *, errors: Errors = "raise"
) -> LeeKesler:
    """The values of Lee and Kesler's tables, from their equation."""
    numbers = (reduced_temperature, reduced_pressure)
    status, (z0, z1) = _results.evaluate(_native.lee_kesler, numbers, 2, errors)
    return LeeKesler(z0, z1, status)


# Tracebacks name these by their public place.
Error.__module__ = StatusWarning.__module__ = __name__
