//! What must hold whatever the equation: the two laws, the jump conditions, and round trips.

use aireos::Pair::{PH, PS, TP};
use aireos::Property::{Density, Pressure, Temperature};
use aireos::process::Efficiency::{Isentropic, Polytropic};
use aireos::process::{Path, Process, Speed};
use aireos::{Fluid, Phase};

use crate::{assert_close, assert_near};

const T: f64 = 400.0;
const P: f64 = 20e5;

fn for_every_model(check: fn(&Fluid)) {
    for model in aireos::models() {
        println!("{}", model.name);
        check(&crate::make(model.name, "air", ""));
    }
}

fn assert_energy_balance(process: &Process) {
    let kinetic = (process.end_velocity.powi(2) - process.start_velocity.powi(2)) / 2.0;
    assert_near(process.enthalpy_change + kinetic, process.work + process.heat, 1e-3);
}

#[test]
fn work_on_a_closed_path_is_the_integral_of_pressure() {
    for_every_model(|fluid| {
        for path in [Path::Isothermal, Path::Isobaric, Path::Adiabatic, Path::Polytropic(1.2)] {
            let start = fluid.state_at(TP, T, P).unwrap().density;
            let to = |property, value| fluid.closed_path(TP, T, P, path, property, value, 1.0).unwrap();
            // Simpson's rule for the integral of (p/ρ) d(ln ρ), up to 1.5 times the density.
            let step = 1.5_f64.ln() / 40.0;
            let term = |i: i32| {
                let end = to(Density, start * (step * f64::from(i)).exp()).end;
                end.pressure / end.density * if i % 40 == 0 { 1.0 } else { f64::from(2 + 2 * (i % 2)) }
            };
            let whole = to(Density, 1.5 * start);
            assert_close(whole.work, step / 3.0 * (0..=40).map(term).sum::<f64>(), 1e-8);
            if path != Path::Isothermal {
                assert_close(to(Temperature, whole.end.temperature).work, whole.work, 1e-9);
            }
            if path != Path::Isobaric {
                assert_close(to(Pressure, whole.end.pressure).work, whole.work, 1e-9);
            }
        }
    });
}

#[test]
fn a_machine_s_end_states_give_its_efficiency_back() {
    for_every_model(|fluid| {
        for efficiency in [Isentropic(0.8), Polytropic(0.8), Polytropic(1.0)] {
            for machine in
                [fluid.compress(TP, T, P, 4.0 * P, efficiency), fluid.expand(TP, T, P, P / 4.0, efficiency)]
            {
                let Process { end, .. } = machine.inspect(assert_energy_balance).unwrap();
                let found = fluid.efficiencies(TP, T, P, end.temperature, end.pressure).unwrap();
                match efficiency {
                    Isentropic(given) => assert_close(found.isentropic, given, 1e-9),
                    Polytropic(given) => assert_close(found.polytropic, given, 1e-8),
                    _ => unreachable!(),
                }
            }
        }
        assert_energy_balance(
            &fluid.compress_in_stages(TP, T, P, 4.0 * P, Polytropic(0.8), 3, T, 0.03).unwrap(),
        );
    });
}

#[test]
fn flows_keep_mass_momentum_and_energy() {
    for_every_model(|fluid| {
        let shock = fluid.normal_shock(TP, T, P, Speed::Mach(1.8)).inspect(assert_energy_balance).unwrap();
        let flux = shock.start.density * shock.start_velocity;
        assert_close(shock.mass_flux, flux, 1e-12);
        assert_close(shock.end.pressure + flux * shock.end_velocity, P + flux * shock.start_velocity, 1e-10);
        assert!(shock.entropy_change > 0.0 && shock.end_velocity < shock.end.sound_speed);

        let valve = fluid.throttle(TP, T, P, P / 2.0, 80.0, 1.5).inspect(assert_energy_balance).unwrap();
        assert_close(1.5 * valve.mass_flux, 80.0 * valve.start.density, 1e-10);

        let choked = fluid.nozzle(TP, T, P, 0.0).inspect(assert_energy_balance).unwrap();
        assert_close(choked.end_velocity, choked.end.sound_speed, 1e-10);
        for mach in [0.99, 1.01] {
            let beside =
                fluid.total_to_static(TP, T, P, Speed::Mach(mach)).inspect(assert_energy_balance).unwrap();
            assert!(beside.mass_flux < choked.mass_flux);
            let total = fluid
                .static_to_total(PS, beside.end.pressure, beside.end.entropy, Speed::Mach(mach))
                .unwrap();
            assert_close(total.end.pressure, P, 1e-9);
        }
    });
}

#[test]
fn a_wet_expansion_needs_the_equilibrium_option() {
    let steam = Fluid::new("reference", "water", "phase=equilibrium").unwrap();
    let turbine = steam.expand(TP, 700.0, 50e5, 0.1e5, Polytropic(0.85)).unwrap();
    assert_eq!(turbine.end.phase, Phase::TwoPhase);
    let Process { start, end, .. } = turbine;
    let found = steam.efficiencies(PH, start.pressure, start.enthalpy, end.pressure, end.enthalpy).unwrap();
    assert_close(found.polytropic, 0.85, 1e-6);
    assert!(found.isentropic > 0.85, "a turbine recovers some of its losses");
}
