//! Dry air (Kadoya, Matsunaga and Nagashima 1985).

use super::Transport;
use super::part::{Background, Bounds};
use crate::data::general::kadoya::*;
use crate::math::{Real, polynomial};
use crate::models::HIGHEST_TEMPERATURE;

/// The conductivity's series turns over beyond this reduced density.
const MAX_DENSITY: f64 = 4.0;

pub struct Kadoya {
    /// kg/mol.
    pub molar_mass: f64,
}

impl Coefficients {
    #[inline(always)]
    fn of_temperature<R: Real>(&self, reduced: R) -> R {
        let inverse_powers = polynomial(&self.dilute[2..], reduced.recip());
        reduced.mul_add(self.dilute[0], reduced.sqrt().mul_add(self.dilute[1], inverse_powers)) * self.unit
    }

    #[inline(always)]
    fn of_density<R: Real>(&self, reduced: R) -> R {
        polynomial(self.excess, reduced) * reduced * self.unit
    }
}

impl Background for Kadoya {
    #[inline(always)]
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R> {
        let reduced = temperature * REDUCING_TEMPERATURE.recip();
        Transport {
            viscosity: VISCOSITY.of_temperature(reduced),
            conductivity: CONDUCTIVITY.of_temperature(reduced),
        }
    }

    #[inline(always)]
    fn excess<R: Real>(&self, _: R, molar_density: R) -> Transport<R> {
        let reduced = molar_density * (self.molar_mass / REDUCING_DENSITY);
        Transport { viscosity: VISCOSITY.of_density(reduced), conductivity: CONDUCTIVITY.of_density(reduced) }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        let densest = MAX_DENSITY * REDUCING_DENSITY / self.molar_mass;
        Bounds { coldest: MIN_TEMPERATURE, hottest: HIGHEST_TEMPERATURE, densest }
    }
}
