//! The state of a row that may lie on the saturation line, where T and p alone do not tell the phase.

use std::cell::OnceCell;

use aireos::{Fluid, Pair, Phase, Property, State, Status};
use aireos_input::quantity::Side;

/// A fluid, and the same one with either phase imposed, made when a file first asks for it.
pub struct Phases {
    pub fluid: Fluid,
    /// The composition and the options; `None` if the user chose the phase.
    recipe: Option<(String, String)>,
    imposed: [OnceCell<Option<Fluid>>; 2],
    /// Below this temperature a pure fluid has a saturation line, K.
    critical_temperature: Option<f64>,
}

/// What a row says of a state.
#[derive(Clone, Copy)]
pub struct Inputs {
    pub pair: Pair,
    pub x: f64,
    pub y: f64,
    pub side: Option<Side>,
}

/// A state, and the fluid and the inputs that give more of its properties.
pub struct Found<'a> {
    pub state: State,
    pub fluid: &'a Fluid,
    pub inputs: (Pair, f64, f64),
    /// Whether the other phase is within the rounding of T and p.
    pub is_on_line: bool,
}

impl Phases {
    /// `composition` and `options` are those that made `fluid`.
    pub fn new(fluid: Fluid, composition: &str, options: &str) -> Self {
        let is_chosen = options.split([' ', ';']).any(|word| word.starts_with("phase="));
        let is_pure = fluid.components().any(|component| component.mole_fraction == 1.0);
        Self {
            recipe: (!is_chosen).then(|| (composition.to_owned(), options.to_owned())),
            imposed: Default::default(),
            critical_temperature: is_pure.then(|| fluid.info().critical_temperature),
            fluid,
        }
    }

    /// The stable state, unless the row names the other side. `rounding` gives that of T and of p.
    pub fn state(
        &self,
        Inputs { pair, x, y, side }: Inputs,
        with_transport: bool,
        rounding: impl FnOnce() -> [f64; 2],
    ) -> aireos::Result<Found<'_>> {
        let evaluate = |fluid, inputs: (Pair, f64, f64), is_on_line| {
            let at = if with_transport { Fluid::state_with_transport_at } else { Fluid::state_at };
            at(fluid, inputs.0, inputs.1, inputs.2).map(|state| Found { state, fluid, inputs, is_on_line })
        };
        let mut stable = evaluate(&self.fluid, (pair, x, y), false);
        if let (Ok(found), Pair::TP) = (&mut stable, pair) {
            found.is_on_line = self.is_on_line(&found.state, rounding);
        }
        let is_contradicted = |side: &Side| match &stable {
            Ok(found) => found.state.phase == if *side == Side::Liquid { Phase::Gas } else { Phase::Liquid },
            Err(error) => error.status() == Status::TwoPhase,
        };
        let Some((side, imposed)) =
            side.filter(is_contradicted).and_then(|side| Some((side, self.imposed(side)?)))
        else {
            return stable;
        };
        if !stable.is_ok_and(|found| found.is_on_line) {
            return evaluate(imposed, (pair, x, y), false);
        }
        // Near the critical point, rounding alone can carry a state past its spinodal.
        let mut found = evaluate(imposed, (pair, x, y), true).or_else(|_| {
            let both = self.fluid.saturation_at(Property::Temperature, x)?;
            let density = if side == Side::Liquid { both.liquid.density } else { both.gas.density };
            evaluate(imposed, (Pair::TRho, x, density), true)
        })?;
        if found.state.status == Status::Metastable {
            found.state.status = Status::Ok;
        }
        Ok(found)
    }

    fn is_on_line(&self, state: &State, rounding: impl FnOnce() -> [f64; 2]) -> bool {
        if self.critical_temperature.is_none_or(|critical| state.temperature >= critical) {
            return false;
        }
        let (towards, other) =
            if state.phase == Phase::Liquid { (1.0, Phase::Gas) } else { (-1.0, Phase::Liquid) };
        let [dt, dp] = rounding().map(|rounding| towards * rounding);
        let corner = self.fluid.state_at(Pair::TP, state.temperature + dt, state.pressure - dp);
        corner.is_ok_and(|corner| corner.phase == other)
    }

    fn imposed(&self, side: Side) -> Option<&Fluid> {
        let (composition, options) = self.recipe.as_ref()?;
        let phase = if side == Side::Liquid { "liquid" } else { "gas" };
        let make = || Fluid::new(self.fluid.model(), composition, &format!("{options} phase={phase}")).ok();
        self.imposed[side as usize].get_or_init(make).as_ref()
    }
}
