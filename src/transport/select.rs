//! Which correlation a fluid gets.

use super::AnyTransport;
use super::hot_air::{self, HotAir};
use super::kadoya::Kadoya;
use super::mixture::{Air, Mixture, NEARLY_PURE};
use super::part::Part;
use super::sources::Source;
use super::sutherland::Sutherland;
use super::validity::{DILUTE_DELTA, Quality, ValidRegion, Validity};
use crate::data::reference::lemmon::AIR as MAJOR;
use crate::error::{Error, Result};
use crate::models::{AIR, Composition, HIGHEST_TEMPERATURE, Model, text};
use crate::options::Options;
use std::ops::Deref;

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

/// A fluid's correlation, where it holds, and where it comes from.
pub struct Selection {
    correlation: Box<dyn AnyTransport>,
    pub region: ValidRegion,
    /// Of the viscosity and the conductivity of each listed component.
    pub citations: Vec<[String; 2]>,
}

impl Deref for Selection {
    type Target = dyn AnyTransport;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &*self.correlation
    }
}

/// The correlation that the `transport` option names, or the default for this fluid. `None` if the
/// default would need critical constants that were not given.
pub fn select(model: &Model, options: &mut Options) -> Result<Option<Selection>> {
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

    let members = &composition.members;
    // One correlation for the whole fluid.
    let whole = |correlation: Box<dyn AnyTransport>, validity: &dyn Fn(usize) -> Validity, citation: &str| {
        let validities: Vec<_> = (0..members.len()).map(validity).collect();
        let citations = vec![[citation; 2].map(String::from); members.len()];
        Selection { correlation, region: region(model, &validities, false), citations }
    };
    Ok(Some(match choice {
        Choice::Auto if model.chemistry.is_some() => {
            let cold = Source::best(model, 0)?.part.validity;
            let region =
                region(model, &[Validity { hottest: model.limits.highest_temperature, ..cold }], true);
            let citations = vec![[hot_air::CITATION; 2].map(String::from)];
            Selection { correlation: Box::new(HotAir), region, citations }
        }
        _ if model.chemistry.is_some() => {
            return Err(Error::invalid("option transport: only auto describes air that dissociates"));
        }
        Choice::Sutherland => {
            let validity = |i: usize| Validity {
                coldest: 0.0,
                hottest: HIGHEST_TEMPERATURE,
                densest: [DILUTE_DELTA * members[i].substance.critical_density, 0.0],
                quality: Quality::Published,
            };
            whole(Box::new(Sutherland::take(options, is_like_air)?), &validity, "Sutherland's law")
        }
        Choice::Kadoya if is_like_air => {
            let part = Part::new(Kadoya { molar_mass: composition.molar_mass() }, None);
            let validity = part.validity;
            whole(Box::new(part), &|_| validity, "Kadoya et al. (1985), J. Phys. Chem. Ref. Data 14, 947")
        }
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
        Choice::Chung | Choice::Auto | Choice::LemmonJacobsen => by_component(model, choice)?,
    }))
}

/// Each component's own correlation, and the mixture rule over them.
fn by_component(model: &Model, choice: Choice) -> Result<Selection> {
    let Composition { members, is_air, .. } = &model.composition;
    let name = |i: usize| text(members[i].substance.name);
    let older = |i: usize| Source::lemmon_jacobsen(name(i)).map_or_else(|| Source::best(model, i), Ok);
    let alone = |i: usize| match choice {
        Choice::Chung => Ok(Source::chung(model, i)),
        Choice::LemmonJacobsen => older(i),
        _ => Source::best(model, i),
    };
    let is_enhanced = choice != Choice::Chung;
    if members.len() == 1 {
        let Source { part, citations, fused } = alone(0)?;
        let region = region(model, &[part.validity], is_enhanced);
        let correlation = fused.filter(|_| model.is_reference).unwrap_or_else(|| Box::new(part));
        return Ok(Selection { correlation, region, citations: vec![citations] });
    }

    let (mut components, mut citations, mut validities, mut nitrogen) =
        (Vec::new(), Vec::new(), Vec::new(), None);
    for (i, member) in members.iter().enumerate() {
        let mut source = alone(i)?;
        if choice == Choice::Auto && name(i) == "nitrogen" {
            let newer = std::mem::replace(&mut source, older(i)?);
            if member.mole_fraction > NEARLY_PURE[0] {
                source.citations = newer.citations;
            }
            nitrogen = Some((i, newer.part));
        }
        citations.push(source.citations);
        validities.push(source.part.validity);
        components.push((member.substance, member.mole_fraction, source.part));
    }
    let air_part = || Source::lemmon_jacobsen("air").filter(|_| choice != Choice::Chung).map(|air| air.part);
    let own = match members.iter().position(|member| member.mole_fraction == 1.0) {
        Some(only) => Some(alone(only)?.part),
        None => air_part().filter(|_| *is_air),
    };
    let air = air_part().map(|part| air_in(&model.composition, part));
    let correlation = Box::new(Mixture::new(components, air, nitrogen, own));
    Ok(Selection { correlation, region: region(model, &validities, is_enhanced), citations })
}

fn fraction_in_air(name: &str) -> Option<f64> {
    MAJOR.iter().find(|major| major.0 == name).map(|major| major.1)
}

fn air_in(composition: &Composition, part: Part) -> Air {
    let members = composition.members.iter();
    let in_air: Vec<_> = members.clone().map(|member| fraction_in_air(text(member.substance.name))).collect();
    let recipe = match in_air.iter().flatten().count() {
        _ if composition.is_air => members.map(|member| member.mole_fraction).collect(),
        count if count == MAJOR.len() => in_air.iter().map(|fraction| fraction.unwrap_or(0.0)).collect(),
        _ => Vec::new(),
    };
    Air { substance: AIR, part, recipe, is_major: in_air.iter().map(Option::is_some).collect() }
}

fn region(model: &Model, validities: &[Validity], is_enhanced: bool) -> ValidRegion {
    ValidRegion::new(model, validities, is_enhanced, |substance| {
        fraction_in_air(text(substance.name)).is_some()
    })
}

fn fraction(composition: &Composition, name: &str) -> f64 {
    composition.average(|substance| f64::from(text(substance.name) == name))
}
