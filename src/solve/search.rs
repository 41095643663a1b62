//! Every pair as a bracketed search in one variable, along which its second input rises.

use super::isotherm::{Branch, Sample, Side};
use super::newton::Step;
use super::{Dome, Search};
use crate::math::roots::{NoRoot, Obstacle, Probe, find_root};
use crate::models::{Condensation, Edge, LOWEST_PRESSURE, Point};
use crate::quantity::{Pair, Property};

/// A result is accepted if Newton's method would move it by no more than this.
const ACCEPTED_STEP: f64 = 1e-9;

/// There is no such state.
#[derive(Clone, Copy)]
pub struct Miss {
    pub edge: Edge,
    /// The state at which the search stopped.
    pub nearest: Option<Sample>,
}

impl From<Edge> for Miss {
    fn from(edge: Edge) -> Self {
        Self { edge, nearest: None }
    }
}

impl Miss {
    /// `ends` are the edges at the two ends of the searched interval.
    pub fn of(no_root: NoRoot<Sample, Edge>, ends: [Edge; 2]) -> Self {
        let edge = match no_root.obstacle {
            Obstacle::LowEnd => ends[0],
            Obstacle::HighEnd => ends[1],
            Obstacle::Undefined(edge) => edge,
            Obstacle::Exhausted => Edge::Unconverged,
        };
        Self { edge, nearest: no_root.nearest }
    }
}

/// Whether `point` is at `pressure` as closely as its density can tell. At water's density maximum
/// that leaves the temperature open by 1e-4 K, and Newton's steps are noise.
fn has_pressure(point: &Point<f64>, pressure: f64) -> bool {
    (point.pressure - pressure).abs() <= 2e-13 * point.density * point.dp_drho
}

