//! NASA's polynomials, of one species or of any sum of species.

use crate::data::hot_air::{Coefficients, SEAM_TEMPERATURE, SPECIES};
use crate::math::{Mask, Operand, Real};
use crate::models::{IdealTerms, Temperature};

/// `N` sums of species, below and above the seam.
pub struct Polynomials<const N: usize>([[Coefficients; N]; 2]);

/// One sum: species by their place in [`SPECIES`], each with its moles, and what to add to it.
pub struct Sum<'a> {
    pub species: &'a [(usize, f64)],
    /// Added to cp/R, with its integrals T and ln T.
    pub cp: f64,
    /// Added to h/R, K.
    pub enthalpy: f64,
    /// Added to s/R.
    pub entropy: f64,
}

impl<const N: usize> Polynomials<N> {
    pub fn new(sums: [Sum; N]) -> Self {
        let coefficients = |sum: &Sum, interval: usize| {
            let added = [0.0, 0.0, sum.cp, 0.0, 0.0, 0.0, 0.0, sum.enthalpy, sum.entropy];
            let of_species = |k: usize| sum.species.iter().map(move |&(i, n)| n * SPECIES[i].1[interval][k]);
            std::array::from_fn(|k| added[k] + of_species(k).sum::<f64>())
        };
        let [lower, mut upper] =
            [0, 1].map(|interval| sums.each_ref().map(|sum| coefficients(sum, interval)));
        // As published, cp, h and s jump by up to 2e-6. Each mend leaves the earlier ones as they are.
        let seam = Basis::new(&Temperature::new(SEAM_TEMPERATURE));
        for (lower, upper) in lower.iter().zip(&mut upper) {
            let below = seam.terms(lower);
            upper[2] += below.cp - seam.terms(upper).cp;
            upper[7] += SEAM_TEMPERATURE * (below.enthalpy - seam.terms(upper).enthalpy);
            upper[8] += below.entropy - seam.terms(upper).entropy;
        }
        Self([lower, upper])
    }

    #[inline(always)]
    pub fn at<R: Real>(&self, t: &Temperature<R>) -> [IdealTerms<R>; N] {
        let (basis, is_upper) = (Basis::new(t), t.kelvin.above(SEAM_TEMPERATURE));
        let mut found = [IdealTerms::constant(t.ln, t); N];
        if is_upper.any() && !is_upper.all() {
            for (k, terms) in found.iter_mut().enumerate() {
                let mut coefficients = [t.ln; 9];
                for (i, coefficient) in coefficients.iter_mut().enumerate() {
                    *coefficient = R::select(is_upper, self.0[1][k][i], self.0[0][k][i]);
                }
                *terms = basis.terms(&coefficients);
            }
        } else {
            for (terms, coefficients) in found.iter_mut().zip(&self.0[usize::from(is_upper.all())]) {
                *terms = basis.terms(coefficients);
            }
        }
        found
    }
}

/// What each coefficient multiplies in cp/R, h/(RT) and s/R.
struct Basis<R> {
    cp: [R; 7],
    enthalpy: [R; 7],
    entropy: [R; 7],
}

impl<R: Real> Basis<R> {
    #[inline(always)]
    fn new(&Temperature { kelvin: t, inverse, ln }: &Temperature<R>) -> Self {
        let (one, inverse2, t2, t3, t4) = (R::splat(1.0), inverse.square(), t.pow(2), t.pow(3), t.pow(4));
        Self {
            cp: [inverse2, inverse, one, t, t2, t3, t4],
            enthalpy: [-inverse2, ln * inverse, one, t * 0.5, t2 * (1.0 / 3.0), t3 * 0.25, t4 * 0.2],
            entropy: [inverse2 * -0.5, -inverse, ln, t, t2 * 0.5, t3 * (1.0 / 3.0), t4 * 0.25],
        }
    }

    #[inline(always)]
    fn terms(&self, c: &[impl Operand<R>; 9]) -> IdealTerms<R> {
        let inverse = self.cp[1];
        let mut terms =
            IdealTerms { cp: R::splat(0.0), enthalpy: inverse * c[7].lift(), entropy: c[8].lift() };
        for (k, &a) in c[..7].iter().enumerate() {
            terms.cp = self.cp[k].mul_add(a, terms.cp);
            terms.enthalpy = self.enthalpy[k].mul_add(a, terms.enthalpy);
            terms.entropy = self.entropy[k].mul_add(a, terms.entropy);
        }
        terms
    }
}

impl<R: Real> IdealTerms<R> {
    #[inline(always)]
    pub(super) fn select(mask: R::Mask, yes: Self, no: Self) -> Self {
        Self {
            cp: R::select(mask, yes.cp, no.cp),
            enthalpy: R::select(mask, yes.enthalpy, no.enthalpy),
            entropy: R::select(mask, yes.entropy, no.entropy),
        }
    }
}
