"""Writes the CoolProp values of every fluid, and of their mixtures, for tests/reference. Needs CoolProp."""

import itertools
import json
import random
from collections.abc import Iterator

import CoolProp.CoolProp as coolprop
import reference_values
from coolprop_data import FLUIDS, coolprop_name, fluid
from reference_values import COLUMNS, between, row, write

GERG = [
    "methane",
    "nitrogen",
    "carbon-dioxide",
    "ethane",
    "propane",
    "n-butane",
    "isobutane",
    "n-pentane",
    "isopentane",
    "n-hexane",
    "n-heptane",
    "n-octane",
    "n-nonane",
    "n-decane",
    "hydrogen",
    "oxygen",
    "carbon-monoxide",
    "water",
    "hydrogen-sulfide",
    "helium",
    "argon",
]
NATURAL_GAS = dict(
    zip(GERG[:10], [90.673, 3.128, 0.468, 4.528, 0.828, 0.156, 0.104, 0.044, 0.032, 0.039], strict=True)
)
# Table 1 of Çoban and Kavas (2020).
AIR = {
    "nitrogen": 78.084,
    "oxygen": 20.946,
    "argon": 0.934,
    "carbon-dioxide": 0.0397,
    "neon": 0.001818,
    "helium": 0.000524,
    "methane": 0.000179,
    "krypton": 1e-6,
    "hydrogen": 5e-7,
    "xenon": 9e-7,
}
MIXTURES: list[dict[str, float]] = [
    NATURAL_GAS,
    {**NATURAL_GAS, "hydrogen": 25},
    {"carbon-dioxide": 95, "nitrogen": 2, "oxygen": 1, "argon": 0.8, "hydrogen": 0.7, "carbon-monoxide": 0.5},
    dict.fromkeys(GERG, 1.0),
    AIR,
    {"helium": 3, "neon": 3, "argon": 4},
    {"krypton": 1, "oxygen": 1},
    {"R32": 38, "R125": 18, "R134a": 44},
    {"R32": 83, "R1234yf": 17},
    {"ethanol": 1, "benzene": 1},
]


# With the temperatures of their bubble points, splits and dew points, K.
BOILING: list[tuple[dict[str, float], list[float]]] = [
    (NATURAL_GAS, [160, 185]),
    ({"methane": 80, "ethane": 12, "propane": 8}, [130, 180, 210]),
    ({"methane": 95, "hydrogen": 5}, [130, 170]),
    ({"carbon-dioxide": 96, "nitrogen": 2, "argon": 1, "hydrogen": 1}, [230, 270, 290]),
    ({"carbon-dioxide": 50, "ethane": 50}, [230, 255]),
    ({"methane": 30, "n-decane": 70}, [350, 500]),
    ({"nitrogen": 78.1, "oxygen": 20.9, "argon": 0.93, "methane": 0.07}, [80, 120]),
    ({"R32": 38, "R125": 18, "R134a": 44}, [220, 280, 340]),
    ({"R32": 83, "R1234yf": 17}, [250, 330]),
    ({"propane": 50, "isobutane": 50}, [200, 300, 380]),
]


def new_state(*names: str) -> coolprop.AbstractState:
    return coolprop.AbstractState("HEOS", "&".join(map(coolprop_name, names)))


def states(name: str, count: int) -> Iterator[coolprop.AbstractState]:
    """In turn a liquid, two states from the whole range, and one near the critical point."""
    state = new_state(name)
    critical_temperature, critical_density = state.T_critical(), state.rhomass_critical()
    hottest, found = state.Tmax(), 0
    while found < count:
        try:
            if found % 4 < 3:
                temperature = between(
                    state.Tmin(), min(critical_temperature, hottest) if found % 4 == 0 else hottest
                )
                pressure = between(state.p_critical() if found % 4 == 0 else 1e3, state.pmax())
                state.update(coolprop.PT_INPUTS, pressure, temperature)
            else:
                temperature = round(critical_temperature * (1 + between(2e-3, 0.2)), 5)
                state.update(coolprop.DmassT_INPUTS, critical_density * between(0.4, 1.8), temperature)
            state.update(coolprop.DmassT_INPUTS, float(f"{state.rhomass():.12g}"), temperature)
        except ValueError:
            continue  # solid, or inside a blend's dome
        if state.cvmass() > 0 and state.phase() != coolprop.iphase_twophase:
            found += 1
            yield state


def gas_pressure(name: str, temperature: float, density: float) -> float:
    state = new_state(name)
    state.specify_phase(coolprop.iphase_gas)
    state.update(coolprop.DmassT_INPUTS, density, temperature)
    return state.p()


def reduce_mixtures_as_pure_fluids(names: list[str]) -> None:
    """In a mixture CoolProp reduces a component's ideal part by the critical temperature. For a few fluids that
    differs from the equation's reducing temperature, which moves cp by up to 2e-5 from the pure fluid's."""
    coolprop.set_config_bool(coolprop.OVERWRITE_FLUIDS, True)
    for data in map(fluid, names):
        data["STATES"]["critical"]["T"] = data["EOS"][0]["STATES"]["reducing"]["T"]
        coolprop.add_fluids_as_JSON("HEOS", json.dumps([data]))


