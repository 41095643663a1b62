//! The state on an isotherm with a given entropy or enthalpy.
//!
//! Neither need be monotonic in density. The enthalpy turns at the Joule-Thomson inversion, and the
//! entropy at the density maximum of cold water. So the isotherm is followed from its thin end, and
//! the first state found is the least dense.

use super::branch::Side;
use super::inputs::Input;
use super::isotherm::Isotherm;
use super::one_fluid::{OneFluid, Region, at_pressure_beside, end_of};
use super::sample::{EDGE_FRACTION, Miss, Sample};
use crate::math::roots::{OrNearest, Probe, Secant, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, Point};
use crate::quantity::Variable;

/// No variable turns twice within this many critical densities.
const PIECE: f64 = 0.3;
/// An end of a stretch is the state if it is this close in ln ρ: rounding put the state beyond.
const AT_END: f64 = 1e-10;
/// The rounding of an enthalpy or an entropy, as a share of its size plus cp T or cp.
const NOISE: f64 = 1e-13;

/// One input sought along one isotherm, and the state that has come closest to it.
struct Scan<'a> {
    isotherm: &'a Isotherm<'a>,
    input: Input,
    closest: Option<Miss>,
}

/// The least dense state of `region` at a temperature within the limits.
pub fn state(fluid: &OneFluid, t: f64, input: Input, region: Region) -> Result<Sample, Miss> {
    let isotherm = fluid.isotherm(t);
    let ends = fluid.saturation(&isotherm)?;
    let at_pressure = |p: f64, region: Region| at_pressure_beside(&isotherm, ends.as_ref(), p, region);
    let (highest, beyond) = fluid.limits.top_pressure(t);
    // Where the region reaches a limit, that state; else the state at which it ends.
    let bound = |p: f64, edge: Edge, region: Region| match at_pressure(p, region) {
        Ok(sample) => Ok((edge, sample)),
        Err(Miss { edge, nearest: Some(sample), .. }) => Ok((edge, sample)),
        Err(miss) => Err(miss),
    };
    let mut scan = Scan { isotherm: &isotherm, input, closest: None };
    let thinnest = |region| bound(LOWEST_PRESSURE, Edge::LowPressure, region);
    let densest = |region| {
        bound(highest, beyond, region)
            .or_else(|_| last_physical(&isotherm, |p| at_pressure(p, region), highest))
    };

    let Some(ends) = &ends else {
        let thin = thinnest(region)?;
        scan.check_dependence(&thin.1)?;
        return scan.stretch(thin, densest(region)?).ok_or_else(|| scan.miss());
    };
    // Unless the region ends there, a value that is nearest at saturation has turned there.
    let inner = if matches!(region, Region::Stable(_)) { Edge::Dome } else { Edge::Inversion };
    let saturated = |side: Side| (inner, Sample::saturated(ends, side));
    let mut found = None;
    // Where the entropy falls with density, one that lies towards the dome is on no stable stretch.
    let is_towards_dome = |side: Side| {
        let end = ends.end(side);
        input.0 == Variable::Entropy && end.dp_dt > 0.0 && (end.entropy - input.1) * side.inwards() > 0.0
    };
    if region.includes(Side::Gas) && is_towards_dome(Side::Gas) {
        found = scan.pass(inner, saturated(Side::Gas).1);
    } else if region.includes(Side::Gas) {
        let thin = thinnest(Region::Stable(Side::Gas))?;
        scan.check_dependence(&thin.1)?;
        found = scan.stretch(thin, saturated(Side::Gas));
    }
    let [gas, liquid] = [ends.gas, ends.liquid].map(|end| end.get(input.0));
    let vapour_fraction = Some((input.1 - liquid) / (gas - liquid)).filter(|_| region == Region::Equilibrium);
    // What is all but liquid may be the compressed liquid, which is then the nearer answer.
    if let (Some(x @ EDGE_FRACTION..=1.0), None) = (vapour_fraction, found) {
        found = Some(Sample::in_dome(ends, x));
    }
    if region.includes(Side::Liquid) && found.is_none() {
        found = match is_towards_dome(Side::Liquid) {
            true => scan.pass(inner, saturated(Side::Liquid).1),
            false => scan.stretch(saturated(Side::Liquid), densest(Region::Stable(Side::Liquid))?),
        };
    }
    if let (Some(0.0..EDGE_FRACTION), None) = (vapour_fraction, found) {
        found = Some(saturated(Side::Liquid).1);
    }
    if let (Region::Metastable(side), None) = (region, found) {
        let stretch = match side {
            Side::Gas => scan.stretch(saturated(side), end_of(region, side, &isotherm, ends)),
            Side::Liquid => scan.stretch(thinnest(region)?, saturated(side)),
        };
        found = stretch.map(|sample| Sample { metastable: true, ..sample });
    }
    let sample = found.ok_or_else(|| scan.miss())?;
    fluid.check_limits(t, sample.point.pressure).map_err(|miss| Miss { nearest: Some(sample), ..miss })?;
    Ok(sample)
}

