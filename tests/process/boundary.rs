//! The C functions: they give what the methods give, fail with NaN, and never allocate.

#![allow(clippy::undocumented_unsafe_blocks, unsafe_code, reason = "this is a C caller")]

use std::ptr::{null, null_mut};

use aireos::Pair::TP;
use aireos::Property;
use aireos::ffi::constants::*;
use aireos::ffi::fluid::{aireos_fluid, aireos_fluid_free, aireos_fluid_new};
use aireos::ffi::process::*;
use aireos::process::Efficiency::{Isentropic, Polytropic};
use aireos::process::{Path, Speed};
use aireos_testing::counting::{Counting, allocations};

#[global_allocator]
static COUNTING: Counting = Counting;

const CALLS: usize = 9;

/// Calls one of the functions at 300 K and 10 bar, with `a` and `b` as its first two numbers.
fn call(
    which: usize,
    fluid: *const aireos_fluid,
    kind: i32,
    [a, b]: [f64; 2],
    out: *mut aireos_process,
) -> i32 {
    let (pair, t, p) = (AIREOS_T_P, 300.0, 10e5);
    // SAFETY: every caller passes NULL or valid pointers.
    unsafe {
        match which {
            0 => aireos_closed_path(fluid, pair, t, p, kind + 3, b, AIREOS_TEMPERATURE, a, 0.9, out),
            1 => aireos_compress(fluid, pair, t, p, a, kind, b, out),
            2 => aireos_expand(fluid, pair, t, p, a, kind, b, out),
            3 => aireos_compress_in_stages(fluid, pair, t, p, a, kind, 0.8, 3, b, 0.02, out),
            4 => aireos_static_to_total(fluid, pair, t, p, kind, a, out),
            5 => aireos_total_to_static(fluid, pair, t, p, kind, a, out),
            6 => aireos_normal_shock(fluid, pair, t, p, kind, a, out),
            7 => aireos_nozzle(fluid, pair, t, p, a, out),
            _ => aireos_throttle(fluid, pair, t, p, a, b, 2.0, out),
        }
    }
}

fn with_air(options: &std::ffi::CStr, check: impl FnOnce(*const aireos_fluid)) {
    let mut fluid = null_mut();
    // SAFETY: the strings end in zero, and the handle is freed once.
    unsafe {
        assert_eq!(aireos_fluid_new(c"reference".as_ptr(), c"air".as_ptr(), options.as_ptr(), &mut fluid), 0);
        check(fluid);
        aireos_fluid_free(fluid);
    }
}

fn numbers(out: &aireos_process) -> [f64; 10] {
    let aireos_process { work, heat, start_velocity, end_velocity, mass_flux, start, end, .. } = *out;
    let [u, h, s] = [out.internal_energy_change, out.enthalpy_change, out.entropy_change];
    [start.density, end.density, work, heat, u, h, s, start_velocity, end_velocity, mass_flux]
}

