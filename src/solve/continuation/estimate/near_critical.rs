//! A first place on the upper part of the bridge, where a few kelvins change its anchors too much for the rough fluid.
//!
//! Each component has a small table of its own bridge, at several widths and in reduced terms. A mixture takes the mean.

use crate::math::{Lanes, Mask, Real, polynomial};
use crate::solve::branch::Side;
use crate::solve::continuation::bridge::{Bridge, Top};
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::safeguarded::anchor;
use crate::solve::continuation::seams::Seams;
use crate::solve::continuation::surface::PerfectGas;
use crate::solve::one_fluid::OneFluid;

/// The tables start this far from the bridge's top, in ln p.
pub const UPPER_PART: f64 = -1.2;
/// The isobars, by ln p from the bridge's top. Above it they are shares of its closing.
const HEIGHTS: [f64; 8] = [UPPER_PART, -0.8, -0.5, -0.28, -0.12, 0.0, 0.4, 1.0];
/// The widths are evenly this far apart in the root of the doubt, from none.
const WIDTH_SPACING: f64 = 0.1;
const WIDTHS: usize = 4;

/// Between the anchors at rest u is linear in v: u at v = 0, and du/dv. Then ln ρ at the cold end and at the warm one.
/// Here v is over v_c, and u is from the ideal gas at T_c and over RT_c.
type Isobar<R> = [R; 4];

/// For each width.
pub struct NearCritical([[Isobar<f64>; HEIGHTS.len()]; WIDTHS]);

pub struct RoughPlace<R: Real> {
    pub ln_pressure: R,
    /// From 0 at the cold end to 1 at the warm one.
    pub way: R,
    /// The lanes above the first isobar, those of them that may be on the bridge, and those that surely are.
    pub is_high: R::Mask,
    pub is_wet: R::Mask,
    pub is_well_inside: R::Mask,
}

impl<R: Real> RoughPlace<R> {
    #[inline(always)]
    pub fn none() -> Self {
        let (none, no_lanes) = (R::splat(f64::NAN), R::Mask::from_bits(0));
        Self { ln_pressure: none, way: none, is_high: no_lanes, is_wet: no_lanes, is_well_inside: no_lanes }
    }
}

#[inline(always)]
fn ln_pressure<R: Real>(top: &Top<R>, height: f64) -> R {
    top.ln_pressure + if height > 0.0 { top.closing * height } else { R::splat(height) }
}

impl NearCritical {
    /// Of a pure fluid, if it has all of those states.
    pub fn new(fluid: &OneFluid, seams: &Seams) -> Option<Self> {
        let (eos, scales) = (&fluid.eos, &seams.scales);
        let ideal = PerfectGas::cold(eos, scales).energy_at(scales.temperature);
        let isobar = |top: &Top<f64>, ln_p: f64| {
            let [floor, dew, bubble] = seams.splines.at(Jet::constant(ln_p));
            let bridge = Bridge::new([bubble, dew], Jet::constant(ln_p), top)?;
            let reduced = |side: Side, t: f64| {
                let point = anchor(fluid, side, t, ln_p.exp(), None)?;
                let energy = (point.energy - ideal) / (eos.gas_constant() * scales.temperature);
                Some([(point.density * eos.moles_per_kg * scales.volume).recip(), energy])
            };
            let ([gas, liquid], [cold, warm]) = (bridge.places_apart(floor), bridge.ends);
            let (gas, liquid) = (reduced(Side::Gas, gas)?, reduced(Side::Liquid, liquid)?);
            let (cold, warm) = (reduced(Side::Liquid, cold.value)?, reduced(Side::Gas, warm.value)?);
            let slope = (gas[1] - liquid[1]) / (gas[0] - liquid[0]);
            slope.is_finite().then(|| [liquid[1] - slope * liquid[0], slope, -cold[0].ln(), -warm[0].ln()])
        };
        let mut table = [[[0.0; 4]; HEIGHTS.len()]; WIDTHS];
        for (width, isobars) in table.iter_mut().enumerate() {
            let top = Top::of_blend(scales.ln_pressure, (width as f64 * WIDTH_SPACING).powi(2));
            for (own, height) in isobars.iter_mut().zip(HEIGHTS) {
                *own = isobar(&top, ln_pressure(&top, height))?;
            }
        }
        Some(Self(table))
    }

