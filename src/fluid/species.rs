//! What the fluid is made of at a state.

use super::Fluid;
use super::evaluate::{Needs, Wanted};
use crate::data::hot_air::SPECIES;
use crate::error::{Cause, Result, Status};
use crate::models::text;
use crate::quantity::Pair;
use std::ffi::CStr;

impl Fluid {
    /// The names of the species in [`species_at`](Self::species_at). For `equilibrium-air` they are
    /// the formulas `N2`, `O2`, `NO`, `N`, `O`, `Ar`, each of these again with a `+`, and `e-`. For
    /// the other models they are the [`components`](Self::components).
    pub fn species(&self) -> impl ExactSizeIterator<Item = &'static str> {
        let count = if self.model.chemistry.is_some() { SPECIES.len() } else { self.components().len() };
        (0..count).map(|index| self.c_species_name(index).map_or("", text))
    }

    /// The mole fraction of each of the [`species`](Self::species), in the state with inputs `x` and
    /// `y`. Only in `equilibrium-air` do they depend on the state. Two phases count together.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at), and [`Status::InvalidArgument`] for a slice of another
    /// length. The slice is then NaN.
    pub fn species_at(&self, pair: Pair, x: f64, y: f64, mole_fractions: &mut [f64]) -> Result<Status> {
        mole_fractions.fill(f64::NAN);
        self.check_species_count(mole_fractions.len())?;
        let (eos, needs) = (self.eos(), Needs::default());
        let hint = self.attempt_one(&eos, (pair, x, y), needs, Wanted::Nothing).err().flatten();
        let solution = self.search(&eos, (pair, x, y), hint, needs)?.solution;
        match &self.model.chemistry {
            Some(chemistry) => {
                // Beyond its limits, range=continue keeps the composition that it has on them.
                let point =
                    solution.continued.as_ref().map_or(solution.sample.point, |continued| continued.anchor());
                mole_fractions.copy_from_slice(&chemistry.mole_fractions(&point));
            }
            None => {
                for (fraction, component) in mole_fractions.iter_mut().zip(self.components()) {
                    *fraction = component.mole_fraction;
                }
            }
        }
        Ok(solution.status)
    }

    pub(crate) fn check_species_count(&self, count: usize) -> Result<()> {
        let listed = self.species().len();
        let cause = Cause::new(Status::InvalidArgument, "it must be the number of the fluid's species");
        if count == listed {
            Ok(())
        } else {
            Err(cause.limit(listed as f64, "").of_argument("n_species", count as f64, ""))
        }
    }

    pub(crate) fn c_species_name(&self, index: usize) -> Option<&'static CStr> {
        match self.model.chemistry {
            Some(_) => SPECIES.get(index).map(|species| species.0),
            None => self.c_component_name(index),
        }
    }
}
