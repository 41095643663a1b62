"""Arithmetic on symbols, which turns a transport correlation into the `Formula` of src/data/reference."""

import math
from dataclasses import dataclass
from typing import Any

from coolprop_data import number, numbers, rust_list

DIGITS = 13


@dataclass(frozen=True)
class Formula:
    """A variant of the Rust enum. `Terms` holds ((t, d), n), and `Polynomial` a formula and coefficients."""

    kind: str
    parts: tuple[Any, ...] = ()

    def __add__(self, other: "Formula | float") -> "Formula":
        sums: list[Formula] = []
        for part in self.flat("Sum") + lift(other).flat("Sum"):
            like = next(
                (k for k, known in enumerate(sums) if known.family() == part.family() is not None), None
            )
            if like is None:
                sums.append(part)
            elif part.kind == "Terms":
                sums[like] = terms([*sums[like].parts, *part.parts])
            else:
                first, second = sums[like].parts[1], part.parts[1]
                length = max(len(first), len(second))
                added = tuple(sum(first[k : k + 1] + second[k : k + 1]) for k in range(length))
                sums[like] = Formula("Polynomial", (part.parts[0], added))
        sums = [part for part in sums if part != ZERO] or [ZERO]
        if len(sums) == 2 and sorted(part.kind for part in sums) == ["Polynomial", "Terms"]:
            series, rest = sorted(sums, key=lambda part: part.kind)
            if (constant := rest.constant()) is not None:
                return Formula(
                    "Polynomial", (series.parts[0], (series.parts[1][0] + constant, *series.parts[1][1:]))
                )
        return sums[0] if len(sums) == 1 else Formula("Sum", tuple(sums))

    def __mul__(self, other: "Formula | float") -> "Formula":
        scale, rest = lift(1), []
        for part in self.flat("Product") + lift(other).flat("Product"):
            if part.kind != "Terms":
                rest.append(part)
                continue
            scale = terms([((t + u, d + e), n * m) for (t, d), n in scale.parts for (u, e), m in part.parts])
        constant = scale.constant()
        if not rest or constant == 0:
            return scale
        if len(rest) == 1 and rest[0].kind == "Polynomial" and constant is not None:
            return Formula("Polynomial", (rest[0].parts[0], tuple(constant * c for c in rest[0].parts[1])))
        if len(rest) == 1 and rest[0].kind == "Ratio":
            return Formula("Ratio", (scale * rest[0].parts[0], rest[0].parts[1]))
        factors = rest if constant == 1 else [scale, *rest]
        return factors[0] if len(factors) == 1 else Formula("Product", tuple(factors))

    def __truediv__(self, other: "Formula | float") -> "Formula":
        other = lift(other)
        if other.is_monomial():
            return self * other**-1
        return ZERO if self == ZERO else Formula("Ratio", (self, other))

    def __pow__(self, exponent: float) -> "Formula":
        if self.is_monomial():
            ((t, d), n) = self.parts[0]
            return terms([((t * exponent, d * exponent), n**exponent)])
        if exponent != int(exponent) or exponent < 0:
            return Formula("Power", (self, exponent))
        if self.kind == "Terms" or exponent == 0:
            return math.prod([self] * int(exponent), start=lift(1))
        return Formula("Polynomial", (self, (0.0,) * int(exponent) + (1.0,)))

    def __neg__(self) -> "Formula":
        return self * -1

    def __sub__(self, other: "Formula | float") -> "Formula":
        return self + -other

    def __rsub__(self, other: float) -> "Formula":
        return -self + other

    def __rtruediv__(self, other: float) -> "Formula":
        return lift(other) / self

    __radd__ = __add__
    __rmul__ = __mul__

    def flat(self, kind: str) -> list["Formula"]:
        return list(self.parts) if self.kind == kind else [self]

    def family(self) -> object:
        """Equal for two formulas whose sum is of the same variant."""
        return {"Terms": "Terms", "Polynomial": self.parts[:1]}.get(self.kind)

    def is_monomial(self) -> bool:
        return self.kind == "Terms" and len(self.parts) == 1

    def constant(self) -> float | None:
        is_constant = self.kind == "Terms" and all(powers == (0, 0) for powers, _ in self.parts)
        return sum(n for _, n in self.parts) if is_constant else None

    def depth(self) -> int:
        return 1 + max((part.depth() for part in self.parts if isinstance(part, Formula)), default=0)

    def rust(self, indent: int) -> str:
        """On one line where that is short, else with each part on its own."""
        if self.kind == "Terms":
            rows = sorted(self.parts, key=lambda term: term[0][::-1])
            return f"Terms({rust_list((f'({numbers([n, t, d], DIGITS)})' for (t, d), n in rows), indent)})"
        is_list = self.kind in ("Sum", "Product")

        def text(part: Formula | tuple[float, ...] | float) -> str:
            if isinstance(part, Formula):
                return "&" * (not is_list) + part.rust(indent + 4)
            return (
                rust_list((number(c, DIGITS) for c in part), indent + 4)
                if isinstance(part, tuple)
                else number(part, DIGITS)
            )

        # With the deepest part first, the fewest values wait on the stack.
        texts = [
            text(part)
            for part in (sorted(self.parts, key=Formula.depth, reverse=True) if is_list else self.parts)
        ]
        inner = ", ".join(texts)
        if "\n" in inner or len(inner) > 84 - indent:
            inner = "\n" + "".join(f"{' ' * (indent + 4)}{part},\n" for part in texts) + " " * indent
        return self.kind if not texts else f"{self.kind}(&[{inner}])" if is_list else f"{self.kind}({inner})"


def terms(rows: list[tuple[tuple[float, float], float]]) -> Formula:
    merged: dict[tuple[float, float], float] = {}
    for (t, d), n in rows:
        powers = (round(t, 12), round(d, 12))
        merged[powers] = merged.get(powers, 0) + n
    return Formula("Terms", tuple(row for row in merged.items() if row[1] != 0))


def lift(value: Formula | float) -> Formula:
    return value if isinstance(value, Formula) else terms([((0, 0), value)])


def function(kind: str, argument: Formula | float, of_number: Any) -> Formula:  # noqa: ANN401
    constant = lift(argument).constant()
    return Formula(kind, (argument,)) if constant is None else lift(of_number(constant))


def exp(argument: Formula | float) -> Formula:
    return function("Exp", argument, math.exp)


def ln(argument: Formula | float) -> Formula:
    return function("Ln", argument, math.log)


def sin(argument: Formula | float) -> Formula:
    return function("Sin", argument, math.sin)


def larger(first: Formula | float, second: Formula | float) -> Formula:
    return Formula("Larger", (lift(first), lift(second)))


def switch(temperature: float, up_to: Formula | float, above: Formula | float) -> Formula:
    """The temperature is in K."""
    return Formula("Switch", (temperature, lift(up_to), lift(above)))


ZERO = lift(0)
DILUTE_VISCOSITY = Formula("DiluteViscosity")
IDEAL_CP = Formula("IdealCp")
COMPRESSIBILITY = Formula("Compressibility")
THERMAL_PRESSURE = Formula("ThermalPressure")
RESIDUAL_ENTROPY = Formula("ResidualEntropy")
