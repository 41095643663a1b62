"""Writes src/data/fluids: the reference equation of every fluid. Needs CoolProp and chemicals.

To add a fluid that CoolProp has, add its name to the end of FLUIDS in coolprop_data.py and run this.
"""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import CoolProp.CoolProp as coolprop
from chemicals import phase_change, reaction
from coolprop_data import (
    DATA,
    FLUIDS,
    VERSION,
    Json,
    citation,
    coolprop_name,
    fluid,
    letters,
    module,
    number,
    numbers,
    rust_list,
)
from fluid_range import Range, physical_range

MORE_ALIASES = {
    "water": ["H2O", "steam"],
    "neon": ["Ne"],
    "krypton": ["Kr", "R784"],
    "isobutane": ["i-C4H10"],
    "isopentane": ["i-C5H12"],
    "ethylene": ["C2H4", "ethene"],
    "fluorine": ["F2"],
    "methanol": ["CH3OH"],
    "hydrogen-chloride": ["HCl"],
}
# The sweeps hold the main components of air to a wider range than `physical_range` tries.
RANGES = dict.fromkeys(FLUIDS[:5], Range(6000, 1e10, 7.5))
# Supercooled water is extrapolated to here, K.
LOWEST_TEMPERATURES = {"water": 250.0}
# NIST-JANAF (Chase 1998) and the CRC Handbook, J/mol; the rest come from `chemicals`.
FORMATION_ENTHALPIES = {
    **dict.fromkeys(["nitrogen", "oxygen", "argon", "neon", "helium", "krypton", "xenon", "hydrogen"], 0),
    "carbon-dioxide": -393522,
    "water": -241826,
    "carbon-monoxide": -110527,
    "ammonia": -45898,
    "methane": -74873,
    "ethane": -84000,
    "propane": -103800,
    "n-butane": -125700,
    "isobutane": -134200,
    "n-pentane": -146900,
    "n-hexane": -166900,
    "n-heptane": -187600,
    "n-octane": -208500,
    "n-nonane": -228200,
    "n-decane": -249500,
    "cyclopentane": -76400,
    "cyclohexane": -123400,
}


def columns(block: Json, *keys: str) -> Iterator[tuple[float, ...]]:
    return zip(*(block[key] for key in keys), strict=True)


def whole(value: float) -> int:
    assert value == int(value) and value >= 0, value
    return int(value)


def residual_terms(blocks: list[Json], indent: int) -> str:
    """The fields of `Terms`. A form that aireos lacks is an error."""
    power, bell, non_analytic = [], [], []

    def start(n: float, t: float, d: float) -> str:
        return f"{number(n)}, {number(t)}, {whole(d)}"

    def exponential(n: float, t: float, d: float, g: float, el: float, h: float = 0, m: float = 0) -> None:
        if h != 0 and m != 0:
            bell.append(f"double_exponential({start(n, t, d)}, {number(g)}, {whole(el)}, {numbers([h, m])})")
        elif g == 1 or el == 0:
            assert el != 0 or g in (0, 1)
            power.append(f"term({start(n, t, d)}, {whole(el)})")
        else:
            bell.append(f"exponential({start(n, t, d)}, {number(g)}, {whole(el)})")

    for block in blocks:
        match block["type"].removeprefix("ResidualHelmholtz"):
            case "Power":
                for n, t, d, el in columns(block, "n", "t", "d", "l"):
                    exponential(n, t, d, 1, el)
            case "Exponential":
                for row in columns(block, "n", "t", "d", "g", "l"):
                    exponential(*row)
            case "Lemmon2005":
                for n, t, d, el, m in columns(block, "n", "t", "d", "l", "m"):
                    exponential(n, t, d, 1, el, 1, m)
            case "DoubleExponential":
                for row in columns(block, "n", "t", "d", "gd", "ld", "gt", "lt"):
                    exponential(*row)
            case "Gaussian":
                for n, t, d, *shape in columns(block, "n", "t", "d", "eta", "epsilon", "beta", "gamma"):
                    bell.append(f"gaussian({start(n, t, d)}, [{numbers(shape)}])")
            case "Skewed":
                for n, t, d, eta, epsilon, beta, gamma in columns(
                    block, "n", "t", "d", "eta", "epsilon", "beta", "gamma"
                ):
                    assert epsilon == gamma == 0.5
                    bell.append(f"skewed({start(n, t, d)}, {numbers([eta, beta])})")
            case "GaoB":
                for n, t, d, eta, *shape, b in columns(
                    block, "n", "t", "d", "eta", "epsilon", "beta", "gamma", "b"
                ):
                    bell.append(f"associating({start(n, t, d)}, [{numbers([-eta, *shape])}], {number(b)})")
            case "NonAnalytic":
                for n, *rest in columns(block, "n", "a", "b", "beta", "A", "B", "C", "D"):
                    non_analytic.append(
                        f"non_analytic({number(n)}, [{numbers(rest[:3])}], [{numbers(rest[3:])}])"
                    )
            case other:
                raise ValueError(f"no residual form {other}")
    fields = {"power": power, "bell": bell, "non_analytic": non_analytic}
    return "".join(f"{' ' * indent}{key}: {rust_list(terms, indent)},\n" for key, terms in fields.items())


