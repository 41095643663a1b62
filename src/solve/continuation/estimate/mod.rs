//! A start on the surface without tables, as a composition per call needs it.
//!
//! It rests on a [`rough`] model of the fluid. On the bridge, which is too steep for that, the anchors themselves
//! are evaluated; [`near_critical`] tells where.

mod across;
mod boiling;
mod foot;
mod isobar;
mod isochore;
mod near_critical;
mod rough;

use super::anchor::Anchors;
use super::surface::Surface;
use crate::quantity::Variable;
use crate::solve::fast::Fast;
pub use near_critical::{NearCritical, UPPER_PART};
use rough::{Estimate, RoughFluid};

/// From (p, h), (p, u) or (ρ, u). If it `may_put_off` lanes, a few that are near the bridge get no start.
/// It may lack the tables of the `components`.
#[inline(never)]
pub fn estimate<R: Fast>(
    surface: &Surface<R>,
    components: &[NearCritical],
    anchors: &mut impl Anchors<R>,
    [first, second]: [Variable; 2],
    &[x, y]: &[R; 2],
    &wanted: &R::Mask,
    may_put_off: bool,
) -> Estimate<R> {
    R::accelerated(
        #[inline(always)]
        || {
            let fluid = RoughFluid::new(surface, components, may_put_off);
            match first {
                Variable::Pressure => fluid.on_isobar(anchors, x, second, y, wanted),
                _ => fluid.on_isochore(anchors, x, y, wanted),
            }
        },
    )
}
