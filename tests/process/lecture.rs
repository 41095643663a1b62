//! The worked examples of the lecture "Volumetric properties of pure fluids", which follows chapter 3
//! of Smith, Van Ness and Abbott. It rounds to whole joules, with R = 8.314 J/(mol K).

use aireos::Property::{Density, Pressure, Temperature};
use aireos::process::{Path, Process};
use aireos::{Fluid, Pair, Property, State};

use crate::{assert_near, perfect_gas};

const AIR: f64 = 0.029;

fn step(gas: &Fluid, from: &State, path: Path, end: (Property, f64), efficiency: f64) -> Process {
    gas.closed_path(Pair::TP, from.temperature, from.pressure, path, end.0, end.1, efficiency).unwrap()
}

/// Checks the sums of W, Q, ΔU and ΔH for `mass` kilograms.
#[track_caller]
fn assert_joules(steps: &[Process], mass: f64, expected: [f64; 4]) {
    let parts: [fn(&Process) -> f64; 4] =
        [|step| step.work, |step| step.heat, |step| step.internal_energy_change, |step| step.enthalpy_change];
    for (part, expected) in parts.into_iter().zip(expected) {
        assert_near(mass * steps.iter().map(part).sum::<f64>(), expected, 1.0 + 1e-4 * expected.abs());
    }
}

#[test]
fn example_3_2_three_ways_to_5_bar() {
    let gas = perfect_gas(AIR, 3.5);
    let start = gas.state_at(Pair::TP, 298.15, 1e5).unwrap();

    let heated = step(&gas, &start, Path::Isochoric, (Pressure, 5e5), 1.0);
    let cooled = step(&gas, &heated.end, Path::Isobaric, (Temperature, 298.15), 1.0);
    assert_joules(&[heated, cooled], AIR, [9915.0, -9915.0, 0.0, 0.0]);

    let isothermal = step(&gas, &start, Path::Isothermal, (Pressure, 5e5), 1.0);
    assert_joules(&[isothermal], AIR, [3990.0, -3990.0, 0.0, 0.0]);
    assert_near(AIR / isothermal.end.density, 0.004958, 5e-7);

    let adiabatic = step(&gas, &start, Path::Adiabatic, (Density, isothermal.end.density), 1.0);
    assert_near(adiabatic.end.temperature, 567.57, 0.005);
    assert_near(adiabatic.end.pressure, 9.52e5, 500.0);
    let cooled = step(&gas, &adiabatic.end, Path::Isochoric, (Temperature, 298.15), 1.0);
    assert_joules(&[adiabatic, cooled], AIR, [5600.0, -5600.0, 0.0, 0.0]);
}

#[test]
fn example_3_3_a_cycle_reversible_and_at_80_per_cent() {
    let gas = perfect_gas(AIR, 2.5);
    let start = gas.state_at(Pair::TP, 343.15, 1e5).unwrap();
    let reversible = [[998.0, 0.0], [665.0, -1663.0], [-1495.0, 1495.0], [168.0, -168.0]];
    let irreversible = [[1248.0, -250.0], [831.0, -1829.0], [-1196.0, 1196.0], [883.0, -883.0]];
    for (efficiency, [a, b, c, cycle]) in [(1.0, reversible), (0.8, irreversible)] {
        let compressed = step(&gas, &start, Path::Adiabatic, (Temperature, 423.15), efficiency);
        let cooled = step(&gas, &compressed.end, Path::Isobaric, (Temperature, 343.15), efficiency);
        let expanded = step(&gas, &cooled.end, Path::Isothermal, (Pressure, 1e5), efficiency);
        assert_near(compressed.end.pressure, 1.689e5, 50.0);
        assert_joules(&[compressed], AIR, [a[0], a[1], 998.0, 1663.0]);
        assert_joules(&[cooled], AIR, [b[0], b[1], -998.0, -1663.0]);
        assert_joules(&[expanded], AIR, [c[0], c[1], 0.0, 0.0]);
        assert_joules(&[compressed, cooled, expanded], AIR, [cycle[0], cycle[1], 0.0, 0.0]);
    }
}

#[test]
fn the_nitrogen_piston() {
    let (gas, mass) = (perfect_gas(0.028, 3.5), 0.4);
    let start = gas.state_at(Pair::TP, 300.15, 1.35e5).unwrap();
    // The lecture prints the first heat without its minus sign.
    let iced = step(&gas, &start, Path::Isobaric, (Temperature, 273.15), 1.0);
    assert_joules(&[iced], mass, [3207.0, -11224.0, -8017.0, -11224.0]);
    let halved = step(&gas, &iced.end, Path::Isothermal, (Density, 2.0 * iced.end.density), 1.0);
    assert_joules(&[halved], mass, [22487.0, -22487.0, 0.0, 0.0]);
    let warmed = step(&gas, &halved.end, Path::Isochoric, (Temperature, 300.15), 1.0);
    assert_joules(&[warmed], mass, [0.0, 8017.0, 8017.0, 11224.0]);
}

#[test]
fn example_3_6_throttling_keeps_the_temperature() {
    let valve = perfect_gas(AIR, 3.5).throttle(Pair::TP, 293.15, 6e5, 3e5, 0.0, 1.0).unwrap();
    assert_near(valve.end.temperature, 293.15, 1e-9);
    assert_joules(&[valve], AIR, [0.0; 4]);
}

#[test]
fn example_3_7_throttling_with_kinetic_energy() {
    let valve = perfect_gas(AIR, 3.5).throttle(Pair::TP, 293.15, 6e5, 3e5, 2.069, 1.0).unwrap();
    assert_near(valve.end_velocity, 4.138, 5e-4);
    assert_near(-AIR * valve.enthalpy_change, 0.186, 5e-4);
    assert_near(valve.end.temperature - 293.15, -0.0064, 5e-5);
}
