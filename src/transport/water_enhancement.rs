//! The critical enhancement of water's viscosity (IAPWS R12-08) and conductivity (IAPWS R15-11).

use super::Transport;
use super::crossover::BOLTZMANN;
use crate::data::fluids::water::EQUATION;
use crate::data::reference::formula::Crossover;
use crate::data::reference::transport::water::REDUCING;
use crate::math::{Mask, Real, atan};
use crate::models::{Eos, Number, Point};
use std::f64::consts::PI;

pub const CROSSOVER: Crossover = Crossover {
    critical_pressure: REDUCING[2],
    critical_density: EQUATION.reducing_density,
    reference_temperature: 1.5 * REDUCING[0],
    quiet_delta: 1.4,
    exponent: 0.63 / 1.239,
    // The release's Λ = 177.8514, with its units and its gas constant.
    universal_amplitude: 6.0 * PI * 177.8514e-9 * 0.4e-9
        / (REDUCING[0] * REDUCING[1] * 461.51805 * BOLTZMANN),
    susceptibility_amplitude: 0.06,
    correlation_length: 0.13e-9,
    cutoff_wavenumber: 1.0 / 0.4e-9,
};

/// Y of the viscosity's critical factor exp(0.068 Y), from the correlation length in nm.
#[inline(always)]
fn viscosity_crossover<R: Real>(length: R) -> R {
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

/// What is added to the background, whose `viscosity` is given.
#[inline(always)]
pub fn enhancement<R: Number>(eos: &Eos<R>, point: &Point<R>, viscosity: R) -> Transport<R> {
    let length = CROSSOVER.length(eos, point);
    if !length.above(0.0).any() {
        return Transport { viscosity: R::splat(0.0), conductivity: R::splat(0.0) };
    }
    let factor = R::select(length.above(0.0), (viscosity_crossover(length * 1e9) * 0.068).exp(), 1.0);
    let conductivity = CROSSOVER.conductivity_at_length(eos, point, viscosity * factor, length);
    Transport { viscosity: viscosity * (factor - 1.0), conductivity }
}
