//! The critical point of an equation at fixed composition.

use crate::math::roots::{Probe, find_root, minimise};
use crate::models::{Eos, Point, Temperature};

/// The state at which the least ∂p/∂ρ of an isotherm is zero, sought around the model's estimate.
pub fn critical_point(gas: &Eos<f64>) -> Option<Point<f64>> {
    let estimate = gas.model.critical;
    let scale = estimate.molar_density / gas.moles_per_kg;
    let stiffness = |t: f64, density: f64| gas.residual(&Temperature::new(t), density).0.stiffness();

    let t = estimate.temperature;
    let found = find_root(0.3 * t, 3.0 * t, t, |t| {
        let (density, least) = minimise(0.3 * scale, 2.0 * scale, |density| stiffness(t, density));
        // The minimum moves with T, but that changes its value only to second order.
        let slope = (stiffness(t * (1.0 + 1e-7), density) - least) / (t * 1e-7);
        Probe::<_, ()>::Value { residual: least, slope, found: (t, density) }
    });
    let point = found.ok().map(|(t, density)| gas.point(t, density));
    point.filter(|point| point.pressure > 0.0 && point.dp_drho.abs() < 1e-6 * point.pressure / point.density)
}
