//! What a batch promises, for every fluid.

use crate::{air, every_fluid, make, refusal};
use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::states::{Random, States, inputs_of, single_phase_pairs};

/// Each point's status and the bits of its properties.
pub fn evaluate(
    fluid: &Fluid,
    pair: Pair,
    inputs: &[[f64; 2]],
    properties: &[Property],
) -> Vec<(Status, Vec<u64>)> {
    let (x, y): (Vec<f64>, Vec<f64>) = inputs.iter().map(|&input| input.into()).unzip();
    let (mut columns, mut statuses) = (vec![x.clone(); properties.len()], vec![Status::Internal; x.len()]);
    let mut slices: Vec<&mut [f64]> = columns.iter_mut().map(Vec::as_mut_slice).collect();
    let _ = fluid.batch(pair, &x, &y, properties, &mut slices, Some(&mut statuses));
    statuses
        .into_iter()
        .enumerate()
        .map(|(i, status)| (status, columns.iter().map(|column| column[i].to_bits()).collect()))
        .collect()
}

/// States from all over the range, with a few bad points among them.
pub fn mixed_inputs(fluid: &Fluid, pair: Pair, count: usize) -> Vec<[f64; 2]> {
    // These pairs go point by point, and a mixture's take long.
    let count = if single_phase_pairs().any(|other| other == pair) { count } else { count / 10 };
    let mut inputs: Vec<_> =
        States::new(fluid, 5).flatten().take(count).map(|state| inputs_of(&state, pair)).collect();
    for (input, bad) in inputs.iter_mut().step_by(11).zip([f64::NAN, -1e30, 1e30].into_iter().cycle()) {
        input[0] = bad;
    }
    inputs
}

/// States of the warm gas, where a single call has kernels of its own.
fn gas_inputs(fluid: &Fluid, pair: Pair) -> Vec<[f64; 2]> {
    let (mut random, count) =
        (Random(3), if single_phase_pairs().any(|other| other == pair) { 100 } else { 0 });
    let mut draw = |_| fluid.state_at(Pair::TP, random.between(700.0, 1200.0), random.between(1e5, 300e5));
    (0..count).map(|k| inputs_of(&draw(k).unwrap(), pair)).collect()
}

#[test]
fn a_point_is_the_same_to_the_bit_wherever_it_stands() {
    for ((model, composition), options) in
        every_fluid().flat_map(|fluid| ["", "cpu=avx2", "cpu=baseline"].map(|options| (fluid, options)))
    {
        let fluid = make(model, composition, options);
        for &pair in Pair::ALL {
            let inputs = mixed_inputs(&fluid, pair, 75);
            let together = evaluate(&fluid, pair, &inputs, Property::ALL);
            let alone = inputs.chunks(1).flat_map(|input| evaluate(&fluid, pair, input, Property::ALL));
            assert!(alone.eq(together.iter().cloned()), "{model} {composition} {options} {pair:?}");
            // Nor does it depend on what else is asked for.
            let densities = evaluate(&fluid, pair, &inputs[3..], &[Property::Density]);
            let is_same = densities
                .iter()
                .zip(&together[3..])
                .all(|(only, all)| only.1[0] == all.1[Property::Density as usize]);
            assert!(is_same, "{model} {composition} {options} {pair:?}");
        }
    }
}

#[test]
fn the_single_call_agrees_with_the_batch() {
    for (model, composition) in every_fluid() {
        let fluid = make(model, composition, "");
        for &pair in Pair::ALL {
            let mut inputs = mixed_inputs(&fluid, pair, 100);
            inputs.extend(gas_inputs(&fluid, pair));
            for ([x, y], (status, bits)) in
                inputs.iter().zip(evaluate(&fluid, pair, &inputs, &Property::ALL[..20]))
            {
                let single = fluid.state_with_transport_at(pair, *x, *y);
                assert_eq!(single.as_ref().map_or_else(|error| error.status(), |state| state.status), status);
                for (&property, batch) in Property::ALL.iter().zip(bits.into_iter().map(f64::from_bits)) {
                    let agrees = match single.as_ref().map(|state| state.get(property).unwrap()) {
                        Ok(single) => (single - batch).abs() <= 1e-11 * batch.abs(),
                        Err(_) => batch.is_nan(),
                    };
                    assert!(
                        agrees,
                        "{model} {composition} {pair:?} {x} {y} {property:?}: {batch}, {single:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_batch_returns_the_first_failure_else_the_largest_warning() {
    let fluid = air("");
    let run = |t: &[f64]| fluid.batch(Pair::TP, t, &vec![6e5; t.len()], &[], &mut [], None);
    assert_eq!(run(&[]).unwrap(), Status::Ok);
    assert_eq!(run(&[300.0, 2500.0, 400.0]).unwrap(), Status::Extrapolated);
    let message = refusal(run(&[2500.0, 300.0, 100.0, 5.0]), Status::TwoPhase);
    assert!(message.starts_with("point at offset 2: temperature = 100 K"), "{message}");
}

#[test]
fn slices_of_unequal_length_are_refused() {
    let mut column = [1.0; 2];
    let outcome = air("").batch(Pair::TP, &[300.0; 2], &[1e5], &[Property::Cp], &mut [&mut column], None);
    assert!(
        refusal(outcome, Status::InvalidArgument).contains("length of y")
            && column.iter().all(|value| value.is_nan())
    );
    let outcome = air("").batch(Pair::TP, &[300.0], &[1e5], &[Property::Cp], &mut [], None);
    assert!(refusal(outcome, Status::InvalidArgument).contains("number of columns"));
}
