"""Writes the values of CoolProp's HAPropsSI and of iapws that tests/humid compares with."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import CoolProp.CoolProp as coolprop
from iapws import IAPWS95, _Ice, _Sublimation_Pressure
from iapws.humidAir import HumidAir
from scipy.optimize import brentq

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "humid" / "values"
MASS_RATIO = 18.015268 / 28.96546

Row = list[float]


def write(name: str, source: str, columns: str, rows: Iterable[Row]) -> None:
    lines = [f"# {source}; written by tools/humid_values.py", columns]
    lines += [",".join(f"{value:.10g}" for value in row) for row in rows]
    (FOLDER / f"{name}.csv").write_text("\n".join(lines) + "\n")


def humid_state(t: float, p: float, humidity_ratio: float) -> dict[str, float]:
    """The properties of the guideline's Helmholtz energy, in kJ, with the chemical potential of water."""
    air, dry = HumidAir(), 1 / (1 + humidity_ratio)
    ideal = p / (287.0 * dry + 461.5 * (1 - dry)) / t
    density = brentq(lambda rho: rho**2 * air._fav(t, rho, dry)["fird"] - p / 1e3, 0.8 * ideal, 1.3 * ideal)
    f = air._fav(t, density, dry)
    return {
        "rho": density,
        "mu": f["fir"] + density * f["fird"] - dry * f["fira"],
        **air._prop(t, density, f),
    }


def saturated_air(t: float, p: float) -> Row:
    """Over ice up to 273.16 K; then air with half that humidity ratio. The package's own search for
    saturation often fails, so this brackets it."""
    condensed = _Ice(t, p * 1e-6)["g"] if t <= 273.16 else IAPWS95(T=t, P=p * 1e-6).g
    vapour = 1e6 * (_Sublimation_Pressure(t) if t <= 273.16 else IAPWS95(T=t, x=0).P)
    ideal = MASS_RATIO * vapour / (p - vapour)
    ratio = brentq(lambda w: humid_state(t, p, w)["mu"] - condensed, 0.95 * ideal, 3 * ideal, xtol=1e-20)
    half = humid_state(t, p, ratio / 2)
    return [
        t,
        p,
        ratio / (ratio + MASS_RATIO),
        ratio,
        half["rho"],
        half["cp"] * 1e3,
        half["w"],
    ]


def g8_10() -> Iterator[Row]:
    for p in (1e4, 101325, 1e6, 5e6):
        for t in (200, 220, 250, 270, 275, 300, 315, 340, 365):
            if p > 1e5 or t < 315:
                yield saturated_air(t, p)


def ashrae(wanted: str, t: float, p: float, measure: str, value: float) -> float:
    return coolprop.HAPropsSI(wanted, "T", t, "P", p, measure, value)


def wet_bulb(t: float, p: float, ratio: float) -> float:
    """CoolProp's own search fails in cold, dense air. There its enthalpies are balanced here."""

    def balance(bulb: float) -> float:
        is_ice = bulb < 273.15
        water = (
            1e3 * _Ice(bulb, p * 1e-6)["h"] if is_ice else coolprop.PropsSI("H", "T", bulb, "P", p, "Water")
        )
        taken_up = ashrae("W", bulb, p, "R", 1) - ratio
        return ashrae("H", bulb, p, "R", 1) - taken_up * water - ashrae("H", t, p, "W", ratio)

    try:
        return ashrae("B", t, p, "W", ratio)
    except ValueError:
        return brentq(balance, t - 5, t)


def rp_1485() -> Iterator[Row]:
    """Saturated air, then air at a relative humidity of 0.3."""
    for p in (5e4, 101325, 8e5, 2e6, 4e6, 5e6, 1e7):
        for t in (203.15, 233.15, 253.15, 268.15, 283.15, 293.15, 313.15, 348.15, 423.15, 473.15):
            if t > 400 and p < 2e6:
                continue
            ratio = ashrae("W", t, p, "R", 0.3)
            dew_point = brentq(
                lambda dew, p=p, ratio=ratio: ashrae("W", dew, p, "R", 1) - ratio, t * (1 - t / 3500), t
            )
            yield [t, p, ashrae("Y", t, p, "R", 1), ratio, dew_point, wet_bulb(t, p, ratio)]


def coolers() -> Iterator[Row]:
    """Air at 303.15 K, 1 bar and 80 % goes to 27 bar in three stages of isentropic efficiency 0.8,
    with a cooler to 308.15 K after each. All is for each kg that enters."""
    t, p, cooled = 303.15, 1e5, 308.15
    ratio = ashrae("W", t, p, "R", 0.8)
    dry = 1 / (1 + ratio)

    def temperature(wanted: str, value: float) -> float:
        return brentq(lambda hot: ashrae(wanted, hot, p, "W", ratio) - value, 380, 500)

    for _ in range(3):
        inlet, entropy = (ashrae(name, t, p, "W", ratio) for name in "HS")
        p *= 3
        work = (ashrae("H", temperature("S", entropy), p, "W", ratio) - inlet) / 0.8
        hot, left = temperature("H", inlet + work), ashrae("W", cooled, p, "R", 1)
        drained = (ratio - left) * coolprop.PropsSI("H", "T", cooled, "P", p, "Water")
        heat = ashrae("H", cooled, p, "W", left) + drained - inlet - work
        yield [hot, dry * work, dry * heat, dry * (ratio - left), left]
        t, ratio = cooled, left


def main() -> None:
    by_coolprop = f"ASHRAE RP-1485 by CoolProp {coolprop.get_global_param_string('version')}"
    columns = "temperature,pressure,water_at_saturation,humidity_ratio,dew_point,wet_bulb"
    write("rp_1485", by_coolprop, columns, rp_1485())
    write("coolers", by_coolprop, "inlet_temperature,work,heat,condensate,humidity_ratio", coolers())
    columns = "temperature,pressure,water_mole_fraction,humidity_ratio,density,cp,sound_speed"
    write("g8_10", "IAPWS G8-10 by the iapws package", columns, g8_10())


if __name__ == "__main__":
    main()
