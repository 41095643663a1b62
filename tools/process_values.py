"""Regenerates tests/process/coolprop.json: processes of air at 250 bar, from CoolProp and SciPy.

The methods differ from the library's on purpose. Work on a closed path is a quadrature of p dv,
a polytropic machine is integrated in temperature, the throat is where the mass flux peaks, and the
shock is solved for the pressure on its Hugoniot.
"""

import json
import math
from collections.abc import Callable
from pathlib import Path

import CoolProp
from CoolProp.CoolProp import AbstractState, PropsSI, generate_update_pair, get_parameter_index
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, minimize_scalar

TARGET = Path(__file__).resolve().parent.parent / "tests" / "process" / "coolprop.json"
HIGH = 250e5
Values = dict[str, float]


def air(**inputs: float) -> AbstractState:
    """The state with two of CoolProp's inputs, polished through its explicit (T, rho) form."""
    (first, x), (second, y) = ((get_parameter_index(name), value) for name, value in inputs.items())
    state = AbstractState("HEOS", "Air")
    state.update(*generate_update_pair(first, x, second, y))
    for _ in range(3):
        a, c = (state.first_partial_deriv(key, CoolProp.iT, CoolProp.iDmass) for key in (first, second))
        b, d = (state.first_partial_deriv(key, CoolProp.iDmass, CoolProp.iT) for key in (first, second))
        dx, dy = x - state.keyed_output(first), y - state.keyed_output(second)
        density = state.rhomass() + (a * dy - c * dx) / (a * d - b * c)
        state.update(CoolProp.DmassT_INPUTS, density, state.T() + (d * dx - b * dy) / (a * d - b * c))
    return state


def root(function: Callable[[float], float], low: float, high: float) -> float:
    return brentq(function, low, high, xtol=1e-13, rtol=1e-14)


def ending(end: AbstractState, **others: float) -> Values:
    return {"temperature": end.T(), "pressure": end.p(), **others}


def closed(start: AbstractState, end_density: float, at: Callable[[float], AbstractState]) -> Values:
    work = quad(lambda rho: at(rho).p() / rho**2, start.rhomass(), end_density, epsrel=1e-12)[0]
    end = at(end_density)
    return ending(end, work=work, heat=end.umass() - start.umass() - work)


def isentropic_machine(start: AbstractState, pressure: float, work_ratio: float) -> AbstractState:
    ideal = air(P=pressure, Smass=start.smass())
    return air(P=pressure, Hmass=start.hmass() + work_ratio * (ideal.hmass() - start.hmass()))


def polytropic_machine(start: AbstractState, pressure: float, work_ratio: float) -> AbstractState:
    def slope(log_pressure: float, temperature: list[float]) -> float:
        state = air(T=temperature[0], P=math.exp(log_pressure))
        dh_dp = state.first_partial_deriv(CoolProp.iHmass, CoolProp.iP, CoolProp.iT)
        return state.p() * (work_ratio / state.rhomass() - dh_dp) / state.cpmass()

    span = (math.log(start.p()), math.log(pressure))
    path = solve_ivp(slope, span, [start.T()], method="DOP853", rtol=1e-13, atol=1e-12)
    return air(T=path.y[0, -1], P=pressure)


def shaft(start: AbstractState, end: AbstractState) -> Values:
    return ending(end, work=end.hmass() - start.hmass())


def four_stages() -> Values:
    ratio = (HIGH / 1e5 / 0.98**3) ** 0.25
    inlet, work, heat = air(T=300, P=1e5), 0.0, 0.0
    for stage in range(4):
        outlet = isentropic_machine(inlet, inlet.p() * ratio, 1 / 0.8)
        work += outlet.hmass() - inlet.hmass()
        if stage < 3:
            inlet = air(T=310, P=0.98 * outlet.p())
            heat += inlet.hmass() - outlet.hmass()
    return ending(outlet, work=work, heat=heat)


def measured_compressor() -> Values:
    start, end = air(T=300, P=100e5), air(T=420, P=HIGH)
    ideal = air(P=HIGH, Smass=start.smass())
    return {
        "isentropic": (ideal.hmass() - start.hmass()) / (end.hmass() - start.hmass()),
        "polytropic": root(lambda eta: polytropic_machine(start, HIGH, 1 / eta).T() - 420, 0.5, 1),
    }


def isentrope(total: AbstractState, pressure: float) -> Values:
    state = air(P=pressure, Smass=total.smass())
    velocity = math.sqrt(2 * (total.hmass() - state.hmass()))
    return ending(state, end_velocity=velocity, mass_flux=state.rhomass() * velocity)


def choked(total: AbstractState) -> Values:
    peak = minimize_scalar(lambda r: -isentrope(total, r * HIGH)["mass_flux"], (0.4, 0.5, 0.6), tol=1e-10)
    return {"mass_flux": -peak.fun}


def at_mach(total: AbstractState, mach: float) -> Values:
    def miss(pressure: float) -> float:
        sound_speed = air(P=pressure, Smass=total.smass()).speed_sound()
        return isentrope(total, pressure)["end_velocity"] / sound_speed - mach

    return isentrope(total, root(miss, 0.1 * HIGH, 0.99 * HIGH))


