//! A temperature as a smooth function of ln p.

use super::jet::Jet;

/// ln(p/Pa) of the first node: below every pressure at which the surface is asked.
const FIRST: f64 = -28.0;

/// A quadratic B-spline: it has a continuous slope, and never leaves the three nearest nodes.
#[derive(Clone)]
pub struct Spline(pub Vec<f64>);

impl Spline {
    /// In ln p. The spline then stays within 0.03 % of a saturation line.
    pub const SPACING: f64 = 0.125;
    /// The end of a spline shows down to this share of the pressure of the node that would follow it.
    pub const END: f64 = 0.82;

    /// The pressures of the nodes, far enough beyond `highest` that the end does not show there.
    pub fn pressures(highest: f64) -> impl DoubleEndedIterator<Item = f64> + ExactSizeIterator {
        (0..((highest.ln() - FIRST) / Self::SPACING) as u32 + 3)
            .map(|node| (FIRST + f64::from(node) * Self::SPACING).exp())
    }

    /// The last place up to `ln_p` at which one parabola hands over to the next.
    pub fn knot_below(ln_p: f64) -> f64 {
        FIRST + (((ln_p - FIRST) / Self::SPACING - 0.5).floor() + 0.5) * Self::SPACING
    }

    /// Constant beyond either end.
    #[inline(always)]
    pub fn at(&self, ln_p: Jet) -> Jet {
        let last = self.0.len() - 1;
        let position = ((ln_p.value - FIRST) / Self::SPACING).clamp(-0.5, last as f64 + 0.5) + 0.5;
        let node = (position as u32 as usize).min(last);
        let (middle, share) = (self.0[node], position - node as f64);
        let [before, after] =
            [middle - self.0[node.saturating_sub(1)], self.0[(node + 1).min(last)] - middle];
        let value = middle + 0.5 * (share * share * after - (1.0 - share).powi(2) * before);
        ln_p.chain(value, ((1.0 - share) * before + share * after) / Self::SPACING)
    }
}