#[test]
fn each_function_gives_what_its_method_gives() {
    let (air, t, p) = (crate::air(), 300.0, 10e5);
    let cases = [
        (0, 1, [400.0, 0.0], air.closed_path(TP, t, p, Path::Adiabatic, Property::Temperature, 400.0, 0.9)),
        (
            0,
            2,
            [400.0, 1.2],
            air.closed_path(TP, t, p, Path::Polytropic(1.2), Property::Temperature, 400.0, 0.9),
        ),
        (0, 0, [400.0, 0.0], air.closed_path(TP, t, p, Path::Isochoric, Property::Temperature, 400.0, 0.9)),
        (0, -1, [400.0, 0.0], air.closed_path(TP, t, p, Path::Isobaric, Property::Temperature, 400.0, 0.9)),
        (1, 1, [40e5, 0.8], air.compress(TP, t, p, 40e5, Isentropic(0.8))),
        (2, 2, [4e5, 0.8], air.expand(TP, t, p, 4e5, Polytropic(0.8))),
        (3, 2, [90e5, 310.0], air.compress_in_stages(TP, t, p, 90e5, Polytropic(0.8), 3, 310.0, 0.02)),
        (4, 1, [200.0, 0.0], air.static_to_total(TP, t, p, Speed::Velocity(200.0))),
        (5, 2, [0.7, 0.0], air.total_to_static(TP, t, p, Speed::Mach(0.7))),
        (6, 2, [2.0, 0.0], air.normal_shock(TP, t, p, Speed::Mach(2.0))),
        (7, 0, [8e5, 0.0], air.nozzle(TP, t, p, 8e5)),
        (8, 0, [5e5, 30.0], air.throttle(TP, t, p, 5e5, 30.0, 2.0)),
    ];
    with_air(c"", |fluid| {
        for (which, kind, arguments, expected) in cases {
            let (mut out, e) = (aireos_process::default(), expected.unwrap());
            assert_eq!(call(which, fluid, kind, arguments, &mut out), AIREOS_OK);
            let balances = [e.work, e.heat, e.internal_energy_change, e.enthalpy_change, e.entropy_change];
            let flow = [e.start_velocity, e.end_velocity, e.mass_flux];
            assert_eq!(numbers(&out)[..], [&[e.start.density, e.end.density][..], &balances, &flow].concat());
        }

        let (mut out, expected) =
            (aireos_efficiency::default(), air.efficiencies(TP, t, p, 480.0, 40e5).unwrap());
        // SAFETY: the pointers are valid.
        assert_eq!(unsafe { aireos_efficiencies(fluid, AIREOS_T_P, t, p, 480.0, 40e5, &mut out) }, AIREOS_OK);
        assert_eq!((out.isentropic, out.polytropic), (expected.isentropic, expected.polytropic));
        // SAFETY: the pointers are valid.
        assert_eq!(
            unsafe { aireos_efficiencies(fluid, 0, t, p, 480.0, 40e5, &mut out) },
            AIREOS_INVALID_ARGUMENT
        );
        assert!(out.isentropic.is_nan() && out.polytropic.is_nan());
    });
    assert_eq!((size_of::<aireos_process>(), size_of::<aireos_efficiency>()), (512, 32));
}

#[test]
fn null_pointers_and_unknown_kinds_are_refused() {
    with_air(c"", |fluid| {
        for which in 0..CALLS {
            let mut out = aireos_process::default();
            assert_eq!(call(which, fluid, 1, [1.0; 2], null_mut()), AIREOS_NULL_POINTER);
            assert_eq!(call(which, null(), 1, [1.0; 2], &mut out), AIREOS_NULL_POINTER);
            assert!(numbers(&out).iter().all(|value| value.is_nan()));
            if which < 7 {
                assert_eq!(call(which, fluid, 3, [10e5, 1.0], &mut out), AIREOS_INVALID_ARGUMENT);
            }
        }
    });
}

#[test]
fn any_numbers_give_finite_values_or_nan_and_never_allocate() {
    let values = [
        f64::NAN,
        f64::INFINITY,
        -1.0,
        0.0,
        5e-324,
        1e-6,
        0.8,
        1.0,
        2.0,
        400.0,
        4e5,
        10e5,
        40e5,
        1e10,
        f64::MAX,
    ];
    for options in [c"", c"range=clamp"] {
        with_air(options, |fluid| {
            for (which, kind) in (0..CALLS).flat_map(|which| [(which, 1), (which, 2)]) {
                // The flows take one number.
                let seconds = if (4..8).contains(&which) { &values[..1] } else { &values };
                let mut successes = 0;
                for arguments in values.iter().flat_map(|&a| seconds.iter().map(move |&b| [a, b])) {
                    let (mut out, mut status) = (aireos_process::default(), 0);
                    assert_eq!(allocations(|| status = call(which, fluid, kind, arguments, &mut out)), 0);
                    let is_right = |value: &f64| if status < 0 { value.is_nan() } else { value.is_finite() };
                    assert!(
                        status != AIREOS_INTERNAL && numbers(&out).iter().all(is_right),
                        "{which} {kind} {arguments:?}"
                    );
                    successes += usize::from(status >= 0);
                }
                assert!(successes > 0, "call {which} never succeeded");
            }
        });
    }
}
