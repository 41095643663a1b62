//! Rows that each have a humidity of their own. Making a fluid for each would take milliseconds, so
//! one fluid lists water, and every row gives it another composition.

use aireos::HumidityMeasure::{self, HumidityRatio, WaterMoleFraction};
use aireos::{Fluid, Pair, Property, State, Status};
use aireos_input::table::Column;
use anyhow::Result;

use crate::common::Common;
use crate::humid::{self, ROOM};

/// The standard datum's temperature and pressure, in K and Pa.
const STANDARD: [f64; 2] = [298.15, 101_325.0];
/// A pressure at which any gas is ideal, Pa.
const THIN: f64 = 1e-3;

pub struct HumidRows {
    /// The dry gas, with water listed last.
    pub fluid: Fluid,
    pub column: Column,
    measure: HumidityMeasure,
    conditions: fn(f64, f64) -> [f64; 2],
    dry_fractions: Vec<f64>,
    dry_entropy: f64,
}

/// The gas of one row.
pub struct Sample<'a> {
    pub state: State,
    /// kg of water for each kg of dry gas.
    pub ratio: f64,
    fluid: &'a Fluid,
    fractions: Vec<f64>,
}

impl HumidRows {
    pub fn new(common: &Common, column: Column, measure: HumidityMeasure, pair: Pair) -> Result<Self> {
        let conditions = humid::conditions(measure, pair)?;
        let [t, p] = ROOM;
        let (fluid, _) =
            Fluid::new_humid(common.model(), &common.fluid, &common.options, WaterMoleFraction, 0.0, t, p)?;
        let dry_fractions: Vec<_> = fluid.components().map(|component| component.mass_fraction).collect();
        let dry_entropy = standard_entropy(&fluid, &dry_fractions)?;
        Ok(Self { fluid, column, measure, conditions, dry_fractions, dry_entropy })
    }

    pub fn sample(
        &self,
        humidity: f64,
        (pair, x, y): (Pair, f64, f64),
        with_transport: bool,
    ) -> aireos::Result<Sample<'_>> {
        let fluid = &self.fluid;
        let convert = |[t, p]: [f64; 2]| fluid.convert_humidity(self.measure, humidity, t, p, HumidityRatio);
        let (ratio, mut warning) = convert((self.conditions)(x, y))?;
        let mut fractions: Vec<_> = self.dry_fractions.iter().map(|dry| dry / (1.0 + ratio)).collect();
        fractions[self.dry_fractions.len() - 1] = ratio / (1.0 + ratio);

        // A fluid made with this water would count its entropy from its own ideal gas, not the dry one.
        let zero = standard_entropy(fluid, &fractions)? - self.dry_entropy;
        let y = if pair.inputs()[1] == Property::Entropy { y + zero } else { y };
        let at =
            if with_transport { Fluid::mixture_state_with_transport_at } else { Fluid::mixture_state_at };
        let mut state = at(fluid, pair, x, y, &fractions, None)?;
        state.entropy -= zero;
        if pair != Pair::TP {
            (_, warning) = convert([state.temperature, state.pressure])?;
        }
        state.status = std::cmp::max_by_key(state.status, warning, |&status: &Status| status as i32);
        Ok(Sample { state, ratio, fluid, fractions })
    }
}

/// Of the ideal gas with these mass fractions, at the standard state.
fn standard_entropy(fluid: &Fluid, fractions: &[f64]) -> aireos::Result<f64> {
    let [t, p] = STANDARD;
    let thin = fluid.mixture_state_at(Pair::TP, t, THIN, fractions, None)?;
    Ok(thin.entropy - THIN / (thin.density * t) * (p / THIN).ln())
}

impl Sample<'_> {
    /// A property that the state does not hold.
    pub fn property(&self, property: Property) -> aireos::Result<f64> {
        let State { temperature, density, enthalpy, internal_energy, entropy, .. } = self.state;
        match property {
            Property::GibbsEnergy => return Ok(enthalpy - temperature * entropy),
            Property::HelmholtzEnergy => return Ok(internal_energy - temperature * entropy),
            _ => {}
        }
        let (fractions, mut value): (Vec<_>, _) = (self.fractions.chunks(1).collect(), [0.0]);
        let columns = &mut [&mut value[..]];
        self.fluid.mixture_batch(
            Pair::TRho,
            &[temperature],
            &[density],
            &fractions,
            &[property],
            columns,
            None,
            None,
        )?;
        Ok(value[0])
    }
}
