"""The `ecs` model on arrays, as src/models/reference/ecs.rs has it, for tools/ecs_fit.py."""

import json
from dataclasses import dataclass
from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np

Array = Any
# The reducing temperatures, K, and molar volumes, m3/mol, of N2, O2 and Ar.
TEMPERATURES = np.array([126.192, 154.581, 150.687])
VOLUMES = 1 / np.array([11183.9, 13630.0, 13407.42965855612])
PAIRS = [(0, 1), (0, 2), (1, 2)]
# The square-well fluid's kTc/epsilon, and its critical density over that of close packing.
WELL_TEMPERATURE = 1.22
WELL_PACKING = 0.22
NITROGEN = json.loads(coolprop.get_fluid_param_string("Nitrogen", "JSON"))[0]["EOS"][0]["alphar"]


@dataclass
class Jet:
    """A value and its derivatives by delta and tau, each multiplied by its variables."""

    a: Array
    d: Array = 0.0
    dd: Array = 0.0
    t: Array = 0.0
    tt: Array = 0.0
    dt: Array = 0.0

    def parts(self) -> list[Array]:
        return [self.a, self.d, self.dd, self.t, self.tt, self.dt]

    def __add__(self, other: "Jet") -> "Jet":
        return Jet(*(x + y for x, y in zip(self.parts(), other.parts(), strict=True)))

    def scaled(self, factor: Array) -> "Jet":
        return Jet(*(x * factor for x in self.parts()))

    def __mul__(self, other: "Jet") -> "Jet":
        product = self.scaled(other.a) + other.scaled(self.a)
        cross = [2 * self.d * other.d, 2 * self.t * other.t, self.d * other.t + self.t * other.d]
        return product + Jet(-self.a * other.a, 0, cross[0], 0, cross[1], cross[2])

    def chain(self, value: Array, first: Array, second: Array) -> "Jet":
        bend = Jet(0, 0, self.d**2, 0, self.t**2, self.d * self.t).scaled(second)
        return Jet(value, *self.scaled(first).parts()[1:]) + bend

    def exp(self) -> "Jet":
        value = np.exp(self.a)
        return self.chain(value, value, value)

    def inverse(self) -> "Jet":
        return self.chain(1 / self.a, -1 / self.a**2, 2 / self.a**3)


def nitrogen(tau: Jet, delta: Jet) -> Jet:
    """The residual Helmholtz energy of Span et al. (2000)."""
    x, y, total = tau.a[:, None], delta.a[:, None], Jet(0.0)
    for terms in NITROGEN:
        n, t, d, ell, eta, beta, gamma = (
            np.array(terms.get(key, 0.0)) for key in ["n", "t", "d", "l", "eta", "beta", "gamma"]
        )
        power = (ell > 0) * y**ell
        value = n * np.exp(
            t * np.log(x) + d * np.log(y) - power - eta * (y - 1) ** 2 - beta * (x - gamma) ** 2
        )
        by_d, by_t = d - ell * power - 2 * eta * y * (y - 1), t - 2 * beta * x * (x - gamma)
        by_dd = by_d**2 - d - ell * (ell - 1) * power - 2 * eta * y**2
        by_tt = by_t**2 - t - 2 * beta * x**2
        total += Jet(*((value * f).sum(axis=1) for f in [1, by_d, by_dd, by_t, by_tt, by_d * by_t]))
    u, v = tau.scaled(1 / tau.a), delta.scaled(1 / delta.a)
    cross = Jet(0, 0, 2 * u.d * v.d, 0, 2 * u.t * v.t, u.d * v.t + u.t * v.d)
    return u.chain(total.a, total.t, total.tt) + v.chain(0, total.d, total.dd) + cross.scaled(total.dt)


def reduced(t: Array, density: Array, x: Array) -> tuple[Jet, Jet]:
    """tau and delta, by the mean critical temperature and volume."""
    tau, delta = x @ TEMPERATURES / t, x @ VOLUMES * density
    return Jet(tau, t=tau), Jet(delta, d=delta)


def variables(tau: Jet, delta: Jet) -> tuple[Jet, Jet]:
    """Those of the shape factors' polynomials: from -1 to about 1 over the whole range."""
    u = Jet(1.75) + (tau + Jet(1.0)).inverse().scaled(-2.75)
    return u, Jet(2.5) + (delta + Jet(3.0)).inverse().scaled(-10.5)


def pure(fluid: int, t: Array, density: Array, ln_theta: Jet, ln_phi: Jet) -> Jet:
    tau, delta = reduced(t, density, np.eye(3)[fluid])
    return nitrogen(tau * ln_theta.exp(), delta * ln_phi.exp())


def mixture(t: Array, density: Array, x: Array, shapes: list[tuple[Jet, Jet]], pairs: Array) -> Jet:
    """`shapes` has each component's ln theta and ln phi; `pairs` has xi, eta and the correction's factors."""
    energies = [(Jet(np.log(TEMPERATURES[i])) + shapes[i][0]).scaled(1 / 2).exp() for i in range(3)]
    sizes = [(Jet(np.log(VOLUMES[i])) + shapes[i][1]).scaled(1 / 3).exp() for i in range(3)]
    h, fh = Jet(0.0), Jet(0.0)
    for (i, j), (xi, eta, *_) in [*zip(PAIRS, pairs, strict=True), *(((i, i), (1, 1)) for i in range(3))]:
        size = (sizes[i] + sizes[j]).scaled(0.5)
        volume = (size * size * size).scaled(x[:, i] * x[:, j] * eta * (1 if i == j else 2))
        h, fh = h + volume, fh + (volume * energies[i] * energies[j]).scaled(xi)
    corresponding = nitrogen(fh * h.inverse() * Jet(1 / t, t=1 / t), h * Jet(density, d=density))
    return corresponding + correction(t, density, x, pairs)


def correction(t: Array, density: Array, x: Array, pairs: Array) -> Jet:
    def neighbours(i: int, j: int) -> Jet:
        packing = WELL_PACKING * ((VOLUMES[i] ** (1 / 3) + VOLUMES[j] ** (1 / 3)) / 2) ** 3 * density
        depth = (TEMPERATURES[i] * TEMPERATURES[j]) ** 0.5 / WELL_TEMPERATURE / t
        filled, boltzmann = Jet(packing, d=packing), Jet(depth, t=depth).exp()
        return (filled * boltzmann * (Jet(1.0) + filled * (boltzmann + Jet(-1.0))).inverse()).scaled(x[:, j])

    shells = [(neighbours(i, 0) + neighbours(i, 1) + neighbours(i, 2)).inverse() for i in range(3)]
    (tau, delta), total = reduced(t, density, x), Jet(0.0)
    for (i, j), (_, _, a, b, c) in zip(PAIRS, pairs, strict=True):
        contacts = (neighbours(i, j) * shells[i]).scaled(x[:, i]) + (neighbours(j, i) * shells[j]).scaled(
            x[:, j]
        )
        total += contacts * (Jet(a) + tau * (Jet(b) + tau.scaled(c)))
    return total * delta * delta
