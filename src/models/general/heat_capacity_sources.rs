//! Where each component's heat capacity comes from, and the mixture's.

use super::heat_capacity::{CELL_WIDTH, HeatCapacity};
use super::substance_options::take_for;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::general::{janaf, piecewise, trc};
use crate::data::substances::Substance;
use crate::error::{Amount, Error, Result};
use crate::math::Real;
use crate::models::*;
use crate::options::{Options, parse_numbers, unknown_value};

/// The most coefficients that a polynomial may have.
const MAX_COEFFICIENTS: usize = 8;
/// The cp/R between which a given polynomial is used. At 1, cv is zero.
const PHYSICAL: std::ops::Range<f64> = 1.05..1e3;
/// A component with less than this mole fraction does not narrow the fluid's range.
const TRACE: f64 = 0.01;

/// A component's heat capacity, and what is known of it.
struct Sourced {
    heat_capacity: HeatCapacity,
    /// K.
    valid: [f64; 2],
    citation: &'static str,
}

const EVERYWHERE: [f64; 2] = [0.0, HIGHEST_TEMPERATURE];
const GIVEN: &str = "as given";
const PIECEWISE: &str = "Çoban and Kavas (2020)";

impl Sourced {
    /// From the coefficients of an option, in J/(kg K).
    fn given(substance: &Substance, text: &str) -> Result<Self> {
        let mut coefficients = parse_numbers("option cp", text)?;
        if coefficients.len() > MAX_COEFFICIENTS {
            return Err(Error::invalid(format!("option cp has more than {MAX_COEFFICIENTS} coefficients")));
        }
        coefficients.iter_mut().for_each(|c| *c *= substance.molar_mass / MOLAR_GAS_CONSTANT);
        Ok(Self {
            heat_capacity: HeatCapacity::polynomial(&coefficients),
            valid: EVERYWHERE,
            citation: GIVEN,
        })
    }

    fn piecewise(substance: &Substance) -> Option<Self> {
        let (_, pieces) = piecewise::FITS.iter().find(|fit| fit.0 == substance.name)?;
        let pieces = pieces.iter().map(|&([a, b, c, d], end)| {
            ([a, b * 1e-3, d * 1e-6, 0.0, c * 1e5].map(|c| c / MOLAR_GAS_CONSTANT), end.into())
        });
        let heat_capacity = HeatCapacity::from_pieces(piecewise::FIRST_TEMPERATURE.into(), pieces);
        Some(Self { heat_capacity, valid: EVERYWHERE, citation: PIECEWISE })
    }

    fn janaf(substance: &Substance) -> Option<Self> {
        let (_, table) = janaf::TABLES.iter().find(|table| table.0 == substance.name)?;
        let nodes: Vec<_> = table.iter().map(|&(t, cp)| (t.into(), cp / MOLAR_GAS_CONSTANT)).collect();
        // Below the table only translation and rotation are left, and cp is constant; but the
        // rotation of hydrogen freezes too.
        let coldest = if substance.name == c"hydrogen" { nodes[0].0 } else { 0.0 };
        Some(Self {
            heat_capacity: HeatCapacity::spline(&nodes),
            valid: [coldest, HIGHEST_TEMPERATURE],
            citation: "NIST-JANAF (Chase 1998)",
        })
    }

    /// The ideal part of the reference equation, held constant where that is not extrapolated.
    fn of_equation(substance: &Substance) -> Option<Self> {
        let equation = equation_of(substance)?;
        let (species, ratio) = (Species::pure(equation), equation.gas_constant / MOLAR_GAS_CONSTANT);
        let hottest = (equation.highest_temperature / CELL_WIDTH).ceil() * CELL_WIDTH;
        let cp = |t: f64| ratio * species.terms(&Temperature::new(t.min(hottest)), false).cp;
        Some(Self {
            heat_capacity: HeatCapacity::interpolated(equation.min_temperature, cp),
            valid: [equation.min_temperature, equation.max_temperature],
            citation: equation.citation,
        })
    }

