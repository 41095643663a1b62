//! One anchor, found with every safeguard.

use crate::models::{Bracket, Point, TO_ROUNDING};
use crate::solve::branch::Side;
use crate::solve::critical::{NO_LOOP_ABOVE, Pseudocritical};
use crate::solve::one_fluid::OneFluid;

/// The physical state at (T, p) on the branch of `side`, whatever the limits. `near` is a density
/// that is close to it.
pub fn anchor(fluid: &OneFluid, side: Side, t: f64, p: f64, near: Option<f64>) -> Option<Point<f64>> {
    // The kernel's own tolerance, as a share of the bulk modulus.
    const TOLERANCE: f64 = 1e-12;
    let (eos, estimate) =
        (&fluid.eos, fluid.dome.filter(|dome| t < dome.top.temperature).map(|dome| dome.estimate(t)));
    let inner = estimate.map(|estimate| estimate.inner_bound(side, estimate.pressure(Side::Gas)));
    let low = inner.filter(|_| side == Side::Liquid).unwrap_or(0.0);
    let bracket = Bracket {
        low: low * eos.moles_per_kg,
        high: f64::MAX,
        start: near.filter(|&near| near > low).unwrap_or(0.0) * eos.moles_per_kg,
        last_step: TO_ROUNDING,
    };
    let point = eos.at_pressure(t, p, &bracket, true);
    let is_on_branch = || match inner {
        Some(inner) if (inner - point.density) * side.inwards() > 0.0 => true,
        None if fluid.dome.is_some() || !fluid.has_liquid() || t > NO_LOOP_ABOVE * eos.pseudocritical().0 => {
            true
        }
        _ => side == Side::Gas && Pseudocritical::of(eos).is_thin_gas(eos, &point),
    };
    if point.is_physical()
        && (point.pressure - p).abs() <= TOLERANCE * point.density * point.dp_drho
        && is_on_branch()
    {
        return Some(point.with_pressure(p));
    }
    let isotherm = fluid.isotherm(t);
    let is_single = || !fluid.has_liquid() || !isotherm.has_loop();
    let density = isotherm
        .root_on(side, p)
        .or_else(|| is_single().then(|| isotherm.root_on(side.other(), p)).flatten())?;
    Some(isotherm.point(density).with_pressure(p)).filter(Point::is_physical)
}
