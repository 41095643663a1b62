//! Where the gas and the liquid branch of an isotherm end.
//!
//! Towards its spinodal a branch grows steadily softer: ∂p/∂ρ falls to zero. A many-term equation
//! need not get there. Inside the dome, where it was fitted to nothing, it may stiffen again and run
//! on to hundreds of bar. So a branch ends at the first zero or the first minimum of ∂p/∂ρ, or where
//! cv stops being positive. No root between the two ends is a state.

use super::critical::NO_LOOP_ABOVE;
use super::inputs::Input;
use super::isotherm::{Isotherm, Station};
use crate::math::roots::{OrNearest, Probe, Secant, find_root, minimise};
use crate::models::Point;
use crate::quantity::Variable;

// Densities, in critical densities.
/// So thin that every isotherm is still ideal.
const THIN: f64 = 1e-9;
/// The first of these that is compressed and stable is on the liquid branch.
const DENSE: [f64; 8] = [3.0, 3.3, 3.6, 4.0, 4.5, 5.5, 2.7, 2.4];
/// A cubic's liquid lies below the first share of the density ceiling, and its coldest below the second.
const UNDER_POLE: [f64; 2] = [0.98, 0.999];
/// A step along an isotherm that cannot leap the unstable stretch of a cold one.
const STRIDE: f64 = 0.15;
/// An isotherm that loops is unstable somewhere between these.
const LOOP_RANGE: [f64; 2] = [0.3, 2.0];

/// A metastable branch ends where it has this share of its stiffness at saturation. That is within
/// about 1e-8 of the spinodal's pressure, and keeps cp finite.
const LEAST_STIFFNESS_SHARE: f64 = 1e-4;
/// And where cv/R falls to this.
const LEAST_CV: f64 = 1e-4;
/// From saturation, a walk takes at least this many steps to cross the dome.
const STEPS_ACROSS_DOME: f64 = 24.0;
/// A walk is capped at this many steps; none needs a third of them.
const MAX_STEPS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Gas,
    Liquid,
}

impl Side {
    pub fn other(self) -> Self {
        match self {
            Self::Gas => Self::Liquid,
            Self::Liquid => Self::Gas,
        }
    }

    /// The sign of the change of density on the way from this side into the dome.
    pub fn inwards(self) -> f64 {
        match self {
            Self::Gas => 1.0,
            Self::Liquid => -1.0,
        }
    }
}

/// A walk along one branch, towards the dome.
struct Walk<'a> {
    isotherm: &'a Isotherm<'a>,
    side: Side,
    stride: f64,
    /// The branch ends at this stiffness and at this residual cv/R.
    least: [f64; 2],
    /// The last two stations, the latest last.
    passed: [Station; 2],
    is_softening: bool,
}

/// What the next station of a walk showed.
enum Step {
    Onwards,
    /// The branch ends at this station, where it is no longer stable.
    Spinodal(Station),
    /// It ends at this minimum of its stiffness, if the isotherm has a loop at all.
    Inflection(Station),
}

impl<'a> Walk<'a> {
    fn new(isotherm: &'a Isotherm<'a>, side: Side, start: Station) -> Self {
        let (stride, least) = (STRIDE * isotherm.scale, [0.0, f64::NEG_INFINITY]);
        Self { isotherm, side, stride, least, passed: [start; 2], is_softening: false }
    }

    /// From the far end of the branch.
    fn from_outside(isotherm: &'a Isotherm<'a>, side: Side) -> Option<Self> {
        let start = match side {
            Side::Gas => isotherm.station(THIN * isotherm.scale),
            Side::Liquid => {
                let ceiling = isotherm.ceiling();
                let densities =
                    DENSE.iter().map(|dense| (dense * isotherm.scale).min(UNDER_POLE[0] * ceiling));
                let mut stations =
                    densities.chain([UNDER_POLE[1] * ceiling]).map(|density| isotherm.station(density));
                stations.find(|station| station.stiffness > 0.0 && station.pressure > 0.0)?
            }
        };
        Some(Self::new(isotherm, side, start))
    }

    /// Positive on the branch, and zero at its end.
    fn margin(&self, station: &Station) -> f64 {
        let margin = (station.stiffness - self.least[0]).min(station.residual_cv - self.least[1]);
        if station.stiffness.is_nan() { -1.0 } else { margin }
    }