def shock(start: AbstractState, mach: float) -> Values:
    flux = start.rhomass() * mach * start.speed_sound()

    def behind(pressure: float) -> AbstractState:
        return air(P=pressure, Dmass=1 / (1 / start.rhomass() - (pressure - start.p()) / flux**2))

    def hugoniot(pressure: float) -> float:
        end = behind(pressure)
        volumes = 1 / start.rhomass() + 1 / end.rhomass()
        return end.hmass() - start.hmass() - (pressure - start.p()) * volumes / 2

    end = behind(root(hugoniot, 4 * start.p(), 6.5 * start.p()))
    return ending(end, end_velocity=flux / end.rhomass())


def fast_throttle(start: AbstractState, pressure: float, velocity: float, area_ratio: float) -> Values:
    def speed(end: AbstractState) -> float:
        return start.rhomass() * velocity / (area_ratio * end.rhomass())

    def energy(temperature: float) -> float:
        end = air(T=temperature, P=pressure)
        return end.hmass() + speed(end) ** 2 / 2 - start.hmass() - velocity**2 / 2

    end = air(T=root(energy, 200, 320), P=pressure)
    return ending(end, end_velocity=speed(end))


def wet_turbine(fluid: str, t: float, p: float, end_t: float, end_p: float) -> Values:
    """A measured turbine whose outlet is dry, but whose isentrope ends wet."""
    start, end = (PropsSI("H", "T", at[0], "P", at[1], fluid) for at in ((t, p), (end_t, end_p)))
    # CoolProp's wet states of pseudo-pure air do not follow dh = T ds, so its mixture gives the drop.
    wet = "HEOS::Nitrogen[0.7812]&Oxygen[0.2096]&Argon[0.0092]" if fluid == "Air" else fluid
    enthalpy, entropy = PropsSI(["H", "S"], "T", t, "P", p, wet)
    quality = root(lambda q: PropsSI("S", "P", end_p, "Q", q, wet) - entropy, 0, 1)
    ideal = start + PropsSI("H", "P", end_p, "Q", quality, wet) - enthalpy

    def miss(efficiency: float) -> float:
        def slope(ln_p: float, h: list[float]) -> float:
            return efficiency * math.exp(ln_p) / PropsSI("D", "P", math.exp(ln_p), "H", h[0], fluid)

        return solve_ivp(slope, (math.log(p), math.log(end_p)), [start], rtol=1e-10).y[0, -1] - end

    isentropic = (end - start) / (ideal - start)
    return {"isentropic": isentropic, "polytropic": brentq(miss, isentropic - 0.15, isentropic)}


def main() -> None:
    room, tank, hot = air(T=300, P=1e5), air(T=300, P=HIGH), air(T=800, P=HIGH)
    middle = air(T=300, P=100e5)

    def adiabat(rho: float) -> AbstractState:
        return air(Dmass=rho, Smass=tank.smass())

    def polytrope(rho: float) -> AbstractState:
        return air(Dmass=rho, P=HIGH * (rho / tank.rhomass()) ** 1.2)

    cases = {
        "isothermal": closed(room, tank.rhomass(), lambda rho: air(T=300, Dmass=rho)),
        "isobaric": closed(tank, hot.rhomass(), lambda rho: air(P=HIGH, Dmass=rho)),
        "isochoric": closed(tank, tank.rhomass(), lambda rho: air(T=500, Dmass=rho)),
        "adiabatic": closed(tank, air(T=200, Smass=tank.smass()).rhomass(), adiabat),
        "polytropic": closed(tank, root(lambda rho: polytrope(rho).p() - 50e5, 50, 270), polytrope),
        "throttle": ending(air(P=1e5, Hmass=tank.hmass())),
        "fast_throttle": fast_throttle(tank, 50e5, 60, 2),
        "compress": shaft(room, isentropic_machine(room, HIGH, 1 / 0.8)),
        "compress_polytropic": shaft(middle, polytropic_machine(middle, HIGH, 1 / 0.8)),
        "expand": shaft(hot, isentropic_machine(hot, 10e5, 0.9)),
        "expand_polytropic": shaft(hot, polytropic_machine(hot, 10e5, 0.9)),
        "stages": four_stages(),
        "efficiencies": measured_compressor(),
        "wet_steam_turbine": wet_turbine("Water", 673.15, 40e5, 400, 2e5),
        "wet_air_turbine": wet_turbine("Air", 170, 50e5, 86, 1.3e5),
        "static_to_total": ending(air(Hmass=tank.hmass() + 300**2 / 2, Smass=tank.smass())),
        "total_to_static": at_mach(tank, 1.5),
        "choked": choked(tank),
        "sonic": at_mach(tank, 1),
        "subsonic": isentrope(tank, 200e5),
        "shock": shock(tank, 2),
    }
    source = f"CoolProp {CoolProp.__version__}, HEOS::Air, by tools/process_values.py"
    TARGET.write_text(json.dumps({"source": source, **cases}, indent=1) + "\n")


if __name__ == "__main__":
    main()
