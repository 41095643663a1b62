"""What CoolProp's parameters, pairs and phases are in the library's terms."""

import re

from .._names import PAIRS
from .._status import Error, Status
from . import constants as c

_CONSTANTS: dict[str, int] = {name: value for name, value in vars(c).items() if name[0] != "_"}
PHASE_NAMES = {key: name.removeprefix("iphase_") for name, key in _CONSTANTS.items() if "iphase_" in name}
NAMES = {key: name[1:] for name, key in _CONSTANTS.items() if name[0] == "i" and "iphase_" not in name}

_SHORT_NAMES = {
    "A": c.ispeed_sound,
    "C": c.iCpmass,
    "D": c.iDmass,
    "G": c.iGmass,
    "H": c.iHmass,
    "I": c.isurface_tension,
    "L": c.iconductivity,
    "M": c.imolar_mass,
    "O": c.iCvmass,
    "S": c.iSmass,
    "U": c.iUmass,
    "V": c.iviscosity,
    "ACENTRIC": c.iacentric_factor,
    "MOLARMASS": c.imolar_mass,
    "MOLEMASS": c.imolar_mass,
    "PCRIT": c.iP_critical,
    "PMAX": c.iP_max,
    "PMIN": c.iP_min,
    "PTRIPLE": c.iP_triple,
    "RHOCRIT": c.irhomass_critical,
    "SPEED_OF_SOUND": c.ispeed_sound,
    "TCRIT": c.iT_critical,
    "TMAX": c.iT_max,
    "TMIN": c.iT_min,
    "TTRIPLE": c.iT_triple,
}
_KEYS = {name.upper(): key for key, name in NAMES.items()} | _SHORT_NAMES

PROPERTY_OF = {
    c.iT: ("temperature", 0),
    c.iP: ("pressure", 0),
    c.iDmass: ("density", 0),
    c.iDmolar: ("density", -1),
    c.iHmass: ("enthalpy", 0),
    c.iHmolar: ("enthalpy", 1),
    c.iSmass: ("entropy", 0),
    c.iSmolar: ("entropy", 1),
    c.iUmass: ("internal_energy", 0),
    c.iUmolar: ("internal_energy", 1),
    c.iGmass: ("gibbs_energy", 0),
    c.iGmolar: ("gibbs_energy", 1),
    c.iHelmholtzmass: ("helmholtz_energy", 0),
    c.iHelmholtzmolar: ("helmholtz_energy", 1),
    c.iCpmass: ("cp", 0),
    c.iCpmolar: ("cp", 1),
    c.iCvmass: ("cv", 0),
    c.iCvmolar: ("cv", 1),
    c.iCp0mass: ("ideal_gas_cp", 0),
    c.iCp0molar: ("ideal_gas_cp", 1),
    c.ispeed_sound: ("sound_speed", 0),
    c.iZ: ("compressibility_factor", 0),
    c.iviscosity: ("viscosity", 0),
    c.iconductivity: ("conductivity", 0),
    c.iPrandtl: ("prandtl", 0),
    c.iisothermal_compressibility: ("isothermal_compressibility", 0),
    c.iisobaric_expansion_coefficient: ("expansivity", 0),
    c.iisentropic_expansion_coefficient: ("isentropic_exponent", 0),
    c.ifundamental_derivative_of_gas_dynamics: ("fundamental_derivative", 0),
}
"""The library's property, and the power of the molar mass that turns it into CoolProp's."""

STATE_VARIABLES = frozenset(
    ("temperature", "pressure", "density", "enthalpy", "entropy", "internal_energy")
    + ("gibbs_energy", "helmholtz_energy")
)
"""What a derivative can be of, by, or at constant."""

_INPUTS = PROPERTY_OF | {c.iQ: ("vapour_fraction", 0), c.iQmass: ("vapour_fraction", 0)}


def lacks(what: str) -> Error:
    return Error(f"aireos.coolprop does not have {what}", Status.UNSUPPORTED)


def get_parameter_index(name: str) -> int:
    """The constant for a parameter's name, such as `iDmass` for `"D"`."""
    if name.upper() not in _KEYS:
        raise Error(f"unknown parameter {name!r}", Status.UNKNOWN_NAME)
    return _KEYS[name.upper()]


def get_phase_index(name: str) -> int:
    """The constant for a phase's name, such as `iphase_gas` for `"phase_gas"`."""
    for key, known in PHASE_NAMES.items():
        if name.removeprefix("phase_") == known:
            return key
    raise Error(f"unknown phase {name!r}", Status.UNKNOWN_NAME)


class Inputs:
    """Two of CoolProp's parameters, as a pair of the library."""

    def __init__(self, first: int, second: int) -> None:
        (first_name, first_power), (second_name, second_power) = (
            _INPUTS.get(key, ("", 0)) for key in (first, second)
        )
        if (first_name, second_name) not in PAIRS:
            raise lacks(f"the pair of inputs ({NAMES[first]}, {NAMES[second]})")
        self.pair, x, y = PAIRS[first_name, second_name]
        self.is_swapped = x != first_name
        self.powers = (first_power, second_power)
        self.has_quality = y == "vapour_fraction"
        self.has_molar_quality = c.iQ in (first, second)


_PAIR_KEYS = {
    number: [_KEYS[word.upper()] for word in re.findall("[A-Z][a-z]*", name.removesuffix("_INPUTS"))]
    for name, number in _CONSTANTS.items()
    if name.endswith("_INPUTS")
}


def inputs_of(input_pair: int) -> Inputs:
    if input_pair not in _PAIR_KEYS:
        raise Error(f"unknown pair of inputs {input_pair!r}: use a constant such as PT_INPUTS")
    return Inputs(*_PAIR_KEYS[input_pair])


def generate_update_pair(key1: int, value1: float, key2: int, value2: float) -> tuple[int, float, float]:
    """The arguments of `AbstractState.update` for two parameters in either order."""
    for number, keys in _PAIR_KEYS.items():
        if keys == [key1, key2]:
            return number, value1, value2
        if keys == [key2, key1]:
            return number, value2, value1
    raise Error(f"the parameters {key1} and {key2} are not a pair of inputs")
