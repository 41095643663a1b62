//! Dry air in chemical equilibrium, up to 20000 K. `docs/hot-air.md` has the equations.
//!
//! The ideal part is undissociated air. The residual part is reference air's plus what the reactions
//! add, so the solvers need to know nothing of chemistry.

mod balance;
mod ideal;
mod polynomial;
mod reactions;
mod switch;

pub use switch::{END as SWITCH_END, START as SWITCH_START, weight as switch_weight};

use super::expansion::Expand;
use super::reference::{Air, air_model, parse_composition};
use super::third_order::ThirdOrder;
use super::{AIR, Derivatives, Eos, Limits, Model, Number, Point, Residual, Row, Temperature};
use crate::data::air::MOLAR_MASS;
use crate::data::hot_air::{MAX_TEMPERATURE, SPECIES};
use crate::error::{Error, Result, Status};
use crate::math::{Mask, Real};
use crate::options::Options;
use crate::quantity::Property;
use ideal::Undissociated;
use reactions::{COLD_SPECIES, Reactions};

pub const ROW: Row = Row {
    name: c"equilibrium-air",
    short_name: None,
    description: "reference air that dissociates and ionises in chemical equilibrium, up to 20000 K",
    build,
};

/// Hotter and denser than this, in K and kg/m³, nothing has checked the residual part.
const UNCHECKED: [f64; 2] = [2000.0, 13.0];
/// Where N⁺⁺, which the model lacks, reaches 1 % of N⁺ by Saha's equation.
const SECOND_IONISATION: Onset = Onset { temperature: 16_300.0, density: 1e-5, energy: 360_000.0 };
/// Where 1 % of the particles are electrons.
const FIRST_IONISATION: Onset = Onset { temperature: 11_480.0, density: 1.0, energy: 176_600.0 };

/// A line along which ln ρ + `energy`/T is constant, through one state. K and kg/m³.
struct Onset {
    temperature: f64,
    density: f64,
    energy: f64,
}

impl Onset {
    #[inline(always)]
    fn is_passed<R: Real>(&self, point: &Point<R>) -> R::Mask {
        let exponent = point.temperature.recip().mul_add(-self.energy, self.energy / self.temperature);
        point.density.below(exponent.exp() * self.density)
    }
}

fn build(composition: &str, options: &mut Options) -> Result<Model> {
    let composition = parse_composition(composition, options, &[(AIR, 1.0)])?;
    if !composition.is_air {
        let refusal = "model 'equilibrium-air' has an equation only for dry air, as the composition air";
        return Err(Error::setup(Status::Unsupported, refusal));
    }
    let cold = air_model(composition);
    let limits = Limits {
        max_temperature: MAX_TEMPERATURE,
        highest_temperature: MAX_TEMPERATURE,
        has_hotter_model: false,
        ..cold.limits
    };
    Ok(Model {
        residual: Box::new(HotAir(Reactions::new())),
        expansion: Some(Box::new(HotAir(Reactions::new()))),
        ideal_gas: Box::new(Undissociated::new()),
        limits,
        limits_rule: Box::new(move |_| limits),
        citation: format!("{}; McBride, Zehe and Gordon (2002), NASA TP-2002-211556", cold.citation),
        chemistry: Some(Box::new(Chemistry { reactions: Reactions::new() })),
        ..cold
    })
}

struct HotAir(Reactions);

impl Residual for HotAir {
    type Isotherm<R: Real> = (<Air as Residual>::Isotherm<R>, Temperature<R>);

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, _: Option<&[R]>) -> Self::Isotherm<R> {
        (Air.isotherm(t, None), *t)
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, (air, t): &Self::Isotherm<R>, molar_density: R) -> Derivatives<R> {
        let unreacted = Air.derivatives(air, molar_density);
        if !t.kelvin.above(SWITCH_START).any() {
            return unreacted;
        }
        unreacted.plus(self.0.at(&{ *t }, &(molar_density * MOLAR_MASS)).helmholtz)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, (air, _): &Self::Isotherm<R>) -> R {
        Air.max_density(air)
    }

    #[inline(always)]
    fn first_density<R: Real>(&self, (air, _): &Self::Isotherm<R>, ideal_density: R) -> R {
        Air.first_density(air, ideal_density)
    }
}

