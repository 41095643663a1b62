//! The regions over which starts are fitted, each as a grid of true states.

use super::perfect_gas::Guess;
use crate::math::Real;
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, Limits, Point};
use crate::quantity::Variable;
use crate::solve::critical::Top;

/// The stable state at (T, p), if the equation has one.
pub type StateAt<'a> = &'a dyn Fn(f64, f64) -> Option<Point<f64>>;

/// The warm gas spans these critical temperatures, and reaches this many critical pressures.
const WARM: ([f64; 2], f64) = ([1.75, 9.0], 8.0);
/// Most flows lie between these temperatures, K, whatever the gas. For air that is the warm gas.
const AMBIENT: [f64; 2] = [232.0, 1200.0];
/// A fit of those temperatures starts no nearer the critical one than this factor, as for methane. A gas
/// that is heavier still has the warm gas fitted.
const NEAREST: f64 = 1.3;
/// The dense supercritical fluid spans these critical temperatures and pressures.
const DENSE: [[f64; 2]; 2] = [[1.002, 1.8], [0.8, 6.0]];
/// Samples along each side, for a coarse and for a fine polynomial.
const SAMPLES: [usize; 2] = [8, 14];

pub struct Region {
    pub states: Vec<Point<f64>>,
    /// Where the corners are among them, in their order round the edge. The first two share the lowest pressure.
    pub corners: [usize; 4],
    pub frame: Frame,
    pub is_fine: bool,
    /// No colder start is believed, K.
    pub coldest: f64,
}

/// The two variables of a fit, and the plain guess that it corrects.
#[derive(Clone, Copy)]
pub enum Frame {
    /// The perfect gas: 1/(T + this) and ρ. Of the variables tried, these need the fewest terms.
    PerfectGas(f64),
    /// The inputs themselves, and the critical point with its ∂p/∂T.
    Critical(Top, f64),
}

impl Frame {
    #[inline(always)]
    pub fn locate<R: Real>(
        &self,
        variables: [Variable; 2],
        [x, y]: [R; 2],
        perfect: Guess<R>,
    ) -> ([R; 2], Guess<R>) {
        // Where T is given only the density is fitted, and this share of the shift suits that.
        const ISOTHERMAL: f64 = 0.3;
        match (*self, variables[0]) {
            (Self::PerfectGas(shift), Variable::Temperature) => {
                ([(x + ISOTHERMAL * shift).recip(), perfect[1]], perfect)
            }
            (Self::PerfectGas(shift), _) => ([(perfect[0] + shift).recip(), perfect[1]], perfect),
            (Self::Critical(top, dp_dt), _) => {
                let place = match variables {
                    [Variable::Temperature, Variable::Pressure] => unfolded(top, dp_dt, x, y),
                    [Variable::Pressure, _] => [x.sqrt(), y],
                    _ => [x, y],
                };
                (place, [R::splat(top.temperature), R::splat(top.density)])
            }
        }
    }
}

/// Variables in which the density has no steep front along the critical isochore. By Landau's theory the
/// pressure in excess of that is a t x + b x³, where t = T/T_c − 1 and x = ρ/ρ_c − 1. These are √t and
/// roughly that x.
#[inline(always)]
fn unfolded<R: Real>(top: Top, dp_dt: f64, temperature: R, pressure: R) -> [R; 2] {
    // a³/b, as it suits carbon dioxide.
    const CROSSOVER: f64 = 300.0;
    let t = temperature.mul_add(top.temperature.recip(), -1.0);
    let excess =
        (temperature - top.temperature).mul_add(-dp_dt, pressure - top.pressure) * top.pressure.recip();
    [t.sqrt(), excess * t.pow(3).mul_add(CROSSOVER, excess.square()).powf(-1.0 / 3.0)]
}

