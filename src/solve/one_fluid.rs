//! The rule for which states exist, for a fluid whose phases keep its composition.
//!
//! A state exists if it is physical, within the limits, and on the gas or the liquid branch of its
//! isotherm. It is stable outside the saturated densities, and metastable from there to the end of
//! the branch. Every path gets its verdict here, or from the two shortcuts that this rule tries
//! first: [`Estimate::locate`](super::dome::Estimate::locate) and
//! [`Pseudocritical::is_certainly_gas`].

use super::branch::Side;
use super::critical::{NO_LOOP_ABOVE, Pseudocritical, Top};
use super::dome::{Dome, Location};
use super::isotherm::Isotherm;
use super::sample::{EDGE_FRACTION, Miss, Sample};
use super::saturation::Saturation;
use crate::math::roots::{Probe, find_root};
use crate::models::{Condensation, Edge, Eos, Limits, Point};
use std::cell::OnceCell;

/// A pressure, or a liquid's density, this close to saturation is on it: rounding put it there.
const SATURATED: f64 = 1e-11;
/// At the critical point ∂p/∂ρ is zero, give or take this share of RT.
pub const CRITICAL_NOISE: f64 = 1e-12;

/// Which states are meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    /// The stable states, two-phase ones included.
    Equilibrium,
    /// One side of the dome, up to saturation.
    Stable(Side),
    /// One side of the dome, up to the end of its branch.
    Metastable(Side),
}

impl Region {
    pub fn side(self) -> Option<Side> {
        match self {
            Self::Equilibrium => None,
            Self::Stable(side) | Self::Metastable(side) => Some(side),
        }
    }

    pub fn includes(self, side: Side) -> bool {
        self.side().is_none_or(|own| own == side)
    }
}

pub struct OneFluid<'a> {
    pub eos: Eos<'a, f64>,
    pub limits: Limits,
    /// `None` if the equation has no liquid, or the composition came with the call.
    pub dome: Option<&'a Dome>,
    top: OnceCell<Option<Top>>,
}

impl<'a> OneFluid<'a> {
    pub fn new(eos: Eos<'a, f64>, limits: Limits, dome: Option<&'a Dome>) -> Self {
        Self { eos, limits, dome, top: OnceCell::new() }
    }

    pub fn has_liquid(&self) -> bool {
        !matches!(self.eos.model.condensation, Condensation::Never | Condensation::GasOnly)
    }

