"""A fluid, and its states."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from . import _native
from ._names import (
    FIELDS_WITHOUT_TRANSPORT,
    MEASURES,
    NUMBER,
    PROPERTIES,
    Composition,
    Numbers,
    Option,
    Value,
    composition_text,
    look_up,
    measure_of,
    one_of,
    options_text,
    pair_of,
    substance_name,
)
from ._processes import Processes
from ._results import (
    Component,
    Equilibrium,
    Humidity,
    Info,
    TransportSources,
    VirialCoefficients,
    equilibrium,
    evaluate,
)
from ._state import EXTRAS, State, phase_of
from ._status import STATUSES, Error, Errors, wants_nan, warn

if TYPE_CHECKING:
    from ._arrays import Doubles, Points

MassFractions: TypeAlias = "Mapping[str, Numbers] | Iterable[Numbers]"
# The number of a measure, its value, and the temperature and pressure.
_Water: TypeAlias = tuple[int, float, float, float]
_STATE_NAMES = dict.fromkeys([*PROPERTIES, *EXTRAS])


class Fluid(Processes):
    """One equation of state for one composition. It is immutable, pickles, and serves many threads.

    `model` is a name from `aireos.models()`. `composition` is `"air"`, a substance, a list such as
    `"N2:0.79, O2:0.21"`, or a dict. Options are `key=value` words, a dict, or keywords:

    >>> Fluid("pr", {"N2": 0.79, "O2": 0.21}, range="clamp")
    Fluid('peng-robinson', 'N2:0.79, O2:0.21', 'range=clamp')

    Units are SI, per kilogram. A failure raises `Error`; with `errors="nan"` it leaves NaN and its
    status instead. A status above zero issues a `StatusWarning`.
    """

    def __init__(
        self,
        model: str = "reference",
        composition: Composition = "air",
        options: str | Mapping[str, Option] = "",
        **keywords: Option,
    ) -> None:
        self.__setstate__((model, composition_text(composition), options_text(options, keywords), None))

    @classmethod
    def humid(
        cls,
        model: str = "reference",
        composition: Composition = "air",
        options: str | Mapping[str, Option] = "",
        *,
        T: float,
        p: float,
        **humidity: float,
    ) -> "Fluid":
        """The dry `composition` with the water that it holds at `T` and `p`, as its last component.

        The keyword is any field of `Humidity`, as in `Fluid.humid(T=293.15, p=1e5, relative_humidity=0.6)`.
        """
        measure, value = measure_of(humidity)
        water = (measure, float(value), float(T), float(p))
        fluid = cls.__new__(cls)
        status = fluid._make(model, composition_text(composition), options_text(options, {}), water)
        if status:
            warn(status)
        return fluid

    def _make(self, model: str, composition: str, options: str, water: _Water | None) -> int:
        if water is None:
            status, self._native = 0, _native.Fluid(model, composition, options)
        else:
            status, self._native = _native.Fluid.humid(model, composition, options, *water)
        self._recipe = (self._native.model(), composition, options, water)
        return status

    def __getstate__(self) -> tuple[str, str, str, _Water | None]:
        return self._recipe

    def __setstate__(self, recipe: tuple[str, str, str, _Water | None]) -> None:
        self._make(*recipe)

    def __eq__(self, other: object) -> bool:
        return self._recipe == other._recipe if isinstance(other, Fluid) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._recipe)

    def __repr__(self) -> str:
        model, composition, options, water = self._recipe
        words = f"{model!r}, {composition!r}" + (f", {options!r}" if options else "")
        if water is None:
            return f"Fluid({words})"
        measure, value, t, p = water
        name = next(name for name, number in MEASURES.items() if number == measure)
        return f"Fluid.humid({words}, T={t!r}, p={p!r}, {name}={value!r})"

    @property
    def model(self) -> str:
        """The model's full name."""
        return self._recipe[0]

    @property
    def citation(self) -> str:
        """The publications that the equation comes from."""
        return self._native.citation()

    @cached_property
    def info(self) -> Info:
        """The constants and limits."""
        return Info(*self._native.info())

    @cached_property
    def components(self) -> tuple[Component, ...]:
        """The components, in the order given. Pseudo-pure air is one component."""
        return tuple(Component(*row) for row in self._native.components())

    @property
    def transport_sources(self) -> tuple[TransportSources, ...]:
        """Where each component's viscosity and conductivity come from."""
        return tuple(TransportSources(*row) for row in self._native.transport_sources())

    @cached_property
    def _component_names(self) -> list[str]:
        return [component.name for component in self.components]

    @overload
    def state(
        self,
        *,
        properties: str | Iterable[str] | None = None,
        mass_fractions: Mapping[str, float] | Sequence[float] | None = None,
        errors: Errors = "raise",
        **inputs: float,
    ) -> State[float]: ...

    @overload
    def state(
        self,
        *,
        properties: str | Iterable[str] | None = None,
        mass_fractions: "MassFractions | None" = None,
        errors: Errors = "raise",
        **inputs: Numbers,
    ) -> "State[Doubles | Any]": ...

    def state(
        self,
        *,
        properties: str | Iterable[str] | None = None,
        mass_fractions: "MassFractions | None" = None,
        errors: Errors = "raise",
        **inputs: Value,
    ) -> State[Value]:
        """The state with two of `T`, `p`, `rho`, `u`, `h`, `s` and `Q`, or their full names.

        Numbers give numbers, and arrays broadcast. `properties` names all that is to be computed,
        which is the fastest way. `mass_fractions` gives each point a composition of its own: a number
        or an array for each component, in their order or by name.

        >>> round(Fluid().state(T=300, p=2e7).density, 1)
        225.0
        """
        pair, x, y = pair_of(inputs)
        is_plain = properties is None and mass_fractions is None and errors == "raise"
        if is_plain and isinstance(x, NUMBER) and isinstance(y, NUMBER):
            status, row = self._native.state(pair, x, y)
            if status:
                warn(status)
            state: State[Value] = State(
                FIELDS_WITHOUT_TRANSPORT, row, STATUSES[status], partial(self._one_more, pair, x, y)
            )
            state.phase = phase_of(row[-1])
            return state

        from ._arrays import Points

        allows_nan = wants_nan(errors)
        fractions = [] if mass_fractions is None else self._in_order(mass_fractions)
        # What is computed later must not see what the caller has done to its arrays since.
        points = Points([x, y, *fractions], copy=properties is None)
        names: Sequence[str] = FIELDS_WITHOUT_TRANSPORT
        if properties is not None:
            names = [properties] if isinstance(properties, str) else list(properties)
            for name in names:
                look_up("property", name, _STATE_NAMES)
        statuses, values = self._batch(pair, points, names, allows_nan)
        compute = partial(self._one_more_column, pair, points, allows_nan) if properties is None else None
        return State(names, values, points.shaped_statuses(statuses), compute)

    def _one_more(self, pair: int, x: float, y: float, name: str) -> float:
        if name not in PROPERTIES:
            raise AttributeError(f"{name} needs a state that was given mass_fractions")
        return self._native.property(pair, PROPERTIES[name], x, y)[1]

    def _one_more_column(self, pair: int, points: "Points", allows_nan: bool, name: str) -> Value:
        if name == "partial_enthalpies" and len(points.columns) == 2:
            raise AttributeError(f"{name} needs a state that was given mass_fractions")
        return self._batch(pair, points, [name], allows_nan)[1][0]

    def _batch(
        self, pair: int, points: "Points", names: Sequence[str], allows_nan: bool
    ) -> tuple[Value, list[Value]]:
        """The statuses, and a value for each name."""
        with_enthalpies = "partial_enthalpies" in names
        if with_enthalpies and len(points.columns) == 2:
            raise Error("partial_enthalpies needs mass_fractions")
        properties = [name for name in names if name in PROPERTIES]
        statuses, columns = points.batch(self._native, pair, properties, with_enthalpies, allows_nan)
        values = dict(zip(properties, columns, strict=False))
        if with_enthalpies:
            enthalpies = columns[len(properties) :]
            values["partial_enthalpies"] = dict(zip(self._component_names, enthalpies, strict=True))
        if "phase" in names:
            values["phase"] = phase_of(points.shaped(self._native.phases(pair, points.columns)))
        return statuses, [values[name] for name in names]

    def _in_order(self, fractions: MassFractions) -> list[Numbers]:
        """One entry for each component. A mapping or a data frame may leave out those that are 0."""
        names = self._component_names
        if not hasattr(fractions, "items"):
            listed: list[Numbers] = list(fractions)
            if len(listed) != len(names):
                raise Error(f"{len(listed)} mass fractions: give one for each of {', '.join(names)}")
            return listed
        given: dict[str, Numbers] = {}
        for spelling, fraction in fractions.items():
            name = spelling if spelling in names else substance_name(spelling)
            if name not in names or name in given:
                raise Error(f"mass fraction of {spelling}: give at most one for each of {', '.join(names)}")
            given[name] = fraction
        return [given.get(name, 0.0) for name in names]

    def saturation(
        self, *, T: "Numbers | None" = None, p: "Numbers | None" = None, errors: Errors = "raise"
    ) -> Equilibrium:
        """The saturated liquid and vapour of a pure fluid, at a temperature or a pressure."""
        given, value = _temperature_or_pressure(T, p)
        return equilibrium(partial(self._native.saturation, given), [value], self._component_names, errors)

    def bubble_point(
        self, *, T: "Numbers | None" = None, p: "Numbers | None" = None, errors: Errors = "raise"
    ) -> Equilibrium:
        """The whole fluid as a saturated liquid, and its first bubble."""
        given, value = _temperature_or_pressure(T, p)
        return equilibrium(partial(self._native.bubble_point, given), [value], self._component_names, errors)

    def dew_point(
        self, *, T: "Numbers | None" = None, p: "Numbers | None" = None, errors: Errors = "raise"
    ) -> Equilibrium:
        """The whole fluid as a saturated gas, and its first drop. For humid air, see `humidity`."""
        given, value = _temperature_or_pressure(T, p)
        return equilibrium(partial(self._native.dew_point, given), [value], self._component_names, errors)

    def split(self, *, T: Numbers, p: Numbers, errors: Errors = "raise") -> Equilibrium:
        """The phases at a temperature and pressure. If there is only one, both states are that phase."""
        return equilibrium(self._native.split, (T, p), self._component_names, errors)

    def fugacity_coefficients(self, *, errors: Errors = "raise", **inputs: Numbers) -> dict[str, Value]:
        """Each component's, in a single phase; at infinite dilution for one that is absent."""
        pair, x, y = pair_of(inputs)
        names = self._component_names
        _, row = evaluate(partial(self._native.fugacity_coefficients, pair), (x, y), len(names), errors)
        return dict(zip(names, row, strict=True))

    def species(self, *, errors: Errors = "raise", **inputs: Numbers) -> dict[str, Value]:
        """The mole fraction of each species at a state. Only those of `equilibrium-air` vary."""
        pair, x, y = pair_of(inputs)
        names = self._native.species_names()
        _, row = evaluate(partial(self._native.species, pair), (x, y), len(names), errors)
        return dict(zip(names, row, strict=True))

    def humidity(self, *, T: Numbers, p: Numbers, errors: Errors = "raise") -> Humidity:
        """Every measure of the fluid's own water, at a temperature and pressure."""
        status, row = evaluate(self._native.humidity, (T, p), len(MEASURES), errors)
        return Humidity(*[*row, status])

    def convert_humidity(
        self, wanted: str, *, T: Numbers, p: Numbers, errors: Errors = "raise", **humidity: Numbers
    ) -> Value:
        """One measure of humidity from another, for the fluid's dry gas. Both are fields of `Humidity`.

        >>> round(Fluid().convert_humidity("dew_point", T=293.15, p=101325, relative_humidity=0.5), 1)
        282.4
        """
        measure, value = measure_of(humidity)
        call = partial(
            self._native.convert_humidity, measure, look_up("measure of humidity", wanted, MEASURES)
        )
        return evaluate(call, (value, T, p), 1, errors)[1][0]

    def virial_coefficients(self, *, T: Numbers, errors: Errors = "raise") -> VirialCoefficients:
        """The second and third virial coefficients of the fluid's equation."""
        status, (second, third) = evaluate(self._native.virial_coefficients, [T], 2, errors)
        return VirialCoefficients(second, third, status)

    def rackett_volume(self, *, T: Numbers, errors: Errors = "raise") -> Value:
        """The saturated liquid's volume by Rackett (1970), m³/kg."""
        return evaluate(self._native.rackett_volume, [T], 1, errors)[1][0]

    def scaled_liquid_volume(
        self,
        *,
        known_temperature: Numbers,
        known_pressure: Numbers,
        known_volume: Numbers,
        T: Numbers,
        p: Numbers,
        errors: Errors = "raise",
    ) -> Value:
        """The liquid's volume in m³/kg, scaled from a known one by Lee and Kesler's reduced densities."""
        numbers = (known_temperature, known_pressure, known_volume, T, p)
        return evaluate(self._native.scaled_liquid_volume, numbers, 1, errors)[1][0]


def _temperature_or_pressure(t: "Numbers | None", p: "Numbers | None") -> tuple[int, Numbers]:
    name, value = one_of(T=t, p=p)
    return PROPERTIES["temperature" if name == "T" else "pressure"], value
