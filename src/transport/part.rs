//! One substance's correlation, for any equation of state: what a mixture is built from.

use super::enhancement::Enhancement;
use super::validity::{Quality, Validity};
use super::{Correlation, Transport, TransportNumber};
use crate::math::{Real, for_number_types};
use crate::models::{Eos, Point};

/// Where a [`Background`] is finite and positive.
#[derive(Clone, Copy)]
pub struct Bounds {
    /// K.
    pub coldest: f64,
    /// K.
    pub hottest: f64,
    /// mol/m³.
    pub densest: f64,
}

/// The dilute gas, and what density adds to it. The methods are `#[inline(always)]`, and the first
/// two get only arguments within the bounds.
pub trait Background: Send + Sync + 'static {
    fn dilute<R: Real>(&self, temperature: R) -> Transport<R>;
    fn excess<R: Real>(&self, temperature: R, molar_density: R) -> Transport<R>;
    fn bounds(&self) -> Bounds;

    /// The dilute gas at `temperature`, and the excess at the `dense` temperature and molar density.
    #[inline(always)]
    fn bounded<R: Real>(&self, temperature: R, dense: [R; 2]) -> [Transport<R>; 2] {
        let Bounds { coldest, hottest, densest } = self.bounds();
        let held = temperature.at_least(coldest).at_most(hottest);
        // Past its bounds the dilute gas goes on as hard spheres do.
        let dilute = self.dilute(held).times((temperature / held).sqrt());
        [dilute, self.excess(dense[0].at_least(coldest).at_most(hottest), dense[1].at_most(densest))]
    }

    /// Both together, for the pure substance.
    #[inline(always)]
    fn at<R: Real>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let [dilute, excess] =
            self.bounded(point.temperature, [point.temperature, point.density * eos.moles_per_kg]);
        dilute.with_excess(excess)
    }
}

/// [`Background`] compiled for one number type.
pub trait BackgroundKernel<R> {
    /// [`Background::bounded`].
    fn dilute_and_excess(&self, temperature: &R, dense: &[R; 2]) -> [Transport<R>; 2];
}

impl<B: Background, R: Real> BackgroundKernel<R> for B {
    fn dilute_and_excess(&self, temperature: &R, dense: &[R; 2]) -> [Transport<R>; 2] {
        R::accelerated(
            #[inline(always)]
            || self.bounded(*temperature, *dense),
        )
    }
}

for_number_types!(
    /// Any [`Background`], compiled for every number type.
    AnyBackground, BackgroundEvaluator::background_kernel, BackgroundKernel
);

impl<R: Real> Transport<R> {
    #[inline(always)]
    pub(super) fn times(self, factor: R) -> Self {
        Self { viscosity: self.viscosity * factor, conductivity: self.conductivity * factor }
    }

    /// The dilute gas with its excess, which far from a correlation's data could outweigh it.
    #[inline(always)]
    pub(super) fn with_excess(self, excess: Self) -> Self {
        const LEAST_SHARE: f64 = 0.25;
        Self {
            viscosity: (self.viscosity + excess.viscosity).at_least(self.viscosity * LEAST_SHARE),
            conductivity: (self.conductivity + excess.conductivity).at_least(self.conductivity * LEAST_SHARE),
        }
    }
}

/// A substance's correlation, for use with any equation of state.
pub struct Part {
    pub background: Box<dyn AnyBackground>,
    pub enhancement: Option<Enhancement>,
    pub validity: Validity,
}

impl Part {
    pub fn new(background: impl Background, enhancement: Option<Enhancement>) -> Self {
        let Bounds { coldest, hottest, densest } = background.bounds();
        let validity = Validity { coldest, hottest, densest: [densest, 0.0], quality: Quality::Published };
        Self { background: Box::new(background), enhancement, validity }
    }
}

impl Correlation for Part {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let dense = [point.temperature, point.density * eos.moles_per_kg];
        let [dilute, excess] =
            R::background_kernel(&*self.background).dilute_and_excess(&point.temperature, &dense);
        let background = dilute.with_excess(excess);
        let mut total = background;
        if let Some(enhancement) = &self.enhancement {
            enhancement.add(&mut total, R::splat(1.0), eos, point, &background);
        }
        total
    }
}
