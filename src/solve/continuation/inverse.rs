//! A state of the continued surface from its pair.

use super::ends::Ends;
use super::estimate::{NearCritical, estimate};
use super::follow::{Follower, Rough};
use super::jet::Jet;
use super::newton;
use super::ordinary::Ordinary;
use super::patch::Continued;
use super::seams::{Components, Edges, STRIP, Seams};
use super::search::Search;
use super::starts::Starts;
use super::surface::{PRESSURES, PerfectGas, Surface, TEMPERATURES};
use crate::error::{Cause, Error, Result, Status};
use crate::math::{Lanes, Mask, Real};
use crate::models::{Edge, Eos, MAX_COMPONENTS};
use crate::quantity::Variable;
use crate::solve::critical::{NO_LOOP_ABOVE, ORDINARY_PRESSURE};
use crate::solve::dome::Dome;
use crate::solve::fast::Fast;
use crate::solve::inputs::{Input, Inputs, PhaseChoice};
use crate::solve::one_fluid::OneFluid;

/// Below about this many critical pressures, the surface goes on as a perfect gas.
const GAS_PRESSURE: f64 = 3.0;

pub struct Continuation {
    own: Seams,
    components: Components,
    ordinary_components: Vec<Ordinary>,
    /// Empty unless all have one.
    near_critical: Vec<NearCritical>,
    /// A mole of each at the highest temperature.
    hot_components: Vec<PerfectGas<f64>>,
    /// The highest T and ln p: of the own composition, and for one per call the lowest of the components' too.
    ceilings: [[f64; 2]; 2],
    /// p_0, Pa.
    gas_pressure: f64,
    /// These three are for the fluid's own composition.
    perfect: [PerfectGas<f64>; 2],
    ends: Ends,
    starts: Starts,
}

/// Which states Newton's method looks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Lookout {
    /// Only those that are likely to lie beyond a seam, since the fast path is quicker for the others.
    Continued,
    /// The same, but a few lanes that would hold up the others may be put off.
    Quick,
    Any,
}

/// What became of the lanes of an attempt, one bit each.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    pub found: u32,
    pub put_off: u32,
}

