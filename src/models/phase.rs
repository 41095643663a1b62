//! The entropy of mixing, and one phase of a mixture that has split.

use super::{Eos, MAX_COMPONENTS};
use crate::math::Real;

/// Stands in for a fraction of zero in a logarithm.
pub const ABSENT: f64 = 1e-300;

/// −Σ x ln x: the ideal entropy of mixing of a mole, over R.
#[inline(always)]
pub fn mixing_entropy<R: Real>(mole_fractions: &[R]) -> R {
    let mut sum = R::splat(0.0);
    for &fraction in mole_fractions {
        sum = fraction.mul_add(-fraction.at_least(ABSENT).ln(), sum);
    }
    sum
}

impl<'a> Eos<'a, f64> {
    /// The entropy of mixing of the model's own composition, J/(kg K).
    pub fn own_mixing_entropy(&self) -> f64 {
        let (members, mut fractions) = (&self.model.composition.members, [0.0; MAX_COMPONENTS]);
        fractions.iter_mut().zip(members).for_each(|(fraction, member)| *fraction = member.mole_fraction);
        self.gas_constant() * mixing_entropy(&fractions[..members.len()])
    }

    /// From the model's own composition to another, with the same datum. `listed` starts with a mole
    /// fraction for every listed component.
    pub fn phase_with(&self, listed: &'a [f64]) -> Self {
        let members = &self.model.composition.members;
        let fractions = &listed[..members.len()];
        let masses =
            fractions.iter().zip(members).map(|(fraction, member)| fraction * member.substance.molar_mass);
        let phase = Self { fractions: Some(fractions), moles_per_kg: masses.sum::<f64>().recip(), ..*self };
        let mixing = phase.gas_constant() * mixing_entropy(fractions) - self.own_mixing_entropy();
        Self { entropy_offset: self.entropy_offset + mixing, ..phase }
    }
}
