"""Every call but `state`. The expected values are CoolProp's, or the textbook's for a perfect gas."""

import ctypes
import re

import numpy as np
import pytest
from CoolProp import CoolProp as CP
from pytest import approx

import aireos
from aireos import Error, Fluid, Phase, Status, StatusWarning

R = 287.0
PERFECT = Fluid("ideal", "custom", molar_mass=8.31446261815324 / R, cp=3.5 * R)
CP_AIR = 3.5 * R
START = {"T": 300, "p": 1e5}


def test_discovery():
    assert {model.short_name: model.name for model in aireos.models()}["pr"] == Fluid("PR").model
    assert "nitrogen" in aireos.substances() and "N2" in aireos.aliases("nitrogen")
    assert aireos.properties()["density"] == "kg/m3"
    nitrogen = Fluid(composition="N2")
    keys = {"molar_mass": "M", "critical_temperature": "Tcrit", "critical_pressure": "pcrit"}
    keys |= {"critical_density": "rhocrit", "acentric_factor": "acentric", "min_temperature": "Tmin"}
    for name, key in (keys | {"max_temperature": "Tmax", "max_pressure": "pmax"}).items():
        assert getattr(nitrogen.info, name) == approx(CP.PropsSI(key, "N2"), rel=1e-5)
    assert "Span" in nitrogen.citation and nitrogen.transport_sources[0].component == "nitrogen"
    oxygen = Fluid(composition="N2:0.5, O2:0.5").components[1]
    assert (oxygen.name, oxygen.mole_fraction, oxygen.mass_fraction) == (
        "oxygen",
        0.5,
        approx(0.5332, abs=1e-4),
    )


def test_saturation():
    water, temperatures = Fluid(composition="water"), np.array([[300.0, 450.0], [600.0, 700.0]])
    found = water.saturation(T=temperatures, errors="nan")
    valid = temperatures.ravel()[:3]
    assert found.gas.pressure.ravel()[:3] == approx(CP.PropsSI("P", "T", valid, "Q", 1, "Water"), rel=1e-8)
    assert found.liquid.density.ravel()[:3] == approx(CP.PropsSI("D", "T", valid, "Q", 0, "Water"), rel=1e-8)
    assert found.status[1, 1] < 0 and np.isnan(found.gas.density[1, 1]) and found.gas.phase[1, 1] == 0
    boiling = water.saturation(p=101325)
    assert (boiling.liquid.phase, boiling.gas.phase) == (Phase.LIQUID, Phase.GAS)
    assert boiling.gas.viscosity == approx(CP.PropsSI("V", "P", 101325, "Q", 1, "Water"), rel=1e-6)
    with pytest.raises(Error, match="point at offset 3: .*700 K"):
        water.saturation(T=temperatures)
    with pytest.raises(Error, match="exactly one of T, p"):
        water.saturation(T=300, p=1e5)


def test_mixtures_in_equilibrium():
    fluid, peer = Fluid(composition="methane:0.4, ethane:0.6"), CP.AbstractState("HEOS", "Methane&Ethane")
    peer.set_mole_fractions([0.4, 0.6])
    for quality, found in ((0, fluid.bubble_point(p=1e6)), (1, fluid.dew_point(p=1e6)), (0.5, None)):
        peer.update(CP.PQ_INPUTS, 1e6, quality)
        found = found or fluid.split(T=peer.T(), p=1e6)
        assert (found.gas.temperature, found.vapour_mole_fraction) == approx((peer.T(), quality), rel=1e-4)
        assert list(found.liquid_mole_fractions.values()) == approx(peer.mole_fractions_liquid(), rel=1e-4)
        assert list(found.gas_mole_fractions.values()) == approx(peer.mole_fractions_vapor(), rel=1e-4)
    assert found.vapour_fraction == approx(peer.Qmass(), rel=1e-4)
    peer.update(CP.PT_INPUTS, 1e6, 300)
    assert fluid.fugacity_coefficients(T=300, p=1e6)["ethane"] == approx(
        peer.fugacity_coefficient(1), rel=1e-5
    )


