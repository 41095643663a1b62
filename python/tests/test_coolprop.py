"""`aireos.coolprop`, held to CoolProp itself."""

import pickle

import CoolProp.CoolProp as theirs
import numpy as np
import pytest
from pytest import approx

from aireos import Error, Status, StatusWarning
from aireos import coolprop as ours

# CoolProp's own iterations end about here.
SAME_EQUATION = 1e-7
THERMODYNAMIC = [
    "T",
    "P",
    "D",
    "Dmolar",
    "H",
    "Hmolar",
    "S",
    "Smolar",
    "U",
    "Umolar",
    "G",
    "Gmolar",
    "Helmholtzmass",
    "Helmholtzmolar",
    "C",
    "Cpmolar",
    "O",
    "Cvmolar",
    "Cp0mass",
    "Cp0molar",
    "A",
    "Z",
    "Q",
    "Phase",
    "isothermal_compressibility",
    "isobaric_expansion_coefficient",
]
REFERENCE_ONLY = [
    "V",
    "L",
    "Prandtl",
    "isentropic_expansion_coefficient",
    "fundamental_derivative_of_gas_dynamics",
]


def assert_agree(function, outputs, *inputs, rel=SAME_EQUATION):
    found, expected = ({key: getattr(m, function)(key, *inputs) for key in outputs} for m in (ours, theirs))
    # In one phase CoolProp's Q is -1 from most pairs, and 10000 from a few.
    if expected.get("Q") == 10000:
        expected["Q"] = -1
    assert found == approx(expected, rel=rel, abs=0)


@pytest.mark.parametrize(
    "inputs",
    [
        ("T", 300, "P", 2e7, "Air"),
        ("P", 1e5, "T", 300, "Water"),
        ("P", 1e6, "Hmass", 3e6, "HEOS::H2O"),
        ("Smolar", 60, "P", 9e6, "CO2"),
        ("Dmolar", 100, "Umolar", 7000, "Nitrogen"),
        ("P", 1e6, "Q", 0, "Water"),
        ("Q", 1, "T", 280, "CO2"),
        ("T|liquid", 380, "P", 1e6, "Water"),
    ],
    ids=str,
)
def test_outputs(inputs):
    assert_agree("PropsSI", THERMODYNAMIC, *inputs)
    assert_agree("PropsSI", REFERENCE_ONLY, *inputs, rel=1e-4)


def test_two_phases():
    outputs = ["T", "P", "D", "H", "S", "U", "Q", "Phase", "Dmolar"]
    assert_agree("PropsSI", outputs, "P", 3e5, "H", 3e5, "R134a")
    assert_agree("PropsSI", outputs, "T", 300, "Q", 0.3, "n-Propane")
    assert_agree("PropsSI", [*outputs, "Qmass"], "P", 1e6, "Q", 0.3, "Methane[0.4]&Ethane[0.6]", rel=1e-4)


@pytest.mark.parametrize("backend", ["PR", "SRK"])
@pytest.mark.parametrize("fluid", ["Nitrogen", "Propane", "Water", "Methane[0.9]&Ethane[0.1]"])
def test_cubics(backend, fluid):
    # The gas constants of CoolProp's two sets of data differ by 1e-5.
    assert_agree(
        "PropsSI",
        ["D", "H", "S", "U", "C", "O", "A", "Z"],
        "T",
        550,
        "P",
        3e6,
        f"{backend}::{fluid}",
        rel=1e-4,
    )


def test_a_mixture():
    assert_agree(
        "PropsSI", ["D", "H", "S", "C", "A", "M"], "T", 300, "P", 5e6, "Methane[0.9]&Ethane[0.1]", rel=1e-5
    )


