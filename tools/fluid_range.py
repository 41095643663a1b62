"""How far a reference equation stays physical beyond its published range, found by walking its isotherms."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import CoolProp.CoolProp as coolprop

HOTTEST = 6000.0
DELTA_STEP = 0.02


@dataclass
class Range:
    highest_temperature: float
    highest_pressure: float
    max_delta: float


def geometric(low: float, high: float, count: int) -> list[float]:
    return [low * (high / low) ** (k / count) for k in range(count + 1)]


def round_down(value: float) -> float:
    """To two digits."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return math.floor(value / unit + 1e-9) * unit


def liquid_density(name: str, t: float) -> float:
    """Of the saturated liquid in mol/m3, roughly; zero above the critical temperature."""
    state = coolprop.AbstractState("HEOS", name)
    return (
        state.saturation_ancillary(coolprop.iDmolar, 0, coolprop.iT, t)
        if t < 0.98 * state.T_critical()
        else 0
    )


def physical_range(name: str, melting_pressure: Callable[[float], float]) -> Range:
    state = coolprop.AbstractState("HEOS", name)
    state.specify_phase(coolprop.iphase_gas)
    critical, reducing = state.T_critical(), state.rhomolar_reducing()

    def walk(t: float, goal: float) -> tuple[float, float]:
        """The pressure, at most `goal`, up to which the fluid is physical or frozen; and delta there."""
        delta, pressure = (
            1.01 * liquid_density(name, t) / reducing or (2.0 if t < 1.02 * critical else 0.01),
            0.0,
        )
        while pressure < min(goal, melting_pressure(t)):
            state.update(coolprop.DmolarT_INPUTS, delta * reducing, t)
            stiffness = state.first_partial_deriv(coolprop.iP, coolprop.iDmolar, coolprop.iT)
            # If pressure fell with temperature, some pairs would have two states. Cold heavy water's does.
            # In a real hot gas it rises at least as fast as the ideal gas's.
            expansion = state.first_partial_deriv(coolprop.iP, coolprop.iT, coolprop.iDmolar)
            least = (
                0.9 * state.rhomolar() * state.gas_constant() if t > max(state.Tmax(), 2 * critical) else 0
            )
            is_exempt = name == "HeavyWater" and t < 300
            if min(stiffness, state.cvmolar()) <= 0 or (expansion <= least and not is_exempt):
                return pressure, delta
            delta, pressure = delta + DELTA_STEP, state.p()
        return goal, delta

    def ideal_cp(t: float) -> float:
        state.update(coolprop.DmolarT_INPUTS, 1e-3, t)
        return state.cp0molar()

    # A polynomial heat capacity turns over or runs away soon after its range.
    hottest = state.Tmax()
    for t in geometric(state.Tmax(), HOTTEST, 60)[1:]:
        is_plausible = ideal_cp(t) >= 0.999 * ideal_cp(hottest) and ideal_cp(t) < 2.5 * ideal_cp(state.Tmax())
        if not is_plausible or walk(t, state.pmax())[0] < state.pmax():
            break
        hottest = t
    hottest = max(round_down(hottest), state.Tmax())

    temperatures = geometric(state.Tmin(), critical, 20) + geometric(1.03 * critical, hottest, 40)
    goal = min(1e10, max(5 * state.pmax(), 2e8))
    reach = min(walk(t, goal)[0] for t in temperatures)
    highest_pressure = max(goal if reach == goal else round_down(max(0.8 * reach, 1)), state.pmax())
    densest = max(walk(t, highest_pressure)[1] for t in temperatures)
    return Range(hottest, highest_pressure, round(1.06 * densest, 2))
