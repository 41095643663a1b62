"""The forms of the viscosity and conductivity correlations, written on the symbols of formula.py. SI units."""

import itertools
import re
from collections.abc import Callable, Iterable
from typing import Any

from coolprop_data import Json
from formula import (
    COMPRESSIBILITY,
    DILUTE_VISCOSITY,
    RESIDUAL_ENTROPY,
    THERMAL_PRESSURE,
    ZERO,
    Formula,
    exp,
    ln,
    sin,
    terms,
)

AVOGADRO = 6.02214129e23


class Symbols:
    """The temperature and the densities of one fluid."""

    def __init__(self, data: Json) -> None:
        equation = data["EOS"][0]
        reducing = equation["STATES"]["reducing"]
        self.data, self.molar_mass, self.gas_constant = data, equation["molar_mass"], equation["gas_constant"]
        self.T = terms([((1, 0), reducing["T"])])
        self.molar = terms([((0, 1), reducing["rhomolar"])])
        self.mass = self.molar * self.molar_mass
        self.tau, self.delta = reducing["T"] / self.T, self.molar / reducing["rhomolar"]


def total(parts: Iterable[Formula]) -> Formula:
    return sum(parts, ZERO)


def series(coefficients: Iterable[float], *powers: tuple[Formula, Iterable[float]]) -> Formula:
    """The sum of c x^a y^b..., from pairs of a variable and its exponents."""
    parts = [ZERO + c for c in coefficients]
    for variable, exponents in powers:
        parts = [part * variable**k for part, k in zip(parts, exponents, strict=False)]
    return total(parts)


def polynomial(coefficients: Iterable[float], x: Formula) -> Formula:
    return series(coefficients, (x, itertools.count()))


def expression(of: Symbols, block: Json) -> Formula:
    """CoolProp gives the newer correlations as lines of arithmetic."""

    def over_arrays(term: Callable[[int], Formula]) -> Formula:
        result = ZERO
        for i in itertools.count():
            try:
                result += term(i)
            except IndexError:
                break
        return result

    names: dict[str, Any] = {"__builtins__": {}, "sum": over_arrays, "exp": exp, "ln": ln, "sin": sin}
    names |= {"sqrt": lambda x: x**0.5, "T": of.T, "Dmolar": of.molar, "Dmass": of.mass}
    names |= block.get("constants", {}) | block.get("arrays", {})
    *definitions, result = re.sub(
        r"sum\((\w):", r"sum(lambda \1:", block["formula"].replace("^", "**")
    ).split("\n")
    for name, text in (line.removeprefix("let ").split(" = ") for line in definitions):
        # The term of first order in density repeats the dilute gas, in Pa s or in uPa s.
        is_repeated = name == "eta0" and block["state_variables"] != ["T"]
        names[name] = DILUTE_VISCOSITY * (1 if "1e-6" in text else 1e6) if is_repeated else eval(text, names)
    return eval(result, names)


def collision_integral(reduced: Formula) -> Formula:
    """Neufeld, Janzen and Aziz (1972), without the sine."""
    return 1.16145 * reduced**-0.14874 + 0.52487 * exp(-0.7732 * reduced) + 2.16178 * exp(-2.43787 * reduced)


def kinetic_theory(of: Symbols, model: Json) -> Formula:
    """Without Lennard-Jones parameters, those of Chung et al. (1988)."""
    critical = of.data["EOS"][0]["STATES"]["reducing"]
    sigma = model.get("sigma_eta", 0.809e-10 * (1e6 / critical["rhomolar"]) ** (1 / 3))
    omega = collision_integral(of.T / model.get("epsilon_over_k", critical["T"] / 1.2593))
    return 26.692e-9 * (1e3 * of.molar_mass * of.T) ** 0.5 / (1e9 * sigma) ** 2 / omega


def dilute_viscosity(of: Symbols, model: Json) -> Formula:
    block = model["dilute"]
    match block["type"]:
        case "expression":
            return expression(of, block)
        case "kinetic_theory":
            return kinetic_theory(of, model)
        case "collision_integral":
            ln_omega = series(block["a"], (ln(of.T / model["epsilon_over_k"]), block["t"]))
            scale = block["C"] / (1e9 * model["sigma_eta"]) ** 2
            return scale * (1e3 * block["molar_mass"] * of.T) ** 0.5 * exp(-ln_omega)
        case "powers_of_T" | "powers_of_Tr":
            return series(block["a"], (of.T / block.get("T_reducing", 1), block["t"]))
        case "collision_integral_powers_of_Tstar":
            return block["C"] * of.T**0.5 / series(block["a"], (of.T / block["T_reducing"], block["t"]))
    raise ValueError(block["type"])


