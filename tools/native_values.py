"""Writes tests/data/native.txt: CoolProp's values for the C, C++ and Fortran programs' tests."""

from pathlib import Path

import CoolProp
from CoolProp.CoolProp import PropsSI


def air(output: str, first: str, x: float, second: str, y: float) -> float:
    """One property of pseudo-pure air."""
    return float(PropsSI(output, first, x, second, y, "Air"))


def first_program() -> dict[str, float]:
    """Air at 300 K and 200 bar."""
    return {
        "density": air("D", "T", 300, "P", 200e5),
        "sound_speed": air("A", "T", 300, "P", 200e5),
    }


def nozzle() -> dict[str, float]:
    """The choked flow of air from 300 K and 200 bar through 1 cm2."""
    enthalpy, entropy = (air(name, "T", 300, "P", 200e5) for name in "HS")
    low, high = 50e5, 200e5
    for _ in range(50):
        pressure = (low + high) / 2
        speed = air("A", "P", pressure, "S", entropy)
        if 2 * (enthalpy - air("H", "P", pressure, "S", entropy)) > speed**2:
            low = pressure
        else:
            high = pressure
    return {"mass_flow": 1e-4 * speed * air("D", "P", pressure, "S", entropy)}


def stage() -> dict[str, float]:
    """Air compressed from 300 K and 100 bar to 200 bar at an isentropic efficiency of 0.8."""
    enthalpy, entropy = (air(name, "T", 300, "P", 100e5) for name in "HS")
    work = (air("H", "P", 200e5, "S", entropy) - enthalpy) / 0.8
    outputs = {
        "outlet_temperature": "T",
        "density": "D",
        "cp": "C",
        "sound_speed": "A",
        "viscosity": "V",
        "conductivity": "L",
    }
    outlet = {name: air(key, "P", 200e5, "H", enthalpy + work) for name, key in outputs.items()}
    return {"work": work, **outlet, "molar_mass": 1e3 * air("M", "T", 300, "P", 1e5)}


def species() -> dict[str, float]:
    """Exhaust gas and steam at 800 K and 50 bar, and steam at 380 K and 1 bar."""
    exhaust = CoolProp.AbstractState("HEOS", "Nitrogen&Oxygen&CarbonDioxide&Water")
    exhaust.set_mass_fractions([0.72, 0.08, 0.12, 0.08])
    exhaust.specify_phase(CoolProp.iphase_gas)
    exhaust.update(CoolProp.PT_INPUTS, 50e5, 800)
    return {
        "density": exhaust.rhomass(),
        "cp": exhaust.cpmass(),
        "molar_mass": 1e3 * exhaust.molar_mass(),
        "steam_density": PropsSI("D", "T", 800, "P", 50e5, "Water"),
        "low_steam_density": PropsSI("D", "T", 380, "P", 1e5, "Water"),
    }


def main() -> None:
    """Writes one `case.name = value` line for each value."""
    lines = [f"# CoolProp {CoolProp.__version__}, HEOS; from tools/native_values.py"]
    for case in (first_program, nozzle, stage, species):
        lines += [f"{case.__name__}.{k} = {v:.12g}" for k, v in case().items()]
    path = Path(__file__).parent.parent / "tests/data/native.txt"
    path.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