    /// Of the state with this reduced ρ and u, in a blend of the `components` whose bridge has this `top`.
    #[inline(always)]
    pub fn place<R: Lanes>(
        components: &[Self],
        fractions: &[R],
        top: &Top<R>,
        [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> RoughPlace<R> {
        // The ends of the bridge are known to within this in ln ρ, and its tip within so many of the last cell.
        const DOUBTS: [f64; 2] = [0.15, 0.4];
        const TIP: f64 = 2.0;
        // With the anchors' motion, the way is about this polynomial in the share of ln v, both from the middle.
        const WAY: [f64; 6] = [0.0, 0.62, 0.0, 0.0, 0.0, 5.8];
        // Within this way of an end an anchor moves. At the cold end and the warm one, that raises ln p by so many
        // times the doubt.
        const INSIDE: f64 = 0.3;
        const RISES: [f64; 2] = [2.6, 1.5];
        let (volume, none) = (density.recip(), [R::splat(-1.0); 4]);
        let (mut low, mut high, mut is_high) = (none, none, R::Mask::from_bits(0));
        for first in (0..HEIGHTS.len()).step_by(2) {
            let isobars = Self::mean(components, fractions, top.doubt, first);
            for (k, [constant, slope, cold, warm]) in (first..).zip(isobars) {
                // Each isobar's line gives way to what it has over the energy, and to its ln p.
                let next =
                    [slope.mul_add(volume, constant) - energy, ln_pressure(top, HEIGHTS[k]), cold, warm];
                let is_higher = high[0].below(0.0);
                for i in 0..4 {
                    (low[i], high[i]) =
                        (R::select(is_higher, high[i], low[i]), R::select(is_higher, next[i], high[i]));
                }
                if k == 0 {
                    is_high = wanted & next[0].below(0.0);
                }
            }
            if !(is_high & high[0].below(0.0)).any() {
                break;
            }
        }
        if !is_high.any() {
            return RoughPlace::none();
        }
        let share = low[0] / (low[0] - high[0]);
        let mut between = low;
        for (value, high) in between.iter_mut().zip(high) {
            *value = share.at_most(1.0).mul_add(high - *value, *value);
        }
        let ([_, ln_p, cold, warm], ln_density) = (between, density.ln());
        let from_middle =
            polynomial(&WAY, ((cold - ln_density) / (cold - warm)).at_least(0.0).at_most(1.0) - 0.5);
        let motion = ((from_middle.abs() - 0.5) * INSIDE.recip() + 1.0).at_least(0.0).square();
        RoughPlace {
            ln_pressure: (motion * top.doubt)
                .mul_add(R::select(from_middle.below(0.0), RISES[0], RISES[1]), ln_p)
                .at_most(ln_pressure(top, 1.0)),
            way: from_middle + 0.5,
            is_high,
            is_wet: is_high & share.within(0.0, TIP) & ln_density.within(warm - DOUBTS[1], cold + DOUBTS[0]),
            is_well_inside: is_high
                & share.within(0.0, 1.0)
                & ln_density.within(warm + DOUBTS[0], cold - DOUBTS[0]),
        }
    }

    /// Of two isobars from the `first` on. More sums would not fit in the registers.
    #[inline(always)]
    fn mean<R: Lanes>(components: &[Self], fractions: &[R], doubt: R, first: usize) -> [Isobar<R>; 2] {
        let (mut sums, position) = ([[R::splat(0.0); 4]; 2], doubt.sqrt() * WIDTH_SPACING.recip());
        for width in 0..WIDTHS {
            let nearness = (-(position - width as f64).abs() + 1.0).at_least(0.0);
            if nearness.above(0.0).any() {
                for (own, &x) in components.iter().zip(fractions) {
                    let (weight, values) = (nearness * x, own.0[width][first..][..2].as_flattened());
                    for (sum, &value) in sums.as_flattened_mut().iter_mut().zip(values) {
                        *sum = weight.mul_add(value, *sum);
                    }
                }
            }
        }
        sums
    }
}
