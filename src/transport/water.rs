//! Water: viscosity by IAPWS R12-08, conductivity by IAPWS R15-11.

use super::part::{Background, Bounds};
use super::water_enhancement::enhancement;
use super::{Correlation, Transport, TransportNumber};
use crate::data::fluids::water::EQUATION;
use crate::data::reference::transport::water::*;
use crate::math::{Real, polynomial};
use crate::models::{Eos, Point};

pub struct Water;

impl Coefficients {
    #[inline(always)]
    fn of_dilute_gas<R: Real>(&self, tau: R) -> R {
        (tau.sqrt() * polynomial(self.dilute, tau)).recip() * self.unit
    }

    #[inline(always)]
    fn of_density<R: Real>(&self, tau: R, delta: R) -> R {
        let mut sum = R::splat(0.0);
        for row in self.dense.iter().rev() {
            sum = sum.mul_add(tau - 1.0, polynomial(row, delta - 1.0));
        }
        self.of_dilute_gas(tau) * ((sum * delta).exp() - 1.0)
    }
}

impl Background for Water {
    #[inline(always)]
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R> {
        let tau = temperature.recip() * REDUCING[0];
        Transport { viscosity: VISCOSITY.of_dilute_gas(tau), conductivity: CONDUCTIVITY.of_dilute_gas(tau) }
    }

    #[inline(always)]
    fn excess<R: Real>(&self, temperature: R, molar_density: R) -> Transport<R> {
        let (tau, delta) =
            (temperature.recip() * REDUCING[0], molar_density * EQUATION.reducing_density.recip());
        Transport {
            viscosity: VISCOSITY.of_density(tau, delta),
            conductivity: CONDUCTIVITY.of_density(tau, delta),
        }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        Bounds { coldest: 240.0, hottest: 2500.0, densest: 3.9 * EQUATION.reducing_density }
    }
}

impl Correlation for Water {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let background = self.at(eos, point);
        let added = enhancement(eos, point, background.viscosity);
        Transport {
            viscosity: background.viscosity + added.viscosity,
            conductivity: background.conductivity + added.conductivity,
        }
    }
}
