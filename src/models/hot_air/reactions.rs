//! What dissociation and ionisation add to the Helmholtz energy of undissociated air.

use super::balance::{Amounts, Constants, sum};
use super::polynomial::{Polynomials, Sum};
use super::switch::{END, START, reacting_weight};
use crate::data::air::{GAS_CONSTANT, MOLAR_MASS};
use crate::data::hot_air::{COLD_AIR, POLYNOMIAL_PRESSURE};
use crate::math::{Mask, Real, exp_of_each, ln_of_each};
use crate::models::third_order::ThirdOrder;
use crate::models::{Derivatives, Temperature};

/// The places of N₂, O₂ and Ar among the species, and their amounts in cold air.
pub const COLD_SPECIES: [(usize, f64); 3] = [(0, COLD_AIR[0]), (1, COLD_AIR[1]), (5, COLD_AIR[2])];

/// By the species' places: 2 N → N₂, 2 O → O₂, N + O → NO, and each neutral → its ion + e⁻.
const REACTIONS: [&[(usize, f64)]; 9] = [
    &[(0, 1.0), (3, -2.0)],
    &[(1, 1.0), (4, -2.0)],
    &[(2, 1.0), (3, -1.0), (4, -1.0)],
    &[(6, 1.0), (12, 1.0), (0, -1.0)],
    &[(7, 1.0), (12, 1.0), (1, -1.0)],
    &[(8, 1.0), (12, 1.0), (2, -1.0)],
    &[(9, 1.0), (12, 1.0), (3, -1.0)],
    &[(10, 1.0), (12, 1.0), (4, -1.0)],
    &[(11, 1.0), (12, 1.0), (5, -1.0)],
];

/// Each reaction at constant volume and 1 kg/m³: its `cp` is Δcv/R, its `enthalpy` Δu/(RT), and its
/// `entropy` less that is ln K.
pub struct Reactions(Polynomials<9>);

/// The gas in equilibrium, per mole of cold air and beside undissociated air.
pub struct Reacted<R> {
    /// Times the weight.
    pub helmholtz: Derivatives<R>,
    /// Of the switch. What follows does not include it.
    pub weight: R,
    pub amounts: Amounts<R>,
    /// The moles that the reactions have added.
    pub added_moles: R,
    /// What the new composition adds to cv/R while it is held.
    pub frozen_cv: R,
    /// What its shift adds to cp/R, in the ideal gas.
    pub reactive_cp: R,
}

impl Reactions {
    pub fn new() -> Self {
        let entropy = (POLYNOMIAL_PRESSURE * MOLAR_MASS / GAS_CONSTANT).ln() - 1.0;
        Self(Polynomials::new(REACTIONS.map(|species| {
            let moles: f64 = species.iter().map(|(_, moles)| moles).sum();
            Sum { species, cp: -moles, enthalpy: 0.0, entropy: moles * entropy }
        })))
    }

    /// At a density in kg/m³. It is long, so each number type has one copy. A lane below the switch
    /// gets a weight of zero.
    #[inline(never)]
    pub fn at<R: Real>(&self, t: &Temperature<R>, density: &R) -> Reacted<R> {
        R::accelerated(
            #[inline(always)]
            || self.react(t, *density).0,
        )
    }

    /// The Helmholtz energy alone, with its third derivatives.
    #[inline(always)]
    pub fn to_third_order<R: Real>(&self, t: &Temperature<R>, density: R) -> ThirdOrder<R> {
        self.react(t, density).1
    }