/// The next denser state with the same temperature and `input` as a liquid's.
pub fn denser(fluid: &OneFluid, liquid: &Sample, input: Input) -> Option<Sample> {
    // Far enough beyond it, as a share, that it is not found again.
    const PAST: f64 = 1e-6;
    let isotherm = fluid.isotherm(liquid.point.temperature);
    let (highest, beyond) = fluid.limits.top_pressure(isotherm.temperature());
    let densest = fluid.at_pressure(isotherm.temperature(), highest, Region::Stable(Side::Liquid)).ok()?;
    let start = Sample { point: isotherm.point(liquid.point.density * (1.0 + PAST)), ..*liquid };
    Scan { isotherm: &isotherm, input, closest: None }.stretch((Edge::Dome, start), (beyond, densest))
}

/// The densest state of an isotherm that stops being physical below the highest pressure.
fn last_physical(
    isotherm: &Isotherm,
    at_pressure: impl Fn(f64) -> Result<Sample, Miss>,
    highest: f64,
) -> Result<(Edge, Sample), Miss> {
    // Any state this close in ln p to the last serves as the last.
    const CLOSE: f64 = 1e-3;
    let (mut low, mut high) = (0.01 * isotherm.scale * isotherm.thermal_energy, highest);
    let mut last = at_pressure(low.min(high))?;
    while (high / low).ln() > CLOSE {
        let p = (low * high).sqrt();
        match at_pressure(p) {
            Ok(sample) | Err(Miss { edge: Edge::Dome, nearest: Some(sample), .. }) => {
                (low, last) = (p, sample)
            }
            Err(_) => high = p,
        }
    }
    Ok((Edge::Unphysical, last))
}

