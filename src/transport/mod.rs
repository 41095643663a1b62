//! Viscosity and thermal conductivity.

mod carbon_dioxide;
mod chung;
mod crossover;
mod enhancement;
mod hot_air;
mod kadoya;
mod lemmon_jacobsen;
mod mixture;
mod part;
mod program;
mod published;
mod select;
mod sources;
mod sutherland;
mod validity;
mod water;
mod water_enhancement;

pub use select::{Selection, select};

use crate::math::{Lanes, for_number_types};
use crate::models::{Eos, Number, Point};
use part::BackgroundEvaluator;

#[derive(Clone, Copy, Debug)]
pub struct Transport<R> {
    /// Pa s.
    pub viscosity: R,
    /// W/(m K).
    pub conductivity: R,
}

/// A number type for which every correlation is compiled.
pub trait TransportNumber: Number + Lanes + BackgroundEvaluator {}
impl<R: Number + Lanes + BackgroundEvaluator> TransportNumber for R {}

/// A transport correlation. It is finite and positive wherever the equation of state goes.
pub trait Correlation: Send + Sync + 'static {
    /// `#[inline(always)]`; what a lane gets depends on that lane alone. The point may lack its
    /// entropy.
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R>;
}

/// [`Correlation`] compiled for one number type.
pub trait TransportKernel<R> {
    fn at_point(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R>;
}

impl<C: Correlation, R: TransportNumber> TransportKernel<R> for C {
    fn at_point(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        R::accelerated(
            #[inline(always)]
            || self.transport(eos, point),
        )
    }
}

for_number_types!(
    /// Any [`Correlation`], compiled for every number type.
    AnyTransport, TransportEvaluator::transport_kernel, TransportKernel
);
