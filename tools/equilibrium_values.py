"""Writes the values of CoolProp and teqp that tests/equilibrium compares with."""

import json
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import CoolProp.CoolProp as coolprop
import numpy as np
import teqp
from lemmon_mixture import AIR, lemmon_mixture

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "equilibrium" / "values"
NAMES = {"N2": "Nitrogen", "O2": "Oxygen", "Ar": "Argon", "CO2": "CarbonDioxide", "H2O": "Water"}
GAS_CONSTANT = 8.31446261815324
# Tc, pc and the acentric factor, as in src/data/substances.rs.
CONSTANTS = {
    "N2": (126.192, 3.3958e6, 0.0372),
    "O2": (154.581, 5.043e6, 0.0222),
    "CO2": (304.1282, 7.3773e6, 0.22394),
}

Row = list[str | float]


def write(name: str, source: str, columns: str, rows: Iterable[Row]) -> None:
    lines = [",".join(cell if isinstance(cell, str) else f"{cell:.13g}" for cell in row) for row in rows]
    header = [f"# {source}; written by tools/equilibrium_values.py", columns]
    (FOLDER / f"{name}.csv").write_text("\n".join(header + lines) + "\n")


def composition(formulas: Iterable[str], fractions: Iterable[float]) -> str:
    return " ".join(f"{formula}:{fraction}" for formula, fraction in zip(formulas, fractions, strict=True))


def saturation() -> Iterator[Row]:
    """From the triple point to 0.1 % below the critical point."""
    for formula, name in NAMES.items():
        state = coolprop.AbstractState("HEOS", name)
        for t in np.linspace(state.Ttriple() + 0.01, 0.999 * state.T_critical(), 8).round(3):
            state.update(coolprop.QT_INPUTS, 0, t)
            p, liquid_density, liquid_enthalpy = state.p(), state.rhomass(), state.hmass()
            state.update(coolprop.QT_INPUTS, 1, t)
            row: Row = ["reference", formula, t, p, liquid_density, state.rhomass()]
            row.append(state.hmass() - liquid_enthalpy)
            # The sound speed of 30 % vapour, by differences along its isentrope.
            state.update(coolprop.QT_INPUTS, 0.3, t)
            entropy, ends = state.smass(), []
            for step in (-1e-6, 1e-6):
                state.update(coolprop.PSmass_INPUTS, p * (1 + step), entropy)
                ends.append(state.rhomass())
            yield [*row, (2e-6 * p / (ends[1] - ends[0])) ** 0.5]


def ternary(model: str, state: coolprop.AbstractState) -> Iterator[Row]:
    """Bubble points, splits and dew points of air and of an enriched air."""
    for fractions in (AIR, [0.4, 0.5, 0.1]):
        state.set_mole_fractions(fractions)
        for t in (70, 80, 100, 120):
            for vapour in (0, 0.4, 1):
                state.update(coolprop.QT_INPUTS, vapour, t)
                densities = [state.saturated_liquid_keyed_output(coolprop.iDmass)]
                densities.append(state.saturated_vapor_keyed_output(coolprop.iDmass))
                phases = state.mole_fractions_liquid() + state.mole_fractions_vapor()
                yield [
                    model,
                    composition(["N2", "O2", "Ar"], fractions),
                    t,
                    state.p(),
                    vapour,
                    *densities,
                    *phases,
                ]


def teqp_model(model: str, formulas: list[str]) -> teqp.AbstractModel:
    if model == "reference":
        # teqp's own files round some reducing densities differently, and keep each fluid's gas constant.
        with tempfile.TemporaryDirectory() as folder:
            paths = [Path(folder, f"{NAMES[formula]}.json") for formula in formulas]
            for path in paths:
                fluid = json.loads(coolprop.get_fluid_param_string(path.stem, "JSON"))[0]
                fluid["EOS"][0]["gas_constant"] = GAS_CONSTANT
                path.write_text(json.dumps(fluid))
            return teqp.build_multifluid_model([str(path) for path in paths], teqp.get_datapath())
    make = teqp.canonical_PR if model == "pr" else teqp.canonical_SRK
    return make(*zip(*(CONSTANTS[formula] for formula in formulas), strict=True))


def pressure(equation: teqp.AbstractModel, t: float, concentrations: np.ndarray) -> float:
    density = concentrations.sum()
    return float(density * GAS_CONSTANT * t * (1 + equation.get_Ar01(t, density, concentrations / density)))


