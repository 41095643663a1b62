"""What a user's type checker must accept. It is checked, not run."""

import numpy as np

import aireos
from aireos import coolprop


def program() -> tuple[float, float, float]:
    air = aireos.Fluid("pr", {"N2": 0.79, "O2": 0.21}, range="clamp", cp=[1000.0, 0.1])
    densities = air.state(T=np.linspace(300, 400, 3), p=1e5, properties=["density"]).density
    water = coolprop.AbstractState("HEOS", "Water")
    water.update(coolprop.PT_INPUTS, 1e5, 300)
    return air.state(T=300, p=2e7).gibbs_energy, float(densities.sum()), water.hmass()
