//! The state at a given temperature, with its phase decided exactly. Every other pair is a
//! one-dimensional search over these.

use super::Search;
use super::dome::Dome;
use super::fast::is_certainly_gas;
use super::saturation::Saturation;
use super::two_phase::Phases;
use crate::math::roots::{Probe, find_root};
use crate::models::{Condensation, Edge, Point, Temperature};

/// A state this far inside the dome, as a vapour fraction, is on its edge: rounding put it there.
const EDGE_FRACTION: f64 = 1e-9;
/// A walk across the dome takes this many steps: none can leap the unstable stretch.
const WALK_STEPS: f64 = 24.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Gas,
    Liquid,
}

/// Which states a search may visit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Branch {
    /// The stable states, two-phase ones included. Every pair is monotonic across them.
    Equilibrium,
    /// One side of the dome, up to saturation.
    ToSaturation(Side),
    /// One side of the dome, up to its spinodal.
    ToSpinodal(Side),
}

/// A state of the fluid.
#[derive(Clone, Copy)]
pub struct Sample {
    /// In the dome, the two phases as one fluid that stays in equilibrium.
    pub point: Point<f64>,
    pub phases: Option<Phases>,
    pub metastable: bool,
}

impl Sample {
    pub fn single(point: Point<f64>) -> Self {
        Self { point, phases: None, metastable: false }
    }

    /// The two ends of the dome mixed, or one of them if there is next to nothing of the other.
    pub fn in_dome(ends: &Saturation, vapour_fraction: f64) -> Self {
        match vapour_fraction {
            x if x < EDGE_FRACTION => Self::single(ends.liquid),
            x if x > 1.0 - EDGE_FRACTION => Self::single(ends.gas),
            x => Self::mixed(ends, x),
        }
    }

    fn mixed(ends: &Saturation, vapour_fraction: f64) -> Self {
        let phases = Phases { gas: ends.gas, liquid: ends.liquid, vapour_fraction, mole_fractions: None };
        Self { point: phases.as_one_fluid(ends.clapeyron_slope()), phases: Some(phases), metastable: false }
    }
}

impl Saturation {
    pub fn end(&self, side: Side) -> &Point<f64> {
        match side {
            Side::Gas => &self.gas,
            Side::Liquid => &self.liquid,
        }
    }

    /// The step of a walk from one end towards the other.
    fn stride(&self, from: Side) -> f64 {
        let stride = (self.liquid.density - self.gas.density) / WALK_STEPS;
        if from == Side::Gas { stride } else { -stride }
    }
}

impl Branch {
    fn allows(self, side: Side) -> bool {
        match self {
            Self::Equilibrium => true,
            Self::ToSaturation(own) | Self::ToSpinodal(own) => own == side,
        }
    }
}

