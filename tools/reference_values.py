"""Writes the CoolProp values that tests/reference compares with. Needs CoolProp."""

import json
import math
import random
import sys
from collections.abc import Iterator
from pathlib import Path

import CoolProp.CoolProp as coolprop
from lemmon_mixture import AIR, lemmon_mixture

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "reference" / "values"
FORMULAS = {"Nitrogen": "N2", "Oxygen": "O2", "Argon": "Ar", "CarbonDioxide": "CO2", "Water": "H2O"}
COLUMNS = "fluid,phase,temperature,pressure,density,enthalpy,entropy,cp,cv,sound_speed"
# Every pair, then humid air, flue gas and all five at once.
MIXTURES = [
    *({first: 0.4, second: 0.6} for i, first in enumerate(FORMULAS) for second in list(FORMULAS)[i + 1 :]),
    {"Nitrogen": 0.7812, "Oxygen": 0.2096, "Argon": 0.0092},
    {"Nitrogen": 0.77, "Oxygen": 0.206, "Argon": 0.009, "Water": 0.015},
    {"Water": 0.11, "CarbonDioxide": 0.12, "Oxygen": 0.04, "Nitrogen": 0.73},
    dict.fromkeys(FORMULAS, 0.2),
]
RANDOM = random.Random(2013)


def between(low: float, high: float) -> float:
    """Evenly spread in the logarithm, with six digits."""
    return float(f"{math.exp(RANDOM.uniform(math.log(low), math.log(high))):.6g}")


def entropy(state: coolprop.AbstractState) -> float:
    """CoolProp's ideal mixture loses entropy with density by each component's own gas constant, while
    its pressure has the mixture's. That breaks a Maxwell relation by up to 2e-5, and is undone here."""
    constants = [coolprop.PropsSI("gas_constant", name) for name in state.fluid_names()]
    mean = sum(x * constant for x, constant in zip(state.get_mole_fractions(), constants, strict=True))
    compression = math.log(state.rhomolar() * state.gas_constant() * 298.15 / 101325)
    return state.smass() + (mean - state.gas_constant()) * compression / state.molar_mass()


def row(fluid: str, phase: str, state: coolprop.AbstractState, *more: float) -> str:
    """The state anew from T and density, so that no iteration's tolerance is in the values."""
    state.update(coolprop.DmassT_INPUTS, float(f"{state.rhomass():.12g}"), state.T())
    values = [state.T(), state.p(), state.rhomass(), state.hmass(), entropy(state), state.cpmass()]
    values += [state.cvmass(), state.speed_sound(), *more]
    return ",".join([fluid, phase, *(f"{value:.13g}" for value in values)])


def use_lemmon_jacobsen_for_nitrogen() -> None:
    """CoolProp lists it last, after a newer correlation."""
    fluid = json.loads(coolprop.get_fluid_param_string("Nitrogen", "JSON"))
    transport = fluid[0]["TRANSPORT"]
    for name, models in transport.items():
        transport[name] = models[-1] if isinstance(models, list) else models
    coolprop.set_config_bool(coolprop.OVERWRITE_FLUIDS, True)
    coolprop.add_fluids_as_JSON("HEOS", json.dumps(fluid))


def pure_rows(name: str) -> Iterator[str]:
    """60 states over the whole range, 20 of them liquid, and 20 around the critical point."""
    state = coolprop.AbstractState("HEOS", name)
    critical_temperature, critical_density = state.T_critical(), state.rhomass_critical()
    count = 0
    while count < 80:
        try:
            if count < 60:
                temperature = between(state.Ttriple(), critical_temperature if count < 20 else 2000)
                state.update(
                    coolprop.PT_INPUTS, between(1e6 if count < 20 else 1e3, state.pmax()), temperature
                )
            else:
                temperature = round(critical_temperature * (1 + between(2e-4, 0.3)), 4)
                state.update(coolprop.DmassT_INPUTS, critical_density * between(0.4, 1.8), temperature)
        except ValueError:
            continue  # solid
        count += 1
        state.update(coolprop.DmassT_INPUTS, float(f"{state.rhomass():.12g}"), temperature)
        yield row(FORMULAS[name], "stable", state, state.viscosity(), state.conductivity())


def mixture_rows(state: coolprop.AbstractState, fractions: list[float]) -> Iterator[str]:
    """Gas from just above the reducing temperature, and compressed liquid well below it."""
    names = state.fluid_names()
    label = " ".join(f"{FORMULAS[name]}:{x}" for name, x in zip(names, fractions, strict=True))
    state.set_mole_fractions(fractions)
    state.specify_phase(coolprop.iphase_gas)
    temperature, density = state.T_reducing(), state.rhomolar_reducing()
    gas = [
        ("gas", between(0.001 if k < 6 else 0.5, 1.6), between(1.15, 3 if k < 6 else 1.4)) for k in range(9)
    ]
    cryogenic = set(names) <= {"Nitrogen", "Oxygen", "Argon"}
    liquid = [("liquid", between(2.6, 2.7), between(0.7, 0.8)) for _ in range(3 if cryogenic else 0)]
    for phase, delta, reduced_temperature in gas + liquid:
        state.update(coolprop.DmolarT_INPUTS, delta * density, round(reduced_temperature * temperature, 3))
        yield row(label, phase, state)


def gernert_rows() -> Iterator[str]:
    for mixture in MIXTURES:
        yield from mixture_rows(coolprop.AbstractState("HEOS", "&".join(mixture)), list(mixture.values()))


def lemmon_rows() -> Iterator[str]:
    state = lemmon_mixture()
    for fractions in [AIR, [0.5, 0.5, 0.0], [0.3, 0.0, 0.7], [0.0, 0.6, 0.4], [0.2, 0.3, 0.5]]:
        yield from mixture_rows(state, fractions)


def write(name: str, columns: str, rows: Iterator[str]) -> None:
    version = coolprop.get_global_param_string("version")
    lines = [
        f"# CoolProp {version}, by tools/{Path(sys.argv[0]).name}. SI units, per kilogram.",
        columns,
        *rows,
    ]
    (FOLDER / name).write_text("\n".join(lines) + "\n")


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    use_lemmon_jacobsen_for_nitrogen()
    write(
        "pure.csv", f"{COLUMNS},viscosity,conductivity", (row for name in FORMULAS for row in pure_rows(name))
    )
    write("mixtures.csv", COLUMNS, gernert_rows())
    # Last, because it changes CoolProp's gas constant.
    write("lemmon-mixture.csv", COLUMNS, lemmon_rows())


if __name__ == "__main__":
    main()
