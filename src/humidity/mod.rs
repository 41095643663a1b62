//! Water in air, whatever the equation of state: how much the air can hold, and its enthalpy.
//!
//! Saturation is where the water in the gas, by the [`virial`] equation of IAPWS G11-15, has the
//! fugacity of the [`condensed`] water or ice. Amounts are moles, and x is water's mole fraction.

mod condensed;
mod enthalpy;
mod virial;

pub use condensed::Condensed;
pub use enthalpy::{condensed_enthalpy, ideal_vapour_enthalpy, vapour_enthalpy};

use crate::data::condensates::WATER;
use std::ffi::CStr;
use virial::Virial;

/// The sublimation pressure of ice is known from here, K.
pub const COLDEST_ICE: f64 = 50.0;
/// Warmer saturated steam is too dense for a virial series, K.
pub const WARMEST_SATURATION: f64 = 573.15;
/// Up to here saturation has been checked against ASHRAE RP-1485, Pa. The guideline ends at half of it.
pub const HIGHEST_CHECKED_PRESSURE: f64 = 10e6;
/// Beyond this, water and ice can no longer be taken as incompressible, Pa.
const HIGHEST_PRESSURE: f64 = 100e6;

/// Whether air's virial coefficients serve for the dry part of a gas with these substances and mole
/// fractions. Those of nitrogen and of oxygen differ from them little, and those of others much.
pub fn is_like_air<'a>(members: impl IntoIterator<Item = (&'a CStr, f64)>) -> bool {
    const LEAST_NITROGEN: f64 = 0.7;
    /// So much carbon dioxide raises the water at saturation by about 0.6 % at 50 bar.
    const MOST_OTHERS: f64 = 0.01;

    let (mut nitrogen, mut oxygen_and_argon, mut others) = (0.0, 0.0, 0.0);
    for (name, fraction) in members.into_iter().filter(|(name, _)| *name != WATER.name) {
        match name.to_bytes() {
            b"nitrogen" | b"air" => nitrogen += fraction,
            b"oxygen" | b"argon" => oxygen_and_argon += fraction,
            _ => others += fraction,
        }
    }
    let dry = nitrogen + oxygen_and_argon + others;
    nitrogen > LEAST_NITROGEN * dry && others <= MOST_OTHERS * dry
}

/// The mole fraction of water in saturated air: over liquid water or over ice, whichever is less.
///
/// Where water boils it is p_sat/p, more than 1, and from water's critical temperature on it is
/// infinite. `None` below [`COLDEST_ICE`], and where water that does not boil is beyond
/// [`WARMEST_SATURATION`] or 100 MPa, or mixes with the air in any proportion.
pub fn saturation(t: f64, p: f64) -> Option<f64> {
    /// Up to 100 MPa, ice melts above this temperature, K.
    const COLDEST_MELTING: f64 = 263.0;

    if t >= WATER.triple_temperature {
        return saturation_over(Condensed::Liquid, t, p);
    }
    let over_ice = saturation_over(Condensed::Ice, t, p)?;
    if t < COLDEST_MELTING {
        return Some(over_ice);
    }
    Some(over_ice.min(saturation_over(Condensed::Liquid, t, p)?))
}

/// [`saturation`] over one of the two, stable or not.
pub fn saturation_over(condensed: Condensed, t: f64, p: f64) -> Option<f64> {
    /// A few roundings, so that dew points and wet bulbs see a smooth function.
    const TOLERANCE: f64 = 1e-14;
    /// Each substitution gains two digits or more, but for air that is nearly miscible with water.
    const MAX_ITERATIONS: usize = 100;

    if t >= WATER.critical_temperature {
        return Some(f64::INFINITY);
    }
    let vapour_pressure = (t >= COLDEST_ICE).then(|| condensed.vapour_pressure(t))?;
    if vapour_pressure >= p {
        return Some(vapour_pressure / p);
    }
    if t > WARMEST_SATURATION || p > HIGHEST_PRESSURE {
        return None;
    }
    let virial = Virial::at(t);
    let fugacity = vapour_pressure * condensed.ln_fugacity_ratio(&virial, t, p, vapour_pressure).exp();
    let dissolved_from_dry_air = condensed.dissolved_air(t, p);
    // x φ(x) p = f (1 − dissolved air)
    let mut x = vapour_pressure / p;
    for _ in 0..MAX_ITERATIONS {
        let solvent = 1.0 - dissolved_from_dry_air * (1.0 - x);
        let next = solvent * fugacity / (p * virial.ln_fugacity_coefficient(p, x).exp());
        if next > 1.0 + TOLERANCE {
            return None;
        }
        if (next - x).abs() <= TOLERANCE * x {
            return Some(next);
        }
        x = next;
    }
    None
}
