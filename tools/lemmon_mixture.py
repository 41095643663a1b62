"""CoolProp set up as the mixture model of Lemmon et al. (2000) for nitrogen, oxygen and argon."""

import json

import CoolProp.CoolProp as coolprop

GAS_CONSTANT = 8.31451
FLUIDS = ["Nitrogen", "Oxygen", "Argon"]
AIR = [0.7812, 0.2096, 0.0092]
# F, zeta in K and xi in m3/mol, by position in FLUIDS.
PAIRS = {
    (0, 1): (1.0, -0.856350, -0.41847e-6),
    (0, 2): (1.121527, -1.237713, -0.76031e-6),
    (1, 2): (0.597203, -2.115126, 0.41232e-6),
}
DEPARTURE = {
    "Name": "Lemmon-2000",
    "aliases": [],
    "type": "Exponential",
    "BibTeX": "Lemmon-JPCRD-2000",
    "n": [-0.00195245, 0.00871334],
    "t": [-1.4, 1.5],
    "d": [2, 2],
    "l": [0, 0],
}


def lemmon_mixture() -> coolprop.AbstractState:
    """An AbstractState of FLUIDS. From here on, every CoolProp mixture has Lemmon's gas constant."""
    coolprop.set_config_double(coolprop.R_U_CODATA, GAS_CONSTANT)
    coolprop.set_departure_functions(json.dumps([DEPARTURE]))
    state = coolprop.AbstractState("HEOS", "&".join(FLUIDS))
    pure = [coolprop.AbstractState("HEOS", fluid) for fluid in FLUIDS]
    for (i, j), (factor, zeta, xi) in PAIRS.items():
        t_i, t_j = pure[i].T_reducing(), pure[j].T_reducing()
        v_i, v_j = 1 / pure[i].rhomolar_reducing(), 1 / pure[j].rhomolar_reducing()
        parameters = {
            "betaT": 1.0,
            "betaV": 1.0,
            "gammaT": (t_i + t_j + zeta) / (2 * (t_i * t_j) ** 0.5),
            "gammaV": 4 * (v_i + v_j + xi) / (v_i ** (1 / 3) + v_j ** (1 / 3)) ** 3,
            "Fij": factor,
        }
        for name, value in parameters.items():
            state.set_binary_interaction_double(i, j, name, value)
        state.set_binary_interaction_string(i, j, "function", str(DEPARTURE["Name"]))
    return state
