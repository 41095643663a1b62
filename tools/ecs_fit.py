"""Fits the `ecs` model and writes src/data/reference/ecs.rs: the shape factors to the reference
equations of oxygen and argon, then the pairs to Lemmon's mixture model. Takes about a minute."""

from collections.abc import Callable
from pathlib import Path

import CoolProp.CoolProp as coolprop
import ecs_model as ecs
import numpy as np
from ecs_model import Array, Jet
from lemmon_mixture import AIR, FLUIDS, lemmon_mixture
from numpy.polynomial.chebyshev import cheb2poly
from scipy.optimize import least_squares

TARGET = Path(__file__).resolve().parent.parent / "src" / "data" / "reference" / "ecs.rs"
# Terms of each shape factor in density and in temperature.
ORDERS = (8, 10)
STEPS = 120
Function = Callable[[Array], Array]
RANDOM = np.random.default_rng(2010)


class Points:
    """States with a weight each, and what the equation that is to be matched gives there."""

    def __init__(self, state: coolprop.AbstractState, rows: list[list[float]]) -> None:
        self.t, self.density, self.weight = np.array(rows).T[:3]
        self.x = np.array(rows)[:, 3:]
        values = []
        state.specify_phase(coolprop.iphase_gas)
        for t, density, _, *x in rows:
            if len(state.fluid_names()) > 1:
                state.set_mole_fractions(x)
            state.update(coolprop.DmolarT_INPUTS, density, t)
            d, tau = state.delta(), state.tau()
            by_density = [state.alphar(), d * state.dalphar_dDelta(), d * d * state.d2alphar_dDelta2()]
            by_temperature = [tau * state.dalphar_dTau(), tau * tau * state.d2alphar_dTau2()]
            ideal_cv = state.cp0molar() / state.gas_constant() - 1
            values.append([*by_density, *by_temperature, d * tau * state.d2alphar_dDelta_dTau(), ideal_cv])
        state.unspecify_phase()
        *parts, self.ideal_cv = np.array(values).T
        self.exact = Jet(*parts)

    def sound(self, a: Jet) -> Array:
        return 1 + 2 * a.d + a.dd + (1 + a.d - a.dt) ** 2 / (self.ideal_cv - a.tt)

    def misses(self, a: Jet, helmholtz: float = 1e-3) -> Array:
        """In density, sound speed, Helmholtz energy, energy and cv, each by what it may miss."""
        exact = self.exact
        density = (a.d - exact.d) / np.maximum(1 + 2 * exact.d + exact.dd, 0.1)
        sound = (self.sound(a) / self.sound(exact) - 1) / 2
        cv = (a.tt - exact.tt) / (self.ideal_cv - exact.tt)
        misses = [
            density / 2e-4,
            sound / 1e-4,
            (a.a - exact.a) / helmholtz,
            (a.t - exact.t) / 1e-2,
            cv / 1e-2,
        ]
        return (np.array(misses) * self.weight).ravel()


def spread(low: float, high: float) -> float:
    return float(np.exp(RANDOM.uniform(np.log(low), np.log(high))))


def near_saturation(reduced: float) -> list[float]:
    """The reduced densities of a liquid and a gas, from oxygen's at the same reduced temperature."""
    t = reduced * ecs.TEMPERATURES[1]
    ends = [coolprop.PropsSI("Dmolar", "T", t, "Q", vapour, "Oxygen") * ecs.VOLUMES[1] for vapour in (0, 1)]
    return [ends[0] * RANDOM.uniform(0.99, 1.08), ends[1] * RANDOM.uniform(0.4, 0.8)]


def pure_points(fluid: int) -> Points:
    """The stated range, saturation and, with little weight, all that the model is extrapolated to."""
    state, rows = coolprop.AbstractState("HEOS", FLUIDS[fluid]), []
    critical, coldest = state.T_critical(), max(state.Ttriple(), 58.0)
    coolprop.set_config_bool(coolprop.DONT_CHECK_PROPERTY_LIMITS, True)
    for count, weight, temperatures, pressures in [
        (1500, 1.0, (coldest, 1500.0), (1e5, 2.3e8)),
        (700, 0.7, (coldest, 2 * critical), (2e6, 1e8)),
        (500, 0.05, (coldest, 6000.0), (1e7, 6e8)),
    ]:
        for t, p in ((spread(*temperatures), spread(*pressures)) for _ in range(count)):
            if p < 7e6 * (t - state.Ttriple()) + 3e7:
                state.update(coolprop.PT_INPUTS, p, t)
                rows.append([t, state.rhomolar(), weight])
    for t in np.linspace(coldest, 0.995 * critical, 80):
        ends = []
        for vapour in (0, 1):
            state.update(coolprop.QT_INPUTS, vapour, t)
            ends.append([t, state.rhomolar(), 0.7])
        rows += ends
    # Mixtures take each equation below its triple point too.
    for reduced in RANDOM.uniform(0.4, 0.6, 150):
        rows += [[reduced * critical, delta / ecs.VOLUMES[fluid], 0.3] for delta in near_saturation(reduced)]
    return Points(state, [[*row, *np.eye(3)[fluid]] for row in rows])


def basis(points: Points) -> Array:
    """Products of Chebyshev polynomials, by part of the jet, point and term."""

    def chebyshev(x: Jet, count: int) -> list[Jet]:
        series = [Jet(np.ones_like(x.a)), x]
        while len(series) < count:
            series.append((x * series[-1]).scaled(2) + series[-2].scaled(-1))
        return series

    u, z = ecs.variables(*ecs.reduced(points.t, points.density, points.x))
    terms = [(dense * warm).parts() for dense in chebyshev(z, ORDERS[0]) for warm in chebyshev(u, ORDERS[1])]
    return np.array(terms).transpose(1, 2, 0)


