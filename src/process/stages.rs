//! Compressors of several stages, with coolers between them.

use super::machine::{Efficiency, higher_pressure, machine};
use super::{Argument, Process};
use crate::HumidityMeasure::{HumidityRatio, RelativeHumidity};
use crate::models::MAX_COMPONENTS;
use crate::{Error, Fluid, Pair, Result, State, Status};

pub const MOST_STAGES: usize = 100;

/// A cooler after a compressor stage. Heat and condensate are for each kg that enters the first stage.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Cooler {
    /// K, as the gas leaves the stage.
    pub inlet_temperature: f64,
    /// Pa.
    pub inlet_pressure: f64,
    /// K.
    pub outlet_temperature: f64,
    /// Pa.
    pub outlet_pressure: f64,
    /// J/kg into the gas, the heat of condensation included.
    pub heat: f64,
    /// kg/kg of water that is drained.
    pub condensate: f64,
    /// kg of water for each kg of dry gas that goes on.
    pub humidity_ratio: f64,
}

/// A compressor as the caller describes it.
struct Compressor {
    end_pressure: f64,
    efficiency: Efficiency,
    stages: i32,
    cooler_temperature: f64,
    cooler_pressure_loss: f64,
}

impl Fluid {
    /// Compresses in `stages` of equal pressure ratio. Between two stages the gas is cooled to
    /// `cooler_temperature`, if it is hotter, and loses the fraction `cooler_pressure_loss` of its
    /// pressure. The end is the last stage's outlet, and the heat is that of all coolers.
    ///
    /// # Errors
    /// Those of [`compress`](Self::compress), and an invalid argument for a number of stages outside
    /// 1 to 100, a temperature that is not positive, or a loss that is no fraction below 1.
    #[allow(clippy::too_many_arguments, reason = "the arguments of the C function")]
    pub fn compress_in_stages(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
        stages: i32,
        cooler_temperature: f64,
        cooler_pressure_loss: f64,
    ) -> Result<Process> {
        let compressor =
            Compressor { end_pressure, efficiency, stages, cooler_temperature, cooler_pressure_loss };
        let (start, mut coolers) = (self.state_at(pair, x, y)?, [Cooler::default(); MOST_STAGES]);
        compressor.run(Stream::undrained(self), start, &mut coolers[..compressor.stage_count()? - 1])
    }

    /// [`compress_in_stages`](Self::compress_in_stages) with drains: the water that condenses in a
    /// cooler leaves, and the drier gas goes on. `coolers` receives each cooler; it has one element
    /// less than there are stages, or as many if there is an aftercooler. Work and heat are for each
    /// kg that enters, and the end is the gas that leaves.
    ///
    /// # Errors
    /// Those of [`compress_in_stages`](Self::compress_in_stages), and an invalid argument for
    /// another number of coolers.
    #[allow(clippy::too_many_arguments, reason = "the arguments of the C function")]
    pub fn compress_with_coolers(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        efficiency: Efficiency,
        stages: i32,
        cooler_temperature: f64,
        cooler_pressure_loss: f64,
        coolers: &mut [Cooler],
    ) -> Result<Process> {
        let compressor =
            Compressor { end_pressure, efficiency, stages, cooler_temperature, cooler_pressure_loss };
        let (start, stages) = (self.state_at(pair, x, y)?, compressor.stage_count()?);
        if !(stages - 1..=stages).contains(&coolers.len()) {
            let requirement = "must be one less than the stages, or as many with an aftercooler";
            return Err(Error::argument("n_coolers", coolers.len() as f64, "", requirement));
        }
        compressor.run(Stream::drained(self), start, coolers)
    }
}

impl Compressor {
    fn stage_count(&self) -> Result<usize> {
        let count = Argument("stages", f64::from(self.stages), "");
        Ok(count.must((1..=MOST_STAGES as i32).contains(&self.stages), "must be from 1 to 100")? as usize)
    }

    fn run(&self, mut stream: Stream, start: State, coolers: &mut [Cooler]) -> Result<Process> {
        let outlet = higher_pressure(&start, self.end_pressure)?;
        let cooling = Argument("cooler_temperature", self.cooler_temperature, "K");
        cooling.positive()?;
        let loss = Argument("cooler_pressure_loss", self.cooler_pressure_loss, "");
        let kept = 1.0 - loss.must((0.0..1.0).contains(&loss.1), "must be a fraction below 1")?;
        let (stages, count) = (self.stage_count()?, coolers.len());
        let ratio = (self.end_pressure / start.pressure / kept.powi(count as i32)).powf(1.0 / stages as f64);

        let (mut gas, mut work, mut status) = (start, 0.0, Status::Ok);
        for k in 0..stages {
            let is_last = k + 1 == stages;
            let pressure = if is_last && k == count { self.end_pressure } else { gas.pressure * ratio };
            let states = |pair, x, y| stream.state_at(pair, x, y);
            let stage = outlet.blame(machine(&states, gas, pressure, self.efficiency))?;
            (gas, work, status) = (stage.end, work + stream.mass * stage.work, status.graver(stage.status));
            if let Some(cooler) = coolers.get_mut(k) {
                let pressure = if is_last { self.end_pressure } else { pressure * kept };
                (gas, *cooler) = cooling.blame(stream.cool(&gas, self.cooler_temperature, pressure))?;
                status = status.graver(gas.status);
            }
        }
        let heat = coolers.iter().fold(0.0, |sum, cooler| sum + cooler.heat);
        Ok(Process { work, heat, ..Process::between(start, gas).warned(status) })
    }
}

