//! The packages for other platforms give the results of this one.

use crate::platform::{PLATFORM, Platform, file_name, package, start};
use crate::support::{build, coolprop, for_each, run, scratch};
use aireos::{Fluid, Pair, Property, State};
use aireos_testing::states::inputs_of;
use aireos_testing::{every_fluid, make};
use std::fs;
use std::sync::Mutex;

const FIELDS: usize = Property::Prandtl as usize + 1;

/// Liquid, gas and supercritical, with some points out of range.
fn grid(fluid: &Fluid) -> Vec<[f64; 2]> {
    let info = fluid.info();
    let temperatures = [0.3, 0.55, 0.7, 0.85, 0.97, 1.03, 1.3, 2.2, 4.0, 9.0, 20.0];
    let pressures = [1e-4, 0.03, 0.3, 0.9, 1.1, 2.5, 7.0, 40.0, 300.0];
    let isotherm = |t: f64| pressures.map(|p| [t * info.critical_temperature, p * info.critical_pressure]);
    temperatures.into_iter().flat_map(isotherm).collect()
}

/// The size against which a difference counts; some properties pass through zero.
fn scale(state: &State, property: Property) -> f64 {
    let least = match property {
        Property::InternalEnergy | Property::Enthalpy => state.cv * state.temperature,
        Property::Entropy => state.cv,
        Property::DrhoDtP => 0.01 * state.density / state.temperature,
        Property::DhDpT => 1.0 / state.density,
        Property::DpDuRho => 0.01 * state.density,
        Property::VapourFraction => 1.0,
        // A liquid's pressure is a small difference of terms of this size.
        Property::Pressure => state.density * state.sound_speed.powi(2),
        Property::CompressibilityFactor => 1.0,
        _ => 0.0,
    };
    state.get(property).unwrap().abs() + least
}

#[test]
#[ignore = "run by `make test-platforms`"]
fn states_agree_with_this_machine_s() {
    // Windows runs the same instructions, but for the C library's exp and log. Other kernels round
    // otherwise, so an iteration may stop one step sooner or later.
    let tolerance = if *PLATFORM == Platform::Windows { 1e-12 } else { 1e-8 };
    let program = build("tests/native/programs/states.c", "states", &[]);
    let fluids: Vec<_> = every_fluid().enumerate().collect();
    let (count, largest) = (Mutex::new(0), Mutex::new(0.0_f64));
    for_each(&fluids, |&(index, (model, composition))| {
        let fluid = make(model, composition, "");
        let points = grid(&fluid);
        let states: Vec<_> =
            points.iter().filter_map(|&[t, p]| fluid.state_at(Pair::TP, t, p).ok()).collect();
        let (mut input, mut calls) = (Vec::new(), Vec::new());
        for &pair in Pair::ALL {
            let inputs = match pair {
                Pair::TP => points.clone(),
                _ => states.iter().map(|state| inputs_of(state, pair)).collect(),
            };
            input.extend([f64::from(pair as i32), inputs.len() as f64]);
            input.extend((0..2).flat_map(|k| inputs.iter().map(move |point| point[k])));
            calls.extend(inputs.into_iter().map(|point| (pair, point)));
        }
        let files = ["in", "out"].map(|end| scratch(&format!("states-{index}.{end}")));
        fs::write(&files[0], input.iter().flat_map(|x| x.to_le_bytes()).collect::<Vec<_>>()).unwrap();
        run(start(&program).args([model, composition, ""]).args(&files));

        let bytes = fs::read(&files[1]).unwrap();
        let output: Vec<_> = bytes.as_chunks().0.iter().map(|&word| f64::from_le_bytes(word)).collect();
        assert_eq!(output.len(), calls.len() * 2 * (1 + FIELDS));
        for (&(pair, [x, y]), rows) in calls.iter().zip(output.chunks(2 * (1 + FIELDS))) {
            let here = fluid.state_with_transport_at(pair, x, y);
            let status = here.as_ref().map_or_else(|error| error.status(), |state| state.status);
            let place = || format!("{model}, {composition}, {pair:?} at {x:e}, {y:e}");
            for row in rows.chunks(1 + FIELDS) {
                assert_eq!(row[0], f64::from(status as i32), "the status of {}", place());
                let Ok(state) = &here else { continue };
                // A gas's enthalpy hardly depends on its pressure, so (T, h) magnifies its last digits.
                let magnification = state.cv * state.temperature / (state.pressure * state.dh_dp_t).abs();
                let tolerance = tolerance + if pair == Pair::TH { 1e-12 * magnification } else { 0.0 };
                for (&property, there) in Property::ALL.iter().zip(&row[1..]) {
                    let difference = (there - state.get(property).unwrap()).abs() / scale(state, property);
                    assert!(
                        difference <= tolerance,
                        "{property:?} differs by {difference:e} for {}",
                        place()
                    );
                    let mut largest = largest.lock().unwrap();
                    *largest = largest.max(difference);
                }
                *count.lock().unwrap() += 1;
            }
        }
    });
    let (count, largest) = (count.into_inner().unwrap(), largest.into_inner().unwrap());
    println!("{count} states, whose largest difference is {largest:.1e}");
    assert!(count > 15_000, "only {count} states");
}

#[test]
#[ignore = "run by `make test-platforms`"]
fn the_command_reads_a_windows_file_whose_name_is_not_ascii() {
    let [input, output] = ["Prüfstand 試験.csv", "Ergebnis é.csv"];
    fs::write(scratch(input), "Meßstelle,T [°C],p [bar]\r\nKühler,26.85,200\r\n").unwrap();
    fs::write(scratch(output), "an earlier result").unwrap();
    let mut command = start(package("bin").join(file_name("aireos", false)));
    run(command
        .args(["batch", input, "--properties", "density", "--output", output])
        .current_dir(scratch("")));

    let written = fs::read_to_string(scratch(output)).unwrap();
    let cells: Vec<_> = written.lines().nth(1).unwrap().split(',').collect();
    assert_eq!(cells[..3], ["Kühler", "26.85", "200"], "{written}");
    aireos_testing::assert_close(cells[3].parse().unwrap(), coolprop("first_program.density"), 1e-8);
}