impl Continuation {
    pub fn new(fluid: &OneFluid, phase: PhaseChoice) -> Result<Self> {
        let seams = |fluid: &OneFluid, blend: Option<&Edges<f64>>| {
            let unfit = || {
                Error::setup(
                    Status::Unsupported,
                    "option range=continue: with these constants the equation is nowhere physical",
                )
            };
            Seams::new(fluid, phase != PhaseChoice::Gas, blend).ok_or_else(unfit)
        };
        let count = fluid.eos.model.composition.members.len();
        let component = |i: usize| {
            let pure = only(i);
            let (eos, mut limits) = (fluid.eos.phase_with(&pure), fluid.eos.model.limits_at(&pure[..count]));
            let dome =
                fluid.has_liquid().then(|| Dome::by_maxwell(&eos, limits.lowest_temperature)).transpose()?;
            limits.lowest_temperature =
                dome.iter().map(Dome::lowest_temperature).fold(limits.lowest_temperature, f64::max);
            let fluid = OneFluid::new(eos, limits, dome.as_ref());
            let seams = seams(&fluid, None)?;
            Ok((seams.has_liquid.then(|| NearCritical::new(&fluid, &seams)).flatten(), seams))
        };
        let (near_critical, components): (Vec<_>, _) =
            (0..count).filter(|_| count > 1).map(component).collect::<Result<_>>()?;
        let components = Components::new(components);
        let fractions: Vec<_> =
            fluid.eos.model.composition.members.iter().map(|member| member.mole_fraction).collect();
        let is_mixture = fluid.dome.is_some() && fluid.eos.model.composition.pure().is_none() && count > 1;
        let blend = is_mixture.then(|| Edges::mixed(&components, &fractions, [f64::MAX; 2]));
        let own = seams(fluid, blend.as_ref())?;
        let fluid = &own.fluid(fluid);
        let lowest = |of: fn(&Seams) -> f64| components.seams.iter().map(of).fold(of(&own), f64::min);
        let shared = [lowest(|seams| seams.highest_temperature), lowest(|seams| seams.highest_pressure)];
        let ceilings =
            [[own.highest_temperature, own.highest_pressure], shared].map(|[t, p]| [t, Real::ln(p)]);
        let critical_pressure = own.scales.ln_pressure.exp();
        let edges = Edges::own(&own, ceilings[0]);
        let perfect =
            [PerfectGas::cold(&fluid.eos, &own.scales), PerfectGas::at(&fluid.eos, own.highest_temperature)];
        let gas_pressure = GAS_PRESSURE * critical_pressure;
        let surface = Surface { eos: &fluid.eos, edges, ends: None, gas_pressure, perfect };
        let anchors = &mut &Search::new(fluid, &surface);
        let ends = Ends::new(&surface, anchors);
        let starts = Starts::new(
            &Surface { ends: Some(&ends), ..surface },
            &ends,
            anchors,
            ORDINARY_PRESSURE * critical_pressure,
        );
        let hot = |i: usize| {
            let pure = only(i);
            PerfectGas::at(
                &Eos {
                    fractions: Some(&pure[..count]),
                    moles_per_kg: 1.0,
                    enthalpy_offset: 0.0,
                    ..fluid.eos
                },
                shared[0],
            )
        };
        let mut made = Self {
            gas_pressure,
            hot_components: (0..components.seams.len()).map(hot).collect(),
            own,
            components,
            ordinary_components: Vec::new(),
            near_critical: near_critical.into_iter().collect::<Option<_>>().unwrap_or_default(),
            ceilings,
            perfect,
            ends,
            starts,
        };
        made.ordinary_components =
            (0..made.components.seams.len()).map(|i| made.ordinary_component(&fluid.eos, i)).collect();
        Ok(made)
    }

    /// From its ideal gas.
    fn ordinary_component(&self, eos: &Eos<f64>, i: usize) -> Ordinary {
        // ρ/ρ_c.
        const DENSEST: f64 = 2.5;
        let (seams, pure) = (&self.components.seams[i], only(i));
        let eos = eos.phase_with(&pure);
        let (coldest, volume) = (
            seams.clear_corner[0].max(NO_LOOP_ABOVE * seams.scales.temperature),
            seams.scales.volume * eos.moles_per_kg / DENSEST,
        );
        let ([_, hottest], highest_pressure) = self.clear_ranges()[1];
        let ideal = |t: f64| [t, 0.0, volume, PerfectGas::at(&eos, t).energy];
        let thin = |t: f64| [t, 1.0, eos.gas_constant() * t, PerfectGas::at(&eos, t).energy];
        Ordinary::between(
            [ideal(coldest), thin(coldest)].into_iter(),
            [thin(hottest)].into_iter(),
            highest_pressure,
        )
    }

    /// Temperatures and a highest pressure within which no state is near a seam: for the fluid's
    /// own composition, and for any composition that is too warm to have a liquid.
    pub fn clear_ranges(&self) -> [([f64; 2], f64); 2] {
        let [coldest, pressure] = self.own.clear_corner;
        let own = ([coldest, self.own.highest_temperature * (1.0 - STRIP)], pressure);
        let reduced = self
            .components
            .seams
            .iter()
            .map(|seams| seams.clear_corner[1] / seams.scales.ln_pressure.exp())
            .fold(f64::INFINITY, f64::min);
        let pressure = self
            .components
            .seams
            .iter()
            .map(|seams| reduced * seams.scales.ln_pressure.exp())
            .fold(self.ceilings[1][1].exp() * (1.0 - 2.0 * STRIP), f64::min);
        // Without a liquid, nothing else keeps a state above the floor.
        let floor = self
            .components
            .seams
            .iter()
            .filter(|seams| !seams.has_dome)
            .map(|seams| 1.3 * seams.clear_corner[0])
            .fold(0.0, f64::max);
        [
            own,
            if self.components.seams.is_empty() {
                own
            } else {
                ([floor, self.ceilings[1][0] * (1.0 - STRIP)], pressure)
            },
        ]
    }

