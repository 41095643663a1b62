//! The unknowns of a two-phase equilibrium, as one vector.

use super::components::{GAS, LIQUID, Vector};
use crate::models::MAX_COMPONENTS;

// The places of the unknowns.
/// The liquid's share of the moles.
pub const SHARE: usize = 0;
pub const LN_TEMPERATURE: usize = 1;
pub const LN_GAS_DENSITY: usize = 2;
/// ln of the liquid's density over the gas's.
pub const GAP: usize = 3;
/// From here on, ln K = ln(y/x) of each component.
pub const RATIOS: usize = 4;
pub const SIZE: usize = RATIOS + MAX_COMPONENTS;

pub type Unknowns = [f64; SIZE];

/// Two phases, not necessarily in equilibrium.
#[derive(Clone, Copy)]
pub struct Split(pub Unknowns);

impl Split {
    pub fn new(t: f64, liquid_share: f64, densities: [f64; 2], ln_ratios: &Vector) -> Self {
        let mut unknowns = [0.0; SIZE];
        let gap = (densities[LIQUID] / densities[GAS]).ln();
        unknowns[..RATIOS].copy_from_slice(&[liquid_share, t.ln(), densities[GAS].ln(), gap]);
        unknowns[RATIOS..].copy_from_slice(ln_ratios);
        Self(unknowns)
    }

    pub fn temperature(&self) -> f64 {
        self.0[LN_TEMPERATURE].exp()
    }

    pub fn shares(&self) -> [f64; 2] {
        [1.0 - self.0[SHARE], self.0[SHARE]]
    }

    /// How much the phases differ; zero at a critical point.
    pub fn contrast(&self) -> f64 {
        self.0[GAP..].iter().fold(0.0, |largest, difference| difference.abs().max(largest))
    }

    pub fn moved(&self, direction: &Unknowns, length: f64) -> Self {
        Self(std::array::from_fn(|k| self.0[k] + length * direction[k]))
    }

    /// With gas and liquid in each other's place.
    pub fn swapped(&self) -> Self {
        let mut swapped = self.0.map(|unknown| -unknown);
        let (ln_t, ln_density) = (self.0[LN_TEMPERATURE], self.0[LN_GAS_DENSITY] + self.0[GAP]);
        swapped[..GAP].copy_from_slice(&[1.0 - self.0[SHARE], ln_t, ln_density]);
        Self(swapped)
    }
}

/// The changes of ln ρ in each phase.
pub fn ln_densities(unknowns: &Unknowns) -> [f64; 2] {
    [unknowns[LN_GAS_DENSITY], unknowns[LN_GAS_DENSITY] + unknowns[GAP]]
}
