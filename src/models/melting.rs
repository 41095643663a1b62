//! The pressure above which a fluid is solid.

use crate::data::reference::Equation;

/// Pa, from K.
type Curve = fn(f64) -> f64;

/// The lower of at most two curves.
#[derive(Clone, Copy)]
pub struct MeltingLine {
    /// That of the fluid itself. In a mixture it is that of the component with the lowest triple
    /// point: beyond it, every component is solid.
    own: Option<Curve>,
    solvent: Option<Solvent>,
}

/// The most abundant component of a mixture, whose freezing point the others depress.
#[derive(Clone, Copy)]
struct Solvent {
    pure: Curve,
    /// Where that curve starts, K.
    lowest_temperature: f64,
    /// The melting temperature of the pure component over that in the mixture.
    depression: f64,
}

impl MeltingLine {
    pub fn new(curve: Curve) -> Self {
        Self { own: Some(curve), solvent: None }
    }

    /// From the mole fractions of the components that are present. `None` if neither component
    /// that could bound the mixture has a published line.
    pub fn of_mixture(components: impl Iterator<Item = (f64, &'static Equation)> + Clone) -> Option<Self> {
        let (_, coldest) =
            components.clone().min_by(|a, b| a.1.min_temperature.total_cmp(&b.1.min_temperature))?;
        let (fraction, major) = components.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let own = coldest.melting.map(|melting| melting.pressure);
        // An ideal solution beside the pure solid has ln x = (Δs/R) (1 − T_pure/T).
        let solvent =
            major.melting.filter(|_| major.substance.name != coldest.substance.name).map(|melting| {
                let depression = 1.0 - fraction.ln() / melting.entropy_of_fusion;
                Solvent { pure: melting.pressure, lowest_temperature: major.lowest_temperature, depression }
            });
        (own.is_some() || solvent.is_some()).then_some(Self { own, solvent })
    }

    /// Pa. It does not fall as the temperature rises.
    pub fn pressure(&self, t: f64) -> f64 {
        let own = self.own.map_or(f64::INFINITY, |curve| curve(t));
        self.solvent.map_or(own, |Solvent { pure, lowest_temperature, depression }| {
            own.min(pure((t * depression).max(lowest_temperature)))
        })
    }
}
