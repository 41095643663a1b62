//! Air, nitrogen, oxygen and argon (Lemmon and Jacobsen 2004).

use super::enhancement::Enhancement;
use super::part::{Background, Bounds, Part};
use super::{Correlation, Transport};
use crate::data::PowerTerm;
use crate::data::lemmon_jacobsen::{self as data, COLLISION_INTEGRAL, Coefficients, KINETIC_FACTOR};
use crate::data::reference::formula::Crossover;
use crate::math::{Lanes, Mask, Powers, Real, polynomial, unroll};
use crate::models::{Eos, HIGHEST_TEMPERATURE, Number, Point};
use std::marker::PhantomData;

/// With the reference equations of all four fluids, the critical enhancement is zero above its
/// reference temperature up to this reduced density.
const QUIET_DELTA: f64 = 1.4;

/// One fluid's coefficients, known at compile time.
pub trait Table: Send + Sync + 'static {
    const DATA: &'static Coefficients;
}

macro_rules! tables {
    ($($fluid:ident: $data:ident),*) => {$(
        pub struct $fluid;
        impl Table for $fluid {
            const DATA: &'static Coefficients = &data::$data;
        }
    )*};
}
tables!(Air: AIR, Nitrogen: NITROGEN, Oxygen: OXYGEN, Argon: ARGON);

pub struct LemmonJacobsen<T>(PhantomData<T>);

impl<T: Table> LemmonJacobsen<T> {
    const CROSSOVER: Crossover = Crossover {
        critical_pressure: T::DATA.reducing_pressure,
        critical_density: T::DATA.equation_density,
        reference_temperature: T::DATA.reference_temperature,
        quiet_delta: QUIET_DELTA,
        exponent: 0.63 / 1.2415,
        universal_amplitude: 1.01,
        susceptibility_amplitude: 0.055,
        correlation_length: T::DATA.correlation_length,
        cutoff_wavenumber: T::DATA.cutoff_wavenumber,
    };

    pub const NEW: Self = Self(PhantomData);

    pub fn part() -> Part {
        Part::new(Self::NEW, Some(Enhancement::Crossover(Self::CROSSOVER)))
    }

    /// Where two calls have the same temperature, the compiler merges them.
    #[inline(always)]
    fn tau<R: Real>(temperature: R) -> Powers<R> {
        let reducing = T::DATA.reducing_temperature;
        Powers::new(temperature.recip() * reducing, -temperature.ln() + reducing.ln())
    }
}

impl<T: Table> Background for LemmonJacobsen<T> {
    #[inline(always)]
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R> {
        let (data, tau, ln_t) = (T::DATA, Self::tau(temperature), temperature.ln());
        // η₀ = k sqrt(MT)/(σ² Ω), with sqrt(T)/Ω in one exponential.
        let ln_omega = polynomial(&COLLISION_INTEGRAL, ln_t - data.well_depth.ln());
        let viscosity = ln_t.mul_add(0.5, -ln_omega).exp()
            * (KINETIC_FACTOR * (data.molar_mass * 1e3).sqrt() / data.diameter.powi(2));

        let mut conductivity = viscosity * (1e6 * data.conductivity_per_viscosity);
        unroll!(for (_, term) in T::DATA.conductivity => {
            if term.d == 0 {
                conductivity = tau.to(term.t).mul_add(term.n, conductivity);
            }
        });
        Transport { viscosity, conductivity }
    }

    #[inline(always)]
    fn excess<R: Real>(&self, temperature: R, molar_density: R) -> Transport<R> {
        let (tau, delta) = (Self::tau(temperature), molar_density * T::DATA.reducing_density.recip());
        let (mut viscosity, mut conductivity) = (R::splat(0.0), R::splat(0.0));
        unroll!(for (_, term) in T::DATA.residual_viscosity => {
            viscosity = add_term(viscosity, term, &tau, delta);
        });
        let delta = molar_density * T::DATA.equation_density.recip();
        unroll!(for (_, term) in T::DATA.conductivity => {
            if term.d > 0 {
                conductivity = add_term(conductivity, term, &tau, delta);
            }
        });
        Transport { viscosity, conductivity }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        Bounds {
            coldest: 0.35 * T::DATA.reducing_temperature,
            hottest: HIGHEST_TEMPERATURE,
            densest: 6.0 * T::DATA.reducing_density,
        }
    }
}

/// Adds n τ^t δ^d exp(−δ^l). The compiler merges the exponentials that terms share.
#[inline(always)]
fn add_term<R: Real>(sum: R, term: PowerTerm, tau: &Powers<R>, delta: R) -> R {
    let mut of_density = delta.pow(term.d) * term.n;
    if term.l > 0 {
        of_density = of_density * (-delta.pow(term.l)).exp();
    }
    tau.to(term.t).mul_add(of_density, sum)
}

impl<T: Table> Correlation for LemmonJacobsen<T> {
    #[inline(always)]
    fn transport<R: Number + Lanes>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let molar_density = point.density * eos.moles_per_kg;
        let mut transport =
            self.dilute(point.temperature).with_excess(self.excess(point.temperature, molar_density));
        let may_be_enhanced = Self::CROSSOVER.may_apply(eos, point);
        if may_be_enhanced.any() {
            let enhancement = Self::CROSSOVER.conductivity(eos, point, transport.viscosity);
            transport.conductivity = transport.conductivity + R::select(may_be_enhanced, enhancement, 0.0);
        }
        transport
    }
}
