//! The correlation that each substance has, and where it comes from.

use super::AnyTransport;
use super::carbon_dioxide::{self, CarbonDioxide};
use super::chung::Chung;
use super::enhancement::Enhancement;
use super::lemmon_jacobsen::{Air, Argon, LemmonJacobsen, Nitrogen, Oxygen};
use super::part::Part;
use super::published::PublishedBackground;
use super::validity::{Quality, Validity};
use super::water::Water;
use crate::data::correlations::CORRELATIONS;
use crate::data::general::chung::ROUGH;
use crate::data::reference::Equation;
use crate::data::reference::formula::{Correlations, Crossover, Published};
use crate::error::Result;
use crate::models::{Model, equation_of, text};

const LEMMON_JACOBSEN: &str = "Lemmon and Jacobsen (2004), Int. J. Thermophys. 25, 21";
const ESTIMATED: &str = "estimated by Chung et al. (1988), Ind. Eng. Chem. Res. 27, 671";

/// A substance's correlation, with the citations of its viscosity and its conductivity.
pub struct Source {
    pub part: Part,
    pub citations: [String; 2],
    /// The same in one kernel, which is faster. It needs the substance's reference equation.
    pub fused: Option<Box<dyn AnyTransport>>,
}

impl Source {
    pub fn new(part: Part, citations: [&str; 2], fused: Option<Box<dyn AnyTransport>>) -> Self {
        Self { part, citations: citations.map(String::from), fused }
    }

    /// `None` unless the substance is air or one of its three main components.
    pub fn lemmon_jacobsen(name: &str) -> Option<Self> {
        let (part, fused): (_, Box<dyn AnyTransport>) = match name {
            "air" => (LemmonJacobsen::<Air>::part(), Box::new(LemmonJacobsen::<Air>::NEW)),
            "nitrogen" => (LemmonJacobsen::<Nitrogen>::part(), Box::new(LemmonJacobsen::<Nitrogen>::NEW)),
            "oxygen" => (LemmonJacobsen::<Oxygen>::part(), Box::new(LemmonJacobsen::<Oxygen>::NEW)),
            "argon" => (LemmonJacobsen::<Argon>::part(), Box::new(LemmonJacobsen::<Argon>::NEW)),
            _ => return None,
        };
        Some(Self::new(part, [LEMMON_JACOBSEN; 2], Some(fused)))
    }

    /// Chung's estimate for one component of a model, without a critical enhancement.
    pub fn chung(model: &Model, component: usize) -> Self {
        let mut part = Part::new(Chung::new(model, component), None);
        let is_rough = ROUGH.contains(&model.composition.members[component].substance.name);
        part.validity.quality = if is_rough { Quality::Rough } else { Quality::Estimated };
        Self::new(part, [ESTIMATED; 2], None)
    }

    /// The best that one component of a model has.
    pub fn best(model: &Model, component: usize) -> Result<Self> {
        let substance = &model.composition.members[component].substance;
        let published = CORRELATIONS.iter().find(|correlations| correlations.name == substance.name);
        Ok(match (text(substance.name), equation_of(substance), published) {
            (_, Some(equation), Some(correlations)) => {
                Self::published(equation, correlations, || Self::chung(model, component).part)?
            }
            ("carbon-dioxide", ..) => Self::new(
                Part::new(CarbonDioxide, Some(Enhancement::Crossover(carbon_dioxide::CROSSOVER))),
                [
                    "Laesecke and Muzny (2017), J. Phys. Chem. Ref. Data 46, 013107",
                    "Huber et al. (2016), J. Phys. Chem. Ref. Data 45, 013102",
                ],
                Some(Box::new(CarbonDioxide)),
            ),
            ("water", ..) => Self::new(
                Part::new(Water, Some(Enhancement::Water)),
                ["IAPWS R12-08 (Huber et al. 2009)", "IAPWS R15-11 (Huber et al. 2012)"],
                Some(Box::new(Water)),
            ),
            (name, equation, _) => Self::lemmon_jacobsen(name).unwrap_or_else(|| {
                let mut estimate = Self::chung(model, component);
                estimate.part.enhancement = equation.map(generic_enhancement);
                estimate
            }),
        })
    }

    fn published(
        equation: &'static Equation,
        correlations: &'static Correlations,
        estimate: impl FnOnce() -> Part,
    ) -> Result<Self> {
        let properties = [&correlations.viscosity, &correlations.conductivity];
        let citations = properties.map(|property| match property {
            Some(Published { citation, excess: Some(_), .. }) => (*citation).into(),
            Some(Published { citation, .. }) => {
                format!("{citation} for the dilute gas; the rest {ESTIMATED}")
            }
            None => ESTIMATED.into(),
        });
        let [a, b] = correlations.densest.map(|delta| delta * equation.reducing_density);
        let densest = [a, b / equation.reducing_temperature];
        let [coldest, hottest] = correlations.dilute_temperatures;
        // Around its critical density, n-pentane's viscosity is little more than half of what
        // corresponding states gives, which holds for the alkanes on either side.
        let quality = if correlations.name == c"n-pentane" { Quality::Estimated } else { Quality::Published };
        let mut validity = Validity { coldest, hottest, densest, quality };
        let estimate = || {
            let part = estimate();
            validity.quality = part.validity.quality;
            part.background
        };
        let background = Box::new(PublishedBackground::new(equation, correlations, estimate)?);
        let part = Part { background, enhancement: Enhancement::new(&correlations.enhancement), validity };
        Ok(Self { part, citations, fused: None })
    }
}

/// With the amplitudes that CoolProp takes where a fluid has none of its own.
fn generic_enhancement(equation: &Equation) -> Enhancement {
    Enhancement::Crossover(Crossover {
        critical_pressure: equation.substance.critical_pressure,
        critical_density: equation.reducing_density,
        reference_temperature: 1.5 * equation.reducing_temperature,
        quiet_delta: 1.4,
        exponent: 0.63 / 1.239,
        universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496,
        correlation_length: 1.94e-10,
        cutoff_wavenumber: 2e9,
    })
}
