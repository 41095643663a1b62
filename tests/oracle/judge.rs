//! What the oracle says of one outcome of the library.

use crate::isotherm::{Kind, Node, Side};
use crate::stability::Mixture;
use crate::surface::Surface;
use aireos::{Fluid, Pair, Phase, Property, State, Status};

/// A state must be this far inside every edge, as a share, for its refusal to be a fault.
const MARGIN: f64 = 1e-6;

#[derive(Clone, Copy, Debug)]
pub struct Query {
    pub pair: Pair,
    pub x: f64,
    pub y: f64,
    /// The point of the equation that the inputs were taken from, if they belong together.
    pub origin: Option<Node>,
}

pub enum Verdict {
    Right,
    /// The oracle is too coarse there, or knows no solids.
    Undecided,
    Wrong(String),
}
use Verdict::{Right, Undecided, Wrong};

pub struct Judge<'a> {
    pub surface: &'a Surface<'a>,
    /// `None` for one substance, and for a composition per call, which makes no stability test.
    pub mixture: Option<&'a Mixture<'a>>,
    /// The one whose outcomes are judged.
    pub fluid: &'a Fluid,
    pub phase: &'a str,
    pub range: &'a str,
}

impl Query {
    fn inputs(&self) -> [(Property, f64); 2] {
        let [first, second] = self.pair.inputs();
        [(first, self.x), (second, self.y)]
    }
}

