"""Writes the exact solution of the strong shock tube into plugins/openfoam/tests.

The gas is that of NASA's CEA, so nothing here comes from aireos. A rarefaction runs left along an
isentrope and a shock runs right; between them both give the same velocity.
"""

from math import nan, sqrt
from pathlib import Path
from typing import NamedTuple

import cea
import numpy as np
from hot_air_cea import GAS_CONSTANT, MOLAR_MASS, Air
from scipy.integrate import simpson
from scipy.optimize import brentq

OUTPUT = Path(__file__).resolve().parent.parent / "plugins/openfoam/tests/exact-strong-shock-tube.txt"
TIME = 8e-5  # s
HALF_LENGTH = 0.5  # m
FAN_POINTS = 121

AIR = Air()


class State(NamedTuple):
    """In SI units."""

    pressure: float
    temperature: float
    density: float
    enthalpy: float
    entropy: float
    sound_speed: float


def state(pressure: float, temperature: float) -> State:
    gas = AIR.at_pressure(temperature, pressure)
    speed = sqrt(gas.gamma_s * pressure / gas.density)
    return State(pressure, temperature, gas.density, 1e3 * gas.enthalpy, 1e3 * gas.entropy, speed)


LEFT = state(20e5, 9000.0)
# CEA's ions do not converge in cold air. It is a perfect gas, whose enthalpy is zero at 298.15 K.
R = GAS_CONSTANT / MOLAR_MASS
RIGHT = State(500.0, 300.0, 500.0 / (R * 300.0), 3.5 * R * (300.0 - 298.15), nan, sqrt(1.4 * R * 300.0))


def expanded(pressure: float) -> State:
    return state(pressure, brentq(lambda t: state(pressure, t).entropy - LEFT.entropy, 3000, 9100))


def fan_velocity(pressure: float) -> float:
    """The Riemann invariant: u is the integral of dp / (rho c)."""
    ln_p = np.linspace(np.log(pressure), np.log(LEFT.pressure), 21)
    gases = [expanded(p) for p in np.exp(ln_p)]
    return float(simpson([gas.pressure / (gas.density * gas.sound_speed) for gas in gases], x=ln_p))


def shocked(pressure: float) -> State:
    """h2 - h1 = (p2 - p1) (v1 + v2) / 2."""

    def hugoniot(temperature: float) -> float:
        gas = state(pressure, temperature)
        mean_volume = (1 / gas.density + 1 / RIGHT.density) / 2
        return gas.enthalpy - RIGHT.enthalpy - (pressure - RIGHT.pressure) * mean_volume

    return state(pressure, brentq(hugoniot, 1500, 9000))


def shock_velocity(pressure: float) -> float:
    """The gas velocity behind the shock: u^2 = (p2 - p1) (v1 - v2)."""
    return sqrt((pressure - RIGHT.pressure) * (1 / RIGHT.density - 1 / shocked(pressure).density))


def main() -> None:
    pressure = brentq(lambda p: fan_velocity(p) - shock_velocity(p), 3e4, 3e5)
    velocity, behind = shock_velocity(pressure), shocked(pressure)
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
        f"# Air at 20 bar and 9000 K against 500 Pa and 300 K, after {TIME} s. Linear between rows.",
        f"# The shock runs at Mach {shock_speed / RIGHT.sound_speed:.1f}.",
        f"# From CEA {cea.__version__}, by tools/hot_air_shock_tube.py.",
        "# x [m], p [Pa], T [K], rho [kg/m3], U [m/s]",
    ]
    for x, gas, u in rows:
        lines.append(" ".join(f"{value:.7g}" for value in (x, gas.pressure, gas.temperature, gas.density, u)))
    OUTPUT.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
