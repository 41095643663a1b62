//! One pressure of an `.rgp` table: its nodes, and what stands in them below the dew point.

use aireos::{Fluid, Pair, Phase, State};
use anyhow::{Context, Result, bail};
use clap::Args;

use super::nodes::Inspector;
use crate::common::Common;
use crate::edge::last_state;
use crate::fields::is_as_asked;
use crate::output::short;

#[derive(Args)]
#[group(multiple = false)]
pub struct Flags {
    /// Give the nodes below the dew temperature the saturated vapour's values, as CFX expects
    #[arg(long)]
    clip_at_saturation: bool,
    /// Give them the metastable vapour's values, up to the spinodal
    #[arg(long)]
    metastable: bool,
    /// Give them the liquid's values, so that the table jumps at the saturation line
    #[arg(long)]
    keep_liquid: bool,
}

/// What becomes of the nodes below the dew temperature.
pub enum BelowSaturation {
    Refused,
    Clipped,
    /// With the fluid whose phase is always the vapour.
    Metastable(Box<Fluid>),
    Liquid,
}

impl Flags {
    pub fn choice(&self, common: &Common) -> Result<BelowSaturation> {
        Ok(match self {
            Self { clip_at_saturation: true, .. } => BelowSaturation::Clipped,
            Self { keep_liquid: true, .. } => BelowSaturation::Liquid,
            Self { metastable: true, .. } => {
                BelowSaturation::Metastable(Box::new(common.make_fluid_with(&["phase=gas"])?))
            }
            _ => BelowSaturation::Refused,
        })
    }
}

#[derive(Clone, Copy)]
pub struct Node {
    pub state: State,
    /// Whether that is a warmer state than the node's own.
    pub is_clipped: bool,
}

pub struct Isobar {
    /// The coldest first.
    pub nodes: Vec<Node>,
    /// What the format calls saturation.
    pub edge: State,
}

/// A vapour, or anything above the critical temperature.
pub fn is_dry(state: &State) -> bool {
    matches!(state.phase, Phase::Gas | Phase::Supercritical) && is_as_asked(state)
}

impl Isobar {
    /// The `fluid` has `phase=stable`.
    pub fn new(fluid: &Fluid, pressure: f64, temperatures: &[f64], below: &BelowSaturation) -> Result<Self> {
        /// A step past the end of the vapour that the bisection has certainly crossed.
        const JUST_BELOW: f64 = 1.0 - 1e-9;

        let at = |fluid: &Fluid, temperature| fluid.state_with_transport_at(Pair::TP, temperature, pressure);
        let stable = |temperature| at(fluid, temperature).ok().filter(is_as_asked);
        Inspector::default().accept(at(fluid, temperatures[temperatures.len() - 1]))?;
        let mut edge = saturation(fluid, pressure, temperatures[temperatures.len() - 1])?;
        // Above the dome the fluid goes on without a jump.
        let is_unbroken =
            pressure >= fluid.info().critical_pressure && stable(edge.temperature * JUST_BELOW).is_some();

        let mut nodes: Vec<Node> = Vec::new();
        for &temperature in temperatures.iter().rev() {
            let own = match below {
                _ if temperature >= edge.temperature => {
                    Some(Inspector::default().accept(at(fluid, temperature))?)
                }
                _ if is_unbroken => stable(temperature),
                _ if nodes.last().is_some_and(|warmer| warmer.is_clipped) => None,
                BelowSaturation::Liquid => stable(temperature),
                BelowSaturation::Metastable(vapour) => at(vapour, temperature).ok().filter(is_dry),
                // A mixture may be dry again below its dome.
                BelowSaturation::Clipped | BelowSaturation::Refused => stable(temperature).filter(is_dry),
            };
            let colder_than_edge = nodes
                .last()
                .map(|warmer| warmer.state)
                .filter(|warmer| warmer.temperature < edge.temperature);
            nodes.push(match (own, below) {
                (Some(state), _) => Node { state, is_clipped: false },
                (None, BelowSaturation::Clipped | BelowSaturation::Metastable(_)) => {
                    Node { state: colder_than_edge.unwrap_or(edge), is_clipped: true }
                }
                (None, BelowSaturation::Refused) if !is_unbroken => bail!(
                    "the range crosses the saturation line or the model's limit: at {pressure} Pa the dry vapour ends \
                     at {} K. Start above that, or give --clip-at-saturation, --metastable or --keep-liquid",
                    short(edge.temperature, 6)
                ),
                (None, _) => bail!(
                    "the model has no single phase at {temperature} K and {pressure} Pa. Start above that, or give \
                     --clip-at-saturation"
                ),
            });
        }
        nodes.reverse();
        // CFX clips at this line, so for a metastable table it is where the vapour's values end.
        if matches!(below, BelowSaturation::Metastable(_))
            && !is_unbroken
            && nodes[0].state.temperature < edge.temperature
        {
            edge = nodes[0].state;
        }
        Ok(Self { nodes, edge })
    }
}

/// The dew point, the critical temperature above the critical pressure, and the model's lowest
/// temperature where it knows no liquid.
fn saturation(fluid: &Fluid, pressure: f64, hottest: f64) -> Result<State> {
    /// So far above the critical temperature a mixture too is dry.
    const ABOVE_THE_DOME: f64 = 1.2;

    let info = fluid.info();
    let dry =
        |temperature| fluid.state_with_transport_at(Pair::TP, temperature, pressure).ok().filter(is_dry);
    let coldest = if pressure >= info.critical_pressure { info.critical_temperature } else { 0.0 };
    [hottest, ABOVE_THE_DOME * info.critical_temperature]
        .into_iter()
        .filter(|&start| start > coldest)
        .find_map(|start| last_state(start, coldest.max(info.lowest_temperature), dry))
        .with_context(|| {
            format!("an .rgp file describes a vapour, and at {pressure} Pa there is none up to {hottest} K")
        })
}