@pytest.mark.parametrize("fluid", ["Water", "Nitrogen", "R134a", "CO2", "Air"])
def test_trivial_outputs(fluid):
    outputs = [
        "M",
        "gas_constant",
        "Tcrit",
        "pcrit",
        "rhocrit",
        "rhomolar_critical",
        "acentric",
        "Tmin",
        "Tmax",
        "pmax",
        "Ttriple",
    ]
    outputs += ["ptriple", "pmin"]
    assert_agree("PropsSI", outputs, fluid, rel=1e-4)
    assert (
        ours.PropsSI(fluid, "Tcrit")
        == ours.PropsSI("Tcrit", "", 0, "", 0, fluid)
        == ours.Props1SI("TCRIT", fluid)
    )


def test_first_derivatives():
    variables = ["T", "P", "Dmass", "Hmolar", "Smass", "Umass", "Gmass"]
    outputs = [
        f"d({a})/d({b})|{c}" for a in variables for b in variables for c in variables if len({a, b, c}) == 3
    ]
    assert_agree("PropsSI", outputs, "T", 320, "P", 9e6, "CO2")
    assert_agree("PropsSI", outputs, "T", 320, "Q", 0, "Water", rel=1e-6)
    state = ("T", 320, "P", 9e6, "CO2")
    assert ours.PropsSI("d(Helmholtzmass)/d(T)|D", *state) == approx(-theirs.PropsSI("S", *state))
    assert ours.PropsSI("d(Helmholtzmass)/d(D)|T", *state) == approx(9e6 / theirs.PropsSI("D", *state) ** 2)
    with pytest.raises(Error, match="T cannot change at constant T"):
        ours.PropsSI("d(P)/d(T)|T", *state)


@pytest.mark.parametrize("output", ["Dmolar", "Q", "d(H)/d(T)|P", "Tcrit", ["D", "H"]], ids=str)
@pytest.mark.parametrize("enthalpies", [[2000.0], np.array([2000, 3e4, 6e4]), (2000, 5e4)], ids=str)
def test_arrays(output, enthalpies):
    if "(" in output:
        enthalpies = np.array(enthalpies) / 10
    inputs = (output, "Hmolar", enthalpies, "P", 1e5, "Water")
    expected = np.reshape(theirs.PropsSI(*inputs), (len(enthalpies), -1))
    assert ours.PropsSI(*inputs).reshape(expected.shape) == approx(expected, rel=SAME_EQUATION)


@pytest.mark.parametrize("output", ["D", "Q"])
def test_failures(output):
    assert list(np.isinf(ours.PropsSI(output, "T", [300, 10], "P", 1e5, "Water"))) == [False, True]
    for temperature in (10, 10, [10, 10], np.float32(10)):
        with pytest.raises(ValueError, match="10 K"):
            ours.PropsSI(output, "T", temperature, "P", 1e5, "Water")
    for temperature in (2100, 2100, [2100]):
        with pytest.warns(StatusWarning, match="extrapolated"):
            ours.PropsSI(output, "T", temperature, "P", 1e5, "Air")


def test_phases():
    for t, p in [(300, 1e5), (400, 1e5), (700, 1e5), (300, 3e7), (700, 3e7)]:
        assert ours.PhaseSI("T", t, "P", p, "Water") == theirs.PhaseSI("T", t, "P", p, "Water")
    assert ours.PhaseSI("P", 1e5, "Q", 0.5, "Water") == "twophase"
    assert ours.PhaseSI("T", 10, "P", 1e5, "Water").startswith("unknown: ")
    with pytest.warns(StatusWarning, match="metastable"):
        assert_agree("PropsSI", ["D"], "T", 380, "P|liquid", 1e5, "Water")


