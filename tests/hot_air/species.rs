//! The call for the mole fractions, in Rust and in C.

#![allow(unsafe_code, reason = "the test calls the C functions")]

use crate::hot_air;
use aireos::ffi::fluid::{aireos_fluid_free, aireos_fluid_new};
use aireos::ffi::species::*;
use aireos::{Pair, Status};
use aireos_testing::{assert_close, make, refusal};
use std::ffi::CStr;
use std::ptr::{null, null_mut};

#[test]
fn atoms_and_charge_are_conserved_and_give_the_molar_mass() {
    let fluid = hot_air("range=continue");
    for t in [70.0, 300.0, 1100.0, 1400.0, 3000.0, 9000.0, 19_000.0, 50_000.0] {
        let mut x = [0.0; 13];
        fluid.species_at(Pair::TP, t, 100.0, &mut x).unwrap();
        let [n2, o2, no, n, o, argon] = std::array::from_fn(|j| x[j] + x[j + 6]);
        let moles = fluid.info().molar_mass / fluid.state_at(Pair::TP, t, 100.0).unwrap().molar_mass;
        assert_close(x.iter().sum(), 1.0, 1e-14);
        assert_close(x[6..12].iter().sum(), x[12], 1e-13);
        for (found, cold) in
            [(n2 + 0.5 * (no + n), 0.780687), (o2 + 0.5 * (no + o), 0.2095), (argon, 0.009813)]
        {
            assert_close(found * moles, cold, 1e-9);
        }
    }
}

#[test]
fn the_species_of_another_model_are_its_components() {
    let (fluid, mut fractions) = (make("pr", "N2:0.75, CO2:0.25", ""), [0.0; 2]);
    assert!(fluid.species().eq(["nitrogen", "carbon-dioxide"]));
    assert_eq!(fluid.species_at(Pair::TP, 500.0, 1e5, &mut fractions).unwrap(), Status::Ok);
    assert_eq!(fractions, [0.75, 0.25]);
}

#[test]
fn a_failure_leaves_nan() {
    for (count, t, status) in [(12, 3000.0, Status::InvalidArgument), (13, 3e4, Status::OutOfRange)] {
        let mut fractions = vec![0.0; count];
        refusal(hot_air("").species_at(Pair::TP, t, 1e5, &mut fractions), status);
        assert!(fractions.iter().all(|fraction| fraction.is_nan()));
    }
}

#[test]
fn the_c_calls() {
    let (mut fluid, mut expected, mut found) = (null_mut(), [0.0; 13], [0.0; 13]);
    hot_air("").species_at(Pair::TP, 5000.0, 1e5, &mut expected).unwrap();
    // SAFETY: each pointer is NULL or valid.
    unsafe {
        assert_eq!(aireos_fluid_new(c"equilibrium-air".as_ptr(), c"air".as_ptr(), null(), &mut fluid), 0);
        assert_eq!([aireos_fluid_species_count(fluid), aireos_fluid_species_count(null())], [13, 0]);
        assert_eq!(CStr::from_ptr(aireos_fluid_species_name(fluid, 8)), c"NO+");
        assert!(
            aireos_fluid_species_name(fluid, 13).is_null() && aireos_fluid_species_name(null(), 0).is_null()
        );
        assert_eq!(aireos_species_at(fluid, 1, 5000.0, 1e5, 13, found.as_mut_ptr()), 0);
        assert_eq!(found, expected);
        assert_eq!(aireos_species_at(fluid, 1, 5000.0, 1e5, 13, null_mut()), -1);
        assert_eq!(aireos_species_at(fluid, 1, 5000.0, 1e5, usize::MAX, found.as_mut_ptr()), -2);
        for (fluid, pair, status) in [(null(), 1, -1), (fluid.cast_const(), 99, -2)] {
            found = expected;
            assert_eq!(aireos_species_at(fluid, pair, 5000.0, 1e5, 13, found.as_mut_ptr()), status);
            assert!(found.iter().all(|fraction| fraction.is_nan()));
        }
        aireos_fluid_free(fluid);
    }
}
