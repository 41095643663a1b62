"""Times NASA's CEA on the (density, energy, temperature) lines of standard input.

It prints CEA's version and the ns for a state from its density and energy. The temperature is a check.
"""

import sys
import time

import cea
import numpy as np

SPECIES = ["N2", "O2", "NO", "N", "O", "Ar", "N2+", "O2+", "NO+", "N+", "O+", "Ar+", "e-"]
COLD_AIR = {"N2": 0.780687, "O2": 0.2095, "Ar": 0.009813}


def main() -> None:
    density, energy, temperature = np.loadtxt(sys.stdin, unpack=True)
    reactants = cea.Mixture(list(COLD_AIR), ions=True)
    solver = cea.EqSolver(cea.Mixture(SPECIES, ions=True), reactants=reactants, ions=True)
    weights = reactants.moles_to_weights(np.array(list(COLD_AIR.values())))
    inputs = list(zip((energy / cea.R).tolist(), (1 / density).tolist(), strict=True))

    best = float("inf")
    for _ in range(3):
        solutions = [cea.EqSolution(solver) for _ in inputs]
        start = time.process_time()
        for solution, (u, v) in zip(solutions, inputs, strict=True):
            solver.solve(solution, cea.UV, u, v, weights)
        best = min(best, time.process_time() - start)
    if not np.allclose([solution.T for solution in solutions], temperature, rtol=1e-2):
        sys.exit("CEA found another temperature")
    print(cea.__version__, best / len(inputs) * 1e9)


if __name__ == "__main__":
    main()
