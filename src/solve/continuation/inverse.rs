//! A state of the continued surface from its pair.

use super::jet::Jet;
use super::seams::{STRIP, Seams};
use super::starts::Starts;
use super::surface::{Continued, Coordinates, Edges, Patch, Source, Surface};
use super::tracks::Tracks;
use crate::error::{Cause, Error, Result, Status};
use crate::math::Real;
use crate::math::roots::{NoRoot, Obstacle, Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, MAX_COMPONENTS};
use crate::quantity::Variable;
use crate::solve::critical::ORDINARY_PRESSURE;
use crate::solve::dome::Dome;
use crate::solve::inputs::{Input, Inputs, PhaseChoice};
use crate::solve::one_fluid::OneFluid;

/// The surface spans these, K and Pa: well beyond what solvers allow.
const TEMPERATURES: [f64; 2] = [0.1, 1e5];
const PRESSURES: [f64; 2] = [LOWEST_PRESSURE, 1e12];
/// Below about this many critical pressures, the surface goes on as a perfect gas.
const GAS_PRESSURE: f64 = 3.0;

pub struct Continuation {
    own: Seams,
    /// Of each listed component alone, if there are several.
    components: Vec<Seams>,
    /// The ceilings for a composition per call, K and Pa: the lowest of the components'.
    shared: [f64; 2],
    /// ln of the highest pressure, for the own composition and for one per call.
    ln_highest_pressures: [f64; 2],
    /// p_0, Pa.
    gas_pressure: f64,
    /// Both for the fluid's own composition.
    tracks: Option<Tracks>,
    starts: Starts,
}

impl Continuation {
    pub fn new(fluid: &OneFluid, phase: PhaseChoice) -> Result<Self> {
        let seams = |fluid: &OneFluid| {
            let unfit = || {
                Error::setup(
                    Status::Unsupported,
                    "option range=continue: with these constants the equation is nowhere physical",
                )
            };
            Seams::new(fluid, phase != PhaseChoice::Gas).ok_or_else(unfit)
        };
        let count = fluid.eos.model.composition.members.len();
        let component = |i: usize| {
            let pure: [f64; MAX_COMPONENTS] = std::array::from_fn(|k| f64::from(k == i));
            let (eos, mut limits) = (fluid.eos.phase_with(&pure), fluid.eos.model.limits_at(&pure[..count]));
            let dome =
                fluid.has_liquid().then(|| Dome::by_maxwell(&eos, limits.lowest_temperature)).transpose()?;
            limits.lowest_temperature =
                dome.iter().map(Dome::lowest_temperature).fold(limits.lowest_temperature, f64::max);
            seams(&OneFluid::new(eos, limits, dome.as_ref()))
        };
        let components = (0..count).filter(|_| count > 1).map(component).collect::<Result<Vec<_>>>()?;
        let own = seams(fluid)?;
        let lowest = |of: fn(&Seams) -> f64| components.iter().map(of).fold(of(&own), f64::min);
        let shared = [lowest(|seams| seams.highest_temperature), lowest(|seams| seams.highest_pressure)];
        let ln_highest_pressures = [own.highest_pressure, shared[1]].map(Real::ln);
        let gas_pressure = GAS_PRESSURE * own.critical_pressure();
        let mut made = Self {
            own,
            components,
            shared,
            ln_highest_pressures,
            gas_pressure,
            tracks: None,
            starts: Starts::default(),
        };
        let heat_capacities = [false, true].map(|is_hot| made.surface(fluid).heat_capacity(is_hot));
        made.tracks = Some(Tracks::new(fluid, &made.own, heat_capacities));
        made.starts = Starts::new(&made.surface(fluid), ORDINARY_PRESSURE * made.own.critical_pressure());
        Ok(made)
    }