def minimise(residuals: Function, jacobian: Function, c: Array, penalties: int) -> Array:
    """Levenberg and Marquardt's method. Large misses count by their size, not by its square."""

    def cost(r: Array) -> float:
        return float(2 * np.hypot(1, r[:-penalties]).sum() + (r[-penalties:] ** 2).sum())

    damping, r = 1e7, residuals(c)
    for _ in range(STEPS):
        weights = np.concatenate([1 / np.hypot(1, r[:-penalties]), np.ones(penalties)])
        j = jacobian(c)
        normal, gradient = j.T @ (j * weights[:, None]), j.T @ (r * weights)
        while damping < 1e14:
            trial = c - np.linalg.solve(normal + damping * np.eye(len(c)), gradient)
            if cost(misses := residuals(trial)) < cost(r):
                c, r, damping = trial, misses, damping / 5
                break
            damping *= 4
    return c


def fit_shapes(fluid: int) -> Array:
    """Two shape factors are more than one function needs, so a penalty keeps them smooth."""
    points = pure_points(fluid)
    terms = basis(points)
    order = np.add.outer(*(np.arange(count) for count in ORDERS)).ravel()
    penalty = np.tile(3.0 * 1.5**order, 2)

    def misses(parts: Array) -> Array:
        return points.misses(ecs.pure(fluid, points.t, points.density, Jet(*parts[0]), Jet(*parts[1])))

    def residuals(c: Array) -> Array:
        return np.concatenate([misses([terms @ half for half in np.split(c, 2)]), penalty * c])

    def jacobian(c: Array) -> Array:
        # The misses depend on the coefficients only through twelve numbers at each point.
        parts = np.array([terms @ half for half in np.split(c, 2)])
        here, steps = misses(parts), 1e-7 * np.eye(12).reshape(12, 2, 6, 1)
        slopes = np.array([(misses(parts + step) - here) / 1e-7 for step in steps]).reshape(2, 6, 5, -1)
        halves = [np.einsum("kmp,kpc->mpc", half, terms).reshape(len(here), -1) for half in slopes]
        return np.vstack([np.hstack(halves), np.diag(penalty)])

    c = minimise(residuals, jacobian, 0 * penalty, len(penalty))
    print(FLUIDS[fluid], "mean misses:", abs(residuals(c)[: -len(c)]).reshape(5, -1).mean(axis=1))
    return c


def mixture_points() -> Points:
    """Binaries, air and other ternaries: gas, liquid, and both phases at the bubble point."""
    state, rows = lemmon_mixture(), []
    for k in range(1500):
        x = RANDOM.dirichlet(np.ones(3)) * (np.arange(3) != k % 5)
        x = np.array(AIR) if k % 5 == 4 else x / x.sum()
        critical, volume = x @ ecs.TEMPERATURES, x @ ecs.VOLUMES
        if k % 2:
            t = critical * spread(1.05, 10)
            rows.append([t, RANDOM.uniform(0.01, 3.2 - 0.16 * t / critical) / volume, 1.0, *x])
            continue
        reduced = RANDOM.uniform(59.0 / critical, 0.95)
        rows += [[reduced * critical, delta / volume, 1.0, *x] for delta in near_saturation(reduced)]
    return Points(state, rows)


def fit_pairs(shapes: list[Array]) -> Array:
    points = mixture_points()
    terms = basis(points)
    factors = [(Jet(0.0), Jet(0.0))]
    factors += [(Jet(*(terms @ np.split(c, 2)[0])), Jet(*(terms @ np.split(c, 2)[1]))) for c in shapes]

    def residuals(c: Array) -> Array:
        # The Helmholtz energy sets the bubble and dew pressures.
        return points.misses(ecs.mixture(points.t, points.density, points.x, factors, c.reshape(3, -1)), 3e-4)

    fit = least_squares(residuals, np.tile([1.0, 1.0, 0, 0, 0], 3), x_scale="jac", loss="soft_l1")
    if not fit.success:
        raise RuntimeError(f"the fit of the pairs did not converge: {fit.message}")
    print("Pairs mean misses:", abs(fit.fun).reshape(5, -1).mean(axis=1))
    return fit.x.reshape(3, -1)


def rust(values: Array, depth: int = 0) -> str:
    if values.ndim == 1:
        return "[" + ", ".join(f"{value:.10e}" for value in values) + "]"
    indent = "    " * depth
    return "[\n" + "".join(f"{indent}    {rust(row, depth + 1)},\n" for row in values) + f"{indent}]"


def main() -> None:
    shapes = [fit_shapes(1), fit_shapes(2)]
    pairs = fit_pairs(shapes)
    dense, warm = ([np.pad(cheb2poly(np.eye(n)[k]), (0, n - k - 1)) for k in range(n)] for n in ORDERS)
    powers = np.einsum("fsij,ik,jl->fskl", np.reshape(shapes, (2, 2, *ORDERS)), dense, warm)
    TARGET.write_text(f"""\
//! The structure of Estela-Uribe (2010), Fluid Phase Equilibria, with coefficients that
//! tools/ecs_fit.py fits and writes. They are not the paper's.

/// The factor of zᵏuˡ is at row k and column l.
pub type Polynomial = [[f64; {ORDERS[1]}]; {ORDERS[0]}];

/// ln θ and ln φ of oxygen, then of argon.
#[rustfmt::skip]
pub const SHAPES: [[Polynomial; 2]; 2] = {rust(powers)};

/// ξ, η and the correction's factors of 1, τ and τ², for N₂-O₂, N₂-Ar and O₂-Ar.
#[rustfmt::skip]
pub const PAIRS: [[f64; 5]; 3] = {rust(pairs)};
""")


if __name__ == "__main__":
    main()
