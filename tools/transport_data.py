"""Writes src/data/correlations: viscosity and conductivity of the fluids. Needs CoolProp."""

import itertools
import math
import re
from collections.abc import Callable

import CoolProp.CoolProp as coolprop
import transport_forms as forms
import transport_special as special
from coolprop_data import (
    DATA,
    FLUIDS,
    VERSION,
    Json,
    citation,
    coolprop_name,
    fluid,
    module,
    number,
    numbers,
    rust_list,
)
from fluid_range import DELTA_STEP, HOTTEST, geometric, liquid_density
from formula import DILUTE_VISCOSITY, IDEAL_CP, Formula
from transport_forms import Symbols

# These have kernels of their own, for speed.
WRITTEN_OUT = ["oxygen", "argon", "carbon-dioxide", "water"]
# Normal hydrogen is three quarters orthohydrogen, and the spin of the nuclei leaves the viscosity alone.
BORROWED_VISCOSITY = {"orthohydrogen": "hydrogen"}
# IAPWS R18-21, in the terms of Olchowy and Sengers.
HEAVY_WATER = {"GAMMA": 0.06, "zeta0": 0.13e-9, "qD": 1 / 0.36e-9}
HEAVY_WATER["R0"] = 6 * math.pi * 175.987e-9 * 0.36e-9 / (643.847 * 356 * 415.151994 * 1.3806488e-23)

Parts = tuple[Formula | None, Formula | None]


def models(name: str, quantity: str) -> list[Json]:
    """CoolProp uses the first."""
    name = BORROWED_VISCOSITY.get(name, name) if quantity == "viscosity" else name
    found = fluid(name).get("TRANSPORT", {}).get(quantity, [])
    return found if isinstance(found, list) else [found]


def viscosity(of: Symbols, model: Json) -> Parts:
    """The dilute gas and the excess, where aireos has their forms."""
    if "hardcoded" in model:
        dilute, excess = special.VISCOSITIES[model["hardcoded"]]
        return dilute(of), excess(of)
    match model.get("type"):
        case "Chung":
            first, second = special.chung(of, model)
            return first, second
        case "ECS":
            return forms.kinetic_theory(of, model), None
        case "rhosr-CS":
            return forms.kinetic_theory(of, model), forms.entropy_scaling(of, model)
    own_dilute, own_dense = (model[key].get("hardcoded") for key in ("dilute", "higher_order"))
    gas = special.DILUTE_VISCOSITIES[own_dilute](of) if own_dilute else forms.dilute_viscosity(of, model)
    if "Bvirial" in model["higher_order"].get("state_variables", []):
        return gas, None
    dense = special.DENSE_VISCOSITIES[own_dense](of) if own_dense else forms.dense_viscosity(of, model)
    return gas, forms.initial_density(of, model) + dense


def conductivity(of: Symbols, model: Json) -> Parts:
    if "hardcoded" in model:
        dilute, excess = special.CONDUCTIVITIES[model["hardcoded"]]
        return dilute(of), excess(of)
    if model.get("type") == "ECS":
        block = model["f_int"]
        internal = 1e3 * forms.series(block["a"], (of.T / block["T_reducing"], block["t"])) * (IDEAL_CP - 2.5)
        return DILUTE_VISCOSITY * (of.gas_constant / of.molar_mass) * (3.75 + internal), None
    is_ethane = model["dilute"].get("hardcoded") == "Ethane"
    gas = special.ethane_dilute_conductivity(of) if is_ethane else forms.dilute_conductivity(of, model)
    dense = forms.excess_conductivity(of, model)
    return gas, dense + special.r123_peak(of) if model["critical"].get("hardcoded") == "R123" else dense


def parts(name: str, quantity: str) -> Parts:
    convert = viscosity if quantity == "viscosity" else conductivity
    return next((convert(Symbols(fluid(name)), model) for model in models(name, quantity)), (None, None))


def new_state(name: str) -> coolprop.AbstractState:
    state = coolprop.AbstractState("HEOS", coolprop_name(name))
    state.specify_phase(coolprop.iphase_gas)
    return state