    /// Temperatures and a highest pressure within which no state is near a seam: for the fluid's
    /// own composition, and for any composition that is too warm to have a liquid.
    pub fn clear_ranges(&self) -> [([f64; 2], f64); 2] {
        let [coldest, pressure] = self.own.clear_corner();
        let own = ([coldest, self.own.highest_temperature * (1.0 - STRIP)], pressure);
        let reduced = self
            .components
            .iter()
            .map(|seams| seams.clear_corner()[1] / seams.critical_pressure())
            .fold(f64::INFINITY, f64::min);
        let pressure = self
            .components
            .iter()
            .map(|seams| reduced * seams.critical_pressure())
            .fold(self.shared[1] * (1.0 - 2.0 * STRIP), f64::min);
        // Without a liquid, nothing else keeps a state above the floor.
        let floor = self
            .components
            .iter()
            .filter(|seams| !seams.has_dome)
            .map(|seams| 1.3 * seams.clear_corner()[0])
            .fold(0.0, f64::max);
        [
            own,
            if self.components.is_empty() {
                own
            } else {
                ([floor, self.shared[0] * (1.0 - STRIP)], pressure)
            },
        ]
    }

    fn edges<'a>(&'a self, fractions: Option<&'a [f64]>) -> Edges<'a> {
        let (source, highest_temperature) = match fractions {
            None => (Source::Own(&self.own), self.own.highest_temperature),
            Some(fractions) => (Source::Mixed(&self.components, fractions), self.shared[0]),
        };
        Edges {
            source,
            highest_temperature,
            ln_highest_pressure: self.ln_highest_pressures[usize::from(fractions.is_some())],
        }
    }

    #[inline]
    fn surface<'a>(&'a self, fluid: &'a OneFluid<'a>) -> Surface<'a> {
        let tracks = self.tracks.as_ref().filter(|_| fluid.eos.fractions.is_none());
        Surface::new(fluid, self.edges(fluid.eos.fractions), tracks, self.gas_pressure)
    }

    /// At the fluid's own composition: true of most ordinary states, and of no others.
    #[inline(always)]
    pub fn is_clear(&self, inputs: Inputs) -> bool {
        self.starts.is_clear(inputs)
    }

    /// The state, if it clearly lies beyond a seam of the fluid's own composition and Newton's method finds it.
    pub fn beyond_seams(&self, fluid: &OneFluid, inputs: Inputs) -> Option<Continued> {
        (fluid.eos.fractions.is_none() && inputs.into_iter().all(is_on_surface)).then_some(())?;
        let surface = self.surface(fluid);
        Some(by_newton(&surface, inputs, self.starts.beyond_seams(&surface, inputs)?)?.state(fluid))
    }

    /// Whether the surface is the equation at (T, p).
    pub fn is_exact(&self, fractions: Option<&[f64]>, t: f64, p: f64) -> bool {
        self.edges(fractions).is_exact(t, p)
    }

    /// From (T, p), or from (p, h), (p, u) or (ρ, u) and a temperature to `start` from.
    pub fn state(
        &self,
        fluid: &OneFluid,
        inputs: Inputs,
        start: impl Fn() -> f64,
    ) -> Result<Continued, Cause> {
        inputs.into_iter().try_for_each(|input| beyond(input).and_then(cause).map_or(Ok(()), Err))?;
        let surface = self.surface(fluid);
        let patch = match inputs {
            [Input(Variable::Temperature, t), Input(_, p)] => {
                surface.at(t, surface.coordinate(t, p)).ok_or(Edge::Unphysical)
            }
            [Input(Variable::Pressure, p), sought] => on_isobar(&surface, p, sought, start()),
            [Input(_, density), Input(_, energy)] => on_isochore(&surface, density, energy, start()),
        };
        let patch = patch.map_err(|edge| cause(edge).unwrap_or_else(|| fluid.limits.cause(edge)))?;
        Ok(patch.state(fluid))
    }
}