/// The gas on its way through a compressor, which may lose water.
struct Stream<'a> {
    fluid: &'a Fluid,
    /// What is left of each kg that entered, and the water in it.
    mass: f64,
    water: f64,
    /// Water's place among the components, if the coolers drain it.
    drained: Option<usize>,
}

impl<'a> Stream<'a> {
    fn undrained(fluid: &'a Fluid) -> Self {
        Self { fluid, mass: 1.0, water: 0.0, drained: None }
    }

    fn drained(fluid: &'a Fluid) -> Self {
        let humid = fluid.components().enumerate().find(|(_, component)| {
            component.name == "water" && component.mass_fraction > 0.0 && component.mole_fraction < 1.0
        });
        let water = humid.map_or(0.0, |(_, water)| water.mass_fraction);
        Self { fluid, mass: 1.0, water, drained: humid.map(|(place, _)| place) }
    }

    fn state_at(&self, pair: Pair, x: f64, y: f64) -> Result<State> {
        if self.mass == 1.0 {
            return self.fluid.state_at(pair, x, y);
        }
        self.drier_state_at(pair, x, y, None)
    }

    fn drier_state_at(&self, pair: Pair, x: f64, y: f64, enthalpies: Option<&mut [f64]>) -> Result<State> {
        let mut fractions = [0.0; MAX_COMPONENTS];
        for (place, component) in self.fluid.components().enumerate() {
            let mass = if Some(place) == self.drained { self.water } else { component.mass_fraction };
            fractions[place] = mass / self.mass;
        }
        self.fluid.mixture_state_at(pair, x, y, &fractions[..self.fluid.components().len()], enthalpies)
    }

    fn humidity_ratio(&self) -> f64 {
        self.water / (self.mass - self.water)
    }

    /// The gas after a cooler, which never warms it.
    fn cool(&mut self, inlet: &State, temperature: f64, pressure: f64) -> Result<(State, Cooler)> {
        let mut outlet = self.state_at(Pair::PH, pressure, inlet.enthalpy)?;
        let (entering, mut heat) = (self.mass, 0.0);
        if outlet.temperature > temperature {
            let (drained_enthalpy, warning) = self.drain(temperature, pressure)?;
            outlet = self.state_at(Pair::TP, temperature, pressure)?;
            outlet.status = outlet.status.graver(warning);
            heat = self.mass * outlet.enthalpy + drained_enthalpy - entering * inlet.enthalpy;
        }
        let cooler = Cooler {
            inlet_temperature: inlet.temperature,
            inlet_pressure: inlet.pressure,
            outlet_temperature: outlet.temperature,
            outlet_pressure: outlet.pressure,
            heat,
            condensate: entering - self.mass,
            humidity_ratio: self.humidity_ratio(),
        };
        Ok((outlet, cooler))
    }

    /// Removes the water that the gas cannot hold. Returns the enthalpy that leaves with it, and a warning.
    fn drain(&mut self, t: f64, p: f64) -> Result<(f64, Status)> {
        /// A pressure at which any gas is ideal, Pa.
        const THIN: f64 = 1e-3;

        let convert = |measure, value, wanted| self.fluid.convert_humidity(measure, value, t, p, wanted);
        let Some(place) = self.drained else { return Ok((0.0, Status::Ok)) };
        let (relative_humidity, warning) = convert(HumidityRatio, self.humidity_ratio(), RelativeHumidity)?;
        if relative_humidity <= 1.0 {
            return Ok((0.0, warning));
        }
        let (saturated, warning) = convert(RelativeHumidity, 1.0, HumidityRatio)?;
        let condensate = self.water - saturated * (self.mass - self.water);
        (self.mass, self.water) = (self.mass - condensate, self.water - condensate);

        // The water's own enthalpy, on the fluid's datum.
        let mut ideal = [0.0; MAX_COMPONENTS];
        self.drier_state_at(Pair::TP, t, THIN, Some(&mut ideal[..self.fluid.components().len()]))?;
        Ok((condensate * (ideal[place] - Fluid::heat_of_condensation(t, p)), warning))
    }
}
