//! What the critical point adds to a substance's viscosity and conductivity.

use super::program::{Inputs, Plans, Program};
use super::{Transport, water_enhancement};
use crate::data::fluids::methane;
use crate::data::reference::formula::{self, Crossover};
use crate::math::{Mask, Real};
use crate::models::{Eos, Number, Point};

/// Stands in for a reduced distance of zero from the critical point, whose powers would be 0/0.
const CLOSEST: f64 = 1e-9;
/// Helium's enhancement is zero outside these temperatures, K.
const HELIUM_TEMPERATURES: [f64; 2] = [3.5, 12.0];

pub enum Enhancement {
    Crossover(Crossover),
    /// The same, and a factor in the viscosity.
    Water,
    /// With the viscosity of the same paper.
    Methane(Plans, Program),
    Helium,
}

impl Enhancement {
    pub fn new(published: &formula::Enhancement) -> Option<Self> {
        match published {
            formula::Enhancement::None => None,
            formula::Enhancement::Crossover(crossover) => Some(Self::Crossover(*crossover)),
            formula::Enhancement::Hands => Some(Self::Helium),
            formula::Enhancement::Friend(viscosity) => {
                let mut plans = Plans::default();
                let viscosity = Program::new(viscosity, &mut plans);
                Some(Self::Methane(plans, viscosity))
            }
        }
    }

    /// Adds `share` of the enhancement of `background` to `total`.
    #[inline(always)]
    pub fn add<R: Number>(
        &self,
        total: &mut Transport<R>,
        share: R,
        eos: &Eos<R>,
        point: &Point<R>,
        background: &Transport<R>,
    ) {
        let may_apply = match self {
            Self::Crossover(crossover) => crossover.may_apply(eos, point),
            Self::Water => water_enhancement::CROSSOVER.may_apply(eos, point),
            Self::Methane(..) => point.temperature.above(0.0),
            Self::Helium => point.temperature.within(HELIUM_TEMPERATURES[0], HELIUM_TEMPERATURES[1]),
        };
        let applies = may_apply & share.above(0.0);
        if applies.any() {
            let added = self.whole(eos, point, background);
            total.viscosity = total.viscosity + R::select(applies, added.viscosity * share, 0.0);
            total.conductivity = total.conductivity + R::select(applies, added.conductivity * share, 0.0);
        }
    }

    /// Compiled once for each number type.
    #[inline(never)]
    fn whole<R: Number>(&self, eos: &Eos<R>, point: &Point<R>, background: &Transport<R>) -> Transport<R> {
        R::accelerated(
            #[inline(always)]
            || {
                let conductivity = match self {
                    Self::Water => return water_enhancement::enhancement(eos, point, background.viscosity),
                    Self::Crossover(crossover) => crossover.conductivity(eos, point, background.viscosity),
                    Self::Helium => helium(point, background.viscosity),
                    Self::Methane(plans, viscosity) => {
                        let (mut inputs, t, equation) =
                            (Inputs::blank(), point.temperature, &methane::EQUATION);
                        inputs.set_temperature(plans, t, t * equation.reducing_temperature.recip());
                        inputs.set_density(
                            plans,
                            point.density * eos.moles_per_kg * equation.reducing_density.recip(),
                        );
                        friend(eos, point, viscosity.run(&inputs))
                    }
                };
                // With another equation of state, or far from the data, these forms can turn negative or NaN.
                Transport {
                    viscosity: R::splat(0.0),
                    conductivity: R::select(conductivity.above(0.0), conductivity, 0.0),
                }
            },
        )
    }
}