@pytest.mark.parametrize(
    "call",
    [
        lambda: ours.PropsSI("D", "T", 300, "P", 1e5, "INCOMP::MEG[0.3]"),
        lambda: ours.PropsSI("D", "T", 300, "P", 1e5, "R410A.mix"),
        lambda: ours.PropsSI("D", "T", 300, "P", 1e5, ["Water"]),
        lambda: ours.PropsSI("D", "T", 300, "P", 1e5, "PR::Air"),
        lambda: ours.PropsSI("surface_tension", "T", 300, "Q", 0, "Water"),
        lambda: ours.PropsSI("D", "T", 300, "U", 1e5, "Water"),
        lambda: ours.PropsSI("d(d(P)/d(T)|D)/d(T)|D", "T", 300, "P", 1e5, "Water"),
        lambda: ours.PropsSI("d(H)/d(T)|P", "T", 300, "Q", 0.5, "Water"),
        lambda: ours.PropsSI("d(C)/d(T)|P", "T", 300, "P", 1e5, "Water"),
        lambda: ours.PropsSI("GWP100", "R134a"),
        lambda: ours.PropsSI("Tcrit", "Methane[0.9]&Ethane[0.1]"),
        lambda: ours.HAPropsSI("P", "T", 300, "R", 0.5, "W", 0.01),
        lambda: ours.HAPropsSI("T", "P", 1e5, "H", 5e4, "S", 100),
        lambda: ours.HAPropsSI("f", "P", 1e5, "T", 300, "R", 1),
        lambda: ours.AbstractState("REFPROP", "Water"),
        lambda: ours.AbstractState("HEOS", "Water").build_phase_envelope(""),
        lambda: ours.set_reference_state("Water", "NBP"),
        lambda: ours.get_fluid_param_string("Water", "JSON"),
    ],
)
def test_what_it_lacks_says_so(call):
    with pytest.raises(Error, match="aireos.coolprop does not have") as caught:
        call()
    assert caught.value.status is Status.UNSUPPORTED


def test_names():
    for name in theirs.get_global_param_string("fluids_list").split(","):
        assert ours.PropsSI("M", name) == approx(theirs.PropsSI("M", name), rel=1e-9), name
    for name in ("Water", "Methane", "n-Butane", "Hydrogen", "CO"):
        assert ours.get_fluid_param_string(name, "CAS") == theirs.get_fluid_param_string(name, "CAS")
        found, expected = (
            sorted(m.get_fluid_param_string(name, "formula").split("}")) for m in (ours, theirs)
        )
        assert found == expected
    assert {"Water", *theirs.get_aliases("Water")} <= set(ours.CoolProp.get_aliases("H2O"))
    assert ours.get_global_param_string("REFPROP_version") == "n/a"
    assert ours.generate_update_pair(ours.iP, 1, ours.iHmass, 2) == (ours.HmassP_INPUTS, 2, 1)
    with pytest.raises(ValueError, match="nitrogen"):
        ours.PropsSI("D", "T", 300, "P", 1e5, "Nitrogn")
    with pytest.raises(ValueError, match="mole fraction"):
        ours.PropsSI("D", "T", 300, "P", 1e5, "Methane&Ethane")


@pytest.mark.parametrize(
    "fluid", ["N2:0.5,O2:0.5", "N2[0.5]&Nitrogen[0.5]", "N2[0.5]&O2[0.2]", "N2[0.5]&O2", "N2[x]", ""]
)
def test_bad_fluid_strings(fluid):
    with pytest.raises(Error):
        ours.PropsSI("D", "T", 300, "P", 1e5, fluid)


def test_coolprop_s_modules():
    from aireos.coolprop.CoolProp import PropsSI
    from aireos.coolprop.HumidAirProp import HAPropsSI

    assert (PropsSI, HAPropsSI) == (ours.PropsSI, ours.HAPropsSI)


def test_a_pseudo_pure_fluid_has_only_the_edges_of_its_dome():
    for quality in (0, 1):
        assert_agree("PropsSI", ["T", "D", "H", "S", "Q"], "P", 1e6, "Q", quality, "R410A", rel=1e-6)
    with pytest.raises(Error, match="pseudo-pure"):
        ours.PropsSI("T", "P", 1e6, "Q", 0.5, "R410A")
    with pytest.raises(Error) as caught:
        ours.PropsSI("T", "P", 1e6, "H", 3e5, "R410A")
    assert caught.value.status is Status.TWO_PHASE


