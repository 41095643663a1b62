"""Solves a gas turbine and a heat pump in TESPy, and prints the results as JSON.

With the argument `aireos`, TESPy gets `aireos.coolprop` wherever it imports CoolProp.
"""

import json
import sys


def gas_turbine():
    """A simple cycle that burns methane. The turbine's inlet temperature sets the flow of fuel."""
    from tespy.components import Compressor, DiabaticCombustionChamber, Sink, Source, Turbine
    from tespy.connections import Connection

    compressor, burner, turbine = (
        Compressor("compressor"),
        DiabaticCombustionChamber("burner"),
        Turbine("turbine"),
    )
    intake = Connection(Source("air"), "out1", compressor, "in1", label="intake")
    delivery = Connection(compressor, "out1", burner, "in1", label="delivery")
    fuel = Connection(Source("gas main"), "out1", burner, "in2", label="fuel")
    hot = Connection(burner, "out1", turbine, "in1", label="hot gas")
    exhaust = Connection(turbine, "out1", Sink("stack"), "in1", label="exhaust")
    compressor.set_attr(pr=14, eta_s=0.86)
    burner.set_attr(pr=0.96, eta=0.99)
    turbine.set_attr(eta_s=0.89)
    intake.set_attr(m=50, p=1e5, T=288.15, fluid={"N2": 0.7552, "O2": 0.2314, "Ar": 0.0129, "CO2": 0.0005})
    fuel.set_attr(p=20e5, T=300, fluid={"CH4": 0.97, "CO2": 0.03}, m0=1)
    hot.set_attr(T=1450)
    exhaust.set_attr(p=1.03e5)
    return solve([intake, delivery, fuel, hot, exhaust], [compressor, turbine])


def heat_pump():
    """Propane evaporates at 0 °C, and heats water from 30 to 45 °C."""
    from tespy.components import Compressor, Condenser, CycleCloser, SimpleHeatExchanger, Sink, Source, Valve
    from tespy.connections import Connection

    closer, compressor, valve = CycleCloser("closer"), Compressor("compressor"), Valve("valve")
    condenser, evaporator = Condenser("condenser"), SimpleHeatExchanger("evaporator")
    suction = Connection(closer, "out1", compressor, "in1", label="suction")
    discharge = Connection(compressor, "out1", condenser, "in1", label="discharge")
    liquid = Connection(condenser, "out1", valve, "in1", label="liquid")
    wet = Connection(valve, "out1", evaporator, "in1", label="wet")
    vapour = Connection(evaporator, "out1", closer, "in1", label="vapour")
    cold = Connection(Source("return"), "out1", condenser, "in2", label="cold water")
    warm = Connection(condenser, "out2", Sink("supply"), "in1", label="warm water")
    compressor.set_attr(eta_s=0.75)
    condenser.set_attr(pr1=0.99, pr2=0.98, ttd_u=4, Q=-1e5)
    evaporator.set_attr(pr=0.98)
    suction.set_attr(T=273.15, x=1, fluid={"Propane": 1})
    cold.set_attr(T=303.15, p=3e5, fluid={"Water": 1})
    warm.set_attr(T=318.15)
    return solve([suction, discharge, liquid, wet, vapour, cold, warm], [compressor])


def solve(connections, machines):
    from tespy.networks import Network

    network = Network(iterinfo=False)
    network.add_conns(*connections)
    network.solve("design")
    network.assert_convergence()
    results = {f"{machine.label} P": machine.P.val_SI for machine in machines}
    return results | {f"{c.label} {name}": getattr(c, name).val_SI for c in connections for name in "mphTs"}


if __name__ == "__main__":
    if sys.argv[1] == "aireos":
        from aireos import coolprop

        sys.modules["CoolProp"] = sys.modules["CoolProp.CoolProp"] = coolprop
    results = {"gas turbine": gas_turbine(), "heat pump": heat_pump()}
    print(json.dumps(results | {"provider": sys.modules["CoolProp"].__name__}))
