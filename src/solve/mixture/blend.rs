//! One phase of any composition: its density, and its fugacities from dual numbers.
//!
//! Every composition derivative is taken towards a pure component, along e_i − x, so the fractions
//! always sum to 1. Weighted by x these derivatives sum to zero, which gives the last of them.

use super::{Mixture, Vector};
use crate::math::{Dual, Real};
use crate::models::{Derivatives, Eos, MAX_COMPONENTS, Point, Temperature};
use crate::solve::isotherm::Side;

/// Second derivatives of α by composition.
pub type Curvature = [Vector; MAX_COMPONENTS];

/// A step along an isotherm, in critical densities, that cannot leap its unstable stretch.
const STRIDE: f64 = 0.15;
/// In critical densities: on the liquid branch of every isotherm, or above it.
const DENSE: f64 = 3.3;

#[derive(Clone, Copy)]
pub struct Blend {
    pub temperature: f64,
    pub density: f64,
    pub fractions: Vector,
    pub residual: Derivatives<f64>,
    /// The derivatives of α, of δ ∂α/∂δ and of τ ∂α/∂τ towards each component.
    pub a_x: Vector,
    pub a_dx: Vector,
    pub a_tx: Vector,
    /// ln(f_i/x_i), with the fugacity f in Pa.
    pub ln_volatility: Vector,
}

impl Blend {
    pub fn ln_fugacity(&self, i: usize) -> f64 {
        self.fractions[i].ln() + self.ln_volatility[i]
    }
}

impl Eos<'_, f64> {
    /// f_i/(x_i p) of every listed component; for one that is absent, at infinite dilution.
    pub fn fugacity_coefficients(&self, point: &Point<f64>) -> Vector {
        let mixture = Mixture::of_members(*self, |_| true);
        let blend = mixture.feed_at(point);
        mixture.each(|i| Real::exp(blend.ln_volatility[i] - point.pressure.ln()))
    }
}

