"""CoolProp's humid air, from the library's measures of humidity and its reference mixture."""

import math
from functools import cache, partial

from .._fluid import Fluid
from .._names import MEASURES, PROPERTIES, Numbers, Row, Value
from .._results import evaluate
from .._status import Error, Status
from ._fluids import T_P, medium_of
from ._parameters import lacks
from ._roots import find_root

_SPELLINGS = {
    "T": "T Tdb T_db",
    "P": "P",
    "humidity_ratio": "W Omega HumRat",
    "water_mole_fraction": "psi_w Y",
    "P_w": "P_w",
    "dew_point": "D Tdp T_dp DewPoint",
    "relative_humidity": "R RH RelHum",
    "wet_bulb": "B Twb T_wb WetBulb",
    "Hda": "H Hda Enthalpy",
    "Hha": "Hha",
    "Uda": "U Uda InternalEnergy",
    "Uha": "Uha",
    "Sda": "S Sda Entropy",
    "Sha": "Sha",
    "Vda": "V Vda",
    "Vha": "Vha",
    "Cda": "C cp",
    "Cha": "Cha cp_ha",
    "CVda": "CV",
    "CVha": "CVha cv_ha",
    "viscosity": "M mu Visc",
    "conductivity": "K k Conductivity",
    "compressibility_factor": "Z",
    "sound_speed": "speed_of_sound",
    "isentropic_exponent": "isentropic_exponent",
}
_NAMES = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# Each has a form for each kg of dry air, "da", and of humid air, "ha".
_SPECIFIC = {"H": "enthalpy", "U": "internal_energy", "S": "entropy", "V": "density", "C": "cp", "CV": "cv"}
# What gives the water at a known temperature, best first: the first four need no temperature at all.
_WATER = ("humidity_ratio", "water_mole_fraction", "P_w", "dew_point", "relative_humidity", "wet_bulb")
_INPUTS = ("T", "P", *_WATER, "Hda", "Hha", "Uda", "Uha", "Sda", "Sha", "Vda", "Vha")

# K and Pa. ASHRAE gives dry air h = s = 0 here, and water the datum of IAPWS.
_DATUM = (273.15, 101325.0)
# K and Pa. Any state of steam serves to compare its two datums.
_THIN_STEAM = (300.0, 100.0)
# K. Searches start at a room's temperature, and move by about the spread of the weather.
_ROOM, _FIRST_STEP = 293.15, 10.0
# Of water's mole fraction: about that of a room's air.
_FIRST_WATER = 0.01


class _HumidAir:
    def __init__(self) -> None:
        self.dry = Fluid()._native
        fluid = Fluid("reference", "air:1, water:0", phase="gas")
        self.mixture = fluid._native
        *self.dry_fractions, _ = (part.mass_fraction for part in fluid.components)
        self.mass_ratio = fluid.components[-1].molar_mass / fluid.info.molar_mass
        steam, only_water = (
            medium_of("HEOS", (("water", 1.0),), "").native,
            [0.0] * len(self.dry_fractions) + [1.0],
        )
        self.offsets: dict[str, tuple[float, float]] = {}
        """What the mixture's value has too much, for each kg of dry air and of water."""
        for name in ("enthalpy", "entropy"):
            number = PROPERTIES[name]
            of_water = self.mixture.mixture_property(T_P, number, *_THIN_STEAM, only_water)[1]
            of_water -= steam.property(T_P, number, *_THIN_STEAM)[1]
            self.offsets[name] = (self.mixture.property(T_P, number, *_DATUM)[1], of_water)
        self.offsets["internal_energy"] = self.offsets["enthalpy"]

    def water(self, name: str, value: float, t: float, p: float) -> float:
        """Water's mole fraction, from any measure."""
        if name == "P_w":
            name, value = "water_mole_fraction", value / p
        return self.dry.convert_humidity(MEASURES[name], MEASURES["water_mole_fraction"], value, t, p)[1][0]

    def output(self, name: str, t: float, p: float, water: float) -> float:
        if not 0 <= water < 1:
            raise Error(f"water's mole fraction would be {water:.3g}", Status.OUT_OF_RANGE)
        if name in ("T", "P", "P_w"):
            return {"T": t, "P": p, "P_w": water * p}[name]
        if name in MEASURES:
            return self.dry.convert_humidity(MEASURES["water_mole_fraction"], MEASURES[name], water, t, p)[1][
                0
            ]
        dry = (1 - water) / (1 - water + water * self.mass_ratio)
        fractions = [*(dry * fraction for fraction in self.dry_fractions), 1 - dry]
        source = name if name in PROPERTIES else _SPECIFIC[name[:-2]]
        value = self.mixture.mixture_property(T_P, PROPERTIES[source], t, p, fractions)[1]
        of_air, of_water = self.offsets.get(source, (0.0, 0.0))
        value = 1 / value if source == "density" else value - dry * of_air - (1 - dry) * of_water
        return value / dry if name.endswith("da") else value

    def solve(self, given: dict[str, float]) -> tuple[float, float, float]:
        """The temperature, the pressure and water's mole fraction."""
        p = given["P"]
        first, second = sorted(given.keys() - {"P"}, key=_INPUTS.index)
        what = ", ".join(f"{name} = {value:g}" for name, value in given.items())
        if not all(map(math.isfinite, given.values())):
            raise Error(f"{what}: each input must be finite")
        if first == "T" and second in _WATER:
            return given["T"], p, self.water(second, given[second], given["T"], p)
        if first == "T":
            t = given["T"]
            water = find_root(lambda x: self.output(second, t, p, x) - given[second], 0.0, _FIRST_WATER, what)
            return t, p, water
        if first not in _WATER or second in _WATER[:4]:
            raise lacks(
                f"humid air from {first} and {second}: give the temperature, or one measure of humidity"
            )
        if second == "relative_humidity" and given[second] == 0:
            raise Error(f"{what}: a relative humidity of 0 says nothing of the temperature")

        def excess(t: float) -> float:
            return self.output(second, t, p, self.water(first, given[first], t, p)) - given[second]

        # The air is no colder than its wet bulb or its dew point.
        start = given.get("wet_bulb", given.get("dew_point", _ROOM))
        t = find_root(excess, start, _FIRST_STEP, what)
        return t, p, self.water(first, given[first], t, p)

    def row(self, output: str, names: list[str], *values: float) -> Row:
        given = dict(zip(names, values, strict=True))
        t, p, water = self.solve(given)
        fraction = MEASURES["water_mole_fraction"]
        status, _ = self.dry.convert_humidity(fraction, fraction, water, t, p)
        return status, [given[output] if output in given else self.output(output, t, p, water)]


_humid_air = cache(_HumidAir)


def HAPropsSI(
    output: str, name1: str, value1: Numbers, name2: str, value2: Numbers, name3: str, value3: Numbers
) -> Value:
    """A property of humid air from the pressure and two more inputs, which may be arrays.

    >>> round(HAPropsSI("Tdp", "T", 293.15, "P", 101325, "R", 0.5), 1)
    282.4
    """
    for name in (output, name1, name2, name3):
        if name not in _NAMES:
            raise lacks(f"the parameter {name!r} of humid air")
    names, values = [_NAMES[name] for name in (name1, name2, name3)], (value1, value2, value3)
    if "P" not in names or len(set(names) & set(_INPUTS)) != 3:
        raise lacks(
            f"humid air from {name1}, {name2} and {name3}: give P, and two of T, a humidity, H, U, S and V"
        )
    call = partial(_humid_air().row, _NAMES[output], names)
    return evaluate(call, values, 1, "raise")[1][0]
