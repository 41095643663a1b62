//! One phase of any composition: its density, and its fugacities, from dual numbers
//! unless the model has them in closed form.
//!
//! Every composition derivative is taken towards a pure component, along e_i − x, so the fractions
//! always sum to 1. Weighted by x these derivatives sum to zero, which gives the last of them.

use super::components::{Mixture, Vector};
use crate::humidity;
use crate::math::{Dual, Real};
use crate::models::{Derivatives, Eos, MAX_COMPONENTS, Point, Temperature};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::inputs::Input;
use crate::solve::isotherm::Isotherm;

/// Second derivatives of α by composition.
pub type Curvature = [Vector; MAX_COMPONENTS];

/// From fractions near a phase's own, a count and a receiver: it gives the receiver the derivatives of α,
/// δ ∂α/∂δ and τ ∂α/∂τ there, towards each of so many components but the major one.
type Slopes<'a> = &'a dyn Fn(&Vector, usize, &mut dyn FnMut(usize, [f64; 3]));

#[derive(Clone, Copy)]
pub struct PhaseState {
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
    /// ln(x_saturated/x) of the water in humid air. Where it is known, it decides whether water
    /// condenses or freezes, and the equation of state does not.
    pub water_distance: Option<f64>,
}

impl PhaseState {
    pub fn ln_fugacity(&self, i: usize) -> f64 {
        self.fractions[i].ln() + self.ln_volatility[i]
    }
}

impl Eos<'_, f64> {
    /// f_i/(x_i p) of every listed component; for one that is absent, at infinite dilution.
    pub fn fugacity_coefficients(&self, point: &Point<f64>) -> Vector {
        let mixture = Mixture::of_members(*self, |_| true);
        let state = mixture.feed_at(point);
        mixture.each(|i| Real::exp(state.ln_volatility[i] - point.pressure.ln()))
    }
}

