"""Times CoolProp's array calls on the (T, p) lines of standard input, and prints `name ns` lines.

With an argument it times that fluid, and without one air. The argument `table` times the bicubic table.
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import CoolProp
import numpy as np
from CoolProp.CoolProp import AbstractState, PropsSI

FULL_STATE = ["T", "P", "Dmass", "Hmass", "Smass", "Cpmass", "Cvmass", "speed_of_sound"]
PAIRS = {
    "T,rho": ("T", "Dmass"),
    "T,p": ("T", "P"),
    "rho,u": ("Dmass", "Umass"),
    "p,h": ("P", "Hmass"),
    "p,s": ("P", "Smass"),
    "h,s": ("Hmass", "Smass"),
    "p,u": ("P", "Umass"),
}
MIXTURE = "HEOS::Nitrogen[0.7812]&Oxygen[0.2096]&Argon[0.0092]"


def report(name: str, count: int, call: Callable[[], Any], passes: int = 3) -> None:
    """Prints the best of some passes, for each point."""
    best = float("inf")
    for _ in range(passes):
        start = time.process_time()
        values = call()
        best = min(best, time.process_time() - start)
    if not np.isfinite(values).all():
        sys.exit(f"CoolProp failed at some point of {name}")
    print(name, best / count * 1e9)


def other_fluid(fluid: str, t: Any, p: Any) -> None:  # noqa: ANN401 (arrays)
    """A mixture gets its phase imposed, and only (T, p): anything else takes CoolProp milliseconds."""
    if "&" in fluid:
        report("T,p", len(t), partial(PropsSI, FULL_STATE, "T|gas", t, "P", p, fluid))
        return
    report("T,p", len(t), partial(PropsSI, FULL_STATE, "T", t, "P", p, fluid))
    h = PropsSI("Hmass", "T", t, "P", p, fluid)
    report("p,h", len(t), partial(PropsSI, FULL_STATE, "P", p, "Hmass", h, fluid))


def look_up(table: Any, t: Any, p: Any) -> Callable[[], Any]:  # noqa: ANN401 (arrays)
    """A call that gives molar density, enthalpy and entropy; NaN where the table reports a failure."""
    outputs = np.array([CoolProp.iDmolar, CoolProp.iHmolar, CoolProp.iSmolar], dtype=np.int32)
    values, statuses = np.empty((len(t), len(outputs))), np.empty(len(t), dtype=np.int32)

    def call() -> Any:  # noqa: ANN401 (an array)
        table.fast_evaluate(CoolProp.PT_INPUTS, p, t, outputs, values, statuses)
        return values

    return call


def bicubic(t: Any, p: Any) -> None:  # noqa: ANN401 (arrays)
    """Its time for air, and its largest error in density there and beside nitrogen's critical point."""
    beside = [grid.ravel() for grid in np.meshgrid(np.linspace(126.2, 130, 60), np.linspace(33e5, 40e5, 60))]
    for fluid, (temperatures, pressures) in {"Air": (t, p), "Nitrogen": beside}.items():
        call = look_up(AbstractState("BICUBIC&HEOS", fluid), temperatures, pressures)
        if fluid == "Air":
            report("bicubic", len(t), call, passes=30)
        exact = PropsSI("Dmolar", "T", temperatures, "P", pressures, fluid)
        print(f"{fluid}-error", np.nanmax(np.abs(call()[:, 0] / exact - 1)))


def main() -> None:
    t, p = (np.ascontiguousarray(column) for column in np.loadtxt(sys.stdin, unpack=True))
    print("version", CoolProp.__version__)

    if sys.argv[1:] == ["table"]:
        bicubic(t, p)
        return
    if len(sys.argv) > 1:
        other_fluid(sys.argv[1], t, p)
        return

    few = 1000
    known = {
        name: PropsSI(name, "T", t[:few], "P", p[:few], "Air") for pair in PAIRS.values() for name in pair
    }
    for name, (x, y) in PAIRS.items():
        report(name, few, partial(PropsSI, FULL_STATE, x, known[x], y, known[y], "Air"))
    report("mixture", few, partial(PropsSI, FULL_STATE, "T|gas", t[:few], "P", p[:few], MIXTURE))


if __name__ == "__main__":
    main()
