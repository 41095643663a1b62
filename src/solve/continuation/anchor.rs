//! The true states from which a state of the surface is made.

use super::jet::Jet;
use crate::math::Real;
use crate::models::Point;

/// Where anchors are wanted.
#[derive(Clone, Copy)]
pub struct Place<R: Real> {
    /// 0 for a state's first anchor, which on the bridge is the gas; 1 for the liquid there.
    pub rank: usize,
    pub temperature: Jet<R>,
    pub pressure: R,
    pub ln_pressure: Jet<R>,
    pub is_liquid: R::Mask,
    pub is_on_bridge: R::Mask,
    /// There, a start or NaN.
    pub volume: R,
    /// Its share in the state, at the most.
    pub weight: R,
    pub wanted: R::Mask,
}

#[derive(Clone, Copy)]
pub struct Anchor<R> {
    pub point: Point<R>,
    pub volume: Jet<R>,
    pub energy: Jet<R>,
}

/// A way to find the equation's state at a place. The density is NaN where there is none.
pub trait Anchors<R: Real> {
    fn point(&mut self, place: &Place<R>) -> Point<R>;

    #[inline(always)]
    fn at(&mut self, place: &Place<R>) -> Anchor<R> {
        let (point, t, p) = (self.point(place), place.temperature, place.pressure);
        let density = (place.ln_pressure.times(p) - t.times(point.dp_dt)).times(point.dp_drho.recip());
        let volume = point.density.recip();
        let du_drho = (p - point.temperature * point.dp_dt) * volume.square();
        let energy = Jet { value: point.energy, ..t.times(point.cv) + density.times(du_drho) };
        Anchor { point, volume: density.chain(volume, -volume.square()), energy }
    }
}

impl<R: Real> Place<R> {
    /// Of the gas or the liquid on the bridge. The anchor's derivatives are then the partial ones.
    #[inline(always)]
    pub fn on_bridge(rank: usize, t: R, [pressure, ln_p]: [R; 2], wanted: R::Mask) -> Self {
        let [temperature, ln_pressure] = Jet::variables(t, ln_p);
        Self {
            rank,
            temperature,
            pressure,
            ln_pressure,
            is_liquid: if rank == 1 { wanted } else { !wanted },
            is_on_bridge: wanted,
            volume: R::splat(f64::NAN),
            weight: R::splat(1.0),
            wanted,
        }
    }
}
