//! Evaluation allocates nothing, whether it succeeds or fails.

#![allow(unsafe_code, clippy::undocumented_unsafe_blocks, reason = "C calls on live locals")]

use crate::boundary::Handle;
use crate::{every_fluid, make};
use aireos::ffi::{report::aireos_last_error, state::aireos_state_at};
use aireos::{Fluid, Property};
use aireos_testing::counting::{Counting, allocations};
use aireos_testing::states::unrelated_inputs;

#[global_allocator]
static COUNTING: Counting = Counting;

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| vec![0.0; 3]), 1);
}

#[test]
fn no_evaluation_allocates() {
    for (model, composition) in every_fluid() {
        let plain = make(model, composition, "");
        let inputs = unrelated_inputs(&plain, 90);
        let fractions: Vec<f64> = plain.components().map(|component| component.mass_fraction).collect();
        let (fields, mut enthalpies): (Vec<&[f64]>, _) = (fractions.chunks(1).collect(), fractions.clone());
        let others = ["range=clamp", "phase=gas", "phase=equilibrium", "range=continue"]
            .map(|options| Fluid::new(model, composition, options));
        for fluid in others.iter().flatten().chain([&plain]) {
            for &(pair, x, y) in &inputs {
                let properties = [Property::Prandtl, Property::FundamentalDerivative];
                let count = allocations(|| {
                    (
                        fluid.state_with_transport_at(pair, x, y),
                        fluid.batch(pair, &[x], &[y], &properties, &mut [&mut [0.0], &mut [0.0]], None),
                        fluid.mixture_state_at(pair, x, y, &fractions, Some(&mut enthalpies)),
                        fluid.mixture_batch(pair, &[x], &[y], &fields, &[], &mut [], None, None),
                    )
                });
                assert_eq!(count, 0, "{model} {composition} {pair:?} {x} {y}");
            }
        }
    }
}

#[test]
fn a_failure_and_its_message_do_not_allocate() {
    let air = Handle::new(c"reference", c"air");
    let mut buffer = [0; 256];
    for (pair, x, y) in unrelated_inputs(&crate::air(""), 200) {
        let count = allocations(|| unsafe {
            aireos_state_at(air.0, pair as i32, x, y, 1, &mut Default::default());
            aireos_last_error(buffer.as_mut_ptr(), buffer.len())
        });
        assert_eq!(count, 0);
    }
    assert_ne!(buffer[0], 0);
}