    pub fn isotherm(&self, t: f64) -> Isotherm<'a> {
        Isotherm::new(self.eos, t)
    }

    /// Without a table it is worked out when it is first needed.
    pub fn top(&self) -> Option<Top> {
        let work_out = || self.has_liquid().then(|| Top::of(&self.eos)).flatten();
        self.dome.map(|dome| dome.top).or_else(|| *self.top.get_or_init(work_out))
    }

    /// `None` above the dome.
    pub fn saturation(&self, isotherm: &Isotherm) -> Result<Option<Saturation>, Edge> {
        let t = isotherm.temperature();
        match self.dome {
            Some(dome) if t < dome.top.temperature => {
                dome.saturation(isotherm).map(Some).ok_or(Edge::Unconverged)
            }
            None if self.has_liquid()
                && t < NO_LOOP_ABOVE * self.eos.pseudocritical().0
                && isotherm.has_loop() =>
            {
                Saturation::between_branches(isotherm).map(Some).ok_or(Edge::Unphysical)
            }
            _ => Ok(None),
        }
    }

    /// The ends of the dome where the pressure on `side` is `p`; `None` if that is above the top,
    /// or colder than `lowest`.
    pub fn saturation_at_pressure(&self, side: Side, p: f64, lowest: f64) -> Option<Saturation> {
        // ln(p/p_c) over (1 − T_c/T), for a typical substance.
        const STEEPNESS: f64 = 6.5;
        let top = self.top().filter(|top| p < top.pressure)?;
        let start = top.temperature / (1.0 - (p / top.pressure).ln() / STEEPNESS);
        let found = find_root(lowest.min(top.temperature), top.temperature, start, |t| {
            match self.saturation(&self.isotherm(t)) {
                Ok(Some(ends)) => {
                    let pressure = ends.end(side).pressure;
                    let residual = if pressure > 0.0 { (pressure / p).ln() } else { f64::MIN };
                    Probe::Value { residual, slope: ends.clapeyron_slope() / pressure, found: ends }
                }
                Ok(None) => Probe::TooHigh(()),
                Err(_) if t > 0.9 * top.temperature => Probe::TooHigh(()),
                Err(_) => Probe::TooLow(()),
            }
        });
        found.ok()
    }

    /// The state at (T, ρ), for a temperature within the limits.
    pub fn at_density(&self, t: f64, density: f64, region: Region) -> Result<Sample, Miss> {
        let mut sample = self.place(self.eos.point(t, density), region)?;
        let (point, noise) = (&mut sample.point, CRITICAL_NOISE * self.eos.gas_constant() * t);
        if sample.phases.is_none() && point.dp_drho.abs() < noise {
            point.dp_drho = noise;
        }
        if sample.phases.is_none() && !point.is_physical() {
            // Beyond its limits an equation promises nothing, so they are the cause.
            let beyond = self.limits.check(t, point.pressure).err().filter(|&edge| edge != Edge::LowPressure);
            return Err(beyond.unwrap_or(Edge::Unphysical).into());
        }
        self.check_limits(t, point.pressure)?;
        Ok(sample)
    }

    pub fn check_limits(&self, t: f64, p: f64) -> Result<(), Miss> {
        self.limits.check(t, p).map_err(|edge| Miss::from(edge).by(self.limits.excess(edge, t, p)))
    }

    /// Decides whether `point` is beside the dome or inside.
    fn place(&self, point: Point<f64>, region: Region) -> Result<Sample, Miss> {
        let Point { temperature: t, pressure, density, .. } = point;
        match self.dome.filter(|dome| t < dome.top.temperature) {
            _ if !point.is_physical() => {}
            Some(dome) => match dome.estimate(t).locate(pressure, density) {
                Some(Location::Stable(side)) if region.includes(side) => {
                    return Ok(Sample::single(point, Some(side)));
                }
                Some(Location::Metastable(side)) if region == Region::Metastable(side) => {
                    return Ok(Sample::metastable(point, side));
                }
                _ => {}
            },
            None if self.dome.is_none()
                && region.includes(Side::Gas)
                && Pseudocritical::of(&self.eos).is_certainly_gas(&self.eos, &point) =>
            {
                let may_loop = self.has_liquid() && t < NO_LOOP_ABOVE * self.eos.pseudocritical().0;
                return Ok(Sample::single(point, may_loop.then_some(Side::Gas)));
            }
            None => {}
        }
        let isotherm = self.isotherm(t);
        let Some(ends) = self.saturation(&isotherm)? else {
            return Ok(Sample::single(point, None));
        };
        if region.includes(Side::Gas) && density <= ends.gas.density * (1.0 + EDGE_FRACTION) {
            return Ok(Sample::single(point, Some(Side::Gas)));
        }
        if region.includes(Side::Liquid) && density >= ends.liquid.density * (1.0 - SATURATED) {
            // In a stiff liquid the pressure may round to below saturation, and even to below zero.
            let is_rounded = ends.liquid.pressure - pressure < 2.0 * SATURATED * density * point.dp_drho;
            let pressure = if is_rounded { pressure.max(ends.liquid.pressure) } else { pressure };
            return Ok(Sample::single(point.with_pressure(pressure), Some(Side::Liquid)));
        }
        let Some(side) = region.side() else {
            let [volume, liquid, gas] = [density, ends.liquid.density, ends.gas.density].map(f64::recip);
            return Ok(Sample::mixed(&ends, (volume - liquid) / (gas - liquid)));
        };
        let (edge, end) = end_of(region, side, &isotherm, &ends);
        match (density / end.point.density).ln() * side.inwards() {
            excess if excess > SATURATED => Err(Miss::at(edge, end).by(excess)),
            _ => Ok(Sample::metastable(point, side)),
        }
    }

    /// The state at (T, p).
    pub fn at_pressure(&self, t: f64, p: f64, region: Region) -> Result<Sample, Miss> {
        self.check_limits(t, p)?;
        let isotherm = self.isotherm(t);
        if let Some(estimate) = self.dome.filter(|dome| t < dome.top.temperature).map(|dome| dome.estimate(t))
        {
            let dew = estimate.pressure(Side::Gas);
            if region.includes(Side::Gas) && estimate.is_stable(Side::Gas, p, dew) {
                return root(
                    &isotherm,
                    p,
                    [0.0, estimate.inner_bound(Side::Gas, dew)],
                    None,
                    Some(Side::Gas),
                );
            }
        }
        at_pressure_beside(&isotherm, self.saturation(&isotherm)?.as_ref(), p, region)
    }
}

