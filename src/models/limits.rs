//! Where an equation holds, and how far it may be extrapolated.

use super::{MeltingLine, Point};
use crate::error::{Cause, Status};
use crate::math::roots::{OrNearest, Probe, find_root};

/// No model of a fixed composition is extrapolated beyond this, K.
pub const HIGHEST_TEMPERATURE: f64 = 6000.0;
/// Every model ends here, Pa: far below any flow, far above underflow.
pub const LOWEST_PRESSURE: f64 = 1e-10;
/// Limits give way by this fraction, so that a state on one is recovered from every pair.
pub const SLACK: f64 = 1e-9;

#[derive(Clone, Copy)]
pub struct Limits {
    // The published range.
    pub min_temperature: f64,
    pub max_temperature: f64,
    pub max_pressure: f64,
    // Up to these the equation stays physical, and values come with a warning.
    pub lowest_temperature: f64,
    pub highest_temperature: f64,
    pub highest_pressure: f64,
    /// Rises with temperature; the substance is solid above it.
    pub melting_pressure: Option<MeltingLine>,
    /// Whether model `equilibrium-air` has the states that are too hot.
    pub has_hotter_model: bool,
}

/// The edge of the fluid region that a state is beyond.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    Cold,
    Hot,
    LowPressure,
    HighPressure,
    Solid,
    /// The equation gives no stable state here.
    Unphysical,
    /// The density is zero or negative.
    NoDensity,
    /// The enthalpy is beyond the least or the greatest on its isotherm.
    Inversion,
    /// The two inputs are not independent.
    Indeterminate,
    /// The imposed branch has ended.
    Spinodal,
    Dome,
    /// A solid would deposit from the single phase.
    Supersaturated,
    /// Likewise, and it is too cold for a supercooled liquid to take the solid's place.
    Frost,
    ThreePhase,
    /// A mixture has no such bubble or dew point.
    NoSaturation,
    /// An iteration hit its cap, or its result failed the check.
    Unconverged,
}

impl Limits {
    /// These limits, with no room to extrapolate.
    pub fn strict(self) -> Self {
        Self {
            lowest_temperature: self.min_temperature,
            highest_temperature: self.max_temperature,
            highest_pressure: self.max_pressure,
            ..self
        }
    }

    pub fn check_temperature(&self, t: f64) -> Result<(), Edge> {
        match t {
            _ if t < self.lowest_temperature * (1.0 - SLACK) => Err(Edge::Cold),
            _ if t > self.highest_temperature * (1.0 + SLACK) => Err(Edge::Hot),
            _ => Ok(()),
        }
    }

    pub fn check_pressure(&self, p: f64) -> Result<(), Edge> {
        match p {
            _ if p < LOWEST_PRESSURE * (1.0 - SLACK) => Err(Edge::LowPressure),
            _ if p > self.highest_pressure * (1.0 + SLACK) => Err(Edge::HighPressure),
            _ => Ok(()),
        }
    }

    /// [`check`](Self::check) without the melting line.
    pub fn check_bounds(&self, t: f64, p: f64) -> Result<(), Edge> {
        self.check_temperature(t).and(self.check_pressure(p))
    }

    /// The highest pressure at which the substance is fluid.
    pub fn freezing_pressure(&self, t: f64) -> f64 {
        self.melting_pressure.map_or(f64::INFINITY, |line| line.pressure(t * (1.0 + SLACK)))
    }

    /// The lowest temperature at which the substance is fluid, if it melts between `low` and `high`.
    pub fn melting_temperature(&self, p: f64, [low, high]: [f64; 2]) -> Option<f64> {
        if p <= self.freezing_pressure(low) {
            return None;
        }
        let side = |t| match p > self.freezing_pressure(t) {
            true => Probe::TooLow(()),
            false => Probe::Value { residual: 1.0, slope: 0.0, found: t },
        };
        find_root(low, high, high, side).or_nearest()
    }

    pub fn check(&self, t: f64, p: f64) -> Result<(), Edge> {
        self.check_temperature(t)?;
        if p > self.freezing_pressure(t) {
            return Err(Edge::Solid);
        }
        self.check_pressure(p)
    }

    /// The highest pressure of a state at this temperature, and what lies beyond it.
    pub fn top_pressure(&self, t: f64) -> (f64, Edge) {
        // Inside the slack, so that such a state passes the check after any rounding.
        match self.freezing_pressure(t * (1.0 - 0.01 * SLACK)) {
            freezing if freezing < self.highest_pressure => (freezing.max(LOWEST_PRESSURE), Edge::Solid),
            _ => (self.highest_pressure, Edge::HighPressure),
        }
    }

    /// How far (T, p) is beyond the `edge` that [`check`](Self::check) named: a smooth measure that
    /// is zero on it, or NaN.
    pub fn excess(&self, edge: Edge, t: f64, p: f64) -> f64 {
        match edge {
            Edge::Solid => p - self.freezing_pressure(t),
            Edge::LowPressure => LOWEST_PRESSURE * (1.0 - SLACK) - p,
            Edge::HighPressure => p - self.highest_pressure * (1.0 + SLACK),
            _ => f64::NAN,
        }
    }

    /// The lanes that are past the published range.
    #[inline(always)]
    pub fn is_extrapolated<R: crate::math::Real>(&self, point: &Point<R>) -> R::Mask {
        !point.temperature.within(self.min_temperature * (1.0 - SLACK), self.max_temperature * (1.0 + SLACK))
            | point.pressure.above(self.max_pressure * (1.0 + SLACK))
    }

    /// The failure for a state beyond `edge`.
    pub fn cause(&self, edge: Edge) -> Cause {
        let out = |text| Cause::new(Status::OutOfRange, text);
        match edge {
            Edge::Cold => {
                out("the state is below the lowest temperature").limit(self.lowest_temperature, "K")
            }
            Edge::Hot if self.has_hotter_model => {
                out("only model equilibrium-air goes further: the state is above the highest temperature")
                    .limit(self.highest_temperature, "K")
            }
            Edge::Hot => {
                out("the state is above the highest temperature").limit(self.highest_temperature, "K")
            }
            Edge::LowPressure => out("the state is below the lowest pressure").limit(LOWEST_PRESSURE, "Pa"),
            Edge::HighPressure => {
                out("the state is above the highest pressure").limit(self.highest_pressure, "Pa")
            }
            Edge::Solid => out("the state is solid: it is beyond the melting line"),
            Edge::Unphysical => out("the equation has no stable state there"),
            Edge::NoDensity => out("the density must be positive"),
            Edge::Inversion => out("the value is beyond the turning point of its isotherm"),
            Edge::Indeterminate => Cause::new(
                Status::Unsupported,
                "the pair cannot fix a state: the enthalpy of an ideal gas depends on its temperature alone",
            ),
            Edge::Spinodal => out("the state is beyond the spinodal, where the chosen phase ends"),
            Edge::Dome => Cause::new(Status::TwoPhase, "the state is inside the two-phase region"),
            Edge::Supersaturated => Cause::new(
                Status::TwoPhase,
                "the fluid is supersaturated: ice or solid carbon dioxide would deposit; phase=gas ignores that",
            ),
            Edge::Frost => {
                out("ice or solid carbon dioxide would deposit, and no model describes a solid phase")
            }
            Edge::ThreePhase => Cause::new(
                Status::Unsupported,
                "the state has a gas and two liquids, and at most two phases are described",
            ),
            Edge::NoSaturation => {
                out("the mixture has no such point: the value is beyond that side of its phase envelope")
            }
            Edge::Unconverged => Cause::new(Status::NoConvergence, "the iteration did not converge"),
        }
    }
}
