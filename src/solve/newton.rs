//! Newton's method in ln T and ln ρ, for any two state variables.

use super::inputs::{Input, Inputs};
use super::one_fluid::CRITICAL_NOISE;
use crate::math::{Mask, Real};
use crate::models::{Eos, Number, Point};
use crate::quantity::Variable;

/// A state is accepted if Newton's method would move it by no more than this.
pub const ACCEPTED_STEP: f64 = 1e-9;

/// A lane has converged when its next step is this small. The step is then applied to T, ρ, p, u,
/// h and s, so only the derivatives carry it as an error.
pub const TOLERANCE: f64 = 1e-12;
/// A lane that needs more is left to the scalar path, so that it does not hold up the others.
pub const MAX_STEPS: usize = 12;
/// Steps are cut to this relative size, which keeps T and ρ positive.
pub const LONGEST_STEP: f64 = 0.5;

/// Relative changes of temperature and density.
#[derive(Clone, Copy)]
pub struct Step<R> {
    pub temperature: R,
    pub density: R,
}

impl<R: Real> Step<R> {
    /// The step from `point` towards the state in which two variables are x and y.
    #[inline(always)]
    pub fn towards(point: &Point<R>, [first, second]: [Variable; 2], x: R, y: R) -> Self {
        Self::along(point, [first, second], x - point.get(first), y - point.get(second))
    }

    /// The step that changes two variables by these amounts, with the derivatives of `point`.
    #[inline(always)]
    pub fn along(point: &Point<R>, [first, second]: [Variable; 2], miss_x: R, miss_y: R) -> Self {
        let [y_t, y_rho] = point.gradient(second);
        match first {
            Variable::Temperature => Self { temperature: R::splat(0.0), density: miss_y / y_rho },
            Variable::Density => Self { temperature: miss_y / y_t, density: R::splat(0.0) },
            Variable::Pressure | Variable::Energy | Variable::Enthalpy | Variable::Entropy => {
                let [x_t, x_rho] = point.gradient(first);
                let inverse_determinant = x_t.mul_add(y_rho, -(x_rho * y_t)).recip();
                Self {
                    temperature: miss_x.mul_add(y_rho, -(x_rho * miss_y)) * inverse_determinant,
                    density: x_t.mul_add(miss_y, -(miss_x * y_t)) * inverse_determinant,
                }
            }
        }
    }

    /// NaN if either part is.
    #[inline(always)]
    pub fn size(&self) -> R {
        self.temperature.abs() + self.density.abs()
    }

    /// Moves the state variables of `point` by a step so small that first order is exact.
    #[inline(always)]
    pub fn finish(&self, point: &mut Point<R>) {
        let before = *point;
        point.temperature = self.moved(&before, Variable::Temperature);
        point.density = self.moved(&before, Variable::Density);
        point.pressure = self.moved(&before, Variable::Pressure);
        point.energy = self.moved(&before, Variable::Energy);
        point.enthalpy = self.moved(&before, Variable::Enthalpy);
        point.entropy = self.moved(&before, Variable::Entropy);
    }

    #[inline(always)]
    fn moved(&self, point: &Point<R>, variable: Variable) -> R {
        let [by_temperature, by_density] = point.gradient(variable);
        by_temperature.mul_add(self.temperature, by_density.mul_add(self.density, point.get(variable)))
    }
}

impl Step<f64> {
    pub fn to_inputs(point: &Point<f64>, [Input(first, x), Input(second, y)]: Inputs) -> Self {
        Self::towards(point, [first, second], x, y)
    }
}

/// The point in which two variables are x and y, and the lanes that converged.
#[inline(always)]
pub fn iterate<R: Number>(
    eos: &Eos<R>,
    variables: [Variable; 2],
    [x, y]: [R; 2],
    [mut temperature, mut density]: [R; 2],
    with_entropy: bool,
) -> (Point<R>, R::Mask) {
    // After a step this small, the next evaluation is probably the last.
    const NEARLY_THERE: f64 = 1e-5;
    let is_entropy_given = variables[1] == Variable::Entropy;
    // The entropy's logarithms wait for the last evaluation unless they steer the iteration.
    let mut has_entropy = is_entropy_given;
    let mut steps = 0;
    loop {
        let mut point = eos.at_density(temperature, density, has_entropy);
        let step = Step::towards(&point, variables, x, y);
        let size = step.size();
        // A lane that has converged, or met NaN, stays where it is while the others go on.
        let moving = size.above(TOLERANCE) & R::Mask::from_bits(if steps < MAX_STEPS { !0 } else { 0 });
        if !moving.any() && (has_entropy || !with_entropy) {
            step.finish(&mut point);
            point.set(variables[0], x);
            point.set(variables[1], y);
            return (point, size.not_above(TOLERANCE));
        }
        steps += 1;
        has_entropy =
            is_entropy_given || with_entropy && (steps >= MAX_STEPS || !size.above(NEARLY_THERE).any());

        let mut change = step;
        if size.above(LONGEST_STEP).any() {
            let cut = R::select(size.above(LONGEST_STEP), size.recip() * LONGEST_STEP, 1.0);
            change = Step { temperature: step.temperature * cut, density: step.density * cut };
        }
        temperature = R::select(moving, temperature.mul_add(change.temperature, temperature), temperature);
        density = R::select(moving, density.mul_add(change.density, density), density);
    }
}

/// The physical point with these inputs that short steps reach from `point`, on whatever branch.
pub fn converge(eos: &Eos<f64>, inputs: Inputs, mut point: Point<f64>) -> Option<Point<f64>> {
    const SHORT_STEPS: usize = 16;
    // Steps are cut to this size, over which a liquid is nearly linear.
    const SHORT_STEP: f64 = 0.15;
    // A step this small is rounding.
    const LAST_STEP: f64 = 1e-13;
    let (mut step, mut last_size) = (Step::to_inputs(&point, inputs), f64::INFINITY);
    for _ in 0..SHORT_STEPS {
        let size = step.size();
        if !(size > LAST_STEP && (size > ACCEPTED_STEP || size < 0.5 * last_size)) {
            break;
        }
        let share = (SHORT_STEP / size).min(1.0);
        let next = eos.point(
            point.temperature * (1.0 + share * step.temperature),
            point.density * (1.0 + share * step.density),
        );
        let noise = CRITICAL_NOISE * eos.gas_constant() * next.temperature;
        if !(next.dp_drho > -noise && next.cv > 0.0) {
            break;
        }
        point = Point { dp_drho: next.dp_drho.max(noise), ..next };
        (step, last_size) = (Step::to_inputs(&point, inputs), size);
    }
    (step.size() <= ACCEPTED_STEP).then_some(point)
}