def test_every_pair_of_abstract_state():
    peer, state, lacking = theirs.AbstractState("HEOS", "Water"), ours.AbstractState("HEOS", "Water"), []
    keys = [getattr(theirs, f"i{x}{basis}") for x in "DHSU" for basis in ("mass", "molar")]
    for first in (theirs.iT, theirs.iP):
        for second in (theirs.iP, theirs.iQ, theirs.iQmass, *keys):
            if first == second:
                continue
            peer.update(
                *(
                    (theirs.QT_INPUTS, 0.4, 450)
                    if second in (theirs.iQ, theirs.iQmass)
                    else (theirs.PT_INPUTS, 2e6, 700)
                )
            )
            pair, x, y = theirs.generate_update_pair(
                first, peer.keyed_output(first), second, peer.keyed_output(second)
            )
            try:
                state.update(getattr(ours, pair.name), x, y)
                assert state.rhomass() == approx(peer.rhomass(), rel=SAME_EQUATION)
            except Error:
                lacking.append(pair.name)
    assert lacking == ["TUmass_INPUTS", "TUmolar_INPUTS"]


def test_every_method_of_abstract_state():
    states = [module.AbstractState("HEOS", "CO2") for module in (ours, theirs)]
    methods = [
        name
        for name, member in vars(ours.AbstractState).items()
        if getattr(member, "__name__", "") == "method"
    ]
    assert len(methods) > 40
    for state, module in zip(states, (ours, theirs), strict=True):
        state.update(module.PT_INPUTS, 9e6, 320)
    methods.remove("Qmass")
    for name in methods:
        assert getattr(states[0], name)() == approx(getattr(states[1], name)(), rel=1e-4, abs=0), name
    assert states[0].fugacity(0) == approx(states[1].fugacity(0))
    for state, module in zip(states, (ours, theirs), strict=True):
        state.update(module.QT_INPUTS, 0.3, 280)
    assert states[0].Qmass() == states[1].Qmass() == 0.3
    for name in ("saturated_liquid_keyed_output", "saturated_vapor_keyed_output"):
        assert getattr(states[0], name)(ours.iCpmass) == approx(getattr(states[1], name)(theirs.iCpmass))


def test_abstract_state_of_a_mixture():
    state, peer = (module.AbstractState("HEOS", "Methane&Ethane") for module in (ours, theirs))
    with pytest.raises(ValueError, match="fractions of a mixture first"):
        state.update(ours.PT_INPUTS, 1e5, 300)
    with pytest.raises(ValueError, match="one for each"):
        state.set_mole_fractions([1])
    for each, module in ((state, ours), (peer, theirs)):
        each.set_mass_fractions([0.3, 0.7])
        each.update(module.PQ_INPUTS, 1e6, 0.5)
    for name in ("get_mole_fractions", "get_mass_fractions", "mole_fractions_liquid", "mole_fractions_vapor"):
        assert getattr(state, name)() == approx(getattr(peer, name)(), rel=1e-4)


def test_a_failed_update_leaves_no_old_state():
    state = ours.AbstractState("HEOS", "Water")
    state.update(ours.PT_INPUTS, 1e5, 300)
    with pytest.raises(ValueError, match="10 K"):
        state.update(ours.PT_INPUTS, 1e5, 10)
    with pytest.raises(ValueError, match="no state"):
        state.hmass()


@pytest.mark.parametrize("module", [ours, theirs])
def test_update_refuses_the_saturation_line_unless_the_phase_is_given(module):
    state, boiling = module.AbstractState("HEOS", "R134a"), theirs.PropsSI("P", "T", 300, "Q", 0, "R134a")
    with pytest.raises(ValueError):
        state.update(module.PT_INPUTS, boiling * (1 + 5e-7), 300)
    state.update(module.PT_INPUTS, boiling * (1 + 2e-6), 300)
    liquid = state.rhomass()
    state.specify_phase(module.iphase_liquid)
    state.update(module.PT_INPUTS, boiling * (1 + 5e-7), 300)
    assert state.rhomass() == approx(liquid)


