//! A composition for each call, against a fluid that was made with that composition.

use crate::{assert_close, make, refusal};
use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::states::{inputs_of, single_phase_pairs};

const LISTED: &str = "N2:0.79, O2:0.21, Ar:0";
const MASS_FRACTIONS: [[f64; 3]; 4] =
    [[0.75, 0.23, 0.02], [0.2, 0.5, 0.3], [0.0, 0.6, 0.4], [0.999, 0.001, 0.0]];

/// Every model that takes a mixture: the fluid, and a way to make it at other mass fractions.
fn mixtures() -> impl Iterator<Item = (Fluid, impl Fn([f64; 3]) -> Fluid)> {
    aireos::models().filter(|model| model.name != "equilibrium-air").map(|model| {
        let fixed = move |[n2, o2, ar]: [f64; 3]| {
            make(model.name, &format!("N2:{n2}, O2:{o2}, Ar:{ar}"), "basis=mass")
        };
        (make(model.name, LISTED, ""), fixed)
    })
}

#[test]
fn it_gives_the_state_of_the_fixed_composition() {
    for (fluid, fixed) in mixtures() {
        for (mass, (t, p)) in MASS_FRACTIONS.into_iter().flat_map(|mass| {
            [(300.0, 1e7), (160.0, 5e5), (160.0, 9e6), (104.0, 9e6)].map(|state| (mass, state))
        }) {
            // These two have no liquid.
            if t < 200.0 && p > 1e6 && ["ideal", "virial"].contains(&fluid.model()) {
                continue;
            }
            let expected = fixed(mass).state_with_transport_at(Pair::TP, t, p).unwrap();
            let state = fluid.mixture_state_with_transport_at(Pair::TP, t, p, &mass, None).unwrap();
            assert_eq!((state.phase, state.status), (expected.phase, expected.status));
            // Each fluid counts entropy from its own composition; transport is tested with its mixing rule.
            for property in
                Property::ALL[..17].iter().copied().filter(|&property| property != Property::Entropy)
            {
                let (found, expected) = (state.get(property).unwrap(), expected.get(property).unwrap());
                assert!(
                    (found - expected).abs() <= 1e-9 * expected.abs() + 1e-15,
                    "{fluid:?} {mass:?} {property:?}: {found} {expected}"
                );
            }
            for pair in single_phase_pairs() {
                let [x, y] = inputs_of(&state, pair);
                assert_close(
                    fluid.mixture_state_at(pair, x, y, &mass, None).unwrap().density,
                    state.density,
                    1e-10,
                );
            }
        }
    }
}

/// Gibbs's theorem: mixing ideal gases adds −R Σ x ln x.
#[test]
fn entropy_includes_the_entropy_of_mixing() {
    let fluid = make("ideal", LISTED, "");
    let own: Vec<f64> = fluid.components().map(|component| component.mass_fraction).collect();
    let entropy =
        |mass: &[f64]| fluid.mixture_state_at(Pair::TP, 298.15, 101325.0, mass, None).unwrap().entropy;
    assert!(entropy(&own).abs() < 1e-9);
    let mixing = -fluid.info().gas_constant * (0.79 * 0.79f64.ln() + 0.21 * 0.21f64.ln());
    assert_close(entropy(&[1.0, 0.0, 0.0]), -mixing, 1e-10);
}

#[test]
fn partial_enthalpies_are_the_derivatives_of_the_total() {
    for (fluid, _) in mixtures() {
        for mass in MASS_FRACTIONS {
            let mut partial = [0.0; 3];
            let state = fluid.mixture_state_at(Pair::TP, 250.0, 1e7, &mass, Some(&mut partial)).unwrap();
            assert_close((0..3).map(|i| mass[i] * partial[i]).sum(), state.enthalpy, 1e-11);
            for i in 0..3 {
                // The enthalpy of one kilogram with a little of component i added.
                let total = |added: f64| {
                    let mut more = mass;
                    more[i] += added;
                    (1.0 + added)
                        * fluid.mixture_state_at(Pair::TP, 250.0, 1e7, &more, None).unwrap().enthalpy
                };
                assert_close(partial[i], (4.0 * total(1e-4) - total(2e-4) - 3.0 * total(0.0)) / 2e-4, 1e-6);
            }
        }
    }
}

#[test]
fn a_batch_gives_the_single_states_and_marks_a_bad_composition() {
    const N: usize = 70;
    let points: [[f64; 3]; N] =
        std::array::from_fn(|i| if i == 9 { [0.5, 0.2, 0.0] } else { MASS_FRACTIONS[i % 4] });
    let (t, p) = (std::array::from_fn::<_, N, _>(|i| 140.0 + 9.0 * i as f64), [1e6; N]);
    let fields = [0, 1, 2].map(|j| points.map(|mass| mass[j]));
    let properties = [Property::Density, Property::Entropy, Property::Conductivity];
    for (fluid, _) in mixtures() {
        let (mut columns, mut partial, mut statuses) = ([[0.0; N]; 3], [[0.0; N]; 3], [Status::Ok; N]);
        let [mut into_columns, mut into_partial] =
            [&mut columns, &mut partial].map(|all| all.each_mut().map(|one| &mut one[..]));
        let fields = fields.each_ref().map(|field| &field[..]);
        let outcome = fluid.mixture_batch(
            Pair::TP,
            &t,
            &p,
            &fields,
            &properties,
            &mut into_columns,
            Some(&mut into_partial),
            Some(&mut statuses),
        );
        assert!(
            refusal(outcome, Status::InvalidArgument)
                .contains("offset 9: the sum of the mass fractions = 0.7")
        );
        assert!(statuses[9] == Status::InvalidArgument && columns[0][9].is_nan() && partial[2][9].is_nan());
        for i in (0..N).filter(|&i| i != 9) {
            let mut expected = [0.0; 3];
            let state = fluid
                .mixture_state_with_transport_at(Pair::TP, t[i], p[i], &points[i], Some(&mut expected))
                .unwrap();
            assert_eq!(statuses[i], state.status);
            for k in 0..3 {
                assert_close(columns[k][i], state.get(properties[k]).unwrap(), 1e-11);
                assert_close(partial[k][i], expected[k], 1e-11);
            }
        }
    }
}

#[test]
fn small_undershoots_and_off_sums_are_tolerated_and_larger_ones_are_not() {
    let density = |options, mass: &[f64]| {
        make("pr", LISTED, options)
            .mixture_state_at(Pair::TP, 300.0, 1e6, mass, None)
            .map(|state| (state.density, state.status))
    };
    let tidy = density("", &[0.75, 0.25, 0.0]).unwrap();
    let rough = density("", &[0.78, 0.26, -0.009]).unwrap();
    assert!((rough.0 / tidy.0 - 1.0).abs() < 1e-14 && rough.1 == Status::Ok);
    for (mass, part) in
        [([0.78, 0.26, -0.04], "-0.04"), ([0.6, 0.2, 0.0], "0.8"), ([0.0; 3], "sum"), ([1e308; 3], "sum")]
    {
        assert!(refusal(density("", &mass), Status::InvalidArgument).contains(part));
        assert_eq!(density("range=clamp", &mass).unwrap().1, Status::Clamped);
    }
    assert!(
        refusal(density("range=clamp", &[f64::NAN, 0.5, 0.5]), Status::InvalidArgument).contains("finite")
    );
    assert!(refusal(density("", &[0.5, 0.5]), Status::InvalidArgument).contains("n_components = 2"));
}
