//! Water: viscosity by IAPWS R12-08, conductivity by IAPWS R15-11.

use super::critical::{BOLTZMANN, Enhancement};
use super::part::{Background, Bounds, Part};
use super::{Correlation, Transport, TransportNumber};
use crate::data::fluids::water::EQUATION;
use crate::data::reference::transport::water::*;
use crate::math::{Mask, Real, atan, polynomial};
use crate::models::{Eos, Point};
use std::f64::consts::PI;

const ENHANCEMENT: Enhancement = Enhancement {
    critical_pressure: REDUCING[2],
    critical_density: EQUATION.reducing_density,
    reference_temperature: 1.5 * REDUCING[0],
    exponent: 0.63 / 1.239,
    // The release's Λ = 177.8514, with its units and its gas constant.
    universal_amplitude: 6.0 * PI * 177.8514e-9 * 0.4e-9
        / (REDUCING[0] * REDUCING[1] * 461.51805 * BOLTZMANN),
    susceptibility_amplitude: 0.06,
    correlation_length: 0.13e-9,
    cutoff_wavenumber: 1.0 / 0.4e-9,
};

pub struct Water;

impl Water {
    pub fn part() -> Part {
        Part { enhancement: Some(ENHANCEMENT), ..Part::new(Self) }
    }
}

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

/// Y of the viscosity's critical factor exp(0.068 Y), from the correlation length in nm.
#[inline(always)]
fn crossover<R: Real>(length: R) -> R {
    const SERIES_BELOW: f64 = 0.3817016416;
    let (c, d) = (length * 1.9f64.recip(), length * 1.1f64.recip());
    let series = c * d.pow(5) * 0.2 * (c.mul_add(c - 1.0, 1.0) - d.square() * (765.0 / 504.0));

    let secant = d.mul_add(d, 1.0).sqrt();
    let (angle, sine, cosine) = (atan(d), d / secant, secant.recip());
    let w = ((c - 1.0) / (c + 1.0)).abs().sqrt() * d / (secant + 1.0);
    let l = R::select(c.above(1.0), ((w + 1.0) / (-w + 1.0)).ln(), atan(w) * 2.0);
    let gap = (c.square() - 1.0).abs();
    let closed = sine * sine.square().mul_add(-4.0, 3.0) * (1.0 / 12.0) - sine * cosine * 0.5 / c
        + sine * (c.square().recip() - 1.25)
        - (c.square().mul_add(-1.5, 1.0) * angle - gap * gap.sqrt() * l) / c.pow(3);
    R::select(length.above(SERIES_BELOW), closed, series)
}

impl Correlation for Water {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let (background, length) = (self.at(eos, point), ENHANCEMENT.length(eos, point));
        if !length.above(0.0).any() {
            return background;
        }
        let factor = R::select(length.above(0.0), (crossover(length * 1e9) * 0.068).exp(), 1.0);
        let viscosity = background.viscosity * factor;
        let added = ENHANCEMENT.conductivity_at_length(eos, point, viscosity, length);
        Transport { viscosity, conductivity: background.conductivity + added }
    }
}
