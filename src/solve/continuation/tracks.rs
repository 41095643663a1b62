//! The anchors that have come to rest, as polynomials along the seams.
//!
//! Most continued states have only such anchors. The polynomials are the equation's own values to
//! rounding, and spare a search for the density at every step. Where none is that good, there is none.

use super::jet::Jet;
use super::seams::{Seams, anchor};
use super::spline::Spline;
use crate::math::Real;
use crate::models::Point;
use crate::solve::branch::Side;
use crate::solve::one_fluid::OneFluid;

/// Chebyshev's nodes across a cell. They include both ends, so that neighbours join.
const NODES: [f64; 8] =
    [0.0, 0.0495155660, 0.1882550991, 0.3887395330, 0.6112604670, 0.8117449009, 0.9504844340, 1.0];
/// A cell is kept if it is this close in its middle: in T, ρ, u and s, and in the other fields.
const TOLERANCES: [f64; 2] = [1e-11, 1e-8];

/// A point without its pressure and its enthalpy.
type Fields = [f64; 10];

/// Both conversions, from one list of the fields in their order.
macro_rules! conversions {
    ($($field:ident)*) => {
        fn fields_of(point: &Point<f64>) -> Fields {
            [$(point.$field),*]
        }

        /// The pressure and the enthalpy are left at zero.
        #[inline]
        fn point_of([$($field),*]: Fields) -> Point<f64> {
            Point { $($field,)* pressure: 0.0, enthalpy: 0.0 }
        }
    };
}
conversions!(temperature density energy entropy cv dp_dt dp_drho dh_dln_rho ideal_cp residual_helmholtz);

/// A cell's polynomials, and a share of the way across it.
type Cell<'a> = (&'a [Fields; NODES.len()], f64);

/// The anchors on one side along one seam, by ln p or, along an isobar, by ln T.
struct Track {
    side: Side,
    /// Where the first cell starts. The cells are those of the seams' splines.
    start: f64,
    /// Newton's divided differences.
    cells: Vec<Option<[Fields; NODES.len()]>>,
}

pub struct Tracks {
    /// Along the floor, the bridge and the highest temperature.
    by_pressure: Vec<Track>,
    /// Along the highest pressure, which comes with it as ln p.
    by_temperature: (f64, Track),
    /// The surface's c below the floor and above the highest temperature.
    pub heat_capacities: [f64; 2],
}

impl Tracks {
    pub fn new(fluid: &OneFluid, seams: &Seams, heat_capacities: [f64; 2]) -> Self {
        let ln_highest = Real::ln(seams.highest_pressure);
        let along = |side: Side, temperature: &dyn Fn(Jet) -> Option<f64>| {
            Track::new(fluid, side, [0.0, ln_highest], |ln_p| {
                Some([temperature(Jet::constant(ln_p))?, ln_p.exp()])
            })
        };
        let on_floor = |side: Side, ln_p: Jet| {
            let local = seams.at(ln_p);
            let t = local.floor.value;
            (local.side(t) == side || side == Side::Liquid && local.bridge_at(t).is_some()).then_some(t)
        };
        let on_bridge = |side: Side, ln_p: Jet| {
            let local = seams.at(ln_p);
            Some(local.full_bridge()?.resting_places(local.floor)[side as usize].value)
        };
        let sides = [Side::Gas, Side::Liquid].into_iter();
        let cold = sides.flat_map(|side| {
            [along(side, &|ln_p| on_floor(side, ln_p)), along(side, &|ln_p| on_bridge(side, ln_p))]
        });
        let hot = along(Side::Gas, &|_| Some(seams.highest_temperature));

        let top = seams.at(Jet::constant(ln_highest));
        let ln_temperatures =
            [top.floor.value.max(top.line.unwrap_or(0.0)), seams.highest_temperature].map(f64::ln);
        let pressed =
            Track::new(fluid, Side::Gas, ln_temperatures, |ln_t| Some([ln_t.exp(), ln_highest.exp()]));
        Self {
            by_pressure: cold.chain([hot]).collect(),
            by_temperature: (ln_highest, pressed),
            heat_capacities,
        }
    }

    /// The anchor on `side` at (T, p) if that lies on a track, and else the nearest that does at this pressure.
    #[inline]
    pub fn nearest(&self, side: Side, t: f64, [p, ln_p]: [f64; 2]) -> Option<Point<f64>> {
        let isobar = Some(&self.by_temperature).filter(|isobar| isobar.0 == ln_p);
        let fields = isobar.and_then(|(_, track)| track.cell(side, Real::ln(t))).or_else(|| {
            let distance = |(differences, _): &Cell| (differences[0][0] - t).abs();
            self.by_pressure
                .iter()
                .filter_map(|track| track.cell(side, ln_p))
                .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        });
        let point = point_of(interpolate(fields?));
        let temperature =
            if (point.temperature - t).abs() <= TOLERANCES[0] * t { t } else { point.temperature };
        Some(Point { temperature, pressure: p, enthalpy: point.energy + p / point.density, ..point })
    }
}

impl Track {
    /// `place` gives T and p, for a variable between two `ends`.
    fn new(fluid: &OneFluid, side: Side, ends: [f64; 2], place: impl Fn(f64) -> Option<[f64; 2]>) -> Self {
        let (start, gas_constant, mut near) = (Spline::knot_below(ends[0]), fluid.eos.gas_constant(), None);
        let mut fields_at = |x: f64| {
            let [t, p] = place(x)?;
            let point = anchor(fluid, side, t, p, near.take())?;
            near = Some(point.density);
            Some(fields_of(&point))
        };
        let cell = |cell: usize| {
            let mut at = |share: f64| fields_at(start + (cell as f64 + share) * Spline::SPACING);
            let mut differences = [[0.0; _]; NODES.len()];
            for (fields, share) in differences.iter_mut().zip(NODES) {
                *fields = at(share)?;
            }
            for (order, k) in
                (1..NODES.len()).flat_map(|order| (order..NODES.len()).rev().map(move |k| (order, k)))
            {
                let width = NODES[k] - NODES[k - order];
                differences[k] =
                    std::array::from_fn(|field| (differences[k][field] - differences[k - 1][field]) / width);
            }
            let (exact, found) = (at(0.5)?, interpolate((&differences, 0.5)));
            // What may be zero is measured against RT, R or 1.
            let thermal = gas_constant * exact[0];
            let least =
                [0.0, 0.0, thermal, gas_constant, 0.0, gas_constant * exact[1], 0.0, thermal, 0.0, 1.0];
            let is_close = |k: usize| {
                (found[k] - exact[k]).abs() <= TOLERANCES[usize::from(k > 3)] * (exact[k].abs() + least[k])
            };
            (0..exact.len()).all(is_close).then_some(differences)
        };
        Self {
            side,
            start,
            cells: (0..((ends[1] - start) / Spline::SPACING).ceil() as usize).map(cell).collect(),
        }
    }

    #[inline]
    fn cell(&self, side: Side, x: f64) -> Option<Cell<'_>> {
        let position = (x - self.start) / Spline::SPACING;
        let cell = position as u32;
        let differences =
            self.cells.get(cell as usize).filter(|_| side == self.side && position >= 0.0)?.as_ref()?;
        Some((differences, position - f64::from(cell)))
    }
}

#[inline]
fn interpolate(([lower @ .., highest], share): Cell) -> Fields {
    let mut fields = *highest;
    for (differences, node) in lower.iter().zip(&NODES[..lower.len()]).rev() {
        fields
            .iter_mut()
            .zip(differences)
            .for_each(|(field, difference)| *field = *field * (share - node) + difference);
    }
    fields
}
