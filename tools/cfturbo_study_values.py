"""Recomputes the pressure errors of Moutsios, Margaris and Pittas (2023) for tests/models.

Each cubic is the study's own equation for the pressure, with its misprints mended, and shares no code
with the library, which derives the pressure from a Helmholtz energy. The reference equation is CoolProp's.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import CoolProp.CoolProp as coolprop

ROOT = Path(__file__).resolve().parent.parent
TABLE = ROOT / "examples" / "air-compressibility.csv"
TARGET = ROOT / "tests" / "models" / "values" / "cfturbo-study.csv"
R = 8.31446261815324
# N2, O2, Ar and CO2, by mole.
AIR = [0.7808, 0.2095, 0.0093, 0.0004]


@dataclass
class Substance:
    """The critical point in K, Pa and m3/mol, and the acentric factor."""

    tc: float
    pc: float
    vc: float
    omega: float


CONSTANTS = {
    # Table 2 of the study, whose volumes are per kilogram.
    "study": [
        Substance(126.2, 33.90e5, 0.00318 * 0.02802, 0.040),
        Substance(154.6, 50.50e5, 0.00250 * 0.03200, 0.022),
        Substance(150.8, 48.65e5, 0.00186 * 0.03995, 0.001),
        Substance(304.13, 73.97e5, 0.00214 * 0.04401, 0.228),
    ],
    # Span et al. (2000), Schmidt and Wagner (1985), Tegeler et al. (1999), Span and Wagner (1996).
    "default": [
        Substance(126.192, 3.3958e6, 1 / 11183.9, 0.0372),
        Substance(154.581, 5.043e6, 1 / 13630.0, 0.0222),
        Substance(150.687, 4.863e6, 0.039948 / 535.6, -0.00219),
        Substance(304.1282, 7.3773e6, 1 / 10624.9063, 0.22394),
    ],
}
# The factors of a and b. The study rounds those of Aungier and of Peng and Robinson; these are exact.
RK_A, RK_B = 1 / (9 * (math.cbrt(2) - 1)), (math.cbrt(2) - 1) / 3
PR_PACKING = 1 / (1 + math.cbrt(4 - math.sqrt(8)) + math.cbrt(4 + math.sqrt(8)))
PR_A, PR_B = (8 + 40 * PR_PACKING) / (49 - 37 * PR_PACKING), PR_PACKING / (3 + PR_PACKING)


def pressures(substances: list[Substance], t: float, v: float) -> dict[str, float]:
    """Of each cubic at a temperature and molar volume. The numbers are those of the study's equations."""

    def mean(of: Callable[[Substance], float]) -> float:  # 4
        return sum(x * of(substance) for x, substance in zip(AIR, substances, strict=True))

    def aungier_c(s: Substance) -> float:  # 11
        a, b = RK_A * (R * s.tc) ** 2 / s.pc, RK_B * R * s.tc / s.pc
        return R * s.tc / (s.pc + a / (s.vc * (s.vc + b))) + b - s.vc

    def soave_alpha(m: float) -> float:  # 16, 19
        return (1 + m * (1 - math.sqrt(reduced))) ** 2

    reduced, omega = t / mean(lambda s: s.tc), mean(lambda s: s.omega)
    attraction, covolume = mean(lambda s: (R * s.tc) ** 2 / s.pc), mean(lambda s: R * s.tc / s.pc)
    b, b_pr = RK_B * covolume, PR_B * covolume
    a_rk = RK_A * mean(lambda s: R**2 * s.tc**2.5 / s.pc) / math.sqrt(t)
    a_ark = RK_A * attraction * reduced ** -(0.4986 + 1.1735 * omega + 0.4754 * omega**2)
    a_srk = RK_A * attraction * soave_alpha(0.480 + 1.574 * omega - 0.176 * omega**2)
    a_pr = PR_A * attraction * soave_alpha(0.37464 + 1.54226 * omega - 0.26992 * omega**2)
    return {
        "rk": R * t / (v - b) - a_rk / (v * (v + b)),  # 2
        "ark": R * t / (v - b + mean(aungier_c)) - a_ark / (v * (v + b)),  # 7
        "srk": R * t / (v - b) - a_srk / (v * (v + b)),  # 14
        "pr": R * t / (v - b_pr) - a_pr / (v * (v + b_pr) + b_pr * (v - b_pr)),  # 17
    }


def errors() -> Iterator[tuple[str, list[float]]]:
    """The model and its constants, and the relative error of the pressure in each cell of the table."""
    lines = [line for line in TABLE.read_text().splitlines() if not line.startswith("#")][1:]
    cells = [(float(t), 1e5 * float(bar), float(z)) for t, bar, z in (line.split(",") for line in lines)]
    yield "ideal,default", [1 / z - 1 for _, _, z in cells]
    for name, substances in CONSTANTS.items():
        for model in ["rk", "ark", "srk", "pr"]:
            found = [pressures(substances, t, z * R * t / p)[model] / p - 1 for t, p, z in cells]
            yield f"{model},{name}", found
    own_r = coolprop.PropsSI("gas_constant", "Air")
    found = [coolprop.PropsSI("P", "T", t, "Dmolar", p / (z * own_r * t), "Air") / p - 1 for t, p, z in cells]
    yield "reference,default", found


def main() -> None:
    version = coolprop.get_global_param_string("version")
    lines = [
        f"# The study's equations and CoolProp {version}, by tools/cfturbo_study_values.py. In per cent.",
        "model,constants,mean_error,largest_error",
    ]
    for label, found in errors():
        sizes = [100 * abs(error) for error in found]
        lines.append(f"{label},{sum(sizes) / len(sizes):.10g},{max(sizes):.10g}")
    TARGET.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
