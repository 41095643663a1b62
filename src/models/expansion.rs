//! A point with the derivatives of all its fields, from the Helmholtz energy to third order.
//!
//! A state that is a millionth away then follows from it to rounding, so an inversion that starts
//! that close needs only one evaluation of the equation.

use super::third_order::ThirdOrder;
use super::{Eos, IdealTerms, Number, Point, STANDARD_PRESSURE, Temperature};
use crate::math::{Real, for_number_types, ln_of_each};

/// Over a relative step of this size in T and ρ, what first order leaves out is about 1e-12.
pub const REACH: f64 = 1.5e-6;

/// A residual part that has its third derivatives, at the fluid's own composition.
pub trait Expand: Send + Sync + 'static {
    /// α, and the step that it may be trusted for: [`REACH`] unless the equation bends unusually fast,
    /// and NaN above its density ceiling. It is `#[inline(always)]`, and a lane depends on itself alone.
    fn expand<R: Real>(&self, t: &Temperature<R>, molar_density: R) -> (ThirdOrder<R>, R);
}

/// [`Expand`] compiled for one number type.
pub trait ExpansionKernel<R> {
    fn to_third_order(&self, t: &Temperature<R>, molar_density: &R) -> (ThirdOrder<R>, R);
}

impl<M: Expand, R: Real> ExpansionKernel<R> for M {
    fn to_third_order(&self, t: &Temperature<R>, molar_density: &R) -> (ThirdOrder<R>, R) {
        R::accelerated(
            #[inline(always)]
            || self.expand(t, *molar_density),
        )
    }
}

for_number_types!(
    /// Any [`Expand`], compiled for every number type.
    AnyExpand, Expander::expansion_kernel, ExpansionKernel
);

pub struct Expansion<R> {
    pub point: Point<R>,
    /// The derivative of each field by ln T, and by ln ρ.
    slopes: [Point<R>; 2],
    /// The relative step within which [`moved`](Self::moved) is exact but for rounding.
    pub reach: R,
}

impl<R: Number + Expander> Eos<'_, R> {
    /// Without `with_entropy` the entropy is meaningless.
    #[inline(always)]
    pub fn expand(
        &self,
        residual: &dyn AnyExpand,
        temperature: R,
        density: R,
        with_entropy: bool,
    ) -> Expansion<R> {
        let (r, zero) = (self.gas_constant(), R::splat(0.0));
        let rt = r * temperature;
        let [ln, ln_pressure] = ln_of_each([temperature, rt * (density * STANDARD_PRESSURE.recip())]);
        let t = Temperature { kelvin: temperature, inverse: temperature.recip(), ln };
        let ideal = self.ideal(&t, with_entropy);
        let (alpha, reach) = R::expansion_kernel(residual).to_third_order(&t, &(density * self.moles_per_kg));
        let compressed = IdealTerms { entropy: ideal.entropy - ln_pressure, ..ideal };
        let point = self.assemble(&t, density, &compressed, &alpha.second_order(), false);

        let ThirdOrder { d, dd, dt, tt, ddd, ddt, dtt, ttt, .. } = alpha;
        // (∂p/∂T)/ρ, and its derivative by ln T.
        let (expansive, bending) = (r * (d + 1.0 - dt), r * (dtt - dt));
        let by_temperature = Point {
            temperature,
            density: zero,
            pressure: temperature * point.dp_dt,
            energy: temperature * point.cv,
            enthalpy: temperature * (point.cv + expansive),
            entropy: point.cv,
            cv: r * (ideal.cp_slope + (ttt - tt)),
            dp_dt: density * bending,
            dp_drho: rt.mul_add(-(dt + ddt), point.dp_drho),
            dh_dln_rho: rt.mul_add(-(ddt + dtt), point.dh_dln_rho),
            ideal_cp: r * ideal.cp_slope,
            residual_helmholtz: -alpha.t,
        };
        let by_density = Point {
            temperature: zero,
            density,
            pressure: density * point.dp_drho,
            energy: rt * dt,
            enthalpy: point.dh_dln_rho,
            entropy: -expansive,
            cv: -bending,
            dp_dt: (density * r).mul_add(dd - ddt, point.dp_dt),
            dp_drho: rt * (dd + ddd),
            dh_dln_rho: rt * (ddd + ddt),
            ideal_cp: zero,
            residual_helmholtz: d,
        };
        // Where the fluid is soft, as near its critical point, ∂p/∂ρ and cv bend sooner. Where it is
        // stiff, the pressure does.
        let (z, stiffness) = ((d + 1.0).abs(), (d + dd + 1.0).abs());
        let share = ((z + z) / stiffness).at_most(stiffness * stiffness.mul_add(0.5, 0.5)).at_most(1.0);
        Expansion { point, slopes: [by_temperature, by_density], reach: reach * share }
    }
}

impl<R: Real> Expansion<R> {
    /// The point after these relative changes of T and ρ, to first order.
    #[inline(always)]
    pub fn moved(&self, warming: R, compression: R) -> Point<R> {
        let (point, [by_temperature, by_density]) = (&self.point, &self.slopes);
        macro_rules! moved {
            ($($field:ident),*) => {
                Point {
                    temperature: by_temperature.temperature.mul_add(warming, point.temperature),
                    density: by_density.density.mul_add(compression, point.density),
                    ideal_cp: by_temperature.ideal_cp.mul_add(warming, point.ideal_cp),
                    $($field: by_temperature.$field.mul_add(warming, by_density.$field.mul_add(compression, point.$field)),)*
                }
            };
        }
        moved!(pressure, energy, enthalpy, entropy, cv, dp_dt, dp_drho, dh_dln_rho, residual_helmholtz)
    }
}
