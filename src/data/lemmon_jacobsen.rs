//! Viscosity and thermal conductivity of air, nitrogen, oxygen and argon: Lemmon and Jacobsen
//! (2004), Int. J. Thermophys. 25, 21. The numbers are as CoolProp 8.1 carries them, in SI.

use super::{PowerTerm, term};

/// ln Ω as a polynomial in ln(T k/ε).
pub const COLLISION_INTEGRAL: [f64; 5] = [0.431, -0.4623, 0.08406, 0.005341, -0.00331];
/// The dilute-gas viscosity is this times sqrt(M T)/(σ² Ω), with M in g/mol and σ in nm: Pa s.
pub const KINETIC_FACTOR: f64 = 2.66958e-8;

pub struct Coefficients {
    /// kg/mol.
    pub molar_mass: f64,
    /// The Lennard-Jones diameter σ, nm.
    pub diameter: f64,
    /// ε/k, K.
    pub well_depth: f64,
    /// K.
    pub reducing_temperature: f64,
    /// mol/m³.
    pub reducing_density: f64,
    /// That of the equation of state, which for argon has more digits. The conductivity uses it.
    pub equation_density: f64,
    /// Pa.
    pub reducing_pressure: f64,
    /// Pa s.
    pub residual_viscosity: &'static [PowerTerm],
    /// The dilute-gas conductivity for each µPa s of dilute-gas viscosity, W/(m K).
    pub conductivity_per_viscosity: f64,
    /// The other terms of the conductivity, dilute (d = 0) and residual: W/(m K).
    pub conductivity: &'static [PowerTerm],
    /// Where the critical enhancement is taken to have died away, K.
    pub reference_temperature: f64,
    /// The amplitude ξ₀ of the correlation length, m.
    pub correlation_length: f64,
    /// q_D, 1/m.
    pub cutoff_wavenumber: f64,
}

pub const AIR: Coefficients = Coefficients {
    molar_mass: 0.0289586,
    diameter: 0.36,
    well_depth: 103.3,
    reducing_temperature: 132.6312,
    reducing_density: 10447.7,
    equation_density: 10447.7,
    reducing_pressure: 3785020.0,
    residual_viscosity: &[
        term(1.072e-05, 0.2, 1, 0),
        term(1.122e-06, 0.05, 4, 0),
        term(2.019e-09, 2.4, 9, 0),
        term(-8.876e-06, 0.6, 1, 1),
        term(-2.916e-08, 3.6, 8, 1),
    ],
    conductivity_per_viscosity: 0.001308,
    conductivity: &[
        term(0.001405, -1.1, 0, 0),
        term(-0.001036, -0.3, 0, 0),
        term(0.008743, 0.1, 1, 0),
        term(0.01476, 0.0, 2, 0),
        term(-0.01662, 0.5, 3, 2),
        term(0.003793, 2.7, 7, 2),
        term(-0.006142, 0.3, 7, 2),
        term(-0.0003778, 1.3, 11, 2),
    ],
    reference_temperature: 265.262,
    correlation_length: 1.1e-10,
    cutoff_wavenumber: 1.0 / 0.31e-9,
};

pub const NITROGEN: Coefficients = Coefficients {
    molar_mass: 0.02801348,
    diameter: 0.3656,
    well_depth: 98.94,
    reducing_temperature: 126.192,
    reducing_density: 11183.9,
    equation_density: 11183.9,
    reducing_pressure: 3395800.0,
    residual_viscosity: &[
        term(1.072e-05, 0.1, 2, 0),
        term(3.989e-08, 0.25, 10, 1),
        term(1.208e-09, 3.2, 12, 1),
        term(-7.402e-06, 0.9, 2, 2),
        term(4.62e-06, 0.3, 1, 3),
    ],
    conductivity_per_viscosity: 0.001511,
    conductivity: &[
        term(0.002117, -1.0, 0, 0),
        term(-0.003332, -0.7, 0, 0),
        term(0.008862, 0.0, 1, 0),
        term(0.03111, 0.03, 2, 0),
        term(-0.07313, 0.2, 3, 1),
        term(0.02003, 0.8, 4, 2),
        term(-0.0007096, 0.6, 8, 2),
        term(0.0002672, 1.9, 10, 2),
    ],
    reference_temperature: 252.384,
    correlation_length: 1.7e-10,
    cutoff_wavenumber: 1.0 / 0.4e-9,
};

pub const OXYGEN: Coefficients = Coefficients {
    molar_mass: 0.0319988,
    diameter: 0.3428,
    well_depth: 118.5,
    reducing_temperature: 154.581,
    reducing_density: 13630.0,
    equation_density: 13630.0,
    reducing_pressure: 5043000.0,
    residual_viscosity: &[
        term(1.767e-05, 0.05, 1, 0),
        term(4.042e-07, 0.0, 5, 0),
        term(1.077e-10, 2.1, 12, 0),
        term(3.51e-07, 0.0, 8, 1),
        term(-1.367e-05, 0.5, 1, 2),
    ],
    conductivity_per_viscosity: 0.001036,
    conductivity: &[
        term(0.006283, -0.9, 0, 0),
        term(-0.004262, -0.6, 0, 0),
        term(0.01531, 0.0, 1, 0),
        term(0.008898, 0.0, 3, 0),
        term(-0.0007336, 0.3, 4, 0),
        term(0.006728, 4.3, 5, 2),
        term(-0.004374, 0.5, 7, 2),
        term(-0.0004747, 1.8, 10, 2),
    ],
    reference_temperature: 309.162,
    correlation_length: 2.4e-10,
    cutoff_wavenumber: 1.0 / 0.51e-9,
};

pub const ARGON: Coefficients = Coefficients {
    molar_mass: 0.039948,
    diameter: 0.335,
    well_depth: 143.2,
    reducing_temperature: 150.687,
    reducing_density: 13407.43,
    equation_density: 13407.42965855612,
    reducing_pressure: 4863000.0,
    residual_viscosity: &[
        term(1.219e-05, 0.42, 1, 0),
        term(1.399e-05, 0.0, 2, 0),
        term(5.027e-09, 0.95, 10, 0),
        term(-1.893e-05, 0.5, 5, 2),
        term(-6.698e-06, 0.9, 1, 4),
        term(-3.827e-06, 0.8, 2, 4),
    ],
    conductivity_per_viscosity: 0.0008158,
    conductivity: &[
        term(-0.000432, -0.77, 0, 0),
        term(0.01373, 0.0, 1, 0),
        term(0.01007, 0.0, 2, 0),
        term(0.0007375, 0.0, 4, 0),
        term(-0.03396, 0.8, 5, 2),
        term(0.02047, 1.2, 6, 2),
        term(-0.002274, 0.8, 9, 2),
        term(-0.003973, 0.5, 1, 4),
    ],
    reference_temperature: 301.374,
    correlation_length: 1.3e-10,
    cutoff_wavenumber: 1.0 / 0.32e-9,
};
