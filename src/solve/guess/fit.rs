//! The start for one pair in one [`Region`]: polynomials for the factors by which a plain guess is off.

use super::perfect_gas::Guess;
use super::polynomial::{COARSE, FINE, Polynomial};
use super::regions::{Frame, Region};
use crate::math::{Mask, Real, unroll};
use crate::quantity::Variable;

/// A fit whose factors miss by more than this, as a root mean square, is no help.
const USEFUL: f64 = 0.1;
/// A fit is used this far beyond its samples, in variables that span 2.
const MARGIN: f64 = 0.01;

pub struct Fit {
    frame: Frame,
    /// Each row gives one of the polynomials' variables from the frame's two.
    scales: [Line; 2],
    /// They are at most zero at every sample, and run along the region's four sides.
    sides: [Line; 4],
    is_fine: bool,
    /// For the temperature and the density, unless the pair gives it.
    polynomials: [Option<Box<Polynomial>>; 2],
    /// The least and the largest factor that is believed.
    factors: [[f64; 2]; 2],
    coldest: f64,
}

/// ax + by + c.
#[derive(Clone, Copy)]
struct Line([f64; 3]);

impl Line {
    #[inline(always)]
    fn at<R: Real>(&self, [x, y]: [R; 2]) -> R {
        x.mul_add(self.0[0], y.mul_add(self.0[1], self.0[2]))
    }

    /// The one with these slopes that runs from −1 to 1 over the places.
    fn spanning([a, b]: [f64; 2], places: &[[f64; 2]]) -> Self {
        let [low, high] = range(places.iter().map(|[x, y]| a * x + b * y));
        Self([2.0 * a, 2.0 * b, -low - high].map(|factor| factor / (high - low)))
    }
}

fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::MAX, f64::MIN], |[low, high], x| [low.min(x), high.max(x)])
}

impl Fit {
    /// `perfect` gives the perfect gas's guess for two inputs.
    pub fn new(
        region: &Region,
        variables: [Variable; 2],
        perfect: impl Fn([f64; 2]) -> Guess<f64>,
    ) -> Option<Self> {
        // A factor is believed this far beyond those of the samples.
        const SLACK: f64 = 1.1;
        let (frame, count) = (region.frame, region.states.len());
        let (mut places, mut factors) =
            (Vec::with_capacity(count), [(); 2].map(|()| Vec::with_capacity(count)));
        for state in &region.states {
            let inputs = variables.map(|variable| state.get(variable));
            let (place, plain) = frame.locate(variables, inputs, perfect(inputs));
            places.push(place);
            factors[0].push(state.temperature / plain[0]);
            factors[1].push(state.density / plain[1]);
        }
        // Enthalpy and entropy rise together, and fill a square only when sheared along an isobar.
        let [a, b, ..] = region.corners.map(|corner| places[corner]);
        let is_sheared = region.is_dense() && variables[0] == Variable::Enthalpy;
        let shear = if is_sheared { (a[0] - b[0]) / (b[1] - a[1]) } else { 0.0 };
        let scales = [[1.0, shear], [0.0, 1.0]].map(|slopes| Line::spanning(slopes, &places));
        places.iter_mut().for_each(|place| *place = scales.map(|scale| scale.at(*place)));

        let corners = region.corners.map(|corner| places[corner]);
        let sides = std::array::from_fn(|k| {
            let [from, to, across] = [0, 1, 2].map(|step| corners[(k + step) % 4]);
            let normal = [to[1] - from[1], from[0] - to[0]];
            let outwards = (normal[0] * (from[0] - across[0]) + normal[1] * (from[1] - across[1])).signum();
            let Line([a, b, c]) = Line::spanning(normal.map(|slope| slope * outwards), &places);
            Line([a, b, c - 1.0])
        });

        let is_sought = [Variable::Temperature, Variable::Density].map(|part| part != variables[0]);
        let sought: Vec<_> = (0..2).filter(|&k| is_sought[k]).map(|k| factors[k].clone()).collect();
        // At a given density the dense fluid's temperature is so smooth that a coarse fit takes no more steps.
        let is_fine = region.is_fine && !(region.is_dense() && variables[0] == Variable::Density);
        let found = Polynomial::fit(if is_fine { FINE } else { COARSE }, &places, &sought);
        let mut polynomials = found.iter().map(|found| Box::new(found.0));
        found.iter().all(|found| found.1 < USEFUL * USEFUL).then(|| Self {
            frame,
            scales,
            sides,
            is_fine,
            polynomials: is_sought.map(|is_sought| is_sought.then(|| polynomials.next()).flatten()),
            factors: factors
                .map(|factors| range(factors.into_iter()))
                .map(|[low, high]| [low / SLACK, high * SLACK]),
            coldest: region.coldest,
        })
    }

    /// The start, and which of the `wanted` lanes the fit covers.
    #[inline(always)]
    pub fn start<R: Real>(
        &self,
        variables: [Variable; 2],
        inputs: [R; 2],
        perfect: Guess<R>,
        wanted: R::Mask,
    ) -> (Guess<R>, R::Mask) {
        let (place, plain) = self.frame.locate(variables, inputs, perfect);
        let place @ [u, v] = [self.scales[0].at(place), self.scales[1].at(place)];
        let mut beyond = u.abs().at_least(v.abs()) - 1.0;
        for side in &self.sides {
            beyond = beyond.at_least(side.at(place));
        }
        let (mut start, mut is_covered) = ([inputs[0]; 2], wanted & beyond.below(MARGIN));
        if is_covered.any() {
            unroll!(for (k, _) in &[(); 2] => {
                if let Some(polynomial) = &self.polynomials[k] {
                    let factor = if self.is_fine { polynomial.at::<R, FINE>(place) } else { polynomial.at::<R, COARSE>(place) };
                    start[k] = plain[k] * factor;
                    is_covered = is_covered & factor.within(self.factors[k][0], self.factors[k][1]);
                }
            });
        }
        (start, is_covered & start[0].above(self.coldest))
    }
}
