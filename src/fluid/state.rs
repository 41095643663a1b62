//! One state at a time.

use super::Fluid;
use super::evaluate::{Inputs, Needs, Quick, Wanted};
use crate::error::{Result, Status};
use crate::math::{Fused, Real};
use crate::models::Eos;
use crate::quantity::{Pair, Phase, Property};
use crate::solve::Solution;

/// The properties in a state are those numbered below this.
pub const FIELDS: usize = 20;
/// A state's properties, by number.
pub type Fields = [f64; FIELDS];

macro_rules! state {
    ($($field:ident: $doc:literal,)*) => {
        /// A thermodynamic state, in SI units per kilogram.
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct State {
            $(#[doc = $doc] pub $field: f64,)*
            /// Gas, liquid, supercritical or two-phase.
            pub phase: Phase,
            /// [`Status::Ok`], or a warning.
            pub status: Status,
        }

        impl State {
            #[inline]
            pub(crate) fn new([$($field),*]: Fields, (phase, status): (Phase, Status)) -> Self {
                Self { $($field,)* phase, status }
            }

            #[inline]
            pub(crate) fn fields(&self) -> Fields {
                [$(self.$field),*]
            }
        }
    };
}

state! {
    temperature: "K.",
    pressure: "Pa, absolute.",
    density: "kg/m³.",
    internal_energy: "J/kg.",
    enthalpy: "J/kg.",
    entropy: "J/(kg K).",
    cp: "J/(kg K).",
    cv: "J/(kg K).",
    sound_speed: "m/s.",
    compressibility_factor: "Z = p/(ρRT).",
    drho_dt_p: "(∂ρ/∂T) at constant p.",
    drho_dp_t: "(∂ρ/∂p) at constant T.",
    dh_dp_t: "(∂h/∂p) at constant T.",
    dp_drho_u: "(∂p/∂ρ) at constant u.",
    dp_du_rho: "(∂p/∂u) at constant ρ.",
    molar_mass: "kg/mol.",
    vapour_fraction: "By mass: 1 for a gas or a supercritical fluid, 0 for a liquid.",
    viscosity: "Pa s; 0 unless transport was asked for.",
    conductivity: "W/(m K); 0 unless transport was asked for.",
    prandtl: "0 unless transport was asked for.",
}

impl State {
    /// The field for `property`; `None` for those that only [`Fluid::property_at`] and
    /// [`Fluid::batch`] give.
    pub fn get(&self, property: Property) -> Option<f64> {
        self.fields().get(property as usize).copied()
    }
}

impl Fluid {
    /// The state with inputs `x` and `y`, without transport properties.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for an input that is not finite; [`Status::OutOfRange`] beyond the
    /// limits, the melting line or the imposed branch; [`Status::TwoPhase`] inside the dome;
    /// [`Status::Unsupported`] for a pair that the model cannot use; and [`Status::NoConvergence`],
    /// which is a fault worth reporting.
    pub fn state_at(&self, pair: Pair, x: f64, y: f64) -> Result<State> {
        self.state(pair, x, y, false)
    }

    /// The state with inputs `x` and `y`, with viscosity, conductivity and Prandtl number.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at); [`Status::OutOfRange`] where the correlation has no
    /// positive value, and [`Status::Unsupported`] for a `custom` substance that has none.
    pub fn state_with_transport_at(&self, pair: Pair, x: f64, y: f64) -> Result<State> {
        self.state(pair, x, y, true)
    }

    /// One property of the state with inputs `x` and `y`, and [`Status::Ok`] or a warning.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) or, for a transport property, of
    /// [`state_with_transport_at`](Self::state_with_transport_at).
    pub fn property_at(&self, pair: Pair, x: f64, y: f64, property: Property) -> Result<(f64, Status)> {
        let (eos, needs, mut value) = (self.eos(), Needs::default().and(property), 0.0);
        if property.place() < FIELDS && self.solver.may_be_continued(pair, [x, y], None::<fn(usize) -> f64>) {
            let mut fields = [0.0; FIELDS];
            if self.continued_fields(&eos, (pair, x, y), needs, &mut fields).is_some() {
                return Ok((fields[property.place()], Status::Continued));
            }
        }
        let found = match self.attempt_one(&eos, (pair, x, y), needs, Wanted::One(property, &mut value)) {
            Ok((_, status)) => return Ok((value, status)),
            Err(hint) => self.search(&eos, (pair, x, y), hint, needs)?,
        };
        Ok((found.value(&eos, property), found.solution.status))
    }

    fn state(&self, pair: Pair, x: f64, y: f64, with_transport: bool) -> Result<State> {
        let mut fields = [0.0; FIELDS];
        let verdict = self.fields_at(pair, x, y, with_transport, &mut fields)?;
        Ok(State::new(fields, verdict))
    }

    /// A state, written where the caller wants it.
    #[inline(always)]
    pub(crate) fn fields_at(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        with_transport: bool,
        fields: &mut Fields,
    ) -> Result<(Phase, Status)> {
        if self.solver.may_be_continued(pair, [x, y], None::<fn(usize) -> f64>)
            && let Some(phase) = self.continued_phase((pair, x, y), with_transport, fields)
        {
            return Ok((phase, Status::Continued));
        }
        match self.attempt_fields(pair, x, y, with_transport, fields) {
            Ok(verdict) => Ok(verdict),
            Err(hint) => self.fields_by_search((pair, x, y), hint, with_transport, fields),
        }
    }

    /// The fast path for a whole state. Deciding between the pairs at every turn costs a single state a
    /// fifth of its time, so those that solvers use are compiled each for itself.
    #[inline(always)]
    fn attempt_fields(&self, pair: Pair, x: f64, y: f64, with_transport: bool, fields: &mut Fields) -> Quick {
        macro_rules! each_for_itself {
            ($($known:ident)*) => {
                match pair {
                    $(Pair::$known if self.cpu.is_full() => Fused::accelerated(
                        #[inline(always)]
                        || {
                            let (eos, needs) = (self.eos(), Needs::of_state(with_transport));
                            self.attempt_scalar(&eos, &eos.lift::<Fused>(None), (Pair::$known, x, y), needs, Wanted::Fields(fields))
                        },
                    ),)*
                    _ => self.attempt_one(&self.eos(), (pair, x, y), Needs::of_state(with_transport), Wanted::Fields(fields)),
                }
            };
        }
        each_for_itself!(TRho TP RhoU PH PS HS PU)
    }

    #[inline(never)]
    fn continued_phase(&self, inputs: Inputs, with_transport: bool, fields: &mut Fields) -> Option<Phase> {
        let continued =
            self.continued_fields(&self.eos(), inputs, Needs::of_state(with_transport), fields)?;
        Some(self.solver.continued_phase(&self.eos(), &continued))
    }

    #[cold]
    #[inline(never)]
    fn fields_by_search(
        &self,
        inputs: Inputs,
        hint: Option<[f64; 2]>,
        with_transport: bool,
        fields: &mut Fields,
    ) -> Result<(Phase, Status)> {
        let solution =
            self.fill_by_search(&self.eos(), inputs, hint, Needs::of_state(with_transport), fields)?;
        Ok((solution.phase, solution.status))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn fill_by_search(
        &self,
        eos: &Eos<f64>,
        inputs: Inputs,
        hint: Option<[f64; 2]>,
        needs: Needs,
        fields: &mut Fields,
    ) -> Result<Solution> {
        let found = self.search(eos, inputs, hint, needs)?;
        found.solution.fill(eos, &found.transport, needs, fields);
        Ok(found.solution)
    }
}
