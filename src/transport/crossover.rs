//! The critical enhancement of the conductivity: the simplified crossover model of Olchowy and
//! Sengers (1989).

use crate::data::reference::formula::Crossover;
use crate::math::{Mask, atan};
use crate::models::{Eos, Number, Point, Temperature};
use std::f64::consts::{FRAC_2_PI, PI};

/// J/K.
pub const BOLTZMANN: f64 = 1.380_648_8e-23;

impl Crossover {
    /// The lanes in which the enhancement may be more than zero.
    #[inline(always)]
    pub fn may_apply<R: Number>(&self, eos: &Eos<R>, point: &Point<R>) -> R::Mask {
        point.temperature.below(self.reference_temperature)
            | (point.density * eos.moles_per_kg).above(self.quiet_delta * self.critical_density)
    }

    /// W/(m K). It costs one more evaluation of the equation of state.
    #[inline(always)]
    pub fn conductivity<R: Number>(&self, eos: &Eos<R>, point: &Point<R>, viscosity: R) -> R {
        self.conductivity_at_length(eos, point, viscosity, self.length(eos, point))
    }

    /// The correlation length ξ, m; zero where there is no enhancement.
    #[inline(always)]
    pub fn length<R: Number>(&self, eos: &Eos<R>, point: &Point<R>) -> R {
        let t_ref = self.reference_temperature;
        let reference = Temperature {
            kelvin: R::splat(t_ref),
            inverse: R::splat(t_ref.recip()),
            ln: R::splat(t_ref.ln()),
        };
        let reference_stiffness = eos.residual(&reference, point.density).0.stiffness();

        // Δχ = (p_c ρ/ρ_c²) (∂ρ/∂p at T − (T_ref/T) ∂ρ/∂p at T_ref)
        let delta = point.density * eos.moles_per_kg * self.critical_density.recip();
        let background = (eos.gas_constant() * point.temperature * reference_stiffness).recip();
        let susceptibility = (point.dp_drho.recip() - background)
            * (delta * eos.moles_per_kg)
            * (self.critical_pressure / self.critical_density);
        let enhanced = susceptibility.above(1e-15);
        if !enhanced.any() {
            return R::splat(0.0);
        }
        let reduced = (susceptibility * self.susceptibility_amplitude.recip()).powf(self.exponent);
        R::select(enhanced, reduced * self.correlation_length, 0.0)
    }

    #[inline(always)]
    pub fn conductivity_at_length<R: Number>(
        &self,
        eos: &Eos<R>,
        point: &Point<R>,
        viscosity: R,
        length: R,
    ) -> R {
        let enhanced = length.above(0.0);
        if !enhanced.any() {
            return R::splat(0.0);
        }
        let delta = point.density * eos.moles_per_kg * self.critical_density.recip();
        let y = length * self.cutoff_wavenumber;
        let cp = point.cp();
        let omega = ((cp - point.cv) * atan(y) + point.cv * y) / cp;
        let omega_0 = -(-(y.recip() + (y / delta).square() * (1.0 / 3.0)).recip()).exp() + 1.0;
        let diffusivity =
            point.temperature / (viscosity * length) * (self.universal_amplitude * BOLTZMANN / (6.0 * PI));
        R::select(enhanced, point.density * cp * diffusivity * (omega - omega_0) * FRAC_2_PI, 0.0)
    }
}