    /// A stride, but no further than just past the zero to which the stiffness is heading.
    fn next_density(&self) -> f64 {
        const OVERSHOOT: f64 = 1.2;
        const SHORTEST_SHARE: f64 = 0.02;
        // A thin gas's density may triple, or grow until the stiffness is this far from ideal.
        const NEARLY_IDEAL: f64 = 3e-3;
        let [before, last] = self.passed;
        let to_zero =
            last.stiffness * (last.density - before.density).abs() / (before.stiffness - last.stiffness);
        let length = if to_zero > 0.0 {
            (OVERSHOOT * to_zero).clamp(SHORTEST_SHARE * self.stride, self.stride)
        } else {
            self.stride
        };
        // Where it is this soft, a minimum may be so shallow that only steps of this share notice it.
        const SOFT: [f64; 2] = [0.1, 0.05];
        let length = if last.stiffness < SOFT[0] { length.min(SOFT[1] * last.density) } else { length };
        match self.side {
            Side::Gas => {
                let growth = (NEARLY_IDEAL / (1.0 - last.stiffness).abs()).clamp(3.0, 1e3);
                (last.density + length).min(growth * last.density)
            }
            Side::Liquid => (last.density - length).max(0.5 * last.density),
        }
    }

    fn step(&mut self) -> Step {
        // The share of a step over which the slope at its end is taken.
        const SHORT: f64 = 0.01;
        let ([before, last], next) = (self.passed, self.isotherm.station(self.next_density()));
        if self.margin(&next) <= 0.0 {
            let end = self.end_between(last, next);
            // The step may have passed over a minimum on the way there.
            let short = self.isotherm.station(end.density + SHORT * (last.density - end.density));
            let has_turned = self.is_softening && end.stiffness > short.stiffness;
            return Step::Spinodal(if has_turned {
                self.softest_between([before.density, end.density], last.density)
            } else {
                end
            });
        }
        self.passed = [last, next];
        if next.stiffness > last.stiffness && std::mem::take(&mut self.is_softening) {
            let softest = self.softest_between([before.density, next.density], last.density);
            return match self.margin(&softest) > 0.0 {
                true => Step::Inflection(softest),
                false => Step::Spinodal(self.end_between(before, softest)),
            };
        }
        self.is_softening = next.stiffness < last.stiffness;
        Step::Onwards
    }

    fn end(&mut self) -> Station {
        for _ in 0..MAX_STEPS {
            if let Step::Spinodal(end) | Step::Inflection(end) = self.step() {
                return end;
            }
        }
        self.passed[1]
    }

    /// The zero of the margin.
    fn end_between(&self, inside: Station, outside: Station) -> Station {
        // In stiffness: near its rounding, and far below the least at which a branch ends.
        const CLOSE_ENOUGH: f64 = 1e-13;
        let residual = |station: &Station| -self.side.inwards() * self.margin(station);
        let mut secant = Secant::from(inside.density, residual(&inside));
        let share = self.margin(&inside) / (self.margin(&inside) - self.margin(&outside));
        let start = inside.density + share.clamp(0.1, 0.9) * (outside.density - inside.density);
        let (low, high) = (inside.density.min(outside.density), inside.density.max(outside.density));
        let found = find_root(low, high, start, |density| {
            let station = self.isotherm.station(density);
            let residual = Some(residual(&station)).filter(|miss| miss.abs() > CLOSE_ENOUGH).unwrap_or(0.0);
            Probe::<_, ()>::Value { residual, slope: secant.slope(density, residual), found: station }
        });
        found.ok().filter(|end| !end.stiffness.is_nan()).unwrap_or(inside)
    }

    /// The minimum of the stiffness, by Newton's method on its differences.
    fn softest_between(&self, [a, b]: [f64; 2], start: f64) -> Station {
        // The relative spacing of the differences, and the step below which their rounding shows.
        const SPACING: f64 = 1e-4;
        const LAST_STEP: f64 = 1e-9;
        let found = find_root(a.min(b), a.max(b), start, |density| {
            let spacing = SPACING * density;
            let [below, at, above] =
                [-spacing, 0.0, spacing].map(|shift| self.isotherm.station(density + shift));
            let slope = (above.stiffness - below.stiffness) / (2.0 * spacing);
            let curvature = (above.stiffness - 2.0 * at.stiffness + below.stiffness) / spacing.powi(2);
            let residual = if slope.abs() < LAST_STEP * density * curvature { 0.0 } else { slope };
            Probe::<_, ()>::Value { residual, slope: curvature, found: at }
        });
        found.or_nearest().unwrap_or(self.passed[0])
    }
}

