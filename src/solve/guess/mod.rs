//! Initial guesses: the perfect gas, polynomials for the gas and the supercritical fluid, a table of cold
//! and dense states, and one of a reacting gas. They only ever start an iteration.

mod fit;
mod isochores;
mod perfect_gas;
mod polynomial;
mod regions;
mod table;

use super::critical::Top;
use crate::math::{Lanes, Mask, each_lane};
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, Limits, Number};
use crate::quantity::{Pair, Variable};
use fit::Fit;
use isochores::Isochores;
use perfect_gas::{Guess, PerfectGas};
use regions::{Region, StateAt, regions};
use table::Table;

/// The table serves where the perfect gas would be colder than this many critical temperatures, or
/// denser than this many critical densities.
const COLD_OR_DENSE: [f64; 2] = [1.5, 2.0];

pub struct Guesses {
    perfect: PerfectGas,
    table: Option<Table>,
    reacting: Option<Isochores>,
    /// By the pair's number, and then in the order in which they are tried.
    fits: [Vec<Fit>; Pair::ALL.len() + 1],
}

impl Guesses {
    /// The perfect gas alone.
    pub fn plain(eos: &Eos<f64>) -> Self {
        Self { perfect: PerfectGas::new(eos), table: None, reacting: None, fits: Default::default() }
    }

    /// With the table and the fits, made from the states that `state_at` gives at (T, p).
    pub fn new(eos: &Eos<f64>, limits: &Limits, top: Option<Top>, state_at: StateAt) -> Self {
        let mut guesses = Self {
            table: top.and_then(|top| Table::new(top, limits, state_at)),
            reacting: eos.model.chemistry.as_ref().map(|_| Isochores::new(eos, limits.highest_temperature)),
            ..Self::plain(eos)
        };
        let regions = regions(eos, limits, top, state_at);
        for &pair in Pair::ALL {
            let is_iterated = match pair {
                Pair::TRho | Pair::TH | Pair::TQ | Pair::PQ => false,
                Pair::TP => !eos.model.residual.is_solved_directly(),
                Pair::RhoU
                | Pair::RhoP
                | Pair::RhoH
                | Pair::RhoS
                | Pair::PH
                | Pair::PS
                | Pair::PU
                | Pair::HS
                | Pair::TS => true,
            };
            let (true, (first, Some(second))) = (is_iterated, pair.variables()) else { continue };
            // A dense state at (T, p) needs several steps from any start, and on one isotherm they cost less.
            let is_wanted = |region: &&Region| {
                !(pair == Pair::TP && region.is_dense() && eos.model.residual.has_cheap_isotherms())
            };
            let perfect = |[x, y]: [f64; 2]| guesses.perfect.guess(eos.gas_constant(), limits, pair, x, y);
            guesses.fits[pair as usize] = regions
                .iter()
                .filter(is_wanted)
                .filter_map(|region| Fit::new(region, [first, second], perfect))
                .collect();
        }
        guesses
    }

    /// A temperature and a density. One that the pair gives is kept. At (T, p) the density is NaN
    /// where the model's own guess is better.
    #[inline(always)]
    pub fn state<R: Number + Lanes>(
        &self,
        eos: &Eos<R>,
        limits: &Limits,
        pair: Pair,
        x: R,
        y: R,
    ) -> Guess<R> {
        let fits = if eos.fractions.is_none() { &self.fits[pair as usize][..] } else { &[] };
        if pair == Pair::TP && fits.is_empty() && self.reacting.is_none() {
            return [x, R::splat(f64::NAN)];
        }
        let perfect @ [mut temperature, mut density] =
            self.perfect.guess(eos.gas_constant(), limits, pair, x, y);
        let (first, Some(second)) = pair.variables() else { return perfect };
        let mut is_fitted = R::Mask::from_bits(0);
        for fit in fits {
            let (start @ [t, rho], is_covered) = fit.start([first, second], [x, y], perfect, !is_fitted);
            if is_covered.all() {
                return start;
            }
            (temperature, density) =
                (R::select(is_covered, t, temperature), R::select(is_covered, rho, density));
            is_fitted = is_fitted | is_covered;
            if is_fitted.all() {
                return [temperature, density];
            }
        }
        if let Some(reacting) = &self.reacting
            && let wanted = temperature.above(SWITCH_START) & !is_fitted
            && wanted.any()
        {
            let ([t, rho], is_warm) = reacting.states([first, second], &[x, y]);
            let is_found = is_warm & wanted;
            (temperature, density) = (R::select(is_found, t, temperature), R::select(is_found, rho, density));
            is_fitted = is_fitted | is_found;
        }
        if pair == Pair::TP {
            return [x, R::select(is_fitted, density, f64::NAN)];
        }
        let (Some(table), None) = (&self.table, eos.fractions) else {
            return [temperature, density];
        };
        let Top { temperature: top_temperature, density: top_density, .. } = table.top;
        if first == Variable::Density {
            // Every density has a single phase above the dome, and the way down is smooth.
            let floor = R::select(x.above(0.05 * top_density) & !is_fitted, 1.02 * top_temperature, 0.0);
            return [temperature.at_least(floor), density];
        }
        let is_awkward = temperature.below(COLD_OR_DENSE[0] * top_temperature)
            | density.above(COLD_OR_DENSE[1] * top_density);
        for lane in each_lane((is_awkward & !is_fitted).bits()) {
            let (x, y) = (x.lanes()[lane], y.lanes()[lane]);
            let found = if first == Variable::Pressure {
                table.on_isobar(x, second, y)
            } else {
                table.on_isentrope(y, first, x)
            };
            if let Some(found) = found {
                [temperature.lanes_mut()[lane], density.lanes_mut()[lane]] = found;
            }
        }
        [if first == Variable::Temperature { x } else { temperature }, density]
    }
}