def heat_capacity(equation: Json) -> str:
    """The fields of `IdealHeatCapacity`, from the ideal part of the Helmholtz energy."""
    reducing = equation["STATES"]["reducing"]["T"]
    powers: dict[float, float] = defaultdict(float, {0.0: 1.0})
    sinh, cosh = [], []
    for block in equation["alpha0"]:
        # CoolProp takes a block's own critical temperature over tau for the temperature.
        stretch = block.get("Tc", block.get("Tcrit", reducing)) / reducing
        match block["type"].removeprefix("IdealGasHelmholtz"):
            case "Lead" | "EnthalpyEntropyOffset":
                pass  # They only set the datum.
            case "LogTau":
                powers[0] += block["a"]
            case "CP0Constant":
                powers[0] += block["cp_over_R"]
            case "Power":
                for n, t in columns(block, "n", "t"):
                    powers[-t] -= n * t * (t - 1) * reducing**t
            case "CP0PolyT":
                for c, t in columns(block, "c", "t"):
                    powers[t] += c * stretch**t
            case "PlanckEinstein":
                sinh += [(n, t * reducing) for n, t in columns(block, "n", "t")]
            case "PlanckEinsteinFunctionT":
                sinh += [(n, theta / stretch) for n, theta in columns(block, "n", "v")]
            case "PlanckEinsteinGeneralized":
                assert set(block["c"]) == {1} and set(block["d"]) == {-1}
                sinh += [(n, -t * reducing) for n, t in columns(block, "n", "t")]
            case "CP0AlyLee":
                constant, n_sinh, theta_sinh, n_cosh, theta_cosh = block["c"]
                powers[0] += constant
                sinh.append((n_sinh, 2 * theta_sinh / stretch))
                cosh.append((n_cosh, 2 * theta_cosh / stretch))
            case other:
                raise ValueError(f"no ideal form {other}")
    fields = {"powers": [(c, t) for t, c in sorted(powers.items())], "sinh": sinh, "cosh": cosh}
    lists = {key: [f"({numbers(term)})" for term in terms if term[0] != 0] for key, terms in fields.items()}
    return "".join(f"        {key}: {rust_list(terms, 8)},\n" for key, terms in lists.items())