/// In the order in which they are tried. A fine fit pays only where one evaluation can finish from it.
pub fn regions(eos: &Eos<f64>, limits: &Limits, top: Option<Top>, state_at: StateAt) -> Vec<Region> {
    let critical = eos.model.critical;
    let hottest = if eos.model.chemistry.is_some() { SWITCH_START } else { limits.highest_temperature };
    let gas = |[cold, hot]: [f64; 2], pressure: f64, is_fine: bool| {
        Region::gas([cold, hot.min(hottest)], pressure.min(limits.highest_pressure), is_fine, state_at)
    };
    let (warm, pressure) = (WARM.0.map(|share| share * critical.temperature), WARM.1 * critical.pressure);
    if eos.model.expansion.is_none() {
        return gas(warm, pressure, false).into_iter().collect();
    }
    let coldest = if critical.temperature < 0.85 * AMBIENT[0] {
        AMBIENT[0].max(NEAREST * critical.temperature)
    } else {
        warm[0]
    };
    // Far above its critical point, as hydrogen is, a gas stays as simple to higher pressures.
    let lightness = (coldest / warm[0]).max(1.0);
    [
        gas([coldest, AMBIENT[1].max(1.5 * coldest)], pressure * lightness.powf(1.5), true),
        top.and_then(|top| Region::dense(eos, top, hottest, state_at)),
        (lightness > 1.1).then(|| gas(warm, pressure, false)).flatten(),
    ]
    .into_iter()
    .flatten()
    .collect()
}

impl Region {
    pub fn is_dense(&self) -> bool {
        matches!(self.frame, Frame::Critical(..))
    }

    fn gas(temperatures: [f64; 2], highest_pressure: f64, is_fine: bool, state_at: StateAt) -> Option<Self> {
        // Of the highest pressure: close enough to a vacuum that the fit covers every thinner gas.
        const THINNEST: f64 = 1e-4;
        let (shift, count) = (1.2 * temperatures[0], SAMPLES[usize::from(is_fine)]);
        let isotherms = nodes(temperatures.map(|t| (t + shift).recip()), count).map(|u| u.recip() - shift);
        let states = isotherms.flat_map(|t| {
            nodes([THINNEST, 1.0], count).map(move |share| state_at(t, share * highest_pressure))
        });
        (temperatures[0] < temperatures[1]).then_some(())?;
        Some(Self {
            states: states.collect::<Option<_>>()?,
            corners: corners(count, count),
            frame: Frame::PerfectGas(shift),
            is_fine,
            coldest: 0.98 * temperatures[0],
        })
    }

    /// Near the critical point a grid in pressure skips most densities, and one in density most pressures.
    /// So each isotherm has both.
    fn dense(eos: &Eos<f64>, top: Top, hottest: f64, state_at: StateAt) -> Option<Self> {
        const DENSITIES: usize = 6;
        let ([cold, warm], count) = (DENSE[0].map(|share| share * top.temperature), SAMPLES[1]);
        let mut states = Vec::new();
        for t in nodes([cold, warm.min(hottest)], count).filter(|_| cold < hottest) {
            let pressures = nodes(DENSE[1].map(|share| (share * top.pressure).sqrt()), count);
            let mut isotherm = pressures.map(|root| state_at(t, root * root)).collect::<Option<Vec<_>>>()?;
            let [thin, dense] = [0, count - 1].map(|k| isotherm[k].density);
            let between = (1..=DENSITIES).map(|k| thin + (dense - thin) * k as f64 / (DENSITIES + 1) as f64);
            isotherm.splice(1..1, between.map(|density| eos.point(t, density)));
            states.append(&mut isotherm);
        }
        (!states.is_empty()).then(|| Self {
            states,
            corners: corners(count, count + DENSITIES),
            frame: Frame::Critical(top, eos.point(top.temperature, top.density).dp_dt),
            is_fine: true,
            coldest: top.temperature,
        })
    }
}

fn corners(isotherms: usize, on_each: usize) -> [usize; 4] {
    [0, (isotherms - 1) * on_each, isotherms * on_each - 1, on_each - 1]
}

/// Chebyshev's, from end to end: closer together at the edges, where a polynomial strays most.
fn nodes([from, to]: [f64; 2], count: usize) -> impl Iterator<Item = f64> {
    let share = move |k: usize| (std::f64::consts::FRAC_PI_2 * k as f64 / (count - 1) as f64).sin().powi(2);
    (0..count).map(move |k| to + (from - to) * (1.0 - share(k)))
}