class WithoutInit(ours.AbstractState):
    def __init__(self, backend, fluid):
        self.arguments = (backend, fluid)

    def __reduce__(self):
        return type(self), self.arguments


class Steam(ours.AbstractState):
    def __init__(self):
        super().__init__("HEOS", "Water")
        self.specify_phase(ours.iphase_gas)


def test_subclasses():
    for state in (pickle.loads(pickle.dumps(WithoutInit("HEOS", "Water"))), Steam()):
        state.update(ours.PT_INPUTS, 1e5, 400)
        assert state.hmass() == approx(theirs.PropsSI("H", "P", 1e5, "T", 400, "Water"))
        assert not hasattr(state, "melting_line")


@pytest.mark.parametrize(
    "t, p, humidity", [(293.15, 101325, 0.5), (263.15, 8e4, 0.8), (313.15, 5e5, 1), (300, 1e5, 0.02)]
)
def test_humid_air(t, p, humidity):
    inputs = ("T", t, "P", p, "R", humidity)
    assert_agree("HAPropsSI", ["W", "Y", "P_w", "D", "B", "R", "V", "Vha", "Z"], *inputs, rel=3e-4)
    # The reference mixture is another equation than CoolProp's virial one, with other transport.
    assert_agree(
        "HAPropsSI", ["H", "Hha", "U", "S", "Sha", "C", "Cha", "CV", "speed_of_sound"], *inputs, rel=3e-3
    )
    assert_agree("HAPropsSI", ["M", "K"], *inputs, rel=2e-2)


@pytest.mark.parametrize("humidity", [0.4, 1])
@pytest.mark.parametrize(
    "pair",
    [
        "T,W",
        "T,D",
        "T,B",
        "T,H",
        "T,Sha",
        "T,V",
        "W,H",
        "R,H",
        "D,R",
        "W,B",
        "B,R",
        "R,S",
        "P_w,V",
        "D,B",
        "B,H",
    ],
)
def test_humid_air_from_other_inputs(pair, humidity):
    inputs = [
        x for key in pair.split(",") for x in (key, ours.HAPropsSI(key, "T", 303, "P", 9e4, "R", humidity))
    ]
    assert [ours.HAPropsSI(key, "P", 9e4, *inputs) for key in "TR"] == approx([303, humidity], rel=1e-6)


def test_humid_air_over_arrays_and_its_failures():
    temperatures = np.array([280, 290, 300])
    found, expected = (
        module.HAPropsSI("W", "T", temperatures, "P", 1e5, "R", 0.5) for module in (ours, theirs)
    )
    assert found == approx(expected, rel=2e-4)
    assert ours.HAPropsSI("W", "T", 300, "P", 1e5, "H", ours.HAPropsSI("H", "T", 300, "P", 1e5, "W", 0)) == 0
    with pytest.raises(ValueError, match="no state has"):
        ours.HAPropsSI("W", "T", 300, "P", 1e5, "H", -1e5)
    with pytest.raises(ValueError, match="must be finite"):
        ours.HAPropsSI("W", "T", 300, "P", 1e5, "H", np.nan)
    for ratio in (0, 0.01):
        with pytest.raises(ValueError, match="says nothing of the temperature"):
            ours.HAPropsSI("T", "W", ratio, "P", 1e5, "R", 0)
    with pytest.raises(ValueError, match="no state has"):
        ours.HAPropsSI("T", "W", 0, "P", 1e5, "R", 0.5)
    with pytest.raises(ValueError, match="not negative"):
        ours.HAPropsSI("W", "T", 300, "P", 1e5, "R", -1)