/// Methane (Friend, Ely and Ingham 1989), as CoolProp 8.1 evaluates it.
#[inline(always)]
fn friend<R: Number>(eos: &Eos<R>, point: &Point<R>, viscosity: R) -> R {
    /// Within this reduced distance of the critical point, a scaled equation gives the susceptibility.
    const SCALED_WITHIN: f64 = 0.03;
    let (reduced, r) = (point.temperature * 190.55f64.recip(), eos.gas_constant());
    let delta = point.density * eos.moles_per_kg * 10139f64.recip();
    let (cooling, thinning) = (-reduced + 1.0, -delta + 1.0);
    // CoolProp scales the equation's derivatives by the paper's δ and τ, not by the equation's.
    let (by_delta, by_tau) = (10139.128 / 10139.0, 190.55 / 190.564);
    let (ideal_slope, z) = (r * point.temperature, point.pressure / (point.density * r * point.temperature));
    let (a_d, a_dt) = (z - 1.0, z - point.dp_dt / (point.density * r));
    let a_dd = point.dp_drho / ideal_slope - a_d.mul_add(2.0, 1.0);
    let stiffness = a_dd.mul_add(by_delta * by_delta, a_d.mul_add(2.0 * by_delta, 1.0));
    let mut susceptibility = delta * 0.28631 / (reduced * stiffness);

    let is_near = cooling.abs().below(SCALED_WITHIN) & thinning.abs().below(SCALED_WITHIN);
    if is_near.any() {
        let distance = thinning.abs().at_least(CLOSEST);
        let x = cooling * distance.powf(-1.0 / 0.355);
        let theta = x.mul_add(-6.098, 1.0).powf(2.0 * 0.355).mul_add(0.287, 1.0);
        let scaled =
            distance.powf(-3.352) * theta.powf(0.732) * 0.1133 / (x * -1.401).mul_add(theta + 0.535, theta);
        susceptibility = R::select(is_near & scaled.above(0.0), scaled, susceptibility);
    }
    let damping = cooling.abs().sqrt() * -2.646 - thinning * thinning.mul_add(2.678, -0.637);
    let thermal_pressure = reduced * a_dt.mul_add(-by_tau, a_d).mul_add(by_delta, 1.0);
    thermal_pressure.square() * susceptibility.ln().mul_add(0.4681, damping).exp() * 91.855e-9 / viscosity
}

/// Helium (Hands and Arp 1981), as CoolProp 8.1 evaluates it.
#[inline(always)]
fn helium<R: Real>(point: &Point<R>, viscosity: R) -> R {
    // The exponents and amplitudes of the scaled equation.
    let [beta, gamma, delta, x_0, e_1, e_2] = [0.3554, 1.1743, 4.304, 0.392, 2.8461, 0.27156];
    let (t, density) = (point.temperature, point.density);
    let reduced_density = density * 69.158f64.recip();
    let off_temperature = t.mul_add(5.18992f64.recip(), -1.0).abs().at_least(CLOSEST);
    let off_density = (reduced_density - 1.0).abs().at_least(CLOSEST);

    // h(x) = E₁ u (1 + E₂ u^(2/β))^((γ − 1)/(2β)), with u = 1 + x/x₀.
    let x = (off_temperature / off_density).powf(1.0 / beta);
    let u = x.mul_add(1.0 / x_0, 1.0);
    let rise = u.powf(2.0 / beta) * e_2;
    let per_u = (rise + 1.0).powf((gamma - 1.0) / (2.0 * beta)) * e_1;
    let slope = per_u * (rise / (rise + 1.0)).mul_add((gamma - 1.0) / (beta * beta), 1.0) * (1.0 / x_0);
    let stiffness = off_density.powf(delta - 1.0) * (per_u * u * delta - x * slope * (1.0 / beta));
    let scaled = (stiffness * reduced_density.square() * 2.2746e5).recip();

    // Towards the critical point the compressibility goes over to the scaled equation's.
    let weight = ((off_temperature * 5.0).square() + (off_density * 4.0).square()).at_most(1.0);
    let compressibility = weight / (density * point.dp_drho) + (-weight + 1.0) * scaled;
    let damping = (off_temperature.square() * -18.66 - off_density.pow(4) * 4.25).exp();
    compressibility.sqrt() * (t * point.dp_dt).square() * damping * (3.4685233e-17 * 3.726229668)
        / (density * viscosity)
}
