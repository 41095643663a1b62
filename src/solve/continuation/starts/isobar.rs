//! An anchor on a limit in temperature, and how it changes across the strip. From one isobar to the next, all of that is
//! linear in p.

use crate::math::Real;
use crate::models::Point;

/// A cell serves for this share of its pressure on either side: as far as the bridge's foot moves across the strip.
pub const REACH: f64 = 0.16;

/// The anchor on the limit.
#[derive(Clone, Copy)]
pub struct Isobar<R> {
    pub temperature: R,
    pub pressure: R,
    pub density: R,
    pub energy: R,
    /// What u and v/v_limit gain with the anchor's warmth T* − T_limit, and with its square.
    pub heating: [R; 2],
    pub swelling: [R; 2],
}

/// An isobar, and the slopes by p towards the next.
pub struct Cell<R> {
    pub low: Isobar<R>,
    pub per_pascal: Isobar<R>,
}

impl Isobar<f64> {
    /// Of no state.
    pub const NONE: Self = Self::from_row([f64::NAN; 8]);

    pub fn is_none(&self) -> bool {
        self.density.is_nan()
    }

    /// To first order.
    pub fn new(anchor: &Point<f64>) -> Self {
        let &Point { temperature, pressure, density, energy, .. } = anchor;
        let expansivity = anchor.dp_dt / (density * anchor.dp_drho);
        Self {
            temperature,
            pressure,
            density,
            energy,
            heating: [anchor.du_dt_p(), 0.0],
            swelling: [expansivity, 0.0],
        }
    }

    /// The terms in the square with which it meets an `inner` state.
    pub fn curvatures(&self, inner: &Point<f64>) -> [f64; 2] {
        let warmth = inner.temperature - self.temperature;
        [(inner.energy - self.energy, self.heating), (self.density / inner.density - 1.0, self.swelling)]
            .map(|(gain, [slope, _])| (gain / warmth - slope) / warmth)
    }

    pub fn with_curvatures(mut self, curvatures: [f64; 2]) -> Self {
        [self.heating[1], self.swelling[1]] = curvatures;
        self
    }
}

impl<R: Real> Isobar<R> {
    #[inline(always)]
    pub const fn from_row([temperature, pressure, density, energy, a, b, c, d]: [R; 8]) -> Self {
        Self { temperature, pressure, density, energy, heating: [a, b], swelling: [c, d] }
    }

    #[inline(always)]
    pub fn row(&self) -> [R; 8] {
        let &Self { temperature, pressure, density, energy, heating: [a, b], swelling: [c, d] } = self;
        [temperature, pressure, density, energy, a, b, c, d]
    }

    /// Field by field.
    #[inline(always)]
    fn merged(&self, other: &Self, merge: impl Fn(R, R) -> R) -> Self {
        let mut row = self.row();
        for (own, other) in row.iter_mut().zip(other.row()) {
            *own = merge(*own, other);
        }
        Self::from_row(row)
    }

    /// What u and v/v_limit gain for each kelvin of this warmth.
    #[inline(always)]
    pub fn chords(&self, warmth: R) -> [R; 2] {
        [self.heating[1].mul_add(warmth, self.heating[0]), self.swelling[1].mul_add(warmth, self.swelling[0])]
    }
}

impl<R: Real> Cell<R> {
    #[inline(always)]
    pub fn between(low: Isobar<R>, high: Isobar<R>) -> Self {
        let per_rise = (high.pressure - low.pressure).recip();
        let per_pascal = high.merged(
            &low,
            #[inline(always)]
            |high, low| (high - low) * per_rise,
        );
        Self { low, per_pascal }
    }

    #[inline(always)]
    pub fn at(&self, p: R) -> Isobar<R> {
        let rise = p - self.low.pressure;
        self.low.merged(
            &self.per_pascal,
            #[inline(always)]
            |low, slope| slope.mul_add(rise, low),
        )
    }

    #[inline(always)]
    pub fn reaches(&self, p: R) -> R::Mask {
        (p - self.low.pressure).abs().below(self.low.pressure * REACH)
    }
}
