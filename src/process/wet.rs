//! A wet state of a fluid whose options refuse it: the end of a turbine's isentrope.

use super::numerics::Search;
use crate::models::MAX_COMPONENTS;
use crate::{Fluid, Pair, State, Status};

impl Fluid {
    /// The enthalpy at an `entropy` inside the dome, on the isobar of the single-phase state `dry`.
    pub(super) fn wet_enthalpy(&self, dry: &State, entropy: f64) -> Option<(f64, Status)> {
        if self.components().filter(|component| component.mole_fraction > 0.0).count() == 1 {
            return Some(self.enthalpy_by_boiling(*dry, entropy));
        }
        self.enthalpy_by_split(dry, entropy).or_else(|| self.supersaturated_enthalpy(dry.pressure, entropy))
    }

    /// dh = T ds from the edge of the dome. One substance boils at one temperature, and air nearly so.
    fn enthalpy_by_boiling(&self, mut edge: State, entropy: f64) -> (f64, Status) {
        /// These leave 1e-12 of the interval.
        const BISECTIONS: usize = 40;

        let mut wet = entropy;
        for _ in 0..BISECTIONS {
            let middle = 0.5 * (wet + edge.entropy);
            match self.state_at(Pair::PS, edge.pressure, middle) {
                Ok(state) => edge = state,
                Err(_) => wet = middle,
            }
        }
        (edge.enthalpy + edge.temperature * (entropy - edge.entropy), edge.status)
    }

    /// A mixture's phases at the temperature that gives this entropy.
    fn enthalpy_by_split(&self, dry: &State, entropy: f64) -> Option<(f64, Status)> {
        let info = self.info();
        let miss = |found: f64| (found - entropy) / info.gas_constant;
        let search = Search {
            anchor: (dry.temperature, miss(dry.entropy)),
            guess: dry.temperature * ((entropy - dry.entropy) / dry.cp).exp(),
            limit: if entropy < dry.entropy { info.lowest_temperature } else { info.highest_temperature },
        };
        let found = search.run(|temperature| {
            let split = self.split_at(temperature, dry.pressure)?;
            let mean = |of: fn(&State) -> f64| {
                split.vapour_fraction * of(&split.gas) + (1.0 - split.vapour_fraction) * of(&split.liquid)
            };
            // dh = T ds bridges what the search leaves, also where nearly one substance boils.
            let (enthalpy, found) = (mean(|state| state.enthalpy), mean(|state| state.entropy));
            Ok((miss(found), (enthalpy + temperature * (entropy - found), split.status)))
        });
        found.ok().flatten()
    }

    /// The gas, as if nothing condensed.
    fn supersaturated_enthalpy(&self, pressure: f64, entropy: f64) -> Option<(f64, Status)> {
        let mut fractions = [0.0; MAX_COMPONENTS];
        fractions.iter_mut().zip(self.components()).for_each(|(slot, own)| *slot = own.mass_fraction);
        let gas =
            self.mixture_state_at(Pair::PS, pressure, entropy, &fractions[..self.components().len()], None);
        Some((gas.ok()?.enthalpy, Status::Metastable))
    }
}
