//! Carbon dioxide: viscosity by Laesecke and Muzny (2017), conductivity by Huber et al. (2016).

use super::part::{Background, Bounds};
use super::{Correlation, Transport, TransportNumber};
use crate::data::fluids::carbon_dioxide::EQUATION;
use crate::data::reference::formula::Crossover;
use crate::data::reference::transport::carbon_dioxide::*;
use crate::math::{Real, polynomial, unroll};
use crate::models::{Eos, HIGHEST_TEMPERATURE, Point};

/// kg/mol.
const MOLAR_MASS: f64 = 0.0440098;

pub const CROSSOVER: Crossover = Crossover {
    critical_pressure: 7.3773e6,
    critical_density: EQUATION.reducing_density,
    reference_temperature: 456.19,
    quiet_delta: 1.4,
    exponent: 0.63 / 1.239,
    universal_amplitude: 1.02,
    susceptibility_amplitude: 0.052,
    correlation_length: 1.5e-10,
    cutoff_wavenumber: 2.5e9,
};

pub struct CarbonDioxide;

impl Background for CarbonDioxide {
    #[inline(always)]
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R> {
        let (a, sixth_root) = (DILUTE_VISCOSITY, temperature.powf(1.0 / 6.0));
        let (cube_root, root) = (sixth_root.square(), temperature.sqrt());
        let cross_section = sixth_root.mul_add(a[1], a[0])
            + (cube_root * a[3]).exp() * a[2]
            + cube_root.mul_add(a[5], a[4]) * (-cube_root).exp()
            + root * a[6];
        let inverse_reduced = temperature.recip() * REDUCING[0];
        Transport {
            viscosity: root * 1.0055e-3 / cross_section,
            conductivity: root * (1e-3 / REDUCING[0].sqrt())
                / polynomial(&DILUTE_CONDUCTIVITY, inverse_reduced),
        }
    }

    #[inline(always)]
    fn excess<R: Real>(&self, temperature: R, molar_density: R) -> Transport<R> {
        let fourth_root = (temperature.recip() * WELL_DEPTH).sqrt().sqrt();
        let mut virial = R::splat(0.0);
        unroll!(for (_, (b, n)) in VISCOSITY_VIRIAL => {
            virial = fourth_root.pow(n).mul_add(b, virial);
        });
        let initial = self.dilute(temperature).viscosity * virial * molar_density * MOLECULAR_VOLUME;

        let ([triple_temperature, triple_density, unit], [c_1, c_2, gamma]) = (TRIPLE_POINT, DENSE_VISCOSITY);
        let (t, rho) =
            (temperature * triple_temperature.recip(), molar_density * (MOLAR_MASS / triple_density));
        let dense = t * rho.pow(3) * c_1 + (rho.square() + rho.powf(gamma)) / (t - c_2);

        let (reduced, delta) =
            (temperature * REDUCING[0].recip(), molar_density * (MOLAR_MASS / REDUCING[1]));
        let [constant, linear] = &EXCESS_CONDUCTIVITY;
        Transport {
            viscosity: dense.mul_add(unit, initial),
            conductivity: polynomial(linear, delta).mul_add(reduced, polynomial(constant, delta)) * delta,
        }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        Bounds { coldest: 130.0, hottest: HIGHEST_TEMPERATURE, densest: 3.6 * EQUATION.reducing_density }
    }
}

impl Correlation for CarbonDioxide {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let mut transport = self.at(eos, point);
        transport.conductivity =
            transport.conductivity + CROSSOVER.conductivity(eos, point, transport.viscosity);
        transport
    }
}
