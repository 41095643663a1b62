//! The safe interface: a [`Fluid`], its states and its batches.

mod batch;
mod continued;
mod correlations;
mod datum;
mod equation;
mod equilibrium;
mod evaluate;
mod humid;
mod info;
mod mixture;
mod species;
mod state;

pub(crate) use batch::{Arrays, Input, Output};
pub use correlations::{LeeKesler, VirialCoefficients, lee_kesler};
pub use equilibrium::Equilibrium;
pub use humid::{Humidity, HumidityMeasure};
pub use info::{Component, Info, ModelInfo, TransportSources, aliases, models, substances};
pub use state::State;
pub(crate) use state::{FIELDS, Fields};

use crate::error::{Error, Result, Status};
use crate::math::{Cpu, Level};
use crate::models::{self, Condensation, Eos, Model, Row};
use crate::options::Options;
use crate::solve::{PhaseChoice, RangeChoice, Solver};
use crate::transport::{self, Selection};
use datum::Datum;
use std::ffi::CString;
use std::fmt;

/// One equation of state for one composition. It is immutable, and threads share it without locks.
/// Evaluating it never allocates, also when it fails.
pub struct Fluid {
    row: &'static Row,
    model: Model,
    /// `None` for a `custom` substance without a critical point.
    transport: Option<Selection>,
    solver: Solver,
    cpu: Cpu,
    moles_per_kg: f64,
    /// What the datum adds to h and to s.
    offsets: [f64; 2],
    /// The ideal entropy of mixing of the fluid's own composition, J/(kg K).
    mixing_entropy: f64,
    citation: CString,
}

impl Fluid {
    /// Makes a fluid. `model` is a name from [`models`]. `composition` is `air`, one substance, or
    /// a list such as `N2:0.79, O2:0.21`. `options` are `key=value` words, or empty.
    ///
    /// # Errors
    /// [`Status::UnknownName`] for a model, substance, option or value that is not known;
    /// [`Status::InvalidArgument`] for text that makes no sense; [`Status::Unsupported`] for what the
    /// model cannot do; and [`Status::OutOfRange`] for a `datum` outside its range.
    pub fn new(model: &str, composition: &str, options: &str) -> Result<Self> {
        let row = models::find(model)?;
        let mut options = Options::parse(options)?;
        let model = (row.build)(composition, &mut options)?;
        let transport = transport::select(&model, &mut options)?;
        let phase = choose_phase(&model, &mut options)?;
        let range = options.choice(
            "range",
            &[
                ("extrapolate", RangeChoice::Extrapolate),
                ("strict", RangeChoice::Strict),
                ("clamp", RangeChoice::Clamp),
                ("continue", RangeChoice::Continue),
            ],
        )?;
        if (phase, range) == (PhaseChoice::Equilibrium, RangeChoice::Continue) {
            let refusal =
                "option range=continue makes one smooth phase, so it cannot go with phase=equilibrium";
            return Err(Error::setup(Status::Unsupported, refusal));
        }
        let best = Cpu::detect();
        let cpu = options.choice(
            "cpu",
            &[("auto", best), ("baseline", Cpu::BASELINE), ("avx2", best.at_most(Level::Full))],
        )?;
        let datum = Datum::parse(&mut options)?;
        options.finish(models::text(row.name))?;

        let mut eos = Eos::of(&model);
        let mut solver = Solver::new(&eos)?;
        let offsets = datum.offsets(&eos, &solver)?;
        [eos.enthalpy_offset, eos.entropy_offset] = offsets;
        solver.configure(&eos, phase, range)?;

        Ok(Self {
            row,
            transport,
            solver,
            cpu,
            moles_per_kg: eos.moles_per_kg,
            offsets,
            mixing_entropy: eos.own_mixing_entropy(),
            citation: CString::new(model.citation.as_str()).unwrap_or_default(),
            model,
        })
    }

    /// The model at the fluid's own composition and datum.
    #[inline(always)]
    fn eos(&self) -> Eos<'_, f64> {
        let [enthalpy_offset, entropy_offset] = self.offsets;
        Eos {
            model: &self.model,
            fractions: None,
            moles_per_kg: self.moles_per_kg,
            enthalpy_offset,
            entropy_offset,
        }
    }
}

impl fmt::Debug for Fluid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Fluid").field("model", &self.model()).finish_non_exhaustive()
    }
}

/// The `phase` option, if the model can honour it.
fn choose_phase(model: &Model, options: &mut Options) -> Result<PhaseChoice> {
    use PhaseChoice::{Equilibrium, Gas, Liquid, Stable};
    let choices = [("stable", Stable), ("gas", Gas), ("liquid", Liquid), ("equilibrium", Equilibrium)];
    let phase = options.choice("phase", &choices)?;
    let refusal = match (model.condensation, phase) {
        (Condensation::Never | Condensation::GasOnly, Liquid | Equilibrium) => {
            "this model has no liquid, so option phase takes only stable or gas"
        }
        (Condensation::Ancillaries(_), Equilibrium) => {
            "a pseudo-pure fluid has no two-phase states: for phase=equilibrium list its components or, for air, use model lemmon-mixture"
        }
        _ => return Ok(phase),
    };
    Err(Error::setup(Status::Unsupported, refusal))
}