impl Search<'_> {
    /// The state of `branch` with these inputs.
    pub(super) fn find(&self, pair: Pair, x: f64, y: f64, branch: Branch) -> Result<Sample, Miss> {
        let limits = &self.solver.limits;
        for (property, value) in pair.inputs().into_iter().zip([x, y]) {
            match property {
                Property::Temperature => limits.check_temperature(value)?,
                Property::Pressure => limits.check_pressure(value)?,
                // No temperature lifts a thinner gas to the lowest pressure.
                Property::Density if value < 1e-9 * LOWEST_PRESSURE => return Err(Edge::LowPressure.into()),
                _ => {}
            }
        }
        let sample = match pair {
            Pair::TP => return Ok(self.at_pressure(x, y, branch)?),
            Pair::TRho => return Ok(self.at_density(x, y, branch)?),
            Pair::PH | Pair::PS => self.along_isobar(pair, x, y, branch, None)?,
            Pair::HS => self.along_isentrope(x, y, branch)?,
            _ => self.along_isochore(pair, x, y, branch)?,
        };
        let polished = self.polish(pair, x, y, sample);
        if branch == Branch::Equilibrium {
            // Inputs a hair inside the dome give its edge, which Newton's method must not leave.
            let has_entered = |Sample { point, .. }: &Sample| {
                (1e-12..1e-7).contains(&(point.density / sample.point.density - 1.0).abs())
                    && self.dome_at(point.temperature).is_some()
                    && self
                        .at_density(point.temperature, point.density, branch)
                        .is_ok_and(|at| at.phases.is_some())
            };
            return polished.map(|polished| if has_entered(&polished) { sample } else { polished });
        }
        // cp has no bound at a spinodal, so a search that ends there takes it for a root, and
        // Newton's method may then leave the branch.
        let is_on_branch = |Sample { point, .. }: &Sample| {
            (point.density / sample.point.density - 1.0).abs() < 1e-7
                || self.at_density(point.temperature, point.density, branch).is_ok()
        };
        let is_soft = sample.point.dp_drho < 1e-3 * self.gas.gas_constant() * sample.point.temperature;
        match polished {
            Ok(polished) if is_on_branch(&polished) => Ok(polished),
            Err(miss) if !is_soft => Err(miss),
            _ => Err(Miss { edge: Edge::Spinodal, nearest: Some(sample) }),
        }
    }

    /// The state at `hint`, if that is a single phase of `branch` with these inputs.
    pub(super) fn confirm(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        [t, density]: [f64; 2],
        branch: Branch,
    ) -> Option<Sample> {
        // A cold liquid is so stiff that its density does not tell whether it is past saturation.
        let is_doubtful = |dome: &Dome| {
            let pressure = if pair.inputs()[0] == Property::Pressure { x } else { y };
            density > dome.top.density && !dome.sketch(t).is_liquid_pressure(pressure)
        };
        if pair.inputs().contains(&Property::Pressure) && self.dome_at(t).is_some_and(is_doubtful) {
            return None;
        }
        let sample = self.at_density(t, density, branch).ok()?;
        (sample.phases.is_none() && Step::towards(&sample.point, pair, x, y).size() < 1e-11).then_some(sample)
    }

    /// Checks a search's result. Near the critical point, where T and p hardly fix the density,
    /// it first takes Newton steps in T and ρ.
    fn polish(&self, pair: Pair, x: f64, y: f64, mut sample: Sample) -> Result<Sample, Miss> {
        if sample.phases.is_some() || pair == Pair::RhoP && has_pressure(&sample.point, y) {
            return Ok(sample);
        }
        let mut size = f64::NAN;
        for _ in 0..8 {
            let Point { temperature, density, .. } = sample.point;
            let step = Step::towards(&sample.point, pair, x, y);
            size = step.size();
            if !(1e-13..0.1).contains(&size) {
                break;
            }
            let next = self.gas.point(temperature * (1.0 + step.temperature), density * (1.0 + step.density));
            let noise = 1e-12 * self.gas.gas_constant() * temperature;
            if !(next.dp_drho > -noise && next.cv > 0.0 && next.pressure > 0.0) {
                break;
            }
            sample.point = Point { dp_drho: next.dp_drho.max(noise), ..next };
        }
        if size <= ACCEPTED_STEP {
            Ok(sample)
        } else {
            Err(Miss { edge: Edge::Unconverged, nearest: Some(sample) })
        }
    }

    fn first_temperature(&self, pair: Pair, x: f64, y: f64) -> f64 {
        self.start
            .unwrap_or_else(|| self.solver.starts.first_guess(&self.gas, &self.solver.limits, pair, x, y).0)
    }

    /// The temperatures that `branch` spans. A liquid that is sought by itself is below the top.
    fn temperatures(&self, branch: Branch) -> ([f64; 2], [Edge; 2]) {
        let limits = &self.solver.limits;
        match (branch, self.dome) {
            (Branch::ToSpinodal(Side::Liquid) | Branch::ToSaturation(Side::Liquid), Some(dome))
                if dome.top.temperature < limits.highest_temperature =>
            {
                let top = (dome.top.temperature * (1.0 - 1e-12)).max(limits.lowest_temperature);
                ([limits.lowest_temperature, top], [Edge::Cold, Edge::Spinodal])
            }
            _ => ([limits.lowest_temperature, limits.highest_temperature], [Edge::Cold, Edge::Hot]),
        }
    }

    /// At a fixed density u, h, s and p rise with temperature.
    fn along_isochore(&self, pair: Pair, density: f64, target: f64, branch: Branch) -> Result<Sample, Miss> {
        let property = pair.inputs()[1];
        let limits = &self.solver.limits;
        let start = self.first_temperature(pair, density, target);
        let warm = match self.gas.model.condensation {
            Condensation::Never => f64::INFINITY,
            _ => 1.5 * self.gas.pseudocritical().0,
        };
        let found = find_root(limits.lowest_temperature, limits.highest_temperature, start, |t| {
            match self.at_density(t, density, branch) {
                Ok(found) if pair == Pair::RhoP && has_pressure(&found.point, target) => {
                    Probe::Value { residual: 0.0, slope: 0.0, found }
                }
                // Cold water's pressure falls before it rises; the warmer solution is meant.
                Ok(sample) if pair == Pair::RhoP && sample.point.dp_dt <= 0.0 => {
                    Probe::TooLow(Edge::Unphysical)
                }
                Ok(sample) => {
                    let point = &sample.point;
                    Probe::Value {
                        residual: point.input(property) - target,
                        slope: point.gradient(property)[0] / t,
                        found: sample,
                    }
                }
                Err(Edge::HighPressure) => Probe::TooHigh(Edge::HighPressure),
                // A warm isotherm breaks down only beyond the highest pressure.
                Err(Edge::Unphysical) if t > warm => Probe::TooHigh(Edge::HighPressure),
                Err(edge) => Probe::TooLow(edge),
            }
        });
        let found = found.map_err(|no_root| Miss::of(no_root, [Edge::Cold, Edge::Hot]));
        if pair != Pair::RhoP || found.is_ok_and(|sample| sample.phases.is_none()) {
            return found;
        }
        self.along_falling_isochore(density, target, branch).map_or(found, Ok)
    }

    /// The colder state of a liquid that shrinks on warming, for when it has no warmer one.
    fn along_falling_isochore(&self, density: f64, pressure: f64, branch: Branch) -> Option<Sample> {
        let (lowest, top) = (self.solver.limits.lowest_temperature, self.dome?.top);
        if density < top.density || self.gas.point(lowest, density).dp_dt >= 0.0 {
            return None;
        }
        let found =
            find_root(lowest, top.temperature, lowest, |t| match self.at_density(t, density, branch) {
                Ok(found @ Sample { point, phases: None, .. }) if point.dp_dt < 0.0 => {
                    Probe::Value { residual: pressure - point.pressure, slope: -point.dp_dt, found }
                }
                _ => Probe::TooHigh(()),
            });
        found.ok()
    }

    /// At a fixed pressure h and s rise with temperature, and jump where a pure fluid boils.
    fn along_isobar(
        &self,
        pair: Pair,
        p: f64,
        target: f64,
        mut branch: Branch,
        start: Option<f64>,
    ) -> Result<Sample, Miss> {
        let property = pair.inputs()[1];
        let ([mut low, mut high], mut ends) = self.temperatures(branch);
        // The melting line alone is far cheaper to bisect than the states beside it.
        if let Some(melting) = self.solver.limits.melting_temperature(p, [low, high]) {
            (low, ends[0]) = (melting, Edge::Solid);
        }

        let boiling = self
            .dome
            .filter(|dome| branch == Branch::Equilibrium && dome.is_sharp() && p < dome.top.pressure);
        if let Some(sat) = boiling.and_then(|dome| dome.saturation_at_pressure(&self.gas, p, low)) {
            let (liquid, gas) = (sat.liquid.input(property), sat.gas.input(property));
            let t = sat.gas.temperature;
            if t <= high {
                match target {
                    _ if target < liquid => (high, branch) = (t, Branch::ToSpinodal(Side::Liquid)),
                    _ if target >= gas => (low, branch) = (t, Branch::ToSpinodal(Side::Gas)),
                    _ => return Ok(Sample::in_dome(&sat, (target - liquid) / (gas - liquid))),
                }
            }
        }

        let is_liquid =
            matches!(branch, Branch::ToSpinodal(Side::Liquid) | Branch::ToSaturation(Side::Liquid));
        let start = start.unwrap_or_else(|| self.first_temperature(pair, p, target));
        let found = find_root(low, high, start, |t| match self.at_pressure(t, p, branch) {
            Ok(sample) => {
                let cp =
                    sample.phases.map_or_else(|| sample.point.cp(), |phases| phases.glide_cp(&sample.point));
                let slope = if property == Property::Enthalpy { cp } else { cp / t };
                Probe::Value { residual: sample.point.input(property) - target, slope, found: sample }
            }
            Err(edge @ (Edge::Spinodal | Edge::Dome)) if is_liquid => Probe::TooHigh(edge),
            Err(edge) => Probe::TooLow(edge),
        });
        let sample = found.map_err(|no_root| Miss::of(no_root, ends))?;
        Ok(Sample { metastable: sample.metastable && boiling.is_none(), ..sample })
    }

    /// At a fixed entropy h rises with pressure: dh = dp/ρ.
    fn along_isentrope(&self, enthalpy: f64, entropy: f64, branch: Branch) -> Result<Sample, Miss> {
        let limits = &self.solver.limits;
        let (t, density) = self.solver.starts.first_guess(&self.gas, limits, Pair::HS, enthalpy, entropy);
        let start = density * self.gas.gas_constant() * t;
        let mut last_temperature = None;

        let found = find_root(LOWEST_PRESSURE, limits.highest_pressure, start, |p| {
            let on_isentrope = self.along_isobar(Pair::PS, p, entropy, branch, last_temperature);
            let point = match on_isentrope {
                Err(Miss { edge: edge @ Edge::Hot, .. } | Miss { edge, nearest: None }) => {
                    return Probe::TooHigh(edge);
                }
                Ok(sample) | Err(Miss { nearest: Some(sample), .. }) => sample.point,
            };
            last_temperature = Some(point.temperature);
            // Where the isentrope is outside the fluid region, dh = T ds continues h from its edge.
            let residual = point.enthalpy + point.temperature * (entropy - point.entropy) - enthalpy;
            // Like a gas's, h is nearly linear in ln p: Newton's step is taken there when it is down.
            let volume = point.density.recip();
            let ln_step = -residual / (p * volume);
            let slope =
                if ln_step < -1e-3 && ln_step > -30.0 { volume * ln_step / ln_step.exp_m1() } else { volume };
            // A liquid's h cannot fix its pressure any closer than rounding allows.
            let is_noise = residual.abs() < 1e-14 * (point.temperature * point.ideal_cp + enthalpy.abs());
            Probe::Value { residual: if is_noise { 0.0 } else { residual }, slope, found: on_isentrope }
        });
        found.unwrap_or_else(|NoRoot { obstacle, nearest }| {
            let nearest = match nearest {
                Some(Err(miss)) => return Err(miss),
                Some(Ok(sample)) => Some(sample),
                None => None,
            };
            Err(Miss::of(NoRoot { obstacle, nearest }, [Edge::LowPressure, Edge::HighPressure]))
        })
    }
}
