//! The ideal gas of the reference equations, pure or mixed.

use crate::data::reference::Equation;
use crate::math::Real;
use crate::models::{IdealGas, IdealTerms, STANDARD_TEMPERATURE, Temperature};

/// A gas whose h and s are zero at the standard temperature.
#[derive(Default)]
pub struct Species {
    /// cp/R = c₀ + c₁T + c₂T² + c₃T³ + …
    polynomial: [f64; 4],
    /// c and k of its other terms c T^k.
    powers: Vec<[f64; 2]>,
    /// N, θ in K, and c, for [`IdealTerms::add_excitations`].
    excitations: Vec<[f64; 3]>,
    /// What the terms alone give at the standard temperature: h/R in K, and s/R.
    datum: [f64; 2],
}

pub struct IdealMixture {
    /// The fluid's own composition, as one species.
    own: Species,
    listed: Vec<Species>,
}

impl IdealMixture {
    /// From mole fractions. Each component keeps the cv of its own equation, whose gas constant
    /// may differ from the mixture's.
    pub fn new(components: &[(f64, &Equation)], gas_constant: f64) -> Self {
        let alone = |&(_, equation)| Species::new(&[(1.0, equation)], gas_constant);
        Self { own: Species::new(components, gas_constant), listed: components.iter().map(alone).collect() }
    }
}

impl Species {
    pub fn pure(equation: &Equation) -> Self {
        Self::new(&[(1.0, equation)], equation.gas_constant)
    }

    fn new(components: &[(f64, &Equation)], gas_constant: f64) -> Self {
        let mut species = Self { polynomial: [1.0, 0.0, 0.0, 0.0], ..Self::default() };
        for &(fraction, equation) in components.iter().filter(|component| component.0 > 0.0) {
            let (share, ideal) = (fraction * equation.gas_constant / gas_constant, &equation.ideal);
            // The shares are of cv, which is cp − R.
            species.polynomial[0] -= share;
            for &(c, k) in ideal.powers {
                match [0.0, 1.0, 2.0, 3.0].iter().position(|&whole| whole == k) {
                    Some(k) => species.polynomial[k] += share * c,
                    None => species.powers.push([share * c, k]),
                }
            }
            species.excitations.extend(ideal.sinh.iter().map(|&(n, theta)| [share * n, theta, -1.0]));
            species.excitations.extend(ideal.cosh.iter().map(|&(n, theta)| [-share * n, theta, 1.0]));
        }
        let standard = species.terms(&Temperature::new(STANDARD_TEMPERATURE), true);
        Self { datum: [standard.enthalpy * STANDARD_TEMPERATURE, standard.entropy], ..species }
    }

    #[inline(always)]
    pub fn terms<R: Real>(&self, t: &Temperature<R>, with_entropy: bool) -> IdealTerms<R> {
        let [c0, c1, c2, c3] = self.polynomial;
        let kelvin = t.kelvin;
        let mut terms = IdealTerms {
            cp: kelvin.mul_add(c3, c2).mul_add(kelvin, c1).mul_add(kelvin, c0),
            cp_slope: kelvin.mul_add(c3 * 3.0, c2 * 2.0).mul_add(kelvin, c1) * kelvin,
            enthalpy: kelvin.mul_add(c3 * 0.25, c2 * THIRD).mul_add(kelvin, c1 * 0.5).mul_add(kelvin, c0),
            entropy: kelvin.mul_add(c3 * THIRD, c2 * 0.5).mul_add(kelvin, c1).mul_add(kelvin, t.ln * c0),
        };
        terms.enthalpy = t.inverse.mul_add(-self.datum[0], terms.enthalpy);
        terms.entropy = terms.entropy - self.datum[1];
        for &[c, k] in &self.powers {
            let term = (t.ln * k).exp() * c;
            let integral = if k == -1.0 { t.ln } else { R::splat((k + 1.0).recip()) };
            terms.cp = terms.cp + term;
            terms.cp_slope = term.mul_add(k, terms.cp_slope);
            terms.enthalpy = term.mul_add(integral, terms.enthalpy);
            terms.entropy = term.mul_add(k.recip(), terms.entropy);
        }
        let (twos, rest) = self.excitations.as_chunks::<2>();
        for modes in twos {
            terms.add_excitations(modes, t.inverse, with_entropy);
        }
        for &mode in rest {
            terms.add_excitations(&[mode], t.inverse, with_entropy);
        }
        terms
    }
}

const THIRD: f64 = 1.0 / 3.0;

impl IdealGas for IdealMixture {
    #[inline(always)]
    fn terms<R: Real>(
        &self,
        t: &Temperature<R>,
        fractions: Option<&[R]>,
        with_entropy: bool,
    ) -> IdealTerms<R> {
        let whole = [R::splat(1.0)];
        let (species, fractions) = match fractions {
            Some(fractions) => (&self.listed[..], fractions),
            None => (std::slice::from_ref(&self.own), &whole[..]),
        };
        let mut sum = IdealTerms::zero();
        for (species, &fraction) in species.iter().zip(fractions) {
            sum.add_share(fraction, species.terms(t, with_entropy));
        }
        sum
    }
}
