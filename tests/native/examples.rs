//! The programs in c-examples and fortran-examples, each also under Valgrind.

use crate::platform::{PLATFORM, Platform, start};
use crate::support::{assert_close, build, coolprop, run, valgrind, value};

#[test]
fn first_programs_print_the_state_of_air() {
    let [density, speed] = ["density", "sound_speed"].map(|name| coolprop(&format!("first_program.{name}")));
    let expected = format!("{density:.3} kg/m3, sound at {speed:.2} m/s");
    for source in ["c-examples/first.c", "c-examples/first.cpp", "fortran-examples/first.f90"] {
        let printed = run(&mut valgrind(&build(source, &source.replace(['/', '.'], "-"), &[])));
        assert_eq!(printed.lines().next(), Some(expected.as_str()), "{source}");
    }
}

#[test]
fn the_nozzle_converges_to_the_isentrope() {
    let nozzle = build("c-examples/nozzle.c", "nozzle", &[]);
    let (coarse, exact) = (run(valgrind(&nozzle).arg("20")), coolprop("nozzle.mass_flow"));
    assert_close("the isentrope", value(&coarse, "real-gas isentrope"), exact, 2e-7);
    assert_close("the solver on 20 cells", value(&coarse, "this solver"), exact, 1e-2);
    // The fine mesh takes QEMU minutes.
    if *PLATFORM == Platform::Aarch64 {
        return;
    }
    let fine = run(start(&nozzle).arg("160"));
    assert_close("the solver", value(&fine, "this solver"), exact, 1e-4);
    // Eight times the cells at second order.
    let [coarse_error, fine_error] = [&coarse, &fine].map(|text| (value(text, "this solver") - exact).abs());
    assert!(coarse_error > 50.0 * fine_error, "{coarse}{fine}");
    // 0.040418 p A / sqrt(T) for air with cp/cv = 1.4: Fliegner's formula.
    assert_close("the ideal gas", value(&fine, "ideal gas"), 0.040418 * 200e5 * 1e-4 / 300f64.sqrt(), 2e-4);
    assert_eq!(start(&nozzle).arg("3").output().unwrap().status.code(), Some(2));
}

/// The values in equilibrium are those of tests/hot_air/values/shocks.csv.
#[test]
fn the_shock_is_printed_frozen_and_in_equilibrium() {
    let printed = run(&mut valgrind(&build("c-examples/shock.c", "shock", &[])));
    let row = |name: &str| -> Vec<f64> {
        let line = printed.lines().find_map(|line| line.strip_prefix(name)).unwrap();
        line.split_whitespace().map(|word| word.parse().unwrap()).collect()
    };
    assert_eq!([row("temperature, K")[1], row("density ratio")[1]], [5218.0, 10.31]);
    assert!(row("temperature, K")[0] > 7000.0 && row("NO+")[0] > 0.0, "{printed}");
}

#[test]
fn openmp_threads_share_one_fluid() {
    let cells = build("fortran-examples/cells.f90", "cells", &["-fopenmp"]);
    let serial = run(start(&cells).env("OMP_NUM_THREADS", "1"));
    assert_eq!(run(start(&cells).env("OMP_NUM_THREADS", "4")), serial);
    assert_eq!(
        run(valgrind(&cells).env("OMP_NUM_THREADS", "2").env("OMP_WAIT_POLICY", "passive")).lines().count(),
        4
    );
    assert_close(
        "density",
        value(&serial, "density of the last cell"),
        coolprop("first_program.density"),
        1e-8,
    );
    assert!(value(&serial, "largest temperature error") < 1e-7, "{serial}");
    assert_eq!(value(&serial, "failed cells"), 1.0);
    assert!(serial.contains("temperature = -9120 K"), "{serial}");
}
