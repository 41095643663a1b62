//! A weighted sum of reference equations and departure functions, all at the same τ and δ.
//!
//! The terms are sorted by their dependence on density. Those that share it are summed once for an
//! isotherm, so the 109 terms of nitrogen, oxygen and argon cost a density solve only 42 monomials.
//! The sorted tables are data, so one compiled kernel serves every fluid and mixture.

use super::bells::{DELTA_POWERS, NEGLIGIBLE_EXPONENT, powers_of_delta};
use super::non_analytic;
use crate::data::reference::{DensityBell, NonAnalyticTerm, TemperatureBell, Terms};
use crate::math::{Mask, Real};
use crate::models::Derivatives;
use crate::models::powers::PowerPlan;

/// Room for the monomials and the powers of τ of any one fluid, and of humid air or flue gas.
pub const FEW_MONOMIALS: usize = 64;
pub const FEW_POWERS: usize = 80;
/// Room for the powers of τ of any mixture.
pub const MANY_POWERS: usize = 288;
/// Those of carbon dioxide and of water; no other equation has any.
const MAX_NON_ANALYTIC: usize = 5;
/// From this β on, a Gaussian in τ is negligible for the gas at twice the critical temperature.
const NARROW_BETA: f64 = 100.0;

/// n τ^t, perhaps times a bell.
struct Term {
    /// Whose weight multiplies it.
    part: usize,
    /// Where the [`PowerPlan`] puts τ^t.
    power: usize,
    t: f64,
    /// n, n t and n t (t − 1).
    factors: [f64; 3],
    bell: Option<TemperatureBell>,
    /// Whether it counts only near the critical temperature.
    is_narrow: bool,
}

/// δ^d times a sum of terms.
struct Monomial {
    d: usize,
    /// d and d (d − 1).
    factors: [f64; 2],
    terms: Vec<Term>,
}

/// A bell times a polynomial in δ.
struct Group {
    bell: DensityBell,
    monomials: Vec<Monomial>,
}

pub struct Surface {
    powers: PowerPlan,
    /// First those that count at every temperature, then those that shape the critical region.
    groups: Vec<Group>,
    broad_groups: usize,
    /// Each with its part.
    non_analytic: Vec<(usize, NonAnalyticTerm)>,
    /// The τ outside which the terms of the critical region are left out.
    critical_window: [f64; 2],
    /// The monomials, by position, that add to the reduced virial coefficients B and C.
    virial: Vec<(usize, [f64; 2])>,
}

/// A [`Surface`] at one τ.
pub struct Isotherm<R: Real, const MONOMIALS: usize> {
    /// Each monomial's coefficient c, τ ∂c/∂τ and τ² ∂²c/∂τ².
    coefficients: [[R; 3]; MONOMIALS],
    non_analytic_weights: [R; MAX_NON_ANALYTIC],
    tau: R,
    near_critical: R::Mask,
}

impl<R: Real, const MONOMIALS: usize> Isotherm<R, MONOMIALS> {
    /// Room for [`Surface::fill`], which works in place because this is large.
    #[inline(always)]
    pub fn blank() -> Self {
        let zero = R::splat(0.0);
        Self {
            coefficients: [[zero; 3]; MONOMIALS],
            non_analytic_weights: [zero; MAX_NON_ANALYTIC],
            tau: zero,
            near_critical: zero.below(0.0),
        }
    }
}

impl Surface {
    /// The sum of `parts`, each times its factor. Those with a factor of zero are left out.
    pub fn new(parts: &[(f64, &Terms)]) -> Self {
        let mut powers = PowerPlan::default();
        let (mut groups, mut critical, mut non_analytic) = (Vec::new(), Vec::new(), Vec::new());
        let mut window = [f64::MAX, f64::MIN];
        let mut widen = |centre: f64, beta: f64| {
            let reach = (NEGLIGIBLE_EXPONENT / beta).sqrt();
            window = [window[0].min(centre - reach), window[1].max(centre + reach)];
        };

        for (part, &(factor, terms)) in parts.iter().enumerate().filter(|(_, part)| part.0 != 0.0) {
            let mut term = |n: f64, t: f64| {
                let factors = [1.0, t, t * (t - 1.0)].map(|weight| factor * n * weight);
                Term { part, power: powers.position(t), t, factors, bell: None, is_narrow: false }
            };
            for power in terms.power {
                file(&mut groups, DensityBell::Power { g: 1.0, l: power.l }, power.d, term(power.n, power.t));
            }
            for bell in terms.bell {
                let term = Term { bell: bell.in_temperature, ..term(bell.n, bell.t) };
                match bell.in_temperature {
                    Some(TemperatureBell::Gaussian { beta, gamma }) if beta >= NARROW_BETA => {
                        widen(gamma, beta);
                        file(&mut critical, bell.in_density, bell.d, Term { is_narrow: true, ..term });
                    }
                    _ => file(&mut groups, bell.in_density, bell.d, term),
                }
            }
            for &term in terms.non_analytic {
                widen(1.0, term.amplitudes[3]);
                non_analytic.push((part, NonAnalyticTerm { n: factor * term.n, ..term }));
            }
        }
        let (broad_groups, virial) = (groups.len(), virial_factors(&groups));
        groups.append(&mut critical);
        Self { powers, groups, broad_groups, non_analytic, critical_window: window, virial }
    }