/// The state at `p` on an isotherm with the saturated `ends`, whatever the limits.
pub fn at_pressure_beside(
    isotherm: &Isotherm,
    ends: Option<&Saturation>,
    p: f64,
    region: Region,
) -> Result<Sample, Miss> {
    let Some(ends) = ends else {
        return root(isotherm, p, [0.0, f64::INFINITY], None, None);
    };
    let (dew, bubble) = (ends.gas.pressure, ends.liquid.pressure);
    if region.includes(Side::Gas) && p <= dew * (1.0 + SATURATED) {
        let gas = root(isotherm, p, [0.0, ends.gas.density], None, Some(Side::Gas));
        return gas.or_else(|miss| {
            if p > dew * (1.0 - EDGE_FRACTION) { Ok(Sample::saturated(ends, Side::Gas)) } else { Err(miss) }
        });
    }
    if region.includes(Side::Liquid) && p >= bubble * (1.0 - SATURATED) {
        let density = ends.liquid.density;
        return match p <= bubble {
            true => Ok(Sample::saturated(ends, Side::Liquid)),
            false => root(isotherm, p, [density, f64::INFINITY], Some(density), Some(Side::Liquid)).or_else(
                |miss| {
                    // Beside a critical point the isotherm may loop once more, so the root is also sought from the dense end.
                    let point = isotherm
                        .root_on(Side::Liquid, p)
                        .map(|density| isotherm.point(density).with_pressure(p));
                    point
                        .filter(Point::is_physical)
                        .map(|point| Sample::single(point, Some(Side::Liquid)))
                        .ok_or(miss)
                },
            ),
        };
    }
    let Some(side) = region.side() else {
        return Ok(Sample::in_dome(ends, (bubble - p) / (bubble - dew)));
    };
    let (edge, end) = end_of(region, side, isotherm, ends);
    let (from, to) = (ends.end(side).density, end.point.density);
    // A gas's end moves exponentially with temperature, and a liquid's passes through zero.
    let excess = match side {
        Side::Gas => (p / end.point.pressure).ln(),
        Side::Liquid => (end.point.pressure - p) / (isotherm.scale * isotherm.thermal_energy),
    };
    if excess > 0.0 {
        return Err(Miss::at(edge, end).by(excess));
    }
    let found = root(isotherm, p, [from.min(to), from.max(to)], Some(from), Some(side))?;
    Ok(Sample { metastable: true, ..found })
}

/// The innermost state of `region` on its `side`, and the edge that lies beyond.
pub fn end_of(region: Region, side: Side, isotherm: &Isotherm, ends: &Saturation) -> (Edge, Sample) {
    match region {
        Region::Metastable(_) => {
            (Edge::Spinodal, Sample::metastable(ends.metastable_end(isotherm, side), side))
        }
        Region::Equilibrium | Region::Stable(_) => (Edge::Dome, Sample::saturated(ends, side)),
    }
}

fn root(
    isotherm: &Isotherm,
    p: f64,
    bracket: [f64; 2],
    start: Option<f64>,
    side: Option<Side>,
) -> Result<Sample, Miss> {
    match isotherm.at_pressure(p, bracket, start).map_err(|no_root| no_root.nearest) {
        Ok(point) => Ok(Sample::single(point, side)),
        Err(Some(point)) if point.is_physical() => {
            Err(Miss::at(Edge::Unphysical, Sample::single(point, side)).by((p / point.pressure).ln()))
        }
        Err(nearest) => Err(Miss::from(Edge::Unphysical).by(nearest.map_or(f64::NAN, |point| -point.cv))),
    }
}
