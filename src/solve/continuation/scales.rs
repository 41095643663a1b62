//! What corresponding states need to know of a fluid. A mixture's is the mean of its components'.

use crate::math::Real;

#[derive(Clone, Copy)]
pub struct Scales<R> {
    /// T_c, ln p_c and v_c in m³/mol.
    pub temperature: R,
    pub ln_pressure: R,
    pub volume: R,
    pub acentric_factor: R,
    /// Of the equation's range.
    pub lowest_temperature: R,
    /// ln(p/p_c) of the fluid that boils on the floor.
    pub ln_foot: R,
    /// The boiling liquid's ρ/ρ_c − 1 is the first times √(1 − T/T_c), and the second times its square.
    pub contraction: R,
    pub second_contraction: R,
    /// The energy of attraction over RT_c is the first times ρ/ρ_c, and the second times its square.
    pub attraction: R,
    pub second_attraction: R,
}

impl<R: Real> Scales<R> {
    /// Field by field.
    #[inline(always)]
    fn merged(&self, own: &Scales<f64>, merge: impl Fn(R, f64) -> R) -> Self {
        macro_rules! each {
            ($($field:ident)*) => { Self { $($field: merge(self.$field, own.$field)),* } };
        }
        each!(temperature ln_pressure volume acentric_factor lowest_temperature ln_foot contraction second_contraction attraction second_attraction)
    }

    #[inline(always)]
    pub fn zero() -> Self {
        let zero = R::splat(0.0);
        Self {
            temperature: zero,
            ln_pressure: zero,
            volume: zero,
            acentric_factor: zero,
            lowest_temperature: zero,
            ln_foot: zero,
            contraction: zero,
            attraction: zero,
            second_contraction: zero,
            second_attraction: zero,
        }
    }

    #[inline(always)]
    pub fn splat(own: &Scales<f64>) -> Self {
        Self::zero().merged(
            own,
            #[inline(always)]
            |_, own| R::splat(own),
        )
    }

    #[inline(always)]
    pub fn plus(&self, own: &Scales<f64>, share: R) -> Self {
        self.merged(
            own,
            #[inline(always)]
            |sum, own| share.mul_add(own, sum),
        )
    }

    /// ρ/ρ_c of the boiling liquid, within a few per cent.
    #[inline(always)]
    pub fn liquid_density(&self, t: R) -> R {
        self.contracted((-t / self.temperature + 1.0).at_least(0.0).sqrt())
    }

    /// The same at a typical triple point.
    #[inline(always)]
    pub fn densest_liquid(&self) -> R {
        // √(1 − T/T_c) there.
        const DEPTH: f64 = 0.82;
        self.contracted(R::splat(DEPTH))
    }

    #[inline(always)]
    fn contracted(&self, depth: R) -> R {
        depth.mul_add(self.second_contraction, self.contraction).mul_add(depth, 1.0)
    }
}
