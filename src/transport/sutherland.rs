//! Sutherland's law, as CFD codes have it: no dependence on density.

use super::{Correlation, Transport, TransportNumber};
use crate::error::{Error, Result};
use crate::models::{Eos, Point};
use crate::options::{Options, parse_numbers};

/// Air's viscosity, Pa s, at a temperature, K, and its Sutherland temperature, K.
const AIR: [f64; 3] = [1.716e-5, 273.15, 110.4];

pub struct Sutherland {
    /// A in η = A T^(3/2)/(T + S).
    factor: f64,
    /// S, K.
    temperature: f64,
    prandtl: Option<f64>,
}

impl Sutherland {
    /// From the options `sutherland` and `prandtl`. Only air has constants of its own.
    pub fn take(options: &mut Options, is_like_air: bool) -> Result<Self> {
        let given =
            options.take("sutherland").map(|text| parse_numbers("option sutherland", &text)).transpose()?;
        let [viscosity, at, temperature] = match given.as_deref() {
            None if is_like_air => AIR,
            Some(&[viscosity, at, temperature])
                if (1e-9..1e3).contains(&viscosity)
                    && (1.0..1e5).contains(&at)
                    && (0.0..1e5).contains(&temperature) =>
            {
                [viscosity, at, temperature]
            }
            _ => {
                return Err(Error::invalid(
                    "option sutherland must give a viscosity in Pa s, its temperature and the Sutherland \
                     temperature in K, such as 1.716e-5,273.15,110.4; only air can do without it",
                ));
            }
        };
        let prandtl = options.number("prandtl")?;
        if prandtl.is_some_and(|prandtl| !(1e-3..=1e6).contains(&prandtl)) {
            return Err(Error::invalid("option prandtl must be from 0.001 to 1e6"));
        }
        Ok(Self { factor: viscosity * (at + temperature) / (at * at.sqrt()), temperature, prandtl })
    }
}

impl Correlation for Sutherland {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let t = point.temperature;
        let viscosity = t * t.sqrt() * self.factor / (t + self.temperature);
        let per_viscosity = match self.prandtl {
            Some(prandtl) => point.cp() * prandtl.recip(),
            // The modified Eucken relation, with the ideal gas's cv.
            None => (point.ideal_cp - eos.gas_constant()).mul_add(1.32, eos.gas_constant() * 1.77),
        };
        Transport { viscosity, conductivity: viscosity * per_viscosity }
    }
}
