//! A process as lines between its states.

use aireos::{Fluid, Pair, Property, State};
use anyhow::{Context, Result};

use super::diagram::{Curve, Frame, Style};
use super::lines::{geometric, linear};
use crate::fields::field;
use crate::process::{Kind, Outcome};

/// A part of a process, along which the inputs of `pair` change evenly. A jump has no pair.
pub struct Leg {
    pub from: State,
    pub to: State,
    pair: Option<Pair>,
}

/// The legs on the diagram of `fluid`, which is dry where the process is that of a humid gas.
pub fn legs(fluid: &Fluid, kind: &Kind, outcome: &Outcome) -> Result<Vec<Leg>> {
    let pair = match kind {
        Kind::Isothermal(_) => Some(Pair::TRho),
        Kind::Isochoric(_) | Kind::Polytropic { .. } => Some(Pair::RhoP),
        Kind::Isobaric(_) | Kind::Throttle { .. } => Some(Pair::PH),
        Kind::NormalShock(_) => None,
        // Entropy that rises evenly with ln p is the polytropic path of an ideal gas.
        Kind::Compress { .. }
        | Kind::Expand(_)
        | Kind::Efficiencies { .. }
        | Kind::StaticToTotal(_)
        | Kind::TotalToStatic(_)
        | Kind::Nozzle { .. }
        | Kind::Adiabatic(_) => Some(Pair::PS),
    };
    let at =
        |t, p| fluid.state_at(Pair::TP, t, p).context("the diagram's fluid has no state of this process");
    let [first, last] = outcome
        .ends
        .map(|end| if outcome.start.is_humidified { at(end.temperature, end.pressure) } else { Ok(end) });
    let (mut legs, mut from, last) = (Vec::new(), first?, last?);
    for cooler in &outcome.coolers {
        let inlet = at(cooler.inlet_temperature, cooler.inlet_pressure)?;
        let outlet = at(cooler.outlet_temperature, cooler.outlet_pressure)?;
        legs.extend([Leg { from, to: inlet, pair }, Leg { from: inlet, to: outlet, pair: Some(Pair::PH) }]);
        from = outlet;
    }
    // An aftercooler's outlet is the end.
    if legs.is_empty() || from.pressure != last.pressure {
        legs.push(Leg { from, to: last, pair });
    }
    Ok(legs)
}

impl Leg {
    pub fn curve(&self, fluid: &Fluid, frame: &Frame) -> Curve {
        let input = |property, share| {
            let ends = [&self.from, &self.to].map(|end| field(end, property));
            if matches!(property, Property::Pressure | Property::Density) {
                geometric(ends, share)
            } else {
                linear(ends, share)
            }
        };
        let between = self.pair.map_or(Vec::new(), |pair| {
            let [x, y] = pair.inputs();
            frame.trace(|share| fluid.state_at(pair, input(x, share), input(y, share)).ok())
        });
        Curve {
            style: if self.pair.is_some() { Style::Process } else { Style::Jump },
            label: String::new(),
            places: [&[frame.place(&self.from)], &between[..], &[frame.place(&self.to)]].concat(),
        }
    }
}