impl Search<'_> {
    pub(super) fn dome_at(&self, t: f64) -> Option<&Dome> {
        self.dome.filter(|dome| t < dome.top.temperature)
    }

    /// Whether `sample` is a single phase that `side` includes. Above the dome both include all.
    pub(super) fn is_on(&self, side: Side, sample: &Sample) -> bool {
        let Point { temperature, density, .. } = sample.point;
        sample.phases.is_none()
            && self
                .dome_at(temperature)
                .is_none_or(|dome| (density > dome.top.density) == (side == Side::Liquid))
    }

    /// The state at (T, ρ), for a temperature within the limits.
    pub(super) fn at_density(&self, t: f64, density: f64, branch: Branch) -> Result<Sample, Edge> {
        if self.splits {
            return self.split_at_density(t, density);
        }
        let point = self.gas.point(t, density);
        let mut sample = match self.dome_at(t) {
            Some(dome) => self.place(dome, point, branch)?,
            None if self.may_turn_over(&point) && !self.is_connected(t, 0.0, self.gas_stride(), density) => {
                return Err(Edge::Spinodal);
            }
            None => Sample::single(point),
        };
        // At the critical point itself, ∂p/∂ρ is zero give or take rounding.
        let noise = 1e-12 * self.gas.gas_constant() * t;
        if sample.phases.is_none() && sample.point.dp_drho.abs() < noise {
            sample.point.dp_drho = noise;
        }
        if sample.phases.is_none() && !sample.point.is_physical() {
            return Err(Edge::Unphysical);
        }
        self.solver.limits.check(t, sample.point.pressure)?;
        Ok(sample)
    }

    /// Decides whether `point`, which is colder than the top of the dome, is beside it or inside.
    fn place(&self, dome: &Dome, point: Point<f64>, branch: Branch) -> Result<Sample, Edge> {
        let Point { temperature: t, pressure, density, .. } = point;
        let sketch = dome.sketch(t);
        if point.is_physical()
            && (branch.allows(Side::Gas) && pressure > 0.0 && sketch.is_gas(pressure, density)
                || branch.allows(Side::Liquid) && sketch.is_liquid(pressure, density))
        {
            return Ok(Sample::single(point));
        }
        let ends = dome.saturation(&self.gas, t).ok_or(Edge::Unconverged)?;
        let volumes = [density, ends.liquid.density, ends.gas.density].map(f64::recip);
        let vapour_fraction = (volumes[0] - volumes[1]) / (volumes[2] - volumes[1]);
        // In a stiff liquid the pressure may round to below saturation, and even to below zero.
        let stable = match density {
            _ if density <= ends.gas.density * (1.0 + EDGE_FRACTION) => Some((Side::Gas, pressure)),
            _ if density >= ends.liquid.density * (1.0 - 1e-11) => {
                Some((Side::Liquid, pressure.max(ends.liquid.pressure)))
            }
            _ => None,
        };
        match (stable, branch) {
            (Some((side, pressure)), _) if branch.allows(side) => {
                Ok(Sample::single(point.with_pressure(pressure)))
            }
            (_, Branch::Equilibrium) => Ok(Sample::mixed(&ends, vapour_fraction)),
            (_, Branch::ToSaturation(_)) => Err(Edge::Dome),
            (None, Branch::ToSpinodal(side))
                if point.is_physical()
                    && self.is_connected(t, ends.end(side).density, ends.stride(side), density) =>
            {
                Ok(Sample { metastable: true, ..Sample::single(point) })
            }
            (_, Branch::ToSpinodal(_)) => Err(Edge::Spinodal),
        }
    }

    /// The state at (T, p).
    pub(super) fn at_pressure(&self, t: f64, p: f64, branch: Branch) -> Result<Sample, Edge> {
        if self.splits {
            return self.split_at_pressure(t, p);
        }
        self.solver.limits.check(t, p)?;
        let ideal = p / (self.gas.gas_constant() * t);
        let Some(dome) = self.dome_at(t) else {
            let unchecked = self.density_between(t, p, [0.0, f64::INFINITY], ideal);
            return match unchecked {
                Ok(sample) if !self.may_turn_over(&sample.point) => Ok(sample),
                _ if self.dome.is_some() => unchecked,
                _ => self.walk_to_pressure(t, p, 0.0, self.gas_stride(), f64::INFINITY).map(Sample::single),
            };
        };
        let sketch = dome.sketch(t);
        if branch.allows(Side::Gas) && sketch.is_gas_pressure(p) {
            return self.density_between(t, p, [0.0, sketch.gas_ceiling()], ideal);
        }
        let ends = dome.saturation(&self.gas, t).ok_or(Edge::Unconverged)?;
        let (dew, bubble) = (ends.gas.pressure, ends.liquid.pressure);
        if branch.allows(Side::Gas) && p <= dew * (1.0 + 1e-11) {
            return self
                .density_between(t, p, [0.0, ends.gas.density], ideal)
                .or(Ok(Sample::single(ends.gas)));
        }
        if branch.allows(Side::Liquid) && p >= bubble * (1.0 - 1e-11) {
            let density = ends.liquid.density;
            if p <= bubble {
                return Ok(Sample::single(ends.liquid));
            }
            return self.density_between(t, p, [density, f64::INFINITY], density);
        }
        match branch {
            Branch::Equilibrium => Ok(Sample::in_dome(&ends, (bubble - p) / (bubble - dew))),
            Branch::ToSaturation(_) => Err(Edge::Dome),
            Branch::ToSpinodal(side) => {
                let point =
                    self.walk_to_pressure(t, p, ends.end(side).density, ends.stride(side), WALK_STEPS)?;
                Ok(Sample { metastable: true, ..Sample::single(point) })
            }
        }
    }

    /// The root between two densities, where the isotherm rises or turns over only past the root.
    fn density_between(&self, t: f64, p: f64, [low, high]: [f64; 2], start: f64) -> Result<Sample, Edge> {
        self.root_between(t, p, [low, high], start, Side::Gas).map(Sample::single).ok_or(Edge::Unphysical)
    }

    /// Likewise, for an unstable stretch that lies beyond the root as seen from `side`.
    fn root_between(
        &self,
        t: f64,
        p: f64,
        [low, high]: [f64; 2],
        start: f64,
        side: Side,
    ) -> Option<Point<f64>> {
        let ideal = p / (self.gas.gas_constant() * t);
        let (low, high) = (low.max(1e-4 * ideal.min(high).min(1.0)), high.min(self.max_density(t)));
        let temperature = Temperature::new(t);
        let found = find_root(low, high, start.min(0.5 * high).max(low), |density| {
            let residual = self.gas.residual(&temperature, density).0;
            match (residual.stiffness() > 0.0, side) {
                (true, _) => Probe::Value {
                    residual: density * (1.0 + residual.a_d) - ideal,
                    slope: residual.stiffness(),
                    found: density,
                },
                (false, Side::Gas) => Probe::TooHigh(()),
                (false, Side::Liquid) => Probe::TooLow(()),
            }
        });
        // At the critical point rounding can make the root itself look unstable.
        let density = found.unwrap_or_else(|no_root| no_root.nearest.unwrap_or(f64::NAN));
        let point = self.gas.point(t, density);
        let tolerance = 1e-11 * p + 2e-10 * density * point.dp_drho;
        (point.is_physical() && (point.pressure - p).abs() <= tolerance).then_some(point.with_pressure(p))
    }

    /// Follows an isotherm from `density` until it reaches `p` or turns over.
    fn walk_to_pressure(
        &self,
        t: f64,
        p: f64,
        mut density: f64,
        stride: f64,
        steps: f64,
    ) -> Result<Point<f64>, Edge> {
        let side = if stride > 0.0 { Side::Gas } else { Side::Liquid };
        for _ in 0..steps.min(self.max_density(t) / stride.abs() + 1.0).min(1000.0) as usize {
            let next = self.gas.point(t, density + stride);
            if !next.is_physical() || (next.pressure - p) * stride >= 0.0 {
                let bracket = [density.min(next.density), density.max(next.density)];
                return self.root_between(t, p, bracket, density, side).ok_or(Edge::Spinodal);
            }
            density = next.density;
        }
        Err(Edge::Spinodal)
    }

    /// Whether the isotherm rises all the way from `start` to `density`.
    fn is_connected(&self, t: f64, start: f64, stride: f64, density: f64) -> bool {
        let temperature = Temperature::new(t);
        let steps = ((density - start) / stride).min(1000.0) as u32;
        (1..=steps)
            .all(|step| self.gas.residual(&temperature, start + stride * f64::from(step)).0.stiffness() > 0.0)
    }

    /// Whether, with no dome to consult, `point` might be past the end of the gas branch.
    fn may_turn_over(&self, point: &Point<f64>) -> bool {
        self.dome.is_none()
            && !matches!(self.gas.model.condensation, Condensation::Never)
            && !is_certainly_gas(&self.gas, point)
    }

    /// The step of a walk along the gas branch: a tenth of the critical density.
    fn gas_stride(&self) -> f64 {
        0.1 / (self.gas.pseudocritical().1 * self.gas.moles_per_kg)
    }

    fn max_density(&self, t: f64) -> f64 {
        (1.0 - 1e-12) * self.gas.residual(&Temperature::new(t), 1.0).1 / self.gas.moles_per_kg
    }
}
