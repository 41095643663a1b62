//! Ideal-gas heat capacities: splines through tables, piecewise fits and polynomials.
//!
//! All are held in one form, a few powers of T in each cell of 50 K. So they add up to a mixture's,
//! integrate exactly, and cost one look-up.

use super::substance_options::take_for;
use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::general::{janaf, piecewise, trc};
use crate::data::substances::Substance;
use crate::error::{Amount, Error, Result};
use crate::math::{Real, natural_spline};
use crate::models::series::lift;
use crate::models::*;
use crate::options::{Options, parse_numbers, unknown_value};

/// Every knot and seam is a multiple of this, K.
const CELL_WIDTH: f64 = 50.0;
const CELLS: usize = (HIGHEST_TEMPERATURE / CELL_WIDTH) as usize;
/// The most coefficients that a polynomial may have.
const MAX_COEFFICIENTS: usize = 8;
/// The cp/R between which a given polynomial is used. At 1, cv is zero.
const PHYSICAL: std::ops::Range<f64> = 1.05..1e3;
/// A component with less than this mole fraction does not narrow the fluid's range.
const TRACE: f64 = 0.01;

/// In cp/R, the factors of 1, T, T², T³ and 1/T²; then the constants of h/R and s/R.
type Cell<R> = [R; 7];

/// One gas's heat capacity. Its h and s are continuous, and zero at the standard temperature.
pub struct HeatCapacity {
    /// The last one goes on for ever.
    cells: Vec<Cell<f64>>,
    /// The factors of T⁴ and beyond, at every temperature.
    high_powers: Vec<f64>,
}

impl HeatCapacity {
    /// The natural spline through `nodes` of T and cp/R; constant below the first.
    fn spline(nodes: &[(f64, f64)]) -> Self {
        let cubics = natural_spline(nodes).into_iter().map(|[a, b, c, d]| [a, b, c, d, 0.0]);
        Self::from_pieces(nodes[0].0, cubics.zip(nodes[1..].iter().map(|node| node.0)))
    }

    /// The spline through cp/R at the end of every cell.
    pub fn sampled(cp: impl Fn(f64) -> f64) -> Self {
        Self::spline(&(1..=CELLS).map(|k| k as f64 * CELL_WIDTH).map(|t| (t, cp(t))).collect::<Vec<_>>())
    }

    /// Each piece comes with the temperature at which it ends. Below `start` cp is constant.
    fn from_pieces(start: f64, pieces: impl Iterator<Item = ([f64; 5], f64)>) -> Self {
        let mut cells = Vec::with_capacity(CELLS);
        for ([a, b, c, d, e], end) in pieces {
            let cell = [a, b, c, d, e, 0.0, 0.0];
            if cells.is_empty() {
                let cp = cell_terms(&cell, &Temperature::new(start)).cp;
                cells.resize((start / CELL_WIDTH) as usize, [cp, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
            }
            cells.resize((end / CELL_WIDTH) as usize, cell);
        }
        Self { cells, high_powers: Vec::new() }.integrated()
    }

    /// cp/R = c₀ + c₁T + c₂T² + …
    fn polynomial(coefficients: &[f64]) -> Self {
        let (low, high) = coefficients.split_at(coefficients.len().min(4));
        let mut cell = [0.0; 7];
        cell[..low.len()].copy_from_slice(low);
        Self { cells: vec![cell], high_powers: high.to_vec() }.integrated()
    }

    /// Sets the constants of integration.
    fn integrated(mut self) -> Self {
        let shift = |cell: &mut Cell<f64>, t: f64, from: IdealTerms<f64>, to: [f64; 2]| {
            cell[5] += (to[0] - from.enthalpy) * t;
            cell[6] += to[1] - from.entropy;
        };
        for k in 1..self.cells.len() {
            let seam = Temperature::new(k as f64 * CELL_WIDTH);
            let [below, above] = [k - 1, k].map(|k| cell_terms(&self.cells[k], &seam));
            shift(&mut self.cells[k], seam.kelvin, above, [below.enthalpy, below.entropy]);
        }
        let standard = self.at(&Temperature::new(STANDARD_TEMPERATURE));
        self.cells.iter_mut().for_each(|cell| shift(cell, STANDARD_TEMPERATURE, standard, [0.0; 2]));
        self
    }

    /// Adds `share` of `other`.
    fn add(&mut self, share: f64, other: &Self) {
        let last = |of: &Self| of.cells[of.cells.len() - 1];
        self.cells.resize(self.cells.len().max(other.cells.len()), last(self));
        self.high_powers.resize(self.high_powers.len().max(other.high_powers.len()), 0.0);
        let add = |sums: &mut [f64], terms: &[f64]| {
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += share * term);
        };
        for (k, cell) in self.cells.iter_mut().enumerate() {
            add(cell, other.cells.get(k).unwrap_or(&last(other)));
        }
        add(&mut self.high_powers, &other.high_powers);
    }

    #[inline(always)]
    pub fn at<R: Real>(&self, t: &Temperature<R>) -> IdealTerms<R> {
        let cell = match self.cells.as_slice() {
            [only] => lift(only),
            cells => (t.kelvin * CELL_WIDTH.recip()).look_up(cells),
        };
        let mut terms = cell_terms(&cell, t);
        let mut power = t.kelvin.pow(4);
        for (k, &coefficient) in self.high_powers.iter().enumerate() {
            add_term(&mut terms, power * coefficient, k as f64 + 4.0);
            power = power * t.kelvin;
        }
        terms
    }

    /// The last temperature at which cp is physical, going from the standard one in steps of `ratio`.
    fn physical_until(&self, ratio: f64) -> Option<f64> {
        let steps = std::iter::successors(Some(STANDARD_TEMPERATURE), |t| Some(t * ratio));
        let inside = steps.take_while(|t| (0.9..1.1 * HIGHEST_TEMPERATURE).contains(t));
        inside.take_while(|&t| PHYSICAL.contains(&self.at(&Temperature::new(t)).cp)).last()
    }
}

#[inline(always)]
fn cell_terms<R: Real>(cell: &Cell<R>, t: &Temperature<R>) -> IdealTerms<R> {
    let &[constant, linear, square, cube, inverse_square, enthalpy, entropy] = cell;
    let mut terms = IdealTerms {
        cp: constant,
        enthalpy: enthalpy.mul_add(t.inverse, constant),
        entropy: constant.mul_add(t.ln, entropy),
    };
    add_term(&mut terms, linear * t.kelvin, 1.0);
    add_term(&mut terms, square * t.kelvin.pow(2), 2.0);
    add_term(&mut terms, cube * t.kelvin.pow(3), 3.0);
    add_term(&mut terms, inverse_square * t.inverse.square(), -2.0);
    terms
}

/// Adds a `term` of cp/R that is proportional to Tⁿ, and its integrals.
#[inline(always)]
fn add_term<R: Real>(terms: &mut IdealTerms<R>, term: R, n: f64) {
    terms.cp = terms.cp + term;
    terms.enthalpy = term.mul_add((n + 1.0).recip(), terms.enthalpy);
    terms.entropy = term.mul_add(n.recip(), terms.entropy);
}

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
    /// K.
    valid: [f64; 2],
}

