//! The inversions that finish without evaluating the equation at their result.

use crate::batch::{evaluate, mixed_inputs};
use crate::{assert_close, every_fluid, every_substance, make};
use aireos::{Fluid, Pair, Property};
use aireos_testing::states::{Random, inputs_of, single_phase_pairs};

/// A last step by third derivatives leaves about 1e-12, and a wrong one would leave 1e-7.
const TOLERANCE: f64 = 1e-11;

/// The expected values are those at the result's own (T, ρ), which other kernels give without any step.
fn agrees_with_the_equation(fluid: &Fluid, [t, p]: [f64; 2]) {
    use Property::*;
    let state = fluid.state_at(Pair::TP, t, p).unwrap();
    let scales = [
        (Enthalpy, state.cp * t),
        (InternalEnergy, state.cp * t),
        (Entropy, state.cp),
        (DhDpT, state.density.recip()),
    ];
    for pair in single_phase_pairs().filter(|&pair| pair != Pair::TH) {
        let [x, y] = inputs_of(&state, pair);
        let found = fluid.state_at(pair, x, y).unwrap();
        let exact = fluid.state_at(Pair::TRho, found.temperature, found.density).unwrap();
        assert_close(found.density, state.density, 100.0 * TOLERANCE);
        for property in
            [Pressure, InternalEnergy, Enthalpy, Entropy, Cp, Cv, SoundSpeed, DrhoDtP, DrhoDpT, DhDpT]
        {
            let [found, exact] = [found, exact].map(|state| state.get(property).unwrap());
            let scale =
                scales.iter().find(|scale| scale.0 == property).map_or(0.0, |scale| scale.1).max(exact.abs());
            assert!(
                (found - exact).abs() <= TOLERANCE * scale,
                "{fluid:?} {pair:?} {t} {p} {property:?}: {found}, {exact}"
            );
        }
    }
}

#[test]
fn a_result_is_the_equation_at_its_own_temperature_and_density() {
    let ranges = [
        ("reference", "air", [140.0, 1300.0], [1e3, 400e5]),
        ("reference", "N2:0.79, O2:0.2, Ar:0.01", [200.0, 1200.0], [1e3, 300e5]),
        ("reference", "CH4:0.9, ethane:0.06, CO2:0.04", [260.0, 600.0], [1e5, 300e5]),
        ("reference", "hydrogen", [40.0, 900.0], [1e5, 800e5]),
        ("reference", "CO2", [305.0, 400.0], [60e5, 300e5]),
        ("reference", "water", [650.0, 900.0], [180e5, 600e5]),
        ("equilibrium-air", "air", [900.0, 1600.0], [1e-7, 1e7]),
        ("equilibrium-air", "air", [1500.0, 19_000.0], [1.0, 1e8]),
    ];
    for (model, composition, t, p) in ranges {
        for fluid in ["", "cpu=baseline"].map(|options| make(model, composition, options)) {
            let mut random = Random(15);
            (0..400).for_each(|_| {
                agrees_with_the_equation(&fluid, [random.between(t[0], t[1]), random.across(p[0], p[1])])
            });
        }
    }
}

/// They have every form of term between them.
#[test]
fn so_it_is_for_every_substance_above_its_critical_point() {
    for name in every_substance() {
        let (fluid, mut random) = (make("reference", name, ""), Random(16));
        let info = fluid.info();
        for _ in 0..10 {
            let t = info.critical_temperature * random.between(1.02, 1.15);
            agrees_with_the_equation(&fluid, [t, info.critical_pressure * random.between(0.8, 2.5)]);
        }
    }
}

/// On a processor without AVX-512 both fluids run the same kernels.
#[test]
fn avx2_gives_the_bits_of_avx512() {
    for (model, composition) in every_fluid() {
        let [best, avx2] = ["", "cpu=avx2"].map(|options| make(model, composition, options));
        for pair in single_phase_pairs() {
            let inputs = mixed_inputs(&best, pair, 200);
            let [best, avx2] = [&best, &avx2].map(|fluid| evaluate(fluid, pair, &inputs, Property::ALL));
            assert!(best == avx2, "{model} {composition} {pair:?}");
        }
    }
}
