//! A fluid without its water, and the water that this dry gas can hold. x is water's mole fraction.

use crate::data::condensates::WATER;
use crate::error::{Cause, Status};
use crate::fluid::Fluid;
use crate::humidity::{self, COLDEST_ICE, Condensed, WARMEST_SATURATION};
use crate::math::roots::{Obstacle, Probe, find_root};
use crate::models::MAX_COMPONENTS;
use crate::quantity::Pair;
use crate::solve::Moisture;

/// kg/mol.
pub const WATER_MOLAR_MASS: f64 = 0.018_015_268;

const NO_CONVERGENCE: Cause = Cause::new(Status::NoConvergence, "the iteration did not converge");
const NO_DEW_POINT: Cause =
    Cause::new(Status::OutOfRange, "the dew point is not between 50 K and the critical point of water");
const NO_WET_BULB: Cause = Cause::new(
    Status::OutOfRange,
    "the wet bulb is not between 50 K and 573 K, below the boiling point, and in the range of the dry gas",
);

pub struct DryGas<'a> {
    fluid: &'a Fluid,
    /// One for each of the fluid's components; water's is 0.
    mass_fractions: [f64; MAX_COMPONENTS],
    molar_mass: f64,
    is_like_air: bool,
    /// The x of the fluid itself.
    pub own_water: f64,
}

impl<'a> DryGas<'a> {
    pub fn of(fluid: &'a Fluid) -> Result<Self, Cause> {
        let members = &fluid.model.composition.members;
        let (mut masses, mut dry_moles, mut own_water) = ([0.0; MAX_COMPONENTS], 0.0, 0.0);
        for (mass, member) in masses.iter_mut().zip(members) {
            if member.substance.name == WATER.name {
                own_water = member.mole_fraction;
            } else {
                *mass = member.mole_fraction * member.substance.molar_mass;
                dry_moles += member.mole_fraction;
            }
        }
        if own_water == 1.0 {
            return Err(Cause::new(Status::Unsupported, "the fluid is pure water, with no dry gas"));
        }
        let dry_mass: f64 = masses.iter().sum();
        let fractions = members.iter().map(|member| (member.substance.name, member.mole_fraction));
        Ok(Self {
            fluid,
            mass_fractions: masses.map(|mass| mass / dry_mass),
            molar_mass: dry_mass / dry_moles,
            is_like_air: humidity::is_like_air(fractions),
            own_water,
        })
    }

    /// The molar mass of water over that of the dry gas.
    pub fn mass_ratio(&self) -> f64 {
        WATER_MOLAR_MASS / self.molar_mass
    }

    /// x at saturation, over liquid water or over ice, whichever is less. Where water boils it is
    /// p_sat/p, more than 1, and where it cannot condense it is infinite.
    pub fn saturation(&self, t: f64, p: f64) -> Result<f64, Cause> {
        if t < COLDEST_ICE {
            return Err(Cause::new(
                Status::OutOfRange,
                "the sublimation pressure of ice is known only from 50 K",
            ));
        }
        if let Some(x) = self.is_like_air.then(|| humidity::saturation(t, p)).flatten() {
            return Ok(x);
        }
        let unlisted = "saturation needs the mixture's equation here: list water in the fluid, as in H2O:0";
        let moisture = Moisture::new(self.fluid.eos()).ok_or(Cause::new(Status::Unsupported, unlisted))?;
        moisture.saturation(t, p).map_err(|_| NO_CONVERGENCE)
    }

    /// x at saturation over liquid water, given the `stable` [`saturation`](Self::saturation).
    pub fn saturation_over_water(&self, t: f64, p: f64, stable: f64) -> f64 {
        if t >= WATER.triple_temperature {
            return stable;
        }
        let in_air = self.is_like_air.then(|| humidity::saturation_over(Condensed::Liquid, t, p)).flatten();
        in_air.unwrap_or_else(|| {
            stable * Condensed::Liquid.vapour_pressure(t) / Condensed::Ice.vapour_pressure(t)
        })
    }

    /// The temperature at which x saturates the gas.
    pub fn dew_point(&self, x: f64, p: f64) -> Result<f64, Cause> {
        /// In ln x. The equations for ice and for water meet at the triple point only within their accuracy.
        const TOLERANCE: f64 = 1e-11;
        /// Water's heat of evaporation over R, in K: ln p_sat rises by about this over T².
        const STEEPNESS: f64 = 5400.0;

        let ideal = 1.0 / (1.0 / WATER.triple_temperature - (x * p / 611.657).ln() / STEEPNESS);
        let mut secant = Secant::default();
        let found = find_root(COLDEST_ICE, WATER.critical_temperature, ideal, |t| {
            let Some(saturation) = self.saturation(t, p).ok().filter(|saturation| saturation.is_finite())
            else {
                return if t < WATER.triple_temperature { Probe::TooLow(()) } else { Probe::TooHigh(()) };
            };
            let miss = (saturation / x).ln();
            let slope = secant.slope(t, miss).unwrap_or(STEEPNESS / (t * t));
            Probe::Value { residual: if miss.abs() < TOLERANCE { 0.0 } else { miss }, slope, found: t }
        });
        found.map_err(|none| if none.obstacle == Obstacle::Exhausted { NO_CONVERGENCE } else { NO_DEW_POINT })
    }

