"""States. The expected values are the C library's, to the bit, or CoolProp's."""

import copy
import ctypes
import multiprocessing
import pickle
import re
import subprocess
import sys
import threading
import warnings

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import aireos
from aireos import Error, Fluid, Phase, Status, StatusWarning

AIR = Fluid()
T, P = np.linspace(250, 900, 12), np.geomspace(1e4, 3e7, 12)


def c_fluid(library, *words):
    fluid = ctypes.c_void_p()
    assert library.aireos_fluid_new(*(word.encode() for word in words), ctypes.byref(fluid)) == 0
    return fluid


def header_numbers(checkout):
    header = (checkout / "include/aireos.h").read_text()
    return {name: int(number) for name, number in re.findall(r"#define AIREOS_(\w+) \(?(-?\d+)", header)}


def test_numbers_are_those_of_the_c_struct(library, checkout):
    struct = (ctypes.c_double * 24)()
    x, y = ctypes.c_double(300), ctypes.c_double(2e7)
    assert library.aireos_state_at(c_fluid(library, "reference", "air", ""), 1, x, y, 1, struct) == 0
    state, numbers = AIR.state(T=300, p=2e7), header_numbers(checkout)
    fields = [name for name in aireos.properties() if numbers[name.upper()] < 20]
    assert [getattr(state, name) for name in fields] == struct[:20]
    assert all(type(getattr(state, name)) is float for name in aireos.properties())
    assert (state.phase, state.status) == (Phase.SUPERCRITICAL, Status.OK)
    assert state.density == approx(PropsSI("D", "T", 300, "P", 2e7, "Air"), rel=1e-9)


def test_arrays_are_those_of_the_c_batch(library, checkout):
    names, numbers = list(aireos.properties()), header_numbers(checkout)
    table = np.empty((len(names), T.size))
    properties = (ctypes.c_int32 * len(names))(*(numbers[name.upper()] for name in names))
    columns = (ctypes.c_void_p * len(names))(*(row.ctypes.data for row in table))
    fluid, size = c_fluid(library, "pr", "air", ""), ctypes.c_size_t
    status = library.aireos_batch(
        fluid, 1, size(T.size), T.ctypes, P.ctypes, size(len(names)), properties, columns, None
    )
    assert status == 0
    state = Fluid("pr").state(T=T, p=P, properties=names)
    np.testing.assert_array_equal([getattr(state, name) for name in names], table)


def test_statuses_and_phases_have_the_header_s_numbers(library, checkout):
    numbers = header_numbers(checkout)
    assert all(numbers[status.name] == status for status in Status)
    assert all(numbers[f"PHASE_{phase.name}"] == phase for phase in Phase)
    library.aireos_status_text.restype = ctypes.c_char_p
    known = {number for number in range(-32, 32) if library.aireos_status_text(number) != b"unknown status"}
    assert known == set(Status)


def test_the_version_is_the_library_s(checkout):
    assert f'\nversion = "{aireos.__version__}"' in (checkout / "Cargo.toml").read_text()


@pytest.mark.parametrize("pair", aireos.pairs(), ids="-".join)
def test_every_pair_in_either_order(pair):
    keys = {"T": "T", "p": "P", "rho": "D", "u": "U", "h": "H", "s": "S", "Q": "Q"}
    start = ("T", 450, "Q", 0.4) if "Q" in pair else ("T", 700, "P", 2e6)
    inputs = {name: PropsSI(keys[name], *start, "Water") for name in pair}
    water, density = Fluid(composition="water", datum="coolprop"), PropsSI("D", *start, "Water")
    assert water.state(**inputs).density == approx(density, rel=1e-7)
    backwards = {name: [value] for name, value in reversed(inputs.items())}
    assert water.state(**backwards).density == approx([density], rel=1e-7)


def test_full_names_serve_as_inputs():
    assert AIR.state(pressure=2e7, temperature=300).density == AIR.state(T=300, p=2e7).density


@pytest.mark.parametrize(
    "inputs", [{}, {"T": 1}, {"T": 1, "u": 1}, {"T": 1, "P": 1}, {"T": 1, "p": 1, "h": 1}]
)
def test_other_inputs_are_refused(inputs):
    with pytest.raises(Error, match=r"is not a pair of inputs: give one of \(T, p\)"):
        AIR.state(**inputs)


def misaligned(values):
    array = np.zeros(values.nbytes + 1, np.uint8)[1:].view(np.float64)
    array[:] = values
    return array