    /// JANAF's table is for hydrogen whose spin isomers are in equilibrium, which takes days. Normal
    /// hydrogen keeps their ratio at room temperature, and above that the two agree.
    fn normal_hydrogen(substance: &Substance) -> Option<Self> {
        const ROOM_TEMPERATURE: f64 = 300.0;
        let [cold, hot] = [Self::of_equation(substance)?, Self::janaf(substance)?];
        let cp = |t: f64| {
            let source = if t < ROOM_TEMPERATURE - 1.0 { &cold } else { &hot };
            source.heat_capacity.at(&Temperature::new(t)).cp
        };
        Some(Self {
            heat_capacity: HeatCapacity::interpolated(cold.valid[0], cp),
            valid: [cold.valid[0], hot.valid[1]],
            citation: "Leachman et al. (2009) below 300 K and NIST-JANAF (Chase 1998) above",
        })
    }

    /// From the best table that has the substance; `word` is the option `cp`, if it was given.
    fn tabulated(substance: &Substance, word: Option<&str>) -> Option<Self> {
        let special = match word {
            Some("piecewise") => Self::piecewise(substance),
            Some("reference") => Self::of_equation(substance),
            _ => None,
        };
        special
            .or_else(|| {
                let is_normal = substance.name == c"hydrogen" && word != Some("janaf");
                is_normal.then(|| Self::normal_hydrogen(substance))?
            })
            .or_else(|| Self::janaf(substance))
            .or_else(|| Self::trc(substance))
            .or_else(|| Self::of_equation(substance))
    }

    fn trc(substance: &Substance) -> Option<Self> {
        let fit = trc::FITS.iter().find(|fit| fit.name == substance.name)?;
        let a = fit.a;
        let fitted = |t: f64| {
            let y = ((t - a[7]) / (t + a[6])).max(0.0);
            let high_order = (a[4] * y * y - a[5] / (t + a[6]).powi(2)) * y.powi(6);
            a[0] + a[1] / (t * t) * (-a[2] / t).exp() + a[3] * y * y + high_order
        };
        // Past its range the fit overshoots. There cp goes on, with the same slope, towards the
        // limit at which every vibration is classical.
        let end = fit.temperatures[1];
        let limit = (f64::from(3 * fit.atoms) - 2.0).max(fitted(end) + 0.1);
        let decay = end * (fitted(end + 0.5) - fitted(end - 0.5)) / (limit - fitted(end));
        let cp =
            |t: f64| if t <= end { fitted(t) } else { limit - (limit - fitted(end)) * (end / t).powf(decay) };
        Some(Self {
            heat_capacity: HeatCapacity::sampled(cp),
            valid: fit.temperatures,
            citation: "TRC (Frenkel et al. 1994)",
        })
    }
}

/// The heat capacities of a fluid's components, and of its own composition.
pub struct MixedHeatCapacity {
    own: HeatCapacity,
    components: Vec<Sourced>,
}

/// The temperatures at which a fluid's heat capacities hold, K.
pub struct ValidTemperatures {
    /// The published range of each component.
    components: Vec<[f64; 2]>,
    /// Where a given polynomial is physical.
    physical: [f64; 2],
}

impl ValidTemperatures {
    /// An equation's limits, within these temperatures.
    pub fn narrow(&self, limits: Limits, fractions: &[f64]) -> Limits {
        let lowest_temperature = limits.lowest_temperature.max(self.physical[0]);
        let highest_temperature = limits.highest_temperature.min(self.physical[1]);
        let [mut min, mut max] = [limits.min_temperature, limits.max_temperature];
        for (valid, _) in self.components.iter().zip(fractions).filter(|(_, fraction)| **fraction >= TRACE) {
            [min, max] = [min.max(valid[0]), max.min(valid[1])];
        }
        let min_temperature = min.max(lowest_temperature).min(highest_temperature);
        let max_temperature = max.max(min_temperature).min(highest_temperature);
        Limits { min_temperature, max_temperature, lowest_temperature, highest_temperature, ..limits }
    }
}