def melting_line(name: str) -> tuple[str, Callable[[float], float]]:
    """The Rust closure, and the same in Python."""
    line = fluid(name)["ANCILLARIES"].get("melting_line")
    if line is None:
        return "", lambda _: math.inf
    function = "above_triple_point" if line["type"] == "polynomial_in_Theta" else "simon"
    state = coolprop.AbstractState("HEOS", coolprop_name(name))

    def pressure(t: float, t0: float, p0: float, terms: list[tuple[float, ...]]) -> float:
        return p0 + sum(
            a * ((t / t0) ** c - 1 if function == "simon" else (t / t0 - 1) ** c) for a, c in terms
        )

    branches: list[list[Any]] = []
    for part in (part for part in line["parts"] if part["T_max"] > state.Tmin()):
        t0, p0 = part["T_0"], part["p_0"]
        terms = (
            [(part["a"], part["c"])]
            if line["type"] == "Simon"
            else [(a * p0, t) for a, t in columns(part, "a", "t")]
        )
        branches.append([part["T_max"], t0, p0, terms])
    if name != "heavy-water":
        # A line that starts below the equation's own triple point would leave no liquid there.
        state.update(coolprop.QT_INPUTS, 0, state.Tmin())
        branches[0][2] += max(0.0, state.p() * (1 + 1e-6) - pressure(state.Tmin(), *branches[0][1:]))

    calls = [
        f"{function}(t, {numbers([t0, p0], 12)}, &[{', '.join(f'({numbers(term, 12)})' for term in terms)}])"
        for _, t0, p0, terms in branches
    ]
    arms = [f"_ if t < {number(branch[0])}" for branch in branches[:-1]] + ["_"]
    body = "".join(f"            {arm} => {call},\n" for arm, call in zip(arms, calls, strict=True))
    closure = f"|t| {calls[0]}" if len(calls) == 1 else f"|t| match t {{\n{body}        }}"
    return closure, lambda t: pressure(t, *next((b for b in branches if t < b[0]), branches[-1])[1:])


def melting(name: str, closure: str) -> str:
    if not closure:
        return "None"
    data = fluid(name)
    source = citation(data["ANCILLARIES"]["melting_line"]["BibTeX"])
    if name == "water":
        closure, source = "ice_melting_pressure", "IAPWS R14-08 (2011)"
    # Where no enthalpy of fusion is tabulated, Richards's rule gives an entropy of R.
    enthalpy = phase_change.Hfus(data["INFO"]["CAS"].rstrip("op"))
    entropy = enthalpy / (8.314 * data["EOS"][0]["Ttriple"]) if enthalpy else 1
    return (
        f"Some(Melting {{\n        // {source}.\n        pressure: {closure},\n"
        f"        entropy_of_fusion: {number(entropy, 3)},\n    }})"
    )


def ancillaries(data: Json) -> str:
    """The dew and the bubble line of a pseudo-pure blend."""
    if not data["EOS"][0]["pseudo_pure"]:
        return "None"
    top, calls = data["EOS"][0]["STATES"]["reducing"], ""
    for line in (data["ANCILLARIES"][key] for key in ("pV", "pL")):
        assert line["using_tau_r"]
        terms = rust_list((f"({numbers(term)})" for term in columns(line, "n", "t")), 12)
        calls += f"            wagner(t, {numbers([line['T_r'], line['reducing_value']])}, {terms}),\n"
    point = f"temperature: {number(top['T'])}, pressure: {number(top['p'])}, molar_density: {number(top['rhomolar'])}"
    return f"Some(&Ancillaries {{\n        top: Critical {{ {point} }},\n        pressures: |t| [\n{calls}        ],\n    }})"


def aliases(name: str) -> list[str]:
    info = fluid(name)["INFO"]
    numbered = [info["CAS"]] if re.fullmatch(r"[\d-]+[op]?", info["CAS"]) else []
    spellings = [name, *MORE_ALIASES.get(name, []), info["NAME"], *info["ALIASES"], *numbered]
    # The options compare names as they are spelt, so each spelling stays once.
    first: dict[str, str] = {}
    for spelling in spellings:
        first.setdefault(spelling.lower(), spelling)
    return list(first.values())[1:]


def formation_enthalpy(name: str) -> float:
    cas = fluid(name)["INFO"]["CAS"]
    if not re.fullmatch(r"[\d-]+", cas):
        return 0  # a blend, or a spin isomer of an element
    measured = [method for method in reaction.Hfg_methods(cas) if method not in ("JOBACK", "YAWS")]
    return FORMATION_ENTHALPIES.get(name, reaction.Hfg(cas, method=measured[0]) if measured else 0)


