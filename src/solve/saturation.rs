//! Two phases of the same composition in equilibrium: Maxwell's construction.

use super::branch::Side;
use super::isotherm::{Isotherm, Station};
use crate::math::roots::{OrNearest, Probe, find_root};
use crate::models::Point;

/// Densities that differ by less than this share are on their way to one state.
const LEAST_GAP: f64 = 1e-4;
/// The last relative step of the densities.
const TOLERANCE: f64 = 1e-13;
/// Rounding moves the densities by at least and at most this, over the cube of their relative gap.
const NOISE: [f64; 2] = [2e-15, 1e-12];
/// Far below every saturation pressure within a model's limits, Pa.
const VACUUM: f64 = 1e-30;

/// The two ends of the dome at one temperature, exactly.
#[derive(Clone, Copy)]
pub struct Saturation {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
}

impl Saturation {
    /// The states at the gas's and the liquid's density, whether or not they are in equilibrium.
    pub fn between(isotherm: &Isotherm, [thin, dense]: [f64; 2]) -> Self {
        Self { gas: isotherm.point(thin), liquid: isotherm.point(dense) }
    }

    pub fn end(&self, side: Side) -> &Point<f64> {
        match side {
            Side::Gas => &self.gas,
            Side::Liquid => &self.liquid,
        }
    }

    pub fn densities(&self) -> [f64; 2] {
        [self.gas.density, self.liquid.density]
    }

    /// The last state of the metastable branch on `side`.
    pub fn metastable_end(&self, isotherm: &Isotherm, side: Side) -> Point<f64> {
        isotherm.metastable_end(side, self.end(side), self.liquid.density - self.gas.density)
    }

    /// dp/dT along the saturation line.
    pub fn clapeyron_slope(&self) -> f64 {
        // Closer than this, the differences are mostly rounding, and the critical isochore has the slope.
        const NEAR_CRITICAL_GAP: f64 = 1e-5;
        let (gas, liquid) = (&self.gas, &self.liquid);
        if liquid.density - gas.density < NEAR_CRITICAL_GAP * gas.density {
            return gas.dp_dt;
        }
        (gas.entropy - liquid.entropy) / (gas.density.recip() - liquid.density.recip())
    }

    /// Newton's method on equal pressure and equal Gibbs energy, from two densities.
    pub fn from_guess(isotherm: &Isotherm, [mut thin, mut dense]: [f64; 2]) -> Option<Self> {
        // No step moves a density by more than this share of the gap, lest it enter the loop.
        const DAMPING: f64 = 0.2;
        let mut last_change = f64::INFINITY;
        for _ in 0..60 {
            let Self { gas, liquid } = Self::between(isotherm, [thin, dense]);
            let gap = (dense - thin) / dense;
            if !(gas.dp_drho > 0.0 && liquid.dp_drho > 0.0 && gas.pressure > 0.0) {
                // Inside a spinodal: move outwards, the stiff liquid less.
                (thin, dense) =
                    (thin / (1.0 + DAMPING * gap), dense * (1.0 + 0.5 * DAMPING * gap * (1.1 - gap)));
                continue;
            }
            // The pressure at which the linearised Gibbs energies meet is −Δa/Δv.
            let helmholtz_gap = liquid.residual_helmholtz - gas.residual_helmholtz + (dense / thin).ln();
            let pressure = isotherm.thermal_energy * helmholtz_gap * thin / gap;
            let gas_step = (pressure - gas.pressure) / (thin * gas.dp_drho);
            let liquid_step = (pressure - liquid.pressure) / (dense * liquid.dp_drho);

            let change = gas_step.abs().max(liquid_step.abs());
            let noise = NOISE[usize::from(change > 0.5 * last_change)];
            let is_noise = change < (noise / gap.powi(3)).min(0.02 * gap);
            if gap < LEAST_GAP {
                return None;
            }
            if change < TOLERANCE || is_noise {
                // The liquid's own pressure is a small difference of large terms.
                let liquid = liquid.with_pressure(gas.pressure);
                return (liquid.cv > 0.0 && gas.cv > 0.0).then_some(Self { gas, liquid });
            }
            last_change = change;
            // The gas moves in ln ρ, where it has this much room.
            let room = gap / (1.0 - gap).max(0.1);
            thin *= gas_step.max(-room).min(DAMPING * room).exp();
            dense *= 1.0 + liquid_step.max(-DAMPING * gap).min(DAMPING * gap);
        }
        None
    }

    /// With no guess: a bracketed search in pressure between the ends of the two branches. A
    /// mixture's branches may end before they are in equilibrium: then these are the states that
    /// come closest.
    pub fn between_branches(isotherm: &Isotherm) -> Option<Self> {
        let ([gas_end, _], [liquid_end, dense]) =
            (isotherm.branch(Side::Gas)?, isotherm.branch(Side::Liquid)?);
        if liquid_end.density < gas_end.density {
            return None;
        }
        if liquid_end.pressure >= gas_end.pressure {
            return Some(Self::between(isotherm, [gas_end.density, liquid_end.density]));
        }
        let root = |p: f64, bracket: [f64; 2], start: Option<f64>, end: &Station| {
            isotherm
                .at_pressure(p, bracket, start)
                .or_nearest()
                .unwrap_or_else(|| isotherm.point(end.density))
                .with_pressure(p)
        };
        let lowest = liquid_end.pressure.max(VACUUM);
        let mut last_liquid = dense.density;
        let found = find_root(lowest, gas_end.pressure, 0.5 * (lowest + gas_end.pressure), |p| {
            let gas = root(p, [0.0, gas_end.density], None, &gas_end);
            let liquid = root(p, [liquid_end.density, f64::INFINITY], Some(last_liquid), &liquid_end);
            last_liquid = liquid.density.max(0.5 * (liquid_end.density + last_liquid));
            let gibbs_gap = gas.enthalpy - liquid.enthalpy - gas.temperature * (gas.entropy - liquid.entropy);
            let residual =
                if gibbs_gap.abs() < TOLERANCE * isotherm.thermal_energy { 0.0 } else { gibbs_gap };
            let work = p * (gas.density.recip() - liquid.density.recip());
            Probe::<_, ()>::logarithmic(p, residual, work, Self { gas, liquid })
        });
        found.or_nearest()
    }
}
