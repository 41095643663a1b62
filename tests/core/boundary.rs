//! The C functions: their failure exits, their messages, and threads on one handle.

#![allow(unsafe_code, clippy::undocumented_unsafe_blocks, reason = "each call passes NULL or live locals")]

use crate::batch::{evaluate, mixed_inputs};
use aireos::ffi::{batch::*, constants::*, discovery::*, fluid::*, report::*, state::*};
use aireos::{Pair, Property};
use std::ffi::CStr;
use std::ptr::{null, null_mut};
use std::sync::Barrier;

pub struct Handle(pub *mut aireos_fluid);
unsafe impl Sync for Handle {}

impl Handle {
    pub fn new(model: &CStr, composition: &CStr) -> Self {
        let mut handle = null_mut();
        assert_eq!(
            unsafe { aireos_fluid_new(model.as_ptr(), composition.as_ptr(), null(), &mut handle) },
            AIREOS_OK
        );
        Self(handle)
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        unsafe { aireos_fluid_free(self.0) };
    }
}

fn last_error() -> String {
    let mut buffer = [1u8; 512];
    let length = unsafe { aireos_last_error(buffer.as_mut_ptr().cast(), buffer.len()) };
    assert_eq!(buffer[length], 0);
    String::from_utf8(buffer[..length].to_vec()).unwrap()
}

#[track_caller]
fn assert_fails(found: aireos_status, expected: aireos_status, part: &str) {
    assert!(found == expected && last_error().contains(part), "{found}: {}", last_error());
}

#[test]
fn making_a_fluid_checks_its_pointers_and_text() {
    let (model, air) = (c"reference".as_ptr(), c"air".as_ptr());
    let mut out = std::ptr::dangling_mut();
    let long = std::ffi::CString::new("x".repeat(100_000)).unwrap();
    unsafe {
        assert_fails(aireos_fluid_new(null(), air, null(), &mut out), AIREOS_NULL_POINTER, "model");
        assert!(out.is_null());
        assert_fails(aireos_fluid_new(model, null(), null(), &mut out), AIREOS_NULL_POINTER, "composition");
        assert_fails(aireos_fluid_new(model, air, null(), null_mut()), AIREOS_NULL_POINTER, "out");
        assert_fails(
            aireos_fluid_new(model, c"\xff".as_ptr(), null(), &mut out),
            AIREOS_INVALID_ARGUMENT,
            "UTF-8",
        );
        assert_fails(aireos_fluid_new(model, air, long.as_ptr(), &mut out), AIREOS_INVALID_ARGUMENT, "4096");
        aireos_fluid_free(null_mut());
    }
}

#[test]
fn a_failed_state_is_nan() {
    let air = Handle::new(c"reference", c"air");
    let cases = [
        (null(), AIREOS_T_P, 300.0, 0, AIREOS_NULL_POINTER, "fluid"),
        (air.0.cast_const(), 15, 300.0, 0, AIREOS_INVALID_ARGUMENT, "pair = 15"),
        (air.0, AIREOS_T_P, 300.0, 2, AIREOS_INVALID_ARGUMENT, "flags = 2"),
        (air.0, AIREOS_T_P, 3.0, 0, AIREOS_OUT_OF_RANGE, "temperature = 3 K"),
    ];
    for (fluid, pair, t, flags, status, part) in cases {
        let mut state = aireos_state { phase: 1, ..Default::default() };
        assert_fails(unsafe { aireos_state_at(fluid, pair, t, 1e5, flags, &mut state) }, status, part);
        assert!(state.temperature.is_nan() && state.prandtl.is_nan() && state.phase == 0);
    }
    let mut value = 1.0;
    unsafe {
        assert_fails(
            aireos_state_at(air.0, AIREOS_T_P, 300.0, 1e5, 0, null_mut()),
            AIREOS_NULL_POINTER,
            "out",
        );
        assert_fails(
            aireos_property_at(air.0, AIREOS_T_P, 300.0, 1e5, 2, null_mut()),
            AIREOS_NULL_POINTER,
            "out",
        );
        assert_fails(
            aireos_property_at(air.0, AIREOS_T_P, 300.0, 1e5, 20, &mut value),
            AIREOS_INVALID_ARGUMENT,
            "property = 20",
        );
    }
    assert!(value.is_nan());
}

