//! Air, nitrogen, oxygen and argon (Lemmon and Jacobsen 2004).

use super::critical::Enhancement;
use super::{Correlation, Transport};
use crate::data::PowerTerm;
use crate::data::lemmon_jacobsen::{self as data, COLLISION_INTEGRAL, Coefficients, KINETIC_FACTOR};
use crate::math::{Lanes, Mask, Powers, Real, polynomial, unroll};
use crate::models::{Gas, Number, Point};
use std::marker::PhantomData;

/// With the reference equations of all four fluids, the critical enhancement is zero above its
/// reference temperature up to this reduced density.
const QUIET_DELTA: f64 = 1.4;

/// One fluid's coefficients, known at compile time.
pub trait Table: Send + Sync + 'static {
    const DATA: &'static Coefficients;
}

pub struct Air;
impl Table for Air {
    const DATA: &'static Coefficients = &data::AIR;
}

pub struct LemmonJacobsen<T> {
    quiet_delta: f64,
    table: PhantomData<T>,
}

impl<T: Table> LemmonJacobsen<T> {
    const ENHANCEMENT: Enhancement = Enhancement {
        critical_pressure: T::DATA.reducing_pressure,
        critical_density: T::DATA.reducing_density,
        reference_temperature: 2.0 * T::DATA.reducing_temperature,
        exponent: 0.63 / 1.2415,
        universal_amplitude: 1.01,
        susceptibility_amplitude: 0.055,
        correlation_length: T::DATA.correlation_length,
        cutoff_wavenumber: T::DATA.cutoff_wavenumber,
    };

    pub fn new(with_reference_equation: bool) -> Self {
        Self { quiet_delta: if with_reference_equation { QUIET_DELTA } else { 0.0 }, table: PhantomData }
    }

    /// Everything but the critical enhancement.
    #[inline(always)]
    fn background<R: Real>(temperature: R, delta: R) -> Transport<R> {
        let data = T::DATA;
        let ln_t = temperature.ln();
        let tau = Powers::new(
            temperature.recip() * data.reducing_temperature,
            -ln_t + data.reducing_temperature.ln(),
        );
        let dampings = [(-delta).exp(), (-delta.pow(2)).exp(), (-delta.pow(3)).exp(), (-delta.pow(4)).exp()];

        // η₀ = k sqrt(MT)/(σ² Ω), with sqrt(T)/Ω in one exponential.
        let ln_omega = polynomial(&COLLISION_INTEGRAL, ln_t - data.well_depth.ln());
        let dilute = ln_t.mul_add(0.5, -ln_omega).exp()
            * (KINETIC_FACTOR * (data.molar_mass * 1e3).sqrt() / data.diameter.powi(2));

        let mut viscosity = dilute;
        unroll!(for (_, term) in T::DATA.residual_viscosity => {
            viscosity = add_term(viscosity, term, &tau, delta, &dampings);
        });
        let mut conductivity = dilute * (1e6 * data.conductivity_per_viscosity);
        unroll!(for (_, term) in T::DATA.conductivity => {
            conductivity = add_term(conductivity, term, &tau, delta, &dampings);
        });
        Transport { viscosity, conductivity }
    }
}

/// Adds n τ^t δ^d exp(−δ^l), given the exponentials for l from 1.
#[inline(always)]
fn add_term<R: Real>(sum: R, term: PowerTerm, tau: &Powers<R>, delta: R, dampings: &[R; 4]) -> R {
    let mut of_density = delta.pow(term.d) * term.n;
    if term.l > 0 {
        of_density = of_density * dampings[term.l as usize - 1];
    }
    tau.to(term.t).mul_add(of_density, sum)
}

impl<T: Table> Correlation for LemmonJacobsen<T> {
    #[inline(always)]
    fn transport<R: Number + Lanes>(&self, gas: &Gas<R>, point: &Point<R>) -> Transport<R> {
        let delta = point.density * gas.moles_per_kg * T::DATA.reducing_density.recip();
        let mut transport = Self::background(point.temperature, delta);
        let may_be_enhanced =
            point.temperature.below(Self::ENHANCEMENT.reference_temperature) | delta.above(self.quiet_delta);
        if may_be_enhanced.any() {
            let enhancement = Self::ENHANCEMENT.conductivity(gas, point, transport.viscosity);
            transport.conductivity = transport.conductivity + R::select(may_be_enhanced, enhancement, 0.0);
        }
        transport
    }
}
