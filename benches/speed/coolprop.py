"""Times CoolProp's array calls on the (T, p) lines of standard input, and prints `name ns` lines.

With an argument it times that fluid, and without one air.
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


def report(name: str, count: int, call: Callable[[], Any]) -> None:
    """Prints the best of three passes, for each point."""
    best = float("inf")
    for _ in range(3):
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


def main() -> None:
    t, p = (np.ascontiguousarray(column) for column in np.loadtxt(sys.stdin, unpack=True))
    print("version", CoolProp.__version__)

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

    table = AbstractState("BICUBIC&HEOS", "Air")
    outputs = np.array([CoolProp.iDmolar, CoolProp.iHmolar, CoolProp.iSmolar], dtype=np.int32)
    values, statuses = np.empty((len(t), len(outputs))), np.empty(len(t), dtype=np.int32)

    def look_up() -> Any:  # noqa: ANN401 (an array)
        table.fast_evaluate(CoolProp.PT_INPUTS, p, t, outputs, values, statuses)
        return values

    report("bicubic", len(t), look_up)


if __name__ == "__main__":
    main()
