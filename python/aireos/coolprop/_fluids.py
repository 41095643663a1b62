"""CoolProp's backends and fluid strings as fluids of the library, each made once."""

import re
from functools import cached_property, lru_cache

from .. import _native
from .._fluid import Fluid
from .._names import PAIRS, PROPERTIES, substance_name
from .._status import Error, Status
from . import constants as c
from ._parameters import NAMES, lacks

MODELS = {"HEOS": "reference", "PR": "peng-robinson", "SRK": "soave-redlich-kwong"}
T_P, T_RHO, T_Q = (PAIRS["T", second][0] for second in ("p", "rho", "Q"))

# Pa. Here every model is an ideal gas to the last digit that matters.
_IDEAL_PRESSURE = 1e-4
# CoolProp's own margin, relative to the pressure.
_NEAR_SATURATION = 1e-6
# A program that sweeps a composition would otherwise keep every fluid that it made.
_CACHED_FLUIDS = 512
# kg/mol, of the elements in fuels and their products.
_ATOMIC_MASSES = {"C": 12.011e-3, "H": 1.008e-3, "N": 14.007e-3, "O": 15.999e-3, "S": 32.06e-3}
# An alias is a formula if it has the substance's molar mass within this fraction.
_FORMULA_TOLERANCE = 1e-3

Parts = tuple[tuple[str, float], ...]
"""Each substance with its mole fraction."""


class Medium:
    """A fluid on CoolProp's datum, with two-phase states unless a phase is imposed."""

    def __init__(self, backend: str, parts: Parts, phase: str) -> None:
        self.backend, self.parts = backend, parts
        self.is_mixture = len(parts) > 1
        if backend != "HEOS" and parts[0][0] == "air":
            raise lacks(f"pseudo-pure air in the backend {backend}: list its components")
        if len(dict(parts)) < len(parts):
            raise Error("a mixture lists a component twice")
        composition = dict(parts) if self.is_mixture else parts[0][0]
        options = "datum=coolprop" if backend == "HEOS" else _cubic_options(parts)
        try:
            self.fluid = Fluid(MODELS[backend], composition, options, phase=phase or "equilibrium")
        except Error as error:
            if phase or error.status != Status.UNSUPPORTED:
                raise
            # A pseudo-pure fluid has no two-phase states.
            self.fluid = Fluid(MODELS[backend], composition, options)
        self.native = self.fluid._native
        self.molar_mass = self.fluid.info.molar_mass

    def with_phase(self, phase: str) -> "Medium":
        return medium_of(self.backend, self.parts, phase)

    @cached_property
    def constants(self) -> dict[int, float]:
        info = self.fluid.info
        constants = {
            c.imolar_mass: info.molar_mass,
            c.igas_constant: info.gas_constant * info.molar_mass,
            c.iT_min: info.min_temperature,
            c.iT_max: info.max_temperature,
            c.iP_max: info.max_pressure,
        }
        # For a mixture the library has only the critical point of the mixture taken as one fluid.
        if not self.is_mixture:
            constants[c.iacentric_factor] = info.acentric_factor
            constants[c.iT_critical] = info.critical_temperature
            constants[c.iP_critical] = info.critical_pressure
            constants[c.irhomass_critical] = info.critical_density
            constants[c.irhomolar_critical] = info.critical_density / info.molar_mass
        if self.backend == "HEOS":
            constants[c.iT_triple] = info.min_temperature
        return constants

    @cached_property
    def lowest_boiling_pressure(self) -> float:
        return self.native.property(T_Q, PROPERTIES["pressure"], self.fluid.info.min_temperature, 0.0)[1]

    def is_boiling(self, t: float, p: float) -> bool:
        """Whether a temperature and a pressure are so near saturation that CoolProp refuses them."""
        info = self.fluid.info
        if self.is_mixture or not info.min_temperature <= t < info.critical_temperature:
            return False
        try:
            boiling = self.native.property(T_Q, PROPERTIES["pressure"], t, 0.0)[1]
        except Error:
            return False
        return abs(p - boiling) < _NEAR_SATURATION * p

    def constant(self, key: int) -> float:
        if key in self.constants:
            return self.constants[key]
        if key == c.iP_min or (key == c.iP_triple and self.backend == "HEOS"):
            return self.lowest_boiling_pressure
        kind = "mixture" if self.is_mixture else "fluid"
        raise lacks(f"the output {NAMES.get(key, key)} for this {kind}")