    /// The thermodynamic wet bulb: water of this temperature, evaporating into the gas without heat,
    /// saturates it at the same temperature. Near 0 °C both water and ice can; then water is meant.
    pub fn wet_bulb(&self, x: f64, t: f64, p: f64) -> Result<f64, Cause> {
        /// In J/mol: about 1e-9 K, and above the rounding of the enthalpies.
        const TOLERANCE: f64 = 1e-7;
        /// The balance of room air rises by about this, J/(mol K).
        const TYPICAL_SLOPE: f64 = 100.0;

        let ratio = x / (1.0 - x);
        let enthalpy = self.enthalpy(t, p)? + ratio * humidity::vapour_enthalpy(t, p, x);
        let miss = |bulb| {
            let Bulb { saturated, condensed, .. } = self.bulb(bulb, p)?;
            Ok(saturated - (enthalpy - ratio * condensed))
        };
        let is_frozen = !miss(Condensed::ICE_POINT).is_ok_and(|miss| miss <= TOLERANCE);
        let (low, high) = match is_frozen {
            true => (COLDEST_ICE, Condensed::ICE_POINT.next_down()),
            false => (Condensed::ICE_POINT, WARMEST_SATURATION),
        };
        let mut secant = Secant::default();
        let found = find_root(low, high, t, |bulb| match miss(bulb) {
            Ok(miss) => {
                let slope = secant.slope(bulb, miss).unwrap_or(TYPICAL_SLOPE);
                Probe::Value { residual: if miss.abs() < TOLERANCE { 0.0 } else { miss }, slope, found: bulb }
            }
            Err(NoBulb::Boils) => Probe::TooHigh(()),
            Err(NoBulb::NoGas) => Probe::TooLow(()),
        });
        found.map_err(|none| if none.obstacle == Obstacle::Exhausted { NO_CONVERGENCE } else { NO_WET_BULB })
    }

    /// The x that has this [`wet_bulb`](Self::wet_bulb).
    pub fn water_at_wet_bulb(&self, bulb: f64, t: f64, p: f64) -> Result<f64, Cause> {
        /// Of the water at saturation; the enthalpies are no smoother.
        const TOLERANCE: f64 = 1e-10;
        /// The water's enthalpy hardly depends on x, so each substitution gains a digit or more.
        const MAX_ITERATIONS: usize = 50;

        let Bulb { saturation, saturated, condensed } = self.bulb(bulb, p).map_err(|_| NO_WET_BULB)?;
        let carried_by_water = saturated - self.enthalpy(t, p)?;
        let mut x = saturation;
        for _ in 0..MAX_ITERATIONS {
            let ratio = carried_by_water / (humidity::vapour_enthalpy(t, p, x) - condensed);
            if ratio < -TOLERANCE * saturation {
                let cause = Cause::new(Status::InvalidArgument, "it is below the wet bulb of the dry gas");
                return Err(self.wet_bulb(0.0, t, p).map_or(cause, |lowest| cause.limit(lowest, "K")));
            }
            let next = ratio.max(0.0) / (1.0 + ratio);
            if (next - x).abs() <= TOLERANCE * saturation {
                return Ok(next);
            }
            x = next;
        }
        Err(NO_CONVERGENCE)
    }

    fn bulb(&self, t: f64, p: f64) -> Result<Bulb, NoBulb> {
        let saturation = match self.saturation(t, p) {
            Ok(saturation) if saturation < 1.0 && t <= WARMEST_SATURATION => saturation,
            Err(_) if t < WATER.triple_temperature => return Err(NoBulb::NoGas),
            _ => return Err(NoBulb::Boils),
        };
        let (dry, condensed) =
            (self.enthalpy(t, p).map_err(|_| NoBulb::NoGas)?, humidity::condensed_enthalpy(t, p));
        let evaporation = humidity::vapour_enthalpy(t, p, saturation) - condensed;
        Ok(Bulb { saturation, saturated: dry + saturation / (1.0 - saturation) * evaporation, condensed })
    }

    /// Of the dry gas by the fluid's own equation, J/mol.
    fn enthalpy(&self, t: f64, p: f64) -> Result<f64, Cause> {
        let mass_fractions = &self.mass_fractions[..self.fluid.components().len()];
        let state = self.fluid.mixture_state_at(Pair::TP, t, p, mass_fractions, None).ok();
        let as_asked = state.filter(|state| (state.status as i32) < Status::Clamped as i32);
        as_asked.map(|state| state.enthalpy * self.molar_mass).ok_or(NO_WET_BULB)
    }
}

/// The saturated gas at a wet bulb.
struct Bulb {
    saturation: f64,
    /// Its enthalpy less that which its water would have if condensed, in J for each mole of dry gas.
    saturated: f64,
    /// The enthalpy of the water or ice, J/mol.
    condensed: f64,
}

enum NoBulb {
    Boils,
    NoGas,
}

/// The slope of a function between its last two points.
#[derive(Default)]
struct Secant(Option<(f64, f64)>);

impl Secant {
    fn slope(&mut self, x: f64, y: f64) -> Option<f64> {
        self.0.replace((x, y)).map(|(last_x, last_y)| (y - last_y) / (x - last_x))
    }
}
