"""The processes of a fluid. Each takes its start as `Fluid.state` takes its inputs."""

from collections.abc import Mapping
from functools import partial

from . import _native
from ._names import PROPERTIES, Numbers, one_of, pair_of
from ._results import Efficiencies, Process, evaluate, process
from ._status import Error, Errors


class Processes:
    """The part of `Fluid` that follows processes. Any number but `stages` may be an array."""

    _native: _native.Fluid

    def compress(
        self,
        *,
        end_pressure: Numbers,
        efficiency: Numbers = 1.0,
        polytropic: bool = False,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Compresses to `end_pressure`. The efficiency is isentropic unless `polytropic` is true."""
        pair, x, y = pair_of(start)
        return process(
            partial(self._native.compress, polytropic, pair), (x, y, end_pressure, efficiency), errors
        )

    def expand(
        self,
        *,
        end_pressure: Numbers,
        efficiency: Numbers = 1.0,
        polytropic: bool = False,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Expands to `end_pressure`. The work is negative: it leaves the gas."""
        pair, x, y = pair_of(start)
        return process(
            partial(self._native.expand, polytropic, pair), (x, y, end_pressure, efficiency), errors
        )

    def compress_in_stages(
        self,
        *,
        end_pressure: Numbers,
        stages: int,
        cooler_temperature: Numbers,
        cooler_pressure_loss: Numbers = 0.0,
        efficiency: Numbers = 1.0,
        polytropic: bool = False,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Compresses in stages of equal pressure ratio. Between two of them the gas is cooled to
        `cooler_temperature`, and loses the fraction `cooler_pressure_loss` of its pressure."""
        pair, x, y = pair_of(start)
        call = partial(self._native.compress_in_stages, polytropic, stages, None, pair)
        return process(
            call, (x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss), errors
        )

    def compress_with_coolers(
        self,
        *,
        end_pressure: Numbers,
        stages: int,
        cooler_temperature: Numbers,
        cooler_pressure_loss: Numbers = 0.0,
        aftercooler: bool = False,
        efficiency: Numbers = 1.0,
        polytropic: bool = False,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """`compress_in_stages` with coolers that drain the water that condenses. The result lists them."""
        pair, x, y = pair_of(start)
        coolers = max(stages if aftercooler else stages - 1, 0)
        call = partial(self._native.compress_in_stages, polytropic, stages, coolers, pair)
        numbers = (x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss)
        return process(call, numbers, errors, coolers)

    def efficiencies(
        self, start: Mapping[str, Numbers], end: Mapping[str, Numbers], *, errors: Errors = "raise"
    ) -> Efficiencies:
        """The efficiencies of a compressor or turbine from its end states, each like `dict(T=300, p=1e5)`."""
        (pair, x, y), (end_pair, end_x, end_y) = pair_of(start), pair_of(end)
        if pair != end_pair:
            raise Error("give the start and the end by the same pair of inputs")
        call = partial(self._native.efficiencies, pair)
        status, (isentropic, polytropic) = evaluate(call, (x, y, end_x, end_y), 2, errors)
        return Efficiencies(isentropic, polytropic, status)

    def closed_path(
        self,
        path: str,
        *,
        end_temperature: "Numbers | None" = None,
        end_pressure: "Numbers | None" = None,
        end_density: "Numbers | None" = None,
        exponent: "Numbers | None" = None,
        efficiency: Numbers = 1.0,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Takes a closed system to one end value. The path is `isothermal`, `isobaric`, `isochoric`,
        `adiabatic`, or `polytropic` with the `exponent` n of p·vⁿ."""
        if (exponent is None) == (path == "polytropic"):
            raise Error("the polytropic path needs an exponent, and no other path takes one")
        pair, x, y = pair_of(start)
        name, end = one_of(
            end_temperature=end_temperature, end_pressure=end_pressure, end_density=end_density
        )
        call = partial(self._native.closed_path, path, PROPERTIES[name.removeprefix("end_")], pair)
        return process(call, (x, y, end, 0.0 if exponent is None else exponent, efficiency), errors)

    def static_to_total(
        self,
        *,
        velocity: "Numbers | None" = None,
        mach: "Numbers | None" = None,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Brings the moving start to rest isentropically. The end is the total state."""
        (pair, x, y), (name, speed) = pair_of(start), one_of(velocity=velocity, mach=mach)
        return process(partial(self._native.static_to_total, name == "mach", pair), (x, y, speed), errors)

    def total_to_static(
        self,
        *,
        velocity: "Numbers | None" = None,
        mach: "Numbers | None" = None,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Accelerates the start, a total state, isentropically. The end is the static state."""
        (pair, x, y), (name, speed) = pair_of(start), one_of(velocity=velocity, mach=mach)
        return process(partial(self._native.total_to_static, name == "mach", pair), (x, y, speed), errors)

    def normal_shock(
        self,
        *,
        velocity: "Numbers | None" = None,
        mach: "Numbers | None" = None,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """The jump across a standing normal shock. The start is the static state ahead of it."""
        (pair, x, y), (name, speed) = pair_of(start), one_of(velocity=velocity, mach=mach)
        return process(partial(self._native.normal_shock, name == "mach", pair), (x, y, speed), errors)

    def nozzle(self, *, back_pressure: Numbers = 0.0, errors: Errors = "raise", **start: Numbers) -> Process:
        """Isentropic flow from a total state to the throat of a converging nozzle, which chokes at 0 Pa."""
        pair, x, y = pair_of(start)
        return process(partial(self._native.nozzle, pair), (x, y, back_pressure), errors)

    def throttle(
        self,
        *,
        end_pressure: Numbers,
        velocity: Numbers = 0.0,
        area_ratio: Numbers = 1.0,
        errors: Errors = "raise",
        **start: Numbers,
    ) -> Process:
        """Flow through a valve. With a `velocity`, the outlet has `area_ratio` times the inlet's area."""
        pair, x, y = pair_of(start)
        return process(
            partial(self._native.throttle, pair), (x, y, end_pressure, velocity, area_ratio), errors
        )
