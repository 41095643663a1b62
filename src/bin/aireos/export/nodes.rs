//! The nodes of a table, the checks that they must pass, and the error of interpolating between them.

use aireos::{Fluid, Pair, Phase, Property, State, Status};
use anyhow::{Context, Result, bail};

use crate::fields::relative_error;
use crate::output::short;

/// How a solver interpolates in a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Interpolation {
    Bilinear,
    /// Linearly in two triangles, which share the diagonal from the cell's first node.
    Triangles,
}

/// The numbers at each node, its coordinates among them. Temperature varies fastest.
pub struct Nodes {
    pub across: usize,
    pub values: Vec<Vec<f64>>,
}

impl Nodes {
    /// The nodes of each cell, in turn around it.
    pub fn cells(&self) -> impl Iterator<Item = [usize; 4]> {
        let across = self.across;
        let firsts = (0..self.values.len() - across).filter(move |node| node % across < across - 1);
        firsts.map(move |node| [node, node + across, node + across + 1, node + 1])
    }

    /// The nodes around the middle of each cell and of each side, where the error of a smooth
    /// function peaks, and the numbers interpolated there.
    pub fn midpoints(&self, interpolation: Interpolation) -> impl Iterator<Item = (Vec<usize>, Vec<f64>)> {
        let (across, count) = (self.across, self.values.len());
        let along =
            (0..count).filter(move |node| node % across < across - 1).map(|node| vec![node, node + 1]);
        let between = (0..count - across).map(move |node| vec![node, node + across]);
        let centres = self.cells().map(move |cell| match interpolation {
            Interpolation::Bilinear => cell.to_vec(),
            Interpolation::Triangles => vec![cell[0], cell[2]],
        });
        along.chain(between).chain(centres).map(|group| {
            let mean = |column| {
                group.iter().map(|&node| self.values[node][column]).sum::<f64>() / group.len() as f64
            };
            let numbers = (0..self.values[0].len()).map(mean).collect();
            (group, numbers)
        })
    }
}

/// Gives the states of a table, and refuses those that a solver could not interpolate between.
#[derive(Default)]
pub struct Inspector {
    gas: Option<State>,
    liquid: Option<State>,
    /// How many states came with a warning.
    extrapolated: usize,
    metastable: usize,
}

impl Inspector {
    pub fn accept(&mut self, state: aireos::Result<State>) -> Result<State> {
        let state = state.context("the table needs a state that the model does not give")?;
        match (state.status, state.phase) {
            (Status::Clamped, _) => bail!("the table leaves the model's range near {}", place(&state)),
            (_, Phase::TwoPhase) => bail!("the table reaches into the two-phase region at {}", place(&state)),
            (_, Phase::Gas) => self.gas = self.gas.or(Some(state)),
            (_, Phase::Liquid) => self.liquid = self.liquid.or(Some(state)),
            _ => {}
        }
        // A rectangle with both in it has a side that crosses the saturation line.
        if let (Some(gas), Some(liquid)) = (&self.gas, &self.liquid) {
            bail!(
                "the range crosses the saturation line, where no table can be interpolated: gas at {}, liquid at {}",
                place(gas),
                place(liquid)
            );
        }
        self.extrapolated += usize::from(state.status == Status::Extrapolated);
        self.metastable += usize::from(state.status == Status::Metastable);
        Ok(state)
    }

    pub fn figures(&self) -> Vec<(&'static str, serde_json::Value, &'static str)> {
        vec![
            ("extrapolated_nodes", self.extrapolated.into(), ""),
            ("metastable_nodes", self.metastable.into(), ""),
        ]
    }
}

pub fn place(state: &State) -> String {
    format!("{} K and {} Pa", short(state.temperature, 7), short(state.pressure, 7))
}

/// The largest error of one quantity, and where it is.
pub struct Worst {
    pub name: &'static str,
    /// Says what the error is a fraction of.
    pub property: Property,
    pub error: f64,
    pub temperature: f64,
    pub pressure: f64,
}

pub struct Errors(pub Vec<Worst>);

impl Errors {
    pub fn new(quantities: impl IntoIterator<Item = (&'static str, Property)>) -> Self {
        let unmeasured =
            |(name, property)| Worst { name, property, error: 0.0, temperature: 0.0, pressure: 0.0 };
        Self(quantities.into_iter().map(unmeasured).collect())
    }

    /// Takes in the `interpolated` and the `exact` value of each quantity at `state`.
    pub fn record(&mut self, fluid: &Fluid, state: &State, interpolated: &[f64], exact: &[f64]) {
        let State { temperature, pressure, .. } = *state;
        let gas_constant = fluid.info().gas_constant;
        for (worst, (&value, &exact)) in self.0.iter_mut().zip(interpolated.iter().zip(exact)) {
            let error = relative_error(worst.property, value, exact, gas_constant, temperature);
            if error >= worst.error {
                *worst = Worst { error, temperature, pressure, ..*worst };
            }
        }
    }

    /// For a bilinear table whose nodes are T, p and then the quantities, as `node_of` gives them.
    /// `truth` is the fluid that holds between some nodes; none does where the table jumps or is clipped.
    pub fn measure_bilinear<'a>(
        mut self,
        nodes: &Nodes,
        truth: impl Fn(&[usize]) -> Option<&'a Fluid>,
        node_of: impl Fn(&State) -> Vec<f64>,
    ) -> Result<Self> {
        for (around, midpoint) in nodes.midpoints(Interpolation::Bilinear) {
            let Some(fluid) = truth(&around) else { continue };
            let state = crate::fields::fullest(fluid, Pair::TP, midpoint[0], midpoint[1]);
            let state = Inspector::default().accept(state.map(|(state, _)| state))?;
            self.record(fluid, &state, &midpoint[2..], &node_of(&state)[2..]);
        }
        Ok(self)
    }
}
