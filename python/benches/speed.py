"""The Python package beside CoolProp, and beside the C batch. `make bench-python` runs it.

Rivals take turns, and each keeps its best round of processor time, so a busy machine changes little.
Usage: speed.py PATH_OF_LIBAIREOS
"""

import ctypes
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from types import ModuleType

import CoolProp.CoolProp
import numpy as np

import aireos
from aireos import coolprop

ROUNDS = 15
POINTS = 100_000
# Of the scalar calls in a round.
CALLS = 200
# In the C header.
P_H, T_P = 5, 1
NUMBERS = {"temperature": 0, "density": 2, "enthalpy": 4, "cp": 6, "sound_speed": 8}

Job = Callable[[], object]


def best_seconds(*jobs: Job) -> list[float]:
    best = [float("inf")] * len(jobs)
    for _ in range(ROUNDS):
        for index, job in enumerate(jobs):
            # The first run fills the caches that the rival has just emptied.
            job()
            start = time.thread_time()
            job()
            best[index] = min(best[index], time.thread_time() - start)
    return best


def props_si(module: ModuleType, output: str, names: str, points: list[list[float]]) -> None:
    call, (first, second) = module.PropsSI, list(names)
    for x, y in points:
        call(output, first, x, second, y, "Air")


def update(module: ModuleType, pair: str, points: list[list[float]]) -> Job:
    state, number = module.AbstractState("HEOS", "Air"), getattr(module, pair)

    def job() -> None:
        for x, y in points:
            state.update(number, x, y)
            state.T(), state.rhomass(), state.smass()

    return job


def c_batch(library: ctypes.CDLL, pair: int, inputs: list[np.ndarray], names: list[str]) -> Job:
    """As a solver calls it, into arrays that it already has."""
    fluid, size = ctypes.c_void_p(), ctypes.c_size_t
    if library.aireos_fluid_new(b"reference", b"air", b"datum=coolprop", ctypes.byref(fluid)) != 0:
        raise RuntimeError("the C library did not make air")
    table, statuses = np.empty((len(names), POINTS)), np.empty(POINTS, np.int32)
    properties = (ctypes.c_int32 * len(names))(*(NUMBERS[name] for name in names))
    x, y = inputs

    def job() -> None:
        columns = (ctypes.c_void_p * len(names))(*(row.ctypes.data for row in table))
        outputs = (size(len(names)), properties, columns, statuses.ctypes)
        if library.aireos_batch(fluid, pair, size(POINTS), x.ctypes, y.ctypes, *outputs) != 0:
            raise RuntimeError("the C batch failed")

    return job


def import_seconds(module: str, runs: int) -> float:
    program = f"import time; start = time.thread_time(); import {module}; print(time.thread_time() - start)"
    return min(float(subprocess.check_output([sys.executable, "-c", program])) for _ in range(runs))


def main() -> None:
    random, air = np.random.default_rng(1), aireos.Fluid(datum="coolprop")
    t, p = random.uniform(250, 1200, POINTS), np.exp(random.uniform(np.log(1e5), np.log(3e7), POINTS))
    h = air.state(T=t, p=p, properties="enthalpy").enthalpy
    tp, pt, ph, hp = (np.column_stack(pair)[:CALLS].tolist() for pair in ((t, p), (p, t), (p, h), (h, p)))

    print("Python: air from 250 to 1200 K and from 1 to 300 bar\n")
    print(f"{'one state':44}{'aireos, µs':>12}{'CoolProp, µs':>14}{'times faster':>14}")
    modules = (coolprop, CoolProp.CoolProp)
    scalar_jobs: dict[str, list[Job]] = {
        "PropsSI, T at (p, h)": [partial(props_si, module, "T", "PH", ph) for module in modules],
        "PropsSI, density at (T, p)": [partial(props_si, module, "D", "TP", tp) for module in modules],
        "AbstractState, three outputs at (h, p)": [update(module, "HmassP_INPUTS", hp) for module in modules],
        "AbstractState, three outputs at (p, T)": [update(module, "PT_INPUTS", pt) for module in modules],
    }
    for title, jobs in scalar_jobs.items():
        ours, theirs = (1e6 * seconds / CALLS for seconds in best_seconds(*jobs))
        print(f"{title:44}{ours:12.2f}{theirs:14.2f}{theirs / ours:14.1f}")

    print(f"\n{f'arrays of {POINTS} points':44}{'Python, ns':>12}{'C batch, ns':>14}{'Python / C':>14}")
    library = ctypes.CDLL(sys.argv[1])
    for title, pair, inputs, names in (
        ("density at (T, p)", T_P, {"T": t, "p": p}, ["density"]),
        ("four properties at (T, p)", T_P, {"T": t, "p": p}, ["density", "enthalpy", "cp", "sound_speed"]),
        ("T and density at (p, h)", P_H, {"p": p, "h": h}, ["temperature", "density"]),
    ):
        jobs = [
            partial(air.state, properties=names, mass_fractions=None, errors="raise", **inputs),
            c_batch(library, pair, list(inputs.values()), names),
        ]
        ours, theirs = (1e9 * seconds / POINTS for seconds in best_seconds(*jobs))
        print(f"{title:44}{ours:12.1f}{theirs:14.1f}{ours / theirs:14.2f}")

    print(f"\n{'import':44}{'s':>12}")
    for module, runs in (("aireos", 5), ("aireos.coolprop", 5), ("aireos, numpy", 5), ("CoolProp", 1)):
        print(f"{module:44}{import_seconds(module, runs):12.3f}")


if __name__ == "__main__":
    main()