#[test]
fn a_state_has_its_properties_by_number() {
    let air = Handle::new(c"reference", c"air");
    for flags in [0, AIREOS_WITH_TRANSPORT] {
        let mut state = [f64::NAN; 24];
        assert_eq!(
            unsafe { aireos_state_at(air.0, AIREOS_T_P, 300.0, 2e7, flags, state.as_mut_ptr().cast()) },
            AIREOS_OK
        );
        for (number, &field) in (0..20).zip(&state) {
            let mut value = 0.0;
            if number < AIREOS_VISCOSITY || flags != 0 {
                assert_eq!(
                    unsafe { aireos_property_at(air.0, AIREOS_T_P, 300.0, 2e7, number, &mut value) },
                    AIREOS_OK
                );
            }
            assert_eq!(field, value, "{number}");
        }
        assert_eq!((&state[20..23], state[23].to_bits()), (&[0.0; 3][..], AIREOS_PHASE_SUPERCRITICAL as u64));
    }
}

#[test]
fn a_batch_may_write_over_its_inputs() {
    let fluid = crate::air("");
    let (air, inputs) = (Handle::new(c"reference", c"air"), mixed_inputs(&fluid, Pair::PH, 200));
    let (mut x, mut y): (Vec<f64>, Vec<f64>) = inputs.iter().map(|&input| input.into()).unzip();
    let (columns, properties) = ([y.as_mut_ptr(), x.as_mut_ptr()], [AIREOS_DENSITY, AIREOS_CP]);
    let status = unsafe {
        aireos_batch(
            air.0,
            AIREOS_P_H,
            200,
            columns[1],
            columns[0],
            2,
            properties.as_ptr(),
            columns.as_ptr(),
            null_mut(),
        )
    };
    assert_fails(status, AIREOS_INVALID_ARGUMENT, "point at offset 0: pressure = NaN Pa");
    let expected = evaluate(&fluid, Pair::PH, &inputs, &[Property::Density, Property::Cp]);
    assert!(expected.iter().enumerate().all(|(i, (_, bits))| bits[..] == [y[i].to_bits(), x[i].to_bits()]));
}

#[test]
fn a_refused_batch_fails_every_point() {
    let air = Handle::new(c"reference", c"air");
    let input = [300.0; 2];
    let cases = [
        (null(), AIREOS_T_P, input.as_ptr(), AIREOS_CP, AIREOS_NULL_POINTER, "fluid"),
        (air.0.cast_const(), 0, input.as_ptr(), AIREOS_CP, AIREOS_INVALID_ARGUMENT, "pair = 0"),
        (air.0, AIREOS_T_P, null(), AIREOS_CP, AIREOS_NULL_POINTER, "y:"),
        (air.0, AIREOS_T_P, input.as_ptr(), -1, AIREOS_INVALID_ARGUMENT, "property = -1"),
    ];
    for (fluid, pair, y, property, status, part) in cases {
        let (mut column, mut statuses) = ([1.0; 2], [0; 2]);
        let found = unsafe {
            aireos_batch(
                fluid,
                pair,
                2,
                input.as_ptr(),
                y,
                1,
                &property,
                &column.as_mut_ptr(),
                statuses.as_mut_ptr(),
            )
        };
        assert_fails(found, status, part);
        assert!(column.iter().all(|value| value.is_nan()) && statuses == [status; 2]);
    }
    let x = input.as_ptr();
    unsafe {
        assert_fails(
            aireos_batch(air.0, 1, 2, x, x, 1, &6, &null_mut(), null_mut()),
            AIREOS_NULL_POINTER,
            "columns",
        );
        assert_fails(
            aireos_batch(air.0, 1, 2, x, x, 1, null(), null(), null_mut()),
            AIREOS_NULL_POINTER,
            "properties",
        );
        assert_fails(
            aireos_batch(air.0, 1, usize::MAX, x, x, 0, null(), null(), null_mut()),
            AIREOS_INVALID_ARGUMENT,
            "negative",
        );
        assert_eq!(aireos_batch(air.0, 1, 0, null(), null(), 1, &6, &null_mut(), null_mut()), AIREOS_OK);
    }
}

