//! Where viscosity or conductivity may be more than 25 % off, so that a call gets a warning.
//!
//! The limits were set against the published correlations; docs/transport.md has the measurements.

use crate::data::substances::Substance;
use crate::math::{Mask, Real};
use crate::models::{Condensation, Eos, Model, Number, Point};

/// Sutherland's law has no excess, and holds up to this many critical densities.
pub const DILUTE_DELTA: f64 = 0.3;
/// The mixture rule holds up to this many: its liquids lack every effect of unlike molecules.
const MIXED_DELTA: f64 = 2.0;
/// It holds in a liquid too if one substance, or air's three, has this mole fraction.
const SOLVENT: f64 = 0.9;
/// Below this (∂p/∂ρ)/(RT) the critical enhancement counts, and only a reference equation gives it.
const CRITICAL_STIFFNESS: f64 = 0.25;
/// Estimates limit a mixture from this mole fraction on.
const ESTIMATED_SHARE: f64 = 0.25;
/// The temperatures give way by this fraction, for rounding.
const SLACK: f64 = 1e-8;

/// The highest reduced density: a line in the reduced temperature, between two bounds.
#[derive(Clone, Copy)]
struct DensityLimit {
    least: f64,
    intercept: f64,
    slope: f64,
    most: f64,
}

/// For an estimated excess, and for the density of a model that has no liquid.
const THIN: DensityLimit = DensityLimit { least: 0.12, intercept: -1.1, slope: 1.2, most: 1.5 };
/// For the density of the other general models.
const MODERATE: DensityLimit = DensityLimit { least: 0.3, intercept: -0.4, slope: 0.9, most: 1.5 };

impl DensityLimit {
    #[inline(always)]
    fn at<R: Real>(&self, reduced_temperature: R) -> R {
        reduced_temperature.mul_add(self.slope, self.intercept).at_least(self.least).at_most(self.most)
    }
}

/// How good one substance's correlation is.
#[derive(Clone, Copy, PartialEq)]
pub enum Quality {
    Published,
    /// Good for a thin gas.
    Estimated,
    /// Not even for that.
    Rough,
}

/// Where one substance's correlation holds.
#[derive(Clone, Copy)]
pub struct Validity {
    /// K.
    pub coldest: f64,
    /// K.
    pub hottest: f64,
    /// a and b of the highest density a + bT, mol/m³.
    pub densest: [f64; 2],
    pub quality: Quality,
}

/// What is averaged by mole: the two temperatures; the critical temperature and volume; a and b in
/// critical densities; and 1 for nitrogen, oxygen and argon, for an estimate, and for a rough one.
type Row<R> = [R; 9];

/// Where a fluid's transport holds.
pub struct ValidRegion {
    components: Vec<Row<f64>>,
    own: Row<f64>,
    own_largest_fraction: f64,
    /// `None` if the model's densities are those of a reference equation.
    of_model: Option<DensityLimit>,
    /// Whether a pure substance's critical enhancement is right.
    is_enhanced: bool,
}

impl ValidRegion {
    /// From each listed component's validity. `is_major` tells nitrogen, oxygen and argon.
    pub fn new(
        model: &Model,
        validities: &[Validity],
        is_enhanced: bool,
        is_major: impl Fn(&Substance) -> bool,
    ) -> Self {
        let of_model = match model.condensation {
            // Only the models that are built on reference equations have CoolProp's datum.
            _ if model.coolprop_datum.is_some() => None,
            Condensation::Never | Condensation::GasOnly => Some(THIN),
            _ => Some(MODERATE),
        };
        let is_enhanced = is_enhanced && of_model.is_none();
        let mut region =
            Self { components: Vec::new(), own: [0.0; 9], own_largest_fraction: 0.0, of_model, is_enhanced };
        for (member, validity) in model.composition.members.iter().zip(validities) {
            let (substance, &Validity { coldest, hottest, densest: [a, b], quality }) =
                (&member.substance, validity);
            // A custom substance may have no critical point, and then no density is too high.
            let [temperature, volume] = match substance.critical_density > 0.0 {
                true => [substance.critical_temperature, substance.critical_density.recip()],
                false => [1.0, 0.0],
            };
            let [major, estimated, rough] =
                [is_major(substance), quality != Quality::Published, quality == Quality::Rough]
                    .map(f64::from);
            let row =
                [coldest, hottest, temperature, volume, a * volume, b * volume, major, estimated, rough];
            region.own.iter_mut().zip(row).for_each(|(mean, value)| *mean += member.mole_fraction * value);
            region.own_largest_fraction = region.own_largest_fraction.max(member.mole_fraction);
            region.components.push(row);
        }
        region
    }

    /// The lanes that are outside.
    #[inline(always)]
    pub fn excludes<R: Number>(&self, eos: &Eos<R>, point: &Point<R>) -> R::Mask {
        let (mut means, mut largest) = ([R::splat(0.0); 9], R::splat(0.0));
        if let Some(fractions) = eos.fractions {
            for (row, &fraction) in self.components.iter().zip(fractions) {
                for (mean, &value) in means.iter_mut().zip(row) {
                    *mean = fraction.mul_add(value, *mean);
                }
                largest = largest.at_least(fraction);
            }
        } else {
            for (mean, &value) in means.iter_mut().zip(&self.own) {
                *mean = R::splat(value);
            }
            largest = R::splat(self.own_largest_fraction);
        }
        let [coldest, hottest, critical_temperature, volume, a, b, major, estimated, rough] = means;
        let (t, delta) = (point.temperature, point.density * eos.moles_per_kg * volume);
        let is_mixed = largest.at_least(major).below(SOLVENT);
        let mut is_critical = point.dp_drho.below(eos.gas_constant() * t * CRITICAL_STIFFNESS);
        if self.is_enhanced {
            is_critical = is_critical & is_mixed;
        }
        let mut outside = is_critical
            | !t.within(coldest * (1.0 - SLACK), hottest * (1.0 + SLACK))
            | delta.above(t.mul_add(b, a))
            | (is_mixed & delta.above(MIXED_DELTA));
        let is_estimated = estimated.above(ESTIMATED_SHARE);
        if is_estimated.any() {
            let is_dense = delta.above(THIN.at(t / critical_temperature));
            outside = outside | (is_estimated & is_dense) | rough.above(ESTIMATED_SHARE);
        }
        // In a plasma the published values differ by factors.
        if let Some(chemistry) = &eos.model.chemistry {
            outside = outside | chemistry.is_ionised(point);
        }
        match &self.of_model {
            Some(limit) => outside | delta.above(limit.at(t / critical_temperature)),
            None => outside,
        }
    }
}