    /// Whether every term has its place, given this much room. Only then may it be evaluated.
    pub fn fits(&self, monomials: usize, powers: usize) -> bool {
        let every_monomial = || self.groups.iter().flat_map(|group| &group.monomials);
        let is_too_steep =
            |group: &Group| matches!(group.bell, DensityBell::Power { l, .. } if l as usize >= DELTA_POWERS);
        every_monomial().count() <= monomials
            && every_monomial().all(|monomial| monomial.d < DELTA_POWERS)
            && !self.groups.iter().any(is_too_steep)
            && self.powers.count() <= powers
            && self.non_analytic.len() <= MAX_NON_ANALYTIC
    }

    /// The groups that count in any lane.
    #[inline(always)]
    fn active_groups(&self, near_critical: impl Mask) -> &[Group] {
        if near_critical.any() { &self.groups } else { &self.groups[..self.broad_groups] }
    }

    /// Sums the terms at τ. `weights`, if given, multiply the parts.
    #[inline(always)]
    pub fn fill<R: Real, const MONOMIALS: usize, const POWERS: usize>(
        &self,
        isotherm: &mut Isotherm<R, MONOMIALS>,
        tau: R,
        ln_tau: R,
        weights: Option<&[R]>,
    ) {
        let mut powers = [R::splat(0.0); POWERS];
        self.powers.fill(&mut powers, tau, ln_tau);
        let near_critical = tau.within(self.critical_window[0], self.critical_window[1]);
        (isotherm.tau, isotherm.near_critical) = (tau, near_critical);

        let mut coefficients = isotherm.coefficients.iter_mut();
        for group in self.active_groups(near_critical) {
            for (monomial, coefficient) in group.monomials.iter().zip(&mut coefficients) {
                let [mut c, mut c_t, mut c_tt] = [R::splat(0.0); 3];
                for term in &monomial.terms {
                    let mut value = powers[term.power];
                    if let Some(weights) = weights {
                        value = value * weights[term.part];
                    }
                    let [n, n_t, n_tt] = term.factors;
                    if let Some(bell) = &term.bell {
                        let [exponent, first, curvature, _] = bell.exponent(tau, ln_tau);
                        value = value * exponent.exp();
                        if term.is_narrow {
                            value = R::select(near_critical, value, 0.0);
                        }
                        // The bell adds `first` to t, and `second` to t (t − 1).
                        let second = first.mul_add(first + 2.0 * term.t, curvature);
                        c_t = (value * n).mul_add(first, c_t);
                        c_tt = (value * n).mul_add(second, c_tt);
                    }
                    (c, c_t, c_tt) =
                        (value.mul_add(n, c), value.mul_add(n_t, c_t), value.mul_add(n_tt, c_tt));
                }
                *coefficient = [c, c_t, c_tt];
            }
        }
        if near_critical.any() {
            for (weight, &(part, _)) in isotherm.non_analytic_weights.iter_mut().zip(&self.non_analytic) {
                let full = match weights {
                    Some(weights) => weights[part],
                    None => R::splat(1.0),
                };
                *weight = R::select(near_critical, full, 0.0);
            }
        }
    }

