//! What a search finds: a state of one or two phases, or the edge at which the states end.

use super::branch::Side;
use super::saturation::Saturation;
use crate::math::roots::{NoRoot, Obstacle};
use crate::models::{Edge, Eos, MAX_COMPONENTS, Point};

/// A state this far inside the dome, as a vapour fraction, is on its edge: rounding put it there.
pub const EDGE_FRACTION: f64 = 1e-9;
/// Stands in for a saturated phase's ∂p/∂ρ where that is zero, at the critical point, in J/kg.
const LEAST_DP_DRHO: f64 = 1e-9;

/// A state of the fluid.
#[derive(Clone, Copy)]
pub struct Sample {
    /// In the dome, the two phases as one fluid that stays in equilibrium.
    pub point: Point<f64>,
    pub phases: Option<Phases>,
    /// The branch of a single phase; `None` above the dome, where there is only one.
    pub side: Option<Side>,
    pub metastable: bool,
}

/// A gas and a liquid, and their shares.
#[derive(Clone, Copy, Debug)]
pub struct Phases {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
    /// By mass.
    pub vapour_fraction: f64,
    /// Of the gas and of the liquid, if they are not the fluid's own.
    pub mole_fractions: Option<[[f64; MAX_COMPONENTS]; 2]>,
}

/// There is no such state.
#[derive(Clone, Copy)]
pub struct Miss {
    pub edge: Edge,
    /// The state at which the search stopped.
    pub nearest: Option<Sample>,
    /// How far beyond the edge the inputs lie, by a smooth measure that is zero on it; or NaN.
    pub excess: f64,
}

impl Sample {
    pub fn single(point: Point<f64>, side: Option<Side>) -> Self {
        Self { point, phases: None, side, metastable: false }
    }

    pub fn metastable(point: Point<f64>, side: Side) -> Self {
        Self { metastable: true, ..Self::single(point, Some(side)) }
    }

    pub fn saturated(ends: &Saturation, side: Side) -> Self {
        Self::single(*ends.end(side), Some(side))
    }

    /// The two ends of the dome mixed, or one of them if there is next to nothing of the other.
    pub fn in_dome(ends: &Saturation, vapour_fraction: f64) -> Self {
        match vapour_fraction {
            x if x < EDGE_FRACTION => Self::saturated(ends, Side::Liquid),
            x if x > 1.0 - EDGE_FRACTION => Self::saturated(ends, Side::Gas),
            x => Self::mixed(ends, x),
        }
    }

    pub fn mixed(ends: &Saturation, vapour_fraction: f64) -> Self {
        let Saturation { gas, liquid } = *ends;
        let phases = Phases { gas, liquid, vapour_fraction, mole_fractions: None };
        let mut point = phases.as_one_fluid(ends.clapeyron_slope());
        // Where the bubble pressure is above the dew pressure, the pressure is linear in the volume.
        let volume_gap = gas.density.recip() - liquid.density.recip();
        if liquid.pressure > gas.pressure {
            point.dp_drho = (liquid.pressure - gas.pressure) / (volume_gap * point.density.powi(2));
        }
        Self { point, phases: Some(phases), side: None, metastable: false }
    }

    /// Whether this is a single phase that `side` includes. Above the dome both include all.
    pub fn is_on(&self, side: Side) -> bool {
        self.phases.is_none() && self.side.is_none_or(|own| own == side)
    }
}

impl Phases {
    /// The mass-weighted mean over the two phases.
    pub fn mean(&self, of: impl Fn(&Point<f64>) -> f64) -> f64 {
        self.weighted(|| of(&self.gas), || of(&self.liquid))
    }

    /// Likewise, of something that depends on each phase's composition. `whole` is both together.
    pub fn mean_by_phase(&self, whole: &Eos<f64>, of: impl Fn(&Eos<f64>, &Point<f64>) -> f64) -> f64 {
        let Some([gas, liquid]) = &self.mole_fractions else {
            return self.mean(|phase| of(whole, phase));
        };
        self.weighted(
            || of(&whole.phase_with(gas), &self.gas),
            || of(&whole.phase_with(liquid), &self.liquid),
        )
    }

    fn weighted(&self, gas: impl Fn() -> f64, liquid: impl Fn() -> f64) -> f64 {
        match self.vapour_fraction {
            0.0 => liquid(),
            1.0 => gas(),
            x => x * gas() + (1.0 - x) * liquid(),
        }
    }

    pub fn larger_side(&self) -> Side {
        if self.vapour_fraction < 0.5 { Side::Liquid } else { Side::Gas }
    }

    /// Both with the derivatives that they have while they stay on a saturation line of slope
    /// `dp_dt`. The single-phase formulas then give the equilibrium sound speed.
    pub fn as_one_fluid(&self, dp_dt: f64) -> Point<f64> {
        let (t, density) = (self.gas.temperature, self.mean(|phase| phase.density.recip()).recip());
        Point {
            temperature: t,
            density,
            pressure: self.mean(|phase| phase.pressure),
            energy: self.mean(|phase| phase.energy),
            enthalpy: self.mean(|phase| phase.enthalpy),
            entropy: self.mean(|phase| phase.entropy),
            cv: self.mean(|phase| {
                phase.cv
                    + t * ((dp_dt - phase.dp_dt) / phase.density).powi(2) / phase.dp_drho.max(LEAST_DP_DRHO)
            }),
            dp_dt,
            dp_drho: 0.0,
            dh_dln_rho: -t * dp_dt / density,
            ideal_cp: self.mean(|phase| phase.ideal_cp),
            residual_helmholtz: self.gas.residual_helmholtz,
        }
    }
}

impl From<Edge> for Miss {
    fn from(edge: Edge) -> Self {
        Self { edge, nearest: None, excess: f64::NAN }
    }
}

impl Miss {
    pub fn at(edge: Edge, nearest: Sample) -> Self {
        Self { nearest: Some(nearest), ..edge.into() }
    }

    pub fn by(self, excess: f64) -> Self {
        Self { excess, ..self }
    }

    /// Why a search over an interval with the edges `ends` found no root.
    pub fn of_search(NoRoot { obstacle, nearest }: NoRoot<Sample, Self>, ends: [Edge; 2]) -> Self {
        let edge = match obstacle {
            Obstacle::LowEnd => ends[0],
            Obstacle::HighEnd => ends[1],
            Obstacle::Undefined(miss) => miss.edge,
            Obstacle::Exhausted => Edge::Unconverged,
        };
        Self { nearest, ..edge.into() }
    }
}
