//! Seams that have the bubble and the dew line, but as yet no floor.

use crate::math::roots::{OrNearest, Probe, Secant, find_root};
use crate::solve::branch::Side;
use crate::solve::continuation::bridge::{HALF_WIDTH, Top};
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::safeguarded::anchor;
use crate::solve::continuation::scales::Scales;
use crate::solve::continuation::seams::{Edges, Seams};
use crate::solve::continuation::spline::{Lattice, Splines};
use crate::solve::critical::Pseudocritical;
use crate::solve::dome::Dome;
use crate::solve::one_fluid::OneFluid;

/// The lines go on to this many critical pressures.
const ISOCHORE_REACH: f64 = 30.0;

impl Seams {
    /// Along its own dome.
    pub(super) fn of_dome(fluid: &OneFluid) -> Self {
        let kay = Pseudocritical::of(&fluid.eos);
        let (temperature, pressure) = fluid
            .dome
            .map_or((kay.temperature, kay.pressure), |dome| (dome.top.temperature, dome.top.pressure));
        // `custom` may have no critical point; then any scales serve.
        let ln_pressure = pressure.max(1e5).ln();
        let is_component = fluid.eos.fractions.is_some();
        let lattice = if is_component { Lattice::reduced(ln_pressure) } else { Lattice::ABSOLUTE };
        let [bubble, dew] = [Side::Liquid, Side::Gas]
            .map(|side| fluid.dome.map_or(vec![0.0], |dome| saturation_line(fluid, dome, side, lattice)));
        // Air as one fluid has two such lines, as a mixture has.
        let is_pure = (is_component || fluid.eos.model.composition.pure().is_some())
            && bubble.iter().zip(&dew).all(|(bubble, dew)| dew - bubble <= HALF_WIDTH[1] * dew);
        let scales = Scales {
            temperature: temperature.max(1.0),
            ln_pressure,
            volume: fluid.dome.map_or(kay.volume, |dome| (dome.top.density * fluid.eos.moles_per_kg).recip()),
            acentric_factor: kay.acentric_factor,
            lowest_temperature: fluid.limits.lowest_temperature,
            // These fit nitrogen, carbon dioxide and water, and stand for a fluid whose liquid is not surveyed.
            ln_foot: -3.0,
            contraction: 2.55,
            second_contraction: 0.0,
            second_attraction: 0.0,
            attraction: fluid.dome.map_or(0.0, |_| 1.75 + 2.0 * kay.acentric_factor),
        };
        let top = Top::new(ln_pressure, HALF_WIDTH[if is_pure { 1 } else { 2 }], 0.0);
        let splines = Splines::new(lattice, [&[0.0], &dew, &bubble]);
        Self::of_lines(fluid, splines, fluid.dome.is_some(), scales, top)
    }

    /// Along the line of its components' `blend`.
    pub(super) fn of_blend(fluid: &OneFluid, blend: &Edges<f64>) -> Self {
        let pressures = Lattice::ABSOLUTE.pressures(ISOCHORE_REACH * blend.scales.ln_pressure.exp());
        let line: Vec<_> = pressures.map(|p| blend.line(p.ln())).collect();
        let scales = Scales { lowest_temperature: fluid.limits.lowest_temperature, ..blend.scales };
        let splines = Splines::new(Lattice::ABSOLUTE, [&[0.0], &line, &line]);
        Self { is_borrowed: true, ..Self::of_lines(fluid, splines, true, scales, blend.top()) }
    }

    fn of_lines(
        fluid: &OneFluid,
        splines: Splines,
        has_dome: bool,
        scales: Scales<f64>,
        top: Top<f64>,
    ) -> Self {
        Self {
            splines,
            has_liquid: has_dome,
            has_dome,
            is_borrowed: false,
            scales,
            top: top.on_grid(),
            highest_temperature: fluid.limits.highest_temperature,
            highest_pressure: fluid.limits.highest_pressure,
            clear_corner: [0.0; 2],
        }
    }

    /// Whether a mixture's dome leads to its liquid all along the bridge. Taken as one fluid, it may have false
    /// branches. Supercooled water is too close to its own for that.
    pub(super) fn has_true_liquid(&self, fluid: &OneFluid, blend: &Edges<f64>) -> bool {
        fluid.dome.is_some_and(|dome| dome.anomalous_below == 0.0)
            && self.are_near(blend)
            && self.has_steady_liquid(fluid)
    }

    /// A top or a line that is far from the `blend`'s lies on a false branch.
    fn are_near(&self, blend: &Edges<f64>) -> bool {
        // In ln v at the top, and in ln T along the line.
        const ASTRAY: [f64; 2] = [0.13, 0.2];
        let is_line_near = |p: f64| {
            let (own, blended) = (self.at::<f64>(Jet::constant(p.ln())).line, blend.line(p.ln()));
            own.max(blended) < self.scales.lowest_temperature || (own / blended).ln().abs() < ASTRAY[1]
        };
        (self.scales.volume / blend.scales.volume).ln().abs() < ASTRAY[0]
            && self.splines.lattice.pressures(self.scales.ln_pressure.exp()).all(is_line_near)
    }

    /// On a false branch the energy is far too low. This looks for one at the cold end, from the tip down.
    fn has_steady_liquid(&self, fluid: &OneFluid) -> bool {
        // In ln p.
        const STEP: f64 = 0.01;
        const DEPTH: f64 = 1.5;
        // In RT_c: more than a true liquid loses over a step.
        const FALL: f64 = 0.02;
        let energy = |k: u32| {
            let ln_p = self.top.ln_tip_pressure() - f64::from(k) * STEP;
            let t = self.at(Jet::constant(ln_p)).bridge?.places_apart(Jet::constant(0.0))[1];
            Some(anchor(fluid, Side::Liquid, t, ln_p.exp(), None).map_or(f64::NAN, |liquid| liquid.energy))
        };
        let energies: Vec<_> = (0..(DEPTH / STEP) as u32).filter_map(energy).collect();
        energies
            .windows(2)
            .all(|pair| pair[1] - pair[0] < FALL * fluid.eos.gas_constant() * self.scales.temperature)
    }
}

/// The temperature at which the pressure on `side` of the dome is p, from the dome's table.
fn saturation_line(fluid: &OneFluid, dome: &Dome, side: Side, lattice: Lattice) -> Vec<f64> {
    let top = dome.top;
    let isochore_slope = fluid.eos.point(top.temperature, top.density).dp_dt;
    let temperature = |p: f64| {
        if p >= top.pressure {
            return (top.temperature + (p - top.pressure) / isochore_slope).min(2.0 * top.temperature);
        }
        let (coldest, mut secant) = (0.5 * fluid.limits.lowest_temperature, Secant::EMPTY);
        let found = find_root(coldest, top.temperature, 0.7 * top.temperature, |t| {
            let residual = (dome.estimate(t).pressure(side) / p).ln();
            Probe::<_, ()>::Value { residual, slope: secant.slope(t, residual), found: t }
        });
        found.or_nearest().unwrap_or(coldest)
    };
    lattice.pressures(ISOCHORE_REACH * top.pressure).map(temperature).collect()
}
