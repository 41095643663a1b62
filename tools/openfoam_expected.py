"""Write the expected values of the OpenFOAM tests into plugins/openfoam/tests.

Air is CoolProp's (Lemmon et al. 2000), so nothing here comes from aireos.

In the shock tube a rarefaction runs left along an isentrope and a shock runs right. The pressure
between them is the one at which both give the same velocity.
"""

from math import sqrt
from pathlib import Path
from typing import NamedTuple

import CoolProp
import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

TESTS = Path(__file__).parent.parent / "plugins/openfoam/tests"
SOURCE = f"# From CoolProp {CoolProp.__version__}, by tools/openfoam_expected.py."

TIME = 6e-4  # s
HALF_LENGTH = 0.5  # m
FAN_POINTS = 121

AIR = CoolProp.AbstractState("HEOS", "Air")


class State(NamedTuple):
    """A state of air, in SI units."""

    pressure: float
    temperature: float
    density: float
    enthalpy: float
    entropy: float
    sound_speed: float


def state(pressure: float, temperature: float) -> State:
    """Air at a pressure and a temperature."""
    AIR.update(CoolProp.PT_INPUTS, pressure, temperature)
    return State(pressure, temperature, AIR.rhomass(), AIR.hmass(), AIR.smass(), AIR.speed_sound())


LEFT = state(250e5, 300.0)
RIGHT = state(10e5, 300.0)


def expanded(pressure: float) -> State:
    """The left gas, expanded at constant entropy."""
    temperature = brentq(lambda t: state(pressure, t).entropy - LEFT.entropy, 140, 310)
    return state(pressure, temperature)


def fan_velocity(pressure: float) -> float:
    """The Riemann invariant: u is the integral of dp / (rho c)."""

    def slope(p: float) -> float:
        gas = expanded(p)
        return 1 / (gas.density * gas.sound_speed)

    return float(quad(slope, pressure, LEFT.pressure, epsrel=1e-11)[0])


def shocked(pressure: float) -> State:
    """The right gas behind a shock: h2 - h1 = (p2 - p1) (v1 + v2) / 2."""

    def hugoniot(temperature: float) -> float:
        gas = state(pressure, temperature)
        mean_volume = (1 / gas.density + 1 / RIGHT.density) / 2
        return gas.enthalpy - RIGHT.enthalpy - (pressure - RIGHT.pressure) * mean_volume

    return state(pressure, brentq(hugoniot, 300, 1500))


def shock_velocity(pressure: float) -> float:
    """The gas velocity behind the shock: u^2 = (p2 - p1) (v1 - v2)."""
    volume_lost = 1 / RIGHT.density - 1 / shocked(pressure).density
    return sqrt((pressure - RIGHT.pressure) * volume_lost)


def shock_tube() -> list[str]:
    """The corners of the solution, which is linear between them."""
    pressure = brentq(lambda p: fan_velocity(p) - shock_velocity(p), 25e5, 100e5)
    velocity = shock_velocity(pressure)
    behind = shocked(pressure)
    shock_speed = velocity * behind.density / (behind.density - RIGHT.density)

    rows = [(-HALF_LENGTH, LEFT, 0.0)]
    for p in np.geomspace(LEFT.pressure, pressure, FAN_POINTS):
        gas, u = expanded(p), fan_velocity(p)
        rows.append(((u - gas.sound_speed) * TIME, gas, u))
    rows += [
        (velocity * TIME, expanded(pressure), velocity),
        (velocity * TIME, behind, velocity),
        (shock_speed * TIME, behind, velocity),
        (shock_speed * TIME, RIGHT, 0.0),
        (HALF_LENGTH, RIGHT, 0.0),
    ]

    lines = [
        f"# Air at 250 bar against 10 bar, both at 300 K, after {TIME} s. Linear between rows.",
        SOURCE,
        "# x [m], p [Pa], T [K], rho [kg/m3], U [m/s]",
    ]
    for x, gas, u in rows:
        values = (x, gas.pressure, gas.temperature, gas.density, u)
        lines.append(" ".join(f"{value:.9g}" for value in values))
    return lines


def members() -> list[str]:
    """What probeThermo.C must print for the left gas, with either energy or with one of them."""
    AIR.update(CoolProp.PT_INPUTS, 1e-6, 298.15)
    datum = AIR.hmass()

    state(LEFT.pressure, LEFT.temperature)
    energies = {"h": AIR.hmass() - datum, "e": AIR.umass() - datum}
    cp, cv, kappa = AIR.cpmass(), AIR.cvmass(), AIR.conductivity()
    values = {
        "any T": AIR.T(),
        "any rho": AIR.rhomass(),
        "any psi": AIR.rhomass() / LEFT.pressure,
        "any W": 1000 * AIR.molar_mass(),
        "any Cp": cp,
        "any Cv": cv,
        "any mu": AIR.viscosity(),
        "any kappa": kappa,
        "any alpha": kappa / cp,
        "h alphahe": kappa / cp,
        "e alphahe": kappa / cv,
    }
    for name, energy in energies.items():
        values[f"{name} he"] = values[f"{name} whole-p-he"] = energy

    AIR.update(CoolProp.HmassP_INPUTS, datum + energies["h"] + 2e5, LEFT.pressure)
    values["h T-heated"] = AIR.T()
    AIR.update(CoolProp.PUmass_INPUTS, LEFT.pressure, datum + energies["e"] + 2e5)
    values["e T-heated"] = AIR.T()

    state(100e5, 400.0)
    values["any patch-Cp"] = AIR.cpmass()
    values["any patch-Cv"] = AIR.cvmass()
    values["any patch-THE"] = values["any cells-THE"] = AIR.T()
    values["h patch-he"] = AIR.hmass() - datum
    values["e patch-he"] = AIR.umass() - datum

    header = ["# Air at 250 bar and 300 K: energy form, member of the thermo package, value.", SOURCE]
    return header + [f"{name} {value:.11g}" for name, value in values.items()]


if __name__ == "__main__":
    (TESTS / "exact-shock-tube.txt").write_text("\n".join(shock_tube()) + "\n")
    (TESTS / "air-members.txt").write_text("\n".join(members()) + "\n")