def test_species_are_those_of_the_c_call(library):
    fluid, expected = ctypes.c_void_p(), (ctypes.c_double * 13)()
    assert library.aireos_fluid_new(b"equilibrium-air", b"air", None, ctypes.byref(fluid)) == 0
    inputs = (2, ctypes.c_double(8000), ctypes.c_double(0.1))
    assert library.aireos_species_at(fluid, *inputs, ctypes.c_size_t(13), expected) == 0
    hot_air = Fluid("equilibrium-air")
    found = hot_air.species(T=8000, rho=0.1)
    assert list(found.values()) == list(expected)
    assert max(found, key=found.get) == "N"
    electrons = hot_air.species(T=[8000, -1], rho=0.1, errors="nan")["e-"]
    np.testing.assert_array_equal(electrons, [found["e-"], np.nan])
    state = hot_air.state(T=8000, rho=0.1)
    assert state.frozen_cp < state.cp and state.frozen_sound_speed > state.sound_speed
    assert Fluid("pr", "N2:0.75, O2:0.25").species(**START) == {"nitrogen": 0.75, "oxygen": 0.25}


def test_humid_air():
    inputs = ("T", 303.15, "P", 1e5, "R", 0.6)
    air = Fluid.humid(T=303.15, p=1e5, relative_humidity=0.6)
    found = air.humidity(T=303.15, p=1e5)
    keys = {"relative_humidity": "R", "relative_humidity_over_water": "R", "dew_point": "D", "wet_bulb": "B"}
    for name, key in (keys | {"humidity_ratio": "W", "water_mole_fraction": "Y"}).items():
        assert getattr(found, name) == approx(CP.HAPropsSI(key, *inputs), rel=2e-4)
        converted = air.convert_humidity(name, T=[303.15], p=1e5, dew_point=found.dew_point)
        assert converted == approx([getattr(found, name)], rel=1e-8)
    with pytest.warns(StatusWarning, match="metastable"):
        Fluid.humid(T=300, p=1e5, relative_humidity=1.2)
    with pytest.raises(Error, match="unknown measure of humidity 'RH'"):
        Fluid.humid(T=300, p=1e5, RH=0.5)
    with pytest.raises(Error, match="exactly one of relative_humidity"):
        Fluid().convert_humidity("dew_point", T=300, p=1e5)


def test_machines():
    ratio = 4 ** (2 / 7)
    stage = PERFECT.compress(**START, end_pressure=4e5, efficiency=[0.8, 1.0])
    assert stage.work == approx(CP_AIR * 300 * (ratio - 1) / np.array([0.8, 1.0]))
    assert stage.enthalpy_change == approx(stage.work) and stage.internal_energy_change == approx(
        stage.work / 1.4
    )
    assert (stage.start.temperature[0], stage.entropy_change[1]) == approx((300, 0), abs=1e-6)
    turbine = PERFECT.expand(T=1200, p=4e5, end_pressure=1e5, efficiency=0.9, polytropic=True)
    assert turbine.end.temperature == approx(1200 / ratio**0.9)
    found = PERFECT.efficiencies({"T": 1200, "p": 4e5}, {"p": 1e5, "T": turbine.end.temperature})
    assert (found.polytropic, found.isentropic) == approx((0.9, (1 - ratio**-0.9) / (1 - 1 / ratio)))
    cooled = PERFECT.compress_in_stages(**START, end_pressure=16e5, stages=2, cooler_temperature=300)
    assert (cooled.work, cooled.heat) == approx((2 * stage.work[1], -stage.work[1]))
    with pytest.raises(AttributeError, match="viscosity was not computed"):
        _ = turbine.end.viscosity
    with pytest.raises(Error, match="same pair"):
        PERFECT.efficiencies(START, {"p": 1e5, "h": 0})
    assert PERFECT.compress(**START, end_pressure=1e4, errors="nan").status is Status.INVALID_ARGUMENT


def test_coolers_that_drain():
    air = Fluid.humid(T=303.15, p=1e5, relative_humidity=0.8)
    machine = {"T": 303.15, "p": 1e5, "end_pressure": 9e5, "cooler_temperature": 303.15}
    first, last = air.compress_with_coolers(**machine, stages=2, aftercooler=True).coolers
    assert (first.inlet_pressure, last.outlet_pressure, last.outlet_temperature) == approx((3e5, 9e5, 303.15))
    entering, leaving = (CP.HAPropsSI("W", "T", 303.15, "P", p, "R", rh) for p, rh in ((1e5, 0.8), (9e5, 1)))
    assert last.humidity_ratio == approx(leaving, rel=1e-3)
    assert first.condensate + last.condensate == approx((entering - leaving) / (1 + entering), rel=1e-3)
    for stages in (-1, 0, 10**9):
        with pytest.raises(Error, match="stages"):
            air.compress_with_coolers(**machine, stages=stages)


