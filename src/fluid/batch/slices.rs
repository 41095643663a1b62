//! Batches over Rust slices.

use super::{Arrays, Input, Output};
use crate::error::{Cause, Result, Status};
use crate::fluid::Fluid;
use crate::quantity::{Pair, Property};

struct Slices<'a, 'columns, 'enthalpies> {
    x: &'a [f64],
    y: &'a [f64],
    mass_fractions: Option<&'a [&'a [f64]]>,
    properties: &'a [Property],
    columns: &'a mut [&'columns mut [f64]],
    partial_enthalpies: Option<&'a mut [&'enthalpies mut [f64]]>,
    statuses: Option<&'a mut [Status]>,
}

impl Fluid {
    /// Many states at once, in SIMD lanes: `columns[k][i]` receives `properties[k]` at
    /// (`x[i]`, `y[i]`). Only what is asked for is computed.
    ///
    /// A point that fails gets NaN and its status, and leaves the others right. The call returns the
    /// first failure, else the largest warning. A point's result is the same to the bit whatever
    /// its position and its neighbours.
    ///
    /// ```
    /// use aireos::{Fluid, Pair, Property};
    ///
    /// let air = Fluid::new("reference", "air", "")?;
    /// let mut density = [0.0; 2];
    /// air.batch(Pair::TP, &[300.0, 600.0], &[2e7, 2e7], &[Property::Density], &mut [&mut density], None)?;
    /// assert!(density[0] > 2.0 * density[1]);
    /// # Ok::<(), aireos::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] if the slices differ in length, and else that of the first point
    /// that fails, as in [`property_at`](Self::property_at).
    pub fn batch(
        &self,
        pair: Pair,
        x: &[f64],
        y: &[f64],
        properties: &[Property],
        columns: &mut [&mut [f64]],
        statuses: Option<&mut [Status]>,
    ) -> Result<Status> {
        Slices { x, y, mass_fractions: None, properties, columns, partial_enthalpies: None, statuses }
            .run(self, pair)
    }

    /// [`batch`](Self::batch) with a composition for each point, by the rules of
    /// [`mixture_state_at`](Self::mixture_state_at): `mass_fractions[j][i]` is that of component j
    /// at point i, and `partial_enthalpies[j][i]` receives its partial enthalpy.
    ///
    /// # Errors
    /// Those of `batch` and of `mixture_state_at`.
    #[allow(clippy::too_many_arguments, reason = "they are the arguments of the C call, in its order")]
    pub fn mixture_batch(
        &self,
        pair: Pair,
        x: &[f64],
        y: &[f64],
        mass_fractions: &[&[f64]],
        properties: &[Property],
        columns: &mut [&mut [f64]],
        partial_enthalpies: Option<&mut [&mut [f64]]>,
        statuses: Option<&mut [Status]>,
    ) -> Result<Status> {
        let mass_fractions = Some(mass_fractions);
        Slices { x, y, mass_fractions, properties, columns, partial_enthalpies, statuses }.run(self, pair)
    }
}

impl Slices<'_, '_, '_> {
    fn run(mut self, fluid: &Fluid, pair: Pair) -> Result<Status> {
        if let Err(error) = self.check(fluid) {
            self.columns.iter_mut().for_each(|column| column.fill(f64::NAN));
            self.partial_enthalpies.into_iter().flatten().for_each(|column| column.fill(f64::NAN));
            self.statuses.into_iter().for_each(|statuses| statuses.fill(error.status()));
            return Err(error);
        }
        fluid.run_batch(pair, &mut self)
    }

    fn check(&self, fluid: &Fluid) -> Result<()> {
        let expect = |name, found: usize, rule, wanted: usize| match found == wanted {
            true => Ok(()),
            false => Err(Cause::new(Status::InvalidArgument, rule).limit(wanted as f64, "").of_argument(
                name,
                found as f64,
                "",
            )),
        };
        let as_long_as_x = |name, found| expect(name, found, "it must be the length of x", self.x.len());

        expect(
            "the number of columns",
            self.columns.len(),
            "it must be the number of properties",
            self.properties.len(),
        )?;
        as_long_as_x("the length of y", self.y.len())?;
        self.columns.iter().try_for_each(|column| as_long_as_x("the length of a column", column.len()))?;
        if let Some(statuses) = &self.statuses {
            as_long_as_x("the length of statuses", statuses.len())?;
        }
        if let Some(fractions) = self.mass_fractions {
            fluid.check_count("the number of mass fractions", fractions.len())?;
            fractions
                .iter()
                .try_for_each(|column| as_long_as_x("the length of a mass fraction", column.len()))?;
        }
        if let Some(enthalpies) = &self.partial_enthalpies {
            fluid.check_count("the number of partial enthalpies", enthalpies.len())?;
            enthalpies
                .iter()
                .try_for_each(|column| as_long_as_x("the length of a partial enthalpy", column.len()))?;
        }
        Ok(())
    }
}

impl Arrays for Slices<'_, '_, '_> {
    fn points(&self) -> usize {
        self.x.len()
    }

    fn columns(&self) -> usize {
        self.properties.len()
    }

    fn property(&self, column: usize) -> Property {
        self.properties[column]
    }

    fn components(&self) -> Option<usize> {
        self.mass_fractions.map(<[_]>::len)
    }

    fn wants_partial_enthalpies(&self) -> bool {
        self.partial_enthalpies.is_some()
    }

    fn read(&self, input: Input, start: usize, values: &mut [f64]) {
        let source = match input {
            Input::X => self.x,
            Input::Y => self.y,
            Input::MassFraction(i) => self.mass_fractions.unwrap_or_default()[i],
        };
        values.copy_from_slice(&source[start..][..values.len()]);
    }

    fn write(&mut self, output: Output, start: usize, values: &[f64]) {
        let target: &mut [f64] = match output {
            Output::Column(k) => self.columns[k],
            Output::PartialEnthalpy(i) => self.partial_enthalpies.as_deref_mut().unwrap_or_default()[i],
        };
        target[start..][..values.len()].copy_from_slice(values);
    }

    fn report(&mut self, start: usize, count: usize, status: Status) {
        if let Some(statuses) = &mut self.statuses {
            statuses[start..][..count].fill(status);
        }
    }
}
