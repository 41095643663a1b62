//! Initial guesses: the perfect gas, a polynomial correction to it for the warm gas, a table of cold
//! and dense states, and one of a reacting gas. They only ever start an iteration.

mod fit;
mod isochores;
mod perfect_gas;
mod table;

use super::critical::Top;
use crate::math::{Lanes, Mask, each_lane};
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, Limits, Number, Point};
use crate::quantity::{Pair, Variable};
use fit::Fit;
use isochores::Isochores;
use perfect_gas::{Guess, PerfectGas};
use table::Table;

/// The table serves where the perfect gas would be colder than this many critical temperatures, or
/// denser than this many critical densities.
const COLD_OR_DENSE: [f64; 2] = [1.5, 2.0];
/// The fits span these critical temperatures, and reach to this many critical pressures.
const FITTED: ([f64; 2], f64) = ([1.75, 9.0], 8.0);

pub struct Guesses {
    perfect: PerfectGas,
    table: Option<Table>,
    reacting: Option<Isochores>,
    /// By the pair's number.
    fits: [Option<Box<Fit>>; Pair::ALL.len() + 1],
    /// The lowest T and the highest ρT at which a fit is used: a little beyond its samples.
    fitted: [f64; 2],
}

impl Guesses {
    /// The perfect gas alone.
    pub fn plain(eos: &Eos<f64>) -> Self {
        Self {
            perfect: PerfectGas::new(eos),
            table: None,
            reacting: None,
            fits: Default::default(),
            fitted: [0.0; 2],
        }
    }

    /// With the table and the fits, made from the states that `state_at` gives at (T, p).
    pub fn new(
        eos: &Eos<f64>,
        limits: &Limits,
        top: Option<Top>,
        state_at: &dyn Fn(f64, f64) -> Option<Point<f64>>,
    ) -> Self {
        let mut guesses = Self {
            table: top.and_then(|top| Table::new(top, limits, state_at)),
            reacting: eos.model.chemistry.as_ref().map(|_| Isochores::new(eos, limits.highest_temperature)),
            ..Self::plain(eos)
        };
        let Some(states) = warm_states(eos, limits, state_at) else { return guesses };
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
            let sample = |state: &Point<f64>| {
                let guess = guesses.perfect.guess(
                    eos.gas_constant(),
                    limits,
                    pair,
                    state.get(first),
                    state.get(second),
                );
                [guess, [state.temperature, state.density]]
            };
            guesses.fits[pair as usize] =
                Fit::new(&states.iter().map(sample).collect::<Vec<_>>()).map(Box::new);
        }
        guesses.fitted = states.iter().fold([f64::MAX, 0.0], |[coldest, highest], state| {
            [coldest.min(0.98 * state.temperature), highest.max(1.1 * state.density * state.temperature)]
        });
        guesses
    }

    #[inline(always)]
    fn fit<R>(&self, eos: &Eos<R>, pair: Pair) -> Option<&Fit> {
        self.fits[pair as usize].as_deref().filter(|_| eos.fractions.is_none())
    }

    /// The molar density near which that at (T, p) lies; zero where the model must guess.
    #[inline(always)]
    pub fn density<R: Number>(&self, eos: &Eos<R>, temperature: R, pressure: R) -> R {
        let Some(fit) = self.fit(eos, Pair::TP) else {
            return R::splat(0.0);
        };
        let ideal = pressure * temperature.recip() * eos.gas_constant().recip();
        let (density, is_fitted) = fit.improve(1, [temperature, ideal]);
        R::select(is_fitted & (density * temperature).below(self.fitted[1]), density * eos.moles_per_kg, 0.0)
    }

    /// A temperature and a density. One that the pair gives is kept.
    #[inline(always)]
    pub fn state<R: Number + Lanes>(
        &self,
        eos: &Eos<R>,
        limits: &Limits,
        pair: Pair,
        x: R,
        y: R,
    ) -> Guess<R> {
        let guess @ [mut temperature, mut density] =
            self.perfect.guess(eos.gas_constant(), limits, pair, x, y);
        let (first, Some(second)) = pair.variables() else { return guess };
        let mut is_fitted = R::Mask::from_bits(0);
        if let Some(fit) = self.fit(eos, pair) {
            let everywhere = R::Mask::from_bits(!0);
            let (t, is_inside) =
                if first == Variable::Temperature { (x, everywhere) } else { fit.improve(0, guess) };
            let (rho, also) =
                if first == Variable::Density { (x, everywhere) } else { fit.improve(1, guess) };
            is_fitted = is_inside & also & t.above(self.fitted[0]) & (rho * t).below(self.fitted[1]);
            if is_fitted.all() {
                return [t, rho];
            }
            (temperature, density) =
                (R::select(is_fitted, t, temperature), R::select(is_fitted, rho, density));
        }
        if let Some(reacting) = &self.reacting
            && let wanted = temperature.above(SWITCH_START) & !is_fitted
            && wanted.any()
        {
            let ([t, rho], is_found) = reacting.states([first, second], x, y, wanted);
            (temperature, density) = (R::select(is_found, t, temperature), R::select(is_found, rho, density));
            is_fitted = is_fitted | is_found;
        }
        let (Some(table), None) = (&self.table, eos.fractions) else {
            return [temperature, density];
        };
        let Top { temperature: top_temperature, density: top_density, .. } = table.top;
        if first == Variable::Density {
            // Every density has a single phase above the dome, and the way down is smooth.
            let floor = R::select(x.above(0.05 * top_density), 1.02 * top_temperature, 0.0);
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

/// The states to which the polynomials are fitted, closer together at the edges; `None` unless the
/// equation has them all.
fn warm_states(
    eos: &Eos<f64>,
    limits: &Limits,
    state_at: &dyn Fn(f64, f64) -> Option<Point<f64>>,
) -> Option<Vec<Point<f64>>> {
    const SHARES: [f64; 7] = [0.005, 0.1, 0.28, 0.5, 0.72, 0.9, 1.0];
    let (critical, ([coldest, hottest], highest)) = (eos.model.critical, FITTED);
    let cold = (coldest * critical.temperature).powf(-0.5);
    let hot = (hottest * critical.temperature).min(limits.highest_temperature).powf(-0.5);
    let state = |(across, along): (f64, f64)| {
        state_at((hot + across * (cold - hot)).powi(-2), along * highest * critical.pressure)
    };
    SHARES.into_iter().flat_map(|across| SHARES.map(|along| (across, along))).map(state).collect()
}
