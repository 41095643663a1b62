"""From names to the library's numbers and strings. The lists are the library's own."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from . import _native
from ._status import Error, Status

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

Numbers: TypeAlias = "ArrayLike"
"""A number, or anything that NumPy can make an array of numbers from."""
Value: TypeAlias = Any
"""A number if every input was one, and otherwise an array."""
Option: TypeAlias = str | float | bool | Iterable[float]
Composition: TypeAlias = str | Mapping[str, float]
Row: TypeAlias = tuple[int, list[float]]
"""What the native calls give: a status, which is OK or a warning, and the values."""

T = TypeVar("T")

NUMBER = (float, int)
PROPERTIES = {name: number for name, number, _ in _native.properties()}
UNITS = {name: unit for name, _, unit in _native.properties()}
MEASURES = dict(_native.humidity_measures())
# Properties with a smaller number are the fields of the C struct.
_FIRST_OUTSIDE_STRUCT = 32
FIELDS = tuple(name for name, number in PROPERTIES.items() if number < _FIRST_OUTSIDE_STRUCT)
FIELDS_WITHOUT_TRANSPORT = FIELDS[: FIELDS.index("viscosity")]

SYMBOLS = {
    "temperature": "T",
    "pressure": "p",
    "density": "rho",
    "internal_energy": "u",
    "enthalpy": "h",
    "entropy": "s",
    "vapour_fraction": "Q",
}


def _spell_pairs() -> dict[tuple[str, ...], tuple[int, str, str]]:
    """Each pair's number, x and y, under its two names in either order and either spelling."""
    pairs: dict[tuple[str, ...], tuple[int, str, str]] = {}
    for number, (first, second) in _native.pairs():
        for x in (first, SYMBOLS.get(first, first)):
            for y in (second, SYMBOLS.get(second, second)):
                pairs[x, y] = pairs[y, x] = (number, x, y)
    return pairs


PAIRS = _spell_pairs()


def pair_names() -> list[tuple[str, str]]:
    return [(SYMBOLS.get(x, x), SYMBOLS.get(y, y)) for _, (x, y) in _native.pairs()]


def pair_of(inputs: Mapping[str, T]) -> tuple[int, T, T]:
    """The number of the pair that these keywords name, then its x and y."""
    found = PAIRS.get(tuple(inputs))
    if found is None:
        known = ", ".join(f"({x}, {y})" for x, y in pair_names())
        raise Error(f"({', '.join(inputs)}) is not a pair of inputs: give one of {known}")
    return found[0], inputs[found[1]], inputs[found[2]]


def one_of(**choices: T | None) -> tuple[str, T]:
    """The only keyword that was given."""
    given = [(name, value) for name, value in choices.items() if value is not None]
    if len(given) != 1:
        raise Error(f"give exactly one of {', '.join(choices)}")
    return given[0]


def look_up(what: str, name: str, known: Mapping[str, T]) -> T:
    if name not in known:
        raise Error(f"unknown {what} {name!r}: use one of {', '.join(known)}", Status.UNKNOWN_NAME)
    return known[name]


def measure_of(humidity: Mapping[str, T]) -> tuple[int, T]:
    """The number and value of the only measure of humidity among these keywords."""
    if len(humidity) != 1:
        raise Error(f"give exactly one of {', '.join(MEASURES)}")
    [(name, value)] = humidity.items()
    return look_up("measure of humidity", name, MEASURES), value


@lru_cache(1024)
def substance_name(name: str) -> str:
    """The library's own name for a substance, from any of its names."""
    if name.strip().lower() == "air":
        return "air"
    if ":" in name:
        raise Error(f"{name!r} is not the name of one substance", Status.UNKNOWN_NAME)
    return _native.Fluid("ideal", name, "").components()[0][0]


def composition_text(composition: Composition) -> str:
    if isinstance(composition, str):
        return composition
    return ", ".join(f"{name}:{float(fraction)!r}" for name, fraction in composition.items())


def options_text(options: str | Mapping[str, Option], keywords: Mapping[str, Option]) -> str:
    text, words = (options, {}) if isinstance(options, str) else ("", options)
    pairs = [*words.items(), *keywords.items()]
    return " ".join([text, *(f"{key}={_option_text(value)}" for key, value in pairs)]).strip()


def _option_text(value: Option) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Iterable):
        return ",".join(repr(float(number)) for number in value)
    return repr(float(value))