GRID = np.arange(300.0, 324.0)
LAYOUTS = {
    "list": GRID.tolist(),
    "range": range(300, 310),
    "integers": GRID.astype(np.int16),
    "singles": GRID.astype(np.float32),
    "big-endian": GRID.astype(">f8"),
    "objects": GRID.astype(object),
    "misaligned": misaligned(GRID),
    "strided": GRID[::3],
    "reversed": GRID[::-1],
    "transposed": GRID.reshape(2, 3, 4).T,
    "broadcast": np.broadcast_to(GRID, (2, 24)),
    "one": GRID[:1],
    "empty": np.empty((0, 3)),
    "column": pd.DataFrame({"T": GRID, "other": GRID})["T"],
    "nullable": pd.Series(GRID, dtype="Float64"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_array(layout):
    temperatures = np.array(LAYOUTS[layout], float)
    state = AIR.state(T=LAYOUTS[layout], p=1e6)
    assert state.density.shape == state.status.shape == state.phase.shape == temperatures.shape
    expected = [AIR.state(T=t, p=1e6).density for t in temperatures.flat]
    assert state.density.ravel() == approx(expected, rel=1e-11)


def test_broadcasting():
    state = AIR.state(T=T[:, None], p=P[:3])
    assert state.enthalpy.shape == (12, 3)
    assert state.enthalpy[7, 2] == approx(AIR.state(T=T[7], p=P[2]).enthalpy, rel=1e-11)
    with pytest.raises(ValueError, match="broadcast"):
        AIR.state(T=T, p=P[:3])


@pytest.mark.parametrize("number", [np.float32(300), np.int64(300), np.array(300.0)])
def test_numpy_s_numbers_give_numbers(number):
    state = AIR.state(T=number, p=1e5)
    assert (type(state.density), type(state.viscosity)) == (float, float)
    assert state.phase is Phase.GAS and state.status is Status.OK


@pytest.mark.parametrize("bad", ["300", ["300"], 300j, [300j], None, np.array(["2020"], "M8[Y]")])
def test_what_is_not_a_real_number_is_refused(bad):
    with pytest.raises(TypeError, match="real numbers"):
        AIR.state(T=bad, p=1e5)


@pytest.mark.parametrize(
    "gappy", [np.ma.array([300, 310], mask=[0, 1]), pd.Series([300, None], dtype="Int64")]
)
def test_a_missing_value_is_a_failure(gappy):
    assert list(AIR.state(T=gappy, p=1e5, errors="nan").status) == [Status.OK, Status.INVALID_ARGUMENT]


def test_only_what_is_listed_is_computed():
    state = AIR.state(T=T, p=P, properties=["viscosity", "phase"])
    assert list(pd.DataFrame(state.to_dict())) == ["viscosity", "phase", "status"]
    assert state.viscosity == approx(PropsSI("V", "T", T, "P", P, "Air"), rel=1e-6)
    assert (state.phase[0], state.phase[-1]) == (Phase.GAS, Phase.SUPERCRITICAL)
    with pytest.raises(AttributeError, match="density was not computed"):
        _ = state.density
    with pytest.raises(Error, match="unknown property 'densty'"):
        AIR.state(T=T, p=P, properties="densty")
    with pytest.raises(AttributeError, match="a state has no 'densty'"):
        _ = AIR.state(T=300, p=1e5).densty


def test_a_later_property_is_of_the_inputs_as_they_were():
    temperatures = T.copy()
    state = AIR.state(T=temperatures, p=P)
    temperatures += 100
    np.testing.assert_array_equal(state.prandtl, AIR.state(T=T, p=P, properties="prandtl").prandtl)


def test_a_failure_raises_the_library_s_message():
    with pytest.raises(Error, match="10 K") as caught:
        AIR.state(T=10, p=1e5)
    again = pickle.loads(pickle.dumps(caught.value))
    assert (again.status, str(again)) == (Status.OUT_OF_RANGE, str(caught.value))
    with pytest.raises(Error, match=r"\b2\b.*10 K"):
        AIR.state(T=[300, 300, 10], p=1e5)
    with pytest.raises(Error, match="peng-robinson") as caught:
        Fluid("peng-robinsen")
    assert caught.value.status is Status.UNKNOWN_NAME
    with pytest.raises(Error, match="'raise' or 'nan'"):
        AIR.state(T=300, p=1e5, errors="ignore")


def test_a_failure_can_leave_nan_and_a_status():
    state = AIR.state(T=[300, 10, np.nan], p=1e5, errors="nan")
    assert list(state.status) == [Status.OK, Status.OUT_OF_RANGE, Status.INVALID_ARGUMENT]
    assert list(np.isnan(state.density)) == list(np.isnan(state.viscosity)) == [False, True, True]
    assert list(state.phase) == [Phase.GAS, 0, 0]
    one = AIR.state(T=10, p=1e5, errors="nan")
    assert np.isnan(one.density) and one.status is Status.OUT_OF_RANGE
    assert "out_of_range" in repr(one)


def test_a_warning_comes_once_and_names_the_caller():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        for t in range(2100, 2200):
            assert AIR.state(T=t, p=1e5).status is Status.EXTRAPOLATED
        statuses = AIR.state(T=[300, 2100, 2200, 10], p=1e5, errors="nan").status
    assert list(statuses) == [0, 1, 1, -4]
    assert [(w.category, w.filename) for w in caught] == [(StatusWarning, __file__)] * 2
    with pytest.warns(StatusWarning, match="clamped"):
        Fluid(range="clamp").state(T=[10], p=1e5)


def test_a_composition_for_each_point():
    gas = Fluid(composition={"N2": 0.9, "CO2": 0.1, "H2O": 0})
    carbon_dioxide = np.array([0.0, 0.1, 0.3])
    by_name = {"carbon dioxide": carbon_dioxide, "N2": 1 - carbon_dioxide}
    state = gas.state(T=900, p=2e6, mass_fractions=by_name)
    made = Fluid(composition={"N2": 0.7, "CO2": 0.3}, basis="mass").state(T=900, p=2e6)
    assert (state.density[2], state.enthalpy[2]) == approx((made.density, made.enthalpy), rel=1e-10)
    nitrogen, dioxide, _ = state.partial_enthalpies.values()
    assert nitrogen * (1 - carbon_dioxide) + dioxide * carbon_dioxide == approx(state.enthalpy, rel=1e-9)
    assert list(state.phase) == [Phase.GAS] * 3
    assert gas.state(T=900, p=2e6, mass_fractions=[0.7, 0.3, 0]).density == state.density[2]
    np.testing.assert_array_equal(gas.state(T=900, p=2e6, mass_fractions=pd.DataFrame(by_name)).cp, state.cp)
    for bad in ([0.7, 0.3], [], {"Ar": 1}, {"N2": 0.5, "nitrogen": 0.5}, [0.1, 0.1, 0.1]):
        with pytest.raises(Error, match="mass fraction"):
            gas.state(T=900, p=2e6, mass_fractions=bad)
    with pytest.raises(Error, match="needs mass_fractions"):
        gas.state(T=900, p=2e6, properties="partial_enthalpies")
    assert not hasattr(gas.state(T=900, p=2e6), "partial_enthalpies")


def test_options_as_words_a_dict_or_keywords():
    words = Fluid("pr", "N2:3, CO2:1", "normalize=true kij.N2.CO2=-0.02 cp=900,0.2").state(T=300, p=1e7)
    fluid = Fluid(
        "pr", {"N2": 3, "CO2": np.float64(1)}, {"kij.N2.CO2": -0.02}, normalize=True, cp=np.array([900, 0.2])
    )
    assert fluid.state(T=300, p=1e7).to_dict() == words.to_dict()
    with pytest.raises(Error, match="rnage"):
        Fluid(rnage="clamp")


def density_at_room_temperature(fluid):
    return fluid.state(T=300, p=1e5).density


def test_fluids_and_states_pickle():
    fluids = [Fluid("pr", {"N2": 0.5, "O2": 0.5}, range="clamp"), Fluid.humid(T=300, p=1e5, dew_point=280)]
    with multiprocessing.Pool(1) as pool:
        assert pool.map(density_at_room_temperature, fluids) == list(map(density_at_room_temperature, fluids))
    for fluid in fluids:
        assert len({fluid, copy.deepcopy(fluid), eval(repr(fluid))}) == 1
    for state in (AIR.state(T=300, p=1e5), AIR.state(T=T, p=P)):
        np.testing.assert_array_equal(pickle.loads(pickle.dumps(state)).viscosity, state.viscosity)


def test_a_batch_lets_other_threads_run():
    """With so long an interval, this thread gets its turn only if the other gives up the lock."""
    temperatures, outputs = np.full(2_000_000, 300.0), [np.zeros(2_000_000)]
    batch = threading.Thread(target=AIR._native.batch, args=(1, [temperatures, temperatures], [17], outputs))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        batch.start()
        was_running = batch.is_alive()
        batch.join()
    finally:
        sys.setswitchinterval(interval)
    assert was_running and outputs[0].all()


def test_numbers_do_not_import_numpy():
    program = "import sys, aireos.coolprop as c; c.PropsSI('D', 'T', 300, 'P', 1e5, 'Air'); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


def test_repr():
    assert repr(AIR.state(T=300, p=1e5)).startswith(
        "<State temperature=300 K, pressure=100000 Pa, density=1.16"
    )
    assert (
        repr(AIR.state(T=[300, 1], p=1e5, properties="cp", errors="nan"))
        == "<State of shape (2,), 1 failed: cp>"
    )