def test_closed_paths():
    isotherm = PERFECT.closed_path("isothermal", **START, end_pressure=2e5)
    assert (isotherm.work, isotherm.heat) == approx((R * 300 * np.log(2), -R * 300 * np.log(2)))
    assert PERFECT.closed_path("isobaric", **START, end_temperature=400).heat == approx(100 * CP_AIR)
    assert PERFECT.closed_path("isochoric", **START, end_temperature=600).end.pressure == approx(2e5)
    denser = {"end_density": 2e5 / (R * 300), **START}
    assert PERFECT.closed_path("adiabatic", **denser).end.pressure == approx(1e5 * 2**1.4)
    assert PERFECT.closed_path("polytropic", exponent=1.2, **denser).end.pressure == approx(1e5 * 2**1.2)
    with pytest.raises(ValueError, match="unknown path 'isentropic'"):
        PERFECT.closed_path("isentropic", **denser)
    with pytest.raises(Error, match="needs an exponent"):
        PERFECT.closed_path("polytropic", **denser)


def test_flow():
    sound = (1.4 * R * 300) ** 0.5
    assert PERFECT.static_to_total(**START, mach=2).end.temperature == approx(540)
    assert PERFECT.total_to_static(**START, velocity=100).end.temperature == approx(300 - 5000 / CP_AIR)
    shock = PERFECT.normal_shock(**START, mach=2)
    assert (shock.end.pressure, shock.start_velocity, shock.end_velocity) == approx(
        (4.5e5, 2 * sound, 0.75 * sound)
    )
    assert PERFECT.nozzle(**START).mass_flux == approx(1.4e5 / sound / 1.2**3)
    assert PERFECT.nozzle(**START, back_pressure=9e4).end.pressure == approx(9e4)
    throttled = CP.PropsSI("T", "P", 1e5, "H", CP.PropsSI("H", "T", 300, "P", 2e7, "Air"), "Air")
    assert Fluid().throttle(T=300, p=2e7, end_pressure=1e5).end.temperature == approx(throttled)
    valve = PERFECT.throttle(**START, end_pressure=5e4, velocity=10, area_ratio=2)
    assert valve.end_velocity == approx(10, rel=1e-6)


def test_correlations():
    nitrogen = Fluid(composition="N2")
    virial = nitrogen.virial_coefficients(T=300)
    second, third = (CP.PropsSI(key, "T", 300, "P", 1e5, "N2") for key in ("Bvirial", "Cvirial"))
    mass = nitrogen.info.molar_mass
    assert (virial.second * mass, virial.third * mass**2) == approx((second, third), rel=1e-4, abs=0)
    # Lee and Kesler (1975), tables 1 and 2.
    terms = aireos.lee_kesler(1.5, 2.0)
    assert (terms.z0, terms.z1) == approx((0.8328, 0.1806), abs=2e-4)
    # These two are estimates, good to a few per cent.
    volume = {t: 1 / CP.PropsSI("D", "T", t, "P", 1e6, "N2") for t in (80, 100)}
    assert nitrogen.rackett_volume(T=80) == approx(volume[80], rel=0.02)
    known = {"known_temperature": 80, "known_pressure": 1e6, "known_volume": volume[80]}
    assert nitrogen.scaled_liquid_volume(**known, T=100, p=1e6) == approx(volume[100], rel=0.02)


def test_the_programs_of_the_manual(checkout, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "svg")
    programs = [
        program
        for page in ("docs/python.md", "README.md")
        for program in re.findall(r"```python\n(.*?)```", (checkout / page).read_text(), re.DOTALL)
    ]
    assert len(programs) >= 5
    names = {}
    for program in programs:
        exec(program, names)  # noqa: S102
    assert (tmp_path / "python-throttling.svg").exists()
