//! What the tables along the seams share.

use crate::math::{Mask, Real};
use crate::solve::continuation::spline::Lattice;

/// In ln p. Between nodes this close, a start is mostly within a millionth.
pub const SPACING: f64 = Lattice::SPACING / 16.0;

/// T and p_s of the lanes that a table holds.
#[derive(Clone, Copy)]
pub struct Found<R: Real> {
    pub temperature: R,
    pub pressure: R,
    pub lanes: R::Mask,
}

impl<R: Real> Found<R> {
    #[inline(always)]
    pub fn none() -> Self {
        Self { temperature: R::splat(f64::NAN), pressure: R::splat(1.0), lanes: R::Mask::from_bits(0) }
    }

    /// In these `lanes` by the `other`, whether it holds them or not.
    #[inline(always)]
    pub fn replace(&mut self, lanes: R::Mask, other: &Self) {
        self.temperature = R::select(lanes, other.temperature, self.temperature);
        self.pressure = R::select(lanes, other.pressure, self.pressure);
        self.lanes = self.lanes & !lanes | other.lanes & lanes;
    }

    #[inline(always)]
    pub fn add(&mut self, other: &Self) {
        self.replace(other.lanes, other);
    }
}