    #[inline(always)]
    fn edges<'a, R: Lanes>(&'a self, fractions: Option<&'a [R]>) -> Edges<'a, R> {
        match fractions {
            None => Edges::own(&self.own, self.ceilings[0]),
            Some(fractions) => Edges::mixed(&self.components, fractions, self.ceilings[1]),
        }
    }

    #[inline(always)]
    fn surface<'a, R: Fast>(&'a self, eos: &'a Eos<'a, R>) -> Surface<'a, R> {
        let edges = self.edges(eos.fractions);
        let perfect = match eos.fractions {
            None => [self.perfect[0].lift(), self.perfect[1].lift()],
            Some(fractions) => [
                PerfectGas::cold(eos, &edges.scales),
                PerfectGas::mixed(eos, &self.hot_components, fractions),
            ],
        };
        Surface {
            eos,
            edges,
            ends: eos.fractions.is_none().then_some(&self.ends),
            gas_pressure: self.gas_pressure,
            perfect,
        }
    }

    /// True of most ordinary states, and of few others. `mass_fraction` gives those of a composition per call.
    #[inline(always)]
    pub fn is_ordinary<R: Real>(
        &self,
        [first, second]: [Variable; 2],
        [x, y]: [R; 2],
        mass_fraction: Option<impl Fn(usize) -> R>,
    ) -> R::Mask {
        match &mass_fraction {
            Some(share) if !self.components.seams.is_empty() => {
                Ordinary::mixture_contains(&self.ordinary_components, share, first, x)
                    & Ordinary::mixture_contains(&self.ordinary_components, share, second, y)
            }
            _ => self.starts.ordinary.contains(first, x) & self.starts.ordinary.contains(second, y),
        }
    }

    /// That of the fluid's own composition serves for one per call too, which is mostly near it.
    #[inline(always)]
    pub fn sort_key<R: Lanes>(&self, first: Variable, inputs: [R; 2]) -> R {
        self.starts.sort_key(first, inputs)
    }

    /// Whether the surface is the equation at (T, p).
    pub fn is_exact(&self, fractions: Option<&[f64]>, t: f64, p: f64) -> bool {
        let (edges, ln_p) = (self.edges(fractions), Real::ln(p));
        edges.is_exact(&edges.at(Jet::constant(ln_p)), t, ln_p)
    }

    /// Writes the `state` that Newton's method finds, unless it has no lane to work on. That is large, so it is not returned.
    #[inline(never)]
    pub fn attempt<R: Fast>(
        &self,
        eos: &Eos<R>,
        variables: [Variable; 2],
        inputs: &[R; 2],
        lookout: Lookout,
        with_entropy: bool,
        state: &mut Option<Continued<R>>,
    ) -> Outcome {
        R::accelerated(
            #[inline(always)]
            || self.by_newton(eos, variables, *inputs, lookout, with_entropy, state),
        )
    }

    #[inline(always)]
    fn by_newton<R: Fast>(
        &self,
        eos: &Eos<R>,
        variables @ [first, second]: [Variable; 2],
        inputs @ [x, y]: [R; 2],
        lookout: Lookout,
        with_entropy: bool,
        state: &mut Option<Continued<R>>,
    ) -> Outcome {
        let eos = &Eos { fractions: eos.fractions.filter(|_| !self.components.seams.is_empty()), ..*eos };
        let (surface, starts) = (&self.surface(eos), eos.fractions.is_none().then_some(&self.starts));
        let anchors =
            &mut Follower::new(eos, &surface.edges, starts, with_entropy, first == Variable::Temperature);
        let possible = is_on_surface(first, x) & is_on_surface(second, y);
        let (mut start, [mut is_beyond, mut is_put_off]) = ([x; 2], [R::Mask::from_bits(0); 2]);
        if first == Variable::Temperature {
            let ln_p = y.ln();
            let local = surface.edges.at(surface.edges.rested_pressure(Jet::constant(ln_p)));
            (start[1], is_beyond) =
                (newton::coordinate(surface, &local, x, y, ln_p), !surface.edges.is_exact(&local, x, ln_p));
        } else {
            if let Some(starts) = starts {
                start = starts.at((&surface.edges, &self.ends), variables, inputs, possible);
                is_beyond = start[0].above(0.0);
            }
            let unknown = possible & !is_beyond;
            if (starts.is_none() || lookout == Lookout::Any) && unknown.any() {
                let rough = estimate(
                    surface,
                    &self.near_critical,
                    &mut Rough(anchors),
                    variables,
                    &inputs,
                    &unknown,
                    lookout == Lookout::Quick,
                );
                let [t, ln_p] = rough.coordinates;
                start = [R::select(unknown, t, start[0]), R::select(unknown, ln_p, start[1])];
                (is_beyond, is_put_off) = (is_beyond | rough.is_beyond, rough.is_put_off);
            }
        }
        let wanted = if lookout == Lookout::Any { possible } else { possible & is_beyond & !is_put_off };
        let mut outcome = Outcome { found: 0, put_off: is_put_off.bits() };
        if wanted.any() {
            let (patch, found) = newton::iterate(surface, anchors, variables, inputs, start, wanted);
            let point = &mut state.insert(patch.state(surface.edges.scales.temperature)).point;
            point.set(first, x);
            point.set(second, y);
            outcome.found = if lookout == Lookout::Any { found } else { found & !patch.is_exact }.bits();
        }
        outcome
    }

    /// With every safeguard. `start` gives a temperature.
    pub fn search(
        &self,
        fluid: &OneFluid,
        inputs: Inputs,
        start: impl Fn() -> f64,
    ) -> Result<Continued<f64>, Cause> {
        inputs.into_iter().try_for_each(|input| beyond(input).and_then(cause).map_or(Ok(()), Err))?;
        let surface = self.surface(&fluid.eos);
        let fluid = &self.own.fluid(fluid);
        let patch = Search::new(fluid, &surface).patch(inputs, start);
        Ok(patch
            .map_err(|edge| cause(edge).unwrap_or_else(|| fluid.limits.cause(edge)))?
            .state(surface.edges.scales.temperature))
    }
}

/// The mole fractions of one component alone.
fn only(i: usize) -> [f64; MAX_COMPONENTS] {
    std::array::from_fn(|k| f64::from(k == i))
}

/// The range of an input, and the edges at its ends.
#[inline(always)]
fn span(variable: Variable) -> ([f64; 2], [Edge; 2]) {
    match variable {
        Variable::Temperature => (TEMPERATURES, [Edge::Cold, Edge::Hot]),
        Variable::Pressure => (PRESSURES, [Edge::LowPressure, Edge::HighPressure]),
        Variable::Density => ([f64::MIN_POSITIVE, f64::MAX], [Edge::NoDensity; 2]),
        Variable::Energy | Variable::Enthalpy | Variable::Entropy => {
            ([f64::MIN, f64::MAX], [Edge::Cold, Edge::Hot])
        }
    }
}

#[inline(always)]
fn is_on_surface<R: Real>(variable: Variable, value: R) -> R::Mask {
    value.within(span(variable).0[0], span(variable).0[1])
}

/// The edge of the surface that an input is beyond.
fn beyond(Input(variable, value): Input) -> Option<Edge> {
    let ([low, high], edges) = span(variable);
    if value < low { Some(edges[0]) } else { (value > high).then_some(edges[1]) }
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
