//! Whether a mixture would unmix: the least Gibbs energy of any other phase above its tangent plane,
//! from differences of the Helmholtz energy and plain substitution.

use crate::isotherm::{Equation, Node};
use aireos::{Component, Fluid, Property};

pub struct Mixture<'a> {
    fluid: &'a Fluid,
    components: Vec<Component>,
    /// Each component's critical volume, m³/mol.
    volumes: Vec<f64>,
    /// No liquid forms above this, K.
    pub warmest: f64,
    gas_constant: f64,
    is_cubic: bool,
}

impl<'a> Mixture<'a> {
    /// `None` for one substance.
    pub fn new(fluid: &'a Fluid) -> Option<Self> {
        let components: Vec<_> = fluid.components().collect();
        let alone: Vec<_> = components
            .iter()
            .filter(|_| components.len() > 1)
            .map(|own| Fluid::new("pr", own.name, "").unwrap().info())
            .collect();
        let volumes = alone.iter().map(|info| info.molar_mass / info.critical_density).collect();
        let warmest = 1.1 * alone.iter().map(|info| info.critical_temperature).reduce(f64::max)?;
        Some(Self {
            fluid,
            components,
            volumes,
            warmest,
            is_cubic: ["waals", "kwong", "robinson"].iter().any(|name| fluid.model().ends_with(name)),
            gas_constant: fluid.info().gas_constant * fluid.info().molar_mass,
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.components.iter().any(|component| component.name == name)
    }

    fn molar_mass(&self, x: &[f64]) -> f64 {
        x.iter().zip(&self.components).map(|(x, component)| x * component.molar_mass).sum()
    }

    /// μ_i/RT − ln x_i, by central differences of the Helmholtz energy of a cubic metre without its
    /// ideal entropy of mixing.
    pub fn potentials(&self, t: f64, density: f64, x: &[f64]) -> Vec<f64> {
        const SHIFT: f64 = 1e-6;
        let total = density / self.molar_mass(x);
        let energy = |i: usize, added: f64| {
            let x: Vec<f64> = x
                .iter()
                .enumerate()
                .map(|(k, x)| (x + if k == i { added } else { 0.0 }) / (1.0 + added))
                .collect();
            let density = total * (1.0 + added) * self.molar_mass(&x);
            let [_, u, s, ..] = self.fluid.bare_equation(t, density, Some(&x));
            let mixing: f64 = x.iter().filter(|&&x| x > 0.0).map(|x| x * x.ln()).sum();
            density * (u - t * s) / (self.gas_constant * t) - total * (1.0 + added) * mixing
        };
        (0..x.len())
            .map(|i| {
                (4.0 * energy(i, SHIFT) - energy(i, 2.0 * SHIFT) - 3.0 * energy(i, 0.0))
                    / (2.0 * SHIFT * total)
            })
            .collect()
    }

    /// The outermost roots at p.
    fn phases(&self, t: f64, p: f64, x: &[f64]) -> Vec<Node> {
        let scale =
            self.molar_mass(x) / x.iter().zip(&self.volumes).map(|(x, volume)| x * volume).sum::<f64>();
        let equation = Equation { fluid: self.fluid, mole_fractions: Some(x), scale };
        // Only a cubic stays physical far below the range of a composition.
        if !self.is_cubic && t < 0.85 * self.fluid.bare_limits(t, Some(x))[0] {
            return Vec::new();
        }
        let isotherm = equation.scan_branches(t, 0.08);
        [isotherm.gas, isotherm.liquid]
            .iter()
            .flat_map(|branch| equation.roots(branch, Property::Pressure, p))
            .filter(|phase| phase.cv > 0.0)
            .collect()
    }

    /// Over RT; negative if another phase forms in the mixture's own composition at `node`.
    pub fn least_distance(&self, node: &Node) -> f64 {
        let feed: Vec<f64> = self.components.iter().map(|component| component.mole_fraction).collect();
        let plane: Vec<f64> = self
            .potentials(node.t, node.density, &feed)
            .iter()
            .zip(&feed)
            .map(|(mu, z)| mu + z.ln())
            .collect();
        let pure = |i: usize| {
            (0..feed.len())
                .map(|k| if k == i { 1.0 - 1e-9 } else { 1e-9 / (feed.len() - 1) as f64 })
                .collect()
        };
        let mut least = f64::INFINITY;
        // A many-term equation may have no physical liquid of the heavier component alone.
        let blend = |(i, share): (usize, f64)| {
            (feed.iter().zip::<Vec<f64>>(pure(i)).map(|(z, x)| z + share * (x - z)).collect(), true)
        };
        let blends = [(0, 0.5), (1, 0.5), (1, 0.25)]
            .into_iter()
            .filter(|_| !self.is_cubic && feed.len() == 2)
            .map(blend);
        let starts = (0..feed.len()).map(|i| (pure(i), true)).chain(blends).chain([(feed.clone(), false)]);
        for (mut x, is_dense) in starts {
            for _ in 0..25 {
                let phases = self.phases(node.t, node.p, &x);
                let Some(phase) = (if is_dense { phases.last() } else { phases.first() }) else { break };
                // A liquid whose feed has no gas root starts from the ideal gas.
                let density = if !is_dense && x == feed && (phase.density / node.density - 1.0).abs() < 1e-6 {
                    1e-3 * phase.density
                } else {
                    phase.density
                };
                let ln_amounts: Vec<f64> = self
                    .potentials(node.t, density, &x)
                    .iter()
                    .zip(&plane)
                    .map(|(mu, plane)| plane - mu)
                    .collect();
                let distance: f64 =
                    x.iter().zip(&ln_amounts).map(|(x, ln_amount)| x * (x.ln() - ln_amount)).sum();
                let is_itself = (phase.density / node.density - 1.0).abs() < 0.01
                    && x.iter().zip(&feed).all(|(x, z)| (x / z - 1.0).abs() < 0.02);
                if density == phase.density && !is_itself {
                    least = least.min(distance);
                }
                let largest = ln_amounts.iter().copied().fold(f64::MIN, f64::max);
                let amounts: Vec<f64> =
                    ln_amounts.iter().map(|ln_amount| (ln_amount - largest).exp().max(1e-30)).collect();
                let next: Vec<f64> =
                    amounts.iter().map(|amount| amount / amounts.iter().sum::<f64>()).collect();
                let has_settled = next.iter().zip(&x).all(|(next, x)| (next - x).abs() < 1e-5);
                x = next;
                if least < -0.6 || has_settled || is_itself && density == phase.density {
                    break;
                }
            }
        }
        least
    }
}
