"""Writes CoolProp's deviations from the measurements in tests/models/measured, for tests/models."""

import csv
import json
from collections.abc import Iterator
from pathlib import Path

import CoolProp.CoolProp as coolprop

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "models"
FLUIDS = {"n2": "Nitrogen", "o2": "Oxygen", "ar": "Argon", "co2": "CarbonDioxide"}
KEYS = {
    "p_Pa": "P",
    "rho_kg_m3": "Dmass",
    "viscosity_Pa_s": "viscosity",
    "conductivity_W_m_K": "conductivity",
}


def use_lemmon_jacobsen(name: str) -> None:
    """Where CoolProp has several transport correlations for a fluid, keeps that of 2004."""
    fluid = json.loads(coolprop.get_fluid_param_string(name, "JSON"))
    transport = fluid[0]["TRANSPORT"]
    for key, models in transport.items():
        listed = models if isinstance(models, list) else [models]
        (transport[key],) = (model for model in listed if model["BibTeX"] == "Lemmon-IJT-2004")
    coolprop.set_config_bool(coolprop.OVERWRITE_FLUIDS, True)
    coolprop.add_fluids_as_JSON("HEOS", json.dumps(fluid))


def deviations(path: Path) -> Iterator[float]:
    """In cm3/mol for a second virial coefficient, else in per cent."""
    fluid = FLUIDS[path.name.split("-")[0]]
    header, *rows = csv.reader(path.read_text().splitlines()[1:])
    for t, second, third in rows:
        if header[1] == "B_m3_mol":
            found = coolprop.PropsSI("Bvirial", "T", float(t), "Dmolar", 1e-6, fluid)
            yield 1e6 * abs(found - float(second))
        else:
            found = coolprop.PropsSI(KEYS[header[2]], "T", float(t), KEYS[header[1]], float(second), fluid)
            yield 100 * abs(found / float(third) - 1)


def main() -> None:
    use_lemmon_jacobsen("Nitrogen")
    use_lemmon_jacobsen("Argon")
    version = coolprop.get_global_param_string("version")
    lines = [
        f"# CoolProp {version}, by tools/measured_values.py. In cm3/mol for B, else in per cent.",
        "measurements,points,mean_deviation,largest_deviation",
    ]
    for path in sorted((FOLDER / "measured").glob("*.csv")):
        sizes = list(deviations(path))
        lines.append(f"{path.stem},{len(sizes)},{sum(sizes) / len(sizes):.8g},{max(sizes):.8g}")
    (FOLDER / "values" / "measured.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