def _cubic_options(parts: Parts) -> str:
    """CoolProp's cubics share their ideal gas, and so their datum, with the reference equations."""
    gases = [(medium_of("HEOS", ((name, 1.0),), "gas"), fraction) for name, fraction in parts if fraction > 0]
    t = max(gas.fluid.info.critical_temperature for gas, _ in gases)
    moles = sum(fraction for _, fraction in gases)
    mass = sum(gas.molar_mass * fraction for gas, fraction in gases)
    h, s = (
        sum(
            gas.native.property(T_P, PROPERTIES[name], t, _IDEAL_PRESSURE * fraction / moles)[1]
            * (gas.molar_mass * fraction / mass)
            for gas, fraction in gases
        )
        for name in ("enthalpy", "entropy")
    )
    return f"cp=reference datum={t!r},{_IDEAL_PRESSURE!r},{h!r},{s!r}"


@lru_cache(_CACHED_FLUIDS)
def medium_of(backend: str, parts: Parts, phase: str) -> Medium:
    return Medium(backend, parts, phase)


def backend_of(name: str) -> str:
    if name not in MODELS:
        raise lacks(f"the backend {name}: it has {', '.join(MODELS)}")
    return name


def split_fluids(text: str) -> tuple[list[str], list[float]]:
    """The library's names for those in `Methane[0.9]&Ethane[0.1]`, and as many fractions as it gives."""
    if text.lower().endswith(".mix"):
        raise lacks(f"predefined mixtures such as {text}: list the components")
    names, fractions = [], []
    for entry in text.split("&"):
        found = re.fullmatch(r"(.*)\[\s*([0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\.?\s*\]", entry)
        names.append(substance_name(found[1] if found else entry))
        fractions += [float(found[2])] if found else []
    return names, fractions


@lru_cache(_CACHED_FLUIDS)
def parse(text: str) -> tuple[str, Parts]:
    """The backend and the parts of a fluid string such as `PR::Methane[0.9]&Ethane[0.1]`."""
    backend, _, fluids = text.rpartition("::")
    backend = backend_of(backend or "HEOS")
    names, fractions = split_fluids(fluids)
    if len(names) == 1:
        fractions = [1.0]
    if len(fractions) != len(names):
        raise Error(f"{text}: give each component of a mixture its mole fraction, as in Methane[0.9]")
    return backend, tuple(zip(names, fractions, strict=True))


def get_aliases(fluid: str) -> list[str]:
    """Every name of a fluid. The library ignores case, so each comes in the usual spellings."""
    name = substance_name(fluid)
    names = [name, *_native.aliases(name)]
    spellings = (form for known in names for form in (known, known.lower(), known.upper(), known.title()))
    return list(dict.fromkeys([*spellings, fluid]))


def get_fluid_param_string(fluid: str, parameter: str) -> str:
    """A fluid's `name`, `aliases`, `CAS` number, or `formula` if that is among its names."""
    name = substance_name(fluid)
    if parameter == "name":
        return name
    if parameter == "aliases":
        return ",".join(get_aliases(name))
    for alias in _native.aliases(name):
        if parameter == "CAS" and re.fullmatch(r"\d+-\d\d-\d", alias):
            return alias
        if parameter == "formula" and (formula := _as_formula(alias, name)):
            return formula
    raise lacks(f"the string {parameter!r} for {name}")


def _as_formula(alias: str, name: str) -> str:
    """As CoolProp writes it, such as `C_{1}H_{4}`; empty if the alias is something else."""
    found = re.fullmatch(r"(?:[a-z]+-)?((?:[CHNOS]\d*)+)", alias)
    atoms: dict[str, int] = {}
    for element, count in re.findall(r"(\D)(\d*)", found[1] if found else ""):
        atoms[element] = atoms.get(element, 0) + int(count or 1)
    mass = sum(_ATOMIC_MASSES[element] * count for element, count in atoms.items())
    if abs(mass / Fluid("ideal", name).info.molar_mass - 1) > _FORMULA_TOLERANCE:
        return ""
    return "".join(f"{element}_{{{count}}}" for element, count in sorted(atoms.items()))


def FluidsList() -> list[str]:
    """The library's name for every fluid."""
    return ["air", *_native.substances()]


def get_global_param_string(parameter: str) -> str:
    """`fluids_list`, or the `version` of aireos."""
    if parameter in ("fluids_list", "FluidsList"):
        return ",".join(FluidsList())
    if parameter == "version":
        return _native.VERSION
    if parameter == "REFPROP_version":
        # CoolProp's answer where REFPROP is absent. Programs ask in order to find that out.
        return "n/a"
    raise lacks(f"the global string {parameter!r}")