def tie_lines() -> Iterator[Row]:
    """Binary isotherms from the second component's saturation up to the critical point or 50 MPa."""
    isotherms = [
        ("reference", ["N2", "O2"], 140.0),
        ("reference", ["N2", "CO2"], 250.0),
        ("reference", ["Ar", "CO2"], 280.0),
        ("reference", ["N2", "H2O"], 400.0),
        ("reference", ["CO2", "H2O"], 450.0),
        ("pr", ["N2", "CO2"], 250.0),
        ("pr", ["N2", "O2"], 140.0),
        ("srk", ["O2", "CO2"], 270.0),
    ]
    for model, formulas, t in isotherms:
        equation = teqp_model(model, formulas)
        ends = [coolprop.PropsSI("Dmolar", "T", t, "Q", vapour, NAMES[formulas[1]]) for vapour in (0, 1)]
        ends = teqp_model(model, formulas[1:]).pure_VLE_T(t, *ends, 50)
        options = teqp.TVLEOptions()
        options.p_termination = 5e7
        trace = equation.trace_VLE_isotherm_binary(t, *(np.array([0, end]) for end in ends), options)
        lines = [[np.array(point[f"rho{phase} / mol/m^3"]) for phase in "LV"] for point in trace]
        lines = [line for line in lines if line[0][1] > 1.05 * line[1][1] and line[0][0] > 0]
        pressures = np.array([pressure(equation, t, line[1]) for line in lines])
        targets = pressures[0] + np.array([0.03, 0.3, 0.6, 0.9, 0.97, 1]) * (pressures.max() - pressures[0])
        for index in sorted({int(abs(pressures - target).argmin()) for target in targets}):
            liquid, gas = lines[index]
            _, liquid, gas = equation.mix_VLE_Tx(t, liquid, gas, liquid / liquid.sum(), *[1e-14] * 4, 20)
            fractions = [liquid[0] / liquid.sum(), gas[0] / gas.sum()]
            yield [
                model,
                " ".join(formulas),
                t,
                pressure(equation, t, gas),
                liquid.sum(),
                gas.sum(),
                *fractions,
            ]


def fugacity_coefficients() -> Iterator[Row]:
    """Gases and liquids at a temperature and a molar density."""
    states = [
        ("reference", {"N2": 0.7812, "O2": 0.2096, "Ar": 0.0092}, [(300, 8000), (90, 29000)]),
        ("reference", {"N2": 0.73, "O2": 0.04, "Ar": 0.01, "CO2": 0.12, "H2O": 0.1}, [(600, 3000)]),
        ("reference", {"H2O": 0.999, "CO2": 0.001}, [(350, 54200)]),
        ("pr", {"N2": 0.5, "O2": 0.2, "CO2": 0.3}, [(300, 5000)]),
        ("srk", {"N2": 0.79, "O2": 0.21}, [(250, 9000), (90, 29000)]),
    ]
    for model, fractions, points in states:
        equation = teqp_model(model, list(fractions))
        for t, density in points:
            coefficients = equation.get_fugacity_coefficients(t, density * np.array(list(fractions.values())))
            yield [model, composition(fractions, fractions.values()), t, density, *coefficients]


def main() -> None:
    by_coolprop = f"CoolProp {coolprop.get_global_param_string('version')}"
    by_teqp = f"teqp {teqp.__version__}"
    start = "model,composition,temperature"
    columns = f"{start},pressure,liquid_density,gas_density,latent_heat,sound_speed"
    write("saturation", by_coolprop, columns, saturation())
    columns = f"{start},pressure,liquid_molar_density,gas_molar_density,liquid_fraction,gas_fraction"
    write("tie_lines", by_teqp, columns, tie_lines())
    write("fugacity", by_teqp, f"{start},molar_density,coefficients", fugacity_coefficients())
    # Last, because Lemmon's model changes CoolProp's gas constant.
    rows = list(ternary("reference", coolprop.AbstractState("HEOS", "Nitrogen&Oxygen&Argon")))
    rows += ternary("lemmon-mixture", lemmon_mixture())
    columns = f"{start},pressure,vapour_mole_fraction,liquid_density,gas_density,liquid_then_gas_fractions"
    write("ternary", by_coolprop, columns, rows)


if __name__ == "__main__":
    main()