#[test]
fn discovery_checks_its_arguments() {
    let air = Handle::new(c"reference", c"air");
    let (mut info, mut component) =
        (aireos_info::default(), unsafe { std::mem::zeroed::<aireos_component>() });
    unsafe {
        assert_eq!(aireos_fluid_info(air.0, &mut info), AIREOS_OK);
        assert_eq!((info.max_temperature, info.reserved), (2000.0, [0.0; 7]));
        assert_fails(aireos_fluid_info(null(), &mut info), AIREOS_NULL_POINTER, "fluid");
        assert_eq!(aireos_fluid_component(air.0, 0, &mut component), AIREOS_OK);
        assert_eq!(CStr::from_ptr(component.name), c"air");
        assert_fails(aireos_fluid_component(air.0, 1, &mut component), AIREOS_INVALID_ARGUMENT, "index = 1");
        assert!(info.molar_mass.is_nan() && component.molar_mass.is_nan());
        assert!(aireos_fluid_model(null()).is_null() && aireos_fluid_citation(null()).is_null());
        assert_eq!((aireos_fluid_component_count(null()), aireos_fluid_component_count(air.0)), (0, 1));
        assert_eq!(CStr::from_ptr(aireos_status_text(99)), c"unknown status");
        assert_eq!(CStr::from_ptr(aireos_property_name(AIREOS_SOUND_SPEED)), c"sound_speed");
    }
    assert_eq!((0..).take_while(|&i| !aireos_model_name(i).is_null()).count(), aireos::models().count());
    assert_eq!(
        (0..).take_while(|&i| !aireos_substance_name(i).is_null()).count(),
        aireos::substances().count()
    );
}

#[test]
fn the_last_error_is_cut_as_snprintf_cuts() {
    assert_eq!(last_error(), "");
    unsafe { aireos_fluid_new(c"µµµ".as_ptr(), c"air".as_ptr(), null(), &mut null_mut()) };
    let whole = last_error();
    assert_eq!(unsafe { aireos_last_error(null_mut(), 0) }, whole.len());
    for capacity in 1..whole.len() {
        let mut buffer = vec![1u8; capacity + 1];
        assert_eq!(unsafe { aireos_last_error(buffer.as_mut_ptr().cast(), capacity) }, whole.len());
        let kept = CStr::from_bytes_until_nul(&buffer).unwrap().to_str().unwrap();
        assert!(whole.starts_with(kept) && kept.len() + 2 >= capacity && buffer[capacity] == 1);
    }
}

#[test]
fn threads_on_one_handle_get_one_threads_bits() {
    for (model, composition) in crate::every_fluid() {
        let fluid = crate::make(model, composition, "");
        let inputs = mixed_inputs(&fluid, Pair::PH, 100);
        let run = || evaluate(&fluid, Pair::PH, &inputs, Property::ALL);
        let alone = run();
        std::thread::scope(|scope| {
            [(); 4].map(|()| scope.spawn(|| assert!(run() == alone, "{model}"))).len()
        });
    }
}

#[test]
fn each_thread_sees_its_own_error() {
    let (air, all_have_failed) = (&Handle::new(c"reference", c"air"), &Barrier::new(8));
    std::thread::scope(|scope| {
        for t in 1..=8 {
            scope.spawn(move || {
                let status =
                    unsafe { aireos_state_at(air.0, AIREOS_T_P, t.into(), 1e5, 0, &mut Default::default()) };
                all_have_failed.wait();
                assert_fails(status, AIREOS_OUT_OF_RANGE, &format!("temperature = {t} K"));
            });
        }
    });
}