/// The edge of the surface that an input is beyond.
#[inline]
fn beyond(Input(variable, value): Input) -> Option<Edge> {
    let ([low, high], edges) = match variable {
        Variable::Temperature => (TEMPERATURES, [Edge::Cold, Edge::Hot]),
        Variable::Pressure => (PRESSURES, [Edge::LowPressure, Edge::HighPressure]),
        Variable::Density => ([f64::MIN_POSITIVE, f64::MAX], [Edge::NoDensity; 2]),
        Variable::Energy | Variable::Enthalpy | Variable::Entropy => return None,
    };
    if value < low { Some(edges[0]) } else { (value > high).then_some(edges[1]) }
}

#[inline]
fn is_on_surface(input: Input) -> bool {
    input.1.is_finite() && beyond(input).is_none()
}

/// Newton's method in both coordinates, with no safeguards: every pair has only one state.
fn by_newton(surface: &Surface, inputs: Inputs, [mut t, mut ln_p]: Coordinates) -> Option<Patch> {
    // In ln T and ln p. A step this small is applied without another evaluation, even on the narrowest bridge.
    const LAST_STEP: [f64; 2] = [2e-8, 2e-7];
    // From a start in the right region it takes three.
    const MAX_STEPS: usize = 8;
    for _ in 0..MAX_STEPS {
        let patch = surface.at(t, ln_p)?;
        let [first, second] = inputs.map(|Input(variable, target)| match variable {
            Variable::Temperature => Jet::variables(t - target, 0.0)[0],
            Variable::Pressure => patch.pressure + -target,
            Variable::Density => (patch.volume * target).ln(),
            Variable::Enthalpy => patch.enthalpy() + -target,
            Variable::Energy | Variable::Entropy => patch.energy + -target,
        });
        let inverse = (first.by_t * second.by_ln_p - first.by_ln_p * second.by_t).recip();
        let by_t = (first.by_ln_p * second.value - first.value * second.by_ln_p) * inverse;
        let by_ln_p = (first.value * second.by_t - first.by_t * second.value) * inverse;
        if by_t.abs() < LAST_STEP[0] * t && by_ln_p.abs() < LAST_STEP[1] {
            let found = patch.moved([by_t, by_ln_p]);
            let limited = [
                Input(Variable::Temperature, found.temperature),
                Input(Variable::Pressure, found.pressure.value),
            ];
            return limited.into_iter().all(is_on_surface).then_some(found);
        }
        (t, ln_p) = (t + by_t, ln_p + by_ln_p);
        if !(t > 0.0 && by_ln_p.abs() < 1.0) {
            break;
        }
    }
    None
}

/// The failure beyond an edge of the surface.
fn cause(edge: Edge) -> Option<Cause> {
    let out = |text| Cause::new(Status::OutOfRange, text);
    Some(match edge {
        Edge::Cold => {
            out("the state is below the lowest temperature of range=continue").limit(TEMPERATURES[0], "K")
        }
        Edge::Hot => {
            out("the state is above the highest temperature of range=continue").limit(TEMPERATURES[1], "K")
        }
        Edge::LowPressure => out("the state is below the lowest pressure").limit(PRESSURES[0], "Pa"),
        Edge::HighPressure => {
            out("the state is above the highest pressure of range=continue").limit(PRESSURES[1], "Pa")
        }
        Edge::NoDensity => out("the density must be positive"),
        _ => return None,
    })
}

fn edge_of<T>(no_root: &NoRoot<T, ()>, ends: [Edge; 2]) -> Edge {
    match no_root.obstacle {
        Obstacle::LowEnd => ends[0],
        Obstacle::HighEnd => ends[1],
        Obstacle::Undefined(()) => Edge::Unphysical,
        Obstacle::Exhausted => Edge::Unconverged,
    }
}