    #[inline(always)]
    fn react<R: Real>(&self, t: &Temperature<R>, density: R) -> (Reacted<R>, ThirdOrder<R>) {
        let held = Temperature {
            kelvin: t.kelvin.at_least(START),
            inverse: t.inverse.at_most(START.recip()),
            ln: t.ln.at_least(START.ln()),
        };
        let [mut ln_constants, mut energies, mut capacities, mut capacity_slopes] = [[density; 9]; 4];
        for (k, terms) in self.0.at(&held).iter().enumerate() {
            (ln_constants[k], energies[k]) = (terms.entropy - terms.enthalpy, terms.enthalpy);
            (capacities[k], capacity_slopes[k]) = (terms.cp, terms.cp_slope);
        }
        let (mut constants, volume) = (exp_of_each(ln_constants), density.recip());
        for (k, constant) in constants.iter_mut().enumerate() {
            *constant = *constant * if k < 3 { density } else { volume };
        }
        let [k_n2, k_o2, k_no, ionisation @ ..] = constants;
        let amounts = Constants { association: [k_n2, k_o2, k_no], ionisation }.solve();

        // d ln n/d ln T and d ln n/d ln ρ of each species.
        let (energies, jacobian, thinning) = (formation(energies), amounts.jacobian(), R::splat(-1.0));
        let by_t = jacobian.response(&amounts, &energies);
        let by_density = Amounts { neutrals: [thinning; 6], ions: [thinning; 6], electrons: thinning };
        let by_density = jacobian.response(&amounts, &by_density);
        let (moved_by_t, moved_by_density) = (product(&amounts, &by_t), product(&amounts, &by_density));
        let (tt, td) = (dot(&moved_by_t, &by_t), dot(&moved_by_t, &by_density));
        let dd = dot(&moved_by_density, &by_density);

        let [_, _, _, n, o, _] = amounts.totals();
        let added_moles = (n + o).mul_add(0.5, amounts.electrons);
        let (mut remaining, mut value) = ([density; COLD_SPECIES.len()], -added_moles);
        for (share, (place, cold)) in remaining.iter_mut().zip(COLD_SPECIES) {
            *share = amounts.neutrals[place] * cold.recip();
        }
        for (ln_share, (_, cold)) in ln_of_each(remaining).iter().zip(COLD_SPECIES) {
            value = ln_share.mul_add(cold, value);
        }
        let (capacities, energy) = (formation(capacities), dot(&amounts, &energies));
        let (frozen_cv, moles) = (dot(&amounts, &capacities), added_moles + 1.0);
        // The composition minimises the Helmholtz energy, so its first derivatives give the third of that.
        let (tt_parts, dd_parts) = (product(&moved_by_t, &by_t), product(&moved_by_density, &by_density));
        let frozen_slope = dot(&amounts, &formation(capacity_slopes));
        let mut helmholtz = ThirdOrder {
            a: value,
            d: added_moles,
            t: energy,
            dd: -dd,
            dt: td,
            tt: energy - (tt + frozen_cv),
            ddd: -dot(&dd_parts, &by_density),
            ddt: dot(&dd_parts, &by_t),
            dtt: td - dot(&moved_by_density, &capacities) - dot(&tt_parts, &by_density),
            ttt: (dot(&moved_by_t, &capacities) - tt).mul_add(3.0, dot(&tt_parts, &by_t))
                + (energy - frozen_cv + frozen_slope),
        };
        let mut weight = R::splat(1.0);
        if t.kelvin.below(END).any() {
            let switch = reacting_weight(t, density);
            (helmholtz, weight) = (switch.product(helmholtz), switch.a);
        }
        let reactive_cp = tt + (moles - td).square() / (moles - dd) - moles;
        let reacted = Reacted {
            helmholtz: helmholtz.second_order(),
            weight,
            amounts,
            added_moles,
            frozen_cv,
            reactive_cp,
        };
        (reacted, helmholtz)
    }
}

/// From a change in each reaction, that in forming each species out of N₂, O₂, Ar and e⁻.
#[inline(always)]
fn formation<R: Real>([n2, o2, no, mut ions @ ..]: [R; 9]) -> Amounts<R> {
    // Adding −0 changes no number, so the compiler leaves it out. For +0 it may pick a `vmovq` that Valgrind 3.19 lacks.
    let (zero, n, o) = (R::splat(-0.0), n2 * -0.5, o2 * -0.5);
    let neutrals = [zero, zero, no + n + o, n, o, zero];
    for (ion, &neutral) in ions.iter_mut().zip(&neutrals) {
        *ion = *ion + neutral;
    }
    Amounts { neutrals, ions, electrons: zero }
}

/// Species by species.
#[inline(always)]
fn product<R: Real>(a: &Amounts<R>, b: &Amounts<R>) -> Amounts<R> {
    let mut product = Amounts { electrons: a.electrons * b.electrons, ..*a };
    for j in 0..6 {
        product.neutrals[j] = a.neutrals[j] * b.neutrals[j];
        product.ions[j] = a.ions[j] * b.ions[j];
    }
    product
}

/// The sum of that over the species.
#[inline(always)]
fn dot<R: Real>(a: &Amounts<R>, b: &Amounts<R>) -> R {
    let mut parts = a.neutrals;
    for (j, part) in parts.iter_mut().enumerate() {
        *part = part.mul_add(b.neutrals[j], a.ions[j] * b.ions[j]);
    }
    a.electrons.mul_add(b.electrons, sum(parts))
}