def initial_density(of: Symbols, model: Json) -> Formula:
    block = model.get("initial_density", {"type": None})
    match block["type"]:
        case None:
            return ZERO
        case "expression":
            return expression(of, block)
        case "Rainwater-Friend":
            virial = series(block["b"], (of.T / model["epsilon_over_k"], block["t"]))
            return DILUTE_VISCOSITY * virial * AVOGADRO * model["sigma_eta"] ** 3 * of.molar
        case "empirical":
            delta = of.molar / block["rhomolar_reducing"]
            return series(block["n"], (block["T_reducing"] / of.T, block["t"]), (delta, block["d"]))
    raise ValueError(block["type"])


def friction_theory(of: Symbols, block: Json) -> Formula:
    """Quinones-Cisneros and Deiters (2006): a polynomial in the parts of the pressure, in bar."""
    tau = block["T_reduce"] / of.T
    first, second = exp(tau) - block["c1"], exp(tau**2) - block["c2"]
    ideal = of.molar * of.gas_constant * of.T / 1e5
    repulsive = ideal * THERMAL_PRESSURE
    attractive, excess = ideal * (COMPRESSIBILITY - THERMAL_PRESSURE), ideal * (THERMAL_PRESSURE - 1)
    pressures = {"i": ideal, "a": attractive, "r": excess, "aa": attractive**2, "drdr": excess**2}
    pressures |= {"rr": repulsive**2, "ii": ideal**2, "rrr": repulsive**3, "aaa": attractive**3}
    parts = []
    for key, pressure in pressures.items():
        a, b, c = block.get(f"A{key}", [0, 0, 0])
        parts.append(
            (a + b * first + c * second) * tau ** block.get(f"N{key.replace('d', '')}", 1) * pressure
        )
    return total(parts)


def dense_viscosity(of: Symbols, model: Json) -> Formula:
    block = model["higher_order"]
    if block["type"] == "expression":
        return expression(of, block)
    if block["type"] == "friction_theory":
        return friction_theory(of, block)
    assert block["type"] == "modified_Batschinski_Hildebrand"
    tau, delta = block["T_reduce"] / of.T, of.molar / block["rhomolar_reduce"]
    close_packed = series(block["g"], (tau, block["h"])) / series(block["p"], (tau, block["q"]))
    free_volume = series(block["f"], (tau, block["t2"]), (delta, block["d2"])) * delta
    free_volume /= (close_packed - delta) * close_packed
    rows = zip(*(block[key] for key in ("a", "t1", "d1", "gamma", "l")), strict=True)
    return total(a * tau**t * delta**d * exp(gamma * delta**k) for a, t, d, gamma, k in rows) + free_volume


def entropy_scaling(of: Symbols, model: Json) -> Formula:
    """The excess viscosity of Bell and Laesecke (2016)."""
    x = of.molar * RESIDUAL_ENTROPY * (of.gas_constant / model["rhosr_critical"])
    vapour, liquid = polynomial(model["c_vap"], x), polynomial(model["c_liq"], x)
    return DILUTE_VISCOSITY * model["C"] * (exp(vapour + (liquid - vapour) / (1 + exp(200 - 100 * x))) - 1)


def dilute_conductivity(of: Symbols, model: Json) -> Formula:
    block = model["dilute"]
    if block["type"] == "expression":
        return expression(of, block)
    assert block["type"] == "ratio_of_polynomials"
    reduced = of.T / block["T_reducing"]
    return series(block["A"], (reduced, block["n"])) / series(block["B"], (reduced, block["m"]))


def excess_conductivity(of: Symbols, model: Json) -> Formula:
    block = model["residual"]
    if block["type"] == "expression":
        return expression(of, block)
    assert block["type"] == "polynomial"
    delta = of.mass / block["rhomass_reducing"]
    return series(block["B"], (block["T_reducing"] / of.T, block["t"]), (delta, block["d"]))
