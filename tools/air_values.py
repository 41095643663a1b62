"""Writes tests/data/air.txt: every property of reference air from CoolProp, over its whole range."""

import random
from pathlib import Path

import CoolProp as cp


def properties(air: cp.AbstractState) -> dict[str, float]:
    """By the names of aireos."""
    derivative = air.first_partial_deriv
    return {
        "temperature": air.T(),
        "pressure": air.p(),
        "density": air.rhomass(),
        "internal_energy": air.umass(),
        "enthalpy": air.hmass(),
        "entropy": air.smass(),
        "cp": air.cpmass(),
        "cv": air.cvmass(),
        "sound_speed": air.speed_sound(),
        "compressibility_factor": air.compressibility_factor(),
        "drho_dt_p": derivative(cp.iDmass, cp.iT, cp.iP),
        "drho_dp_t": derivative(cp.iDmass, cp.iP, cp.iT),
        "dh_dp_t": derivative(cp.iHmass, cp.iP, cp.iT),
        "dp_drho_u": derivative(cp.iP, cp.iDmass, cp.iUmass),
        "dp_du_rho": derivative(cp.iP, cp.iUmass, cp.iDmass),
        "molar_mass": air.molar_mass(),
        "vapour_fraction": float(air.T() >= air.T_reducing() or air.rhomass() < air.rhomass_reducing()),
        "viscosity": air.viscosity(),
        "conductivity": air.conductivity(),
        "prandtl": air.Prandtl(),
        "gibbs_energy": air.gibbsmass(),
        "helmholtz_energy": air.helmholtzmass(),
        "expansivity": air.isobaric_expansion_coefficient(),
        "isothermal_compressibility": air.isothermal_compressibility(),
        "joule_thomson_coefficient": derivative(cp.iT, cp.iP, cp.iHmass),
        "fugacity_coefficient": air.fugacity_coefficient(0),
        "heat_capacity_ratio": air.cpmass() / air.cvmass(),
        "isentropic_exponent": air.keyed_output(cp.iisentropic_expansion_coefficient),
        "fundamental_derivative": air.fundamental_derivative_of_gas_dynamics(),
        "ideal_gas_cp": air.cp0mass(),
    }


def main() -> None:
    chance = random.Random(2000)
    regions = [
        (60, 2000, 3.0, 9.3),  # the whole range; the last two are log10 of the pressure
        (250, 800, 5.0, 7.4),  # machines
        (60, 132, 3.0, 8.0),  # liquid and cold gas
        (126, 145, 6.4, 6.8),  # around the critical point
    ]
    air = cp.AbstractState("HEOS", "Air")
    rows = []
    for coldest, warmest, lowest, highest in regions * 60:
        t = round(coldest * (warmest / coldest) ** chance.random(), 2)
        try:
            air.update(cp.PT_INPUTS, 10 ** chance.uniform(lowest, highest), t)
        except ValueError:  # solid or two-phase
            continue
        # Again from the density, so that CoolProp's own iteration leaves no error.
        air.update(cp.DmassT_INPUTS, air.rhomass(), t)
        rows.append(properties(air))
    lines = [f"# CoolProp {cp.__version__}, HEOS::Air; written by tools/air_values.py", " ".join(rows[0])]
    lines += [" ".join(f"{value:.16g}" for value in row.values()) for row in rows]
    (Path(__file__).parent.parent / "tests/data/air.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
