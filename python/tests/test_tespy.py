"""A client that others wrote gets the same answers from aireos as from CoolProp."""

import json
import subprocess
import sys
from pathlib import Path

from pytest import approx


def solve_with(provider):
    script = Path(__file__).with_name("tespy_models.py")
    return json.loads(subprocess.check_output([sys.executable, script, provider]).splitlines()[-1])


def test_a_gas_turbine_and_a_heat_pump():
    found, expected = solve_with("aireos"), solve_with("CoolProp")
    assert (found["provider"], expected["provider"]) == ("aireos.coolprop", "CoolProp")
    for model in ("gas turbine", "heat pump"):
        assert len(expected[model]) > 25
        assert found[model] == approx(expected[model], rel=1e-6)
