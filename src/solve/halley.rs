//! Halley's method in ln T and ln ρ, in every lane at once, for a model that has third derivatives.
//!
//! Each step cubes the error, and the last is taken without evaluating the equation again. So a start
//! within a millionth needs one evaluation, and one within a few thousandths needs two.

use super::newton::{LONGEST_STEP, MAX_STEPS, Step, TOLERANCE};
use crate::math::{Mask, Real, grown};
use crate::models::{AnyExpand, Eos, Expander, Expansion, Number, Point};
use crate::quantity::Variable;

/// The point in which two variables are x and y, and the lanes that converged.
#[inline(always)]
pub fn iterate<R: Number + Expander>(
    eos: &Eos<R>,
    residual: &dyn AnyExpand,
    variables: [Variable; 2],
    [x, y]: [R; 2],
    [mut temperature, mut density]: [R; 2],
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    let with_entropy = with_entropy || variables[1] == Variable::Entropy;
    let mut steps = 0;
    loop {
        let here = eos.expand(residual, temperature, density, with_entropy);
        let misses = [x - here.point.get(variables[0]), y - here.point.get(variables[1])];
        let newton = Step::along(&here.point, variables, misses[0], misses[1]);
        let (size, reach) = (newton.size(), here.reach.at_least(TOLERANCE));
        // A lane that has converged, or met NaN, stays where it is while the others go on.
        let moving = size.above(reach);
        if !moving.any() || steps == MAX_STEPS {
            let mut point = here.moved(newton.temperature, newton.density);
            point.set(variables[0], x);
            point.set(variables[1], y);
            return (point, size.not_above(reach));
        }
        steps += 1;
        let step = corrected(&here, newton, variables, misses);
        temperature = R::select(moving, grown(temperature, step.temperature), temperature);
        density = R::select(moving, grown(density, step.density), density);
    }
}

/// Newton's step again, with the derivatives that hold half way along it. Far from the root those are
/// no better, and the plain step is taken, cut to length.
#[inline(always)]
fn corrected<R: Real>(
    here: &Expansion<R>,
    newton: Step<R>,
    variables: [Variable; 2],
    misses: [R; 2],
) -> Step<R> {
    let midway = here.moved(newton.temperature * 0.5, newton.density * 0.5);
    let halley = Step::along(&midway, variables, misses[0], misses[1]);
    let correction = Step {
        temperature: halley.temperature - newton.temperature,
        density: halley.density - newton.density,
    };
    let size = newton.size();
    let is_near = size.below(LONGEST_STEP) & correction.size().below(size * 0.5);
    let cut = (size.recip() * LONGEST_STEP).at_most(1.0);
    Step {
        temperature: R::select(is_near, halley.temperature, newton.temperature * cut),
        density: R::select(is_near, halley.density, newton.density * cut),
    }
}