/// The temperature at which `residual` and its slope, of the patch that `at` gives, is zero.
fn search_temperature(
    surface: &Surface,
    ln_p: f64,
    start: f64,
    at: impl Fn(f64) -> Option<Patch>,
    residual: impl Fn(&Patch) -> [f64; 2],
) -> Result<Patch, NoRoot<Patch, ()>> {
    // The bridge is steep and narrow. A step across it stops in its middle, once.
    let mut bridge =
        surface.edges.at(Jet::constant(ln_p)).bridge.map(|bridge| bridge.ends.map(|end| end.value));
    find_root(TEMPERATURES[0], TEMPERATURES[1], start, |t| {
        let Some(found) = at(t) else { return Probe::TooLow(()) };
        let [residual, mut slope] = residual(&found);
        if let Some([cold, warm]) = bridge {
            let next = t - residual / slope;
            if t.min(next) < warm && t.max(next) > cold {
                slope = if cold < t && t < warm { slope } else { residual / (t - 0.5 * (cold + warm)) };
                bridge = None;
            }
        }
        Probe::Value { residual, slope, found }
    })
}

fn on_isobar(surface: &Surface, p: f64, Input(variable, target): Input, start: f64) -> Result<Patch, Edge> {
    let residual = |patch: &Patch| {
        let value = if variable == Variable::Energy { patch.energy } else { patch.enthalpy() };
        [value.value - target, patch.isobaric_slope(value)]
    };
    let found = search_temperature(
        surface,
        Real::ln(p),
        start,
        |t| surface.at(t, surface.coordinate(t, p)),
        residual,
    );
    found.map_err(|no_root| edge_of(&no_root, [Edge::Cold, Edge::Hot]))
}

/// At a fixed energy the density rises with the pressure coordinate.
fn on_isochore(surface: &Surface, density: f64, energy: f64, mut temperature: f64) -> Result<Patch, Edge> {
    // In ln ρ: the rounding that the search in temperature leaves on the bridge.
    const TOLERANCE: f64 = 1e-13;
    // Below this d ln ρ/d ln p, the density is linear in p rather than in ln p.
    const STIFF: f64 = 0.1;
    let eos = &surface.fluid.eos;
    let ends_at = |ln_p: f64| {
        surface.edges.at(Jet::constant(ln_p)).bridge.map(|bridge| bridge.ends.map(|end| end.value))
    };
    // How far across the bridge the last state was.
    let mut across = None;
    let start = (density * eos.gas_constant() * temperature).min(eos.model.critical.pressure.max(1e6));
    let found = find_root(0.01 * PRESSURES[0], PRESSURES[1], start, |coordinate| {
        let ln_p = Real::ln(coordinate);
        let ends = ends_at(ln_p);
        let start = across
            .zip(ends)
            .map_or(temperature, |(share, [cold, warm]): (f64, _)| cold + share * (warm - cold));
        let found = search_temperature(
            surface,
            ln_p,
            start,
            |t| surface.at(t, ln_p),
            |patch| [patch.energy.value - energy, patch.energy.by_t],
        );
        // Where no temperature has this energy, the nearest still tells which way the pressure lies.
        let (patch, found) = match found {
            Ok(patch) => (patch, Ok(patch)),
            Err(no_root @ NoRoot { nearest: Some(patch), .. }) => {
                (patch, Err(edge_of(&no_root, [Edge::Cold, Edge::Hot])))
            }
            Err(_) => return Probe::TooHigh(()),
        };
        temperature = patch.temperature;
        across = ends
            .map(|[cold, warm]| (temperature - cold) / (warm - cold))
            .filter(|share| (0.0..1.0).contains(share));
        let warming = if found.is_ok() { -patch.energy.by_ln_p / patch.energy.by_t } else { 0.0 };
        let ln_slope = -(patch.volume.by_ln_p + patch.volume.by_t * warming) / patch.volume.value;
        let residual = Some(-Real::ln(patch.volume.value * density))
            .filter(|miss| miss.abs() > TOLERANCE)
            .unwrap_or(0.0);
        match ln_slope < STIFF && residual < ln_slope {
            true => Probe::Value { residual, slope: ln_slope / coordinate, found },
            false => Probe::logarithmic(coordinate, residual, ln_slope, found),
        }
    });
    let patch = found.map_err(|no_root| edge_of(&no_root, [Edge::LowPressure, Edge::HighPressure]))??;
    if patch.pressure.value < PRESSURES[0] * (1.0 - STRIP) { Err(Edge::LowPressure) } else { Ok(patch) }
}