impl Scan<'_> {
    fn residual(&self, point: &Point<f64>) -> f64 {
        point.get(self.input.0) - self.input.1
    }

    /// By ln ρ.
    fn slope(&self, point: &Point<f64>) -> f64 {
        point.gradient(self.input.0)[1]
    }

    fn noise(&self, point: &Point<f64>) -> f64 {
        match self.input.0 {
            Variable::Entropy => 0.0,
            _ => NOISE * (point.enthalpy.abs() + point.ideal_cp * point.temperature),
        }
    }

    /// The energy of an ideal gas does not depend on its density.
    fn check_dependence(&self, thin: &Sample) -> Result<(), Miss> {
        let is_flat = self.slope(&thin.point) == 0.0
            && self.slope(&self.isotherm.point(0.01 * self.isotherm.scale)) == 0.0;
        if is_flat {
            Err(Edge::Indeterminate.into())
        } else if self.residual(&thin.point).abs() < self.noise(&thin.point) {
            Err(Miss::at(Edge::Indeterminate, *thin))
        } else {
            Ok(())
        }
    }

    /// The first state between two on one branch, each given with the edge that lies beyond it.
    fn stretch(
        &mut self,
        (thin_edge, thin): (Edge, Sample),
        (dense_edge, dense): (Edge, Sample),
    ) -> Option<Sample> {
        let span = dense.point.density - thin.point.density;
        let is_monotonic = self.input.0 == Variable::Entropy
            && self.slope(&thin.point) < 0.0
            && self.slope(&dense.point) < 0.0;
        // Else rounding could hide the thin end, and a denser state be taken for the first.
        let entropy_noise = NOISE * (thin.point.entropy.abs() + thin.point.ideal_cp);
        if self.input.0 == Variable::Entropy
            && !is_monotonic
            && self.residual(&thin.point).abs() < entropy_noise
        {
            return Some(thin);
        }
        let pieces =
            if is_monotonic { 1.0 } else { (span / (PIECE * self.isotherm.scale)).ceil().clamp(1.0, 64.0) };
        let mut from = thin.point;
        for piece in (1..=pieces as u32).map(f64::from).filter(|_| span > 0.0) {
            let to = if piece == pieces {
                dense.point
            } else {
                self.isotherm.point(thin.point.density + span * piece / pieces)
            };
            let turn = (self.slope(&from) * self.slope(&to) < 0.0).then(|| self.turning_point(&from, &to));
            let found = match turn {
                Some(turn) => self.between(&from, &turn).or_else(|| self.between(&turn, &to)).or_else(|| {
                    self.pass(Edge::Inversion, Sample { point: turn, ..thin }).map(|sample| sample.point)
                }),
                None => self.between(&from, &to),
            };
            if let Some(point) = found {
                return Some(Sample { point, ..thin });
            }
            from = to;
        }
        self.pass(thin_edge, thin).or_else(|| self.pass(dense_edge, dense))
    }

    /// Notes a state that is not the answer, unless it is the answer but for rounding.
    fn pass(&mut self, edge: Edge, sample: Sample) -> Option<Sample> {
        let excess = self.residual(&sample.point).abs();
        if self.closest.is_none_or(|closest| excess < closest.excess) {
            self.closest = Some(Miss::at(edge, sample).by(excess));
        }
        (excess <= AT_END * self.slope(&sample.point).abs() + self.noise(&sample.point)).then_some(sample)
    }

    fn miss(&self) -> Miss {
        self.closest.unwrap_or(Edge::Unconverged.into())
    }

    /// The root on a monotonic piece.
    fn between(&self, thin: &Point<f64>, dense: &Point<f64>) -> Option<Point<f64>> {
        let [low, high] = [thin, dense].map(|point| self.residual(point));
        if low * high > 0.0 {
            return None;
        }
        // A gas's entropy is linear in ln ρ, and all else roughly in ρ.
        let linear = thin.density + (dense.density - thin.density) * low / (low - high);
        let logarithmic = thin.density * (-low / self.slope(thin)).exp();
        let start = if self.input.0 == Variable::Entropy && thin.density < logarithmic {
            linear.min(logarithmic)
        } else {
            linear
        };
        let density =
            self.isotherm.density_at(self.input, (high - low).signum(), [thin.density, dense.density], start);
        let point = self.isotherm.point(density.or_nearest()?);
        // A stiff liquid's pressure may round to outside the piece.
        let pressure = point.pressure.max(thin.pressure).min(dense.pressure);
        point.is_physical().then(|| point.with_pressure(pressure))
    }

    fn turning_point(&self, thin: &Point<f64>, dense: &Point<f64>) -> Point<f64> {
        // The value is stationary there, so an error of this in the density is below its rounding.
        const CLOSE: f64 = 1e-9;
        let sign = self.slope(dense).signum();
        let rising = |point: &Point<f64>| sign * self.slope(point) / point.density;
        // A reacting gas is so steep at its thin end that only a secant this short, as a share, can
        // tell that the search is over.
        const NEAR: f64 = 0.5;
        let (mut secant, mut last) = (Secant::from(dense.density, rising(dense)), dense.density);
        let found = find_root(thin.density, dense.density, 0.5 * (thin.density + dense.density), |density| {
            let found = self.isotherm.point(density);
            let (residual, mut slope) = (rising(&found), secant.slope(density, rising(&found)));
            let is_far = (std::mem::replace(&mut last, density) / density).ln().abs() > NEAR;
            if is_far && residual.abs() < CLOSE * density * slope {
                slope = f64::NAN;
            }
            Probe::<_, ()>::Value {
                residual: if residual.abs() < CLOSE * density * slope { 0.0 } else { residual },
                slope,
                found,
            }
        });
        found.unwrap_or(*thin)
    }
}
