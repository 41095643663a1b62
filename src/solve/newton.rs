//! One step of Newton's method in ln T and ln ρ, for any pair.

use crate::math::Real;
use crate::models::Point;
use crate::quantity::{Pair, Property};

/// Relative changes of temperature and density.
#[derive(Clone, Copy)]
pub struct Step<R> {
    pub temperature: R,
    pub density: R,
}

impl<R: Real> Step<R> {
    /// The step from `point` towards the state with inputs x and y.
    #[inline(always)]
    pub fn towards(point: &Point<R>, pair: Pair, x: R, y: R) -> Self {
        let [first, second] = pair.inputs();
        let miss_y = y - point.input(second);
        let [y_t, y_rho] = point.gradient(second);
        match first {
            Property::Temperature => Self { temperature: R::splat(0.0), density: miss_y / y_rho },
            Property::Density => Self { temperature: miss_y / y_t, density: R::splat(0.0) },
            _ => {
                let miss_x = x - point.input(first);
                let [x_t, x_rho] = point.gradient(first);
                let inverse_determinant = x_t.mul_add(y_rho, -(x_rho * y_t)).recip();
                Self {
                    temperature: miss_x.mul_add(y_rho, -(x_rho * miss_y)) * inverse_determinant,
                    density: x_t.mul_add(miss_y, -(miss_x * y_t)) * inverse_determinant,
                }
            }
        }
    }

    /// NaN if either part is.
    #[inline(always)]
    pub fn size(&self) -> R {
        self.temperature.abs() + self.density.abs()
    }

    /// Moves the state variables of `point` by a step so small that first order is exact.
    #[inline(always)]
    pub fn finish(&self, point: &mut Point<R>) {
        let before = *point;
        point.temperature = self.moved(&before, Property::Temperature);
        point.density = self.moved(&before, Property::Density);
        point.pressure = self.moved(&before, Property::Pressure);
        point.energy = self.moved(&before, Property::InternalEnergy);
        point.enthalpy = self.moved(&before, Property::Enthalpy);
        point.entropy = self.moved(&before, Property::Entropy);
    }

    #[inline(always)]
    fn moved(&self, point: &Point<R>, property: Property) -> R {
        let [by_temperature, by_density] = point.gradient(property);
        by_temperature.mul_add(self.temperature, by_density.mul_add(self.density, point.input(property)))
    }
}
