"""CoolProp's low-level interface."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TYPE_CHECKING, NoReturn

from .._fluid import Fluid
from .._status import Error, Status
from . import constants as c
from ._fluids import Medium, backend_of, medium_of, split_fluids
from ._parameters import PHASE_NAMES, inputs_of, lacks
from ._point import RHO, H, P, Point, S, T, imposed_phase

if TYPE_CHECKING:
    from typing_extensions import Self

_inputs_of = lru_cache(None)(inputs_of)


class Missing(Error, AttributeError):
    """A name of CoolProp's that is not here. To `hasattr` it is simply absent."""


def _field(number: int, doc: str) -> Callable[["AbstractState"], float]:
    def method(self: "AbstractState") -> float:
        return (self._point or self._no_state()).row[number]

    method.__doc__ = doc
    return method


def _output(key: int, doc: str) -> Callable[["AbstractState"], float]:
    def method(self: "AbstractState") -> float:
        return self.keyed_output(key)

    method.__doc__ = doc
    return method


class AbstractState:
    """A fluid and its current state. The backend is `HEOS`, `PR` or `SRK`.

    >>> water = AbstractState("HEOS", "Water")
    >>> water.update(c.PQ_INPUTS, 101325, 0)
    >>> round(water.T(), 3)
    373.124
    """

    _backend = ""
    _names: tuple[str, ...] = ()
    _mole_fractions: tuple[float, ...] = ()
    _phase = ""
    _medium: Medium | None = None
    _point: Point | None = None

    def __new__(cls, *arguments: object, **keywords: object) -> "Self":
        """As in CoolProp, a subclass that takes the same two arguments need not call `__init__`."""
        state = super().__new__(cls)
        match arguments:
            case (str(backend), str(fluids), *_) if cls.__init__ is not AbstractState.__init__:
                AbstractState.__init__(state, backend, fluids)
        return state

    def __init__(self, backend: str, fluids: str) -> None:
        self._backend = backend_of(backend)
        names, fractions = split_fluids(fluids)
        self._names = tuple(names)
        if len(names) == 1 or fractions:
            AbstractState.set_mole_fractions(self, [1.0] if len(names) == 1 else fractions)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._backend!r}, {'&'.join(self._names)!r})"

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> NoReturn:
            raise Missing(f"aireos.coolprop does not have AbstractState.{name}", Status.UNSUPPORTED)

    def _no_fluid(self) -> NoReturn:
        raise Error("set the mole fractions or the mass fractions of a mixture first")

    def _no_state(self) -> NoReturn:
        raise Error("there is no state: call update first, or again if it failed")

    def _choose(self, mole_fractions: tuple[float, ...], phase: str) -> None:
        if mole_fractions:
            self._medium = medium_of(
                self._backend, tuple(zip(self._names, mole_fractions, strict=True)), phase
            )
        self._mole_fractions, self._phase = mole_fractions, phase

    def _one_for_each(self, fractions: Iterable[float]) -> tuple[float, ...]:
        listed = tuple(map(float, fractions))
        if len(listed) != len(self._names):
            raise Error(f"{len(listed)} fractions: give one for each of {', '.join(self._names)}")
        return listed

    def set_mole_fractions(self, fractions: Iterable[float]) -> None:
        """One for each component. A fluid is made for each new composition, and kept."""
        self._point = None
        self._choose(self._one_for_each(fractions), self._phase)

    def set_mass_fractions(self, fractions: Iterable[float]) -> None:
        """One for each component."""
        by_mass = dict(zip(self._names, self._one_for_each(fractions), strict=True))
        if len(by_mass) > 1:
            self.set_mole_fractions(
                part.mole_fraction for part in Fluid("ideal", by_mass, basis="mass").components
            )

    def get_mole_fractions(self) -> list[float]:
        return [part.mole_fraction for part in (self._medium or self._no_fluid()).fluid.components]

    def get_mass_fractions(self) -> list[float]:
        return [part.mass_fraction for part in (self._medium or self._no_fluid()).fluid.components]

    def specify_phase(self, phase: int) -> None:
        """`iphase_gas` and `iphase_liquid` keep to that branch, also past saturation."""
        if phase not in PHASE_NAMES:
            raise Error(f"unknown phase {phase!r}: use a constant such as iphase_gas")
        self._choose(self._mole_fractions, imposed_phase(phase))

    def unspecify_phase(self) -> None:
        self._choose(self._mole_fractions, "")

    def fluid_names(self) -> list[str]:
        """The library's names."""
        return list(self._names)

    def name(self) -> str:
        return "&".join(self._names)

    def backend_name(self) -> str:
        helmholtz = "HelmholtzEOSMixtureBackend" if len(self._names) > 1 else "HelmholtzEOSBackend"
        return {"PR": "PengRobinsonBackend", "SRK": "SRKBackend"}.get(self._backend, helmholtz)

    def update(self, input_pair: int, value1: float, value2: float) -> None:
        """Finds the state. `input_pair` is a constant such as `HmassP_INPUTS`."""
        self._point = None
        medium = self._medium or self._no_fluid()
        # Programs catch this failure to learn that they must choose the phase.
        if input_pair == c.PT_INPUTS and not self._phase and medium.is_boiling(value2, value1):
            cause = "the fluid boils there, so give Q or specify the phase"
            raise Error(f"temperature = {value2} K, pressure = {value1} Pa: {cause}", Status.TWO_PHASE)
        self._point = Point(medium, _inputs_of(input_pair), value1, value2)

    def keyed_output(self, key: int) -> float:
        """Any output, by a constant such as `iDmass`."""
        if key < c.iT:
            return self.trivial_keyed_output(key)
        return (self._point or self._no_state()).output(key)

    def trivial_keyed_output(self, key: int) -> float:
        """A constant of the fluid, such as `iT_critical`."""
        return (self._medium or self._no_fluid()).constant(key)

    def saturated_liquid_keyed_output(self, key: int) -> float:
        return (self._point or self._no_state()).saturated(of_gas=False).output(key)

    def saturated_vapor_keyed_output(self, key: int) -> float:
        return (self._point or self._no_state()).saturated(of_gas=True).output(key)

    def mole_fractions_liquid(self) -> list[float]:
        return (self._point or self._no_state()).mole_fractions(of_gas=False)

    def mole_fractions_vapor(self) -> list[float]:
        return (self._point or self._no_state()).mole_fractions(of_gas=True)

    def first_partial_deriv(self, of: int, wrt: int, constant: int) -> float:
        """(∂of/∂wrt) at `constant`, in a single phase."""
        return (self._point or self._no_state()).derivative(of, wrt, constant)

    def fugacity_coefficient(self, index: int) -> float:
        point = self._point or self._no_state()
        if point.has_two_phases:
            raise lacks("fugacity coefficients between two phases")
        return point.medium.native.fugacity_coefficients(point.pair, point.x, point.y)[1][index]

    def fugacity(self, index: int) -> float:
        return self.fugacity_coefficient(index) * self.get_mole_fractions()[index] * self.p()

    def phase(self) -> int:
        """A constant such as `iphase_twophase`."""
        return (self._point or self._no_state()).phase()

    T = _field(T, "K.")
    p = _field(P, "Pa.")
    rhomass = _field(RHO, "kg/m³.")
    hmass = _field(H, "J/kg.")
    smass = _field(S, "J/(kg K).")
    Q = _output(c.iQ, "The vapour's share of the moles; -1 in a single phase.")
    Qmass = _output(c.iQmass, "The vapour's share of the mass; -1 in a single phase.")
    rhomolar = _output(c.iDmolar, "mol/m³.")
    hmolar = _output(c.iHmolar, "J/mol.")
    smolar = _output(c.iSmolar, "J/(mol K).")
    umass = _output(c.iUmass, "J/kg.")
    umolar = _output(c.iUmolar, "J/mol.")
    gibbsmass = _output(c.iGmass, "J/kg.")
    gibbsmolar = _output(c.iGmolar, "J/mol.")
    helmholtzmass = _output(c.iHelmholtzmass, "J/kg.")
    helmholtzmolar = _output(c.iHelmholtzmolar, "J/mol.")
    cpmass = _output(c.iCpmass, "J/(kg K).")
    cpmolar = _output(c.iCpmolar, "J/(mol K).")
    cvmass = _output(c.iCvmass, "J/(kg K).")
    cvmolar = _output(c.iCvmolar, "J/(mol K).")
    cp0mass = _output(c.iCp0mass, "Of the ideal gas, J/(kg K).")
    cp0molar = _output(c.iCp0molar, "Of the ideal gas, J/(mol K).")
    speed_sound = _output(c.ispeed_sound, "m/s.")
    compressibility_factor = _output(c.iZ, "p/(ρRT).")
    viscosity = _output(c.iviscosity, "Pa s.")
    conductivity = _output(c.iconductivity, "W/(m K).")
    Prandtl = _output(c.iPrandtl, "Viscosity times cp over conductivity.")
    isothermal_compressibility = _output(c.iisothermal_compressibility, "1/Pa.")
    isobaric_expansion_coefficient = _output(c.iisobaric_expansion_coefficient, "1/K.")
    fundamental_derivative_of_gas_dynamics = _output(c.ifundamental_derivative_of_gas_dynamics, "Γ.")
    Bvirial = _output(c.iBvirial, "m³/mol.")
    Cvirial = _output(c.iCvirial, "m⁶/mol².")
    molar_mass = _output(c.imolar_mass, "kg/mol.")
    gas_constant = _output(c.igas_constant, "J/(mol K).")
    acentric_factor = _output(c.iacentric_factor, "Pitzer's ω.")
    T_critical = _output(c.iT_critical, "K.")
    p_critical = _output(c.iP_critical, "Pa.")
    rhomass_critical = _output(c.irhomass_critical, "kg/m³.")
    rhomolar_critical = _output(c.irhomolar_critical, "mol/m³.")
    Tmin = _output(c.iT_min, "The start of the published range, K.")
    Tmax = _output(c.iT_max, "The end of the published range, K.")
    pmax = _output(c.iP_max, "The end of the published range, Pa.")
    Ttriple = _output(c.iT_triple, "As in CoolProp, the start of the published range, K.")
    p_triple = _output(c.iP_triple, "The pressure of boiling at `Ttriple`, Pa.")
