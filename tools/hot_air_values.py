"""Writes the expected values of tests/hot_air.

    python tools/hot_air_values.py [airCoefficients.h]

cea.csv comes from NASA's CEA. rp-1260.csv is written only with the argument, which is G. Hammock's
transcription of the curve fits of NASA RP-1260 (github.com/ghammock/Air_ADT, MIT licence).
"""

import math
import re
import sys
from pathlib import Path

import cea
from hot_air_cea import SPECIES, Air

VALUES = Path(__file__).resolve().parent.parent / "tests/hot_air/values"
ATMOSPHERE = 101325.0
# The decades of pressure at which RP-1260 has fits, in atm.
DECADES = range(-4, 3)

# Each piece of a fit: the temperature at which it starts, and its coefficients.
Pieces = list[tuple[float, list[float]]]


def cea_rows() -> list[str]:
    air = Air()
    names = (
        "temperature,density,pressure,enthalpy,entropy,cp,sound_speed,frozen_cp,frozen_sound_speed,molar_mass"
    )
    rows = [
        f"# CEA {cea.__version__}, from tools/hot_air_values.py; mole fractions last",
        ",".join([names, *SPECIES]),
    ]
    for temperature in [
        1500,
        2000,
        2500,
        3000,
        4000,
        5000,
        5999,
        6001,
        7000,
        8000,
        10000,
        12000,
        15000,
        20000,
    ]:
        for density in [1e-6, 1e-4, 1e-2, 1.0]:
            state = air.at_density(temperature, density)
            pressure = 1e5 * state.P
            speeds = [
                math.sqrt(ratio * pressure / density) for ratio in (state.gamma_s, state.cp_fr / state.cv_fr)
            ]
            values = [pressure, 1e3 * state.enthalpy, 1e3 * state.entropy, 1e3 * state.cp_eq, speeds[0]]
            values += [1e3 * state.cp_fr, speeds[1], 1e-3 * state.M]
            fractions = [f"{state.mole_fractions.get(name, 0.0):.6e}" for name in SPECIES]
            rows.append(",".join([f"{value:.9g}" for value in [temperature, density, *values]] + fractions))
    return rows


def fits(source: str, name: str) -> list[Pieces]:
    """The pieces at each decade of pressure."""
    table = source[source.index(f"Air::{name}[") :].split("};")[0]
    pieces = re.findall(r"(\d+) *<= *T\(K\)[^{]*\{([^}]*)\}", table)
    decades: list[Pieces] = []
    for start, numbers in pieces:
        if float(start) == 500:
            decades.append([])
        decades[-1].append((float(start), [float(number) for number in numbers.split(",")]))
    return decades


def piece(pieces: Pieces, temperature: float) -> list[float]:
    return [coefficients for start, coefficients in pieces if start <= temperature][-1]


def transport_rows(source: str) -> list[str]:
    rows = [
        "# The fits of Gupta, Lee, Thompson and Yos, NASA RP-1260 (1991), from tools/hot_air_values.py",
        "temperature,pressure,viscosity,conductivity",
    ]
    # The pieces meet, with steps, halfway between multiples of 500 K.
    temperatures = [*range(1500, 7001, 500), *range(8000, 15001, 1000)]
    for decade, viscosity, conductivity in zip(
        DECADES, fits(source, "_mu_coeffs"), fits(source, "_k_coeffs"), strict=True
    ):
        for t in temperatures:
            poise = sum(c * (t / 1000) ** k for k, c in enumerate(piece(viscosity, t)))
            calories = math.exp(
                sum(c * math.log(t / 1e4) ** k for k, c in enumerate(piece(conductivity, t)[::-1]))
            )
            rows.append(f"{t},{ATMOSPHERE * 10.0**decade:.9g},{0.1 * poise:.4e},{418.4 * calories:.4e}")
    return rows


def main() -> None:
    (VALUES / "cea.csv").write_text("\n".join(cea_rows()) + "\n")
    if len(sys.argv) > 1:
        (VALUES / "rp-1260.csv").write_text(
            "\n".join(transport_rows(Path(sys.argv[1]).read_text("latin-1"))) + "\n"
        )


if __name__ == "__main__":
    main()