impl MixedHeatCapacity {
    /// From the options `cp` and `NAME.cp`.
    pub fn take(composition: &Composition, options: &mut Options) -> Result<Self> {
        let common = options.take("cp").unwrap_or_else(|| "janaf".into());
        let is_word = common.starts_with(char::is_alphabetic);
        if is_word && common != "janaf" && common != "piecewise" {
            let known = ["janaf", "piecewise", "a number or polynomial coefficients in J/(kg K)"];
            return Err(unknown_value("cp", &common, known.into_iter()));
        }

        let own = HeatCapacity::polynomial(&[]);
        let mut mixed = Self { own, components: Vec::new(), valid: EVERYWHERE };
        for Member { substance, mole_fraction } in &composition.members {
            let component = match take_for(options, substance, "cp", false) {
                Some(given) => Sourced::given(substance, &given)?,
                None if !is_word => Sourced::given(substance, &common)?,
                None => (common == "piecewise")
                    .then(|| Sourced::piecewise(substance))
                    .flatten()
                    .or_else(|| Sourced::janaf(substance))
                    .or_else(|| Sourced::trc(substance))
                    .ok_or_else(|| Error::invalid("the substance custom needs the option cp, in J/(kg K)"))?,
            };
            if *mole_fraction > 0.0 {
                mixed.own.add(*mole_fraction, &component.heat_capacity);
            }
            if *mole_fraction >= TRACE {
                mixed.valid =
                    [mixed.valid[0].max(component.valid[0]), mixed.valid[1].min(component.valid[1])];
            }
            mixed.components.push(component);
        }
        if common == "piecewise" && !mixed.uses(PIECEWISE) {
            return Err(Error::invalid("option cp=piecewise does not apply: it covers only N2, O2 and Ar"));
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

    /// An equation's limits, within the temperatures at which this heat capacity holds.
    pub fn narrow(&self, mut limits: Limits) -> Result<Limits> {
        if self.uses(GIVEN) {
            let (Some(coldest), Some(hottest)) =
                (self.own.physical_until(0.98), self.own.physical_until(1.01))
            else {
                let cp = Amount(self.own.at(&Temperature::new(STANDARD_TEMPERATURE)).cp, "").rounded();
                return Err(Error::invalid(format!(
                    "option cp is {cp} times the gas constant at 298.15 K, not {} to {} times; its unit is J/(kg K)",
                    PHYSICAL.start, PHYSICAL.end,
                )));
            };
            limits.lowest_temperature = limits.lowest_temperature.max(coldest);
            limits.highest_temperature = limits.highest_temperature.min(hottest);
        }
        let [lowest, highest] = [limits.lowest_temperature, limits.highest_temperature];
        if lowest >= highest {
            return Err(Error::invalid(
                "option cp is not physical at any temperature that the equation covers",
            ));
        }
        limits.min_temperature = limits.min_temperature.max(self.valid[0]).clamp(lowest, highest);
        limits.max_temperature =
            limits.max_temperature.min(self.valid[1]).clamp(limits.min_temperature, highest);
        Ok(limits)
    }
}

impl IdealGas for MixedHeatCapacity {
    #[inline(always)]
    fn terms<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>, _: bool) -> IdealTerms<R> {
        let Some(fractions) = fractions else {
            return self.own.at(t);
        };
        let zero = R::splat(0.0);
        let mut sum = IdealTerms { cp: zero, enthalpy: zero, entropy: zero };
        for (component, &fraction) in self.components.iter().zip(fractions) {
            let terms = component.heat_capacity.at(t);
            sum.cp = fraction.mul_add(terms.cp, sum.cp);
            sum.enthalpy = fraction.mul_add(terms.enthalpy, sum.enthalpy);
            sum.entropy = fraction.mul_add(terms.entropy, sum.entropy);
        }
        sum
    }
}
