//! Two phases of the same composition in equilibrium: Maxwell's construction.

use crate::math::roots::{Probe, find_root};
use crate::models::{Eos, Point, Temperature};

/// The two ends of the dome at one temperature, exactly.
#[derive(Clone, Copy)]
pub struct Saturation {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
}

impl Saturation {
    /// The states at the gas's and the liquid's density, whether or not they are in equilibrium.
    pub(super) fn between(gas: &Eos<f64>, t: f64, [thin, dense]: [f64; 2]) -> Self {
        Self { gas: gas.point(t, thin), liquid: gas.point(t, dense) }
    }

    pub(super) fn densities(&self) -> [f64; 2] {
        [self.gas.density, self.liquid.density]
    }

    /// dp/dT along the saturation line.
    pub fn clapeyron_slope(&self) -> f64 {
        let (gas, liquid) = (&self.gas, &self.liquid);
        if liquid.density - gas.density < 1e-5 * gas.density {
            return gas.dp_dt;
        }
        (gas.entropy - liquid.entropy) / (gas.density.recip() - liquid.density.recip())
    }
}

/// Newton's method on equal pressure and equal Gibbs energy, from two densities.
pub fn maxwell(gas: &Eos<f64>, t: f64, [mut thin, mut dense]: [f64; 2]) -> Option<Saturation> {
    let rt = gas.gas_constant() * t;
    let mut last_change = f64::INFINITY;
    for _ in 0..60 {
        let (vapour, liquid) = (gas.point(t, thin), gas.point(t, dense));
        let gap = (dense - thin) / dense;
        if !(vapour.dp_drho > 0.0 && liquid.dp_drho > 0.0 && vapour.pressure > 0.0) {
            // Inside a spinodal: move outwards.
            (thin, dense) = (thin / (1.0 + 0.2 * gap), dense * (1.0 + 0.1 * gap * (1.1 - gap)));
            continue;
        }
        // The pressure at which the linearised Gibbs energies meet is −Δa/Δv.
        let helmholtz_gap =
            rt * (liquid.residual_helmholtz - vapour.residual_helmholtz + (dense / thin).ln());
        let pressure = helmholtz_gap * thin / gap;
        let gas_step = (pressure - vapour.pressure) / (thin * vapour.dp_drho);
        let liquid_step = (pressure - liquid.pressure) / (dense * liquid.dp_drho);

        let change = gas_step.abs().max(liquid_step.abs());
        let at_noise = change < 0.02 * gap && change < 1e-12 / gap.powi(3) && change > 0.5 * last_change;
        if gap < 1e-4 {
            // Both densities are on their way to the same state.
            return None;
        }
        if change < 1e-13 || at_noise {
            // The liquid's own pressure is a small difference of large terms.
            let liquid = liquid.with_pressure(vapour.pressure);
            return (liquid.cv > 0.0 && vapour.cv > 0.0).then_some(Saturation { gas: vapour, liquid });
        }
        last_change = change;
        let reach = gap / (1.0 - gap).max(0.1);
        thin *= gas_step.max(-reach).min(0.2 * reach).exp();
        dense *= 1.0 + liquid_step.max(-0.2 * gap).min(0.2 * gap);
    }
    None
}

/// The same with no guess, between the thinnest and the densest branch of the isotherm. `scale` is
/// near the critical density. A mixture's branches may end before they are in equilibrium: then
/// these are the states that come closest.
pub fn maxwell_from_outside(gas: &Eos<f64>, t: f64, scale: f64) -> Option<Saturation> {
    let is_usable = |point: &Point<f64>| point.is_physical() && point.dp_drho > 1e-4 * gas.gas_constant() * t;
    let densest = (3.6 * scale).min(0.98 * gas.residual(&Temperature::new(t), 1.0).1 / gas.moles_per_kg);
    let denser =
        |density: &f64| Some((2.0 * density).min(density + 0.02 * scale)).filter(|&next| next < densest);
    let rising = std::iter::successors(Some(1e-18 * scale), denser).map(|density| gas.point(t, density));
    let gas_end = rising.take_while(is_usable).last()?;
    let falling = (0..180).map(|step| gas.point(t, densest - 0.02 * scale * f64::from(step)));
    let mut liquids = falling.skip_while(|point| !is_usable(point)).take_while(is_usable);
    let liquid_start = liquids.next()?;
    let liquid_end = liquids.last().filter(|end| end.density > gas_end.density)?;
    if liquid_end.pressure >= gas_end.pressure {
        return Some(Saturation { gas: gas_end, liquid: liquid_end });
    }

    let root = |p: f64, low: f64, high: f64, start: f64| {
        let found = find_root(low, high, start, |density| {
            let point = gas.point(t, density);
            Probe::<_, ()>::Value { residual: point.pressure - p, slope: point.dp_drho, found: point }
        });
        found.map_or_else(|no_root| no_root.nearest, Some).map(|point| point.with_pressure(p))
    };
    let found = find_root(liquid_end.pressure.max(1e-30), gas_end.pressure, 0.7 * gas_end.pressure, |p| {
        let ideal = p / (gas.gas_constant() * t);
        let thin = root(p, 0.1 * ideal.min(gas_end.density), gas_end.density, ideal);
        let dense = root(p, liquid_end.density, liquid_start.density, 1.1 * liquid_end.density);
        let Some((gas, liquid)) = thin.zip(dense) else { return Probe::TooHigh(()) };
        let residual = gas.enthalpy - liquid.enthalpy - t * (gas.entropy - liquid.entropy);
        Probe::Value {
            residual,
            slope: gas.density.recip() - liquid.density.recip(),
            found: Saturation { gas, liquid },
        }
    });
    found.map_or_else(|no_root| no_root.nearest, Some)
}
