//! The terms of a fluid of fixed composition in one flat list, summed with their third derivatives.
//!
//! An inversion changes τ and δ together, so unlike a [`Surface`](super::surface::Surface) this keeps
//! nothing of an isotherm.

use super::bells::{DELTA_POWERS, NEGLIGIBLE_EXPONENT, powers_of_delta};
use super::non_analytic;
use super::surface::{FEW_POWERS, MANY_POWERS, find_or_add};
use crate::data::reference::{BellTerm, DensityBell, NonAnalyticTerm, TemperatureBell, Terms};
use crate::math::{Mask, Real};
use crate::models::expansion::{Expand, REACH};
use crate::models::powers::PowerPlan;
use crate::models::third_order::ThirdOrder;
use crate::models::{AnyExpand, Temperature};

/// Room for the powers of τ of most pure fluids.
const FEWEST_POWERS: usize = 36;

/// Beyond this τ the bells of the critical region make an equation bend about twice as fast.
const BELLS_COUNT_ABOVE: f64 = 0.75;

/// n τ^t δ^d.
struct Term {
    /// Where the [`PowerPlan`] puts τ^t.
    power: usize,
    d: usize,
    factors: ThirdOrder<f64>,
}

pub struct TermList {
    /// T_red, its logarithm, and v_red.
    reducing: [f64; 3],
    max_delta: f64,
    powers: PowerPlan,
    /// The terms that share a bell in δ, and have none in τ.
    groups: Vec<(DensityBell, Vec<Term>)>,
    bells: Vec<(BellTerm, TemperatureBell)>,
    /// Those that share their distance from the critical point.
    non_analytic: Vec<Vec<NonAnalyticTerm>>,
}

impl TermList {
    /// The sum of `parts`, each times its factor.
    pub fn new(parts: &[(f64, &Terms)], [temperature, volume]: [f64; 2], max_delta: f64) -> Self {
        let (mut powers, mut groups) = (PowerPlan::default(), Vec::<(DensityBell, Vec<Term>)>::new());
        let (mut bells, mut non_analytic) = (Vec::new(), Vec::<Vec<_>>::new());
        let mut file = |bell: DensityBell, n: f64, t: f64, d: u32| {
            let term = Term {
                power: powers.position(t),
                d: d as usize,
                factors: ThirdOrder::of_term(n, d.into(), t),
            };
            find_or_add(&mut groups, |group| group.0 == bell, (bell, Vec::new())).1.push(term);
        };
        for &(factor, terms) in parts.iter().filter(|part| part.0 != 0.0) {
            for term in terms.power {
                file(DensityBell::Power { g: 1.0, l: term.l }, factor * term.n, term.t, term.d);
            }
            for term in terms.bell {
                match term.in_temperature {
                    None => file(term.in_density, factor * term.n, term.t, term.d),
                    Some(bell) => bells.push((BellTerm { n: factor * term.n, ..*term }, bell)),
                }
            }
            for term in terms.non_analytic {
                let is_alike = |others: &Vec<_>| non_analytic::share_distance(&others[0], term);
                find_or_add(&mut non_analytic, is_alike, Vec::new())
                    .push(NonAnalyticTerm { n: factor * term.n, ..*term });
            }
        }
        Self {
            reducing: [temperature, temperature.ln(), volume],
            max_delta,
            powers,
            groups,
            bells,
            non_analytic,
        }
    }

    /// Clearing unused room takes time, so the kernel is compiled in three sizes. The list has no more
    /// powers than the surface of the same terms, for which the largest has room.
    pub fn into_kernel(self) -> Box<dyn AnyExpand> {
        match self.powers.count() {
            count if count <= FEWEST_POWERS => Box::new(Kernel::<FEWEST_POWERS>(self)),
            count if count <= FEW_POWERS => Box::new(Kernel::<FEW_POWERS>(self)),
            _ => Box::new(Kernel::<MANY_POWERS>(self)),
        }
    }
}

struct Kernel<const POWERS: usize>(TermList);

impl<const POWERS: usize> Expand for Kernel<POWERS> {
    #[inline(always)]
    fn expand<R: Real>(&self, t: &Temperature<R>, molar_density: R) -> (ThirdOrder<R>, R) {
        let (list, nothing) = (&self.0, ThirdOrder::constant(R::splat(0.0)));
        let [temperature, ln_temperature, volume] = list.reducing;
        let (tau, ln_tau, delta) = (t.inverse * temperature, -t.ln + ln_temperature, molar_density * volume);
        let (mut powers, deltas) = ([R::splat(0.0); POWERS], powers_of_delta(delta));
        list.powers.fill(&mut powers, tau, ln_tau);

        let mut total = nothing;
        for (bell, terms) in &list.groups {
            let mut sum = nothing;
            for term in terms {
                sum = sum.plus_times(powers[term.power] * deltas[term.d % DELTA_POWERS], &term.factors);
            }
            total = if let DensityBell::Power { l: 0, .. } = bell {
                total.plus_times(R::splat(1.0), &sum)
            } else {
                let [exponent, slopes @ ..] = bell.exponent(&deltas);
                total.plus_times(exponent.exp(), &sum.damped(ThirdOrder::of_exponent(slopes)))
            };
        }
        for (term, bell) in &list.bells {
            let [by_density, d, dd, ddd] = term.in_density.exponent(&deltas);
            let [by_temperature, first, second, third] = bell.exponent(tau, ln_tau);
            let exponent = by_density + by_temperature;
            let counts = exponent.above(-NEGLIGIBLE_EXPONENT);
            if counts.any() {
                let value = ln_tau.mul_add(term.t, exponent).exp()
                    * (deltas[term.d as usize % DELTA_POWERS] * term.n);
                let shape = ThirdOrder::separable(
                    ThirdOrder::of_exponent([d + f64::from(term.d), dd, ddd]),
                    ThirdOrder::of_exponent([
                        first + term.t,
                        first + second,
                        second.mul_add(3.0, first + third),
                    ]),
                );
                total = total.plus_times(R::select(counts, value, 0.0), &shape);
            }
        }
        for terms in &list.non_analytic {
            let mut ln_distance = None;
            for term in terms {
                let counts = non_analytic::exponent(term, tau, delta).above(-NEGLIGIBLE_EXPONENT);
                if counts.any() {
                    let ln_distance = match &mut ln_distance {
                        Some(known) => known,
                        unknown => unknown.insert(non_analytic::ln_distance(term, tau, delta)),
                    };
                    let (value, shape) = non_analytic::to_third_order(term, ln_distance, tau, delta);
                    total = total.plus_times(R::select(counts, value, 0.0), &shape);
                }
            }
        }
        let reach = R::select(tau.above(BELLS_COUNT_ABOVE), 0.5 * REACH, REACH);
        (total, R::select(delta.below(list.max_delta), reach, f64::NAN))
    }
}
