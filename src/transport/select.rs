//! Which correlation a fluid gets.

use super::AnyTransport;
use super::carbon_dioxide::CarbonDioxide;
use super::chung::Chung;
use super::kadoya::Kadoya;
use super::lemmon_jacobsen::{self, LemmonJacobsen};
use super::mixture::{Air, Mixture};
use super::part::Part;
use super::sutherland::Sutherland;
use super::water::Water;
use crate::data::reference::lemmon::AIR as MAJOR;
use crate::error::{Error, Result};
use crate::models::{AIR, Composition, Model, text};
use crate::options::Options;

/// A correlation for air serves a mixture in which none of its main components is further off.
const LIKE_AIR: f64 = 0.04;

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    Auto,
    LemmonJacobsen,
    Kadoya,
    Sutherland,
    Chung,
}

/// The correlation that the `transport` option names, or the default for this fluid. `None` if the
/// default would need critical constants that were not given.
pub fn select(model: &Model, options: &mut Options) -> Result<Option<Box<dyn AnyTransport>>> {
    let choices = [
        ("auto", Choice::Auto),
        ("lemmon-jacobsen", Choice::LemmonJacobsen),
        ("kadoya", Choice::Kadoya),
        ("sutherland", Choice::Sutherland),
        ("chung", Choice::Chung),
    ];
    let choice = options.choice("transport", &choices)?;
    let composition = &model.composition;
    let has_constants = composition.members.iter().all(|member| member.substance.critical_temperature > 0.0);
    let is_like_air = composition.is_air
        || MAJOR.iter().all(|&(name, in_air)| (fraction(composition, name) - in_air).abs() <= LIKE_AIR);
    let major: f64 = MAJOR.iter().map(|(name, _)| fraction(composition, name)).sum();

    Ok(Some(match choice {
        Choice::Sutherland => Box::new(Sutherland::take(options, is_like_air)?),
        Choice::Kadoya if is_like_air => Box::new(Part::new(Kadoya { molar_mass: composition.molar_mass() })),
        Choice::Kadoya => return Err(Error::invalid("option transport=kadoya is for air only")),
        Choice::LemmonJacobsen if !is_like_air && major < 1.0 - LIKE_AIR => {
            return Err(Error::invalid("option transport=lemmon-jacobsen is for air, N2, O2 and Ar only"));
        }
        Choice::Auto if !has_constants => return Ok(None),
        _ if !has_constants => {
            return Err(Error::invalid(
                "option transport needs the critical temperature and pressure of custom",
            ));
        }
        Choice::Chung => mixed(model, |i| Part::new(Chung::new(model, i)), false),
        Choice::Auto | Choice::LemmonJacobsen => {
            let name = |i: usize| text(composition.members[i].substance.name);
            let is_exact = model.is_reference && composition.members.len() == 1;
            match exact(name(0)).filter(|_| is_exact) {
                Some(correlation) => correlation,
                None => mixed(
                    model,
                    |i| published(name(i)).unwrap_or_else(|| Part::new(Chung::new(model, i))),
                    true,
                ),
            }
        }
    }))
}

/// A substance's reference correlation in full, which needs its reference equation.
fn exact(name: &str) -> Option<Box<dyn AnyTransport>> {
    Some(match name {
        "air" => Box::new(LemmonJacobsen::<lemmon_jacobsen::Air>::NEW),
        "nitrogen" => Box::new(LemmonJacobsen::<lemmon_jacobsen::Nitrogen>::NEW),
        "oxygen" => Box::new(LemmonJacobsen::<lemmon_jacobsen::Oxygen>::NEW),
        "argon" => Box::new(LemmonJacobsen::<lemmon_jacobsen::Argon>::NEW),
        "carbon-dioxide" => Box::new(CarbonDioxide),
        "water" => Box::new(Water),
        _ => return None,
    })
}

/// A substance's reference correlation, for a mixture or another equation of state.
fn published(name: &str) -> Option<Part> {
    Some(match name {
        "air" => LemmonJacobsen::<lemmon_jacobsen::Air>::part(),
        "nitrogen" => LemmonJacobsen::<lemmon_jacobsen::Nitrogen>::part(),
        "oxygen" => LemmonJacobsen::<lemmon_jacobsen::Oxygen>::part(),
        "argon" => LemmonJacobsen::<lemmon_jacobsen::Argon>::part(),
        "carbon-dioxide" => CarbonDioxide::part(),
        "water" => Water::part(),
        _ => return None,
    })
}

/// The mixture rule over each component's `part`.
fn mixed(model: &Model, part: impl Fn(usize) -> Part, with_air: bool) -> Box<dyn AnyTransport> {
    let Composition { members, is_air } = &model.composition;
    if members.len() == 1 {
        return Box::new(part(0));
    }
    let in_air: Vec<_> = members
        .iter()
        .map(|member| {
            MAJOR.iter().find(|(name, _)| *name == text(member.substance.name)).map(|major| major.1)
        })
        .collect();
    let recipe = match in_air.iter().flatten().count() {
        _ if *is_air => members.iter().map(|member| member.mole_fraction).collect(),
        count if count == MAJOR.len() => in_air.iter().map(|fraction| fraction.unwrap_or(0.0)).collect(),
        _ => Vec::new(),
    };
    let is_major = in_air.iter().map(Option::is_some).collect();
    let air_part = || published("air").filter(|_| with_air);
    let air = air_part().map(|part| Air { substance: AIR, part, recipe, is_major });

    let own = match members.iter().position(|member| member.mole_fraction == 1.0) {
        Some(only) => Some(part(only)),
        None => air_part().filter(|_| *is_air),
    };
    let components =
        members.iter().enumerate().map(|(i, member)| (member.substance, member.mole_fraction, part(i)));
    Box::new(Mixture::new(components.collect(), air, own))
}

fn fraction(composition: &Composition, name: &str) -> f64 {
    composition.average(|substance| f64::from(text(substance.name) == name))
}