impl Judge<'_> {
    fn side(&self) -> Option<Side> {
        [("gas", Side::Gas), ("liquid", Side::Liquid)]
            .into_iter()
            .find(|(word, _)| *word == self.phase)
            .map(|(_, side)| side)
    }

    fn is_per_call(&self) -> bool {
        self.surface.equation.mole_fractions.is_some()
    }

    fn is_reference(&self) -> bool {
        ["reference", "lemmon-mixture", "ecs"].contains(&self.fluid.model())
    }

    /// Whether the mixture stays one phase at `node`; `None` if that is too close to call.
    fn is_stable(&self, node: &Node) -> Option<bool> {
        let Some(mixture) = self.mixture.filter(|mixture| node.t < 1.4 * mixture.warmest) else {
            return Some(true);
        };
        let distance = mixture.least_distance(node);
        // In air, IAPWS G11-15 overrules the equation on water; and the oracle knows no solids.
        let doubt = if mixture.has("water") { 0.6 } else { 1e-4 };
        let may_freeze = mixture.has("water") && node.t < 273.16
            || self.is_reference() && mixture.has("carbon-dioxide") && node.t < 216.6;
        match distance {
            _ if distance < -doubt => Some(false).filter(|_| !may_freeze || node.t > 240.0),
            _ => (distance > doubt && !may_freeze).then_some(true),
        }
    }

    /// Whether the options admit a state, and then whether it is metastable.
    fn admits(&self, node: &Node, kind: Kind) -> Option<Result<bool, ()>> {
        Some(match (kind, self.side()) {
            (Kind::AtEnd(_), _) => return None,
            (Kind::Stable(Some(own)), Some(side)) if own != side => Err(()),
            (Kind::Stable(_), side) => match self.is_stable(node)? {
                true => Ok(false),
                false if side.is_some() || self.phase == "stable" && !self.is_reference() => Ok(true),
                false => Err(()),
            },
            // The continued surface turns into the gas at saturation.
            (Kind::Metastable(Side::Liquid), _) if self.range == "continue" => return None,
            (Kind::Metastable(own), side) if side == Some(own) => Ok(true),
            (Kind::Wet, _)
                if self.phase == "equilibrium" && self.mixture.is_none() && !self.is_per_call() =>
            {
                Ok(false)
            }
            (Kind::Metastable(_) | Kind::False | Kind::Wet, _) => Err(()),
        })
    }

    /// The states that the options admit, well inside the limits, with whether each is metastable.
    fn answers(&self, query: &Query) -> Vec<(Node, bool)> {
        let origin = query.origin.map(|node| (node, self.surface.kind(node.t, node.density, MARGIN)));
        let candidates = self.surface.find(query.inputs(), self.side()).into_iter().chain(origin);
        // A liquid's density hardly tells its pressure, so the one that was asked for counts.
        let pressure =
            query.inputs().into_iter().find(|input| input.0 == Property::Pressure).map(|input| input.1);
        let candidates =
            candidates.map(|(node, kind)| (Node { p: pressure.unwrap_or(node.p), ..node }, kind));
        let is_sound = |node: &Node| {
            self.surface.is_within(node, MARGIN)
                && node.cv > 0.0
                && self.fixes_density(query, node)
                && !self.may_be_unchecked(node)
        };
        candidates
            .filter(|(node, _)| is_sound(node))
            .filter_map(|(node, kind)| Some((node, self.admits(&node, kind?)?.ok()?)))
            .collect()
    }

    /// Under `range=strict`, hot air that is dense or may ionise twice is refused too.
    fn may_be_unchecked(&self, node: &Node) -> bool {
        self.range == "strict"
            && self.fluid.model() == "equilibrium-air"
            && (node.t > 1999.0 && node.density > 12.9 || node.density < 7e4 * (-3.6e5 / node.t).exp())
    }

    /// The enthalpy of a thin gas hardly depends on its density.
    fn fixes_density(&self, query: &Query, node: &Node) -> bool {
        let thin = self.surface.equation.at(node.t, 1e-20 * node.density).get(Property::Enthalpy);
        query.pair.inputs() != [Property::Temperature, Property::Enthalpy]
            || (query.y - thin).abs() > 1e-9 * (thin.abs() + node.cv * node.t)
    }

    pub fn judge(&self, query: &Query, outcome: &Result<State, Status>) -> Verdict {
        let has_fraction = query.pair.inputs()[1] == Property::VapourFraction;
        let state = match outcome {
            Ok(state) => state,
            Err(status) if has_fraction => return self.judge_no_fraction(query, *status),
            Err(status) => return self.judge_refusal(query, *status),
        };
        let values = Property::ALL.iter().filter_map(|&property| state.get(property));
        let positive = [
            state.temperature,
            state.pressure,
            state.density,
            state.cp,
            state.cv,
            state.sound_speed,
            state.drho_dp_t,
        ];
        if !(values.into_iter().all(f64::is_finite) && positive.iter().all(|&value| value > 0.0)) {
            return Wrong("it is not finite and positive".into());
        }
        let is_kept = |(property, value): (Property, f64)| {
            state.get(property) == Some(value)
                || property == Property::VapourFraction && (state.vapour_fraction - value).abs() < 1e-9
        };
        match state.status {
            Status::Clamped if self.range != "clamp" => return Wrong("it was clamped".into()),
            Status::Clamped if has_fraction => {}
            Status::Clamped => {
                if let Some(answer) = self.answers(query).first() {
                    return Wrong(format!("it was clamped, though there is {answer:?}"));
                }
            }
            _ if !query.inputs().into_iter().all(is_kept) => return Wrong("an input was not kept".into()),
            // The continued surface has tests of its own.
            _ if state.status == Status::Continued => {
                return if self.range == "continue" { Right } else { Wrong("it was continued".into()) };
            }
            _ => {}
        }
        match state.phase {
            Phase::TwoPhase if self.phase != "equilibrium" && !has_fraction => {
                Wrong("it has two phases".into())
            }
            Phase::TwoPhase => self.judge_wet(state),
            _ => self.judge_single(query, state, has_fraction),
        }
    }

    fn judge_single(&self, query: &Query, state: &State, is_saturated: bool) -> Verdict {
        let node = self.surface.equation.at(state.temperature, state.density);
        let energy = state.sound_speed.powi(2) + self.surface.info.gas_constant * node.t;
        let misses = [
            (node.p - state.pressure) / node.density,
            node.u - state.internal_energy,
            node.t * (node.s - state.entropy),
        ];
        // A mixture's saturated state beside its critical point is interpolated.
        let tolerance = if is_saturated && self.mixture.is_some() { 1e-6 } else { 1e-7 };
        if !misses.iter().all(|miss| miss.abs() <= tolerance * energy) {
            return Wrong(format!("the equation gives {node:?}"));
        }
        let node = Node { p: state.pressure, ..node };
        if !self.surface.is_within(&node, -1e-8) && !is_saturated {
            return Wrong("it is beyond the limits".into());
        }
        // A clamped or saturated state lies on an edge, so it is judged a little way inside.
        let is_on_edge = state.status == Status::Clamped || is_saturated;
        let inwards =
            if is_on_edge { 1.0 + 3e-5 * if state.phase == Phase::Liquid { 1.0 } else { -1.0 } } else { 1.0 };
        if is_on_edge && self.surface.is_near_critical(node.t, node.density) {
            // Edges meet there, and every density that passed the checks above is close to one.
            return Right;
        }
        let Some(kind) = self.surface.kind(node.t, node.density * inwards, 1e-8) else {
            return Undecided;
        };
        let is_liquid = matches!(kind, Kind::Stable(Some(Side::Liquid)) | Kind::Metastable(Side::Liquid));
        // A mixture's bubble point may lie above the top of its dome as one fluid.
        let has_no_side = matches!(kind, Kind::AtEnd(_) | Kind::False)
            || is_saturated && matches!(kind, Kind::Stable(None));
        if !has_no_side
            && is_liquid != (state.phase == Phase::Liquid)
            && !self.surface.is_near_critical(node.t, self.surface.equation.scale)
        {
            return Wrong(format!("it is {kind:?}"));
        }
        // A composition per call keeps a vapour that would be wet.
        let is_kept_dry = self.is_per_call()
            && self.side().is_none()
            && matches!(kind, Kind::Metastable(Side::Gas) | Kind::AtEnd(Side::Gas));
        let is_metastable = match kind {
            Kind::Stable(_) if is_on_edge && (is_saturated || self.mixture.is_some()) => return Right,
            Kind::AtEnd(side) if self.side() == Some(side) => return Right,
            // The dew point of a third phase, as it says.
            Kind::Metastable(_)
                if is_saturated && state.status == Status::Metastable && self.mixture.is_some() =>
            {
                return Undecided;
            }
            _ if is_kept_dry => true,
            // Liquid air keeps the carbon dioxide that would freeze out of it.
            Kind::Stable(Some(Side::Liquid))
                if self.phase == "equilibrium"
                    && state.status == Status::Metastable
                    && !self.is_reference() =>
            {
                return if self.is_stable(&node) == Some(true) {
                    Wrong("it is stable".into())
                } else {
                    Undecided
                };
            }
            _ => match self.admits(&node, kind) {
                None => return Undecided,
                Some(Err(())) => {
                    return Wrong(format!("it is {kind:?}, stable: {:?}", self.is_stable(&node)));
                }
                Some(Ok(is_metastable)) => is_metastable,
            },
        };
        if is_on_edge {
            return Right;
        }
        if is_metastable != (state.status == Status::Metastable) {
            return Wrong(format!("it is {kind:?}, metastable: {is_metastable}"));
        }
        let is_caloric = query.pair.inputs()[0] == Property::Temperature
            && matches!(query.pair.inputs()[1], Property::Enthalpy | Property::Entropy);
        let is_past_saturation = matches!(kind, Kind::Metastable(_));
        let is_better = |&(other, other_is_metastable): &(Node, bool)| {
            let is_other = (other.density / node.density - 1.0).abs() > 1e-3;
            is_other
                && !other_is_metastable
                && (is_past_saturation || is_caloric && !is_metastable && other.density < node.density)
        };
        match (is_past_saturation || is_caloric)
            .then(|| self.answers(query).into_iter().find(is_better))
            .flatten()
        {
            Some(better) => Wrong(format!("{better:?} comes first")),
            None => Right,
        }
    }

    fn judge_wet(&self, state: &State) -> Verdict {
        let (t, x) = (state.temperature, state.vapour_fraction);
        let expected = match self.mixture {
            // Of three phases, which two are given depends on the pair.
            Some(_) if state.status == Status::Metastable && !self.is_reference() => None,
            // A clamp hides that warning.
            Some(mixture)
                if state.status == Status::Clamped
                    && !self.is_reference()
                    && mixture.has("carbon-dioxide") =>
            {
                None
            }
            None => {
                self.surface.with_isotherm(t, |isotherm| isotherm.saturation).map(|ends| Node::wet(ends, x))
            }
            Some(mixture) => {
                match self.fluid.split_at(t, state.pressure).ok().filter(|split| split.gas != split.liquid) {
                    Some(split) if split.status == Status::Metastable && !self.is_reference() => None,
                    Some(split) => {
                        let phases = [
                            (split.gas, split.gas_mole_fractions()),
                            (split.liquid, split.liquid_mole_fractions()),
                        ];
                        let [gas, liquid] = phases.map(|(phase, x)| {
                            mixture
                                .potentials(t, phase.density, x)
                                .iter()
                                .zip(x)
                                .map(|(mu, x)| mu + x.ln())
                                .collect::<Vec<_>>()
                        });
                        if gas.iter().zip(&liquid).any(|(gas, liquid)| (gas - liquid).abs() > 1e-4) {
                            return Wrong(format!("its phases have the potentials {gas:?} and {liquid:?}"));
                        }
                        let ends = phases.map(|(phase, x)| {
                            crate::isotherm::Equation { mole_fractions: Some(x), ..self.surface.equation }
                                .at(t, phase.density)
                        });
                        // The fraction is ill-conditioned in p; the ends are not.
                        Some(Node { p: state.pressure, ..Node::wet(ends, x) })
                            .filter(|_| (split.vapour_fraction - x).abs() < 1e-5)
                            .or(Some(ends[0]))
                    }
                    None if x.min(1.0 - x) < 1e-6 || mixture.has("water") => None,
                    None => return Wrong("the split at its T and p does not have two phases".into()),
                }
            }
        };
        let Some(node) = expected.filter(|node| !self.surface.is_near_critical(t, node.density)) else {
            return Undecided;
        };
        let energy = self.surface.info.gas_constant * t;
        let misses = [
            node.p / state.pressure - 1.0,
            node.density / state.density - 1.0,
            (node.u - state.internal_energy) / energy,
            t * (node.s - state.entropy) / energy,
        ];
        if misses.iter().all(|miss| miss.abs() < 1e-5) {
            Right
        } else {
            Wrong(format!("two phases give {node:?}"))
        }
    }

    fn judge_refusal(&self, query: &Query, status: Status) -> Verdict {
        let is_flat = status == Status::Unsupported
            && query.pair.inputs() == [Property::Temperature, Property::Enthalpy];
        let has_three_phases = status == Status::Unsupported
            && self.phase == "equilibrium"
            && self.mixture.is_some_and(|mixture| mixture.has("carbon-dioxide"));
        if !(matches!(status, Status::OutOfRange | Status::TwoPhase) || is_flat || has_three_phases)
            || self.range == "clamp" && !(is_flat && self.fluid.model() == "ideal")
        {
            return Wrong("that status is never right".into());
        }
        if let Some(answer) = self.answers(query).first() {
            return Wrong(format!("there is {answer:?}"));
        }
        if self.side().is_some() || self.mixture.is_some() || self.range == "continue" {
            return Right;
        }
        let is_wet = |(node, kind): &(Node, Option<Kind>)| {
            *kind == Some(Kind::Wet) && self.surface.is_within(node, MARGIN)
        };
        match self.surface.find(query.inputs(), None).into_iter().find(is_wet) {
            Some(wet) if status != Status::TwoPhase => Wrong(format!("it has two phases: {wet:?}")),
            _ => Right,
        }
    }

    /// A pair with a vapour fraction was refused.
    fn judge_no_fraction(&self, query: &Query, status: Status) -> Verdict {
        let is_pseudo_pure = self.fluid.bare_ancillaries(1.0).is_some();
        let ends: Vec<[Node; 2]> =
            self.surface.isotherms.iter().filter_map(|isotherm| isotherm.saturation).collect();
        if self.is_per_call() || ends.is_empty() || is_pseudo_pure && 0.0 < query.y && query.y < 1.0 {
            return if matches!(status, Status::Unsupported | Status::OutOfRange) {
                Right
            } else {
                Wrong("that status is never right".into())
            };
        }
        if self.range == "clamp" {
            return Wrong("it was not clamped".into());
        }
        let inner: Vec<_> = ends
            .iter()
            .filter(|ends| {
                ends[0].t < 0.99 * self.surface.info.critical_temperature
                    && self.surface.is_within(&ends[0], 0.05)
            })
            .collect();
        let value = |ends: &[Node; 2], side: usize| ends[side].get(query.pair.inputs()[0]);
        let exists = inner
            .first()
            .zip(inner.last())
            .is_some_and(|(cold, warm)| (value(cold, 1)..value(warm, 0)).contains(&query.x));
        let may_have_three =
            self.mixture.is_some_and(|mixture| mixture.has("water") || mixture.has("carbon-dioxide"));
        match exists && (0.0..=1.0).contains(&query.y) {
            false if status == Status::OutOfRange => Right,
            _ if may_have_three && matches!(status, Status::OutOfRange | Status::Unsupported) => Undecided,
            _ => Wrong(format!("such a state exists: {exists}")),
        }
    }
}