    #[inline(always)]
    pub fn derivatives<R: Real, const MONOMIALS: usize>(
        &self,
        isotherm: &Isotherm<R, MONOMIALS>,
        delta: R,
    ) -> Derivatives<R> {
        let deltas = powers_of_delta(delta);
        let nothing = Derivatives::constant(R::splat(0.0));
        let mut total = nothing;
        let mut coefficients = isotherm.coefficients.iter();
        for group in self.active_groups(isotherm.near_critical) {
            let mut sum = nothing;
            for (monomial, &[c, c_t, c_tt]) in group.monomials.iter().zip(&mut coefficients) {
                let power = deltas[monomial.d % deltas.len()];
                let [d, dd] = monomial.factors;
                let (value, value_t) = (c * power, c_t * power);
                sum = Derivatives {
                    a: sum.a + value,
                    a_d: value.mul_add(d, sum.a_d),
                    a_dd: value.mul_add(dd, sum.a_dd),
                    a_t: sum.a_t + value_t,
                    a_tt: c_tt.mul_add(power, sum.a_tt),
                    a_dt: value_t.mul_add(d, sum.a_dt),
                };
            }
            total = total.plus(group.bell.apply(sum, &deltas));
        }
        if isotherm.near_critical.any() {
            for ((_, term), weight) in self.non_analytic.iter().zip(&isotherm.non_analytic_weights) {
                total = total.plus(non_analytic::derivatives(term, weight, &isotherm.tau, &delta));
            }
        }
        total
    }

    /// B and C of Z = 1 + Bδ + Cδ², without the terms of the critical region: good enough for a first guess.
    #[inline(always)]
    pub fn rough_virial<R: Real, const MONOMIALS: usize>(&self, isotherm: &Isotherm<R, MONOMIALS>) -> [R; 2] {
        let [mut b, mut c] = [R::splat(0.0); 2];
        for &(position, [in_b, in_c]) in &self.virial {
            let coefficient = isotherm.coefficients[position][0];
            (b, c) = (coefficient.mul_add(in_b, b), coefficient.mul_add(in_c, c));
        }
        [b, c]
    }
}

/// Puts a term with those that share its dependence on density.
fn file(groups: &mut Vec<Group>, bell: DensityBell, d: u32, term: Term) {
    let group = find_or_add(groups, |group| group.bell == bell, Group { bell, monomials: Vec::new() });
    let factors = [f64::from(d), f64::from(d) * (f64::from(d) - 1.0)];
    let empty = Monomial { d: d as usize, factors, terms: Vec::new() };
    find_or_add(&mut group.monomials, |monomial| monomial.d == d as usize, empty).terms.push(term);
}

pub fn find_or_add<T>(list: &mut Vec<T>, is_wanted: impl Fn(&T) -> bool, new: T) -> &mut T {
    let position = list.iter().position(is_wanted).unwrap_or(list.len());
    if position == list.len() {
        list.push(new);
    }
    &mut list[position]
}

/// α = Bδ + Cδ²/2 + …
fn virial_factors(groups: &[Group]) -> Vec<(usize, [f64; 2])> {
    let shapes =
        groups.iter().flat_map(|group| group.monomials.iter().map(|monomial| (monomial.d, group.bell)));
    let factors = shapes.enumerate().map(|(position, (d, bell))| {
        let factor = |order: usize| order.checked_sub(d).map_or(0.0, |k| bell.series()[k]);
        (position, [factor(1), 2.0 * factor(2)])
    });
    factors.filter(|(_, factors)| *factors != [0.0; 2]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::fluids::EQUATIONS;
    use crate::data::{PowerTerm, term};

    #[test]
    fn every_fluid_fits_the_small_kernel_and_gets_its_powers() {
        for equation in EQUATIONS {
            let surface = Surface::new(&[(1.0, &equation.residual)]);
            assert!(surface.fits(FEW_MONOMIALS, FEW_POWERS), "{:?}", equation.substance.name);
            let mut powers = [0.0; FEW_POWERS];
            surface.powers.fill(&mut powers, 1.7, f64::ln(1.7));
            for term in surface.groups.iter().flat_map(|group| &group.monomials).flat_map(|of| &of.terms) {
                assert!((powers[term.power] / f64::powf(1.7, term.t) - 1.0).abs() < 1e-14, "{}", term.t);
            }
        }
    }

    #[test]
    fn a_term_without_a_place_is_noticed() {
        let fits = |power: Vec<PowerTerm>| {
            Surface::new(&[(1.0, &Terms { power: power.leak(), bell: &[], non_analytic: &[] })]).fits(2, 3)
        };
        assert!(fits(vec![term(1.0, 0.3, 15, 15), term(1.0, 1.0, 1, 0)]));
        assert!(!fits(vec![term(1.0, 1.0, 16, 0)]) && !fits(vec![term(1.0, 1.0, 1, 16)]));
        assert!(!fits((1..=3).map(|d| term(1.0, 1.0, d, 0)).collect()));
        assert!(!fits(vec![term(1.0, 0.3, 1, 0), term(1.0, 0.4, 1, 0)]));
    }
}
