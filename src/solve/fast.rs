//! The fast path: Newton's method in every lane at once, for scalars and vectors alike.
//!
//! It has no safeguards. Instead it accepts a lane only if the iteration has converged to a state
//! that is in range and certainly the stable phase; that state is unique.

use super::newton::Step;
use super::{PhaseChoice, Solver};
use crate::math::{Lanes, Mask};
use crate::models::{Bracket, Condensation, DensitySolver, Eos, LOWEST_PRESSURE, Number, Point};
use crate::quantity::{Pair, Property};

/// A lane has converged when its next step is this small. The step is then applied to T, ρ, p, u,
/// h and s, so only the derivatives carry it as an error.
const TOLERANCE: f64 = 1e-12;
/// After a step this small, the next evaluation is probably the last.
const NEARLY_THERE: f64 = 1e-5;
const MAX_STEPS: usize = 12;
/// Steps are cut to this relative size.
const MAX_STEP: f64 = 0.5;

/// A number type for which the fast path is compiled.
pub trait Fast: Number + Lanes + DensitySolver {}
impl<R: Number + Lanes + DensitySolver> Fast for R {}

#[derive(Clone, Copy)]
pub struct Attempt<R: Lanes> {
    pub point: Point<R>,
    /// The lanes that satisfy the inputs. Those that are not accepted are hints for the search.
    pub converged: R::Mask,
    pub accepted: R::Mask,
}

impl Solver {
    /// Without `with_entropy` the point's entropy may be meaningless.
    #[inline(always)]
    pub fn attempt<R: Fast>(&self, gas: &Eos<R>, pair: Pair, x: R, y: R, with_entropy: bool) -> Attempt<R> {
        let (point, converged) = match pair {
            Pair::TRho => (gas.at_density(x, y, with_entropy), x.above(0.0) & y.above(0.0)),
            Pair::TP => {
                let point = gas.at_pressure(x, y, &self.bracket(gas, x, y), with_entropy);
                let converged =
                    (point.pressure - y).abs().not_above(point.density * point.dp_drho * TOLERANCE);
                (point.with_pressure(y), converged)
            }
            _ => self.iterate(gas, pair, x, y, with_entropy),
        };
        let limits = &self.limits;
        let mut converged = converged
            & point.is_physical()
            & point.temperature.within(limits.lowest_temperature, limits.highest_temperature)
            & point.pressure.within(LOWEST_PRESSURE, limits.highest_pressure);
        if pair == Pair::RhoP {
            // Cold water has two such states, and the warmer one is meant.
            converged = converged & point.dp_dt.above(0.0);
        }
        let mut accepted = self.certainly_stable(gas, &point, converged);
        if let (Some(outline), None) = (&self.outline, gas.fractions) {
            accepted = outline.clear_lanes(&point, accepted);
        }
        Attempt { point, converged, accepted }
    }

    /// At (T, p), compiled once for the code that is not hot.
    #[inline(never)]
    pub fn attempt_plainly(&self, gas: &Eos<f64>, temperature: f64, pressure: f64) -> Attempt<f64> {
        self.attempt(gas, Pair::TP, temperature, pressure, true)
    }

    #[inline(always)]
    fn iterate<R: Fast>(
        &self,
        gas: &Eos<R>,
        pair: Pair,
        x: R,
        y: R,
        with_entropy: bool,
    ) -> (Point<R>, R::Mask) {
        let is_entropy_given = pair.inputs()[1] == Property::Entropy;
        let (mut temperature, mut density) = self.starts.first_guess(gas, &self.limits, pair, x, y);
        // The entropy's logarithms wait for the last evaluation unless they steer the iteration.
        let mut has_entropy = is_entropy_given;
        let mut steps = 0;
        loop {
            let mut point = gas.at_density(temperature, density, has_entropy);
            let step = Step::towards(&point, pair, x, y);
            let size = step.size();
            // A lane that has converged, or met NaN, stays where it is while the others go on.
            let moving = size.above(TOLERANCE) & R::Mask::from_bits(if steps < MAX_STEPS { !0 } else { 0 });
            if !moving.any() && (has_entropy || !with_entropy) {
                step.finish(&mut point);
                let [first, second] = pair.inputs();
                point.set_input(first, x);
                point.set_input(second, y);
                return (point, size.not_above(TOLERANCE));
            }
            steps += 1;
            has_entropy =
                is_entropy_given || with_entropy && (steps >= MAX_STEPS || !size.above(NEARLY_THERE).any());

            let mut change = step;
            if size.above(MAX_STEP).any() {
                let cut = R::select(size.above(MAX_STEP), size.recip() * MAX_STEP, 1.0);
                change = Step { temperature: step.temperature * cut, density: step.density * cut };
            }
            temperature =
                R::select(moving, temperature.mul_add(change.temperature, temperature), temperature);
            density = R::select(moving, density.mul_add(change.density, density), density);
        }
    }