impl Mixture<'_> {
    /// The whole mixture as one phase.
    pub(super) fn feed_at(&self, point: &Point<f64>) -> PhaseState {
        let state = self.phase_state(point.temperature, point.density * self.eos.moles_per_kg, &self.feed);
        PhaseState { water_distance: self.water_distance(point), ..state }
    }

    /// See [`PhaseState::water_distance`].
    pub(super) fn water_distance(&self, point: &Point<f64>) -> Option<f64> {
        let water = self.feed[self.water_in_air?];
        // Liquid water with air in it is no humid air, and neither is liquid air.
        let (critical_temperature, critical_volume) = self.eos.pseudocritical();
        let is_thin = point.density * self.eos.moles_per_kg * critical_volume < 0.5;
        let is_gas = is_thin || water < 0.5 && point.temperature > critical_temperature;
        Some((humidity::saturation(point.temperature, point.pressure).filter(|_| is_gas)? / water).ln())
    }

    pub(super) fn phase_state(&self, t: f64, density: f64, fractions: &Vector) -> PhaseState {
        let major = self.major(fractions);
        let [mut a_x, mut a_dx, mut a_tx] = [[0.0; MAX_COMPONENTS]; 3];
        let residual = self.with_slopes(t, density, fractions, &mut |slopes| {
            slopes(fractions, self.count, &mut |i, slopes| [a_x[i], a_dx[i], a_tx[i]] = slopes);
        });
        for slopes in [&mut a_x, &mut a_dx, &mut a_tx] {
            self.complete(slopes, fractions, major);
        }
        let residual = residual.unwrap_or_else(|| {
            self.molar_eos(&self.listed(fractions)).residual(&Temperature::new(t), density).0
        });
        let shared = (density * self.thermal_energy(t)).ln() + residual.a + residual.a_d;
        let ln_volatility = self.each(|i| shared + a_x[i]);
        PhaseState {
            temperature: t,
            density,
            fractions: *fractions,
            residual,
            a_x,
            a_dx,
            a_tx,
            ln_volatility,
            water_distance: None,
        }
    }

    /// By differences of the exact first derivatives, good to about seven digits.
    pub(super) fn curvature(&self, state: &PhaseState, curvature: &mut Curvature) {
        // Rounding and truncation balance at this step.
        const STEP: f64 = 3e-8;
        let x = &state.fractions;
        let major = self.major(x);
        self.with_slopes(state.temperature, state.density, x, &mut |slopes| {
            for i in (0..self.count).filter(|&i| i != major) {
                let direction = self.towards(i, x);
                slopes(&self.each(|k| x[k] + STEP * direction[k]), i + 1, &mut |j, [slope, ..]| {
                    curvature[i][j] = (slope - state.a_x[j]) / STEP;
                    curvature[j][i] = curvature[i][j];
                });
            }
        });
        for i in (0..self.count).filter(|&i| i != major) {
            self.complete(&mut curvature[i], x, major);
            curvature[major][i] = curvature[i][major];
        }
        self.complete(&mut curvature[major], x, major);
    }

    /// Lends `work` the [`Slopes`] around the phase with the fractions `origin`. Returns its residual
    /// derivatives if they came with them.
    fn with_slopes(
        &self,
        t: f64,
        density: f64,
        origin: &Vector,
        work: &mut dyn FnMut(Slopes),
    ) -> Option<Derivatives<f64>> {
        let (major, members) = (self.major(origin), self.eos.model.composition.members.len());
        let wanted = |count: usize| (0..count).filter(move |&i| i != major);
        let Some(closed_form) = self.eos.model.residual.in_composition() else {
            work(&|fractions, count, take| {
                for i in wanted(count) {
                    let moved = self.residual_along(t, density, fractions, &self.towards(i, origin));
                    take(i, [moved.a.slope, moved.a_d.slope, moved.a_t.slope]);
                }
            });
            return None;
        };
        Some(closed_form.gradient(
            &Temperature::new(t),
            density,
            &self.listed(origin)[..members],
            &mut |gradient_at| {
                work(&|fractions, count, take| {
                    let mut gradient = [[0.0; 3]; MAX_COMPONENTS];
                    gradient_at(&self.listed(fractions)[..members], &mut gradient);
                    let of = |i: usize| gradient[usize::from(self.places[i])];
                    let mean = [0, 1, 2].map(|k| self.sum(|i| origin[i] * of(i)[k]));
                    wanted(count).for_each(|i| take(i, [0, 1, 2].map(|k| of(i)[k] - mean[k])));
                });
            },
        ))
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

    /// The equation at a composition, for densities in mol/m³.
    fn molar_eos<'b>(&'b self, listed: &'b Vector) -> Eos<'b, f64> {
        let fractions = Some(&listed[..self.eos.model.composition.members.len()]);
        Eos { fractions, moles_per_kg: 1.0, ..self.eos }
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
        let eos = self.eos.lift(Some(&listed[..self.eos.model.composition.members.len()]));
        Eos { moles_per_kg: Dual::splat(1.0), ..eos }
            .residual(&Temperature::new(Dual::splat(t)), Dual::splat(density))
            .0
    }

    pub(super) fn pressure(&self, state: &PhaseState) -> f64 {
        state.density * self.thermal_energy(state.temperature) * (1.0 + state.residual.a_d)
    }

    /// Of two phases, the one in which this is larger is the liquid.
    pub(super) fn reduced_density(&self, state: &PhaseState) -> f64 {
        state.density / self.density_scale(&state.fractions)
    }

    /// The phase at (T, p) on `side` or, if there is none, on the other side. `earlier` is the
    /// same phase one iteration before.
    pub(super) fn phase_at(
        &self,
        t: f64,
        p: f64,
        x: &Vector,
        side: Side,
        earlier: Option<&PhaseState>,
    ) -> Option<PhaseState> {
        // A phase whose fractions have moved less than this has its density within these factors.
        const NEAR: f64 = 0.03;
        const BRACKET: [f64; 2] = [0.85, 1.2];
        let listed = self.listed(x);
        let isotherm = Isotherm::new(self.molar_eos(&listed), t);
        let near = earlier.filter(|earlier| self.largest(|i| (earlier.fractions[i] - x[i]).abs()) < NEAR);
        let from = |start: f64| {
            isotherm
                .density_at(Input(Variable::Pressure, p), 1.0, BRACKET.map(|factor| factor * start), start)
                .ok()
        };
        let density = near
            .and_then(|near| from(near.density))
            .or_else(|| isotherm.root_on(side, p))
            .or_else(|| isotherm.root_on(side.other(), p))?;
        Some(self.phase_state(t, density, x))
    }

    /// The root on the gas or the liquid branch.
    pub(super) fn density(&self, t: f64, p: f64, fractions: &Vector, side: Side) -> Option<f64> {
        Isotherm::new(self.molar_eos(&self.listed(fractions)), t).root_on(side, p)
    }

    /// Whether a phase is on the gas or the liquid branch of its isotherm, and not in between.
    pub(super) fn is_genuine(&self, state: &PhaseState, p: f64) -> bool {
        // Two roots are one within this; beside a critical point the pressure fixes them no better.
        const SAME_ROOT: f64 = 1e-4;
        let likelier = if self.reduced_density(state) < 1.0 { Side::Gas } else { Side::Liquid };
        let mut roots = [likelier, likelier.other()]
            .into_iter()
            .filter_map(|side| self.density(state.temperature, p, &state.fractions, side));
        roots.any(|root| (root / state.density - 1.0).abs() < SAME_ROOT)
    }
}
