//! Viscosity and conductivity of dry air: Kadoya, Matsunaga and Nagashima (1985), J. Phys. Chem.
//! Ref. Data 14, 947, from Table 3 of Akdemir and Çoban (2022).

/// K.
pub const REDUCING_TEMPERATURE: f64 = 132.5;
/// kg/m³.
pub const REDUCING_DENSITY: f64 = 314.3;
/// K.
pub const MIN_TEMPERATURE: f64 = 85.0;

pub struct Coefficients {
    pub unit: f64,
    /// The factors of T_r, √T_r, 1, 1/T_r and so on to 1/T_r⁴.
    pub dilute: [f64; 7],
    /// The factors of ρ_r, ρ_r² and so on.
    pub excess: &'static [f64],
}

/// Pa s.
pub const VISCOSITY: Coefficients = Coefficients {
    unit: 6.1609e-6,
    dilute: [0.128517, 2.60661, -1.0, -0.709661, 0.662534, -0.197846, 0.00770147],
    excess: &[0.465601, 1.26469, -0.511425, 0.2746],
};

/// W/(m K).
pub const CONDUCTIVITY: Coefficients = Coefficients {
    unit: 25.9778e-3,
    dilute: [0.239503, 0.00649768, 1.0, -1.92615, 2.00383, -1.07553, 0.229414],
    excess: &[0.402287, 0.356603, -0.163159, 0.138059, -0.0201725],
};