def coolprop_datum(name: str) -> list[float]:
    state = coolprop.AbstractState("HEOS", coolprop_name(name))
    state.specify_phase(coolprop.iphase_gas)
    state.update(coolprop.DmolarT_INPUTS, 101325 / (state.gas_constant() * 298.15), 298.15)
    ratio = fluid(name)["STATES"]["critical"]["rhomolar"] / state.rhomolar_reducing()
    return [
        state.hmolar_idealgas(),
        state.smolar_idealgas(),
        round(state.gas_constant() * math.log(ratio), 10),
    ]


def source_file(name: str) -> str:
    data, state = fluid(name), coolprop.AbstractState("HEOS", coolprop_name(name))
    equation, critical = data["EOS"][0], data["STATES"]["critical"]
    reducing = equation["STATES"]["reducing"]
    closure, melting_pressure = melting_line(name)
    limits = RANGES.get(name) or physical_range(coolprop_name(name), melting_pressure)
    lowest = LOWEST_TEMPERATURES.get(name, state.Tmin())
    return f"""\
//! Written by tools/fluid_data.py, from CoolProp {VERSION}.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {{
    substance: Substance {{
        name: c"{name}",
        aliases: {rust_list((f'"{alias}"' for alias in aliases(name)), 8)},
        molar_mass: {number(equation["molar_mass"])}, acentric_factor: {number(equation["acentric"], 10)}, \
formation_enthalpy: {number(formation_enthalpy(name), 6)},
        critical_temperature: {number(critical["T"], 10)}, critical_pressure: {number(critical["p"], 10)}, \
critical_density: {number(reducing["rhomolar"])},
    }},
    citation: "{"IAPWS-95: " * (name == "water")}{citation(equation["BibTeX_EOS"])}",
    gas_constant: {number(equation["gas_constant"])}, reducing_temperature: {number(reducing["T"])}, \
reducing_density: {number(reducing["rhomolar"])},
    min_temperature: {number(state.Tmin())}, max_temperature: {number(state.Tmax())}, \
max_pressure: {number(state.pmax())},
    lowest_temperature: {number(lowest)}, highest_temperature: {number(limits.highest_temperature)}, \
highest_pressure: {number(limits.highest_pressure)}, max_delta: {number(limits.max_delta)},
    melting: {melting(name, closure)},
    ancillaries: {ancillaries(data)},
    coolprop_datum: [{numbers(coolprop_datum(name))}],
    ideal: IdealHeatCapacity {{
{heat_capacity(equation)}    }},
    residual: Terms {{
{residual_terms(equation["alphar"], 8)}    }},
}};
"""


def index_file() -> str:
    modules = "".join(f"pub mod {name};\n" for name in sorted(map(module, FLUIDS)))
    entries = rust_list((f"&{module(name)}::EQUATION" for name in FLUIDS), 0)[1:]
    return f"""\
//! The reference equations, one fluid a file. Written by tools/fluid_data.py.
//!
//! The numbers are as CoolProp {VERSION} carries them (Bell, Wronski, Quoilin and Lemort 2014; MIT licence).
//! Enthalpies of formation and of fusion are from the tables in `chemicals`.

#![allow(clippy::approx_constant, reason = "published coefficients")]

{modules}
#[rustfmt::skip]
pub static EQUATIONS: [&super::reference::Equation; {len(FLUIDS)}] = {entries};
"""


def main() -> None:
    owners: dict[str, str] = {}
    for name in FLUIDS:
        for spelling in [name, *aliases(name)]:
            assert owners.setdefault(letters(spelling), name) == name, f"{spelling} names two fluids"
    files = {f"{module(name)}.rs": source_file(name) for name in FLUIDS} | {"mod.rs": index_file()}
    (DATA / "fluids").mkdir(exist_ok=True)
    for file, text in files.items():
        (DATA / "fluids" / file).write_text(text)


if __name__ == "__main__":
    main()