impl MixedHeatCapacity {
    /// From the options `cp` and `NAME.cp`.
    pub fn take(composition: &Composition, options: &mut Options) -> Result<Self> {
        let common = options.take("cp");
        let common = common.as_deref();
        let numbers = common.filter(|value| !value.starts_with(char::is_alphabetic));
        if let (Some(word), None) =
            (common.filter(|value| !["janaf", "piecewise", "reference"].contains(value)), numbers)
        {
            let known =
                ["janaf", "piecewise", "reference", "a number or polynomial coefficients in J/(kg K)"];
            return Err(unknown_value("cp", word, known.into_iter()));
        }

        let own = HeatCapacity::polynomial(&[]);
        let mut mixed = Self { own, components: Vec::new() };
        for Member { substance, mole_fraction } in &composition.members {
            let component = match take_for(options, substance, "cp", false).as_deref().or(numbers) {
                Some(given) => Sourced::given(substance, given)?,
                None => Sourced::tabulated(substance, common)
                    .ok_or_else(|| Error::invalid("the substance custom needs the option cp, in J/(kg K)"))?,
            };
            if *mole_fraction > 0.0 {
                mixed.own.add(*mole_fraction, &component.heat_capacity);
            }
            mixed.components.push(component);
        }
        if common == Some("piecewise") && !mixed.uses(PIECEWISE) {
            return Err(Error::invalid("option cp=piecewise does not apply: it covers only N2, O2 and Ar"));
        }
        if common == Some("reference")
            && composition.members.iter().all(|of| equation_of(&of.substance).is_none())
        {
            return Err(Error::invalid(
                "option cp=reference does not apply: no component has a reference equation",
            ));
        }
        Ok(mixed)
    }

    fn uses(&self, citation: &str) -> bool {
        self.components.iter().any(|component| component.citation == citation)
    }

    pub fn citation(&self) -> String {
        let mut citations: Vec<_> = self.components.iter().map(|component| component.citation).collect();
        citations.sort_unstable();
        citations.dedup();
        citations.join(", ")
    }

    pub fn valid_temperatures(&self) -> Result<ValidTemperatures> {
        let mut physical = EVERYWHERE;
        if self.uses(GIVEN) {
            let (Some(coldest), Some(hottest)) =
                (physical_until(&self.own, 0.98), physical_until(&self.own, 1.01))
            else {
                let cp = Amount(self.own.at(&Temperature::new(STANDARD_TEMPERATURE)).cp, "").rounded();
                return Err(Error::invalid(format!(
                    "option cp is {cp} times the gas constant at 298.15 K, not {} to {} times; its unit is J/(kg K)",
                    PHYSICAL.start, PHYSICAL.end,
                )));
            };
            physical = [coldest, hottest];
        }
        let components = self.components.iter().map(|component| component.valid).collect();
        Ok(ValidTemperatures { components, physical })
    }
}

impl IdealGas for MixedHeatCapacity {
    #[inline(always)]
    fn terms<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>, _: bool) -> IdealTerms<R> {
        let Some(fractions) = fractions else {
            return self.own.at(t);
        };
        let mut sum = IdealTerms::zero();
        for (component, &fraction) in self.components.iter().zip(fractions) {
            sum.add_share(fraction, component.heat_capacity.at(t));
        }
        sum
    }
}

/// The last temperature at which cp is physical, going from the standard one in steps of `ratio`.
fn physical_until(heat_capacity: &HeatCapacity, ratio: f64) -> Option<f64> {
    let steps = std::iter::successors(Some(STANDARD_TEMPERATURE), |t| Some(t * ratio));
    let inside = steps.take_while(|t| (0.9..1.1 * HIGHEST_TEMPERATURE).contains(t));
    inside.take_while(|&t| PHYSICAL.contains(&heat_capacity.at(&Temperature::new(t)).cp)).last()
}