impl Isotherm<'_> {
    /// The last metastable state beyond the `saturated` phase on `side`. `width` is that of the
    /// dome, in density.
    pub fn metastable_end(&self, side: Side, saturated: &Point<f64>, width: f64) -> Point<f64> {
        let start = self.station(saturated.density);
        let ideal_cv = saturated.ideal_cp / self.eos.gas_constant() - 1.0;
        let mut walk = Walk {
            stride: width / STEPS_ACROSS_DOME,
            least: [LEAST_STIFFNESS_SHARE * start.stiffness, LEAST_CV - ideal_cv],
            is_softening: true,
            ..Walk::new(self, side, start)
        };
        if walk.margin(&start) > 0.0 && width > 0.0 { self.point(walk.end().density) } else { *saturated }
    }

    /// The densities between which a branch lies, its inner end first, for an isotherm with a loop.
    pub fn branch(&self, side: Side) -> Option<[Station; 2]> {
        let mut walk = Walk::from_outside(self, side)?;
        let start = walk.passed[1];
        Some([walk.end(), start])
    }

    /// The density and value of the least stiffness around the critical density.
    pub fn least_stiffness(&self) -> (f64, f64) {
        let [low, high] = LOOP_RANGE.map(|reduced| reduced * self.scale);
        minimise(low, high, |density| self.station(density).stiffness)
    }

    /// The same, where two minima are too nearly equal for a scan to tell: each is refined in its own part of the range.
    pub fn least_of_rival_stiffnesses(&self) -> (f64, f64) {
        const PARTS: u32 = 16;
        let [low, high] = LOOP_RANGE.map(|reduced| reduced * self.scale);
        let end = |part: u32| low + (high - low) * f64::from(part) / f64::from(PARTS);
        (0..PARTS)
            .map(|part| minimise(end(part), end(part + 1), |density| self.station(density).stiffness))
            .fold((low, f64::INFINITY), |best, found| if found.1 < best.1 { found } else { best })
    }

    /// Whether the isotherm has two branches.
    pub fn has_loop(&self) -> bool {
        // Between neighbours among these, the stiffness dips by less than `CLEAR`.
        const SAMPLES: [f64; 9] = [1.0, 0.8, 1.2, 0.6, 1.4, 0.45, 1.6, 0.3, 1.85];
        const CLEAR: f64 = 0.1;
        let mut least = f64::INFINITY;
        for reduced in SAMPLES {
            least = least.min(self.station(reduced * self.scale).stiffness);
            if least < 0.0 {
                return true;
            }
        }
        least < CLEAR && self.least_stiffness().1 < 0.0
    }

    /// The density at `p` on one branch, if that reaches `p`. It needs no knowledge of the dome.
    pub fn root_on(&self, side: Side, p: f64) -> Option<f64> {
        // In critical densities: the thickest gas that needs no walk from the ideal gas.
        const DILUTE: f64 = 0.02;
        let ideal = p / self.thermal_energy;
        let solve = |low: f64, high: f64, start: f64| {
            self.density_at(Input(Variable::Pressure, p), 1.0, [low, high], start).ok()
        };
        if self.temperature() > NO_LOOP_ABOVE * self.eos.pseudocritical().0
            && let Ok(density) = self.density_between(p, [0.0, f64::INFINITY], None)
        {
            return Some(density);
        }
        let dilute = (side == Side::Gas).then(|| self.station(ideal.min(DILUTE * self.scale)));
        let mut walk = match dilute.filter(|start| start.stiffness > 0.5) {
            Some(start) => Walk::new(self, side, start),
            None => Walk::from_outside(self, side)?,
        };
        let is_reached = |station: &Station| (station.pressure - p) * side.inwards() >= 0.0;
        if let start @ Station { density, .. } = &walk.passed[1]
            && is_reached(start)
        {
            return match side {
                Side::Gas => solve(0.1 * ideal.min(*density), *density, ideal),
                Side::Liquid => solve(*density, self.ceiling(), *density),
            };
        }
        let mut has_loop = None;
        for _ in 0..MAX_STEPS {
            let [before, last] = walk.passed;
            let (next, is_end) = match walk.step() {
                Step::Spinodal(end) => (end, true),
                Step::Inflection(end) if *has_loop.get_or_insert_with(|| self.has_loop()) => (end, true),
                Step::Inflection(_) | Step::Onwards => (walk.passed[1], false),
            };
            if is_reached(&next) {
                // An end may lie behind the last station.
                let outer = if is_end { before.density } else { last.density };
                return solve(outer.min(next.density), outer.max(next.density), outer);
            }
            if is_end {
                break;
            }
        }
        None
    }
}