    /// Where the stable density at (T, p) lies.
    #[inline(always)]
    fn bracket<R: Fast>(&self, gas: &Eos<R>, temperature: R, pressure: R) -> Bracket<R> {
        let start = self.starts.first_density(gas, temperature, pressure);
        let mut bracket = Bracket { low: R::splat(0.0), high: R::splat(f64::MAX), start };
        let (Some(dome), None) = (&self.dome, gas.fractions) else {
            return bracket;
        };
        let moles_per_kg = gas.moles_per_kg.lanes()[0];
        for lane in each_lane(temperature.below(dome.top.temperature).bits()) {
            let sketch = dome.sketch(temperature.lanes()[lane]);
            let is_liquid = match self.phase {
                PhaseChoice::Gas => false,
                PhaseChoice::Liquid => true,
                _ => 2.0 * pressure.lanes()[lane] > sketch.dew_pressure + sketch.bubble_pressure,
            };
            if is_liquid {
                bracket.low.lanes_mut()[lane] = sketch.liquid_floor() * moles_per_kg;
            } else if self.phase == PhaseChoice::Gas {
                bracket.high.lanes_mut()[lane] = dome.top.density * moles_per_kg;
            } else {
                bracket.high.lanes_mut()[lane] = sketch.gas_ceiling() * moles_per_kg;
            }
        }
        bracket
    }

    /// Those of the `converged` lanes that are clear of the dome and of the melting line.
    #[inline(always)]
    fn certainly_stable<R: Fast>(&self, gas: &Eos<R>, point: &Point<R>, converged: R::Mask) -> R::Mask {
        let dome = match (&self.dome, gas.fractions, gas.model.condensation) {
            (Some(dome), None, _) => dome,
            (_, _, Condensation::Never) => return converged,
            _ => {
                return converged
                    & is_certainly_gas(gas, point)
                    & point.pressure.below(self.never_solid_below);
            }
        };
        let doubtful =
            point.temperature.below(dome.top.temperature) | point.pressure.above(self.never_solid_below);
        if !(converged & doubtful).any() {
            return converged;
        }
        let mut accepted = converged.bits();
        for lane in each_lane((converged & doubtful).bits()) {
            let Point { temperature, pressure, density, .. } = point.lane(lane);
            let mut fluid_below = 0.0;
            let mut clear = true;
            if temperature < dome.top.temperature {
                let sketch = dome.sketch(temperature);
                fluid_below = sketch.freezing_pressure;
                clear = self.phase != PhaseChoice::Liquid && sketch.is_gas(pressure, density)
                    || self.phase != PhaseChoice::Gas && sketch.is_liquid(pressure, density);
            }
            if !clear || pressure > fluid_below && pressure > self.limits.freezing_pressure(temperature) {
                accepted &= !(1 << lane);
            }
        }
        R::Mask::from_bits(accepted)
    }
}

/// With no dome to consult: whether the state is too warm for an isotherm to turn over, or too
/// thin to be on any branch but the gas's.
#[inline(always)]
pub fn is_certainly_gas<R: Number>(gas: &Eos<R>, point: &Point<R>) -> R::Mask {
    let (temperature, molar_volume) = gas.pseudocritical();
    let is_thin = (point.density * gas.moles_per_kg * molar_volume).below(0.25)
        & point.dp_drho.above(gas.gas_constant() * point.temperature * 0.3)
        & point.pressure.above(point.density * point.dp_drho);
    point.temperature.above(temperature * 1.5) | is_thin
}

/// The positions of the set bits.
#[inline(always)]
pub fn each_lane(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits = bits.into();
    std::iter::from_fn(move || {
        let lane = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lane
    })
}
