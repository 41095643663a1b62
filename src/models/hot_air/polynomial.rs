//! NASA's polynomials, of one species or of any sum of species.

use crate::data::hot_air::{Coefficients, SEAM_TEMPERATURE, SPECIES};
use crate::math::{Lanes, Mask, Quad, Real};
use crate::models::{IdealTerms, Temperature};

/// Room for the sums, in whole [`Quad`]s.
const ROOM: usize = 12;

/// `N` sums of species: below and above the seam, each of the nine coefficients of every sum.
pub struct Polynomials<const N: usize>([[[f64; ROOM]; 9]; 2]);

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
        let at_seam = |coefficients: &Coefficients| seam.terms_of(|i| coefficients[i]);
        for (lower, upper) in lower.iter().zip(&mut upper) {
            let below = at_seam(lower);
            upper[2] += below.cp - at_seam(upper).cp;
            upper[7] += SEAM_TEMPERATURE * (below.enthalpy - at_seam(upper).enthalpy);
            upper[8] += below.entropy - at_seam(upper).entropy;
        }
        let row = |sums: &[Coefficients; N], i: usize| {
            std::array::from_fn(|k| sums.get(k).map_or(0.0, |sum| sum[i]))
        };
        Self([lower, upper].map(|sums| std::array::from_fn(|i| row(&sums, i))))
    }

    #[inline(always)]
    pub fn at<R: Real>(&self, t: &Temperature<R>) -> [IdealTerms<R>; N] {
        let (mut found, is_upper) = ([IdealTerms::zero(); N], t.kelvin.above(SEAM_TEMPERATURE));
        let rows = &self.0[usize::from(is_upper.all())];
        if let (2.., Some(kelvin), Some(inverse), Some(ln)) =
            (N, t.kelvin.alone(), t.inverse.alone(), t.ln.alone())
        {
            // A single state takes four sums at a time.
            let basis = Basis::new(&Temperature {
                kelvin: Quad::splat(kelvin),
                inverse: Quad::splat(inverse),
                ln: Quad::splat(ln),
            });
            for (block, four) in found.chunks_mut(Quad::LANES).enumerate() {
                let terms = basis.terms_of(
                    #[inline(always)]
                    |i| Quad::load(&rows[i][block * Quad::LANES..]),
                );
                for (lane, found) in four.iter_mut().enumerate() {
                    *found = terms.lane(lane);
                }
            }
            return found;
        }
        let (basis, is_mixed) = (Basis::new(t), is_upper.any() && !is_upper.all());
        for (k, terms) in found.iter_mut().enumerate() {
            *terms = if is_mixed {
                basis.terms_of(
                    #[inline(always)]
                    |i| R::select(is_upper, self.0[1][i][k], rows[i][k]),
                )
            } else {
                basis.terms_of(
                    #[inline(always)]
                    |i| R::splat(rows[i][k]),
                )
            };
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
    fn terms_of(&self, coefficient: impl Fn(usize) -> R) -> IdealTerms<R> {
        let inverse = self.cp[1];
        let mut terms =
            IdealTerms { enthalpy: inverse * coefficient(7), entropy: coefficient(8), ..IdealTerms::zero() };
        for k in 0..7 {
            let a = coefficient(k);
            terms.cp = self.cp[k].mul_add(a, terms.cp);
            if k != 2 {
                terms.cp_slope = (self.cp[k] * (k as f64 - 2.0)).mul_add(a, terms.cp_slope);
            }
            terms.enthalpy = self.enthalpy[k].mul_add(a, terms.enthalpy);
            terms.entropy = self.entropy[k].mul_add(a, terms.entropy);
        }
        terms
    }
}

impl IdealTerms<Quad> {
    #[inline(always)]
    fn lane<R: Real>(&self, lane: usize) -> IdealTerms<R> {
        IdealTerms {
            cp: R::splat(self.cp.lanes()[lane]),
            cp_slope: R::splat(self.cp_slope.lanes()[lane]),
            enthalpy: R::splat(self.enthalpy.lanes()[lane]),
            entropy: R::splat(self.entropy.lanes()[lane]),
        }
    }
}

impl<R: Real> IdealTerms<R> {
    #[inline(always)]
    pub(super) fn select(mask: R::Mask, yes: Self, no: Self) -> Self {
        Self {
            cp: R::select(mask, yes.cp, no.cp),
            cp_slope: R::select(mask, yes.cp_slope, no.cp_slope),
            enthalpy: R::select(mask, yes.enthalpy, no.enthalpy),
            entropy: R::select(mask, yes.entropy, no.entropy),
        }
    }
}
