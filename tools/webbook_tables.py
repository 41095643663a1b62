"""Writes CoolProp's oxygen for tests/command, in the layout and the five digits of the NIST WebBook."""

from pathlib import Path

from CoolProp.CoolProp import PropsSI

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "command" / "files"
# The heading and its unit, CoolProp's name, and the unit in SI.
COLUMNS = [
    ("Density", "mol/l", "Dmolar", 1e3),
    ("Internal Energy", "kJ/mol", "Umolar", 1e3),
    ("Enthalpy", "kJ/mol", "Hmolar", 1e3),
    ("Entropy", "J/mol*K", "Smolar", 1),
    ("Cv", "J/mol*K", "Cvmolar", 1),
    ("Cp", "J/mol*K", "Cpmolar", 1),
    ("Sound Spd.", "m/s", "A", 1),
    ("Viscosity", "uPa*s", "V", 1e-6),
    ("Therm. Cond.", "W/m*K", "L", 1),
]
START = ["Temperature (K)", "Pressure (MPa)"]


def cells(first: str, x: float, second: str, y: float) -> list[str]:
    outputs = [("T", 1.0), ("P", 1e6)] + [(name, unit) for _, _, name, unit in COLUMNS]
    return [f"{PropsSI(name, first, x, second, y, 'Oxygen') / unit:#.5g}" for name, unit in outputs]


def write(name: str, rows: list[list[str]]) -> None:
    (FOLDER / name).write_text("".join("\t".join(row) + "\n" for row in rows))


def main() -> None:
    header = START + [f"{name} ({side}, {unit})" for side in "lv" for name, unit, _, _ in COLUMNS]
    rows = [cells("T", t, "Q", 0) + cells("T", t, "Q", 1)[2:] for t in (60, 80, 90, 100, 120, 140, 150, 154)]
    write("oxygen-saturation.txt", [header, *rows])

    header = START + [f"{name} ({unit})" for name, unit, _, _ in COLUMNS] + ["Phase"]
    rows = [cells("T", 80, "P", 1e6) + ["liquid"], cells("P", 1e6, "Q", 0) + ["liquid"]]
    rows += [cells("P", 1e6, "Q", 1) + ["vapor"]] + [cells("T", t, "P", 1e6) + ["vapor"] for t in (140, 300)]
    write("oxygen-isobar.txt", [header, *rows])


if __name__ == "__main__":
    main()
