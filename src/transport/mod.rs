//! Viscosity and thermal conductivity.

mod critical;
mod lemmon_jacobsen;

use crate::error::Result;
use crate::math::{Fused, Lanes, Narrow, Wide, for_number_types};
use crate::models::{Gas, Model, Number, Point};
use crate::options::Options;

#[derive(Clone, Copy, Debug)]
pub struct Transport<R> {
    /// Pa s.
    pub viscosity: R,
    /// W/(m K).
    pub conductivity: R,
}

/// A transport correlation. It is finite and positive wherever the equation of state goes.
pub trait Correlation: Send + Sync + 'static {
    /// `#[inline(always)]`; what a lane gets depends on that lane alone. The point may lack its
    /// entropy.
    fn transport<R: Number + Lanes>(&self, gas: &Gas<R>, point: &Point<R>) -> Transport<R>;
}

/// [`Correlation`] compiled for one number type.
pub trait TransportKernel<R> {
    fn at_point(&self, gas: &Gas<R>, point: &Point<R>) -> Transport<R>;
}

impl<C: Correlation, R: Number + Lanes> TransportKernel<R> for C {
    fn at_point(&self, gas: &Gas<R>, point: &Point<R>) -> Transport<R> {
        R::accelerated(
            #[inline(always)]
            || self.transport(gas, point),
        )
    }
}

for_number_types!(
    /// Any [`Correlation`], compiled for every number type.
    AnyTransport, TransportEvaluator::transport_kernel, TransportKernel, [f64, Fused, Narrow, Wide]
);

/// The correlation that the `transport` option names, or the default for this fluid.
pub fn select(_model: &Model, options: &mut Options) -> Result<Box<dyn AnyTransport>> {
    options.choice("transport", &[("lemmon-jacobsen", ())])?;
    Ok(Box::new(lemmon_jacobsen::LemmonJacobsen::<lemmon_jacobsen::Air>::new(true)))
}
