//! Any substance, from its critical constants (Chung, Ajlan, Lee and Starling 1988).

use super::Transport;
use super::part::{Background, Bounds};
use crate::data::general::chung::{CONDUCTIVITY, POLAR, SHAPE, VISCOSITY};
use crate::math::{Real, polynomial};
use crate::models::{Eos, HIGHEST_TEMPERATURE, HeatCapacity, Model, Temperature};

/// kT/ε over T_r.
const REDUCED_ENERGY: f64 = 1.2593;

pub struct Chung {
    critical_temperature: f64,
    /// mol/m³.
    critical_density: f64,
    /// kg/mol.
    molar_mass: f64,
    /// √(M T_c)/V_c^⅔, in g/mol, K and cm³/mol.
    scale: f64,
    /// F_c.
    shape: f64,
    beta: f64,
    viscosity: [f64; 10],
    conductivity: [f64; 7],
    heat_capacity: HeatCapacity,
}

impl Chung {
    /// For one component of a model, which gives its heat capacity.
    pub fn new(model: &Model, component: usize) -> Self {
        let substance = &model.composition.members[component].substance;
        let (temperature, omega) = (substance.critical_temperature, substance.acentric_factor);
        let volume = 1e6 / substance.critical_density;
        let (_, dipole, association) =
            POLAR.iter().copied().find(|polar| polar.0 == substance.name).unwrap_or_default();
        let polarity = (131.3 * dipole / (volume * temperature).sqrt()).powi(4);
        let with = |omega: f64| {
            move |row: [f64; 4]| row[0] + row[1] * omega + row[2] * polarity + row[3] * association
        };
        Self {
            critical_temperature: temperature,
            critical_density: substance.critical_density,
            molar_mass: substance.molar_mass,
            scale: (1e3 * substance.molar_mass * temperature).sqrt() / volume.powf(2.0 / 3.0),
            shape: with(omega)(SHAPE),
            beta: polynomial(&[0.7862, -0.7109, 1.3168], omega),
            // The negative ω of the quantum gases would put poles into the dense terms, and so would
            // one above 1.05, where the viscosity's second coefficient changes sign.
            viscosity: VISCOSITY.map(with(omega.clamp(0.0, 1.0))),
            conductivity: CONDUCTIVITY.map(with(omega.max(0.0))),
            heat_capacity: heat_capacity(model, component),
        }
    }
}

/// A copy of one component's ideal-gas heat capacity, no less than a monatomic gas's.
fn heat_capacity(model: &Model, component: usize) -> HeatCapacity {
    let alone: Vec<f64> = (0..model.composition.members.len()).map(|i| f64::from(i == component)).collect();
    let eos = Eos { fractions: Some(&alone), ..Eos::of(model) };
    HeatCapacity::sampled(|t| (eos.point(t, 1.0).ideal_cp / eos.gas_constant()).clamp(2.5, 1e3))
}

/// G₂, from the first five coefficients; it is 1 in the dilute gas. `y` is ρV_c/6.
#[inline(always)]
fn contact<R: Real>(k: &[f64], y: R) -> R {
    let hard_spheres = y.mul_add(-0.5, 1.0) / (-y + 1.0).pow(3);
    // (1 − e⁻ᶻ)/z, which cancels at small z.
    let z = y * k[3];
    let series = polynomial(&[1.0, -1.0 / 2.0, 1.0 / 6.0, -1.0 / 24.0, 1.0 / 120.0], z);
    let screening = R::select(z.abs().below(3e-3), series, (-(-z).exp() + 1.0) / z);
    let sum = (y * k[4]).exp().mul_add(k[1], k[2]).mul_add(hard_spheres, screening * (k[0] * k[3]));
    sum * (k[0] * k[3] + k[1] + k[2]).recip()
}

impl Background for Chung {
    #[inline(always)]
    #[expect(clippy::approx_constant, reason = "0.6366 is the published constant")]
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R> {
        let reduced = temperature * self.critical_temperature.recip();
        let t_star = reduced * REDUCED_ENERGY;
        // Neufeld's collision integral, without its sine term of less than 0.1 %.
        let collision = t_star.powf(-0.14874) * 1.16145
            + (t_star * -0.7732).exp() * 0.52487
            + (t_star * -2.43787).exp() * 2.16178;
        let viscosity = reduced.sqrt() * (4.0785e-6 * self.shape * self.scale) / collision;

        let internal = self.heat_capacity.at(&Temperature::new(temperature)).cp - 2.5;
        let collisions = reduced.square().mul_add(10.5, 2.0);
        let numerator = internal.mul_add(0.28288, collisions.mul_add(0.26665, 0.215 - 1.061 * self.beta));
        let denominator = internal.mul_add(1.061, collisions).mul_add(self.beta, 0.6366);
        let psi = internal.mul_add(numerator / denominator, 1.0);
        Transport { viscosity, conductivity: viscosity * psi * (31.2 / self.molar_mass) }
    }

    #[inline(always)]
    fn excess<R: Real>(&self, temperature: R, molar_density: R) -> Transport<R> {
        let (a, b) = (&self.viscosity, &self.conductivity);
        let reduced = temperature * self.critical_temperature.recip();
        let y = molar_density * (6.0 * self.critical_density).recip();
        let dilute = self.dilute(temperature);

        let contact_a = contact(a, y);
        let activation = polynomial(&a[7..], (reduced * REDUCED_ENERGY).recip()).exp();
        let collisional = y.square() * contact_a * activation * (3.6344e-6 * self.scale * a[6]);
        let viscosity = dilute.viscosity.mul_add(y.mul_add(a[5], contact_a.recip() - 1.0), collisional);

        let contact_b = contact(b, y);
        let unit = 3.586e-3 * self.scale / (self.molar_mass * 1e3f64.sqrt());
        let collisional = y.square() * contact_b * reduced.sqrt() * (unit * b[6]);
        let conductivity = dilute.conductivity.mul_add(y.mul_add(b[5], contact_b.recip() - 1.0), collisional);
        Transport { viscosity, conductivity }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        let coldest = 0.3 * self.critical_temperature;
        Bounds { coldest, hottest: HIGHEST_TEMPERATURE, densest: 3.8 * self.critical_density }
    }
}
