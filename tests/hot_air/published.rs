//! Against other programs and published tables.

use crate::hot_air;
use aireos::Property::*;
use aireos::process::Speed;
use aireos::{Pair, Status};
use aireos_testing::{Deviations, assert_close, make, rows};

#[test]
fn the_check_values_of_the_whole_model() {
    for fluid in ["", "cpu=baseline"].map(hot_air) {
        for (_, row) in rows(include_str!("values/whole-model.csv")) {
            let properties = [Pressure, Enthalpy, Entropy, Cp, SoundSpeed, FundamentalDerivative];
            for (property, &expected) in properties.into_iter().zip(&row[2..]) {
                let (found, _) = fluid.property_at(Pair::TRho, row[0], row[1], property).unwrap();
                assert_close(found, expected, if property == FundamentalDerivative { 1e-6 } else { 1e-8 });
            }
        }
    }
}

#[test]
fn the_check_values_of_the_species() {
    let fluid = hot_air("");
    for (_, row) in rows(include_str!("values/amounts.csv")) {
        let (mut found, moles) = ([0.0; 13], row[2..].iter().sum::<f64>());
        fluid.species_at(Pair::TRho, row[0], row[1], &mut found).unwrap();
        found.iter().zip(&row[2..]).for_each(|(found, amount)| assert_close(*found, amount / moles, 2e-8));
    }
}

#[test]
fn it_is_cea_plus_the_residual() {
    // CEA's entropy of cold air at the standard state, J/(kg K).
    const STANDARD_ENTROPY: f64 = 23.895942450036 * 8.31451 / 0.02896546;
    let (fluid, table) = (hot_air(""), include_str!("values/cea.csv"));
    assert!(fluid.species().eq(table.lines().nth(1).unwrap().split(',').skip(10)));
    for (_, mut row) in rows(table) {
        let (t, density) = (row[0], row[1]);
        // CEA's gas is ideal, and the residual is at most 0.11 % for each kg/m³.
        let tolerance = 1e-6 + 1.1e-3 * density;
        row[4] -= STANDARD_ENTROPY;
        let properties = [Pressure, Enthalpy, Entropy, Cp, SoundSpeed, FrozenCp, FrozenSoundSpeed];
        let get = |property| fluid.property_at(Pair::TRho, t, density, property).unwrap().0;
        for (property, &expected) in properties.into_iter().zip(&row[2..]) {
            assert_close(get(property), expected, tolerance);
        }
        assert_close(get(MolarMass), row[9], 1e-6);
        let mut fractions = [0.0; 13];
        fluid.species_at(Pair::TRho, t, density, &mut fractions).unwrap();
        for (found, expected) in fractions.into_iter().zip(&row[10..]) {
            // CEA converges its traces less closely.
            assert!(
                (found - expected).abs() < 2e-5 * expected + 1e-9,
                "{t} K, {density}: {found} {expected}"
            );
        }
    }
}

/// Their gas has 28.967 g/mol, and no energy at 0 K.
#[test]
fn hilsenrath_and_klein() {
    const ENERGY_AT_ZERO: f64 = -298_560.24;
    let fluid = hot_air("");
    let info = fluid.info();
    for (_, row) in rows(include_str!("values/hilsenrath-klein.csv")) {
        let (t, density) = (row[0], row[1] * 1.29313 * info.molar_mass / 0.028967);
        let state = fluid.state_at(Pair::TRho, t, density).unwrap();
        let tolerance = if t <= 8000.0 { 2.1e-3 } else { 1e-2 };
        assert_close(state.compressibility_factor, row[2], tolerance);
        assert_close((state.internal_energy - ENERGY_AT_ZERO) / (info.gas_constant * t), row[3], tolerance);
    }
}

#[test]
fn normal_shocks() {
    for (_, row) in rows(include_str!("values/shocks.csv")) {
        let shock = hot_air("").normal_shock(Pair::TP, row[0], row[1], Speed::Mach(row[2])).unwrap();
        assert_close(shock.end.temperature, row[3], 2e-6);
        assert_close(shock.end.pressure, row[4], 6e-6);
        assert_close(shock.end.density / shock.start.density, row[5], 7e-6);
    }
}

#[test]
fn transport_is_that_of_nasa_rp_1260() {
    let fluid = hot_air("");
    let mut deviations = [(); 2].map(|()| [Deviations::default(), Deviations::default()]);
    for (_, row) in rows(include_str!("values/rp-1260.csv")) {
        let state = fluid.state_with_transport_at(Pair::TP, row[0], row[1]).unwrap();
        let is_flagged = state.status == Status::Extrapolated;
        // Only the thinnest gas ionises by 7000 K, and only the densest does not by 15000 K.
        assert!(row[0] > 7000.0 || row[1] < 1e3 || !is_flagged || state.density > 13.0, "{row:?}");
        assert!(row[0] < 15000.0 || is_flagged, "{row:?}");
        let part = &mut deviations[usize::from(is_flagged && row[0] > 7000.0)];
        part[0].add(state.viscosity, row[2]);
        part[1].add(state.conductivity, row[3]);
    }
    let [[viscosity, conductivity], ionised] = &deviations;
    println!("viscosity: {viscosity}; conductivity: {conductivity}; ionised: {}; {}", ionised[0], ionised[1]);
    assert!(viscosity.largest() < 5.0 && conductivity.largest() < 15.0);
    // The flagged states only keep the figures of docs/hot-air.md.
    assert!(ionised.iter().all(|deviations| deviations.largest() < 81.0));
}

#[test]
fn up_to_1000_k_it_is_reference_air() {
    let (fluid, reference) = (hot_air(""), make("reference", "air", ""));
    for (t, density) in [(70.0, 920.0), (133.0, 340.0), (300.0, 1.2), (999.0, 1e-14), (1000.0, 500.0)] {
        for &property in aireos::Property::ALL {
            let at = |fluid: &aireos::Fluid| fluid.property_at(Pair::TRho, t, density, property).unwrap();
            assert_eq!(at(&fluid), at(&reference), "{property:?} at {t} K");
        }
    }
}
