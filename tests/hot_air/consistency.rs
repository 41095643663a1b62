//! Thermodynamics where the gas reacts, and across the switch and the seam.

use crate::hot_air;
use aireos::Pair;
use aireos::Property::{self, *};
use aireos_testing::states::{Random, inputs_of, single_phase_pairs};
use aireos_testing::{assert_close, size};

/// Temperatures and densities, half of them in the switch.
fn states(count: usize) -> impl Iterator<Item = [f64; 2]> {
    let mut random = Random(3);
    (0..count).map(move |i| [random.across(1000.0, [1500.0, 19_990.0][i % 2]), random.across(5e-16, 1000.0)])
}

#[test]
fn the_derivatives_agree_with_differences() {
    let fluid = hot_air("");
    for [t, density] in states(300) {
        let get = |property| fluid.property_at(Pair::TRho, t, density, property).unwrap().0;
        // By ln T or by ln ρ.
        let slope = |property: Property, [by_t, by_density]: [f64; 2]| {
            let at = |step: f64| {
                let [t, density] = [t * (1.0 + step * by_t), density * (1.0 + step * by_density)];
                fluid.property_at(Pair::TRho, t, density, property).unwrap().0
            };
            (at(1e-5) - at(-1e-5)) / 2e-5
        };
        let (warming, compressing) = ([1.0, 0.0], [0.0, 1.0]);
        assert_close(slope(InternalEnergy, warming), t * get(Cv), 1e-6);
        assert_close(slope(Entropy, warming), get(Cv), 1e-6);
        assert_close(slope(HelmholtzEnergy, compressing), get(Pressure) / density, 1e-6);
        assert_close(slope(Pressure, compressing), density / get(DrhoDpT), 1e-6);
        assert_close(slope(Pressure, warming), -t * get(DrhoDtP) / get(DrhoDpT), 1e-6);
        let isentrope = [get(DpDuRho) / density, 1.0];
        assert_close(1.0 + slope(SoundSpeed, isentrope) / get(SoundSpeed), get(FundamentalDerivative), 1e-5);
    }
}

#[test]
fn every_pair_recovers_every_state() {
    let fluid = hot_air("");
    for [t, density] in states(size(4_000, 400_000)) {
        let state = fluid.state_with_transport_at(Pair::TRho, t, density).unwrap();
        assert!(state.cv > 2.0 * fluid.info().gas_constant && state.drho_dt_p < 0.0, "{state:?}");
        for pair in single_phase_pairs() {
            let [x, y] = inputs_of(&state, pair);
            let found = fluid.state_at(pair, x, y).unwrap();
            assert_close(found.temperature, t, 1e-10);
            assert_close(found.density, density, 1e-9);
        }
    }
}

/// Reactions make the enthalpy fall with density, until the residual makes it rise.
#[test]
fn an_enthalpy_beside_its_minimum_on_an_isotherm_is_found() {
    let fluid = hot_air("");
    for (t, density) in [(2145.0, 0.57), (1933.0, 0.039), (2557.0, 3.8), (2408.0, 0.032)] {
        let enthalpy = fluid.state_at(Pair::TRho, t, density).unwrap().enthalpy;
        assert_close(fluid.state_at(Pair::TH, t, enthalpy).unwrap().density, density, 1e-8);
    }
}

#[test]
fn nothing_jumps_at_the_ends_of_the_switch_or_at_the_seam() {
    let fluid = hot_air("");
    for (t, density) in
        [1000.0, 1130.0, 1500.0, 6000.0].into_iter().flat_map(|t| [1e-13, 1e-3, 50.0].map(|d| (t, d)))
    {
        for &property in Property::ALL.iter().filter(|&&property| property != DhDpT) {
            let [below, above] = [1.0 - 1e-12, 1.0 + 1e-12]
                .map(|side| fluid.property_at(Pair::TRho, t * side, density, property).unwrap().0);
            // NASA's polynomials keep a kink in cp.
            let tolerance = if t == 6000.0 && property == FundamentalDerivative { 1e-3 } else { 1e-8 };
            assert!(
                (above / below - 1.0).abs() < tolerance,
                "{property:?} at {t} K, {density}: {below} {above}"
            );
        }
    }
}

#[test]
fn reactions_raise_cp_and_slow_the_sound() {
    let fluid = hot_air("");
    for [t, density] in states(400).filter(|&[t, density]| t > 1500.0 && density < 10.0) {
        let get = |property| fluid.property_at(Pair::TRho, t, density, property).unwrap().0;
        assert!(
            get(Cp) > get(FrozenCp) * (1.0 - 1e-12)
                && get(SoundSpeed) < get(FrozenSoundSpeed) * (1.0 + 1e-12)
        );
    }
}