def saturation_rows(name: str) -> Iterator[str]:
    """From just above the lowest temperature to just below the critical one."""
    state = new_state(name)
    # CoolProp's curve for the glycol has unequal Gibbs energies below 330 K.
    for share in (0.5 if name == "propylene-glycol" else 0.01, 0.3, 0.7, 0.98):
        temperature = round(state.Tmin() + share * (state.T_critical() - state.Tmin()), 4)
        values = [temperature]
        for quality in (0, 1):
            state.update(coolprop.QT_INPUTS, quality, temperature)
            values += [state.p(), state.rhomass()]
        if not fluid(name)["EOS"][0]["pseudo_pure"]:
            # CoolProp's own is the liquid's, which is lost in rounding below 1 Pa.
            values[1] = values[3] = gas_pressure(name, temperature, values[4])
        yield ",".join([name, *(f"{value:.11g}" for value in values)])


def melting_rows() -> Iterator[str]:
    for name in FLUIDS:
        if "melting_line" in fluid(name)["ANCILLARIES"] and name != "water":
            state = new_state(name)
            temperature = round(1.07 * state.Tmin(), 3)
            yield f"{name},{temperature},{state.melting_line(coolprop.iP, coolprop.iT, temperature):.7g}"


def transport_rows(name: str) -> Iterator[str]:
    """Zero stands for a value that CoolProp lacks."""

    def line(state: coolprop.AbstractState) -> str:
        values = [state.T(), state.rhomass()]
        for quantity in (state.viscosity, state.conductivity):
            try:
                values.append(quantity())
            except ValueError:
                values.append(0)
        return ",".join([name, *(f"{value:.12g}" for value in values)])

    yield from map(line, states(name, 24))
    # These two have scaled equations of their own close to the critical point.
    state = new_state(name)
    for warmer, denser in [(1.002, 1.01), (1.01, 0.98), (1.05, 1.1)] if name in ("methane", "helium") else []:
        state.update(
            coolprop.DmassT_INPUTS,
            round(denser * state.rhomass_critical(), 3),
            round(warmer * state.T_critical(), 4),
        )
        yield line(state)


def mixture_rows(amounts: dict[str, float], count: int) -> Iterator[str]:
    """Gas, thin and dense, above the reducing temperature."""
    known = coolprop.get_global_param_string("mixture_binary_pairs_list").split(",")
    for first, second in itertools.combinations((fluid(name)["INFO"]["CAS"] for name in amounts), 2):
        if f"{first}&{second}" not in known and f"{second}&{first}" not in known:
            coolprop.apply_simple_mixing_rule(first, second, "Lorentz-Berthelot")
    fractions = [float(f"{amount / sum(amounts.values()):.6g}") for amount in amounts.values()]
    state = new_state(*amounts)
    state.set_mole_fractions([fraction / sum(fractions) for fraction in fractions])
    state.specify_phase(coolprop.iphase_gas)
    label = " ".join(f"{name}:{fraction}" for name, fraction in zip(amounts, fractions, strict=True))
    for k in range(count):
        temperature = round(between(1.2, 1.6) * state.T_reducing(), 3)
        state.update(
            coolprop.DmolarT_INPUTS,
            between(0.001 if k % 2 else 0.5, 1.6) * state.rhomolar_reducing(),
            temperature,
        )
        yield row(label, "gas", state)


def boiling_rows(amounts: dict[str, float], temperatures: list[float]) -> Iterator[str]:
    state, total = new_state(*amounts), sum(amounts.values())
    state.set_mole_fractions([amount / total for amount in amounts.values()])
    label = " ".join(f"{name}:{amount}" for name, amount in amounts.items())
    for temperature, quality in itertools.product(temperatures, (0, 0.5, 1)):
        try:
            state.update(coolprop.QT_INPUTS, quality, temperature)
        except ValueError:
            continue  # CoolProp finds no such point
        densities = [
            state.saturated_liquid_keyed_output(coolprop.iDmass),
            state.saturated_vapor_keyed_output(coolprop.iDmass),
        ]
        yield ",".join([label, *(f"{value:.9g}" for value in [temperature, quality, state.p(), *densities])])


def main() -> None:
    reference_values.RANDOM = random.Random(2008)
    pure = (row(name, "stable", state) for name in FLUIDS[5:] for state in states(name, 12))
    write("fluids.csv", COLUMNS, pure)
    columns = "fluid,temperature,bubble_pressure,liquid_density,dew_pressure,gas_density"
    write("saturation.csv", columns, (row for name in FLUIDS for row in saturation_rows(name)))
    write("melting.csv", "fluid,temperature,pressure", melting_rows())
    with_transport = [name for name in FLUIDS if "TRANSPORT" in fluid(name) and name not in FLUIDS[1:5]]
    columns = "fluid,temperature,density,viscosity,conductivity"
    write("transport.csv", columns, (row for name in with_transport for row in transport_rows(name)))
    reduce_mixtures_as_pure_fluids(["isobutane", "R134a"])
    pairs = (mixture_rows({first: 0.4, second: 0.6}, 1) for first, second in itertools.combinations(GERG, 2))
    write("pairs.csv", COLUMNS, itertools.chain(*pairs))
    write("gas-mixtures.csv", COLUMNS, (row for amounts in MIXTURES for row in mixture_rows(amounts, 4)))
    columns = "fluid,temperature,vapour_mole_fraction,pressure,liquid_density,gas_density"
    write("boiling.csv", columns, (row for case in BOILING for row in boiling_rows(*case)))


if __name__ == "__main__":
    main()
