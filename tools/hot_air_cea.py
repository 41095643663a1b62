"""NASA's CEA (`cea` on PyPI) with the 13 species and the cold composition of equilibrium-air."""

import cea
import numpy as np

SPECIES = ["N2", "O2", "NO", "N", "O", "Ar", "N2+", "O2+", "NO+", "N+", "O+", "Ar+", "e-"]
COLD_AIR = {"N2": 0.780687, "O2": 0.2095, "Ar": 0.009813}
GAS_CONSTANT = 8.31451
MOLAR_MASS = 0.02896546


class Air:
    """One solver, and the solution that each call overwrites."""

    def __init__(self) -> None:
        reactants = cea.Mixture(list(COLD_AIR), ions=True)
        products = cea.Mixture(SPECIES, ions=True)
        self.solver = cea.EqSolver(products, reactants=reactants, ions=True, trace=1e-15)
        self.weights = reactants.moles_to_weights(np.array(list(COLD_AIR.values())))
        self.solution = cea.EqSolution(self.solver)

    def solve(self, problem: int, first: float, second: float) -> cea.EqSolution:
        self.solution = cea.EqSolution(self.solver)
        self.solver.solve(self.solution, problem, first, second, self.weights)
        if not self.solution.converged:
            raise ArithmeticError(f"CEA did not converge at {first}, {second}")
        return self.solution

    def at_density(self, temperature: float, density: float) -> cea.EqSolution:
        return self.solve(cea.TV, temperature, 1 / density)

    def at_pressure(self, temperature: float, pressure: float) -> cea.EqSolution:
        return self.solve(cea.TP, temperature, pressure / 1e5)
