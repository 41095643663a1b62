//! The closed forms of a perfect gas (NACA Report 1135 for the flows; the lecture for the paths).
//! The searches start from γ = 1.4, so other values of γ are what tests them.

use aireos::Property::{Density, Pressure, Temperature};
use aireos::process::Efficiency::{Isentropic, Polytropic};
use aireos::process::{Path, Speed};
use aireos::{Fluid, Pair};

use crate::{assert_close, assert_near, perfect_gas};

const T: f64 = 600.0;
const P: f64 = 2e5;
const TOLERANCE: f64 = 1e-9;

/// Each gas with its γ and R.
fn gases() -> [(Fluid, f64, f64); 3] {
    [(0.040, 2.5), (0.029, 3.5), (0.044, 7.0)].map(|(molar_mass, degrees)| {
        let gas = perfect_gas(molar_mass, degrees);
        let gas_constant = gas.info().gas_constant;
        (gas, degrees / (degrees - 1.0), gas_constant)
    })
}

#[test]
fn polytropic_paths_end_at_a_pressure_temperature_or_density() {
    for (gas, gamma, r) in gases() {
        for n in [-1.0, 0.6, 1.0 + 1e-3, 1.3, 2.0] {
            let rise = 2.0_f64.powf((n - 1.0) / n);
            let work = r * T / (n - 1.0) * (rise - 1.0);
            let density = 2.0 * P / (r * T * rise);
            for (property, value) in [(Pressure, 2.0 * P), (Temperature, T * rise), (Density, density)] {
                let path =
                    gas.closed_path(Pair::TP, T, P, Path::Polytropic(n), property, value, 1.0).unwrap();
                assert_close(path.work, work, 1e-8);
                assert_close(path.heat, work * (n - gamma) / (gamma - 1.0), 1e-7);
            }
        }
        let isothermal =
            gas.closed_path(Pair::TP, T, P, Path::Polytropic(1.0), Pressure, 3.0 * P, 1.0).unwrap();
        assert_close(isothermal.work, r * T * 3.0_f64.ln(), TOLERANCE);
    }
}

#[test]
fn compressors_and_turbines_and_their_efficiencies() {
    for (gas, gamma, r) in gases() {
        let (k, cp) = ((gamma - 1.0) / gamma, r * gamma / (gamma - 1.0));
        let (up, down) = (8.0_f64, 0.125_f64);
        let machines = [
            (gas.compress(Pair::TP, T, P, up * P, Isentropic(0.8)), 1.0 + (up.powf(k) - 1.0) / 0.8),
            (gas.compress(Pair::TP, T, P, up * P, Polytropic(0.8)), up.powf(k / 0.8)),
            (gas.expand(Pair::TP, T, P, down * P, Isentropic(0.9)), 1.0 + 0.9 * (down.powf(k) - 1.0)),
            (gas.expand(Pair::TP, T, P, down * P, Polytropic(0.9)), down.powf(0.9 * k)),
        ];
        for (machine, rise) in machines {
            let machine = machine.unwrap();
            assert_close(machine.end.temperature, T * rise, TOLERANCE);
            assert_close(machine.work, cp * T * (rise - 1.0), TOLERANCE);
            assert_eq!(machine.heat, 0.0);

            let ratio = machine.end.pressure / P;
            let found = gas.efficiencies(Pair::TP, T, P, T * rise, ratio * P).unwrap();
            let sense = if ratio > 1.0 { 1 } else { -1 };
            assert_close(found.isentropic, ((ratio.powf(k) - 1.0) / (rise - 1.0)).powi(sense), TOLERANCE);
            assert_close(found.polytropic, (k * ratio.ln() / rise.ln()).powi(sense), TOLERANCE);
        }
    }
}