impl Expand for HotAir {
    #[inline(always)]
    fn expand<R: Real>(&self, t: &Temperature<R>, molar_density: R) -> (ThirdOrder<R>, R) {
        // A reaction runs its course over about this share of the temperature.
        const REACTING_WIDTH: f64 = 0.04;
        let ((unreacted, reach), is_warm) = (Air.expand(t, molar_density), t.kelvin.above(SWITCH_START));
        if !is_warm.any() {
            return (unreacted, reach);
        }
        let reacted = self.0.to_third_order(t, molar_density * MOLAR_MASS);
        (unreacted.plus_times(R::splat(1.0), &reacted), R::select(is_warm, reach * REACTING_WIDTH, reach))
    }
}

/// What a reacting gas has beyond its Helmholtz energy.
pub struct Chemistry {
    pub reactions: Reactions,
}

impl Chemistry {
    /// One of those that [`Property::needs_species`].
    #[inline(never)]
    pub fn property<R: Number>(&self, eos: &Eos<R>, point: &Point<R>, property: Property) -> R {
        R::accelerated(
            #[inline(always)]
            || match property {
                Property::MolarMass => self.molar_mass(eos, point),
                Property::FrozenCp => self.frozen(eos, point).cp(),
                _ => eos.property(&self.frozen(eos, point), Property::SoundSpeed),
            },
        )
    }

    /// kg/mol. Z less reference air's residual counts the moles, for a tenth of the work of finding them.
    #[inline(always)]
    fn molar_mass<R: Number>(&self, eos: &Eos<R>, point: &Point<R>) -> R {
        let (cold, is_warm) = (eos.moles_per_kg.recip(), point.temperature.above(SWITCH_START));
        let (t, molar_density) = (Temperature::new(point.temperature), point.density * eos.moles_per_kg);
        let residual = Air.expand(&t, molar_density).0;
        let z = point.pressure * t.inverse / (point.density * eos.gas_constant());
        R::select(is_warm, cold / (z - residual.d), cold)
    }

    /// The point with the derivatives that it has while its composition is held.
    #[inline(always)]
    fn frozen<R: Number>(&self, eos: &Eos<R>, point: &Point<R>) -> Point<R> {
        let reacted = self.reactions.at(&Temperature::new(point.temperature), &{ point.density });
        let (shift, r) = (reacted.helmholtz, eos.gas_constant());
        Point {
            cv: r.mul_add(reacted.weight.mul_add(reacted.frozen_cv, shift.a_tt), point.cv),
            dp_dt: (point.density * r).mul_add(shift.a_dt, point.dp_dt),
            dp_drho: point.dp_drho - r * point.temperature * (shift.a_d + shift.a_dd),
            ..*point
        }
    }

    /// In the order of [`SPECIES`]. Inside the switch the composition has gone that share of the way.
    pub fn mole_fractions(&self, point: &Point<f64>) -> [f64; SPECIES.len()] {
        let reacted = self.reactions.at(&Temperature::new(point.temperature), &point.density);
        let (amounts, weight) = (reacted.amounts, reacted.weight);
        let mut fractions = [weight * amounts.electrons; SPECIES.len()];
        for (fraction, amount) in fractions.iter_mut().zip(amounts.neutrals.into_iter().chain(amounts.ions)) {
            *fraction = weight * amount;
        }
        for (place, cold) in COLD_SPECIES {
            fractions[place] += (1.0 - weight) * cold;
        }
        fractions.map(|amount| amount / (1.0 + weight * reacted.added_moles))
    }

    /// The lanes that are within the limits, yet beyond what the model was made for.
    #[inline(always)]
    pub fn is_extrapolated<R: Real>(&self, point: &Point<R>) -> R::Mask {
        let is_hot = point.temperature.above(UNCHECKED[0]);
        if !is_hot.any() {
            return is_hot;
        }
        is_hot & (point.density.above(UNCHECKED[1]) | SECOND_IONISATION.is_passed(point))
    }

    #[inline(always)]
    pub fn is_ionised<R: Real>(&self, point: &Point<R>) -> R::Mask {
        FIRST_IONISATION.is_passed(point)
    }
}
