//! Air's residual part with its third derivatives: α = Σ n τ^t δ^d exp(−δ^l), with no exponential where l is 0.

use super::air::{Air, LN_REDUCING_TEMPERATURE, MAX_DELTA, powers_of_tau};
use crate::data::air::{REDUCING_DENSITY, REDUCING_TEMPERATURE, RESIDUAL};
use crate::data::{PowerTerm, term};
use crate::math::{Lanes, Quad, Real, entry, exp_of_each, unroll};
use crate::models::Temperature;
use crate::models::expansion::{Expand, REACH};
use crate::models::third_order::ThirdOrder;

/// Above this temperature, K, no property is a small difference of the terms. So there a single state may
/// sum them in another order than a batch does, and still agree with it.
const WELL_CONDITIONED: f64 = 1.1 * REDUCING_TEMPERATURE;

/// The terms, four at a time.
const BLOCKS: [[PowerTerm; Quad::LANES]; RESIDUAL.len().div_ceil(Quad::LANES)] = {
    let (mut blocks, mut i) = ([[term(0.0, 0.0, 0, 0); _]; _], 0);
    while let Some((_, term)) = entry(RESIDUAL, i) {
        blocks[i / Quad::LANES][i % Quad::LANES] = term;
        i += 1;
    }
    blocks
};

impl Expand for Air {
    #[inline(always)]
    fn expand<R: Real>(&self, t: &Temperature<R>, molar_density: R) -> (ThirdOrder<R>, R) {
        let delta = molar_density * (1.0 / REDUCING_DENSITY);
        let alpha = match (t.kelvin.alone(), t.ln.alone(), delta.alone()) {
            (Some(WELL_CONDITIONED..), Some(ln_t), Some(delta)) => {
                across_terms(LN_REDUCING_TEMPERATURE - ln_t, delta)
            }
            _ => term_by_term(t, delta),
        };
        (alpha, R::select(delta.below(MAX_DELTA), REACH, f64::NAN))
    }
}

/// For several states. The terms with the same l share one exponential, and the powers of τ are products.
#[inline(always)]
fn term_by_term<R: Real>(t: &Temperature<R>, delta: R) -> ThirdOrder<R> {
    let dampings = exp_of_each([-delta, -delta.pow(2), -delta.pow(3)]);
    let (tau, nothing) = (powers_of_tau(t), ThirdOrder::constant(R::splat(0.0)));
    let mut total = nothing;
    unroll!(for (_, l) in &[0, 1, 2, 3] => {
        let mut sum = nothing;
        unroll!(for (_, PowerTerm { n, t, d, l: own }) in RESIDUAL => {
            if own == l {
                sum = sum.plus_known(tau.to(t) * delta.pow(d), ThirdOrder::of_term(n, d.into(), t));
            }
        });
        total = if l == 0 {
            sum
        } else {
            let (first, rate) = (delta.pow(l) * -f64::from(l), f64::from(l));
            let third = first * first.mul_add(first + 3.0 * rate, rate * rate);
            let damped = sum.damped([first, first * (first + rate), third]);
            total.plus_times(dampings[(l as usize).saturating_sub(1)], &damped)
        };
    });
    total
}

/// For a single state, with a term in each lane. One exponential gives τ^t exp(−δ^l) of four terms.
#[inline(always)]
fn across_terms<R: Real>(ln_tau: f64, delta: f64) -> ThirdOrder<R> {
    let mut total = ThirdOrder::constant(Quad::splat(0.0));
    unroll!(for (_, block) in &BLOCKS => {
        macro_rules! each {
            (|$term:ident| $value:expr) => {{
                let mut lanes = [0.0; Quad::LANES];
                for (lane, $term) in lanes.iter_mut().zip(&block) {
                    *lane = $value;
                }
                Quad::load(&lanes)
            }};
        }
        let (n, t, d, l) = (each!(|of| of.n), each!(|of| of.t), each!(|of| of.d.into()), each!(|of| of.l.into()));
        let damping = each!(|of| if of.l == 0 { 0.0 } else { -delta.pow(of.l) });
        let value = t.mul_add(ln_tau, damping).exp() * (n * each!(|of| delta.pow(of.d)));
        let by_density = ThirdOrder::of_exponent([l.mul_add(damping, d), l.pow(2) * damping, l.pow(3) * damping]);
        total = total.plus_times(value, &ThirdOrder::separable(by_density, [t, t.pow(2), t.pow(3)]));
    });
    total.sum_of_lanes()
}
