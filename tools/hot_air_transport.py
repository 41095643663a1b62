"""Fits the transport of equilibrium-air to NASA RP-1260, and prints src/data/hot_air.rs's coefficients.

The form is that of src/transport/hot_air.rs. The composition and the heat capacities are CEA's.
"""

from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

import numpy as np
from hot_air_cea import GAS_CONSTANT, MOLAR_MASS, SPECIES, Air
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array: TypeAlias = NDArray[np.float64]

TABLE = Path(__file__).resolve().parent.parent / "tests/hot_air/values/rp-1260.csv"
SCALE_TEMPERATURE = 5000.0
R = GAS_CONSTANT / MOLAR_MASS
# Each coefficient is c (T/5000 K)^n: its name, and a first guess of c and n.
VISCOUS = {
    "MOLECULE_MOLECULE": (8000.0, -0.7),
    "MOLECULE_ATOM": (5500.0, -0.75),
    "ATOM_ATOM": (3600.0, -0.8),
    "NEUTRAL_ION": (4000.0, -0.9),
    "ION_ION": (3e5, -2.5),
}
THERMAL = {
    "INTERNAL_FACTOR": (1.3, 0.0),
    "DIFFUSION_IN_MOLECULES": (5500.0, -0.7),
    "DIFFUSION_IN_ATOMS": (3000.0, -0.7),
    "AMBIPOLAR_DIFFUSION": (3000.0, -0.7),
    "ELECTRON_NEUTRAL": (0.02, -0.5),
    "ELECTRON_ION": (2.0, -2.5),
}
# A difference counts this much above 7000 K.
DOUBTFUL_WEIGHT = 0.12
# A high power of the differences stands in for the largest.
POWER = 3
# This draws each parameter to its guess, where the table says little of it.
PULL = 2.0


class States:
    """The table's states, with amounts in moles per mole of cold air."""

    def __init__(self) -> None:
        table = np.loadtxt(TABLE, delimiter=",", skiprows=2)
        self.temperature, self.pressure, self.viscosity, self.conductivity = table.T
        air, rows = Air(), []
        for temperature, pressure in zip(self.temperature, self.pressure, strict=True):
            state = air.at_pressure(temperature, pressure)
            n = [state.mole_fractions.get(name, 0.0) * 1e3 * MOLAR_MASS / state.M for name in SPECIES]
            heat = [1e3 * state.cp_fr, 1e3 * (state.cp_eq - state.cp_fr)]
            rows.append([n[0] + n[1] + n[2] + n[5], n[3] + n[4], n[12], state.density, *heat])
        self.molecules, self.atoms, self.ions, self.density, self.frozen_cp, self.reactive_cp = np.array(
            rows
        ).T
        self.moles = self.molecules + self.atoms + 2 * self.ions
        self.is_trusted = self.temperature <= 7000

    def laws(self, parameters: Array) -> list[Array]:
        return [np.exp(c) * (self.temperature / SCALE_TEMPERATURE) ** n for c, n in parameters.reshape(-1, 2)]

    def coulomb_logarithm(self) -> Array:
        """ln(1 + Debye length/distance of closest approach), of the electrons alone."""
        return np.log1p(2.72e-6 * np.sqrt(self.temperature**3 / (self.density * self.ions + 1e-30)))

    def fitted_viscosity(self, parameters: Array) -> Array:
        mm, ma, aa, ni, ii = self.laws(parameters)
        m, a, i = self.molecules, self.atoms, self.ions
        return (
            m / (m * mm + a * ma + i * ni)
            + 0.5 * a / (m * ma + a * aa + i * ni)
            + 0.5 * i / ((m + a) * ni + i * ii * self.coulomb_logarithm())
        )

    def fitted_conductivity(self, parameters: Array, viscosity: Array) -> Array:
        internal, dm, da, di, en, ei = self.laws(parameters)
        m, a, i = self.molecules, self.atoms, self.ions
        heavy = 3.75 * R * (m + a + i) + internal * (self.frozen_cp - 2.5 * R * self.moles)
        electrons = i / ((m + a) * en + i * ei * self.coulomb_logarithm())
        resistance = (m * (m * dm + a * da) + i * (m + a + 2 * i) * di) / (m + i)
        return viscosity * heavy + self.reactive_cp / resistance + electrons


def fit(
    states: States, guesses: dict[str, tuple[float, float]], ratio: Callable[[Array], Array], scale: float
) -> Array:
    """Parameters that bring `ratio` near 1; `scale` is a difference that matters."""
    start = np.array([[np.log(c), n] for c, n in guesses.values()]).ravel()
    weights = np.where(states.is_trusted, 1.0, DOUBTFUL_WEIGHT * scale / 0.1) / scale

    def residuals(parameters: Array) -> Array:
        misses = weights * np.log(ratio(parameters))
        return np.concatenate([misses**POWER, PULL * (parameters - start)])

    found = least_squares(residuals, start).x
    for name, (c, n) in zip(guesses, found.reshape(-1, 2), strict=True):
        print(f"pub const {name}: PowerLaw = ({np.exp(c):.4e}, {n:.4f});")
    misses = 100 * np.abs(ratio(found) - 1)
    is_neutral = states.ions < 0.02
    parts = {"trusted": states.is_trusted, "un-ionised": is_neutral, "ionised": ~is_neutral}
    for label, part in ((label, misses[rows]) for label, rows in parts.items()):
        print(f"// {label} states: mean {part.mean():.1f} %, largest {part.max():.1f} %")
    return found


def main() -> None:
    states = States()
    viscous = fit(states, VISCOUS, lambda x: states.fitted_viscosity(x) / states.viscosity, 0.02)
    viscosity = states.fitted_viscosity(viscous)
    fit(states, THERMAL, lambda x: states.fitted_conductivity(x, viscosity) / states.conductivity, 0.06)


if __name__ == "__main__":
    main()