def quiet_delta(name: str, reference_temperature: float) -> float:
    """Above the reference temperature, the critical enhancement is zero up to this reduced density."""
    state = new_state(name)

    def stiffness(t: float, delta: float) -> float:
        state.update(coolprop.DmolarT_INPUTS, delta * state.rhomolar_reducing(), t)
        return state.first_partial_deriv(coolprop.iP, coolprop.iDmolar, coolprop.iT) / t

    warm = geometric(1.001 * reference_temperature, max(state.Tmax(), 1.01 * reference_temperature), 12)
    deltas = (0.05 * k for k in range(1, 60))
    is_enhanced = (
        d for d in deltas if min(stiffness(t, d) for t in warm) < stiffness(reference_temperature, d)
    )
    return max(next(is_enhanced, 3) - 0.1, 0)


def enhancement(name: str) -> str:
    model = next(iter(models(name, "conductivity")), {})
    if name in ("methane", "helium"):
        own = special.methane_friend_viscosity(Symbols(fluid(name)))
        return f"Enhancement::Friend({own.rust(4)})" if name == "methane" else "Enhancement::Hands"
    if name == "R23" or "hardcoded" in model.get("critical", {}):
        return "Enhancement::None"
    block = HEAVY_WATER if name == "heavy-water" else model.get("critical", {})
    reducing = fluid(name)["EOS"][0]["STATES"]["reducing"]
    reference_temperature = block.get("T_ref", 1.5 * reducing["T"])
    fields = {
        "critical_pressure": reducing["p"],
        "critical_density": reducing["rhomolar"],
        "reference_temperature": reference_temperature,
        "quiet_delta": quiet_delta(name, reference_temperature),
        "exponent": 0.63 / block.get("gamma", 1.239),
        "universal_amplitude": block.get("R0", 1.03),
        "susceptibility_amplitude": block.get("GAMMA", 0.0496),
        "correlation_length": block.get("zeta0", 1.94e-10),
        "cutoff_wavenumber": block.get("qD", 2e9),
    }
    body = rust_list((f"{key}: {number(value, 12)}" for key, value in fields.items()), 4)[2:-1]
    return f"Enhancement::Crossover(Crossover {{{body}}})"


def values(name: str, quantities: list[str]) -> Callable[[float, float], list[float]]:
    """CoolProp's, at a temperature and a reduced density; NaN where it has none."""
    state = new_state(BORROWED_VISCOSITY.get(name, name))

    def at(t: float, delta: float) -> list[float]:
        try:
            state.update(coolprop.DmolarT_INPUTS, delta * state.rhomolar_reducing(), t)
            return [getattr(state, quantity)() for quantity in quantities]
        except ValueError:
            return [math.nan] * len(quantities)

    return at


def hottest(name: str, quantities: list[str]) -> float:
    """Beyond the equation's range, as far as the dilute gas's values rise as powers of T between 0.3 and 2."""
    at, temperatures = values(name, quantities), geometric(new_state(name).Tmax(), HOTTEST, 40)
    for t, warmer in itertools.pairwise(temperatures):
        ratios = (high / low for low, high in zip(at(t, 1e-6), at(warmer, 1e-6), strict=True))
        if not all((warmer / t) ** 0.3 < ratio < (warmer / t) ** 2 for ratio in ratios):
            return math.floor(t)
    return HOTTEST


def coldest(name: str, quantities: list[str]) -> float:
    """Where a dilute gas's polynomial nears zero, if that is above the equation's lowest temperature."""
    state, at = new_state(name), values(name, quantities)
    critical = state.T_critical()
    for warmer, t in itertools.pairwise(geometric(critical, state.Tmin(), 60)):
        if not all(
            0.03 * (t / critical) ** 2 < low / high
            for low, high in zip(at(t, 1e-9), at(critical, 1e-9), strict=True)
        ):
            return math.ceil(warmer)
    return state.Tmin()