#[test]
fn stages_with_intercooling() {
    for (gas, gamma, r) in gases() {
        let stage_work = gamma / (gamma - 1.0) * r * T * (3.0_f64.powf((gamma - 1.0) / gamma) - 1.0) / 0.8;
        let cooled = gas.compress_in_stages(Pair::TP, T, P, 27.0 * P, Isentropic(0.8), 3, T, 0.0).unwrap();
        assert_close(cooled.work, 3.0 * stage_work, TOLERANCE);
        assert_close(cooled.heat, -2.0 * stage_work, TOLERANCE);

        let lossy =
            gas.compress_in_stages(Pair::TP, T, P, 27.0 * 0.81 * P, Isentropic(0.8), 3, T, 0.1).unwrap();
        assert_close(lossy.work, 3.0 * stage_work, TOLERANCE);

        // A cooler that is warmer than the gas does nothing, and polytropic stages add up to one.
        let uncooled =
            gas.compress_in_stages(Pair::TP, T, P, 9.0 * P, Polytropic(0.9), 4, 5000.0, 0.0).unwrap();
        assert_close(uncooled.end.temperature, T * 9.0_f64.powf((gamma - 1.0) / gamma / 0.9), TOLERANCE);
        assert_eq!(uncooled.heat, 0.0);
    }
}

#[test]
fn static_to_total_and_back() {
    for (gas, gamma, r) in gases() {
        for mach in [0.0, 1e-7, 1e-4, 1e-2, 0.5, 1.0, 3.0] {
            let rise = 1.0 + (gamma - 1.0) / 2.0 * mach * mach;
            let velocity = mach * (gamma * r * T).sqrt();
            for speed in [Speed::Mach(mach), Speed::Velocity(velocity)] {
                let total = gas.static_to_total(Pair::TP, T, P, speed).unwrap().end;
                assert_close(total.temperature, T * rise, TOLERANCE);
                assert_close(total.pressure, P * rise.powf(gamma / (gamma - 1.0)), TOLERANCE);
                let back = gas.total_to_static(Pair::TP, total.temperature, total.pressure, speed).unwrap();
                assert_close(back.end.pressure, P, TOLERANCE);
                assert_close(back.end_velocity, velocity, TOLERANCE);
            }
        }
    }
}

#[test]
fn the_nozzle_chokes_at_the_critical_pressure_ratio() {
    for (gas, gamma, r) in gases() {
        let critical = (2.0 / (gamma + 1.0)).powf(gamma / (gamma - 1.0));
        for back in [0.0, 0.1, 0.999 * critical, 1.001 * critical, 0.9, 1.0] {
            let throat = f64::max(back, critical);
            let shape = throat.powf(2.0 / gamma) - throat.powf((gamma + 1.0) / gamma);
            let flow = gas.nozzle(Pair::TP, T, P, back * P).unwrap();
            assert_close(flow.end.pressure, throat * P, TOLERANCE);
            assert_close(
                flow.mass_flux,
                P * (2.0 * gamma / (gamma - 1.0) * shape / (r * T)).sqrt(),
                TOLERANCE,
            );
        }
    }
}

#[test]
fn normal_shocks_from_the_weakest_up() {
    for (gas, gamma, _) in gases() {
        let weak = (1..=9).map(|digits| 1.0 + 0.1_f64.powi(digits));
        for mach in weak.chain([1.0, 1.5, 2.0, 5.0]) {
            let squared = mach * mach;
            let shock = gas.normal_shock(Pair::TP, T, P, Speed::Mach(mach)).unwrap();
            let compression = (gamma + 1.0) * squared / ((gamma - 1.0) * squared + 2.0);
            assert_close(shock.end.pressure / P, (2.0 * gamma * squared - gamma + 1.0) / (gamma + 1.0), 1e-8);
            assert_close(shock.start_velocity / shock.end_velocity, compression, 1e-8);
        }
    }
    // NACA Report 1135, Table II, at Mach 2.
    let shock = perfect_gas(0.029, 3.5).normal_shock(Pair::TP, T, P, Speed::Mach(2.0)).unwrap();
    assert_near(shock.end_velocity / shock.end.sound_speed, 0.5774, 5e-5);
}