impl Mixture<'_> {
    /// The whole mixture as one phase.
    pub(super) fn feed_at(&self, point: &Point<f64>) -> Blend {
        self.blend(point.temperature, point.density * self.gas.moles_per_kg, &self.feed)
    }

    pub(super) fn blend(&self, t: f64, density: f64, fractions: &Vector) -> Blend {
        let major = self.major(fractions);
        let [mut a_x, mut a_dx, mut a_tx] = [[0.0; MAX_COMPONENTS]; 3];
        for i in (0..self.count).filter(|&i| i != major) {
            let moved = self.residual_along(t, density, fractions, &self.towards(i, fractions));
            (a_x[i], a_dx[i], a_tx[i]) = (moved.a.slope, moved.a_d.slope, moved.a_t.slope);
        }
        for slopes in [&mut a_x, &mut a_dx, &mut a_tx] {
            self.complete(slopes, fractions, major);
        }
        let residual = self.residual(&Temperature::new(t), density, &self.listed(fractions)).0;
        let shared = (density * self.thermal_energy(t)).ln() + residual.a + residual.a_d;
        let ln_volatility = self.each(|i| shared + a_x[i]);
        Blend { temperature: t, density, fractions: *fractions, residual, a_x, a_dx, a_tx, ln_volatility }
    }

    /// By differences of the exact first derivatives, good to about seven digits.
    pub(super) fn curvature(&self, blend: &Blend, curvature: &mut Curvature) {
        const STEP: f64 = 3e-8;
        let x = &blend.fractions;
        let major = self.major(x);
        for i in (0..self.count).filter(|&i| i != major) {
            let direction = self.towards(i, x);
            let moved = self.each(|k| x[k] + STEP * direction[k]);
            for j in (0..=i).filter(|&j| j != major) {
                let slope = self
                    .residual_along(blend.temperature, blend.density, &moved, &self.towards(j, x))
                    .a
                    .slope;
                curvature[i][j] = (slope - blend.a_x[j]) / STEP;
                curvature[j][i] = curvature[i][j];
            }
        }
        for i in (0..self.count).filter(|&i| i != major) {
            self.complete(&mut curvature[i], x, major);
            curvature[major][i] = curvature[i][major];
        }
        self.complete(&mut curvature[major], x, major);
    }

    fn major(&self, fractions: &Vector) -> usize {
        (0..self.count).max_by(|&a, &b| fractions[a].total_cmp(&fractions[b])).unwrap_or(0)
    }

    fn towards(&self, i: usize, fractions: &Vector) -> Vector {
        self.each(|k| f64::from(k == i) - fractions[k])
    }

    /// Fills in the derivative towards the major component from the others.
    fn complete(&self, slopes: &mut Vector, fractions: &Vector, major: usize) {
        slopes[major] = 0.0;
        slopes[major] = -self.sum(|i| fractions[i] * slopes[i]) / fractions[major];
    }

    /// The derivatives and the density ceiling.
    fn residual(&self, t: &Temperature<f64>, density: f64, listed: &Vector) -> (Derivatives<f64>, f64) {
        let fractions = Some(&listed[..self.gas.model.composition.members.len()]);
        Eos { fractions, moles_per_kg: 1.0, ..self.gas }.residual(t, density)
    }

    fn residual_along(
        &self,
        t: f64,
        density: f64,
        fractions: &Vector,
        direction: &Vector,
    ) -> Derivatives<Dual> {
        let mut listed = [Dual::splat(0.0); MAX_COMPONENTS];
        (0..self.count)
            .for_each(|i| listed[usize::from(self.places[i])] = Dual::new(fractions[i], direction[i]));
        let gas = self.gas.lift(Some(&listed[..self.gas.model.composition.members.len()]));
        Eos { moles_per_kg: Dual::splat(1.0), ..gas }
            .residual(&Temperature::new(Dual::splat(t)), Dual::splat(density))
            .0
    }

    pub(super) fn pressure(&self, blend: &Blend) -> f64 {
        blend.density * self.thermal_energy(blend.temperature) * (1.0 + blend.residual.a_d)
    }

    /// Of two phases, the one in which this is larger is the liquid.
    pub(super) fn reduced_density(&self, blend: &Blend) -> f64 {
        blend.density / self.density_scale(&blend.fractions)
    }

    /// The phase at (T, p) on `side` or, if there is none, on the other side. `earlier` is the
    /// same phase one iteration before.
    pub(super) fn blend_at(
        &self,
        t: f64,
        p: f64,
        x: &Vector,
        side: Side,
        earlier: Option<&Blend>,
    ) -> Option<Blend> {
        let near = earlier.filter(|earlier| self.largest(|i| (earlier.fractions[i] - x[i]).abs()) < 0.03);
        let density = near
            .and_then(|near| self.follow_isotherm(t, p, x, near.density))
            .or_else(|| self.density(t, p, x, side))
            .or_else(|| self.density(t, p, x, if side == Side::Gas { Side::Liquid } else { Side::Gas }))?;
        Some(self.blend(t, density, x))
    }

    /// The root that is reached from the thin or the dense end of the isotherm. Reference equations
    /// have false loops between the spinodals, and no others are physical.
    pub(super) fn density(&self, t: f64, p: f64, fractions: &Vector, side: Side) -> Option<f64> {
        let scale = self.density_scale(fractions);
        if side == Side::Gas {
            return self.follow_isotherm(t, p, fractions, (p / self.thermal_energy(t)).min(0.02 * scale));
        }
        let ceiling = self.residual(&Temperature::new(t), scale, &self.listed(fractions)).1;
        let start = (DENSE * scale).min(0.9 * ceiling);
        let denser = || self.follow_isotherm(t, p, fractions, (1.15 * start).min(0.98 * ceiling));
        self.follow_isotherm(t, p, fractions, start).or_else(|| denser().filter(|&density| density > start))
    }

    /// Whether a phase is on the gas or the liquid branch of its isotherm.
    pub(super) fn is_genuine(&self, blend: &Blend, p: f64) -> bool {
        let sides = if self.reduced_density(blend) < 1.0 {
            [Side::Gas, Side::Liquid]
        } else {
            [Side::Liquid, Side::Gas]
        };
        let roots =
            sides.into_iter().filter_map(|side| self.density(blend.temperature, p, &blend.fractions, side));
        roots.map(|root| root / blend.density).any(|ratio| (ratio - 1.0).abs() < 1e-4)
    }

    /// Newton's method in short steps. It gives up where the isotherm turns over.
    fn follow_isotherm(&self, t: f64, p: f64, fractions: &Vector, mut density: f64) -> Option<f64> {
        let (temperature, listed) = (Temperature::new(t), self.listed(fractions));
        let (ideal, stride) = (p / self.thermal_energy(t), STRIDE * self.density_scale(fractions));
        let (mut low, mut high) = (0.0, f64::INFINITY);
        for _ in 0..100 {
            let (residual, ceiling) = self.residual(&temperature, density, &listed);
            if !(residual.stiffness() > 0.0 && density < ceiling) {
                return None;
            }
            let step = (ideal - density * (1.0 + residual.a_d)) / residual.stiffness();
            if step.abs() < 1e-8 * density {
                return Some(density + step);
            }
            (low, high) = if step > 0.0 { (density, high.min(ceiling)) } else { (low, density) };
            let next = density + step.max(-stride).min(stride).min(2.0 * density);
            density = if low < next && next < high { next } else { 0.5 * (low + high) };
        }
        None
    }
}