def densest(name: str, quantities: list[str]) -> list[float]:
    """a and b of the line delta = a + b T/T_red that stays short of the poles and of values that are not positive,
    and keeps the most of the equation's range."""
    state, at = new_state(name), values(name, quantities)
    ceiling = float(
        re.findall(r"max_delta: ([\d.]+)", (DATA / "fluids" / f"{module(name)}.rs").read_text())[0]
    )
    failures, needed = [], []
    for t in geometric(state.Tmin(), state.Tmax(), 24):
        delta = liquid_density(coolprop_name(name), t) / state.rhomolar_reducing() or 1.5
        last, in_range = at(t, delta), delta
        while delta < ceiling:
            state.update(coolprop.DmolarT_INPUTS, delta * state.rhomolar_reducing(), t)
            in_range = delta + DELTA_STEP if state.p() < state.pmax() else in_range
            found = at(t, delta + DELTA_STEP)
            if not all(0.7 * before < value < 5 * before for before, value in zip(last, found, strict=True)):
                failures.append((t / state.T_reducing(), delta))
                break
            delta, last = delta + DELTA_STEP, found
        needed.append((t / state.T_reducing(), in_range))
    slopes = sorted((0.02 * k for k in range(-50, 101)), key=abs)
    lines = [[min((delta - b * t for t, delta in failures), default=ceiling), b] for b in slopes]
    return max(lines, key=lambda line: sum(min(line[0] + line[1] * t, delta) for t, delta in needed))


def published(name: str, quantity: str) -> str:
    dilute, excess = parts(name, quantity)
    if dilute is None:
        return "None"
    rest = "None" if excess is None else f"Some({excess.rust(8)})"
    source = citation(models(name, quantity)[0]["BibTeX"])
    return f'Some(Published {{\n        citation: "{source}",\n        dilute: {dilute.rust(8)},\n        excess: {rest},\n    }})'


def source_file(name: str) -> str:
    found = {quantity: parts(name, quantity) for quantity in ("viscosity", "conductivity")}
    with_excess = [quantity for quantity, (_, excess) in found.items() if excess is not None]
    with_dilute = [quantity for quantity, (dilute, _) in found.items() if dilute is not None]
    # Kinetic theory holds at any temperature, but not the fitted share of the internal energy that goes with it.
    is_internal_fitted = any(model.get("type") == "ECS" for model in models(name, "conductivity")[:1])
    fitted = [quantity for quantity in with_dilute if quantity in with_excess or name == "krypton"]
    warmest = new_state(name).Tmax() if is_internal_fitted else hottest(name, fitted)
    return f"""\
//! Written by tools/transport_data.py, from CoolProp {VERSION}.

use crate::data::reference::formula::{{Formula::*, *}};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {{
    name: c"{name}",
    dilute_temperatures: [{numbers([coldest(name, fitted), warmest])}],
    densest: [{numbers(densest(name, with_excess), 4)}],
    viscosity: {published(name, "viscosity")},
    conductivity: {published(name, "conductivity")},
    enhancement: {enhancement(name)},
}};
"""


def main() -> None:
    names = [name for name in FLUIDS if name not in WRITTEN_OUT and models(name, "viscosity")]
    files = {f"{module(name)}.rs": source_file(name) for name in names}
    modules = "".join(f"mod {name};\n" for name in sorted(map(module, names)))
    entries = rust_list((f"&{module(name)}::CORRELATIONS" for name in names), 0)[1:]
    files["mod.rs"] = f"""\
//! The published correlations of viscosity and conductivity, one fluid a file. Written by
//! tools/transport_data.py from CoolProp {VERSION}, and rescaled to each equation's reducing values.

#![allow(clippy::approx_constant, reason = "published coefficients")]

{modules}
#[rustfmt::skip]
pub static CORRELATIONS: [&super::reference::formula::Correlations; {len(names)}] = {entries};
"""
    (DATA / "correlations").mkdir(exist_ok=True)
    for file, text in files.items():
        (DATA / "correlations" / file).write_text(text)


if __name__ == "__main__":
    main()
