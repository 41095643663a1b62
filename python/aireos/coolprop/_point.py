"""One solved state, and every output that CoolProp reads from it."""

from .._names import FIELDS, FIELDS_WITHOUT_TRANSPORT, PROPERTIES
from .._state import Phase
from .._status import Error, Status, warn
from . import constants as c
from ._fluids import T_RHO, Medium
from ._parameters import NAMES, PROPERTY_OF, STATE_VARIABLES, Inputs, lacks
from ._roots import find_root

T, P, RHO, H, S, Q = (
    PROPERTIES[name]
    for name in ("temperature", "pressure", "density", "enthalpy", "entropy", "vapour_fraction")
)
_IN_ROW = len(FIELDS_WITHOUT_TRANSPORT)
_STATE_WIDTH = len(FIELDS) + 1
# Where the row of an equilibrium has the vapour's share of the moles.
_VAPOUR_MOLE_FRACTION = 2 * _STATE_WIDTH + 1


class Point:
    """`row` has the fields of the C struct by number, and then the phase."""

    __slots__ = ("has_quality", "medium", "pair", "row", "x", "y")

    def __init__(self, medium: Medium, inputs: Inputs, first: float, second: float) -> None:
        if inputs.powers != (0, 0):
            first /= medium.molar_mass ** inputs.powers[0]
            second /= medium.molar_mass ** inputs.powers[1]
        self.medium, self.pair, self.has_quality = medium, inputs.pair, inputs.has_quality
        self.x, self.y = (second, first) if inputs.is_swapped else (first, second)
        if inputs.has_molar_quality and medium.is_mixture and 0 < self.y < 1:
            self.y = self._quality_by_mass(self.y)
        status, self.row = medium.native.state(self.pair, self.x, self.y)
        if status:
            warn(status)

    def _quality_by_mass(self, by_mole: float) -> float:
        def excess(by_mass: float) -> float:
            _, self.row = self.medium.native.state(self.pair, self.x, by_mass)
            return self._quality_by_mole() - by_mole

        return find_root(excess, by_mole, min(by_mole, 1 - by_mole) / 8, f"Q = {by_mole}")

    def _quality_by_mole(self) -> float:
        if self.medium.is_mixture and 0 < self.row[Q] < 1:
            return self.phases()[_VAPOUR_MOLE_FRACTION]
        return self.row[Q]

    @property
    def has_two_phases(self) -> bool:
        return self.row[-1] == Phase.TWO_PHASE

    @property
    def is_saturated(self) -> bool:
        """CoolProp's `twophase`, which unlike the library's takes in Q = 0 and Q = 1."""
        return self.has_quality or self.has_two_phases

    def phases(self) -> list[float]:
        """The row of the liquid and the gas that are in equilibrium here."""
        row, native = self.row, self.medium.native
        if not self.is_saturated:
            raise Error("the state has only one phase")
        if self.medium.is_mixture and 0 < row[Q] < 1:
            return native.split(row[T], row[P])[1]
        return (native.dew_point if row[Q] == 1 else native.bubble_point)(T, row[T])[1]

    def mole_fractions(self, of_gas: bool) -> list[float]:
        fractions, count = self.phases()[_VAPOUR_MOLE_FRACTION + 1 :], len(self.medium.parts)
        return fractions[count:] if of_gas else fractions[:count]

    def saturated(self, of_gas: bool) -> "Point":
        """One of the two phases, as a single phase of its own composition."""
        medium, row = self.medium, self.phases()[_STATE_WIDTH if of_gas else 0 :][:_STATE_WIDTH]
        if medium.is_mixture and self.row[Q] != of_gas:
            raise lacks("the outputs of a phase that differs from its mixture: use Fluid.split")
        point = Point.__new__(Point)
        point.medium, point.row = medium.with_phase("gas" if of_gas else "liquid"), row
        point.pair, point.x, point.y, point.has_quality = T_RHO, row[T], row[RHO], False
        return point

    def value(self, name: str) -> float:
        number = PROPERTIES[name]
        if number < _IN_ROW:
            return self.row[number]
        return self.medium.native.property(self.pair, number, self.x, self.y)[1]

    def output(self, key: int) -> float:
        if key in PROPERTY_OF:
            name, power = PROPERTY_OF[key]
            return self.value(name) * self.medium.molar_mass**power
        if key in (c.iQ, c.iQmass):
            if not self.is_saturated:
                return -1.0
            return self._quality_by_mole() if key == c.iQ else self.row[Q]
        if key == c.iPhase:
            return float(self.phase())
        if key in (c.iBvirial, c.iCvirial):
            second, third = self.medium.native.virial_coefficients(self.row[T])[1]
            return second * self.medium.molar_mass if key == c.iBvirial else third * self.medium.molar_mass**2
        return self.medium.constant(key)

    def phase(self) -> int:
        phase, info = self.row[-1], self.medium.fluid.info
        if self.is_saturated:
            return c.iphase_twophase
        if phase == Phase.SUPERCRITICAL:
            return c.iphase_supercritical
        if phase == Phase.GAS:
            is_above = not self.medium.is_mixture and self.row[T] > info.critical_temperature
            return c.iphase_supercritical_gas if is_above else c.iphase_gas
        is_above = not self.medium.is_mixture and self.row[P] > info.critical_pressure
        return c.iphase_supercritical_liquid if is_above else c.iphase_liquid

    def derivative(self, of: int, by: int, constant: int) -> float:
        """(∂of/∂by) at `constant`, as a ratio of Jacobians in T and p."""
        if self.has_two_phases:
            raise lacks("derivatives between two phases")
        (a_t, a_p), (b_t, b_p), (c_t, c_p) = (self._gradient(key) for key in (of, by, constant))
        denominator = b_t * c_p - b_p * c_t
        if denominator == 0:
            raise Error(f"{NAMES[by]} cannot change at constant {NAMES[constant]}", Status.INVALID_ARGUMENT)
        return (a_t * c_p - a_p * c_t) / denominator

    def _gradient(self, key: int) -> tuple[float, float]:
        """∂/∂T at constant p, and ∂/∂p at constant T."""
        name, power = PROPERTY_OF.get(key, ("", 0))
        if name not in STATE_VARIABLES:
            raise lacks(f"derivatives with {NAMES.get(key, key)}")
        t, p, s, v = self.row[T], self.row[P], self.row[S], 1 / self.row[RHO]
        cp, h_p, rho_t, rho_p = (self.value(name) for name in ("cp", "dh_dp_t", "drho_dt_p", "drho_dp_t"))
        v_t, v_p = -v * v * rho_t, -v * v * rho_p
        by_t, by_p = {
            "temperature": (1.0, 0.0),
            "pressure": (0.0, 1.0),
            "density": (rho_t, rho_p),
            "enthalpy": (cp, h_p),
            "entropy": (cp / t, -v_t),
            "internal_energy": (cp - p * v_t, -t * v_t - p * v_p),
            "gibbs_energy": (-s, v),
            "helmholtz_energy": (-s - p * v_t, -p * v_p),
        }[name]
        factor = self.medium.molar_mass**power
        return by_t * factor, by_p * factor


def imposed_phase(key: int) -> str:
    """The library's option for one of CoolProp's phases; empty where the state itself decides."""
    return {c.iphase_liquid: "liquid", c.iphase_gas: "gas"}.get(key, "")
